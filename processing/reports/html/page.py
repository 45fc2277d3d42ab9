"""A Summary as one self-contained HTML page."""

from __future__ import annotations

import base64
import hashlib
import json
from collections.abc import Iterable, Sequence
from functools import partial
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import QgsFeatureRequest, QgsVectorLayer

from ....engine._core.reader import writing_for
from ....engine._core.text import labelled, language_code, tr
from ..charts import draw
from ..columns import layer_column
from ..metadata import legend_name, results_among
from ..programme_totals import up_to_date
from ..summary import Chart, Listing, Summary, made_by
from .map import Mapped, map_data, worth_mapping
from .outlines import wkb_of

_FOLDER = Path(__file__).parent
_ROWS_IN_VIEW, _COLUMNS_ON_A_PHONE = 25, 3
_PHONE_CHART_INCHES = (4.0, 3.6)


def stored_page(layers: Sequence[QgsVectorLayer]) -> str:
    """The page of the first result among the layers, from its stored summary, with that run's layers as they are."""
    found = results_among(layers)
    summary = found[0][1]
    spatial = [layer for layer, own in found if own == summary and layer.isSpatial()]
    wanted = worth_mapping([(layer.wkbType(), abs(layer.featureCount())) for layer in spatial])
    request = QgsFeatureRequest().setNoAttributes()
    mapped = [
        Mapped(
            legend_name(layer), layer, layer.fields(), wkb_of(layer.getFeatures(request)), partial(layer_column, layer)
        )
        for layer, keep in zip(spatial, wanted)
        if keep
    ]
    with writing_for(summary.reader):
        return page(up_to_date(summary, [layer for layer, own in found if own == summary]), mapped)


def page(summary: Summary, layers: Sequence[Mapped] = ()) -> str:
    data = map_data(layers, summary)
    code = "".join((_FOLDER / name).read_text("utf-8") for name in ("drawing.js", "map.js"))
    script = f'"use strict";\n(() => {{\n{code}}})();\n'
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode("ascii")
    # The browser itself then refuses to fetch anything, or to run any script but ours.
    policy = f"default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-{digest}'"
    figures = "".join(f"<div><b>{escape(value)}</b>{escape(label)}</div>" for label, value in summary.figures)
    parts = [
        f'<!DOCTYPE html>\n<html lang="{language_code()}"><head><meta charset="utf-8">',
        f'<meta http-equiv="Content-Security-Policy" content="{policy}">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        _tag("title", labelled(summary.title, summary.subject)),
        f"<style>{(_FOLDER / 'page.css').read_text('utf-8')}</style></head><body>",
        _tag("h1", summary.title),
        _tag("p", summary.subject, "subject"),
        f'<div class="verdict">{_tags("p", summary.verdict)}</div>',
        f'<div class="figures">{figures}</div>',
    ]
    if summary.warnings:
        parts += [_tag("h2", tr("Warnings")), f'<ul class="warnings">{_tags("li", summary.warnings)}</ul>']
    findable = {column["name"] for layer in data["layers"] for column in layer["columns"]} if data else set()
    listings = [_listing(listing, listing.key_field in findable) for listing in summary.listings if listing.rows]
    charts = [_chart(chart) for chart in summary.charts]
    # A main list whose rows can be found lies next to the map.
    beside = int(bool(summary.listings) and summary.listings[0].key_field in findable)
    parts += [_map() if data else "", *listings[:beside], *charts, *listings[beside:]]
    if summary.assumptions:
        parts.append(_listing(Listing(tr("Assumptions"), (), summary.assumptions, (0, 1))))
    parts.append(_tag("footer", made_by(summary)))
    if data:
        parts.append(f'<script id="map-data" type="application/json">{_json(data)}</script><script>{script}</script>')
    return "\n".join([*parts, "</body></html>\n"])


def _json(data: dict[str, Any]) -> str:
    """With no "<", which is all that could end its element."""
    return json.dumps(data, separators=(",", ":")).replace("<", "\\u003c")


def _map() -> str:
    """Hidden until the script has run, since some mail programs show a page without its scripts."""
    buttons = (("zoom-in", "+", tr("Zoom in")), ("zoom-out", "−", tr("Zoom out")), ("zoom-all", tr("All"), tr("All")))
    row = "".join(f'<button id="{key}" title="{escape(tip)}">{escape(text)}</button>' for key, text, tip in buttons)
    how = tr(
        "Click the map for figures, or a row of a table to find it. Drag to move, and zoom with Ctrl and the wheel, or "
        "with two fingers. By keyboard, the arrows move, + and − zoom, and Enter chooses what is nearest the middle."
    )
    search = escape(tr("Find a street or an id"))
    return (
        f'<section id="map-section" hidden>{_tag("h2", tr("Map"))}{_tag("p", how, "caption")}'
        f'<input id="search" type="search" placeholder="{search}" aria-label="{search}"><div class="beside">'
        f'<div class="frame"><canvas id="map" tabindex="0" aria-label="{escape(tr("Map"))}"></canvas>'
        f'<div class="buttons">{row}</div><div id="scale"></div></div>'
        '<div id="details" role="status" hidden></div></div><div id="legend"></div></section>'
    )


def _tag(name: str, text: str, css_class: str = "") -> str:
    attribute = f' class="{css_class}"' if css_class else ""
    return f"<{name}{attribute}>{escape(text)}</{name}>"


def _tags(name: str, texts: Iterable[str]) -> str:
    return "".join(_tag(name, text) for text in texts)


def _section(title: str, caption: str, body: str) -> str:
    return f"<section>{_tag('h2', title)}{_tag('p', caption, 'caption') if caption else ''}{body}</section>"


def _chart(chart: Chart) -> str:
    """A phone gets one that is drawn for its width. A kind with long labels keeps its size there, and scrolls."""

    def address(*size_inches: tuple[float, float]) -> str:
        return "data:image/svg+xml;base64," + base64.b64encode(draw(chart, "svg", *size_inches)).decode("ascii")

    image = f'<img alt="{escape(chart.title)}" src="{address()}">'
    if chart.kind not in ("xy", "bars"):
        return _section(chart.title, chart.caption, f'<div class="wide">{image}</div>')
    narrow = f'<source media="screen and (max-width: 36em)" srcset="{address(_PHONE_CHART_INCHES)}">'
    return _section(chart.title, chart.caption, f"<picture>{narrow}{image}</picture>")


def _listing(listing: Listing, findable: bool = False) -> str:
    """On a phone, each row of a table with many columns is a card, whose cells repeat their headings."""
    as_cards = len(listing.header) > _COLUMNS_ON_A_PHONE

    def cell(tag: str, place: int, text: str) -> str:
        attributes = ' class="text"' if place in listing.text_columns else ""
        attributes += f' data-label="{escape(listing.header[place])}"' if as_cards and tag == "td" else ""
        return f"<{tag}{attributes}>{escape(text)}</{tag}>"

    def row(tag: str, cells: Iterable[str], key: str = "") -> str:
        attributes = f' data-key="{escape(key)}" tabindex="0"' if key else ""
        return f"<tr{attributes}>{''.join(cell(tag, *one) for one in enumerate(cells))}</tr>\n"

    header = row("th", listing.header) if listing.header else ""
    keys = listing.keys if findable and listing.header else [""] * len(listing.rows)
    body = "".join(row("td", cells, key) for cells, key in zip(listing.rows, keys))
    look = ' class="cards"' if as_cards else ""
    table = f'<table data-key-field="{escape(listing.key_field)}"{look}>{header}{body}</table>'
    long = len(listing.rows) > _ROWS_IN_VIEW and bool(listing.header)
    return _section(listing.title, listing.caption, f'<div class="long">{table}</div>' if long else table)
