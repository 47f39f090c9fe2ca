"""Manual Part 9: the beam in bending at the end of its cope."""

from ....mechanics.beams import Section, coped_section
from ....model.findings import Omission, Value
from ....model.geometry import X, Y
from ....model.joint import Joint
from ....working.formula import Working
from ....working.units import MODULUS, exceeds
from ...common.beam_ends.book import end_of
from ...common.case import Case, Findings
from ...common.plates import uses
from ...common.plates.resistances import Limit, stiffness_in_fire
from ...common.plates.uses import Worked
from .. import buckling
from ..book import factors
from .book import BOOK, MANUAL, rules_of
from .method import lever
from .plate import flat_bar
from .web import IN_SHEAR

CLAUSE = f"{MANUAL}, Part 9"
TO_COPE = BOOK.formula("z = a_s - e_b + l_c", CLAUSE, "a cope")
SHORT_F = BOOK.formula("f = 2 * l_c / h_b", CLAUSE, "a cope no longer than the beam is deep")
LONG_F = BOOK.formula("f = min(3, 1 + l_c / h_b)", CLAUSE, "a longer cope")
SHORT_K = BOOK.formula(
    "k = 2.2 * (h_o / l_c)**1.65", CLAUSE, "a cope no longer than what is left is deep"
)
LONG_K = BOOK.formula("k = 2.2 * h_o / l_c", CLAUSE, "a longer cope")
MODIFIED = BOOK.formula("k_1 = max(f * k, 1.61)", CLAUSE)
SLENDERNESS = BOOK.formula("lambda_b = h_o / t_w", CLAUSE, "one cope")
PLASTIC_LIMIT = BOOK.formula("lambda_p = 0.475 * sqrt(k_1 * E / F_y_c)", CLAUSE)
INELASTIC = BOOK.formula(
    "W_e = Z - (Z - W) * (lambda_b / lambda_p - 1)", CLAUSE, "λ from λp to 2·λp"
)
ELASTIC = BOOK.formula("W_e = 0.903 * E * k_1 * W / (lambda_b**2 * F_y_c)", CLAUSE, "λ over 2·λp")
ONE_COPE = BOOK.formula("M_c = phi * F_yp * W_e / Omega", CLAUSE, "one cope")
GRADIENT = BOOK.formula("C_b = max(1.84, (3 + ln(l_c / h_b)) * (1 - d_c / h_b))", CLAUSE)


def cope(case: Case) -> Findings:
    joint, end, loads = case.joint, end_of(case.joint), uses.loads_on(case.joint)
    beam, web = end.beam, end.web
    if not beam.copes:
        return
    section, rules = coped_section(end), rules_of(joint, web)
    sizes = {"a_s": lever(end), "e_b": web.edges.left, "l_c": beam.cope_length}
    why = "from your eccentricity, past the support's face" * (lever(end) > end.distance)
    moment = uses.moment_of(loads.shear, lambda w: w.do(TO_COPE, why, **sizes), BOOK)
    bending = _one_cope(joint, section) if beam.copes == 1 else _two_copes(joint)
    pull = uses.resistance(
        BOOK,
        rules,
        rules.gross.pull,
        lambda w: {"A_g": w.do(IN_SHEAR, h_o=beam.depth_left, t_w=web.thickness)},
    )
    found = uses.use(
        BOOK, web.name, loads, (moment, bending), (loads.axial, pull), combine=uses.ADDED
    )
    yield from uses.worst_of(case, "cope", "Bending at the cope", CLAUSE, [found])
    yield Value("cope_elastic_modulus", "Coped section: elastic modulus", section.elastic, MODULUS)
    yield Value("cope_plastic_modulus", "Coped section: plastic modulus", section.plastic, MODULUS)
    yield from stiffness_in_fire(joint, web.name)
    if joint.load.demand and joint.load.direction[X] < 0:
        yield Omission("Buckling of the cope under the thrust", "cope-thrust", web.name)


def _one_cope(joint: Joint, section: Section) -> Worked:
    """A cope on the side in tension takes the same rule (our choice)."""
    end = end_of(joint)
    beam = end.beam
    sizes = {"l_c": beam.cope_length, "h_b": beam.depth, "h_o": beam.depth_left}
    steel = {"E": buckling.MODULUS, "F_y_c": end.web.steel.fy}

    def modulus(w: Working) -> dict[str, float]:
        why = "of the tee that is left, without its fillets"
        moduli = {"Z": w.state("Z", section.plastic, why), "W": w.state("W", section.elastic, why)}
        f = w.do(LONG_F if exceeds(beam.cope_length, beam.depth) else SHORT_F, **sizes)
        k = w.do(LONG_K if exceeds(beam.cope_length, beam.depth_left) else SHORT_K, **sizes)
        k_1 = w.do(MODIFIED, f=f, k=k)
        slender = w.do(SLENDERNESS, t_w=end.web.thickness, **sizes)
        plastic = w.do(PLASTIC_LIMIT, k_1=k_1, **steel)
        if not exceeds(slender, plastic):
            return {"W_e": w.rename("W_e", "Z", section.plastic, "λ is within λp")}
        formula = ELASTIC if exceeds(slender, 2 * plastic) else INELASTIC
        return {
            "W_e": w.do(formula, lambda_b=slender, lambda_p=plastic, k_1=k_1, **moduli, **steel)
        }

    limit = Limit(ONE_COPE, factors(joint.basis, 0.9, 1.67))
    return uses.resistance(BOOK, rules_of(joint, end.web), limit, modulus)


def _two_copes(joint: Joint) -> Worked:
    end, w = end_of(joint), Working(BOOK)
    beam = end.beam
    compressed = beam.bottom_cope if joint.load.direction[Y] > 0 else beam.top_cope
    w.do(GRADIENT, l_c=beam.cope_length, h_b=beam.depth, d_c=compressed)
    return flat_bar(joint, end.web, beam.depth_left, beam.cope_length, Worked.last_of(w))
