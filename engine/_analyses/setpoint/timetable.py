"""The valves and pipes that the clock alone works. At each stage they are as they then are today."""

from __future__ import annotations

from collections.abc import Sequence

from ..._epanet.codes import LinkKind, LinkState, LinkValue
from ..._epanet.document import Document, Token, format_row
from ..._epanet.switching import actions
from ..._hydraulics.model import Model
from ..._hydraulics.network import Network

#: Rows of [STATUS]: a link's id, with OPEN, CLOSED or its setting in the file's units.
States = tuple[tuple[str, Token], ...]


def timed_links(network: Network) -> list[int]:
    timed, others = set[str](), set[str]()
    for action in actions(network.document):
        (timed if action.by_time else others).add(action.link_id)
    links = enumerate(network.link_ids) if timed else ()
    return [link for link, name in links if name in timed - others and network.link_kind[link] != LinkKind.PUMP]


def has_other_controls(network: Network, *, on_pumps: bool) -> bool:
    """Whether a control works a pipe or a valve by more than the clock; or, `on_pumps`, works a pump at all."""
    aside = [*timed_links(network), *(() if on_pumps else network.pump_links.tolist())]
    return bool({action.link_id for action in actions(network.document)} - {network.link_ids[one] for one in aside})


def states_of(model: Model, links: Sequence[int]) -> States:
    """While the model holds a solved period. A valve that has a setting keeps it when the heads shut it."""
    network, found = model.network, list[tuple[str, Token]]()
    for link in links:
        state, setting = (model.project.link_value(link, what) for what in (LinkValue.STATE, LinkValue.SETTING))
        kind, status = network.link_kind[link], "CLOSED" if state == LinkState.CLOSED else "OPEN"
        is_set = kind not in (LinkKind.PIPE, LinkKind.GPV) and setting > 0
        is_set = is_set and (status == "OPEN" or kind in (LinkKind.PRV, LinkKind.PSV))
        found.append((network.link_ids[link], setting if is_set else status))
    return tuple(found)


def with_states(document: Document, states: States) -> Document:
    """Links that the document does not have are passed over."""
    links = document.ids("PIPES", "VALVES") if states else set()
    own = {name: state for name, state in states if name in links}
    document = document.edited("STATUS", lambda tokens: None if tokens[0] in own else tokens)
    return document.appended("STATUS", map(format_row, own.items()))
