"""What sizing makes of the controls and fires that a model holds, and of a table of limits as people type it."""

import pytest
from running import Log, by, run
from samples import write_model


@pytest.fixture
def size(qgis, tmp_path):
    """R at 50 m feeds 5 L/s through 1 km. With 25 L/s, 100 mm lose 104 m, 150 mm lose 14.4 and 200 mm lose 3.6."""
    catalogue = tmp_path / "sizes.csv"
    catalogue.write_text("diameter_mm,price\n100,50\n150,70\n200,100\n300,160\n")

    def sized(log=None, limits=None, sections=(), **parameters):
        parts = {"reservoirs": "R 50", "junctions": "A 0 5", "pipes": "P1 R A 1000 0.0001 130", **dict(sections)}
        if limits:
            parameters["LIMITS"] = tmp_path / "limits.csv"
            parameters["LIMITS"].write_text(limits)
        model = write_model(tmp_path, **parts)
        out = run("sizepipes", log, NETWORK=model, CATALOGUE=catalogue, ENERGY_PRICE=0, **parameters)
        return by("pipe_id", out["OUTPUT"])["P1"]

    return sized


@pytest.mark.parametrize("existing", [0, 1])
def test_a_standby_pump_starts_in_a_fire(size, existing):
    # 45 L/s lose 43 m in 150 mm. At 30 m the pump gives 15 L/s, and the other 30 lose 20 m.
    pump = {"reservoirs": "R 50\nW 0", "pumps": "S W A HEAD C", "curves": "C 15 30", "status": "S CLOSED"}
    pump["coordinates"] = None
    assert size(sections=pump, FIRE_FLOW=40, EXISTING=existing)["d_new_mm"] == 200
    pump["controls"] = "LINK S OPEN IF NODE A BELOW 45"
    assert size(sections=pump, FIRE_FLOW=40, EXISTING=existing)["d_new_mm"] == 150


@pytest.mark.parametrize("existing", [0, 1])
def test_a_fire_that_the_model_holds_is_not_drawn_twice(size, existing):
    fire = {"demands": "A 5\nA 20 F ;Fire flow", "patterns": "F 0 1 0 0", "times": "DURATION 4:00"}
    log = Log()
    assert size(log, sections=fire, FIRE_FLOW=20, EXISTING=existing)["d_new_mm"] == 150
    assert "already holds a fire" in log.text


@pytest.mark.parametrize(
    ("limits", "diameter", "governs"),
    [
        ("Node,Fire flow (L/s)\nA,20\n", 150, "fire"),
        ("Node,Min pressure,Fire flow (gpm)\nA,25,634\n", 200, "fire"),
        ("Node,Fire flow (L/s),Case\nA,20,Market\n", 150, "pressure"),
        ("Node,Fire flow (L/s)\nA,20\nTotal,20\n", 150, "fire"),
        ("Node,Demand (L/s)\nA,25\nTOTAL,25\n", 150, "velocity"),
        ("Case,Node,Demand\n,A,25\nTotal,,25\n", 150, "velocity"),
    ],
)
def test_a_fire_flow_is_read_and_a_total_is_passed_over(size, tmp_path, limits, diameter, governs):
    pipe = size(limits=limits, REPORT=tmp_path / "report.html")
    assert (pipe["d_new_mm"], pipe["governs"], pipe["action"]) == (diameter, governs, "new")


def test_a_fire_flow_in_the_table_obeys_the_fire_pressure_and_outranks_the_general_one(size):
    assert size(limits="Node,Fire flow\nA,20\n", FIRE_PRESSURE=40)["d_new_mm"] == 200
    assert size(limits="Node,Fire flow\nA,40\n", FIRE_FLOW=1)["d_new_mm"] == 200


def test_a_column_that_may_hold_a_limit_is_named_if_it_is_not_read(size):
    log, tidy = Log(), Log()
    size(log, "Node,Min pressure,Peak hour flow\nA,25,30\n")
    size(tidy, "Node,Min pressure,Remarks\nA,25,school\n")
    assert any("are not read: Peak hour flow" in warning for warning in log.warnings)
    assert not tidy.warnings


def test_a_node_may_be_called_total(size):
    named = {"junctions": "Total 0 5", "pipes": "P1 R Total 1000 0.0001 130", "coordinates": None}
    assert size(limits="Node,Demand\nTotal,25\n", sections=named)["d_new_mm"] == 150


def test_relaying_says_what_is_done_to_each_pipe(qgis, tmp_path):
    pipes = "P1 R A 100 300 130\nP2 A B 100 300 130\nP3 B C 100 0.0001 130\nP4 A B 100 0.0001 130"
    model = write_model(tmp_path, junctions="A 0 1\nB 0 1\nC 0 1", pipes=pipes, coordinates=None)
    out = run("sizepipes", NETWORK=model, SIZE_IDS="P2, P3", OPTIONAL_IDS="P4", ENERGY_PRICE=0)
    actions = {name: row["action"] for name, row in by("pipe_id", out["OUTPUT"]).items()}
    assert actions == {"P1": "keep", "P2": "replace", "P3": "new", "P4": "keep"}
