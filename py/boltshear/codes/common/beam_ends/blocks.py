"""The blocks that can tear out of the plate, the web and the angles' legs on the support."""

import math
from collections.abc import Iterable

from ....mechanics import sections
from ....mechanics.sections import Run
from ....model.geometry import X
from ....model.joint import Joint
from ....model.part import Part
from ....working.formula import Working
from ..checks import side_thickness
from ..plates import uses
from ..plates.block_shear import shear_length
from ..plates.resistances import Resistances
from ..plates.uses import Worked
from .book import end_of


def runs(joint: Joint, part: Part) -> tuple[Run, Run]:
    """A row, which runs to the part's free edge, and a column."""
    return sections.runs(end_of(joint).grid, joint.hole, part, "side")


def _block(
    rules: Resistances, part: Part, path: str, ahead: Run, beside: Run, why: str = ""
) -> Worked:
    under_shear = ahead.axis != X

    def areas(w: Working) -> dict[str, float]:
        t = side_thickness(w, part)
        length = shear_length(
            w, ahead, "under the shear" if under_shear else "under the axial force"
        )
        h_v, h = (
            sections.cut(w, *each, rules.allowance) for each in (("h_v", ahead), ("h", beside))
        )
        gross = "A_gv" in rules.blocks.limit.formula.names
        return {
            "U_bs": rules.blocks.factor(path, under_shear, beside.bolts),
            **sections.shear_areas(w, path, ahead, beside, t, length, h_v, gross),
            **sections.tension_areas(w, path, beside, t, h, gross=False),
        }

    return uses.resistance(rules.book, rules, rules.blocks.limit, areas, why or f"{path} path")


def under_shear(joint: Joint, rules: Resistances, part: Part, ahead: float) -> Worked | None:
    """`ahead` runs from the bolts to the edge that they push towards."""
    if ahead == math.inf:
        return None
    row, column = runs(joint, part)
    return _block(rules, part, "side", column._replace(distance=ahead), row)


def under_axial_force(joint: Joint, rules: Resistances, part: Part) -> Worked:
    """A push counts as a pull. No block runs to an edge that keeps its flange."""
    row, column = runs(joint, part)
    edges = [each for each in (part.edges.top, part.edges.bottom) if each < math.inf]
    paths: Iterable[tuple[str, float]] = [
        ("inner", math.inf),
        *(("side", each) for each in dict.fromkeys(edges)),
        *[("outer", sum(edges) / 2)] * (column.bolts == len(edges) == 2),
    ]
    return uses.least(
        [_block(rules, part, path, row, column._replace(distance=beside)) for path, beside in paths]
    )


def of_outstanding_legs(joint: Joint, rules: Resistances) -> Worked | None:
    end = end_of(joint)
    if not end.angles:
        return None
    row, column = runs(joint, end.plate)
    one_column = row._replace(bolts=1, spacing=0, distance=end.angles.edge)
    return _block(rules, end.plate, "side", column, one_column, "the legs on the support")
