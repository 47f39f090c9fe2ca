"""The gross and net section of a flat plate whose bolts are given by their coordinates."""

from ....cache import cached
from ....mechanics import chains, sections
from ....model.geometry import Grid, Pattern
from ....model.part import Part
from ....model.sketches import Break
from ....working.formula import Working
from ..checks import side_thickness
from .held_plate import LOW_FY, HeldPlate, Rules
from .ratings import Resistance, rating
from .resistances import Conditions

WIDTH = chains.BOOK.unlisted("w = L_x + 2 * l_s")


@cached
def pulled_plate(rules: Rules, given: Conditions, pattern: Pattern, plate: Part) -> HeldPlate:
    """Held at its end, under the load's part along y alone."""
    held = _pulled(rules, given, pattern, plate)
    if plate.steel.fy:
        return held
    soft = plate._replace(steel=plate.steel._replace(fy=LOW_FY * plate.steel.fu))
    return held._replace(with_low_fy=_pulled(rules, given, pattern, soft).ratings)


def _pulled(rules: Rules, given: Conditions, pattern: Pattern, plate: Part) -> HeldPlate:
    own = rules(given, plate)
    along, across = sections.runs(Grid(1, 1, None, None), given.hole, plate, "end")
    ratings = []
    for key, limit in (("gross_section", own.gross.pull), ("net_section", own.net.pull)):
        if own.lacks_fy(limit):
            continue
        w = Working(own.book)
        values, t = own.strengths_for(w, limit), side_thickness(w, plate)
        width = w.do(WIDTH, L_x=pattern.extent((1, 0)), l_s=across.distance)
        holes: tuple[int, ...] = ()
        if key == "gross_section":
            area = values["A_g"] = w.do(sections.GROSS, t=t, w=width)
        else:
            h = sections.cut(w, "h", across, own.allowance)
            lost, holes = chains.worst_chain(w, pattern.points, h, along.hole - given.hole.width)
            area = values["A_n"] = w.do(chains.NET, t=t, w=width, D=lost)
        sketch, place = Break(key, plate, along.axis, "section", width, holes), len(w.steps)
        pull = Resistance(
            0, limit.formula.symbol, limit.of(w, values), limit.margin(values), sketch, place
        )
        ratings.append(rating(w, [pull], area=area))
    clauses = own.gross.clause, own.net.clause, own.blocks.clause
    return HeldPlate(plate, "end", along, across, own.book, clauses, ratings)
