"""Bolt sizes, pitches, grades and steels, as people write them."""

import re

from ..catalog.grades import GRADES
from ..catalog.steels import STEELS
from ..catalog.threads import INCH_SIZES, Size, Thread, size_of
from ..errors import quote
from ..working.units import INCH, LENGTH
from .kinds import Choice, Quantity, squash
from .numbers import quantity, split_number, tidy

DIAMETER = Quantity(LENGTH, 1, 200)
PITCH = Quantity(LENGTH, 0.1, 20)
_NUMBER = r"[0-9]*[.,]?[0-9]+"
_METRIC = re.compile(rf"m ?({_NUMBER})(?: ?[x*-] ?({_NUMBER}))?(?: (coarse|fine))?")
_INCH = re.compile(
    rf"(# ?10|(?:[0-9]+(?: ?- ?| ))?[0-9]+/[0-9]+|{_NUMBER}) ?(\"|in|inch)?"
    rf"(?: ?- ?({_NUMBER}))?(?: ?(unc|unf|un|coarse|fine))?"
)


def read_bolt(value: object, units: str) -> Thread:
    """A size, and its pitch where the text names one."""
    text = tidy(value)
    if found := _METRIC.fullmatch(text):
        diameter, pitch_text, series = found.groups()
        size = size_of(DIAMETER.within(split_number(diameter)[0], units), inch=False)
        pitch = split_number(pitch_text)[0] if pitch_text else None
    elif found := _INCH.fullmatch(text):
        diameter, mark, count, series = found.groups()
        numbered = diameter.isdigit() and not mark and count and split_number(count)[0] >= 24
        if numbered and diameter != "10":
            raise ValueError(
                f"{quote(value)} is a numbered screw, and only #10 is listed. Give its diameter and pitch."
            )
        inches = 0.19 if numbered or diameter.startswith("#") else split_number(diameter)[0]
        size = size_of(inches * INCH, inch=True)
        if size not in INCH_SIZES and not (mark or count or "/" in diameter):
            raise ValueError(
                f"{quote(value)} is no standard size. Write M20 or 3/4, or give the diameter."
            )
        DIAMETER.within(size.diameter, units)
        pitch = INCH / max(split_number(count)[0], 1e-9) if count else None
    else:
        raise ValueError(
            f"{quote(value)} is not a size. Write it like M12, M12x1.25, 3/4 or 3/4-16."
        )
    if series and series != "un":
        listed = series_pitch(size, "fine" if series in ("fine", "unf") else "coarse")
        if pitch is not None and abs(pitch - listed) > 1e-6:
            raise ValueError(f"{quote(value)} names two different pitches. Keep one.")
        pitch = listed
    return Thread(size, None if pitch is None else fitting_pitch(size, pitch))


def could_be_metric(value: object) -> bool:
    """Whether a size is a bare number that names both an inch bolt and a small metric one."""
    return bool(re.fullmatch(r"(2[.,]50*|[234]([.,]0*)?|3[.,]50*)", str(value).strip()))


def series_pitch(size: Size, series: str) -> float:
    pitch = size.fine if series == "fine" else size.coarse
    if pitch is None:
        raise ValueError(f"No {series} pitch is listed for {size.name}. Give the pitch itself.")
    return pitch


def fitting_pitch(size: Size, pitch: float) -> float:
    if not PITCH.low <= pitch <= size.diameter / 4:
        raise ValueError(
            f"That pitch cannot be cut on {size.name}. Give the thread's pitch, not the bolt's length."
        )
    listed = (known for known in (size.coarse, size.fine) if known and abs(known - pitch) < 1e-6)
    return next(listed, pitch)


def read_diameter(value: object, units: str) -> Size:
    diameter, unit = quantity(value, LENGTH, LENGTH.units[units])
    return size_of(DIAMETER.within(diameter, units), inch=unit.system == "imperial")


def read_pitch(value: object, units: str) -> float | str:
    """A length, or the name of a series."""
    text = tidy(value)
    if text in ("coarse", "unc", "fine", "unf"):
        return "fine" if text in ("fine", "unf") else "coarse"
    if text.endswith("tpi"):
        return PITCH.within(INCH / max(split_number(text)[0], 1e-9), units)
    pitch = quantity(value, LENGTH, LENGTH.units[units])[0]
    if not PITCH.low <= pitch <= PITCH.high:
        raise ValueError(
            f"{quote(value)} is out of range. Give {PITCH.span(units)}, or a count such as 16 tpi."
        )
    return pitch


class GradeChoice(Choice):
    def __init__(self) -> None:
        super().__init__(
            {key: key for key in GRADES},
            a325m="A325", f1852="A325", group120="A325", groupa="A325",
            a490m="A490", f2280="A490", group150="A490", groupb="A490",
            b7="A193-B7", a307a="A307",
        )  # fmt: skip

    def spelling(self, text: str) -> str:
        if found := re.fullmatch(r"(?:sae|j429|grade|gr|[ .-])+([258])", text):
            return f"sae{found[1]}"
        prefixes = r"iso ?(?:898|3506)(?:-1)?|iso|astm|f3125m?|property|class|grade|gr\.?(?!o)"
        return squash(re.sub(prefixes, "", text)).replace(",", ".")


class SteelChoice(Choice):
    def __init__(self) -> None:
        super().__init__({key: key for key in STEELS} | {"custom": "Custom"})

    def spelling(self, text: str) -> str:
        return re.sub(r"astm|grade|gr\.?|(?<=5)j[r02]$", "", squash(text))
