"""Valves, statuses and mains as utilities keep them. Each is read rightly, or the field that holds it is named."""

import pytest
from building import line, point
from osgeo import gdal, ogr, osr
from qgis.core import QgsEditorWidgetSetup, QgsProcessingFeatureSourceDefinition, QgsProject
from running import Log, by, memory_layer, rows, run
from samples import shared
from usual_street import customers, cut_off, layer, pipes, sources, street, table, valves

USUAL, NO_SECOND_VALVE = [111, 110, 100], [111, 110, 110]
BOTH_ENDS = ((0, 0), (300, 0))


def forecast(mains, **more):
    found = by("pipe_id", run("burstforecast", log := Log(), PIPES=mains, **more)["OUTPUT"])
    return "".join(name for name, row in found.items() if row["burst_km"] is not None), " ".join(log.warnings)


def test_clean_data_get_no_notice():
    mains = pipes(status=["Active"] * 3, street=["Mill Close", "Project Road", "Close"], laying=["Buried"] * 3)
    kept = valves(type=["Gate", "Butterfly"], position=["Open", "Open"], GPSSTATUS=["Fix", "Float"], HYDRFLAG=[0, 0])
    people = customers(state=["TX", "TX", "OK"], tariff_type=["A", "B", "B"])
    assert cut_off(PIPES=mains, VALVES=kept, CUSTOMERS=people) == (USUAL, "")


@pytest.mark.parametrize(
    "columns",
    [
        *({"fk_valve_function": [6111, code]} for code in (6102, 6108, 6110, 6115)),
        {"fk_valve_f": [6111, 6102]},
        {"HYDRFLAG": [0, 1], "VALVETYPE": ["Gate", "Gate"]},
        {"ACCESSIBLE": [1, 0]},
        {"status": ["Open", "Does not close"]},
        {"status": ["Functional", "Not Functional"]},
        {"broken_valve": [False, True]},
    ],
)
def test_a_valve_that_cannot_shut_the_main_is_no_boundary(columns):
    assert cut_off(VALVES=valves(**columns)) == (NO_SECOND_VALVE, "")


@pytest.mark.parametrize("columns", [{"VALVESTAT": ["O", "C"]}, {"closed_valve": [False, True]}])
def test_a_closed_valve_is_closed(columns):
    assert cut_off(VALVES=valves(**columns), SOURCES=sources(*BOTH_ENDS)) == ([11, 10, 100], "")


@pytest.mark.parametrize(
    ("parameter", "make", "columns"),
    [
        ("VALVES", valves, {"position": ["Open", "Open"], "status": ["Active", "X7"]}),
        ("VALVES", valves, {"condition": ["Good", "Does not close"]}),
        ("VALVES", valves, {"OPSTAT": ["1", "2"]}),
        ("VALVES", valves, {"type": ["Gate", "Gate"], "function": ["Isolation", "Q"]}),
        ("VALVES", valves, {"what": ["Line valve", "Air valve"]}),
        ("VALVES", valves, {"washout": [0, 1]}),
        ("PIPES", pipes, {"remarks": [None, "relaid in part", "Abandoned"]}),
        ("PIPES", pipes, {"ENABLED": [1, 1, 0]}),
        ("PIPES", pipes, {"date_retired": [None, None, "2011-05-06"]}),
        ("CUSTOMERS", customers, {"acct_status": ["A", "A", "T"]}),
    ],
)
def test_a_field_that_could_change_the_result_is_named_once(parameter, make, columns):
    found, warnings = cut_off(**{parameter: make(**columns)})
    assert found == USUAL and warnings.count(f"“{[*columns][-1]}”") == 1
    assert cut_off(**{parameter: make(**columns)}, VOCABULARY=table(([*columns][-1], "*", "ignore"))) == (USUAL, "")


def test_a_material_or_a_year_that_is_passed_over_is_named():
    mains = pipes(material=None, installed=None, made_of=["Cast iron", "PVC", "PVC"], DT_POSE=[1950, 1990, 1990])
    warnings = forecast(mains)[1]
    assert "“made_of”" in warnings and "“DT_POSE”" in warnings
    words = table(("made_of", None, "material"), ("DT_POSE", None, "installed"))
    assert "takes no account" not in forecast(mains, VOCABULARY=words)[1]


def test_sources_and_customers_that_are_gone_do_not_count():
    assert cut_off(SOURCES=sources(*BOTH_ENDS, status=["Functional", "Not Functional"])) == (USUAL, "")
    assert cut_off(CUSTOMERS=customers(status=["Active", "Abandoned", "Active"])) == ([101, 100, 100], "")


@pytest.mark.parametrize(
    ("columns", "read"),
    [
        ({"pipe_material_value_en": ["", "", ""], "pipe_material_value_fr": ["Acier"] * 3}, "steel"),
        ({"pipe_material_value_en": [None] * 3, "pipe_material_short_fr": ["AC"] * 3}, "steel"),
        ({"material": ["AC"] * 3}, "asbestos_cement"),
        ({"material": ["PE-HD", "PE HD 100", "HD-PE"]}, "pe"),
    ],
)
def test_materials(columns, read):
    found = run("checkdata", PIPES=pipes(**{"material": None, **columns}), MAINS="TEMPORARY_OUTPUT")["MAINS"]
    assert [row["mat_read"] for row in rows(found)] == [read] * 3


@pytest.mark.parametrize(
    "columns",
    [
        *({"fk_function": [4105, 4101, code]} for code in (4108, 4102, 4103)),
        {"type": ["Distribution main", "Service main", "Service line"]},
        {"assetgroup": ["Water Main", "Water Main", "Service"]},
    ],
)
def test_a_connection_is_no_main_but_carries_water(columns):
    assert forecast(pipes(**columns))[0] == "ab"
    assert cut_off(PIPES=pipes(**columns)) == (USUAL, "")


@pytest.mark.parametrize(
    ("field", "value"), [("asset_class", "Hydrant lead"), ("function", "Z9"), ("use_as", "Washout")]
)
def test_a_kind_of_pipe_that_is_not_read_is_named(field, value):
    kept, warnings = forecast(pipes(**{field: ["Main", "Main", value]}))
    assert kept == "abc" and warnings.count(f"“{field}”") == 1


def test_a_correction_of_a_code_holds_for_its_label_too():
    mains = pipes(fk_function=[4105, 4106, 4108], function=["Distribution", "Branchement commun", "Branchement privé"])
    assert forecast(mains, VOCABULARY=table(("fk_function", "4106", "main")))[0] == "ab"


def test_leaving_out_most_of_the_mains_is_said():
    kept, warnings = forecast(pipes(lifecyclestatus=[8, 2, 2]))
    assert kept == "a" and "“lifecyclestatus” leave out 67 %" in warnings


def test_a_value_map_wins_and_reaches_the_next_tool(tmp_path):
    mains = pipes(lifecyclestatus=[2, 2, 8], diameter=[1, 1, 2])
    for name, labels in (("lifecyclestatus", {"In Service": 2, "Retired": 8}), ("diameter", {'6"': 1, '8"': 2})):
        entries = [{label: str(code)} for label, code in labels.items()]
        mains.setEditorWidgetSetup(mains.fields().indexOf(name), QgsEditorWidgetSetup("ValueMap", {"map": entries}))
    result = run("burstforecast", PIPES=mains, OUTPUT=tmp_path / "forecast.gpkg")["OUTPUT"]
    assert rows(result)[0]["diam_mm"] == pytest.approx(152.4)
    assert cut_off(PIPES=result)[0] == [111, 110, None]


@pytest.mark.parametrize("found_by", ["Layer", "LayerName"])
def test_a_value_relation_is_followed(found_by):
    """In Esri's own list, 2 would mean planned."""
    states = memory_layer(
        "None", "code:int,label:string", [(None, 2, "In Service"), (None, 8, "Retired")], name="states"
    )
    QgsProject.instance().addMapLayer(states)
    config = {found_by: states.id() if found_by == "Layer" else "states", "Key": "code", "Value": "label"}
    mains = pipes(lifecyclestatus=[2, 2, 8])
    mains.setEditorWidgetSetup(mains.fields().indexOf("lifecyclestatus"), QgsEditorWidgetSetup("ValueRelation", config))
    assert cut_off(PIPES=mains)[0] == [111, 110, None]


def write_file(path, driver, tables, domain=None):
    """`tables` are by name: each feature is its WKT and its value of the field lifecyclestatus."""
    file, crs = gdal.GetDriverByName(driver).Create(str(path), 0, 0, 0, gdal.GDT_Unknown), osr.SpatialReference()
    crs.ImportFromEPSG(25830)
    field = ogr.FieldDefn("lifecyclestatus", ogr.OFTInteger)
    if domain:
        file.AddFieldDomain(ogr.CreateCodedFieldDomain("life", "", ogr.OFTInteger, ogr.OFSTNone, domain))
        field.SetDomainName("life")
    for name, features in tables.items():
        made = file.CreateLayer(name, crs)
        if driver != "DXF":
            made.CreateField(field)
        for wkt, status in features:
            feature = ogr.Feature(made.GetLayerDefn())
            feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt))
            if driver != "DXF":
                feature["lifecyclestatus"] = status
            made.CreateFeature(feature)
    return path


def read_as(path):
    found = run("checkdata", log := Log(), PIPES=path, MAINS="TEMPORARY_OUTPUT")
    return [(round(row["length_m"]), row["taken_as"]) for row in rows(found["MAINS"])], " ".join(log.warnings)


LINES = [(line((0, 0), (100, 0)), 8), (line((100, 0), (150, 0)), 8)]
READ = [(100, "main"), (50, "main")]


@pytest.mark.skipif(not hasattr(ogr, "CreateCodedFieldDomain"), reason="GDAL has domains from 3.3")
def test_a_coded_value_domain_wins(tmp_path):
    mains = {"mains": [(LINES[0][0], 2), (LINES[1][0], 4)]}
    path = write_file(tmp_path / "esri.gpkg", "GPKG", mains, {2: "In Service", 4: "Abandoned"})
    assert read_as(path) == ([(100, "main"), (50, "out_of_service")], "")
    assert {row["basis"] for row in rows(run("checkdata", PIPES=path)["OUTPUT"])} == {"layer"}


def test_the_table_taken_from_a_file_of_several_is_named(tmp_path):
    path = write_file(tmp_path / "all.gpkg", "GPKG", {"hydrants": [(point(0, 0), 8)], "mains": LINES})
    found, warnings = read_as(path)
    assert found == READ and "“mains” is read" in warnings
    assert read_as(f"{path}|layername=mains") == (READ, "")


@pytest.mark.parametrize(("name", "driver"), [("cad.dxf", "DXF"), ("mixed.geojson", "GeoJSON")])
def test_the_lines_of_a_drawing_are_read_without_its_labels(tmp_path, name, driver):
    found, warnings = read_as(write_file(tmp_path / name, driver, {"entities": [(point(5, 5), 8), *LINES]}))
    assert found == READ and "such as labels, are left out (1)" in warnings


def test_a_total_row_in_a_sheet_of_mains_is_no_pipe(tmp_path):
    import processing

    sheet = layer("None", [None] * 3, id=["a", "b", "Total"], diameter=[100, 100, None], length=[100, 50, 150])
    processing.run("native:savefeatures", {"INPUT": sheet, "OUTPUT": str(tmp_path / "mains.xlsx")})
    assert read_as(tmp_path / "mains.xlsx")[0] == READ


@pytest.mark.parametrize("how", ["filter", "selection", "all selected"])
def test_hidden_mains_are_said_to_leave_their_customers_to_others(how):
    mains = QgsProject.instance().addMapLayer(pipes())
    mains.selectByIds([1, 2, 3] if how == "all selected" else [1, 2])
    mains.setSubsetString("id <> 'c'" if how == "filter" else "")
    given = mains if how == "filter" else QgsProcessingFeatureSourceDefinition(mains.id(), True)
    bursts = layer("Point", [point(210, 1)] * 3, date=["2001-02-03", "2005-02-03", "2009-02-03"])
    said = ["hides some of" in text for text in (cut_off(PIPES=given)[1], forecast(given, BURSTS=bursts)[1])]
    QgsProject.instance().removeMapLayer(mains)
    assert said == [how != "all selected"] * 2


def test_a_tank_drawn_as_an_outline_feeds_both_outlets():
    shapes = [line((0, 0), (100, 0)), line((100, 0), (200, 0)), line((200, 0), (300, 0), (300, 30), (0, 30))]
    corners = line((-20, -5), (1, -5), (1, 35), (-20, 35), (-20, -5)).partition("(")[2]
    tank = layer("Polygon", [f"POLYGON(({corners})"])
    assert cut_off(PIPES=layer("LineString", shapes, id=list("abc")), SOURCES=tank) == ([1, 10, 100], "")


@pytest.mark.parametrize("first", [0, 1])
def test_a_valve_at_the_end_of_one_part_of_a_pipe_is_on_that_part(first):
    parts = [line((0, 0), (100, 0)), line((200, 0), (300, 0))][:: 1 - 2 * first]
    shapes = [", ".join(one[one.index("(") :] for one in some) for some in (parts, [line((100, 0), (200, 0))])]
    mains = layer("MultiLineString", [f"MULTILINESTRING({one})" for one in shapes], id=["ac", "b"])
    segments = run("consequence", **street(PIPES=mains), SEGMENTS="TEMPORARY_OUTPUT")["SEGMENTS"]
    assert sorted((row["customers"], row["cut_off"]) for row in rows(segments)) == [(1, 111), (10, 110), (100, 100)]


@pytest.mark.parametrize(("vertices", "joined"), [([(50, 0)], True), ([], False)])
def test_mains_that_cross_are_joined_if_they_share_a_vertex(vertices, joined):
    shapes = [line((0, 0), (50, 0), (300, 0)), line((50, -50), *vertices, (50, 50))]
    found, warnings = cut_off(PIPES=layer("LineString", shapes, id=["a", "cross"]))
    assert (found[1] is not None, "reach no source" not in warnings) == (joined, joined)


@pytest.mark.parametrize("kind", ["Check valve", "PRV"])
def test_a_second_tank_behind_a_one_way_valve_does_not_feed_backwards(kind):
    places = [point(x, 0) for x in (100, 200, 290)]
    three = layer("Point", places, id=["V1", "V2", "V3"], type=["Gate", "Gate", kind])
    found = run("consequence", log := Log(), **street(VALVES=three, SOURCES=sources(*BOTH_ENDS)))["OUTPUT"]
    assert [row["cut_off"] for row in rows(found)][:2] == [111, 110]
    assert len(log.warnings) == 1 and "V3" in log.warnings[0]
    assert cut_off(VALVES=three, SOURCES=sources((300, 0)))[0][:2] == [1, 11]  # water has no other way


def test_qwat_goes_through_every_step_with_no_field_chosen():
    def of(name):
        return f"{shared('utilities/qwat/qwat.gpkg')}|layername={name}"

    mains = run("burstforecast", PIPES=of("pipe"), BURSTS=of("leak"))["OUTPUT"]
    layers = {"VALVES": of("valve"), "CUSTOMERS": of("subscriber"), "SOURCES": of("tank")}
    outages = run("consequence", PIPES=mains, **layers, OUTAGE_COST=5, SEGMENTS="memory:", VALVES_OUTPUT="memory:")
    fittings = {str(row["id"]) for row in rows(of("valve")) if row["fk_valve_function"] in (6102, 6108, 6110)}
    bounding = {name for row in rows(outages["SEGMENTS"]) for name in (row["valve_ids"] or "").split(", ")}
    assert len(bounding) > 400 and not fittings & bounding
    plan = run("renewal", PIPES=outages["OUTPUT"], REPAIR_COST=60_000)["OUTPUT"]
    programme = rows(run("programme", PIPES=plan, BUDGET=500_000)["OUTPUT"])
    assert 4105 in (in_jobs := {row["fk_function"] for row in programme if row["job_id"] is not None})
    assert not in_jobs & {4102, 4103, 4106, 4108}
