"""The yearly bill today and on the curves, like with like, and the payback of the drives."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..._core import quantities as q
from ..._core.notices import About, notice
from ..._core.table import Table
from ..._core.text import clock, percent, tr
from ..._core.units import DAY, GAMMA, HOUR
from ..._economics.pump_bill import Bill as PumpBill
from ..._epanet.codes import NodeKind
from ..._hydraulics.network import Network
from ..._hydraulics.simulation import NOISE_FLOW
from . import fields
from .first_day import FirstDay, Step
from .operation import Operation
from .settings import SetpointSettings
from .stages import Stage
from .station_costs import StationCosts
from .warnings import shifted_sources
from .zone import Point
from .zoning import Supply, Zoning

_NEGLIGIBLE = 0.01  # of the water supplied
_UNLIKE_DAYS = 0.02
_MOST_FROM_STORAGE = 0.25
_NOTABLE_SHIFT = 0.1  # in a source's share


@dataclass(frozen=True)
class Bill:
    """A year of the stations and the boosters: the kWh bought, and the cost of those and of the water."""

    kwh: float
    cost: float


@dataclass(frozen=True, eq=False)
class Comparison:
    today: Bill
    curves: Bill
    lowest_today_m: float  # the pressure of the nodes with demand
    drives_kw: float
    need_pumps: tuple[str, ...]  # the sources at which drives are not enough
    investment: float | None
    payback_years: float | None
    caveats: tuple[str, ...]  # the ways in which the two bills do not buy the same
    warnings: tuple[str, ...]


class Today:
    """Today's operation: its bill, and the working points of the first day."""

    def __init__(self, network: Network, day: FirstDay, zoning: Zoning, stations: StationCosts, bill: PumpBill) -> None:
        self._bill = bill
        self._network, self._day, self._zoning = network, day, zoning
        supplies, self._seconds = zoning.supplies, np.array([step.duration_s for step in day.steps])
        self._given, self._station_kwh, self._sums, rows = np.zeros(len(supplies)), np.zeros(len(supplies)), [], []
        for step in day.steps:
            costs = stations.costs(supplies, Stage(None, step.start_s, step.duration_s))
            flow, head = np.array([_working_point(step, supply, supplies) for supply in supplies]).T
            kw = costs.power_kw(flow, head)
            # Beyond the model's own pumps: the water, and the lift from a suction level that the table gives.
            more_kw = kw - [GAMMA * _flow_times_lift(step, supply.pumps) for supply in supplies]
            self._sums.append((more_kw @ (1 / costs.efficiency), more_kw @ costs.price + flow @ costs.water_cost))
            self._given += step.duration_s * flow
            self._station_kwh += step.duration_s * kw / HOUR
            clock_h = (network.start_clock_s + step.start_s) % DAY / HOUR if network.duration_s else np.nan
            for supply, own, lift in zip(supplies, flow, head - costs.suction_m):
                if supply.pumps and own > NOISE_FLOW:
                    discharge = next((step.pumps[p].discharge_m for p in supply.pumps if p in step.pumps), np.nan)
                    rows.append((supply.name, clock_h, step.duration_s / HOUR, 1000 * own, lift, discharge))
        self.points = Table({field: [row[place] for row in rows] for place, field in enumerate(fields.OF_TODAY)})
        given = {node: sum(step.duration_s * step.given[node] for step in day.steps) for node in day.steps[0].given}
        sources = {supply.node for supply in supplies}
        self._supplied = sum(max(given[node], 0.0) for node in sources)
        self._stored = -sum(given[node] for node in given if network.node_kind[node] == NodeKind.TANK)
        self._elsewhere = sum(abs(given[node]) for node in given if network.node_kind[node] == NodeKind.RESERVOIR)
        self._elsewhere -= self._supplied

    def obstacle(self) -> str | None:
        """A warning, if the two bills cannot fairly be compared."""
        zoning, supplied = self._zoning, self._supplied
        if not self._day.is_sound:
            reason = tr("today the model does not converge, or cuts some nodes off")
        elif zoning.left_out > _NEGLIGIBLE:
            reason = tr(
                "today's pumps also serve the {share} of the demand that is left out", share=percent(zoning.left_out)
            )
        elif any(self._network.node_kind[supply.node] == NodeKind.TANK for supply in zoning.supplies):
            reason = tr("a tank is named as a source, and filling it is not counted")
        elif not supplied > 0 or abs(self._stored) > _MOST_FROM_STORAGE * supplied:
            reason = tr("on the model's first day the tanks gain or lose too much of the water")
        elif self._elsewhere > _NEGLIGIBLE * supplied:
            reason = tr("today water flows into a reservoir, or comes from one that is not a source")
        else:
            return None
        return tr("No saving is given, because {reason}.", reason=reason)

    def compared(self, curves: Operation, settings: SetpointSettings, mean_day: float) -> Comparison:
        """`curves` is the operation on the model's first day. The mean day has `mean_day` times its demand."""
        supplies = self._zoning.supplies
        drawn = 1 - self._stored / self._supplied  # the demand, as a share of what the stations give
        more = settings.hours * mean_day * drawn * np.average(self._sums, 0, self._seconds)
        # A cycle's bill already allows for its tanks, but one instant's cannot.
        billed = np.array([self._bill.kwh, self._bill.cost]) * (1 if self._network.duration_s else drawn)
        today = Bill(*((1 - self._zoning.left_out) * (more + billed)).tolist())
        weights = np.array([stage.duration_s for stage in curves.stages], float)
        weights /= weights.sum()
        works = np.array([[(w.electric_kw, w.cost, w.flow) for w in curves.work(supply)] for supply in supplies])
        kw, _, flow = np.tensordot(weights, works, (0, 1)).T
        boosters = np.array([[_booster_work(point) for point in points] for points in curves.points])
        by_stage = works[:, :, :2].sum(axis=0) + boosters.sum(axis=0)
        kwh, money = (settings.hours * mean_day * weights @ by_stage).tolist()
        bill = Bill(kwh, money + 12 * settings.power_price * float(by_stage[:, 0].max()))
        unpumped = [s for s, then, now in zip(supplies, kw, self._station_kwh) if then > 1e-3 and not (now or s.pumps)]
        need_pumps = tuple(supply.name for supply in (*curves.beyond_reach(), *unpumped))
        drives_kw = sum(map(curves.drives_kw, supplies))
        investment = None if settings.drive_cost is None else settings.drive_cost * drives_kw
        saving = today.cost - bill.cost
        needs_more = need_pumps or any(curves.equipment(supply) for supply in supplies if supply.pumps)
        payback = investment / saving if investment is not None and saving > 0 and not needs_more else None
        caveats, warnings = tuple(self._caveats(flow, settings, mean_day)), tuple(self._warnings(flow, saving > 0))
        return Comparison(
            today, bill, self._day.lowest_m, drives_kw, need_pumps, investment, payback, caveats, warnings
        )

    def _caveats(self, flow: np.ndarray, settings: SetpointSettings, mean_day: float) -> Iterator[str]:
        if abs(mean_day - 1) > _UNLIKE_DAYS:
            yield notice(
                "The model's mean demand is {share} of its first day's. The bill on the curves is that day's, scaled "
                "by this share, so the saving is approximate.",
                About.MODEL,
                share=percent(mean_day),
            )
        if (self._network.node_kind == NodeKind.TANK).any():
            yield tr(
                "The saving is that of doing without the tanks, and leaves out what they are worth as a reserve and "
                "for pumping at cheap hours."
            )
        if self._day.lowest_m < settings.min_pressure_m - 0.05:
            yield tr(
                "Today the pressure falls to {lowest}, below the minimum. The curves pay for mending that, which "
                "lowers the saving.",
                lowest=q.PRESSURE.text(self._day.lowest_m, 1),
            )
        used = np.average([step.used for step in self._day.steps], weights=self._seconds) * (1 - self._zoning.left_out)
        if flow.sum() < (1 - _NEGLIGIBLE) * used:
            yield tr(
                "At the lower pressure, emitters and leaks take less, so the stations give {share} less water. The "
                "saving counts that. If the emitters stand for customers, give them as demands.",
                share=percent(1 - flow.sum() / used, 1),
            )

    def _warnings(self, flow: np.ndarray, saves: bool) -> Iterator[str]:
        if saves:
            yield from shifted_sources(
                [supply.name for supply in self._zoning.supplies], self._given, flow, _NOTABLE_SHIFT
            )
        if not self._network.duration_s:
            yield notice(
                "The model is steady, so both bills are for its one demand, all year, at the day's mean price.",
                About.MODEL,
            )
        elif self._network.duration_s < DAY:
            yield notice(
                "The model runs for only {duration}, so both bills take those hours and their prices for the whole "
                "year. For a whole day, set the hours to simulate (DURATION) to 24.",
                About.MODEL,
                duration=clock(self._network.duration_s),
            )


def _booster_work(point: Point | None) -> tuple[float, float]:
    """The kW that a zone's boosters take, and their cost an hour."""
    if point is None:
        return 0.0, 0.0
    return point.booster_kw / point.costs.booster_efficiency, point.booster_kw * point.costs.booster_price


def _working_point(step: Step, supply: Supply, supplies: Sequence[Supply]) -> tuple[float, float]:
    """A source's flow, and its level plus the mean lift that its pumps give that flow."""
    pumped = sum(step.pumps[pump].flow for pump in supply.pumps if pump in step.pumps)
    shares_reservoir = sum(other.node == supply.node for other in supplies) > 1
    flow = max(pumped if shares_reservoir else step.given[supply.node], 0.0)
    return flow, step.level_m[supply.node] + _flow_times_lift(step, supply.pumps) / max(flow, pumped, NOISE_FLOW)


def _flow_times_lift(step: Step, links: Sequence[int]) -> float:
    return sum(step.pumps[link].flow * step.pumps[link].lift for link in links if link in step.pumps)
