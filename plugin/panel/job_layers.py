"""Writing to the layers of a programme: its jobs, and the pipes, the years and the summary that follow from them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from qgis.core import NULL, QgsFeatureRequest, QgsVectorLayer

from ...engine._analyses import programme
from ...engine._core.errors import GradelineError
from ...engine._core.ids import id_text
from ...engine._core.text import tr
from ...processing import compat
from ...processing.layers.writing import save_style_in_database
from ...processing.parameters.file_dates import ready_for_styles
from ...processing.parameters.sources import place_of
from ...processing.parameters.stored import FINGERPRINTS, WRITTEN_AT, stored_text
from ...processing.reports.metadata import store_summary
from ...processing.reports.summary import Summary

fields = programme.fields

#: By the id of a feature, its values by the name of the field.
Values = Mapping[int, Mapping[str, Any]]
_OF_A_PIPE = (fields.JOB_ID.name, fields.JOB_YEAR.name, fields.WHY_NOT.name)


def with_fields(layers: Sequence[QgsVectorLayer], *wanted: str) -> QgsVectorLayer | None:
    return next((layer for layer in layers if set(wanted) <= set(layer.fields().names())), None)


def values_of(layer: QgsVectorLayer, names: Sequence[str], request: QgsFeatureRequest | None = None) -> Values:
    """Return those of these fields that the layer has."""
    places = {name: index for name in names if (index := layer.fields().indexOf(name)) >= 0}
    request = (request or QgsFeatureRequest()).setFlags(compat.NO_GEOMETRY).setSubsetOfAttributes(list(places.values()))
    found = layer.getFeatures(request)
    return {one.id(): {name: compat.plain(one[index]) for name, index in places.items()} for one in found}


def write_values(layer: QgsVectorLayer, values: Values) -> Values:
    """Save them at once. Return what they replaced."""
    if not values:
        return {}
    names = list({name for row in values.values() for name in row})
    before = values_of(layer, names, QgsFeatureRequest().setFilterFids(list(values)))
    replaced = {
        feature: {name: old[name] for name in old if name in values[feature]} for feature, old in before.items()
    }
    with saving(layer):
        for feature, old in replaced.items():
            for name in old:
                value = values[feature][name]
                layer.changeAttributeValue(feature, layer.fields().indexOf(name), NULL if value is None else value)
    return replaced


@contextmanager
def saving(layer: QgsVectorLayer) -> Iterator[None]:
    """Edit the layer and save it, as a user would. Raises GradelineError, with the layer as it was, if that fails."""
    was_editing = layer.isEditable()
    if was_editing or layer.startEditing():
        yield
        if layer.commitChanges(not was_editing):
            _read_afresh(layer)
            return
        layer.rollBack(not was_editing)
    raise GradelineError(
        tr(
            "{layer} cannot be changed. Check that its file is not read-only or open in another program.",
            layer=layer.name(),
        )
    )


def _read_afresh(layer: QgsVectorLayer) -> None:
    """Writing changes a GeoPackage's journal, after which the connections that QGIS had open read old rows, or none."""
    layer.dataProvider().reloadData()
    ready_for_styles(layer).triggerRepaint()


def pipe_ids(pipes: QgsVectorLayer, id_field: str | None) -> dict[int, str]:
    """Return each feature's id, as the run knew it."""
    found = values_of(pipes, [id_field or ""]).items()
    return {one: id_text(row.get(id_field or "")).strip() or f"#{place}" for place, (one, row) in enumerate(found, 1)}


def pipes_to_change(pipes: QgsVectorLayer, ledger: programme.Ledger, new: Mapping[int, int]) -> Values:
    """Return what makes the pipes agree with the jobs. `new` has the job of each feature that was just given one."""
    jobs = {job[fields.JOB_ID.name]: job for job in ledger.jobs.rows()}
    counted = set(ledger.of_counted(fields.JOB_ID).tolist())
    now = values_of(pipes, _OF_A_PIPE, QgsFeatureRequest().setFilterExpression(f'"{fields.JOB_ID.name}" IS NOT NULL'))
    job_of = {**{feature: int(row[fields.JOB_ID.name]) for feature, row in now.items()}, **new}
    if absent := [jobs[number] for number in sorted(counted & set(jobs) - set(job_of.values()))]:
        claimed = {name: job for job in absent for name in programme.ids_in(job[fields.PIPE_IDS.name] or "")}
        for feature, name in pipe_ids(pipes, ledger.terms["id_field"]).items():
            if name in claimed and job_of.get(feature) not in counted:
                job_of[feature] = claimed[name][fields.JOB_ID.name]
    changes = {}
    wanted: tuple[Any, ...]
    for feature, number in job_of.items():
        if number in counted:
            wanted = number, jobs[number][fields.JOB_YEAR.name], None
        elif number in jobs:
            wanted = None, None, programme.why_job_does_not_count(jobs[number])
        else:
            wanted = None, None, tr("Its job, {job}, was deleted.", job=number)
        if (row := dict(zip(_OF_A_PIPE, wanted))) != now.get(feature):
            changes[feature] = row
    return changes


def write_years(years: QgsVectorLayer, ledger: programme.Ledger) -> None:
    rows = {str(row[fields.YEAR.name]): row for row in ledger.years.rows()}
    found = ((feature, id_text(row[fields.YEAR.name])) for feature, row in values_of(years, [fields.YEAR.name]).items())
    write_values(years, {feature: rows[year] for feature, year in found if year in rows})


def save_summary(layer: QgsVectorLayer, summary: Summary) -> None:
    """With the layer, and with the style in its file or database.

    If that fails, nothing is lost: whoever shows or prints a programme takes its totals from the jobs.
    """
    name, written_at = layer.customProperty("gradeline/name"), float(layer.customProperty(WRITTEN_AT) or 0)
    store_summary(layer, summary, name or "", written_at, stored_text(layer, FINGERPRINTS))
    place = place_of(layer)
    if layer.providerType() == "postgres" or (place and place.path.suffix.lower() == ".gpkg"):
        save_style_in_database(layer)
    elif place and place.path.with_suffix(".qml").exists():
        layer.saveNamedStyle(str(place.path.with_suffix(".qml")))
    else:
        return
    layer.saveDefaultMetadata()
    _read_afresh(layer)
