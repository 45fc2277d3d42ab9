"""From the linear programme to one size for each pipe, within the same linear limits.

A design costs the programme's bound, plus the net cost of its options, plus the worth of the margins that it leaves
unused. The search is for the design that wastes least in those two ways.
"""

from __future__ import annotations

from typing import Callable

import numpy as np

from .relaxation import Relaxation

_GROUP = 18  # pipes that are sized together
_WIDTH = 150  # part designs kept at each pipe of a group
_WHOLE_EFFORT = 1_000_000  # part designs × pipes × limits, where all pipes are sized together


class WholeSizes:
    """`chosen` holds an option for each pipe, and is improved in place."""

    def __init__(self, relaxation: Relaxation, chosen: np.ndarray, report: Callable[[], None]) -> None:
        self._lp, self.chosen, self._report, self.work = relaxation, chosen, report, 0
        self._left = relaxation.margins + relaxation.effects[:, chosen].sum(axis=1)

    @property
    def holds(self) -> bool:
        return bool((self._left >= 0).all())

    def mend(self) -> None:
        """Buys the cheapest head first, by the change gradient of Martin-Candilejo et al. (2020), Eq. 1."""
        lp, chosen = self._lp, self.chosen
        for _ in range(3 * len(chosen) + 10):
            self._report()
            if not len(short := np.flatnonzero(self._left < 0)):
                return
            short = short[np.argsort(self._left[short], kind="stable")[:20]]
            present, rows, lack = chosen[lp.pipe], lp.effects[short], self._left[short, None]
            extra = lp.cost - lp.cost[present]
            gain = (np.minimum(lack + rows - rows[:, present], 0) - lack).sum(axis=0)
            helpful = np.flatnonzero(gain > 1e-9)
            helpful = helpful[np.argsort(extra[helpful] / gain[helpful], kind="stable")[:60]]
            after = self._left[:, None] + lp.effects[:, helpful] - lp.effects[:, present[helpful]]
            gain = np.minimum(after, 0).sum(axis=0) - np.minimum(self._left, 0).sum()
            self.work += 100 + (rows.size + after.size) // 100
            if not (gain > 1e-9).any():
                return
            best = np.where(gain > 1e-9, extra[helpful] / np.maximum(gain, 1e-9), np.inf).argmin()
            self._left, chosen[lp.pipe[helpful[best]]] = after[:, best], helpful[best]

    def trim(self) -> None:
        """Takes back the head that is not needed, the greatest saving first."""
        lp, chosen = self._lp, self.chosen
        while self.holds:
            self._report()
            present = chosen[lp.pipe]
            cheaper = np.flatnonzero(lp.cost < lp.cost[present] - 1e-9)
            fits = (self._left[:, None] + lp.effects[:, cheaper] >= lp.effects[:, present[cheaper]]).all(axis=0)
            self.work += 50 + len(cheaper) * len(self._left) // 200 + 8 * int(fits.sum())
            before, cheaper = chosen.copy(), cheaper[fits]
            for option in cheaper[np.argsort(lp.cost[cheaper] - lp.cost[present[cheaper]], kind="stable")].tolist():
                now = chosen[lp.pipe[option]]
                after = self._left + lp.effects[:, option] - lp.effects[:, now]
                if lp.cost[option] < lp.cost[now] and (after >= 0).all():
                    self._left, chosen[lp.pipe[option]] = after, option
            if np.array_equal(before, chosen):
                return

    def improve(self, rounds: int, draw: Callable[[], float]) -> None:
        """Sizes afresh one group of pipes after another, each round a limit that binds. Few pipes are one group."""
        lp, net = self._lp, self._lp.net_cost
        free = np.flatnonzero(lp.options[:, 1] < len(net)) if lp.options.shape[1] > 1 else np.zeros(0, np.intp)
        if not len(self._left) or not len(free):
            return
        if len(free) <= _GROUP:
            width = _WHOLE_EFFORT // (len(free) * len(self._left)) if rounds > 20 else 0
            self._resize(free, net, max(width, 2 * _WIDTH))
            return
        fruitless, padded = 0, np.append(net, np.inf)
        for _ in range(rounds):
            self._report()
            if fruitless > 20 + 2 * len(free):
                return
            # For each pipe, the other option that wastes least, and what it does to the limits.
            others = np.where(lp.options == self.chosen[:, None], np.inf, padded[lp.options])[free]
            rival, now = lp.options[free, others.argmin(axis=1)], self.chosen[free]
            moves = np.abs(lp.effects[:, rival] - lp.effects[:, now]) * (lp.prices + 1e-9)[:, None]
            waste = np.cumsum(
                np.sqrt((lp.prices + 1e-9) * np.abs(self._left) + moves @ net[now] / (moves.sum() + 1e-30))
            )
            limit = min(int(np.searchsorted(waste, draw() * waste[-1])), len(waste) - 1)
            scale = lp.prices[limit] * abs(self._left[limit]) + net[now].mean() + 1e-9
            ease = 1 / (1 + np.maximum(net[rival] - net[now], 0) / scale) ** 2
            part = moves / (moves.sum(axis=0) + 1e-30)
            near = part[limit] + 0.5 * (part @ (ease * part[limit])) @ part / (ease @ part[limit] + 1e-30)
            luck = np.array([draw() for _ in free])
            group = free[np.argsort(-np.sqrt(near) * ease * luck, kind="stable")[:_GROUP]]
            self.work += 150 + moves.size // 50
            fruitless = 0 if self._resize(group, net, _WIDTH) else fruitless + 1

    def _resize(self, pipes: np.ndarray, net: np.ndarray, width: int) -> bool:
        """Branch and bound, breadth first. It finds the best sizes of these pipes unless `width` cuts it short."""
        lp, now = self._lp, self.chosen[pipes]
        options = np.where(lp.options[pipes] < len(net), lp.options[pipes], now[:, None])
        changes = lp.effects[:, options] - lp.effects[:, now, None]  # limit, pipe, option
        least, most = changes.min(axis=2), changes.max(axis=2)
        rows = np.flatnonzero(self._left + least.sum(axis=1) < 0)
        prices = lp.prices[rows]
        net_of = lp.cost[options] - np.tensordot(prices, changes[rows], 1)
        net_of -= net_of.min(axis=1, keepdims=True)
        order = np.argsort(-((prices + 1e-9) @ (most - least)[rows]), kind="stable")
        changes, left = changes[rows], self._left[rows]
        record = net_of[options == now[:, None]][np.cumsum(np.r_[0, (options == now[:, None]).sum(axis=1)[:-1]])].sum()
        record = record + prices @ left - 1e-7 if self.holds else np.inf
        likely = changes[:, np.arange(len(pipes)), net_of.argmin(axis=1)]
        # What the pipes after each can still take, add, and probably will add.
        takes, adds, will = (
            np.cumsum(m[:, order[::-1]], axis=1)[:, ::-1] - m[:, order] for m in (least[rows], most[rows], likely)
        )
        states, spent, trail = left[None, :], np.zeros(1), []
        for step, pipe in enumerate(order.tolist()):
            own = np.flatnonzero((lp.options[pipes[pipe]] < len(net)) & (net_of[pipe] < record))
            states = (states[:, None, :] + changes[:, pipe, own].T).reshape(len(spent) * len(own), len(rows))
            spent = (spent[:, None] + net_of[pipe, own]).ravel()
            self.work += 45 + states.size // 100
            bound = spent + np.maximum(states + takes[:, step], 0) @ prices
            kept = np.flatnonzero((bound < record) & (states >= -adds[:, step]).all(axis=1))
            if not len(kept):
                return False
            if len(kept) > width:
                guess = bound[kept] + 0.2 * np.abs(states[kept] + will[:, step]) @ prices
                kept = kept[np.argsort(guess, kind="stable")[:width]]
            states, spent = states[kept], spent[kept]
            trail.append((pipe, kept // len(own), own[kept % len(own)]))
        state = int((spent + states @ prices).argmin())
        for pipe, parent, place in reversed(trail):
            self.chosen[pipes[pipe]], state = options[pipe, place[state]], parent[state]
        self._left = self._left + (lp.effects[:, self.chosen[pipes]] - lp.effects[:, now]).sum(axis=1)
        self._left[np.abs(self._left) < 1e-12] = 0.0
        return True
