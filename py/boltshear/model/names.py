"""What each type of joint calls its parts."""

from typing import NamedTuple


class PartNames(NamedTuple):
    supporting: str = "supporting plate"
    loaded: str = "loaded plate"
    flange: str = "flange"


TAPPED_PART, SUPPORT, WELD = "tapped part", "support", "weld"
PIN, LUG, EAR = "pin", "lug", "ear"
TAB, ANGLE, WEB = "tab", "angle", "beam web"
_BY_CONNECTION = {
    "lap": PartNames("gusset", "member"),
    "brace": PartNames("gusset", "member"),
    "shear-tab": PartNames(TAB, WEB),
    "web-angles": PartNames(WEB, ANGLE),  # with no beam, the middle ply is the supporting plate
    "bracket": PartNames("column flange", "bracket"),
    "face-bracket": PartNames("support", flange="end plate"),
    "hanger": PartNames("support"),
    "clevis": PartNames(LUG, EAR),
}


def part_names(connection: str) -> PartNames:
    return _BY_CONNECTION.get(connection, PartNames())
