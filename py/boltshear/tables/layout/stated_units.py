"""The units that a title, a footnote or a spanning heading states for a whole table."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...inputs.numbers import NARROW, find_unit, is_unclear_unit, is_unit
from ...working.units import FORCE, LENGTH, MOMENT, STRESS, Dimension
from ..headings import is_unit_word
from ..source import HEAD, Row

_WORD = re.compile(r"(?<![\w/])[^\W\d_]+(?:/\w+)?(?!\w)")
_QUANTITY = re.compile(r"\d[ -]?[^\W\d][\w/]*")  # the 10 ton of a crane's name
_MULTIPLE = re.compile(
    r"(?:(?:(?<![\w ])|(?<!\d ) )[x×] ?100?|(?:[x×]|\bin) ?1[,. ]?000"
    r"|10\^?[3³]|thousands? (?:of )?) ?([a-z]+)",
    re.I,
)
# What comes just before a unit that is plainly the loads' own. Any other is only mentioned.
_UNITS = re.compile(
    r"\bunit(?:s\b|(?! *\w{1,2}\b,)\b)|einheit|unit[éàa]|unidad|jednostk|eenhe|единиц|单位|單位|単位|단위",
    re.I,
)
_LOADS = (
    r"(?<!pre)(?<!pre-)(?<!proof )"
    r"(?:loads?|forces?|reactions?|shears?|tensions?|values|results|kr[aä]fte?|lasten|efforts"
    r"|charges|cargas|fuerzas|esfuerzos|reacciones|forças|carichi|forze|krachten|усилия|нагрузки)"
    r"(?: (?:are|is|given|shown|stated|all|table))* *"
)
_LOADS_IN = re.compile(_LOADS + r"(?:[(\[:=,-] *(?:in )?| in | e[nm] | в | )[(\[]?$", re.I)
# One word closes "Forces in …". It is taken for a unit, unless it says where or when they act.
_LAST_WORD = re.compile(_LOADS + r"[ (\[](?:in|en|em) ([^\W\d_]{2,}) *(?:$|[,;.)\]])", re.I)
_PLACE = re.compile(
    r"(?:bolt|screw|anchor|rod|stud|rivet|fastener|member|element|bar|beam|column|brace|truss|tie"
    r"|strut|chord|diagonal|hanger|purlin|rafter|girder|frame|joint|node|splice|support|bracket"
    r"|plate|cleat|flange|web|base|leg|cable|spring|link|wall|roof|floor|slab|deck|tower|bridge"
    r"|steel|steelwork|concrete|timber|service|use|fire|wind|shear|plane?|order|full|total|general"
    r"|red|bold|italic|table|model|design|uls|sls|elu|els|lrfd|asd|gzt|global|local|barra|barre"
    r"|perno|tornillo|boulon|schrauben|\w+(?:ing|ion|ment|ure|ly))(?:e?s)?",
    re.I,
)
_LISTED = re.compile(
    r"(?:^\W*|all )(?:units|unidades|unités|einheiten)(?: are| used)?"
    r"(?: *[:=-]+| (?=\S+(?: \S+)?$))(.*)",
    re.I,
)
_PLAIN_WORDS = re.compile(r"local|global|and|unless|noted|otherwise|as|see|shown|below", re.I)
_SYSTEMS = {"si": "kN", "metric": "kN", "imperial": "kip", "us": "kip", "english": "kip"}
_CONVERTED = re.compile(r"conver|umgerechnet", re.I)
_UNSPACED = re.compile("([吨噸톤]|トン)")  # the tonne, in scripts that put no space around a word
_NAMED_FORCE = re.compile(r"\bforces? ?[:=] ?$", re.I)
# These may be a person, a place or a direction, unless they end a plain statement of units.
_NAMES_TOO = (
    "n",
    "k",
    "t",
    "т",
    "mn",
    "dan",
    "kg",
    "tf",
    "lb",
    "kp",
    "mp",
    "newton",
    "newt",
    "pound",
)
_ENDS = re.compile(r" *(?:$|[^\w ]|(?:and|unless|uno|mms?|cm|m|mete|in|inch|ft|feet)\b)", re.I)


class Stated(NamedTuple):
    units: dict[Dimension, str]  # two that differ are joined by "or", which is no known unit
    mentioned: str = ""  # a unit of force that is named, but not plainly as the loads' own


def stated_units(lines: Iterable[str]) -> Stated:
    found: dict[Dimension, list[str]] = {FORCE: [], MOMENT: [], LENGTH: [], STRESS: []}
    mentioned = ""
    for line in lines:
        scaled = _MULTIPLE.search(line[:300])
        if scaled and find_unit(scaled[1], FORCE):
            found[FORCE].append(scaled[0].strip())  # no known unit, so it must be settled
        text = _UNSPACED.sub(r" \1 ", _QUANTITY.sub(" ", line[:300].translate(NARROW))).strip()
        named, passing = _named(text)
        if _CONVERTED.search(text) and (named[FORCE] or passing):  # from which, and to which?
            forces = [*named[FORCE], passing, *filter(_is_force, _WORD.findall(text))]
            mentioned = mentioned or max(forces, key=_scale)
            continue
        if not named[FORCE] and (listed := _LISTED.search(text)):
            words = [w for w in _WORD.findall(listed[1]) if not _PLAIN_WORDS.fullmatch(w)]
            passing = next((_SYSTEMS[w.lower()] for w in words if w.lower() in _SYSTEMS), passing)
            named[FORCE] = [] if passing else [w for w in words if not is_unit(w)][:1]
        if not (named[FORCE] or passing) and (last := _LAST_WORD.search(line[:300].strip())):
            passing = _SYSTEMS.get(last[1].lower(), "")
            named[FORCE] = [last[1]] * (
                not (passing or is_unit(last[1]) or _PLACE.fullmatch(last[1]))
            )
        mentioned = mentioned or passing
        for dimension, units in named.items():
            found[dimension] += units
    stated = {d: _either(units, d) for d, units in found.items() if units}
    if FORCE in stated and MOMENT not in stated and LENGTH in stated:
        stated[MOMENT] = f"{stated[FORCE]}·{stated[LENGTH]}"
    return Stated(stated, "" if FORCE in stated else mentioned)


def unit_among(rows: Sequence[Row], *texts: str) -> str:
    """A unit of force in the remarks or labels of the first rows, which may be the loads' own."""
    cells = (cell for row in rows[:HEAD] for cell in row.cells[:HEAD] if isinstance(cell, str))
    for text in dict.fromkeys((*texts, *cells)):
        if " " in text and not is_unit_word(text):
            units, mentioned = stated_units([text])
            if _is_force(name := units.get(FORCE, mentioned)):
                return name
    return ""


def _scale(word: str) -> float:
    """An unclear unit is taken for a ton."""
    unit = find_unit(word, FORCE) or (word and find_unit("tf", FORCE))
    return unit.scale if unit else 0


def _is_force(word: str) -> bool:
    return bool(find_unit(word, FORCE)) or (is_unclear_unit(word) and "/" not in word)


def _named(text: str) -> tuple[dict[Dimension, list[str]], str]:
    """The units that one line states, and a unit of force that it only mentions."""
    named: dict[Dimension, list[str]] = {FORCE: [], MOMENT: [], LENGTH: [], STRESS: []}
    words, paired, taken, passing = list(_WORD.finditer(text)), [], -1, ""
    names = [word[0].lower() for word in words]
    bare = all(map(is_unit_word, names)) and not {*names} <= {*_NAMES_TOO}
    about_units = bare or bool(_UNITS.search(text))
    for i, found in enumerate(words):
        word, before, after = found[0], text[: found.start()], text[found.end() :]
        following = words[i + 1][0] if words[i + 1 :] else ""
        plain = about_units or bool(_LOADS_IN.search(before))
        ends = _ENDS.match(after) or (about_units and _NAMED_FORCE.search(before))
        if i == taken or (names[i] in _NAMES_TOO and not (plain and ends)):
            continue
        if re.match(r"[-·⋅*.]\w", after) and find_unit(word + following, MOMENT):
            named[MOMENT].append(f"{word}·{following}")
            paired += [word if _is_force(word) else following] * plain
            taken = i + 1
        elif _is_force(word) and plain:
            named[FORCE].append(word)
        elif _is_force(word):
            passing = passing or word
        elif find_unit(word, STRESS):
            named[STRESS].append(word)
        elif find_unit(word, MOMENT) and (
            about_units or named[FORCE] or "moment" in before.lower()
        ):
            named[MOMENT].append(word)
        elif find_unit(word, LENGTH) and (about_units or named[FORCE]):
            named[LENGTH] += [word] * (names[i] != "in" or before.rstrip().endswith(","))
    if "moment" not in text.lower():
        named[FORCE] = named[FORCE] or paired  # as in "Units: kip-ft"
    return named, passing


def _either(units: list[str], dimension: Dimension) -> str:
    scales = {(u.scale if (u := find_unit(name, dimension)) else name): name for name in units}
    return " or ".join(scales.values())
