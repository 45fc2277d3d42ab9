"""Rough or narrow, and the diameter that cures it: each checked by laying that pipe and solving again."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from samples import hazen_williams, write_model

from gradeline import engine

OLD_AND_NEW = {"H-W": (70, 130), "D-W": (3, 0.1), "C-M": (0.017, 0.011)}


def pipe(folder, mm, roughness, formula="H-W", day=(1,), lps=100, **options):
    model = write_model(
        folder,
        junctions=f"A 0 {lps} D",
        reservoirs="R 500",
        pipes=f"P1 R A 100 {mm} {roughness}",
        patterns="D " + " ".join(map(str, day)),
        times=f"DURATION {len(day)}:00",
        options=f"UNITS LPS\nHEADLOSS {formula}",
    )
    cost = engine.PipeCost(friction_factor=0.016, **options)
    return engine.economic_friction(model, engine.FrictionSettings(pipe_cost=cost)).pipes.rows()[0]


@pytest.mark.parametrize(("mm", "c", "cause"), [(450, 130, None), (450, 80, "rough"), (300, 80, "narrow")])
def test_the_cause(tmp_path, mm, c, cause):
    """J0 is 1.26 m/km. New, 450 mm lose 0.89 and 300 mm lose 6.43."""
    row = pipe(tmp_path, mm, c)
    assert (row["cause"], row["j_clean_mkm"]) == (cause, pytest.approx(hazen_williams(0.1, mm / 1000), rel=1e-3))


def test_a_new_pipe_is_the_catalogues(tmp_path):
    sizes = [{"diameter_mm": mm, "price": mm**2 / 750, "hazen_c": 150} for mm in (100, 500)]
    row = pipe(tmp_path, 300, 80, catalogue=engine.read_catalogue(sizes))
    assert row["j_clean_mkm"] == pytest.approx(hazen_williams(0.1, 0.3, 150), rel=1e-3)


@settings(max_examples=25)
@given(
    st.sampled_from(list(OLD_AND_NEW)),
    st.lists(st.sampled_from([0, 0.1, 0.4, 1, 1.3, 2.5]), min_size=1, max_size=8).filter(any),
    st.sampled_from([5, 30, 100]),
)
def test_the_economic_diameter_brings_the_pipe_to_j0(tmp_path, formula, day, lps):
    old, new = OLD_AND_NEW[formula]
    row = pipe(tmp_path, 200, old, formula, day, lps)
    assert pipe(tmp_path, 200, new, formula, day, lps)["j_mkm"] == pytest.approx(row["j_clean_mkm"], rel=3e-3)
    assert pipe(tmp_path, row["d_econ_mm"], new, formula, day, lps)["j_mkm"] == pytest.approx(row["j0_mkm"], rel=3e-3)


@pytest.mark.parametrize(("rough_m", "cause"), [(10, None), (900, "rough")])
def test_the_pieces_of_a_pipe_have_one_cause(tmp_path, rough_m, cause):
    pipes = f"P1 R B {rough_m} 450 80\nP2 B A {1000 - rough_m} 450 130"
    model = write_model(tmp_path, junctions="A 0 100\nB 0 0", pipes=pipes)
    cost = engine.PipeCost(friction_factor=0.016)
    table = engine.economic_friction(model, engine.FrictionSettings(pipe_cost=cost)).pipes
    assert table["cause"].tolist() == ["rough", None]
    assert dict(zip(table.names, table.merged_row([0, 1])))["cause"] == cause
