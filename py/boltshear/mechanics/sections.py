"""A plate's section across its grid of bolts, the blocks that can tear out, and the loads on them."""

import math
from typing import NamedTuple

from ..model.geometry import Grid, Hole, X, Y
from ..model.joint import Joint
from ..model.part import Part
from ..working.formula import Book, Working
from ..working.symbols import SHARED
from ..working.units import AREA, FORCE, LENGTH, MODULUS, MOMENT, RATIO
from .clear import slot_offset
from .sharing import trial_load

BOOK = Book(
    "Plate sections",
    SHARED,
    N=(FORCE, "Pull on the section"),
    S=(FORCE, "Shear on the section"),
    M_a=(MOMENT, "Size of the moment"),
    M_s=(MOMENT, "Moment at the outer line of bolts"),
    L_N=(LENGTH, "Length of the pattern along the pull"),
    a=(RATIO, "Number of bolts along the force"),
    b=(RATIO, "Number of lines of bolts across the force"),
    s=(LENGTH, "Spacing along the force"),
    g=(LENGTH, "Spacing across the force"),
    l_e=(LENGTH, "Distance to the edge ahead"),
    l_s=(LENGTH, "Distance to the edge beside"),
    d_h=(LENGTH, "Size of the hole along the cut"),
    d_a=(LENGTH, "Allowance for damage around the hole"),
    h=(LENGTH, "Loss at a hole, across the force"),
    h_v=(LENGTH, "Loss at a hole, along the force"),
    w=(LENGTH, "Length of the section"),
    l_v=(LENGTH, "Gross length of one shear plane"),
    n_v=(RATIO, "Number of shear planes in the block"),
    A_g=(AREA, "Gross area"),
    A_n=(AREA, "Net area"),
    A_gv=(AREA, "Gross area in shear"),
    A_nv=(AREA, "Net area in shear"),
    A_gt=(AREA, "Gross area in tension"),
    A_nt=(AREA, "Net area in tension"),
    Z=(MODULUS, "Plastic modulus"),
    Z_h=(MODULUS, "The holes' share of the plastic modulus"),
    Z_net=(MODULUS, "Plastic modulus, less the holes"),
    W=(MODULUS, "Elastic section modulus"),
    W_h=(MODULUS, "The holes' share of the elastic modulus"),
    W_net=(MODULUS, "Elastic section modulus, less the holes"),
    s_t=(LENGTH, "Stagger, less the straight length of any slot along the load"),
    l_z=(LENGTH, "Length gained on the diagonals"),
)
MOMENT_AT_BOLTS = BOOK.formula("M_s = M_a + S * L_N / 2")
ACTIONS = ("N", "S", "M_s")  # the symbols of a pull, a shear and a moment
Actions = tuple[float, float, float]
_at_bolts = MOMENT_AT_BOLTS.taking("M_a", "S", "L_N")
CUT = {name: BOOK.formula(f"{name} = d_h + d_a") for name in ("h", "h_v")}
WIDTH = BOOK.formula("w = (b - 1) * g + 2 * l_s", when="a plate with edges")
WIDTH_OF_ONE = BOOK.unlisted("w = 2 * l_s")
WHITMORE = BOOK.formula(
    "w = (b - 1) * g + 2 * L_N / sqrt(3)",
    "Whitmore width, 30° each side",
    when="a plate that continues sideways",
)
GROSS = BOOK.formula("A_g = t * w")
NET = BOOK.formula("A_n = t * max(0, w - b * h)")
PLASTIC = BOOK.formula("Z = t * w**2 / 4")
PLASTIC_NET = BOOK.formula("Z_net = max(0, Z - Z_h)")
ELASTIC = BOOK.formula("W = t * w**2 / 6")
ELASTIC_NET = BOOK.formula("W_net = max(0, W - W_h)")
SHEAR_LENGTH = BOOK.formula("l_v = l_e + (a - 1) * s")
SHEAR_GROSS = BOOK.formula("A_gv = n_v * t * l_v")
SHEAR_NET = BOOK.formula("A_nv = n_v * t * max(0, l_v - (a - 0.5) * h_v)")
TENSION_AREAS = {  # gross and net
    "inner": (
        BOOK.formula("A_gt = t * (b - 1) * g", "Inner block", "between the outer lines of bolts"),
        BOOK.formula(
            "A_nt = t * (b - 1) * max(0, g - h)", "Inner block", "between the outer lines of bolts"
        ),
    ),
    "outer": (
        BOOK.formula("A_gt = t * 2 * l_s", "Outer blocks", "outside two lines of bolts"),
        BOOK.formula(
            "A_nt = t * max(0, 2 * l_s - h)", "Outer blocks", "outside two lines of bolts"
        ),
    ),
    "side": (
        BOOK.formula(
            "A_gt = t * ((b - 1) * g + l_s)", "Side block", "from the far line of bolts to one edge"
        ),
        BOOK.formula(
            "A_nt = t * max(0, (b - 1) * g + l_s - (b - 0.5) * h)",
            "Side block",
            "from the far line of bolts to one edge",
        ),
    ),
}
ONE_LINE_AREAS = BOOK.unlisted("A_gt = t * l_s"), BOOK.unlisted("A_nt = t * max(0, l_s - h / 2)")
DIAGONALS = BOOK.formula(
    "l_z = (b - 1) * min(h, s_t**2 / (4 * g))", "Our choice", "a block across staggered holes"
)
STAGGERED_AREAS = {
    "inner": BOOK.unlisted("A_nt = t * max(0, (b - 1) * (g - h) + l_z)", "Inner block"),
    "side": BOOK.unlisted(
        "A_nt = t * max(0, (b - 1) * g + l_s - (b - 0.5) * h + l_z)", "Side block"
    ),
}


class Run(NamedTuple):
    """The bolts along one axis of a plate."""

    axis: int
    bolts: int
    spacing: float  # 0 with one bolt
    distance: float  # from the outer bolt to the edge; infinite where there is none, or none given
    hole: float  # the hole's size along this axis
    stagger: float = 0  # of every other bolt off this axis, less a slot's straight length

    @property
    def length(self) -> float:
        return (self.bolts - 1) * self.spacing

    @property
    def ends(self) -> bool:
        return self.distance < math.inf


def runs(grid: Grid, hole: Hole, plate: Part, held: str) -> tuple[Run, Run]:
    """The run along the pull, and the one along the section."""
    wide, tall = (hole.width + 2 * offset for offset in slot_offset(hole))
    row = Run(X, grid.columns, grid.gauge or 0.0, plate.edges.edge, wide)
    column = Run(Y, grid.rows, grid.pitch or 0.0, plate.edges.end, tall)
    if held == "side":
        return row, column
    return column, row._replace(stagger=max(0, grid.stagger - (tall - hole.width)))


def actions(joint: Joint, along: Run) -> Actions:
    """The pull, the shear and the moment on the section."""
    load, size = joint.load, trial_load(joint)
    pull, shear = size * abs(load.direction[along.axis]), size * abs(load.direction[1 - along.axis])
    return pull, shear, _at_bolts(size * abs(load.arm), shear, along.length)


def state_action(w: Working, joint: Joint, along: Run, symbol: str) -> float:
    """The working for one of `actions`."""
    load, size = joint.load, trial_load(joint)
    found = dict(zip(ACTIONS, actions(joint, along), strict=True))
    why = "a push counts as a pull (our choice)" if symbol == "N" else ""
    if symbol == "M_s":
        return w.do(MOMENT_AT_BOLTS, M_a=size * abs(load.arm), S=found["S"], L_N=along.length)
    if found[symbol] == load.demand:
        return w.rename(symbol, "V", load.demand, why)
    return w.state(
        symbol, found[symbol], why if load.demand else "for a unit load, as none is given"
    )


def cut(w: Working, symbol: str, run: Run, allowance: float) -> float:
    """What one hole takes from a cut along this run."""
    if allowance:
        return w.do(CUT[symbol], d_h=run.hole, d_a=allowance)
    return w.state(symbol, run.hole, "the hole's size")


def width(w: Working, along: Run, across: Run, whitmore: bool) -> float:
    if whitmore:
        return w.do(WHITMORE, b=across.bolts, g=across.spacing, L_N=along.length)
    if across.bolts == 1:
        return w.do(WIDTH_OF_ONE, l_s=across.distance)
    return w.do(WIDTH, b=across.bolts, g=across.spacing, l_s=across.distance)


def modulus(w: Working, across: Run, t: float, length: float, h: float, plastic: bool) -> float:
    """With holes of length `h` taken out where they lie; 0 for the gross section."""
    gross = w.do(PLASTIC if plastic else ELASTIC, t=t, w=length)
    if not h:
        return gross
    offsets = [abs(i * across.spacing - across.length / 2) for i in range(across.bolts)]
    if plastic:
        lost = t * sum([h * y if y >= h / 2 else h * h / 4 + y * y for y in offsets])
        why = "Σ t·h·y, with t·h²/4 for a hole on the axis"
        return w.do(PLASTIC_NET, Z=gross, Z_h=w.state("Z_h", lost, why))
    lost = t * sum([h**3 / 12 + h * y * y for y in offsets]) / (length / 2)
    return w.do(ELASTIC_NET, W=gross, W_h=w.state("W_h", lost, "Σ t·(h³/12 + h·y²), over w/2"))


def paths(ahead: Run, beside: Run) -> list[str]:
    """The blocks that a force along `ahead` can tear out. One that needs a missing edge cannot."""
    exists = {
        "inner": beside.bolts > 1,
        "outer": beside.bolts == 2 and beside.ends,
        "side": beside.ends,
        "tearout": True,
    }
    return [path for path in exists if exists[path] and ahead.ends]


def shear_areas(
    w: Working,
    path: str,
    ahead: Run,
    beside: Run,
    t: float,
    length: float,
    h_v: float | None,
    gross: bool,
) -> dict[str, float]:
    """A block's areas in shear; the net one with an `h_v`, and the gross one where it is wanted."""
    planes = {"side": None, "tearout": 2 * beside.bolts}.get(path, 2)
    shared = {"n_v": planes, "t": t, "l_v": length}
    why = "each line of bolts tears out" if path == "tearout" else f"the {path} block"
    areas = {"A_gv": w.do(SHEAR_GROSS, why, **shared)} if gross else {}
    if h_v is not None:
        areas["A_nv"] = w.do(SHEAR_NET, "" if gross else why, a=ahead.bolts, h_v=h_v, **shared)
    return areas


def tension_areas(
    w: Working, path: str, beside: Run, t: float, h: float, gross: bool
) -> dict[str, float]:
    """A block's net area in tension, and its gross one where that is wanted."""
    if path == "tearout":
        return {"A_gt": 0.0, "A_nt": 0.0}
    values = {"t": t, "b": beside.bolts, "g": beside.spacing, "l_s": beside.distance, "h": h}
    formulas = ONE_LINE_AREAS if beside.bolts == 1 else TENSION_AREAS[path]
    if beside.stagger and path in STAGGERED_AREAS:
        values["l_z"] = w.do(DIAGONALS, s_t=beside.stagger, **values)
        formulas = formulas[0], STAGGERED_AREAS[path]
    return {f.symbol: w.do(f, **values) for f in (formulas if gross else formulas[1:])}
