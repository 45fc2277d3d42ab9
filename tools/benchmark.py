"""Measures speed and design quality, and prints the tables of docs/benchmark.md."""

from __future__ import annotations

import argparse
import subprocess
import sys
import tempfile
from functools import cache
from pathlib import Path

import harness


def main() -> None:
    harness.start_qgis()
    from benchmarks import build, design, setpoint, speed
    from benchmarks.city import write_city

    parts = {
        "speed": speed.measure,
        "growth": speed.growth,
        "build": build.measure,
        "design": design.measure,
        "setpoint": setpoint.measure,
        "million": speed.million,
    }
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
            rows = "".join(f"| {label} | {figure} |\n" for label, figure in parts[name](city))
            print(f"| {name} | measured |\n| --- | --- |\n{rows}", flush=True)


if __name__ == "__main__":
    main()
