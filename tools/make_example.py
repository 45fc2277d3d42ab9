"""Writes example/: an invented town, as an EPANET model and as GIS layers. The same every time."""

from __future__ import annotations

import json
import math
import random
from pathlib import Path
from typing import Any

FOLDER = Path(__file__).resolve().parent.parent / "example"
COLUMNS, ROWS, BLOCK_M = 15, 9, 170
ORIGIN = (560_000, 4_345_000)  # EPSG:25830, on the plain of La Mancha
DAY = [0.45, 0.4, 0.35, 0.35, 0.4, 0.6, 1.05, 1.5, 1.6, 1.35, 1.2, 1.2]
DAY += [1.25, 1.35, 1.25, 1.05, 1.0, 1.1, 1.25, 1.4, 1.4, 1.1, 0.8, 0.6]
ROUGHNESS_MM = {"cast iron": 1.5, "asbestos cement": 0.3, "ductile iron": 0.1, "PE": 0.02}
STREETS = ("Vineyard", "Orchard", "Mill", "Bakers", "High", "Market", "School", "Olive", "Threshing")
LANES = ["West", "Well", "Dove", "Saffron", "Almond", "Potters", "Church", "Castle", "Fountain", "Weavers"]
LANES += ["Bridge", "Garden", "Fair", "Station", "East"]
# name: the street corner fed, the direction of the station from it, the water level, and the pump's duty (L/s, m)
STATIONS = {"West": ((0, 4), (-520, -260), 652, (60, 64)), "East": ((14, 4), (430, 330), 660, (50, 55))}

Point = tuple[float, float]
Feature = tuple[dict[str, Any], Any]


def position(column: float, row: float) -> Point:
    """A street grid, bent as if it followed a river."""
    x, y = column * BLOCK_M, row * BLOCK_M
    return round(ORIGIN[0] + x + 70 * math.sin(y / 420), 1), round(ORIGIN[1] + y + 110 * math.sin(x / 520) + x / 9, 1)


def length(points: list[Point]) -> float:
    return round(sum(map(math.dist, points, points[1:])), 1)


def town() -> dict[str, list[Feature]]:
    rng = random.Random(2018)
    corners = [(c, r) for r in range(ROWS) for c in range(COLUMNS) if ((c - 7) / 7.6) ** 2 + ((r - 4) / 4.7) ** 2 <= 1]
    names = {corner: f"J{number}" for number, corner in enumerate(corners, 1)}
    layers: dict[str, list[Feature]] = {"junctions": [], "pipes": [], "reservoirs": [], "pumps": []}

    def junction(name: str, at: Point, elevation: float, demand: float) -> None:
        layers["junctions"].append(({"id": name, "elevation": round(elevation, 1), "demand": round(demand, 2)}, at))

    def pipe(ends: tuple[str, str], points: list[Point], street: str, material: str, diameter: int) -> None:
        leaky = {"cast iron": 2.2, "asbestos cement": 0.8}.get(material, 0.05)
        values = {"id": f"P{len(layers['pipes']) + 1}", "street": street, "material": material, "diameter": diameter}
        values["roughness"] = ROUGHNESS_MM[material]
        values["bursts"] = round(leaky * length(points) / 1000 * rng.uniform(0.3, 1.9), 2)
        layers["pipes"].append(({**values, "ends": ends}, points))

    for (c, r), name in names.items():
        centre = math.exp(-(((c - 6.5) / 4) ** 2) - ((r - 4) / 3) ** 2)
        junction(
            name, position(c, r), 662 + 0.5 * c + 0.9 * r + 6 * centre, (0.3 + 0.95 * centre) * rng.uniform(0.6, 1.4)
        )
        for c2, r2 in ((c + 1, r), (c, r + 1)):
            is_main, is_ring = r == r2 == 4, c == c2 and c in (3, 11)
            if (c2, r2) not in names or (r == r2 and r != 4 and (3 * c + 5 * r) % 7 < 2):
                continue
            old = "cast iron" if centre > 0.5 else "asbestos cement" if centre > 0.16 else "PE"
            if is_main:  # the old town's stretch of the main is too narrow
                material, diameter = ("cast iron", 150) if 2 <= c <= 8 else ("ductile iron", 300 if c < 2 else 250)
            else:
                material, diameter = ("ductile iron", 150) if is_ring else (old, 80 if old == "cast iron" else 100)
            points = [position(c + (c2 - c) * t, r + (r2 - r) * t) for t in (0, 0.5, 1)]
            street = f"{STREETS[r]} Street" if r == r2 else f"{LANES[c]} Lane"
            pipe((name, names[c2, r2]), points, street, material, diameter)
    for name, (corner, (dx, dy), level, duty) in STATIONS.items():
        x, y = position(*corner)
        outlet, well = (x + dx, y + dy), (x + dx * 1.08, y + dy * 1.08)
        junction(f"{name}Outlet", outlet, level + 4, 0)
        material, diameter = ("cast iron", 200) if name == "West" else ("ductile iron", 300)
        bend = (x + dx * 0.45, y + dy * 0.15)
        pipe((f"{name}Outlet", names[corner]), [outlet, bend, (x, y)], f"{name} rising main", material, diameter)
        layers["reservoirs"].append(({"id": name, "head": level}, well))
        values = {"id": f"{name}Pump", "pump_curve": str([duty]), "ends": (name, f"{name}Outlet")}
        layers["pumps"].append((values, [well, outlet]))
    return layers


def model(layers: dict[str, list[Feature]]) -> str:
    lines = ["[TITLE]", "Gradeline's example town. It is invented.", "", "[JUNCTIONS]", ";id elevation demand pattern"]
    lines += [f"{v['id']} {v['elevation']} {v['demand']} day" for v, _ in layers["junctions"]]
    lines += ["", "[RESERVOIRS]", *(f"{v['id']} {v['head']}" for v, _ in layers["reservoirs"])]
    lines += ["", "[PIPES]", ";id from to length diameter roughness"]
    lines += [
        f"{v['id']} {' '.join(v['ends'])} {length(xy)} {v['diameter']} {v['roughness']}" for v, xy in layers["pipes"]
    ]
    lines += ["", "[PUMPS]", *(f"{name}Pump {name} {name}Outlet HEAD {name}" for name in STATIONS)]
    lines += ["", "[CURVES]", *(f"{name} {station[3][0]} {station[3][1]}" for name, station in STATIONS.items())]
    lines += ["", "[PATTERNS]", *("day " + " ".join(map(str, DAY[hour : hour + 12])) for hour in (0, 12))]
    lines += ["", "[TIMES]", "Duration 24:00", "Hydraulic Timestep 1:00", "", "[OPTIONS]", "Units LPS", "Headloss D-W"]
    lines += ["", "[COORDINATES]", ";gradeline:crs=EPSG:25830"]
    lines += [f"{v['id']} {x:.1f} {y:.1f}" for v, (x, y) in layers["junctions"] + layers["reservoirs"]]
    lines += ["", "[VERTICES]", *(f"{v['id']} {xy[1][0]:.1f} {xy[1][1]:.1f}" for v, xy in layers["pipes"])]
    return "\n".join([*lines, "", "[END]", ""])


def geojson(name: str, features: list[Feature]) -> str:
    def one(values: dict[str, Any], xy: Any) -> str:
        is_line = isinstance(xy, list)
        rounded = [[round(value, 1) for value in point] for point in (xy if is_line else [xy])]
        geometry = {"type": "LineString" if is_line else "Point", "coordinates": rounded if is_line else rounded[0]}
        properties = {key: value for key, value in values.items() if key != "ends"}
        return json.dumps({"type": "Feature", "properties": properties, "geometry": geometry}, separators=(",", ":"))

    crs = '{"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG::25830"}}'
    rows = ",\n".join(one(*feature) for feature in features)
    return f'{{"type":"FeatureCollection","name":"{name}","crs":{crs},"features":[\n{rows}\n]}}\n'


def main() -> None:
    layers = town()
    (FOLDER / "town.inp").write_text(model(layers), "ascii")
    for name, features in layers.items():
        (FOLDER / f"{name}.geojson").write_text(geojson(name, features), "ascii")


if __name__ == "__main__":
    main()
