"""The set of items that is worth most within a budget, with at most one item of each group."""

from __future__ import annotations

import numpy as np

#: Partial solutions kept in all. Twenty lone items cannot make as many, so they are always solved exactly.
_MOST_STATES = 2_200_000
_MOST_STEPS = 4000
_ROUNDING = 1e-12
_HALVINGS = 64


def best_within(
    value: np.ndarray, cost: np.ndarray, budget: float, group: np.ndarray | None = None
) -> tuple[np.ndarray, float]:
    """Which items to take, and at most how much more the best set is worth: 0 when this is proven to be it.

    Values and costs are positive, and `group` does not fall. Each group first takes its best item at the lowest
    price of money that keeps the budget. A dynamic programme then tries exchanges, the closest calls first, for as
    long as a bound says that any could help: the expanding core of Pisinger (1995).
    """
    room = budget * (1 + _ROUNDING)
    taken = np.zeros(len(value), bool)
    fits = np.flatnonzero(cost <= room)
    if not len(fits):
        return taken, 0.0
    groups = _Groups(value[fits], cost[fits], fits if group is None else group[fits])
    price = groups.price_of_money(room)
    choice, gap = groups.best_at(price), 0.0
    if price > 0:
        gap = _exchange(groups, choice, price, room - float(groups.cost[choice].sum()))
    if gap:
        _spend_the_rest(groups, choice, room - float(groups.cost[choice].sum()))
    items = groups.item[choice]
    taken[fits[items[items >= 0]]] = True
    return taken, gap


class _Groups:
    """The options of all groups in a row. Each group's first option is to take nothing."""

    def __init__(self, value: np.ndarray, cost: np.ndarray, group: np.ndarray) -> None:
        firsts = np.flatnonzero(np.concatenate([[True], group[1:] != group[:-1]]))
        self.value, self.cost = np.insert(value, firsts, 0.0), np.insert(cost, firsts, 0.0)
        self.item = np.insert(np.arange(len(value)), firsts, -1)
        self.first = firsts + np.arange(len(firsts))
        self.end = np.append(self.first[1:], len(self.item))
        self.of = np.cumsum(self.item < 0) - 1

    def best_at(self, price: float) -> np.ndarray:
        """Each group's option of most value less `price` times its cost; the first on a tie."""
        gain = self.value - price * self.cost
        best = np.flatnonzero(gain == np.maximum.reduceat(gain, self.first)[self.of])
        return best[np.concatenate([[True], np.diff(self.of[best]) > 0])]

    def price_of_money(self, room: float) -> float:
        if self.cost[self.best_at(0.0)].sum() <= room:
            return 0.0
        real = self.item >= 0
        low, high = 0.0, 2 * float((self.value[real] / self.cost[real]).max())
        for _ in range(_HALVINGS):
            middle = (low * high) ** 0.5 if low else high / 1024
            if self.cost[self.best_at(middle)].sum() <= room:
                high = middle
            else:
                low = middle
            if high - low <= _ROUNDING * high:
                break
        return high


def _exchange(groups: _Groups, choice: np.ndarray, price: float, spare: float) -> float:
    """Improves `choice` in place, and returns the gap. A state is a change from it."""
    more_cost, more_value = groups.cost - groups.cost[choice][groups.of], groups.value - groups.value[choice][groups.of]
    regret = price * more_cost - more_value
    regret[choice] = np.inf
    least_regret = np.minimum.reduceat(regret, groups.first)
    slope = more_value / np.where(more_cost == 0, 1.0, more_cost)
    rising = np.maximum.reduceat(np.where(more_cost > 0, slope, 0.0), groups.first)
    falling = np.minimum.reduceat(np.where(more_cost < 0, slope, np.inf), groups.first)
    ceiling, noise = spare * price, _ROUNDING * float(groups.value.sum())
    order = _outwards(rising, falling, np.flatnonzero(least_regret < ceiling))
    # What the groups still to come can give for a unit of money, and what they must lose to free one.
    adding = np.append(np.maximum.accumulate(rising[order][::-1])[::-1], 0.0)[1:]
    freeing = np.append(np.minimum.accumulate(falling[order][::-1])[::-1], np.inf)[1:]

    spent, gained = np.zeros(1), np.zeros(1)
    history: list[tuple[np.ndarray, np.ndarray, int]] = []
    best, best_at, states, gap = 0.0, (0, 0), 0, 0.0
    for place, group in enumerate(order.tolist()):
        if ceiling - least_regret[group] <= best + noise:
            continue
        if states > _MOST_STATES or len(history) >= _MOST_STEPS:
            gap = ceiling - best
            break
        options, count = np.arange(groups.first[group], groups.end[group]), len(spent)
        options = np.append(choice[group], options[ceiling - regret[options] > best + noise])
        spent, gained = (more_cost[options, None] + spent).ravel(), (more_value[options, None] + gained).ravel()
        kept = _undominated(spent, gained)
        left = spare - spent[kept]
        affordable = kept[left >= 0]
        improved = len(affordable) > 0 and gained[affordable[-1]] > best + noise
        if improved:
            best = float(gained[affordable[-1]])
        kept = kept[gained[kept] + left * np.where(left >= 0, adding[place], freeing[place]) >= best - noise]
        history.append((options, kept, count))
        if improved:
            best_at = len(history), int(np.flatnonzero(kept == affordable[-1])[0])
        spent, gained, states = spent[kept], gained[kept], states + len(kept)
        if not len(kept):
            break
    steps, state = best_at
    for options, kept, count in reversed(history[:steps]):
        option, state = divmod(int(kept[state]), count)
        choice[groups.of[options[0]]] = options[option]
    return gap


def _outwards(rising: np.ndarray, falling: np.ndarray, groups: np.ndarray) -> np.ndarray:
    """In turns, the group that gives most for more money, and the one that loses least for less."""
    turn = np.empty((2, len(groups)))
    turn[0, np.argsort(-rising[groups], kind="stable")] = np.arange(len(groups))
    turn[1, np.argsort(falling[groups], kind="stable")] = np.arange(len(groups)) + 0.5
    turn[0, rising[groups] <= 0] = turn[1, np.isinf(falling[groups])] = np.inf
    return groups[np.argsort(turn.min(axis=0), kind="stable")]


def _undominated(spent: np.ndarray, gained: np.ndarray) -> np.ndarray:
    """The states that gain more than every cheaper one, cheapest first."""
    order = np.argsort(spent, kind="stable")
    gains = gained[order]
    return order[np.concatenate([[True], gains[1:] > np.maximum.accumulate(gains)[:-1]])]


def _spend_the_rest(groups: _Groups, choice: np.ndarray, left: float) -> None:
    more_cost = groups.cost - groups.cost[choice][groups.of]
    options = np.flatnonzero((more_cost > 0) & (more_cost <= left))
    for option in options[np.argsort(-groups.value[options] / groups.cost[options], kind="stable")].tolist():
        held = choice[groups.of[option]]
        if groups.cost[option] - groups.cost[held] <= left and groups.value[option] > groups.value[held]:
            choice[groups.of[option]], left = option, left - (groups.cost[option] - groups.cost[held])
