"""AISC 360-22 D2 and D3: shear lag in angles, channels and tees."""

from ...mechanics.members import Member, NetSection, joint_length
from ...working.formula import Book, Working
from ...working.units import LENGTH, RATIO
from ..common.plates import rolled
from ..common.plates.resistances import Conditions, Resistances
from ..common.plates.rolled import MemberRules, Net
from .book import NAME

BOOK = Book(
    f"{NAME}: shear lag",
    rolled.BOOK,
    x_c=(LENGTH, "Distance from the bolted face to the centroid"),
    U_2=(RATIO, "Shear lag factor by the joint's length"),
    U_A=(RATIO, "The bolted element's share of the area"),
    U_r=(RATIO, "Shear lag factor by the number of rows"),
)
BY_LENGTH = BOOK.formula("U_2 = 1 - x_c / l_j", "Table D3.1, case 2")
LEG_SHARE = BOOK.formula("U_A = (b_c - t_p / 2) * t / A_g", "D3", "an angle")
SHARE = BOOK.formula("U_A = min(1, b_c * t / A_g)", "D3", "a channel or a tee")
GREATEST = BOOK.formula("U_sl = max(U_2, U_A, U_r)", "Table D3.1")


def _by_rows(w: Working, member: Member) -> float | None:
    if member.rows < 3 or member.shape.kind == "channel":
        return None
    if member.is_angle:
        lag, why = (0.6, "three rows") if member.rows == 3 else (0.8, "four rows or more")
        return w.state("U_r", lag, f"an angle with {why}", "Table D3.1, case 8")
    lag, width = (0.9, "at least") if member.shape.wide_flange else (0.85, "under")
    why = f"three rows or more, in a flange {width} 2/3 of twice the tee's depth"
    return w.state("U_r", lag, why, "Table D3.1, case 7")


def _shear_lag(w: Working, member: Member, section: NetSection) -> float:
    shape, by_length = member.shape, None
    if length := joint_length(w, member):
        offset = w.state("x_c", shape.offset, shape.offset_source)
        by_length = w.do(BY_LENGTH, x_c=offset, l_j=length)
    sizes = {
        "b_c": shape.bolted,
        "t_p": member.part.thickness,
        "t": section.t,
        "A_g": section.gross,
    }
    share = w.do(LEG_SHARE if member.is_angle else SHARE, **sizes)
    return w.do(GREATEST, U_2=by_length, U_A=share, U_r=_by_rows(w, member))


def _net(w: Working, member: Member, section: NetSection, rules: Resistances, _: Conditions) -> Net:
    return rolled.with_shear_lag(w, rules, section, _shear_lag(w.within(BOOK), member, section))


RULES = MemberRules(f"{NAME} D2, D3", _net)
