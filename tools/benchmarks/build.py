"""How the time of `buildnetwork` grows with the number of pipes."""

from __future__ import annotations

import json
import tempfile
import time
from pathlib import Path
from typing import Any, Callable

#: Pipes and runs. Both sizes are timed for about as long, or the small one could fall in a quiet spell.
_RUNS = {10_000: 20, 100_000: 2}


def measure(city: Callable[[int], Path]) -> list[tuple[str, str]]:
    small, large = seconds = [_mean_time(city(pipes), runs) for pipes, runs in _RUNS.items()]
    rows = [(f"`buildnetwork`, {pipes:,} pipes from GeoPackages", f"{s:.1f} s") for pipes, s in zip(_RUNS, seconds)]
    return [*rows, ("`buildnetwork`, time for ten times the pipes (target: at most 15)", f"× {large / small:.1f}")]


def _mean_time(model: Path, runs: int) -> float:
    import processing

    with tempfile.TemporaryDirectory(prefix="gradeline-") as folder:
        parameters = {**_layers(model, Path(folder)), "HEADLOSS": 1, "NETWORK": str(Path(folder, "built.inp"))}
        times = []
        for _ in range(runs):
            start = time.perf_counter()
            errors = processing.run("gradeline:buildnetwork", parameters)["ERRORS"]
            times.append(time.perf_counter() - start)
            if errors:
                raise RuntimeError(f"{model} was not built")
    return sum(times) / runs


def _layers(model: Path, folder: Path) -> dict[str, str]:
    """The model as a utility would hold it: no pipe names its nodes, and every tenth misses one by 3 cm."""
    from osgeo import gdal

    from gradeline.engine._epanet.source import read_document

    document = read_document(model)
    xy = {name: (float(x), float(y)) for name, x, y in (row.tokens for row in document.rows("COORDINATES"))}

    def feature(section: str, order: int, row: list[str]) -> dict[str, Any]:
        if section == "PIPES":
            (x, y), end = xy[row[1]], xy[row[2]]
            geometry: dict[str, Any] = {"type": "LineString", "coordinates": [(x + 0.03 * (order % 10 == 0), y), end]}
            values = dict(zip(("diameter", "roughness"), map(float, row[4:6])))
        else:
            geometry = {"type": "Point", "coordinates": xy[row[0]]}
            values = dict(zip(("elevation", "demand") if section == "JUNCTIONS" else ("head",), map(float, row[1:3])))
        return {"type": "Feature", "properties": {"id": row[0], **values}, "geometry": geometry}

    layers = {}
    for section in ("PIPES", "JUNCTIONS", "RESERVOIRS"):
        features = [feature(section, order, row.tokens) for order, row in enumerate(document.rows(section))]
        text, layers[section] = folder / f"{section}.geojson", str(folder / f"{section}.gpkg")
        text.write_text(json.dumps({"type": "FeatureCollection", "features": features}), encoding="utf-8")
        gdal.VectorTranslate(layers[section], str(text), dstSRS="EPSG:25830", reproject=False)
    return layers
