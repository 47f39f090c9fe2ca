"""The greatest stresses in a bolted joint, as a textbook works them out."""

import math

from ...mechanics import sections
from ...model.findings import Value
from ...model.geometry import Grid, X
from ...model.joint import Joint
from ...model.part import Part
from ...working.formula import Working
from ...working.units import STRESS
from ..common import bolts
from ..common.case import Case, Findings
from ..common.plates.resistances import damage_allowance
from .book import BOOK


def stresses(case: Case) -> Findings:
    joint, w = case.joint, Working(BOOK)
    if not case.shown:
        return
    if joint.load.pulls:
        area = (bolts.stress_area if joint.bolt.thread.pitch else bolts.shank_area)(w, joint.bolt)
        yield Value(
            "tensile_stress", "Actual tensile stress", case.forces.greatest_tension / area, STRESS
        )
    if not (joint.plates and joint.load.demand):
        return
    force = max(math.hypot(*bolt.shear) for bolt in case.forces.bolts)
    thinner = min(plate.plies * plate.thickness for plate in joint.plates)
    yield Value("bearing_stress", "Actual bearing stress", force / (joint.d * thinner), STRESS)
    if net := [stress for plate in joint.plates if (stress := _net_stress(joint, plate))]:
        yield Value("net_stress", "Actual stress on the net section", max(net), STRESS)


def _net_stress(joint: Joint, plate: Part) -> float | None:
    """N/An + M/Wnet. None where the plate has no section, or nothing is left of it."""
    from ...mechanics import chains

    pattern, w = joint.pattern, Working(chains.BOOK)
    if not (plate.held_at and pattern.placed):
        return None
    if not pattern.as_given:
        return _off_grid(joint, plate)
    grid = pattern.grid or pattern.as_given._replace(stagger=0)
    along, across = sections.runs(grid, joint.hole, plate, plate.held_at)
    if not (across.ends or plate.edges.sides_given):
        return None
    t, width = (
        plate.plies * plate.thickness,
        sections.width(w, along, across, whitmore=not across.ends),
    )
    hole = across.hole + _allowance(joint)
    area = chains.NET(t=t, w=width, D=chains.across_grid(w, across, hole).lost)
    modulus = (
        sections.modulus(w, across, t, width, hole, plastic=False) if across.ends else math.inf
    )
    pull, _, moment = sections.actions(joint, along)
    return pull / area + moment / modulus if area and modulus else None


def _allowance(joint: Joint) -> float:
    return 0 if joint.basis.allowables else damage_allowance(joint.bolt)


def _off_grid(joint: Joint, plate: Part) -> float | None:
    """Coordinates give a section only for a plain pull along y."""
    from ...mechanics import chains

    pattern, load = joint.pattern, joint.load
    pulled = plate.held == "end" and not (load.arm or load.direction[X] or pattern.radius)
    if not (pulled and plate.edges.edge < math.inf):
        return None
    along, across = sections.runs(Grid(1, 1, None, None), joint.hole, plate, "end")
    hole, slot = across.hole + _allowance(joint), along.hole - joint.hole.width
    lost = chains.worst_chain(Working(chains.BOOK), pattern.points, hole, slot).lost
    width = pattern.extent((1, 0)) + 2 * across.distance
    area = chains.NET(t=plate.plies * plate.thickness, w=width, D=lost)
    return load.shear / area if area else None
