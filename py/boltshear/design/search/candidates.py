"""The joints that a search tries, and the order in which it prefers them."""

import math
from collections.abc import Hashable, Iterable, Mapping, Sequence
from itertools import islice, product
from typing import Any, NamedTuple

from ...catalog.grades import grade_named
from ...errors import InputError, quote
from ...inputs.fields import FIELDS, UNIT_FIELDS, field_name
from ...inputs.reading import Reading, unknown_field

MOST_COMBINATIONS = 100_000
THICKNESSES = ("plate_thickness", "plate2_thickness", "flange_thickness", "support_thickness")
RANKED = (
    "bolts",
    "rows",
    "columns",
    "coordinates",
    "bolt",
    "diameter",
    "grade",
    *THICKNESSES,
    "weld",
)
Changes = Mapping[str, object]  # None removes a field


class Candidate(NamedTuple):
    changes: Changes
    # Where the usual details are tried: what it shares with the others that differ only in their
    # thicknesses and weld, and each part's thickness.
    layout: Hashable = None
    parts: Mapping[str, Hashable] = {}


def combinations(vary: Mapping[str, object], joint: Reading) -> list[Candidate]:
    """Every one, with the last field changing fastest."""
    if not isinstance(vary, Mapping) or not vary:
        raise InputError({"vary": "Give the fields that may change, each with its values."})
    options = {field_name(str(name)): _listed(values) for name, values in vary.items()}
    if math.prod(map(len, options.values())) > MOST_COMBINATIONS:
        raise _too_many()
    for name, values in options.items():
        if name not in FIELDS or name in UNIT_FIELDS:
            cause = (
                unknown_field(name) if name not in FIELDS else "Units change no joint. Remove this."
            )
            raise InputError({"vary": f"{quote(name)}: {cause}"})
        tried = (Reading.of({**joint.given, name: value}, name).errors for value in values)
        if all(tried):  # one value that cannot be read is only passed over
            first = Reading.of({**joint.given, name: values[0]}, name).errors if values else {}
            raise InputError(first or {name: "It has no value to try. Give one."})
    return [Candidate(dict(zip(options, each, strict=True))) for each in product(*options.values())]


def _too_many() -> InputError:
    return InputError(
        {
            "vary": f"These make over {MOST_COMBINATIONS:,} combinations. Vary fewer fields or values."
        }
    )


def _listed(values: object) -> Sequence[object]:
    if isinstance(values, str) or not isinstance(values, Iterable):
        return [values]
    if isinstance(values, range) and values[MOST_COMBINATIONS:]:
        raise _too_many()
    return list(islice(values, MOST_COMBINATIONS + 1))


def best_first(candidates: Iterable[Candidate], joint: Reading) -> list[Candidate]:
    """The fewest bolts, the smallest bolt, the lowest grade, the thinnest plates, the smallest weld.

    Candidates that are alike in all these keep the order in which they were given.
    """
    read: dict[tuple[str, str], Mapping[str, Any]] = {}

    def values(name: str, given: object) -> Mapping[str, Any]:
        """With what a designation implies. Each value is read once."""
        if (key := (name, repr(given))) not in read:
            read[key] = {name: None} | Reading.of({**joint.given, name: given}, name).values
        return read[key]

    def rank(candidate: Candidate) -> tuple[float, ...]:
        own = dict(joint.values)
        for name in filter(candidate.changes.__contains__, RANKED):
            if name == "diameter" and candidate.changes[name]:
                own["bolt"] = None
            own |= values(name, candidate.changes[name])
        get = own.get
        grid = (get("rows") or get("columns")) and (get("rows") or 1) * (get("columns") or 1)
        size, grade = (
            own["bolt"].size if get("bolt") else get("diameter"),
            grade_named(get("grade")),
        )
        band = grade.band(size) if size and grade.bands else None
        return (
            grid or len(get("coordinates") or ()) or get("bolts") or 1,
            size.diameter if size else 0,
            *((band.fu, band.fy) if band else (0, 0)),
            round(sum(get(name) or 0 for name in THICKNESSES), 6),
            get("weld") or 0,
        )

    return sorted(candidates, key=rank)
