"""“Size new pipes” with EXISTING set to reinforce, as a user runs it. Pressures are checked by hand or through WNTR."""

import re

import pytest
from running import Log, by, memory_layer, opened, rows, run
from samples import hazen_williams, shared, write_model
from second_opinion import solve_with_wntr

REINFORCE = 1
SIZES = {50: 30, 100: 50, 150: 70, 200: 100, 300: 160}


@pytest.fixture
def catalogue(tmp_path):
    path = tmp_path / "sizes.csv"
    path.write_text("diameter_mm,price,hazen_c\n" + "".join(f"{mm},{price},130\n" for mm, price in SIZES.items()))
    return path


@pytest.fixture
def reinforce(qgis, tmp_path, catalogue):
    def reinforced(model, log=None, **parameters):
        parameters = {"CATALOGUE": catalogue, "SIZED_NETWORK": tmp_path / "reinforced.inp", **parameters}
        return run("sizepipes", log, NETWORK=model, EXISTING=REINFORCE, **parameters)

    return reinforced


def street(folder, **sections):
    """R at 40 m feeds 10 L/s to B through 100 m and then 1,000 m of 100 mm pipe, which lose 1.9 and 19.1 m."""
    parts = {
        "reservoirs": "R 40",
        "junctions": "A 0 0\nB 0 10",
        "pipes": "P1 R A 100 100 130\nP2 A B 1000 100 130",
        "coordinates": "R 0 0\nA 100 0\nB 1100 0",
    }
    return write_model(folder, **{**parts, **sections})


def replayed(out, folder):
    import wntr

    model = wntr.network.WaterNetworkModel(str(out["SIZED_NETWORK"]))
    return model, solve_with_wntr(model, folder).node["pressure"].min()


def actions(out):
    return {name: (row["action"], row["d_new_mm"]) for name, row in by("pipe_id", out["OUTPUT"]).items()}


def test_where_nothing_fails_it_is_left_as_it_is(reinforce, tmp_path):
    log = Log()
    out = reinforce(street(tmp_path), log, MIN_PRESSURE=15, REPORT=tmp_path / "report.html")
    assert out["INVESTMENT"] == 0
    assert actions(out) == {"P1": ("keep", None), "P2": ("keep", None)}
    assert "Leave it as it is" in log.text
    assert not log.warnings


def test_the_cheapest_pipe_that_cures_is_found_and_mapped_with_its_failure(reinforce, tmp_path):
    # B lacks 1 m. A twin of 100 mm on the short pipe gives back 1.9 × (1 − 0.5^1.852) = 1.4 m; one of 50 mm, 0.5 m.
    out = reinforce(street(tmp_path, vertices="P1 50 20"), REPORT=tmp_path / "report.html")
    assert actions(out) == {"P1": ("duplicate", 100), "P2": ("keep", None)}
    assert out["INVESTMENT"] == sum(row["capex"] for row in rows(out["OUTPUT"])) == 100 * 50
    work = by("pipe_id", out["OUTPUT"])["P1"]
    assert (work["cures"], work["governs"]) == ("low pressure at B", "pressure")
    assert work["v_new_ms"] == pytest.approx(0.005 / 0.007854, rel=1e-3)
    model, pressure = replayed(out, tmp_path)
    by_hand = 40 - hazen_williams(0.01, 0.1) - 0.1 * hazen_williams(0.005, 0.1)
    assert pressure["B"] == pytest.approx(by_hand, abs=0.01) == out["LOWEST_PRESSURE"]
    assert model.get_link("P1_dup").vertices == [(50, 20)]
    assert [one.label() for one in opened(out["OUTPUT"]).renderer().categories()] == ["Duplicate", "Keep"]
    assert "low pressure at B" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_a_reinforced_model_needs_nothing_more(reinforce, tmp_path):
    out = reinforce(street(tmp_path), GROWTH=2)
    assert reinforce(out["SIZED_NETWORK"], SIZED_NETWORK=tmp_path / "again.inp")["INVESTMENT"] == 0
    assert replayed(out, tmp_path)[1]["B"] >= 20


def test_a_pipe_is_replaced_where_the_new_one_does_the_job_alone(reinforce, tmp_path):
    # 20 L/s lose 69 m in 100 mm, 19.1 m in two of them, and 9.5 m in 150 mm.
    model = write_model(tmp_path, reservoirs="R 35", junctions="A 0 20", pipes="P1 R A 1000 100 130")
    out = reinforce(model)
    assert actions(out) == {"P1": ("replace", 150)}
    written, pressure = replayed(out, tmp_path)
    assert written.pipe_name_list == ["P1"]
    assert pressure["A"] == pytest.approx(35 - hazen_williams(0.02, 0.15), abs=0.01)


@pytest.mark.parametrize(
    "sections",
    [
        {"pipes": "P1 R A 100 100 130 0 CV\nP2 A B 1000 100 130"},
        {"controls": "LINK P1 CLOSED IF NODE A ABOVE 60"},
        {"rules": "RULE 1\nIF NODE A PRESSURE ABOVE 60\nTHEN PIPE P1 STATUS IS CLOSED"},
    ],
)
def test_a_check_valve_or_a_control_is_not_bypassed(reinforce, tmp_path, sections):
    assert actions(reinforce(street(tmp_path, **sections))) == {"P1": ("replace", 150), "P2": ("keep", None)}


def test_a_closed_pipe_stays_closed(reinforce, tmp_path):
    model = street(tmp_path, pipes="P1 R A 100 100 130\nP2 A B 1000 100 130\nShut R B 10 100 130 0 Closed")
    assert actions(reinforce(model)) == {"P1": ("duplicate", 100), "P2": ("keep", None), "Shut": ("keep", None)}


@pytest.mark.parametrize("own_limit", [False, True])
def test_a_customer_too_high_is_named_and_does_not_stop_the_rest(reinforce, tmp_path, own_limit):
    pipes = "P1 R A 100 100 130\nP2 A B 1000 100 130\nP3 R Hill 100 100 130"
    model, log = street(tmp_path, junctions="A 0 0\nB 0 10\nHill 30 1", pipes=pipes, coordinates=None), Log()
    (tmp_path / "limits.csv").write_text("node_id,min_pressure_m\nHill,25\n")
    out = reinforce(model, log, LIMITS=tmp_path / "limits.csv" if own_limit else None)
    assert out["INVESTMENT"] == 5000
    assert any(f"Hill ({15 if own_limit else 10}.0 m)" in warning for warning in log.warnings)


def test_where_nothing_can_be_cured_it_does_not_say_that_all_is_well(reinforce, tmp_path):
    log = Log()
    assert reinforce(street(tmp_path), log, MIN_PRESSURE=45)["INVESTMENT"] == 0
    assert "Leave it as it is" not in log.text
    assert "cure the low pressure at these nodes (1): B" in log.text


def test_a_node_is_cured_that_wider_pipes_everywhere_would_drain(reinforce, tmp_path):
    # A lies between two reservoirs. With both pipes alike it has under 25 m; with P1 alone widened, nearly 40.
    pipes = "P1 R A 1000 100 130\nP2 A Low 1000 100 130"
    out = reinforce(write_model(tmp_path, reservoirs="R 40\nLow 10", junctions="A 0 1", pipes=pipes), MIN_PRESSURE=30)
    assert actions(out) == {"P1": ("duplicate", 100), "P2": ("keep", None)}
    assert replayed(out, tmp_path)[1]["A"] >= 30


def test_fires_are_cured_and_one_beyond_help_is_named(reinforce, tmp_path):
    pipes = "P1 R A 1000 100 130\nP2 R Hill 100 100 130"
    model, log = write_model(tmp_path, reservoirs="R 40", junctions="A 0 1\nHill 30 1", pipes=pipes), Log()
    out = reinforce(model, log, FIRE_FLOW=19, MIN_PRESSURE=5)
    # Two pipes of 100 mm leave 40 − 19.1 m in the fire; with a twin of 50 mm, 52 m would be lost.
    assert actions(out) == {"P1": ("duplicate", 100), "P2": ("keep", None)}
    work = by("pipe_id", out["OUTPUT"])["P1"]
    assert (work["cures"], work["governs"]) == ("fire at A", "fire")
    assert "cure a fire at these nodes (1): Hill" in log.text


def test_a_load_case_is_cured_and_one_beyond_help_is_named(reinforce, tmp_path):
    limits, log = tmp_path / "limits.csv", Log()
    limits.write_text("node_id,demand_lps,min_pressure_m,case\nB,10,,Factory\nA,,50,Tower\n")
    out = reinforce(street(tmp_path, junctions="A 0 0\nB 0 1"), log, LIMITS=limits)
    assert by("pipe_id", out["OUTPUT"])["P1"]["cures"] == "low pressure at B (Factory)"
    assert out["INVESTMENT"] == 5000
    assert any("A (Tower, 10.0 m)" in warning for warning in log.warnings)


def test_only_the_chosen_pipes_are_worked_on(reinforce, tmp_path):
    assert actions(reinforce(street(tmp_path), SIZE_IDS="P2")) == {"P1": ("keep", None), "P2": ("duplicate", 50)}


def test_a_split_pipe_shows_the_works_of_its_pieces(reinforce, tmp_path):
    model = street(tmp_path, pipes="P1 R A 100 100 130 ;gradeline:id=Main\nP2 A B 1000 100 130 ;gradeline:id=Main")
    layer = memory_layer("LineString", "id:string", [("LineString (0 0, 1100 0)", "Main")])
    (row,) = rows(reinforce(model, PIPES=layer)["OUTPUT"])
    assert (row["action"], row["capex"], row["cures"]) == ("duplicate", 5000, "low pressure at B")


def test_an_extension_is_sized_with_the_works_that_it_needs(reinforce, tmp_path):
    pipes = "P1 R A 100 100 130\nP2 A B 1000 100 130\nN B C 10 0.0001 130"
    out = reinforce(street(tmp_path, junctions="A 0 0\nB 0 0\nC 0 10", pipes=pipes, coordinates=None))
    assert actions(out) == {"P1": ("duplicate", 100), "P2": ("keep", None), "N": ("new", 100)}
    assert replayed(out, tmp_path)[1]["C"] >= 20


def test_a_pumped_zone_with_a_tank_in_us_units_and_darcy_weisbach(reinforce, tmp_path):
    model = write_model(
        tmp_path,
        reservoirs="R 0",
        junctions="S 0 0\nA 40 60 day\nB 70 120 day",
        tanks="T 140 10 2 20 40 0",
        pipes="P1 S A 1500 6 0.5\nP2 A T 1500 6 0.5\nP3 A B 2500 4 0.5",
        pumps="U R S HEAD H",
        curves="H 400 170",
        patterns="day 0.5 1 1.6 0.9",
        controls="LINK U OPEN IF NODE T BELOW 8\nLINK U CLOSED IF NODE T ABOVE 16",
        times="DURATION 24:00\nPATTERN TIMESTEP 6:00",
        options="UNITS GPM\nHEADLOSS D-W",
        coordinates=None,
    )
    out = reinforce(model, GROWTH=1.3)
    written, pressure = replayed(out, tmp_path)
    assert pressure["B"] == pytest.approx(out["LOWEST_PRESSURE"], abs=0.05)
    assert pressure["B"] >= 20
    assert {name for name, (action, _) in actions(out).items() if action != "keep"} == {"P3"}
    assert written.get_link("P3").diameter >= 0.1016 - 1e-9


def test_kl_keeps_20_m_with_40_per_cent_growth(reinforce, tmp_path):
    out = reinforce(shared("networks/KL.inp"), GROWTH=1.4, CATALOGUE=shared("expected/catalogue-example-1.1.csv"))
    model, pressure = replayed(out, tmp_path)
    served = [name for name, node in model.junctions() if node.base_demand > 0]
    assert pressure[served].min() / model.options.hydraulic.specific_gravity >= 20 - 0.001
    assert out["INVESTMENT"] <= 123_960


def test_new_york_without_its_twins_costs_its_record(reinforce, tmp_path):
    model, folder = tmp_path / "tunnels.inp", shared("problems/new-york")
    model.write_text(re.sub(r"(?m)^ 1\d\d\t.*\n", "", (folder / "model.inp").read_text()))
    out = reinforce(model, MIN_PRESSURE=77.724, LIMITS=folder / "limits.csv", CATALOGUE=folder / "catalogue.csv")
    assert out["INVESTMENT"] == pytest.approx(38_637_600, rel=0.001)
    pressure = replayed(out, tmp_path)[1]
    assert pressure.drop("1").min() >= 77.724 and pressure["16"] >= 79.248 and pressure["17"] >= 83.149
