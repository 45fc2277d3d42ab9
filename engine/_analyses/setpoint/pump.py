"""One pump on a variable-speed drive: the affinity laws, its efficiency, and what the drive loses."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..._core.units import GAMMA
from ..._epanet.document import starts_with
from ..._hydraulics.model import Model
from ..._hydraulics.pump_curves import LEAST_EFFICIENCY, efficiency_at, efficiency_curves, head_curve

#: Under this share of its best efficiency, a pump is far from it.
NEAR_BEST = 0.8
#: The share of its input that a drive passes, by the share of its rating that it gives.
_LOADS, _PASSED = (0.125, 0.25, 0.5, 1.0), (0.86, 0.92, 0.95, 0.97)
DRIVE_AT_FULL_LOAD = _PASSED[-1]
_KW_IN_HORSEPOWER = 0.7457


def drive_efficiency(load: Any) -> Any:
    """Of a number or an array. Under an eighth of its load a drive goes on losing the same power."""
    idling = load / (load + _LOADS[0] * (1 / _PASSED[0] - 1))
    return np.where(load < _LOADS[0], idling, np.interp(load, _LOADS, _PASSED))[()]


@dataclass(frozen=True, eq=False)
class Pump:
    """Its curves are for the nominal speed. `assumed` is its efficiency where it has no curve of that."""

    link: int
    name: str
    flow: np.ndarray  # from none to that at which it gives no head
    head: np.ndarray
    known: tuple[float, float]  # the flows between which the model gives the curve
    design_flow: float
    efficiency_curve: np.ndarray | None  # a row of flows, and one of fractions
    has_drive: bool = False  # already, so that its loss is in today's efficiency

    @cached_property
    def kind(self) -> bytes:
        """Equal for pumps that are alike."""
        curves = (self.flow, self.head, self.efficiency_curve)
        return b"|".join(curve.tobytes() for curve in curves if curve is not None)

    def flow_at(self, lift: float | np.ndarray, speed: float | np.ndarray = 1.0) -> np.ndarray:
        """At speed s the pump gives s²·H(q/s)."""
        return speed * np.interp(-lift / speed**2, *self._rising)

    def efficiency(self, flow: float, speed: float, assumed: float) -> float:
        """Without the drive. As in EPANET, it falls with the speed only where the pump has a curve of it."""
        return assumed if self.efficiency_curve is None else efficiency_at(self.efficiency_curve, flow, speed)

    def driven_kw(self, flow: float, lift: float, speed: float, assumed: float) -> float:
        """What the pump and its drive take together."""
        kw = GAMMA * flow * lift / self.efficiency(flow, speed, assumed)
        return kw / drive_efficiency(kw / self.rated_kw(assumed)) if kw > 0 and not self.has_drive else max(kw, 0.0)

    def rated_kw(self, assumed: float) -> float:
        """The most that it takes at nominal speed, where it is near its best efficiency: the size of its drive."""
        return self._most_kw / (assumed if self.efficiency_curve is None else 1.0)

    def share_of_best(self, nominal_flow: float | np.ndarray) -> Any:
        """Of its best efficiency. Without a curve, that is taken to fall off as a parabola about the design flow."""
        if self.efficiency_curve is None:
            return 1 - (1 - nominal_flow / self.design_flow) ** 2
        return np.interp(nominal_flow, *self.efficiency_curve) / self.efficiency_curve[1].max()

    def is_near_best(self, nominal_flow: float | np.ndarray) -> np.ndarray:
        is_on_curve = (nominal_flow >= self.known[0]) & np.less_equal(nominal_flow, self.known[1])
        return (self.share_of_best(nominal_flow) >= NEAR_BEST) & is_on_curve

    @cached_property
    def _rising(self) -> tuple[np.ndarray, np.ndarray]:
        return -self.head, self.flow

    @cached_property
    def _most_kw(self) -> float:
        flow = np.linspace(*self.known, 401)
        kw = GAMMA * flow * np.interp(flow, self.flow, self.head) / self._nominal_efficiency(flow, 1.0)
        near = self.is_near_best(flow)
        return float(kw[near].max() if near.any() else np.median(kw))

    def _nominal_efficiency(self, flow: float | np.ndarray, assumed: float) -> np.ndarray:
        curve = self.efficiency_curve
        return np.clip(assumed if curve is None else np.interp(flow, *curve), LEAST_EFFICIENCY, 1.0)


def read_pumps(model: Model) -> dict[int, Pump]:
    """By link, those that have a head curve."""
    network = model.network
    efficiencies, pumps = efficiency_curves(network), {}
    for link in network.pump_links.tolist():
        if (curve := head_curve(model, link)) is None:
            continue
        name, (flow, head) = network.link_ids[link], _whole(curve.flow, curve.head)
        known = float(curve.flow[0]), float(min(curve.flow[-1], flow[-1]))
        between = np.linspace(*known, 401)
        design = curve.design_flow or float(between[np.argmax(between * np.interp(between, flow, head))])
        pumps[link] = Pump(link, name, flow, head, known, design, efficiencies.get(link))
    return pumps


def rated_powers_kw(model: Model) -> dict[int, float]:
    """By link, what each pump of constant power gives the water at its nominal speed."""
    network, links = model.network, model.network.pump_links.tolist()
    typed = {
        row.tokens[0]: float(value) * (1.0 if network.units.metric else _KW_IN_HORSEPOWER)
        for row in network.document.rows("PUMPS")
        for word, value in zip(row.tokens[3::2], row.tokens[4::2])
        if starts_with([word], "POWE")
    }
    return {link: typed[network.link_ids[link]] for link in links if network.link_ids[link] in typed}


def _whole(flow: np.ndarray, head: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """With the first and the last line prolonged to the axes."""
    falls = -np.diff(head) / np.diff(flow)
    if flow[0] > 0:
        flow, head = np.append(0.0, flow), np.append(head[0] + falls[0] * flow[0], head)
    if head[-1] > 1e-6:
        flow, head = np.append(flow, flow[-1] + head[-1] / falls[-1]), np.append(head, 0.0)
    return flow, head
