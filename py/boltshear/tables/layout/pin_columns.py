"""Columns that may describe a clevis, under a heading that does not settle which field they give.

Were one left unused, its rows would pass as the joint's own pin.
"""

import re

from ...inputs.reading import Reading
from .columns import Table

_OF_A_CLEVIS = re.compile(
    r"clearance|material|steel|^(?:ear|lug|fork|eye|pin)(?:thick|dia|size|width)"
)
_ACROSS = re.compile(r"^side|lateral|transverse|sling|outofplane")


def doubt_pin_columns(joint: Reading, table: Table) -> None:
    for column in table.columns if joint["fastener"] == "pin" else ():
        if column.field:
            continue
        if _ACROSS.search(column.name):
            column.doubt = "may hold a load across the lug, which is not covered. Say what it gives"
        elif _OF_A_CLEVIS.search(column.name):
            column.doubt = "may describe the pin, the lug or the ears. Say what it gives"
