"""IS 800:2007 10.3.4: bearing."""

import math

from ...model.geometry import Plate, Y
from ...model.joint import Joint
from ...working.formula import Working
from ..common import bolts
from ..common.case import Case, Findings
from ..common.checks import side_thickness
from ..common.heat import plate_in_service
from ..common.holes import all_alike, state_borrowed_size
from .bolts import shear
from .book import BOOK, GAMMA_MB, NAME

K_B = BOOK.formula("k_b = min(e / (3 * d_0), p / (3 * d_0) - 0.25, f_ub / f_u, 1)", "10.3.4")
BEARING = BOOK.formula("V_dpb = k_o * 2.5 * k_b * d * t * f_u / gamma_mb", "10.3.4")


def _k_b(w: Working, joint: Joint, plate: Plate, fub: float, fu: float) -> float:
    def along(axis: int) -> dict[str, float | None]:
        e, p = plate.end if axis == Y else plate.edge, joint.pattern.spacing_along(axis)
        e_given = e if e < math.inf else None
        return {"e": e_given, "p": p, "d_0": joint.hole.width, "f_ub": fub, "f_u": fu}

    axis, why = min(joint.load.axes, key=lambda axis: K_B(**along(axis))), plate.name
    if len(joint.load.axes) > 1:
        way = "vertical" if axis == Y else "horizontal"
        why += f"; {way}, the lesser of the two directions (our choice)"
    if joint.pattern.grid is None:
        why += "; off a grid, p is the smallest spacing (our choice)"
    return w.do(K_B, why, **along(axis))


def holes(case: Case) -> Findings:
    joint, w, kind = case.joint, Working(BOOK), case.joint.hole.kind
    state_borrowed_size(w, joint)
    fub = bolts.in_service(w, joint, "f_ub")
    k_o = None if kind == "standard" else 0.5 if kind.startswith("long") else 0.7

    def hole(plate: Plate) -> float:
        fu, t = plate_in_service(w, joint, plate, "f_u"), side_thickness(w, plate)
        k_b, why = _k_b(w, joint, plate, fub, fu), f"{kind} holes" if k_o else ""
        return w.do(BEARING, why, k_o=k_o, k_b=k_b, d=joint.d, t=t, f_u=fu, gamma_mb=GAMMA_MB)

    return all_alike(case, w, f"{NAME} 10.3.4", case.of(shear), hole, "bolts × the least")
