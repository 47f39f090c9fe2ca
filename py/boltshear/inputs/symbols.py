"""The symbol that each code gives to a dimension. The form and the drawings both show it."""

from ..codes import CODES
from ..codes.common.code import Feature

_ARMS = {"eccentricity": "e", "standoff": "e"}
_USUAL = _ARMS | {
    "pitch": "s", "gauge": "g", "end_distance": "le", "edge_distance": "ls",
    "stem_distance": "b", "tip_distance": "a", "flange_end_distance": "e", "support_distance": "a",
}  # fmt: skip
_EUROCODE = _ARMS | {
    "pitch": "p1", "gauge": "p2", "end_distance": "e1", "edge_distance": "e2",
    "stem_distance": "m", "tip_distance": "e", "flange_end_distance": "e1", "support_distance": "zp",
}  # fmt: skip
_T_STUB = _EUROCODE | {"pitch": "p", "gauge": "w"}
WITH_SYMBOLS = (*_USUAL, "plate2_end_distance", "plate2_edge_distance")


def symbol(name: str, code: str, connection: str) -> str:
    """As the working has it under a load along the columns. Empty where the field has none."""
    if connection == "clevis":
        return ""
    symbols = _USUAL
    if code in CODES and Feature.T_STUB in CODES[code].features:
        symbols = _T_STUB if connection == "hanger" else _EUROCODE
    return symbols.get(name.removeprefix("plate2_"), "")
