"""A layer of mains as one step of a study: what it takes over from the steps before it, and what it hands on."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

from .._assets.carried import CarriedTable
from .._assets.fields import MainsFields, usual_fields, usual_names
from .._assets.frames import read_layer
from .._assets.layer import LayerData
from .._assets.mains import Mains
from .._core.errors import InputError
from .._core.fields import DIAMETER, LENGTH, PIPE_ID
from .._core.notices import About, Notice, as_notice, gravest_first
from .._core.table import Table
from .._core.text import labelled, some, tr
from .._tables.attributes import SHAPEFILE_NAME
from .._tables.grid import Grid, read_grid
from .edits import allow_for_edits, field_now, fingerprints_of, our_figures
from .record import Record, Step, as_data, release
from .tools import FRICTION, PLANS, TOOLS, fields_by_signature

#: The fields of ours that restate one of the user's, by its role.
_RESTATED = {"pipe_id": PIPE_ID.name, "length": LENGTH.name, "diameter": DIAMETER.name}
_NAMED = ("pipe_id", "diameter", "length", "status", "material", "installed")


@dataclass(eq=False)
class Study:
    tool: str
    mains: Mains
    record: Record  # of the steps before this one that still hold

    def inherited(self, *path: str) -> Any:
        """Return the latest earlier step's setting, such as ("finance", "discount_rate"); None if none has it."""
        for step in reversed(self.record.steps):
            value: Any = step.settings
            for name in path:
                value = value.get(name) if isinstance(value, dict) else None
            if value is not None:
                return value
        return None

    def warnings(self, own: Iterable[str], beside_the_point: Sequence[About] = ()) -> tuple[Notice, ...]:
        """Return this step's notices and those of the steps before it, the gravest first, but for these kinds."""
        found = list(dict.fromkeys(own))
        seen, dropped = set(map(_gist, found)), (About.SELECTION, *beside_the_point)
        for step in self.record.steps:
            for one in (stored.worded() for stored in step.notices if stored.kind not in dropped):
                if _gist(one) not in seen and step.tool in TOOLS:
                    seen.add(_gist(one))
                    found.append(one.reading(labelled(tr(TOOLS[step.tool].title), one)))
        return gravest_first(found)

    def result(
        self,
        table: Table,
        settings: Any,
        notices: Iterable[str],
        by_feature: Table | None = None,
        reads: Sequence[str] = (),
        **facts: Any,
    ) -> Table:
        """Return the table with the layer and the record, so that it can be the next tool's mains.

        `by_feature` is the same with a row for each feature, if the table has other rows. `reads` are the user's
        fields on which the figures rest, beyond those that the mains were asked for.
        """
        mains, layer = self.mains, self.mains.layer
        by_feature = table if by_feature is None else by_feature
        read = {**mains.read_fields, **{f"field {name}": name for name in reads}}
        vocabulary = None if mains.fields.vocabulary is None else read_grid(mains.fields.vocabulary)
        step = Step(
            self.tool,
            release(),
            as_data(settings),
            as_data({**asdict(replace(mains.fields, vocabulary=None)), "vocabulary": vocabulary}),
            {role: name for role, name in read.items() if name.lower() not in layer.earlier},
            by_feature.names,
            tuple(map(as_notice, dict.fromkeys(notices))),
            as_data(facts),
        )
        steps = (*self.record.steps, step)
        figures = {**our_figures(layer), **{name: by_feature[name] for name in by_feature.names}}
        # A field that ours replaces is watched as ours.
        watched = [replace(one, reads={r: n for r, n in one.reads.items() if n not in figures}) for one in steps]
        stored = {**Record(steps).to_data(), "fingerprints": fingerprints_of(layer, watched, figures).to_text()}
        return CarriedTable(table, layer, by_feature, stored)


def _gist(text: str) -> object:
    """Two steps that read one field say the same of it, but each names its own layer."""
    one = as_notice(text)
    values = {name: value for name, value in one.values.items() if name not in ("where", "layer")}
    return (one.template, *sorted(values.items())) if one.template and values else str(text)


def open_study(source: Any, fields: MainsFields | None, tool: str) -> Study:
    """Read the mains for this tool, from anything that `read_layer` takes.

    The fields of this tool's earlier run are dropped, with those of the steps after it. The pieces of a split pipe
    share its figures. The choice of fields is inherited where `fields` makes none. Raises InputError, naming the pipes
    and the step, if what an earlier step read has been changed since.
    """
    if isinstance(source, Study):
        return source
    if isinstance(source, Mains):
        source, fields = source.layer, source.fields
    if source is None:
        raise InputError(tr("A table must be a path, a DataFrame or a list of dictionaries."))
    layer, fields = read_layer(source, tr("the mains")), fields or MainsFields()
    stored = Record.from_data(layer.record)
    steps = steps_in(layer, stored)
    fields = _with_inherited_choices(layer, fields, steps)
    kept = _still_holding(steps, tool)
    owned = {name for step in kept for name in step.owns}
    chosen = {str(getattr(fields, role)).lower() for role in _NAMED}
    stale = {name for step in steps for name in step.owns} - owned - chosen - _without_a_source(layer, steps, fields)
    layer.earlier = frozenset(name for step in steps for name in step.owns) - stale
    layer.revise(dropped=[name for name in layer.names if name.lower() in stale])
    if gone := [tr(TOOLS[step.tool].title) for step in steps if step not in kept and step.tool in set(TOOLS) - {tool}]:
        layer.info(tr("The fields of these later steps are dropped, so run them again: {steps}.", steps=some(gone)))
    for role, name in _RESTATED.items():  # our field stands for the one that an earlier step was given
        if name in owned and any(getattr(fields, role) == step.chosen.get(role) for step in kept):
            fields = replace(fields, **{role: None})  # type: ignore[arg-type]
    mains, record = Mains(layer, fields), Record(tuple(kept), stored.fingerprints if kept else "")
    allow_for_edits(layer, record)
    return Study(tool, mains, record)


def steps_in(layer: LayerData, record: Record) -> list[Step]:
    """Return the steps whose results the layer still holds: from its record, or else told by their fields."""
    names = {name.lower() for name in layer.names}
    told = fields_by_signature(names)
    steps = [
        replace(step, owns=_still_there(step.owns or told.get(step.tool, ()), names))
        for step in record.steps
        if step.tool in told or (step.tool not in TOOLS and step.owns and names.issuperset(step.owns))
    ]
    owned = {name for step in steps for name in step.owns}
    lost = [Step(tool, owns=tuple(own)) for tool, own in told.items() if TOOLS[tool].signature.split()[0] not in owned]
    order = {tool: place for place, tool in enumerate(TOOLS)}
    return sorted([*steps, *lost], key=lambda step: order.get(step.tool, 0)) if lost else steps


def _still_there(owned: Iterable[str], names: set[str]) -> tuple[str, ...]:
    """A Shapefile may have cut a name."""
    return tuple(one for name in owned for one in dict.fromkeys((name, name[:SHAPEFILE_NAME])) if one in names)


def _still_holding(steps: list[Step], tool: str) -> list[Step]:
    if tool not in TOOLS or tool == FRICTION:
        return steps
    tools = [step.tool for step in steps]
    later_plans = [plan for plan in PLANS if list(TOOLS).index(plan) >= list(TOOLS).index(tool)]
    ends = (place for place, one in enumerate(tools) if one == tool or one in later_plans)
    return steps[: next(ends, len(steps))]


def _with_inherited_choices(layer: LayerData, given: MainsFields, steps: Sequence[Step]) -> MainsFields:
    earlier = next((step.chosen for step in reversed(steps) if step.chosen), {})
    taken: dict[str, Any] = {}
    for role in (role for role in _NAMED if getattr(given, role) is None):
        name = next((step.chosen[role] for step in reversed(steps) if step.chosen.get(role)), None)
        if name and (field := field_now(layer, name)):
            taken[role] = field
    if taken:
        layer.info(tr("Fields chosen in an earlier step: {fields}.", fields=some(f"“{one}”" for one in taken.values())))
    if given.length_unit is None and given.length is None:
        taken["length_unit"] = earlier.get("length_unit")
    if given.vocabulary is None and earlier.get("vocabulary"):
        layer.info(tr("The table of your own words is that of an earlier step."))
        taken["vocabulary"] = Grid(tr("the earlier step's vocabulary"), earlier["vocabulary"], ".")
    return replace(given, **taken)


def _without_a_source(layer: LayerData, steps: Sequence[Step], fields: MainsFields) -> set[str]:
    """Return our fields that cannot be read afresh, as the layer has nothing else to read them from."""
    found = set()
    for role, name in _RESTATED.items():
        first = next((step for step in steps if name in step.owns), None)
        source = first.reads.get(role) if first else None
        if source is not None:
            fresh = source.lower() != name and field_now(layer, source) is not None
        else:
            others = [one for one in usual_fields(layer.names, usual_names(role)) if one.lower() != name]
            is_drawn = role == "length" and first is not None and bool(first.chosen) and layer.geometry is not None
            fresh = bool(others) or is_drawn
        if not (fresh or getattr(fields, role)):
            found.add(name)
    return found
