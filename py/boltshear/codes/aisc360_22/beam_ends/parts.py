"""The checks of the plate and the web: their sections and blocks, and the plate's bending."""

from collections.abc import Mapping
from functools import partial

from ....model.findings import Value
from ....model.geometry import X
from ....working.units import MOMENT
from ...common.beam_ends import blocks
from ...common.beam_ends.book import end_of, figures
from ...common.case import Case, Findings
from ...common.plates import uses
from ...common.plates.resistances import stiffness_in_fire
from ...common.plates.uses import Loads, Worked
from ..book import NAME
from . import plate as of_plate
from . import web as of_web
from .book import BOOK, MANUAL, rules_of
from .method import SIMPLE

LEVER = BOOK.formula(
    "z = max(a_s, e - B / 2)", f"{MANUAL} 12-4; the second term is our choice", "the plate"
)
TO_FAR_BOLTS = BOOK.formula("z = e + B / 2", "Our choice", "a web between two copes")


def sections(case: Case) -> Findings:
    joint, end, loads = case.joint, end_of(case.joint), uses.loads_on(case.joint)
    _, shear, axial = loads
    rules, on_web = rules_of(joint, end.plate), partial(uses.use, BOOK, end.web.name, loads)
    plate, web = of_plate.resistances(joint, end.plate), of_web.resistances(joint)
    sizes = {"a_s": end.distance, "e": end.method.eccentricity, "B": end.width}
    moment = Worked("M_s", 0, ())
    if end.method.case not in SIMPLE:
        moment = uses.moment_of(shear, lambda w: w.do(LEVER, **sizes), BOOK)
    on_plate = partial(of_plate.combined, end.plate, loads, moment)

    gross = on_plate(plate["tension_yield"], None, plate["shear_yield"])
    yield from uses.worst_of(case, "gross_section", "Gross section", f"{NAME} J4.1, J4.2", [
        gross, on_web((axial, web["tension_yield"]), (shear, web["shear_yield"])),
    ])  # fmt: skip

    net = on_plate(plate["tension_rupture"], plate["moment_rupture"], plate["shear_rupture"])
    in_web = uses.moment_of(shear, lambda w: w.do(TO_FAR_BOLTS, **sizes), BOOK)
    yield from uses.worst_of(case, "net_section", "Net section", f"{NAME} J4.1, J4.2; {MANUAL} 9-8", [
        net,
        on_web((axial, web["tension_rupture"]), (shear, web["shear_rupture"])),
        on_web((in_web, web["moment_rupture"])),
    ])  # fmt: skip

    torn = {
        "block_shear": blocks.under_shear(joint, rules, end.plate, end.plate.edges.end),
        "block_tension": blocks.under_axial_force(joint, rules, end.plate),
    }
    legs = blocks.of_outstanding_legs(joint, rules)
    yield from uses.worst_of(case, "block_shear", "Block shear", rules.blocks.clause, [
        uses.use(BOOK, end.plate.name, loads, (axial, torn["block_tension"]), (shear, torn["block_shear"])),
        uses.use(BOOK, end.plate.name, loads, (shear, legs)),
        on_web((axial, web["block_tension"]), (shear, web["block_shear"])),
    ])  # fmt: skip

    pushed = joint.load.direction[X] < 0
    if end.method.case not in SIMPLE or (end.angles and pushed):
        gross = on_plate(plate["tension_yield"], plate["moment_yield"], plate["shear_yield"])
        yield from uses.worst_of(case, "plate_bending", "Plate bending", f"{NAME} F11.1", [gross])
        yield from _buckling(case, loads, moment, plate, pushed)
    if case.shown:
        yield from figures("plate", end.plate, {**plate, **torn}, loads)
        yield from figures("web", end.web, web, loads)
        yield from of_plate.interactions(joint, gross, net)
        yield from moment_figure(case, moment)
        if legs:
            yield legs.reported(
                "cleat_block_shear", "Angle: block shear of the legs on the support"
            )


def moment_figure(case: Case, moment: Worked) -> Findings:
    acting = moment.value if case.joint.load.demand else 0
    yield Value("plate_moment", "Moment in the plate", acting, MOMENT, shown=bool(acting))


def _buckling(
    case: Case, loads: Loads, moment: Worked, plate: Mapping[str, Worked], pushed: bool
) -> Findings:
    joint, end = case.joint, end_of(case.joint)
    size = end.plate, end.plate_depth, end.distance
    own = {"moment_buckling": of_plate.flat_bar(joint, *size)}
    if pushed:
        own["compression"] = of_plate.in_compression(joint, *size)
    axial = own.get("compression", plate["tension_yield"])
    found = of_plate.combined(
        end.plate, loads, moment, axial, own["moment_buckling"], plate["shear_yield"]
    )
    yield from uses.worst_of(case, "buckling", "Plate buckling", f"{NAME} F11.2, J4.4", [found])
    yield from figures("plate", end.plate, own, loads)
    yield from stiffness_in_fire(joint, end.plate.name)
