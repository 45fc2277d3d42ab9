"""New pipes and demands on an existing model."""

from pathlib import Path

import pytest
from building import X, Y, flows, line, pipes, points, problems, section, solved
from qgis.core import QgsProcessingException
from running import Log, by, memory_layer, run
from samples import TOWN, hazen_williams, write_model

from gradeline.engine._hydraulics.model import open_model

SPUR = (line((1000, 0), (1000, 500)), "new")
PLACES = f"R {X} {Y}\nA {X + 1000} {Y}"


def extend(base, layer, *junctions, **parameters):
    nodes = points("id:string,demand:double,elevation:double", *junctions)
    return run("buildnetwork", PIPES=layer, JUNCTIONS=nodes, BASE_NETWORK=base, **parameters)


def test_every_line_of_the_town_stays_and_new_demand_follows_its_pattern():
    spur = "LineString(560680 4345181.8, 560500 4345000)"
    layer = memory_layer("LineString", "id:string,diameter:int,material:string", [(spur, "N 1", 100, "PE")])
    result = run("buildnetwork", PIPES=layer, BASE_NETWORK=TOWN, TOTAL_DEMAND=2)
    written = iter(Path(result["NETWORK"]).read_text(encoding="utf-8").splitlines())
    assert all(old in written for old in TOWN.read_text(encoding="utf-8").splitlines())
    assert result["NEW_PIPES"] == "N_1_1"
    assert section(result, "PIPES")["N_1_1"][4] == "0.0015"
    before, after = solved(TOWN)[0], flows(result)
    more = sum(after[pump] - before[pump] for pump in ("WestPump", "EastPump"))
    assert more == pytest.approx(2 * 0.45, abs=0.01)


def test_additions_are_written_in_the_models_own_units(tmp_path):
    us = {"junctions": "A 0 0", "reservoirs": "R 328.084", "pipes": "P1 R A 3280.84 12 130", "options": "UNITS GPM"}
    valves = points("id:string,type:string,setting:double", ((1000, 250), "V", "PRV", 30))
    result = extend(
        write_model(tmp_path, coordinates=PLACES, **us), pipes(SPUR), ((1000, 500), "B", 20, 0), VALVES=valves
    )
    assert flows(result)["P1"] == pytest.approx(20, abs=0.01)
    assert solved(result["NETWORK"])[1]["B"] == pytest.approx(30 - hazen_williams(0.02, 0.15) / 4, abs=0.02)


def test_a_branch_splits_a_pipe_of_the_base_without_changing_its_loss(tmp_path):
    base = write_model(
        tmp_path,
        coordinates=PLACES,
        pipes="P1 R A 1200 300 130 5 ;old main",
        vertices=f"P1 {X + 100} {Y}\nP1 {X + 600} {Y}",
        controls="LINK P1 OPEN AT TIME 0",
    )
    result = extend(base, pipes((line((250, 0), (250, 90)), "new")))
    assert solved(result["NETWORK"])[1]["A"] == pytest.approx(solved(base)[1]["A"], abs=1e-4)
    assert [float(section(result, "PIPES")[name][2]) for name in ("P1", "P1_1")] == pytest.approx([300, 900])
    assert {name: float(row[0]) - X for name, row in section(result, "VERTICES").items()} == {"P1": 100, "P1_1": 600}
    old = pipes((line((0, 0), (1000, 0)), "P1"))
    output = run("economicfriction", NETWORK=result["NETWORK"], PIPES=old)["OUTPUT"]
    assert by("id", output)["P1"]["length_m"] == pytest.approx(1200)


@pytest.mark.parametrize(("demands", "before"), [(None, 100), ("A 30\nA 40", 70)])
def test_a_demand_on_an_existing_junction_is_added_to_its_own(tmp_path, demands, before):
    result = extend(write_model(tmp_path, coordinates=PLACES, demands=demands), pipes(), ((1000, 0), "more", 5, None))
    assert flows(result)["P1"] == pytest.approx(before + 5, abs=0.01)


def test_a_daily_pattern_is_put_on_the_models_clock(tmp_path):
    times = "DURATION 24\nPATTERN TIMESTEP 2:00\nSTART CLOCKTIME 6 AM"
    base = write_model(tmp_path, coordinates=PLACES, times=times)
    result = extend(base, pipes(SPUR), ((1000, 500), "B", 1, 0), PATTERN=" ".join(map(str, range(24))))
    assert flows(result)["new"] == pytest.approx(6.5, abs=0.01)


def test_an_id_of_the_base_and_a_pipe_that_misses_it_are_errors(tmp_path):
    layer = pipes((SPUR[0], "P1"), (line((0, 50), (50, 50)), "apart"))
    result = extend(write_model(tmp_path, coordinates=PLACES), layer)
    assert problems(result, "error") == [("duplicate_id", "P1"), ("island", "apart")]


def test_unsized_pipes_get_a_placeholder_only_if_allowed(tmp_path):
    base, layer = write_model(tmp_path, coordinates=PLACES), pipes((*SPUR, 0, None))
    assert ("diameter", "new") in problems(extend(base, layer), "error")
    for unsized in (layer, memory_layer("LineString", "id:string", [SPUR])):
        assert section(extend(base, unsized, ALLOW_UNSIZED=True), "PIPES")["new"][3:5] == ["0.0001", "130"]


def test_roughness_must_suit_the_base_and_the_base_must_have_a_map(tmp_path):
    with pytest.raises(QgsProcessingException, match="uses Hazen"):
        extend(write_model(tmp_path, coordinates=PLACES), pipes((*SPUR, 150, 0.1)))
    with pytest.raises(QgsProcessingException, match="no coordinates"):
        extend(write_model(tmp_path, coordinates=None), pipes(SPUR))


def test_the_base_is_never_overwritten(tmp_path):
    base = write_model(tmp_path, coordinates=PLACES)
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        extend(base, pipes(SPUR), NETWORK=base)


@pytest.mark.parametrize(
    ("junction", "pattern", "shape", "said"),
    [
        ("A 0 1 p", "p 12 14 22 16", (0.75, 0.875, 1.375, 1), True),
        ("A 0 1", "1 12 14 22 16", (0.75, 0.875, 1.375, 1), True),  # the default pattern
        ("A 0 1 p", "p 1 2 3 2", (0.5, 1, 1.5, 1), True),
        ("A 0 16 p", "p 0.5 1 1.5 1", (0.5, 1, 1.5, 1), False),
        ("A 0 16 p", "p 1 2 3 2", (1, 2, 3, 2), True),  # the multipliers of a peak day
    ],
)
def test_new_demand_takes_only_the_shape_of_a_pattern_of_flows(tmp_path, junction, pattern, shape, said):
    base, log = write_model(tmp_path, coordinates=PLACES, junctions=junction, patterns=pattern), Log()
    result = extend(base, pipes(SPUR), ((1000, 500), "B", 2, 0), log=log)
    with open_model(result["NETWORK"]) as model:
        model.project.restart()
        for factor in shape:
            model.project.solve()
            assert 1000 * model.flows()[model.network.link_ids.index("new")] == pytest.approx(2 * factor, abs=0.001)
            model.project.advance()
    assert any("averages" in text for text in log.warnings) == said


@pytest.mark.parametrize(("exponent", "flow_unit", "lps"), [(1, 0, 5), (0.5, 0, 0.7071), (1, 6, 0.4484)])
def test_an_emitter_obeys_the_base_models_exponent(tmp_path, exponent, flow_unit, lps):
    """At 50 m, which is 71.08 psi. The coefficient is 0.1 in L/s and m, or in gpm and psi."""
    us = {"junctions": "A 0 0", "reservoirs": "R 164.042", "pipes": "P1 R A 100 24 130"}
    base = write_model(tmp_path, coordinates=PLACES, options=f"UNITS GPM\nEMITTER EXPONENT {exponent}", **us)
    nodes = points("id:string,emitter:double,elevation:double", ((1000, 500), "B", 0.1, 0))
    result = run(
        "buildnetwork", PIPES=pipes((*SPUR, 600, 130)), JUNCTIONS=nodes, BASE_NETWORK=base, FLOW_UNIT=flow_unit
    )
    assert flows(result)["new"] == pytest.approx(lps, abs=0.005)
