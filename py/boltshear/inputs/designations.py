"""Bolt sizes and pitches, as people write them, and what else a designation says."""

import re
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from ..catalog.grades import Grade
from ..catalog.threads import INCH_SIZES, METRIC_SIZES, NUMBERED_SIZES, Size, Thread, size_of
from ..errors import quote
from ..working.units import INCH, LENGTH, METRIC, Units
from .kinds import Quantity
from .materials import GRADE, GradeName
from .numbers import quantity, split_number, tidy

DIAMETER = Quantity(LENGTH, 1, 200)
PITCH = Quantity(LENGTH, 0.1, 20)
_NUMBER = r"[0-9]*[.,]?[0-9]+"
_INCHES = rf"(?:[0-9]+(?: ?- ?| ))?[0-9]+/[0-9]+|{_NUMBER}"
_ACROSS = re.compile(r"[ø⌀∅φϕ]|(?<![a-z])dia(?:meter|m?\.?)(?![a-z])")
# Words that change no strength: a coating, or the standard of a plain hex bolt.
_BESIDE_THE_POINT = re.compile(
    r" (?:(?:hex )?bolts?$|(?:hdg|galv|(?:en )?iso ?401[47]|din ?93[13])\b)"
    r"|(?<=[0-9])[ -]?(?:hv|hrc?|sb)\b"
)
_FIT = r"(?: ?-? ?(?:[3-8][egh]){1,2})?"  # a metric tolerance class, such as 6g
_METRIC = re.compile(
    rf"(?:m ?(?P<size>{_NUMBER})|(?P<mm>{_NUMBER}) ?mm)(?: ?(?P<by>[x*-]) ?(?P<pitch>{_NUMBER}))?"
    rf"(?: (?P<series>coarse|fine))?{_FIT}(?: ?[x*] ?(?P<length>{_NUMBER}))?(?: ?mm)?(?: lg| long)?{_FIT}"
)
_INCH = re.compile(
    rf"(?P<size>(?:#|no\.?) ?[0-9]+|{_INCHES}) ?(?P<mark>\"|in|inch)?(?: ?- ?(?P<count>{_NUMBER}))?"
    r"(?: ?(?P<series>unc|unf|un|coarse|fine))?(?: ?- ?[123]a| [123]a)?"
    rf"(?: ?[x*] ?(?P<length>{_INCHES}) ?(?:\"|in|inch)?(?: lg| long)?)?"
)

# A count of bolts before their size: 4-Ø20, 4 x Ø20, 4Ø3/4, 2 x 5/8, 4-3/4" A325 bolts.
_COUNTED = re.compile(
    r"[0-9]+ ?[x*-]? ?(?:[ø⌀∅φϕ]|dia\.?) ?[0-9]+(?![0-9.,]).*"
    r"|(?:[2-9]|[1-9][0-9]) ?[x*] ?(?:[0-9]+/[0-9]+|1(?![0-9.,])).*"
    r"|(?:[2-9]|[1-9][0-9])[ -]+[0-9].* bolts"
)
# These are also sizes: 4-3/4 is 4¾ in, and 4-20 has 20 threads to the inch.
_COUNT_AND_INCHES = re.compile(r"(?:[4-9]|[1-9][0-9])[ -]+[0-9]/|[23][ -]+(?:5/8|3/4|7/8)")
_COUNT_AND_METRIC = re.compile(r"[2-9] ?- ?(?:[12][02468]|[0-9]+\.[689])\b")
_ONE_SIZE = "Give one bolt's size alone, such as M20 or 3/4, and the count in its own field."


class Designation(NamedTuple):
    thread: Thread
    length: float | None = None
    grade: GradeName | None = None


def read_bolt(value: object, units: Units) -> Thread:
    """A size, and its pitch where the text names one."""
    return designation(value, units).thread


def designation(value: object, units: Units) -> Designation:
    found = _designation(tidy(value), units)
    if isinstance(found, str):
        raise ValueError(found.replace("{}", quote(value)))
    return found


@lru_cache(maxsize=256)
def _designation(text: str, units: Units) -> Designation | str:
    """The designation, or why it is none, with {} for the text as it was typed."""
    if _COUNTED.fullmatch(text):
        return f"{{}} seems to begin with a count of bolts. {_ONE_SIZE}"
    size = " ".join(_ACROSS.sub(" ", text).split())
    if size != text and re.fullmatch(r"([5-9]|[1-9][0-9]+)([ x*].*)?", size) and '"' not in size:
        size = f"m{size}"  # Ø20
    size = _BESIDE_THE_POINT.sub("", size)
    # No inch bolt is so large, and above 12 no screw has such a number.
    least = 5 if units.system == "metric" else 14
    size = re.sub(r"^([0-9]+)\.0$", r"\1", size) if re.match(r"[5-9]|[0-9]{2}", size) else size
    if size.isascii() and size.isdigit() and int(size) >= least:
        size = f"m{size}" if any(each.diameter == int(size) for each in METRIC_SIZES) else size
    if (bracket := re.fullmatch(r"(.+?) ?\((.+)\)", size)) and GRADE.parse(bracket[2]):
        size = " ".join(bracket.groups())
    # The grade comes off first, or the class in M20-4.6 would be taken for a pitch.
    splits = [
        (size[: gap.start()], grade)
        for gap in re.finditer(r"[ x*/,-]+(?=\w)", size)
        if (grade := GRADE.parse(size[gap.end() :])) and grade.key != "custom"
    ]
    for name, grade in (*splits, (size, None)):
        try:
            if found := _METRIC.fullmatch(name):
                if grade and grade.key.startswith("SAE") and not re.search("sae|j429", size):
                    return (
                        "{} puts an inch grade on a metric bolt. Give the whole class, such as 8.8."
                    )
                return _metric(found, units)._replace(grade=grade)
            if found := _INCH.fullmatch(name):
                return _inch(found, units)._replace(grade=grade)
        except ValueError as error:
            return str(error)
    return "{} is not a size. Write it like M12, M12x1.25, 3/4 or 3/4-16."


def _metric(found: re.Match[str], units: Units) -> Designation:
    diameter = split_number(found["size"] or found["mm"])[0]
    size = size_of(DIAMETER.within(diameter, units), inch=False)
    pitch, length = (split_number(t)[0] if t else None for t in found.group("pitch", "length"))
    if pitch and length is None and found["by"] != "-" and pitch >= size.diameter:
        pitch, length = None, pitch  # M20x60
    return Designation(_thread(size, pitch, found["series"]), length)


def _inch(found: re.Match[str], units: Units) -> Designation:
    name, mark = found["size"], found["mark"]
    count = split_number(found["count"])[0] if found["count"] else None
    if name[0] in "#n" or (name.isdigit() and not mark and (count or 0) >= 24):
        size = NUMBERED_SIZES.get(f"#{name.lstrip('#no. ')}")
        if size is None:
            raise ValueError("{} is no listed screw number. Give its diameter and pitch.")
    else:
        size = size_of(split_number(name)[0] * INCH, inch=True)
        if size not in INCH_SIZES and not (mark or count or "/" in name):
            raise ValueError("{} is no standard size. Write M20 or 3/4, or give the diameter.")
    DIAMETER.within(size.diameter, units)
    pitch = None if count is None else INCH / max(count, 1e-9)
    length = split_number(found["length"])[0] * INCH if found["length"] else None
    return Designation(_thread(size, pitch, found["series"]), length)


def _thread(size: Size, pitch: float | None, series: str | None) -> Thread:
    if series and series != "un":
        listed = series_pitch(size, "fine" if series in ("fine", "unf") else "coarse")
        if pitch is not None and abs(pitch - listed) > 1e-6:
            raise ValueError("{} names two different pitches. Keep one.")
        pitch = listed
    return Thread(size, None if pitch is None else fitting_pitch(size, pitch))


def grade_in(name: str, value: object, units: Units) -> GradeName | None:
    """The grade that the text of `bolt` or `grade` names, with its suffixes."""
    with suppress(ValueError):
        if name == "bolt":
            return designation(value, units).grade
        if name == "grade":
            return GRADE.parse(tidy(value))
    return None


def implied(name: str, value: object, units: Units) -> dict[str, str]:
    """The other fields that a designation sets: M20-4.6 the grade, and A325-X the threads."""
    grade = grade_in(name, value, units)
    if grade is None:
        return {}
    fields = {"grade": grade.key if name == "bolt" else None, "threads": grade.threads}
    return {field: text for field, text in fields.items() if text}


def plain(name: str, value: object, units: Units) -> str:
    """A readable designation, less what it implies."""
    if name == "grade":
        return str(GRADE.read(value, units))
    thread = read_bolt(value, units)
    return f"{thread.name} in" if could_be_metric(thread.name) else thread.name


def could_be_metric(value: object) -> bool:
    """Whether a size is a bare number that names both an inch bolt and a small metric one."""
    text = _ACROSS.sub("", str(value).lower()).strip()
    return bool(re.fullmatch(r"(2[.,]50*|[234]([.,]0*)?|3[.,]50*)( ?[x*].*| [^/\"ium]*)?", text))


def lost_space(value: object) -> str | None:
    """The size that 11/8 was, if it was copied from a page that prints 1⅛."""
    found = re.match(r"([12])(1/2|[13]/4|[1357]/8)(?![0-9])", tidy(value))
    return f"{found[1]}-{found[2]}" if found else None


def other_reading(value: object, size: Size, grade: Grade) -> str | None:
    """What else an inch size could mean, where its grade does not come in the size as it is read."""
    if not size.inch or not grade.bands or (grade.inch and grade.covers(size)):
        return None
    text = tidy(value)
    if meant := lost_space(text):
        return f"could be {meant} with its space lost. Write it so, or give the diameter."
    listed = size in INCH_SIZES and not grade_in("bolt", text, METRIC)
    if (_COUNT_AND_INCHES.match(text) and not listed) or (
        not grade.inch and _COUNT_AND_METRIC.match(text)
    ):
        return f"could begin with a count of bolts. {_ONE_SIZE}"
    return None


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


def read_diameter(value: object, units: Units) -> Size:
    diameter, unit = quantity(value, LENGTH, LENGTH.units[units])
    return size_of(DIAMETER.within(diameter, units), inch=unit.system == "imperial")


def read_pitch(value: object, units: Units) -> float | str:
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
