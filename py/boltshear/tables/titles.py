"""The units that a title, a footnote or a spanning heading states for a whole table."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from ..inputs.numbers import find_unit, is_unclear_unit, is_unit
from ..working.units import FORCE, LENGTH, MOMENT, STRESS, Dimension

_WORD = re.compile(r"(?<![\w/])[^\W\d_]+(?:/\w+)?(?!\w)")
_QUANTITY = re.compile(r"\d[ -]?[^\W\d][\w/]*")  # the 10 ton of a crane's name
_UNITS = r"\bunits?\b|einheit|unit[éàa]|unidad|jednostk|eenhe"
_STATES = re.compile(rf"{_UNITS}|\b(?:in|en)\b|[(\[]|(?:force|load|reaction)s? *[:=]", re.I)
_LISTED = re.compile(r"\bunits(?: are| used)?(?: *[:=-]+|$| (?=\S+$))(.*)", re.I)
_PLAIN_WORDS = re.compile(r"local|global|and|unless|noted|otherwise|as|see|shown|below", re.I)
_SYSTEMS = {"si": "kN", "metric": "kN", "imperial": "kip", "us": "kip", "english": "kip"}
# Anywhere else, these may be a person, a place or an initial.
_NAMES_TOO = ("n", "k", "t", "mn", "dan", "kg", "tf", "lb", "kp", "mp", "newton", "newt", "pound")


class Stated(NamedTuple):
    units: dict[Dimension, str]  # two that differ are joined by "or", which is no known unit
    mentioned: str = ""  # a unit of force that is named, but not plainly as the loads' own


def stated_units(lines: Iterable[str]) -> Stated:
    found: dict[Dimension, list[str]] = {FORCE: [], MOMENT: [], LENGTH: [], STRESS: []}
    mentioned = ""
    for line in lines:
        text = _QUANTITY.sub(" ", line[:300]).strip()
        named = _named(text)
        if not named[FORCE] and (listed := _LISTED.search(text)):
            words = [w for w in _WORD.findall(listed[1]) if not _PLAIN_WORDS.fullmatch(w)]
            system = next((_SYSTEMS[w.lower()] for w in words if w.lower() in _SYSTEMS), "")
            mentioned = mentioned or system
            named[FORCE] = [] if system else [w for w in words if not is_unit(w)][:1]
        if _STATES.search(text) or all(map(_is_any_unit, _WORD.findall(text))):
            for dimension, units in named.items():
                found[dimension] += units
        else:
            mentioned = mentioned or next(iter(named[FORCE]), "")
    stated = {d: _either(units, d) for d, units in found.items() if units}
    if FORCE in stated and MOMENT not in stated and LENGTH in stated:
        stated[MOMENT] = f"{stated[FORCE]}·{stated[LENGTH]}"
    return Stated(stated, "" if FORCE in stated else mentioned)


def _is_any_unit(word: str) -> bool:
    return is_unit(word) or is_unclear_unit(word)


def _is_force(word: str) -> bool:
    return bool(find_unit(word, FORCE)) or (is_unclear_unit(word) and "/" not in word)


def _named(text: str) -> dict[Dimension, list[str]]:
    """The units that one line names."""
    named: dict[Dimension, list[str]] = {FORCE: [], MOMENT: [], LENGTH: [], STRESS: []}
    about_units = bool(re.search(_UNITS, text, re.IGNORECASE))
    words, paired, taken = list(_WORD.finditer(text)), [], -1
    for i, found in enumerate(words):
        word, before, after = found[0], text[: found.start()].rstrip(), text[found.end() :]
        following = words[i + 1][0] if words[i + 1 :] else ""
        placed = about_units or before.endswith(("(", "[", " in")) or len(words) == 1
        if i == taken or (word.lower() in _NAMES_TOO and not placed):
            continue
        if re.match(r"[-·⋅*.]\w", after) and find_unit(word + following, MOMENT):
            named[MOMENT].append(f"{word}·{following}")
            paired.append(word if _is_force(word) else following)
            taken = i + 1
        elif _is_force(word):
            named[FORCE].append(word)
        elif find_unit(word, STRESS):
            named[STRESS].append(word)
        elif find_unit(word, MOMENT) and (len(word) > 2 or placed) and word.lower() != "kin":
            named[MOMENT].append(word)
        elif find_unit(word, LENGTH) and (word.lower() != "in" or before.endswith(",")):
            named[LENGTH].append(word)
    if "moment" not in text.lower():
        named[FORCE] = named[FORCE] or paired  # as in "Units: kip-ft"
    return named


def _either(units: list[str], dimension: Dimension) -> str:
    scales = {(u.scale if (u := find_unit(name, dimension)) else name): name for name in units}
    return " or ".join(scales.values())
