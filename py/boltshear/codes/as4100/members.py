"""AS 4100 7.2 and 7.3.2: the correction factor kt for angles, channels and tees."""

from ...mechanics.members import Member, NetSection
from ...model.findings import Caution
from ...model.joint import Joint
from ...working.formula import Working
from ..common.case import Findings
from ..common.plates import rolled
from ..common.plates.resistances import Conditions, Resistances
from ..common.plates.rolled import MemberRules, Net
from .book import NAME

K_T = {
    "angle": (0.85, "kt of an angle"),
    "channel": (0.85, "kt of a channel by its web"),
    "tee": (0.9, "kt of a tee by its flange"),
}


def _k_t(member: Member) -> tuple[float, str]:
    if member.pair:
        return 1, "kt of a pair on both sides of the gusset"
    if member.shape.by_short_leg:
        return 0.75, "kt of an unequal angle by its short leg"
    return K_T[member.shape.kind]


def _net(w: Working, member: Member, section: NetSection, rules: Resistances, _: Conditions) -> Net:
    lag = w.within(rolled.BOOK).state("U_sl", *_k_t(member), "7.3.2")
    return rolled.with_shear_lag(w, rules, section, lag)


def _remarks(joint: Joint) -> Findings:
    part = joint.member
    if part and part.rolled and part.rolled.kind == "angle" and part.rolled.name:
        yield Caution(
            f"{part.rolled.name} is taken at its full thickness. An Australian EA or UA can be thinner "
            "than its name says: for one, give the shape, legs, area and real thickness instead.",
            "nominal-thickness",
            part.name,
        )


RULES = MemberRules(f"{NAME} 7.2, 7.3.2", _net, remarks=_remarks)
