"""What would crash EPANET or spoil its model: lines over 1,023 bytes, and times before zero."""

import geopandas
import pytest
from samples import write_model
from shapely.geometry import LineString, Point

from gradeline import engine


@pytest.mark.parametrize("letters", [120, 140, 2000])
def test_a_very_long_id_gives_a_model_that_solves_and_keeps_the_id(tmp_path, solver, letters):
    def layer(shape, **values):
        return geopandas.GeoDataFrame([values], geometry=[shape], crs="EPSG:25830")

    built = engine.build_network(
        layer(LineString([(5e5, 0), (5e5 + 1000, 0)]), id="管" * letters, diameter=100, roughness=100),
        layer(Point(5e5, 0), id="R", head=80),
        junctions=layer(Point(5e5 + 1000, 0), id="节" * letters, elevation=0, demand=5),
    )
    built.write_network(tmp_path / "built.inp")
    assert max(map(len, (tmp_path / "built.inp").read_bytes().splitlines())) < 1023
    audit = engine.energy_audit(tmp_path / "built.inp")
    assert (audit.pipes["pipe_id"][0], audit.nodes["node_id"][0]) == ("管" * letters, "节" * letters)
    assert audit.nodes["p_min_m"][0] == pytest.approx(71.42, abs=0.02)


@pytest.mark.parametrize("line", ["Duration -1", "Hydraulic Timestep -0:30", "Pattern Start -2"])
def test_a_negative_time_is_named(tmp_path, solver, line):
    with pytest.raises(engine.InputError, match=f"is not a time.*{line}"):
        engine.economic_friction(write_model(tmp_path, times=line))
