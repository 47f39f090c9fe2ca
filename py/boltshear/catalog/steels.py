"""Plate steels: EN 1993-1-1 Table 3.1, ASTM, AS/NZS 3678, CSA G40.21 and IS 2062."""

import math

from ..working.units import KSI, exceeds

UNDER_20 = 20 - 1e-6  # a range that leaves 20 mm itself to the next
# name: (greatest thickness in mm, Fy, Fu), thinnest first
STEELS: dict[str, tuple[tuple[float, float, float], ...]] = {
    "S235": ((40, 235, 360), (80, 215, 360)),
    "S275": ((40, 275, 430), (80, 255, 410)),
    "S355": ((40, 355, 490), (80, 335, 470)),
    "S460": ((40, 460, 540), (80, 430, 530)),
    "A36": ((math.inf, 36 * KSI, 58 * KSI),),
    "A572-50": ((math.inf, 50 * KSI, 65 * KSI),),
    "A992": ((math.inf, 50 * KSI, 65 * KSI),),
    "AS250": ((50, 250, 410),),
    "AS350": ((50, 340, 450),),
    "300W": ((65, 300, 440), (100, 280, 440)),
    "350W": ((65, 350, 450), (100, 320, 450)),
    "E250": ((UNDER_20, 250, 410), (40, 240, 410), (math.inf, 230, 410)),
    "E350": ((UNDER_20, 350, 490), (40, 330, 490), (math.inf, 320, 490)),
}
SAME_FU_WHEN_THICKER = ("300W", "350W")  # past their tables, these need only their own Fy
INCH_STEELS = ("A36", "A572-50", "A992")  # listed in ksi


def steel_strengths(name: str, thickness: float) -> tuple[float, float] | None:
    """Fy and Fu, or None where the table has no such steel or thickness."""
    rows = STEELS.get(name, ())
    return next(((fy, fu) for most, fy, fu in rows if not exceeds(thickness, most)), None)


def thickness_ranges(name: str) -> list[str]:
    """The thicknesses that each of a steel's rows covers, in words."""
    ranges, before = [], None
    for most, _, _ in STEELS[name]:
        if most == math.inf:
            ranges.append(f"over {before:g} mm" if before else "any")
        else:
            ranges.append(f"{'under' if most == UNDER_20 else 'up to'} {most:g} mm")
        before = most
    return ranges
