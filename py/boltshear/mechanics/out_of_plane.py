"""Each bolt's tension under a moment out of the plates' plane."""

import math
from collections.abc import Mapping, Sequence

from ..model.forces import BoltTensions
from ..model.geometry import Pattern, Point, X, Y
from ..model.joint import Joint
from ..model.load import OutOfPlaneMoment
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


def about_own_line(pattern: Pattern, bending: OutOfPlaneMoment) -> bool:
    """Whether the bolts lie in one line and some of the moment turns about it."""
    if not _in_line(pattern):
        return False
    ux, uy = bending.towards
    return pattern.extent((-uy, ux)) >= 1e-6 * pattern.extent((ux, uy))


def pivot_line(pattern: Pattern, bending: OutOfPlaneMoment) -> float:
    """Where the pivot lies along `bending.towards`, from the centroid."""
    last = -pattern.radius if pattern.radius else min(_levers(pattern, bending.towards))
    return last - bending.pivot_distance


def lifts_off(pattern: Pattern, bending: OutOfPlaneMoment, tension: float) -> bool:
    """Whether the pivot would have to pull, for the bolts to balance the tension."""
    axis = pivot_line(pattern, bending)
    levers = [lever - axis for lever in _levers(pattern, bending.towards)]
    carried = (bending.size - tension * axis) * sum(levers) / sum([arm * arm for arm in levers])
    return exceeds(tension, carried)


def is_skew(pattern: Pattern) -> bool:
    """Whether the pivot's tensions would leave a moment about the other axis unbalanced."""
    xx, yy, xy = _sums(pattern)
    return abs(xy) > 0.01 * math.sqrt(xx * yy)


def has_lever(pattern: Pattern, bending: OutOfPlaneMoment) -> bool:
    """Whether any bolt lies off the pivot."""
    return bool(pattern.radius) or pattern.extent(bending.towards) + bending.pivot_distance > 1e-6


def pivot_is_unbounded(joint: Joint, bending: OutOfPlaneMoment) -> bool:
    """Whether the pivot lies far out, and no part is known to reach it."""
    reaches = [(plate.edges.edge, plate.edges.end) for plate in joint.plates]
    reaches += [(joint.flange.edges.edge, joint.flange.edges.end)] if joint.flange else []
    bounded = any(
        reach[axis] < math.inf for reach in reaches for axis in (X, Y) if bending.towards[axis]
    )
    return not bounded and exceeds(bending.pivot_distance, joint.pattern.extent(bending.towards))


def obstacle(pattern: Pattern, bending: OutOfPlaneMoment, tension: float) -> str | None:
    """Why the pattern cannot take this moment by this method, and what to do."""
    if bending.method == "plastic":
        if pattern.grid is None:
            return "The plastic method needs a grid. Give one, or use the elastic method."
        if all(bending.net):
            return "The plastic method takes a moment about one axis. Use the elastic method."
        if not pattern.extent(bending.towards):
            return "The plastic method needs bolts on both sides of the axis. Use the pivot method."
        return None
    if bending.method == "pivot" and all(bending.net) and not pattern.radius:
        return (
            "Off a circle, the pivot method takes a moment about one axis. Use the elastic method."
        )
    if not about_own_line(pattern, bending):
        return None
    if is_skew(pattern):
        return "The moment turns about the sloping line of bolts, which cannot resist it. Add a second line."
    if bending.method != "pivot":
        return (
            "The moment turns about the line of the bolts, so they cannot resist it alone. "
            "Use the pivot method, or add a second line."
        )
    if has_lever(pattern, bending) and lifts_off(pattern, bending, tension):
        return "The plate lifts off its pivot, and turns about the one line of bolts. Add a second line."
    return None


def tensions_under(joint: Joint, bending: OutOfPlaneMoment) -> BoltTensions:
    """Each bolt's tension, by the chosen method: elastic, pivot or plastic."""
    w, load = Working(BOOK), joint.load
    vx, vy = (load.shear * part for part in load.direction)
    if bending.standoff and vy:
        w.do(ABOUT_X, M_x_0=load.moments_xy[X], e_z=bending.standoff, V_y=vy)
    if bending.standoff and vx:
        w.do(ABOUT_Y, M_y_0=load.moments_xy[Y], e_z=bending.standoff, V_x=vx)
    if bending != load.out_of_plane:
        for symbol, moment in zip(("M_x", "M_y"), bending.net, strict=True):
            if moment:
                w.state(symbol, moment, "the moment reverses, and is worse this way")
    if bending.method == "plastic":
        return _plastic(w, joint, bending)
    if bending.method != "pivot" or lifts_off(joint.pattern, bending, load.tension):
        return _elastic(w, joint, bending)
    on_pivot = _pivot(w, joint, bending)
    if not is_skew(joint.pattern):
        return on_pivot
    tensions = list(map(max, on_pivot.tensions, _elastic(w, joint, bending).tensions))
    why = "on a skew pattern the pivot is out of balance, so each bolt takes the greater of the two"
    w.state("P_t", max(tensions), why, "Our choice")
    return on_pivot._replace(tensions=tensions)


def tensions_both_ways(joint: Joint, bending: OutOfPlaneMoment) -> BoltTensions:
    """The same for a moment that reverses: the way that gives the greater tension."""
    worse, other = tensions_under(joint, bending), tensions_under(joint, bending.reversed)
    if exceeds(max(other.tensions), max(worse.tensions)):
        worse, other = other, worse
    return worse._replace(other_way=other.tensions)


def _elastic(w: Working, joint: Joint, bending: OutOfPlaneMoment) -> BoltTensions:
    if _in_line(joint.pattern) or not (all(bending.net) or _sums(joint.pattern)[2]):
        return _one_way(w, joint, bending)
    return _two_ways(w, joint, bending)


def _size(w: Working, bending: OutOfPlaneMoment) -> float:
    if all(bending.net):
        return w.do(BOTH, M_x=bending.net[X], M_y=bending.net[Y])
    if max(bending.net) > 0:
        return w.rename("M_o", "M_x" if bending.net[X] else "M_y", bending.size)
    side = "bottom" if bending.net[X] else "right"
    return w.state("M_o", bending.size, f"it pulls the {side} bolts")


def _each(
    w: Working, formula: Formula, shared: Mapping[str, float], own: Sequence[Mapping[str, float]]
) -> list[float]:
    """Every bolt's tension, with the working for the greatest. The plates take any compression."""
    tensions = [max(0.0, formula.evaluate({**shared, **values})) for values in own]
    worst = tensions.index(max(tensions))
    w.do(formula, f"bolt {worst + 1} is the most loaded", **shared, **own[worst])
    return tensions


def _one_way(w: Working, joint: Joint, bending: OutOfPlaneMoment) -> BoltTensions:
    levers, n, pull = (
        _levers(joint.pattern, bending.towards),
        joint.pattern.bolts,
        joint.load.tension,
    )
    moment = _size(w, bending)
    squares = w.state("S_ll", sum([arm * arm for arm in levers]), "about the bolts' centroid")
    shared = {"T": pull, "n": n, "M_o": moment, "S_ll": squares}
    tensions = _each(w, ONE_WAY, shared, [{"l_i": lever} for lever in levers])
    return BoltTensions("elastic", tensions, bending.towards, -pull / n * squares / moment, w.steps)


def _two_ways(w: Working, joint: Joint, bending: OutOfPlaneMoment) -> BoltTensions:
    (xx, yy, xy), (mx, my) = _sums(joint.pattern), bending.net
    shared = {"T": joint.load.tension, "n": joint.pattern.bolts, "M_x": mx, "M_y": my}
    for symbol, value in (("S_xx", xx), ("S_yy", yy), ("S_xy", xy)):
        if value:
            shared[symbol] = w.state(symbol, value, "about the bolts' centroid")
    formula = SKEW if xy else TWO_WAYS
    tensions = _each(w, formula, shared, [{"x": x, "y": y} for x, y in joint.pattern.points])
    gx, gy = (formula.evaluate(shared | {"T": 0, "x": x, "y": y}) for x, y in ((1, 0), (0, 1)))
    slope = math.hypot(gx, gy)
    axis = -shared["T"] / shared["n"] / slope
    return BoltTensions("elastic", tensions, (gx / slope, gy / slope), axis, w.steps)


def _pivot(w: Working, joint: Joint, bending: OutOfPlaneMoment) -> BoltTensions:
    axis, moment = pivot_line(joint.pattern, bending), _size(w, bending)
    levers = [lever - axis for lever in _levers(joint.pattern, bending.towards)]
    why = "about the pivot; the plate is taken to be stiff"
    squares = w.state("S_ll", sum([arm * arm for arm in levers]), why)
    shared = {"M_o": moment, "T": joint.load.tension, "l_c": -axis, "S_ll": squares}
    tensions = _each(w, PIVOT, shared, [{"l_i": lever} for lever in levers])
    return BoltTensions("pivot", tensions, bending.towards, axis, w.steps)


def _plastic(w: Working, joint: Joint, bending: OutOfPlaneMoment) -> BoltTensions:
    levers, n, pull = (
        _levers(joint.pattern, bending.towards),
        joint.pattern.bolts,
        joint.load.tension,
    )
    pulled = [lever for lever in levers if lever > 0]
    moment = _size(w, bending)
    arm = w.state("d_m", 2 * sum(pulled) / len(pulled), "a row on the axis joins neither side")
    most = w.do(
        PLASTIC, "alike on the pulled side", T=pull, n=n, M_o=moment, n_t=len(pulled), d_m=arm
    )
    tensions = [most if lever > 0 else pull / n for lever in levers]
    return BoltTensions("plastic", tensions, bending.towards, 0.0, w.steps)
