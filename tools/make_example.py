"""Writes example/: an invented town, as an EPANET model and as GIS layers. All synthetic, and the same every time."""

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
#: The tank's levels in metres at which each station starts and stops.
SWITCHING = {"West": (4.3, 4.9), "East": (3.0, 4.2)}
TANK = {"id": "Hill", "elevation": 703, "level": 3.5, "min_level": 0.5, "max_level": 5, "diameter": 24}
RIVERSIDE_SETTING_M = 52
# material: the first and last year in which it was laid, and its bursts per km in 2025
ERAS = {"cast iron": (1924, 1956, 0.7), "asbestos cement": (1958, 1979, 0.17), "ductile iron": (1982, 1998, 0.04)}
ERAS["PE"] = (1996, 2014, 0.03)
RECORD, RISE_A_YEAR = range(2006, 2026), 0.02
ROAD_WORKS = {"Bakers Street": 2029, "Church Lane": 2028, "Market Street": 2030, "Olive Street": 2027}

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


def hill_and_riverside(layers: dict[str, list[Feature]]) -> list[Feature]:
    """Add a tank above the town, and a low district behind a pressure-reducing valve. Return their pipes."""
    named = {at: values["id"] for values, at in layers["junctions"]}
    pipes: list[Feature] = []

    def node(name: str, corner: Point, elevation: float, demand: float = 0.0) -> None:
        named[position(*corner)] = name
        layers["junctions"].append(({"id": name, "elevation": elevation, "demand": demand}, position(*corner)))

    def pipe(start: Point, end: Point, street: str, material: str, diameter: int) -> None:
        points = [position(*start), position((start[0] + end[0]) / 2, (start[1] + end[1]) / 2), position(*end)]
        values: dict[str, Any] = {
            "id": f"P{len(layers['pipes']) + len(pipes) + 1}",
            "street": street,
            "material": material,
        }
        values.update(diameter=diameter, roughness=ROUGHNESS_MM[material], bursts=0.02)
        pipes.append(({**values, "ends": (named[points[0]], named[points[-1]])}, points))

    named[position(9.8, 9.5)] = str(TANK["id"])
    layers["tanks"] = [(TANK, position(9.8, 9.5))]
    pipe((9, 4), (9.8, 9.5), "Hill rising main", "ductile iron", 300)
    node("ValveIn", (7, -1), 650)
    pipe((7, 0), (7, -1), "Castle Lane", "ductile iron", 150)
    node("ValveOut", (7, -1), 650)
    valve = {"id": "RiversidePRV", "type": "PRV", "setting": RIVERSIDE_SETTING_M, "diameter": 150}
    layers["control_valves"] = [({**valve, "ends": ("ValveIn", "ValveOut")}, position(7, -1))]
    for row, street in ((-2, "Ferry Street"), (-3, "Wharf Street")):
        for column in range(5, 10):
            node(f"R{len(layers['junctions'])}", (column, row), 648 + 2 * row + 0.5 * abs(column - 7), 0.9)
            if column > 5:
                pipe((column - 1, row), (column, row), street, "asbestos cement", 100)
    for column in (5, 7, 9):
        pipe((column, -2), (column, -3), f"{LANES[column]} Lane", "PE", 100)
    pipe((7, -1), (7, -2), "Castle Lane", "ductile iron", 150)
    return pipes


def surroundings(pipes: list[Feature]) -> dict[str, list[Feature]]:
    """The roads, three wards, and a railway that the main to Riverside crosses."""
    roads: list[Feature] = [
        ({"name": values["street"], "class": "main" if values["street"] == "High Street" else "local"}, points)
        for values, points in pipes
        if not values["street"].endswith("rising main")
    ]
    outlines = {"Westgate": (-4, 6.5, -0.5, 11), "Eastfield": (6.5, 18, -0.5, 11), "Riverside": (-4, 18, -4, -0.5)}
    wards: list[Feature] = []
    for name, (west, east, south, north) in outlines.items():
        columns = [west + step / 2 for step in range(round(2 * (east - west)) + 1)]
        rows = [south + step / 2 for step in range(1, round(2 * (north - south)))]
        ring = [*((c, south) for c in columns), *((east, r) for r in rows), *((c, north) for c in columns[::-1])]
        ring += [*((west, r) for r in rows[::-1]), (west, south)]
        wards.append(({"ward": name}, [[position(*corner) for corner in ring]]))
    railway: list[Feature] = [({"name": "Valley line"}, [position(column, -0.5) for column in range(-2, 17)])]
    return {"roads": roads, "wards": wards, "railway": railway}


def beside(points: list[Point], share: float, offset_m: float = 0.0) -> Point:
    """The place that far along a pipe of two stretches, and that far to its left."""
    (x, y), (x2, y2) = points[:2] if share < 0.5 else points[1:]
    along, across = 2 * share % 1, offset_m / math.hypot(x2 - x, y2 - y)
    return x + along * (x2 - x) - across * (y2 - y), y + along * (y2 - y) + across * (x2 - x)


def burst_log(pipes: list[Feature]) -> list[Feature]:
    """Also gives each pipe its year. Some streets are much worse than their like, and some winters are hard."""
    rng = random.Random(2025)
    winters = {year: rng.lognormvariate(0, 0.15) for year in RECORD}
    runs: dict[tuple[str, str], tuple[int, float]] = {}
    log = []
    for values, points in pipes:
        first, last, per_km = ERAS[values["material"]]
        run = (rng.randint(first, last), rng.gammavariate(1.5, 1 / 1.5))
        values["installed"], weakness = runs.setdefault((values["street"], values["material"]), run)
        rate = per_km * length(points) / 1000 * weakness * rng.gammavariate(4, 1 / 4)
        for year in range(max(RECORD[0], values["installed"] + 1), RECORD[-1] + 1):
            mean = rate * winters[year] * math.exp(RISE_A_YEAR * (year - RECORD[-1]))
            time = rng.expovariate(mean)
            while time < 1:
                date = f"{year}-{1 + int(12 * time):02}-{rng.randint(1, 28):02}"
                log.append((date, values["street"], beside(points, rng.uniform(0.08, 0.92), rng.gauss(0, 2))))
                time += rng.expovariate(mean)
    # As in any log: one that is far from every main, and one on a pipe that has since been replaced.
    newest, points = max(pipes, key=lambda pipe: pipe[0]["installed"])
    log += [("2016-02-09", "", position(7.5, 9)), ("2007-01-23", newest["street"], beside(points, 0.4, 1))]
    return [
        ({"id": f"B{n}", "date": date, "street": street}, at) for n, (date, street, at) in enumerate(sorted(log), 1)
    ]


def street_furniture(pipes: list[Feature]) -> dict[str, list[Feature]]:
    """Valves, hydrants and customers. A few valves cannot be shut."""
    rng = random.Random(2026)
    valves: list[Feature] = []
    hydrants: list[Feature] = []
    customers: list[Feature] = []
    for values, points in pipes:
        is_rising = values["street"].endswith("rising main")
        for share in (0.04, 0.96):
            if is_rising or rng.random() < 0.55:
                status = "stuck" if not is_rising and rng.random() < 0.03 else "open"
                valves.append(({"id": f"V{len(valves) + 1}", "type": "gate", "status": status}, beside(points, share)))
        if is_rising:
            continue
        if values["diameter"] >= 100 and rng.random() < 0.3:
            hydrants.append(({"id": f"H{len(hydrants) + 1}"}, beside(points, 0.1, 3)))
        most = 40 if values["material"] == "cast iron" else 18
        for share, side in ((0.25, 1), (0.5, -1), (0.75, 1)):
            customer = {"id": f"C{len(customers) + 1}", "name": "", "households": rng.randint(4, most), "critical": 0}
            customers.append((customer, beside(points, share, 14 * side)))
    for name, corner in (("Hospital", (7.5, 5)), ("School", (9.5, 6)), ("Care home", (4, 2.5))):
        nearest = min(customers, key=lambda customer: math.dist(customer[1], position(*corner)))
        nearest[0].update(name=name, households=1, critical=1)
    return {"valves": valves, "hydrants": hydrants, "customers": customers}


def road_works(pipes: list[Feature]) -> list[Feature]:
    """The middle blocks of the streets that are to be resurfaced."""
    works: list[Feature] = []
    for street, year in ROAD_WORKS.items():
        blocks = [points for values, points in pipes if values["street"] == street]
        middle = blocks[max(0, len(blocks) // 2 - 2) :][:4]
        works += [({"street": street, "year": year, "work": "resurfacing"}, points) for points in middle]
    return works


def extension() -> dict[str, list[Feature]]:
    """A planned estate north of the town, whose pipes have no size yet."""
    corners = {"E1": (7, 9), "E2": (8, 9), "E3": (8, 10), "E4": (7, 10)}
    route = [(7, 8), *corners.values(), corners["E1"]]
    pipes: list[Feature] = [
        ({"id": f"N{n}"}, [position(*start), position(*end)]) for n, (start, end) in enumerate(zip(route, route[1:]), 1)
    ]
    demands: list[Feature] = [
        ({"id": name, "elevation": round(662 + 0.5 * c + 0.9 * r, 1), "demand": 0.8}, position(c, r))
        for name, (c, r) in corners.items()
    ]
    return {"extension": pipes, "extension_demands": demands}


def model(layers: dict[str, list[Feature]]) -> str:
    lines = ["[TITLE]", "Gradeline's example town. It is invented.", "", "[JUNCTIONS]", ";id elevation demand pattern"]
    lines += [f"{v['id']} {v['elevation']} {v['demand']} day" for v, _ in layers["junctions"]]
    lines += ["", "[RESERVOIRS]", *(f"{v['id']} {v['head']}" for v, _ in layers["reservoirs"])]
    lines += ["", "[TANKS]", " ".join(map(str, [*TANK.values(), 0]))]
    lines += ["", "[PIPES]", ";id from to length diameter roughness"]
    lines += [
        f"{v['id']} {' '.join(v['ends'])} {length(xy)} {v['diameter']} {v['roughness']}" for v, xy in layers["pipes"]
    ]
    lines += ["", "[PUMPS]", *(f"{name}Pump {name} {name}Outlet HEAD {name}" for name in STATIONS)]
    for v, _ in layers["control_valves"]:
        lines += ["", "[VALVES]", f"{v['id']} {' '.join(v['ends'])} {v['diameter']} {v['type']} {v['setting']}"]
    lines += ["", "[CONTROLS]"]
    for name, (start, stop) in SWITCHING.items():
        lines += [
            f"LINK {name}Pump {does} IF NODE Hill {level}"
            for does, level in (("OPEN", f"BELOW {start}"), ("CLOSED", f"ABOVE {stop}"))
        ]
    lines += ["", "[CURVES]", *(f"{name} {station[3][0]} {station[3][1]}" for name, station in STATIONS.items())]
    lines += ["", "[PATTERNS]", *("day " + " ".join(map(str, DAY[hour : hour + 12])) for hour in (0, 12))]
    lines += ["", "[TIMES]", "Duration 24:00", "Hydraulic Timestep 1:00", "", "[OPTIONS]", "Units LPS", "Headloss D-W"]
    lines += ["", "[COORDINATES]", ";gradeline:crs=EPSG:25830"]
    lines += [
        f"{v['id']} {x:.1f} {y:.1f}" for v, (x, y) in layers["junctions"] + layers["reservoirs"] + layers["tanks"]
    ]
    lines += ["", "[VERTICES]", *(f"{v['id']} {xy[1][0]:.1f} {xy[1][1]:.1f}" for v, xy in layers["pipes"])]
    return "\n".join([*lines, "", "[END]", ""])


def to_decimetres(coordinates: Any) -> Any:
    return [to_decimetres(one) if isinstance(one, (list, tuple)) else round(one, 1) for one in coordinates]


def geojson(name: str, features: list[Feature]) -> str:
    def one(values: dict[str, Any], xy: Any) -> str:
        kind = "Point" if isinstance(xy, tuple) else "LineString" if isinstance(xy[0], tuple) else "Polygon"
        geometry = {"type": kind, "coordinates": to_decimetres(xy)}
        properties = {key: value for key, value in values.items() if key != "ends"}
        return json.dumps({"type": "Feature", "properties": properties, "geometry": geometry}, separators=(",", ":"))

    crs = '{"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG::25830"}}'
    about = '"description":"Synthetic data of an invented town."'
    rows = ",\n".join(one(*feature) for feature in features)
    return f'{{"type":"FeatureCollection","name":"{name}",{about},"crs":{crs},"features":[\n{rows}\n]}}\n'


def main() -> None:
    layers = town()
    pipes = layers["pipes"]
    pipes += hill_and_riverside(layers)
    (FOLDER / "town.inp").write_text(model(layers), "ascii")
    layers.update(bursts=burst_log(pipes), road_works=road_works(pipes), **street_furniture(pipes))
    layers.update(**extension(), **surroundings(pipes))
    layers["junctions"] = [one for one in layers["junctions"] if one[0]["id"] != "ValveOut"]  # a valve is one point
    layers["valves"] += [({**values, "status": "active"}, at) for values, at in layers.pop("control_valves")]
    for name, features in layers.items():
        (FOLDER / f"{name}.geojson").write_text(geojson(name, features), "ascii")


if __name__ == "__main__":
    main()
