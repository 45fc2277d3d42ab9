"""A page for each pipe, or street, that a renewal plan selects."""

from __future__ import annotations

import json
from dataclasses import dataclass, field

from qgis.core import (
    QgsExpressionContextUtils,
    QgsFeatureRequest,
    QgsLayoutItemAttributeTable,
    QgsLayoutItemMap,
    QgsLayoutObject,
    QgsLayoutTableColumn,
    QgsMapLayerStyle,
    QgsProperty,
    QgsRectangle,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt

from ....engine._analyses.renewal import NPV, PAYBACK, RANK, SAVING, SELECTED
from ....engine._core.fields import CAPEX, DIAMETER, LENGTH, NEW_DIAMETER, PIPE_ID
from ....engine._core.ids import id_text
from ....engine._core.text import number, tr
from ... import compat
from ...layers.symbols import html_of, line
from ...parameters.kinds import field_named
from ..summary import Summary
from .maps import View, add_map, add_scale_bar
from .pages import GAP, SIDE_WIDTH, start_page
from .sheet import BODY, FIGURE, HEADING, ROW_HEIGHT, SMALL, TINT, Box, Sheet, alignment

_COLUMNS = (RANK, PIPE_ID, LENGTH, DIAMETER, NEW_DIAMETER, CAPEX, SAVING, PAYBACK, NPV)
_MOST_ROWS = 8
_HIGHLIGHT = "#ffe066"
_Property = QgsLayoutObject.DataDefinedProperty


@dataclass
class Work:
    """What one page shows."""

    name: str
    extent: QgsRectangle
    ranks: list[int] = field(default_factory=list)  # of its pipes, best first
    length_m: float = 0.0
    capex: float = 0.0
    saving: float = 0.0


def is_renewal_plan(layer: QgsVectorLayer) -> bool:
    return all(layer.fields().lookupField(one.name) >= 0 for one in (*_COLUMNS, SELECTED))


def works_of(layer: QgsVectorLayer, street_field: str | None) -> list[Work]:
    """By their best rank. A pipe with no street has a page of its own."""
    street_field = street_field and field_named(layer, street_field)
    request = QgsFeatureRequest().setFilterExpression(f'"{SELECTED.name}" = 1').addOrderBy(f'"{RANK.name}"')
    works: dict[object, Work] = {}
    for feature in layer.getFeatures(request):
        if not feature.hasGeometry():
            continue
        rank = int(feature[RANK.name])
        street = id_text(compat.plain(feature[street_field])).strip() if street_field else ""
        name = street or tr("Pipe {id}", id=feature[PIPE_ID.name])
        work = works.setdefault(street.casefold() or rank, Work(name, feature.geometry().boundingBox()))
        work.extent.combineExtentWith(feature.geometry().boundingBox())
        if rank not in work.ranks:  # features that share an id repeat one pipe's figures
            work.ranks.append(rank)
            work.length_m += feature[LENGTH.name]
            work.capex += compat.plain(feature[CAPEX.name]) or 0.0
            work.saving += compat.plain(feature[SAVING.name]) or 0.0
    return list(works.values())


def add_atlas(sheet: Sheet, title: str, summary: Summary, view: View, layer: QgsVectorLayer, works: list[Work]) -> None:
    """The pages made so far print once, before the first of these."""
    for page in sheet.layout.pageCollection().pages():
        once = QgsProperty.fromExpression("@atlas_featurenumber > 1")
        page.dataDefinedProperties().setProperty(_Property.ExcludeFromExports, once)
    room = start_page(sheet, title, summary)
    rows = min(_MOST_ROWS, max(len(work.ranks) for work in works))
    table_height = 13 + ROW_HEIGHT * rows
    box = Box(room.x, room.y + 8, room.width - SIDE_WIDTH - GAP, room.height - table_height - 13)
    _cover(sheet, view, layer, works, box)
    sheet.label(f"[% {_of_page('heading')} %]", Box(room.x, room.y, room.width, 7), HEADING._replace(size=13))

    close_up = add_map(sheet, view, box, "close-up")
    for edge, name in enumerate((_Property.MapXMin, _Property.MapYMin, _Property.MapXMax, _Property.MapYMax)):
        close_up.dataDefinedProperties().setProperty(name, QgsProperty.fromExpression(f"{_of_page('view')}[{edge}]"))
    _highlight(close_up, layer, labels=True)
    add_scale_bar(sheet, close_up, box)

    x, y = box.x + box.width + GAP, box.y
    for key, label in (("length", LENGTH), ("capex", CAPEX), ("saving", SAVING)):
        sheet.fill(Box(x, y, SIDE_WIDTH, 14), TINT)
        sheet.label(f"[% {_of_page(key)} %]", Box(x + 2.5, y + 1.8, SIDE_WIDTH - 5, 7), FIGURE)
        sheet.line_of_text(label.alias, x + 2.5, y + 8.6, SIDE_WIDTH - 5, SMALL)
        y += 16
    locator = add_map(sheet, view, Box(x, y, SIDE_WIDTH, box.y + box.height - y), "locator")
    _highlight(locator, layer, labels=False)

    below = Box(room.x, box.y + box.height + 4, room.width, table_height)
    _table(sheet, layer, below)
    sheet.label(f"[% {_of_page('more')} %]", Box(room.x, sheet.height - 10, room.width, 5), BODY, right=True)


def _of_page(key: str) -> str:
    """The expression for one of the things that `_cover` notes of the page being printed."""
    return f"from_json(@gradeline_pages)[to_string(to_int(attribute(@atlas_feature, '{RANK.name}')))]['{key}']"


def _on_page() -> str:
    return f"""array_contains({_of_page("ranks")}, to_string(to_int("{RANK.name}")))"""


def _cover(sheet: Sheet, view: View, layer: QgsVectorLayer, works: list[Work], box: Box) -> None:
    """Each page's feature is its best-ranked pipe. Its totals are noted in a variable of the layout."""
    pages = {}
    for place, work in enumerate(works, 1):
        frame = view.framed(view.projected(work.extent, layer), box, 1.7)
        unlisted = len(work.ranks) - _MOST_ROWS
        pages[str(work.ranks[0])] = {
            "heading": HEADING._replace(size=13).shortened(f"{place}. {work.name}", sheet.width - 40),
            "ranks": [str(rank) for rank in work.ranks],
            "view": [frame.xMinimum(), frame.yMinimum(), frame.xMaximum(), frame.yMaximum()],
            "length": number(work.length_m),
            "capex": number(work.capex),
            "saving": number(work.saving),
            "more": tr("… and {count} more.", count=number(unlisted)) if unlisted > 0 else "",
        }
    QgsExpressionContextUtils.setLayoutVariable(sheet.layout, "gradeline_pages", json.dumps(pages))
    firsts = QgsFeatureRequest().setFilterExpression(f'"{RANK.name}" IN ({", ".join(pages)})')
    feature_ids = {feature[RANK.name]: feature.id() for feature in layer.getFeatures(firsts)}
    atlas = sheet.layout.atlas()
    atlas.setCoverageLayer(layer)
    atlas.setFilterFeatures(True)
    atlas.setFilterExpression(f"$id IN ({', '.join(map(str, feature_ids.values()))})")
    atlas.setSortFeatures(True)
    atlas.setSortExpression(f'"{RANK.name}"')
    atlas.setPageNameExpression(f'"{PIPE_ID.name}"')
    atlas.setEnabled(True)


def _highlight(item: QgsLayoutItemMap, layer: QgsVectorLayer, *, labels: bool) -> None:
    """In this map alone, the page's pipes lie on a yellow band."""
    stand_in = layer.materialize(QgsFeatureRequest().setLimit(0))
    style = QgsMapLayerStyle()
    style.readFromLayer(layer)
    style.writeToLayer(stand_in)
    renderer = QgsRuleBasedRenderer.convertFromRenderer(stand_in.renderer())
    if renderer is not None:
        band = line(_HIGHLIGHT, 3.6)
        renderer.rootRule().insertChild(
            0, QgsRuleBasedRenderer.Rule(band, filterExp=f'"{SELECTED.name}" = 1 AND {_on_page()}')
        )
        stand_in.setRenderer(renderer)
    stand_in.setLabelsEnabled(labels and layer.labelsEnabled())
    style.readFromLayer(stand_in)
    item.setKeepLayerStyles(True)
    item.setLayerStyleOverrides({layer.id(): style.xmlData()})


def _table(sheet: Sheet, layer: QgsVectorLayer, box: Box) -> None:
    table = QgsLayoutItemAttributeTable(sheet.layout)
    sheet.layout.addMultiFrame(table)
    table.setVectorLayer(layer)
    columns = []
    for one in _COLUMNS:
        made = QgsLayoutTableColumn(one.alias)
        made.setWidth(box.width / len(_COLUMNS) - 2.7)
        made.setHAlignment(alignment(one.kind is str))
        made.setAttribute(one.name if one.kind is str else html_of(one))
        columns.append(made)
    table.setColumns(columns)
    by_rank = QgsLayoutTableColumn()
    by_rank.setAttribute(RANK.name)
    by_rank.setSortOrder(Qt.SortOrder.AscendingOrder)
    table.setSortColumns([by_rank])
    table.setFeatureFilter(f'"{SELECTED.name}" = 1 AND {_on_page()}')
    table.setFilterFeatures(True)
    table.setMaximumNumberOfFeatures(_MOST_ROWS)
    sheet.frame(table, box)
