"""What a model's controls and rules do to its links, and timers in a form that lasts when the duration is raised."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from .._core.units import DAY
from .document import Document, Token, starts_with
from .timers import timer_period_s, with_timers_repeated
from .times import hours_text, seconds, time_option

#: For which timers are written out, where they cannot be put on the clock.
LASTING_S = 90 * DAY


class Action(NamedTuple):
    """One thing that a control or a rule does."""

    link_id: str
    value: str  # OPEN, CLOSED, ACTIVE or a number, as typed
    by_time: bool  # it goes by the time alone
    in_rule: bool
    watched: tuple[tuple[str, str, str], ...] = ()  # for each node's level or pressure: its id, the relation, the value


def actions(document: Document) -> Iterator[Action]:
    for tokens in (row.tokens for row in document.rows("CONTROLS")):
        if len(tokens) > 5 and not starts_with(tokens[-1:], "DISABLED"):
            watched = ((tokens[5], tokens[6], tokens[7]),) if len(tokens) > 7 and starts_with(tokens[3:], "IF") else ()
            yield Action(tokens[1], tokens[2], starts_with(tokens[3:], "AT"), False, watched)
    premises: list[list[str]] = []
    is_action = ActionLines()
    for tokens in (row.tokens for row in document.rows("RULES")):
        if is_action(tokens):
            by_time = all(starts_with(one[1:], "SYST") and not starts_with(one[2:], "DEMA") for one in premises)
            levels = (one for one in premises if len(one) > 5 and one[3][:4].upper() in ("LEVE", "PRES"))
            yield Action(tokens[2], tokens[5], by_time, True, tuple((one[2], one[4], one[5]) for one in levels))
        elif starts_with(tokens, "RULE"):
            premises = []
        elif len(tokens) > 3:
            premises.append(tokens)


class ActionLines:
    """Called with each row of [RULES] in turn, it says whether that is an action, as THEN PUMP 9 STATUS IS OPEN."""

    def __init__(self) -> None:
        self._acting = False

    def __call__(self, tokens: list[str]) -> bool:
        self._acting = starts_with(tokens, "THEN") or (self._acting and not starts_with(tokens, "RULE"))
        return self._acting and len(tokens) > 5


def with_lasting_timers(document: Document) -> Document:
    """Return the document with timers that go on repeating in plain EPANET, whatever duration it is given.

    Daily controls go on the clock. Any other timers are written out for `LASTING_S`.
    """

    def time_s(tokens: list[str]) -> int | None:
        return seconds(tokens[5:]) if starts_with(tokens[3:], "AT", "TIME") else None

    def on_the_clock(tokens: list[str]) -> list[Token]:
        if (at_s := time_s(tokens)) is None:
            return [*tokens]
        disabled = tokens[-1:] if starts_with(tokens[-1:], "DISABLED") else []
        return [*tokens[:4], "CLOCKTIME", hours_text((start_s + at_s) % DAY), *disabled]

    start_s = time_option(document, "START")
    in_rules = any(starts_with(row.tokens[1:], "SYSTEM", "TIME") for row in document.rows("RULES"))
    at_the_end = any(time_s(row.tokens) == DAY for row in document.rows("CONTROLS"))  # the clock would act at once
    if timer_period_s(document) != DAY or in_rules or at_the_end:
        return with_timers_repeated(document, LASTING_S)
    return replace(document.edited("CONTROLS", on_the_clock), timer_period_s=None)
