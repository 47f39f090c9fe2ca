"""EN 1993-1-8:2005, 6.2.4: the equivalent T-stub in tension."""

import math
from typing import NamedTuple

from ...model.geometry import X
from ...model.joint import Joint
from ...model.part import Part
from ...working.formula import Book, Formula, Working
from ...working.symbols import SHARED
from ...working.units import FORCE, LENGTH, MOMENT, RATIO, STRESS
from ..common.case import Case, Findings, shared_rule
from ..common.interaction import with_holes
from ..common.prying import Prying, beside_shear, no_flange, pried
from .bolts import shear, tension
from .book import NAME, steel_factor, steel_strength
from .holes import holes

BOOK = Book(
    f"{NAME}: the T-stub",
    SHARED,
    B=(FORCE, "Tension resistance of one bolt, beside its shear", "F′_t_Rd"),
    r_t=(FORCE, "Tension resistance of one bolt"),
    r=(FORCE, "Resistance for each bolt", "F_T_Rd"),
    t=(LENGTH, "Thickness of the flange"),
    f_y=(STRESS, "Yield strength of the flange"),
    gamma_M0=(RATIO, "Partial factor for yielding"),
    m=(LENGTH, "From the bolt's centre to the hinge at the stem"),
    e=(LENGTH, "From the bolt's centre to the flange's tip"),
    n=(LENGTH, "Lever of the prying force", "n"),
    e_1=(LENGTH, "From the outer row to the flange's end"),
    p=(LENGTH, "Pitch of the rows"),
    g=(LENGTH, "Gauge", "w"),
    t_w=(LENGTH, "Thickness of the stem"),
    r_w=(LENGTH, "Root radius, or leg of the weld", "r"),
    d_w=(LENGTH, "Diameter of the washer"),
    e_w=(LENGTH, "A quarter of the washer's diameter"),
    n_r=(RATIO, "Number of rows in the run"),
    l_a=(LENGTH, "Effective length of an inner row that ends a run"),
    l_b=(LENGTH, "Effective length of an outer row that ends a run"),
    l_cp=(LENGTH, "Effective length for each row, circular pattern", "l_eff_cp"),
    l_nc=(LENGTH, "Effective length for each row, other patterns", "l_eff_nc"),
    l_eff_1=(LENGTH, "Effective length in mode 1"),
    M_pl_1_Rd=(MOMENT, "Plastic moment in mode 1"),
    M_pl_2_Rd=(MOMENT, "Plastic moment in mode 2"),
    F_T_1_Rd=(FORCE, "Resistance of a row in mode 1: the flange yields"),
    F_T_2_Rd=(FORCE, "Resistance of a row in mode 2: the bolts fail as the flange yields"),
    F_T_3_Rd=(FORCE, "Resistance of a row in mode 3: the bolts fail"),
    q=(FORCE, "Prying force on one bolt"),
)
BOOK.weakens("f_y")
BESIDE_SHEAR = BOOK.formula("B = r_t * max(0, min(1, 1.4 * (1 - U_v)))", "Our choice")
TO_STEM = BOOK.formula("m = (g - t_w) / 2 - 0.8 * r_w", "Figure 6.2")
LEVER = BOOK.formula("n = min(e, 1.25 * m)", "Table 6.2")
LONE_ROW = BOOK.formula(
    "l_nc = min(4 * m + 1.25 * e, 2 * m + 0.625 * e + e_1, 2 * e_1)",
    "Table 6.4",
    when="the only row",
)
LESSER = BOOK.formula("l_eff_1 = min(l_cp, l_nc)", "Table 6.4")
MOMENT_1 = BOOK.formula("M_pl_1_Rd = 0.25 * l_eff_1 * t**2 * f_y / gamma_M0", "Table 6.2")
MOMENT_2 = BOOK.formula("M_pl_2_Rd = 0.25 * l_nc * t**2 * f_y / gamma_M0", "Table 6.2")
MODE_1 = BOOK.formula("F_T_1_Rd = 4 * M_pl_1_Rd / m", "Table 6.2", when="with no washer given")
WASHER = BOOK.formula("e_w = d_w / 4", "Table 6.2")
MODE_1_WASHER = BOOK.formula(
    "F_T_1_Rd = (8 * n - 2 * e_w) * M_pl_1_Rd / (2 * m * n - e_w * (m + n))",
    "Table 6.2",
    when="with a washer",
)
MODE_2 = BOOK.formula("F_T_2_Rd = (2 * M_pl_2_Rd + 2 * n * B) / (m + n)", "Table 6.2")
MODE_3 = BOOK.formula("F_T_3_Rd = 2 * B", "Table 6.2")
EACH_BOLT = BOOK.formula("r = min(F_T_1_Rd, F_T_2_Rd, F_T_3_Rd) / 2", "6.2.4")
PRYING_FORCE = BOOK.formula("q = max(0, (P_t * m - M_pl_2_Rd) / n)")
MODES = ("flange", "bolt and flange", "bolt")


class YieldLines(NamedTuple):
    """Table 6.4, for one kind of pattern."""

    alone: Formula
    inner_end: Formula
    outer_end: Formula
    part_run: Formula  # from one outer row
    whole_run: Formula


def _lines(symbol: str, alone: str, inner_end: str, outer_end: str, inside: str) -> YieldLines:
    pattern = "circular pattern" if symbol == "l_cp" else "other patterns"
    texts = {
        f"{symbol} = {alone}": "a row on its own",
        f"l_a = {inner_end}": pattern,
        f"l_b = min(l_a, {outer_end})": pattern,
        f"{symbol} = (l_a + l_b + (n_r - 2) * {inside}) / n_r": "a run from one outer row",
        f"{symbol} = (2 * l_b + (n_r - 2) * {inside}) / n_r": "a run of all the rows",
    }
    return YieldLines(*(BOOK.formula(text, "Table 6.4", when) for text, when in texts.items()))


CIRCULAR = _lines("l_cp", "min(2 * pi * m, pi * m + 2 * e_1)", "pi * m + p", "2 * e_1 + p", "2 * p")
OTHER = _lines(
    "l_nc",
    "min(4 * m + 1.25 * e, 2 * m + 0.625 * e + e_1)",
    "2 * m + 0.625 * e + 0.5 * p",
    "e_1 + 0.5 * p",
    "p",
)


def _length(w: Working, lines: YieldLines, joint: Joint, flange: Part) -> float:
    """For each row: the least over every row alone and every run of adjacent rows."""
    grid = joint.pattern.grid
    sizes = {
        "m": flange.tee.to_stem,
        "e": flange.edges.edge,
        "e_1": flange.edges.end if flange.edges.end < math.inf else None,
    }
    if not (grid and grid.pitch):
        if lines is OTHER:
            return w.do(LONE_ROW, "a lone row is no longer than its flange (our choice)", **sizes)
        return w.do(lines.alone, **sizes)
    sizes["p"], shown = grid.pitch, Working(BOOK)
    sizes["l_a"] = shown.do(lines.inner_end, **sizes)
    sizes["l_b"] = shown.do(lines.outer_end, **sizes)
    runs = [(lines.part_run, rows) for rows in range(2, grid.rows)] + [(lines.whole_run, grid.rows)]
    formula, rows = min(runs, key=lambda run: run[0](n_r=run[1], **sizes))
    if lines.alone(**sizes) <= formula(n_r=rows, **sizes):
        return w.do(lines.alone, "a row alone is shorter than any run of rows", **sizes)
    w.steps += shown.steps
    return w.do(formula, f"a run of {rows} rows is the shortest", n_r=rows, **sizes)


@shared_rule
def prying(case: Case) -> Findings:
    joint, flange, w = case.joint, case.joint.flange, Working(BOOK)
    if flange is None:
        return no_flange(case)
    if tension(case).check.capacity is None:
        return iter(())
    bolt = beside_shear(w, with_holes(shear(case), holes(case)), tension(case), BESIDE_SHEAR)
    if (stem := flange.tee.stem) and (gauge := joint.pattern.spacing_along(X)):
        w.do(TO_STEM, g=gauge, t_w=stem.thickness, r_w=stem.fillet)
    m, n = flange.tee.to_stem, w.do(LEVER, e=flange.edges.edge, m=flange.tee.to_stem)
    circular, other = (_length(w, lines, joint, flange) for lines in (CIRCULAR, OTHER))
    fy, gamma = (
        steel_strength(w, joint.heat, flange, "f_y"),
        steel_factor(joint.heat, joint.basis.gamma_m0),
    )
    steel = {"t": flange.thickness, "f_y": fy, "gamma_M0": gamma}
    first = w.do(MOMENT_1, l_eff_1=w.do(LESSER, l_cp=circular, l_nc=other), **steel)
    second = w.do(MOMENT_2, l_nc=other, **steel)
    why = "prying is assumed to develop, which does not hold for long anchor bolts"
    if flange.tee.washer:
        e_w = w.do(WASHER, d_w=flange.tee.washer)
        yields = w.do(MODE_1_WASHER, why, M_pl_1_Rd=first, m=m, n=n, e_w=e_w)
    else:
        yields = w.do(MODE_1, why, M_pl_1_Rd=first, m=m)
    modes = [yields, w.do(MODE_2, M_pl_2_Rd=second, m=m, n=n, B=bolt), w.do(MODE_3, B=bolt)]
    least = modes.index(min(modes))
    why = f"mode {least + 1}: {MODES[least]}"
    per_bolt = w.do(EACH_BOLT, why, F_T_1_Rd=modes[0], F_T_2_Rd=modes[1], F_T_3_Rd=modes[2])
    force = w.do(PRYING_FORCE, P_t=case.forces.greatest_tension, m=m, n=n, M_pl_2_Rd=second)
    found = Prying(per_bolt, MODES[least], force, m / n, second / m, gamma)
    return pried(case, w, f"{NAME} 6.2.4", found, tension(case))
