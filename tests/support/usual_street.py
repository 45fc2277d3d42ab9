"""The usual street as QGIS layers: a source, then pipes a, b and c of 100 m with 1, 10 and 100 customers."""

from building import line, point
from running import Log, by, memory_layer, run

_TYPES = {int: "integer", float: "double", bool: "boolean", str: "string"}


def layer(kind, shapes, name="layer", **columns):
    kinds = {head: next((type(one) for one in cells if one is not None), str) for head, cells in columns.items()}
    fields = ",".join(f"{head}:{_TYPES[kind]}" for head, kind in kinds.items())
    return memory_layer(kind, fields, list(zip(shapes, *columns.values())), name=name)


def table(*rows, header=("field", "value", "means")):
    return layer("None", [None] * len(rows), "words", **dict(zip(header, zip(*rows))))


def pipes(**columns):
    shapes = [line((100 * n, 0), (100 * n + 100, 0)) for n in range(3)]
    known = {"id": list("abc"), "diameter": [100] * 3, "material": ["CI"] * 3, "installed": [1950] * 3}
    return layer("LineString", shapes, "mains", **{k: v for k, v in {**known, **columns}.items() if v is not None})


def valves(**columns):
    """The first is between a and b, the second between b and c."""
    return layer("Point", [point(100, 0), point(200, 0)], "valves", id=["V1", "V2"], **columns)


def customers(**columns):
    return layer("Point", [point(x, 5) for x in (50, 150, 250)], "customers", n=[1, 10, 100], **columns)


def sources(*places, **columns):
    return layer("Point", [point(*place) for place in places or [(0, 0)]], "sources", **columns)


def street(**changed):
    layers = {"PIPES": pipes(), "VALVES": valves(), "CUSTOMERS": customers(), "SOURCES": sources()}
    return {**layers, "CUSTOMER_COUNT_FIELD": "n", **changed}


def cut_off(**changed):
    """Return the customers that each pipe cuts off, and all the warnings as one text."""
    found = by("id", run("consequence", log := Log(), **street(**changed))["OUTPUT"])
    return [row["cut_off"] for row in found.values()], " ".join(log.warnings)
