"""A beam end's utilizations, worked out apart from the package, in N, mm and MPa.

It takes the joints of properties/beam_ends.py: cold, with M16 to M24 bolts in standard holes.
"""

from math import hypot, inf, log, pi, sqrt
from types import SimpleNamespace

KSI, ROOT3 = 6.894757293168, sqrt(3)


def _read(joint):
    j = SimpleNamespace(**{"gauge": 0, "cope_length": 0, "eccentricity": 0, **joint})
    j.d, j.n, j.angles = int(j.bolt[1:]), j.rows, "support_gauge" in joint
    j.H, j.B = (j.n - 1) * j.pitch, (j.columns - 1) * j.gauge
    j.e1, j.e2, j.eb, j.a = (
        j.end_distance,
        j.edge_distance,
        j.plate2_edge_distance,
        j.support_distance,
    )
    j.t, j.tw, j.tf, j.D = (
        j.plate_thickness,
        j.plate2_thickness,
        j.beam_flange_thickness,
        j.beam_depth,
    )
    j.T, j.L = j.t * (1 + j.angles), j.H + 2 * j.e1
    j.V, j.N = 1000 * abs(j.shear_y), 1000 * abs(j.shear_x)
    j.above = j.top_distance - j.cope_depth
    j.below = j.D - j.bottom_cope_depth - j.top_distance - j.H
    j.cut = [e for e, cope in ((j.above, j.cope_depth), (j.below, j.bottom_cope_depth)) if cope]
    j.ho = j.D - j.cope_depth - j.bottom_cope_depth
    return j


def _coped(j):
    """The area, the centroid's depth, and the elastic and plastic moduli."""
    if len(j.cut) == 2:
        return j.tw * j.ho, j.cope_depth + j.ho / 2, j.tw * j.ho**2 / 6, j.tw * j.ho**2 / 4
    b, stem = j.beam_flange_width, j.ho - j.tf
    flange, web = b * j.tf, j.tw * stem
    area = flange + web
    y = (flange * j.tf / 2 + web * (j.tf + stem / 2)) / area  # from the flange's outer face
    inertia = (b * j.tf**3 + j.tw * stem**3) / 12
    inertia += flange * (y - j.tf / 2) ** 2 + web * (j.tf + stem / 2 - y) ** 2
    if flange > web:
        plastic = area / 2 * (y - area / (4 * b)) * 2
    else:
        plastic = area / 2 * (j.ho - y - area / (4 * j.tw)) * 2
    return area, j.D - y if j.cope_depth else y, inertia / (j.ho - y), plastic


def _pulled_blocks(j, hole, edge, sides):
    """For a unit thickness: each path's gross and net lengths in shear, and net length in tension."""
    gross = edge + j.B
    net, between = gross - (j.columns - 0.5) * hole, j.H - (j.n - 1) * hole
    paths = [(2 * gross, 2 * net, between)]
    paths += [(gross, net, between + side - hole / 2) for side in sides]
    if j.n == len(sides) == 2:
        paths.append((2 * gross, 2 * net, sum(sides) - hole))
    return paths


def _sheared_block(j, hole, ahead, beside, columns):
    wide = beside + (columns - 1) * j.gauge - (columns - 0.5) * hole
    return ahead + j.H, ahead + j.H - (j.n - 0.5) * hole, wide


def _net_plastic(top, bottom, centres, hole):
    """Of a strip of unit thickness: the least sum of distances to an axis, over thin slices."""
    cuts = [top, *(c + side * hole / 2 for c in centres for side in (-1, 1)), bottom]
    slices = [
        (start + (end - start) * (i + 0.5) / 200, (end - start) / 200)
        for start, end in zip(cuts[::2], cuts[1::2], strict=True)
        for i in range(200)
    ]
    left = sum(size for _, size in slices) / 2
    axis = next(y for y, size in slices if (left := left - size) <= 1e-9)
    return sum(abs(y - axis) * size for y, size in slices)


def _is_simple(j):
    if j.angles:
        return j.columns == 1 and j.a <= 76.2 and not j.eccentricity
    thinnest = j.d / 2 + 25.4 / 16 * (1 if j.n <= 5 else -1)
    return (
        j.columns == 1 and j.a <= 88.9 and not j.N and abs(j.eccentricity) <= j.a
        and max(j.plate_fy, j.plate2_fy) <= 360 and min(j.e2, j.eb) >= 2 * j.d
        and j.e1 >= {16: 22, 20: 26, 24: 30}[j.d] and min(j.t, j.tw) <= thinnest
    )  # fmt: skip


def _flat_bar(t, depth, length, fy, gradient):
    slender = length * depth / t**2 * fy / (29000 * KSI)
    share = 1.52 - 0.274 * slender if slender <= 1.9 else 1.9 / slender
    return min(1.5, gradient * share) * fy * t * depth**2 / 6


def _aisc_cope(j):
    c, fy, modulus = j.cope_length, j.plate2_fy, 29000 * KSI
    if len(j.cut) == 2:
        pressed = j.bottom_cope_depth if j.shear_y > 0 else j.cope_depth
        return _flat_bar(j.tw, j.ho, c, fy, max(1.84, (3 + log(c / j.D)) * (1 - pressed / j.D)))
    _, _, elastic, plastic = _coped(j)
    f = 2 * c / j.D if c <= j.D else min(3, 1 + c / j.D)
    k = max(1.61, f * 2.2 * (j.ho / c) ** (1.65 if c <= j.ho else 1))
    over = j.ho / j.tw / (0.475 * sqrt(k * modulus / fy))
    if over > 2:
        return 0.903 * modulus * k * elastic / (j.ho / j.tw) ** 2
    return fy * (plastic - (plastic - elastic) * max(0, over - 1))


def aisc(joint):
    j = _read(joint)
    yields, breaks, shears = (0.9, 0.75, 1) if j.code == "aisc-lrfd" else (1 / 1.67, 0.5, 1 / 1.5)
    h, simple = j.d + (5 if j.d == 24 else 4), _is_simple(j)
    e = j.a + j.B / 2 if not simple else 0 if j.angles else j.a / 2 if j.n <= 5 else j.a
    e = abs(j.eccentricity) or e
    z, V, N, fy, fu = max(j.a, e - j.B / 2), j.V, j.N, j.plate_fy, j.plate_fu
    M, wy, wu = 0 if simple else V * z, j.plate2_fy, j.plate2_fu

    def combined(p, m, s):
        return hypot(max(p / 2 + m, p + 8 * m / 9), s)

    def block(t, fy, fu, gross, net, wide, even=1):
        return breaks * t * (0.6 * min(fy * gross, fu * net) + even * fu * wide)

    gross, net, rows = j.T * j.L, j.T * (j.L - j.n * h), [i * j.pitch for i in range(j.n)]
    p, s = N / (yields * fy * gross), V / (shears * 0.6 * fy * gross)
    flanges = 2 - len(j.cut)
    clear = j.tw * (j.ho - flanges * j.tf)
    whole = clear + flanges * j.beam_flange_width * j.tf
    in_web = hypot(N / (yields * wy * whole), V / (shears * 0.6 * wy * j.ho * j.tw))
    found = {"gross_section": max(hypot(p, s), in_web)}

    holed = j.T * _net_plastic(-j.e1, j.H + j.e1, rows, h)
    torn, between_copes = breaks * fu, j.tw * _net_plastic(-j.above, j.H + j.below, rows, h)
    found["net_section"] = max(
        combined(N / (torn * net), M / (torn * holed), V / (torn * 0.6 * net)),
        hypot(
            N / (breaks * wu * (whole - j.n * h * j.tw) * clear / whole),
            bool(j.cut) * V / (breaks * 0.6 * wu * (j.ho - j.n * h) * j.tw),
        ),
        0 if flanges else V * (e + j.B / 2) / (breaks * wu * between_copes),
    )  # fmt: skip

    even, up = 1 if j.columns == 1 else 0.5, j.shear_y > 0
    ahead = (j.below if j.bottom_cope_depth else inf) if up else j.above if j.cope_depth else inf
    blocks = [
        hypot(
            V / block(t, *steel, *_sheared_block(j, h, end, edge, j.columns), even),
            N / min(block(t, *steel, *path) for path in _pulled_blocks(j, h, edge, sides)),
        )
        for t, steel, end, edge, sides in (
            (j.T, (fy, fu), j.e1, j.e2, [j.e1] * 2),
            (j.tw, (wy, wu), ahead, j.eb, j.cut),
        )
    ]
    if j.angles:
        blocks.append(V / block(j.T, fy, fu, *_sheared_block(j, h, j.e1, j.cleat_edge_distance, 1)))
    found["block_shear"] = max(blocks)

    if not simple or (j.angles and j.shear_x < 0):
        found["plate_bending"] = combined(p, M / (yields * fy * j.T * j.L**2 / 4), s)
        slender = 1.2 * j.a * sqrt(12) / j.t
        euler = pi**2 * 29000 * KSI / slender**2
        left = 0.658 ** (fy / euler) if fy / euler <= 2.25 else 0.877 * euler / fy
        left = left if j.shear_x < 0 and slender > 25 else 1
        bar = yields * j.T / j.t * _flat_bar(j.t, j.L, j.a, fy, 1.84)
        found["buckling"] = combined(p / left, M / bar, s)
    if j.cut:
        moment = V * (z - j.eb + j.cope_length)
        found["cope"] = (moment / _aisc_cope(j) + N / (wy * j.ho * j.tw)) / yields

    ts, su, whole = j.support_thickness, j.support_fu, hypot(V, N)
    if j.angles and V:
        hole = min(2.4 * j.d, 1.2 * (j.pitch - h + 2)) * ts * su
        found["support"] = V / (2 * j.n * breaks * hole)
    elif not j.angles:
        metal = 0.6 * 70 * KSI * (1 + 0.5 * (N / whole) ** 1.5)
        found["weld"] = whole / (breaks * metal * sqrt(2) * j.weld * j.L)
        ws = j.support_width
        x, y = (ws + j.tw) / 2, (ws - j.tw) / 2 - j.t
        lines = (4 * sqrt(2 * ws * x * y * (x + y)) + j.L * (x + y)) / (x * y) * ts**2 / 4
        found["support"] = max(
            whole / (breaks * 1.2 * su * j.L * ts), N / (shears * j.support_fy * lines)
        )
    return found


def _full_at(lever, moment, shear, planes=0):
    """The V at which V·L = M·ρ + K, by bisection."""
    low, high = 0, (moment + planes) / lever
    for _ in range(60):
        v = (low + high) / 2
        left = 1 if v <= shear / 2 else max(0, 1 - (2 * v / shear - 1) ** 2)
        low, high = (v, high) if v * lever <= moment * left + planes else (low, v)
    return low


def _en_bearing(j, d0, t, fu, end, edge, pitch, gauge):
    alpha = min(end / (3 * d0), pitch / (3 * d0) - 0.25, 800 / fu, 1)
    return min(2.8 * edge / d0 - 1.7, 1.4 * gauge / d0 - 1.7, 2.5) * alpha * fu * j.d * t / 1.25


def _en_bolts(j, d0, bolt, e):
    gauge, bolts = j.gauge or inf, j.n * j.columns
    points = [
        (c * j.gauge - j.B / 2, r * j.pitch - j.H / 2) for c in range(j.columns) for r in range(j.n)
    ]
    turn = j.V * e / sum(x * x + y * y for x, y in points)
    fx, fy = j.N / bolts + turn * j.H / 2, j.V / bolts + turn * j.B / 2
    holes = [
        hypot(
            fx / _en_bearing(j, d0, t, fu, edge, end, gauge, j.pitch),
            fy / _en_bearing(j, d0, t, fu, end, edge, j.pitch, gauge),
        )
        for t, fu, end, edge in (
            (j.T, j.plate_fu, j.e1, j.e2),
            (j.tw, j.plate2_fu, min(j.above, j.below), j.eb),
        )
    ]
    return {"shear": hypot(fx, fy) / (bolt * (1 + j.angles)), "bearing": max(holes)}


def eurocode(joint):
    j = _read(joint)
    d0, bolt = j.d + 2, 0.6 * 800 * {16: 157, 20: 245, 24: 353}[j.d] / 1.25
    V, N, fy, fu, wy, wu = j.V, j.N, j.plate_fy, j.plate_fu, j.plate2_fy, j.plate2_fu
    z, r = max(j.a + j.B / 2, abs(j.eccentricity)), j.beam_root_radius
    found = _en_bolts(j, d0, bolt, abs(j.eccentricity) or z)

    area = (
        (j.D - j.tf) * j.tw + 2 * r * j.tf + (4 - pi) * r**2,
        (j.ho - j.tf) * j.tw + (j.tw + 2 * r) * j.tf / 2,
        0.9 * j.ho * j.tw,
    )[len(j.cut)]
    vg, vn = area * wy / ROOT3, (area - j.n * d0 * j.tw) * wu / (ROOT3 * 1.25)
    hw, net = j.H + min(j.e1, j.above) + min(j.e1, j.below), j.T * (j.L - j.n * d0) * fu / 1.25
    n, in_web = N / (j.T * j.L * fy), N / (j.tw * hw * wy)
    found["gross_section"] = max(
        hypot(V * 1.27 * ROOT3 / (j.T * j.L * fy), n), hypot(V / vg, in_web)
    )
    found["net_section"] = max(
        hypot(V * ROOT3 / net, N / (0.9 * net)),
        hypot(V / vn, N * 1.25 / (0.9 * j.tw * (hw - j.n * d0) * wu)),
    )

    def block(t, fy, fu, _, net, wide, even=1):
        return t * (even * fu * wide / 1.25 + fy * net / ROOT3)

    def pulled(t, fy, fu, edge, sides):
        return min(block(t, fy, fu, *path) for path in _pulled_blocks(j, d0, edge, sides))

    ahead = j.below if j.shear_y > 0 else j.above
    vb = block(j.tw, wy, wu, *_sheared_block(j, d0, ahead, j.eb, j.columns), 0.5)
    in_plate = block(j.T, fy, fu, *_sheared_block(j, d0, j.e1, j.e2, j.columns), 0.5)
    legs = inf
    if j.angles:
        legs = block(j.T, fy, fu, *_sheared_block(j, d0, j.e1, j.cleat_edge_distance, 1), 0.5)
    found["block_shear"] = max(
        hypot(V / in_plate, N / pulled(j.T, fy, fu, j.e2, [j.e1] * 2)),
        hypot(V / vb, N / pulled(j.tw, wy, wu, j.eb, j.cut)),
        V / legs,
    )

    elastic = fy * j.T * j.L**2 / 6
    found["plate_bending"] = (
        V * max(z, (j.support_gauge - j.tw) / 2 if j.angles else 0) / elastic + n
    )
    if z > j.t / 0.15:
        slender = 2.8 * sqrt(j.a * j.L / (1.5 * j.t**2)) / (pi * sqrt(210_000 / fy))
        phi = 0.5 * (1 + 0.76 * (slender - 0.2) + slender**2)
        found["buckling"] = 0.6 * V * z * max(1, phi + sqrt(phi**2 - slender**2)) / elastic + n
        reach = j.eb + j.B
        planes = j.H * j.tw * min(reach * wy, (reach - (j.columns - 0.5) * d0) * wu / 1.25) / ROOT3
        shear = min(j.ho * j.tw * wy / ROOT3, vg, vn)
        full = _full_at(z + j.B / 2, j.tw * j.H**2 * wy / 6, shear, planes)
        found["plate_bending"] = max(found["plate_bending"], V / full + in_web)
    if j.cut:
        area, centroid, modulus, _ = _coped(j)
        to_end, far = z - j.B / 2 - j.eb + j.cope_length, z + j.B / 2
        full = _full_at(to_end, modulus * wy, vg)
        if j.columns == 2:
            lever = max(far, to_end) if to_end - far < 2 * j.d else far
            full = min(full, _full_at(lever, modulus * wy, min(vg, vn, vb)))
        off = abs(j.top_distance + j.H / 2 - centroid)
        found["cope"] = V / full + N * (1 / area + off / modulus) / wy
    return found | _en_support(j, d0, bolt, z)


def _en_support(j, d0, bolt, z):
    ts, sy, su = j.support_thickness, j.support_fy, j.support_fu
    if not j.angles:
        beta = {235: 0.8, 275: 0.85, 345: 0.9, 355: 0.9, 460: 1}
        limit = min(j.plate_fu / beta[j.plate_fy], su / beta[sy]) / (sqrt(2) * 1.25)
        q = 6 * j.V * z / j.L**2 + j.N / j.L
        return {
            "weld": sqrt(q**2 + 1.5 * (j.V / j.L) ** 2) / (sqrt(2) * j.weld * limit),
            "support": max(j.V * ROOT3 / (2 * j.L * ts * sy), q * 1.25 / (ts * su)),
        }
    cleat = _en_bearing(j, d0, j.t, j.plate_fu, j.e1, j.cleat_edge_distance, j.pitch, inf)
    length = min(j.top_distance, 5 * j.d) + j.H + min(j.support_gauge / 2, 5 * j.d)
    side = min(
        j.n * _en_bearing(j, d0, ts, su, inf, inf, j.pitch, j.support_gauge),
        ts * length * sy / ROOT3,
        ts * (length - j.n * d0) * su / (ROOT3 * 1.25),
    )
    found = {"support_bolts": j.V / (2 * j.n * min(0.8 * bolt, cleat)), "support": j.V / (2 * side)}
    return found if j.V else {}
