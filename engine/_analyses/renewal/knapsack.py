"""The set of items that is worth most within a budget."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import zip_longest

import numpy as np

#: Partial solutions kept in all. Twenty items cannot make as many, so they are always solved exactly.
_MOST_STATES = 2_200_000
_MOST_STEPS = 4000
_ROUNDING = 1e-12


def best_within(value: np.ndarray, cost: np.ndarray, budget: float) -> tuple[np.ndarray, float]:
    """Which items to take, and at most how much more the best set is worth: 0 when this is proven to be it.

    Values and costs are positive. The items of best value for money are taken until one does not fit; a dynamic
    programme then tries exchanges outwards from that one, for as long as a bound says that any could help.
    """
    room = budget * (1 + _ROUNDING)
    order = np.argsort(-value / cost, kind="stable")
    order = order[cost[order] <= room]
    taken = np.zeros(len(value), bool)
    fitting = int(np.searchsorted(np.cumsum(cost[order]), room, "right"))
    taken[order[:fitting]] = True
    if fitting == len(order):
        return taken, 0.0
    exchanged, gap = _exchanges(value[order], cost[order], fitting, room - float(cost[taken].sum()))
    taken[order[exchanged]] ^= True
    if gap:
        left = room - float(cost[taken].sum())
        for item in order[~taken[order] & (cost[order] <= left)].tolist():
            if cost[item] <= left:
                taken[item], left = True, left - cost[item]
    return taken, gap


def _exchanges(value: np.ndarray, cost: np.ndarray, edge: int, spare: float) -> tuple[list[int], float]:
    """Items are by falling value for money, and those before `edge` are taken. A state is a change from that."""
    rate = value / cost
    ceiling = spare * rate[edge]
    regret = np.abs(value - rate[edge] * cost)
    noise = _ROUNDING * float(value.sum())
    spent, gained = np.zeros(1), np.zeros(1)
    history: list[tuple[int, np.ndarray, int]] = []
    best, best_at, states, gap = 0.0, (0, 0), 0, 0.0
    first, last = edge, edge - 1  # the items tried so far
    for item in _outwards(edge, len(value)):
        first, last = min(first, item), max(last, item)
        if ceiling - regret[item] <= best + noise:
            continue
        if states > _MOST_STATES or len(history) >= _MOST_STEPS:
            gap = ceiling - best
            break
        sign, count = (1 if item >= edge else -1), len(spent)
        spent = np.concatenate([spent, spent + sign * cost[item]])
        gained = np.concatenate([gained, gained + sign * value[item]])
        kept = _undominated(spent, gained)
        left = spare - spent[kept]
        affordable = kept[left >= 0]
        improved = len(affordable) > 0 and gained[affordable[-1]] > best + noise
        if improved:
            best = float(gained[affordable[-1]])
        adding = rate[last + 1] if last + 1 < len(rate) else 0.0
        hope = gained[kept] + left * np.where(left >= 0, adding, rate[max(first - 1, 0)])
        kept = kept[(hope >= best - noise) & ((left >= 0) | (first > 0))]
        history.append((item, kept, count))
        if improved:
            best_at = len(history), int(np.flatnonzero(kept == affordable[-1])[0])
        spent, gained, states = spent[kept], gained[kept], states + len(kept)
        if not len(kept):
            break
    steps, state = best_at
    exchanged = []
    for item, kept, count in reversed(history[:steps]):
        changed, state = divmod(int(kept[state]), count)
        if changed:
            exchanged.append(item)
    return exchanged, gap


def _outwards(edge: int, count: int) -> Iterator[int]:
    for pair in zip_longest(range(edge, count), range(edge - 1, -1, -1)):
        yield from (item for item in pair if item is not None)


def _undominated(spent: np.ndarray, gained: np.ndarray) -> np.ndarray:
    """The states that gain more than every cheaper one, cheapest first."""
    order = np.argsort(spent, kind="stable")
    gains = gained[order]
    return order[np.concatenate([[True], gains[1:] > np.maximum.accumulate(gains)[:-1]])]
