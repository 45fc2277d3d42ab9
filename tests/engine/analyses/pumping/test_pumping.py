"""Plans of pumping on one pump and one tank, each replayed in EPANET called directly."""

import pytest
from benchmarks.pumping import daily_costs
from benchmarks.run_on import run_on
from pumped_tank import KWH_A_YEAR, NIGHT_AND_DAY, TARIFF, pumped_tank

from gradeline import engine
from gradeline.engine._analyses.pumping import PumpingSettings, choice, plan_pumping
from gradeline.engine._analyses.pumping.operation import operate
from gradeline.engine._analyses.pumping.problem import PumpingProblem
from gradeline.engine._analyses.pumping.warnings import near_miss
from gradeline.engine._core.errors import InputError
from gradeline.engine._core.progress import Progress
from gradeline.engine._epanet import library
from gradeline.engine._hydraulics.model import open_model
from gradeline.engine._hydraulics.node_limits import read_limits


@pytest.fixture(autouse=True)
def short_search(monkeypatch):
    monkeypatch.setattr(choice, "WORK", 200_000)


def planned(path, energy=None, **settings):
    result = plan_pumping(path, PumpingSettings(energy or engine.Energy(tariff=engine.read_tariff(TARIFF)), **settings))
    written = path.with_name("new.inp")
    assert result.write_network(written) == ()
    return result, written


def assert_holds(result, written, reserve=0.25, starts=6):
    """Four weeks in EPANET cost what was promised, within a tankful, and keep the limits."""
    assert 365 / 28 * sum(daily_costs(written, NIGHT_AND_DAY, 30)[2:]) == pytest.approx(result.bill_new, rel=0.03)
    replay = run_on(written, library.find_library().path)
    assert min(replay.tank_lowest.values()) >= reserve - 0.001 and replay.starts.max() <= starts
    return replay


@pytest.mark.parametrize("control", ["levels", "timetable"])
def test_a_large_tank_lets_all_pumping_move_to_the_night(tmp_path, control):
    times = "DURATION 24\nSTART CLOCKTIME 7 AM\nHYDRAULIC TIMESTEP 0:20"
    result, written = planned(pumped_tank(tmp_path, times=times), control=control)
    assert result.bill_new == pytest.approx(0.08 * KWH_A_YEAR, rel=0.04)
    assert result.bill_today > 0.11 * KWH_A_YEAR and result.warnings == ()
    assert_holds(result, written)


def test_the_rules_table_is_what_the_model_holds_and_the_same_each_time(tmp_path):
    result, written = planned(pumped_tank(tmp_path))
    rules = result.rules.rows()
    assert [(row["from_time"], row["to_time"]) for row in rules] == [("8:00", "22:00"), ("22:00", "8:00")]
    for row in rules:
        assert f"LEVEL BELOW {row['start_m']:g}\nTHEN PUMP PU STATUS IS OPEN" in written.read_text()
        assert f"LEVEL ABOVE {row['stop_m']:g}\nTHEN PUMP PU STATUS IS CLOSED" in written.read_text()
    assert planned(pumped_tank(tmp_path))[0].rules.rows() == rules


def test_the_reserve_the_starts_and_a_nodes_own_limit_hold(tmp_path):
    path = pumped_tank(tmp_path, controls="LINK PU OPEN IF NODE T BELOW 3\nLINK PU CLOSED IF NODE T ABOVE 3.9")
    result, written = planned(path, reserve=0.6, max_starts=4)
    assert result.saving > 0
    assert_holds(result, written, reserve=0.6, starts=4)
    result, written = planned(path, limits=read_limits([{"node_id": "A", "min_pressure_m": 40.8}]))
    assert result.saving > 0 and assert_holds(result, written).lowest_m["A"] >= 40.799
    with pytest.raises(InputError, match=r"not in model\.inp: Z"):
        planned(path, limits=read_limits([{"node_id": "Z", "min_pressure_m": 40}]))


def test_a_hot_week_empties_no_tank_though_no_reserve_is_asked(tmp_path):
    result, _ = planned(pumped_tank(tmp_path, tanks="T 38 2 0 4 12 0"), reserve=0)
    hot = {row["operation"]: row for row in result.demands.rows() if row["demand"] == 1.2}
    assert hot["new"]["tank_pct"] > 0 and hot["new"]["p_min_m"] > 20
    assert hot["today"]["bill"] == pytest.approx(1.2 * result.bill_today, rel=0.15)


@pytest.mark.parametrize(
    "today",
    [
        {"controls": None, "pipes": "P1 T A 10 400 130\nP2 B A 10 400 130"},
        {"controls": "LINK PU OPEN AT TIME 9\nLINK PU CLOSED AT TIME 17.1", "status": "PU CLOSED"},
        {"controls": None, "pumps": "PU R B HEAD C PATTERN ON", "patterns": "ON" + " 0" * 9 + " 1" * 9 + " 0" * 6},
        {
            "controls": None,
            "rules": "RULE 1\nIF TANK T LEVEL < 1.8\nTHEN PUMP PU STATUS IS OPEN\n"
            "RULE 2\nIF TANK T LEVEL > 2.2\nTHEN PUMP PU STATUS IS CLOSED",
        },
    ],
    ids=["never switched", "timers", "a pattern", "rules"],
)
def test_whatever_switches_a_pump_today_gives_way_to_levels(tmp_path, today):
    result, written = planned(pumped_tank(tmp_path, **today))
    assert set(result.rules["tank_id"]) == {"T"}
    assert result.bill_new == pytest.approx(0.08 * KWH_A_YEAR, rel=0.05)
    assert_holds(result, written)


@pytest.mark.parametrize("control", ["levels", "timetable"])
@pytest.mark.parametrize("version", [(2, 2), (2, 3)])
def test_a_slowed_pump_its_bypass_and_other_timers_last_in_feet(tmp_path, monkeypatch, control, version):
    found = [one for one in library.installed_libraries() if one.version == version]
    if not found:
        pytest.skip("that EPANET is not here")
    monkeypatch.setattr(library, "_chosen", found[0].path)
    path = pumped_tank(
        tmp_path,
        options="UNITS GPM",
        junctions="A 0 160\nB 0 0",
        tanks="T 125 6.5 0 13 65 0",
        pipes="P1 T A 30 16 130\nP2 B T 30 16 130\nP3 B A 3000 2 130\nP4 T A 30 16 130",
        curves="C 530 162",
        controls="LINK PU 0.9 IF NODE T BELOW 6\nLINK PU CLOSED IF NODE T ABOVE 7\n"
        "LINK P3 CLOSED IF NODE T BELOW 6\nLINK P3 OPEN IF NODE T ABOVE 7\n"
        "LINK P4 CLOSED AT TIME 3\nLINK P4 OPEN AT TIME 5",
    )
    result, written = planned(path, control=control)
    assert set(result.rules["speed"]) == {0.9} and set(result.rules["with_links"]) == {"P3 CLOSED / OPEN"}
    assert result.rules["stop_m"].max() <= 13 * 0.3048 and "AT TIME" not in " ".join(written.read_text().split())
    assert result.saving > 0.25 * result.bill_today
    assert_holds(result, written)


def test_a_timetable_of_today_is_replaced_by_one_that_brings_the_tank_back(tmp_path):
    hours = "ON" + " 0" * 9 + " 1" * 9 + " 0" * 6
    path = pumped_tank(tmp_path, controls=None, pumps="PU R B HEAD C PATTERN ON", patterns=hours)
    result, written = planned(path, control="timetable", max_starts=2)
    first_day = daily_costs(written, NIGHT_AND_DAY, 1)[0]
    assert 0.98 < first_day / (0.08 * KWH_A_YEAR / 365) < 1.15  # no less than a day's water, in whole hours
    assert_holds(result, written, starts=2)


def test_the_power_price_keeps_two_pumps_from_running_together(tmp_path):
    """One pump of 15 L/s needs 16 hours, and two need 8. A second 7.8 kW at 40 a month costs more than they save."""
    controls = "\n".join(
        f"LINK {p} OPEN IF NODE T BELOW 1.8\nLINK {p} CLOSED IF NODE T ABOVE 2.2" for p in ("PU", "PV")
    )
    path = pumped_tank(tmp_path, pumps="PU R B HEAD C\nPV R B HEAD C", curves="C 15 40", controls=controls)
    free, _ = planned(path)
    charged, _ = planned(path, engine.Energy(tariff=engine.read_tariff(TARIFF), power_price=40))
    assert (free.workings.peak_kw[1], charged.workings.peak_kw[1]) == pytest.approx((15.7, 7.85), rel=0.03)
    assert set(charged.pumps["station"]) == {"PU"}
    assert charged.pumps["st_saving"] == pytest.approx([charged.saving] * 2)


def test_one_price_all_day_leaves_nothing_to_gain_from_a_tank_at_its_reserve(tmp_path):
    path = pumped_tank(tmp_path, controls="LINK PU OPEN IF NODE T BELOW 1\nLINK PU CLOSED IF NODE T ABOVE 1.3")
    result, written = planned(path, engine.Energy(price=0.12))
    assert (result.saving, len(result.rules), result.bill_new) == (0, 0, result.bill_today)
    assert "LINK PU OPEN IF NODE T BELOW 1\n" in written.read_text()


@pytest.mark.parametrize(
    ("today", "why"),
    [
        ({"controls": "LINK PU OPEN IF NODE A BELOW 39.8\nLINK PU CLOSED IF NODE A ABOVE 40.2"}, "go by a pressure"),
        ({"controls": None, "pumps": "PU R B HEAD C PATTERN S", "patterns": "S 0.9 0.87"}, "several speeds"),
        ({"controls": None, "status": "PU CLOSED", "tanks": "T 38 2 0 4 900 0"}, "nothing starts them"),
        (
            {
                "controls": None,
                "junctions": "A 0 10\nB 0 20",
                "pipes": "P1 T A 10 400 130\nP2 S T 9000 100 100",
                "reservoirs": "R 0\nS 240",
            },
            "fill no tank",
        ),
    ],
)
def test_a_pump_that_is_left_alone_is_named_with_the_reason(tmp_path, today, why):
    result = plan_pumping(
        pumped_tank(tmp_path, **today), PumpingSettings(engine.Energy(tariff=engine.read_tariff(TARIFF)))
    )
    assert result.saving == 0 and any(why in warning and warning.ids == ("PU",) for warning in result.warnings)


def test_a_steady_model_is_run_for_whole_days(tmp_path):
    result, written = planned(pumped_tank(tmp_path, times=None))
    assert result.saving > 0 and any("whole days" in warning for warning in result.warnings)
    assert_holds(result, written)


@pytest.mark.parametrize("wrong", [{"control": "hourly"}, {"max_starts": 0}, {"max_starts": 2.5}, {"reserve": 25}])
def test_settings_out_of_range_are_refused(wrong):
    with pytest.raises(InputError):
        PumpingSettings(**wrong)


@pytest.mark.parametrize(("start_m", "is_told"), [(0.7, True), (1.1, False)])
def test_a_plan_that_just_misses_the_reserve_is_told_of(tmp_path, start_m, is_told):
    """The reserve is 1 m. Both plans save, since they keep the tank 1 m lower of the 40 m that the pump lifts."""
    settings, lower = PumpingSettings(), tmp_path / "lower"
    lower.mkdir()
    controls = f"LINK PU OPEN IF NODE T BELOW {start_m}\nLINK PU CLOSED IF NODE T ABOVE {start_m + 0.4}"
    with open_model(pumped_tank(tmp_path)) as today, open_model(pumped_tank(lower, controls=controls)) as new:
        problem = PumpingProblem(today, settings, Progress())
        told = " ".join(near_miss(problem, [None, operate(new, settings.energy, (), Progress())]))
    assert ("would save 3 % of the bill" in told and "T" in told.partition("limits: ")[2]) == is_told == bool(told)
