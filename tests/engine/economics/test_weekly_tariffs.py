"""Tariffs by day of the week. Mon–Fri at 0.3 from 8 to 22 is 70 of the week's 168 hours; the rest is at 0.1."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from samples import write_model

from gradeline import engine
from gradeline.engine._core.errors import InputError
from gradeline.engine._core.progress import Progress
from gradeline.engine._economics.prices import Prices
from gradeline.engine._economics.pump_bill import PumpMeter
from gradeline.engine._economics.weekdays import weekdays
from gradeline.engine._hydraulics.model import open_model

MEAN = (70 * 0.3 + 98 * 0.1) / 168


def tariff(rows, header="days"):
    return engine.read_tariff([dict(zip(("from_hour", "to_hour", "price", header), row)) for row in rows])


def weekly(working="Mon-Fri", resting="Sat-Sun", header="days"):
    return tariff([(8, 22, 0.3, working), (22, 8, 0.1, working), (0, 24, 0.1, resting)], header)


def mean(found):
    return Prices(engine.Energy(tariff=found)).all_day().price


@pytest.mark.parametrize(
    ("working", "resting", "header"),
    [
        ("Mon–Fri", "Sat, Sun", "days"),
        ("Monday to Friday", "Saturday, Sunday and bank holidays", "Day of week"),
        ("weekdays", "weekend", "Applies on"),
        ("M-F", "Sa/Su", "weekday"),
        ("1-5", "6,7", "weekdays"),
        ("1-5", "0,6", "dow"),
        ("L-V", "S-D", "Días"),
        ("de lunes a viernes", "sábados, domingos y festivos", "Periodo"),
        ("du lundi au vendredi", "week-end", "jours"),
        ("segunda-feira a sexta-feira", "fim de semana", "dias"),
        ("Mo-Fr", "Sa+So", "Tage"),
        ("Sun-Thu", "Fri-Sat", "days"),
    ],
)
def test_each_day_counts_a_seventh(working, resting, header):
    assert mean(weekly(working, resting, header)) == pytest.approx(MEAN)


def test_blank_days_are_all_and_a_night_may_run_into_the_next_day():
    assert mean(tariff([(8, 22, 0.3, "Mon-Fri"), (8, 22, 0.1, "Sat-Sun"), (22, 8, 0.1, None)])) == pytest.approx(MEAN)
    nights = [(8, 22, 0.3, "Mon-Fri"), (22, 8, 0.1, "Mon-Fri"), (8, 8, 0.1, "Sat-Sun")]
    assert mean(tariff(nights)) == pytest.approx(MEAN)


@pytest.mark.parametrize(
    ("rows", "header", "words"),
    [
        ([(8, 22, 0.3, "Mon-Fri"), (22, 8, 0.1, "all")], "days", "Saturday: there is a gap"),
        ([(0, 24, 0.3, "Mon-Sat")], "days", "Sunday: no row"),
        ([(0, 24, 0.3, "Mon-Sat"), (0, 24, 0.1, "Sat-Sun")], "days", "Saturday: rows"),
        ([(0, 24, 0.3, "Mon-Sun"), (0, 24, 0.1, "holidays")], "days", "row 3.*such as Mon-Fri"),
        ([(8, 22, 0.3, 0.1), (22, 8, 0.1, 0.1)], "Weekend price", "Weekend price.*column “days”"),
    ],
)
def test_a_week_that_is_not_clear_is_refused(rows, header, words):
    with pytest.raises(InputError, match=words):
        tariff(rows, header)


@pytest.mark.parametrize(("header", "cells"), [("days", (365, 365)), ("name", ("peak", "off-peak")), ("zone", "LV")])
def test_other_columns_are_still_passed_over(header, cells):
    assert mean(tariff([(0, 12, 0.3, cells[0]), (12, 24, 0.1, cells[1])], header)) == pytest.approx(0.2)


@settings(max_examples=40, derandomize=True)
@given(st.sets(st.integers(1, 7), min_size=1))
def test_any_list_of_days_is_read_back(days):
    assert weekdays(", ".join(["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"][day - 1] for day in days)) == days


def test_a_steady_pump_pays_the_weeks_mean(tmp_path):
    path = write_model(
        tmp_path, junctions="A 0 100\nB 0 0", pipes="P1 B A 10 500 130", pumps="PU R B HEAD C", curves="C 100 30"
    )
    with open_model(path) as model:
        bill = PumpMeter(model, engine.Energy(tariff=weekly())).today(Progress())
    assert bill.cost == pytest.approx(9.81 * 0.1 * 30 / 0.75 * 8760 * MEAN, rel=1e-3)
