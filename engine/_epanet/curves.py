"""Pump curves that EPANET rejects, and volume curves with which it makes water."""

from __future__ import annotations

import math
from dataclasses import replace

from .._core.text import some, tr
from .document import Document, format_row, split, starts_with
from .repair_inp import is_number

Points = list[tuple[float, float]]

_STEEPEST_POWER = 20  # of the flow, in the law that EPANET fits through three points
_LEAST_FALL = 1e-4  # of the highest head, from one point to the next


def read_curves(document: Document) -> dict[str, Points]:
    """In the file's units. A curve with a line that is not two numbers is left for EPANET to refuse."""
    curves: dict[str, Points] = {}
    faulty = set()
    for row in document.rows("CURVES"):
        name, *values = row.tokens[:3]
        if len(values) == 2 and all(map(is_number, values)):
            curves.setdefault(name, []).append((float(values[0]), float(values[1])))
        else:
            faulty.add(name)
    return {name: points for name, points in curves.items() if name not in faulty}


def with_usable_pump_curves(document: Document) -> Document:
    """A curve that is level in part, or too sharp for EPANET's fit, becomes straight lines through its points."""
    uses = [
        (row.tokens[0], name)
        for row in document.rows("PUMPS")
        for keyword, name in zip(row.tokens[3::2], row.tokens[4::2])
        if starts_with([keyword], "HEAD")
    ]
    curves = read_curves(document) if uses else {}
    mended = {name: points for _, name in uses if (points := _usable(curves.get(name, [])))}
    if not mended:
        return document
    waiting = dict(mended)

    def rewrite(line: str) -> str | None:
        data, _, comment = line.partition(";")
        name = (split(data) or [""])[0]
        if name not in mended:
            return line
        rows = [format_row([name, *point]) for point in waiting.pop(name, [])]
        return "\n".join([*([";" + comment] if comment else []), *rows]) or None

    said = tr(
        "EPANET rejects the curves of these pumps, which are level in part or bend too sharply: {ids}. Each is taken "
        "as straight lines through its points.",
        ids=some(pump for pump, name in uses if name in mended),
    )
    return replace(document.rewritten("CURVES", rewrite), mends=(*document.mends, said))


def falling_volume_curves(document: Document) -> list[tuple[str, str]]:
    """Each tank, with its curve, that holds less as it fills between its lowest and highest levels."""
    tanks = [row.tokens for row in document.rows("TANKS") if len(row.tokens) > 7]
    curves = read_curves(document) if tanks else {}
    found = []
    for tank in tanks:
        points = curves.get(tank[7], [])
        if len(points) > 1 and all(map(is_number, tank[3:5])):
            low, high = float(tank[3]), float(tank[4])
            rises = [v1 - v0 for (h0, v0), (h1, v1) in zip(points, points[1:]) if h1 > low and h0 < high]
            if rises and (min(rises) < 0 or max(rises) == 0):
                found.append((tank[0], tank[7]))
    return found


def _usable(points: Points) -> Points | None:
    """None if EPANET takes the curve as it is, or if it is no pump's curve at all (validate.c)."""
    steps = [(q1 - q0, h0 - h1) for (q0, h0), (q1, h1) in zip(points, points[1:])]
    if not steps or any(wider <= 0 or fall < 0 for wider, fall in steps) or points[0][1] <= points[-1][1]:
        return None
    fitted = len(points) == 3 and points[0][0] == 0
    if all(fall > 0 for _, fall in steps):
        if not fitted:
            return None
        (_, h0), (q1, h1), (q2, h2) = points
        if math.log((h0 - h2) / (h0 - h1)) <= _STEEPEST_POWER * math.log(q2 / q1):
            return None
    falling = points[:1]
    for flow, head in points[1:]:
        falling.append((flow, min(head, falling[-1][1] - _LEAST_FALL * points[0][1])))
    if fitted:  # EPANET joins four points by straight lines
        (q1, h1), (q2, h2) = falling[1:]
        falling.insert(2, ((q1 + q2) / 2, (h1 + h2) / 2))
    return falling
