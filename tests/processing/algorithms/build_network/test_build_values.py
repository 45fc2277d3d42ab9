"""Attributes, units, geometry types and CRSs."""

import math
from pathlib import Path

import numpy as np
import pytest
from building import DARCY_WEISBACH, TOWN_LAYERS, X, Y, build, flows, line, pipes, points, problems, section, solved
from osgeo import gdal, osr
from qgis.core import QgsCoordinateTransform, QgsProcessingException, QgsProject
from running import Log, memory_layer, run
from samples import hazen_williams

from gradeline.engine import use_library
from gradeline.engine._epanet.source import read_document

MAIN = line((0, 0), (1000, 0))
TWO = (MAIN, "a"), (line((1000, 0), (4000, 0)), "b")


def numbers(result, name, column):
    return {key: float(row[column]) for key, row in section(result, name).items()}


def test_text_sizes_and_materials_are_read():
    features = [(MAIN, 1.0, "DN150", "PVC-U"), (TWO[1][0], 2.0, '6"', "Fundición dúctil")]
    log = Log()
    result = build(pipes(*features, fields="ID:double,Diámetro:string,Material:string"), log)
    assert numbers(result, "PIPES", 3) == {"1": 150, "2": 152.4}
    assert numbers(result, "PIPES", 4) == {"1": 145, "2": 130}
    assert "“Diámetro”" in log.text
    assert any("material" in warning for warning in log.warnings)


@pytest.mark.parametrize(("diameter", "mm"), [(0.15, 150), (6, 152.4)])
def test_diameters_that_cannot_be_millimetres_are_read_in_the_unit_that_fits(diameter, mm):
    assert numbers(build(pipes((MAIN, "a", diameter, 130)), log := Log()), "PIPES", 3) == {"a": mm}
    assert any("DIAMETER_UNIT" in warning for warning in log.warnings)


def test_an_implausible_roughness_is_questioned():
    with pytest.raises(QgsProcessingException, match="HEADLOSS"):
        build(pipes((MAIN, "a", 150, 0.1)))


@pytest.mark.parametrize(
    ("parameters", "cure"),
    [
        ({"PIPES": lambda: pipes()}, "no features"),
        ({"PIPES": lambda: pipes((MAIN, "a", 90_000), fields="id:string,size:double")}, "DIAMETER_FIELD"),
        ({"PATTERN": "1 2 3"}, "24 hourly"),
        ({"DEMAND_FIELD": "demand"}, "needs its layer"),
        ({"TOLERANCE": 0}, "at least"),
    ],
)
def test_a_wrong_choice_is_explained(parameters, cure):
    others = {name: value for name, value in parameters.items() if name != "PIPES"}
    with pytest.raises(QgsProcessingException, match=cure):
        build(parameters["PIPES"]() if "PIPES" in parameters else pipes(*TWO), **others)


@pytest.mark.parametrize("total", [0.002, 20_000])
def test_an_implausible_demand_is_questioned(total):
    log = Log()
    build(pipes(*TWO), log, TOTAL_DEMAND=total)
    assert any("FLOW_UNIT" in warning for warning in log.warnings)


def test_a_length_field_that_disagrees_with_the_map_is_used_and_named():
    layer = pipes((MAIN, "a", 150, 130, 2500), fields="id:string,diameter:double,roughness:double,length:double")
    assert numbers(build(layer, log := Log()), "PIPES", 2) == {"a": 2500} and "2.50 times" in log.warnings[0]
    assert numbers(build(layer, MEASURE_LENGTHS=True), "PIPES", 2) == pytest.approx({"a": 1000}, rel=1e-4)


def test_us_units_give_the_same_physics():
    metric = build(pipes((MAIN, "a", 152.4, 0.3048)), HEADLOSS=DARCY_WEISBACH, TOTAL_DEMAND=6.30902)
    source = points("id:string,head:double", ((0, 0), "R", 100 / 0.3048))
    units = {"FLOW_UNIT": 6, "DIAMETER_UNIT": 1, "HEADLOSS": DARCY_WEISBACH}
    us = build(pipes((MAIN, "a", 6, 1)), RESERVOIRS=source, TOTAL_DEMAND=100, **units)
    assert solved(us["NETWORK"])[1] == pytest.approx(solved(metric["NETWORK"])[1], abs=1e-4)


def test_closed_pipes_and_check_valves():
    bent = [line((0, 0), (500, y), (1000, 0)) for y in (100, 200)]
    features = [(MAIN, "a", "En servicio"), (bent[0], "b", "closed"), (line((1000, 0), (9, -99), (0, 0)), "c", "CV")]
    fields = "id:string,status:string,diameter:double,roughness:double"
    layer = pipes(*((*feature, 150, 130) for feature in features), fields=fields)
    assert flows(build(layer, TOTAL_DEMAND=9)) == {"a": 9, "b": 0, "c": 0}
    odd = pipes((MAIN, "a", "good", 150, 130), fields=fields)
    assert flows(build(odd, log := Log(), TOTAL_DEMAND=9)) == {"a": 9}
    assert "“good” (1; 1,000 m)" in " ".join(log.warnings)
    assert problems(build(odd, log := Log(), IGNORE_STATUS=True)) == []
    assert "good" not in log.text


def test_a_total_is_spread_by_length_and_follows_the_pattern():
    result = build(pipes(*TWO), TOTAL_DEMAND=8, PATTERN=" ".join(["0,5"] * 12 + ["1,5"] * 12))
    assert flows(result) == pytest.approx({"a": 4, "b": 1.5}, abs=0.002)
    assert section(result, "TIMES")["Duration"] == ["24:00"]


def test_elevations_come_from_the_field_then_z_then_the_dem_then_neighbours(tmp_path):
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(25830)
    dem = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "dem.tif"), 6, 1, 1, gdal.GDT_Float32)
    dem.SetGeoTransform((X - 50, 100, 0, Y + 50, 0, -100))
    dem.SetProjection(crs.ExportToWkt())
    dem.GetRasterBand(1).SetNoDataValue(-1)
    dem.GetRasterBand(1).WriteArray(np.array([[9, 9, 9, 30, -1, 50]]))
    del dem
    heights = (0, 19, 20, 0, 0, 0)
    features = [(line((100 * n, 0, heights[n]), (100 * n + 100, 0, heights[n + 1])), f"p{n}") for n in range(5)]
    junctions = points("id:string,cota:string", ((100, 0), "A", "10,5"))
    result = build(pipes(*features, kind="LineStringZ"), JUNCTIONS=junctions, DEM=tmp_path / "dem.tif")
    assert list(numbers(result, "JUNCTIONS", 0).values()) == [10.5, 20, 30, 40, 50]
    assert [kind for kind, _ in problems(result)] == ["elevation"]


def test_a_bare_pipe_layer_is_built_and_every_analysis_says_what_was_assumed(tmp_path):
    bare = pipes((MAIN, "a", 300), fields="id:string,diameter:double")
    result = build(bare, FLAT_ELEVATION=None, TOTAL_DEMAND=100)
    assert problems(result, "warning") == [("elevation", None), ("roughness", None)]
    log = Log()
    assert run("economicfriction", log, NETWORK=result["NETWORK"])["J_MEAN"] == pytest.approx(
        hazen_williams(0.1, 0.3), rel=1e-3
    )
    run("renewal", log, NETWORK=result["NETWORK"])
    assert log.text.count("built without elevations") == log.text.count("built without roughness") == 2

    document = read_document(Path(result["NETWORK"])).edited("JUNCTIONS", lambda row: [row[0], 12, *row[2:]])
    (tmp_path / "surveyed.inp").write_bytes(document.to_bytes())
    run("renewal", log := Log(), NETWORK=tmp_path / "surveyed.inp")
    assert "built without elevations" not in log.text


def test_no_elevation_is_assumed_where_pressure_sets_the_flows():
    valves = points("id:string,type:string,setting:double", ((500, 0), "V", "PRV", 30))
    leaks = points("id:string,emitter:double", ((4000, 0), "J", 1))
    for layers in ({"VALVES": valves}, {"JUNCTIONS": leaks}):
        result = build(pipes(*TWO), FLAT_ELEVATION=None, **layers)
        assert [kind for kind, _ in problems(result, "error")] == ["elevation"]


@pytest.mark.parametrize(
    ("kind", "wkt", "length"),
    [
        ("MultiLineString", "MultiLineString(({0} {1}, {2} {1}), ({2} {1}, {3} {1}))", 200),
        ("LineStringM", "LineStringM({0} {1} 5, {3} {1} 6)", 200),
        ("MultiLineStringZM", "MultiLineStringZM(({0} {1} 5 1, {3} {1} 6 2))", 200),
        ("CompoundCurve", "CompoundCurve(CircularString({0} {1}, {2} {4}, {3} {1}))", 100 * math.pi),
    ],
)
def test_every_kind_of_line_is_accepted(kind, wkt, length):
    result = build(pipes((wkt.format(X, Y, X + 100, X + 200, Y + 100), "a"), kind=kind), TOTAL_DEMAND=1)
    assert sum(numbers(result, "PIPES", 2).values()) == pytest.approx(length, rel=1e-4)
    assert problems(result) == []


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "PROJ:+proj=utm +zone=30 +ellps=GRS80 +units=us-ft"])
def test_any_crs_gives_ground_lengths(crs):
    import processing

    QgsProject.instance().setEllipsoid("NONE")
    moved = processing.run(
        "native:reprojectlayer", {"INPUT": str(TOWN_LAYERS["PIPES"]), "TARGET_CRS": crs, "OUTPUT": "memory:"}
    )
    plain = run("buildnetwork", HEADLOSS=DARCY_WEISBACH, **TOWN_LAYERS)
    result = run("buildnetwork", HEADLOSS=DARCY_WEISBACH, **{**TOWN_LAYERS, "PIPES": moved["OUTPUT"]})
    assert numbers(result, "PIPES", 2) == pytest.approx(numbers(plain, "PIPES", 2), rel=1e-5)
    assert problems(result) == []
    drawn = run("economicfriction", NETWORK=result["NETWORK"])["OUTPUT"]
    back = QgsCoordinateTransform(drawn.crs(), plain["PROBLEMS"].crs(), QgsProject.instance())
    assert tuple(back.transform(next(drawn.getFeatures()).geometry().asPolyline()[0])) == pytest.approx(
        (560680.0, 4345181.8), abs=0.01
    )


def test_the_tolerance_is_in_metres_in_a_geographic_crs():
    def errors(gap_m):
        east = 0.01 + gap_m / 55_800  # a degree of longitude at 60° N
        shapes = ["LineString(0 60, 0.01 60)", f"LineString({east:.9f} 60, 0.02 60)"]
        layer = memory_layer("LineString", "dn:int,mat:string", [(s, 150, "PE") for s in shapes], "EPSG:4326")
        return build(layer, RESERVOIRS=memory_layer("Point", "head:int", [("Point(0 60)", 9)], "EPSG:4326"))["ERRORS"]

    assert (errors(0.09), errors(0.11)) == (0, 1)


def test_metres_labelled_as_degrees_are_refused():
    with pytest.raises(QgsProcessingException, match="do not fit its CRS"):
        build(memory_layer("LineString", "dn:int,mat:string", [(MAIN, 150, "PE")], "EPSG:4326"), RESERVOIRS=None)


def test_gusnet_layers_need_no_field_chosen():
    def lines(fields, *feature):
        return memory_layer("LineString", fields, [feature])

    tank = "name:string,elevation:double,init_level:double,min_level:double,max_level:double,tank_diameter:double"
    result = build(
        pipes(
            (line((10, 0), (500, 0)), "a", 150, 130, True),
            (line((500, 0), (900, 0)), "b", 150, 130, False),
            fields="name:string,diameter:double,roughness:double,check_valve:boolean",
        ),
        RESERVOIRS=points("name:string,base_head:double", ((0, 0), "R", 10)),
        JUNCTIONS=points(
            "name:string,elevation:double,base_demand:double,demand_pattern:string,emitter_coefficient:double",
            ((500, 0), "A", 5, 4, "0.5 1 1.5", None),
            ((510, 50), "B", 5, None, None, 2),
        ),
        TANKS=points(tank, ((900, 0), "T", 40, 2, 0, 5, 10)),
        PUMPS=lines("name:string,pump_curve:string", line((0, 0), (10, 0)), "U", "[(0, 60), (20, 45), (30, 20)]"),
        VALVES=lines(
            "name:string,valve_type:string,pressure_setting:double,valve_status:string",
            *(line((500, 0), (510, 50)), "V", "PRV", 25, "Active"),
        ),
    )
    found = flows(result)
    assert found["V"] == pytest.approx(2 * math.sqrt(25), abs=0.01)
    assert found["a"] - found["b"] - found["V"] == pytest.approx(4 * 0.5, abs=0.01)
    assert section(result, "PIPES")["a"][-1] == "CV"
    assert solved(result["NETWORK"])[1]["T"] == pytest.approx(42)


def test_qgisred_layers_need_no_field_chosen():
    result = build(
        pipes((MAIN, "a", 150, 130, "OPEN"), fields="Id:string,Diameter:double,RoughCoeff:double,IniStatus:string"),
        RESERVOIRS=points("Id:string,TotalHead:double", ((0, 0), "R", 10)),
        JUNCTIONS=points("Id:string,Elevation:double,BaseDem:double,IdPattDem:string", ((1000, 0), "A", 5, 4, "2")),
    )
    assert flows(result) == {"a": 4}  # "2" names a pattern; it is no multiplier
    assert problems(result) == [("pattern", "A")]


def test_sources_and_pumps_with_missing_values_are_all_listed():
    result = build(
        pipes(*TWO),
        RESERVOIRS=points("id:string,head:double", ((0, 0), "R", None)),
        TANKS=points("id:string,cota:int,level:int,max_level:int,diameter:int", ((4000, 0), "T", -9999, 6, 5, 9)),
        PUMPS=points("id:string,curve:string", ((200, 0), "U", None), ((400, 0), "W", "[(1, 5), (2, 9)]")),
    )
    expected = {("missing_value", name) for name in "RTU"} | {("bad_value", "T"), ("bad_value", "W")}
    assert set(problems(result, "error")) == expected


def test_a_pump_given_by_its_power_lifts_what_that_power_can(solver):
    pumps = points("id:string,power:string", ((0, 0), "U", "2 kW"))
    result = build(pipes((MAIN, "a", 1000, 130)), PUMPS=pumps, TOTAL_DEMAND=20)
    use_library(solver.path)  # a run goes back to the library of the settings
    assert max(solved(result["NETWORK"])[1].values()) == pytest.approx(100 + 2 / (9.81 * 0.02), abs=0.02)
    assert problems(result) == [("pump", "U")]


def test_a_pressure_given_for_a_head_is_questioned():
    log = Log()
    build(pipes(*TWO), log, FLAT_ELEVATION=650)
    assert any("not a pressure" in warning for warning in log.warnings)


@pytest.mark.parametrize(
    ("valve", "flow"), [(("FCV", 7, None), 7), (("GPV", None, "[(0, 0), (10, 100)]"), 5), (("PBV", 50, None), 0)]
)
def test_valves_fill_a_tank_that_has_a_volume_curve(solver, valve, flow):
    fields = "id:string,cota:int,level:int,max_level:int,vol_curve:string,overflow:string"
    result = build(
        pipes((MAIN, "a", 600 if flow else 25, 130)),
        TANKS=points(fields, ((1000, 0), "T", 48, 2, 4, "[(0, 0), (4, 900)]", "yes")),
        VALVES=points("id:string,type:string,setting:double,headloss_curve:string", ((500, 0), "V", *valve)),
    )
    use_library(solver.path)
    assert flows(result)["V"] == pytest.approx(flow, abs=0.01)
