"""One algorithm, timed in a process of its own: one_run.py ALGORITHM PARAMETERS_AS_JSON

It is the first run after QGIS starts, so importing NumPy and the engine is included.
"""

from __future__ import annotations

import json
import sys
import time
from pathlib import Path

import harness


def main(algorithm: str, parameters: str) -> None:
    harness.start_qgis()
    import processing

    start = time.perf_counter()
    results = processing.run(f"gradeline:{algorithm}", json.loads(parameters))
    seconds = time.perf_counter() - start
    peak_kb = next(line for line in Path("/proc/self/status").read_text().splitlines() if "VmHWM" in line).split()[1]
    plain = {name: value for name, value in results.items() if isinstance(value, (int, float, str))}
    print(json.dumps({"seconds": seconds, "megabytes": int(peak_kb) / 1024, "results": plain}), flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
