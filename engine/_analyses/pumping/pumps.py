"""Which pumps may be given new rules, and the tank that each of them fills."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from typing import NamedTuple

import numpy as np

from ..._core.text import mark
from ..._economics.prices import Prices
from ..._epanet.codes import LinkKind, LinkValue, NodeValue
from ..._epanet.document import Document, format_row, starts_with
from ..._epanet.project import EpanetError
from ..._epanet.times import patterns
from ..._hydraulics.cycle_service import TankRange
from ..._hydraulics.model import Model, open_model
from ..._hydraulics.network import Network
from .periods import TariffPeriod, tariff_periods
from .settings import TIMETABLE, PumpingSettings
from .switches import Switches, read_switches, without_switches

_FILLS = 0.2  # the least share of a pump's flow that the tanks gain when it starts


class Left(Enum):
    """Why a pump stays as it is."""

    NO_TANK = mark("they fill no tank")
    STANDBY = mark("they are closed, and nothing starts them")
    OTHER_CONDITIONS = mark("their controls go by a pressure, a flow, another link or several tanks")
    VARIABLE_SPEED = mark("they run at several speeds")
    TIED = mark("their controls also work other links")


class Follower(NamedTuple):
    """A pipe or valve that switches with a pump, such as its bypass."""

    link: int
    when_running: str  # as EPANET's controls write it
    when_stopped: str


@dataclass(frozen=True)
class Pump:
    """One that may be given new rules."""

    place: int  # in `Network.pump_links`
    link: int
    speed: float
    runs_at_start: bool
    periods: tuple[TariffPeriod, ...]
    followers: tuple[Follower, ...] = ()
    tank: int = -1  # its place among the tanks
    levels_today: tuple[float, float] | None = None  # start and stop, in the file's units
    by_clock: bool = False  # today the time alone switches it
    has_outlet: bool = False  # it still delivers when the tanks are full


def controllable_pumps(
    model: Model, settings: PumpingSettings, runs_at_start: np.ndarray
) -> tuple[list[Pump], dict[int, Left]]:
    """Return those pumps, and the reason for each other one, by link."""
    network, tanks = model.network, TankRange.of(model)
    tank_ids = [network.node_ids[node] for node in tanks.nodes.tolist()]
    switches = read_switches(network.document, tank_ids)
    found = {
        link: _read_pump(model, settings, place, switches, tank_ids, bool(runs_at_start[place]))
        for place, link in enumerate(network.pump_links.tolist())
    }
    _leave_tied(network, found, switches, settings)
    if pumps := [pump for pump in found.values() if isinstance(pump, Pump)]:
        with open_model(uncontrolled(network, pumps)) as free:
            found.update({pump.link: _with_its_tank(free, pump, tanks) for pump in pumps})
        _leave_tied(network, found, switches, settings)
    left = {link: why for link, why in found.items() if isinstance(why, Left)}
    return [pump for pump in found.values() if isinstance(pump, Pump)], left


def uncontrolled(network: Network, pumps: Sequence[Pump]) -> Document:
    """Return the model with nothing to switch these pumps and their followers. They begin as they do today."""
    statuses = {network.link_ids[link]: action for pump in pumps for link, action in actions(pump, pump.runs_at_start)}

    def without_pattern(tokens: list[str]) -> list[str]:
        pairs = [pair for pair in zip(tokens[3::2], tokens[4::2]) if not starts_with(pair, "PATT")]
        return [*tokens[:3], *(word for pair in pairs for word in pair)] if tokens[0] in statuses else tokens

    document = without_switches(network.document, statuses).edited("PUMPS", without_pattern)
    document = document.commented_out("STATUS", lambda tokens: len(tokens) == 2 and tokens[0] in statuses)
    return document.appended("STATUS", map(format_row, statuses.items()))


def actions(pump: Pump, running: bool) -> Iterator[tuple[int, str]]:
    """Yield the pump's link and its followers', each with its status or setting."""
    if pump.speed == 1:
        yield pump.link, "OPEN" if running else "CLOSED"
    else:  # OPEN would mean full speed, and a rule does not start a closed pump that has its setting already
        yield pump.link, f"{pump.speed * running:.12g}"
    for follower in pump.followers:
        yield follower.link, follower.when_running if running else follower.when_stopped


def _read_pump(
    model: Model, settings: PumpingSettings, place: int, switches: Switches, tank_ids: list[str], runs_at_start: bool
) -> Pump | Left:
    network, link = model.network, int(model.network.pump_links[place])
    name = network.link_ids[link]
    own, pattern = list(switches[name].values()), _speed_pattern(network.document, name)
    tanks = {tank for switch in own for tank in switch.tanks}
    speeds = {*pattern, *(switch.speed for switch in own)} - {0}
    if not tank_ids:
        return Left.NO_TANK
    if len(tanks) > 1 or not all(switch.is_plain for switch in own):
        return Left.OTHER_CONDITIONS
    if len(speeds) > 1:
        return Left.VARIABLE_SPEED
    if not (speeds or pattern or model.project.link_value(link, LinkValue.INITIAL_STATUS)):
        return Left.STANDBY
    starts, stops = ([s.level for s in own if s.level is not None and bool(s.speed) == on] for on in (True, False))
    return Pump(
        place=place,
        link=link,
        speed=speeds.pop() if speeds else model.project.link_value(link, LinkValue.INITIAL_SETTING) or 1.0,
        runs_at_start=runs_at_start,
        periods=tariff_periods(Prices(settings.energy.of_pump(name))),
        followers=tuple(_followers(network, name, switches)),
        tank=tank_ids.index(next(iter(tanks))) if tanks else -1,
        levels_today=(min(starts), max(stops)) if starts and stops else None,
        by_clock=not tanks and bool(own or pattern),
    )


def _speed_pattern(document: Document, pump_id: str) -> list[float]:
    tokens = next(row.tokens for row in document.rows("PUMPS") if row.tokens[0] == pump_id)
    names = [name for word, name in zip(tokens[3::2], tokens[4::2]) if starts_with([word], "PATT")]
    return patterns(document).get(names[-1], []) if names else []


def _followers(network: Network, pump_id: str, switches: Switches) -> Iterator[Follower]:
    """Yield each other link that is switched on the pump's conditions alone: one way as it starts, one as it stops."""
    pump = switches[pump_id]
    for name, own in switches.items():
        if own and own.keys() <= pump.keys() and name in network.link_ids:
            link = network.link_ids.index(name)
            running, stopped = ({own[key].action for key in own if bool(pump[key].speed) == on} for on in (True, False))
            if network.link_kind[link] != LinkKind.PUMP and len(running) == len(stopped) == 1:
                yield Follower(link, running.pop(), stopped.pop())


def _leave_tied(network: Network, found: dict[int, Pump | Left], switches: Switches, settings: PumpingSettings) -> None:
    """A rule goes whole or stays whole, and a link can follow only one pump."""
    while True:
        pumps = [pump for pump in found.values() if isinstance(pump, Pump)]
        links = [network.link_ids[link] for pump in pumps for link, _ in actions(pump, True)]
        staying = {one.rule for name, own in switches.items() if name not in links for one in own.values()} - {None}
        tied = [
            pump
            for pump in pumps
            if any(one.rule in staying for one in switches[network.link_ids[pump.link]].values())
            or any(links.count(network.link_ids[one.link]) > 1 for one in pump.followers)
            or (
                settings.control == TIMETABLE and not all(_is_opened_and_closed(network, one) for one in pump.followers)
            )
        ]
        if not tied:
            return
        found.update(dict.fromkeys((pump.link for pump in tied), Left.TIED))


def _is_opened_and_closed(network: Network, follower: Follower) -> bool:
    """EPANET 2.2 cannot change a control that opens or closes a valve, as the search for a timetable would."""
    return network.link_kind[follower.link] == LinkKind.PIPE and not any(map(str.isdigit, "".join(follower[1:])))


def _with_its_tank(free: Model, pump: Pump, tanks: TankRange) -> Pump | Left:
    """The pump is started and stopped with the tanks half full. Today's tank stays its tank, unless it draws on it."""
    try:
        (flow, inflow), (_, without) = _probe(free, pump, tanks, 0.5, True), _probe(free, pump, tanks, 0.5, False)
        flow_when_full, _ = _probe(free, pump, tanks, 1.0, True)
    except EpanetError:
        return pump if pump.tank >= 0 else Left.NO_TANK
    gain = inflow - without
    if pump.tank >= 0 and gain[pump.tank] < -_FILLS * flow - 1e-4:
        return Left.NO_TANK
    if pump.tank < 0 and not gain[gain > 0].sum() > _FILLS * flow > 0:
        return Left.NO_TANK
    tank = pump.tank if pump.tank >= 0 else int(gain.argmax())
    return replace(pump, tank=tank, has_outlet=flow_when_full > _FILLS * flow)


def _probe(free: Model, pump: Pump, tanks: TankRange, share: float, running: bool) -> tuple[float, np.ndarray]:
    """Return the pump's flow and each tank's inflow at time zero, in m³/s."""
    project = free.project
    levels = (tanks.empty_m + share * (tanks.full_m - tanks.empty_m)) / free.network.units.length
    for node, level in zip(tanks.nodes.tolist(), levels.tolist()):
        if level > project.node_value(node, NodeValue.MIN_LEVEL) + 1e-6:
            project.set_node_value(node, NodeValue.TANK_LEVEL, level - 1e-7)
    project.restart()
    for link, action in actions(pump, running):
        if action in ("OPEN", "CLOSED"):
            project.set_link_value(link, LinkValue.STATUS, action == "OPEN")
        elif action != "ACTIVE":
            project.set_link_value(link, LinkValue.SETTING, float(action))
    project.solve()
    return float(free.flows()[pump.link]), free.outflows()[tanks.nodes]
