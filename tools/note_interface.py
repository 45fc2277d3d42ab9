"""Add to tests/public_interface.txt the public names that it lacks. No line is ever removed."""

from __future__ import annotations

import dataclasses
import inspect
import re
from collections.abc import Iterator

import harness
from make_reference import declared_fields

PROMISED = harness.ROOT / "tests" / "public_interface.txt"


def public_interface() -> Iterator[str]:
    from qgis.core import QgsApplication

    from gradeline import engine

    for algorithm in QgsApplication.processingRegistry().providerById("gradeline").algorithms():
        for one in algorithm.parameterDefinitions():
            yield f"{algorithm.name()} takes {one.name()} {one.type()}"
            for place, option in enumerate(one.options() if one.type() == "enum" else ()):
                yield f"{algorithm.name()} option {one.name()} {place} {option}"
        yield from (f"{algorithm.name()} gives {one.name()}" for one in algorithm.outputDefinitions())
    yield from (f"field {one.name} {one.kind.__name__}" for fields in declared_fields().values() for one in fields)
    for name in engine.__all__:
        value = getattr(engine, name)
        has_members = inspect.isfunction(value) or dataclasses.is_dataclass(value)
        members = inspect.signature(value).parameters if has_members else ()
        yield f"python {name}"
        public = ((place, one) for place, one in enumerate(members) if not one.startswith("_") and one != "workings")
        yield from (f"python {name} {place} {one}" for place, one in public)


def unplaced(line: str) -> str:
    """Only we make results, so the order of their members is no promise."""
    return re.sub(r"^(python \w+Result) \d+", r"\1", line)


def main() -> None:
    harness.start_qgis()
    promised = PROMISED.read_text("utf-8").splitlines()
    known = set(map(unplaced, promised))
    new = [line for line in dict.fromkeys(public_interface()) if unplaced(line) not in known]
    PROMISED.write_text("\n".join([*promised, *new]) + "\n", "utf-8")
    print("\n".join(new))


if __name__ == "__main__":
    main()
