"""What each type of joint calls its parts."""

from typing import NamedTuple


class PartNames(NamedTuple):
    supporting: str = "supporting plate"
    loaded: str = "loaded plate"
    flange: str = "flange"


TAPPED_PART = "tapped part"
_BY_CONNECTION = {
    "lap": PartNames("gusset", "member"),
    "brace": PartNames("gusset", "member"),
    "shear-tab": PartNames("tab", "beam web"),
    "bracket": PartNames("column flange", "bracket"),
    "face-bracket": PartNames("support", flange="end plate"),
    "hanger": PartNames("support"),
}


def part_names(connection: str) -> PartNames:
    return _BY_CONNECTION.get(connection, PartNames())
