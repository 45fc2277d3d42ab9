"""What holds for any tariff and any timetable."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gradeline import engine
from gradeline.engine._analyses.pumping.periods import MOST_PERIODS, tariff_periods
from gradeline.engine._analyses.pumping.timetable_moves import share_out
from gradeline.engine._economics.prices import Prices


def hourly(values):
    return st.lists(values, min_size=24, max_size=24)


@settings(max_examples=40, derandomize=True, deadline=None)
@given(hourly(st.sampled_from([0.05, 0.1, 0.11, 0.3])))
def test_periods_cover_the_day_once_and_keep_its_mean_price(prices):
    rows = [{"from_hour": hour, "to_hour": hour + 1, "price": price} for hour, price in enumerate(prices)]
    periods = tariff_periods(Prices(engine.Energy(tariff=engine.read_tariff(rows), efficiency=1)))
    changes = sum(prices[hour] != prices[hour - 1] for hour in range(24))
    assert len(periods) == max(changes, 1) or (changes > MOST_PERIODS and len(periods) <= MOST_PERIODS)
    hours = [(one.start_s + second) // 3600 % 24 for one in periods for second in range(0, one.length_s, 3600)]
    assert sorted(hours) == list(range(24))
    assert sum(one.cost * one.length_s for one in periods) == pytest.approx(3600 * sum(prices))


@settings(max_examples=60, derandomize=True)
@given(hourly(st.integers(0, 3)))
def test_pumps_share_their_hours_with_no_needless_start(running):
    pumps = share_out(running, 3)
    assert [sum(hour) for hour in zip(*pumps)] == running
    starts = sum(own[hour] > own[hour - 1] for own in pumps for hour in range(24))
    assert starts == sum(max(running[hour] - running[hour - 1], 0) for hour in range(24))
