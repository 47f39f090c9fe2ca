"""AS 4100, CSA S16 and IS 800: each one's strengths, in newtons, for the joint in `joint.py`."""

import math

from rules.oracle import tables
from rules.oracle.tables import INCH

CODES = ("as4100", "csa-s16", "is800")
ROOT = math.sqrt(3)
NT = {16: (95, 130), 20: (145, 205), 24: (210, 295), 30: (335, 465), 36: (490, 680)}


def _clamped(factor):
    return min(1, max(0.75, factor))


def bolt_fu(j):
    return 830 if (j.code, j.grade, j.bolt) == ("as4100", "8.8", "M16") else j.fu


def hole(j):
    if j.code == "csa-s16" and not j.metric:
        return tables.AISC_SIZES[j.bolt][3 if j.hole == "oversize" else 2] * INCH
    if j.code == "as4100" and j.hole == "oversize":
        return max(1.25 * j.d, j.d + 8)
    if j.code == "is800" or j.hole == "oversize":
        return j.d + tables.en_clearances(j.d)[j.hole == "oversize"]
    return j.d + (2 if j.d <= 24 else 3)


def shear(j):
    fu, thread = j.planes * bolt_fu(j), j.threads == "included"
    if j.code == "csa-s16":
        return (0.4 if j.length >= 760 else 0.48) * fu * j.shank * (0.7 if thread else 1)
    if j.code == "as4100":
        pitch = tables.METRIC[j.d][0] if j.metric else INCH / tables.UNIFIED[j.bolt][0]
        core = math.pi * (j.d - 1.22687 * pitch) ** 2 / 4 * (0.83 if j.grade == "10.9" else 1)
        losses = _clamped(1.075 - j.length / 4000) * min(1, 1 - 0.0154 * (j.filler - 6))
        return 0.496 * fu * (core if thread else j.shank) * losses
    long = _clamped(1.075 - 0.005 * j.length / j.d)
    grip = (j.filler + sum(plate.t for plate in j.plates)) / j.d
    losses = long * (min(long, 8 / (3 + grip)) if grip > 5 else 1)
    losses *= 1 - j.filler / 80 if j.filler > 6 else 1
    return 0.8 * fu / ROOT * (j.thread if thread else j.shank) * losses


def tension(j):
    return {
        "as4100": 0.8 * j.thread * bolt_fu(j),
        "csa-s16": 0.6 * j.shank * j.fu,
        "is800": min(0.72 * j.fu * j.thread, j.fy * j.shank / 1.1),
    }[j.code]


def on_yield(j):
    return 1 / 1.1 if j.code == "is800" else 0.9


def _fm(plate):
    return plate.fy if plate.fy > 460 else (plate.fy + plate.fu) / 2


def bearing(j, plate, clear):
    d0, askew = hole(j), j.moment or j.angle % 90
    if j.code == "as4100":
        return 0.9 * plate.t * plate.fu * min(3.2 * j.d, clear + j.d / 2)
    if j.code == "csa-s16":
        torn = 0.9 * (clear + d0 / 2) * _fm(plate) if askew else math.inf
        return plate.t * min(2.4 * j.d * plate.fu, torn)
    ways = [(plate.end, j.pitch), (plate.edge, j.gauge)]
    kb = min(
        min(e / 3 / d0, p / 3 / d0 - 0.25 if p else 1, j.fu / plate.fu, 1)
        for e, p in (ways if askew else [ways[j.angle % 180 == 90]])
    )
    return 2 * kb * j.d * plate.t * plate.fu * (0.7 if j.hole == "oversize" else 1)


def slip(j, pull):
    """Of one bolt, beside the greatest tension at the level checked."""
    friction, kh = j.slip_coefficient * j.planes, 0.85 if j.hole == "oversize" else 1
    if j.code == "as4100":
        nt = 1000 * NT[j.d][j.grade == "10.9"] if j.d in NT else j.thread * j.proof
        return friction * kh * (0.7 * nt - pull)
    if j.code == "csa-s16":
        return 0.53 * friction * (0.92 if j.grade == "A490" else 1) * (j.shank * j.fu - 1.9 * pull)
    gamma = 1.1 if j.joint_type == "slip-service" else 1.25
    left = math.sqrt(max(0, 1 - (pull / tension(j)) ** 2))
    return (
        _clamped(1.075 - 0.005 * j.length / j.d)
        * friction
        * kh
        * 0.7
        * j.fu
        * j.thread
        * left
        / gamma
    )


def stresses(j, plate):
    """Gross then net, in pull, shear and bending."""
    fy, fu = plate.fy, plate.fu
    gross, gross_shear, net, net_shear = {
        "as4100": (0.9 * fy, 0.45 * fy, 0.765 * fu, 0.45 * fu),
        "csa-s16": (0.9 * fy, 0.54 * fy, 0.75 * fu, 0.45 * fu),
        "is800": (fy / 1.1, fy / 1.1 / ROOT, 0.72 * fu, 0.72 * fu / ROOT),
    }[j.code]
    return (gross, gross_shear, gross), (net, net_shear, net)


def block(j, plate, along, across, paths, sheared):
    """The weakest path, for each unit of thickness."""
    fy, fu, many = plate.fy, plate.fu, across.count > 1
    paths = {"side": paths["side"]} if sheared else paths
    if j.code == "as4100":
        u = 0.5 if sheared and many else 1
        return min(0.45 * min(fu * n, fy * g) + 0.75 * u * fu * t for g, n, t in paths.values())
    if j.code == "csa-s16":
        u = {"inner": 1, "outer": 0.9, "side": (0.3 if many else 0.9) if sheared else 0.6}
        torn_out = 0.9 * across.count * (along.margin + along.span) * _fm(plate)
        blocks = (
            0.75 * u[name] * fu * t + 0.45 * g * _fm(plate) for name, (g, _, t) in paths.items()
        )
        return min(torn_out, *blocks)
    widths = {"inner": across.span, "outer": 2 * across.margin, "side": across.span + across.margin}
    return min(
        min(fy * g / ROOT / 1.1 + 0.72 * fu * t, 0.72 * fu * n / ROOT + fy * widths[name] / 1.1)
        for name, (g, n, t) in paths.items()
    )


def shortfall(j):
    """Of the limits of detailing, random joints can break only those on edges, and IS 800's on grip."""
    if j.code == "csa-s16":
        return 0
    grip = j.filler + sum(plate.t for plate in j.plates)
    edges = [min(plate.end, plate.edge) for plate in j.plates]
    if j.flange_thickness:
        edges += [j.tip_distance, j.flange_end]
    if j.code == "as4100":
        lost = (hole(j) - j.d) / 2 if j.hole == "oversize" else 0
        return 1.5 * j.d / (min(edges, default=math.inf) - lost)
    return max(grip / (8 * j.d), 1.5 * hole(j) / min(edges, default=math.inf))
