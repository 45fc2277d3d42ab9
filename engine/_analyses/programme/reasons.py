"""Each job's own reason: what its pipes are, what they have done, what is at stake, and what the money buys."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..._assets.materials import material_label
from ..._core.quantities import money
from ..._core.text import mark, number, percent, tr
from ..._planning.works import saving_parts
from . import fields
from .candidates import Candidates

_MOST_OF_IT = 0.9  # of a job's length: the rest is not worth naming
_MAINLY = {
    "save_burst": mark("It mainly saves repairs."),
    "save_cut": mark("It mainly saves outages."),
    "save_power": mark("It mainly saves energy."),
    "save_damage": mark("It mainly saves damage."),
}


def pipe_reasons(pipes: Candidates, members: Sequence[np.ndarray]) -> list[str]:
    """Return, for each job, the sentences that depend on its pipes alone."""
    sizes = np.array([len(rows) for rows in members], np.intp)
    if not sizes.any():
        return [""] * len(members)
    rows, starts = np.concatenate(members), (np.cumsum(sizes) - sizes)[sizes > 0]

    def by_job(values: np.ndarray | None, how: np.ufunc = np.add) -> list[float]:
        return [np.nan] * len(starts) if values is None else how.reduceat(np.nan_to_num(values[rows]), starts).tolist()

    parts = saving_parts(pipes.mains.layer)
    saved = np.array([[0.0] * len(starts), *map(by_job, parts.values())])
    mainly = ["", *(tr(_MAINLY[name]) for name in parts)]
    material, laid, length_m = (one.tolist() for one in (*pipes.material_and_year(rows), pipes.mains.length_m[rows]))
    spans = map(slice, starts.tolist(), [*starts[1:].tolist(), len(rows)])
    columns = (
        [_what_it_is(material[own], laid[own], length_m[own]) for own in spans],
        [tr("Its year was fixed by hand.") if one else "" for one in by_job(1.0 * np.isfinite(pipes.forced_year))],
        _counted(tr("Bursts on record: {count}."), by_job(pipes.numbers("burst_past")), 0),
        map(_what_it_avoids, by_job(pipes.bursts_avoided)),
        _counted(
            tr("Customers that one burst cuts off: up to {count}."), by_job(pipes.numbers("cut_off"), np.maximum), 1
        ),
        _counted(tr("Critical sites among them: {count}."), by_job(pipes.numbers("cut_crit"), np.maximum), 1),
        [mainly[place] for place in saved.argmax(axis=0).tolist()],
    )
    reasons = (" ".join(filter(None, sentences)) for sentences in zip(*columns))
    return [next(reasons) if size else "" for size in sizes.tolist()]


def _counted(text: str, counts: list[float], least: int) -> list[str]:
    known = {count: text.format(count=number(count)) for count in set(counts) if count >= least}
    return [known.get(count, "") for count in counts]


def money_reason(job: Mapping[str, Any]) -> str:
    """Return the sentences that depend on a job's cost, from its row."""
    cost, inflation, road, npv, saving = (
        job.get(one.name) or 0.0
        for one in (fields.COST, fields.INFLATION, fields.ROAD_SAVING, fields.NPV, fields.SAVING)
    )
    if not cost:
        return ""
    real, words = cost - inflation, []
    if road > 0:
        words.append(tr("Road works that year take {saving} off its cost.", saving=money(road)))
    if npv > 0 and saving > 0:
        words.append(tr("It pays for itself, with a payback of {years} years.", years=number(real / saving, 1)))
    else:
        repaid = percent(np.floor(100 * max(1 + npv / real, 0)) / 100)
        words.append(
            tr(
                "It saves {saving} a year, which repays {share} of its cost, so it does not pay for itself.",
                saving=money(saving),
                share=repaid,
            )
        )
    return " ".join(words)


def _what_it_is(material: list[str], laid: list[float], length_m: list[float]) -> str:
    metres: dict[str, float] = {}
    for key, own in zip(material, length_m):
        metres[key] = metres.get(key, 0.0) + own
    main = max(metres, key=metres.__getitem__)
    what = material_label(main) if main else ""
    if what and metres[main] < _MOST_OF_IT * sum(metres.values()):
        what = tr("mostly {material}", material=what)
    years = [year for key, year in zip(material, laid) if key == main and year > 0]
    if years:
        first, last = int(min(years)), int(max(years))
        when = tr("laid in {years}", years=first if first == last else f"{first}–{last}")
        what = f"{what}, {when}" if what else when
    return f"{what[0].upper()}{what[1:]}." if what else ""


def _what_it_avoids(bursts: float) -> str:
    if bursts >= 0.95:
        return tr("It avoids {count} bursts a year.", count=number(bursts, 1))
    if bursts >= 0.005:
        return tr("It avoids a burst every {years} years.", years=number(1 / bursts, 1 if bursts > 0.5 else 0))
    return ""
