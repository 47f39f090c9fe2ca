"""The member and its gusset as parts of the joint, and what their rules do not cover."""

import math
from collections.abc import Iterator

from ...mechanics.clear import slot_offset
from ...model.findings import Caution
from ...model.geometry import Grid, Hole, Pattern, X
from ...model.names import part_names
from ...model.part import LOADED, SUPPORTING, Edges, Flat, Part, Role, Rolled, Strut
from ...working.units import AREA, LENGTH, exceeds
from ..fields import MEMBER_FIELDS
from ..plates import read_plate, read_steel
from ..reading import Reading
from .section import differs, read_section, rectangles

EDGE, END = LOADED.edge_field, LOADED.end_field
LOW_OFFSET = 0.8  # of the rectangles'; no listed section's is less


def read_parts(r: Reading, pattern: Pattern | None) -> tuple[Part, ...]:
    """The two plates, where the loaded one is a rolled member or the supporting one may be pushed."""
    names, has_member = part_names(r["connection"]), r.has(*MEMBER_FIELDS)
    loaded = (
        _member(r, names.loaded, pattern) if has_member else read_plate(r, names.loaded, LOADED)
    )
    gusset, strut = read_plate(r, names.supporting, SUPPORTING), None
    if r.has("buckling_length"):
        strut = _strut(r, names.supporting, gusset, pattern)
    _hold_at_end(r, SUPPORTING, "A member's gusset" if has_member else "A plate that may be pushed")
    gusset = gusset and gusset._replace(shape=Flat("end", has_member, strut))
    return tuple(filter(None, (gusset, loaded)))


def _hold_at_end(r: Reading, role: Role, what: str) -> None:
    if r[name := f"{role.prefix}held"] not in (None, "end"):
        r.fail(name, f"{what} is covered only where it continues along the load. Choose end.")


def _grid(r: Reading, pattern: Pattern | None, what: str) -> Grid | None:
    if pattern and not (pattern.grid and pattern.placed):
        name = next(filter(r.has, ("coordinates", "circle_diameter")), "rows")
        r.fail(name, f"{what} needs its bolts on a grid. Give rows and columns, with any stagger.")
    return pattern.grid if pattern and pattern.placed else None


def _strut(r: Reading, name: str, plate: Part | None, pattern: Pattern | None) -> Strut | None:
    if (grid := _grid(r, pattern, "Buckling")) and grid.rows == 1:
        r.fail("rows", "With one row there is no Whitmore width to buckle. Give two rows or more.")
    if not r.has("plate_thickness"):
        r.fail("plate_thickness", f"Buckling needs the {name}'s thickness. Give it.")
    if plate and not plate.steel.fy:
        r.fail("plate_fy", f"Buckling needs the {name}'s Fy. Give it, or a steel that lists it.")
    if plate and not plate.edges.sides_given:
        r.fail("edge_distance", "Buckling needs this. Give it, or write none for a wide gusset.")
    if r.bad("buckling_length", "buckling_factor"):
        return None
    return Strut(r["buckling_length"], r["buckling_factor"])


def _set_planes(r: Reading) -> None:
    """A pair has the gusset between its pieces."""
    named = r["member"]
    if named and named.pair and not r.has("planes"):
        r.values["planes"], r.implied["planes"] = 2, "2"
    if r["planes"] > 2:
        r.fail("planes", "A member has one shear plane, or two as a pair. Give 1 or 2.")
    elif named and named.pair and r["planes"] == 1:
        r.fail("planes", f"{named} is a pair, with two shear planes. Give 2, or name one piece.")
    elif named and not named.pair and r["planes"] == 2:
        pair = named._replace(pair=True)
        r.fail("planes", f"{named} is one piece, with one shear plane. Give 1, or write {pair}.")


def _edge(r: Reading, shape: Rolled, grid: Grid) -> float | None:
    """An angle's is typed. On a web or a flange the pattern is centred."""
    typed, kind = r[EDGE], shape.kind
    if kind == "angle":
        if typed in (None, math.inf):
            r.fail(EDGE, "An angle needs the distance from the nearest column to its toe. Give it.")
        return None if r.bad(EDGE) else float(typed)
    if grid.stagger:
        r.fail("stagger", f"Staggered holes in a {kind} are not covered. Remove this.")
    if kind == "tee" and grid.columns != 2:
        r.fail("columns", "A tee's flange has one column on each side of the stem. Give 2.")
        return None
    edge = (shape.bolted - (grid.columns - 1) * (grid.gauge or 0)) / 2
    if edge <= 0:
        width = r.show(shape.bolted, LENGTH)
        r.fail("gauge", f"The bolts lie outside the {kind}, which is {width} wide. Narrow this.")
        return None
    if typed not in (None, math.inf) and differs(typed, edge):
        r.fail(
            EDGE,
            f"The bolts are centred on the {kind}, so this is {r.show(edge, LENGTH)}. Remove it.",
        )
    return edge


def _member(r: Reading, name: str, pattern: Pattern | None) -> Part | None:
    _set_planes(r)
    _hold_at_end(r, LOADED, "A member")
    section, grid = read_section(r), _grid(r, pattern, "A member")
    if r[END] in (None, math.inf):
        r.fail(
            END, f"The {name} ends at the joint. Give the distance from the last row to its end."
        )
    if (
        not r.has("plate2_fu")
        and r["plate2_steel"] in (None, "custom")
        and not r.bad("plate2_steel")
    ):
        r.fail("plate2_fu", f"The {name} has no strength. Choose a steel, or give Fu.")
    if not (section and grid):
        return None
    (shape, t), edge = section, _edge(r, section[0], grid)
    if edge is None or r.bad(END, "planes", "plate2_steel", "plate2_fu", "plate2_fy"):
        return None
    steel = read_steel(r, LOADED.prefix, max(t, shape.outstand_thickness))
    if steel.fu and not steel.fy:
        r.fail(
            "plate2_fy", f"The {name}'s section needs its Fy. Give it, or a steel that lists it."
        )
    if not (steel.fu and steel.fy):
        return None
    edges = Edges.around(r[END], math.inf if shape.kind == "channel" else edge)
    return Part(name, LOADED, r["planes"], t, steel, edges, shape._replace(edge=edge))


def check_holes(r: Reading, part: Part, grid: Grid, hole: Hole) -> None:
    """A hole may not touch the element that is not bolted, nor break a flange's toe."""
    shape, reach = part.rolled, hole.width / 2 + slot_offset(hole)[X]
    assert shape
    span, t2 = (grid.columns - 1) * (grid.gauge or 0), shape.outstand_thickness
    if shape.kind == "angle":
        most = shape.bolted - span - t2 - reach
        if not exceeds(most, shape.edge):
            mend = f"Give under {r.show(most, LENGTH)}" if most > reach else "Narrow the pattern"
            r.fail(EDGE, f"A hole runs into the angle's other leg. {mend}, or use a larger angle.")
    elif shape.kind == "channel":
        if not exceeds(shape.edge - t2, reach):
            name = "gauge" if span else "bolt"
            r.fail(
                name, "A hole runs into the channel's flange. Reduce this, or use a deeper channel."
            )
    elif not exceeds(span, least := t2 + 2 * reach):
        r.fail(
            "gauge", f"The holes run into the tee's stem. Give more than {r.show(least, LENGTH)}."
        )
    elif not exceeds(shape.edge, reach):
        most = shape.bolted - 2 * reach
        r.fail("gauge", f"The holes break the flange's toes. Give under {r.show(most, LENGTH)}.")


def refuse_load_along_rows(r: Reading) -> None:
    what = "A member" if r.has(*MEMBER_FIELDS) else "Buckling"
    name = "shear_x" if r["shear_x"] else "angle"
    r.fail(
        name, f"{what} is covered only under a load along the columns. Give none along the rows."
    )


def remarks(r: Reading, part: Part) -> Iterator[Caution]:
    """How the member was understood, where that could surprise."""
    shape, named = part.rolled, r["member"]
    assert shape
    if named and named.section.area is None:
        f, w, t = (r.show(size, LENGTH) for size in (shape.bolted, shape.outstand, part.thickness))
        yield Caution(
            f"{shape.name} is not in the catalogue. It is read as legs of {f} and {w}, {t} thick, with "
            f"an area of {AREA.rounded(shape.area, r.units)}.",
            "unlisted-section",
            part.name,
        )
    if named and named.section.series == "PFC" and r["code"] != "as4100":
        text = f"{shape.name} is read as the Australian channel. A British PFC has other sizes."
        yield Caution(text, "australian-section", part.name)
    sizes = shape.bolted, shape.outstand, part.thickness, shape.outstand_thickness
    offset = rectangles(shape.kind, *sizes)[1]
    if r["member_offset"] and shape.offset < LOW_OFFSET * offset:
        yield Caution(
            f"The sizes put the centroid about {LENGTH.rounded(offset, r.units, 3)} from the bolted face. "
            "Your smaller offset lessens the shear lag: check that it is measured from that face.",
            "low-offset",
            part.name,
        )
