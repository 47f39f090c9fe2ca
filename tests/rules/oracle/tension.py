"""Each bolt's tension under an out-of-plane moment, and what a prying flange leaves of it."""

import math


def elastic(points, total, mx, my):
    """A plane of tensions, a·x + b·y, whose moments are Σt·y = Mx and Σt·x = −My."""
    xx, yy, xy = (sum(p[i] * p[k] for p in points) for i, k in ((0, 0), (1, 1), (0, 1)))
    if (det := xx * yy - xy**2) > 1e-9 * (xx + yy) ** 2:
        a, b = (-my * yy - mx * xy) / det, (mx * xx + my * xy) / det
    else:
        a, b = -my / (xx + yy), mx / (xx + yy)
    return [max(0, total / len(points) + a * x + b * y) for x, y in points]


def tensions(j):
    mx, my = 1e6 * j.moment_x - j.standoff * j.up, 1e6 * j.moment_y + j.standoff * j.right
    size = math.hypot(mx, my)
    if not size:
        return [j.t / j.n] * j.n
    heights = [(y * mx - x * my) / size for x, y in j.points]
    if j.bending == "pivot":
        lc = j.pivot_distance - min(heights)
        turn = (size + j.t * lc) / sum((lc + height) ** 2 for height in heights)
        if turn * lc * j.n >= j.t:
            return [turn * (lc + height) for height in heights]
    if j.bending == "plastic":
        lever = 2 * sum(height for height in heights if height > 1e-9)
        return [j.t / j.n + (size / lever if height > 1e-9 else 0) for height in heights]
    return elastic(j.points, j.t, mx, my)


def _row_length(j):
    reach = 1.75 * j.stem_distance
    inner, end = min(reach, j.pitch / 2), min(reach, j.flange_end)
    rows = [2 * end] if j.rows == 1 else [inner + end] * 2 + [2 * inner] * (j.rows - 2)
    p = min(rows) if j.tilted else sum(rows) / j.rows
    return min(p, j.pitch) if j.rows > 1 else p


def aisc_force(j, stress):
    """The prying force, from the balance of moments about the bolt."""
    b, a = j.stem_distance, min(j.tip_distance, 1.25 * j.stem_distance)
    hinge = stress * _row_length(j) * j.flange_thickness**2 / 4
    return max(0, j.most * (b - j.d / 2) - hinge) / (a + j.d / 2)


def is800_prying(j, bolt):
    """By bisection: the tension Te at which Te + Q reaches the bolt's strength."""
    beta, f0, t = 2 if j.joint_type == "bearing" else 1, 0.7 * j.fu, j.flange_thickness
    lv, le = j.stem_distance, min(j.tip_distance, 1.1 * t * math.sqrt(beta * f0 / j.flange_fy))
    low, high = 0, bolt
    for _ in range(50):
        te = (low + high) / 2
        q = lv / (2 * le) * (te - beta * 1.5 * f0 * _row_length(j) * t**4 / (27 * le * lv**2))
        low, high = (low, te) if te + q > bolt else (te, high)
    return low


def aisc_prying(j, bolt, stress, hole):
    """One bolt's available tension, by the Manual's α′ and Q, with `stress` already factored."""
    b, a, p = j.stem_distance, min(j.tip_distance, 1.25 * j.stem_distance), _row_length(j)
    if bolt <= 0:
        return 0
    rho, delta = (b - j.d / 2) / (a + j.d / 2), 1 - hole / p
    thin = j.flange_thickness**2 / (4 * bolt * (b - j.d / 2) / (p * stress))  # (t / tc)²
    alpha = (1 / thin - 1) / (delta * (1 + rho))
    return bolt * (1 if alpha < 0 else thin * (1 + delta * min(alpha, 1)))


def _lengths(j):
    """Table 6.4's least length for a row: circular, and not."""
    m, e, p, e1 = j.stem_distance, j.tip_distance, j.pitch, j.flange_end
    kinds = [  # alone, ending a run, each again for an outer row; and inside a run
        (2 * math.pi * m, math.pi * m + p, math.pi * m + 2 * e1, 2 * e1 + p, 2 * p),
        (4 * m + 1.25 * e, 2 * m + 0.625 * e + p / 2, 2 * m + 0.625 * e + e1, e1 + p / 2, p),
    ]
    for alone, ending, outer_alone, outer_ending, inside in kinds:
        found = [min(alone, outer_alone), 2 * e1 if j.rows == 1 else math.inf]
        for first in range(j.rows):
            for last in range(first + 1, j.rows):
                ends = sum(
                    min(ending, outer_ending) if row in (0, j.rows - 1) else ending
                    for row in (first, last)
                )
                found.append((ends + (last - first - 1) * inside) / (last - first + 1))
        yield min(found)


def t_stub(j, bolt):
    """One bolt's resistance, and the prying force beside the greatest tension."""
    m, n, ew = j.stem_distance, min(j.tip_distance, 1.25 * j.stem_distance), j.washer_diameter / 4
    circular, other = _lengths(j)
    plastic = j.flange_thickness**2 * j.flange_fy / (4 * j.gamma_m0)
    first, second = min(circular, other) * plastic, other * plastic
    modes = (
        (8 * n - 2 * ew) * first / (2 * m * n - ew * (m + n)),
        (2 * second + 2 * n * bolt) / (m + n),
        2 * bolt,
    )
    return min(modes) / 2, max(0, (j.most * m - second) / n)
