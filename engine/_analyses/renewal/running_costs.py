"""What friction costs over a model's periods, as it is or with some pipes replaced."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from ..._core.bulk import one_behind
from ..._core.progress import Progress
from ..._core.units import GAMMA
from ..._hydraulics.changes import Changes
from ..._hydraulics.readings import Reading, Trial
from ..._hydraulics.resizing import Size
from ..._hydraulics.service import Service
from ..._hydraulics.trial import Trials
from ..._hydraulics.written import Solution
from ..friction import FlowSums, FrictionSettings, Workings, add_period, new_sums

_LARGE = 10_000  # links; with fewer, a period is added up sooner than it is handed to another thread


@dataclass(frozen=True, eq=False)
class RunningCosts:
    trial: Trial
    sums: FlowSums
    solution: Solution

    def friction_cost(self, prices: Workings) -> float:
        """A year's, at the prices of the network as it is today, so that two trials compare."""
        sums = self.sums
        lost = ((sums.q_j_cost + prices.surcharge * sums.q_j_kwh) * sums.pipes.length_m).sum()
        return prices.price_scale * self._to_year * float(lost)

    @property
    def _to_year(self) -> float:
        return GAMMA * self.sums.settings.energy.hours / self.sums.seconds


def running_costs(
    trials: Trials,
    settings: FrictionSettings,
    progress: Progress,
    sizes: Mapping[int, Size] | None = None,
    service: Service | None = None,
) -> RunningCosts:
    """`sizes` is by link index. The model has its own pipes again afterwards."""
    changes = Changes.resizing(trials.network, sizes or {})
    with trials.changed(changes) as network, one_behind() as meanwhile:
        sums, solution = new_sums(network, settings), Solution(network)

        def add(reading: Reading) -> None:
            add_period([sums], network, reading.period)
            solution.add(reading.period)

        def add_meanwhile(reading: Reading) -> None:
            meanwhile(add, reading)

        trial = trials.run(changes, progress, add_meanwhile if len(network.link_ids) > _LARGE else add, service)
    return RunningCosts(trial, sums, solution)
