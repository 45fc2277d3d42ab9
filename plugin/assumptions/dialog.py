"""The dialog in which a project's assumptions are set, with Processing's own widgets."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingParameterDefinition, QgsProject
from qgis.gui import QgsProcessingParameterWidgetContext
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLabel,
    QScrollArea,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ...engine._core.errors import InputError
from ...engine._core.text import tr
from ...processing import compat
from . import store
from .names import PAGES, Assumption
from .rules_editor import RulesEditor
from .unit_input import UnitInput, standard_wrapper


class AssumptionsDialog(QDialog):
    def __init__(self, project: QgsProject, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Gradeline assumptions"))
        self._project, self._context = project, QgsProcessingContext()
        self._context.setProject(project)
        about = tr("Every Gradeline dialog starts with these. They are saved with the project.")
        try:
            self._stored = store.read(project)
        except InputError as error:
            self._stored, about = store.Stored({}, {}), str(error)
        self._definitions: list[QgsProcessingParameterDefinition] = []  # a wrapper only points to its own
        self.inputs: dict[str, Any] = {}
        self.tabs = QTabWidget()
        for title, assumptions in PAGES:
            page = QWidget()
            form = QFormLayout(page)
            for assumption in assumptions:
                self._add_row(form, assumption)
            self.tabs.addTab(_scrolling(page), tr(title))
        self.rules = RulesEditor(project, self._stored.values, partial(_layer_in, self.inputs["PIPES"], project))
        self.tabs.insertTab(1, self.rules, tr("Costs by place"))
        self.inputs["UNITS"].widgetValueHasChanged.connect(self._show_units)
        self._show_units()
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (QLabel(about), self.tabs, buttons):
            layout.addWidget(widget)
        self.resize(1000, 620)

    def accept(self) -> None:
        if (of_rules := self.rules.values()) is None:
            self.tabs.setCurrentWidget(self.rules)
            return
        given = {**{name: self._storable(one) for name, one in self.inputs.items()}, **of_rules}
        values = {name: value for name, value in {**self._stored.values, **given}.items() if value is not None}
        store.write(self._project, self._stored._replace(values=values))
        super().accept()

    def _add_row(self, form: QFormLayout, assumption: Assumption) -> None:
        tool = QgsApplication.processingRegistry().algorithmById(f"gradeline:{assumption.source}")
        definition = tool.parameterDefinition(assumption.name).clone()
        definition.setGuiDefaultValueOverride(None)
        if compat.plain(definition.defaultValue()) is None:
            definition.setFlags(definition.flags() | compat.OPTIONAL)
        self._definitions.append(definition)
        wrapper = self.inputs[assumption.name] = standard_wrapper(definition)
        context = QgsProcessingParameterWidgetContext()
        context.setProject(self._project)
        wrapper.setWidgetContext(context)
        widget = wrapper.createWrappedWidget(self._context)
        label = wrapper.createWrappedLabel()
        if not isinstance(wrapper, UnitInput):
            label.setText(definition.description())  # all are optional here
        form.addRow(label, widget)
        if (value := store.as_parameter(self._stored.values.get(assumption.name), self._project)) is not None:
            wrapper.setParameterValue(value, self._context)

    def _show_units(self, *_: object) -> None:
        units = int(compat.plain(self.inputs["UNITS"].parameterValue()) or 0)
        self.rules.show_in(us_customary=bool(units))
        for one in self.inputs.values():
            if isinstance(one, UnitInput):
                one.unit.setCurrentIndex(units)

    def _storable(self, wrapper: Any) -> Any:
        value = compat.plain(wrapper.parameterValue())
        if hasattr(value, "source"):  # a layer with options, which are not kept
            value = value.source.staticValue()
        if value is None or value == "":
            return None
        if wrapper.parameterDefinition().type() in ("source", "file"):
            return {"layer": value} if self._project.mapLayer(value) else {"file": value}
        return value


def _layer_in(wrapper: Any, project: QgsProject) -> Any:
    """Return the project's layer that is chosen in this widget, or None."""
    value = compat.plain(wrapper.parameterValue())
    return project.mapLayer(value) if isinstance(value, str) else None


def _scrolling(page: QWidget) -> QScrollArea:
    """So that the dialog fits a small screen, whatever the font and the language."""
    area = QScrollArea()
    area.setWidgetResizable(True)
    area.setFrameShape(QScrollArea.Shape.NoFrame)
    area.setWidget(page)
    return area
