"""IS 800:2007 10.3.4: bearing."""

import math
from functools import partial

from ...model.basis import Heat
from ...model.fastener import Fastener
from ...model.geometry import Hole, Pattern, Y
from ...model.part import Part
from ...working.formula import Working, resistance
from ..common import bolts
from ..common.case import Case, Findings, shared_rule
from ..common.checks import side_thickness
from ..common.derating import plate_in_service
from ..common.plates.bearing import all_alike, state_borrowed_size
from .bolts import shear
from .book import BOOK, GAMMA_MB, NAME

Axes = tuple[int, ...]
K_B = BOOK.formula("k_b = min(e / (3 * d_0), p / (3 * d_0) - 0.25, f_ub / f_u, 1)", "10.3.4")
BEARING = BOOK.formula("V_dpb = k_o * 2.5 * k_b * d * t * f_u / gamma_mb", "10.3.4")


def _k_b(
    w: Working, hole: Hole, pattern: Pattern, axes: Axes, plate: Part, fub: float, fu: float
) -> float:
    def along(axis: int) -> dict[str, float | None]:
        e, p = plate.edges.end if axis == Y else plate.edges.edge, pattern.spacing_along(axis)
        e_given = e if e < math.inf else None
        return {"e": e_given, "p": p, "d_0": hole.width, "f_ub": fub, "f_u": fu}

    axis, why = min(axes, key=lambda axis: K_B(**along(axis))), plate.name
    if len(axes) > 1:
        way = "vertical" if axis == Y else "horizontal"
        why += f"; {way}, the lesser of the two directions (our choice)"
    if pattern.grid is None:
        why += "; off a grid, p is the smallest spacing (our choice)"
    return w.do(K_B, why, **along(axis))


@resistance
def _one_hole(
    w: Working, bolt: Fastener, heat: Heat, hole: Hole, pattern: Pattern, axes: Axes, fub: float,
    plate: Part,
) -> float:  # fmt: skip
    """10.3.4: Vdpb, where the bolts push along these axes."""
    kind = hole.kind
    k_o = None if kind == "standard" else 0.5 if hole.long_slot else 0.7
    fu, t = plate_in_service(w, heat, plate, "f_u"), side_thickness(w, plate)
    k_b, why = _k_b(w, hole, pattern, axes, plate, fub, fu), f"{kind} holes" if k_o else ""
    return w.do(BEARING, why, k_o=k_o, k_b=k_b, d=bolt.d, t=t, f_u=fu, gamma_mb=GAMMA_MB)


@shared_rule
def holes(case: Case) -> Findings:
    joint, w = case.joint, Working(BOOK)
    state_borrowed_size(w, joint)
    fub, axes = bolts.in_service(w, joint.bolt, joint.heat, "f_ub"), tuple(joint.load.axes)
    hole = partial(_one_hole, w, joint.bolt, joint.heat, joint.hole, joint.pattern, axes, fub)
    return all_alike(case, w, f"{NAME} 10.3.4", shear(case), hole, "bolts × the least")
