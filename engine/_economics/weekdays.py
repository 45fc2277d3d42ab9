"""Days of the week, as tariffs name them."""

from __future__ import annotations

import re
from typing import Any

from .._core.text import tr
from .._tables import cells

ALL_DAYS = frozenset(range(1, 8))  # Monday is 1
#: Whole names, of which a word of three letters or more may be the start; then the shorter forms.
_NAMES = (
    ("mondays lunes lundi montag segunda lunedi maandag", "mo l lu ma"),
    ("tuesdays martes mardi dienstag terca martedi dinsdag", "tu di"),
    ("wednesdays weds miercoles mercredi mittwoch quarta mercoledi woensdag", "we x mi wo"),
    ("thursdays jueves jeudi donnerstag quinta giovedi donderdag", "th j ju do"),
    ("fridays viernes vendredi freitag sexta venerdi vrijdag", "fr f v vi vr"),
    ("saturdays sabados samedi samstag sabato zaterdag", "sa s za"),
    ("sundays domingos dimanche sonntag domenica zondag", "su so d zo"),
)
_GROUPS = {
    r"week ?ends?|week-ends?|fi(?:n|m|nes|ns) de semana|fine settimana|wochenende": "sat-sun",
    r"(?:week|work|working|business) ?days?|(?:dias? )?(?:laborables?|laborales|habiles|uteis|util)|"
    r"(?:jours? )?ouvr(?:es?|ables?)|(?:en )?semaine|werktage?s?|wochentags?|werkdagen|feriali|m ?- ?f": "mon-fri",
    r"all(?: days| week)?|every ?day|daily|todos(?: los dias| os dias)?|tous(?: les jours)?|alle|tutti|\*": "mon-sun",
    r"(?:public |bank )?holidays?|festivos?|feriados?|(?:jours? )?feries?|feiertage?|festivi": "",
}
_DAY_WORDS = re.compile(
    r"week ?(?:ends?|days?)|fin de semana|wochenende|saturday|sunday|sabado|domingo|samedi|dimanche"
)


def weekdays(cell: Any) -> frozenset[int]:
    """Return days from 1 to 7, from Mon-Fri, "Sat, Sun", weekends or 1-5. Raises ValueError with the reason.

    Holidays are few, and are passed over where they stand beside other days.
    """
    text = cells.fold(int(cell) if isinstance(cell, float) and cell.is_integer() else cell)
    for words, meaning in _GROUPS.items():
        text = re.sub(rf"(?<![a-z])(?:{words})(?![a-z])", meaning, text.replace("-feira", ""))
    text = re.sub(r"\.? ?(?:[-–—]|\.\.) ?| (?:to|through|thru|a|au|bis|tot) ", "-", text)
    parts = [part for part in re.split(r"(?:[,;/&+. ]|\b(?:and|y|e|et|und|en|de|du)\b)+", text) if part]
    spans = [[_day(word) for word in part.split("-")] for part in parts]
    if not spans or any(len(ends) > 2 or not all(ends) for ends in spans):
        raise ValueError(tr("it is not a list of days of the week, such as Mon-Fri or Sat,Sun"))
    return frozenset((ends[0] - 1 + step) % 7 + 1 for ends in spans for step in range((ends[-1] - ends[0]) % 7 + 1))


def names_weekdays(cell: Any) -> bool:
    """Return whether the cell gives some days of the week in words, which could not be months."""
    if not isinstance(cell, str) or len(cell.strip()) < 3 or re.search(r"\d", cell):
        return False
    try:
        return weekdays(cell) != ALL_DAYS and cells.fold(cell) != "mar"
    except ValueError:
        return False


def mentions_weekdays(header: Any) -> bool:
    """Return whether a header such as "Weekend price" speaks of some days of the week."""
    return bool(_DAY_WORDS.search(cells.fold(header)))


def _day(word: str) -> int:
    """Return 0 for a word that is no day."""
    if word.isdecimal():
        return (int(word) or 7) if int(word) <= 7 else 0
    for day, (whole, short) in enumerate(_NAMES, 1):
        if word in short.split() or (len(word) > 2 and any(name.startswith(word) for name in whole.split())):
            return day
    return 0
