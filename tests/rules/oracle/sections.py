"""A plate's gross section, net section and block shear, on a grid of round holes."""

import math
from types import SimpleNamespace

from rules.oracle import national
from rules.oracle.tables import INCH


def _stresses(j, plate):
    """Available stresses, gross then net, in pull, shear and bending; and a block's strength."""
    fy, fu = plate.fy, plate.fu
    if j.code in national.CODES:
        return (*national.stresses(j, plate), None)
    if j.code == "en1993":
        fy, fu, root = fy / j.gamma_m0, fu / j.gamma_m2, math.sqrt(3)
        pull = min(0.9 * fu, fy) if j.joint_type == "slip-critical" else 0.9 * fu
        return (
            (fy, fy / (1.27 * root), fy),
            (pull, fu / root, 0.9 * fu),
            lambda gross, net, torn: fu * torn + fy * net / root,
        )
    if j.code.startswith("aisc"):
        yields, shears, breaks = (
            (0.9, 1, 0.75) if j.code == "aisc-lrfd" else (1 / 1.67, 1 / 1.5, 0.5)
        )
        k = 0.6
    else:
        yields = shears = breaks = 1 / j.sf
        k, fu = 0.577, fy if j.shear_basis == "yield" else fu
    return (
        (yields * fy, shears * k * fy, yields * fy),
        (breaks * fu, breaks * k * fu, breaks * fu),
        lambda gross, net, torn: breaks * (0.6 * min(fu * net, fy * gross) + fu * torn),
    )


def _modulus(length, centres, h, plastic):
    """Of a strip of unit thickness, summed over the steel that lies between the holes."""
    stops = [-length / 2, *(c + side * h / 2 for c in centres for side in (-1, 1)), length / 2]
    pieces = list(zip(stops[::2], stops[1::2], strict=True))
    if plastic:
        return sum(b * abs(b) - a * abs(a) for a, b in pieces) / 2
    return sum(b**3 - a**3 for a, b in pieces) / 3 / (length / 2)


def _paths(along, across, h):
    """Each tear-out path: its gross and net length in shear, and its net length in tension."""
    gross = along.margin + along.span
    net = gross - (along.count - 0.5) * h
    paths = {"side": (gross, net, across.span + across.margin - (across.count - 0.5) * h)}
    if across.count > 1:
        paths["inner"] = (2 * gross, 2 * net, across.span - (across.count - 1) * h)
    if across.count == 2:
        paths["outer"] = (2 * gross, 2 * net, 2 * across.margin - h)
    return paths


def _axis(count, spacing, margin, force):
    span = (count - 1) * spacing
    centres = [i * spacing - span / 2 for i in range(count)]
    return SimpleNamespace(count=count, span=span, centres=centres, margin=margin, force=abs(force))


def _plate(j, plate, hole, held):
    h = hole if j.code in ("en1993", "as4100", "is800") else hole + (2 if j.metric else INCH / 16)
    down, over = (
        _axis(j.rows, j.pitch, plate.end, j.up),
        _axis(j.columns, j.gauge, plate.edge, j.right),
    )
    pull, cut = (down, over) if held == "end" else (over, down)
    moment = abs(j.moment) + cut.force * pull.span / 2
    length = cut.span + 2 * cut.margin
    *stresses, block = _stresses(j, plate)
    found = {}
    for name, (n, s, m), holes in zip(("gross", "net"), stresses, ([], cut.centres), strict=True):
        area = plate.t * (length - len(holes) * h)
        modulus = plate.t * _modulus(length, holes, h, plastic=j.code.startswith("aisc"))
        found[f"{name}_section"] = math.hypot(
            pull.force / (n * area) + moment / (m * modulus), cut.force / (s * area)
        )
    if j.code in national.CODES:
        uses = (
            a.force / plate.t / national.block(j, plate, a, b, _paths(a, b, h), sheared=a is cut)
            for a, b in ((pull, cut), (cut, pull))
        )
        return found | {"block_shear": math.hypot(*uses)}
    gross, net, torn = _paths(cut, pull, h)["side"]
    uneven = 0.5 if j.code == "en1993" or pull.count > 1 else 1
    found["block_shear"] = math.hypot(
        pull.force / (plate.t * min(block(*path) for path in _paths(pull, cut, h).values())),
        cut.force / (plate.t * block(gross, net, uneven * torn)),
    )
    return found


def utilizations(j, hole):
    """The worse of the plates that are said to be held, or that fail however they are."""
    plates = []
    for plate in j.plates:
        # With no Fy, only a net section that does not rest on yield can be checked.
        known = plate if plate.fy else SimpleNamespace(**vars(plate) | {"fy": 1e9})
        ways = [
            _plate(j, known, hole, held) for held in ("end", "side") if plate.held in (None, held)
        ]
        if not plate.fy:
            ways = [{"net_section": way["net_section"]} for way in ways]
        kinder = min(ways, key=lambda way: max(way.values()))
        if plate.held or max(kinder.values()) > 1:
            plates.append(kinder)
    names = {name for each in plates for name in each}
    return {name: max(each.get(name, 0) for each in plates) for name in names}
