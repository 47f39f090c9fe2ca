"""Manual Part 15: a side bracket has a tab's sections, under the moment at its nearest bolts."""

from functools import partial

from ...common.beam_ends.book import figures
from ...common.case import Case, Findings
from ...common.plates import bracket, uses
from ...common.plates.strength import sections_and_blocks
from ..book import NAME
from ..sections import resistances_of
from . import plate as of_plate
from .book import BOOK
from .parts import moment_figure


def sections(case: Case) -> Findings:
    joint, loads = case.joint, uses.loads_on(case.joint)
    part = joint.plates[-1]
    plate = of_plate.resistances(joint, part)
    moment = uses.moment_of(loads.shear, lambda w: bracket.lever(w, joint), BOOK)
    on_plate = partial(of_plate.combined, part, loads, moment)
    gross = on_plate(plate["tension_yield"], None, plate["shear_yield"])
    net = on_plate(plate["tension_rupture"], plate["moment_rupture"], plate["shear_rupture"])
    bent = on_plate(plate["tension_yield"], plate["moment_yield"], plate["shear_yield"])
    own = [
        *uses.worst_of(case, "net_section", "Net section", f"{NAME} J4; {bracket.CLAUSE}", [net]),
        *uses.worst_of(case, "plate_bending", "Plate bending", f"{NAME} F11.1", [bent]),
        *figures("plate", part, plate, loads),
        *of_plate.interactions(joint, bent, net),
        *moment_figure(case, moment),
    ]
    found = sections_and_blocks(case, resistances_of, blocks_only=part)
    return bracket.with_bracket(case, resistances_of, found, [gross], own, bracket.CLAUSE)
