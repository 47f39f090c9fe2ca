"""Every combination of the values that the user asks a search to try."""

import math
from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from itertools import islice, product

from ...errors import InputError, quote
from ...inputs.fields import BEAM_FIELDS, FIELDS, OVERRIDES, SIZES_OF, UNIT_FIELDS, field_name
from ...inputs.reading import Reading, unknown_field
from ...model.names import part_names
from .candidates import Layout

MOST_COMBINATIONS = 100_000
Options = Mapping[str, Sequence[object]]


def read_options(vary: object, keep: Collection[str]) -> Options:
    """Each field's values. `keep` are the fields that must not change."""
    if not isinstance(vary, Mapping) or not vary:
        raise _refusal("Give the fields that may change, each with its values.")
    options = {field_name(str(name)): _listed(values) for name, values in vary.items()}
    if len(options) < len(vary):
        raise _refusal("A field is given twice. Put all its values in one list.")
    if math.prod(map(len, options.values())) > MOST_COMBINATIONS:
        raise _too_many()
    for name, values in options.items():
        if name not in FIELDS:
            raise _refusal(f"{quote(name)}: {unknown_field(name)}")
        if name in UNIT_FIELDS:
            raise _refusal(f"{quote(name)}: Units change no joint. Remove this.")
        if name in keep:
            cause = "is also kept, or is a column of the table"
            raise _refusal(f"{quote(name)} {cause}. Choose one of the two.")
        if not values:
            raise _refusal(f"{quote(name)} has no value to try. Give one.")
        # A stray comma would otherwise remove a plate, and that joint would rank as the lightest.
        if any(isinstance(value, str) and not value.strip() for value in values):
            raise _refusal(f"{quote(name)} has an empty value. Remove it, or fill it in.")
    return options


def combinations(options: Options, joint: Reading, keep: Collection[str]) -> list[Layout]:
    """With the last field changing fastest."""
    for name, values in options.items():
        errors = (Reading.of({**joint.given, name: value}, name).errors for value in values)
        if (first := next(errors)) and all(errors):  # one bad value among others is passed over
            raise InputError(first)
        _refuse_overridden(name, options, joint)
    plates = _separate_plates(options, joint, keep)
    layouts = []
    for places in product(*(range(len(values)) for values in options.values())):
        at = dict(zip(options, places, strict=True))
        changes = {name: options[name][place] for name, place in at.items()}
        marks: dict[str | None, Hashable] = {}
        if plates:
            rest = tuple(place for name, place in at.items() if name not in plates)
            marks[None] = rest
            marks |= {part: (rest, name, at[name]) for name, part in plates.items()}
        layouts.append(Layout(changes, None, marks))
    return layouts


def _separate_plates(options: Options, joint: Reading, keep: Collection[str]) -> dict[str, str]:
    """The thicknesses that vary and play no part in each other's sections, with their parts' names.

    At a beam's end or on a pin, one part's thickness can move the load on another.
    """
    tied = (*BEAM_FIELDS, "fastener")
    if joint.has(*tied) or not {*options, *keep}.isdisjoint((*tied, "connection")):
        return {}
    names = part_names(joint["connection"])
    plates = {"plate_thickness": names.supporting, "plate2_thickness": names.loaded}
    if any(value is None for name in plates for value in options.get(name, ())):
        return {}
    return {name: part for name, part in plates.items() if name in options}


def _refuse_overridden(name: str, options: Options, joint: Reading) -> None:
    """With Fu typed as 800, grade 4.6 would be offered as though it were that strong."""
    choices = [name]
    if name == "bolt" and any(Reading({name: value}).has("grade") for value in options[name]):
        choices.append("grade")
    for choice in choices:
        for typed in (*OVERRIDES.get(choice, ()), *SIZES_OF.get(choice, ())):
            if typed in joint.given and typed not in options:
                cause = f"The joint's own {typed} would override each {choice} that is tried."
                raise _refusal(f"{cause} Remove {typed}, or do not vary {name}.")


def _listed(values: object) -> Sequence[object]:
    if isinstance(values, str) or not isinstance(values, Iterable):
        values = [values]
    if isinstance(values, range) and values[MOST_COMBINATIONS:]:
        raise _too_many()
    listed = islice(values, MOST_COMBINATIONS + 1)
    return [value.tolist() if hasattr(value, "tolist") else value for value in listed]  # numpy's


def _too_many() -> InputError:
    cause = f"These make over {MOST_COMBINATIONS:,} combinations."
    return _refusal(f"{cause} Vary fewer fields or values.")


def _refusal(message: str) -> InputError:
    return InputError({"vary": message})
