"""The limits, the selection and the outputs of sizing. Unless a test says so, 100 L/s flow through 1 km of pipe."""

from dataclasses import replace

import numpy as np
import pytest
from samples import TOWN, hazen_williams, write_model
from sizing_cases import catalogue, settings

from gradeline import engine

MAINS = catalogue((150, 86), (200, 105), (250, 134), (300, 161), (350, 197), (400, 227), (500, 295))
NEW = "P1 R A 1000 0.0001 100"


def size(folder, chosen, **sections):
    return engine.size_pipes(write_model(folder, **{"pipes": NEW, **sections}), chosen)


def choice(result, row=0):
    return result.pipes["d_new_mm"][row], result.pipes["governs"][row]


def test_cost_governs_where_friction_is_dear(tmp_path, solver):
    def life_cycle(one):
        return 1000 * one.price + 21.482 * 9.81 * 0.1 * hazen_williams(0.1, one.diameter_mm / 1000) * 8760 * 0.16

    best = min(MAINS.sizes, key=life_cycle)
    result = size(tmp_path, settings(sizes=MAINS))
    assert choice(result) == (best.diameter_mm, "cost")
    (row,) = result.pipes.rows()
    loss = hazen_williams(0.1, best.diameter_mm / 1000)
    assert (row["diam_mm"], row["capex"], result.investment) == (None, 1000 * best.price, 1000 * best.price)
    assert row["j_new_mkm"] == pytest.approx(loss, rel=1e-3)
    assert (result.lowest_pressure_m, result.critical_node) == (pytest.approx(100 - loss, abs=0.01), "A")


@pytest.mark.parametrize(
    ("limits", "expected"),
    [
        ({}, (250, "velocity")),  # 3.2 m/s in 200 mm
        ({"max_velocity_ms": 0}, (200, "pressure")),  # 150 mm loses 188 m
        ({"min_pressure_m": 90}, (300, "pressure")),  # 250 mm loses 15.6 m
        ({"min_diameter_mm": 320}, (350, "minimum")),
    ],
)
def test_what_governs_when_energy_is_free(tmp_path, limits, expected):
    assert choice(size(tmp_path, settings(0, MAINS, **limits))) == expected


def test_us_units_give_the_same_size_and_stay_in_the_file(tmp_path, solver):
    us = {"junctions": "A 0 1585.03", "reservoirs": "R 328.084", "pipes": "P1 R A 3280.84 0.0001 1 ;keep me"}
    result = size(tmp_path, settings(0, MAINS, min_pressure_m=90), options="UNITS GPM\nHEADLOSS D-W", **us)
    assert choice(result) == (300, "pressure")
    result.write_network(tmp_path / "sized.inp")
    line = next(line for line in (tmp_path / "sized.inp").read_text().splitlines() if "keep me" in line)
    assert list(map(float, line.split()[4:6])) == pytest.approx([300 / 25.4, 0.1 / 0.3048])


def test_minor_losses_count_towards_pressure(tmp_path):
    """K = 50 adds 5.1 m to the 6.4 m of a 300 mm pipe."""
    assert choice(size(tmp_path, settings(0, MAINS, min_pressure_m=90), pipes=NEW + " 50"))[0] == 350


def test_a_tariff_weighs_the_hours_in_which_water_flows(tmp_path):
    day = {"junctions": "A 0 100 D", "patterns": "D 1 0", "times": "DURATION 24:00\nPATTERN TIMESTEP 12:00"}

    def by(morning, evening):
        bands = [{"from_hour": 0, "to_hour": 12, "price": morning}, {"from_hour": 12, "to_hour": 24, "price": evening}]
        energy = engine.Energy(tariff=engine.read_tariff(bands))
        return choice(size(tmp_path, replace(settings(sizes=MAINS), energy=energy), **day))

    assert by(0, 0.5) == (250, "velocity")
    assert by(0.24, 0) == choice(size(tmp_path, settings(0.12, MAINS)))


def test_gravity_friction_is_free_on_the_pumped_basis(tmp_path):
    chosen = replace(settings(sizes=MAINS), energy=engine.Energy(pumped_share_only=True))
    assert choice(size(tmp_path, chosen)) == (250, "velocity")


def test_a_longer_life_can_outweigh_a_higher_price(tmp_path):
    rows = [("PE", 100, 20), ("iron", 130, 80)]
    sizes = engine.read_catalogue(
        [{"diameter_mm": 300, "material": m, "price": p, "life_years": n} for m, p, n in rows]
    )
    result = size(tmp_path, settings(sizes=sizes))
    assert (result.pipes["size_name"][0], result.investment) == ("iron 300 mm", 130_000)


def test_pressure_ratings_are_honoured(tmp_path):
    rows = [{"diameter_mm": 300, "price": 100 + bar, "pressure_bar": bar} for bar in (6, 10, 16)]
    result = size(tmp_path, settings(sizes=engine.read_catalogue(rows)))
    assert (result.pipes["size_name"][0], result.pipes["governs"][0]) == ("300 mm PN 10", "pressure")
    with pytest.raises(engine.InputError, match=r"above the rating.*P1"):
        size(tmp_path, settings(sizes=engine.read_catalogue(rows[:1])))


def test_the_j0_rule_takes_the_smallest_size_within_j0(tmp_path):
    result = size(tmp_path, settings(0.04, MAINS, method="j0"))
    j0 = result.pipes["j0_mkm"][0]
    smallest = min(one.diameter_mm for one in MAINS.sizes if hazen_williams(0.1, one.diameter_mm / 1000) <= j0)
    assert choice(result) == (smallest, "cost")
    assert choice(size(tmp_path, settings(0.04, MAINS, method="j0", min_pressure_m=99))) == (500, "pressure")
    with pytest.raises(engine.InputError, match="no J0 to size by"):
        size(tmp_path, settings(0, method="j0"))


def test_the_j0_rule_leaves_no_candidate_in_the_town():
    result = engine.size_pipes(TOWN, engine.SizingSettings(method="j0", min_pressure_m=30))
    assert (result.pipes["j_new_mkm"] <= result.pipes["j0_mkm"]).all()
    assert result.lowest_pressure_m >= 30


def test_impossible_limits_name_their_places(tmp_path):
    with pytest.raises(engine.InputError, match=r"under 120 m.*A \(99\.5 m\).*Lower the minimum pressure"):
        size(tmp_path, settings(sizes=MAINS, min_pressure_m=120))
    with pytest.raises(engine.InputError, match=r"faster than 0\.1 m/s \(1\): P1"):
        size(tmp_path, settings(sizes=MAINS, max_velocity_ms=0.1))
    with pytest.raises(engine.InputError, match="reaches the minimum diameter"):
        size(tmp_path, settings(sizes=MAINS, min_diameter_mm=900))


def test_a_catalogue_of_one_row(tmp_path):
    assert choice(size(tmp_path, settings(sizes=catalogue((300, 161))))) == (300, "minimum")
    with pytest.raises(engine.InputError, match="No sizes were found"):
        size(tmp_path, settings(sizes=catalogue((100, 69))))


def test_a_node_that_was_short_is_lifted_if_it_can_be_and_else_gets_no_worse(tmp_path):
    given = "P1 R A 1000 300 130"  # loses 6.4 m
    lifted = size(tmp_path, settings(0, MAINS), pipes=given, junctions="A 78 100")
    assert (choice(lifted), lifted.short_nodes) == ((400, "pressure"), ())
    kept = size(tmp_path, settings(0, MAINS), pipes=given, junctions="A 85 100")
    assert (choice(kept), kept.short_nodes) == ((300, "pressure"), ("A",))
    assert "A (8.6 m)" in kept.warnings[0]


def test_a_short_node_that_must_lose_pressure_is_named(tmp_path):
    """The old pipe loses 6.43 m. A new one loses 6.91 m with C = 125, and 10.45 m with C = 100."""
    model = {"pipes": "P1 R A 1000 300 130", "junctions": "A 85 100"}
    slightly = size(tmp_path, settings(0, catalogue((300, 161), hazen_c=125)), **model)
    assert "A (8.57 → 8.09 m)" in slightly.warnings[0]
    with pytest.raises(engine.InputError, match=r"already under 20 m.*A \(8\.57 → 4\.55 m\)"):
        size(tmp_path, settings(0, catalogue((300, 161), hazen_c=100)), **model)


def test_a_draft_without_pressure_is_no_standard_to_keep(tmp_path):
    with pytest.raises(engine.InputError, match="under 20 m"):
        size(tmp_path, settings(0, MAINS), pipes="P1 R A 1000 100 130", junctions="A 85 100")


def test_a_high_point_without_demand_stays_out_of_suction(tmp_path):
    pipes = "P1 R H 1000 0.0001 130\nP2 H A 100 0.0001 130"
    assert choice(size(tmp_path, settings(0, MAINS), pipes=pipes, junctions="H 95 0\nA 0 100")) == (350, "pressure")
    above = size(tmp_path, settings(0, MAINS), pipes=pipes, junctions="H 105 0\nA 0 100")
    assert "negative even with the largest sizes (1): H" in above.warnings[0]


def test_pressure_driven_demand_is_no_way_round_the_minimum(tmp_path, solver):
    options = "UNITS LPS\nDEMAND MODEL PDA\nMINIMUM PRESSURE 0\nREQUIRED PRESSURE 20"
    model = {"pipes": NEW + "\nP2 A B 10 300 130", "junctions": "A 0 100\nB 70 1", "options": options}
    assert choice(size(tmp_path, settings(0, MAINS, pipe_ids=["P1"], max_velocity_ms=0), **model))[0] == 300


def test_a_starved_node_gets_no_less_water(tmp_path, solver):
    """With 15 m at the source, 2.76 of its 5 L/s arrive. 80 mm would bring less, whatever the minimum pressure."""
    options = "UNITS LPS\nDEMAND MODEL PDA\nMINIMUM PRESSURE 0\nREQUIRED PRESSURE 40"
    model = {"pipes": "P1 R J 1000 100 100", "junctions": "J 0 5", "reservoirs": "R 15", "options": options}
    result = size(tmp_path, settings(0, min_pressure_m=0), **model)
    assert (choice(result), result.short_nodes) == ((100, "pressure"), ("J",))


def test_a_crest_is_not_put_into_vacuum_though_the_node_beyond_has_pressure_to_spare(tmp_path, solver):
    """The crest is 10 m under the source. 250 mm would lose 15.6 m on the way to it."""
    pipes = "P1 R H 1000 400 130\nP2 H A 100 400 130"
    result = size(tmp_path, settings(0, MAINS, pipe_ids=["P1"]), pipes=pipes, junctions="H 90 0\nA 0 100")
    assert choice(result) == (300, "pressure")


def test_a_tank_that_lasts_the_day_is_not_left_to_run_dry(tmp_path, solver):
    """It holds 8 m³ at its lowest, less than the usual allowance of half a metre. 150 mm would empty it."""
    model = {
        "pipes": "P1 R T 1000 200 130\nP2 T A 100 300 130\nP3 R A 5000 100 130",
        "junctions": "A 0 40",
        "tanks": "T 90 0.4 0 5 5 0",
        "times": "DURATION 24:00\nHYDRAULIC TIMESTEP 0:15",
    }
    assert choice(size(tmp_path, settings(0, MAINS, pipe_ids=["P1"], min_pressure_m=0), **model)) == (200, "pressure")


def test_a_reducing_valve_hides_no_shortage(tmp_path, solver):
    """The valve holds 40 m of head, of which P2 may lose 20; P1 may lose what the valve would."""
    pipes = "P1 R U 1000 0.0001 130\nP2 D A 1000 0.0001 130"
    model = {"pipes": pipes, "junctions": "U 0 0\nD 0 0\nA 0 100", "valves": "V U D 300 PRV 40"}
    result = size(tmp_path, settings(0, MAINS, max_velocity_ms=0), **model)
    assert result.pipes["d_new_mm"].tolist() == [200, 250]


def test_a_tank_is_not_starved_to_save_on_its_feed(tmp_path):
    """The tank gives 30 L/s. With 10 m of head, 150 mm brings 20 L/s and 200 mm brings 44."""
    model = {
        "pipes": "P1 R T 1000 0.0001 130\nP2 T A 100 300 130",
        "junctions": "A 0 30",
        "tanks": "T 80 10 0 15 20 0",
        "times": "DURATION 24:00",
    }
    assert choice(size(tmp_path, settings(0, MAINS, pipe_ids=["P1"]), **model)) == (200, "pressure")


def test_a_shift_between_sources_is_warned_of(tmp_path):
    model = {"reservoirs": "R 100\nS 100", "pipes": "P1 R A 1000 300 130\nP2 S A 1000 300 130"}
    result = size(tmp_path, settings(0, MAINS, pipe_ids=["P1"]), **model)
    assert choice(result) == (150, "minimum")
    assert "R (50.00 → 13.91 L/s)" in result.warnings[0]  # 100 / (1 + 2^(4.871 / 1.852))


def test_a_pipe_without_flow_takes_the_smallest_size_with_a_warning(tmp_path):
    result = size(tmp_path, settings(sizes=MAINS), pipes=NEW + "\nP2 A B 50 0.0001 130", junctions="A 0 100\nB 0 0")
    assert choice(result, 1) == (150, "minimum")
    assert any("carry no water" in warning and "P2" in warning for warning in result.warnings)


def test_only_the_chosen_pipes_change(tmp_path):
    model = {"pipes": "12 R A 1000 300 90\n13 A B 500 300 90", "junctions": "A 0 50\nB 0 50"}
    result = size(tmp_path, settings(0, MAINS, pipe_ids=[13.0]), **model)
    kept, sized = result.pipes.rows()
    assert (kept["d_new_mm"], kept["capex"], kept["governs"]) == (None, None, None)
    assert kept["j_new_mkm"] == pytest.approx(kept["j_mkm"])
    assert (sized["diam_mm"], sized["d_new_mm"], result.investment) == (300, 200, 500 * 105)
    assert sized["j_mkm"] == pytest.approx(hazen_williams(0.05, 0.3, 90), rel=1e-3)


@pytest.mark.parametrize(
    ("ids", "message"),
    [([], "No pipe is chosen"), (["P1", "P9"], r"not pipes of model.inp \(1\): P9")],
)
def test_a_bad_selection_is_refused(tmp_path, ids, message):
    with pytest.raises(engine.InputError, match=message):
        size(tmp_path, settings(pipe_ids=ids), pipes=NEW + "\nP2 R A 50 0.0001 130")


def test_a_placeholder_that_is_not_chosen_is_left_out_unless_someone_needs_it(tmp_path):
    result = size(tmp_path, settings(0, MAINS, pipe_ids=["P1"]), pipes=NEW + "\nP2 R A 50 0.0001 130")
    assert choice(result) == (250, "velocity")
    assert any("not built yet" in warning and "P2" in warning for warning in result.warnings)
    with pytest.raises(engine.InputError, match=r"placeholder.*P2"):
        size(tmp_path, settings(pipe_ids=["P1"]), pipes=NEW + "\nP2 A B 50 0.0001 130", junctions="A 0 100\nB 0 1")


@pytest.mark.parametrize("wrong", [{"method": "best"}, {"pipe_ids": "P1"}, {"min_pressure_m": -1}])
def test_bad_settings_are_refused(wrong):
    with pytest.raises(engine.InputError):
        engine.SizingSettings(**wrong)


def test_the_search_in_loops_is_repeatable_and_can_be_cancelled():
    chosen, fractions = engine.SizingSettings(pipe_ids=["P1", "P2", "P3"]), []
    first, second = engine.size_pipes(TOWN, chosen, fractions.append), engine.size_pipes(TOWN, chosen)
    np.testing.assert_array_equal(first.pipes["d_new_mm"], second.pipes["d_new_mm"])
    assert fractions == sorted(fractions)
    with pytest.raises(engine.Cancelled):
        engine.size_pipes(TOWN, engine.SizingSettings(), lambda fraction: fraction > 0.04)
