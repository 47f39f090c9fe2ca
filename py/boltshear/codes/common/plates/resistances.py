"""The form in which a code gives its formulas for gross section, net section and block shear."""

from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from ....mechanics import sections
from ....model.basis import Basis, Heat
from ....model.fastener import Fastener
from ....model.findings import Caution
from ....model.geometry import Hole
from ....model.joint import Joint
from ....model.part import Part
from ....working.formula import Book, Formula, Working
from ....working.units import FORCE, INCH, RATIO, STRESS, UTILIZATION
from ..derating import plate_in_service

BOOK = Book(
    "Plate sections: utilization",
    sections.BOOK,
    U_N=(UTILIZATION, "Utilization under the pull"),
    U_S=(UTILIZATION, "Utilization under the shear"),
    U_M=(UTILIZATION, "Utilization under the moment"),
    U_c=(UTILIZATION, "Utilization under all of them"),
    U_bs=(RATIO, "Factor on the block's tension plane"),
    R_y=(FORCE, "Resistance of the strut's area to yielding"),
    F_yp=(STRESS, "Yield strength of the plate"),
    F_up=(STRESS, "Ultimate strength of the plate"),
)
BOOK.weakens("F_yp", "F_up")
# For the formula sheet. The working leaves out the actions that are zero.
COMBINED = BOOK.formula("U_c = sqrt((U_N + U_M)**2 + U_S**2)", "Our choice")
FILLS = BOOK.formula("R = V / U_c")
ELASTIC_BENDING = "the elastic modulus, at the stress allowed for a pull (our choice)"
# AISC 360-22 J4.3's nominal strength, which other codes share.
BLOCK = "min(0.6 * F_up * A_nv, 0.6 * F_yp * A_gv) + U_bs * F_up * A_nt"


class Conditions(NamedTuple):
    """What a plate's own strength depends on, besides the plate."""

    bolt: Fastener
    basis: Basis
    heat: Heat
    hole: Hole
    slip_critical: bool  # at the factored loads

    @classmethod
    def of(cls, joint: Joint) -> "Conditions":
        critical = bool(joint.slip and not joint.slip.in_service)
        return cls(joint.bolt, joint.basis, joint.heat, joint.hole, critical)


class Limit(NamedTuple):
    """One resistance: a formula in the plate's areas and strengths, and the code's factors in it."""

    formula: Formula
    factors: Mapping[str, float | None]
    why: str = ""

    def of(self, w: Working, values: Mapping[str, float], why: str = "") -> float:
        return w.do(
            self.formula, "; ".join(filter(None, (why, self.why))), **values, **self.factors
        )

    def margin(self, values: Mapping[str, float]) -> float:
        """Unfactored strength over this resistance."""
        factored = self.formula(**values, **self.factors)
        return (
            self.formula(**values, **dict.fromkeys(self.factors, 1)) / factored if factored else 1
        )


class Section(NamedTuple):
    clause: str
    pull: Limit  # in A_g or A_n
    shear: Limit
    bending: Limit  # in Z or W; for the net section, in Z_net or W_net


class Blocks(NamedTuple):
    clause: str
    limit: Limit  # in U_bs and any of A_gv, A_nv, A_gt and A_nt
    factor: Callable[[str, bool, int], float]  # U_bs, by path, whether under shear, and lines
    tearout: bool = False  # whether each line of bolts tearing out is a path too


class Resistances(NamedTuple):
    book: Book
    gross: Section
    net: Section
    blocks: Blocks
    allowance: float  # added to each hole
    # Each strength that the formulas name, and how it is worked out at temperature. None where the
    # plate has no Fy for it.
    strengths: Mapping[str, Callable[[Working], float] | None]
    in_part: bool = False  # whether a section keeps the actions whose strengths it has

    def lacks_fy(self, *limits: Limit) -> bool:
        named = {name for limit in limits for name in limit.formula.names}
        return any(work is None for name, work in self.strengths.items() if name in named)

    def strengths_for(self, w: Working, *limits: Limit) -> dict[str, float]:
        named = {name for limit in limits for name in limit.formula.names}
        return {name: work(w) for name, work in self.strengths.items() if name in named and work}


def in_service(
    heat: Heat, plate: Part, fy: str = "F_yp", fu: str = "F_up"
) -> dict[str, Callable[[Working], float] | None]:
    """The usual `strengths`, under a code's own two symbols."""
    return {
        fy: (lambda w: plate_in_service(w, heat, plate, fy, on_yield=True))
        if plate.steel.fy
        else None,
        fu: lambda w: plate_in_service(w, heat, plate, fu),
    }


def damage_allowance(bolt: Fastener) -> float:
    """AISC 360-22 B4.3b, which other codes share."""
    return INCH / 16 if bolt.size.inch else 2


def uneven_under_shear(path: str, under_shear: bool, lines: int) -> float:
    """AISC 360-22 J4.3's Ubs, which other codes share."""
    return 0.5 if under_shear and lines > 1 else 1


def stiffness_in_fire(joint: Joint, name: str) -> Iterator[Caution]:
    """For a part that may buckle."""
    if joint.heat.fire:
        yield Caution(
            "In a fire the steel loses stiffness faster than strength. That is not checked, so the "
            f"{name} may buckle under a smaller load than is shown.",
            "stiffness-in-fire",
            name,
        )
