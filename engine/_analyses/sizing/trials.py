"""Solving the model with one design after another, and judging each against the limits."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..._core.progress import Progress
from ..._core.units import GAMMA
from ..._economics.prices import Prices
from ..._epanet.codes import NodeKind, NodeValue
from ..._hydraulics.headloss import gradient
from ..._hydraulics.model import Model
from ..._hydraulics.network import Network
from ..._hydraulics.simulation import NOISE_FLOW, Period, Simulation
from ..friction import FrictionResult, FrictionSettings, add_period, assess, new_sums
from .problem import Problem
from .settings import SizingSettings

#: In a design that keeps a pipe as the model has it.
AS_GIVEN = -1
#: A velocity of twice the limit weighs as much as this many metres of missing pressure.
VELOCITY_WEIGHT_M = 10.0
_MOST_WATCHED = 24
_WORK_A_STEP = 250  # beside one unit for each link


@dataclass(frozen=True, eq=False)
class Trial:
    """One simulation. Arrays are by sized pipe unless noted."""

    design: np.ndarray
    cost: float  # of the sized pipes and of the whole network's friction, over the life
    breach: float  # of the limits on pressure, velocity and rating together, in metres; 0 where they hold
    drained: float  # metres by which the tanks run too low
    lowest: np.ndarray  # by node: the least pressure while it had demand, or a tank's least level
    floor: np.ndarray  # by node: the least pressure at any time
    supply: np.ndarray  # by node: the mean flow into the network
    peak_flow: np.ndarray
    top_pressure: np.ndarray
    equivalent_flow: np.ndarray
    j: np.ndarray  # weighted by time, flow and the price of energy
    head_cost: np.ndarray  # of a metre of head, a year
    periods: tuple[Period, ...]  # those in which a limit is or was tight; `extra` marks the nodes with demand

    @property
    def merit(self) -> tuple[float, float, float]:
        """Less is better."""
        return self.breach, self.drained, self.cost

    @property
    def excess(self) -> float:
        return self.breach + self.drained


class Trials:
    """`work` counts what has been computed, in units of about a microsecond, so that no result depends on a clock."""

    def __init__(self, model: Model, problem: Problem, progress: Progress) -> None:
        self.problem, self.work = problem, 0
        self._model, network = model, model.network
        #: By node: the least pressure, or level of a tank, that is allowed.
        self.required = np.where(network.is_junction, problem.settings.min_pressure_m, -np.inf)
        #: The nodes without demand whose pressure counts all the same.
        self.guarded = np.zeros(len(network.node_ids), bool)
        #: The nodes that may be cut off, and the time that may go unsolved, through no fault of a design.
        self.may_be_cut_off = np.ones(len(network.node_ids), bool)
        self.may_be_unsolved_s = np.inf
        self.tanks = np.flatnonzero(network.node_kind == NodeKind.TANK)
        self.report = lambda: progress(self.work / (self.work + 8e6))
        by_pressure = (network.document.option("DEMAND", "MODEL") or [""])[0].upper() == "PDA"
        self.simulation = Simulation(model, Progress(lambda _: self.report()), _unmet if by_pressure else None)
        self._prices = Prices(problem.settings.energy, network.start_clock_s)
        self._price_scale = self._surcharge = 0.0
        self._held = np.full(len(problem.links), AS_GIVEN)
        self._diameter, self._roughness = network.diameter_m.copy(), network.roughness.copy()
        self._watched_s: list[int] = []

    def price_as(self, friction: FrictionResult) -> None:
        """Takes the pumped share and the power and carbon terms from an assessment."""
        free = friction.j0_mkm is None
        self._price_scale = 0.0 if free else friction._workings.price_scale
        self._surcharge = friction._workings.surcharge

    def friction(self, design: np.ndarray) -> FrictionResult:
        """The economic friction of the model with this design."""
        self._hold(design)
        network = replace(self._model.network, diameter_m=self._diameter.copy(), roughness=self._roughness.copy())
        return friction_of(self.simulation, network, self.problem.settings, self._model.solver)

    def run(self, design: np.ndarray) -> Trial:
        """Raises InputError if EPANET cannot solve the design."""
        self._hold(design)
        problem, network = self.problem, self._model.network
        links, pipes, tanks = problem.links, network.pipe_links, self.tanks
        lowest, supply = np.full(len(network.node_ids), np.inf), np.zeros(len(network.node_ids))
        highest, floor = -lowest, lowest.copy()
        peak, weighted_q, weighted_power, weighted_j = np.zeros((4, len(links)))
        friction, capacity = 0.0, problem.capacity[design]
        kept: dict[int, Period] = {}
        tightest: dict[object, tuple[float, Period]] = {}
        for period in self.simulation:
            self.work += _WORK_A_STEP + len(network.link_ids)
            has_demand = period.outflow > NOISE_FLOW
            has_demand = has_demand if period.extra is None else has_demand | period.extra
            has_demand = (network.is_junction & has_demand) | self.guarded
            period = replace(period, extra=has_demand)
            pressure, q = period.head - network.elevation_m, np.abs(period.flow[links])
            np.fmax(highest, pressure, out=highest)
            np.fmin(floor, pressure, out=floor)
            counted = np.where(has_demand, pressure, np.inf)
            counted[tanks] = pressure[tanks]
            np.fmin(lowest, counted, out=lowest)
            np.maximum(peak, q, out=peak)
            supply -= period.duration_s * period.outflow
            if weight := self._weight(period):
                every_q = np.abs(period.flow)
                j = np.zeros(len(every_q))
                j[pipes] = gradient(
                    network.formula, every_q[pipes], self._diameter[pipes], self._roughness[pipes], network.viscosity
                )
                friction += weight * float((every_q * j * network.length_m).sum())
                weighted_q += weight * q
                weighted_power += weight * q ** (1 + problem.power)
                weighted_j += weight * q * j[links]
            margins = np.where(has_demand, pressure - self.required, np.inf)
            slack: dict[str | int, float] = {"pressure": np.fmin.reduce(margins), "velocity": 1 - (q / capacity).max()}
            slack.update(zip(tanks.tolist(), -period.outflow[tanks]))
            for key, value in slack.items():
                if key not in tightest or value < tightest[key][0]:
                    tightest[key] = value, period
            if any(0 <= time - period.start_s < period.duration_s for time in self._watched_s):
                kept[period.start_s] = period

        # A tank that runs low is mended in the period in which it fills fastest.
        broken = [key for key in ("pressure", "velocity") if tightest[key][0] < 0]
        for key in [*broken, *tanks[lowest[tanks] < self.required[tanks]].tolist()]:
            if (period := tightest[key][1]).start_s not in kept:
                kept[period.start_s] = period
                self._watched_s = [*self._watched_s, period.start_s][-_MOST_WATCHED:]
        kept[tightest["pressure"][1].start_s] = tightest["pressure"][1]

        to_year = GAMMA * problem.settings.energy.hours / self.simulation.solved_s
        share = np.maximum(weighted_q, 1e-300)
        highest[~network.is_junction & (network.node_kind != NodeKind.TANK)] = 0.0
        trial = Trial(
            design=design,
            cost=float(problem.price[problem.each, design].sum()) + problem.worth * to_year * friction,
            breach=0.0,
            drained=0.0,
            floor=floor,
            lowest=np.where(self.simulation.cut_off & ~self.may_be_cut_off, -100.0, lowest),
            supply=supply / self.simulation.solved_s,
            peak_flow=peak,
            top_pressure=np.maximum(highest[network.start[links]], highest[network.end[links]]),
            # Martin-Candilejo et al. (2020), Eq. 14, with periods weighted by price and the formula's own power.
            equivalent_flow=(weighted_power / share) ** (1 / problem.power),
            j=weighted_j / share,
            head_cost=to_year * weighted_q,
            periods=tuple(kept.values()),
        )
        short = self.shortfall(trial)
        of_pipes = VELOCITY_WEIGHT_M * self.too_fast(trial) + self.over_rating(trial)
        unsolved = self.simulation.unsolved_s > self.may_be_unsolved_s
        breach = short[network.is_junction].sum() + of_pipes.sum() + unsolved
        return replace(trial, breach=float(breach), drained=float(short[tanks].sum()))

    def shortfall(self, trial: Trial) -> np.ndarray:
        """Metres, by node."""
        return np.maximum(self.required - trial.lowest, 0.0)

    def too_fast(self, trial: Trial) -> np.ndarray:
        """As a share of the limit."""
        return np.maximum(trial.peak_flow / self.problem.capacity[trial.design] - 1, 0.0)

    def over_rating(self, trial: Trial) -> np.ndarray:
        return np.maximum(trial.top_pressure - self.problem.rating[trial.design], 0.0)

    def option_gradients(self, trial: Trial) -> np.ndarray:
        """J of each option if the flows stayed as they are."""
        j = self.problem.gradients(trial.equivalent_flow)
        return j * (trial.j / np.maximum(j[self.problem.each, trial.design], 1e-300))[:, None]

    def option_costs(self, trial: Trial) -> np.ndarray:
        """Life-cycle cost of each option if the flows stayed as they are."""
        problem = self.problem
        if not (problem.worth and self._price_scale):
            return problem.price
        return problem.price + problem.worth * (trial.head_cost * problem.length)[:, None] * self.option_gradients(
            trial
        )

    def pipe_state(self, design: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The diameter and roughness of every link under a design."""
        self._hold(design)
        return self._diameter, self._roughness

    def _weight(self, period: Period) -> float:
        """Duration times the cost of a kWh given to the water; for the J0 rule, duration alone."""
        if not (self.problem.worth and self._price_scale):
            return 0.0 if self.problem.worth else period.duration_s
        steady = not self._model.network.duration_s
        rates = self._prices.all_day() if steady else self._prices.over(period.start_s, period.duration_s)
        return period.duration_s * self._price_scale * (rates.cost + self._surcharge * rates.kwh)

    def _hold(self, design: np.ndarray) -> None:
        problem, network = self.problem, self._model.network
        changed = np.flatnonzero(design != self._held)
        self.work += 10 * len(changed)
        for link, size in zip(problem.links[changed].tolist(), design[changed].tolist()):
            given = size == AS_GIVEN
            self._diameter[link] = network.diameter_m[link] if given else problem.diameter[size]
            self._roughness[link] = network.roughness[link] if given else problem.roughness[size]
            self._model.set_pipe(link, self._diameter[link], self._roughness[link])
        self._held = design.copy()


def friction_of(simulation: Simulation, network: Network, settings: SizingSettings, solver: str) -> FrictionResult:
    sums = new_sums(network, FrictionSettings(settings.energy, settings.pipe_cost))
    for period in simulation:
        add_period([sums], network, period)
    return assess(sums, network.name, solver, warnings=simulation.warnings())


def _unmet(model: Model) -> np.ndarray:
    """Under pressure-driven demand, a node with no pressure draws nothing, and still counts."""
    return model.project.node_values(NodeValue.DEMAND_DEFICIT) > 0
