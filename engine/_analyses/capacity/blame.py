"""Which link a failure is put down to, so that failures with one cure fall into one group."""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Mapping

import numpy as np

#: The links that lose most on the way to one node, the greatest first, each with its share of the whole loss.
Suspects = dict[int, float]

_MOST_SUSPECTS = 8
_NEARLY_AS_MUCH = 0.5  # of the greatest loss


def suspects(loss: np.ndarray, devices: np.ndarray) -> Suspects:
    """Return the links whose `loss` is near the greatest. The `devices` count only if they lose more than the pipes.

    A pump is one link and a main is many, so link by link the pump would nearly always be blamed.
    """
    loss = np.fmax(loss, 0.0)
    whole = loss.sum()
    if loss[devices].sum() <= whole / 2:
        loss[devices] = 0.0
    most = loss.max()
    if not most > 0:
        return {}
    links = np.flatnonzero(loss >= _NEARLY_AS_MUCH * most)
    links = links[np.argsort(-loss[links], kind="stable")[:_MOST_SUSPECTS]]
    return dict(zip(links.tolist(), (loss[links] / whole).tolist()))


def grouped(failures: Mapping[int, Suspects]) -> dict[int, int]:
    """Return the link for each failing node. The link that explains most takes all its nodes, then the next."""
    nodes_of: dict[int, list[int]] = defaultdict(list)
    for node, links in failures.items():
        for link in links:
            nodes_of[link].append(node)
    blamed: dict[int, int] = {}

    def rank(link: int) -> tuple[float, int]:
        return -sum(failures[node][link] for node in nodes_of[link] if node not in blamed), link

    waiting = sorted(map(rank, nodes_of))
    while waiting:
        earlier = heapq.heappop(waiting)
        if (now := rank(link := earlier[1])) == earlier:
            blamed.update({node: link for node in nodes_of[link] if node not in blamed})
        elif now[0]:
            heapq.heappush(waiting, now)
    return blamed
