"""A synthetic city of any size: a street grid in EPSG:25830, with a trunk main every tenth street."""

from __future__ import annotations

import math
import random
from pathlib import Path

from make_example import DAY

_BLOCK_M = 80
_LOOP_SHARE = 0.11  # of the minor avenues' blocks that have a pipe, which makes 1.2 pipes a junction


def write_city(pipes: int, path: Path, stations: int = 4) -> None:
    """About that many pipes, fed by reservoirs on a ring, with one day of hourly demand."""
    rng, side = random.Random(pipes), round(math.sqrt(pipes / 1.2))
    trunk_mm = max(150, 50 * round(side / 30))
    junctions, places = [], []
    links: list[str] = []
    for row in range(side):
        for column in range(side):
            ground = 25 + 7 * math.sin(row / 19) * math.cos(column / 13)
            junctions.append(f"N{row}_{column} {ground:.2f} {rng.uniform(0.01, 0.05):.4f} day")
            places.append(f"N{row}_{column} {440_000 + column * _BLOCK_M} {4_470_000 + row * _BLOCK_M}")
            east = [(row, column + 1, row % 10 == 0)] if column + 1 < side else []
            has_avenue = row + 1 < side and (column % 10 == 0 or rng.random() < _LOOP_SHARE)
            for to_row, to_column, is_trunk in east + [(row + 1, column, column % 10 == 0)] * has_avenue:
                size = f"{trunk_mm if is_trunk else rng.choice((50, 65, 80, 100))} {rng.choice((0.02, 0.1, 0.6, 1.5))}"
                links.append(f"L{len(links)} N{row}_{column} N{to_row}_{to_column} {_BLOCK_M} {size}")
    for station in range(stations):
        angle = 1 + 2 * math.pi * station / stations
        row, column = (10 * int(side * (0.5 + 0.35 * turn(angle)) / 10) for turn in (math.sin, math.cos))
        links.append(f"Feed{station} R{station} N{row}_{column} 50 {2 * trunk_mm + 100} 0.1")
        places.append(f"R{station} {440_030 + column * _BLOCK_M} {4_470_040 + row * _BLOCK_M}")
    sections = {
        "JUNCTIONS": junctions,
        "RESERVOIRS": [f"R{station} 110" for station in range(stations)],
        "PIPES": links,
        "PATTERNS": [" ".join(["day", *map(str, DAY)])],
        "TIMES": ["Duration 24:00"],
        "OPTIONS": ["Units LPS", "Headloss D-W"],
        "COORDINATES": places,
        "END": [],
    }
    path.write_text("".join(f"[{name}]\n" + "\n".join(lines) + "\n" for name, lines in sections.items()), "ascii")
