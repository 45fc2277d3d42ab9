import json
import math

import pytest
from harness import ROOT
from hypothesis import given
from hypothesis import strategies as st

from gradeline.engine import InputError
from gradeline.engine._assets import vocabulary
from gradeline.engine._assets.materials import MATERIALS, material_key, material_label
from gradeline.engine._core.ids import match_ids
from gradeline.engine._core.units import HeadLoss
from gradeline.engine._tables import attributes

MM, INCHES, METRES = attributes.DIAMETER_UNITS
WHERE = "the field “d” of pipes"


@pytest.mark.parametrize(
    ("value", "mm"),
    [
        *[(value, 150) for value in (150, 150.0, " 150 ", "DN150", "dn 150", "Ø150", "⌀ 150 mm", "15 cm", "0,15 m")],
        *[(value, 152.4) for value in ('6"', "6''", "6″", "6”", "6 in", "6 pulg.", "152,4")],
        *[(value, 38.1) for value in ('1½"', '1 1/2"', "1-1/2 in")],
        ('3/4"', 19.05),
        ('5/4"', 31.75),
    ],
)
def test_diameters(value, mm):
    assert attributes.read_diameters([value], MM, WHERE) == ([pytest.approx(mm / 1000)], {})


def test_faults_are_listed_and_blanks_are_not():
    read = attributes.read_diameters([100, None, "", math.nan, 0, -9999, "PE100", "110x6.6", '11/2"', True], MM, WHERE)
    assert all(map(math.isnan, read.values[1:]))
    assert sorted(read.faults) == [4, 5, 6, 7, 8, 9]


def test_a_value_that_names_its_unit_is_not_questioned():
    assert attributes.read_diameters(["DN150", "Ø6"], INCHES, WHERE).values == pytest.approx([0.15, 0.1524])


@pytest.mark.parametrize("written", [MM, INCHES, METRES])
@pytest.mark.parametrize("chosen", [MM, INCHES, METRES])
def test_every_wrong_diameter_unit_is_questioned(written, chosen):
    values = [size / written.factor for size in (0.1, 0.15, 0.3)]
    if written is chosen:
        assert attributes.read_diameters(values, chosen, WHERE).values == pytest.approx([0.1, 0.15, 0.3])
    else:
        with pytest.raises(InputError, match="not plausible"):
            attributes.read_diameters(values, chosen, WHERE)


def test_the_other_values_settle_a_thousands_mark():
    assert attributes.read_numbers(["1.250", "0,5"]).values == [1250, 0.5]
    assert attributes.read_numbers(["1.250", "0.5"]).values == [1.25, 0.5]
    assert list(attributes.read_numbers(["1.250", "7"]).faults) == [0]


def test_roughness_of_another_formula_in_one_pipe_is_a_fault():
    assert list(attributes.read_roughness([130, 120, 0.1], HeadLoss.HAZEN_WILLIAMS, WHERE).faults) == [2]
    read = attributes.read_roughness([0.1, "0,2 mm", 130], HeadLoss.DARCY_WEISBACH, WHERE)
    assert (read.values[:2], list(read.faults)) == (pytest.approx([1e-4, 2e-4]), [2])


@given(st.lists(st.floats(-1e6, 1e6), min_size=2, max_size=8))
def test_series_in_every_form(values):
    texts = list(map(repr, values))
    commas = ";".join(texts).replace(".", ",")
    for form in (values, json.dumps(values), " ".join(texts), ",".join(texts), commas, f"(2:{','.join(texts)})"):
        assert attributes.read_series(form) == values


@pytest.mark.parametrize("value", [None, 1.5, "", "1,5", "1,234.5", "12 L/s"])
def test_not_a_series(value):
    assert attributes.read_series(value) is None


def test_curves():
    points = [(10, 50), (20.5, 40)]
    assert attributes.read_curve("[(10, 50), (20.5, 40)]") == attributes.read_curve([[10, 50], [20.5, 40]]) == points
    for wrong in ("curve 1", "[(10, 50), (20", "[(1,5, 50)]"):
        with pytest.raises(ValueError, match="list of points"):
            attributes.read_curve(wrong)


@pytest.mark.parametrize(
    ("label", "names"),
    [
        ("plastic", ["PVC-U", "PE100", "pead", "Polietileno de alta densidad", "P.V.C."]),
        ("ductile iron", ["DI", "Fundición dúctil", "F.D.", "ductile cast iron"]),
        ("cast iron", ["FUNDICION", "Fundición gris", "cast-iron"]),
        ("galvanised iron", ["Acero galvanizado", "galvanized iron"]),
        ("asbestos cement", ["AC", "Fibrocemento"]),
        ("concrete", ["Hormigón armado"]),
        (None, ["", "3", "unknown", "iron", "PVC / steel"]),
    ],
)
def test_materials(label, names):
    assert {getattr(MATERIALS.get(material_key(name)), "label", None) for name in names} == {label}


def test_the_manual_lists_every_material():
    page = (ROOT / "docs" / "materials.md").read_text(encoding="utf-8")
    for one in MATERIALS.values():
        figures = f"{one.hazen_c:g} | {one.roughness_mm:g} | {one.manning_n:g}"
        assert f"| {material_label(one.key)} | {figures} |" in page
        assert all(material_key(name) == one.key for name in vocabulary.names("materials")[one.key])


def test_ids():
    assert match_ids([12, 12.0, " 12 ", "12.0", "12,00", "012"], ["12"]) == ["12"] * 5 + [None]
    assert match_ids([67, None, math.nan, "", "p1"], ["067", "P1"]) == ["067", None, None, None, None]
    assert match_ids([67, "067"], ["067"]) == [None, "067"]
    assert match_ids([67], ["067", "0067"]) == [None]
    assert match_ids(["1.10", 1.1, "'=A"], ["1.1", "1.10", "=A"]) == ["1.10", "1.1", "=A"]


@given(st.lists(st.text("01. ", min_size=1, max_size=4), unique=True))
def test_an_exact_id_always_wins(names):
    assert match_ids(names[::-1], names) == names[::-1]
