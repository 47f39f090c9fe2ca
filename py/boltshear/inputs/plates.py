"""Plates and their holes, and whether they can exist together."""

import math

from ..catalog.holes import HOLES, LONG_SLOT
from ..catalog.steels import SAME_FU_WHEN_THICKER, STEELS, steel_strengths
from ..catalog.threads import Size
from ..codes.common.code import Code
from ..mechanics.clear import least_gap, slot_offset
from ..model.basis import Packing
from ..model.geometry import Hole, Pattern
from ..model.load import Load
from ..model.names import part_names
from ..model.part import LOADED, SUPPORTING, Edges, Flat, Part, Role, Steel
from ..working.units import LENGTH, STRESS, exceeds
from .basis import takes_stresses
from .reading import Reading

NO_STEEL = Steel(0, None, "", "", None)  # where allowable stresses stand in its place


def read_steel(r: Reading, prefix: str, thickness: float) -> Steel:
    """The steel's listed strengths at this thickness, or the user's own."""
    steel, fu, fy = (prefix + part for part in ("steel", "fu", "fy"))
    listed_fy, listed_fu = steel_strengths(r[steel], thickness) or (None, None)
    if listed_fu is None and r[steel] in SAME_FU_WHEN_THICKER:
        thickest, _, listed_fu = STEELS[r[steel]][-1]
        if not r.has(fy):
            r.fail(fy, f"{r[steel]} lists Fy only up to {r.show(thickest, LENGTH)} thick. Give Fy.")
    ultimate = r[fu] or listed_fu
    if ultimate is None and r[steel] in STEELS:
        most = r.show(STEELS[r[steel]][-1][0], LENGTH)
        r.fail(fu, f"{r[steel]} is listed only up to {most} thick. Give Fu.")
    if r[fy] and ultimate and exceeds(r[fy], ultimate):
        r.fail(fy, f"This is above the plate's Fu, {r.show(ultimate, STRESS)}. Lower it.")
    return Steel(
        fu=ultimate or 0.0,
        fy=r[fy] or (listed_fy and min(listed_fy, ultimate or listed_fy)),
        fu_source="your own value" if r[fu] else r[steel],
        fy_source="your own value" if r[fy] else r[steel],
        listed_fu=listed_fu,
    )


def read_whole_steel(r: Reading, prefix: str, name: str, thickness: float | None) -> Steel | None:
    """For a part whose rules need both of its strengths."""
    fields = steel, fu, fy = [prefix + part for part in ("steel", "fu", "fy")]
    if r.bad(*fields):
        return None
    for field, label in ((fu, "Fu"), (fy, "Fy")) if r[steel] in (None, "custom") else ():
        if not r.has(field):
            r.fail(field, f"The {name} needs its {label}. Choose a steel, or give it.")
    found = read_steel(r, prefix, thickness or 0)
    if found.fu and not found.fy:
        r.fail(fy, f"The {name} needs its Fy. Give it, or a steel that lists it.")
    return None if r.bad(*fields) else found


def read_plates(r: Reading) -> tuple[Part, ...]:
    names = part_names(r["connection"])
    found = read_plate(r, names.supporting, SUPPORTING), read_plate(r, names.loaded, LOADED)
    return tuple(filter(None, found))


def read_plate(r: Reading, name: str, role: Role) -> Part | None:
    _, prefix, end, edge = role
    thickness, steel, fu, fy = (prefix + part for part in ("thickness", "steel", "fu", "fy"))
    if not r.has(thickness, steel, fu, fy, end, edge, f"{prefix}held"):
        return None
    if not r.has(thickness):
        r.fail(thickness, f"The {name} has no thickness. Give it, or clear the plate.")
    if not (r.has(fu) or r.bad(steel) or takes_stresses(r)) and r[steel] in (None, "custom"):
        r.fail(fu, f"The {name} has no strength. Choose a steel, or give Fu.")
    if not r.has(end):
        r.fail(end, "Tearout needs this. Give it, or write none where the plate continues.")
    if r.bad(thickness, steel, fu, fy, end, edge):
        return None
    found = NO_STEEL if takes_stresses(r) else read_steel(r, prefix, r[thickness])
    if not (found.fu or found is NO_STEEL):
        return None
    supporting = math.ceil(r["planes"] / 2)
    plies = supporting if role is SUPPORTING else r["planes"] + 1 - supporting
    edges, shape = Edges.around(r[end], r[edge]), Flat(r[f"{prefix}held"])
    return Part(name, role, plies, r[thickness], found, edges, shape)


def read_hole(r: Reading, size: Size, code: Code, load: Load | None) -> Hole | None:
    if r.bad("hole", "hole_diameter"):
        return None
    kind, d, added = r["hole"], size.diameter, code.clearances(size)
    width = d + (added.oversize if kind == "oversize" else added.standard)
    if (own := r["hole_diameter"]) is not None:
        most = max(width, d + added.largest_standard)
        if exceeds(d, own):
            r.fail("hole_diameter", f"The bolt does not fit. Give at least {r.show(d, LENGTH)}.")
        elif own > most + 0.01:
            r.fail(
                "hole_diameter",
                f"This hole type ({HOLES[kind].lower()}) allows {r.show(most, LENGTH)} at most for "
                f"{size.name}. Lower it, or change the type.",
            )
        width = own
    length = width
    if "slot" in kind:
        length = max(width, d + added.short_slot if kind.startswith("short") else LONG_SLOT * d)
        if load and load.pure_moment:
            r.fail(
                "hole", "Slots lie along or across the shear, and there is none. Use round holes."
            )
    if r.bad("hole", "hole_diameter") or (load is None and "slot" in kind):
        return None
    ux, uy = load.direction if load else (0.0, -1.0)
    return Hole(kind, width, length, (-uy, ux) if kind.endswith("across") else (ux, uy))


def check_fit(r: Reading, pattern: Pattern | None, hole: Hole, plates: tuple[Part, ...]) -> None:
    """Holes may not break an edge or each other."""
    offset_x, offset_y = slot_offset(hole)
    for plate in plates:
        for name, field, distance, offset in (
            ("end", plate.role.end_field, plate.edges.end, offset_y),
            ("edge", plate.role.edge_field, plate.edges.edge, offset_x),
        ):
            if name == "edge" and plate.rolled and plate.rolled.kind == "tee":
                continue  # it follows from the gauge, which is checked with the member
            if not exceeds(distance, reach := hole.width / 2 + offset):
                r.fail(
                    field,
                    f"The hole breaks the plate's {name}. Give more than {r.show(reach, LENGTH)}, "
                    "from the hole's centre.",
                )
    gap = least_gap(pattern, hole) if pattern else None
    if pattern is None or gap is None or gap > 1e-6:
        return
    names = ["circle_diameter" if r.has("circle_diameter") else "coordinates"]
    if pattern.grid:
        spacings = (
            ("pitch", pattern.grid.pitch, offset_y),
            ("gauge", pattern.grid.gauge, offset_x),
        )
        names = [n for n, s, offset in spacings if s and s <= hole.width + 2 * offset + 1e-6]
        names = names or ["gauge"]  # staggered slots that meet on the diagonal
    size = r.show(hole.length, LENGTH)
    for name in names:
        r.fail(
            name, f"The holes ({size}) run into each other. Space them wider, or use smaller bolts."
        )


def read_packing(r: Reading, plates: tuple[Part, ...]) -> Packing:
    stack: float = sum(plate.plies * plate.thickness for plate in plates) + r["filler"]
    if r["grip"] is not None and r["grip"] < stack - 0.01:
        r.fail(
            "grip", f"The plies and filler add up to {r.show(stack, LENGTH)}. Give at least that."
        )
    if r["filler"] and r["filler_count"] == 0:
        r.fail("filler_count", "A filler thickness is given. Count at least one.")
    return Packing(r["filler"], r["filler_count"], r["grip"] or stack)
