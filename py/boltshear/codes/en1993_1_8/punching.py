"""EN 1993-1-8:2005, Table 3.4: punching under the head and the nut."""

from ...model.findings import Omission
from ...model.geometry import Plate
from ...model.joint import Joint
from ...working.formula import Working
from ..common.case import Case, Findings
from ..common.checks import axial
from ..common.prying import prying_force
from .bolts import CLAUSE
from .book import BOOK, fire_factor, plate_fu
from .prying import prying

HEAD = BOOK.formula("d_m = (s_f + s_c) / 2", when="a listed hex head")
OTHER_HEAD = BOOK.formula("d_m = 1.5 * d", when="any other head")
PUNCHING = BOOK.formula("B_p_Rd = k_fi * 0.6 * pi * d_m * t_p * f_u / gamma_M2", "Table 3.4")


HEADS = {  # across flats and across corners, mm
    "M12": (18, 20.03), "M16": (24, 26.75), "M20": (30, 32.95), "M24": (36, 39.55),
    "M27": (41, 45.2), "M30": (46, 50.85), "M36": (55, 60.79),
}  # fmt: skip


def punching(case: Case) -> Findings:
    """Table 3.4, under the head and the nut. With an even number of planes both bear on one side."""
    joint, w = case.joint, Working(BOOK)
    outer = [plate for plate in joint.plates if joint.bolt.bears_on(plate)]
    if joint.load.pulls and len(outer) < 1 + joint.bolt.planes % 2:
        field = "plate_thickness" if outer and not outer[0].first else "plate2_thickness"
        yield Omission("Punching (an outer ply is not given)", field)
    if not outer:
        return
    if joint.bolt.countersink and joint.load.pulls:
        yield Omission("Pull-through of the countersunk head")
    per_bolt, part = case.once(w, _under_head, *outer)
    check = axial(case, "punching", "Punching", CLAUSE, w, per_bolt, prying_force(case.of(prying)))
    yield check._replace(part=part)


def _under_head(w: Working, joint: Joint, *outer: Plate) -> tuple[float, str]:
    if joint.size.name in HEADS and joint.bolt.head != "socket":
        flats, corners = HEADS[joint.size.name]
        head = w.do(HEAD, f"hex head, {joint.size.name}", s_f=flats, s_c=corners)
    else:
        head = w.do(OTHER_HEAD, "this head is not listed (our choice)", d=joint.d)
    shared = {"k_fi": fire_factor(w, joint), "d_m": head, "gamma_M2": joint.basis.factor}
    return min(
        (
            w.do(
                PUNCHING, plate.name, t_p=plate.thickness, f_u=plate_fu(w, joint, plate), **shared
            ),
            plate.name,
        )
        for plate in outer
    )
