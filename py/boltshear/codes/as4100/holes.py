"""AS 4100: the ply in bearing."""

from functools import partial

from ...model.basis import Heat
from ...model.fastener import Fastener
from ...model.part import Part
from ...working.formula import Working, resistance
from ..common.case import Case, Findings, shared_rule
from ..common.checks import side_thickness
from ..common.derating import plate_in_service
from ..common.plates.bearing import Side, hole_by_hole
from .bolts import shear
from .book import BOOK, NAME, PHI_PLY

CRUSHING = BOOK.formula("V_bc = 3.2 * d * t * f_up")
TEAROUT = BOOK.formula("V_bt = (l_c + d / 2) * t * f_up")
BEARING = BOOK.formula("phiV_b = phi * min(V_bc, V_bt)")

MARGINS = 1 / PHI_PLY, 1 / PHI_PLY


@resistance
def _side(w: Working, bolt: Fastener, heat: Heat, plate: Part) -> Side:
    fup = plate_in_service(w, heat, plate, "f_up")
    terms = {"d": bolt.d, "t": side_thickness(w, plate), "f_up": fup}
    crushing = w.do(CRUSHING, plate.name, **terms)
    return Side(crushing, TEAROUT, terms, BEARING, {"phi": PHI_PLY}, CRUSHING.symbol, MARGINS)


@shared_rule
def holes(case: Case) -> Findings:
    joint, w = case.joint, Working(BOOK)
    side = partial(_side, w, joint.bolt, joint.heat)
    clause, rule = f"{NAME}, ply in bearing", "bolts × the least (our choice)"
    return hole_by_hole(case, w, clause, shear(case), side, 2.7 * joint.d, rule)
