"""Each type of joint's small picture, 56 by 36, for the row that picks it."""

import math
from collections.abc import Iterable

from ...model.geometry import Point
from . import svg

HELD, LOADED = "ply side1", "ply side0"


def _dots(points: Iterable[Point]) -> list[str]:
    return [svg.circle(point, 1.7, "dot") for point in points]


def _load(tail: Point, tip: Point) -> str:
    return svg.arrow(tail, tip, "force", 4.5)


def _bolt(x: float, top: float, bottom: float, width: float) -> list[str]:
    """Upright, through what lies between `top` and `bottom`."""
    deep = 0.65 * width
    return [
        svg.rect(x - width / 2, top, width, bottom - top + 1.5 * deep, "steel"),
        *(svg.rect(x - width, y, 2 * width, deep, "steel") for y in (top - deep, bottom)),
    ]


def _bolts_only() -> list[str]:
    plies = [svg.rect(17, 10, 37, 7, LOADED), svg.rect(2, 17, 37, 7, HELD)]
    return [*plies, *_bolt(28, 10, 24, 7), _load((41, 5), (54, 5)), _load((15, 29), (2, 29))]


def _lap() -> list[str]:
    gusset = svg.path(((2, 2), (18, 2), (36, 8), (36, 28), (18, 34), (2, 34), (2, 2)), HELD)
    bolts = _dots((x, y) for x in (17, 24, 31) for y in (14.5, 21.5))
    return [gusset, svg.rect(12, 10, 32, 16, LOADED), *bolts, _load((45, 18), (55, 18))]


def _brace() -> list[str]:
    def at(along: float, across: float) -> Point:
        """On the brace, which rises at 30°."""
        return 12 + 0.866 * along + 0.5 * across, 27 - 0.5 * along + 0.866 * across

    def strip(near: float, far: float, css: str) -> str:
        corners = [at(0, near), at(34, near), at(34, far), at(0, far)]
        return svg.path([*corners, corners[0]], css)

    gusset = svg.path(((2, 35), (2, 12), (24, 6), (36, 27), (32, 35), (2, 35)), HELD)
    angle = [strip(-5.5, 4.5, LOADED), strip(-5.5, -3, "steel")]
    return [
        gusset,
        *angle,
        *_dots(at(4.5 + 6.5 * i, 0.8) for i in range(3)),
        _load(at(36, 0), at(48, 0)),
    ]


def _shear_tab() -> list[str]:
    beam = [svg.rect(2, 5, 39, 26, LOADED), *(svg.rect(2, y, 39, 2.5, "steel") for y in (4, 29.5))]
    tab = [svg.rect(45, 0.5, 8, 35, "steel"), svg.rect(28, 9, 17, 18, HELD)]
    return [*beam, *tab, *_dots((34.5, y) for y in (12.5, 18, 23.5)), _load((15, 10), (15, 26))]


def _web_angles() -> list[str]:
    """From above: the web between two angles, on the support's face."""
    corners = (22, 2.5), (45, 2.5), (45, 17), (41.5, 17), (41.5, 6), (22, 6)
    angles = [[(x, 18 + way * y) for x, y in corners] for way in (-1, 1)]
    bolts = [svg.rect(29, 9, 2.4, 18, "dot"), *(svg.rect(39, y, 16, 2.4, "dot") for y in (5, 28.6))]
    steel = [svg.rect(45, 0.5, 7, 35, "steel"), svg.rect(2, 15.5, 39, 5, LOADED)]
    return [*steel, *(svg.path([*angle, angle[0]], HELD) for angle in angles), *bolts]


def _clevis() -> list[str]:
    fork = [(2, 14), (11, 14), (11, 5), (37, 5), (37, 12), (19, 12)]
    fork += [(x, 36 - y) for x, y in reversed(fork)]
    steel = [svg.path([*fork, fork[0]], LOADED), svg.rect(22, 14, 22, 8, HELD)]
    return [*steel, svg.rect(26.5, 1.5, 6, 33, "steel"), _load((45, 18), (55, 18))]


def _bracket() -> list[str]:
    plate = svg.path(((7, 12), (52, 12), (52, 17), (24, 33), (7, 33), (7, 12)), LOADED)
    bolts = _dots((x, y) for x in (11.5, 19) for y in (16.5, 22.5, 28.5))
    return [svg.rect(4, 1, 22, 34, HELD), plate, *bolts, _load((46, 1), (46, 11))]


def _face_bracket() -> list[str]:
    rib = svg.path(((19, 14), (52, 14), (52, 18), (19, 32), (19, 14)), LOADED)
    wall = [svg.rect(3, 1, 12, 34, HELD), rib, svg.rect(15, 4, 4, 30, LOADED)]
    bolts = [
        svg.rect(x, y - half, width, 2 * half, "dot")
        for y in (9, 25)
        for x, width, half in ((7, 12, 0.9), (19, 3, 2.4))
    ]
    return [*wall, *bolts, _load((46, 1), (46, 13))]


def _hanger() -> list[str]:
    half = [(2.5, 25), (2.5, 15), (21, 15), (21, 11)]
    tee = [(28 + x, y) for x, y in half] + [(28 - x, y) for x, y in reversed(half)]
    steel = [svg.rect(2, 6, 52, 5, HELD), svg.path([*tee, tee[0]], LOADED)]
    return [*steel, *_bolt(15, 6, 15, 3.6), *_bolt(41, 6, 15, 3.6), _load((28, 26), (28, 35.5))]


def _flange() -> list[str]:
    def at(radius: float, degrees: float) -> Point:
        turn = math.radians(degrees)
        return 26 + radius * math.cos(turn), 18 - radius * math.sin(turn)

    return [
        svg.circle((26, 18), 16.5, LOADED),
        svg.circle((26, 18), 6, HELD),
        *_dots(at(11.5, 30 + 60 * i) for i in range(6)),
        svg.path((at(22, degrees) for degrees in range(-36, 25, 10)), "force open"),
        _load(at(22, 22), at(22, 42)),
    ]


def _tapped() -> list[str]:
    threads = (svg.path(((24, y + 1.5), (32, y)), "thread") for y in range(16, 28, 3))
    return [
        svg.rect(7, 17, 42, 18, HELD),
        svg.rect(7, 9, 42, 8, LOADED),
        svg.rect(24, 9, 8, 21, "steel"),
        svg.rect(21, 1, 14, 8, "steel"),
        svg.rect(25.5, 1, 5, 4, "hole"),
        *threads,
    ]


PICTURES = {
    "bolt": _bolts_only,
    "lap": _lap,
    "brace": _brace,
    "shear-tab": _shear_tab,
    "web-angles": _web_angles,
    "bracket": _bracket,
    "face-bracket": _face_bracket,
    "hanger": _hanger,
    "flange": _flange,
    "tapped": _tapped,
    "clevis": _clevis,
}


def picture(connection: str) -> str:
    shapes = "".join(PICTURES[connection]())
    return f'<svg class="drawing picture" viewBox="0 0 56 36" aria-hidden="true">{shapes}</svg>'
