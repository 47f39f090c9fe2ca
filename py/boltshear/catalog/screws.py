"""A screw's proportions beyond its thread, and the endurance strength of rolled threads."""

from ..working.units import INCH, KSI, exceeds
from .grades import Grade
from .threads import Size

NUT_HEIGHT = 0.8  # in diameters: the lowest of the regular nuts

# The bearing face under a hex head and a socket head, and the medium hole of ISO 273, mm.
_FACES = {
    "M1.6": (2.27, 2.72, 1.8), "M2": (3.07, 3.48, 2.4), "M2.5": (4.07, 4.18, 2.9),
    "M3": (4.57, 5.07, 3.4), "M4": (5.88, 6.53, 4.5), "M5": (6.88, 8.03, 5.5),
    "M6": (8.88, 9.38, 6.6), "M8": (11.63, 12.33, 9), "M10": (14.63, 15.33, 11),
    "M12": (16.63, 17.23, 13.5), "M14": (19.64, 20.17, 15.5), "M16": (22.49, 23.17, 17.5),
    "M18": (25.34, 0, 20), "M20": (28.19, 28.87, 22), "M22": (31.71, 0, 24),
    "M24": (33.61, 34.81, 26), "M27": (38, 0, 30), "M30": (42.75, 43.61, 33),
    "M33": (46.55, 0, 36), "M36": (51.11, 52.54, 39), "M39": (55.86, 0, 42),
}  # fmt: skip
_ENDURANCE = {"8.8": 129, "9.8": 140, "10.9": 162, "12.9": 190, "SAE8": 23.2 * KSI}  # Shigley
VDI_GRADES = ("8.8", "9.8", "10.9", "12.9")


def bearing_face(size: Size, head: str) -> tuple[float, float] | None:
    """Its outer diameter and its hole, where the size is listed."""
    if size.name not in _FACES:
        return None
    hexagon, socket, hole = _FACES[size.name]
    return (socket if head == "socket" and socket else hexagon), hole


def thread_allowance(size: Size, head: str, length: float) -> float:
    """What a standard bolt's threaded length has beyond two diameters."""
    if size.inch:
        return INCH / 2 if exceeds(length, 6 * INCH) else INCH / 4
    if head == "socket":
        return 12
    return 25 if exceeds(length, 200) else 12 if exceeds(length, 125) else 6


def endurance(grade: Grade, size: Size) -> float | None:
    if grade.key == "SAE5":
        return (16.3 if exceeds(size.diameter, INCH) else 18.6) * KSI
    return _ENDURANCE.get(grade.key)
