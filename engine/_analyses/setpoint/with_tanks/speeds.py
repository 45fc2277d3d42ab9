"""The model with some of its pumps slowed down. All else stays: pumps, valves, tanks, and the controls' levels."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Union

import numpy as np

from ...._epanet.codes import LinkValue
from ...._epanet.document import Document, Token, format_row, starts_with
from ...._epanet.repair_inp import is_number
from ...._epanet.switching import ActionLines
from ...._epanet.times import patterns
from ...._hydraulics.model import Model
from ..zone_model import pattern_rows
from .layout import Site

#: A station's speed as a share of today's: one figure, or one for each step of the model's patterns.
Plan = Mapping[Site, Union[float, np.ndarray]]


class Speeds:
    def __init__(self, model: Model) -> None:
        network, value = model.network, model.project.link_value
        self._document = network.document
        self._ids = [network.link_ids[link] for link in network.pump_links.tolist()]
        #: By pump, its speed at time zero; 0 if it is closed then.
        self._initial = {
            name: value(link, LinkValue.INITIAL_SETTING) * (value(link, LinkValue.INITIAL_STATUS) != 0)
            for name, link in zip(self._ids, network.pump_links.tolist())
        }
        factors = patterns(self._document)
        self._patterns = {
            row.tokens[0]: np.array(factors[name])
            for row in self._document.rows("PUMPS")
            for word, name in zip(row.tokens[3::2], row.tokens[4::2])
            if starts_with([word], "PATT") and factors.get(name)
        }

    def document(self, plan: Plan) -> Document:
        """EPANET's OPEN means full speed, so wherever a slowed pump is opened, it is given its speed instead."""
        shares = {self._ids[place]: share for site, share in plan.items() for place in site.places}
        fixed = {name: share for name, share in shares.items() if isinstance(share, float)}
        is_action = ActionLines()

        def control(tokens: list[str]) -> Sequence[Token]:
            speed = _slowed(tokens[2], fixed[tokens[1]]) if len(tokens) > 2 and tokens[1] in fixed else 0
            return [*tokens[:2], speed, *tokens[3:]] if speed else tokens

        def rule(tokens: list[str]) -> Sequence[Token]:
            speed = _slowed(tokens[5], fixed[tokens[2]]) if is_action(tokens) and tokens[2] in fixed else 0
            return [*tokens[:3], "SETTING", "IS", speed] if speed else tokens

        document = self._document.edited("CONTROLS", control).edited("RULES", rule)
        running = {name: self._initial[name] * share for name, share in fixed.items() if self._initial[name]}
        document = document.commented_out("STATUS", lambda tokens: len(tokens) == 2 and tokens[0] in running)
        document = document.appended("STATUS", map(format_row, running.items()))
        return self._with_patterns(document, shares)

    def _with_patterns(self, document: Document, shares: Mapping[str, float | np.ndarray]) -> Document:
        names, speeds, taken = {}, {}, document.ids("PATTERNS")
        for name, share in shares.items():
            if name in self._patterns or (isinstance(share, np.ndarray) and self._initial[name]):
                own = self._patterns.get(name, np.array([self._initial[name]]))
                names[name] = f"gradeline~speed{self._ids.index(name) + 1}"
                while names[name] in taken:
                    names[name] += "+"
                speeds[names[name]] = (np.resize(own, max(len(own), np.size(share))) * share).round(6).tolist()

        def pump(tokens: list[str]) -> Sequence[Token]:
            if tokens[0] not in names:
                return tokens
            pairs = [pair for pair in zip(tokens[3::2], tokens[4::2]) if not starts_with(pair, "PATT")]
            return [*tokens[:3], *(token for pair in pairs for token in pair), "PATTERN", names[tokens[0]]]

        return document.edited("PUMPS", pump).appended("PATTERNS", pattern_rows(speeds))


def _slowed(action: str, share: float) -> float:
    """0 for an action that stops the pump."""
    return share * (float(action) if is_number(action) else action.upper() == "OPEN")
