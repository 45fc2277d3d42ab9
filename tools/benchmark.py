"""Measures speed and accuracy, and prints the figures of docs/benchmark.md and docs/methods."""

from __future__ import annotations

import argparse
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any, Callable

import harness

Part = Callable[[Any], Iterable[tuple[str, str]]]


def all_parts() -> dict[str, Part]:
    from benchmarks import build, bursts, chain, consequence, design, programme, renewal, reports, setpoint, speed

    return {
        "speed": speed.measure,
        "growth": speed.growth,
        "build": build.measure,
        "bursts": bursts.measure,
        "consequence": consequence.measure,
        "renewal": renewal.measure,
        "replay": renewal.against_replay,
        "programme": programme.measure,
        "chain": chain.measure,
        "reports": reports.measure,
        "design": design.measure,
        "setpoint": setpoint.measure,
        "million": chain.million,
    }


def main() -> None:
    harness.start_qgis()
    from benchmarks.city import write_city

    parts = all_parts()
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(parts)}; by default, all")
    parser.add_argument("--maker", help="another city generator, run as: MAKER PIPES OUT.inp STATIONS")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(parts):
        parser.error(f"no such part: {', '.join(unknown)}")

    with tempfile.TemporaryDirectory() as folder:

        @cache
        def city(pipes: int, stations: int = 4) -> Path:
            path = Path(folder, f"city-{pipes}-{stations}.inp")
            if arguments.maker:
                subprocess.run([sys.executable, arguments.maker, str(pipes), str(path), str(stations)], check=True)
            else:
                write_city(pipes, path, stations)
            return path

        for name in arguments.parts or parts:
            print(f"\n| {name} | measured |\n| --- | --- |")
            for label, figure in parts[name](city):
                print(f"| {label} | {figure} |", flush=True)


if __name__ == "__main__":
    main()
