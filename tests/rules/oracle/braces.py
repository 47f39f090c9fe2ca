"""Members, staggered holes and buckling, worked out apart from the engine. In N, mm and MPa."""

import itertools
import math

# On yield, on rupture, and on a block.
FACTORS = {
    "aisc-lrfd": (0.9, 0.75, 0.75),
    "aisc-asd": (1 / 1.67, 0.5, 0.5),
    "csa-s16": (0.9, 0.75, 0.75),
    "as4100": (0.9, 0.9 * 0.85, 0.75),
    "is800": (1 / 1.1, 0.9 / 1.25, None),
    "en1993": (1, 0.9 / 1.25, None),
}


def hole(code):
    """What an M20's hole of 22 mm takes from a section."""
    return 24 if code.startswith(("aisc", "csa")) else 22


def chain(points, h):
    """By trying every set of holes."""
    best = 0
    for count in range(1, len(points) + 1):
        for holes in itertools.combinations(sorted(points), count):
            steps = [(b[0] - a[0], b[1] - a[1]) for a, b in itertools.pairwise(holes)]
            if all(g > 0 for g, _ in steps):
                best = max(best, count * h - sum(s * s / (4 * g) for g, s in steps))
    return best


def block(code, fy, fu, agv, anv, agt, ant, u):
    if code == "en1993":
        return u * fu * ant / 1.25 + fy * anv / 3**0.5
    if code == "is800":
        return min(
            fy * agv / 3**0.5 / 1.1 + 0.72 * fu * ant, 0.72 * fu * anv / 3**0.5 + fy * agt / 1.1
        )
    if code == "csa-s16":
        return 0.75 * (u * fu * ant + 0.6 * agv * (fy if fy > 460 else (fy + fu) / 2))
    return FACTORS[code][2] * (0.6 * min(fu * anv, fy * agv) + u * fu * ant)


class Piece:
    """One angle, channel or tee of a joint that gives its sizes and M20 bolts."""

    def __init__(self, j):
        self.code, self.kind, self.pair = j["code"], j["member_shape"], j["planes"] == 2
        self.a, self.b, self.s = j["rows"], j["columns"], j.get("stagger", 0)
        self.p, self.g, self.le = j.get("pitch", 0), j.get("gauge", 0), j["plate2_end_distance"]
        self.fy, self.fu, self.t = j["plate2_fy"], j["plate2_fu"], j["plate2_thickness"]
        self.t2 = j.get("member_outstand_thickness", self.t)
        self.short = j.get("connected") == "short-leg" and j["member_depth"] > j["member_width"]
        self.f, self.w = j["member_depth"], j["member_width"]
        if self.short or self.kind == "tee":
            self.f, self.w = self.w, self.f
        self.area, self.offset, self.k = j["member_area"], j["member_offset"], j.get("member_k")
        self.e = j.get("plate2_edge_distance") or (self.f - (self.b - 1) * self.g) / 2
        self.length, self.h = (self.a - 1) * self.p + self.s, hole(self.code)
        rows = range(min(self.a, 2))
        holes = [(c * self.g, r * self.p + c % 2 * self.s) for r in rows for c in range(self.b)]
        self.lost = chain(holes, self.h)
        self.an, self.wide = self.area - self.t * self.lost, self.f >= 4 / 3 * self.w
        self.one_row = self.a == 1 and (self.kind, self.b) != ("angle", 1)

    def aisc(self):
        share = (self.f - self.t / 2 * (self.kind == "angle")) * self.t / self.area
        u = max(share, 1 - self.offset / self.length if self.length else 0)
        if self.a >= 3:
            by_rows = {"angle": 0.8 if self.a > 3 else 0.6, "tee": 0.9 if self.wide else 0.85}
            u = max(u, by_rows.get(self.kind, 0))
        return FACTORS[self.code][1] * self.fu * u * self.an

    def csa(self):
        if self.kind == "angle":
            u = 0.8 if self.a >= 4 else 0.6
        else:
            u = 0.75 if self.a < 3 else 0.9 if self.kind == "tee" and self.wide else 0.85
        return (
            0.75
            * self.fu
            * min(u * self.an, (self.f - self.lost) * self.t if self.one_row else 1e9)
        )

    def as4100(self):
        kt = 1 if self.pair else 0.75 if self.short else 0.9 if self.kind == "tee" else 0.85
        return 0.9 * 0.85 * kt * self.an * self.fu

    def is800(self):
        f, w, t, lost, fy, fu = self.f, self.w, self.t, self.lost, self.fy, self.fu
        anc, ago, w1 = {
            "angle": ((f - t / 2 - lost) * t, (w - t / 2) * t, f - self.e - (self.b - 1) * self.g),
            "channel": ((f - 2 * self.t2 - lost) * t, 2 * w * self.t2, self.e),
            "tee": ((f - lost) * t, self.area - f * t, None),
        }[self.kind]
        beta = 0.7
        if self.length and w1:
            beta = 1.4 - 0.076 * w / t * fy / fu * (w + w1 - t) / self.length
            beta = max(min(beta, 0.9 * fu * 1.1 / (1.25 * fy)), 0.7)
        return 0.9 * anc * fu / 1.25 + beta * ago * fy / 1.1

    def en1993(self):
        f, t, fy, fu = self.f, self.t, self.fy, self.fu
        limits = [0.72 * fu * self.an, *[0.72 * fu * (f - self.lost) * t] * self.one_row]
        if (self.kind, self.b, self.a) == ("angle", 1, 1):
            limits.append(2 * (self.e - 11) * t * fu / 1.25)
        elif (self.kind, self.b) == ("angle", 1):
            low, along = 0.4 if self.a == 2 else 0.5, min(max((self.p - 55) / 55, 0), 1)
            area = self.an - (self.w - f) * t * self.short
            limits.append((low + (0.7 - low) * along) * area * fu / 1.25)
        elif self.kind == "angle" or not self.pair:
            ke = 1.2 if fy <= 275 else 1.1 if fy <= 355 else 1
            limits.append((min(f * t, ke * (f - self.lost) * t) + (self.area - f * t) / 2) * fy)
        return min(limits)

    def blocks(self):
        code, t, h, b, g, e = self.code, self.t, self.h, self.b, self.g, self.e
        plane, csa = self.le + (self.a - 1) * self.p, code == "csa-s16"
        gain = (b - 1) * min(h, self.s**2 / (4 * g)) if self.s else 0

        def path(planes, agt, ant, u):
            agv, anv = planes * t * plane, planes * t * (plane - (self.a - 0.5) * h)
            return block(code, self.fy, self.fu, agv, anv, agt, ant, u)

        found, span = {}, (b - 1) * g
        u = {"en1993": 0.5, "csa-s16": 0.6}.get(code, 1) if self.kind == "angle" else 1
        if self.kind != "tee" and b > 1:
            found["inner"] = path(2, t * span, t * (span - (b - 1) * h + gain), u)
        if self.kind == "angle":
            found["side"] = path(1, t * (span + e), t * (span + e - (b - 0.5) * h + gain), u)
        elif csa and self.kind == "channel":
            found["side"] = path(1, 0, (self.area + span * t) / 2 - (b - 0.5) * h * t, 0.6)
        elif csa:
            found["side"] = path(1, 0, self.area - e * t - 1.5 * h * t, 0.6)
        if self.kind == "tee":
            found["outer"] = path(2, 2 * e * t, (2 * e - h) * t, 0.9 if csa else 1)
            agt, stem = self.area - self.t2 * (self.w - self.k), self.t2 * plane
            found["stem"] = block(code, self.fy, self.fu, stem, stem, agt, agt - 2 * h * t, 1)
        if csa:
            found["tearout"] = path(2 * b, 0, 0, 1)
        return found


def member(j):
    """The member's reported resistances, in kN."""
    piece = Piece(j)
    found = {
        "gross": FACTORS[j["code"]][0] * piece.fy * piece.area,
        "net": getattr(piece, j["code"].partition("-")[0])(),
        **{f"block_{path}": each for path, each in piece.blocks().items()},
    }
    if piece.blocks():
        found["block"] = min(piece.blocks().values())
    return {f"member_{name}": j["planes"] * each / 1000 for name, each in found.items()}


def reduction(code, slenderness, fy):
    modulus = {"aisc": 29000 * 6.894757293168, "en1993": 210e3}.get(code.partition("-")[0], 200e3)
    squared = fy / (math.pi**2 * modulus / slenderness**2)  # yield over Euler's stress
    if code.startswith("aisc"):
        return 1 if slenderness <= 25 else 0.658**squared if squared <= 2.25 else 0.877 / squared
    if code == "csa-s16":
        return (1 + squared**1.34) ** (-1 / 1.34)
    if code == "as4100":  # the Perry-Robertson root that 6.3.3 rearranges
        n = slenderness * (fy / 250) ** 0.5
        m = n + 0.5 * 2100 * (n - 13.5) / (n * n - 15.3 * n + 2050)
        squared, imperfection = (m / 90) ** 2, 0.00326 * (m - 13.5)
        if m <= 13.5:
            return 1
    else:
        imperfection = 0.49 * (squared**0.5 - 0.2)
    phi = (1 + imperfection + squared) / 2
    return min(1, (phi - (phi * phi - squared) ** 0.5) / squared)


def gusset(j):
    """The gusset's resistances under a member, in kN."""
    code, a, b, t, fy = j["code"], j["rows"], j["columns"], j["plate_thickness"], j["plate_fy"]
    span = (b - 1) * j.get("gauge", 0)
    width = math.inf if j["edge_distance"] == "none" else span + 2 * j["edge_distance"]
    if a > 1:
        width = min(width, span + 2 * (a - 1) * j["pitch"] * math.tan(math.radians(30)))
    if width == math.inf:
        return {}
    found = {
        "gusset_gross": FACTORS[code][0] * fy * t * width / 1000,
        "gusset_net": FACTORS[code][1] * j["plate_fu"] * t * (width - Piece(j).lost) / 1000,
    }
    if "buckling_length" in j:
        slenderness = j["buckling_factor"] * j["buckling_length"] / (t / 12**0.5)
        found["buckling"] = found["gusset_gross"] * reduction(code, slenderness, fy)
    return found
