"""Words, sizes, dates and lengths as utilities keep them."""

import datetime
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from reading_mains import read_mains
from samples import shared

from gradeline.engine import InputError
from gradeline.engine._assets import vocabulary
from gradeline.engine._assets.fields import MainsFields
from gradeline.engine._assets.frames import read_layer
from gradeline.engine._assets.statuses import read_statuses
from gradeline.engine._assets.valves import valve_type
from gradeline.engine._assets.years import read_dates, read_years


def mains(fields=None, **columns):
    rows = [dict(zip(columns, row)) for row in zip(*columns.values())]
    return read_mains([{"length": 10, **row} for row in rows], fields)


@pytest.mark.parametrize(
    ("key", "names"),
    [
        ("cast_iron", ["CAS", "CICL", "Fonte", "Grauguss", "GG", "Ghisa grigia", "Gietijzer", "Ferro fundido"]),
        ("ductile_iron", ["Ductile Iron Concrete Lined", "DIP", "Fonte ductile", "GGG", "Tubo di ghisa sferoidale"]),
        ("ductile_iron", ["DuctileIron", "Duktilguß", "NOD GIJ", "Guss.Guss_duktil", "Ductile Iron", "Ferro dúctil"]),
        ("cast_iron", ["CastIron", "Grauguß", "F°F°", "CI lined with PE"]),
        ("galvanised_iron", ["GALV STL", "Galvanized Iron", "Hierro galvanizado"]),
        ("pvc", ["Poly Vinyl Chloride", "PolyVinylChloride"]),
        ("copper", ["COP", "CU", "Copper", "Cuivre"]),
        ("concrete", ["CPP", "PCCP", "Béton"]),
        ("steel", ["Acier", "Stahl", "Aço", "steel, cement mortar lined"]),
        ("pvc", ["PVCO", "PVC-U", "PVC C900", "plastic PVC"]),
        ("pe", ["HDPE IN CI", "PE100", "PEHD", "Polietilene"]),
        ("asbestos_cement", ["Amiante-ciment", "Cemento amianto", "Asbestzement"]),
        ("", ["UNK", "Unknown", None, " ", "XXX"]),
        ("M7", ["m7"]),
    ],
)
def test_materials(key, names):
    assert mains(material=names).material.tolist() == [key] * len(names)


@pytest.mark.parametrize("table", ["materials", "statuses", "valves"])
def test_no_word_has_two_meanings(table):
    for means, names in vocabulary.names(table).items():
        assert {vocabulary.meaning(table, vocabulary.words_of(name)) for name in names} == {means}


@pytest.mark.parametrize(
    ("field", "value", "status"),
    [
        ("status", "In Service - To Be Retired", "in_service"),
        ("status", "To be abandoned", "in_service"),
        ("status", "Proposed - Approved", "planned"),
        ("status", "no activo", "out_of_service"),
        ("status", "Außer Betrieb", "out_of_service"),
        ("status", "Abandoned, closed", "out_of_service"),
        ("status", "OFF", "closed"),
        ("status", "OutOfService", "out_of_service"),
        ("status", "Shut down", "out_of_service"),
        ("status", "Proposed for abandonment", "in_service"),
        ("status", "To be installed", "planned"),
        ("status", "Partially closed", ""),
        ("position", "C", "closed"),
        ("presentstatus", 0, "closed"),
        ("status", "on hold", ""),
        ("status", 0, ""),
        ("state", 0, ""),
        ("ACTIVEFLAG", 0, "out_of_service"),
        ("abandoned", "N", "in_service"),
        ("NORMALLYOP", 0, "closed"),
        ("operable", False, "stuck"),
    ],
)
def test_statuses(field, value, status):
    assert read_statuses(read_layer([{field: value}]), field).tolist() == [status]


def test_an_unknown_status_is_in_service_until_the_user_says_otherwise():
    read = mains(status=["ACT", "Z", "Z", "ABN", None], state=[1, 1, 1, 1, 2], arc_id="abcde")
    assert read.in_service.tolist() == [True, True, True, False, False]
    assert len(read.layer.warnings) == 1 and "“Z” (2; 20 m)" in read.layer.warnings[0]
    own = MainsFields(vocabulary=[{"value": "z", "means": "abandoned"}])
    assert mains(own, status=["ACT", "Z"]).in_service.tolist() == [True, False]
    with pytest.raises(InputError, match="row 2: “bamboo” is no material"):
        mains(MainsFields(vocabulary=[{"value": "z", "means": "bamboo"}]), status=["Z"])


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("Gate Valve", "isolation"),
        ("ball check", "check"),
        ("PR_REDUC_VALVE", "PRV"),
        ("Air Release", "fitting"),
        ("x", None),
    ],
)
def test_valve_types(text, kind):
    assert valve_type(read_layer([{"type": text}]), "type", text) == kind


@pytest.mark.parametrize(
    ("size", "material", "bore"),
    [
        ("110x6.6", None, 96.8),
        ("Ø 110 × 10,0 mm", "PE", 90),
        ("110/96,8", None, 96.8),
        ("PE 110 SDR 11", None, 90),
        ("PE100 DN110 PN16", None, 90),  # EN 12201: 110 × 10.0
        ("110 PN10", "PE 80", 93.8),  # 110 × 8.1
        ("PVC 160 PN10", None, 147.6),  # EN 1452: 160 × 6.2
        ("OD110", "PE", 97),
        ("DN150 PN16", "DI", 150),
        ('5/4"', None, 31.75),
        ('8" PVC C900 DR18', None, 203.2),
        ('1 1/2" COP', None, 38.1),
        ("4-inch", None, 101.6),
        ('100 (4")', None, 100),
        ("DN/ID 100", "PE", 100),
        ("d110", None, 97),
        ("DN200 PN16", None, 200),
        ('4" 6"', None, math.nan),
        ("53/63", None, 53),
        ("PVC-160 PN10", None, 147.6),
        ("100/125", None, math.nan),
        ("100/150", None, math.nan),
        ("100-150", None, math.nan),
        ("PE100", None, math.nan),
    ],
)
def test_sizes_as_they_are_sold(size, material, bore):
    assert 1000 * mains(diameter=[size], material=[material]).diameter_m[0] == pytest.approx(bore, abs=0.2, nan_ok=True)


def test_a_size_beside_a_material_is_in_the_layers_unit():
    read = mains(MainsFields(diameter_unit="in"), diameter=["8", "24 DI", "DN100 PVC", "1 1/4"])
    assert 1000 * read.diameter_m == pytest.approx([203.2, 609.6, 100, 31.75])


@pytest.mark.parametrize(
    ("columns", "bores"),
    [
        ({"dn": [110, 200, 200], "material": ["PE", "PE", "DI"], "SDR": [11, "SDR 17", None]}, [90, 176.5, 200]),
        ({"dn": [110, 110], "material": ["PE100 PN16", "PE"]}, [90, 110]),
        ({"dn": [160, 150], "material": ["PVC", "PVC"], "pn": [10, 10]}, [147.7, 150]),
        ({"dn": [200], "material": ["PVC"], "pn": [10]}, [200]),
        ({"outer_diameter": [114.3], "material": ["steel"], "wall_thickness": [3.6]}, [107.1]),
        ({"inner_diameter": [110], "material": ["PE"], "sdr": [11]}, [110]),
    ],
)
def test_a_wall_given_in_another_field_is_taken_off(columns, bores):
    assert 1000 * mains(**columns).diameter_m == pytest.approx(bores, abs=0.05)


def test_an_outer_diameter_of_plastic_loses_its_wall():
    read = mains(diameter_external=[110, 118], material=["PE", "DI"])
    assert 1000 * read.diameter_m == pytest.approx([97.06, 118], abs=0.01)
    assert "110 → 97.1" in read.layer.warnings[0]


def test_inches_are_told_by_their_size_and_put_the_lengths_in_doubt():
    read = mains(PIPE_SIZE=[6, 8, 0, -9.99])
    assert read.diameter_m == pytest.approx([0.1524, 0.2032, math.nan, math.nan], nan_ok=True)
    assert read.length_m.tolist() == [10] * 4
    assert all(
        words in " ".join(read.layer.warnings) for words in ("read in inches", "(2): “0”, “-9.99”", "LENGTH_UNIT")
    )
    assert mains(MainsFields(length_unit="miles"), dn=[100]).length_m[0] == pytest.approx(16_093.44)


@pytest.mark.parametrize(
    "value",
    [
        *("1977/01/01 00:00:00+00", "3/4/1977 2:00 PM", "31.12.1977", "1977-06", "12/1977", "4-Mar-77", "3/4/77"),
        *(1977, 1977.0, "1977", " 1,977", "1\xa0977", "ca. 1977", "March 4, 1977", 19770304, "19770304", 28_200),
        *(220_924_800_000, "220924800000", 220_921_200_000, 226_281_600, datetime.date(1977, 3, 4)),
    ],
)
def test_years(value):
    assert read_years([value]).tolist() == [1977]


def test_years_laid_that_cannot_be():
    years = mains(installed=[1900, 9999, 0, None, "?", 2999, "1899-12-30", -315_619_200_000, 1901]).year_laid
    assert years[-2:].tolist() == [1960, 1901] and np.isnan(years[:-2]).all()


@settings(max_examples=40, derandomize=True)
@given(st.dates(datetime.date(1910, 1, 1), datetime.date(2030, 1, 1)))
def test_a_date_is_the_same_in_every_form(date):
    forms = [date.strftime(form) for form in ("%Y-%m-%dT10:00", "%d/%m/%Y", "%d %b %Y", "%Y%m%d")]
    assert read_dates(forms).tolist() == read_dates([date] * 4).tolist()


def test_lengths_are_checked_against_the_drawing():
    geopandas = pytest.importorskip("geopandas")
    lines = geopandas.GeoSeries.from_wkt(
        [f"LINESTRING({680000 + a} 4400000, {680000 + b} 4400000)" for a, b in ((0, 30), (30, 100), (100, 200))]
    )

    def read(crs=25830, fields=None, **columns):
        found = read_mains(geopandas.GeoDataFrame(columns, geometry=lines.copy(), crs=crs), fields)
        return found.length_m.round().tolist(), " ".join(found.layer.warnings)

    assert read(length=[31, None, 0]) == read(Shape_Leng=[1, 2, 3], length_ft=[102, 230, 328]) == ([31, 70, 100], "")
    for columns, words in (({"length": [98, 230, 328]}, "read in feet"), ({"length": [100, 100, 100]}, "(2): #1, #2")):
        lengths, warnings = read(**columns)
        assert lengths == [30, 70, 100] and words in warnings
    assert "used as stated (1; 900 m against 100 m): #3" in read(length=[30, 70, 900])[1]
    for copy in ([30, 70, 100], [33, 77, 110], [98, 230, 328]):  # as it is, in another projection, and in feet
        assert read(Shape_Length=copy) == ([30, 70, 100], "")
    lengths, warnings = read(Shape_Length=[30, 70, 160])
    assert lengths == [30, 70, 100] and "add up to 200 m" in warnings and "“Shape_Length”" in warnings
    assert read(None, MainsFields(length_unit="ft"), id=[1, 2, 3]) == ([9, 21, 30], "")


def test_kitchener_needs_no_field_chosen():
    read = read_mains(shared("utilities/kitchener/mains.csv"))
    assert read.id_field == "WATMAINID" and read.in_service.all()
    counts = dict(zip(*np.unique(read.material, return_counts=True)))
    assert (counts["pvc"], counts["concrete"], counts["copper"], counts["pe"]) == (7662 + 17 + 6 + 624, 205, 11, 53)
    assert read.length_m[0] == pytest.approx(34.2105629728948) and read.year_laid[0] == 1979
