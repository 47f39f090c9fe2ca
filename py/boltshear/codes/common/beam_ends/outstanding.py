"""The angles' legs on the support, as a joint of their own: two columns of bolts in single shear."""

import math

from ....mechanics.forces import forces_on
from ....mechanics.patterns import grid_pattern
from ....model.geometry import Grid
from ....model.load import Load
from ....model.part import LOADED, Edges, Part
from ..case import Case
from .book import end_of


def leg(case: Case) -> Part:
    end = end_of(case.joint)
    assert end.angles
    edges = Edges.around(end.plate.edges.end, end.angles.edge)
    return end.plate._replace(role=LOADED, plies=1, edges=edges)


def on_support(
    case: Case,
    *plates: Part,
    load: Load | None = None,
    flange: Part | None = None,
    columns: int = 2,
) -> Case:
    joint, end = case.joint, end_of(case.joint)
    assert end.angles
    grid = Grid(end.grid.rows, columns, end.grid.pitch, end.angles.gauge if columns > 1 else None)
    grip = math.fsum(part.thickness for part in (end.plate, end.support) if part)
    own = joint._replace(
        bolt=joint.bolt._replace(planes=1),
        pattern=grid_pattern(grid),
        load=(load or Load())._replace(end_loaded=joint.load.end_loaded),
        plates=plates,
        packing=joint.packing._replace(grip=max(grip, joint.packing.grip)),
        flange=flange,
    )
    return Case(own, forces_on(own), case.margin, case.shown)
