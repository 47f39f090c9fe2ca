"""The parts of each type's example, in proportion to the bolt."""

import math
from collections.abc import Callable
from typing import NamedTuple

from ...codes.common.code import Code
from ...inputs.fields import honours
from ...working.units import INCH, LENGTH, Units, significant

PLATES_MM = (1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 35, 40, 50, 60, 70, 80)
Fields = dict[str, str]


class Shop(NamedTuple):
    """Lengths in bolt diameters, rounded up to what a workshop would use."""

    d: float
    units: Units
    code: Code
    grade_endures: bool

    def step(self) -> float:
        if self.units.imperial:
            return INCH / (4 if self.d > 9 else 8 if self.d > 4 else 16)
        return 5 if self.d > 9 else 2 if self.d > 4 else 1

    def mm(self, diameters: float, step: float | None = None) -> float:
        step = step or self.step()
        return math.ceil(diameters * self.d / step - 1e-6) * step

    def text(self, mm: float) -> str:
        return significant(round(LENGTH.convert(mm, self.units), 9), 6)

    def length(self, diameters: float) -> str:
        return self.text(self.mm(diameters))

    def plate(self, diameters: float) -> str:
        if self.units.imperial:
            return self.text(self.mm(diameters, INCH / (8 if self.d > 12 else 16)))
        return str(next((t for t in PLATES_MM if t >= diameters * self.d - 1e-6), PLATES_MM[-1]))

    @property
    def edge_ratio(self) -> float:
        """Steelwork's tables of edge distances stop at 3/4 in, however small the bolt."""
        least = 0 if honours(self.code, "preload") else 0.75 * INCH
        return max(2, least / self.d)

    @property
    def edge(self) -> str:
        return self.length(self.edge_ratio)

    @property
    def steel(self) -> str:
        return self.code.usual.steels[0]

    @property
    def american(self) -> bool:
        return self.code.usual.inch

    @property
    def rolled_steel(self) -> str:
        return "A992" if self.steel == "A36" else self.steel

    def section(self, series: str, depth: float, thickness: float) -> str:
        """The lightest of a series with at least these sizes, or else its heaviest. An angle is equal."""
        from ...catalog.sections.table import listed

        own = [s for s in listed() if s.series == series and s.inch == self.american]
        own = [s for s in own if s.shape != "angle" or s.depth == s.width]
        return next(
            (s for s in own if s.depth >= depth * self.d and s.web >= thickness * self.d), own[-1]
        ).name

    def grid(self, rows: int, columns: int, gauge: float = 3.5) -> Fields:
        across = {"gauge": self.length(gauge)} if columns > 1 else {}
        pitch = self.length(3.7 if self.units.imperial else 3.5)
        return {"rows": str(rows), "columns": str(columns), "pitch": pitch, **across}

    def ply(self, prefix: str, thickness: float, held: str, *, ends: bool = True) -> Fields:
        distances = "" if prefix == "plate_" else prefix
        return {
            f"{prefix}thickness": self.plate(thickness),
            f"{prefix}steel": self.steel,
            f"{distances}end_distance": self.edge if ends else "none",
            f"{distances}edge_distance": self.edge,
            f"{prefix}held": held,
        }


def _lap(shop: Shop) -> Fields:
    return shop.grid(3, 2) | shop.ply("plate_", 0.75, "end") | shop.ply("plate2_", 0.6, "end")


def _brace(shop: Shop) -> Fields:
    gusset = shop.ply("plate_", 0.75, "end") | {"edge_distance": "none"}
    del gusset["plate_held"]  # a member's gusset always is
    return (
        shop.grid(4, 1)
        | gusset
        | {
            "member": f"2{shop.section('L', 2.5 * shop.edge_ratio, 0.39)}",
            "plate2_steel": shop.steel,
            "plate2_end_distance": shop.edge,
            "plate2_edge_distance": shop.edge,
        }
    )


def _beam_end(shop: Shop, thickness: float) -> Fields:
    setback = INCH / 2 if shop.units.imperial else 10
    rows = 4 if shop.d < 32 else 3  # which the deepest IPE has room for
    return shop.grid(rows, 1) | {
        "beam": shop.section("W", 22.5, 0.45) if shop.american else shop.section("IPE", 19.5, 0.4),
        "plate2_steel": shop.rolled_steel,
        "top_distance": shop.length(4.5),
        "plate2_edge_distance": shop.length(2),
        "support_distance": shop.text(shop.mm(2) + setback),
        "plate_thickness": shop.plate(thickness),
        "plate_steel": shop.steel,
        "end_distance": shop.length(1.6 if shop.american else 2),
        "edge_distance": shop.length(2),
        "support_thickness": shop.plate(0.75),
        "support_steel": shop.rolled_steel,
    }


def _web_angles(shop: Shop) -> Fields:
    return _beam_end(shop, 0.4) | {
        "cope_depth": shop.length(2.5),
        "cope_length": shop.length(5),
        "support_gauge": shop.length(7),
        "cleat_edge_distance": shop.length(2),
    }


def _clevis(shop: Shop) -> Fields:
    plates: Fields = {}
    for prefix, thickness in (("plate_", 0.6), ("plate2_", 0.4)):
        own = "" if prefix == "plate_" else prefix
        plates |= {f"{prefix}thickness": shop.plate(thickness), f"{prefix}steel": shop.steel}
        plates |= {f"{own}end_distance": shop.length(2), f"{own}edge_distance": shop.length(1.5)}
    return {"fastener": "pin", "gap": "0.0625" if shop.units.imperial else "2"} | plates


def _shear_tab(shop: Shop) -> Fields:
    """Under a code with no rule for a beam, its web is a plate that runs on above and below."""
    if honours(shop.code, "beam"):
        return _beam_end(shop, 0.4 if shop.american else 0.5) | {
            "weld": shop.plate(0.3 if shop.american else 0.5)
        }
    plates = shop.ply("plate_", 0.5, "side") | shop.ply("plate2_", 0.4, "side", ends=False)
    return shop.grid(4, 1) | plates | {"eccentricity": shop.length(2.5), "end_loaded": "false"}


def _bracket(shop: Shop) -> Fields:
    """The column's flange runs on, and passes the load to its web, beside the bolts."""
    plates = shop.ply("plate_", 0.75, "side", ends=False) | shop.ply("plate2_", 0.75, "side")
    lengths = {"eccentricity": shop.length(12), "bracket_length": shop.length(12)}
    return shop.grid(4, 2, 5) | plates | lengths | {"end_loaded": "false"}


def _face_bracket(shop: Shop) -> Fields:
    return shop.grid(3, 2, 5) | {"standoff": shop.length(10), "end_loaded": "false"}


def _hanger(shop: Shop) -> Fields:
    fillet = {"stem_fillet": shop.plate(0.6)} if shop.code.key == "en1993" else {}
    return (
        shop.grid(2, 2, 5)
        | fillet
        | {
            "flange_thickness": shop.plate(0.65),
            "flange_steel": shop.steel,
            "stem_thickness": shop.plate(0.5),
            "tip_distance": shop.edge,
            "flange_end_distance": shop.edge,
        }
    )


def _flange(shop: Shop) -> Fields:
    return {"bolts": "8", "circle_diameter": shop.length(12), "end_loaded": "false"}


def _tapped(shop: Shop) -> Fields:
    cover, engaged = shop.mm(1.5), shop.mm(2)
    return {
        "head": "socket",
        "layers": f"{shop.text(cover)} steel",
        "bolt_length": shop.text(cover + engaged),
        "engagement": shop.text(engaged),
        "tapped_material": "4140",
        "preload": "60",
        "thread_friction": "0.14",
        "tightening_factor": "1.6",
    } | ({"fatigue": "goodman"} if shop.grade_endures else {})


# Each type's parts, and its loads in proportion. A moment's share is its arm, in bolt diameters.
EXAMPLES: dict[str, tuple[Callable[[Shop], Fields], dict[str, float]]] = {
    "bolt": (lambda shop: {}, {"shear": 1}),
    "lap": (_lap, {"shear": 1}),
    "brace": (_brace, {"shear": 1}),
    "shear-tab": (_shear_tab, {"shear": 1}),
    "web-angles": (_web_angles, {"shear": 1}),
    "bracket": (_bracket, {"shear": 1}),
    "face-bracket": (_face_bracket, {"shear": 1}),
    "hanger": (_hanger, {"tension": 1}),
    "flange": (_flange, {"moment": 24}),
    "tapped": (_tapped, {"tension": 1}),
    "clevis": (_clevis, {"shear": 1}),
}
