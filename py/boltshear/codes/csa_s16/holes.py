"""CSA S16-14 13.12.1.2: bearing, and tearout where block shear does not cover it."""

from ...model.basis import Heat
from ...model.fastener import Fastener
from ...model.geometry import Hole
from ...model.part import Part
from ...working.formula import Working, resistance
from ..common.case import Case, Findings, shared_rule
from ..common.checks import side_thickness
from ..common.derating import plate_in_service
from ..common.plates.bearing import Side, all_alike, hole_by_hole, state_borrowed_size
from .bolts import shear
from .book import BOOK, NAME, PHI_U, shear_strength

BEARING = BOOK.formula("B_r = c_b * phi_br * d * t * F_up", "13.12.1.2")
TEAROUT = BOOK.formula("T_ro = phi_u * 0.6 * 2 * (l_c + d_0 / 2) * t * F_m", "Our choice")
HOLE = BOOK.formula("r_h = min(B_r, T_ro)", "Our choice")
PHI_BR = 0.8
CLAUSE, GROUP_RULE = f"{NAME} 13.12.1.2", "bolts × the least"


@resistance
def _bearing(
    w: Working, bolt: Fastener, heat: Heat, hole: Hole, plate: Part
) -> tuple[float, float]:
    """Br, and the thickness that bears."""
    fu, t = plate_in_service(w, heat, plate, "F_up"), side_thickness(w, plate)
    across = hole.kind.endswith("across")
    why, c_b = (f"{plate.name}; a slot across the load", 2.4) if across else (plate.name, 3)
    return w.do(BEARING, why, c_b=c_b, phi_br=PHI_BR, d=bolt.d, t=t, F_up=fu), t


@shared_rule
def holes(case: Case) -> Findings:
    joint, w, in_shear = case.joint, Working(BOOK), shear(case)
    state_borrowed_size(w, joint, "AISC's" if joint.size.inch else "the Eurocode's")
    blocks_checked = joint.pattern.grid and all(plate.held_at for plate in joint.plates)
    if blocks_checked and joint.pattern.placed and len(joint.load.axes) == 1:
        # Block shear's own tearout path covers this load.
        return all_alike(
            case,
            w,
            CLAUSE,
            in_shear,
            lambda plate: _bearing(w, joint.bolt, joint.heat, joint.hole, plate)[0],
            GROUP_RULE,
        )

    def side(plate: Part) -> Side:
        bearing, t = _bearing(w, joint.bolt, joint.heat, joint.hole, plate)
        f_m = shear_strength(w, joint.heat, plate)
        terms = {"phi_u": PHI_U, "d_0": joint.hole.width, "t": t, "F_m": f_m}
        return Side(bearing, TEAROUT, terms, HOLE, {}, BEARING.symbol, (1 / PHI_BR, 1 / PHI_U))

    # Fm is at least Fy, so tearout never governs past 8/3·d·Fu/Fy.
    reach = (
        2.7
        * joint.d
        * max((p.steel.fu / (p.steel.fy or p.steel.fu) for p in joint.plates), default=1)
    )
    clause = f"{CLAUSE}, with each hole's tearout (our choice)"
    return hole_by_hole(case, w, clause, in_shear, side, reach, GROUP_RULE)
