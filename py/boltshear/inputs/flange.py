"""The flange that pries on the bolts, and whether it can exist with them."""

import math

from ..catalog.threads import Size
from ..mechanics.clear import slot_offset
from ..model.geometry import Flange, Hole, Pattern
from ..working.units import LENGTH, exceeds
from .plates import read_steel
from .reading import Reading

DISTANCES = {
    "stem_distance": "the bolt's centre to the stem",
    "tip_distance": "the bolt's centre to the flange's free edge",
    "flange_end_distance": "the outer row to the flange's end, or none where it continues",
}
FLANGE = (
    "flange_thickness",
    "flange_steel",
    "flange_fu",
    "flange_fy",
    *DISTANCES,
    "washer_diameter",
)


def read_flange(
    r: Reading, size: Size, pattern: Pattern | None, hole: Hole | None
) -> Flange | None:
    if not r.has(*FLANGE):
        return None
    if not r.has("flange_thickness"):
        r.fail("flange_thickness", "The flange has no thickness. Give it, or clear the flange.")
    for name, between in DISTANCES.items():
        if not r.has(name):
            r.fail(name, f"Prying needs this. Give the distance from {between}.")
    if pattern and not _two_columns(pattern):
        message = (
            "Prying is checked for a tee or a pair of angles, with one column of bolts on each side of "
            "the stem. Give a grid of two columns, or clear the flange."
        )
        for name in ("flange_thickness", *filter(r.has, ("columns",))):
            r.fail(name, message)
    if r.bad(*FLANGE) or pattern is None or hole is None:
        return None
    flange = Flange(
        r["flange_thickness"],
        *read_steel(r, "flange_", r["flange_thickness"]),
        stem=r["stem_distance"],
        tip=r["tip_distance"],
        end=r["flange_end_distance"],
        washer=r["washer_diameter"],
    )
    _check_fit(r, flange, size, pattern, hole)
    return None if r.bad(*FLANGE) else flange


def _two_columns(pattern: Pattern) -> bool:
    """A bare count of two is one row."""
    return (
        bool(pattern.grid and pattern.grid.columns == 2) if pattern.placed else pattern.bolts == 2
    )


def _check_fit(r: Reading, flange: Flange, size: Size, pattern: Pattern, hole: Hole) -> None:
    across, along = (hole.width / 2 + offset for offset in slot_offset(hole))
    for name, distance, least, cause in (
        ("stem_distance", flange.stem, size.diameter / 2, "The bolt runs into the stem"),
        ("tip_distance", flange.tip, across, "The hole breaks the flange's edge"),
        ("flange_end_distance", flange.end, along, "The hole breaks the flange's end"),
        (
            "washer_diameter",
            flange.washer or math.inf,
            hole.width,
            "The washer drops into the hole",
        ),
    ):
        if not exceeds(distance, least):
            r.fail(name, f"{cause}. Give more than {r.show(least, LENGTH)}.")
    gauge = pattern.grid and pattern.grid.gauge
    if gauge and exceeds(flange.stem, gauge / 2):
        most = r.show(gauge / 2, LENGTH)
        r.fail(
            "stem_distance",
            f"The stem lies between the columns. Give half the gauge, {most}, at most.",
        )
    room = 2 * min(flange.stem, flange.tip)
    if flange.washer and exceeds(flange.washer, room):
        cause = "The washer runs into the stem or past the flange's edge"
        r.fail("washer_diameter", f"{cause}. Give {r.show(room, LENGTH)} at most.")
