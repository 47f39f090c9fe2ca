"""The bolts through the web, with their holes."""

from collections import Counter
from collections.abc import Sequence
from functools import partial

from ....mechanics.forces import forces_on
from ....model.findings import Strength, Strengths
from ....model.load import Load
from ....working.formula import Working
from ....working.symbols import MOST_KINDS
from ...common.beam_ends.book import each_plate_alone, end_of, of_both_plates
from ...common.case import Case, Findings, shared_rule
from ...common.checks import add_up
from ...common.plates import bearing, tearout
from .. import holes as any_group
from ..bolts import shear
from .book import BOOK, MANUAL
from .method import SIMPLE

IN_PROPORTION = BOOK.formula("R = C / n * R_0", f"{MANUAL}, Part 10", "a conventional tab")


def holes(case: Case) -> Findings:
    yield from of_both_plates(_holes(case))
    yield from each_plate_alone(case, _holes)


@shared_rule
def _holes(case: Case) -> Findings:
    """Only at a conventional tab's small eccentricity may the bolts' strengths be added up."""
    joint, w = case.joint, Working(tearout.BOOK)
    if end_of(joint).method.case not in SIMPLE:
        yield from any_group.holes(case)
        return
    centred = joint._replace(load=Load(joint.load.shear, joint.load.direction))
    side = partial(any_group.hole_rule, w, joint.bolt, joint.basis, joint.heat, joint.hole)
    along = Case(centred, forces_on(centred), case.margin, case.shown)
    each = bearing.weaker_holes(along, w, side, 2 * joint.d)
    capacity, weakest = _added_up(case, w, each, "the weaker hole at each bolt"), min(each)
    yield from bearing.bearing(case, w, any_group.CLAUSE, capacity, weakest.part, weakest.capacity)

    w, least = Working(tearout.BOOK), list(map(min, shear(case).all(Strengths)[0].each, each))
    capacity = _added_up(case, w, least, "the least of each bolt's shear and its holes")
    yield bearing.together(case, w, any_group.CLAUSE, capacity, min(least).part)
    yield Strengths(each, added_up=len(set(least)) > 1)


def _added_up(case: Case, w: Working, each: Sequence[Strength], what: str) -> float:
    kinds, w = sorted(Counter(each).items()), w.within(BOOK)
    why = (
        f"{what}, along the resultant ({'; '.join(dict.fromkeys(kind.limit for kind, _ in kinds))})"
    )
    if len(kinds) > MOST_KINDS:
        total = w.state("R_0", sum(strength.capacity for strength in each), why, "J3.11")
    else:
        total = add_up(w, "R_0", "J3.11", why, [(kind.capacity, count) for kind, count in kinds])
    if case.forces.sharing.method == "equal":
        return w.rename("R", "R_0", total)
    return w.do(IN_PROPORTION, C=case.forces.sharing.coefficient, n=len(each), R_0=total)
