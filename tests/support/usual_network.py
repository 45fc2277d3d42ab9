"""The usual network as layers. It loses 8.581 m: 5 L/s through 1,000 m of 100 mm pipe with C 100."""

from building import build, line, pipes, points, section, solved
from running import rows

LOSS = 8.581
MAIN = line((0, 0), (1000, 0))


def usual(log=None, pipe=None, head=80, **parameters):
    layers = {
        "RESERVOIRS": points("id:string,head:double", ((0, 0), "R", head)),
        "JUNCTIONS": points("id:string,elevation:double,demand:double", ((1000, 0), "J", 0, 5)),
        "FLAT_ELEVATION": None,
    }
    return build(pipe or pipes((MAIN, "a", 100, 100)), log, **{**layers, **parameters})


def pressure(result, node="J"):
    assert result["ERRORS"] == 0, rows(result["PROBLEMS"])
    return solved(result["NETWORK"])[1][node] - float(section(result, "JUNCTIONS")[node][0])


def valve(fields, *values):
    return points(f"id:string,{fields}", ((500, 0), "V", *values), name="valves")
