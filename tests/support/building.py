"""Layers for `buildnetwork`, and a reading of the model that it writes."""

from pathlib import Path

import numpy as np
from running import memory_layer, opened, rows, run
from samples import TOWN_FILES

from gradeline.engine._epanet.source import read_document
from gradeline.engine._hydraulics.model import open_model

TOWN_LAYERS = {name.upper(): TOWN_FILES / f"{name}.geojson" for name in ("pipes", "junctions", "reservoirs", "pumps")}
DARCY_WEISBACH = 1
#: 180 km east of the central meridian of EPSG:25830, where a metre on the map is a metre on the ground.
X, Y = 680_000, 4_400_000


def line(*points):
    kind = "LineStringZ" if len(points[0]) == 3 else "LineString"
    return f"{kind}({', '.join(' '.join(map(str, (X + x, Y + y, *z))) for x, y, *z in points)})"


def point(x, y):
    return f"Point({X + x} {Y + y})"


def pipes(*features, fields="id:string,diameter:double,roughness:double", kind="LineString"):
    """A feature that gives only its shape and id is a 150 mm pipe with C = 130."""
    return memory_layer(kind, fields, [(*f, 150, 130) if len(f) == 2 else f for f in features], name="pipes")


def points(fields, *features, name="points"):
    return memory_layer("Point", fields, [(point(*at), *values) for at, *values in features], name=name)


def build(pipe_layer, log=None, **parameters):
    """With a reservoir at the origin, 100 m above flat ground, unless the parameters say otherwise."""
    usual = {"RESERVOIRS": points("id:string,head:double", ((0, 0), "R", 100)), "FLAT_ELEVATION": 0}
    return run("buildnetwork", log, PIPES=pipe_layer, **{**usual, **parameters})


def problems(result, severity=None):
    """Each as its kind and its feature."""
    found = [row for row in rows(result["PROBLEMS"]) if severity in (None, row["severity"])]
    return sorted((row["kind"], row["feature"]) for row in found)


def places(result):
    """Of each problem, by its kind and its feature."""
    features = opened(result["PROBLEMS"]).getFeatures()
    return {(f["kind"], f["feature"]): tuple(f.geometry().asPoint()) for f in features if f.hasGeometry()}


def section(result, name):
    """Its rows by their first token."""
    return {row.tokens[0]: row.tokens[1:] for row in read_document(Path(result["NETWORK"])).rows(name)}


def solved(path):
    """Flows in L/s and heads in m at time zero, by id."""
    with open_model(path) as model:
        model.project.restart()
        model.project.solve()
        network = model.network
        return dict(zip(network.link_ids, 1000 * model.flows())), dict(zip(network.node_ids, model.heads()))


def flows(result):
    assert result["ERRORS"] == 0, rows(result["PROBLEMS"])
    return {name: float(np.round(flow, 3)) for name, flow in solved(result["NETWORK"])[0].items()}
