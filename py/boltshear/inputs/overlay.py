"""Some fields laid over a joint, as flags and keywords are."""

from collections.abc import Mapping

from ..errors import InputError
from .fields import SIZE_FIELDS, UNIT_FIELDS, field_name
from .reading import Reading
from .typed import pinned


def overlay(fields: Mapping[str, object], changes: Mapping[str, object]) -> dict[str, object]:
    """New units rule the output and the other changes, and never the joint's own numbers."""
    replaced = set(map(field_name, changes))
    if not replaced.isdisjoint(("bolt", "diameter")):
        replaced.update(SIZE_FIELDS)
    kept = {key: value for key, value in fields.items() if field_name(str(key)) not in replaced}
    if not replaced.isdisjoint(UNIT_FIELDS):
        own = Reading(fields)
        if own.bad(*UNIT_FIELDS):
            raise InputError({name: own.errors[name] for name in UNIT_FIELDS if own.bad(name)})
        for key, value in kept.items():
            name = field_name(str(key))
            kept[key] = pinned(name, own.given.get(name, value), own.units)
    return kept | dict(changes)
