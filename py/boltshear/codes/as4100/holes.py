"""AS 4100: the ply in bearing."""

from ...model.geometry import Plate
from ...working.formula import Working
from ..common.case import Case, Findings
from ..common.checks import side_thickness
from ..common.heat import plate_in_service
from ..common.holes import Side, hole_by_hole
from .bolts import shear
from .book import BOOK, NAME, PHI_PLY

CRUSHING = BOOK.formula("V_bc = 3.2 * d * t * f_up")
TEAROUT = BOOK.formula("V_bt = (l_c + d / 2) * t * f_up")
BEARING = BOOK.formula("phiV_b = phi * min(V_bc, V_bt)")

MARGINS = 1 / PHI_PLY, 1 / PHI_PLY


def holes(case: Case) -> Findings:
    joint, w = case.joint, Working(BOOK)

    def side(plate: Plate) -> Side:
        fup = plate_in_service(w, joint, plate, "f_up")
        terms = {"d": joint.d, "t": side_thickness(w, plate), "f_up": fup}
        crushing = w.do(CRUSHING, plate.name, **terms)
        return Side(crushing, TEAROUT, terms, BEARING, {"phi": PHI_PLY}, CRUSHING.symbol, MARGINS)

    clause, rule = f"{NAME}, ply in bearing", "bolts × the least (our choice)"
    return hole_by_hole(case, w, clause, case.of(shear), side, 2.7 * joint.d, rule)
