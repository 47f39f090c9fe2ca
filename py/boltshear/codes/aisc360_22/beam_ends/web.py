"""The resistances of the beam's web at its bolts."""

from ....mechanics import sections
from ....mechanics.beams import net_web
from ....model.joint import Joint
from ....working.formula import Working
from ...common.beam_ends import blocks
from ...common.beam_ends.book import end_of
from ...common.plates import uses
from ...common.plates.uses import Worked
from .book import BOOK, rules_of

IN_SHEAR = BOOK.formula("A_g = h_o * t_w", when="the web in shear")
NET_IN_SHEAR = BOOK.formula("A_n = max(0, h_o - b * h) * t_w", when="a coped web in shear")
CLEAR_WEB = BOOK.formula("A_w = (h_o - n_f * t_fl) * t_w")
WHOLE = BOOK.formula("A_beam = A_w + n_f * b_fl * t_fl")
EFFECTIVE = BOOK.formula(
    "A_n = max(0, A_beam - b * h * t_w) * A_w / A_beam", "D3", "the beam in tension, with shear lag"
)


def resistances(joint: Joint) -> dict[str, Worked | None]:
    end = end_of(joint)
    beam, rules, (_, column) = end.beam, rules_of(joint, end.web), blocks.runs(joint, end.web)
    sizes = {"h_o": beam.depth_left, "t_w": end.web.thickness, "b": column.bolts}
    flanges = {"n_f": 2 - beam.copes, "t_fl": beam.flange_thickness, "b_fl": beam.flange_width}

    def hole(w: Working) -> float:
        return sections.cut(w, "h", column, rules.allowance)

    def areas(w: Working) -> dict[str, float]:
        web = w.do(CLEAR_WEB, **sizes, **flanges)
        return {"A_w": web, "A_beam": w.do(WHOLE, A_w=web, **flanges)}

    def gross_in_shear(w: Working) -> dict[str, float]:
        return {"A_g": w.do(IN_SHEAR, **sizes)}

    def net_in_shear(w: Working) -> dict[str, float]:
        return {"A_n": w.do(NET_IN_SHEAR, h=hole(w), **sizes)}

    def gross(w: Working) -> dict[str, float]:
        return {"A_g": w.rename("A_g", "A_beam", areas(w)["A_beam"])}

    def net(w: Working) -> dict[str, float]:
        return {"A_n": w.do(EFFECTIVE, **areas(w), h=hole(w), **sizes)}

    def modulus(w: Working) -> dict[str, float]:
        why = "of the web between the copes, about its equal-area axis (our choice)"
        return {"Z_net": w.state("Z_net", net_web(end, hole(w)).plastic, why)}

    found = {
        "shear_yield": (rules.gross.shear, gross_in_shear, True),
        "shear_rupture": (rules.net.shear, net_in_shear, beam.copes),
        "tension_yield": (rules.gross.pull, gross, True),
        "tension_rupture": (rules.net.pull, net, True),
        "moment_rupture": (rules.net.bending, modulus, beam.copes == 2),
    }
    return {
        key: uses.resistance(BOOK, rules, limit, size) if exists else None
        for key, (limit, size, exists) in found.items()
    } | {
        "block_shear": blocks.under_shear(joint, rules, end.web, end.cope_ahead(joint.load)),
        "block_tension": blocks.under_axial_force(joint, rules, end.web),
    }
