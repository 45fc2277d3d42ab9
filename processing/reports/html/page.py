"""A Summary as one self-contained HTML page."""

from __future__ import annotations

import base64
import datetime
from collections.abc import Iterable
from html import escape

from ....engine._core.text import language_code, tr
from ..charts import draw
from ..summary import Chart, Listing, Summary

_STYLE = """
body { font: 15px/1.5 system-ui, "Segoe UI", sans-serif; color: #1c2733 }
body { max-width: 60em; margin: 2em auto; padding: 0 1em }
h1 { margin: 0; color: #17497d } h2 { margin: 1.6em 0 .4em; font-size: 1.15em; color: #17497d }
.subject, .caption, footer { color: #56636f } .subject { margin-top: 0 } footer { margin: 3em 0 1em; font-size: .85em }
.verdict { font-size: 1.08em } .verdict p { margin: .4em 0 }
.figures { display: flex; flex-wrap: wrap; gap: .7em; margin: 1.2em 0 }
.figures div { flex: 1 1 9em; background: #eef4f9; border-radius: 6px; padding: .6em .9em; font-size: .9em }
.figures b { display: block; font-size: 1.5em; white-space: nowrap }
.warnings { background: #fff6e5; border-left: 4px solid #e69f00; padding: .6em 1em .6em 2em }
table { border-collapse: collapse; width: 100%; font-size: .92em; font-variant-numeric: tabular-nums }
th, td { text-align: right; padding: .3em .6em; border-bottom: 1px solid #dde3e9; overflow-wrap: break-word }
th { vertical-align: bottom; border-bottom-color: #56636f } .text { text-align: left }
img { max-width: 100% } section { break-inside: avoid; overflow-x: auto }
"""


def page(summary: Summary) -> str:
    figures = "".join(f"<div><b>{escape(value)}</b>{escape(label)}</div>" for label, value in summary.figures)
    parts = [
        f'<!DOCTYPE html>\n<html lang="{language_code()}"><head><meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        _tag("title", f"{summary.title}: {summary.subject}"),
        f"<style>{_STYLE}</style></head><body>",
        _tag("h1", summary.title),
        _tag("p", summary.subject, "subject"),
        f'<div class="verdict">{_tags("p", summary.verdict)}</div>',
        f'<div class="figures">{figures}</div>',
    ]
    if summary.warnings:
        parts += [_tag("h2", tr("Warnings")), f'<ul class="warnings">{_tags("li", summary.warnings)}</ul>']
    parts += [*map(_chart, summary.charts), *(_listing(listing) for listing in summary.listings if listing.rows)]
    if summary.assumptions:
        parts.append(_listing(Listing(tr("Assumptions"), (), summary.assumptions, (0, 1))))
    made = tr("Made by Gradeline on {date}. Money is in the currency of the prices given.", date=datetime.date.today())
    return "\n".join([*parts, _tag("footer", made), "</body></html>\n"])


def _tag(name: str, text: str, css_class: str = "") -> str:
    attribute = f' class="{css_class}"' if css_class else ""
    return f"<{name}{attribute}>{escape(text)}</{name}>"


def _tags(name: str, texts: Iterable[str]) -> str:
    return "".join(_tag(name, text) for text in texts)


def _section(title: str, caption: str, body: str) -> str:
    return f"<section>{_tag('h2', title)}{_tag('p', caption, 'caption') if caption else ''}{body}</section>"


def _chart(chart: Chart) -> str:
    picture = base64.b64encode(draw(chart, "svg")).decode("ascii")
    image = f'<img alt="{escape(chart.title)}" src="data:image/svg+xml;base64,{picture}">'
    return _section(chart.title, chart.caption, image)


def _listing(listing: Listing) -> str:
    def row(tag: str, cells: Iterable[str]) -> str:
        tags = (_tag(tag, cell, "text" if place in listing.text_columns else "") for place, cell in enumerate(cells))
        return f"<tr>{''.join(tags)}</tr>\n"

    header = row("th", listing.header) if listing.header else ""
    body = "".join(row("td", cells) for cells in listing.rows)
    return _section(listing.title, listing.caption, f"<table>{header}{body}</table>")
