"""A number with a choice of unit beside it. Whatever is typed, the parameter gets its value in SI."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import Qgis, QgsProcessingContext, QgsProcessingParameterDefinition
from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper, QgsDoubleSpinBox, QgsGui, QgsProcessingGui
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QLabel, QWidget

from ...engine._core import quantities
from ...engine._core.text import tr
from ...processing import compat

_QUANTITIES = {
    "MIN_PRESSURE": quantities.PRESSURE,
    "FIRE_PRESSURE": quantities.PRESSURE,
    "FIRE_FLOW": quantities.FLOW,
    "FLOW": quantities.FLOW,
    "MIN_DIAMETER": quantities.DIAMETER,
    "MIN_LENGTH": quantities.LENGTH,
    "MAX_LENGTH": quantities.LENGTH,
    "LENGTH": quantities.LENGTH,
    "STATIC_HEAD": quantities.HEAD,
    "MAX_VELOCITY": quantities.VELOCITY,
}
_COARSE = ("BUDGET", "REPAIR_COST", "JOB_COST", "DRIVE_COST", "VOLUME", "LIFE_YEARS", "HOURS", "REPAIR_HOURS")
_LARGEST, _DECIMALS = 1e9, 2


def trim_decimals(definition: QgsProcessingParameterDefinition) -> None:
    """QGIS shows six, and 150000.000000 is hard to read."""
    if definition.name() in _COARSE:
        definition.setMetadata({"widget_wrapper": {"decimals": _DECIMALS}})


def offer_units(definition: QgsProcessingParameterDefinition, us_customary: bool) -> None:
    """A QGIS that does not know this metadata shows its own box, whose label names the SI unit."""
    if definition.name() in _QUANTITIES and definition.type() == "number":
        definition.setMetadata({"widget_wrapper": {"class": f"{__name__}.ByDialog", "us_customary": us_customary}})


class ByDialog:
    """Processing calls this to get a widget. The batch table and the model designer keep QGIS's own."""

    def __new__(cls, definition: Any, dialog: Any, row: int = 0, column: int = 0, us_customary: bool = False) -> Any:
        registry, kind = QgsGui.processingGuiRegistry(), type(dialog).__name__
        if kind == "ModelerParametersDialog":
            made = registry.createModelerParameterWidget(dialog.model, dialog.childId, definition, dialog.context)
        elif kind == "BatchAlgorithmDialog":
            made = registry.createParameterWidgetWrapper(definition, _widget_types().Batch)
        else:
            return UnitInput(definition, us_customary)
        made.setDialog(dialog)
        return made


def _widget_types() -> Any:
    return Qgis.ProcessingMode if hasattr(Qgis, "ProcessingMode") else QgsProcessingGui.WidgetType


def standard_wrapper(definition: QgsProcessingParameterDefinition) -> Any:
    if definition.name() in _QUANTITIES:
        return UnitInput(definition, False)
    trim_decimals(definition)
    return QgsGui.processingGuiRegistry().createParameterWidgetWrapper(definition, _widget_types().Standard)


class UnitInput(QgsAbstractProcessingParameterWidgetWrapper):
    def __init__(self, definition: QgsProcessingParameterDefinition, us_customary: bool) -> None:
        super().__init__(definition, _widget_types().Standard)
        self._quantity = _QUANTITIES[definition.name()]
        self._starts_us, self._optional = us_customary, bool(definition.flags() & compat.OPTIONAL)
        self._lowest = max(definition.minimum(), -_LARGEST)
        self._value: float | None = None  # in SI, as given, so that a change of unit does not round it
        self._widget: QWidget | None = None

    # QGIS's own three would wrap our widgets a second time for Python. That frees the first wrapper while the widget
    # still points to it, and QGIS crashes some time later.
    def createWrappedWidget(self, context: QgsProcessingContext) -> QWidget:
        self._widget = self.createWidget()
        self.setWidgetValue(self.parameterDefinition().defaultValueForGui(), context)
        return self._widget

    def createWrappedLabel(self) -> QLabel:
        return self.createLabel()

    def wrappedWidget(self) -> QWidget | None:
        return self._widget

    def createLabel(self) -> QLabel:
        """Without the unit, which is now beside the number."""
        definition = self.parameterDefinition()
        unit = re.escape(self._quantity.metric)
        label = QLabel(re.sub(rf"\s*\({unit}\)|(?<=\(){unit} ?[;,] ", "", definition.description()))
        label.setToolTip(definition.toolTip())
        return label

    def createWidget(self) -> QWidget:
        widget, self.number, self.unit = QWidget(), QgsDoubleSpinBox(), QComboBox()
        self.number.setDecimals(_DECIMALS)
        self.number.setShowClearButton(self._optional)
        if self._optional:
            self.number.setSpecialValueText(tr("Not set"))
        self.unit.addItems([self._quantity.metric, self._quantity.us])
        self.unit.setCurrentIndex(int(self._starts_us))
        row = QHBoxLayout(widget)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.number, 1)
        row.addWidget(self.unit)
        widget.setToolTip(self.parameterDefinition().toolTip())
        self._show()
        self.number.valueChanged.connect(self._typed)
        self.unit.currentIndexChanged.connect(self._show)
        return widget

    def setWidgetValue(self, value: Any, context: QgsProcessingContext) -> None:
        try:
            self._value = float(compat.plain(value))
        except (TypeError, ValueError):
            self._value = None
        self._show()

    def widgetValue(self) -> Any:
        return self._value

    def _scale(self) -> float:
        return 1 / self._quantity.us_per_metric if self.unit.currentIndex() else 1.0

    def _show(self, *_: object) -> None:
        self.number.blockSignals(True)
        self.number.setRange(self._lowest / self._scale() - self._optional, _LARGEST)
        self.number.setValue(self.number.minimum() if self._value is None else self._value / self._scale())
        self.number.blockSignals(False)

    def _typed(self, typed: float) -> None:
        blank = self._optional and typed == self.number.minimum()
        self._value = None if blank else round(typed * self._scale(), 6)
        self.widgetValueHasChanged.emit(self)
