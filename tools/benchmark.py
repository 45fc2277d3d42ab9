"""Measures speed and accuracy, and prints the figures of docs/benchmark.md and docs/methods."""

from __future__ import annotations

import argparse
import importlib
import pkgutil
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
    """A module of `benchmarks` names its parts in `PARTS`, or else has one, its `measure`. The slowest comes last."""
    parts: dict[str, Part] = {}
    for found in pkgutil.iter_modules([str(harness.ROOT / "tools" / "benchmarks")]):
        module = importlib.import_module(f"benchmarks.{found.name}")
        parts.update(getattr(module, "PARTS", {found.name: module.measure} if hasattr(module, "measure") else {}))
    return dict(sorted(parts.items(), key=lambda part: part[0] == "million"))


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
