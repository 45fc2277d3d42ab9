"""Logs as work-order systems export them, and mains that were lined."""

import pytest
from building import line, point
from qgis.core import QgsVectorLayer
from running import Log, by, memory_layer, rows, run
from samples import shared

YEARS = range(2011, 2026)


def street(fields="", *values, ids=("a", "b", "c")):
    """Cast iron mains of 100 m from 1950, one after another. Only the first has the `values`."""
    pipes = [
        (line((100 * n, 0), (100 * n + 100, 0)), name, "CI", 1950, *(one if not n else None for one in values))
        for n, name in enumerate(ids)
    ]
    return memory_layer("LineString", f"id:string,material:string,installed:integer,{fields}", pipes, name="mains")


def day(year, month=3):
    return f"{year}-{month:02}-{year % 27 + 1:02}"


def forecast(fields, jobs, mains=None, **parameters):
    """Return the bursts used by pipe, the reasons of the other rows, and the warnings. A job starts with its x."""
    log, features = Log(), [(None if x is None else point(x, 2), *values) for x, *values in jobs]
    bursts = memory_layer("Point", fields, features, name="log")
    results = run("burstforecast", log, PIPES=mains or street(), BURSTS=bursts, UNMATCHED="memory:", **parameters)
    past = [row["burst_past"] for row in rows(results["OUTPUT"])]
    return past, [row["reason"] for row in rows(results["UNMATCHED"])], "\n".join(log.warnings)


def test_a_valid_id_wins_and_the_position_serves_the_rest():
    named = [(150, day(year), "a") for year in YEARS]
    others = [(250, day(2015, 7), None), (250, day(2016, 7), "gone"), (None, day(2017, 7), "b"), (900, day(2018), "x")]
    past, reasons, warnings = forecast("date:string,assetid:string", named + others)
    assert (past, reasons) == ([15, 1, 2], ["unknown_pipe"])
    assert "assetid" not in warnings


def test_many_bursts_of_pipes_that_are_not_there_are_said():
    jobs = [(50, day(year, month), pipe) for year in YEARS for month, pipe in ((2, "a"), (8, "hidden"))]
    assert "not among the mains" in forecast("date:string,pipe_id:string", jobs)[2]


@pytest.mark.parametrize(("field", "said"), [("id", False), ("asset_id", True)])
def test_numbers_that_match_pipes_by_chance_are_not_believed(field, said):
    jobs = [(100 * (n % 5) + 50, day(2011 + n // 2, 1 + n % 12), n * 7 % 40) for n in range(30)]
    past, _, warnings = forecast(f"date:string,{field}:integer", jobs, street(ids=list(map(str, range(40)))))
    assert past == [6] * 5 + [0] * 35
    assert (f"“{field}”" in warnings) == said


@pytest.mark.parametrize(("ours", "later"), [("000012", "12"), ("12", "0012"), ("WM-0012", "wm12"), ("012", "12.0")])
def test_an_id_is_written_otherwise_in_later_years(ours, later):
    jobs = [(None, day(year), ours if year < 2018 else later) for year in YEARS] + [(None, day(2020), "-1")]
    assert forecast("date:string,pipe_id:string", jobs, street(ids=(ours, "1", "120")))[:2] == (
        [15, 0, 0],
        ["unknown_pipe"],
    )


@pytest.mark.parametrize(
    ("field", "usual", "odd", "reason"),
    [
        ("STATUS", "COMP", "CAN", "cancelled"),
        ("wo_status", "CLOSE", "No leak found", "cancelled"),
        ("ENTITYTYPE", "WMAIN", "WHYDRANT", "not_main"),
        ("ENTITYTYPE", "WPRESSURIZEDMAIN", "WSYSTEMVALVE", "not_main"),
        ("WORKTYPE", "Repair", "Flushing", "cancelled"),
        ("activity", "Main break", "Main flushing", "cancelled"),
        ("job_type", "Burst", "Leak survey", "cancelled"),
        ("type", "Burst", "Leak on service pipe", "not_main"),
        ("type", "Burst", "Burst - loss of service", None),
        ("type", "Burst", "Break, service interrupted", None),
        ("type", "Burst", "Burst near hydrant", None),
        ("type", "Burst", "Flushing after a main break", None),
        ("break_type", "Ring", "Graphitisation", None),
        ("pipe_type", "CI", "PVC", None),
        ("pipe_status", "Active", "Removed", None),
    ],
)
def test_rows_that_are_no_bursts_of_a_main(field, usual, odd, reason):
    jobs = [(50, day(year), usual) for year in YEARS] + [(150, day(year), odd) for year in (2014, 2019)]
    past, reasons, warnings = forecast(f"date:string,{field}:string", jobs)
    assert (past, reasons) == (([15, 0, 0], [reason] * 2) if reason else ([15, 2, 0], []))
    assert field not in warnings


@pytest.mark.parametrize(
    ("field", "usual", "odd", "means"),
    [
        ("WORKTYPE", "MB", "FL", "not a burst"),
        ("STATUS", "COMP", "X9", "cancelled"),
        ("what", "Burst", "Flushing", "not a burst"),
    ],
)
def test_a_field_that_is_not_understood_is_named_and_the_vocabulary_settles_it(tmp_path, field, usual, odd, means):
    jobs = [(50, day(year), usual) for year in YEARS] + [(150, day(year), odd) for year in (2014, 2019)]
    past, _, warnings = forecast(f"date:string,{field}:string", jobs)
    assert past == [15, 2, 0] and f"“{field}”" in warnings and f"“{odd}”" in warnings
    words = tmp_path / "words.csv"
    words.write_text(f"field,value,means\n{field},{odd},{means}\n" + "WORKTYPE,MB,burst\n")
    past, reasons, warnings = forecast(f"date:string,{field}:string", jobs, VOCABULARY=words)
    assert (past, reasons) == ([15, 0, 0], ["cancelled"] * 2) and field not in warnings


def test_the_vocabulary_brings_rows_back(tmp_path):
    (tmp_path / "words.csv").write_text("field,value,means\ntype,Valve,burst\n")
    jobs = [(50, day(year), "Valve" if year % 2 else "Main") for year in YEARS]
    assert forecast("date:string,type:string", jobs, VOCABULARY=tmp_path / "words.csv")[0] == [15, 0, 0]


def test_one_job_in_several_rows_is_one_burst():
    jobs = [(50, day(year), f"W{year}") for year in YEARS]
    jobs += [(150, date, "W1") for date in ("2015-06-02", "2015-06-01", "2015-08-20")]
    jobs += [(190, "2016-06-01", "W2"), (210, "2016-06-02", "W2")]  # one dig, on two assets
    assert forecast("date:string,WONUM:string", jobs)[:2] == ([15, 2, 0], ["repeated"] * 3)


@pytest.mark.parametrize("job", ["0", "N/A", "STANDING-{year}", "{month}", "W1"])
def test_a_number_that_is_no_jobs_own_joins_nothing(job):
    visits = [(year, month, x) for year in YEARS for month, x in ((2, 50), (4, 150), (9, 50))]
    jobs = [(x, day(year, month), job.format(year=year, month=month)) for year, month, x in visits]
    assert forecast("date:string,WONUM:string", jobs)[:2] == ([30, 15, 0], [])


@pytest.mark.parametrize(
    ("misleading", "value", "whole", "said"),
    [
        ("date", lambda year: year % 27 + 1, "fulldate", False),
        ("date", lambda year: year % 27 + 1, "x1", False),
        ("date", lambda year: day(year) if year > 2022 else None, "repair_date", False),
        ("year", lambda year: year, "occurred", False),
        ("year", lambda year: 1950, "occurred", True),
    ],
)
def test_the_date_is_found_by_what_the_fields_hold(misleading, value, whole, said):
    log, jobs = Log(), [(point(50, 2), value(year), day(year)) for year in YEARS]
    bursts = memory_layer("Point", f"{misleading}:string,{whole}:string", jobs)
    found = by("id", run("burstforecast", log, PIPES=street(), BURSTS=bursts)["OUTPUT"])
    assert found["a"]["burst_days"] == ", ".join(map(day, reversed(YEARS))) and found["b"]["burst_days"] is None
    assert any("BURST_DATE_FIELD" in text for text in log.warnings) == said


def test_a_burst_of_a_service_connection_does_not_move_to_the_main():
    pipes = [(line((0, 0), (100, 0)), "a", "main"), (line((50, 0), (50, 15)), "s", "service connection")]
    mains = memory_layer("LineString", "id:string,function:string", pipes)
    jobs = [(20, day(year)) for year in YEARS] + [(50, day(2015, 8))]
    assert forecast("date:string", jobs, mains)[:2] == ([15, None], ["not_main"])
    assert "put at an address" not in forecast("date:string", jobs, mains)[2]
    assert "put at an address" in forecast("date:string", jobs + [(50, day(year, 9)) for year in YEARS], mains)[2]


LINED_LOG = [(50, day(year, month)) for year in range(2013, 2021) for month in (2, 9)][:15]
LINED_LOG += [(150, day(year)) for year in range(2013, 2026, 2)] + [(250, day(year)) for year in (2014, 2022, 2024)]


def ranks(mains, log=None, **parameters):
    bursts = memory_layer("Point", "date:string", [(point(x, 2), date) for x, date in LINED_LOG])
    return [
        row["burst_rank"] for row in rows(run("burstforecast", log, PIPES=mains, BURSTS=bursts, **parameters)["OUTPUT"])
    ]


@pytest.mark.parametrize(
    ("fields", "values", "parameters"),
    [
        ("DATELINED:integer", [2021], {}),
        ("LINED:string,LINED_DATE:string,LINED_MATERIAL:string", ["YES", "2021-05-03", "CIPP"], {}),
        ("LINED:integer", [2021], {}),
        ("works:string", ["03/05/2021"], {"LINED_FIELD": "works"}),
    ],
)
def test_bursts_before_a_structural_lining_belong_to_the_old_pipe(fields, values, parameters):
    assert ranks(street(fields, *values), **parameters) == [3, 1, 2]
    assert forecast("date:string", LINED_LOG, street(fields, *values), **parameters)[1] == ["before_lining"] * 15


@pytest.mark.parametrize(
    ("fields", "values", "parameters", "said"),
    [
        ("DATELINED:integer,lining_type:string", [2021, "Cement mortar"], {}, None),
        ("DATELINED:string", ["1970-01-01"], {}, None),
        ("DATELINED:integer", [2150], {}, None),
        ("LINED:string", ["YES"], {}, "no year of lining"),
        ("cipp_yr:integer", [2021], {}, "cipp_yr"),
        ("DATELINED:integer", [2021], {"RECORD_TO": 2019}, "lined after 2019"),
    ],
)
def test_other_linings_leave_a_pipe_its_history(fields, values, parameters, said):
    log = Log()
    assert ranks(street(fields, *values), log, **parameters)[0] == 1
    about_lining = [text for text in log.warnings if "lin" in text.lower() or "cipp" in text]
    assert [said in text for text in about_lining] == ([True] if said else [])


def test_the_vocabulary_says_what_a_lining_is(tmp_path):
    (tmp_path / "words.csv").write_text("value,means\nZ2,coating\n")
    mains = street("DATELINED:integer,lining_type:string", 2021, "Z2")
    assert (ranks(mains)[0], ranks(mains, VOCABULARY=tmp_path / "words.csv")[0]) == (3, 1)


def test_kitcheners_log_on_its_map():
    """Its points are true and the map is schematic, so by position alone a quarter of the bursts would be lost."""
    folder = shared("utilities/kitchener")
    uri = f"{(folder / 'breaks.csv').as_uri()}?xField=X&yField=Y&crs=EPSG:4326"
    bursts = QgsVectorLayer(uri, "breaks", "delimitedtext")
    results = run("burstforecast", PIPES=f"{folder / 'city.gpkg'}|layername=mains", BURSTS=bursts)
    assert results["EXPECTED"] == pytest.approx(84, rel=0.04)
    lined = [row["burst_year"] for row in rows(results["OUTPUT"]) if row["LINED"] == "YES"]
    assert len(lined) == 58 and sum(lined) < 1
