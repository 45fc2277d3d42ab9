"""A synthetic utility of any size, and the time that one algorithm takes on it beside EPANET's day.

A utility is a folder: city.inp; utility.gpkg, with the layers mains, bursts, valves, customers and sources; and
truth.csv, with each pipe's true bursts a year in 2028. To measure another maker's, set GRADELINE_UTILITY_MAKER to a
script that is run as `MAKER PIPES FOLDER`, or GRADELINE_UTILITIES to a folder that holds u10000/, u100000/ and so on.
"""

from __future__ import annotations

import atexit
import json
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from .city import write_city
from .speed import described, trial

#: Material: the last year in which it was laid, and its bursts per km and year at 100 mm and 40 years old.
_ERAS = {"cast iron": (1958, 0.16), "asbestos cement": (1978, 0.11), "ductile iron": (1994, 0.05), "PVC": (2100, 0.03)}
_RECORD, _TRUTH_YEAR, RISE_A_YEAR = np.arange(2004, 2026), 2028, 0.025
_DISTRICT_M = 560


class Utility(NamedTuple):
    folder: Path

    @property
    def model(self) -> Path:
        return self.folder / "city.inp"

    def layer(self, name: str) -> str:
        """As an algorithm's parameter."""
        return f"{self.folder / 'utility.gpkg'}|layername={name}"


class Timing(NamedTuple):
    seconds: float
    megabytes: float
    epanet_seconds: float
    results: dict[str, Any]  # the algorithm's numbers and texts

    def __str__(self) -> str:
        return described({"seconds": self.seconds, "megabytes": self.megabytes}, {"seconds": self.epanet_seconds})


@cache
def utility(pipes: int) -> Utility:
    """Made once, and kept until the process ends."""
    ready = Path(os.environ.get("GRADELINE_UTILITIES", ""), f"u{pipes}")
    if "GRADELINE_UTILITIES" in os.environ and ready.is_dir():
        return Utility(ready)
    folder = Path(_scratch(), f"u{pipes}")
    if maker := os.environ.get("GRADELINE_UTILITY_MAKER"):
        subprocess.run([sys.executable, maker, str(pipes), str(folder)], check=True)
    else:
        write_utility(pipes, folder)
    return Utility(folder)


@cache
def _scratch() -> str:
    folder = tempfile.mkdtemp(prefix="gradeline-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return folder


def timed(algorithm: str, parameters: dict[str, Any], model: Path, repeats: int = 3) -> Timing:
    """File to styled layer, each run in a process of its own and in turns with EPANET alone. The medians."""
    job = json.dumps({"OUTPUT": "TEMPORARY_OUTPUT", **parameters}, default=str)
    command = [sys.executable, "-P", str(Path(__file__).with_name("one_run.py")), algorithm, job]
    cached = {**os.environ, "PYTHONDONTWRITEBYTECODE": ""}
    alone, runs = [], []
    for _ in range(repeats):
        alone.append(trial("epanet", model, repeats=1)["seconds"] if repeats > 1 else _alone_once(model))
        runs.append(json.loads(subprocess.check_output(command, text=True, env=cached).splitlines()[-1]))
    run = sorted(runs, key=lambda run: run["seconds"])[repeats // 2]
    return Timing(run["seconds"], run["megabytes"], sorted(alone)[repeats // 2], run["results"])


@cache
def _alone_once(model: Path) -> float:
    return trial("epanet", model, repeats=1)["seconds"]


def write_utility(pipes: int, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    write_city(pipes, folder / "city.inp")
    blocks = (block.split("]\n") for block in (folder / "city.inp").read_text().split("[")[1:])
    sections = {name: [line.split() for line in text.splitlines()] for name, text in blocks}
    xy = {node: (float(x), float(y)) for node, x, y in sections["COORDINATES"]}
    ids, starts, ends, *numbers = zip(*sections["PIPES"])
    length_m, diameter_mm, roughness_mm = np.array(numbers, float)
    start, end = np.array([xy[node] for node in starts]), np.array([xy[node] for node in ends])
    step, rng, count = end - start, np.random.default_rng(pipes), len(ids)
    left = step[:, ::-1] * (-1, 1) / np.hypot(*step.T)[:, None]

    def beside(rows: Any, share: Any, offset_m: Any) -> list[str]:
        at = start[rows] + np.reshape(share, (-1, 1)) * step[rows] + np.reshape(offset_m, (-1, 1)) * left[rows]
        return [f"POINT({x:.2f} {y:.2f})" for x, y in at]

    district = np.unique(start // _DISTRICT_M @ (1, 1e5), return_inverse=True)[1]
    laid = rng.integers(1915, 2010, district.max() + 1)[district] + rng.integers(0, 8, count)
    last_years, per_km = np.array(list(_ERAS.values())).T
    era = np.searchsorted(last_years, laid)
    rate = per_km[era] * length_m / 1000 * (diameter_mm / 100) ** -0.7 * rng.gamma(1.2, 1 / 1.2, count)
    age = _RECORD - laid[:, None]
    counts = rng.poisson(rate[:, None] * np.exp(RISE_A_YEAR * (age - 40)) * (age > 0))
    burst, year = (np.repeat(index, counts[counts > 0]) for index in np.nonzero(counts))
    truth = rate * np.exp(RISE_A_YEAR * (_TRUTH_YEAR - laid - 40))
    (folder / "truth.csv").write_text("pipe_id,bursts_year\n" + "".join(f"{i},{t:.6g}\n" for i, t in zip(ids, truth)))

    is_feed = np.char.startswith(ids, "Feed")
    valve, far_end = np.nonzero((rng.random((count, 2)) < 0.35) | is_feed[:, None])
    served = np.flatnonzero(~is_feed)
    streets = [
        name if feed else f"Street {a[1]:.0f}" if a[1] == b[1] else f"Avenue {a[0]:.0f}"
        for name, feed, a, b in zip(ids, is_feed, start, end)
    ]
    layers: dict[str, tuple[list[str], dict[str, Any]]] = {
        "mains": (
            [f"LINESTRING({a[0]} {a[1]},{b[0]} {b[1]})" for a, b in zip(start, end)],
            {
                "id": ids,
                "street": streets,
                "material": np.array(list(_ERAS))[era],
                "diameter": diameter_mm,
                "installed": laid,
                "roughness": roughness_mm,
            },
        ),
        "bursts": (
            beside(burst, rng.uniform(0.1, 0.9, len(burst)), rng.normal(0, 2.5, len(burst))),
            {"date": (_RECORD[year].astype(str).astype("M8[D]") + rng.integers(0, 365, len(burst))).astype(str)},
        ),
        "valves": (beside(valve, 0.04 + 0.92 * far_end, 0), {"id": [f"V{n}" for n in range(len(valve))]}),
        "customers": (
            beside(served, rng.uniform(0.3, 0.7, len(served)), 12),
            {"households": rng.integers(1, 15, len(served)), "critical": rng.binomial(1, 0.004, len(served))},
        ),
        "sources": (
            [f"POINT({xy[node][0]} {xy[node][1]})" for node, _ in sections["RESERVOIRS"]],
            {"id": [node for node, _ in sections["RESERVOIRS"]], "head": [float(h) for _, h in sections["RESERVOIRS"]]},
        ),
    }
    _write_package(folder / "utility.gpkg", layers.items())


def _write_package(path: Path, layers: Iterable[tuple[str, tuple[Sequence[str], dict[str, Any]]]]) -> None:
    from osgeo import ogr, osr

    crs = osr.SpatialReference()
    crs.ImportFromEPSG(25830)
    path.unlink(missing_ok=True)
    package = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    package.StartTransaction()
    for name, (shapes, columns) in layers:
        layer = package.CreateLayer(name, crs, ogr.wkbLineString if name == "mains" else ogr.wkbPoint)
        arrays = [np.asarray(column) for column in columns.values()]
        for field, array in zip(columns, arrays):
            layer.CreateField(
                ogr.FieldDefn(field, {"i": ogr.OFTInteger, "f": ogr.OFTReal, "U": ogr.OFTString}[array.dtype.kind])
            )
        for shape, *values in zip(shapes, *(array.tolist() for array in arrays)):
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetGeometry(ogr.CreateGeometryFromWkt(shape))
            for index, value in enumerate(values):
                feature.SetField(index, value)
            layer.CreateFeature(feature)
    package.CommitTransaction()
