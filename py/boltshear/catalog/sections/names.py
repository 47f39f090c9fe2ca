"""Sections' names, as people write them. A refusal is a ValueError that says how to mend it."""

import re
import unicodedata
from collections.abc import Collection
from functools import cache
from typing import NamedTuple

from ...errors import quote
from ...working.units import INCH
from .table import Section, listed

LONGEST = 60  # characters in a name
LONGEST_INCH_LEG = 12
_OTHER_SERIES = {
    "ukb": "ub",
    "ukc": "uc",
    "unp": "upn",
    "uka": "l",
    "rsa": "l",
    "angle": "l",
    "∠": "l",
}
_NUMBER = r"(?:\d+-)?\d+/\d+|\d*\.?\d+"
_SIZES = re.compile(rf"(?:{_NUMBER})(?:x(?:{_NUMBER}))*")
# A pair's 2 stands before a letter or a mark, so that 200PFC is one channel.
_PAIR = re.compile(r"2 ?(?:x|/|no\.?|-| ) ?(?=\d{2}.*[a-z]$)|2 ?(?:x|/|no\.?|-)? ?(?=[a-wyz∠])")
_BACK_TO_BACK = {"llbb": "long-leg", "slbb": "short-leg"}

Key = tuple[str, tuple[float, ...]]  # a series, and the numbers of a name


class Named(NamedTuple):
    """What a member's name says."""

    section: Section
    pair: bool
    connected: str | None  # where it says which legs are back to back

    def __str__(self) -> str:
        return written(self.section, self.pair)


def written(section: Section, pair: bool) -> str:
    return ("2x" if section.name[0].isdigit() else "2") * pair + section.name


def _tidy(text: str) -> str:
    text = unicodedata.normalize("NFKC", re.sub("(?=[¼-¾⅐-⅞])", " ", text[: 2 * LONGEST])).lower()
    marks = str.maketrans({"×": "x", "*": "x", "⁄": "/", ",": ".", "–": "-", '"': "", "″": ""})
    return " ".join(text.translate(marks).split())


def _split_pair(text: str) -> tuple[bool, str]:
    text = _tidy(text)
    found = _PAIR.match(text)
    return bool(found), text[found.end() if found else 0 :]


def _parts(text: str) -> tuple[str, str]:
    """The series and the sizes of tidy text, whichever comes first: ub457x191x67, or he200a."""
    text = re.sub(r"(?<=\d) (?=\d+/\d)", "-", text)
    text = re.sub(r"(?<!\d) | (?!\d)", "", text)
    before, sizes, after = re.findall(r"^([a-z∠]*)-?(.*?)-?([a-wyz]*)$", text)[0]
    return _OTHER_SERIES.get(before + after, before + after), sizes


def _value(text: str) -> float:
    """NaN for an improper fraction, as 31/2 may be 3 1/2 that has lost its space."""
    if "/" not in text:
        return float(text)
    *whole, top, bottom = map(int, re.split("[-/]", text))
    return sum(whole) + top / bottom if top < bottom else float("nan")


def _key(text: str) -> Key:
    series, sizes = _parts(text)
    return series, tuple(map(_value, sizes.split("x"))) if _SIZES.fullmatch(sizes) else ()


@cache
def _index() -> dict[Key, Section]:
    return {_key(section.name.lower()): section for section in listed()}


def _angle(text: str, series: str, sizes: tuple[float, ...]) -> Section:
    """One that is not listed is its two rectangles. ISA has other radii, so it is never listed."""
    long, short, thickness = (sizes[0], *sizes) if len(sizes) == 2 else sizes
    if section := _index().get((series, (long, short, thickness))):
        return section
    inch = long <= LONGEST_INCH_LEG
    if short > long and thickness <= long / 3:
        raise ValueError(
            f"{quote(text)} has its short leg first. Write the long leg first, and say which is bolted."
        )
    scale = INCH if inch else 1
    if not (long / 40 <= thickness <= short / 3 and short <= long <= 1000 and short * scale >= 10):
        raise _unknown(text)
    name = f"{series.upper()}{long:g}x{short:g}x{thickness:g}"
    t = thickness * scale
    return Section(name, "angle", inch, long * scale, short * scale, t, t, t)


def read_name(value: object) -> Named:
    """Any section of the catalogue, a pair of them, or an angle by its sizes."""
    if not isinstance(value, str) or len(value) > LONGEST:
        raise ValueError("This is no section's name. Write one such as L4x4x1/2 or UPN 200.")
    pair, text = _split_pair(value)
    connected = _BACK_TO_BACK.get(text[-4:]) if pair else None
    series, sizes = _key(text[:-4].rstrip(" -") if connected else text)
    if series in ("ea", "ua", "lea", "lua"):
        raise ValueError(
            "An EA or UA can be thinner than its name says. Remove the name, and give the member's "
            "shape, legs, area and real thickness from the maker's table."
        )
    if pair and series == "l" and len(sizes) == 4:
        sizes = sizes[:3]  # the last is the gap between the two
    if series in ("l", "isa") and len(sizes) in (2, 3):
        return Named(_angle(value, series, sizes), pair, connected)
    if connected or (series, sizes) not in _index():
        raise _unknown(value)
    return Named(_index()[series, sizes], pair, None)


def read_beam_name(value: object) -> Section:
    """An I-section of the catalogue."""
    examples = "Write one such as W18x50 or IPE 300."
    if not isinstance(value, str) or len(value) > LONGEST:
        raise ValueError(f"This is no beam's name. {examples}")
    section = _index().get(_key(_tidy(value)))
    if section and section.shape == "I":
        return section
    close = nearest(value, shapes=("I",))
    cause = "is no I-section" if section else "is not in the catalogue"
    mend = f"The nearest are {', '.join(close)}." if close else examples
    raise ValueError(
        f"{quote(value)} {cause}. {mend} Or remove the name, and give beam_depth, beam_flange_width, "
        "beam_flange_thickness and plate2_thickness."
    )


def nearest(text: str, most: int = 3, shapes: Collection[str] = ()) -> list[str]:
    """The listed names that are most like this one: by their sizes, within the nearest series."""
    from difflib import get_close_matches  # slow to import, and seldom needed

    pair, rest = _split_pair(text)
    series, sizes = _key(rest)
    known = [key for key, section in _index().items() if section.shape in shapes or not shapes]
    alike = get_close_matches(series, sorted({own for own, _ in known}), 3, 0.6)
    alike = [series] if series in alike else alike
    sizes = tuple(size for size in sizes if size > 0) or tuple(map(float, re.findall(r"\d+", rest)))

    def distance(key: Key) -> float:
        """The first size, a depth or a leg, counts for most."""
        pairs = enumerate(zip(key[1], sizes, strict=False))
        return sum(abs(own - size) / (own + size) * (1 if i else 4) for i, (own, size) in pairs)

    keys = sorted((key for key in known if key[0] in alike), key=distance)
    return [written(_index()[key], pair) for key in keys[:most]]


def _unknown(text: str) -> ValueError:
    close = nearest(text)
    mend = (
        f"The nearest are {', '.join(close)}."
        if close
        else "Write one such as L4x4x1/2 or UPN 200."
    )
    return ValueError(
        f"{quote(text)} is not in the catalogue. {mend} Or remove the name, and give member_shape, "
        "member_depth, member_width, member_outstand_thickness and plate2_thickness."
    )


def completions(
    text: str, shapes: tuple[str, ...] = ("angle", "channel", "tee"), most: int = 12
) -> list[str]:
    """The listed names of these shapes that start as this text does, the lightest first."""
    pair, rest = _split_pair(text)
    series, sizes = _parts(rest)
    found = []
    for section in listed() if rest else ():
        own_series, own_sizes = _parts(section.name.lower())
        spellings = [own_sizes]
        if section.shape == "angle" and section.depth == section.width:
            spellings.append(own_sizes.partition("x")[2])  # L100x10
        still_typing = not (series and sizes) or rest[0].isdigit()  # W18 is not the start of WT18
        in_series = own_series.startswith(series) if still_typing else own_series == series
        starts = in_series and any(s.startswith(sizes) for s in spellings)
        if starts and section.shape in shapes:
            # L4 means a 4 in leg before it means a 40 mm one.
            whole = f"{own_sizes}x".startswith(f"{sizes}x")
            found.append((own_series != series, not whole, written(section, pair)))
    return [name for *_, name in sorted(found, key=lambda entry: entry[:2])[:most]]
