"""What a result warns of, as data. A notice is also its own sentence, so it goes wherever text does."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from enum import Enum, IntEnum
from typing import Any

from .text import some, tr

_MOST_STORED_IDS = 200


class About(str, Enum):
    """A notice's kind. The values are stored: see docs/formats.md."""

    READING = "reading"  # how the layers and tables were read
    EDITS = "edits"  # what was changed in a result since it was made
    MODEL = "model"  # the hydraulic model, and how it was solved
    SERVICE = "service"  # pressures, fire flows and tanks
    PRICES = "prices"
    ENERGY_BASIS = "energy_basis"  # whether the friction that is charged is really pumped
    FORECAST = "forecast"
    SELECTION = "selection"  # what one tool chose or left out, which says nothing of the next tool's choice
    OTHER = "other"


class Severity(IntEnum):
    NOTE = 0  # something was assumed or cleaned, and only the data's keeper need know
    CAUTION = 1  # an engineer should check it
    DECISIVE = 2  # it could change the decision, so every reader must see it


class Notice(str):
    """`template` is the English text with its {placeholders}, which `values` fill. `ids` are the features at issue."""

    kind: About = About.OTHER
    severity: Severity = Severity.CAUTION
    template: str = ""
    ids: tuple[str, ...] = ()
    values: Mapping[str, str] = {}

    def worded(self) -> Notice:
        """Return it in the language that is now in use. One that was stored as text alone stays as it is."""
        return self.reading(tr(self.template, **self.values)) if self.template else self

    def reading(self, text: str) -> Notice:
        """Return the same notice with another sentence, such as one that says where it comes from."""
        made = Notice(text)
        vars(made).update(vars(self))
        return made

    def to_data(self) -> dict[str, Any]:
        return {
            "text": str(self),
            "kind": self.kind.value,
            "severity": self.severity.name.lower(),
            "template": self.template,
            "values": dict(self.values),
            "ids": list(self.ids[:_MOST_STORED_IDS]),
        }

    @classmethod
    def from_data(cls, data: Mapping[str, Any]) -> Notice:
        made = cls(data["text"])
        made.kind, made.severity = About(data["kind"]), Severity[data["severity"].upper()]
        made.template, made.values, made.ids = data["template"], data["values"], tuple(data["ids"])
        return made


def notice(
    text: str,
    kind: About,
    severity: Severity = Severity.CAUTION,
    /,
    ids: Iterable[object] | None = None,
    **values: object,
) -> Notice:
    """Translate the text as `tr` does. {ids} shows the first few of `ids`, unless they come as one text."""
    listed = () if ids is None or isinstance(ids, str) else tuple(map(str, ids))
    shown = {name: str(value) for name, value in values.items()}
    if ids is not None:
        shown["ids"] = ids if isinstance(ids, str) else some(listed)
    made = Notice(tr(text, **shown))
    made.kind, made.severity, made.template, made.ids, made.values = kind, severity, text, listed, shown
    return made


def as_notice(text: str, kind: About = About.OTHER, severity: Severity = Severity.CAUTION) -> Notice:
    """Return a notice as it is, and give a plain sentence this kind and severity."""
    if isinstance(text, Notice):
        return text
    made = Notice(text)
    made.kind, made.severity = kind, severity
    return made


def retold(original: str, text: str) -> Notice:
    """Return a longer sentence that holds the original, with the original's kind and severity."""
    made = as_notice(original).reading(text)
    made.template, made.values = "", {}
    return made


def gravest_first(texts: Iterable[str]) -> tuple[Notice, ...]:
    """Return each notice once. Those of one severity keep their order."""
    return tuple(sorted(map(as_notice, dict.fromkeys(texts)), key=lambda one: -one.severity))
