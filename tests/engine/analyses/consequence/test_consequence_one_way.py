"""Supply through one-way devices, against a plain search of every shut-off."""

import numpy as np
import pytest
from outages import lines, points
from samples import write_model

from gradeline.engine._analyses.consequence import ConsequenceSettings, burst_consequence
from gradeline.engine._analyses.consequence.one_way import OneWaySupply
from gradeline.engine._core.progress import Progress


@pytest.mark.parametrize("seed", range(40))
def test_every_shut_off_is_as_a_plain_search_finds(seed):
    random, count = np.random.default_rng(seed), 25
    segment = np.r_[np.arange(count), random.choice(count, 2, replace=False)]  # two hold a check valve
    pairs = np.array([(part, random.integers(part)) for part in range(1, count)] + [(25, 3), (26, 9), (4, 20)])
    pairs = np.vstack([pairs, random.integers(count, size=(3, 2))])
    is_arrow = random.random(len(pairs)) < 0.08
    arrows, sources = np.vstack([pairs[is_arrow], [(25, segment[25]), (segment[26], 26)]]), random.choice(count, 2)
    supply, amount = OneWaySupply(segment, pairs[~is_arrow], arrows, sources, Progress()), random.random(len(segment))
    arrows = np.where(supply.turned[:, None], arrows[:, ::-1], arrows)
    ways = np.vstack([pairs[~is_arrow], pairs[~is_arrow, ::-1], arrows]).tolist()

    def lost(*shut):
        wet = {part for part in sources if segment[part] not in shut}
        while more := {b for a, b in ways if a in wet and segment[b] not in shut} - wet:
            wet |= more
        return amount.sum() - amount[list(wet)].sum()

    assert lost() == pytest.approx(0)
    assert supply.lost_each([amount])[0] == pytest.approx([lost(one) for one in range(count)])
    both = np.array([pair for pair in segment[pairs] if pair[0] != pair[1]])
    assert supply.lost_together(both, [amount])[0] == pytest.approx([lost(*pair) for pair in both])


@pytest.mark.parametrize(
    ("sections", "cut_off"),
    [
        ({"pipes": "d C T 10 100 100"}, [1, 10, 100]),
        ({"pipes": "d C T 10 100 100 0 CV"}, [111, 110, 100]),
        ({"pipes": "d T C 10 100 100 0 CV"}, [1, 10, 100]),
        ({"pipes": "", "pumps": "lift C T POWER 1"}, [111, 110, 100]),
    ],
)
def test_a_tank_that_the_model_only_fills_is_no_source(tmp_path, sections, cut_off):
    mains = "a R A 100 200 100\nb A B 100 200 100\nc B C 100 200 100\n"
    model = write_model(
        tmp_path,
        junctions="A 0 1\nB 0 1\nC 0 1",
        reservoirs="R 50",
        tanks=f"T {60 if 'pumps' in sections else 45} 2 0 5 20 0",
        coordinates="R 0 0\nA 100 0\nB 200 0\nC 300 0\nT 300 10",
        **{**sections, "pipes": mains + sections["pipes"]},
    )
    result = burst_consequence(
        lines(*([(100 * n, 0), (100 * n + 100, 0)] for n in range(3)), id=list("abc")),
        points((100, 0), (200, 0)),
        ConsequenceSettings(customer_count_field="n"),
        customers=points((50, 5), (150, 5), (250, 5), n=[1, 10, 100]),
        network=model,
    )
    assert result.pipes["cut_off"].tolist() == cut_off
    assert result.pipes["valve_ids"].tolist() == ["#1", "#1, #2", "#2"]
