"""Layers as utilities keep them."""

import csv
import json

import numpy as np
import pytest
from building import TOWN_LAYERS, X, Y, build, flows, line, pipes, points, problems, section, solved
from osgeo import gdal, osr
from qgis.core import QgsProcessingException
from running import Log, memory_layer, rows, run
from samples import shared, write_model
from usual_network import LOSS, MAIN, pressure, usual, valve

from gradeline.engine import InputError
from gradeline.engine._analyses.build import BuildSettings, build_network

GPM = 6


@pytest.fixture
def dem(tmp_path):
    """Level, at 50 m."""
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(25830)
    raster = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "dem.tif"), 1, 1, 1, gdal.GDT_Float32)
    raster.SetGeoTransform((X - 500, 2000, 0, Y + 500, 0, -2000))
    raster.SetProjection(crs.ExportToWkt())
    raster.GetRasterBand(1).WriteArray(np.array([[50]]))
    del raster
    return tmp_path / "dem.tif"


@pytest.mark.parametrize(
    ("fields", "values"),
    [
        ("type:string,ELEVATION:double,setting:double", ("PRV", 60, 20)),
        ("VALVETYPE:string,elev_ft:double,setting_bar:double", ("Pressure Reducing Valve", 60 / 0.3048, 1.9613)),
        ("typ:string,Höhe:string,sollwert:string,closed:boolean", ("Druckminderer", "60,0", "196,13 kPa", False)),
        ("type:string,altitude:int,setting:int,NORMALLYOPEN:int", ("PRV", 60, 20, 1)),
        ("epa_type:string,valv_type:string,elevation:int,depth:int,pressure:int", ("VALVE", "PRV", 62, 2, 20)),
    ],
)
def test_a_valve_holds_its_pressure_at_its_own_elevation(fields, values):
    assert pressure(usual(head=150, VALVES=valve(fields, *values))) == pytest.approx(80 - LOSS / 2, abs=0.01)


@pytest.mark.parametrize("ground", [0, 62, 90])
def test_a_valves_own_elevation_counts_beside_a_junctions(ground):
    junctions = points("id:string,elevation:int,demand:int", ((1000, 0), "J", 0, 5), ((500, 0), "K", ground, 0))
    result = usual(head=150, JUNCTIONS=junctions, VALVES=valve("type:string,elevation:int,setting:int", "PRV", 60, 20))
    assert pressure(result) == pytest.approx(80 - LOSS / 2, abs=0.01)


def test_names_that_give_their_unit_are_believed():
    layers = {
        "RESERVOIRS": points("id:string,head_m:double", ((0, 0), "R", 80)),
        "JUNCTIONS": points("id:string,elev_m:double,demand_m3h:double", ((1000, 0), "J", 10, 18)),
    }
    pipe = pipes((MAIN, "a", 100, 100, 1), fields="id:string,diam_mm:double,roughness:double,length_km:double")
    assert pressure(usual(pipe=pipe, FLOW_UNIT=GPM, DIAMETER_UNIT=1, **layers)) == pytest.approx(70 - LOSS, abs=0.01)


@pytest.mark.parametrize(
    ("fields", "values"),
    [
        ("id:string,diameter:int,diameter_internal:int", ("a", 125, 100)),
        ("id:string,diameter:int,diameter_internal:int", ("a", 100, None)),
        ("ID:int,facilityid:string,PIPE_SIZE:int,Shape__Length:double,lifecyclestatus:int", (None, "a", 100, 3281, 8)),
        ("arc_id:string,cat_dnom:string,cat_dint:double,state:int", ("a", "110", 100, 1)),
        ("id:string,material_diameter_internal:int,fk_status:int", ("a", 100, 1301)),
        ("id:string,Nennweite:string,Betriebsstatus:string", ("a", "125x12,5", "in Betrieb")),
    ],
)
def test_the_fields_of_the_published_data_models(fields, values):
    result = usual(log := Log(), pipes((MAIN, *values, 100), fields=f"{fields},roughness:int"))
    assert (pressure(result), flows(result), log.warnings) == (pytest.approx(80 - LOSS, abs=0.01), {"a": 5}, [])


def test_qepanet_adds_its_heights():
    layers = {
        "RESERVOIRS": points("id:string,elev_dem:int,delta_z:int,press_head:int", ((0, 0), "R", 50, 2, 28)),
        "JUNCTIONS": points("id:string,elev_dem:int,delta_z:int,demand:int", ((1000, 0), "J", 11, -1, 5)),
    }
    assert pressure(usual(**layers)) == pytest.approx(70 - LOSS, abs=0.01)


@pytest.mark.parametrize(
    ("fields", "values", "shut"),
    [
        ("closed:boolean", (True,), True),
        ("closed:boolean", (False,), False),
        ("NORMALLYOPEN:int,lifecyclestatus:string", (0, "In Service"), True),
        ("status:string,closed:string", ("Active", "t"), True),
        ("type:string,status:string", ("Gate Valve", "Normally Closed"), True),
        ("type:string,status:string", ("Gate Valve", "Abandoned"), False),
        ("closed:boolean,fk_status:int", (True, 1304), False),
        ("type:string,setting:int,status:string", ("PRV", 10, "Proposed"), False),
        ("type:string,status:string", ("odd", "odd"), False),
    ],
)
@pytest.mark.parametrize("as_line", [False, True])
def test_only_a_closed_valve_in_service_shuts_its_main(fields, values, shut, as_line):
    if as_line:
        pipe = pipes((line((0, 0), (500, 0)), "a", 100, 100), (line((501, 0), (1000, 0)), "b", 100, 100))
        valves = memory_layer("LineString", f"id:string,{fields}", [(line((500, 0), (501, 0)), "V", *values)])
    else:
        pipe, valves = None, valve(fields, *values)
    result = usual(log := Log(), pipe, VALVES=valves)
    assert ("cut off from every source" in log.text) == shut
    if not shut:
        assert pressure(result) == pytest.approx(80 - LOSS, abs=0.02)


@pytest.mark.parametrize("kind", ["CV", "Swing Check Valve", "Clapet anti-retour"])
def test_a_check_valve_stops_the_flow_back(kind):
    sources = points("id:string,head:double", ((0, 0), "R", 80), ((2000, 0), "High", 150))
    layer = pipes((MAIN, "a", 100, 100), (line((2000, 0), (1000, 0)), "b", 100, 100))
    result = usual(pipe=layer, RESERVOIRS=sources, VALVES=valve("type:string", kind))
    assert pressure(result) == pytest.approx(150 - LOSS, abs=0.01)


@pytest.mark.parametrize(
    "status", ["Proposed", "Removed", "ABANDONED", "hors service", "Not In Service", "stillgelegt"]
)
def test_only_pipes_in_service_count(status):
    twin, away = line((0, 0), (500, 99), (1000, 0)), line((0, 500), (9, 500))
    features = [(MAIN, "a", 100, 100, "In-Service"), (twin, "a", 300, 100, status), (away, "c", None, None, status)]
    layer = pipes(*features, fields="id:string,diameter:int,roughness:int,status:string")
    result = usual(log := Log(), layer)
    assert (flows(result), problems(result)) == ({"a": 5}, [])
    assert f"“{status}” (2; 1,028 m)" in log.text
    assessed = rows(run("economicfriction", NETWORK=result["NETWORK"], PIPES=layer)["OUTPUT"])
    assert [row["j_mkm"] for row in assessed] == [pytest.approx(LOSS, abs=0.01), None, None]


def test_a_table_of_valves_with_no_places_is_refused():
    with pytest.raises(QgsProcessingException, match="No feature of layer is on the map"):
        usual(VALVES=memory_layer("None", "closed:int", [(None, 1)]))


def test_a_layer_with_nothing_in_service_is_refused():
    with pytest.raises(QgsProcessingException, match="No pipe is in service, by the field “status”"):
        usual(pipe=pipes((MAIN, "a", 100, "Proposed"), fields="id:string,diameter:int,status:string"))


def test_a_pump_source_or_customer_that_is_gone_does_not_count():
    sources = points("id:string,head:int,status:string", ((0, 0), "R", 80, "Active"), ((300, 0), "Old", 200, "Retired"))
    pumps = points("id:string,status:string", ((500, 0), "U", "Abandoned"))
    customers = points("demand:int,status:string", ((900, 9), 5, "Closed"), ((900, 9), 5, "Inactive"))
    assert pressure(usual(RESERVOIRS=sources, PUMPS=pumps, CUSTOMERS=customers)) == pytest.approx(80 - LOSS, abs=0.01)


def test_unknown_materials_take_one_warning_or_the_users_own_words(tmp_path):
    names = ["UNK", "ZZ", "UNK", None, "CAS"]
    features = [(line((100 * n, 0), (100 * n + 100, 0)), f"p{n}", 100, name) for n, name in enumerate(names)]
    layer = pipes(*features, fields="id:string,PIPESIZE:int,PIPEMAT:string")
    result = build(layer, log := Log(), TOTAL_DEMAND=5)
    assert [row[4] for row in section(result, "PIPES").values()] == ["130"] * 4 + ["135"]
    (warning,) = [text for text in log.warnings if "ductile iron" in text]
    assert "“UNK” (2; 200 m), “ZZ” (1; 100 m), NULL (1; 100 m)" in warning
    (tmp_path / "words.csv").write_text("value;means\nzz;PVC\n*;galvanised iron\n")
    result = build(layer, log := Log(), TOTAL_DEMAND=5, VOCABULARY=tmp_path / "words.csv")
    assert [row[4] for row in section(result, "PIPES").values()] == ["120", "145", "120", "120", "135"]
    assert "ductile iron" not in log.text


def test_an_id_field_that_is_not_unique_is_passed_over():
    features = [(line((100 * n, 0), (100 * n + 100, 0)), n // 2, f"W{n}", 100, 100) for n in range(3)]
    layer = pipes(*features, fields="ID:int,FACILITYID:string,diameter:int,roughness:int")
    result = build(layer, TOTAL_DEMAND=3)
    assert list(flows(result)) == ["W0", "W1", "W2"]
    assert [
        row["pipe_id"] for row in rows(run("economicfriction", NETWORK=result["NETWORK"], PIPES=layer)["OUTPUT"])
    ] == ["W0", "W1", "W2"]
    pieces = build(pipes(*features, fields="ID:int,x:string,diameter:int,roughness:int"))
    assert list(flows(pieces)) == ["0", "0_1", "1"]


@pytest.mark.parametrize("unknown", [0, -9999])
def test_an_elevation_of_zero_gives_way_to_the_dem(dem, unknown):
    junctions = points("id:string,elevation:double,demand:double", ((1000, 0), "J", unknown, 5))
    assert pressure(usual(JUNCTIONS=junctions, DEM=dem)) == pytest.approx(30 - LOSS, abs=0.01)


def test_a_zero_among_high_ground_is_named():
    heights = [((200 * n, 0), f"J{n}", height) for n, height in enumerate((61, 62, 0, 64), 1)]
    usual(log := Log(), JUNCTIONS=points("id:string,elevation:double", *heights))
    assert "Elevations of 0 are used as they are (1): J3." in log.text


@pytest.mark.parametrize("gap", [0, 0.05])
def test_halves_of_a_split_line_share_its_length(gap):
    halves = [(line((0, 0), (300, 0)), "a", 100, 100, 1000), (line((300 + gap, 0), (1000, 0)), "b", 100, 100, 1000)]
    result = usual(log := Log(), pipes(*halves, fields="id:string,diameter:int,roughness:int,length:double"))
    assert pressure(result) == pytest.approx(80 - LOSS, abs=0.01)
    assert any("(2): a, b." in text for text in log.warnings)


@pytest.mark.parametrize("chosen", [None, "length"])
@pytest.mark.parametrize(("length", "unit"), [(3280.84, "feet"), (1, "kilometres"), (0.6214, "miles")])
def test_lengths_are_read_in_the_unit_that_fits_the_map(length, unit, chosen):
    layer = pipes((MAIN, "a", 100, 100, length), fields="id:string,diameter:int,roughness:int,length:double")
    assert pressure(usual(log := Log(), layer, LENGTH_FIELD=chosen)) == pytest.approx(80 - LOSS, abs=0.01)
    assert f"so they are read in {unit}" in log.warnings[0]
    usual(log := Log(), layer, LENGTH_UNIT=1)
    assert f"as if they were in {unit}" in log.warnings[0]


def test_single_lengths_in_feet_are_named():
    features = [(line((100 * n, 0), (100 * n + 100, 0)), f"p{n}", 100, 100, 100 + 228 * (n == 1)) for n in range(3)]
    build(pipes(*features, fields="id:string,diameter:int,roughness:int,length:double"), log := Log(), TOTAL_DEMAND=1)
    assert any("p1" in warning and "feet" in warning for warning in log.warnings)


@pytest.mark.parametrize(
    ("pipe_lines", "device"),
    [
        ([((1000, 0), (0, 0))], None),
        ([((0, 0), (500, 0)), ((1000, 0), (500, 0))], None),
        ([((0, 0), (500, 0)), ((500.2, 0), (1000, 0))], ((500.2, 0), (500, 0))),
    ],
)
def test_a_device_drawn_against_the_flow_is_turned_and_named(pipe_lines, device):
    layer = pipes(*((line(*ends), f"p{n}", 100, 100) for n, ends in enumerate(pipe_lines)))

    def drawn(fields, *values):
        if device is None:
            return valve(fields, *values)
        return memory_layer("LineString", f"id:string,{fields}", [(line(*device), "V", *values)])

    result = usual(pipe=layer, VALVES=drawn("type:string,setting:int", "PRV", 30))
    assert pressure(result) == pytest.approx(30 - LOSS / 2, abs=0.01)
    assert ("direction", "V") in problems(result, "warning")
    result = usual(pipe=layer, PUMPS=drawn("duty_flow:int,duty_head:int", 5, 20))
    assert pressure(result) == pytest.approx(100 - LOSS, abs=0.01)


def test_a_reversed_valve_that_cannot_be_told_from_the_map_is_named_by_the_solution():
    sources = points("id:string,head:double", ((0, 0), "R", 150), ((2000, 0), "Low", 50))
    layer = pipes((line((1000, 0), (0, 0)), "a", 100, 100), (line((2000, 0), (1000, 0)), "b", 100, 100))
    usual(log := Log(), layer, RESERVOIRS=sources, VALVES=valve("type:string,setting:int", "PRV", 60))
    assert any("pass no water" in warning and ": V." in warning for warning in log.warnings)


def test_the_verdict_leads_with_the_share_that_is_left_out():
    layer = pipes((MAIN, "a"), (line((0, 500), (9000, 500)), "b"))
    build(layer, log := Log(), DROP_ISLANDS=True, TOTAL_DEMAND=5)
    assert log.lines[
        log.lines.index("90 % of the length (9.00 km) reaches no source, and is left out.") + 1
    ].startswith("The model is built")


def test_errors_are_grouped_by_cause_with_the_commonest_first():
    values = [("x", 100), (None, 100), (None, 100), (None, 100), ("100", 0.1), ("100", 0.2), *[("100", 100)] * 3]
    features = [(line((n, 0), (n + 1, 0)), f"p{n}", *pair) for n, pair in enumerate(values)]
    build(pipes(*features, fields="id:string,diameter:string,roughness:double"), log := Log())
    assert [text[:9] for text in log.lines if text.startswith("pipes, ")][:3] == ["pipes, p1", "pipes, p4", "pipes, p0"]
    assert (
        "It has no diameter. Fill it in, or give one for all such pipes (DEFAULT_DIAMETER). (More of this kind: 2.)"
        in log.text
    )


def test_cubic_metres_an_hour_read_as_litres_a_second_are_noticed():
    usual(log := Log(), JUNCTIONS=points("id:string,elevation:int,demand:int", ((1000, 0), "J", 1, 18)))
    assert "In m³/h it would be 0.6 m/s" in log.text and "negative pressure" in log.text


@pytest.mark.parametrize(
    "pressure_lines", ["PRESSURE KPA\nPRESSURE EXPONENT 0.5", "Pressure Exponent 0.5\nPressure kPa", "PRESSURE PSI"]
)
def test_an_added_valve_is_written_in_the_models_unit_of_pressure(tmp_path, pressure_lines):
    options = f"UNITS LPS\nHEADLOSS H-W\n{pressure_lines}"
    base = write_model(tmp_path, junctions="A 0 0", coordinates=f"R {X - 900} {Y}\nA {X} {Y}", options=options)
    layers = {
        "JUNCTIONS": points("id:string,elevation:int,demand:int", ((700, 0), "J", 0, 1)),
        "VALVES": valve("type:string,setting:int", "PRV", 30),
    }
    result = run("buildnetwork", PIPES=pipes((line((0, 0), (700, 0)), "a", 100, 100)), BASE_NETWORK=base, **layers)
    assert pressure(result) == pytest.approx(30 - 0.2 * LOSS * 0.2**1.852, abs=0.01)


def test_micropolis_is_built_by_following_the_messages():
    given = {
        "PIPES": shared("utilities/micropolis/watermains_v0.shp"),
        "RESERVOIRS": shared("utilities/micropolis/watertower_v1.shp"),
        "VALVES": shared("utilities/micropolis/valves_v0.shp"),
        "TOTAL_DEMAND": 20,
    }
    for message, cure in (
        ("one head for all of them (SOURCE_HEAD)", {"SOURCE_HEAD": 40}),
        ("so they are read in inches", {"DIAMETER_UNIT": 1}),
        ("If they are feet, choose that unit of length (LENGTH_UNIT)", {"LENGTH_UNIT": 2}),
        ("A tolerance of 1.2 m (TOLERANCE) would join 100 %", {"TOLERANCE": 1.2}),
        ("join sources within 23 m (SOURCE_DISTANCE)", {"SOURCE_DISTANCE": 23}),
    ):
        try:
            assert run("buildnetwork", log := Log(), **given)["ERRORS"] and message in log.text
        except QgsProcessingException as error:
            assert message in str(error)
        given.update(cure)
    result = run("buildnetwork", **given)
    feet = 52_843 + 74.76  # the mains, and from the tower to the nearest
    assert sum(float(row[2]) for row in section(result, "PIPES").values()) == pytest.approx(feet * 0.3048, rel=1e-3)
    assert result["ERRORS"] == 0 and min(solved(result["NETWORK"])[1].values()) > 20


def test_kitcheners_attributes_need_no_field_chosen():
    with shared("utilities/kitchener/mains.csv").open(encoding="utf-8-sig") as file:
        header, *mains = csv.reader(file)
    features = [(line((n, 0), (n + 1, 0)), *row) for n, row in enumerate(mains)]
    layer = pipes(*features, fields=",".join(f"{name}:string" for name in header))
    result = build(layer, log := Log(), DEFAULT_DIAMETER=150)
    assert result["ERRORS"] == 0 and len(section(result, "PIPES")) == len(mains) and "not understood" not in log.text
    unsized = sorted(("diameter", row[1]) for row in mains if row[header.index("PIPE_SIZE")] == "0")
    assert problems(result) == unsized and "no known material" not in log.text


def test_a_diameter_of_zero_is_unknown():
    layer = pipes((MAIN, "a", 0, 100))
    assert problems(usual(log := Log(), layer), "error") == [("diameter", "a")] and "(DEFAULT_DIAMETER)" in log.text
    assert pressure(usual(pipe=layer, DEFAULT_DIAMETER=100)) == pytest.approx(80 - LOSS, abs=0.01)


def test_python_builds_the_same_model_and_hands_it_to_wntr(tmp_path):
    import geopandas

    frames = {
        name.lower(): geopandas.GeoDataFrame.from_features(json.loads(path.read_text(encoding="utf-8")), crs=25830)
        for name, path in TOWN_LAYERS.items()
    }
    frames["junctions"] = frames["junctions"].to_crs(4326)
    built = build_network(**frames, settings=BuildSettings(headloss="D-W"))
    built.write_network(tmp_path / "town.inp")
    in_qgis = run("buildnetwork", HEADLOSS=1, **TOWN_LAYERS)
    for ours, theirs in zip(solved(tmp_path / "town.inp"), solved(in_qgis["NETWORK"])):
        assert ours == pytest.approx(theirs, abs=1e-4)
    assert built.to_wntr().pipe_name_list == list(frames["pipes"]["id"])
    unbuilt = build_network(frames["pipes"], settings=BuildSettings(headloss="D-W"))
    with pytest.raises(InputError, match="has no source"):
        unbuilt.to_wntr()
