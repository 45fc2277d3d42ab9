"""Which field of a layer plays each role in a build."""

from __future__ import annotations

from ..._assets.fields import usual_names
from ..._assets.identity import SPLIT_UNIQUE, id_field
from ..._assets.layer import LayerData
from ..._assets.lengths import length_field
from ..._assets.statuses import GONE, read_statuses
from ..._core.errors import InputError
from ..._core.text import some, tr
from .roles import DEPTH, HEAD_IN_PARTS, ROLES
from .settings import BuildSettings

_MOSTLY_UNIQUE = 0.95  # an id field with more repeats is no id field; with fewer, they are faults


def choose_fields(layer: LayerData, kind: str, settings: BuildSettings) -> dict[str, str]:
    """By role."""
    roles = dict(ROLES[kind])
    found: dict[str, str] = {}
    chosen = {role: settings.fields.get(f"{kind}.{role}") for role in roles}
    if kind == "pipes":
        for name, dropped in (("length", settings.measure_lengths), ("status", settings.ignore_status)):
            if dropped:
                del roles[name]
    if kind == "reservoirs" and not chosen["head"]:
        head, *parts = (layer.find(usual_names(role)) for role in ("head", "elevation", "pressure_head"))
        if all(parts) and not head:
            del roles["head"]
            roles.update(HEAD_IN_PARTS)
    if kind != "tanks" and "elevation" in roles and layer.find(usual_names("giswater")):
        roles["depth"] = DEPTH
    excused = {"pipes": settings.allow_unsized, "reservoirs": settings.source_head is not None}
    for name, role in sorted(roles.items(), key=lambda item: item[0] == "id"):
        if name == "id":
            live = [status not in GONE for status in read_statuses(layer, found.get("status"))]
            field = id_field(
                layer,
                role.usual,
                chosen[name],
                tr(role.label),
                SPLIT_UNIQUE if kind == "pipes" else _MOSTLY_UNIQUE,
                live,
            )
        elif name == "length":
            field = length_field(layer, chosen[name])
        else:
            field = layer.field(role.usual, chosen.get(name), tr(role.label))
        if field:
            found[name] = field
        elif role.needed and len(layer) and not excused.get(kind):
            cure = " " + tr("Or type one head for all of them (SOURCE_HEAD).") if kind == "reservoirs" else ""
            raise InputError(
                tr(
                    "Choose “{name}” ({parameter}), or add a field “{usual}” that holds it: no field of {layer} has a "
                    "usual name for it. It has: {fields}.",
                    name=tr(role.label),
                    parameter=role.parameter,
                    usual=name,
                    layer=layer.name,
                    fields=some(layer.names, 30) or "–",
                )
                + cure
            )
    return found
