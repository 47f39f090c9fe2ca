"""The tab's weld, the angles' bolts in the support, and the support itself."""

import math
from collections.abc import Iterable

from ....catalog import temperature
from ....mechanics.clear import TO_EDGE, size_along
from ....model.beam_end import BeamEnd
from ....model.findings import Caution, Check, Finding, Omission, Value
from ....model.geometry import X
from ....model.joint import Joint
from ....model.load import Load
from ....model.names import SUPPORT, WELD
from ....model.part import PRYING, Edges, Part, Tee
from ....working.formula import Step, Working
from ....working.units import FORCE
from ...common import derating
from ...common.beam_ends import outstanding
from ...common.beam_ends.book import end_of, plate_depth, weld_in_heat
from ...common.beam_ends.detailing import support_bending
from ...common.case import Case, Findings
from ...common.plates import uses
from ...common.plates.resistances import Limit
from ...common.plates.uses import Worked
from ..bolts import coverage, shear, tension
from ..book import NAME, bolt_curve, factors, margin
from ..holes import holes
from ..prying import prying
from .book import BOOK, MANUAL, USUAL_ELECTRODE, rules_of

FILLETS = BOOK.formula(
    "R_w = phi * 0.6 * F_EXX * (1 + 0.5 * (N / V)**1.5) * sqrt(2) * s_w * h_p / Omega", "J2.4"
)
RUPTURE = BOOK.formula(
    "R_v = phi * 2 * 0.6 * F_up * h_p * t_s / Omega", "J4.2", "the support, beside the welds"
)
FAR_SIDE = BOOK.formula("x = (w_s + t_w) / 2")
NEAR_SIDE = BOOK.formula("y = (w_s - t_w) / 2 - t_p")
YIELD_LINES = BOOK.formula(
    "R_p = phi * F_yp * t_s**2 / 4 * (4 * sqrt(2 * w_s * x * y * (x + y)) + h_p * (x + y)) / (x * y) / Omega",
    f"{MANUAL} 9-45",
)


def weld(case: Case) -> Findings:
    """It takes no moment, as the least leg develops the plate's own strength."""
    joint, end, loads, w = case.joint, end_of(case.joint), uses.loads_on(case.joint), Working(BOOK)
    if not end.weld:
        return
    own = end.weld.strength
    cold = w.state(
        "F_EXX", own or USUAL_ELECTRODE, "your own value" if own else "70 ksi, as none is given"
    )
    steel = temperature.AISC_FIRE_PLATE if joint.heat.fire else temperature.SERVICE_PLATE
    curve = weld_in_heat(joint.heat, steel, bolt_curve(joint.bolt, joint.heat))
    strength = derating.derate(w, joint.heat, curve, "F_EXX", cold)
    w.steps += loads.axial.steps if loads.axial.value else ()
    sizes = {"s_w": end.weld.leg, "h_p": plate_depth(w, end)}
    load = {"N": loads.axial.value, "V": loads.resultant.value}
    capacity = w.do(
        FILLETS, "one on each side", F_EXX=strength, **load, **sizes, **factors(joint.basis)
    )
    found = uses.use(BOOK, WELD, loads, (loads.resultant, Worked.last_of(w, margin(joint))))
    yield from uses.worst_of(case, "weld", "Weld", f"{NAME} J2.4", [found])
    yield Value(
        "weld_nominal", "Weld: nominal strength", capacity * margin(joint), FORCE, shown=False
    )


def support(case: Case) -> Findings:
    joint, end, loads = case.joint, end_of(case.joint), uses.loads_on(case.joint)
    if not (end.support and end.support_width):
        yield from support_bending(case)
    if not end.support:
        return
    if end.angles:
        in_holes = holes(outstanding.on_support(case, _drilled(joint, end.support)))
        found = uses.use(
            BOOK, SUPPORT, loads, (loads.shear, _as_resistance(in_holes.checks["bearing"]))
        )
        yield from uses.worst_of(case, "support", "Support", f"{NAME} J3.11", [found])
        return
    rules, thickness = rules_of(joint, end.support), end.support.thickness
    limit = Limit(RUPTURE, factors(joint.basis))
    rupture = uses.resistance(
        BOOK, rules, limit, lambda w: {"h_p": plate_depth(w, end), "t_s": thickness}
    )
    lines = None
    if end.support_width:
        limit = Limit(YIELD_LINES, factors(joint.basis, 1.0, 1.5))
        lines = uses.resistance(
            BOOK, rules, limit, lambda w: _beside_plate(w, end) | {"t_s": thickness}
        )
        yield lines.reported("support_yield_line", "Support: yield lines", loads.axial.value)
    yield from uses.worst_of(case, "support", "Support", f"{NAME} J4.2; {MANUAL}, Part 9", [
        uses.use(BOOK, SUPPORT, loads, (loads.resultant, rupture)),
        uses.use(BOOK, SUPPORT, loads, (loads.axial, lines)),
    ])  # fmt: skip
    yield rupture.reported("support_rupture", "Support: shear rupture")
    if joint.loaded:
        yield Omission("Punching of the support", "punching", SUPPORT)


def _beside_plate(w: Working, end: BeamEnd) -> dict[str, float]:
    sizes = {"w_s": end.support_width or 0, "t_w": end.web.thickness, "t_p": end.plate.thickness}
    sides = {
        "x": w.do(FAR_SIDE, "the beam is centred on it", **sizes),
        "y": w.do(NEAR_SIDE, **sizes),
    }
    return sizes | sides | {"h_p": plate_depth(w, end)}


def _drilled(joint: Joint, part: Part) -> Part:
    """The support, in which every hole has the clear distance between two rows."""
    end = (end_of(joint).grid.pitch or 0) - size_along(joint.hole, (0, 1)) / 2
    return part._replace(edges=Edges.around(end, math.inf))


def _no_edge(step: Step) -> Step:
    """The support's edge is only a stand-in."""
    if step.formula is TO_EDGE and step.why.startswith(SUPPORT):
        return step._replace(why=f"{SUPPORT}: every hole counts as if another lay one pitch ahead")
    return step


def _as_resistance(check: Check) -> Worked:
    """Its working up to its capacity."""
    steps = [_no_edge(step) for step in check.steps if step.formula.symbol != "U"]
    return Worked(steps[-1].formula.symbol, check.capacity or 0, steps, check.factor)


def support_bolts(case: Case) -> Findings:
    joint, end, loads = case.joint, end_of(case.joint), uses.loads_on(case.joint)
    if not end.angles:
        return
    leg, pulled = outstanding.leg(case), joint.load.direction[X] > 0
    plates = (_drilled(joint, end.support), leg) if end.support else (leg,)
    to_leg = (end.angles.gauge - end.web.thickness - leg.thickness) / 2
    flange = leg._replace(role=PRYING, shape=Tee(to_leg, None, None))
    load = Load(loads.shear.value, tension=loads.axial.value * pulled)
    own = outstanding.on_support(case, *plates, load=load, flange=flange)

    group = holes(own).checks["group"]
    steps = [*shear(own).check.steps, *holes(own).checks["bearing"].steps]
    in_shear = _as_resistance(group._replace(steps=[*_one_bolt(steps), *group.steps]))
    found = [uses.use(BOOK, group.part, loads, (loads.shear, in_shear))]
    yield Value("support_shear", "Bolts in the support: shear", in_shear.value, FORCE)
    if pulled:
        yield from (each for each in coverage(own) if _is_about_pretension(each))
        pried = next(each for each in prying(own) if isinstance(each, Check))
        in_tension = _as_resistance(
            pried._replace(steps=[*_one_bolt(tension(own).check.steps), *pried.steps])
        )
        found.append(uses.use(BOOK, pried.part, loads, (loads.axial, in_tension)))
        yield Value(
            "support_tension", "Bolts in the support: tension, with prying", in_tension.value, FORCE
        )
    clause = f"{NAME} J3.7, J3.11; {MANUAL}, Part 9"
    yield from uses.worst_of(case, "support_bolts", "Bolts in the support", clause, found)


def _is_about_pretension(found: Finding) -> bool:
    return isinstance(found, Caution) and found.kind == "pretension"


def _one_bolt(steps: Iterable[Step]) -> list[Step]:
    """Without the steps that only concern the whole group of another check."""
    return [step for step in steps if step.formula.symbol not in ("R", "R_N", "U", "tau", "tau_a")]
