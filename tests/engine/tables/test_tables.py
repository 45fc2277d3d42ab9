import datetime
from dataclasses import replace

import pandas
import pytest
from hypothesis import given
from hypothesis import strategies as st
from samples import TOWN_FILES

from gradeline.engine import InputError, read_catalogue, read_stations, read_tariff
from gradeline.engine._tables import cells
from gradeline.engine._tables.columns import read_columns
from gradeline.engine._tables.grid import read_grid
from gradeline.engine._tables.records import Column, read_records, unread_headings

NIGHT_AND_DAY = [(0, 8, 0.09), (8, 22, 0.2), (22, 24, 0.09)]
SIZES = [(100, 54.5), (300, 1250)]


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    path = tmp_path_factory.mktemp("tables") / "table.csv"

    def save(text, encoding="utf-8"):
        path.write_bytes(text if isinstance(text, bytes) else text.encode(encoding))
        return path

    return save


def bands(source):
    return [(band.start_s / 3600, band.end_s / 3600, round(band.price, 9)) for band in read_tariff(source).bands]


def sizes(source):
    return [(round(size.diameter_mm, 6), round(size.price, 6)) for size in read_catalogue(source).sizes]


@pytest.mark.parametrize(
    "text",
    [
        "from_hour,to_hour,price\n22,8,0.09\n8,22,0.2",
        "Tarifa 2025, sin IVA;;\n;;\nDesde;Hasta;Precio (€/kWh)\n\n08:00;22:00;0,20 €\n22:00;08:00;0,090\n",
        "sep=;\r\nStart time;End time;Rate (c/kWh)\r\n10 pm;8 a.m.;9\r\n8 AM;10:00 PM;20\r\n",
        "FromHour\tToHour\tPrice per MWh\n0\t7:59\t$90\n8h\t21:59:59\t$200\n22h00\t24:00\t$90",
        'note,price,to,from\n"a, b","0,09",8,22\n,"0,2",22,8\n# checked\nSource: the last bill\n',
        "from,to,price\nh,h,EUR/MWh\n22,8,90\nfrom,to,price\n8,22,200\nTotal,,290",
    ],
)
def test_tariffs_as_typed(saved, text):
    assert bands(saved(text)) == NIGHT_AND_DAY


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-le"])
@pytest.mark.parametrize(
    "text",
    [
        "Diámetro;Precio (€/m)\n300;1.250,00 €\n100;54,5 €",
        'Diameter (mm),Price\nDN100,£54.50\nØ300,"£1,250"',
        "Diameter (m);Cost per km\n0,1;54 500\n0,3;1'250'000",
        "Name,Diameter (mm),Inner diameter (mm),Price,Installed price\na,110,100,9,54.5\nb,315,300,99,1250",
        "name,diameter,price\n,cm,€/m\na,10,54.5\nb,30,1250\nb again,30,1250\nTotal,70,2554.5",
    ],
)
def test_catalogues_as_typed(saved, text, encoding):
    assert sizes(saved(text, encoding)) == SIZES


def test_catalogue_in_inches_and_feet(saved):
    text = 'Diameter (in),Price ($/ft),Pressure (psi)\nØ4,30.48,145\n"6""",60.96,145\nDN200,91.44,145'
    assert sizes(saved(text)) == [(101.6, 100), (152.4, 200), (200, 300)]
    assert read_catalogue(saved(text)).sizes[0].pressure_bar == pytest.approx(10, rel=1e-3)


def test_seasons_and_efficiency(saved):
    tariff = read_tariff(saved("desde;hasta;precio;meses;rendimiento\n0;24;0,2;jun a sep;70 %\n0;0;0,1;10-5;"))
    assert [(sorted(band.months), band.efficiency) for band in tariff.bands] == [
        ([6, 7, 8, 9], pytest.approx(0.7)),
        ([1, 2, 3, 4, 5, 10, 11, 12], None),
    ]


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ("0,8,1\n9,24,2", "no price from 8:00 to 9:00 (see row 2, 3)"),
        ("0,9,1\n\n8,24,2", "rows 2, 4 overlap from 8:00"),
        ("0,24,1\n10,12,2", "rows 2, 3 overlap from 10:00"),
        ("0,24,1,1-11", "month 12: no row"),
        ("0,24,1,9-Jun", "made a date of it"),
        ("0,24,1,summer", "not a list of months"),
        ("0,25,1", "row 2: “25” under “to_hour”"),
        ("0,7.30,1\n7.30,24,2", "with a colon"),
        ("0.9167,0.3333,1\n0.3333,0.9167,2", "fractions of a day"),
        ("0,24,", "row 2: “price” is empty"),
        ("0,24,-1", "at least 0"),
        ("0,24,#DIV/0!", "not a number"),
        ("0,24,3 per therm", "is not one of"),
        ("0,24,1,,0.75", "at least 0.02"),
        ("0,24,0,1,75,9", "decimal comma"),
        ("", "a header but no rows"),
    ],
)
def test_tariffs_refused(saved, rows, words):
    with pytest.raises(InputError, match=r"table\.csv") as caught:
        read_tariff(saved("from_hour,to_hour,price,months,efficiency (%)\n" + rows))
    assert words in str(caught.value)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("diameter,price\n100,5\n200,9\n100,6", "row 4: the size 100 mm is also in row 2"),
        ("diameter;price\n100;50\n900;1.250", "thousands or decimals"),
        ("diameter,price\n4,5\n6,9\n12,20", "too small to be in mm"),
        ("diameter,price\n0.1,5", "at least 3"),
        ("diameter,price,price\n100,5,6", "Keep only one"),
        ("outer diameter,price\n110,5", "lacks these columns: diameter_mm"),
        ("diameter,price (per 6 m)\n100,5", "is not one of"),
        ("diameter,price,roughness\n100,5,130", "at most 20"),
        ("", "lacks these columns"),
    ],
)
def test_catalogues_refused(saved, text, words):
    with pytest.raises(InputError, match=r"table\.csv") as caught:
        read_catalogue(saved(text))
    assert words in str(caught.value)


def test_one_size_in_two_materials(saved):
    catalogue = read_catalogue(saved("diameter,price,material\n100,5,PE\n100,6,Fundición"))
    assert [size.price for size in catalogue.of_material("FUNDICION").sizes] == [6]
    assert catalogue.of_material("steel") is None


def test_a_station_may_be_named_like_a_total(saved):
    assert [row.source_id for row in read_stations(saved("source,max\nSuma,5\n067,9")).rows] == ["Suma", "067"]


def test_python_sources(tmp_path):
    frame = pandas.read_csv(TOWN_FILES / "catalogue.csv").assign(manning_n=float("nan"))
    expected = read_catalogue(TOWN_FILES / "catalogue.csv").sizes
    assert read_catalogue(frame).sizes == read_catalogue(frame.to_dict("records")).sizes == expected
    for wrong in (5, {"diameter_mm": [100]}, tmp_path / "absent.csv", tmp_path / "absent.xlsx", tmp_path):
        with pytest.raises(InputError):
            read_catalogue(wrong)


@pytest.mark.parametrize(
    ("cell", "hour"),
    [("12 am", 0), ("12 pm", 12), ("7,5", 7.5), (7.25, 7.25), (datetime.time(7, 30), 7.5), ("1899/12/31", 0)],
)
def test_hours(cell, hour):
    assert cells.hour(cell, None) == hour


@pytest.mark.parametrize("cell", ["1.2.3", "1,23,45.5", "12 34", "(5)", "3-4", "1/2", ">5", "1e999", "nan", True])
def test_not_numbers(cell):
    with pytest.raises(ValueError, match="not a number"):
        cells.quantity(cell, ".")


@given(
    st.integers(-(10**11), 10**11),
    st.sampled_from([",.", ".,", " ,", "\xa0,", "\u202f.", "'."]),
    st.sampled_from(["{}", "{} €", "$ {}", " {} EUR/m"]),
    st.sampled_from([".", ",", None]),
)
def test_money_reads_alike_in_every_locale(cents, marks, form, assumed):
    text = f"{cents / 100:,.2f}".translate(str.maketrans(",.", marks))
    assert cells.quantity(form.format(text), assumed)[0] == cents / 100


@given(st.data(), st.lists(st.integers(0, 95), min_size=2, max_size=8, unique=True), st.sampled_from(",;\t"))
def test_a_tariff_in_any_order_prices_each_quarter_hour(saved, data, quarters, delimiter):
    edges = sorted(4 * 15 + 15 * quarter for quarter in quarters)
    spans = data.draw(st.permutations(list(zip(edges, [*edges[1:], edges[0] + 1440]))))
    lines = [delimiter.join([*(f"{m // 60 % 24}:{m % 60:02}" for m in span), str(span[0])]) for span in spans]
    if all(edge % 1440 <= 60 for edge in edges):
        return  # as fractions of a day would look
    header = delimiter.join(["from", "to", "price"])
    found = bands(saved("\n".join([header, *lines])))
    for start, end in spans:
        for minute in range(start, end, 15):
            assert [price for a, b, price in found if a <= minute % 1440 / 60 < b] == [start]
    for broken in (lines[1:], [*lines, lines[0]]):
        with pytest.raises(InputError, match=r"gap|overlap|fractions"):
            read_tariff(saved("\n".join([header, *broken])))


@given(st.permutations(range(12)), st.permutations(range(8)))
def test_order_of_rows_and_columns_does_not_matter(saved, rows, columns):
    frame = pandas.read_csv(TOWN_FILES / "catalogue.csv").iloc[list(rows), list(columns)]
    found = read_catalogue(saved(frame.to_csv(index=False, sep=";", decimal=",")))
    assert replace(found, name="catalogue.csv") == read_catalogue(TOWN_FILES / "catalogue.csv")


@given(st.lists(st.lists(st.text('0123456789.,:-/ "%€ehm#²٣\n', max_size=6), max_size=5), max_size=4), st.binary())
def test_rubbish_is_read_or_refused_but_never_crashes(saved, rows, noise):
    body = "\n".join(map(";".join, rows))
    for content in (f"from;to;price;months\n{body}", f"diameter;price;name\n{body}", noise):
        for read in (read_tariff, read_catalogue):
            try:
                read(saved(content))
            except InputError as error:
                assert "table.csv" in str(error)


@pytest.mark.parametrize("price", ["Rp 1.500.000", '"Rs. 15,00,000"', '"₹15,00,000.00"', "1 500 000 Kč"])
def test_prices_as_other_countries_write_them(saved, price):
    assert sizes(saved(f"diameter_mm,price\n100,{price}")) == [(100, 1_500_000)]


def test_totals_among_and_under_the_mains_are_passed_over(saved):
    rows = ["id,material,length", "a,CI,100", "Total Road,CI,50", "Sub-total,,150", "b,PE,30", "Total PE,,30", "c,AC,5"]
    assert read_columns(saved("\n".join([*rows, ",TOTAL,185"])))["id"] == ["a", "Total Road", "b", "c"]


def test_a_total_with_no_id_is_passed_over_and_other_headings_are_named(saved):
    grid = read_grid(saved("case,node,flow,remark,blank\npeak,J1,5,new,\npeak,Total,2,,\nTotal,,7,,"))
    columns = [Column("case", kind="text"), Column("node", kind="text", required=True), Column("flow")]
    assert [record.values["node"] for record in read_records(grid, columns)] == ["J1", "Total"]
    assert unread_headings(grid, columns) == ["remark"]
