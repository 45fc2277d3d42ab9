"""The long-term need, against hand calculations with Herz's curve."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad

from gradeline.engine import InputError, StrategySettings, read_catalogue, read_lives, renewal_strategy
from gradeline.engine._analyses.strategy import Life, read_budget_levels
from gradeline.engine._analyses.strategy.survival import Survival

LIVES = [{"material": "cast iron", "life_min": 40, "life_50": 80, "life_10": 110}]
PRICES = read_catalogue([{"diameter_mm": 100, "price": 300}, {"diameter_mm": 200, "price": 500}])


def main(age=70, **more):
    return {"length_m": 1000, "diameter": 100, "material": "CI", "installed": 2030 - age, **more}


def plan(*mains, lives=LIVES, **settings):
    return renewal_strategy(list(mains), StrategySettings(PRICES, read_lives(lives), first_year=2030, **settings))


def column(result, budget, name):
    return result.options[name][result.options["budget"] == budget]


def test_the_curve_by_hand():
    curve = Survival.of(Life(40, 80, 110))
    assert (curve.a, curve.b, curve.mean_life) == pytest.approx((15.46, 0.0715, 81.71), rel=1e-3)


@given(st.floats(0, 80), st.floats(2, 100), st.floats(1.02, 8.4), st.floats(0, 200))
def test_any_curve_passes_through_its_ages_and_its_life_left_is_its_integral(least, half, spread, age):
    life = Life(least, least + half, least + spread * half)
    curve = Survival.of(life)
    assert curve.surviving(np.array(life)) == pytest.approx([1, 0.5, 0.1], abs=1e-4)
    end = max(age, life.life_10) + 40 / curve.b
    area = quad(curve.surviving, age, end, (age,), points=[one for one in life if one > age] or None, limit=200)[0]
    assert curve.life_left(np.array([age]))[0] == pytest.approx(area, rel=2e-3)


def test_value_need_and_sustaining_budget_by_hand():
    result = plan(main(), main(10, diameter=200))
    assert (result.replacement_value, result.sustaining_budget) == pytest.approx((800_000, 800_000 / 81.71), rel=1e-4)
    assert result.need["need_km"][:10].sum() == pytest.approx(0.271, abs=5e-4)
    assert result.need["need_cost"][:10].sum() == pytest.approx(0.271 * 300_000, rel=2e-3)
    assert result.pipes["life_left"][1] == pytest.approx(71.71, abs=0.01) and not result.warnings


def test_renewed_length_comes_due_again():
    need = plan(*(main(age) for age in range(0, 80, 4)), years=200).need["need_km"]
    assert need[118:].mean() == pytest.approx(20 / 81.71, rel=0.02)


def test_the_budgets_by_hand():
    worst, other = (
        main(burst_year=2, burst_new=0.1, burst_rise=0.02),
        main(burst_year=1, burst_new=0.1, burst_rise=0.02),
    )
    result = plan(other, worst, budget_levels=[150_000], years=10)
    assert column(result, 0, "bursts") == pytest.approx(3 * 1.02 ** np.arange(10))
    assert column(result, 0, "mean_age") == pytest.approx(70 + np.arange(10))
    assert column(result, 0, "backlog") == pytest.approx(np.cumsum(result.need["need_cost"]))
    assert column(result, 150_000, "bursts")[:2] == pytest.approx([3, 2 * 1.02 + 0.05])
    assert column(result, 150_000, "mean_age")[:2] == pytest.approx([70, 0.75 * 71 + 0.25 * 0.5])
    assert not column(result, 150_000, "backlog").any()


@given(st.integers(0, 2**31))
def test_more_money_leaves_less_backlog_and_the_order_of_rows_changes_nothing(seed):
    random = np.random.default_rng(seed)
    mains = [main(int(age), length_m=int(metres)) for age, metres in random.integers(5, 120, (12, 2))]
    result, backwards = (plan(*rows, budget_levels=[1000, 3000]) for rows in (mains, mains[::-1]))
    for name in ("backlog", "mean_age"):
        assert (np.diff(result.options[name].reshape(3, -1), axis=0) <= 1e-9).all()
        assert result.options[name] == pytest.approx(backwards.options[name])


def test_a_pipe_with_no_diameter_is_priced_as_in_a_renewal_plan():
    """By length the commonest size is 100 mm, though the middle one is 150."""
    sized = [main(diameter=mm, length_m=metres) for mm, metres in ((100, 400), (150, 300), (200, 300))]
    assert plan(*sized, main(diameter=None)).replacement_value - plan(*sized).replacement_value == 300 * 1000


def test_what_is_guessed_or_unused_is_said():
    unused = {**LIVES[0], "material": "bamboo"}
    result = plan(main(), main(installed=None), main(material="PVC", diameter=None), lives=[*LIVES, unused])
    assert result.pipes["life_left"][0] == result.pipes["life_left"][1]
    for words in ("33.3 % of the length has no year", "usual ones: PVC", "mains: bamboo", "priced as the commonest"):
        assert any(words in one for one in result.warnings)
    with pytest.raises(InputError, match="INSTALLED_FIELD"):
        plan(main(installed=None))
    with pytest.raises(InputError, match="must rise"):
        read_lives([{**LIVES[0], "life_10": 70}])


@pytest.mark.parametrize("text", ["500000,1500000", "500,000, 1,500,000", "500k; 1.5M", " 500 000, 1.5e6,"])
def test_budgets_as_people_type_them(text):
    assert read_budget_levels(text) == [500_000, 1_500_000]


@pytest.mark.parametrize("text", ["1,000,000", "500.000, 750.000", "plenty", "-5"])
def test_unclear_budgets_are_asked_about(text):
    with pytest.raises(InputError, match="BUDGET_LEVELS"):
        read_budget_levels(text)
