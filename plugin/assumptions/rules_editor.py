"""The page of the Assumptions dialog on which the cost rules are typed, one to a row."""

from __future__ import annotations

from dataclasses import asdict
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QFileDialog,
    QHBoxLayout,
    QHeaderView,
    QPushButton,
    QTableWidget,
    QVBoxLayout,
    QWidget,
)

from ...engine._core.errors import GradelineError, InputError
from ...engine._core.files import write_whole
from ...engine._core.text import mark, tr
from ...engine._economics.cost_rules import CostRule
from ...processing.parameters.cost_rules import layer_called
from ..labels import plain_label
from . import rules
from .rule_row import RuleRow

#: In the order of `RuleRow.cells`, each with its tip.
_HEADINGS = (
    (mark("Name"), mark("If given, each pipe that the rule applies to shows this name.")),
    (mark("Layer"), mark("The mains themselves, or a layer of places that they may lie near.")),
    (mark("Field"), mark("With no field, every feature of the layer counts.")),
    (mark("Value"), mark("A text, a number, or a range such as 400-2000. Put | between several.")),
    (mark("Within"), mark("How near to the place any part of a pipe must come. At 0, it must touch or cross it.")),
    (mark("Burst cost"), mark("The damage that one burst does, beyond its repair and its outage.")),
    (mark("Price factor"), mark("Multiplies the price of the work: 1.5 makes it half as dear again.")),
)
_TEXT_COLUMNS = 4


class RulesEditor(QWidget):
    """Rules that came from a table stay linked to it until they are changed here. That table is never written to."""

    def __init__(self, project: QgsProject, stored: dict[str, Any], mains: Callable[[], QgsVectorLayer | None]) -> None:
        """`stored` holds the project's assumptions by name, and `mains` gives the layer now chosen as the mains."""
        super().__init__()
        self._project, self._mains, self._layers = project, mains, rules.drawn_layers(project)
        self._stored, self._places = stored.get("COST_RULES"), stored.get("PLACES") or []
        self._us_customary = False
        self.rows: list[RuleRow] = []
        self.table, self.message = _table(), plain_label()
        about = tr(
            "A rule picks pipes by a field of the mains, or by what lies near. It adds the damage that a burst does "
            "there, or makes the work dearer. Where several rules apply to a pipe, burst costs add up and price "
            "factors multiply."
        )
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(about))
        layout.addWidget(self.table, 1)
        layout.addWidget(self.message)
        layout.addLayout(self._buttons())
        self._show(self._stored)
        self._as_loaded = self.rules()

    def rules(self) -> list[CostRule]:
        """Return the rows as they stand, without those that were left untouched."""
        return [rule for row in self.rows if (rule := row.rule()) != CostRule()]

    def values(self) -> dict[str, Any] | None:
        """Return COST_RULES and PLACES as they are stored; or None, with the reason on show, if a rule is wrong."""
        try:
            found = self._checked()
            named = (layer_called(rule.layer, list(self._layers.values())) for rule in found if rule.layer)
            places = [{"layer": key} for key in dict.fromkeys(layer.id() for layer in named if layer)]
        except GradelineError as error:
            self.message.setText(str(error))
            return None
        if found == self._as_loaded and self._stored is not None:
            return {"COST_RULES": self._stored, "PLACES": places or self._places or None}
        files = [one for one in self._places if "file" in one] if found else []
        return {"COST_RULES": rules.as_stored(found), "PLACES": [*places, *files] or None}

    def add(self, rule: CostRule | None = None) -> RuleRow:
        row, place = RuleRow(rule or CostRule(), self._layers, self._mains), len(self.rows)
        row.within.show_in(us_customary=self._us_customary)
        self.rows.append(row)
        self.table.insertRow(place)
        for column, cell in enumerate(row.cells):
            self.table.setCellWidget(place, column, cell)
        self.table.setCurrentCell(place, 0)
        return row

    def remove(self) -> None:
        """Delete the row that is being edited."""
        if (place := self.table.currentRow()) >= 0:
            self.table.removeRow(place)
            del self.rows[place]

    def load(self, path: str) -> None:
        """Put the rules of a file in the place of those on show, unless it cannot be read."""
        if path and self._show({"file": path}):
            self._stored, self._as_loaded = {"file": path}, self.rules()

    def save(self, path: str) -> None:
        """Write the rules as a CSV file, for a script or another project."""
        if not path:
            return
        try:
            write_whole(Path(path).with_suffix(".csv"), rules.as_csv(list(map(asdict, self._checked()))))
        except (GradelineError, OSError) as error:
            self.message.setText(str(error))

    def show_in(self, *, us_customary: bool) -> None:
        self._us_customary = us_customary
        for row in self.rows:
            row.within.show_in(us_customary=us_customary)

    def _checked(self) -> list[CostRule]:
        """Raises InputError, naming the row as the editor numbers it."""
        for place, row in enumerate(self.rows, 1):
            if fault := row.rule().fault():
                raise InputError(tr("{table}, row {row}: {reason}", table=tr("Cost rules"), row=place, reason=fault))
        return self.rules()

    def _show(self, stored: Any) -> bool:
        try:
            found = rules.stored_rules(stored, self._project)
        except GradelineError as error:
            self.message.setText(str(error))
            return False
        self.table.setRowCount(0)
        self.rows = []
        for rule in found:
            self.add(rule)
        linked = tr("These rules come from a table. If you change them here, the project keeps its own copy.")
        self.message.setText(linked if found and stored != rules.as_stored(found) else "")
        return True

    def _buttons(self) -> QHBoxLayout:
        tables = tr("Tables") + " (*.csv *.txt *.xlsx)"
        actions: dict[str, Callable[[], object]] = {
            tr("Add a rule"): self.add,
            tr("Remove the rule"): self.remove,
            tr("Load…"): lambda: self.load(QFileDialog.getOpenFileName(self, tr("Cost rules"), "", tables)[0]),
            tr("Save as…"): lambda: self.save(
                QFileDialog.getSaveFileName(self, tr("Cost rules"), "cost_rules.csv", "*.csv")[0]
            ),
        }
        row = QHBoxLayout()
        for text, action in actions.items():
            button = QPushButton(text)
            button.setAutoDefault(False)
            button.clicked.connect(lambda _=False, action=action: action())
            row.addWidget(button)
        row.insertStretch(2)
        return row


def _table() -> QTableWidget:
    table = QTableWidget(0, len(_HEADINGS))
    table.setHorizontalHeaderLabels([tr(heading) for heading, _ in _HEADINGS])
    table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
    table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
    header, modes = table.horizontalHeader(), QHeaderView.ResizeMode
    for column, (_, tip) in enumerate(_HEADINGS):
        table.horizontalHeaderItem(column).setToolTip(tr(tip))
        header.setSectionResizeMode(column, modes.Stretch if column < _TEXT_COLUMNS else modes.Interactive)
        if column >= _TEXT_COLUMNS:
            header.resizeSection(column, max(header.sectionSizeHint(column), header.defaultSectionSize()))
    return table
