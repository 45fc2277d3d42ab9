"""The energy audit of an EPANET model."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ..._core import fields as common
from ..._core import quantities as q
from ..._core.errors import InputError
from ..._core.notices import About, Severity, notice
from ..._core.progress import Callback, Progress
from ..._core.table import Table
from ..._core.text import percent, tr
from ..._core.units import GAMMA, HOUR
from ..._economics.pump_bill import Bill, PumpMeter
from ..._epanet.codes import NodeKind, Option
from ..._epanet.source import Source
from ..._hydraulics.drawing import Drawing
from ..._hydraulics.model import Model, open_model
from ..._hydraulics.network import Network
from ..._hydraulics.outflows import LeakMeter
from ..._hydraulics.service_run import ServiceSimulation
from ..friction import FlowSums, FrictionSettings, add_period, assess, new_sums
from . import fields
from .settings import AuditSettings
from .sums import EnergySums

CLOSES_WITHIN = 0.001
_TIGHT_ACCURACY = 1e-4
_MUCH_STORAGE = 0.05  # of the input
_LONELY_DATUM_M = 30.0


@dataclass(frozen=True, eq=False)
class Workings:
    """What a report needs beside the figures. Not part of the public API."""

    name: str
    solver: str
    settings: AuditSettings
    datum_node: str
    accuracy: float  # EPANET's option
    pumped_share: float | None  # of friction


@dataclass(frozen=True, eq=False)
class AuditResult:
    """For a year. Energy is that of the water, above `datum_m`. A ratio is None where its divisor is zero."""

    balance: Table
    nodes: Table
    pipes: Table
    input_kwh: float  # natural and pumped
    c1: float | None  # natural / input
    i3: float | None  # pipe friction / input
    closure_error: float  # |in − out| / in
    delivered_m3: float  # to users
    leaked_m3: float
    kwh_per_m3: float | None  # input / delivered
    electricity_kwh: float  # bought for the model's pumps, over the system's repeating cycle
    electricity_cost: float
    friction_cost: float  # as `economic_friction` gives it
    datum_m: float
    warnings: tuple[str, ...]
    workings: Workings

    @property
    def terms(self) -> dict[str, float]:
        """The kWh of each line of the balance, by its key."""
        return dict(zip(self.balance[fields.TERM].tolist(), self.balance[fields.ENERGY].tolist()))


def energy_audit(network: Source, settings: AuditSettings | None = None, progress: Callback = None) -> AuditResult:
    """Where the energy comes from and where it goes.

    `network` is the path of an EPANET .inp file or a WNTR WaterNetworkModel. `progress` is called with the
    fraction done, and cancels by returning True.
    """
    settings, steps = settings or AuditSettings(), Progress(progress)
    steps(0.0)
    with open_model(network) as model:
        meter = PumpMeter(model, settings.energy)
        bill = meter.today(steps.part(0.1, 0.4))
        result, solved_s = _audit(model, settings, bill, steps.part(0.4, 0.8))
        if result.closure_error > CLOSES_WITHIN and model.project.option(Option.ACCURACY) > _TIGHT_ACCURACY:
            model.project.set_option(Option.ACCURACY, _TIGHT_ACCURACY)
            # A model that cannot reach that accuracy keeps its first result, and the warning with it.
            with suppress(InputError):
                tight, tight_s = _audit(model, settings, bill, steps.part(0.8, 1.0))
                if tight.closure_error < result.closure_error and tight_s >= solved_s:
                    result = tight
        return replace(result, warnings=(*result.warnings, *meter.warnings(bill)))


def _audit(model: Model, settings: AuditSettings, bill: Bill, progress: Progress) -> tuple[AuditResult, int]:
    """The result of one pass, and the seconds of it that converged."""
    flows, sums = new_sums(model.network, FrictionSettings(settings.energy)), EnergySums(model, settings)
    meter = LeakMeter(model)
    simulation = ServiceSimulation(model, progress, meter.read, settings.min_pressure_m)
    for period in simulation:
        add_period([flows], model.network, period)
        sums.add(period, meter.split(period))
    result = _result(model, settings, flows, sums, bill)
    warnings = [*simulation.warnings(), *result.warnings, *_warnings(model.network, result, meter.has_leaks)]
    return replace(result, warnings=tuple(dict.fromkeys(warnings))), simulation.solved_s


def _result(model: Model, settings: AuditSettings, flows: FlowSums, sums: EnergySums, bill: Bill) -> AuditResult:
    network = model.network
    friction = assess(flows, network.name, model.solver)
    to_m3 = settings.energy.hours * HOUR / flows.seconds
    to_kwh = GAMMA * to_m3 / HOUR
    # With a head pattern, a reservoir's head in the file is only a multiplier.
    level = np.where(network.node_kind == NodeKind.RESERVOIR, sums.lowest_head, network.elevation_m)
    lowest = int(np.nanargmin(level))
    datum = float(level[lowest])

    accuracy, drawing = model.project.option(Option.ACCURACY), Drawing(network)
    pipe_columns = {
        **{field: friction.pipes[field] for field in (common.PIPE_ID, common.LENGTH, common.DIAMETER, common.FLOW)},
        fields.FRICTION_LOSS: to_kwh * flows.q_j * network.pipes.length_m,
        fields.MINOR_LOSS: to_kwh * flows.q_cubed * network.minor_resistance,
    }
    pipes = Table(pipe_columns, drawing.lines(network.pipe_links), network.pipes.origins)
    nodes = _node_table(network, sums, drawing, level, flows.seconds, to_kwh)
    terms = {
        "natural": to_kwh * sums.natural.above(datum).sum(),
        "pumped": to_kwh * flows.pumped,
        "minimum": to_kwh * sums.minimum.above(datum).sum(),
        "excess": to_kwh * sums.excess,
        "topographic": to_kwh * sums.topographic,
        "deficit": -to_kwh * sums.deficit.sum(),
        "leaks": to_kwh * sums.leaks.above(datum).sum(),
        "friction": pipes[fields.FRICTION_LOSS].sum(),
        "valves": to_kwh * sums.valves + pipes[fields.MINOR_LOSS].sum(),
        "reservoirs": to_kwh * sums.reservoirs.above(datum).sum(),
        "tanks": to_kwh * sums.tanks.above(datum).sum(),
    }
    handled = sum(map(abs, terms.values())) / 2
    terms = {key: float(kwh) if abs(kwh) > 1e-9 * handled else 0.0 for key, kwh in terms.items()}
    supplied, spent = (sum(terms[key] for key in side) for side in (fields.INPUTS, fields.OUTPUTS))
    delivered = to_m3 * float(sums.minimum.volume.sum())
    return AuditResult(
        balance=_balance_table(terms, supplied, delivered),
        nodes=nodes,
        pipes=pipes,
        input_kwh=supplied,
        c1=terms["natural"] / supplied if supplied > 0 else None,
        i3=terms["friction"] / supplied if supplied > 0 else None,
        closure_error=abs(supplied - spent) / (supplied if supplied > 0 else float(handled)),
        delivered_m3=delivered,
        leaked_m3=to_m3 * float(sums.leaks.volume.sum()),
        kwh_per_m3=supplied / delivered if delivered else None,
        electricity_kwh=bill.kwh,
        electricity_cost=bill.cost,
        friction_cost=friction.friction_cost,
        datum_m=datum,
        warnings=tuple(drawing.warnings),
        workings=Workings(
            network.name, model.solver, settings, network.node_labels[lowest], accuracy, friction.workings.pumped_share
        ),
    )


def _balance_table(terms: dict[str, float], supplied: float, delivered: float) -> Table:
    kwh, labels = np.array(list(terms.values())), {**fields.INPUTS, **fields.OUTPUTS}
    return Table(
        {
            fields.TERM: list(terms),
            fields.LABEL: [tr(labels[key]) for key in terms],
            fields.SIDE: ["in" if key in fields.INPUTS else "out" for key in terms],
            fields.ENERGY: kwh,
            fields.SHARE: kwh / (supplied if supplied > 0 else np.nan),
            fields.INTENSITY: kwh / (delivered or np.nan),
        }
    )


def _node_table(
    network: Network, sums: EnergySums, drawing: Drawing, level: np.ndarray, seconds: float, to_kwh: float
) -> Table:
    datum = float(np.nanmin(level))
    at_junctions = np.where(network.is_junction & (sums.connected_s > 0), 1.0, np.nan)
    supply = sums.natural.above(datum) - sums.reservoirs.above(datum) - sums.tanks.above(datum)
    columns = {
        common.NODE_ID: network.node_labels,
        fields.KIND: np.array(fields.NODE_KINDS, object)[network.node_kind],
        fields.ELEVATION: np.round(level, 9),
        fields.DEMAND: at_junctions * 1000 * sums.minimum.volume / seconds,
        fields.LEAK: at_junctions * 1000 * sums.leaks.volume / seconds,
        fields.MEAN_PRESSURE: at_junctions * sums.pressure / np.maximum(sums.connected_s, 1),
        fields.LOWEST_PRESSURE: at_junctions * (sums.lowest_head - network.elevation_m),
        fields.SURPLUS: at_junctions * to_kwh * sums.surplus,
        fields.DEFICIT: at_junctions * to_kwh * sums.deficit,
        fields.LEAK_ENERGY: at_junctions * to_kwh * sums.leaks.above(datum),
        fields.SUPPLY: to_kwh * supply,
    }
    return Table(columns, drawing.points(np.arange(len(level))))


def _warnings(network: Network, result: AuditResult, has_leaks: bool) -> Iterator[str]:
    if result.closure_error > CLOSES_WITHIN:
        yield notice(
            "The balance is out by {share} of the input, so no line is more exact than that. Under [OPTIONS], lower "
            "ACCURACY and raise TRIALS.",
            About.MODEL,
            Severity.DECISIVE,
            share=percent(result.closure_error, 2),
        )
    stored = result.terms["tanks"]
    if result.c1 is None:
        yield notice("Only tanks supply energy to this network, so it has no input, no C1 and no I3.", About.MODEL)
    elif abs(stored) > _MUCH_STORAGE * result.input_kwh:
        yield notice(
            "Net storage in tanks is {share} of the input. Over a real year it is nil, so the yearly input is "
            "not typical. Give a duration (DURATION) long enough for the tanks to end as they began.",
            About.MODEL,
            share=percent(stored / result.input_kwh),
        )
    if has_leaks and result.workings.settings.leak_share:
        yield notice(
            "The leak share is added to the model's own emitters and pipe leakage. Do not count leaks twice.",
            About.MODEL,
        )
    level = result.nodes[fields.ELEVATION]
    blank = network.is_junction & (level == 0)
    others = level[~blank]
    if 0 < blank.sum() < len(level) / 2 and np.nanmin(others) > _LONELY_DATUM_M:
        yield notice(
            "Heads are measured from elevation 0 ({ids}), far below the next node, at {next}. If that 0 stands "
            "for a blank, fill it in: the input, C1 and I3 depend on it.",
            About.MODEL,
            ids=[network.node_labels[node] for node in np.flatnonzero(blank)],
            next=q.LENGTH.text(np.nanmin(others), 1),
        )
