"""The widgets of one cost rule. The layer that is chosen offers its fields, and the field its values."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Callable

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtWidgets import QComboBox, QDoubleSpinBox, QLineEdit

from ...engine._core import quantities
from ...engine._core.ids import id_text
from ...engine._core.text import tr
from ...engine._economics.cost_rules import CostRule
from ...engine._tables.cells import fold
from ...processing import compat

_MOST_VALUES = 60


class _Number(QDoubleSpinBox):
    """It keeps the number that it was given, unrounded and metric, until another is typed."""

    def __init__(self, number: float, low: float, high: float, decimals: int) -> None:
        super().__init__()
        self.number, self._scale, self._high = number, 1.0, high
        self.setDecimals(decimals)
        self.setRange(low, high)
        self.setGroupSeparatorShown(True)
        self.setButtonSymbols(QDoubleSpinBox.ButtonSymbols.NoButtons)
        self.setValue(number)
        self.valueChanged.connect(self._typed)

    def show_in(self, *, us_customary: bool) -> None:
        """For a distance."""
        length = quantities.LENGTH
        self._scale = length.us_per_metric if us_customary else 1.0
        self.blockSignals(True)
        self.setSuffix(f" {length.us if us_customary else length.metric}")
        self.setMaximum(self._high * self._scale)
        self.setValue(self.number * self._scale)
        self.blockSignals(False)

    def _typed(self, typed: float) -> None:
        self.number = round(typed / self._scale, 4)


class RuleRow:
    def __init__(
        self, rule: CostRule, layers: Mapping[str, QgsVectorLayer], mains: Callable[[], QgsVectorLayer | None]
    ) -> None:
        self._layers, self._mains = {fold(name): layer for name, layer in layers.items()}, mains
        self.name, self.layer, self.field, self.value = QLineEdit(rule.name), QComboBox(), _typed_in(), _typed_in()
        self.name.setCursorPosition(0)
        self.layer.addItem(tr("(the mains)"), "")
        for name in sorted({**{fold(one): one for one in (*layers, rule.layer) if one}}.values(), key=fold):
            self.layer.addItem(name, name)
        self.layer.setCurrentIndex(self.layer.findData(rule.layer))
        self.within = _Number(rule.within_m, 0, 100_000, 1)
        self.burst_cost, self.price_factor = (
            _Number(rule.burst_cost, 0, 1e13, 0),
            _Number(rule.price_factor, 0.01, 100, 2),
        )
        self.cells = (self.name, self.layer, self.field, self.value, self.within, self.burst_cost, self.price_factor)
        self.field.setEditText(rule.field)
        self.value.setEditText(rule.value)
        self._offer_fields()
        self.layer.currentIndexChanged.connect(self._offer_fields)
        self.field.currentTextChanged.connect(self._offer_values)

    def rule(self) -> CostRule:
        layer = self.layer.currentData()
        field, value = self.field.currentText().strip(), self.value.currentText().strip()
        numbers = self.within.number if layer else 0.0, self.burst_cost.number, self.price_factor.number
        return CostRule(layer, field, value, *numbers, self.name.text().strip())

    def _chosen_layer(self) -> QgsVectorLayer | None:
        return self._layers.get(fold(self.layer.currentData())) if self.layer.currentData() else self._mains()

    def _offer_fields(self, *_: object) -> None:
        layer, is_place = self._chosen_layer(), bool(self.layer.currentData())
        _offer(self.field, [*["diam_mm"] * (not is_place), *(layer.fields().names() if layer else ())])
        self.within.setEnabled(is_place)
        self._offer_values()

    def _offer_values(self, *_: object) -> None:
        layer = self._chosen_layer()
        index = layer.fields().lookupField(self.field.currentText()) if layer else -1
        values = layer.uniqueValues(index, _MOST_VALUES) if layer and index >= 0 else ()
        _offer(
            self.value,
            sorted(
                {id_text(compat.plain(value)) for value in values}, key=lambda text: (len(text) * text.isdigit(), text)
            ),
        )


def _typed_in() -> QComboBox:
    box = QComboBox()
    box.setEditable(True)
    box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
    box.setCompleter(None)  # it would turn a typed 40 into the 400 on offer
    return box


def _offer(box: QComboBox, choices: Iterable[str]) -> None:
    """Change the choices, and keep what is typed."""
    typed = box.currentText()
    box.blockSignals(True)
    box.clear()
    box.addItems(list(dict.fromkeys(["", *choices])))
    box.setEditText(typed)
    box.lineEdit().setCursorPosition(0)
    box.blockSignals(False)
