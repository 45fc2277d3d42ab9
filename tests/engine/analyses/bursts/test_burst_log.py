"""Logs as they are kept: which years count, which rows, and on which pipe."""

import datetime

import numpy as np
import pytest
from burst_logs import town

from gradeline.engine._analyses.bursts import burst_forecast
from gradeline.engine._assets.burst_log.record import find_record
from gradeline.engine._core.errors import InputError


def evenly(start, end, a_year=60):
    return list(np.arange(start + 0.5 / a_year, end, 1 / a_year))


@pytest.mark.parametrize(
    ("dates", "years"),
    [
        ([1962.3, 1985.2, 2004.5, *evenly(2005, 2020), 2025.4], range(2005, 2020)),
        (evenly(2010.6, 2020.6), range(2011, 2020)),
        (evenly(2000, 2008) + evenly(2011, 2020), [*range(2000, 2008), *range(2011, 2020)]),
        (evenly(1990, 2000, 8) + evenly(2000, 2020), range(2000, 2020)),
        (evenly(1980, 1983) + evenly(2010, 2020), range(2010, 2020)),
        (np.floor(evenly(2010, 2020.4)), range(2010, 2020)),
        ([1950.2, *evenly(2010, 2025, 1)], range(2010, 2025)),
        ([2005.3, 2006.8, 2011.1, 2012.5, 2016.4], range(2005, 2017)),  # quiet years of a small town
        (evenly(2000, 2010) + evenly(2010, 2011, 30) + evenly(2011, 2012, 130), range(2000, 2012)),  # winters
        (evenly(2000, 2015) + evenly(2015, 2025, 25), range(2000, 2025)),  # the pressure was lowered
        (evenly(2020, 2026.5, 3), range(2020, 2026)),  # the year is still running
    ],
)
def test_the_years_of_the_record(dates, years):
    assert find_record(np.array(dates), None, None, 2026.5).cover == dict.fromkeys(years, 1)


def test_part_years_of_a_short_log_count_as_parts():
    record = find_record(np.array(evenly(2024.5, 2026.25)), None, None, 2026.9)
    assert record.cover == pytest.approx({2024: 0.5, 2025: 1, 2026: 0.25}, abs=0.02)


def test_years_that_the_user_sets():
    dates = np.array([2007.5, *evenly(2010, 2020)])
    assert list(find_record(dates, 2012, 2015, 2026.5).cover) == [2012, 2013, 2014, 2015]
    wide = find_record(dates, 2005, 2024, 2026.5)
    assert list(wide.cover) == list(range(2007, 2020))
    assert "2007, 2008, 2009" in wide.warnings[0] and "2020, 2021" in wide.warnings[-1]


def test_years_without_pipe_ids_are_not_years_without_bursts():
    mains, log, truth = town()
    result = burst_forecast(mains, [{**row, "pipe_id": None} if row["date"] < "2012" else row for row in log])
    assert result.record_years == tuple(range(2012, 2021))
    assert result.expected == pytest.approx(truth.sum(), rel=0.2)


def test_a_districts_quiet_years_count():
    _, log, _ = town()
    log += [{"pipe_id": "Lone", "date": f"{year}-0{month}-11"} for year in range(2015, 2021) for month in (2, 5, 8)]
    result = burst_forecast([{"id": "Lone", "length_m": 5000, "installed": 1990}], log)
    assert result.record_years == tuple(range(2001, 2021))


def test_every_row_is_used_or_has_its_reason():
    mains, log, _ = town()
    mains = [{**row, "status": "Active"} for row in mains]
    for name, changes in {"Old": {"status": "Abandoned"}, "New": {"installed": 2012}, "Kept": {}}.items():
        mains.append({**mains[0], "id": name, "installed": 1950, **changes})
    good = {"pipe_id": "Kept", "date": "2010-05-17", "break_type": "Main", "status": "Closed"}
    cases = [
        ("", {}),
        ("repeated", {}),
        ("", {"date": "2010-05-18", "break_type": "Main at a service tap"}),
        ("", {"date": "2010-05-19", "break_type": "Joint or connection"}),
        ("cancelled", {"status": "Cancelled"}),
        ("not_main", {"break_type": "SERVICE"}),
        *(("no_date", {"date": date}) for date in (None, "soon", "1900-01-01", "1970-01-01", "9999-12-31")),
        ("before_record", {"date": "1985-04-02"}),
        ("after_record", {"date": "2024-04-02"}),
        ("no_place", {"pipe_id": None}),
        ("unknown_pipe", {"pipe_id": "Gone"}),
        ("out_of_service", {"pipe_id": "Old"}),
        ("older_than_pipe", {"pipe_id": "New"}),
    ]
    result = burst_forecast(mains, [*({**good, **changes} for _, changes in cases), *({**good, **row} for row in log)])
    reasons = dict(zip(result.unmatched["log_row"], result.unmatched["reason"]))
    assert [reasons.get(row, "") for row in range(1, len(cases) + 1)] == [reason for reason, _ in cases]
    assert [row["burst_past"] for row in result.pipes.rows(slice(-3, None))] == [None, 0, 3]


@pytest.mark.parametrize(
    "written",
    [
        lambda day: f"{day:%Y/%m/%d} 00:00:00+00",
        lambda day: f"{day.month}/{day.day}/{day.year} 2:00 PM",
        lambda day: f"{day:%d.%m.%Y}",
        lambda day: (day - datetime.date(1970, 1, 1)).days * 86_400_000,
        lambda day: day.year,
        lambda day: day,
    ],
)
def test_dates_in_any_form(written):
    mains, log, _ = town(300)
    days = {(row["pipe_id"], datetime.date.fromisoformat(row["date"])) for row in log}
    result = burst_forecast(mains, [{"pipe_id": pipe, "date": written(day)} for pipe, day in days])
    assert result.used_by_year == {year: sum(day.year == year for _, day in days) for year in range(2001, 2021)}


def test_pieces_with_one_id_share_its_bursts():
    mains = [{"id": "A", "length_m": 300}, {"id": "A", "length_m": 100}, {"id": "B", "length_m": 100}]
    result = burst_forecast(mains, [{"pipe_id": "A", "year": year} for year in range(2001, 2021)] * 4)
    assert result.pipes["burst_past"] == pytest.approx([60, 20, 0], abs=5)


def test_the_logs_own_numbers_are_not_taken_for_pipe_ids():
    mains = [{"id": n, "length_m": 100} for n in range(1, 30)]
    with pytest.raises(InputError, match="BURST_PIPE_FIELD"):
        burst_forecast(mains, [{"id": n, "year": 2000 + n} for n in range(1, 20)])


@pytest.mark.parametrize(
    ("row", "cure"),
    [({"pipe_id": "W-1", "year": 2020}, "W-1.*P1.*PIPE_ID"), ({"pipe_id": "P1", "when": "x"}, "BURST_DATE_FIELD")],
)
def test_a_log_that_cannot_be_used_is_refused_with_the_cure(row, cure):
    with pytest.raises(InputError, match=cure):
        burst_forecast([{"id": "P1", "length_m": 100}], [row])


@pytest.mark.parametrize(
    ("date", "pipe"), [("DATE_OF_BREAK", "MAIN_UNITID"), ("Schadensjahr", "Leitungsnummer"), ("data_avaria", "x")]
)
def test_fields_with_names_of_their_own(date, pipe):
    mains, log, _ = town(300)
    renamed = [{"install_date": "1950-02-03", "pipe_size": 100, date: row["date"], pipe: row["pipe_id"]} for row in log]
    assert burst_forecast(mains, renamed).used_by_year == burst_forecast(mains, log).used_by_year


def test_two_dates_that_disagree_are_not_chosen_between():
    mains, log, _ = town(300)
    with pytest.raises(InputError, match="BURST_DATE_FIELD"):
        burst_forecast(mains, [{"pipe_id": row["pipe_id"], "date_a": row["date"], "date_b": 1985} for row in log])


@pytest.mark.parametrize(
    ("field", "value", "reasons"),
    [
        ("WO_STATUS", "Canceled", ["cancelled"]),
        ("cancelled", "Y", ["cancelled"]),
        ("ASSET_CLASS", "SVC", ["not_main"]),
        ("tipo_averia", "Acometida", ["not_main"]),
        ("job_type", "Service request", []),
        ("surface_type", "Private drive", []),
        ("street", "Service Road", []),
    ],
)
def test_rows_that_are_no_bursts_by_a_field_of_any_name(field, value, reasons):
    log = [{"pipe_id": "A", "year": year, field: value if year == 2003 else None} for year in range(2001, 2009)]
    assert list(burst_forecast([{"id": "A", "length_m": 900}], log).unmatched["reason"]) == reasons


@pytest.mark.parametrize("digits", [4, 10])
def test_a_log_that_was_pasted_twice(digits):
    mains, log, _ = town(300)
    log = [{**row, "date": row["date"][:digits], "job": f"W{n}"} for n, row in enumerate(log)]
    assert burst_forecast(mains, log * 2).expected == pytest.approx(burst_forecast(mains, log).expected)


@pytest.mark.parametrize(
    ("of_pipes", "of_bursts", "doubt"),
    [({"length_m": 0.2}, {}, "LENGTH_UNIT"), ({"installed": 2016}, {}, "older than"), ({}, {"n_breaks": 2}, "a row")],
)
def test_what_would_spoil_the_forecast_is_said(of_pipes, of_bursts, doubt):
    mains, log, _ = town(300)
    assert not any(doubt in text for text in burst_forecast(mains, log).warnings)
    result = burst_forecast([{**row, **of_pipes} for row in mains], [{**row, **of_bursts} for row in log])
    assert any(doubt in text for text in result.warnings)
