"""Each job's own reason: what its pipes are, what they have done, what is at stake, and what the money buys."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from ..._assets.materials import material_label
from ..._core.quantities import money
from ..._core.text import number, percent, tr
from ..._planning.works import saving_parts
from . import fields
from .candidates import Candidates

_MOST_OF_IT = 0.9  # of a job's length: the rest is not worth naming


def pipe_reasons(pipes: Candidates, members: Sequence[np.ndarray]) -> list[str]:
    """Return, for each job, the sentences that depend on its pipes alone."""
    warnings = pipes.mains.layer.warnings
    known = len(warnings)
    material, laid = pipes.mains.material, pipes.mains.year_laid
    del warnings[known:]  # no figure rests on these two, and the forecast has said what it could not read
    past, cut_off, critical = map(pipes.numbers, ("burst_past", "cut_off", "cut_crit"))
    parts = {name: np.nan_to_num(values) for name, values in saving_parts(pipes.mains.layer).items()}
    mainly = {
        "save_burst": tr("It mainly saves repairs."),
        "save_cut": tr("It mainly saves outages."),
        "save_power": tr("It mainly saves energy."),
        "save_damage": tr("It mainly saves damage."),
    }

    def sentences(rows: np.ndarray) -> Iterator[str]:
        yield _what_it_is(material[rows], laid[rows], pipes.mains.length_m[rows])
        if np.isfinite(pipes.forced_year[rows]).any():
            yield tr("Its year was fixed by hand.")
        if past is not None:
            yield tr("Bursts on record: {count}.", count=number(np.nansum(past[rows])))
        if pipes.bursts_avoided is not None:
            yield _what_it_avoids(float(pipes.bursts_avoided[rows].sum()))
        if cut_off is not None and (customers := np.nan_to_num(cut_off[rows]).max()) >= 1:
            yield tr("Customers that one burst cuts off: up to {count}.", count=number(customers))
        if critical is not None and (sites := np.nan_to_num(critical[rows]).max()) >= 1:
            yield tr("Critical sites among them: {count}.", count=number(sites))
        saved = {name: values[rows].sum() for name, values in parts.items()}
        if saved and max(saved.values()) > 0:
            yield mainly[max(saved, key=saved.__getitem__)]

    return [" ".join(filter(None, sentences(rows))) if len(rows) else "" for rows in members]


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


def _what_it_is(material: np.ndarray, laid: np.ndarray, length_m: np.ndarray) -> str:
    metres: dict[str, float] = {}
    for key, own in zip(material.tolist(), length_m.tolist()):
        metres[key] = metres.get(key, 0.0) + own
    main = max(metres, key=metres.__getitem__)
    what = material_label(main) if main else ""
    if what and metres[main] < _MOST_OF_IT * sum(metres.values()):
        what = tr("mostly {material}", material=what)
    years = laid[(material == main) & (laid > 0)]
    if len(years):
        first, last = int(years.min()), int(years.max())
        when = tr("laid in {years}", years=first if first == last else f"{first}–{last}")
        what = f"{what}, {when}" if what else when
    return f"{what[0].upper()}{what[1:]}." if what else ""


def _what_it_avoids(bursts: float) -> str:
    if bursts >= 0.95:
        return tr("It avoids {count} bursts a year.", count=number(bursts, 1))
    if bursts >= 0.005:
        return tr("It avoids a burst every {years} years.", years=number(1 / bursts, 1 if bursts > 0.5 else 0))
    return ""
