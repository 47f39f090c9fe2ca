"""The flange that pries on the bolts, and whether it can exist with them."""

import math
from collections.abc import Iterator

from ..catalog.threads import Size
from ..codes.common.code import Code, Feature
from ..mechanics.clear import slot_offset
from ..model.findings import Caution
from ..model.geometry import Hole, Pattern
from ..model.joint import Joint
from ..model.names import part_names
from ..model.part import PRYING, Edges, Part, Stem, Tee
from ..working.units import LENGTH, exceeds
from .plates import read_steel
from .reading import Reading

DISTANCES = {
    "tip_distance": "the bolt's centre to the flange's free edge",
    "flange_end_distance": "the outer row to the flange's end, or none where it continues",
}
FLANGE = (
    "flange_thickness",
    "flange_steel",
    "flange_fu",
    "flange_fy",
    "stem_distance",
    "stem_thickness",
    *DISTANCES,
    "washer_diameter",
)


def read_flange(
    r: Reading, size: Size, code: Code | None, pattern: Pattern | None, hole: Hole | None
) -> Part | None:
    if not (r.has(*FLANGE) or r["stem_fillet"]):
        return None
    if r["stem_fillet"] and not r.has("stem_thickness"):
        r.fail(
            "stem_thickness",
            "The stem's fillet is given, and needs this. Give it, or remove the fillet.",
        )
    elif not r.has("stem_distance", "stem_thickness"):
        r.fail(
            "stem_distance",
            "Prying needs this. Give the stem's thickness, or the distance from the bolt to the stem.",
        )
    if r.has("stem_thickness") and not r.has("gauge"):
        r.fail(
            "gauge",
            "The stem's thickness is given, and needs this. Give two columns and their gauge.",
        )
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
    if r.bad(*FLANGE, "stem_fillet", "gauge") or not (code and pattern and hole):
        return None
    stem, worked_out = r["stem_distance"] or 0.0, stem_distance(r, code)
    if stem and worked_out is not None and exceeds(abs(stem - worked_out), 1):
        r.fail(
            "stem_distance",
            f"The gauge and the stem give {r.show(worked_out, LENGTH)}. Remove this, or correct them.",
        )
    measured = worked_out is not None and (worked_out >= stem or not stem)
    given = Stem(r["stem_thickness"], r["stem_fillet"]) if measured else None
    flange = Part(
        name=part_names(r["connection"]).flange,
        role=PRYING,
        plies=1,
        thickness=r["flange_thickness"],
        steel=read_steel(r, PRYING.prefix, r["flange_thickness"]),
        edges=Edges.around(r["flange_end_distance"], r["tip_distance"]),
        shape=Tee(max(stem, worked_out or 0), given, r["washer_diameter"]),
    )
    _check_fit(r, flange, size, pattern, hole)
    return None if r.bad(*FLANGE) else flange


def stem_distance(r: Reading, code: Code) -> float | None:
    """The Eurocode's m or AISC's b, from the gauge and the stem. None where one is not given."""
    if not (r["gauge"] and r["stem_thickness"]):
        return None
    fillet = r["stem_fillet"] if Feature.T_STUB in code.features else 0
    return float((r["gauge"] - r["stem_thickness"]) / 2 - 0.8 * fillet)


def thick_stem(r: Reading, joint: Joint) -> Iterator[Caution]:
    """A distance typed alone may be measured wrongly, and a short one flatters the flange."""
    flange, gauge = joint.flange, r["gauge"]
    if flange and gauge and not r.has("stem_thickness"):
        between = gauge - 2 * flange.tee.to_stem
        if exceeds(between, 3 * flange.thickness):
            yield Caution(
                f"The stem distance leaves {r.show(between, LENGTH)} for the stem and its fillets, "
                "which is over three times the flange's thickness. If the stem is thinner, the flange "
                "is rated too high. Give the stem's thickness instead.",
                "thick-stem",
                flange.name,
            )


def _two_columns(pattern: Pattern) -> bool:
    """A bare count of two is one row."""
    return (
        bool(pattern.grid and pattern.grid.columns == 2) if pattern.placed else pattern.bolts == 2
    )


def _check_fit(r: Reading, flange: Part, size: Size, pattern: Pattern, hole: Hole) -> None:
    across, along = (hole.width / 2 + offset for offset in slot_offset(hole))
    if flange.tee.stem and not exceeds(flange.tee.to_stem, size.diameter / 2):
        r.fail("stem_thickness", "The bolts run into the stem. Widen the gauge, or thin the stem.")
        return
    for name, distance, least, cause in (
        ("stem_distance", flange.tee.to_stem, size.diameter / 2, "The bolt runs into the stem"),
        ("tip_distance", flange.edges.edge, across, "The hole breaks the flange's edge"),
        ("flange_end_distance", flange.edges.end, along, "The hole breaks the flange's end"),
        (
            "washer_diameter",
            flange.tee.washer or math.inf,
            hole.width,
            "The washer drops into the hole",
        ),
    ):
        if not exceeds(distance, least):
            r.fail(name, f"{cause}. Give more than {r.show(least, LENGTH)}.")
    gauge = pattern.grid and pattern.grid.gauge
    if gauge and exceeds(flange.tee.to_stem, gauge / 2):
        most = r.show(gauge / 2, LENGTH)
        r.fail(
            "stem_distance",
            f"The stem lies between the columns. Give half the gauge, {most}, at most.",
        )
    room = 2 * min(flange.tee.to_stem, flange.edges.edge)
    if flange.tee.washer and exceeds(flange.tee.washer, room):
        cause = "The washer runs into the stem or past the flange's edge"
        r.fail("washer_diameter", f"{cause}. Give {r.show(room, LENGTH)} at most.")
