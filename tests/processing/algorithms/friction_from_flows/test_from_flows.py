import json
import math

import command_line
import pytest
import samples
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
)
from running import Log, by, memory_layer, opened, rows, run
from samples import TOWN_FILES
from second_opinion import solve_with_wntr

LINE = "LineString(500000 4400000, 500999.6 4400000)"  # 1 km on the ground: UTM shrinks its meridian by 0.9996
FIELDS = "id:string,flow:double,diameter:double,roughness:double"
TEXT_FIELDS = "id:string,flow:string,diameter:string,roughness:string"
J = samples.hazen_williams(0.1, 0.3)
NUMBERS = ("J0", "J_MEAN", "FRICTION_KWH", "FRICTION_COST", "CANDIDATES", "TRANSPORT_INTENSITY")


def pipes(*attributes, fields=FIELDS, line=LINE, **options):
    return memory_layer("LineString", fields, [(line, *row) for row in attributes or [("A", 100, 300, 130)]], **options)


def assess(layer, log=None, **parameters):
    return run("frictionfromflows", log, PIPES=layer, **parameters)


def only(result):
    (row,) = rows(result["OUTPUT"])
    return row


def refusal(layer, **parameters):
    with pytest.raises(QgsProcessingException) as caught:
        assess(layer, **parameters)
    assert "Traceback" not in str(caught.value)
    return str(caught.value)


def test_one_pipe_by_hand():
    log = Log()
    result = assess(pipes(), log, FRICTION_FACTOR=0.02)
    row = only(result)
    kwh = 9.81 * 0.1 * J * 8760 / 0.75
    assert (row["length_m"], row["q_lps"], row["v_max_ms"]) == pytest.approx((1000, 100, 1.41471), rel=1e-5)
    assert (row["j_mkm"], row["fric_kwh"], row["fric_cost"]) == pytest.approx((J, kwh, 0.12 * kwh), rel=1e-3)

    def yearly_cost(gradient):
        diameter = (0.0826 * 0.02 * 0.1**2 / gradient) ** 0.2
        return 2.3 * 583.38 * diameter**2 / 50 + 9.81 * 0.1 * gradient * 8760 / 0.75 * 0.12

    assert result["J0"] == pytest.approx(min(range(500, 9000), key=lambda j: yearly_cost(j / 1e6)) / 1000, abs=1e-3)
    assert (row["pipe_id"], row["candidate"], log.warnings) == ("A", 1, [])
    assert all(f"“{name}” of layer" in log.text for name in ("id", "flow", "diameter", "roughness"))


@pytest.mark.parametrize(
    ("formula", "roughness", "expected"),
    [(1, 0.1, 0.01696 / 0.3 * 1.41471**2 / 19.62), (2, 0.011, 10.29 * 0.011**2 * 0.1**2 / 0.3 ** (16 / 3))],
)
def test_other_formulas_by_hand(formula, roughness, expected):
    row = only(assess(pipes(("A", 100, 300, roughness)), HEADLOSS=formula))
    assert row["j_mkm"] == pytest.approx(1000 * expected, rel=0.01)


@pytest.mark.parametrize(
    ("unit", "flow"), list(enumerate([100, 360, 0.1, 8640, 6000, 8.64, 1585.03, 3.53147, 2.28245, 1.90053, 7.00456]))
)
def test_flow_units(unit, flow):
    assert only(assess(pipes(("A", -flow, 300, 130)), FLOW_UNIT=unit))["q_lps"] == pytest.approx(100, rel=1e-5)


def test_a_name_that_gives_the_unit_is_believed():
    layer = pipes(
        ("A", 360, 30, 130, 1000 / 0.3048), fields="id:string,flow_m3h:double,diam_cm:int,roughness:int,LengthFt:double"
    )
    row = only(assess(layer))
    assert (row["q_lps"], row["diam_mm"], row["length_m"], row["j_mkm"]) == pytest.approx((100, 300, 1000, J), rel=1e-3)


def test_cubic_metres_an_hour_read_as_litres_a_second_are_noticed():
    assess(pipes(("A", 180, 300, 130)), log := Log())
    assert ["2.5 m/s" in warning and "In m³/h it would be 0.7 m/s" in warning for warning in log.warnings] == [True]


def test_pipes_that_are_gone_do_not_count():
    layer = pipes(("A", 100, 300, 130, "In-Service"), ("B", 9, None, 130, "Removed"), fields=FIELDS + ",status:string")
    assert assess(layer, log := Log())["FRICTION_COST"] == pytest.approx(assess(pipes())["FRICTION_COST"])
    assert len(log.warnings) == 1 and "not in service" in log.warnings[0]


def test_python_gives_the_same_as_qgis(gusnet_town):
    import geopandas

    from gradeline.engine._analyses.from_flows import friction_from_flows

    frame = geopandas.GeoDataFrame.from_features(json.loads(gusnet_town.read_text(encoding="utf-8")), crs=25830)
    ours, theirs = friction_from_flows(frame), assess(gusnet_town)
    assert (ours.j0_mkm, ours.friction_cost) == pytest.approx((theirs["J0"], theirs["FRICTION_COST"]))
    found = ours.pipes.to_geodataframe()
    assert list(found.j_ratio) == pytest.approx([row["j_ratio"] for row in rows(theirs["OUTPUT"])])
    assert found.crs == frame.crs and found.geom_equals(frame).all()


def test_us_layer_has_feet_and_millifeet():
    layer = pipes(("A", 1585.03, 300 / 25.4, 0.1 / 0.3048, 1010 / 0.3048), fields=FIELDS + ",Length:double")
    us = only(assess(layer, FLOW_UNIT=6, DIAMETER_UNIT=1, HEADLOSS=1))
    metric = only(assess(pipes(("A", 100, 300, 0.1)), HEADLOSS=1))
    assert (us["j_mkm"], us["length_m"]) == pytest.approx((metric["j_mkm"], 1010), rel=1e-5)


def test_agrees_with_economicfriction_on_a_steady_model(tmp_path):
    lines = "P1 R A 1000 300 130\nP2 A B 700 150 100\nP3 R B 2000 200 120"
    places = "R 500000 0\nA 501000 0\nB 501000 700"
    model = samples.write_model(tmp_path, junctions="A 0 60\nB 0 30", pipes=lines, coordinates=places)
    prices = {"TARIFF": TOWN_FILES / "tariff.csv", "CATALOGUE": TOWN_FILES / "catalogue.csv", "POWER_PRICE": 3}
    solved = run("economicfriction", NETWORK=model, CRS="EPSG:25830", **prices)
    again = assess(solved["OUTPUT"], FLOW_FIELD="q_lps", GRADIENT_FIELD="j_mkm", **prices)
    assert [again[name] for name in NUMBERS] == pytest.approx([solved[name] for name in NUMBERS])
    assert rows(again["OUTPUT"]) == [pytest.approx(row) for row in rows(solved["OUTPUT"])]
    assert again["OUTPUT"].renderer().dump() == solved["OUTPUT"].renderer().dump()


@pytest.fixture(scope="module")
def gusnet_town(tmp_path_factory):
    """The example town solved by WNTR, with Gusnet's fields: lists that hold both ends of the day."""
    import wntr

    folder = tmp_path_factory.mktemp("gusnet")
    model = wntr.network.WaterNetworkModel(str(samples.TOWN))
    links = solve_with_wntr(model, folder).link
    layer = json.loads((TOWN_FILES / "pipes.geojson").read_text(encoding="utf-8"))
    for feature in layer["features"]:
        own = feature["properties"]
        name = own["name"] = own.pop("id")
        own["length"] = model.get_link(name).length
        own["flowrate"] = (1000 * links["flowrate"][name].astype(float)).tolist()
        own["unit_headloss"] = (1000 * links["headloss"][name].astype(float)).tolist()
    (folder / "links.geojson").write_text(json.dumps(layer), encoding="utf-8")
    return folder / "links.geojson"


@pytest.mark.parametrize("loss", [{}, {"ROUGHNESS_FIELD": "roughness", "HEADLOSS": 1}])
def test_agrees_with_economicfriction_on_a_day_of_the_town(gusnet_town, loss):
    shared = {"TARIFF": TOWN_FILES / "tariff.csv", "GROUP_FIELD": "material", "PERIODS": "TEMPORARY_OUTPUT"}
    solved = run("economicfriction", NETWORK=samples.TOWN, PIPES=TOWN_FILES / "pipes.geojson", **shared)
    log = Log()
    result = assess(gusnet_town, log, **shared, **loss)
    assert [result[name] for name in NUMBERS] == pytest.approx([solved[name] for name in NUMBERS], rel=2e-3)
    expected = by("pipe_id", solved["OUTPUT"])
    for name, row in by("pipe_id", result["OUTPUT"]).items():
        for field in ("q_eq_lps", "j_mkm", "j0_mkm", "d_econ_mm"):
            assert row[field] == pytest.approx(expected[name][field], rel=3e-3, abs=0.01)
    assert len(rows(result["PERIODS"])) == 24
    assert "24 periods of 1 h" in log.text
    assert not log.warnings


@pytest.mark.parametrize("suffix", ["gpkg", "geojson", "shp", "csv"])
def test_list_fields_survive_every_output(gusnet_town, tmp_path, suffix):
    log = Log()
    result = assess(gusnet_town, log, OUTPUT=tmp_path / f"out.{suffix}")
    written = rows(result["OUTPUT"])
    assert sum(float(row["fric_cost"]) for row in written) == pytest.approx(result["FRICTION_COST"])
    assert all(row["flowrate"] for row in written)
    if suffix == "shp":
        assert "“flowrate”" in " ".join(log.warnings)
        assert "cuts text at 254" in refusal(result["OUTPUT"])
    elif suffix != "csv":
        assert assess(result["OUTPUT"])["J0"] == pytest.approx(result["J0"])


@pytest.mark.parametrize("series", ["[100, -50.0]", "100 50", "100,0; 50,0", "(2:100,50)", "{100,50}", "100.0,50.0"])
def test_series_under_a_tariff_by_hand(tmp_path, series):
    tariff = tmp_path / "tariff.csv"
    tariff.write_text("from_hour,to_hour,price\n6,18,0.2\n18,6,0.05\n")
    layer = pipes(("A", series, "300", "130"), fields=TEXT_FIELDS)
    row = only(assess(layer, TARIFF=tariff, TIME_STEP=12, START_HOUR=6))
    cost = 9.81 * 4380 / 0.75 * (0.2 * 0.1 * J + 0.05 * 0.05 * samples.hazen_williams(0.05, 0.3))
    assert (row["q_lps"], row["q_eq_lps"], row["fric_cost"]) == pytest.approx((75, math.sqrt(7500), cost), rel=1e-3)


def test_part_of_a_day_is_doubted():
    log = Log()
    assess(pipes(("A", "100 90 80", "300", "130"), fields=TEXT_FIELDS), log)
    assert "covers 3 h" in log.warnings[0]


def test_qgisred_and_wntr_names():
    fields = "Id:string,Flow:double,Diameter:double,RoughCoeff:double,UnitHdLoss:double"
    red = pipes(("A", 100, 300, 130, 7.0), ("closed", 0, 300, 130, 40.0), fields=fields)
    assert [row["j_max_mkm"] for row in rows(assess(red)["OUTPUT"])] == pytest.approx([7, 0])
    assert assess(red, ROUGHNESS_FIELD="RoughCoeff")["J_MEAN"] == pytest.approx(J, rel=1e-3)
    wntr = pipes(("A", 0.1, 0.3, 130), fields="name:string,flowrate:double,diameter:double,roughness:double")
    assert "0.0014 m/s" in refusal(wntr, DIAMETER_UNIT=2)
    assert assess(wntr, DIAMETER_UNIT=2, FLOW_UNIT=2)["J_MEAN"] == pytest.approx(J, rel=1e-3)


def test_text_values_and_materials():
    layer = pipes(
        ("A", "100,0", "DN300", "130", None),
        ("B", "360 m³/h", '12"', None, "Fundición dúctil"),
        ("C", " 100 ", "Ø300", "", "bamboo"),
        fields=TEXT_FIELDS + ",material:string",
    )
    log = Log()
    found = [row["j_mkm"] for row in rows(assess(layer, log)["OUTPUT"])]
    assert found[:2] == pytest.approx([J, samples.hazen_williams(0.1, 0.3048)], rel=1e-3)
    assert found[2] == pytest.approx(J, rel=1e-3)
    assert "new ductile iron: “bamboo” (1; 1,000 m)" in log.warnings[0]
    assert "“material” of layer (1): B" in log.warnings[1]


def test_pipes_that_lack_a_value_are_kept_without_results():
    good = (LINE, "A", 100, 300, 130)
    bad = [(LINE, "B", None, 300, 130), (LINE, "C", 9, 0, 130), (LINE, None, 9, 300, None), (None, "E", 9, 300, 130)]
    dot = ("LineString(500000 4400000, 500000 4400000)", "F", 9, 300, 130)
    log = Log()
    result = assess(memory_layer("LineString", FIELDS, [*bad, good, dot, good]), log)
    assert [row["candidate"] for row in rows(result["OUTPUT"])] == [None] * 4 + [1, None, 1]
    assert result["FRICTION_COST"] == pytest.approx(2 * assess(pipes())["FRICTION_COST"])
    assert all(ids in log.text for ids in ("(1): B.", "(1): C.", "(1): #3.", "(2): E, F."))


@pytest.mark.parametrize(
    ("attributes", "fields", "parameters", "words"),
    [
        ([("A", 100, 300, 0.1)], FIELDS, {}, "It would fit Darcy–Weisbach"),
        ([("A", 100, 300, 130)], FIELDS, {"HEADLOSS": 1}, "It would fit Hazen–Williams"),
        ([("A", 100, 300, 0.0001)], FIELDS, {"HEADLOSS": 1}, "multiply it by 1000"),
        ([("A", 100, 300, 130)], FIELDS, {"DIAMETER_UNIT": 1}, "It would fit mm"),
        ([("A", 8640, 300, 130)], FIELDS, {}, "122.2 m/s"),
        ([("A", 0, 300, 130)], FIELDS, {}, "No water flows in layer"),
        ([("A", None, 300, 130)], FIELDS, {}, "No pipe of layer can be assessed"),
        ([("A", 100, 300, J / 1000)], FIELDS, {"GRADIENT_FIELD": "roughness"}, "not in m/m"),
        ([("A", 360, 300, J)], FIELDS, {"GRADIENT_FIELD": "roughness"}, "friction factor of 0.001"),
        ([], FIELDS, {"GRADIENT_FIELD": "id", "ROUGHNESS_FIELD": "roughness"}, "not both"),
        ([], FIELDS, {"FLOW_FIELD": "absent"}, "no field “absent”"),
        ([], FIELDS, {"TIME_STEP": 0}, "at least 0.01"),
        ([], FIELDS.replace("flow", "x"), {}, "(FLOW_FIELD)"),
        ([], FIELDS.replace("roughness", "x"), {}, "(ROUGHNESS_FIELD)"),
        ([("A", 360, 300, 130, 1.41)], FIELDS + ",Velocity:double", {}, "flows are in m³/h, not in L/s"),
        ([("A", "high", "300", "130")], TEXT_FIELDS, {}, "“flow” of layer, pipe A: “high”"),
        ([("A", "1,234", "300", "130")], TEXT_FIELDS, {}, "thousands or decimals"),
        ([("A", "[1, nan]", "300", "130")], TEXT_FIELDS, {}, "“nan” in the list"),
        ([("A", "90 80", "300", "6")], TEXT_FIELDS, {"GRADIENT_FIELD": "roughness"}, "Take both from one run"),
        ([(n, q, "300", "130") for n, q in zip("ABC", ["9 8", "9 8", "9"])], TEXT_FIELDS, {}, "pipe C: “9”"),
    ],
)
def test_refusals(attributes, fields, parameters, words):
    assert words in refusal(pipes(*attributes, fields=fields), **parameters)


def test_doubtful_speeds_and_gradients_are_warned_of():
    log = Log()
    assess(pipes(("A", 360, 300, 130)), log)
    assess(pipes(("A", 100, 300, 130), ("typo", 20, 30, 130)), log)
    assess(pipes(("A", 100, 300, 6 * J)), log, GRADIENT_FIELD="roughness")
    assert all(words in " ".join(log.warnings) for words in ("5.1 m/s", "(1): typo", "friction factor of 0.11"))


def test_length_field_against_the_map():
    def length(value, crs="EPSG:25830", **parameters):
        log = Log()
        layer = pipes(("A", 100, 300, 130, value), fields=FIELDS + ",length:double", crs=crs)
        return round(only(assess(layer, log, **parameters))["length_m"]), len(log.warnings)

    assert length(1020) == (1020, 0)
    assert length(None) == (1000, 0)
    assert length(0.0117) == (1000, 1)
    assert length(1300) == length(1300, LENGTH_FIELD="length") == (1300, 1)
    assert length(50, crs="") == (50, 0)
    assert length(3281) == length(3281, LENGTH_FIELD="length") == (1000, 1)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "+proj=utm +zone=30 +ellps=GRS80 +units=us-ft"])
@pytest.mark.parametrize("ellipsoid", ["NONE", "EPSG:7030"])
def test_ground_length_in_any_crs(crs, ellipsoid):
    QgsProject.instance().setEllipsoid(ellipsoid)
    target = QgsCoordinateReferenceSystem(crs if crs.startswith("EPSG") else f"PROJ:{crs}")
    line = QgsGeometry.fromWkt(LINE)
    line.transform(QgsCoordinateTransform(QgsCoordinateReferenceSystem("EPSG:25830"), target, QgsProject.instance()))
    layer = pipes(line=line.asWkt())
    layer.setCrs(target)
    assert only(assess(layer))["length_m"] == pytest.approx(1000, rel=1e-5)


def test_metres_labelled_as_degrees_are_refused():
    assert "do not fit its CRS" in refusal(pipes(crs="EPSG:4326"))


@pytest.mark.parametrize(
    ("kind", "wkt", "metres"),
    [
        ("MultiLineString", "MultiLineString((500000 0, 500300 0), (500400 0, 500600 0))", 500),
        ("LineStringZM", "LineStringZM(500000 0 5 1, 500500 0 9 2)", 500),
        ("CompoundCurve", "CompoundCurve(CircularString(500000 0, 500100 100, 500200 0))", 100 * math.pi),
    ],
)
def test_kinds_of_line(kind, wkt, metres):
    result = assess(memory_layer(kind, FIELDS, [(wkt, "A", 100, 300, 130)]))
    assert only(result)["length_m"] == pytest.approx(metres / 0.9996, rel=1e-4)


@pytest.mark.parametrize("suffix", ["shp", "geojson", "gpkg"])
def test_files_and_selected_features(tmp_path, suffix):
    import processing

    layer = pipes(*[(f"P{n}", 20 * n, 300, 130) for n in range(1, 6)])
    path = str(tmp_path / f"pipes.{suffix}")
    processing.run("native:savefeatures", {"INPUT": layer, "OUTPUT": path})
    assert assess(path)["FRICTION_COST"] == pytest.approx(assess(layer)["FRICTION_COST"])
    loaded = QgsProject.instance().addMapLayer(opened(path))
    selected = QgsProcessingFeatureSourceDefinition(loaded.id(), True)
    loaded.selectByExpression("id IN ('P2', 'P5')")
    found = {row["id"]: row["j_mkm"] for row in rows(assess(selected)["OUTPUT"])}
    assert found == pytest.approx({"P2": samples.hazen_williams(0.04, 0.3), "P5": J}, rel=1e-3)
    loaded.removeSelection()
    assert "none is selected" in refusal(selected)


def test_cancel_leaves_nothing(tmp_path):
    with pytest.raises(QgsProcessingException):
        assess(pipes(), Log(cancel_at=30), OUTPUT=tmp_path / "out.gpkg", REPORT=tmp_path / "report.html")
    assert not list(tmp_path.iterdir())


def test_needs_no_solver(gusnet_town, tmp_path):
    profile = command_line.profile_with_plugin(tmp_path)
    arguments = ("run", "gradeline:frictionfromflows", "--", f"PIPES={gusnet_town}", "OUTPUT=o.gpkg", "REPORT=r.html")
    done = command_line.qgis_process(profile, *arguments, solver=False)
    assert done.returncode == 0, done.stderr
    assert "24 periods of 1 h" in (tmp_path / "r.html").read_text(encoding="utf-8")
