"""Columns whose headings name a machine joint's field, but are as common with another meaning.

A schedule lists bolt lengths and torques for the fitter, and an analysis lists least tensions.
"""

from ...codes import CODES
from ...inputs.fields import FIELDS, honours
from ...inputs.numbers import find_unit
from ...inputs.reading import Reading
from ...working.units import MOMENT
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
LARGEST_WRENCH_UNIT = 1e4  # N·mm: daN·m is within it, and kip·in is not


def suit_columns(joint: Reading, table: Table) -> None:
    """Leave such a column unused where this joint has no use for it, unless the user chose it."""
    take_form_labels(joint, table)
    for each in (table, *table.others):
        named = {column.field or column.dormant for column in each.columns}
        for column in each.columns:
            name = column.field or column.dormant
            if name in _COMPANIONS and not column.by_hand:
                meant = _is_meant(name, column, joint, named)
                column.field, column.dormant = (name, None) if meant else (None, name)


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
