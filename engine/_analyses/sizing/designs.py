"""Solving the model with one design after another, and judging each against the limits."""

from __future__ import annotations

from contextlib import ExitStack
from dataclasses import dataclass

import numpy as np

from ..._core.progress import Progress
from ..._core.units import GAMMA
from ..._economics.prices import Prices
from ..._epanet.codes import NodeKind
from ..._hydraulics.changes import DEMAND_DRIVEN, Changes
from ..._hydraulics.model import Model
from ..._hydraulics.readings import Reading, Trial
from ..._hydraulics.response import Response
from ..._hydraulics.service import Breaches, Service, highest_in_links
from ..._hydraulics.simulation import Period
from ..._hydraulics.trial import Trials
from ..._hydraulics.written import Solution
from ..friction import FrictionResult, FrictionSettings, add_period, assess, new_sums
from .loadings import CUT_OFF_M, Loading, PeakLoadings
from .problem import AS_GIVEN, SizingProblem
from .settings import SizingSettings

#: A velocity of twice the limit weighs as much as this many metres of missing pressure.
VELOCITY_WEIGHT_M = 10.0
_MOST_WATCHED = 24
_WORK_A_STEP = 350  # beside one unit for each link


@dataclass(frozen=True, eq=False)
class Candidate:
    """One simulation. Arrays are by sized pipe unless noted."""

    design: np.ndarray
    cost: float  # of the sized pipes and of the whole network's friction, over the life
    breach: float  # of the limits on pressure, velocity and rating together, in metres; 0 where they hold
    drained: float  # metres by which the tanks run too low
    trial: Trial
    breaches: Breaches  # in the model's own periods
    lowest: np.ndarray  # by node: the least pressure while it had demand, or a tank's least level
    peak_flow: np.ndarray  # fires aside
    top_pressure: np.ndarray
    equivalent_flow: np.ndarray
    j: np.ndarray  # weighted by time, flow and the price of energy
    head_cost: np.ndarray  # of a metre of head, a year
    loadings: tuple[Loading, ...]  # the periods in which a limit is or was tight, then the cases and the fires

    @property
    def merit(self) -> tuple[float, float, float]:
        """Less is better."""
        return self.breach, self.drained, self.cost

    @property
    def excess(self) -> float:
        return self.breach + self.drained


class Designs:
    """`work` counts what has been computed, in units of about a microsecond, so that no result depends on a clock."""

    def __init__(self, model: Model, problem: SizingProblem, progress: Progress, stack: ExitStack) -> None:
        """`stack` closes what is opened for the peak."""
        self.problem, self.work = problem, 0
        self._model, network = model, model.network
        self.trials = Trials(model)
        self.service = Service(network, problem.settings.min_pressure_m, problem.settings.max_velocity_ms)
        self.service.required_m[network.is_junction] = problem.minimum_m[network.is_junction]
        self.service.always = ~np.isnan(problem.cases[0].least_m)
        self.service.most_m = np.fmin(problem.cases[0].most_m, np.inf)
        self.peak = PeakLoadings(problem, self.service, stack)
        self.tanks = np.flatnonzero(network.node_kind == NodeKind.TANK)
        self.report = lambda: progress(self.work / (self.work + 12e6))
        self.progress = Progress(lambda _: self.report())
        self._prices = Prices(problem.settings.energy, network.start_clock_s)
        self._price_scale = self._surcharge = 0.0
        self._held = np.full(len(problem.links), AS_GIVEN)
        self._watched_s: list[int] = []
        #: What EPANET's run gave cause for, in the last assessment of friction.
        self.run_warnings: list[str] = []

    def price_as(self, friction: FrictionResult) -> None:
        """Takes the pumped share and the power and carbon terms from an assessment."""
        free = friction.j0_mkm is None
        self._price_scale = 0.0 if free else friction.workings.price_scale
        self._surcharge = friction.workings.surcharge

    def friction(self, design: np.ndarray, solution: Solution | None = None) -> FrictionResult:
        """The economic friction of the model with this design. Its periods are added to `solution`."""
        with self.trials.changed(self.changes(design)):
            friction, trial = friction_of(self.trials, self.problem.settings, self.progress, solution)
        self.run_warnings = trial.warnings
        return friction

    def response(self, loading: Loading, design: np.ndarray) -> Response:
        reading, closed = loading.reading, self.closed(design)
        demand_model = self.trials.demand_model if loading.key is None else DEMAND_DRIVEN
        return Response(reading.network, reading.period, self.trials.slopes, demand_model, closed=closed)

    def closed(self, design: np.ndarray) -> np.ndarray:
        """Return the links that this design leaves out, as a mask."""
        problem, closed = self.problem, np.zeros(len(self.problem.network.link_ids), bool)
        closed[problem.links] = problem.optional & ~problem.built(design)
        return closed

    def add_failing_fires(self, design: np.ndarray) -> bool:
        """Tries every hydrant. Those that it adds count in each run from now on."""
        added = self.peak.add_failing(self.changes(design), self.progress)
        self.work, self.peak.work = self.work + self.peak.work, 0
        return added

    def run(self, design: np.ndarray) -> Candidate:
        """Raises InputError if EPANET cannot solve the design."""
        problem, network, service = self.problem, self._model.network, self.service
        links, pipes, tanks = problem.links, network.pipe_links, self.tanks
        weighted = np.zeros((3, len(links)))  # flow, its power, and flow times J
        frictions, capacity = [], problem.capacity[design]
        limited_above = bool(np.isfinite(service.most_m).any())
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
            slack: list[tuple[object, float]] = [
                ("velocity", 1 - (q / capacity).max()),
                *zip(tanks.tolist(), -period.outflow[tanks]),
            ]
            if limited_above:
                slack.append(("most", np.fmin.reduce(service.most_m - reading.pressure_m)))
            for key, value in slack:
                if key not in tightest or value < tightest[key][0]:
                    tightest[key] = value, reading
            if any(0 <= time - period.start_s < period.duration_s for time in self._watched_s):
                kept[period.start_s] = reading

        changes = self.changes(design)
        trial = self.trials.run(changes, self.progress, watch, service, warn=False)
        rating = np.full(len(network.link_ids), np.nan)
        rating[links] = problem.rating[design]
        breaches, lowest = service.check(trial, rating), service.lowest(trial)
        assert trial.tightest is not None  # nosec B101 # a run that solves no period has raised
        tightest["pressure"] = service.margins(trial.tightest).min(), trial.tightest

        # A tank that runs low is mended in the period in which it fills fastest.
        broken = [key for key in ("pressure", "velocity", "most") if key in tightest and tightest[key][0] < 0]
        for key in [*broken, *tanks[breaches.short_m[tanks] > 0].tolist()]:
            if (start_s := tightest[key][1].period.start_s) not in kept:
                kept[start_s] = tightest[key][1]
                self._watched_s = [*self._watched_s, start_s][-_MOST_WATCHED:]
        kept = {trial.tightest.period.start_s: trial.tightest, **kept}
        loadings = [Loading(None, one, service.margins(one), service.most_m) for one in kept.values()]
        at_peak = list(self.peak.solve(changes, self.progress))
        self.work, self.peak.work = self.work + self.peak.work, 0
        peak_flow, top = trial.peak_flow[links], highest_in_links(trial)[links]
        beyond = CUT_OFF_M * at_peak.count(None)
        for loading in filter(None, at_peak):
            loadings.append(loading)
            beyond -= np.minimum(loading.margins_m, 0.0).sum()
            if loading.hydrant is None:
                beyond += np.fmax(loading.reading.pressure_m - loading.most_m, 0.0).sum()
                peak_flow = np.maximum(peak_flow, np.abs(loading.reading.period.flow[links]))

        to_year = GAMMA * problem.settings.energy.hours / trial.solved_s
        share = np.maximum(weighted[0], 1e-300)
        lowest[breaches.lost] = -CUT_OFF_M
        short = np.maximum(service.required_m - lowest, 0.0)
        of_nodes = short[network.is_junction].sum() + (breaches.vacuum_m + breaches.over_m + breaches.undelivered).sum()
        of_pipes = VELOCITY_WEIGHT_M * np.maximum(peak_flow / capacity - 1, 0.0).sum() + breaches.over_rating_m.sum()
        newly_dry = breaches.dry & (service.may_be_dry_s == 0)
        return Candidate(
            design=design,
            cost=float(problem.price[problem.each, design].sum()) + problem.worth * to_year * sum(frictions),
            breach=float(of_nodes + of_pipes + beyond + newly_dry.sum() + breaches.unsolved),
            drained=float(short[tanks].sum() + breaches.dry.sum()),
            trial=trial,
            breaches=breaches,
            lowest=lowest,
            peak_flow=peak_flow,
            top_pressure=top,
            # Martin-Candilejo et al. (2020), Eq. 14, with periods weighted by price and the formula's own power.
            equivalent_flow=(weighted[1] / share) ** (1 / problem.power),
            j=weighted[2] / share,
            head_cost=to_year * weighted[0],
            loadings=tuple(loadings),
        )

    def shortfall(self, solved: Candidate) -> np.ndarray:
        """Metres, by node."""
        return np.maximum(self.service.required_m - solved.lowest, 0.0)

    def too_fast(self, solved: Candidate) -> np.ndarray:
        """As a share of the limit."""
        return np.maximum(solved.peak_flow / self.problem.capacity[solved.design] - 1, 0.0)

    def over_rating(self, solved: Candidate) -> np.ndarray:
        return np.maximum(solved.top_pressure - self.problem.rating[solved.design], 0.0)

    def option_gradients(self, solved: Candidate) -> np.ndarray:
        """J of each option if the flows stayed as they are."""
        j = self.problem.gradients(solved.equivalent_flow)
        return j * (solved.j / np.maximum(j[self.problem.each, solved.design], 1e-300))[:, None]

    def option_costs(self, solved: Candidate) -> np.ndarray:
        """Life-cycle cost of each option if the flows stayed as they are."""
        problem = self.problem
        if not (problem.worth and self._price_scale):
            return problem.price
        friction = problem.worth * (solved.head_cost * problem.length)[:, None] * self.option_gradients(solved)
        friction[problem.optional] = 0.0  # its flow would not stay: EPANET alone says what it saves
        return problem.price + friction

    def _weight(self, period: Period) -> float:
        """Duration times the cost of a kWh given to the water; for the J0 rule, duration alone."""
        if not (self.problem.worth and self._price_scale):
            return 0.0 if self.problem.worth else period.weight_s
        steady = not self._model.network.duration_s
        rates = self._prices.all_day() if steady else self._prices.over(period.start_s, period.duration_s)
        return period.weight_s * self._price_scale * (rates.cost + self._surcharge * rates.kwh)

    def changes(self, design: np.ndarray) -> Changes:
        problem, sized = self.problem, design != AS_GIVEN
        self.work += len(design) // 2 + 5 * int((design != self._held).sum())
        self._held, sizes, built = design.copy(), design[sized], problem.built(design)
        pipes = zip(problem.diameter[sizes].tolist(), problem.roughness[sizes].tolist())
        return Changes(
            dict(zip(problem.links[sized].tolist(), pipes)),
            closed=problem.links[~built].tolist(),
            opened=problem.links[problem.optional & built & sized].tolist(),
        )


def friction_of(
    trials: Trials, settings: SizingSettings, progress: Progress, solution: Solution | None = None
) -> tuple[FrictionResult, Trial]:
    """Return the economic friction of what `trials` now holds, and that run. Its periods are added to `solution`."""
    network = trials.network
    sums = new_sums(network, FrictionSettings(settings.energy, settings.pipe_cost))

    def add(reading: Reading) -> None:
        add_period([sums], network, reading.period)
        if solution is not None:
            solution.add(reading.period)

    trial = trials.run(trials.changes, progress, add)
    return assess(sums, network.name, trials.model.solver, warnings=trial.warnings), trial
