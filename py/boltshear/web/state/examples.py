"""The joint that each type opens on, drawn up for the code, units, bolt and grade in use."""

import math
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import NamedTuple

from ...catalog.grades import GRADES
from ...catalog.screws import endurance
from ...codes import CODES
from ...codes.common.code import Code
from ...engine import check
from ...errors import InputError
from ...inputs.designations import plain
from ...inputs.fastener import read_thread
from ...inputs.fields import honours
from ...inputs.reading import Reading
from ...working.units import FORCE, INCH, LENGTH, MOMENT, Units, significant

AIM = 0.72  # the utilization that an example's loads stay under
ROUND = (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8)
PLATES_MM = (1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 35, 40, 50, 60, 70, 80)
MOST_TRIES = 8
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
    def edge(self) -> str:
        """Steelwork's tables of edge distances stop at 3/4 in, however small the bolt."""
        least = 0 if honours(self.code, "preload") else 0.75 * INCH
        return self.length(max(2, least / self.d))

    @property
    def steel(self) -> str:
        return self.code.usual.steels[0]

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


def _shear_tab(shop: Shop) -> Fields:
    """The tab is the supporting plate. The web of a beam with no cope runs on above and below."""
    plates = shop.ply("plate_", 0.5, "side") | shop.ply("plate2_", 0.4, "side", ends=False)
    return shop.grid(4, 1) | plates | {"eccentricity": shop.length(2.5), "end_loaded": "false"}


def _bracket(shop: Shop) -> Fields:
    """The column's flange runs on, and passes the load to its web, beside the bolts."""
    plates = shop.ply("plate_", 0.75, "side", ends=False) | shop.ply("plate2_", 0.75, "side")
    return shop.grid(4, 2, 5) | plates | {"eccentricity": shop.length(12), "end_loaded": "false"}


def _face_bracket(shop: Shop) -> Fields:
    return shop.grid(3, 2, 5) | {"standoff": shop.length(10), "end_loaded": "false"}


def _hanger(shop: Shop) -> Fields:
    return shop.grid(2, 2, 5) | {
        "flange_thickness": shop.plate(0.65),
        "flange_steel": shop.steel,
        "stem_thickness": shop.plate(0.5),
        "stem_fillet": shop.plate(0.6),
        "tip_distance": shop.edge,
        "flange_end_distance": shop.edge,
    }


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
    "shear-tab": (_shear_tab, {"shear": 1}),
    "bracket": (_bracket, {"shear": 1}),
    "face-bracket": (_face_bracket, {"shear": 1}),
    "hanger": (_hanger, {"tension": 1}),
    "flange": (_flange, {"moment": 24}),
    "tapped": (_tapped, {"tension": 1}),
}


def _with_a_bolt(kept: Mapping[str, object], code: Code) -> Mapping[str, object]:
    """Where the user has chosen none, the size and grade that are usual for the code and units."""
    if not kept.keys() & {"bolt", "diameter"}:
        inch = code.usual.inch and (Reading(kept).units.imperial or code.key == "asme")
        kept = {**kept, "bolt": "3/4" if inch else "M20"}
    if "grade" not in kept and (thread := read_thread(Reading(kept))):
        usual = (key for key in code.usual.grades if GRADES[key].covers(thread.size))
        kept = {**kept, "grade": next(usual, "8.8")}
    return kept


def example(connection: str, kept: Mapping[str, object]) -> dict[str, object]:
    """`kept` has the code, units, bolt and grade. Where one is bad it stays, to be reported."""
    code = CODES.get(Reading(kept)["code"], CODES["en1993"])
    kept = _with_a_bolt(kept, code)
    r = Reading(kept)
    thread = read_thread(r)
    fields = dict(kept) | ({} if connection == "bolt" else {"connection": connection})
    if connection == "tapped":
        if not honours(code, "preload"):
            code = CODES["asme" if thread and thread.size.inch else "iso898"]
            fields = {name: value for name, value in fields.items() if honours(code, name)}
            fields["code"] = code.key
        if thread and r.named_length:
            fields["bolt"] = plain("bolt", kept["bolt"], r.units)
    grade = GRADES.get(r["grade"])
    endures = bool(thread and grade and endurance(grade, thread.size))
    shop = Shop(thread.size.diameter if thread else 20, r.units, code, endures)
    parts, shares = EXAMPLES[connection]
    fields |= parts(shop)
    return fields | _safe_loads(fields, shares, shop)


def _safe_loads(fields: Mapping[str, object], shares: Mapping[str, float], shop: Shop) -> Fields:
    """Round loads that use the joint well. Where none is safe, those of the first try."""
    force = 100 * shop.d**2
    first = _loads(shares, force, shop)
    with suppress(InputError):
        force *= AIM / (check({**fields, **first}).utilization or AIM)
        for tries in range(MOST_TRIES):
            loads = _loads(shares, force * 0.7**tries, shop)
            if check({**fields, **loads}).status == "safe":
                return loads
    return first


def _loads(shares: Mapping[str, float], force: float, shop: Shop) -> Fields:
    return {
        name: _round_down(
            MOMENT.convert(share * force * shop.d, shop.units)
            if name.startswith("moment")
            else FORCE.convert(share * force, shop.units)
        )
        for name, share in shares.items()
    }


def _round_down(value: float) -> str:
    decade = 10.0 ** math.floor(math.log10(value) + 1e-9)
    return significant(decade * max(n for n in ROUND if n * decade <= value * (1 + 1e-6)), 3)
