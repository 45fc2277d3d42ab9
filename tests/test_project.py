"""The promises that hold across the whole project."""

import ast
import re

import pytest
from harness import ROOT
from make_reference import PAGE, declared_fields, reference
from note_interface import PROMISED, public_interface, unplaced

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def test_the_public_interface_is_the_one_promised(qgis):
    """tools/note_interface.py adds what is new. Never remove or change a line, except to reword an option."""
    promised = PROMISED.read_text("utf-8").splitlines()
    assert sorted(set(map(unplaced, public_interface()))) == sorted(map(unplaced, promised))


def test_field_names_survive_a_shapefile():
    names = [field.name for fields in declared_fields().values() for field in fields]
    cut = {"save_damage", "from_street", "j_clean_mkm", "discharge_m"}  # which are also read by their first ten letters
    assert [name for name in names if name not in cut and not re.fullmatch(r"[a-z][a-z0-9_]{0,9}", name)] == []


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
        if ast.unparse(node.value) not in ("self", "cls", "super()")
    ]
    assert reads == []


def test_no_assignment_stands_bare_in_square_brackets():
    """Python 3.9 refuses `a[b := c]`, which neither ruff nor `feature_version` notices."""
    files = (path for folder in ("engine", "processing", "plugin") for path in (ROOT / folder).rglob("*.py"))
    assert [path.name for path in files if re.search(r"[\w)\]]\[\w+ :=", path.read_text("utf-8"))] == []
