"""Plate steels: ASTM, and EN 1993-1-1 Table 3.1."""

import math

from ..working.units import KSI, exceeds

# name: (greatest thickness in mm, Fy, Fu), thinnest first
STEELS: dict[str, tuple[tuple[float, float, float], ...]] = {
    "S235": ((40, 235, 360), (80, 215, 360)),
    "S275": ((40, 275, 430), (80, 255, 410)),
    "S355": ((40, 355, 490), (80, 335, 470)),
    "S460": ((40, 460, 540), (80, 430, 530)),
    "A36": ((math.inf, 36 * KSI, 58 * KSI),),
    "A572-50": ((math.inf, 50 * KSI, 65 * KSI),),
    "A992": ((math.inf, 50 * KSI, 65 * KSI),),
}


def steel_strengths(name: str, thickness: float) -> tuple[float, float] | None:
    """Fy and Fu, or None where the table has no such steel or thickness."""
    rows = STEELS.get(name, ())
    return next(((fy, fu) for most, fy, fu in rows if not exceeds(thickness, most)), None)
