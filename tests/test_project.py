"""The promises that hold across the whole project."""

import ast
import dataclasses
import inspect
import re
from pathlib import Path

import pytest
from harness import ROOT
from make_reference import PAGE, declared_fields, reference

from gradeline import engine

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def public_interface():
    from qgis.core import QgsApplication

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


def unplaced(line):
    """Only we make results, so the order of their members is no promise."""
    return re.sub(r"^(python \w+Result) \d+", r"\1", line)


def test_the_public_interface_is_the_one_promised(qgis):
    """Add lines for what is new. Never remove or change one, except to reword an option."""
    promised = Path(__file__).with_name("public_interface.txt").read_text("utf-8").splitlines()
    assert sorted(set(map(unplaced, public_interface()))) == sorted(map(unplaced, promised))


def test_field_names_survive_a_shapefile():
    names = [field.name for fields in declared_fields().values() for field in fields]
    assert [name for name in names if not re.fullmatch(r"[a-z][a-z0-9_]{0,9}", name)] == []


def test_the_reference_is_current(qgis):
    assert PAGE.read_text("utf-8") == reference(), "run tools/make_reference.py"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#:]+)(?:#[^)]*)?\)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.parametrize(
    ("folder", "forbidden"),
    [
        ("engine", "qgis|PyQt.|processing|plugin"),
        ("processing", r"PyQt.|plugin|qgis\.gui|matplotlib\.pyplot"),
        ("plugin", "PyQt."),
    ],
)
def test_each_part_imports_only_what_it_may(folder, forbidden):
    imported = set()
    for path in (ROOT / folder).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"), feature_version=(3, 9))):
            if isinstance(node, ast.Import):
                imported.update(alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                imported.add(node.module or "")
    assert [name for name in imported if re.match(rf"({forbidden})\b", name)] == []


def test_processing_reads_no_private_member_of_a_result():
    reads = [
        f"{path.name}: {node.attr}"
        for path in (ROOT / "processing").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Attribute) and re.match(r"_(?!_|replace|asdict|fields)", node.attr)
        if not (isinstance(node.value, ast.Name) and node.value.id in ("self", "cls"))
    ]
    assert reads == []
