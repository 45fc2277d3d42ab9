"""The page of the results panel on which the readings of “Check data” are corrected."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QWheelEvent
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QHeaderView,
    QLabel,
    QPushButton,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ..engine._analyses import check_data
from ..engine._assets import roles
from ..engine._assets.labels import basis_label, kind_label, meaning_label, role_label
from ..engine._assets.own_words import Row, meanings_for
from ..engine._core.errors import GradelineError
from ..engine._core.ids import id_text
from ..engine._core.text import number, tr
from ..processing import compat
from .assumptions import own_words

fields = check_data.fields

_MEANS = 2  # the column of the choices
_IN_DOUBT = (roles.DEFAULT, roles.UNREAD)


class _Choice(QComboBox):
    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # scrolling the list must change no meaning


class Corrections(QWidget):
    """Each value has a list of meanings beside it. What is saved becomes the project's vocabulary."""

    def __init__(self, project: QgsProject) -> None:
        super().__init__()
        self._project, self._layer_id = project, ""
        self._counts: dict[Row, int] = {}  # the rows of the table, each with its number of features
        self._saved: dict[Row, str] = {}
        self._chosen: dict[Row, str] = {}
        self.choices: dict[Row, QComboBox] = {}
        self.doubtful_only = QCheckBox(tr("Show only what is assumed or not read"))
        self.tree, self.message, self.save_button = QTreeWidget(), QLabel(), QPushButton(tr("Save the corrections"))
        self.tree.setHeaderLabels([fields.VALUE.heading, fields.COUNT.heading, fields.MEANS.heading])
        self.tree.setIndentation(12)
        self.tree.header().setStretchLastSection(False)
        modes = QHeaderView.ResizeMode
        for column, mode in enumerate((modes.Stretch, modes.ResizeToContents, modes.Interactive)):
            self.tree.header().setSectionResizeMode(column, mode)
        self.tree.setColumnWidth(_MEANS, 26 * self.fontMetrics().averageCharWidth())
        self.message.setTextFormat(Qt.TextFormat.PlainText)
        self.message.setWordWrap(True)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 4, 0, 0)
        for widget in (self.doubtful_only, self.tree, self.message, self.save_button):
            layout.addWidget(widget)
        self.doubtful_only.clicked.connect(self._show)
        self.save_button.clicked.connect(self.save)

    def fill(self, layers: Sequence[QgsVectorLayer]) -> bool:
        """Show the table of readings among these layers. Return whether there is one."""
        names = {field.name for field in fields.READINGS}
        table = next((layer for layer in layers if names <= set(layer.fields().names())), None)
        if table is None:
            return False
        counts = {_row(feature): compat.plain(feature[fields.COUNT.name]) or 0 for feature in table.getFeatures()}
        counts = {row: count for row, count in counts.items() if meanings_for(row)}
        if (table.id(), counts) != (self._layer_id, self._counts):  # or else what is chosen so far stays
            self._layer_id, self._counts = table.id(), counts
            self._saved = own_words.saved_meanings(self._project, list(counts))
            self._chosen = dict(self._saved)
            self.doubtful_only.setChecked(any(row.basis in _IN_DOUBT for row in counts))
            self.message.setText(tr("Choose what a value means, then save. Every tool then reads it so."))
            self._show()
        return True

    def save(self) -> None:
        """What the user gave the check by other means is kept too, so that the next tool reads as the check did."""
        theirs = {row: row.means for row in self._counts if row.basis == roles.YOURS}
        rows = [row._replace(means=means, basis=roles.YOURS) for row, means in {**theirs, **self._chosen}.items()]
        try:
            own_words.add(self._project, rows)
        except GradelineError as error:
            self.message.setText(str(error))
            return
        self._saved = dict(self._chosen)
        self.save_button.setEnabled(False)
        self.message.setText(
            tr("Saved with the project's assumptions. Run “Check data” again to see what they change.")
        )

    def _show(self) -> None:
        self.tree.clear()
        self.choices = {}
        groups: dict[tuple[str, str, str], QTreeWidgetItem] = {}
        for row, count in self._counts.items():
            if row.basis in _IN_DOUBT or not self.doubtful_only.isChecked():
                if (key := (row.layer, row.field, row.role)) not in groups:
                    groups[key] = self._group(row)
                self._add(groups[key], row, count)
        self.tree.expandAll()
        self.save_button.setEnabled(self._chosen != self._saved)

    def _group(self, row: Row) -> QTreeWidgetItem:
        taken_for = basis_label(row.basis) if row.basis == roles.UNREAD else role_label(row.role)
        item = QTreeWidgetItem(self.tree, [f"{kind_label(row.layer)} · {row.field} ({taken_for})"])
        font = item.font(0)
        font.setBold(True)
        item.setFont(0, font)
        item.setFirstColumnSpanned(True)
        return item

    def _add(self, group: QTreeWidgetItem, row: Row, count: int) -> None:
        blank = tr("(blank)") if row.role in roles.CODED else tr("(all values)")
        item = QTreeWidgetItem(group, [row.value or blank, number(count)])
        item.setToolTip(0, f"<p>{escape(row.value)}</p>" if row.value else "")
        item.setTextAlignment(1, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        choice = self.choices[row] = _Choice()
        choice.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        if row.basis in _IN_DOUBT:  # an assumption differs from the same meaning once the user has confirmed it
            assumed = f"{meaning_label(row.means)} ({basis_label(row.basis)})"
            choice.addItem(assumed if row.means else basis_label(row.basis), "")
        for means in dict.fromkeys(filter(None, [*meanings_for(row), self._chosen.get(row), row.means])):
            choice.addItem(meaning_label(means), means)
        choice.setCurrentIndex(choice.findData(self._chosen.get(row, "" if row.basis in _IN_DOUBT else row.means)))
        choice.setToolTip(basis_label(row.basis))
        choice.setProperty("row", list(self._counts).index(row))
        choice.currentIndexChanged.connect(self._choose)
        self.tree.setItemWidget(item, _MEANS, choice)

    def _choose(self) -> None:
        choice = self.sender()
        row, means = list(self._counts)[choice.property("row")], choice.currentData()
        if row in self._saved or means != ("" if row.basis in _IN_DOUBT else row.means):
            self._chosen[row] = means  # blank takes a saved correction back
        else:
            self._chosen.pop(row, None)
        self.save_button.setEnabled(self._chosen != self._saved)


def _row(feature: Any) -> Row:
    return Row(*(id_text(compat.plain(feature[name])) for name in Row._fields))
