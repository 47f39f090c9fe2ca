"""Fixes to a beam's end: its rows, its plate and weld, its distances, and the beam itself."""

from collections.abc import Iterator

from ...inputs.fields import SIZES_OF
from ...inputs.reading import Reading
from ...model.result import Result
from ...working.units import LENGTH, exceeds
from ..stock import thicknesses, weld_legs
from .options import Kind, Option, rounded_up, workshop_length

MOST_ROWS, MOST_SECTIONS = 14, 12


def _more_rows(result: Result) -> Iterator[Option]:
    end = result.joint.beam_end
    for rows in range(end.grid.rows + 1, MOST_ROWS + 1) if end else ():
        yield f"Use {rows} rows", {"rows": rows, "bolts": None}


def _second_column(result: Result) -> Iterator[Option]:
    joint, end = result.joint, result.joint.beam_end
    if end and end.grid.columns == 1:
        gauge = workshop_length(joint, 2.7 * joint.hole.width)
        yield f"Add a second column at {gauge}", {"columns": 2, "gauge": gauge, "bolts": None}


def _other_thickness(result: Result) -> Iterator[Option]:
    """A thinner tab can mend one that is too stiff for its bolts. The weld follows a thicker one."""
    joint, end = result.joint, result.joint.beam_end
    if not end:
        return
    now, stock = end.plate.thickness, thicknesses(joint.units, 5, 26)
    thinner = [t for t in reversed(stock) if exceeds(now, t) and result.governing == "detailing"]
    for thickness in (*(t for t in stock if exceeds(t, now)), *thinner):
        text = joint.show(thickness, LENGTH)
        label, changes = f"Make the {end.plate.name} {text} thick", {"plate_thickness": text}
        yield label, changes
        for leg in weld_legs(joint.units) if end.weld else ():
            if end.weld and exceeds(leg, end.weld.leg) and not exceeds(leg, 1.25 * thickness):
                weld = joint.show(leg, LENGTH)
                yield f"{label}, with a weld of {weld}", changes | {"weld": weld}


def _larger_weld(result: Result) -> Iterator[Option]:
    joint, weld = result.joint, result.joint.beam_end and result.joint.beam_end.weld
    for leg in weld_legs(joint.units) if weld else ():
        if weld and exceeds(leg, weld.leg):
            yield f"Use a weld of {joint.show(leg, LENGTH)}", {"weld": joint.show(leg, LENGTH)}


def _more_room(result: Result) -> Iterator[Option]:
    """The beam's end keeps its distance from the support."""
    joint, end = result.joint, result.joint.beam_end
    for times in (1.5, 2, 2.5) if end else ():
        assert end
        least = rounded_up(joint, times * joint.d)
        now = {
            "end_distance": end.plate.edges.end,
            "edge_distance": end.plate.edges.edge,
            "plate2_edge_distance": end.web.edges.edge,
            "cleat_edge_distance": end.angles.edge if end.angles else least,
        }
        lengths = {name: least for name, length in now.items() if exceeds(least, length)}
        label = f"Make the end and edge distances at least {joint.show(least, LENGTH)}"
        if "plate2_edge_distance" in lengths:
            lengths["support_distance"] = moved = end.setback + least
            label += f", with the bolts {joint.show(moved, LENGTH)} from the support"
        if lengths:
            yield label, {name: joint.show(length, LENGTH) for name, length in lengths.items()}


def _moved_rows(result: Result) -> Iterator[Option]:
    """Down from a top cope, or clear of a flange."""
    joint, end = result.joint, result.joint.beam_end
    if not (end and end.beam.top_distance):
        return
    for step in (0.5, 1, 1.5, 2, 3, -0.5, -1, -2):
        top = rounded_up(joint, end.beam.top_distance + step * joint.d)
        if 0 < top < end.beam.depth - end.height:
            text = joint.show(top, LENGTH)
            yield f"Put the top row {text} below the top of the beam", {"top_distance": text}


def _heavier_beam(result: Result) -> Iterator[Option]:
    """The lightest of its series that is about as deep, or deeper, and has a thicker web."""
    joint, end = result.joint, result.joint.beam_end
    if not (
        end and end.beam.name and result.checks[result.governing or "shear"].part == end.web.name
    ):
        return
    from ...catalog.sections.table import listed

    series = Reading.of(joint.fields, "beam")["beam"].series
    stale = dict.fromkeys(name for name in SIZES_OF["beam"] if name in joint.fields)
    alike = (each for each in listed() if each.series == series and each.shape == "I")
    heavier = [
        each.name
        for each in alike
        if 0.97 <= each.depth / end.beam.depth <= 1.25 and exceeds(each.web, end.web.thickness)
    ]
    for name in heavier[:MOST_SECTIONS]:
        yield f"Change the beam to {name}", stale | {"beam": name}


def _thicker_support(result: Result) -> Iterator[Option]:
    joint, support = result.joint, result.joint.beam_end and result.joint.beam_end.support
    for thickness in thicknesses(joint.units, 5, 41) if result.governing == "support" else ():
        if support and exceeds(thickness, support.thickness):
            text = joint.show(thickness, LENGTH)
            yield f"Use a support {text} thick", {"support_thickness": text}


KINDS: tuple[Kind, ...] = (
    _more_rows, _second_column, _other_thickness, _larger_weld, _more_room, _moved_rows, _heavier_beam,
    _thicker_support,
)  # fmt: skip
