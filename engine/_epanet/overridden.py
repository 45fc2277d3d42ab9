"""Pumps and valves that are told two things at once, of which EPANET obeys the one that the user may not expect."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from .._core.notices import About, notice
from .document import Document, starts_with
from .repair_inp import is_number
from .times import patterns

_OPEN, _CLOSED, _SET = "open", "closed", "set"


def overridden_settings(document: Document) -> Iterator[str]:
    """Warn of speeds and settings that an OPEN wipes out, and of stops that a speed pattern undoes."""
    orders = _orders(document)
    status = {row.tokens[0]: row.tokens[1] for row in document.rows("STATUS") if len(row.tokens) == 2}
    pumps = {row.tokens[0]: _keywords(row.tokens) for row in document.rows("PUMPS")}
    factors = patterns(document) if any("PATT" in pump for pump in pumps.values()) else {}
    reset, restarted = [], []
    for name, pump in pumps.items():
        first = status.get(name, "")
        speed = first if is_number(first) and float(first) else pump.get("SPEE", "1")
        said = {*orders[name], _order(first)}
        if "PATT" in pump:
            if _CLOSED in said and any(factors.get(pump["PATT"], ())):
                restarted.append(name)
        elif _OPEN in said and is_number(speed) and float(speed) not in (0, 1):
            reset.append(name)
    if reset:
        yield notice(
            "OPEN, in a control, a rule or [STATUS], runs a pump at full speed, so these do not keep their own speed: "
            "{ids}. To keep it, write the speed in the place of OPEN; in a rule, as SETTING IS 0.8.",
            About.MODEL,
            ids=reset,
        )
    if restarted:
        yield notice(
            "A speed pattern starts its pump again at every step, whatever stopped it, so these may run when a "
            "control, a rule or [STATUS] has closed them: {ids}. Put the stops in the pattern, as 0, or remove it.",
            About.MODEL,
            ids=restarted,
        )
    regulators = (row.tokens[0] for row in document.rows("VALVES") if _regulates(row.tokens))
    if unset := [name for name in regulators if orders[name] == {_OPEN, _CLOSED}]:
        yield notice(
            "OPEN, in a control or a rule, opens a valve wide, so these never go back to their setting: {ids}. If they "
            "should regulate, write the setting in the place of OPEN.",
            About.MODEL,
            ids=unset,
        )


def _regulates(valve: list[str]) -> bool:
    kind, setting = [*valve[4:6], "", ""][:2]
    return kind.upper() in ("PRV", "PSV", "FCV") and is_number(setting) and float(setting) > 0


def _keywords(pump: list[str]) -> dict[str, str]:
    return {word[:4].upper(): value for word, value in zip(pump[3::2], pump[4::2])}


def _order(word: str) -> str:
    if starts_with([word], "CLOSED") or (is_number(word) and not float(word)):
        return _CLOSED
    return _OPEN if starts_with([word], "OPEN") else _SET


def _orders(document: Document) -> dict[str, set[str]]:
    """Return what the controls and the rules' actions tell each link, by its id."""
    orders: dict[str, set[str]] = defaultdict(set)
    for tokens in (row.tokens for row in document.rows("CONTROLS")):
        if len(tokens) > 2 and not starts_with(tokens[-1:], "DISABLED"):
            orders[tokens[1]].add(_order(tokens[2]))
    in_actions = False
    for tokens in (row.tokens for row in document.rows("RULES")):
        word = tokens[0].upper()
        in_actions = word in ("THEN", "ELSE") or (in_actions and word == "AND")
        if in_actions and len(tokens) > 5:
            orders[tokens[2]].add(_order(tokens[5]))
    return orders
