"""The sections and blocks of the plate and the web. No moment enters them."""

from collections.abc import Callable

from ....mechanics import sections as areas
from ....model.beam_end import BeamEnd
from ....model.geometry import Y
from ....model.joint import Joint
from ....model.part import Part
from ....working.formula import Working
from ...common.beam_ends import blocks
from ...common.beam_ends.book import end_of, figures, plate_depth
from ...common.case import Case, Findings
from ...common.checks import side_thickness
from ...common.plates import uses
from ...common.plates.uses import Worked
from ..book import NAME
from .book import BOOK, resistance, rules_of

SHEAR_AREAS = (  # by the number of notches
    BOOK.formula(
        "A_v = (h_o - t_fl) * t_w + 2 * r_r * t_fl + (4 - pi) * r_r**2",
        "EN 1993-1-1 6.2.6(3)",
        "no notch",
    ),
    BOOK.formula("A_v = (h_o - t_fl) * t_w + (t_w + 2 * r_r) * t_fl / 2", "MSB 3.2.5", "one notch"),
    BOOK.formula("A_v = 0.9 * h_o * t_w", "MSB 3.2.5", "two notches"),
)
WEB_YIELDING = BOOK.formula("V_g_Rd = f_y * A_v / (sqrt(3) * gamma_M0)", "MSB 3.2.5")
NET_WEB = BOOK.formula("A_n = max(0, A_v - b * d_0 * t_w)", "MSB 3.2.5")
PULLED_DEPTH = BOOK.formula("h_w = H + l_1 + l_2", "Our choice")
Resistances = dict[str, Worked | None]


def pulled_depth(w: Working, end: BeamEnd) -> float:
    """The web counts as deep as the plate, but for what a notch takes."""
    edges, most = end.web_to_faces.edges, end.plate.edges.end
    return w.do(PULLED_DEPTH, H=end.height, l_1=min(edges.top, most), l_2=min(edges.bottom, most))


def _rectangle(joint: Joint, part: Part, depth: Callable[[Working, BeamEnd], float]) -> Resistances:
    end, rules = end_of(joint), rules_of(joint, part)

    def area(w: Working, net: bool) -> dict[str, float]:
        formula = areas.NET if net else areas.GROSS
        sizes = {"t": side_thickness(w, part), "w": depth(w, end), "b": end.grid.rows}
        w.rename("w", w.steps[-1].formula.symbol, sizes["w"])
        return {formula.symbol: w.do(formula, h=joint.hole.width, **sizes)}

    return {
        "shear_yield": uses.resistance(BOOK, rules, rules.gross.shear, lambda w: area(w, False)),
        "shear_rupture": uses.resistance(BOOK, rules, rules.net.shear, lambda w: area(w, True)),
        "tension_yield": uses.resistance(BOOK, rules, rules.gross.pull, lambda w: area(w, False)),
        "tension_rupture": uses.resistance(BOOK, rules, rules.net.pull, lambda w: area(w, True)),
        "block_tension": blocks.under_axial_force(joint, rules, part),
    }


def of_plate(joint: Joint) -> Resistances:
    plate = end_of(joint).plate
    block = blocks.under_shear(joint, rules_of(joint, plate), plate, plate.edges.end)
    return _rectangle(joint, plate, plate_depth) | {"block_shear": block}


def of_web(joint: Joint) -> Resistances:
    end = end_of(joint)
    beam, web, rules, edges = end.beam, end.web, rules_of(joint, end.web), end.web_to_faces.edges

    def shear_area(w: Working) -> float:
        sizes = {"h_o": beam.depth_left, "t_fl": beam.flange_thickness, "r_r": beam.root_radius}
        return w.do(SHEAR_AREAS[beam.copes], t_w=web.thickness, **sizes)

    def net_area(w: Working) -> dict[str, float]:
        holes = {"b": end.grid.rows, "d_0": joint.hole.width, "t_w": web.thickness}
        return {"A_n": w.do(NET_WEB, A_v=shear_area(w), **holes)}

    ahead = edges.bottom if joint.load.direction[Y] > 0 else edges.top
    return _rectangle(joint, web, pulled_depth) | {
        "shear_yield": resistance(joint, web, WEB_YIELDING, lambda w: {"A_v": shear_area(w)}),
        "shear_rupture": uses.resistance(BOOK, rules, rules.net.shear, net_area),
        "block_shear": blocks.under_shear(joint, rules, web, ahead),
    }


def sections(case: Case) -> Findings:
    joint, end, loads = case.joint, end_of(case.joint), uses.loads_on(case.joint)
    both = (end.plate, of_plate(joint)), (end.web, of_web(joint))
    legs = blocks.of_outstanding_legs(joint, rules_of(joint, end.plate))
    for key, title, clause, pull, shear, more in (
        (
            "gross_section",
            "Gross section",
            "MSB 3.2.2, 3.2.5",
            "tension_yield",
            "shear_yield",
            None,
        ),
        (
            "net_section",
            "Net section",
            "MSB 3.2.2, 3.2.5",
            "tension_rupture",
            "shear_rupture",
            None,
        ),
        ("block_shear", "Block shear", f"{NAME} 3.10.2", "block_tension", "block_shear", legs),
    ):
        found = [
            uses.use(BOOK, part.name, loads, (loads.axial, own[pull]), (loads.shear, own[shear]))
            for part, own in both
        ]
        found.append(uses.use(BOOK, end.plate.name, loads, (loads.shear, more)))
        yield from uses.worst_of(case, key, title, clause, found)
    for prefix, (part, own) in zip(("plate", "web"), both, strict=True) if case.shown else ():
        yield from figures(prefix, part, own, loads)
    if legs:
        yield legs.reported("cleat_block_shear", "Angle: block shear of the legs on the support")
