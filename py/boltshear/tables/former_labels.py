"""Labels that released forms have shown. Saved tables may have them as headings."""

from collections.abc import Iterator

OF_FIELDS = {
    "In the plane": "threads",
    "Tipping method": "bending",
    "Own factor": "temperature_factor",
    "Least tension": "tension_min",
    **dict.fromkeys(("Supporting plate: held at", "First plate: held at"), "plate_held"),
    **dict.fromkeys(("Loaded plate: held at", "Opposing plate: held at"), "plate2_held"),
}
# {} is the kind of load.
_OF_TYPES = {
    "lap": {"{} pull": "shear", "Lines": "columns"},
    "shear-tab": {
        "{} reaction": "shear",
        "Lines": "columns",
        "Its distance from the bolts": "eccentricity",
        "Top and bottom distance": "end_distance",
        "Tab or fin plate: top and bottom distance": "end_distance",
        "Tab or fin plate: to the free edge": "edge_distance",
    },
    "bracket": {
        "Reach": "eccentricity",
        "Top and bottom distance": "plate2_end_distance",
        "Bracket plate: top and bottom distance": "plate2_end_distance",
    },
    "face-bracket": {"{} pull": "tension", "Standoff from the wall": "standoff"},
    "hanger": {"{} pull": "tension", "Lines": "columns"},
    "flange": {"{} pull": "tension"},
    "tapped": {
        "Greatest load": "tension",
        "Least load": "tension_min",
        "Its own Fu": "tapped_fu",
        "Its own modulus E": "tapped_modulus",
    },
}
# The titles of the supporting plate's group and of the loaded plate's.
_TITLES = {
    "lap": ("Gusset or middle plate", "Member or cover plate"),
    "shear-tab": ("Tab or fin plate", "Beam web"),
    "bracket": ("Column flange", "Bracket plate"),
}


def of_the_form(connection: str, loads: str) -> Iterator[tuple[str, str]]:
    """Each label, with its field."""
    yield from (
        (label.format(loads), name) for label, name in _OF_TYPES.get(connection, {}).items()
    )
    for title, prefix in zip(_TITLES.get(connection, ()), ("plate_", "plate2_"), strict=False):
        for word in ("thickness", "steel", "fu", "fy"):
            yield f"{title}: {word}", prefix + word
        for word in ("end", "edge"):
            yield f"{title}: {word} distance", f"{prefix.removeprefix('plate_')}{word}_distance"
        yield f"{title}: held at", f"{prefix}held"
