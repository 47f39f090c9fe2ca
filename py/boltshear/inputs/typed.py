"""Typed values across a change of units. The joint must stay what it was."""

from collections.abc import Callable

from ..working.units import IMPERIAL, LENGTH, METRIC, Units, significant
from .coordinates import read_coordinates
from .designations import could_be_metric
from .fields import FIELDS
from .layers import entries, split_layer
from .numbers import quantity, split_number, tidy


def alike(name: str, units: Units, other: Units) -> bool:
    """Whether a field's bare text means the same in both."""
    if name == "bolt":
        return units.system == other.system
    dimension = FIELDS[name].kind.dimension if name in FIELDS else None
    return dimension is None or dimension.unit(units) == dimension.unit(other)


def pinned(name: str, value: object, units: Units) -> object:
    """The value with its unit written out, so that it means the same in any units."""
    if name == "bolt" and units.imperial and could_be_metric(value):
        return f"{value} in"
    dimension = FIELDS[name].kind.dimension if name in FIELDS else None
    if dimension is None or dimension.unit(METRIC) == dimension.unit(IMPERIAL):
        return value
    try:
        if name == "coordinates":
            return _pairs(value, units, units, "{:.12g} " + LENGTH.unit(units), "; ")
        if name == "layers":
            return each_thickness(value, lambda text: str(pinned("bolt_length", text, units)))
        has_unit = split_number(tidy(value), "point")[1]
    except ValueError:
        return value
    return value if has_unit else f"{str(value).strip()} {dimension.unit(units)}"


def unpinned(name: str, text: str, units: Units) -> str | None:
    """The bare text, where `text` is a value pinned in these units."""
    dimension = FIELDS[name].kind.dimension if name in FIELDS else None
    suffix = f" {dimension.unit(units)}" if dimension else None
    if not suffix or not (suffix in text if name == "layers" else text.endswith(suffix)):
        return None
    bare = text.replace(suffix, "")
    if pinned(name, bare, units) != text:
        return None
    return bare.replace("; ", "\n") if name == "coordinates" else bare


def converted(name: str, text: str, typed_in: Units, units: Units) -> str:
    """The text as a bare number in other units, for display. Other text is left alone."""
    dimension = FIELDS[name].kind.dimension
    if dimension is None or dimension.unit(typed_in) == dimension.unit(units):
        return text
    try:
        if name == "coordinates":
            return _pairs(text, typed_in, units, "{:.6g}", "\n")
        if name == "layers":
            return each_thickness(
                text, lambda part: converted("bolt_length", part, typed_in, units)
            )
        value = quantity(text, dimension, dimension.units[typed_in])[0]
    except ValueError:
        return text
    return significant(round(dimension.convert(value, units), 9), 6)


def each_thickness(value: object, thickness: Callable[[str], str]) -> str:
    """Each layer with its thickness rewritten. One that is still being typed keeps its unit too."""
    parts = (split_layer(entry) or entry.partition(" ")[::2] for entry in entries(value))
    return "; ".join(f"{thickness(length)} {material}".strip() for length, material in parts)


def _pairs(value: object, typed_in: Units, units: Units, number: str, between: str) -> str:
    points = read_coordinates(value, typed_in)
    return between.join(
        ", ".join(number.format(LENGTH.convert(part, units)) for part in point) for point in points
    )
