"""Solving the model with one design after another, and judging each against the limits."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..._core.progress import Progress
from ..._core.units import GAMMA
from ..._economics.prices import Prices
from ..._epanet.codes import NodeKind
from ..._hydraulics.changes import Changes
from ..._hydraulics.model import Model
from ..._hydraulics.network import Network
from ..._hydraulics.readings import Reading
from ..._hydraulics.service import Service, highest_in_links
from ..._hydraulics.simulation import Period, Simulation
from ..._hydraulics.trial import Trials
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
class Candidate:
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
    readings: tuple[Reading, ...]  # of the periods in which a limit is or was tight
    cut_off: np.ndarray  # by node
    unsolved_s: int

    @property
    def merit(self) -> tuple[float, float, float]:
        """Less is better."""
        return self.breach, self.drained, self.cost

    @property
    def excess(self) -> float:
        return self.breach + self.drained


class Designs:
    """`work` counts what has been computed, in units of about a microsecond, so that no result depends on a clock."""

    def __init__(self, model: Model, problem: Problem, progress: Progress) -> None:
        self.problem, self.work = problem, 0
        self._model, network = model, model.network
        self.trials = Trials(model)
        self.service = Service(network, problem.settings.min_pressure_m, problem.settings.max_velocity_ms)
        self.tanks = np.flatnonzero(network.node_kind == NodeKind.TANK)
        self.report = lambda: progress(self.work / (self.work + 8e6))
        self._progress = Progress(lambda _: self.report())
        self._prices = Prices(problem.settings.energy, network.start_clock_s)
        self._price_scale = self._surcharge = 0.0
        self._held = np.full(len(problem.links), AS_GIVEN)
        self._watched_s: list[int] = []

    def price_as(self, friction: FrictionResult) -> None:
        """Takes the pumped share and the power and carbon terms from an assessment."""
        free = friction.j0_mkm is None
        self._price_scale = 0.0 if free else friction._workings.price_scale
        self._surcharge = friction._workings.surcharge

    def friction(self, design: np.ndarray) -> FrictionResult:
        """The economic friction of the model with this design."""
        self.trials.hold(self._changes(design))
        simulation = Simulation(self._model, self._progress)
        return friction_of(simulation, self.trials.network, self.problem.settings, self._model.solver)

    def run(self, design: np.ndarray) -> Candidate:
        """Raises InputError if EPANET cannot solve the design."""
        problem, network, service = self.problem, self._model.network, self.service
        links, pipes, tanks = problem.links, network.pipe_links, self.tanks
        weighted = np.zeros((3, len(links)))  # flow, its power, and flow times J
        frictions, capacity = [], problem.capacity[design]
        kept: dict[int, Reading] = {}
        tightest: dict[object, tuple[float, Reading]] = {}

        def watch(reading: Reading) -> None:
            self.work += _WORK_A_STEP + len(network.link_ids)
            period = reading.period
            every_q = np.abs(period.flow)
            q = every_q[links]
            if weight := self._weight(period):
                j = np.zeros(len(every_q))
                j[pipes] = reading.network.pipe_gradient(every_q[pipes])
                frictions.append(weight * float((every_q * j * network.length_m).sum()))
                weighted[:] += weight * q, weight * q ** (1 + problem.power), weight * q * j[links]
            slack = [("velocity", 1 - (q / capacity).max()), *zip(tanks.tolist(), -period.outflow[tanks])]
            for key, value in slack:
                if key not in tightest or value < tightest[key][0]:
                    tightest[key] = value, reading
            if any(0 <= time - period.start_s < period.duration_s for time in self._watched_s):
                kept[period.start_s] = reading

        trial = self.trials.run(self._changes(design), self._progress, watch, service, warn=False)
        rating = np.full(len(network.link_ids), np.nan)
        rating[links] = problem.rating[design]
        breaches, lowest = service.check(trial, rating), service.lowest(trial)
        assert trial.tightest is not None  # nosec B101 # a run that solves no period has raised
        tightest["pressure"] = service.margins(trial.tightest).min(), trial.tightest

        # A tank that runs low is mended in the period in which it fills fastest.
        broken = [key for key in ("pressure", "velocity") if tightest[key][0] < 0]
        for key in [*broken, *tanks[breaches.short_m[tanks] > 0].tolist()]:
            if (start_s := tightest[key][1].period.start_s) not in kept:
                kept[start_s] = tightest[key][1]
                self._watched_s = [*self._watched_s, start_s][-_MOST_WATCHED:]
        kept[trial.tightest.period.start_s] = trial.tightest

        to_year = GAMMA * problem.settings.energy.hours / trial.solved_s
        share = np.maximum(weighted[0], 1e-300)
        lowest[breaches.lost] = -100.0
        short = np.maximum(service.required_m - lowest, 0.0)
        of_pipes = VELOCITY_WEIGHT_M * breaches.too_fast + breaches.over_rating_m
        return Candidate(
            design=design,
            cost=float(problem.price[problem.each, design].sum()) + problem.worth * to_year * sum(frictions),
            breach=float(
                short[network.is_junction].sum() + breaches.vacuum_m.sum() + of_pipes.sum() + breaches.unsolved
            ),
            drained=float(short[tanks].sum()),
            floor=trial.lowest_ever_m,
            lowest=lowest,
            supply=-trial.outflow_m3 / trial.solved_s,
            peak_flow=trial.peak_flow[links],
            top_pressure=highest_in_links(trial)[links],
            # Martin-Candilejo et al. (2020), Eq. 14, with periods weighted by price and the formula's own power.
            equivalent_flow=(weighted[1] / share) ** (1 / problem.power),
            j=weighted[2] / share,
            head_cost=to_year * weighted[0],
            readings=tuple(kept.values()),
            cut_off=trial.cut_off,
            unsolved_s=trial.unsolved_s,
        )

    def shortfall(self, trial: Candidate) -> np.ndarray:
        """Metres, by node."""
        return np.maximum(self.service.required_m - trial.lowest, 0.0)

    def too_fast(self, trial: Candidate) -> np.ndarray:
        """As a share of the limit."""
        return np.maximum(trial.peak_flow / self.problem.capacity[trial.design] - 1, 0.0)

    def over_rating(self, trial: Candidate) -> np.ndarray:
        return np.maximum(trial.top_pressure - self.problem.rating[trial.design], 0.0)

    def option_gradients(self, trial: Candidate) -> np.ndarray:
        """J of each option if the flows stayed as they are."""
        j = self.problem.gradients(trial.equivalent_flow)
        return j * (trial.j / np.maximum(j[self.problem.each, trial.design], 1e-300))[:, None]

    def option_costs(self, trial: Candidate) -> np.ndarray:
        """Life-cycle cost of each option if the flows stayed as they are."""
        problem = self.problem
        if not (problem.worth and self._price_scale):
            return problem.price
        return problem.price + problem.worth * (trial.head_cost * problem.length)[:, None] * self.option_gradients(
            trial
        )

    def _weight(self, period: Period) -> float:
        """Duration times the cost of a kWh given to the water; for the J0 rule, duration alone."""
        if not (self.problem.worth and self._price_scale):
            return 0.0 if self.problem.worth else period.weight_s
        steady = not self._model.network.duration_s
        rates = self._prices.all_day() if steady else self._prices.over(period.start_s, period.duration_s)
        return period.weight_s * self._price_scale * (rates.cost + self._surcharge * rates.kwh)

    def _changes(self, design: np.ndarray) -> Changes:
        problem, sized = self.problem, design != AS_GIVEN
        self.work += 10 * int((design != self._held).sum())
        self._held, sizes = design.copy(), design[sized]
        pipes = zip(problem.diameter[sizes].tolist(), problem.roughness[sizes].tolist())
        return Changes(dict(zip(problem.links[sized].tolist(), pipes)))


def friction_of(simulation: Simulation, network: Network, settings: SizingSettings, solver: str) -> FrictionResult:
    sums = new_sums(network, FrictionSettings(settings.energy, settings.pipe_cost))
    for period in simulation:
        add_period([sums], network, period)
    return assess(sums, network.name, solver, warnings=simulation.warnings())
