"""What a search varies when it is not told: sizes, rows, columns, stock plates and welds.

Spacing and edges follow the bolt, at the usual details of the workshop.
"""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import product
from typing import NamedTuple

from ...catalog.holes import aisc_least_edge
from ...catalog.threads import Size
from ...codes import CODES
from ...inputs.basis import takes_stresses
from ...inputs.fields import BEAM_FIELDS, MEMBER_FIELDS, honours
from ...inputs.layout import OFFSETS, PATTERNS
from ...inputs.reading import Reading
from ...model.names import ANGLE, EAR, LUG, TAB, WELD, part_names
from ...working.units import INCH, LENGTH, exceeds
from ..lengths import length_to_suit
from ..sizing import pin_sizes, standard_sizes, with_size
from ..stock import thicknesses, weld_legs
from .candidates import Layout, Stock

MOST_ROWS, MOST_COLUMNS, MOST_AT_A_BEAM = 12, 4, 2
COUNTS, ON_A_CIRCLE = (*range(1, 13), 14, 16, 20, 24), (3, 4, 6, 8, 10, 12, 16, 20, 24, 32)
AT_A_BEAM = 15, 26  # mm: the bolts that are usual there lie between these
NEED_A_GRID = (
    *PATTERNS["grid"], *OFFSETS, "plate_held", "plate2_held", "standoff", "moment", "moment_x",
    "moment_y", "flange_thickness", "flange_steel", *MEMBER_FIELDS,
)  # fmt: skip
PULLS = ("tension", "standoff", "moment_x", "moment_y")  # these bend a plate out of its plane
OF_THE_OLD_SIZE = ("diameter", "thread_pitch", "hole_diameter", "washer_diameter")
Changes = dict[str, object]


class Shop(NamedTuple):
    """The joint as it is given, and the fields that must not change."""

    r: Reading
    keep: Collection[str]

    def number(self, length: float) -> float:
        """In the joint's units."""
        value = round(LENGTH.convert(length, self.r.units), 6)
        return int(value) if value == int(value) else value

    def up(self, length: float) -> float:
        step = (
            INCH / (4 if length > INCH else 8) if self.r.units.imperial else 5 if length > 12 else 1
        )
        return math.ceil(length / step - 1e-6) * step

    def own(self, name: str, usual: float) -> float:
        """The joint's length where it is kept, and otherwise the usual one."""
        return float(self.r[name] or usual) if name in self.keep else usual

    def counts(self, name: str, usual: Sequence[int]) -> Sequence[int]:
        return [self.r[name] or 1] if name in self.keep else usual

    def stock(self, part: str, field: str, sizes: Sequence[float]) -> list[Stock]:
        """Nothing for a field that is kept. A grip or layers describe the plates as they are."""
        if field in self.keep or (
            field != "weld" and self.r[field] and self.r.has("grip", "layers")
        ):
            return []
        return [Stock(part, field, [self.number(size) for size in sizes])]

    def plates(self, above: float, under: float = 61) -> list[float]:
        return thicknesses(self.r.units, above, under)

    @property
    def eurocode_details(self) -> bool:
        return not self.r.units.imperial and not CODES[self.r["code"]].usual.inch

    def pitch(self, d: float) -> float:
        """70 mm for an M20, and 3 in for bolts from 3/4 to 1 in."""
        usual = 3.5 * d if self.eurocode_details else max(3 * d, min(4 * d, 3 * INCH))
        return self.up(usual)

    def edge(self, size: Size) -> float:
        """40 mm for an M20, and 1-1/4 in for a 3/4 in bolt."""
        machine = honours(CODES[self.r["code"]], "safety_factor") or takes_stresses(self.r)
        if self.eurocode_details or machine:
            return self.up(2 * size.diameter)
        return self.up(max(1.5 * size.diameter, aisc_least_edge(size)))


def usual_layouts(joint: Reading, keep: Collection[str] = ()) -> Iterator[Layout]:
    shop = Shop(joint, keep)
    for changes, stock, _ in _pins(shop) if joint["fastener"] == "pin" else _bolted(shop):
        yield Layout({name: value for name, value in changes.items() if name not in keep}, stock)


def _bolted(shop: Shop) -> Iterator[Layout]:
    r, graded = shop.r, {}
    if not (r.has("grade", "fu") or takes_stresses(r)):
        graded["grade"] = CODES[r["code"]].usual.grades[0]
    given = r["bolt"].size if r["bolt"] else r["diameter"]
    sizes = standard_sizes(Reading({"sizes": "preferred", **r.given, **graded}))
    if r.has(*BEAM_FIELDS):
        sizes = [
            s for s in sizes if AT_A_BEAM[0] < s.diameter < AT_A_BEAM[1] or s == given
        ] or sizes
    kept = given and ("bolt" in shop.keep or r.has("countersink"))  # whose depth suits one head
    for size in [given] if kept else sizes:
        bolt: Changes = {**graded}
        if not kept:
            stale = dict.fromkeys(filter(r.has, OF_THE_OLD_SIZE))
            bolt |= stale | with_size({}, size) | length_to_suit(r, size)
        for layout, parts, _ in (_at_a_beam if r.has(*BEAM_FIELDS) else _on_plates)(shop, size):
            yield Layout(bolt | {**layout}, parts)


def _grid(shop: Shop, rows: int, columns: int, pitch: float, gauge: float) -> Changes:
    grid = {
        "rows": rows,
        "columns": columns,
        "pitch": shop.number(pitch) if rows > 1 else None,
        "gauge": shop.number(gauge) if columns > 1 else None,
        "bolts": None,
    }
    return {name: value for name, value in grid.items() if value or shop.r.has(name)}


def _on_plates(shop: Shop, size: Size) -> Iterator[Layout]:
    r, d, kind = shop.r, size.diameter, shop.r["connection"]
    names, thinnest = part_names(kind), 0.24 * d
    # What belongs to another member stays as it is: a column's flange, a beam's web, a named section.
    fields = {names.supporting: "plate_", names.loaded: "plate2_", names.flange: "flange_"}
    if kind in ("bracket", "face-bracket", "hanger", "web-angles") or r.has("bracket_length"):
        del fields[names.supporting]
    if kind == "shear-tab" or r.has(*MEMBER_FIELDS):
        del fields[names.loaded]
    fields = {n: p for n, p in fields.items() if r.has(f"{p}thickness", f"{p}steel", f"{p}fu")}
    parts = [
        part
        for name, prefix in fields.items()
        for part in shop.stock(name, f"{prefix}thickness", _thicknesses(shop, prefix, thinnest))
    ]

    distances = [
        f"{'' if prefix == 'plate_' else prefix}{side}_distance"
        for prefix in fields.values()
        for side in ("end", "edge")
        if prefix != "flange_"
    ]
    if r.has(*MEMBER_FIELDS):
        shape = r["member"].section.shape if r["member"] else r["member_shape"]
        distances += ["plate2_end_distance", *["plate2_edge_distance"] * (shape == "angle")]
    wanted = (name for name in distances if r[name] != math.inf)  # a distance of none stays so
    edges: Changes = dict.fromkeys(wanted, shop.number(shop.edge(size)))
    for pattern in _patterns(shop, d):
        yield Layout({**pattern, **edges}, parts)


def _thicknesses(shop: Shop, prefix: str, thinnest: float) -> list[float]:
    """A plate is never made thinner where the check leaves out its section or its bending."""
    r, stock = shop.r, shop.plates(thinnest)
    on_a_grid = r.has(*NEED_A_GRID) and not r.has("coordinates", "circle_diameter")
    checked = prefix == "flange_" or (
        on_a_grid and r[f"{prefix}held"] != "other" and not r.has(*PULLS)
    )
    if checked or not (own := r[f"{prefix}thickness"]):
        return stock
    return [own, *(each for each in stock if exceeds(each, own))]


def _patterns(shop: Shop, d: float) -> Iterator[Mapping[str, object]]:
    r = shop.r
    if r.has("coordinates"):
        yield {}
    elif circle := r["circle_diameter"]:
        fitting = [n for n in ON_A_CIRCLE if circle * math.sin(math.pi / n) >= 2.5 * d]
        yield from ({"bolts": bolts} for bolts in shop.counts("bolts", fitting))
    elif not r.has(*NEED_A_GRID):
        yield from ({"bolts": bolts} for bolts in shop.counts("bolts", COUNTS))
    elif not (r.has("flange_thickness") and exceeds(1.2 * d, r["tip_distance"] or math.inf)):
        # A load is placed from the centroid, and a stem lies between two columns: those then stay.
        fixed = (
            r.has("flange_thickness", "flange_steel")
            or r["eccentricity"]
            or r["standoff"]
            or r["stagger"]
        )
        columns = (
            [r["columns"] or 1] if fixed else shop.counts("columns", range(1, MOST_COLUMNS + 1))
        )
        tee = r["member_shape"] == "tee" or (r["member"] and r["member"].section.shape == "tee")
        gauge = r["gauge"] if r["gauge"] and (fixed or tee) else shop.up(3 * d)
        pitch = max(shop.pitch(d), 2 * r["stagger"])
        if gauge >= 2.4 * d or r["stagger"]:
            for across, rows in product(columns, shop.counts("rows", range(1, MOST_ROWS + 1))):
                if rows * across > 1 or "rows" in shop.keep:
                    yield _grid(shop, rows, across, pitch, gauge)


def _at_a_beam(shop: Shop, size: Size) -> Iterator[Layout]:
    """The beam's end keeps its distance from the support, and the rows fit between its flanges."""
    r, d, beam = shop.r, size.diameter, shop.r["beam"]
    depth = r["beam_depth"] or (beam.depth if beam else 0)
    flange = r["beam_flange_thickness"] or (beam.flange if beam else 0)
    root = flange + (r["beam_root_radius"] or (beam.root_radius if beam else 0))
    angles = r.has("support_gauge", "cleat_edge_distance") or r["connection"] == "web-angles"

    end, pitch = shop.own("end_distance", shop.edge(size)), shop.own("pitch", shop.pitch(d))
    to_end = shop.own("plate2_edge_distance", shop.up(2 * d))
    setback = INCH / 2 if r.units.imperial else 10
    if r["support_distance"]:
        setback = r["support_distance"] - (r["plate2_edge_distance"] or to_end)
    distance = shop.own("support_distance", setback + to_end)
    top = shop.own("top_distance", shop.up(max(root, r["cope_depth"]) + end))
    lengths = {
        "end_distance": end,
        "edge_distance": end if angles else shop.up((2.5 if shop.eurocode_details else 2) * d),
        "plate2_edge_distance": distance - setback if "support_distance" in shop.keep else to_end,
        "support_distance": distance,
        "top_distance": top,
    }
    if angles:
        lengths |= {
            "cleat_edge_distance": end,
            "support_gauge": r["support_gauge"] or shop.up(7 * d),
        }

    room = depth - top - max(root, r["bottom_cope_depth"]) - end
    fitting = range(2, min(MOST_ROWS, int(room / pitch + 1e-9) + 1) + 1) or range(2, 3)
    # The guides want a plate deep enough to hold the beam upright.
    deep = 0.6 * depth if honours(CODES[r["code"]], "gamma_m2") else depth / 2 - root
    rows = [n for n in fitting if not exceeds(deep, (n - 1) * pitch + 2 * end)] or fitting[-1:]
    plates = shop.plates(5.5 if r.units.imperial else 7, 26)
    parts = shop.stock(ANGLE if angles else TAB, "plate_thickness", plates)
    if not angles:
        parts += shop.stock(WELD, "weld", weld_legs(r.units))
    detail: Changes = {name: shop.number(length) for name, length in lengths.items()}
    for columns, count in product(
        shop.counts("columns", range(1, MOST_AT_A_BEAM + 1)), shop.counts("rows", rows)
    ):
        gauge = shop.up(3 * d) if shop.eurocode_details else shop.pitch(d)
        yield Layout(_grid(shop, count, columns, pitch, gauge) | detail, parts)


def _pins(shop: Shop) -> Iterator[Layout]:
    """A hole that is given keeps its clearance. The metal around it follows the pin."""
    r = shop.r
    given = r["diameter"]
    for name in [r.given["diameter"]] if given and "diameter" in shop.keep else pin_sizes(r):
        d = Reading.of({**r.given, "diameter": name}, "diameter")["diameter"].diameter
        layout: Changes = {"diameter": name}
        if given and r["hole_diameter"]:
            layout["hole_diameter"] = shop.number(d + r["hole_diameter"] - given.diameter)
        for field in (
            "end_distance",
            "edge_distance",
            "plate2_end_distance",
            "plate2_edge_distance",
        ):
            if r[field] not in (None, math.inf):
                layout[field] = shop.number(shop.up((2.25 if "end_" in field else 1.5) * d))
        lug = shop.stock(LUG, "plate_thickness", shop.plates(0.2 * d, 1.6 * d))
        ear = shop.stock(EAR, "plate2_thickness", shop.plates(0.1 * d, d))
        yield Layout(layout, [*lug, *ear])
