"""How a group shares a load. Points are measured from their centroid."""

import math


def grid(rows, columns, pitch, gauge):
    return [
        ((column - (columns - 1) / 2) * gauge, ((rows - 1) / 2 - row) * pitch)
        for row in range(rows)
        for column in range(columns)
    ]


def centred(points):
    cx, cy = (sum(axis) / len(points) for axis in zip(*points, strict=True))
    return [(x - cx, y - cy) for x, y in points]


def resultant(points, forces):
    """Fx, Fy and the moment of the bolts' forces."""
    moment = sum(x * fy - y * fx for (x, y), (fx, fy) in zip(points, forces, strict=True))
    return sum(f[0] for f in forces), sum(f[1] for f in forces), moment


def _slips(points, stiffness, fx, fy, moment):
    """Each bolt's movement, were the bolts linear springs."""
    total = sum(stiffness)
    cx = sum(k * x for k, (x, _) in zip(stiffness, points, strict=True)) / total
    cy = sum(k * y for k, (_, y) in zip(stiffness, points, strict=True)) / total
    polar = sum(k * math.dist(p, (cx, cy)) ** 2 for k, p in zip(stiffness, points, strict=True))
    turn = (moment - cx * fy + cy * fx) / polar
    return [(fx / total - turn * (y - cy), fy / total + turn * (x - cx)) for x, y in points]


def elastic(points, fx, fy, moment):
    return _slips(points, [1] * len(points), fx, fy, moment)


def curve(share):
    """A bolt's force over Rult, at this share of the farthest bolt's radius."""
    return (1 - math.exp(-3.4 * share)) ** 0.55


def instantaneous(points, fx, fy, moment):
    """The multiple of the load that bolts of Rult = 1 carry, and their forces.

    Repeats the elastic method with each bolt's secant stiffness: slow, but with no derivative
    and no search in common with the engine's Newton iteration.
    """
    stiffness, last = [1] * len(points), 0
    for _ in range(20_000):
        slips = _slips(points, stiffness, fx, fy, moment)
        most = max(math.hypot(*slip) for slip in slips)
        forces = [(k * x / most, k * y / most) for k, (x, y) in zip(stiffness, slips, strict=True)]
        shares = [max(math.hypot(*slip) / most, 1e-14) for slip in slips]
        previous, stiffness = stiffness, [curve(share) / share for share in shares]
        drift = max(abs(a - b) * s for a, b, s in zip(previous, stiffness, shares, strict=True))
        if drift < 1e-8 and math.isclose(most, last, rel_tol=1e-8):
            return 1 / most, forces
        last = most
    raise AssertionError("the oracle found no equilibrium")
