"""Headings that are labels of the joint's own form, with the meaning that they have there."""

from collections import Counter
from functools import cache

from ...codes import CODES
from ...inputs.fields import FIELDS
from ...inputs.joint_types import FORMS, form_key
from ...inputs.reading import Reading
from ...inputs.symbols import symbol
from ..former_labels import of_the_form
from ..headings import LABEL, key, named_field
from .beam_columns import read_as_schedule
from .columns import Table
from .pin_columns import doubt_pin_columns


def take_form_labels(joint: Reading, table: Table) -> None:
    """On a lap joint "Factored pull" is the shear, and under allowable stress so is "Service shear"."""
    code = CODES.get(joint["code"])
    for each in (table, *table.others):
        free = [column for column in each.columns if not (column.by_hand or column.ignored)]
        for column in free:
            if column.before_label:  # from another joint's form
                (column.field,), column.before_label = column.before_label, None
        given = {column.field for column in each.columns}
        loads = code.loads if code and "code" not in given else "factored"
        labels = _labels(form_key(joint["connection"], joint.given), loads, joint["code"] or "")
        for column in free:
            name = labels.get(key(column.heading)) or labels.get(column.name)
            spared = name == named_field(column.heading)  # such as a Grade of steels
            if name and name not in given and column.field != LABEL and not spared:
                column.before_label, column.field = (column.field,), name
                given.add(name)
        read_as_schedule(joint, each)
        doubt_pin_columns(joint, each)


@cache
def _labels(connection: str, loads: str, code: str) -> dict[str, str]:
    """A label that two inputs share, such as a plate's Thickness, needs its group's title."""
    form = FORMS[connection]
    pairs = {
        (key(label), name)
        for name in FIELDS
        for label in form.headings(name, loads, symbol(name, code, connection))
    }
    pairs |= {(key(label), name) for label, name in of_the_form(connection, loads)}
    counts = Counter(label for label, _ in pairs)
    return {label: name for label, name in pairs if counts[label] == 1}
