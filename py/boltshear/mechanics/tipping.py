"""Each bolt's tension under a moment out of the plates' plane."""

import math
from collections.abc import Mapping, Sequence

from ..model.forces import Tipping
from ..model.geometry import Pattern, Point, X, Y
from ..model.joint import Joint
from ..model.parts import Tilt
from ..working.formula import Book, Formula, Working
from ..working.symbols import SHARED
from ..working.units import AREA, FORCE, LENGTH, MOMENT, RATIO, exceeds

BOOK = Book(
    "Out-of-plane moment",
    SHARED,
    V_x=(FORCE, "Shear, to the right"),
    V_y=(FORCE, "Shear, upwards"),
    e_z=(LENGTH, "Standoff of the shear from the faying face"),
    M_x_0=(MOMENT, "Applied moment that pulls the top bolts"),
    M_y_0=(MOMENT, "Applied moment that pulls the left bolts"),
    M_x=(MOMENT, "Moment that pulls the top bolts"),
    M_y=(MOMENT, "Moment that pulls the left bolts"),
    M_o=(MOMENT, "Size of the out-of-plane moment"),
    S_xx=(AREA, "Sum of the bolts' x²"),
    S_yy=(AREA, "Sum of the bolts' y²"),
    S_xy=(AREA, "Sum of the bolts' x·y"),
    S_ll=(AREA, "Sum of the bolts' squared distances from the axis"),
    x=(LENGTH, "Bolt's distance right of the centroid"),
    y=(LENGTH, "Bolt's distance above the centroid"),
    l_i=(LENGTH, "Bolt's distance from the axis"),
    l_c=(LENGTH, "Centroid's distance from the pivot"),
    n_t=(RATIO, "Number of bolts on the pulled side", "n′"),
    d_m=(LENGTH, "Distance between the centroids of the two sides"),
)
ABOUT_X = BOOK.formula("M_x = M_x_0 - e_z * V_y")
ABOUT_Y = BOOK.formula("M_y = M_y_0 + e_z * V_x")
BOTH = BOOK.formula("M_o = sqrt(M_x**2 + M_y**2)")
ONE_WAY = BOOK.formula(
    "P_t = T / n + M_o * l_i / S_ll", "Elastic method", when="a moment about one axis"
)
TWO_WAYS = BOOK.formula(
    "P_t = T / n + M_x * y / S_yy - M_y * x / S_xx",
    "Elastic method",
    when="moments about both axes",
)
SKEW = BOOK.formula(
    "P_t = T / n + ((M_x * S_xx + M_y * S_xy) * y - (M_y * S_yy + M_x * S_xy) * x)"
    " / (S_xx * S_yy - S_xy**2)",
    "Elastic method",
    when="a pattern whose Sxy is not zero",
)
PIVOT = BOOK.formula(
    "P_t = (M_o + T * l_c) * l_i / S_ll",
    "Pivot method",
    when="a stiff plate that turns on its edge",
)
PLASTIC = BOOK.formula(
    "P_t = T / n + M_o / (n_t * d_m)",
    "AISC Manual, Part 7, case II",
    when="the bolts on the pulled side share alike",
)


def _sums(pattern: Pattern) -> tuple[float, float, float]:
    """Σx², Σy² and Σxy."""
    points = pattern.points
    xx, yy = sum([x * x for x, _ in points]), sum([y * y for _, y in points])
    xy = sum([x * y for x, y in points])
    return xx, yy, xy if abs(xy) > 1e-14 * (xx + yy) else 0.0


def _in_line(pattern: Pattern) -> bool:
    xx, yy, xy = _sums(pattern)
    return xx * yy - xy * xy <= 1e-12 * (xx + yy) ** 2


def _levers(pattern: Pattern, towards: Point) -> list[float]:
    return [x * towards[0] + y * towards[1] for x, y in pattern.points]


def about_own_line(pattern: Pattern, tilt: Tilt) -> bool:
    """Whether the bolts lie in one line and some of the moment turns about it."""
    if not _in_line(pattern):
        return False
    ux, uy = tilt.towards
    return pattern.extent((-uy, ux)) >= 1e-6 * pattern.extent((ux, uy))


def pivot_line(pattern: Pattern, tilt: Tilt) -> float:
    """Where the pivot lies along `tilt.towards`, from the centroid."""
    last = -pattern.radius if pattern.radius else min(_levers(pattern, tilt.towards))
    return last - tilt.pivot_distance


def lifts_off(pattern: Pattern, tilt: Tilt, tension: float) -> bool:
    """Whether the pivot would have to pull, for the bolts to balance the tension."""
    axis = pivot_line(pattern, tilt)
    levers = [lever - axis for lever in _levers(pattern, tilt.towards)]
    carried = (tilt.size - tension * axis) * sum(levers) / sum([arm * arm for arm in levers])
    return exceeds(tension, carried)


def tip(joint: Joint, tilt: Tilt) -> Tipping:
    w = Working(BOOK)
    vx, vy = (joint.load.shear * part for part in joint.load.direction)
    if tilt.standoff and vy:
        w.do(ABOUT_X, M_x_0=tilt.applied[X], e_z=tilt.standoff, V_y=vy)
    if tilt.standoff and vx:
        w.do(ABOUT_Y, M_y_0=tilt.applied[Y], e_z=tilt.standoff, V_x=vx)
    if tilt.method == "plastic":
        return _plastic(w, joint, tilt)
    if tilt.method == "pivot" and not lifts_off(joint.pattern, tilt, joint.load.tension):
        return _pivot(w, joint, tilt)
    if _in_line(joint.pattern) or not (all(tilt.net) or _sums(joint.pattern)[2]):
        return _one_way(w, joint, tilt)
    return _two_ways(w, joint, tilt)


def _size(w: Working, tilt: Tilt) -> float:
    if all(tilt.net):
        return w.do(BOTH, M_x=tilt.net[X], M_y=tilt.net[Y])
    if max(tilt.net) > 0:
        return w.rename("M_o", "M_x" if tilt.net[X] else "M_y", tilt.size)
    side = "bottom" if tilt.net[X] else "right"
    return w.state("M_o", tilt.size, f"it pulls the {side} bolts")


def _each(
    w: Working, formula: Formula, shared: Mapping[str, float], own: Sequence[Mapping[str, float]]
) -> list[float]:
    """Every bolt's tension, with the working for the greatest. The plates take any compression."""
    tensions = [max(0.0, formula.evaluate({**shared, **values})) for values in own]
    worst = tensions.index(max(tensions))
    w.do(formula, f"bolt {worst + 1} is the most loaded", **shared, **own[worst])
    return tensions


def _one_way(w: Working, joint: Joint, tilt: Tilt) -> Tipping:
    levers, n, pull = _levers(joint.pattern, tilt.towards), joint.pattern.bolts, joint.load.tension
    moment = _size(w, tilt)
    squares = w.state("S_ll", sum([arm * arm for arm in levers]), "about the bolts' centroid")
    shared = {"T": pull, "n": n, "M_o": moment, "S_ll": squares}
    tensions = _each(w, ONE_WAY, shared, [{"l_i": lever} for lever in levers])
    return Tipping("elastic", tensions, tilt.towards, -pull / n * squares / moment, w.steps)


def _two_ways(w: Working, joint: Joint, tilt: Tilt) -> Tipping:
    (xx, yy, xy), (mx, my) = _sums(joint.pattern), tilt.net
    shared = {"T": joint.load.tension, "n": joint.pattern.bolts, "M_x": mx, "M_y": my}
    for symbol, value in (("S_xx", xx), ("S_yy", yy), ("S_xy", xy)):
        if value:
            shared[symbol] = w.state(symbol, value, "about the bolts' centroid")
    formula = SKEW if xy else TWO_WAYS
    tensions = _each(w, formula, shared, [{"x": x, "y": y} for x, y in joint.pattern.points])
    gx, gy = (formula.evaluate(shared | {"T": 0, "x": x, "y": y}) for x, y in ((1, 0), (0, 1)))
    slope = math.hypot(gx, gy)
    axis = -shared["T"] / shared["n"] / slope
    return Tipping("elastic", tensions, (gx / slope, gy / slope), axis, w.steps)


def _pivot(w: Working, joint: Joint, tilt: Tilt) -> Tipping:
    axis, moment = pivot_line(joint.pattern, tilt), _size(w, tilt)
    levers = [lever - axis for lever in _levers(joint.pattern, tilt.towards)]
    why = "about the pivot; the plate is taken to be stiff"
    squares = w.state("S_ll", sum([arm * arm for arm in levers]), why)
    shared = {"M_o": moment, "T": joint.load.tension, "l_c": -axis, "S_ll": squares}
    tensions = _each(w, PIVOT, shared, [{"l_i": lever} for lever in levers])
    return Tipping("pivot", tensions, tilt.towards, axis, w.steps)


def _plastic(w: Working, joint: Joint, tilt: Tilt) -> Tipping:
    levers, n, pull = _levers(joint.pattern, tilt.towards), joint.pattern.bolts, joint.load.tension
    pulled = [lever for lever in levers if lever > 0]
    moment = _size(w, tilt)
    arm = w.state("d_m", 2 * sum(pulled) / len(pulled), "a row on the axis joins neither side")
    most = w.do(
        PLASTIC, "alike on the pulled side", T=pull, n=n, M_o=moment, n_t=len(pulled), d_m=arm
    )
    tensions = [most if lever > 0 else pull / n for lever in levers]
    return Tipping("plastic", tensions, tilt.towards, 0.0, w.steps)
