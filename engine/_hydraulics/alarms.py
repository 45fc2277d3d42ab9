"""EPANET's warnings 2, 4 and 5: which pumps and valves do not work as set, and for how much of the time."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from .._core.notices import About, notice
from .._core.text import mark, percent, some, tr
from .._epanet.codes import DEVICE_WARNINGS, LinkKind, LinkState, LinkValue, Option
from .model import Model

_NO_HEAD = mark(
    "Pumps that cannot deliver, because the lift is more than their curve gives: {pumps}. EPANET stops them "
    "meanwhile. Check their curves, and the levels on both sides."
)
_PAST_CURVE = mark(
    "Pumps that cannot deliver the flow within their curve: {pumps}. EPANET extends the curve past its end, so their "
    "head is a guess. Check their curves."
)
_SHORT = mark(
    "Valves that cannot deliver the flow or the pressure at which they are set: {valves}. Check their settings."
)
_LIFTING = mark(
    "Valves in which the water gains head, as in a pump: {valves}. EPANET holds a pressure breaker's drop even "
    "against the flow. Turn them round."
)
_STARVING = mark(
    "Valves that cannot deliver the demand behind them, which has no other supply: {valves}. EPANET forces it through, "
    "so the pressures there and the valves' losses mean nothing. Check their settings."
)
_BY_STATE = {
    LinkState.NO_HEAD: _NO_HEAD,
    LinkState.PAST_CURVE: _PAST_CURVE,
    LinkState.SHORT_OF_FLOW: _SHORT,
    LinkState.SHORT_OF_PRESSURE: _SHORT,
}
_HEAD_NOISE_M = 0.01
_FORCED_DROP_M = 2000.0


class Alarms:
    """EPANET returns only one code for a step, the gravest, and no element. So the elements are asked."""

    def __init__(self, model: Model) -> None:
        self._model, kind = model, model.network.link_kind
        self._devices = np.flatnonzero(kind >= LinkKind.PUMP).tolist()
        self._breakers = np.flatnonzero(kind == LinkKind.PBV)
        self._limiters = np.flatnonzero((kind == LinkKind.FCV) | (kind == LinkKind.PSV))
        self._seconds: dict[str, dict[int, float]] = defaultdict(lambda: defaultdict(float))
        self._unstable_s = 0.0
        self._restless: set[int] = set()
        self._last_flow: np.ndarray | None = None

    def read(self, code: int, flow: np.ndarray, head: np.ndarray) -> tuple[bool, list[tuple[str, int]]]:
        """While the model holds a solved step: whether it is unstable, and each trouble with its link. For `add`."""
        project, network = self._model.project, self._model.network
        troubles = []
        for link in self._devices if code in DEVICE_WARNINGS else ():
            if text := _BY_STATE.get(LinkState(int(project.link_value(link, LinkValue.STATE)))):
                troubles.append((text, link))
        if len(links := self._breakers):
            gain = np.sign(flow[links]) * (head[network.end[links]] - head[network.start[links]])
            troubles += [(_LIFTING, link) for link in links[gain > _HEAD_NOISE_M].tolist()]
        if len(links := self._limiters):
            forced = head[network.start[links]] - head[network.end[links]] > _FORCED_DROP_M
            troubles += [(_STARVING, link) for link in links[forced].tolist()]
        unstable = bool(code) and project.iterations() > project.option(Option.TRIALS)
        if unstable:
            self._restless.update(self._unsettled(flow, head).tolist())
        self._last_flow = flow
        return unstable, troubles

    def add(self, weight_s: float, unstable: bool, troubles: list[tuple[str, int]]) -> None:
        self._unstable_s += weight_s * unstable
        for text, link in troubles:
            self._seconds[text][link] += weight_s

    def _unsettled(self, flow: np.ndarray, head: np.ndarray) -> np.ndarray:
        """Links that EPANET opens and shuts itself, and that have just changed or are held against the heads."""
        network = self._model.network
        kind = network.link_kind
        one_way = np.isin(kind, (LinkKind.CHECK_VALVE_PIPE, LinkKind.PUMP, LinkKind.PRV, LinkKind.PSV))
        pushed = head[network.start] - head[network.end] > _HEAD_NOISE_M
        wrong = (one_way & (flow < 0)) | ((kind == LinkKind.CHECK_VALVE_PIPE) & (flow == 0) & pushed)
        if wrong.any():
            return np.flatnonzero(wrong)
        switches = (kind != LinkKind.PIPE) | ~network.is_junction[network.start] | ~network.is_junction[network.end]
        changed = (flow == 0) != (self._last_flow is not None and self._last_flow == 0)
        return np.flatnonzero(switches & changed)

    def warnings(self, total_s: float) -> Iterator[str]:
        ids = self._model.network.link_ids
        for text, seconds in self._seconds.items():
            listed = some(
                tr("{id} ({share} of the time)", id=ids[link], share=_share(seconds[link], total_s))
                for link in sorted(seconds, key=seconds.__getitem__, reverse=True)
            )
            yield notice(text, About.MODEL, pumps=listed, valves=listed)
        if self._unstable_s:
            unstable = tr(
                "The model is unstable during {share} of the time: EPANET converged only by holding every link open "
                "or shut as it stood, so those flows may be wrong. Raise TRIALS under [OPTIONS].",
                share=_share(self._unstable_s, total_s),
            )
            links = some(ids[link] for link in sorted(self._restless))
            yield unstable + (" " + tr("Look first at these links: {ids}.", ids=links) if links else "")


def _share(seconds: float, total_s: float) -> str:
    share = seconds / total_s
    return percent(share, 0 if share >= 0.01 else 2)
