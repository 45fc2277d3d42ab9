"""The report's pages as a QGIS layout, for the user to edit. Only for the main thread."""

from __future__ import annotations

import base64
import json
import re
from collections.abc import Sequence
from itertools import count
from typing import Any

from qgis.core import (
    QgsExpressionContextUtils,
    QgsFillSymbol,
    QgsLayoutFrame,
    QgsLayoutItemLabel,
    QgsLayoutItemManualTable,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsLayoutItemShape,
    QgsLayoutObject,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLayoutTable,
    QgsPrintLayout,
    QgsProject,
    QgsProperty,
    QgsTableCell,
)
from qgis.PyQt.QtGui import QColor

from ... import compat
from . import layout_maps
from .lettering import CELL, HEADER_CELL, RULE, Box, alignment
from .maps import View
from .sheet import Fill, Legend, Map, Picture, Sheet, Table, Text
from .tables import CELL_MARGIN, COLUMN_GAP

_Property = QgsLayoutObject.DataDefinedProperty


def literal(text: str) -> str:
    """Text that a label shows as it is. It would evaluate [% %] and replace $CURRENT_DATE."""
    return re.sub(r"\[(?=%)|\$", lambda found: f"[% '{found[0]}' %]", text)


class Layout:
    """`layers` are the report's, in its order; `charts` has the picture of each chart, by its item's `id`."""

    def __init__(
        self, project: QgsProject, sheet: Sheet, view: View | None, layers: Sequence[Any], charts: dict[int, bytes]
    ) -> None:
        self._project, self._view, self._layers, self._charts = project, view, layers, charts
        self._layout = QgsPrintLayout(project)
        self._noted: dict[str, list[Any]] = {}
        self._map: Any = None
        # Without a map there is no layer to drive an atlas, so each sheet is an ordinary page.
        plain = sheet.pages[: sheet.first_of_atlas if view else None]
        repeated = sheet.pages[len(plain) :]
        for page in plain:
            added = self._new_page(sheet)
            if repeated:
                once = QgsProperty.fromExpression("@atlas_featurenumber > 1")
                added.dataDefinedProperties().setProperty(_Property.ExcludeFromExports, once)
            for item in page:
                self._add([item])
        if repeated:
            self._new_page(sheet)
            for versions in zip(*repeated):
                self._add(versions)
            self._cover([next(item for item in page if isinstance(item, Map)) for page in repeated])

    def add_to_project(self, title: str) -> str:
        """With those of its layers that the project lacks. Returns the layout's name."""
        manager = self._project.layoutManager()
        names = (title if n == 1 else f"{title} ({n})" for n in count(1))
        name = next(name for name in names if manager.layoutByName(name) is None)
        self._project.addMapLayers([layer for layer in self._layers if self._project.mapLayer(layer.id()) is None])
        self._layout.setName(name)
        manager.addLayout(self._layout)
        return name

    def _new_page(self, sheet: Sheet) -> QgsLayoutItemPage:
        page = QgsLayoutItemPage(self._layout)
        page.setPageSize(QgsLayoutSize(sheet.width, sheet.height))
        self._layout.pageCollection().addPage(page)
        return page

    def _place(self, item: Any, box: Box) -> Any:
        if item.scene() is None:
            self._layout.addLayoutItem(item)
        item.attemptResize(QgsLayoutSize(box.width, box.height))
        item.attemptMove(QgsLayoutPoint(box.x, box.y), page=self._layout.pageCollection().pageCount() - 1)
        return item

    def _by_page(self, values: Sequence[Any]) -> str:
        """The expression for that one of the values which belongs to the atlas's page."""
        name = f"gradeline_{len(self._noted) + 1}"
        self._noted[name] = list(values)
        return f"from_json(@{name})[max(0, @atlas_featurenumber - 1)]"

    def _add(self, versions: Sequence[Any]) -> None:
        """One item, as it is on each page of the atlas."""
        item = versions[0]
        if isinstance(item, Text):
            self._label(versions)
        elif isinstance(item, Table):
            self._table(versions)
        elif isinstance(item, Fill):
            shape = QgsLayoutItemShape(self._layout)
            shape.setShapeType(QgsLayoutItemShape.Shape.Rectangle)
            shape.setSymbol(QgsFillSymbol.createSimple({"color": item.colour, "outline_style": "no"}))
            self._place(shape, item.box)
        elif isinstance(item, Picture):
            picture, png = QgsLayoutItemPicture(self._layout), base64.b64encode(self._charts[id(item)]).decode()
            picture.setPicturePath(f"base64:{png}", QgsLayoutItemPicture.Format.FormatRaster)
            self._place(picture, item.box)
        elif self._view and isinstance(item, Map):
            self._map = layout_maps.add_map(self._layout, self._place, self._view, item)
            if item.highlight:
                extents = self._by_page([one.extent.toRectF().getCoords() for one in versions])
                ids = self._by_page([list(map(str, one.highlight.feature_ids)) for one in versions])
                layer = self._layers[item.highlight.layer]
                layout_maps.follow_atlas(self._map, layer, extents, ids, labels=item.locates is None)
        elif self._view and isinstance(item, Legend):
            self._place(layout_maps.legend(self._layout, self._view, self._map, literal), item.box)

    def _label(self, versions: Sequence[Text]) -> None:
        texts, item = [one.text for one in versions], min(versions, key=lambda one: one.look.size)
        label = QgsLayoutItemLabel(self._layout)
        label.setText(literal(item.text) if len(set(texts)) == 1 else f"[% {self._by_page(texts)} %]")
        label.setMargin(0)
        compat.set_label_format(label, item.look.format())
        label.setHAlign(alignment(not item.right))
        self._place(label, item.box)

    def _table(self, versions: Sequence[Table]) -> None:
        item = max(versions, key=lambda one: len(one.rows))
        table = QgsLayoutItemManualTable.create(self._layout)
        self._layout.addMultiFrame(table)
        # The header is an ordinary row, because a manual table's own ignores the alignment of its columns.
        cells = [[QgsTableCell(text) for text in row] for row in item.rows]
        if len(versions) > 1:
            blank = [[""] * len(item.widths)] * len(item.rows)
            rows = self._by_page([[*one.rows, *blank][: len(item.rows)] for one in versions])
            for down, row in enumerate(cells[1:], 1):
                for across, cell in enumerate(row):
                    cell.setContent(QgsProperty.fromExpression(f"{rows}[{down}][{across}]"))
        for row in cells:
            for place, cell in enumerate(row):
                cell.setHorizontalAlignment(alignment(place in item.text_columns))
                cell.setTextFormat((HEADER_CELL if row is cells[0] else CELL).format())
        table.setTableContents(cells)
        table.setColumnWidths([width + COLUMN_GAP - 1.6 * CELL_MARGIN for width in item.widths])
        table.setContentTextFormat(CELL.format())
        table.setWrapBehavior(QgsLayoutTable.WrapBehavior.WrapText)
        table.setCellMargin(0.8 * CELL_MARGIN)  # QGIS's rows are taller, and it drops those that overflow
        table.setVerticalGrid(False)
        table.setGridColor(QColor(RULE))
        table.setGridStrokeWidth(0.15)
        frame = QgsLayoutFrame(self._layout, table)
        table.addFrame(frame)
        self._place(frame, item.box._replace(height=item.box.height + 4))

    def _cover(self, maps: Sequence[Map]) -> None:
        """Each page's feature is the first that it highlights. What else differs is in the layout's variables."""
        for name, values in self._noted.items():
            QgsExpressionContextUtils.setLayoutVariable(self._layout, name, json.dumps(values))
        highlights = [item.highlight for item in maps if item.highlight]
        ids = ", ".join(str(one.feature_ids[0]) for one in highlights)
        atlas = self._layout.atlas()
        atlas.setCoverageLayer(self._layers[highlights[0].layer])
        atlas.setFilterFeatures(True)
        atlas.setFilterExpression(f"$id IN ({ids})")
        atlas.setSortFeatures(True)
        atlas.setSortExpression(f"array_find(array({ids}), $id)")
        atlas.setEnabled(True)
