"""The areas of an angle, a channel or a tee at its bolts. A pair's are those of both pieces."""

from typing import NamedTuple

from ..model.geometry import Grid
from ..model.part import Part, Rolled
from ..working.formula import Book, Working
from ..working.units import AREA, LENGTH
from . import chains
from .sections import Run

BOOK = Book(
    "Angles, channels and tees",
    chains.BOOK,
    A_1=(AREA, "Gross area of one piece"),
    A_e=(AREA, "Effective net area"),
    A_nc=(AREA, "Net area of the bolted element"),
    b_c=(LENGTH, "Width of the bolted leg, web or flange"),
    b_o=(LENGTH, "Reach of the other element, from the bolted face"),
    t_o=(LENGTH, "Thickness of the other element"),
    k_t=(LENGTH, "Distance from the flange's face to the toe of the fillet", "k"),
    l_j=(LENGTH, "Length of the joint"),
    s_0=(LENGTH, "Stagger"),
)
GROSS = BOOK.formula("A_g = n_p * A_1")
NET = BOOK.formula("A_n = max(0, A_g - t * D)")
BOLTED_NET = BOOK.formula("A_nc = t * max(0, b_c - D)")
JOINT_LENGTH = BOOK.formula("l_j = (a - 1) * s + s_0")
STEM_SHEAR = BOOK.formula("A_gv = n_p * t_o * l_v", "Stem block", "along a tee's stem")
STEM_GROSS = BOOK.formula(
    "A_gt = A_g - n_p * t_o * (b_o - k_t)", "Stem block", "a tee's whole flange"
)
STEM_NET = BOOK.formula("A_nt = max(0, A_gt - 2 * h * t)", "Stem block", "a tee's whole flange")
TO_ONE_SIDE = {
    "channel": BOOK.formula(
        "A_nt = max(0, (A_g + (b - 1) * g * t) / 2 - (b - 0.5) * h * t)",
        "Side block",
        "through a channel's web and one flange",
    ),
    "tee": BOOK.formula(
        "A_nt = max(0, A_g - l_s * t - 1.5 * h * t)",
        "Side block",
        "through a tee's stem and one toe",
    ),
}


class Member(NamedTuple):
    """A rolled part with its bolts."""

    part: Part
    shape: Rolled
    grid: Grid
    along: Run
    across: Run  # its distance is the section's own e

    @property
    def rows(self) -> int:
        return self.grid.rows

    @property
    def pair(self) -> bool:
        return self.part.plies == 2

    @property
    def is_angle(self) -> bool:
        return self.shape.kind == "angle"

    @property
    def one_row(self) -> bool:
        """Whether the bolted element alone takes the pull. An angle with one bolt has its own rule."""
        return self.rows == 1 and not (self.is_angle and self.grid.columns == 1)


class NetSection(NamedTuple):
    t: float  # of the bolted elements
    lost: float  # D
    gross: float
    net: float


def gross_area(w: Working, member: Member) -> float:
    shape, symbol = member.shape, "A_1" if member.pair else "A_g"
    area = w.within(BOOK).state(symbol, shape.area, shape.area_source)
    return w.do(GROSS, "a pair", n_p=2, A_1=area) if member.pair else area


def joint_length(w: Working, member: Member) -> float:
    """0 with one row and no stagger, which needs no working."""
    if not (member.along.length or member.grid.stagger):
        return 0
    return w.do(JOINT_LENGTH, a=member.rows, s=member.along.spacing, s_0=member.grid.stagger)


def bolted_net(w: Working, member: Member, section: NetSection) -> float:
    return w.do(BOLTED_NET, t=section.t, b_c=member.shape.bolted, D=section.lost)


def stem_areas(w: Working, member: Member, t: float, length: float, h: float) -> dict[str, float]:
    """The whole flange stays with the bolts. No hole lies in its one shear plane."""
    shape, gross = member.shape, gross_area(w, member)
    stem = {"n_p": member.part.plies, "t_o": shape.outstand_thickness}
    sheared = w.do(
        STEM_SHEAR, "the stem block, with no hole in its shear plane", l_v=length, **stem
    )
    w.rename("A_nv", "A_gv", sheared)
    pulled = w.do(STEM_GROSS, A_g=gross, b_o=shape.outstand, k_t=shape.k, **stem)
    net = w.do(STEM_NET, A_gt=pulled, h=h, t=t)
    return {"A_gv": sheared, "A_nv": sheared, "A_gt": pulled, "A_nt": net}


def to_one_side(w: Working, member: Member, t: float, h: float) -> dict[str, float]:
    """The net area in tension of a channel's or a tee's side block."""
    across, formula = member.across, TO_ONE_SIDE[member.shape.kind]
    sizes = {"b": across.bolts, "g": across.spacing, "l_s": across.distance}
    return {"A_nt": w.do(formula, A_g=gross_area(w, member), t=t, h=h, **sizes)}
