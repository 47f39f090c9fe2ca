"""How the bolts share a load: equally, elastically, or about the instantaneous centre."""

import math

from ..model.forces import Sharing
from ..model.joint import Joint
from ..working.formula import Book, Working
from ..working.symbols import SHARED
from ..working.units import AREA, FORCE, LENGTH, MOMENT, RATIO
from . import icr

BOOK = Book(
    "Bolt groups",
    SHARED,
    V_x=(FORCE, "Shear, to the right"),
    V_y=(FORCE, "Shear, upwards"),
    e_x=(LENGTH, "Eccentricity, to the right"),
    e_y=(LENGTH, "Eccentricity, upwards"),
    M_0=(MOMENT, "Applied moment"),
    M_a=(MOMENT, "Size of the moment"),
    J=(AREA, "Sum of the bolts' squared distances from the centroid"),
    x=(LENGTH, "Bolt's distance right of the centroid"),
    y=(LENGTH, "Bolt's distance above the centroid"),
    P_v=(FORCE, "Force on the most loaded bolt"),
    C_e=(RATIO, "Elastic coefficient"),
    C_Me=(LENGTH, "Elastic coefficient under a pure moment"),
    x_0=(LENGTH, "Instantaneous centre, right of the centroid"),
    y_0=(LENGTH, "Instantaneous centre, above the centroid"),
    S_M=(LENGTH, "Sum of the bolts' moments about the centroid, over Rult"),
)
NET_MOMENT = BOOK.formula("M = V_y * e_x - V_x * e_y + M_0")
ELASTIC_X = BOOK.formula("P_x = V_x / n - M * y / J", "Elastic method")
ELASTIC_Y = BOOK.formula("P_y = V_y / n + M * x / J", "Elastic method")
RESULTANT = BOOK.formula("P_v = sqrt(P_x**2 + P_y**2)", "Elastic method")
ELASTIC_C = BOOK.formula("C_e = V / P_v", "Elastic method")
ELASTIC_C_M = BOOK.formula("C_Me = M_a / P_v", "Elastic method")
ICR_CLAUSE = "AISC Manual, Part 7"
METHODS = {"equal": "equal shares", "elastic": "elastic method", "icr": "instantaneous centre"}


def share(joint: Joint) -> Sharing:
    load, pattern = joint.load, joint.pattern
    if not load.arm:
        (ux, uy), n = load.direction, pattern.bolts
        return Sharing("equal", n, n, [(ux / n, uy / n)] * len(pattern.points), None, [])
    working = Working(BOOK)
    elastic = _elastic(working, joint)
    if joint.basis.distribution == "icr":
        return _about_centre(working, joint, elastic)
    working.rename(*(("C_M", "C_Me") if load.pure_moment else ("C", "C_e")), elastic.coefficient)
    return elastic


def trial_load(joint: Joint) -> float:
    """The demand that the working follows. With no load it follows one unit of shear."""
    return joint.load.demand or FORCE.units[joint.units].scale


def _elastic(w: Working, joint: Joint) -> Sharing:
    load, points, n = joint.load, joint.pattern.points, joint.pattern.bolts
    demand = trial_load(joint)
    vx, vy = demand * load.direction[0], demand * load.direction[1]
    why = "anticlockwise is positive" if load.demand else "for a unit load, as none is given"
    moment = w.do(
        NET_MOMENT, why, V_x=vx, V_y=vy, e_x=load.through[0], e_y=load.through[1], M_0=load.couple
    )
    polar = w.state("J", sum([x * x + y * y for x, y in points]), f"Σ(x² + y²) over {n} bolts")
    along_x = ELASTIC_X.taking("V_x", "n", "M", "y", "J")
    along_y = ELASTIC_Y.taking("V_y", "n", "M", "x", "J")
    forces = [
        (along_x(vx, n, moment, y, polar) / demand, along_y(vy, n, moment, x, polar) / demand)
        for x, y in points
    ]
    sizes = [math.hypot(fx, fy) for fx, fy in forces]
    worst = sizes.index(max(sizes))
    x, y = points[worst]
    values = {"V_x": vx, "V_y": vy, "n": n, "M": moment, "J": polar, "x": x, "y": y}
    px = w.do(ELASTIC_X, f"bolt {worst + 1} is the most loaded", **values)
    force = w.do(RESULTANT, P_x=px, P_y=w.do(ELASTIC_Y, **values))
    if load.pure_moment:
        coefficient = w.do(ELASTIC_C_M, M_a=demand, P_v=force)
    else:
        coefficient = w.do(ELASTIC_C, V=demand, P_v=force)
    turn = moment * n / polar
    centre = (-vy / turn, vx / turn) if turn else None
    return Sharing("elastic", coefficient, coefficient, forces, centre, w.steps)


def _about_centre(w: Working, joint: Joint, elastic: Sharing) -> Sharing:
    load, points = joint.load, joint.pattern.points
    found = icr.solve(points, *load.direction, load.arm)
    if found.centre:
        why = "each bolt carries Rult·(1 − exp(−3.4·r/rmax))^0.55, square to its radius r"
        w.state("x_0", _tidy(found.centre[0]), why, ICR_CLAUSE)
        w.state("y_0", _tidy(found.centre[1]), "", ICR_CLAUSE)
    balance = f"forces and moment balance to within {max(found.residual, 1e-15):.0e} of the load"
    if load.pure_moment:
        w.state("C_M", found.coefficient, balance, ICR_CLAUSE)
    else:
        pairs = zip(points, found.forces, strict=True)
        turning = sum([x * fy - y * fx for (x, y), (fx, fy) in pairs])
        arm = joint.show(load.arm, LENGTH)
        w.state("S_M", turning, f"equilibrium needs C × M/V, and M/V is {arm}", ICR_CLAUSE)
        w.state("C", found.coefficient, f"the bolts' forces over Rult; {balance}", ICR_CLAUSE)
    forces = [(fx / found.coefficient, fy / found.coefficient) for fx, fy in found.forces]
    return Sharing("icr", found.coefficient, elastic.coefficient, forces, found.centre, w.steps)


def _tidy(length: float) -> float:
    """Hide the solver's noise in a coordinate that is zero."""
    return length if abs(length) > 1e-5 else 0.0
