"""What each pipe's friction adds to the pumps' bill, on the network linearised about a sample of its periods.

Less friction changes what the pumps draw, and also how fast the tanks fill. Each tank's water is given a value: what
the pumps save later for one more cubic metre in it. A pipe's friction costs the power that it takes, less the value of
the water that it adds to the tanks.
"""

from __future__ import annotations

import numpy as np

from ..._core.progress import Progress
from ..._core.units import GAMMA
from ..._economics.pump_bill import Bill, PumpMeter
from ..._hydraulics.pump_curves import pump_flow_head
from ..._hydraulics.simulation import Period
from ..._hydraulics.trial import Trials

#: Periods are sampled until links × periods reach this, within these numbers.
_EFFORT = 400_000
_SAMPLES = (24, 200)
#: A switch at a round time may be the clock's, and tells nothing of the tanks.
_ROUND_S = 900
#: A tank's level decides what its water is worth only where no switch does.
_LEVEL_WEIGHT = 0.02
_GOLDEN = (5**0.5 - 1) / 2


def billed_friction(trials: Trials, meter: PumpMeter, today: Bill, progress: Progress) -> np.ndarray:
    """For each pipe of the model, how much a year the bill would fall if it had no friction, to first order."""
    sample = _Sample(trials, meter, today)
    meter.read(progress, sample.add)
    return (
        GAMMA * meter.energy.hours * (sample.by_pipe @ np.append(1.0, -sample.water_values())) / max(sample.weight, 1)
    )


class _Sample:
    """Columns are the pumps' cost of q·H, and then the inflow of each tank."""

    def __init__(self, trials: Trials, meter: PumpMeter, today: Bill) -> None:
        self._trials, self._meter, self._network = trials, meter, meter.run.model.network
        self._tanks = meter.run.tanks
        count = int(np.clip(_EFFORT // len(self._network.link_ids), *_SAMPLES))
        self._from_s = today.from_s
        places = np.arange(count)
        self._times = self._from_s + (places + places * _GOLDEN % 1) / count * (today.run_s - self._from_s)
        self._power_price = 12 * meter.energy.power_price * today.peak_kw / max(today.kwh, 1e-300)  # on each kWh
        self._every = today.steps <= count
        self._last: Period | None = None
        self._switches: list[np.ndarray] = []
        self.weight = 0.0
        self.by_pipe = np.zeros((len(self._network.pipe_links), 1 + len(self._tanks)))  # for its whole loss
        self._by_level = np.zeros((len(self._tanks), 1 + len(self._tanks)))  # for a metre more in each tank

    def add(self, period: Period) -> None:
        last, self._last = self._last, period
        if period.start_s < self._from_s:
            return
        kwh, cost = self._meter.rates(period)
        cost = cost + self._power_price * kwh
        if last is not None and len(self._tanks) and period.start_s % _ROUND_S:
            self._add_switch(last, period, cost)
        hits = np.diff(np.searchsorted(self._times, [period.start_s, period.start_s + period.duration_s]))[0]
        if weight := period.weight_s if self._every else hits * period.weight_s / period.duration_s:
            self._add_response(period, cost, weight)

    def water_values(self) -> np.ndarray:
        """Where a tank's level switches a pump or shuts its inlet, the power saved is the worth of the water forgone.

        Elsewhere the level floats, and settles where raising it a little would gain nothing.
        """
        from scipy.optimize import nnls

        if not len(self._tanks):
            return np.zeros(0)
        size = np.linalg.norm(self._by_level[:, 1:], axis=1)
        floating = size > 1e-6 * size.max()
        rows = np.vstack([*self._switches, _LEVEL_WEIGHT * self._by_level[floating] / size[floating, None]])
        # Water that nothing puts a value on has none.
        rows = np.vstack([rows, 1e-3 * _LEVEL_WEIGHT * np.eye(len(self._tanks) + 1)[1:]])
        return nnls(rows[:, 1:], rows[:, 0], maxiter=100 * len(self._tanks))[0]

    def _add_switch(self, before: Period, after: Period, cost: np.ndarray) -> None:
        inflow = after.outflow[self._tanks] - before.outflow[self._tanks]
        size, through = np.linalg.norm(inflow), np.abs([after.outflow[self._tanks], before.outflow[self._tanks]]).sum()
        if size > 0.01 * through and ((before.flow == 0) != (after.flow == 0)).any():
            power = pump_flow_head(self._network, after) - pump_flow_head(self._network, before)
            self._switches.append(np.append((cost * power).sum(), inflow) / size)

    def _add_response(self, period: Period, cost: np.ndarray, weight: float) -> None:
        network, pumps, pipes = self._network, self._network.pump_links, self._network.pipe_links
        lift = np.nan_to_num(period.head[network.end[pumps]] - period.head[network.start[pumps]])
        working = period.flow[pumps] * lift > 0
        on_flows, on_heads = (np.zeros((len(ids), 1 + len(self._tanks))) for ids in (period.flow, period.head))
        on_flows[pumps, 0] = cost * lift * working
        np.add.at(on_heads[:, 0], network.end[pumps], cost * period.flow[pumps] * working)
        np.add.at(on_heads[:, 0], network.start[pumps], -cost * period.flow[pumps] * working)
        on_flows[:, 1:] = 1.0 * (network.end[:, None] == self._tanks) - (network.start[:, None] == self._tanks)
        by_loss, _, by_head = self._trials.response(period).gradients(on_heads, on_flows)
        flow = period.flow[pipes]
        loss = np.sign(flow) * network.length_m[pipes] * network.pipe_gradient(np.abs(flow))
        self.by_pipe += weight * loss[:, None] * by_loss[pipes]
        self._by_level += weight * by_head[self._tanks]
        self.weight += weight
