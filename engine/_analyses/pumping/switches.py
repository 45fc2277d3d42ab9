"""What switches each link today, read from [CONTROLS] and [RULES]; and the model without that."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator
from typing import NamedTuple

from ..._epanet.document import Document, split, starts_with
from ..._epanet.repair_inp import is_number


class Switch(NamedTuple):
    """One action on a link."""

    action: str  # OPEN, CLOSED, ACTIVE, or a setting
    tanks: frozenset[str]  # whose levels it goes by
    is_plain: bool  # it goes by nothing but tanks' levels and the time
    level: float | None = None  # if it goes by just one
    rule: int | None = None

    @property
    def speed(self) -> float:
        """Return the speed that it gives a pump."""
        return float(self.action) if is_number(self.action) else float(self.action != "CLOSED")


#: By link id, and then by the condition on which each acts. Of two on one condition the later counts, as in EPANET.
Switches = dict[str, dict[tuple[object, ...], Switch]]


def read_switches(document: Document, tank_ids: Collection[str]) -> Switches:
    switches: Switches = defaultdict(dict)
    for _, tokens, _ in document.rows("CONTROLS"):
        if len(tokens) < 6 or starts_with(tokens[-1:], "DISABLED"):
            continue
        link, action = tokens[1], _action(tokens[2])
        if starts_with(tokens[3:], "AT"):
            switches[link][tuple(word.upper() for word in tokens[4:])] = Switch(action, frozenset(), True)
        elif len(tokens) > 7 and is_number(tokens[7]):
            node, level = tokens[5], float(tokens[7])
            tanks = frozenset([node] if node in tank_ids else [])
            switches[link][node, tokens[6].upper(), level] = Switch(action, tanks, bool(tanks), level)
    for number, rows in enumerate(_rules(document)):
        for link, clause, switch in _rule_switches(rows, number, tank_ids):
            switches[link][number, clause] = switch
    return switches


def without_switches(document: Document, links: Collection[str]) -> Document:
    """Return the model with these links' controls, and each rule that acts on one, turned into comments."""
    rules = {one.rule for link, own in read_switches(document, ()).items() if link in links for one in own.values()}
    number = -1

    def in_such_a_rule(line: str) -> str:
        nonlocal number
        tokens = split(line.partition(";")[0])
        number += starts_with(tokens, "RULE")
        return ";" + line if tokens and number in rules else line

    document = document.commented_out("CONTROLS", lambda tokens: len(tokens) > 1 and tokens[1] in links)
    return document.rewritten("RULES", in_such_a_rule)


def _action(word: str) -> str:
    return word if is_number(word) else next((w for w in ("OPEN", "CLOSED") if starts_with([word], w[:4])), "ACTIVE")


def _rules(document: Document) -> list[list[list[str]]]:
    rules: list[list[list[str]]] = []
    for _, tokens, _ in document.rows("RULES"):
        if starts_with(tokens, "RULE"):
            rules.append([])
        elif rules:
            rules[-1].append(tokens)
    return rules


def _rule_switches(rows: list[list[str]], number: int, tank_ids: Collection[str]) -> Iterator[tuple[str, str, Switch]]:
    """Yield each action's link and clause, THEN or ELSE, with its switch."""
    if any(starts_with(tokens, "DISABLED") for tokens in rows):
        return
    clause, is_plain = "IF", True
    tanks: set[str] = set()
    levels: list[float] = []
    for tokens in rows:
        word = tokens[0].upper()
        clause = word if word in ("THEN", "ELSE") else clause
        if clause != "IF" and len(tokens) > 5:
            level = levels[0] if len(levels) == 1 else None
            yield tokens[2], clause, Switch(_action(tokens[5]), frozenset(tanks), is_plain, level, number)
        elif clause == "IF" and len(tokens) > 5 and not starts_with(tokens[1:], "SYSTEM"):
            of_tank = tokens[2] in tank_ids and tokens[1].upper() in ("TANK", "NODE")
            tanks.update([tokens[2]] if of_tank else [])
            is_plain &= of_tank
            levels += [float(tokens[5])] if starts_with(tokens[3:], "LEVEL") and is_number(tokens[5]) else []
        elif clause == "IF":
            is_plain &= len(tokens) > 2 and "TIME" in tokens[2].upper()
