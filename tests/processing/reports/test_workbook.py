import zipfile
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsProcessingException
from running import Log, memory_layer, rows, run
from samples import TOWN, hazen_williams
from two_pipes import assessed
from workbooks import workbook

from gradeline.engine._core.quantities import money
from gradeline.engine._core.reader import Reader, writing_for
from gradeline.processing.reports.workbook.sheets import number_in


def test_numbers_are_numbers_and_headers_carry_units(tmp_path):
    book = workbook(assessed(tmp_path, WORKBOOK=tmp_path / "a.xlsx", UNITS=1, CURRENCY="USD")["WORKBOOK"])
    assert (next(iter(book)), list(book)[-1]) == ("Summary", "Assumptions")
    narrow = book["Pipes by economic friction"][1]
    assert narrow["Length (ft)"] == pytest.approx(3280.84)
    assert narrow["Diameter (in)"] == pytest.approx(250 / 25.4, abs=1e-4)
    assert narrow["Actual gradient J (ft/kft)"] == pytest.approx(hazen_williams(0.1, 0.25), rel=1e-3)
    assert "Friction cost (USD a year)" in narrow
    assert {"Item": "Energy price", "Value": 0.12, "Unit": "USD per kWh"} in book["Assumptions"]
    assert 1.26 in [row.get("Value") for row in book["Summary"]]


@pytest.mark.parametrize("street", ["=1+1", "@SUM(A1)", "007", '<a> & "b"', "a\x0bb"])
def test_users_text_stays_text(tmp_path, street):
    book = workbook(assessed(tmp_path, street, WORKBOOK=tmp_path / "a.xlsx", CURRENCY="=1+1")["WORKBOOK"])
    assert book["Pipes by economic friction"][1]["street"] == street.replace("\x0b", " ")


def test_dates_and_long_ids_of_the_users_survive(tmp_path):
    from qgis.PyQt.QtCore import QDate

    pipe = ("LINESTRING(0 0, 1 1)", "P1", QDate(2000, 1, 1), 12345678901234567)
    pipes = memory_layer("LineString", "id:string,laid:date,asset:long", [pipe])
    book = workbook(run("economicfriction", NETWORK=TOWN, PIPES=pipes, WORKBOOK=tmp_path / "a.xlsx")["WORKBOOK"])
    (row,) = book["Pipes by economic friction"]
    assert (row["laid"], row["asset"]) == (36526, "12345678901234567")  # days since 1900


def test_an_earlier_tools_fields_get_their_units_though_read_from_a_file(tmp_path):
    earlier = run("economicfriction", NETWORK=TOWN, OUTPUT=tmp_path / "a.gpkg")["OUTPUT"]
    made = run("burstforecast", PIPES=earlier, UNITS=1, WORKBOOK=tmp_path / "a.xlsx")
    first = workbook(made["WORKBOOK"])["Burst forecast"][0]
    assert first["Peak velocity (ft/s)"] == pytest.approx(rows(earlier)[0]["v_max_ms"] / 0.3048, rel=1e-4)
    assert "v_max_ms" not in first


def test_a_users_own_field_with_one_of_our_names_is_left_alone(tmp_path):
    pipes = memory_layer("LineString", "id:string,head_m:double", [("LINESTRING(0 0, 1 1)", "P1", 7.0)])
    made = run("economicfriction", NETWORK=TOWN, PIPES=pipes, UNITS=1, WORKBOOK=tmp_path / "a.xlsx")
    assert workbook(made["WORKBOOK"])["Pipes by economic friction"][0]["head_m"] == 7


@given(st.integers(-(10**12), 10**12), st.sampled_from(["", "$", "R$", "EUR", "kr."]))
def test_a_written_sum_is_read_back(cents, currency):
    with writing_for(Reader(currency)):
        assert number_in(money(cents / 100, 2)) == (cents / 100, currency)


@pytest.mark.parametrize("text", ["2006 to 2025", "007", "1,2", "town.inp", "–", "3 of 10", "12:30"])
def test_what_is_no_figure_stays_text(text):
    assert number_in(text) is None


def test_a_refusal_or_a_cancel_leaves_no_file(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"must end in \.xlsx"):
        run("economicfriction", NETWORK=TOWN, WORKBOOK=tmp_path / "a.xls")
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("economicfriction", Log(cancel_at=99), NETWORK=TOWN, WORKBOOK=tmp_path / "a.xlsx")
    assert list(tmp_path.iterdir()) == []


def test_numbers_are_shown_with_their_thousands_and_decimals(tmp_path):
    with zipfile.ZipFile(assessed(tmp_path, WORKBOOK=tmp_path / "a.xlsx")["WORKBOOK"]) as book:
        styles, sheet = (
            ElementTree.fromstring(book.read(f"xl/{part}.xml")) for part in ("styles", "worksheets/sheet2")
        )
    codes = {one.get("numFmtId"): one.get("formatCode") for one in styles.findall(".//{*}numFmt")}
    of_style = [codes.get(one.get("numFmtId")) for one in styles.find("{*}cellXfs")]
    shown = {round(float(cell[0].text), 2): of_style[int(cell.get("s"))] for cell in sheet.findall(".//{*}c[@s]")}
    assert (shown[250], shown[1.26]) == ("#,##0", "#,##0.00")  # a diameter, and J0
