"""EN 1993-1-8:2005, Table 3.4: punching under the head and the nut."""

from ...model.basis import Basis, Heat
from ...model.fastener import Fastener
from ...model.findings import JOINT, Omission
from ...model.part import Part
from ...working.formula import Working, resistance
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
        field = "plate_thickness" if outer and not outer[0].supports else "plate2_thickness"
        yield Omission("Punching (an outer ply is not given)", "punching", JOINT, field=field)
    if not outer:
        return
    if joint.bolt.countersink and joint.load.pulls:
        yield Omission("Pull-through of the countersunk head", "pull-through", JOINT)
    per_bolt, part = _under_head(w, joint.bolt, joint.basis, joint.heat, *outer)
    check = axial(case, "punching", "Punching", CLAUSE, w, per_bolt, prying_force(prying(case)))
    yield check._replace(part=part)


@resistance
def _under_head(
    w: Working, bolt: Fastener, basis: Basis, heat: Heat, *outer: Part
) -> tuple[float, str]:
    if bolt.size.name in HEADS and bolt.head != "socket":
        flats, corners = HEADS[bolt.size.name]
        head = w.do(HEAD, f"hex head, {bolt.size.name}", s_f=flats, s_c=corners)
    else:
        head = w.do(OTHER_HEAD, "this head is not listed (our choice)", d=bolt.d)
    shared = {"k_fi": fire_factor(w, basis, heat), "d_m": head, "gamma_M2": basis.factor}
    return min(
        (
            w.do(PUNCHING, plate.name, t_p=plate.thickness, f_u=plate_fu(w, heat, plate), **shared),
            plate.name,
        )
        for plate in outer
    )
