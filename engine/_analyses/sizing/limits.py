"""What each node is owed, and what to say when no sizes can give it."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..._core.errors import InputError
from ..._core.text import number, some, tr
from ..._epanet.codes import NodeKind
from .designs import AS_GIVEN, Candidate, Designs

TANK_ALLOWANCE_M = 0.5
MOST_WORSENING_M = 1.0
_NOISE_M = 0.01  # between two solutions of nearly the same model
_SUPPLY_CHANGE = 0.25


class Limits:
    """Sets `designs.service.required_m` from two probes: the model as given, and with the largest size everywhere."""

    def __init__(self, designs: Designs) -> None:
        self._designs, problem, network = designs, designs.problem, designs.problem.network
        self._minimum = problem.settings.min_pressure_m
        self._any_new = bool(problem.is_new.any())
        # The smallest size lets a new pipe carry its demand and otherwise change least.
        as_given = np.where(problem.is_new, 0, AS_GIVEN)
        cut_off, unsolved_s, probes = np.zeros(len(network.node_ids), bool), 0, []
        for design in (problem.uniform(-1), as_given):
            try:
                probes.append(designs.run(design))
            except InputError:
                if design is as_given and not probes:
                    raise
                continue
            unsolved_s = max(unsolved_s, probes[-1].unsolved_s)
            if design is not as_given or not self._any_new:
                cut_off = probes[-1].cut_off
        self._widest, given = probes[0], probes[-1]
        self._reference = self._widest if self._any_new else given
        designs.service.may_be_cut_off, designs.service.may_be_unsolved_s = (
            cut_off,
            2 * unsolved_s + network.duration_s / 100,
        )
        levels = np.minimum(self._reference.lowest, self._widest.lowest)
        designs.service.required_m[designs.tanks] = levels[designs.tanks] - TANK_ALLOWANCE_M

        joining = np.ones(len(network.link_ids), bool)
        joining[problem.links[problem.is_new]] = False
        parts = network.parts(joining)
        exists = network.is_junction & np.isin(parts, parts[~network.is_junction])
        self._before, best = given.lowest, self._widest.lowest
        # A node without pressure that wider pipes would serve is a draft, and no standard to keep.
        in_draft = (self._before < 0) & (best >= 0)
        self._was_short = exists & (self._before < self._minimum) & ~in_draft
        beyond_help = self._was_short & (best < self._minimum)
        designs.service.required_m[beyond_help] = self._before[beyond_help] - _NOISE_M
        self._relaxed = 0
        # Water cannot be counted on to cross a high point under suction.
        no_demand = network.is_junction & np.isinf(best) & np.isinf(self._before)
        self._to_keep_full = no_demand & (~exists | (given.floor >= 0) | in_draft.any())
        designs.service.flowing_m[~(self._to_keep_full & (self._widest.floor >= 0))] = -np.inf

    def relax(self, best: Candidate) -> bool:
        """Asks less of the nodes that were already short, where no design met the limits. Returns whether it did.

        First they need only get no worse. Then those that did, and at last all, may lose a little: any change moves
        the times at which pumps switch, and with them the lowest pressures far away.
        """
        required, short = self._designs.service.required_m, self._designs.shortfall(best)
        least = self._before - MOST_WORSENING_M
        stages = (self._before - _NOISE_M, np.where(short > 0, np.maximum(required - 2 * short, least), np.inf), least)
        for stage in stages[self._relaxed :]:
            self._relaxed += 1
            if (eased := self._was_short & (stage < required)).any():
                required[eased] = stage[eased]
                return True
        return False

    def refuse_breach(self, trial: Candidate) -> None:
        """Raises if the best design found breaks a limit. A tank that runs low is only warned of."""
        designs, problem = self._designs, self._designs.problem
        short = (designs.shortfall(trial) > 1e-4) & problem.network.is_junction
        fast, strained = designs.too_fast(trial) > 1e-6, designs.over_rating(trial) > 1e-4
        worse, short = short & self._was_short, short & ~self._was_short
        reasons = [self._worsened(worse, trial)] if worse.any() else []
        if short.any():
            reasons.append(
                tr(
                    "Nodes that stay under {minimum} m, with their pressure in the best design found ({count}): {ids}. "
                    "Lower the minimum pressure, add larger sizes to the catalogue, size more pipes, or raise the "
                    "head at the source.",
                    minimum=number(self._minimum, None),
                    count=number(short.sum()),
                    ids=self._with_pressure(short, trial.lowest),
                )
            )
        if fast.any():
            reasons.append(
                tr(
                    "Pipes that stay faster than {limit} m/s ({count}): {ids}. Raise the maximum velocity, or add "
                    "larger sizes to the catalogue.",
                    limit=number(problem.settings.max_velocity_ms, None),
                    count=number(fast.sum()),
                    ids=problem.names(fast),
                )
            )
        if strained.any():
            reasons.append(
                tr(
                    "Pipes whose pressure, up to {pressure} m, is above the rating of the sizes that suit them "
                    "({count}): {ids}. Add a higher pressure class to the catalogue.",
                    pressure=number(trial.top_pressure[strained].max()),
                    count=number(strained.sum()),
                    ids=problem.names(strained),
                )
            )
        if trial.breach >= 1 and not reasons:
            reasons.append(tr("EPANET does not converge with them. Raise TRIALS under [OPTIONS]."))
        if reasons:
            opening = tr("No sizes were found in {table} that meet the limits.", table=problem.catalogue.name)
            raise InputError(" ".join([opening, *reasons]))

    def still_short(self, trial: Candidate) -> np.ndarray:
        return self._was_short & (trial.lowest < self._minimum - 1e-4)

    def warnings(self, trial: Candidate, verified: np.ndarray) -> Iterator[str]:
        """`verified` is each node's lowest pressure in the last solve."""
        network, short = self._designs.problem.network, self.still_short(trial)
        if (missed := verified < self._designs.service.required_m - 0.01).any():
            yield tr(
                "The last solve leaves these nodes with less pressure than the search did, and under their limit: "
                "{ids}. The model is sensitive to tiny changes: check its controls and its accuracy.",
                ids=self._with_pressure(missed, verified),
            )
        if (sucking := self._to_keep_full & (trial.floor < -0.01)).any():
            yield tr(
                "Nodes without demand whose pressure is negative even with the largest sizes ({count}): {ids}. Check "
                "their elevations, and the route.",
                count=number(sucking.sum()),
                ids=self._with_pressure(sucking, trial.floor),
            )
        worse = short & (trial.lowest < self._before - _NOISE_M)
        if worse.any():
            yield self._worsened(worse, trial)
        short &= ~worse
        if short.any():
            yield tr(
                "No sizes were found that bring these nodes to {minimum} m ({count}): {ids}. They are short in the "
                "model as given too, with all its demands, and get no worse.",
                minimum=number(self._minimum, None),
                count=number(short.sum()),
                ids=self._with_pressure(short, trial.lowest),
            )
        low = np.flatnonzero((self._designs.shortfall(trial) > 0) & ~network.is_junction)
        if len(low):
            yield tr(
                "With the proposed sizes these tanks run lower than before: {ids}. Check over several days that "
                "they refill.",
                ids=some(network.node_labels[node] for node in low),
            )
        before, after = self._reference.supply, trial.supply
        reservoirs = network.node_kind == NodeKind.RESERVOIR
        noticeable = np.maximum(_SUPPLY_CHANGE * np.abs(before), 0.02 * np.abs(before[reservoirs]).sum() + 1e-5)
        # What sources give through the largest sizes is no standard, but a reservoir that is filled may starve.
        compared = reservoirs & (before < 0) & (after < 0) if self._any_new else reservoirs
        changed = np.flatnonzero(compared & (np.abs(after - before) > noticeable))
        if len(changed):
            yield tr(
                "The mean flow out of these reservoirs depends on the sizes, and nothing in the model holds it: "
                "{changes}. Check that the new flows suit them.",
                changes=self._changes(changed, 1000 * before, 1000 * after, "L/s"),
            )

    def _worsened(self, nodes: np.ndarray, trial: Candidate) -> str:
        chosen = np.flatnonzero(nodes)
        worst_first = chosen[np.argsort(trial.lowest[chosen] - self._before[chosen], kind="stable")]
        return tr(
            "Nodes that were already under {minimum} m and lose more pressure with the best sizes found ({count}): "
            "{changes}. Add larger or smoother sizes to the catalogue, or size more pipes.",
            minimum=number(self._minimum, None),
            count=number(len(chosen)),
            changes=self._changes(worst_first, self._before, trial.lowest, "m"),
        )

    def _changes(self, nodes: np.ndarray, before: np.ndarray, after: np.ndarray, unit: str) -> str:
        labels = self._designs.problem.network.node_labels
        return some(f"{labels[node]} ({number(before[node], 2)} → {number(after[node], 2)} {unit})" for node in nodes)

    def _with_pressure(self, nodes: np.ndarray, pressure: np.ndarray) -> str:
        labels, chosen = self._designs.problem.network.node_labels, np.flatnonzero(nodes)
        worst_first = chosen[np.argsort(pressure[chosen], kind="stable")]
        return some(f"{labels[node]} ({number(pressure[node], 1)} m)" for node in worst_first)
