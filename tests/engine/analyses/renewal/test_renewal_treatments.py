"""Treatments, nominal sizes and long catalogues, against hand calculations."""

import tracemalloc

import numpy as np
import pytest
from renewals import WORTH, cost, main, plan, said
from samples import hazen_williams, write_model

from gradeline.engine import Energy, InputError, read_catalogue, read_treatments
from gradeline.engine._analyses.renewal import shortlist
from gradeline.engine._economics.life_cycle import like_for_like, replacement_price

LINER = {"name": "liner", "price_share": 0.5, "life_years": 30, "burst_factor": 0.25}
MORTAR = {"name": "mortar", "price": 30, "life_years": 30, "burst_factor": 1, "bore_loss_mm": 10, "hazen_c": 125}
WORTH_30 = (1 - 1.04**-30) / 0.04


def treated(*rows, **given):
    return plan(treatments=read_treatments(rows), **given)


def test_each_pipe_takes_the_option_of_least_yearly_cost():
    """Replacing costs 8,600 / 21.48 = 400 a year, and lining 4,300 / 17.29 = 249 and a quarter of the bursts.

    So lining wins while the bursts cost under 607 a year.
    """
    mains = [main("quiet", bursts=0.12), main("bad", bursts=0.123), main("sound", bursts=0)]
    result = treated(LINER, pipes=mains, repair_cost=5000)
    quiet, bad, sound = result.pipes.rows()
    assert [one["treatment"] for one in (quiet, bad, sound)] == ["liner", "replace", "replace"]
    expected = {"capex": 4300, "saving": 450, "npv": 450 * WORTH_30 - 4300, "risk": 600, "treat_life": 30}
    assert {name: quiet[name] for name in expected} == pytest.approx(expected)
    assert bad["npv"] == pytest.approx(615 * WORTH - 8600) and bad["treat_life"] is None
    assert result.investment == 4300 + 8600 and len(result.warnings) == 0


def test_a_lined_pipe_bursts_no_less_than_a_new_one():
    result = treated(LINER, pipes=[main("A", bursts=0.1, burst_new=0.04)], repair_cost=5000)
    assert result.pipes["treatment"][0] == "liner" and result.pipes["saving"][0] == pytest.approx(300)


def test_materials_and_diameters_limit_a_treatment_and_rows_may_share_a_name():
    bands = [{**LINER, "price_share": None, "materials": "cast iron; XY", **one} for one in (
        {"price": 20, "min_mm": 100, "max_mm": 150}, {"price": 40, "min_mm": 200, "max_mm": 300})]  # fmt: skip
    sizes = [(152.4, "CI"), (304.8, "Fundición gris"), (200, "xy"), (400, "CI"), (80, "CI"), (150, "PVC"), (150, None)]
    mains = [main(str(n), diameter=mm, bursts=0.02, material=kind) for n, (mm, kind) in enumerate(sizes)]
    result = treated(*bands, {**LINER, "name": "wrap", "materials": "steel"}, pipes=mains, repair_cost=5000)
    assert result.pipes["treatment"].tolist() == ["liner"] * 3 + ["replace"] * 4
    assert result.pipes["capex"][:3].tolist() == [2000, 4000, 4000] and said(result, "suit no pipe: wrap.")


def test_a_treatment_that_cures_nothing_does_not_hide_a_pipe_that_bursts():
    result = treated(MORTAR, pipes=[main("A", bursts=0.01)], repair_cost=5000)
    assert result.pipes["treatment"][0] == "replace" and result.pipes["saving"][0] == 50


def test_a_budget_takes_the_cheaper_treatment_where_replacing_does_not_fit():
    result = treated(LINER, pipes=[main("A", bursts=1)], repair_cost=5000, budget=5000)
    assert (result.investment, result.saving_estimated, result.pipes["treatment"][0]) == (4300, 3750, "liner")


def test_a_main_past_the_catalogue_can_be_lined_only_at_a_price_of_its_own():
    given = {"pipes": [main("trunk", diameter=900, bursts=1)], "repair_cost": 50_000}
    assert treated(LINER, **given).selected == 0
    result = treated({**LINER, "price_share": None, "price": 900}, **given)
    assert result.investment == 90_000 and not said(result, "wider than every size")


def test_a_lining_cures_a_rough_pipe_and_the_renewed_model_has_its_bore(tmp_path):
    model = write_model(tmp_path, junctions="A 0 60", pipes="P1 R A 1000 300 60")
    result = treated({**MORTAR, "price": 10}, path=model)
    metres = hazen_williams(0.06, 0.3, 60) - hazen_williams(0.06, 0.29, 125)
    assert result.pipes["treatment"][0] == "mortar" and result.pipes["d_new_mm"][0] == 290
    assert result.saving_estimated == pytest.approx(9.81 * 0.06 * metres / 0.75 * 8760 * 0.12, rel=2e-3)
    assert result.saving_simulated == pytest.approx(result.saving_estimated, rel=1e-3)
    assert result.lowest_pressure_m[1] == pytest.approx(100 - hazen_williams(0.06, 0.29, 125), abs=0.01)
    assert result.write_network(tmp_path / "new.inp") == ()
    assert "P1 R A 1000 290 125" in " ".join((tmp_path / "new.inp").read_text().split())


@pytest.mark.parametrize(("formula", "rough"), [("D-W", 20), ("C-M", 0.02)])
def test_a_linings_c_loses_as_much_in_a_model_with_another_formula(tmp_path, formula, rough):
    flow_lps = 1000 * np.pi / 4 * 0.29**2  # 1 m/s
    sections = {"junctions": f"A 0 {flow_lps}", "pipes": f"P1 R A 1000 300 {rough}"}
    result = treated(
        {**MORTAR, "price": 1}, path=write_model(tmp_path, options=f"UNITS LPS\nHEADLOSS {formula}", **sections)
    )
    assert 100 - result.lowest_pressure_m[1] == pytest.approx(hazen_williams(flow_lps / 1000, 0.29, 125), rel=3e-3)


def test_a_lining_that_would_starve_a_node_gives_way_to_replacing(tmp_path):
    """20 L/s lose 9.5 m in the 150 mm pipe, and 28 m in the 120 mm that the lining leaves."""
    model = write_model(tmp_path, junctions="A 65 20", pipes="P1 R A 1000 150 130")
    slip = {**LINER, "price_share": 0.1, "burst_factor": 0, "bore_loss_mm": 30}
    given = {"path": model, "bursts": {"P1": 5}, "repair_cost": 5000, "energy": Energy(1e-4)}
    assert treated(slip, min_pressure_m=5, **given).pipes["treatment"][0] == "liner"
    result = treated(slip, **given)
    assert (result.selected, result.pipes["treatment"][0]) == (1, "replace") and said(result, "to protect pressures")


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ({"price": 10}, "but not both"),
        ({"price_share": None}, "give either"),
        ({"price_share": 60}, "at most 5"),
        ({"burst_factor": 25}, "fraction"),
        ({"life_years": None}, "is empty"),
        ({"name": "Replace"}, "always on offer"),
        ({"min_mm": 300, "max_mm": 100}, "Swap"),
    ],
)
def test_a_wrong_treatment_is_refused_by_its_row(row, words):
    with pytest.raises(InputError, match=f"row 3: .*{words}"):
        read_treatments([LINER, {**LINER, **row}])


def test_a_nominal_size_replaces_its_like():
    sizes = [
        {"diameter_mm": 296, "price": 160, "nominal_mm": 300},
        {"diameter_mm": 346, "price": 200, "nominal_mm": 350},
    ]
    mains = [main("metric", diameter=300), main("12 inch", diameter=304.8), main("wider", diameter=325)]
    result = plan(pipes=mains, repair_cost=50_000, pipe_cost=cost(*sizes), min_diameter_mm=300)
    assert result.pipes["d_new_mm"].tolist() == [296, 296, 346] and result.warnings == ()
    bores = [{**one, "nominal_mm": None} for one in sizes]
    assert plan(pipes=mains, pipe_cost=cost(*bores)).pipes["d_new_mm"].tolist() == [346] * 3
    with pytest.raises(InputError, match="Nominal size \\(in\\)"):
        read_catalogue([{**sizes[0], "nominal_mm": 12}])


def random_catalogue(rng, count):
    mm = np.sort(rng.uniform(50, 900, count))
    rows = zip(mm, (40 + 0.002 * mm**2) * rng.uniform(0.9, 1.1, count), rng.choice([40, 50, 80], count))
    return cost(*({"diameter_mm": d, "price": p, "life_years": n, "nominal_mm": 1.03 * d} for d, p, n in rows))


@pytest.mark.parametrize("count", [7, 150])
def test_like_for_like_is_the_size_of_least_yearly_cost_among_those_wide_enough(count):
    rng = np.random.default_rng(count)
    prices, mm = random_catalogue(rng, count), rng.uniform(60, 1000, 200)
    result = plan(pipes=[main(str(n), diameter=one) for n, one in enumerate(mm)], pipe_cost=prices)
    for one, place, row in zip(mm, like_for_like(prices.catalogue, mm / 1000), result.pipes.rows()):
        wide = [size for size in prices.catalogue.sizes if 1.02 * size.nominal_mm >= one]
        best = min(wide, key=lambda size: size.price / (1 - 1.04**-size.life_years), default=None)
        assert (prices.catalogue.sizes[place] is best and row["d_new_mm"] == best.diameter_mm) if wide else place == -1
    assert result.pipes["capex"] == pytest.approx(100 * replacement_price(prices.catalogue, mm / 1000))


@pytest.mark.parametrize("floor", [None, 60])
def test_a_long_catalogue_gives_the_plan_that_weighing_it_whole_does(tmp_path, monkeypatch, floor):
    junctions = "\n".join(f"J{n} 0 {2 + 7 * n}" for n in range(12))
    pipes = "\n".join(f"P{n} R J{n} 200 {100 + 50 * (n % 4)} 80" for n in range(12))
    model = write_model(tmp_path, junctions=junctions, pipes=pipes, reservoirs="R 500", coordinates=None)
    given = {"pipe_cost": random_catalogue(np.random.default_rng(1), 200), "min_diameter_mm": floor}
    given.update(bursts={f"P{n}": 0.5 for n in range(12)}, repair_cost=9000, treatments=read_treatments([MORTAR]))
    short = plan(model, **given)
    monkeypatch.setattr(shortlist, "_WHOLE", 1000)
    assert short.pipes.rows() == plan(model, **given).pipes.rows() and short.selected == 12


def test_a_thousand_sizes_take_little_more_memory_than_twenty():
    mains, peaks = [main(str(n), diameter=100 + n % 400) for n in range(2000)], []
    for count in (20, 1000):
        prices = random_catalogue(np.random.default_rng(0), count)
        tracemalloc.start()
        plan(pipes=mains, repair_cost=5000, pipe_cost=prices)
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[1] < 2 * peaks[0]
