"""Pipes from their layer."""

from __future__ import annotations

import math
from collections.abc import Collection

import numpy as np

from ..._assets import lengths
from ..._assets.diameters import likely_unit, read_diameters, warn_about_bores
from ..._assets.materials import DEFAULT_MATERIAL, material_label
from ..._assets.roughness import by_material
from ..._core import quantities as q
from ..._core.errors import InputError
from ..._core.notices import About, Severity, notice
from ..._core.text import number, tr
from ..._core.units import HeadLoss
from ..._tables import attributes
from . import faults
from .asset_layer import AssetLayer
from .assets import CHECK_VALVE, CLOSED, OPEN, UNSIZED_M, Link, Pipe
from .base import Base
from .settings import BuildSettings


def read_pipes(assets: AssetLayer, settings: BuildSettings, base: Base | None) -> list[Link]:
    _check_ids(assets, base.pipe_ids if base else ())
    diameters = _diameters(assets, settings)
    statuses = [
        CLOSED if status == "closed" else CHECK_VALVE if check or status == "check_valve" else OPEN
        for status, check in zip(assets.statuses, assets.switches("check_valve"))
    ]
    roughness = _roughness(assets, settings, diameters, base)
    pipes = list(map(Pipe, diameters.tolist(), roughness.tolist(), assets.amounts("minor_loss", blank=0.0), statuses))
    given, named = _lengths(assets, settings).tolist(), list(zip(assets.texts("start"), assets.texts("end")))
    geometry, drawn_m = assets.layer.geometry, np.nan_to_num(assets.layer.drawn_m).tolist()
    links = []
    for row in assets.drawn():
        paths, drawn, feature = assets.shapes[row], drawn_m[row], assets.features[row]
        length = given[row] if given[row] > 0 else drawn
        if drawn and len(paths) == 1:
            links.append(Link("PIPES", paths[0], feature, pipes[row], length, named[row]))
        elif drawn and geometry is not None:
            shares = assets.layer.part_lengths_m[geometry.features[row] : geometry.features[row + 1]] / drawn
            parts = [(path, share) for path, share in zip(paths, shares.tolist()) if share > 0]
            pipe = pipes[row]._replace(minor_loss=pipes[row].minor_loss / len(parts))
            links += [Link("PIPES", path, feature, pipe, length * share, named[row]) for path, share in parts]
        elif length and all(named[row]):
            links.append(Link("PIPES", paths[0][:1] * 2, feature, pipes[row], length, named[row]))
        else:
            assets.problems.forget([feature])
            assets.problems.add(faults.NO_LENGTH, feature)
    return links


def _check_ids(assets: AssetLayer, base_ids: Collection[str]) -> None:
    assets.report_repeated_ids(faults.DUPLICATE_ID)
    for feature in assets.features if "id" in assets else ():
        if feature.id is None:
            assets.problems.add(faults.NO_ID, feature)
        elif feature.id in base_ids:
            assets.problems.add(faults.ID_IN_BASE, feature, id=feature.id)


def _diameters(assets: AssetLayer, settings: BuildSettings) -> np.ndarray:
    layer, field, material = assets.layer, assets.fields.get("diameter"), assets.fields.get("material")
    if field is None:
        return np.full(len(layer), UNSIZED_M)
    try:
        read = read_diameters(
            layer, field, likely_unit(layer, field, settings.diameter), material, "diameter" not in assets.chosen
        )
    except InputError as error:
        if "diameter" in assets.chosen:
            raise
        cure = tr("If it is the wrong field, choose another (DIAMETER_FIELD).")
        raise InputError(f"{error} {cure}") from None
    if read.faults:  # many databases hold 0 for an unknown size
        typed = attributes.read_numbers(layer.values(field)).values
        read = read._replace(faults={row: why for row, why in read.faults.items() if not 0 <= typed[row] < 0.001})
    diameters = np.array(assets.checked("diameter", read, faults.BAD_DIAMETER), float)
    warn_about_bores(layer, field, np.where(assets.live, diameters, np.nan), material)
    if settings.allow_unsized:
        return np.nan_to_num(diameters, nan=UNSIZED_M)
    for row in np.flatnonzero(np.isnan(diameters)).tolist():
        if settings.default_diameter is None:
            assets.report_missing(faults.NO_PIPE_DIAMETER, row, "diameter")
        else:
            diameters[row] = size = settings.default_diameter * settings.diameter.factor
            assets.report_missing(faults.ASSUMED_DIAMETER, row, "diameter", value=q.DIAMETER.text(1000 * size))
    return diameters


def _roughness(assets: AssetLayer, settings: BuildSettings, diameters: np.ndarray, base: Base | None) -> np.ndarray:
    """A blank or zero roughness is taken from the material. A pipe still to be sized needs neither."""
    formula, layer, material = settings.formula, assets.layer, assets.fields.get("material")
    roughness, unread = _stated_roughness(assets, settings, base)
    wanted = np.isnan(roughness) & assets.live & ~unread
    names = assets.texts("material")
    assumed = ~np.fromiter(map(bool, names), bool, len(names)) & (diameters == UNSIZED_M)
    if "roughness" not in assets and material is None and not assumed.all():
        assets.problems.add(faults.ASSUMED_ROUGHNESS, None, assets.features[0].at)
        assumed[:] = True
    roughness[wanted & assumed] = DEFAULT_MATERIAL.roughness(formula)
    rows = np.flatnonzero(wanted & ~assumed)
    roughness[rows], known = by_material(layer, material, rows, formula, layer.drawn_m)
    for name, row in {names[row]: row for row in rows[~known][::-1].tolist()}.items():
        fault = faults.UNKNOWN_MATERIAL if name else faults.NO_ROUGHNESS
        assets.problems.add(fault, assets.features[row], value=name, material=material_label(DEFAULT_MATERIAL.key))
    if known.any():
        layer.warn(
            notice(
                "Pipes that take their roughness from their material: {count}. These are the values of new pipe; old "
                "iron loses much more head.",
                About.READING,
                Severity.NOTE,
                count=number(known.sum()),
            )
        )
    return roughness


def _stated_roughness(assets: AssetLayer, settings: BuildSettings, base: Base | None) -> tuple[np.ndarray, np.ndarray]:
    """And which rows hold a value that cannot be used."""
    formula, layer, field = settings.formula, assets.layer, assets.fields.get("roughness")
    unread = np.zeros(len(layer), bool)
    if field is None:
        return np.full(len(layer), np.nan), unread
    numbers = attributes.read_numbers(layer.values(field)).values
    values = [None if size <= 0 else value for value, size in zip(layer.values(field), numbers)]
    known = [size for size in numbers if size > 0]
    if assets.from_wntr and formula is HeadLoss.DARCY_WEISBACH and known and np.median(known) < 0.01:
        layer.warn(notice("The roughness is read in metres, as WNTR writes it.", About.READING))
        values = [value and 1000 * size for value, size in zip(values, numbers)]
    try:
        factor = layer.factor(field, "length", math.nan)
        read = attributes.read_roughness(values, formula, layer.where(field), settings.flow.system, factor)
    except InputError as error:
        if base is None:
            raise
        raise InputError(
            tr(
                "{file} uses {formula}, and {where} does not hold roughness of that kind. Convert it, or give the "
                "new pipes a material in its place.",
                file=base.network.name,
                formula=attributes.FORMULA_NAMES[formula],
                where=layer.where(field),
            )
        ) from error
    unread[list(read.faults)] = True
    return np.array(assets.checked("roughness", read), float), unread


def _lengths(assets: AssetLayer, settings: BuildSettings) -> np.ndarray:
    """By the one rule. Each pipe whose stated length is unlike its line is also put on the map of problems."""
    layer, field, names = assets.layer, assets.fields.get("length"), [feature.label for feature in assets.features]
    given = lengths.pipe_lengths(layer, field, settings.length_unit, names, settings.flow.system.length)
    drawn = layer.drawn_m
    odd = assets.live & lengths.far_apart(given, drawn)
    for row in np.flatnonzero(odd).tolist() if odd.sum() <= len(odd) / 2 else ():  # a sketch has no odd ones
        words = {"given": q.LENGTH.text(given[row]), "drawn": q.LENGTH.text(drawn[row])}
        fault = faults.LENGTH_IN_FEET if lengths.looks_like_feet(given[row], drawn[row]) else faults.ODD_LENGTH
        assets.problems.add(fault, assets.features[row], None, **words)
    return given
