"""The linear programme in which a pipe may be part one size and part another.

It is a dual simplex method that treats "one size for each pipe" implicitly, so its basis has only a row for each
limit that binds. SciPy's solvers are too slow for it before 1.9, and break ties differently from version to version.
"""

from __future__ import annotations

import numpy as np
from scipy.linalg.lapack import dgetrf, dgetrs

_TOLERANCE = 1e-8


class Relaxation:
    """Least Σ cost · share, with margins + effects @ shares ≥ 0. A limit may be broken at `penalty` a metre.

    The options of a pipe follow each other, and `pipe` says whose each is.
    """

    def __init__(self, cost: np.ndarray, pipe: np.ndarray, penalty: float) -> None:
        self.cost, self.pipe, self._penalty = cost, pipe, penalty
        place = np.arange(len(pipe)) - np.searchsorted(pipe, pipe)
        #: Each pipe's options in a row, filled up with one that does not exist.
        self.options = np.full((pipe[-1] + 1, place.max() + 1), len(pipe))
        self.options[pipe, place] = np.arange(len(pipe))
        self._place = place
        self.effects, self.margins = np.zeros((0, len(pipe)), order="F"), np.zeros(0)
        #: What a metre more of each margin is worth, and each option's cost less the worth of its effects.
        self.prices = np.zeros(0)
        self._net = np.append(cost * (1 + 1e-9 * np.sin(np.arange(len(pipe)))), np.inf)  # equal pipes would tie
        self._chosen = self.options[np.arange(len(self.options)), self._net[self.options].argmin(axis=1)]
        self._binding: list[int] = []
        self._shared: list[int] = []  # as many options, each as good as the chosen one of its pipe
        self.work = 0

    @property
    def net_cost(self) -> np.ndarray:
        """Of each option, above the best of its pipe."""
        return np.maximum(self._net[:-1] - self._net[self._chosen][self.pipe], 0.0)

    @property
    def bound(self) -> float:
        """No design that keeps these limits costs less."""
        return float(self._net[self._chosen].sum() - self.prices @ self.margins)

    def add(self, effects: np.ndarray, margins: np.ndarray) -> None:
        whole = np.empty((len(self.margins) + len(margins), len(self.pipe)), order="F")
        whole[: len(self.margins)], whole[len(self.margins) :] = self.effects, effects
        self.effects, self.margins = whole, np.concatenate([self.margins, margins])
        self.prices = np.concatenate([self.prices, np.zeros(len(margins))])

    def solve(self) -> np.ndarray:
        """The share of each option. It goes on from the last solve."""
        effects, pipe, chosen, binding, shared = self.effects, self.pipe, self._chosen, self._binding, self._shared
        shares, parts, ties = np.zeros(len(pipe)), np.zeros(0), np.zeros(0, np.intp)
        left = self.margins + effects[:, chosen].sum(axis=1)
        for steps_left in reversed(range(20 * len(left) + 20 if len(left) else 0)):
            self.work += 130 + effects.size // 2500 + self.options.size // 40 + len(shared) ** 2 // 40
            ties, slack = np.array(shared, np.intp), left
            swaps, parts, rest = effects[:, ties] - effects[:, chosen[pipe[ties]]], np.zeros(0), np.zeros(0)
            if shared:
                *factors, singular = dgetrf(swaps[binding])
                if singular:
                    ties = ties[:0]
                    break
                parts = dgetrs(*factors, -left[binding])[0]
                slack, rest = left + swaps @ parts, 1 - np.bincount(pipe[ties], parts)[pipe[ties]]
            wrong = np.where(self.prices >= self._penalty, slack, -slack)
            wrong[binding] = 0.0
            wrong = np.concatenate([wrong, -parts, -rest])
            worst = int(wrong.argmax())
            if wrong[worst] < _TOLERANCE or not steps_left:
                break
            direction, tie = np.zeros(len(left)), worst - len(left)
            if tie >= len(ties):  # the chosen option's share is negative: it changes places with its partner
                tie -= len(ties)
                owner = pipe[ties[tie]]
                left += swaps[:, tie]
                shared[tie], chosen[owner] = chosen[owner], shared[tie]
                continue
            if tie < 0:
                direction[worst] = -np.sign(slack[worst])
                if shared:
                    direction[binding] = dgetrs(*factors, -direction[worst] * swaps[worst], trans=1)[0]
                binding.append(worst)
            else:
                direction[binding] = dgetrs(*factors, -1.0 * (np.arange(len(ties)) == tie), trans=1)[0]
                del shared[tie]
            left += self._climb(direction, wrong[worst])
        shares[ties] = np.clip(parts, 0.0, 1.0)
        shares[chosen] = np.maximum(1 - np.bincount(pipe, shares), 0.0)
        return shares

    def _climb(self, direction: np.ndarray, slope: float) -> np.ndarray:
        """Moves the prices until the bound stops rising. Pipes change size on the way: returns what that adds."""
        binding, shared, chosen, options = self._binding, self._shared, self._chosen, self.options
        rates, prices = direction[binding], self.prices[binding]
        room = np.where(rates < 0, prices, self._penalty - prices) / np.maximum(np.abs(rates), 1e-100)
        edge = int(room.argmin())
        gain = np.append(direction @ self.effects, 0.0)
        closing_least = 1e-9 * np.abs(gain).max() + 1e-12
        net = self._net.copy()
        net[shared] = np.inf
        is_shared = np.zeros(len(options), bool)
        is_shared[self.pipe[shared]] = True

        # Each event: how far, the option that becomes the best of its pipe, and by how much the slope then falls.
        at, takes, falls = np.zeros(0), np.zeros(0, np.intp), np.zeros(0)
        step, stop, present, rows = room[edge], 0, chosen, options
        while len(present):
            closing = gain[rows] - gain[present, None]
            when = np.where(
                closing > closing_least, (net[rows] - net[present, None]) / np.maximum(closing, 1e-100), np.inf
            )
            first = np.arange(len(rows)), when.argmin(axis=1)
            soon = np.flatnonzero(when[first] < step)
            if not len(soon):
                break
            new = rows[first][soon]
            at, takes = np.concatenate([at, np.maximum(when[first][soon], 0.0)]), np.concatenate([takes, new])
            falls = np.concatenate([falls, np.where(is_shared[self.pipe[new]], np.inf, closing[first][soon])])
            order = np.argsort(at, kind="stable")
            stop = int(np.searchsorted(np.cumsum(falls[order]), slope))
            step = at[order[stop]] if stop < len(at) else step
            passed = order[:stop]
            present = takes[passed[passed >= len(at) - len(new)]]
            rows = options[self.pipe[present]]

        before = chosen.copy()
        if len(at):
            chosen[self.pipe[takes[order[:stop]]]] = takes[order[:stop]]
        self.prices += step * direction
        self._net -= step * gain
        if stop < len(at):
            shared.append(takes[order[stop]])
        else:
            self.prices[binding.pop(edge)] = 0.0 if rates[edge] < 0 else self._penalty
        changed = np.flatnonzero(chosen != before)
        return (self.effects[:, chosen[changed]] - self.effects[:, before[changed]]).sum(axis=1)
