"""Columns whose headings name a field of one kind of joint, but are as common with another meaning.

A schedule lists bolt lengths, torques and welds for the fitter, and an analysis lists least tensions
and the members' sections.
"""

from ...codes import CODES
from ...inputs.fields import BEAM_FIELDS, FIELDS, MEMBER_FIELDS, PIN_FIELDS, honours
from ...inputs.numbers import find_unit
from ...inputs.reading import Reading
from ...working.units import MOMENT
from ..headings import LABEL, MEMBERS
from .beam_columns import at_a_beam
from .columns import Column, Table
from .form_labels import take_form_labels

# Each counts only beside this field, in the joint or in the table.
_COMPANIONS = {
    "bolt_length": "layers",
    "thread_length": "layers",
    "tension_min": "fatigue",
    "torque": None,
    "layers": None,
    "fatigue": None,
}
_OF_A_KIND = (*BEAM_FIELDS, *MEMBER_FIELDS, *PIN_FIELDS, "buckling_length", "buckling_factor")
LARGEST_WRENCH_UNIT = 1e4  # N·mm: daN·m is within it, and kip·in is not


def suit_columns(joint: Reading, table: Table) -> None:
    """Leave such a column unused where this joint has no use for it, unless the user chose it."""
    take_form_labels(joint, table)
    for each in (table, *table.others):
        named = {name for column in each.columns for name in (column.field, column.dormant)}
        for column in each.columns:
            name = column.dormant if column.field in (None, LABEL) else column.field
            if name in _OF_A_KIND and not column.by_hand:
                meant, otherwise = (
                    _has_part(name, joint, named),
                    LABEL if column.name in MEMBERS else None,
                )
                column.field, column.dormant = (name, None) if meant else (otherwise, name)
            elif name in _COMPANIONS and not column.by_hand:
                meant = _is_meant(name, column, joint, named)
                column.field, column.dormant = (name, None) if meant else (None, name)


def _has_part(name: str, joint: Reading, named: set[str | None]) -> bool:
    """Whether the joint is one with the beam, the pin or the member that the column describes."""
    if name in PIN_FIELDS:
        return joint["fastener"] == "pin" or "fastener" in named
    # A loaded plate with a steel but no thickness waits for a section's name.
    unnamed = joint.has("plate2_steel", "plate2_fu") and not joint.has("plate2_thickness")
    unnamed = unnamed and "plate2_thickness" not in named and not joint.has(*MEMBER_FIELDS)
    if name in BEAM_FIELDS:
        return at_a_beam(joint, named) or (unnamed and "beam" in named)
    if at_a_beam(joint, named):
        return False
    pushed = name.startswith("buckling") and joint.has("buckling_length")
    return pushed or unnamed or joint.has(*MEMBER_FIELDS) or joint["connection"] == "brace"


def _is_meant(name: str, column: Column, joint: Reading, named: set[str | None]) -> bool:
    code = CODES.get(joint["code"])
    if code and "code" not in named and not honours(code, name):
        return False
    if column.name == "torque":  # it is a load in a structure's units, or beside another preload
        unit = find_unit(column.own or (column.titled or {}).get(MOMENT, ""), MOMENT)
        preloaded = any(joint[other] or other in named for other in ("preload", "yield_use"))
        return not (preloaded or (unit and unit.scale > LARGEST_WRENCH_UNIT))
    companion = _COMPANIONS[name]
    return (
        companion is None
        or companion in named
        or (joint.has(companion) and joint[companion] != FIELDS[companion].default)
    )
