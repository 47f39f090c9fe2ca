"""The utilizations of a whole joint: a cold grid under a load at any angle and eccentricity.

The joint is a dict of the product's fields, as bare metric numbers. Forces here are in newtons.
"""

import math
from types import SimpleNamespace

from rules.oracle import groups, national, sections, tables, tension
from rules.oracle.tables import INCH, KIP, KSI

DEFAULTS = {
    "threads": "included",
    "planes": 1,
    "hole": "standard",
    "joint_type": "bearing",
    "interaction": "specification",
    "shear_basis": "ultimate",
    "tension_basis": "proof",
    "deformation_matters": True,
    "end_loaded": True,
    "gamma_m2": 1.25,
    "joint_constant": 1,
    "distribution": None,
    "gamma_m0": 1,
    "bending": "elastic",
    "flange_end_distance": "none",
}
DEFAULTS |= dict.fromkeys(["tension", "pitch", "gauge", "angle", "filler", "preload"], 0)
DEFAULTS |= dict.fromkeys(["eccentricity", "eccentricity_y", "moment_x", "moment_y", "standoff"], 0)
DEFAULTS |= dict.fromkeys(["flange_thickness", "washer_diameter"], 0)


def utilizations(fields):
    j = SimpleNamespace(**DEFAULTS | fields)
    j.metric, j.d = j.bolt[0] == "M", tables.diameter(j.bolt)
    j.shank, j.thread = math.pi * j.d**2 / 4, tables.stress_area(j.bolt)
    j.fu, j.fy, j.proof = tables.strengths(j.bolt, j.grade)
    j.points = groups.grid(j.rows, j.columns, j.pitch, j.gauge)
    j.n, j.v, j.t = len(j.points), 1000 * j.shear, 1000 * j.tension
    j.plates = _plates(fields, j.planes)
    j.v_least = 0
    _share(j)
    j.tensions = tension.tensions(j)
    j.most, j.tilted = max(j.tensions), j.moment_x or j.moment_y or j.standoff
    j.flange_end = math.inf if j.flange_end_distance == "none" else j.flange_end_distance
    method = {"aisc-lrfd": _aisc, "aisc-asd": _aisc, "en1993": _eurocode}.get(j.code, _allowable)
    found = _national(j) if j.code in national.CODES else method(j)
    if not j.most:
        for name in ("interaction", "punching", "separation"):
            found.pop(name, None)
    return found


def _plates(fields, planes):
    first = math.ceil(planes / 2)
    return [
        SimpleNamespace(
            ply=fields[f"{name}_thickness"],
            t=plies * fields[f"{name}_thickness"],
            fu=fields[f"{name}_fu"],
            fy=fields.get(f"{name}_fy"),
            held=fields.get(f"{name}_held"),
            end=fields[f"{prefix}end_distance"],
            edge=fields[f"{prefix}edge_distance"],
            sign=sign,
            outer=sign < 0 or planes % 2 == 1,
        )
        for name, prefix, plies, sign in [
            ("plate", "", first, 1),
            ("plate2", "plate2_", planes + 1 - first, -1),
        ]
        if f"{name}_thickness" in fields
    ]


def _share(j):
    ux, uy = (round(f(math.radians(j.angle)), 15) for f in (math.sin, lambda a: -math.cos(a)))
    along = [x * ux + y * uy for x, y in j.points]
    j.length = max(along) - min(along) if j.end_loaded else 0
    j.moment = j.v * (uy * j.eccentricity - ux * j.eccentricity_y)
    j.icr = j.moment and j.code.startswith("aisc") and j.distribution != "elastic"
    j.right, j.up, _ = load = (j.v * ux, j.v * uy, j.moment)
    if not j.moment:
        j.c, j.forces = j.n, [(load[0] / j.n, load[1] / j.n)] * j.n
    elif j.icr:
        multiple, j.forces = groups.instantaneous(j.points, *load)
        j.c = multiple * j.v
    else:
        j.forces = groups.elastic(j.points, *load)
        j.c = j.v / max(math.hypot(*force) for force in j.forces)


def _ratio(demand, capacity):
    return demand / capacity if capacity > 0 else math.inf if demand else 0


def _together(j, v, t, rule):
    """The worst bolt's interaction. v and t belong to the bolts that are most loaded in each."""
    shears = [1 if j.icr else math.hypot(*force) for force in j.forces]
    return max(
        rule(max(j.v_least, v * shear / max(shears)), t * pull / j.most if pull else 0)
        for shear, pull in zip(shears, j.tensions, strict=True)
    )


def _filled(shear, strengths, bolt):
    """By bisection: the least v at which bolts capped at v·Rv and at their holes carry the shear."""
    if shear > sum(strengths):
        return shear / sum(strengths) * max(strengths) / bolt
    low, high = 0, 1
    for _ in range(50):
        v = (low + high) / 2
        low, high = (low, v) if sum(min(r, v * bolt) for r in strengths) >= shear else (v, high)
    return high


def _ellipse(v):
    return math.sqrt(max(0, 1 - v**2))


def _aisc_hole(j):
    standard, oversize = tables.AISC_SIZES[j.bolt][2:4]
    return (oversize if j.hole == "oversize" else standard) * (1 if j.metric else INCH)


def _en_hole(j):
    return j.d + tables.en_clearances(j.d)[j.hole == "oversize"]


def _clear(j, plate, point, force, hole):
    """lc along the bolt's push on this plate."""
    unit = [plate.sign * part / math.hypot(*force) for part in force]
    half = [(j.columns - 1) * j.gauge / 2 + plate.edge, (j.rows - 1) * j.pitch / 2 + plate.end]
    ways = [
        (math.copysign(side, u) - at) / u - hole / 2
        for side, u, at in zip(half, unit, point, strict=True)
        if u
    ]
    for x, y in j.points:
        dx, dy = x - point[0], y - point[1]
        if dx * unit[0] + dy * unit[1] > 0 and abs(dx * unit[1] - dy * unit[0]) <= hole:
            ways.append(math.hypot(dx, dy) - hole)
    return min(ways)


def _tearout(j, bolt, factor, hole):
    """AISC's bearing and group checks, which allowable stress borrows."""
    if not j.plates:
        return {}
    k = 2.4 if j.deformation_matters else 3

    def strength(plate, clear):
        if j.shear_basis == "yield" and plate.fy:
            return plate.t * plate.fy * min(j.d, 2 * 0.577 * clear)
        return k * plate.t * plate.fu * min(j.d, clear / 2)

    def use(cap, forces, total):
        """`total` is what the bolts carry as a multiple of the weakest, or None if elastic."""
        moving = [(at, f) for at, f in zip(j.points, forces, strict=True) if math.hypot(*f) > 1e-7]
        each = [
            min(cap, *(factor * strength(p, _clear(j, p, at, f, hole)) for p in j.plates))
            for at, f in moving
        ]
        if total:
            return 1 / (total * min(each)), each
        return max(math.hypot(*f) / r for (_, f), r in zip(moving, each, strict=True)), each

    found = {}
    for name, cap in (("bearing", math.inf), ("group", bolt)):
        centred = use(cap, [(j.right, j.up)] * j.n, None)[1]
        found[name] = j.v / sum(centred)
        if not j.moment:
            j.v_least = _filled(j.v, centred, bolt)
            continue
        multiple, turning = None, groups.elastic(j.points, 0, 0, j.moment)
        if j.icr:
            multiple, turning = groups.instantaneous(j.points, 0, 0, j.moment)
        whole = use(cap, j.forces, j.icr and j.c / j.v)[0]
        found[name] = min(whole, found[name] + use(cap, turning, multiple)[0])
        j.v_least = found[name] if whole > 1 and found[name] < 0.99 * whole else 0
    return found


def _aisc(j):
    lrfd, excluded = j.code == "aisc-lrfd", j.threads == "excluded"
    factor = 0.75 if lrfd else 1 / 2
    stresses = [0.75 * j.fu, 0.45 * j.fu, 0.563 * j.fu]
    if j.grade in tables.J3_2:
        stresses = [s * (1 if j.metric else KSI) for s in tables.J3_2[j.grade][j.metric]]
    bolt = factor * j.planes * stresses[1 + excluded] * j.shank
    if j.length > (950 if j.metric else 38 * INCH) + 1e-9:
        bolt *= 0.833
    if j.grade == "A307":
        excess = max(0, sum(plate.t for plate in j.plates) + j.filler - 5 * j.d)
        bolt *= 1 - 0.01 * excess / (2 if j.metric else INCH / 16)
    loss = 0.0154 * (j.filler - 6) if j.metric else 0.4 * (j.filler / INCH - 0.25)
    bolt *= min(1, max(0.85, 1 - loss))
    pull, elliptical = factor * stresses[0] * j.shank, j.interaction == "elliptical"
    v, t = _ratio(j.v, j.c * bolt), j.most / pull
    holes = _tearout(j, bolt, factor, _aisc_hole(j))
    both = _together(j, v, t, math.hypot if elliptical else lambda v, t: (v + t) / 1.3)
    found = {"shear": v, "tension": t, "interaction": both} | sections.utilizations(
        j, _aisc_hole(j)
    )
    if j.flange_thickness:
        v = max(v, j.v_least)
        left = pull * (_ellipse(v) if elliptical else min(1, 1.3 - v))
        stress = j.flange_fu * (0.9 if lrfd else 1 / 1.67)
        found["prying"] = _ratio(j.most, tension.aisc_prying(j, left, stress, _aisc_hole(j)))
    if j.joint_type != "bearing":
        clamp = 1130 * tables.AISC_SIZES[j.bolt][j.grade == "A490"] * (1 if j.metric else KIP)
        phi, omega = tables.AISC_SLIP[j.hole]
        left = clamp - (1 if lrfd else 1.5) * j.t / j.n
        slip = j.slip_coefficient * j.planes * left * (phi if lrfd else 1 / omega)
        found["slip"] = _ratio(j.v, j.c * slip)
    return found | holes


def _national(j):
    bolt, pull, hole = national.shear(j), national.tension(j), national.hole(j)
    v, t = j.v / (j.c * bolt), j.most / pull
    found = {"shear": v, "tension": t}
    if j.code == "is800" and j.plates:
        v = j.v / (j.c * min(bolt, *(national.bearing(j, plate, None) for plate in j.plates)))
    found["interaction"] = _together(j, v, t, math.hypot)
    if j.flange_thickness:
        left = tension.aisc_prying(j, pull * _ellipse(v), j.flange_fy * national.on_yield(j), hole)
        if j.code == "is800":
            left = min(left, tension.is800_prying(j, pull * _ellipse(v)))
        found["prying"] = _ratio(j.most, left)
    if j.joint_type == "slip-critical":
        found["slip"] = _ratio(j.v, j.c * national.slip(j, j.most))
    if j.joint_type == "slip-service":
        share = j.service_shear / j.shear
        moments = {"standoff": share * j.standoff}  # typed moments count in full
        service = SimpleNamespace(**vars(j) | moments | {"t": 1000 * j.service_tension})
        found["slip"] = _ratio(share * j.v, j.c * national.slip(j, max(tension.tensions(service))))
    if j.plates:
        # With equal forces, the most used hole is the weakest: bolts × the least.
        found["bearing"] = max(
            math.hypot(*force) / national.bearing(j, plate, _clear(j, plate, point, force, hole))
            for point, force in zip(j.points, j.forces, strict=True)
            for plate in j.plates
        )
        found["group"] = max(found["bearing"], v)
    if (worst := national.shortfall(j)) > 1:
        found["detailing"] = worst
    return found | sections.utilizations(j, hole)


def _allowable(j):
    j.sf = sf = {"iso898": 1.5, "asme": 3}.get(j.code) or j.safety_factor
    area = j.shank if j.threads == "excluded" else j.thread
    bolt = j.planes * 0.577 * (j.fy if j.shear_basis == "yield" else j.fu) * area / sf
    pull = j.thread * (j.fy if j.tension_basis == "yield" else j.proof)
    preload = j.preload / 100 * j.thread * j.proof
    v = j.v / (j.c * bolt)
    pull = min(pull, (pull - preload) / j.joint_constant) / sf
    t, hole = _ratio(j.most, pull), _en_hole(j) if j.metric else _aisc_hole(j)
    found, pried = _tearout(j, bolt, 1 / sf, hole), 0
    found |= {"shear": v, "tension": t, "interaction": _together(j, v, t, math.hypot)}
    if j.flange_thickness:
        left = tension.aisc_prying(j, pull * _ellipse(max(v, j.v_least)), j.flange_fy / sf, hole)
        found["prying"], pried = _ratio(j.most, left), tension.aisc_force(j, j.flange_fy / sf)
    if j.joint_constant < 1:
        found["separation"] = _ratio(j.most + pried, preload / ((1 - j.joint_constant) * sf))
    return found | sections.utilizations(j, hole)


def _en_bearing(j, plate, fub, vertical):
    """Each bolt's bearing resistance in one direction."""
    d0 = _en_hole(j)
    axes = [(j.rows, j.pitch, plate.end), (j.columns, j.gauge, plate.edge)]
    (deep, p1, e1), (wide, p2, e2) = axes if vertical else axes[::-1]
    resistances = []
    for row in range(deep):
        for column in range(wide):
            alpha = min(p1 / (3 * d0) - 0.25 if row else e1 / (3 * d0), fub / plate.fu, 1)
            k1 = min(2.5, 1.4 * p2 / d0 - 1.7) if wide > 1 else 2.5
            if column in (0, wide - 1):
                k1 = min(k1, 2.8 * e2 / d0 - 1.7)
            product = k1 * alpha * (0.8 if j.hole == "oversize" else 1)
            if j.planes == 1 and deep == 1:
                product = min(product, 1.5)
            resistances.append(product * plate.fu * j.d * plate.t / j.gamma_m2)
    return resistances


def _en_plates(j, fub, bolt):
    """The utilizations of the plates, alone and with the bolts."""
    if not j.moment and j.angle % 90 == 0:
        sides = [_en_bearing(j, plate, fub, vertical=j.angle % 180 == 0) for plate in j.plates]
        group = min(sum(each) if bolt >= max(each) else j.n * min(bolt, *each) for each in sides)
        j.v_least = max(_filled(j.v, each, bolt) if bolt >= max(each) else 0 for each in sides)
        return j.v / min(map(sum, sides)), j.v / group
    bearing = 0
    for plate in j.plates:
        across, down = (min(_en_bearing(j, plate, fub, vertical)) for vertical in (False, True))
        bearing = max(bearing, *(math.hypot(fx / across, fy / down) for fx, fy in j.forces))
    return bearing, max(bearing, j.v / (j.c * bolt))


def _eurocode(j):
    fub = 100 * int(j.grade.split(".")[0])
    alpha = 0.6 if j.grade in ("4.6", "5.6", "8.8") else 0.5
    bolt = j.planes * fub * (0.6 * j.shank if j.threads == "excluded" else alpha * j.thread)
    if j.d in (12, 14) and _en_hole(j) >= j.d + 2 and j.grade not in ("4.6", "5.6"):
        bolt *= 0.85
    bolt *= min(1, 9 * j.d / (8 * j.d + 3 * j.filler)) / j.gamma_m2
    bolt *= min(1, max(0.75, 1 - (j.length - 15 * j.d) / (200 * j.d)))
    pull, prying = 0.9 * fub * j.thread / j.gamma_m2, 0
    v, t = j.v / (j.c * bolt), j.most / pull
    found = {"shear": v, "tension": t}
    if j.plates:
        found["bearing"], found["group"] = _en_plates(j, fub, bolt)
    found["interaction"], v = _together(j, v, t, lambda v, t: v + t / 1.4), max(v, j.v_least)
    outer = [plate.ply * plate.fu for plate in j.plates if plate.outer]
    if j.flange_thickness:
        left, prying = tension.t_stub(j, pull * min(1, max(0, 1.4 * (1 - v))))
        found["prying"] = _ratio(j.most, left)
    if j.joint_type != "bearing":
        left = 0.7 * fub * j.thread - 0.8 * j.t / j.n
        slip = tables.EN_SLIP[j.hole] * j.planes * j.slip_coefficient * left / 1.25
        found["slip"] = _ratio(j.v, j.c * slip)
    if outer:
        dm = sum(tables.HEADS[j.d]) / 2 if j.d in tables.HEADS else 1.5 * j.d
        found["punching"] = (j.most + prying) / (0.6 * math.pi * dm * min(outer) / j.gamma_m2)
    return found | sections.utilizations(j, _en_hole(j))
