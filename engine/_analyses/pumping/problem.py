"""Today's operation, and the limits that any other must keep."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..._core.errors import InputError
from ..._core.progress import Progress
from ..._core.text import some, tr
from ..._epanet.codes import NodeKind, NodeValue, Time
from ..._epanet.times import time_option
from ..._hydraulics.cycle_service import CycleService, Extremes
from ..._hydraulics.model import Model
from ..._hydraulics.network import Network
from .operation import HOT, QUIET, at_other_demand, operate
from .plans import Controls
from .pumps import controllable_pumps
from .settings import STARTS_RANGE, PumpingSettings

_HOT_RESERVE = 0.05  # a hot day may use the reserve, but no tank may run empty
_HOT_LEEWAY = 2.0
_VOLUME_ENDS = (NodeValue.MIN_VOLUME, NodeValue.MAX_VOLUME)


class PumpingProblem:
    """It is read from the open model of today, which must stay open while it is in use."""

    def __init__(self, model: Model, settings: PumpingSettings, progress: Progress) -> None:
        self.model, self.network, self.settings = model, model.network, settings
        self.own_m = _own_limits(self.network, settings)
        self.today = operate(model, settings.energy, self.own_m, progress.part(0, 0.7))
        self.service = self.limits(self.today.extremes)
        self.tanks = self.service.tanks
        volumes = [[model.project.node_value(node, end) for end in _VOLUME_ENDS] for node in self.tanks.nodes.tolist()]
        capacity_m3 = np.diff(np.reshape(volumes, (-1, 2)))[:, 0] * self.network.units.length**3
        self.tank_area_m2 = np.maximum(capacity_m3, 1e-6) / self.tanks.depth_m
        #: By demand factor; None where EPANET cannot solve it.
        self.today_at = {
            factor: at_other_demand(model, settings.energy, self.own_m, factor, progress.part(start, start + 0.15))
            for factor, start in ((HOT, 0.7), (QUIET, 0.85))
        }
        self.pumps, self.left = controllable_pumps(model, settings, self.today.runs_at_start)
        rule_step_s = time_option(self.network.document, "RULE") or max(
            model.project.time(Time.HYDRAULIC_STEP) // 10, 1
        )
        self.controls = Controls(self.network, self.tanks, self.pumps, rule_step_s)

    def limits(self, today: Extremes, leeway: float = 1.0) -> CycleService:
        settings = self.settings
        return CycleService(
            self.model, today, settings.min_pressure_m, settings.reserve, settings.max_starts, self.own_m, leeway
        )

    def worst_today(self, factor: float) -> Extremes | None:
        """Return today's extremes at that demand, or at the usual one where those are worse: a week misses some."""
        week = self.today_at[factor]
        return _worse_of(week.extremes, self.today.extremes) if week else None

    def survival_limits(self, factor: float, leeway: float = 1.0, seen: Extremes | None = None) -> CycleService | None:
        """Return what it takes to survive at that demand: pressures hold, and no tank runs empty.

        `seen` is what today's controls give in a search's own steps, which is then allowed too.
        """
        today, settings = self.worst_today(factor), self.settings
        if today is None:
            return None
        today = _worse_of(today, seen or today)
        pressures = {node: least for node, least in self.own_m.items() if self.network.is_junction[node]}
        reserve, starts = min(settings.reserve, _HOT_RESERVE), int(STARTS_RANGE.high)
        return CycleService(
            self.model, today, settings.min_pressure_m, reserve, starts, pressures, leeway * _HOT_LEEWAY
        )

    def lowest_start(self, tank: int) -> int:
        """Return the per cent of the tank at which its pumps start at the latest: what it is owed."""
        share = self.tanks.share(self.service.owed_m[self.tanks.nodes])[tank]
        return int(np.clip(np.floor(100 * share + 1e-6), 1, 90))

    def attention(self) -> list[float]:
        """Return, by pump, how much of a search it deserves: more where the pumps of its tank cost more."""
        costs, tanks = (
            self.today.bill.pump_cost[[pump.place for pump in self.pumps]],
            [pump.tank for pump in self.pumps],
        )
        means = np.bincount(tanks, costs)[tanks] / np.bincount(tanks)[tanks]
        return np.sqrt(means / self.today.bill.cost + 0.002).round(3).tolist()


def _worse_of(first: Extremes, second: Extremes) -> Extremes:
    return replace(
        first,
        lowest_m=np.minimum(first.lowest_m, second.lowest_m),
        lowest_ever_m=np.minimum(first.lowest_ever_m, second.lowest_ever_m),
        most_starts=np.maximum(first.most_starts, second.most_starts),
        dry=np.maximum(first.dry, second.dry),
        cut_off=first.cut_off | second.cut_off,
    )


def _own_limits(network: Network, settings: PumpingSettings) -> dict[int, float]:
    """Return the least pressures, or tanks' least levels, by node."""
    if settings.limits is None:
        return {}
    nodes = {name: node for names in (network.node_ids, network.node_labels) for node, name in enumerate(names)}
    rows = settings.limits.without_totals(nodes)
    if unknown := [row.node_id for row in rows if row.node_id not in nodes]:
        raise InputError(
            tr(
                "{table} names nodes that are not in {file}: {ids}. Correct the ids, or delete those rows.",
                table=settings.limits.name,
                file=network.name,
                ids=some(dict.fromkeys(unknown)),
            )
        )
    least = {nodes[row.node_id]: row.min_pressure_m for row in rows if not row.case}
    return {n: m for n, m in least.items() if m is not None and network.node_kind[n] != NodeKind.RESERVOIR}
