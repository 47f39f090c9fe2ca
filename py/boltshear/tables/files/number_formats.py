"""What a workbook's cell shows, where its number format adds a unit or other words."""

import operator
import re
from functools import lru_cache
from typing import NamedTuple

from ..headings import is_numeric, is_unit_word
from ..source import Cell, Formatted

_PARTS = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[([^\]]*)\]|[_*].|(General|E[-+]|.)')
_CONDITION = re.compile(r"(<=|>=|<>|<|>|=) *(-?\d+(?:\.\d*)?)")
_TESTS = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
    "=": operator.eq, "<>": operator.ne,
}  # fmt: skip
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")


class Section(NamedTuple):
    """A format has up to four: for positive numbers, negative ones, zero and text."""

    prefix: str
    digits: str
    unit: str
    condition: tuple[str, float] | None


def unescaped(text: str) -> str:
    """With each _xHHHH_ decoded. A carriage return ends a line."""
    if "_x" in text:
        text = _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text)
        text = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return text.replace("\r\n", "\n").replace("\r", "\n").strip()


def shown(value: object, number_format: str) -> Cell:
    parts = sections(number_format)
    if isinstance(value, bool) or not isinstance(value, int | float):
        return _text(unescaped(str(value)), parts)
    if "±" in number_format:
        return f"±{abs(value):.15g} {parts[0].unit}".strip()
    prefix, digits, unit, _ = _section_for(value, parts) if parts[1:] else parts[0]
    if "%" in digits:
        return f"{100 * value:.12g}%"
    if not (prefix or unit):
        return float(value)
    # Each comma after the digits divides by a thousand, as when newtons are shown as kN.
    cell = Formatted(value / 1000 ** (len(digits) - len(digits.rstrip(",")) if unit else 0))
    cell.prefix, cell.unit = prefix, unit
    return cell


def _text(text: str, parts: list[Section]) -> str:
    if is_numeric(text):
        return f"{text} {parts[0].unit}" if is_unit_word(parts[0].unit) else text
    unit = next((part.unit for part in parts if "@" in part.digits), "")
    return (
        f"{text} ({unit.removeprefix('in ')})" if is_unit_word(unit.removeprefix("in ")) else text
    )


def _section_for(value: float, parts: list[Section]) -> Section:
    numeric = [part for part in parts[:3] if "@" not in part.digits] or parts
    if any(part.condition for part in numeric):
        fitting = (
            p for p in numeric if not p.condition or _TESTS[p.condition[0]](value, p.condition[1])
        )
        return next(fitting, numeric[-1])
    section = numeric[1] if value < 0 and numeric[1:] else numeric[0]
    # A sign that is hidden, or shown with no unit, still has the unit of the other sign.
    return section if section.unit else next((p for p in numeric[:2] if p.unit), section)


@lru_cache(maxsize=256)
def sections(number_format: str) -> list[Section]:
    found = []
    words, digits, condition = ["", ""], "", None
    for quoted, escaped, currency, bracket, code in [
        *_PARTS.findall(number_format),
        ("", "", "", "", ";"),
    ]:
        if test := _CONDITION.fullmatch(bracket):
            condition = test[1], float(test[2])
        elif code == ";":
            prefix, unit = (
                w.strip(" ()[]:=-") if re.search(r'[^\W\d]|["°%]', w) else "" for w in words
            )
            if not unit and is_unit_word(last := prefix.rpartition("(")[2]):  # as in V (kip) =
                prefix = last
            if not unit and is_unit_word(prefix) and prefix not in ("M", "C", "F"):  # as in M20
                prefix, unit = "", prefix
            found.append(Section(prefix, digits, unit, condition))
            words, digits, condition = ["", ""], "", None
        elif code in ("General", "E+", "E-", *"0#?.,/%@"):
            digits += code
        else:
            words[bool(digits)] += quoted + escaped + currency + code
    return found
