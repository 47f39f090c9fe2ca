"""CSA S16-14 12.3.3.2 and 13.2: shear lag in angles, channels and tees."""

from ...mechanics.members import Member, NetSection, bolted_net
from ...working.formula import Book, Working
from ..common.plates import rolled
from ..common.plates.resistances import Conditions, Resistances
from ..common.plates.rolled import MemberRules, Net
from .book import NAME

BOOK = Book(f"{NAME}: shear lag", rolled.BOOK)
ONE_ROW = BOOK.formula("A_e = min(U_sl * A_n, A_nc)", "Our choice", "one row of bolts")


def _shear_lag(member: Member) -> tuple[float, str]:
    if member.is_angle:
        many = member.rows >= 4
        return (0.8, "an angle, four rows or more") if many else (0.6, "an angle, under four rows")
    if member.rows < 3:
        return 0.75, "under three rows"
    if member.shape.wide_flange:
        return 0.9, "three rows or more, in a flange at least 2/3 of twice the tee's depth"
    return 0.85, "three rows or more"


def _net(w: Working, member: Member, section: NetSection, rules: Resistances, _: Conditions) -> Net:
    lag = w.within(BOOK).state("U_sl", *_shear_lag(member), "12.3.3.2")
    if not member.one_row:
        return rolled.with_shear_lag(w, rules, section, lag)
    area = w.do(ONE_ROW, U_sl=lag, A_n=section.net, A_nc=bolted_net(w, member, section))
    return rolled.on_area(w, rules, "A_e", area, lag)


RULES = MemberRules(f"{NAME} 12.3.3.2, 13.2", _net, angle_factor=0.6, side_block=True)
