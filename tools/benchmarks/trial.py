"""One timed run in a process of its own, so that its peak memory is its own: trial.py NAME MODEL [LIBRARY]"""

from __future__ import annotations

import ctypes
import json
import os
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, Callable

import harness


def epanet(model: str, library: str) -> dict[str, float]:
    """EPANET with nothing of ours: open, step, and read flows and heads, in bulk where it can."""
    api, project, links, nodes, step = (
        ctypes.CDLL(library),
        ctypes.c_void_p(),
        ctypes.c_int(),
        ctypes.c_int(),
        ctypes.c_long(1),
    )
    ref, value = ctypes.byref, ctypes.c_double()
    start = time.perf_counter()
    api.EN_createproject(ref(project))
    if api.EN_open(project, os.fsencode(model), os.fsencode(os.devnull), b""):
        raise SystemExit(f"EPANET cannot open {model}")
    api.EN_getcount(project, 0, ref(nodes))
    api.EN_getcount(project, 2, ref(links))
    values = (ctypes.c_double * max(nodes.value, links.value))()
    api.EN_openH(project)
    api.EN_initH(project, 0)
    while step.value:
        api.EN_runH(project, ref(step))
        for getter, code, count in (("EN_getlinkvalue", 8, links.value), ("EN_getnodevalue", 10, nodes.value)):
            if hasattr(api, getter + "s"):
                getattr(api, getter + "s")(project, code, values)
            else:
                one, into = getattr(api, getter), ref(value)
                for index in range(1, count + 1):
                    one(project, index, code, into)
        api.EN_nextH(project, ref(step))
    api.EN_closeH(project)
    api.EN_deleteproject(project)
    return {"seconds": time.perf_counter() - start}


def wntr(model: str, library: str) -> dict[str, float]:
    import wntr

    start = time.perf_counter()
    network = wntr.network.WaterNetworkModel(model)
    with tempfile.TemporaryDirectory() as folder:
        wntr.sim.EpanetSimulator(network).run_sim(file_prefix=str(Path(folder, "run")))
    wntr.network.to_gis(network)
    return {"seconds": time.perf_counter() - start}


def _run(algorithm: str, library: str, **parameters: Any) -> tuple[Any, dict[str, float]]:
    """The first run after QGIS starts, so importing NumPy and the engine is included."""
    harness.start_qgis()
    import processing
    from qgis.core import QgsSettings

    QgsSettings().setValue("Processing/Configuration/GRADELINE_EPANET_LIBRARY", library)
    start = time.perf_counter()
    layer = processing.run(f"gradeline:{algorithm}", {"CRS": "EPSG:25830", **parameters})["OUTPUT"]
    return layer, {"seconds": time.perf_counter() - start}


def friction(model: str, library: str) -> dict[str, float]:
    return _run("economicfriction", library, NETWORK=model)[1]


def renewal(model: str, library: str) -> dict[str, float]:
    return _run("renewal", library, NETWORK=model, BUDGET=1_000_000)[1]


def drawing(model: str, library: str) -> dict[str, float]:
    layer = _run("economicfriction", library, NETWORK=model)[0]
    district = layer.extent()
    district.scale(2000 / district.width())
    seconds = {}
    for name, extent in (("warm-up", district), ("seconds", None), ("district", district)):
        start = time.perf_counter()
        harness.render([layer], extent=extent)
        seconds[name] = time.perf_counter() - start
    return seconds


def loading(model: str, library: str) -> dict[str, float]:
    harness.start_processing()
    start = time.perf_counter()
    harness.start_qgis()
    return {"seconds": time.perf_counter() - start}


TRIALS: dict[str, Callable[[str, str], dict[str, float]]] = {
    trial.__name__: trial for trial in (epanet, wntr, friction, renewal, drawing, loading)
}

if __name__ == "__main__":
    figures = TRIALS[sys.argv[1]](*sys.argv[2:])
    peak_kb = next(line for line in Path("/proc/self/status").read_text().splitlines() if "VmHWM" in line).split()[1]
    print(json.dumps({**figures, "megabytes": int(peak_kb) / 1024}), flush=True)
