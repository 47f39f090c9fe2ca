"""The beam, its tab or angles, and the support, from their fields."""

import math
from collections.abc import Iterator

from ...model.beam_end import Angles, Beam, BeamEnd, Weld
from ...model.findings import Caution
from ...model.geometry import Grid, Pattern
from ...model.names import ANGLE, SUPPORT, TAB, WEB
from ...model.part import LOADED, SUPPORTING, Edges, Flat, Part
from ...working.units import LENGTH, exceeds
from ..fields import BEAM_FIELDS, DEFAULTS, MEMBER_FIELDS, full_label
from ..plates import read_whole_steel
from ..reading import Reading

SIZES = {  # each field, and what it is of a listed section
    "beam_depth": "depth",
    "beam_flange_width": "width",
    "beam_flange_thickness": "flange",
    "plate2_thickness": "web",
    "beam_root_radius": "root_radius",
}
NEEDED = (
    "support_distance",
    "plate_thickness",
    "end_distance",
    "edge_distance",
    "plate2_edge_distance",
)
COPES = ("cope_depth", "bottom_cope_depth")
NOT_WITH_A_BEAM = (
    *MEMBER_FIELDS, "stagger", "buckling_length", "flange_thickness", "bracket_length", "eccentricity_y",
    "standoff",
)  # fmt: skip
SIDE = Flat("side")


def read_beam_end(r: Reading, pattern: Pattern | None) -> BeamEnd | None:
    if not r.has("beam", "beam_depth"):
        given = next(filter(r.has, BEAM_FIELDS))
        r.fail("beam", f"{full_label(given)} needs a beam. Give its name, or its sizes.")
        return None
    _refuse_what_is_not_covered(r)
    _pair_up(r)
    for name in NEEDED:
        if r[name] in (None, math.inf):
            r.fail(name, "A beam's end needs this length. Give it.")
    sizes, grid = _sizes(r), _grid(r, pattern)
    has_angles = r.has("support_gauge", "cleat_edge_distance")
    _set_planes(r, has_angles)
    name, thickest = (
        ANGLE if has_angles else TAB,
        max(sizes["plate2_thickness"], sizes["beam_flange_thickness"]),
    )
    plate_steel, web_steel = (
        read_whole_steel(r, "plate_", name, r["plate_thickness"]),
        read_whole_steel(r, "plate2_", WEB, thickest),
    )
    support = _support(r)
    if not (grid and plate_steel and web_steel) or r.bad(*BEAM_FIELDS, *NEEDED, *SIZES):
        return None

    beam = Beam(
        name=r["beam"].name if r["beam"] else "",
        depth=sizes["beam_depth"],
        flange_width=sizes["beam_flange_width"],
        flange_thickness=sizes["beam_flange_thickness"],
        root_radius=sizes["beam_root_radius"],
        top_distance=r["top_distance"],
        top_cope=r["cope_depth"],
        bottom_cope=r["bottom_cope_depth"],
        cope_length=r["cope_length"] or 0,
    )
    edges = Edges(math.inf, r["edge_distance"], r["end_distance"], r["end_distance"])
    plate = Part(name, SUPPORTING, 1 + has_angles, r["plate_thickness"], plate_steel, edges, SIDE)
    web = Part(
        WEB, LOADED, 1, sizes["plate2_thickness"], web_steel, _web_edges(r, beam, grid), SIDE
    )
    angles = Angles(r["support_gauge"], r["cleat_edge_distance"]) if has_angles else None
    weld = Weld(r["weld"], r["weld_strength"]) if r["weld"] else None
    return BeamEnd(
        beam, plate, web, grid, r["support_distance"], angles, weld, support, r["support_width"]
    )


def _refuse_what_is_not_covered(r: Reading) -> None:
    for name in NOT_WITH_A_BEAM:
        if r[name] != DEFAULTS.get(name):
            r.fail(name, "The rules for a beam's end do not cover this. Remove it, or the beam.")
    for name in ("plate_held", "plate2_held"):
        if r[name] not in (None, "side"):
            r.fail(name, "At a beam's end both parts continue to the side. Remove this.")
    if r["plate2_end_distance"] not in (None, math.inf):
        r.fail("plate2_end_distance", "The beam's copes give this. Remove it, and give any cope.")
    for name in ("weld", "support_width") if r.has("support_gauge") else ():
        if r.has(name):
            r.fail(name, "This is for a tab, and these are bolted angles. Remove it.")


def _pair_up(r: Reading) -> None:
    """The fields that need each other."""
    coped = any(r[name] for name in COPES)
    for wanted, needed, by in (
        (coped, "cope_length", "A cope"),
        (coped, "top_distance", "A cope"),
        (r["cope_length"] and not r.has("bottom_cope_depth"), "cope_depth", "A cope's length"),
        (r.has("support_gauge"), "cleat_edge_distance", "A pair of angles"),
        (r.has("cleat_edge_distance"), "support_gauge", "A pair of angles"),
        (
            r.has("support_steel", "support_fu", "support_fy", "support_width"),
            "support_thickness",
            "The support",
        ),
    ):
        if wanted and not r.has(needed):
            r.fail(needed, f"{by} needs this. Give it.")
    if coped and r["cope_length"] == 0:
        r.fail("cope_length", "A cope needs a length. Give it, or remove the cope's depth.")


def _sizes(r: Reading) -> dict[str, float]:
    """A size that is typed overrides the name's."""
    sizes = {}
    for name, own in SIZES.items():
        sizes[name] = r[name] if r[name] is not None else getattr(r["beam"], own, 0.0)
        if not (sizes[name] or r.has("beam") or name == "beam_root_radius"):
            r.fail(name, "A beam with no name needs this size. Give it, or the name.")
    if r.bad("beam", *SIZES):
        return sizes
    if not exceeds(
        sizes["beam_depth"], 2 * (sizes["beam_flange_thickness"] + sizes["beam_root_radius"])
    ):
        r.fail(
            "beam_depth",
            "The flanges and their root radii fill this depth. Check the beam's sizes.",
        )
    if exceeds(sizes["plate2_thickness"], sizes["beam_flange_width"]):
        r.fail("beam_flange_width", "The flange is narrower than the web is thick. Check both.")
    return sizes


def _grid(r: Reading, pattern: Pattern | None) -> Grid | None:
    if pattern and not (pattern.grid and pattern.grid.rows > 1):
        name = next(filter(r.has, ("coordinates", "circle_diameter")), "rows")
        r.fail(name, "A beam's end needs a grid of two rows or more. Give its rows and pitch.")
        return None
    return pattern.grid if pattern else None


def _set_planes(r: Reading, has_angles: bool) -> None:
    if has_angles and r["planes"] <= 2:
        r.values["planes"] = 2
    elif r["planes"] > 1:
        what = "Two angles give two shear planes" if has_angles else "A tab gives one shear plane"
        r.fail("planes", f"{what}. Remove this.")


def _support(r: Reading) -> Part | None:
    if not r["support_thickness"]:
        return None
    steel = read_whole_steel(r, "support_", SUPPORT, r["support_thickness"])
    endless = Edges.around(math.inf, math.inf)
    return steel and Part(
        SUPPORT, SUPPORTING, 1, r["support_thickness"], steel, endless, Flat("other")
    )


def _web_edges(r: Reading, beam: Beam, grid: Grid) -> Edges:
    """It has one above or below the bolts only where that flange is coped."""
    first = beam.top_distance or 0
    below = beam.depth - first - (grid.rows - 1) * (grid.pitch or 0)
    top = first - beam.top_cope if beam.top_cope else math.inf
    bottom = below - beam.bottom_cope if beam.bottom_cope else math.inf
    return Edges(r["plate2_edge_distance"], math.inf, bottom, top)


def remarks(r: Reading) -> Iterator[Caution]:
    if r["cope_length"] and not any(r[name] for name in COPES):
        yield Caution("Cope length has no effect, as no cope has a depth.", "idle-cope_length", WEB)
    for name, own in SIZES.items() if r["beam"] else ():
        listed = getattr(r["beam"], own)
        if r[name] and exceeds(r[name], 1.02 * listed):
            yield Caution(
                f"Your {'web thickness' if own == 'web' else full_label(name).lower()}, "
                f"{r.show(r[name], LENGTH)}, is used in place of the listed {r.show(listed, LENGTH)}.",
                f"larger-{name}",
                WEB,
            )
