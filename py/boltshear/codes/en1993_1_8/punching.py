"""EN 1993-1-8:2005: punching under the head and the nut."""

from ...working.formula import Working
from ..calculation import Calculation
from .shared import BOOK, NAME, fire_factor, plate_fu

HEAD = BOOK.formula("d_m = (s_f + s_c) / 2")
OTHER_HEAD = BOOK.formula("d_m = 1.5 * d")
PUNCHING = BOOK.formula("r = k_fi * 0.6 * pi * d_m * t_p * f_u / gamma_M2", "Table 3.4")

HEADS = {  # across flats and across corners, mm
    "M12": (18, 20.03), "M16": (24, 26.75), "M20": (30, 32.95), "M24": (36, 39.55),
    "M27": (41, 45.2), "M30": (46, 50.85), "M36": (55, 60.79),
}  # fmt: skip


def check_punching(calc: Calculation) -> None:
    """Table 3.4, under the head and the nut. With an even number of planes both bear on one side."""
    joint, w = calc.joint, Working(BOOK)
    outer = [plate for plate in joint.plates if joint.planes % 2 or plate.sense < 0]
    if joint.load.tension and len(outer) < 1 + joint.planes % 2:
        calc.not_checked.append("Punching (an outer ply is not given)")
    if not outer:
        return
    if joint.size.name in HEADS:
        flats, corners = HEADS[joint.size.name]
        head = w.do(HEAD, f"hex head, {joint.size.name}", s_f=flats, s_c=corners)
    else:
        head = w.do(OTHER_HEAD, "no head is listed for this size (our choice)", d=joint.d)
    shared = {"k_fi": fire_factor(w, joint), "d_m": head, "gamma_M2": joint.factor}
    per_bolt = min(
        w.do(PUNCHING, plate.name, t_p=plate.thickness, f_u=plate_fu(w, joint, plate), **shared)
        for plate in outer
    )
    calc.add_axial("punching", "Punching", f"{NAME} Table 3.4", w, per_bolt)
