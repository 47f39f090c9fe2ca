"""The instantaneous centre of rotation (AISC Manual, Part 7).

A search for the centre itself has a false root at infinity. This solves for the direction of the
plate's rigid-body motion (u, v, w), with lengths scaled by the group's radius of gyration. In
those terms the elastic motion is parallel to the load, so the unknowns are two offsets (s, t)
square to the load, and a damped Newton iteration starts from s = t = 0.
"""

from collections.abc import Sequence
from math import expm1, hypot, sqrt
from typing import NamedTuple

from ..errors import NoEquilibriumError
from ..model.geometry import Point

STIFFNESS, EXPONENT = 3.4, 0.55  # R = Rult·(1 − exp(−3.4·r/rmax))^0.55
TOLERANCE = 1e-9
# With the centre on a bolt, the curve's infinite slope turns rounding noise into about 1e-8.
LOOSEST = 1e-6
MOST_STEPS = 80


class Solution(NamedTuple):
    coefficient: float  # load carried, over one bolt's Rult
    forces: list[Point]  # on each bolt, over Rult
    centre: Point | None  # None where the plate only slides
    residual: float  # unbalanced share of the load


class _Trial(NamedTuple):
    residual: float
    carried: float
    forces: list[Point]
    step: Point  # Newton's, in (s, t)


def solve(points: Sequence[Point], fx: float, fy: float, moment: float) -> Solution:
    """Equilibrium of bolts at `points`, measured from their centroid, under a load there."""
    gyration = sqrt(sum([x * x + y * y for x, y in points]) / len(points))
    shear = hypot(fx, fy)
    size = hypot(shear, moment / gyration)
    push, turn = shear / size, moment / gyration / size
    # Work in axes turned so that the shear runs along the first.
    cos, sin = (fx / shear, fy / shear) if shear else (1.0, 0.0)
    bolts = [((x * cos + y * sin) / gyration, (y * cos - x * sin) / gyration) for x, y in points]

    s = t = 0.0
    best = _try(bolts, push, turn, s, t)
    for _ in range(MOST_STEPS):
        if best.residual < TOLERANCE:
            break
        moved = _damped(bolts, push, turn, s, t, best)
        if moved is None:
            break
        s, t, best = moved
    if not best.residual < LOOSEST:
        raise NoEquilibriumError

    u, v, w = push - t * turn, s, turn + t * push
    centre = None
    if abs(w) > 1e-12:
        x, y = -v / w * gyration, u / w * gyration
        centre = (x * cos - y * sin, x * sin + y * cos)
    forces = [(a * cos - b * sin, a * sin + b * cos) for a, b in best.forces]
    return Solution(best.carried / size, forces, centre, best.residual)


def _damped(
    bolts: list[Point], push: float, turn: float, s: float, t: float, current: _Trial
) -> tuple[float, float, _Trial] | None:
    """Halve Newton's step while that pays. A full step overshoots where the centre nears a bolt."""
    best, least, share = None, current.residual, 1.0
    while share > 1e-6 and least > current.residual / 2:
        next_s, next_t = s + share * current.step[0], t + share * current.step[1]
        trial = _try(bolts, push, turn, next_s, next_t)
        if trial.residual < least:
            best, least = (next_s, next_t, trial), trial.residual
        elif best:
            break
        share /= 2
    return best


def _try(bolts: list[Point], push: float, turn: float, s: float, t: float) -> _Trial:
    """The bolts' forces for one motion, what they leave unbalanced, and the step to mend it."""
    u, w = push - t * turn, turn + t * push
    moves = [hypot(u - w * y, s + w * x) for x, y in bolts]
    most = max(moves)
    x, y = bolts[moves.index(most)]
    most_s = (s + w * x) / (most * most)  # how the largest move grows, relative to itself
    most_t = ((u - w * y) * (-turn - push * y) + (s + w * x) * push * x) / (most * most)
    rate = STIFFNESS / most

    forces = []
    carried = off_s = off_t = k_ss = k_st = k_tt = soft_s = soft_t = 0.0
    for (x, y), move in zip(bolts, moves, strict=True):
        if move < 1e-300:
            forces.append((0.0, 0.0))
            continue
        a, b = (u - w * y) / move, (s + w * x) / move  # the direction of this bolt's move
        grown = -expm1(-rate * move)
        force = grown**EXPONENT
        secant = force / move
        tangent = EXPONENT * force * rate * (1 - grown) / grown
        a_t, b_t = -turn - push * y, push * x  # its move for a unit of t; for s it is (0, 1)
        along_t = a * a_t + b * b_t
        across_t = b * a_t - a * b_t
        forces.append((force * a, force * b))
        carried += force * (a * (push - turn * y) + b * turn * x)
        off_s += force * b
        off_t += force * along_t
        k_ss += tangent * b * b + secant * a * a
        k_st += tangent * b * along_t - secant * a * across_t
        k_tt += tangent * along_t * along_t + secant * across_t * across_t
        soft_s += tangent * move * b
        soft_t += tangent * move * along_t

    j_ss, j_st = k_ss - soft_s * most_s, k_st - soft_s * most_t
    j_ts, j_tt = k_st - soft_t * most_s, k_tt - soft_t * most_t
    determinant = (j_ss * j_tt - j_st * j_ts) or 1e-300
    step = (
        (j_st * off_t - j_tt * off_s) / determinant,
        (j_ts * off_s - j_ss * off_t) / determinant,
    )
    residual = hypot(off_s, off_t) / carried if carried > 0 else float("inf")
    return _Trial(residual, carried, forces, step)
