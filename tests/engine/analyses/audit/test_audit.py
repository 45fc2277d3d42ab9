import pytest
import samples
from audited import FLOWS, FRICTION_M, HEAD_B, HEAD_C, KWH, MINOR_M, by_hand, write_audited
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from samples import TOWN, hazen_williams, write_model

from gradeline import engine
from gradeline.engine import AuditSettings, Energy, energy_audit

CONVERGING = (
    *("BAK.inp", "BIN.inp", "BWSN_Network_1.inp", "BWSN_Network_2.inp", "Balerma.inp", "FFCL-1.INP", "L-TOWN.inp"),
    *("Jilin_including_water_quality.inp", "MICROPOLIS_v1.inp", "MOD.inp", "NET1emit.inp", "Net1_temp.inp", "Net3.inp"),
    *("OBCL-1.INP", "PES.inp", "Richmond_standard.inp", "d-town.inp", "ky10.inp", "ky15.inp", "ky4.inp"),
)
LOSS_M = hazen_williams(0.1, 0.3)  # in the one pipe of `write_model`


def nodes_of(result):
    return {row["node_id"]: row for row in result.nodes.rows()}


def warned(result, words):
    return any(words in warning for warning in result.warnings)


@pytest.mark.parametrize("min_pressure, leak_share", [(20, 0), (20, 0.25), (55, 0.1)])
def test_each_term_against_a_hand_calculation(tmp_path, solver, min_pressure, leak_share):
    result = energy_audit(write_audited(tmp_path), AuditSettings(min_pressure_m=min_pressure, leak_share=leak_share))
    expected = by_hand(min_pressure, leak_share)
    supplied = expected["natural"] + expected["pumped"]
    assert result.terms == approx(expected, rel=5e-4)
    assert (result.input_kwh, result.datum_m) == approx((supplied, 500), rel=1e-4)
    assert (result.c1, result.i3) == approx((expected["natural"] / supplied, expected["friction"] / supplied), rel=5e-4)
    assert result.kwh_per_m3 == approx(supplied / (0.075 * (1 - leak_share) * 3600 * 8760), rel=1e-4)
    assert result.closure_error < 1e-5


def test_nodes_and_pipes_against_a_hand_calculation(tmp_path):
    result = energy_audit(write_audited(tmp_path), AuditSettings(min_pressure_m=55, leak_share=0.2))
    nodes = nodes_of(result)
    b, c = nodes["B"], nodes["C"]
    assert (b["demand_lps"], b["leak_lps"], b["p_min_m"]) == approx((32, 8, HEAD_B - 20), rel=1e-4)
    assert (b["surpl_kwh"], b["defic_kwh"]) == approx((0, KWH * 0.032 * (75 - HEAD_B)), rel=1e-3)
    assert (c["surpl_kwh"], c["leak_kwh"]) == approx((KWH * 0.028 * (HEAD_C - 55), KWH * 0.007 * HEAD_C), rel=1e-3)
    assert [nodes[name]["supply_kwh"] / KWH for name in "RST"] == approx([1.0, -0.3, -0.8], rel=1e-4)
    assert (nodes["T"]["kind"], nodes["T"]["surpl_kwh"]) == ("tank", None)
    assert result.pipes["loss_kwh"] == approx([KWH * FLOWS[pipe] * FRICTION_M[pipe] for pipe in FLOWS], rel=5e-4)
    assert result.pipes["minor_kwh"] == approx([KWH * 0.07 * MINOR_M, 0, 0, 0, 0], rel=1e-3)


def test_us_units_and_a_wntr_model_give_the_same_balance(tmp_path, solver):
    wntr = pytest.importorskip("wntr")
    model = wntr.network.WaterNetworkModel(str(write_audited(tmp_path)))
    model.options.hydraulic.inpfile_units = "GPM"
    assert energy_audit(model).terms == approx(by_hand(20, 0), rel=5e-4)


def test_electricity_follows_tariff_efficiency_hours_and_the_power_term(tmp_path):
    tariff = engine.read_tariff(
        [{"from_hour": 0, "to_hour": 6, "price": 0.04}, {"from_hour": 6, "to_hour": 24, "price": 0.2}]
    )
    energy = Energy(tariff=tariff, efficiency=0.6, hours=2000, power_price=3, carbon_price=0.01)
    result = energy_audit(write_audited(tmp_path), AuditSettings(energy))
    kw = 9.81 * 0.1 * 60 / 0.6
    assert result.electricity_kwh == approx(2000 * kw, rel=1e-4)
    assert result.electricity_cost == approx(2000 * kw * (0.16 + 0.01) + 12 * 3 * kw, rel=1e-4)


def test_the_least_surplus_is_that_of_each_period_among_nodes_that_draw_then(tmp_path):
    """Wide pipes lose nothing. For one hour only the low node draws, and for three both do."""
    model = write_model(
        tmp_path,
        junctions="Low 0 10\nHigh 50 10 Later\nIdle 79 0",
        pipes="P1 R Low 1 2000 130\nP2 R High 1 2000 130\nP3 R Idle 1 2000 130",
        patterns="Later 0 1 1 1",
        times="DURATION 4",
        coordinates=None,
    )
    terms = energy_audit(model).terms
    assert terms["excess"] == approx(KWH * (0.01 * 80 / 4 + 0.02 * 30 * 3 / 4), rel=1e-4)
    assert terms["topographic"] == approx(KWH * 0.01 * 50 * 3 / 4, rel=1e-4)


@pytest.mark.parametrize("units", ["LPS", "GPM"])
def test_an_emitter_is_a_leak_and_makes_no_demand_node(tmp_path, solver, units):
    """Emitters go as √p: in metres, or in psi of 1/0.4333 ft."""
    flow, length, pressure = (0.001, 1.0, 1.0) if units == "LPS" else (6.30902e-5, 0.3048, 0.4333)
    model = write_model(
        tmp_path,
        junctions="A 0 100\nB 96 0",
        pipes="P1 R A 1 200 130\nP2 R B 1 200 130" if units == "GPM" else "P1 R A 1 2000 130\nP2 R B 1 2000 130",
        emitters="A 2\nB 5",
        options=f"UNITS {units}",
    )
    result = energy_audit(model, AuditSettings(min_pressure_m=0))
    leak = (2 * 10 + 5 * 2) * pressure**0.5 * flow
    assert result.terms["leaks"] == approx(KWH * leak * 100 * length, rel=1e-3)
    assert result.terms["excess"] == approx(KWH * 100 * flow * 100 * length, rel=1e-3)
    assert warned(energy_audit(model, AuditSettings(leak_share=0.1)), "Do not count leaks twice")


def test_pipe_leakage_is_a_leak(tmp_path, solver):
    """5 mm² a 100 m, in 1 km, under 100 m of head: q = 0.6·A·√(2gh)."""
    if solver.version < (2, 3):
        pytest.skip("pipe leakage came with EPANET 2.3")
    result = energy_audit(write_model(tmp_path, pipes="P1 R A 1000 2000 130", leakage="P1 5 0"))
    assert result.terms["leaks"] == approx(KWH * 0.6 * 50e-6 * (2 * 9.81 * 100) ** 0.5 * 100, rel=2e-3)
    assert result.closure_error < 1e-5


def test_pressure_driven_demand_counts_what_is_delivered(tmp_path, solver):
    options = "UNITS LPS\nDEMAND MODEL PDA\nMINIMUM PRESSURE 0\nREQUIRED PRESSURE 400"
    result = energy_audit(write_model(tmp_path, pipes="P1 R A 1 2000 130", options=options))
    assert result.terms["minimum"] == approx(KWH * 0.05 * 20, rel=1e-3)
    assert result.terms["leaks"] == 0


def test_a_pump_beyond_its_curve_is_a_loss(tmp_path):
    """The curve through 50 L/s at 30 m is 40 − 10·(q/50)², which is −50 m at 150 L/s."""
    model = write_model(
        tmp_path, junctions="A 0 150\nB 0 0", pipes="P1 B A 1 2000 130", pumps="U R B HEAD K", curves="K 50 30"
    )
    terms = energy_audit(model).terms
    assert (terms["pumped"], terms["valves"]) == approx((0, KWH * 0.15 * 50), rel=1e-3)


def test_a_reservoirs_head_pattern_does_not_make_it_the_lowest_node(tmp_path):
    result = energy_audit(write_model(tmp_path, junctions="A 40 100", reservoirs="R 1 Level", patterns="Level 100"))
    assert (result.datum_m, result.input_kwh) == approx((40, KWH * 0.1 * 60), rel=1e-4)


def test_a_blank_elevation_is_questioned(tmp_path):
    sections = {"junctions": "A 700 100\nB 0 0", "reservoirs": "R 760", "coordinates": "R 0 0\nA 1 0\nB 2 0"}
    result = energy_audit(write_model(tmp_path, pipes="P1 R A 1000 300 130\nP2 A B 10 300 130", **sections))
    assert warned(result, "elevation 0 (B), far below the next node, at 700.0 m")


def test_a_network_fed_by_a_tank_alone_has_no_indicators(tmp_path):
    result = energy_audit(write_model(tmp_path, reservoirs=None, tanks="R 95 5 0 10 20 0"))
    assert (result.input_kwh, result.c1, result.i3) == (0, None, None)
    assert (result.terms["tanks"], result.terms["friction"]) == approx((-KWH * 10, KWH * 0.1 * LOSS_M), rel=5e-4)
    assert result.closure_error < 1e-6
    assert warned(result, "Only tanks")


def test_a_node_that_is_cut_off_counts_for_nothing(tmp_path, solver):
    model = write_model(tmp_path, junctions="A 0 100\nB 0 50", pipes="P1 R A 1000 300 130\nP2 A B 10 300 130 0 CLOSED")
    result = energy_audit(model)
    assert (result.input_kwh, result.terms["friction"]) == approx((KWH * 10, KWH * 0.1 * LOSS_M), rel=5e-4)
    assert result.closure_error < 1e-6 and warned(result, "cut off")
    assert nodes_of(result)["B"]["p_min_m"] is None


@pytest.mark.parametrize("trials, closes", [(1, False), (40, True)])
def test_closure_finds_a_loose_solution_which_is_tightened_if_it_can_be(tmp_path, solver, trials, closes):
    """EPANET starts from 1 ft/s, here 8 % off the demand. At ACCURACY 0.1 it stops after one trial, with heads off."""
    options = f"UNITS LPS\nACCURACY 0.1\nTRIALS {trials}"
    sections = {"junctions": "A 0 23.4", "reservoirs": "R 10", "pipes": "P1 R A 20000 300 130"}
    result = energy_audit(write_model(tmp_path, options=options, **sections))
    assert (result.closure_error < 0.001) == closes
    assert warned(result, "The balance is out by") != closes


def test_friction_agrees_with_economic_friction():
    audit, friction = energy_audit(TOWN), engine.economic_friction(TOWN)
    assert (audit.terms["friction"] / 0.75, audit.friction_cost) == approx(
        (friction.friction_kwh, friction.friction_cost)
    )
    assert audit.warnings == ()


@pytest.mark.parametrize("name", CONVERGING)
def test_public_networks_close_within_a_thousandth(name):
    model = engine.Scenario(samples.shared(f"networks/{name}"), 48 if name.startswith("BWSN_Network_2") else None)
    result = energy_audit(model, AuditSettings(leak_share=0.1))
    sides, kwh = result.balance["side"], result.balance["kwh"]
    assert result.closure_error < 0.001
    assert kwh[sides == "out"].sum() == approx(kwh[sides == "in"].sum(), rel=0.001)


@settings(max_examples=20)
@given(
    st.lists(st.tuples(st.floats(0, 90), st.floats(0.5, 30), st.floats(0, 0.5)), min_size=3, max_size=3),
    st.sampled_from([("H-W", 120), ("D-W", 0.1), ("C-M", 0.011)]),
    st.floats(0, 0.9),
    st.floats(-100, 3000),
)
def test_any_loop_closes_and_does_not_mind_the_sea_level(tmp_path, junctions, formula, leak_share, shift):
    def audit(up):
        ends = ("R N0", "N0 N1", "N1 N2", "N2 N0")
        model = write_model(
            tmp_path,
            junctions="\n".join(f"N{i} {z + up} {demand}" for i, (z, demand, _) in enumerate(junctions)),
            reservoirs=f"R {120 + up}",
            pipes="\n".join(f"P{i} {pair} 500 250 {formula[1]} {i}" for i, pair in enumerate(ends)),
            emitters="\n".join(f"N{i} {round(k, 2)}" for i, (_, _, k) in enumerate(junctions)),
            options=f"UNITS LPS\nHEADLOSS {formula[0]}",
        )
        return energy_audit(model, AuditSettings(min_pressure_m=40, leak_share=leak_share))

    here, there = audit(0), audit(shift)
    assert here.closure_error < 0.001
    assert there.terms == approx(here.terms, abs=1e-4 * here.input_kwh)
    assert all((kwh <= 0) if term == "deficit" else (kwh >= 0) for term, kwh in here.terms.items())


def test_bad_input_and_cancelling(tmp_path):
    with pytest.raises(engine.InputError, match="leak_share is 25"):
        AuditSettings(leak_share=25)
    with pytest.raises(engine.InputError, match="No water flows"):
        energy_audit(write_model(tmp_path, junctions="A 0 0"))
    with pytest.raises(engine.InputError, match="under 1 mm"):
        energy_audit(write_model(tmp_path, pipes="P1 R A 1000 0.0001 130"))
    with pytest.raises(engine.Cancelled):
        energy_audit(TOWN, progress=lambda done: done > 0.5)
