"""What a job's sheet tells a designer: its pipes, their bursts, the valves to shut, and a cost that adds up."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from qgis.core import QgsFeature, QgsVectorLayer

from ....engine._analyses import bursts, consequence, programme
from ....engine._assets.burst_log.dates import date_texts
from ....engine._assets.fields import find_field, usual_names
from ....engine._assets.years import read_dates, years_laid
from ....engine._core.fields import CAPEX, DIAMETER, LENGTH, NEW_DIAMETER, PIPE_ID, SIZE_NAME, Field
from ....engine._core.quantities import money
from ....engine._core.text import mark, number, some, tr
from ....engine._study.record import Record
from ... import compat
from ..columns import layer_column, street_field
from ..summary import Listing
from .marks import BURST, STREET, VALVE, Source, layer_read_as, points_alone
from .works import Work, fields_with_values, listing_of, number_in, text_in

fields = programme.fields
_MATERIAL, _LAID = Field("", mark("Material"), str), Field("", mark("Year laid"), str)
_OURS = (LENGTH, DIAMETER, NEW_DIAMETER, SIZE_NAME, bursts.fields.PAST, bursts.fields.YEARLY, CAPEX, fields.SAVING)
_MOST_LISTED = 24


def points_of_sheets(record: Record, layers: Sequence[Any], others: Sequence[Any] = ()) -> list[Source]:
    """Return the burst log and the valves that the study read, from the report's layers or else from `others`."""

    def find(name: str | None, field: str | None) -> QgsVectorLayer | None:
        if (own := layer_read_as(layers, name, field)) is not None:
            return own
        other = layer_read_as(others, name, field)
        return None if other is None else points_alone(other, str(field))

    found = []
    if log := find(record.fact("log_layer"), field := record.fact("log_date_field")):
        values = list(dict.fromkeys(layer_column(log, field)))  # all of them, which show the order of day and month
        days = dict(zip(values, date_texts(read_dates(values))))
        found.append(Source(BURST, log, field, days.get))
    if valves := find(record.fact("valves_layer"), field := record.fact("valve_id_field")):
        found.append(Source(VALVE, valves, field))
    return found


class JobSheets:
    """`pipes` is the programme's layer of pipes, and `programmed` those of its features that have a job."""

    def __init__(
        self, record: Record, pipes: QgsVectorLayer, programmed: Sequence[QgsFeature], points: Sequence[Source]
    ) -> None:
        names = pipes.fields().names()
        reads = {role: name for step in record.steps for role, name in step.reads.items() if name in names}
        material, self._laid = (
            reads.get(one) or find_field(names, usual_names(one)) for one in ("material", "installed")
        )
        self._columns = {
            **fields_with_values(pipes, [PIPE_ID], programmed),
            **{name: field for name, field in ((material, _MATERIAL), (self._laid, _LAID)) if name},
            **fields_with_values(pipes, _OURS, programmed),
        }
        street = fields.ON_ROAD.name if fields.ON_ROAD.name in names else reads.get("street") or street_field(names)
        self._sources = [*points, *([Source(STREET, pipes, street)] if street else [])]

    def detailed(self, work: Work, pipes: Sequence[QgsFeature]) -> Work:
        days = sorted((day for pipe in pipes for day in _items(pipe, bursts.fields.DAYS)), reverse=True)
        valves, drawn = _valves_to_shut(pipes), {source.kind for source in self._sources}
        notes = list(work.notes)
        if days:
            text = mark("Bursts (red diamonds): {dates}.") if BURST in drawn else mark("Bursts: {dates}.")
            notes.append(tr(text, dates=some(days, _MOST_LISTED)))
        if valves:
            text = mark("Valves to shut (blue squares): {ids}.") if VALVE in drawn else mark("Valves to shut: {ids}.")
            notes.append(tr(text, ids=some(valves, _MOST_LISTED)))
        wanted = {BURST: set(days), VALVE: set(valves), STREET: None}
        return replace(
            work,
            notes=notes,
            pipes=self._listing(pipes) if self._columns else None,
            pipe_costs=[number_in(pipe, CAPEX.name) for pipe in pipes],
            marked=[(source, wanted[source.kind]) for source in self._sources],
        )

    def _listing(self, pipes: Sequence[QgsFeature]) -> Listing:
        listing = listing_of("", pipes, self._columns)
        if not self._laid or self._laid not in self._columns:
            return listing
        place = list(self._columns).index(self._laid)
        years = years_laid([compat.plain(pipe[self._laid]) for pipe in pipes]).tolist()
        texts = [f"{year:.0f}" if year == year else "–" for year in years]
        return replace(
            listing, rows=[[*row[:place], year, *row[place + 1 :]] for row, year in zip(listing.rows, texts)]
        )


def cost_in_parts(job: QgsFeature) -> Iterator[str]:
    """Yield the sum that gives the job's cost, where its parts are stored and still add up to it."""
    total = number_in(job, fields.COST.name)
    parts = {
        label: sign * number_in(job, field.name)
        for label, field, sign in (
            (tr("pipes"), fields.COST_PIPES, 1),
            (tr("fixed cost"), fields.COST_FIXED, 1),
            (tr("shared road works"), fields.ROAD_SAVING, -1),
            (tr("contingency"), fields.CONTINGENCY, 1),
            (tr("inflation"), fields.INFLATION, 1),
        )
    }
    if not any(parts.values()):
        return
    parts[tr("changed by hand")] = total - sum(parts.values())
    whole = {label: round(amount) for label, amount in parts.items() if round(amount)}
    if len(whole) > 1:
        whole[max(whole, key=whole.__getitem__)] += round(total) - sum(whole.values())  # what rounding lost
        terms = " ".join(
            f"{'+' if amount > 0 else '−'} {label} {number(abs(amount))}" for label, amount in whole.items()
        )
        yield tr("Cost: {sum} = {total}.", sum=terms.lstrip("+ "), total=money(total))


def _items(pipe: QgsFeature, field: Field) -> list[str]:
    return list(filter(None, text_in(pipe, field.name).split(", ")))


def _valves_to_shut(pipes: Sequence[QgsFeature]) -> list[str]:
    """A valve between two of the job's own segments need not be shut."""
    by_segment = {text_in(pipe, "segment"): _items(pipe, consequence.fields.VALVE_IDS) for pipe in pipes}
    counts = Counter(valve for valves in by_segment.values() for valve in valves)
    return sorted((valve for valve, count in counts.items() if count == 1), key=lambda valve: (len(valve), valve))
