"""Which entry of a layer's legend each feature falls under. QGIS's own hit test takes 20 s for 100,000 pipes."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsExpressionContext,
    QgsFeature,
    QgsFields,
    QgsGraduatedSymbolRenderer,
    QgsRenderContext,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
)

from ...engine._core.ids import id_text
from .. import compat
from .columns import as_numbers

#: A field's value for each feature.
Column = Callable[[str], Sequence[Any]]

_FIELD_OR_DEFAULT = re.compile(r'coalesce\("(\w+)", (-?\d+)\)')


def legend_entries(layer: QgsVectorLayer) -> list[Any]:
    return [item for item in layer.renderer().legendSymbolItems() if item.symbol() is not None]


def classes_of(layer: QgsVectorLayer, column: Column, count: int) -> np.ndarray:
    """Each feature's place among `legend_entries`; -1 is not drawn. Our own kinds of style have quick ways."""
    renderer, entries = layer.renderer().clone(), legend_entries(layer)
    places = {one.ruleKey(): n for n, one in enumerate(entries) if renderer.legendSymbolItemChecked(one.ruleKey())}
    if renderer.type() == "singleSymbol":
        return np.zeros(count, int)
    if isinstance(renderer, QgsGraduatedSymbolRenderer) and len(renderer.ranges()) == len(entries) > 0:
        if found := _FIELD_OR_DEFAULT.fullmatch(renderer.classAttribute()):
            values = np.nan_to_num(as_numbers(column(found[1])), nan=float(found[2]))
        else:
            values = evaluated(renderer.classAttribute(), layer, column, count)
        ranges = renderer.ranges()
        within = [(one.lowerValue() <= values) & (values <= one.upperValue()) for one in ranges]
        return np.select(within, [n if one.renderState() else -1 for n, one in enumerate(ranges)], -1)
    if isinstance(renderer, QgsCategorizedSymbolRenderer) and len(renderer.categories()) == len(entries):
        by_value = {
            id_text(compat.plain(value)): n if one.renderState() else -1
            for n, one in enumerate(renderer.categories())
            for value in (one.value() if isinstance(one.value(), list) else [one.value()])
        }
        other = by_value.get("", -1)

        def place(value: Any) -> float:
            return by_value.get(id_text(value), other)

        return evaluated(renderer.classAttribute(), layer, column, count, place).astype(int)
    rules = renderer.rootRule().children() if isinstance(renderer, QgsRuleBasedRenderer) else []
    if rules and not any(rule.children() for rule in rules):
        last_on_top = sorted((r for r in reversed(rules) if r.ruleKey() in places), key=lambda rule: rule.isElse())
        cases = "".join(
            f"WHEN ({'TRUE' if rule.isElse() else rule.filterExpression() or 'TRUE'}\n) THEN {places[rule.ruleKey()]} "
            for rule in last_on_top
        )
        return np.nan_to_num(evaluated(f"CASE {cases}END", layer, column, count), nan=-1).astype(int)
    return _by_renderer(renderer, layer, places, column, count)


def _number(value: Any) -> float:
    return value if isinstance(value, (int, float)) else np.nan


def evaluated(
    text: str, layer: QgsVectorLayer, column: Column, count: int, read: Callable[[Any], float] = _number
) -> np.ndarray:
    """An expression, or a field's name, for each feature. `read` makes a number of each different value."""
    expression = QgsExpression(QgsExpression.quotedColumnRef(text) if text in layer.fields().names() else text)
    fields, context = _fields(layer, expression.referencedColumns()), QgsExpressionContext()
    context.setFields(fields)
    expression.prepare(context)
    known: dict[Any, float] = {}

    def ask(feature: QgsFeature) -> float:
        context.setFeature(feature)
        value = expression.evaluate(context)
        if not isinstance(value, (int, float, str)):
            return read(compat.plain(value))
        if value not in known:
            known[value] = read(value)
        return known[value]

    return _for_each(ask, fields, column, count)


def _by_renderer(
    renderer: Any, layer: QgsVectorLayer, places: dict[str, int], column: Column, count: int
) -> np.ndarray:
    context = QgsRenderContext()
    expressions, fields = context.expressionContext(), _fields(layer, renderer.usedAttributes(context))
    expressions.setFields(fields)
    renderer.startRender(context, fields)

    def place(feature: QgsFeature) -> int:
        expressions.setFeature(feature)
        return max((places.get(key, -1) for key in renderer.legendKeysForFeature(feature, context)), default=-1)

    try:
        return _for_each(place, fields, column, count).astype(int)
    finally:
        renderer.stopRender(context)


def _fields(layer: QgsVectorLayer, names: Iterable[str]) -> QgsFields:
    fields = QgsFields()
    for index in sorted({layer.fields().lookupField(name) for name in names} - {-1}):
        fields.append(layer.fields().at(index))
    return fields


def _for_each(ask: Callable[[QgsFeature], float], fields: QgsFields, column: Column, count: int) -> np.ndarray:
    """Asks once for each different row."""
    feature, plain = QgsFeature(fields), []
    for field in fields:
        stored = column(field.name())
        values = np.array(stored, dtype=object)
        if field.isNumeric():
            values[np.isnan(as_numbers(stored))] = None
        plain.append(values.tolist())
    rows = list(zip(*plain)) if plain else [()] * count
    answers = dict.fromkeys(rows, 0.0)
    for row in answers:
        feature.setAttributes(list(row))
        answers[row] = ask(feature)
    return np.fromiter(map(answers.__getitem__, rows), float, count)
