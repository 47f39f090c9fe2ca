"""The columns of a schedule of beams: each row's section, reaction and notch.

A column that may describe the beam or its load, under a heading that does not settle it, is in doubt.
Were it left unused, its rows would pass as the joint's own beam.
"""

import re

from ...inputs.fields import BEAM_FIELDS
from ...inputs.reading import Reading
from ..headings import LABEL, key
from ..source import text_of
from .columns import Column, Table
from .other_meanings import names_a_section

_REACTION = re.compile(r"(?:end|beam|factored|design)?reaction|(?:end|beam)shear|ru")
_NOTCHES = {
    "notchdepth": "cope_depth",
    "topnotchdepth": "cope_depth",
    "bottomnotchdepth": "bottom_cope_depth",
    "notchlength": "cope_length",
}
_SECTION = re.compile(
    r"(?:supported|design|anal|analysis|steel)?"
    r"(?:beam|member|sect|section|size|shape|profile?|designation)+(?:name|type)?"
)
_SUPPORT = re.compile(r"support(?!ed)|^col(?:umn(?!\d)|size|$)")
_AXIAL = re.compile(r"axial|^tie(?:force|load)?$|tying|compress|thrust|^n(?:ed|u)?$")
_NO_LOAD = re.compile(r"capac|resist|strength|util|ratio|check")
_NOTHING = re.compile(r"[-–—]?|[-+]?0*[.,]?0*|no|none|n/?a", re.IGNORECASE)


def at_a_beam(joint: Reading, named: set[str | None]) -> bool:
    """Whether the joint is a beam's end, or the columns that are `named` make it one."""
    by_rows = "support_distance" in named and not named.isdisjoint(("beam", "beam_depth"))
    return by_rows or joint.has(*BEAM_FIELDS)


def read_as_schedule(joint: Reading, table: Table) -> None:
    """What it changes is put back with the labels of the form, for another joint."""
    for column in table.columns:
        column.doubt = ""
    free = [column for column in table.columns if not (column.by_hand or column.ignored)]
    given = {name for column in free for name in (column.field, column.dormant)}
    given |= {column.field for column in table.columns}
    if not at_a_beam(joint, given):
        return
    for column in free:
        if name := _meaning(table, column, given):
            column.before_label = column.before_label or (column.dormant or column.field,)
            column.field = name
    given |= {column.field for column in table.columns}
    for column in (each for each in free if each.field in (None, LABEL) and not each.dormant):
        column.doubt = _doubt(joint, column, _texts(table, column), given)


def _texts(table: Table, column: Column) -> set[str]:
    index = next(i for i, each in enumerate(table.columns) if each is column)
    return {text_of(row.cell(index)) for row in table.rows if not table.is_heading(row)}


def _meaning(table: Table, column: Column, given: set[str | None]) -> str | None:
    """Where two columns take one meaning, the table is refused."""
    if _SECTION.fullmatch(column.name) and "beam" not in given:
        texts = _texts(table, column)
        if column.field == "bolt":  # a Size such as M20x60
            texts = {text for text in texts if not re.match(r"M ?\d", text, re.IGNORECASE)}
        return "beam" if any(map(names_a_section, texts)) else None
    if _REACTION.fullmatch(column.name) and given.isdisjoint(("shear", "shear_y")):
        return "shear"
    return _NOTCHES.get(column.name)


def _doubt(joint: Reading, column: Column, texts: set[str], given: set[str | None]) -> str:
    name = column.name
    if all(map(_NOTHING.fullmatch, texts)) or _NO_LOAD.search(name):
        return ""
    if _AXIAL.search(name) and column.field != LABEL:
        return "may hold the beam's axial force. Give it to Shear x, which is positive in tension"
    if re.search("(?<!s)cope|notch", name):
        return "may describe a cope. Give each depth and length a column of its own"
    own = key(str(joint.given.get("beam", "")))
    others = (text for text in texts if names_a_section(text) and key(text) != own)
    if "beam" not in given and not _SUPPORT.search(name) and any(others):
        return "names sections, which may be the beams. If they are, give it to beam"
    return ""
