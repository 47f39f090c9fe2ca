"""A joint's detail in a few words, as a drawing's note would give it."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence

from ...inputs.fields import FIELDS, SIZE_FIELDS
from ...inputs.joint_types import form_of
from ...inputs.reading import Reading
from ...model.joint import Joint
from ...working.units import LENGTH
from .candidates import Changes

_DISTANCES = [name for name in FIELDS if name.endswith(("distance", "gauge")) or name == "pitch"]


def describe(joint: Joint) -> str:
    """Such as "4 × M20 8.8, tab 10 mm, weld 8 mm". A beam or a named member is not part of it."""
    grid, end = joint.pattern.as_given, joint.beam_end
    grade = f" {joint.grade.name(joint.size)}" if joint.grade.bands else ""
    inches = " in" * (joint.size.name[0].isdigit() and not joint.size.name.endswith(("in", "mm")))
    words = [f"{joint.pattern.bolts} × {joint.bolt.thread.name}{inches}{grade}"]
    if joint.pin:
        words = [f"{joint.size.name}{grade} pin"]
    elif grid and grid.columns > 1:
        words[0] += f" in {grid.columns} columns" if grid.rows > 1 else " in one row"
    for part in (end.plate,) if end else joint.parts:
        if not part.rolled:
            words.append(f"{part.name} {joint.show(part.thickness, LENGTH)}")
    if end and end.weld:
        words.append(f"weld {joint.show(end.weld.leg, LENGTH)}")
    return ", ".join(words)


def distances(joint: Joint, changes: Changes) -> str:
    """What a design moves besides its detail, such as "Pitch 70 mm; Tab: to the free edge 40 mm"."""
    form, r = form_of(joint.connection, joint.fields), Reading(joint.fields)
    moved = (name for name in changes if name in _DISTANCES and r[name] not in (None, math.inf))
    return "; ".join(f"{form.full_label(name)} {joint.show(r[name], LENGTH)}" for name in moved)


def told_apart(details: Sequence[tuple[str, Changes]], units: Mapping[str, object]) -> list[str]:
    """Where designs have the same words but other fields, each gains the fields that differ."""
    alike: dict[str, list[Changes]] = defaultdict(list)
    for words, changes in details:
        alike[words].append(changes)
    differing = {
        words: [
            name
            for name in dict.fromkeys(name for changes in group for name in changes)
            if name not in SIZE_FIELDS and len({repr(changes.get(name)) for changes in group}) > 1
        ]
        for words, group in alike.items()
    }
    return [
        ", ".join([words, *(_setting(name, changes.get(name), units) for name in differing[words])])
        for words, changes in details
    ]


def _setting(name: str, value: object, units: Mapping[str, object]) -> str:
    r, label = Reading.of({**units, name: value}, name), name.replace("_", " ")
    if value is None:
        return f"no {label}"
    dimension = FIELDS[name].kind.dimension
    if dimension and isinstance(r[name], float) and r[name] != math.inf:
        return f"{label} {r.show(r[name], dimension)}"
    return f"{label} {value}"
