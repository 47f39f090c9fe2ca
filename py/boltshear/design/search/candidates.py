"""The joints that a search tries, and the order in which it prefers them."""

import math
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from itertools import groupby, product
from typing import Any, NamedTuple

from ...catalog.grades import grade_named
from ...inputs.reading import Reading

THICKNESSES = ("plate_thickness", "plate2_thickness", "flange_thickness", "support_thickness")
RANKED = (
    "bolts", "rows", "columns", "coordinates", "bolt", "diameter", "grade", *THICKNESSES, "weld",
)  # fmt: skip
Changes = Mapping[str, object]  # None removes a field
Rank = tuple[float, ...]
# What a candidate has in common with others. Under None is all but its thicknesses and weld, and under
# a part's name is that with the part's own thickness.
Marks = Mapping[str | None, Hashable]


class Stock(NamedTuple):
    """The thicknesses, or the weld legs, that are tried for one part. In the joint's units."""

    part: str
    field: str
    values: Sequence[float]


class Layout(NamedTuple):
    """The changes that some candidates share. They differ only in what they take from stock."""

    changes: Changes
    stock: Sequence[Stock] | None = None  # None for one of the user's own combinations
    marks: Marks | None = None  # of that combination


class Candidate(NamedTuple):
    changes: Changes
    marks: Marks
    usual: bool  # whether a thicker plate in the same layout is no other design


class Candidates:
    """The fewest bolts, the smallest bolt, the lowest grade, the thinnest plates, the smallest weld.

    Those that are alike in all these keep the order in which they were given. Most searches end
    early, so a layout's stock is listed only once the search comes to its bolts.
    """

    def __init__(self, layouts: Iterable[Layout], joint: Reading) -> None:
        rank = _ranking(joint)
        ranked = sorted(((rank(each.changes), each) for each in layouts), key=lambda pair: pair[0])
        self._count = sum(
            math.prod(len(part.values) for part in each.stock or ()) for _, each in ranked
        )
        by_bolts = groupby(ranked, key=lambda pair: pair[0][:-2])
        self._groups = [[layout for _, layout in group] for _, group in by_bolts]
        self._listed: dict[int, list[Candidate]] = {}

    def __len__(self) -> int:
        return self._count

    def __iter__(self) -> Iterator[Candidate]:
        for place, layouts in enumerate(self._groups):
            if place not in self._listed:
                self._listed[place] = _with_stock(layouts, place)
            yield from self._listed[place]


def _with_stock(layouts: Sequence[Layout], group: int) -> list[Candidate]:
    found: list[tuple[Rank, Candidate]] = []
    for number, (changes, stock, own) in enumerate(layouts):
        if stock is None:
            found.append(((), Candidate(changes, own or {}, usual=False)))
            continue
        fields = [part.field for part in stock]
        for values in product(*(part.values for part in stock)):
            chosen = dict(zip(fields, values, strict=True))
            marks: dict[str | None, Hashable] = {None: (group, number)}
            marks |= {part: (group, number, field, chosen[field]) for part, field, _ in stock}
            weld = chosen.get("weld", 0)
            steel = round(sum(values) - weld, 6), weld
            found.append((steel, Candidate({**changes, **chosen}, marks, usual=True)))
    return [candidate for _, candidate in sorted(found, key=lambda pair: pair[0])]


def _ranking(joint: Reading) -> Callable[[Changes], Rank]:
    read: dict[tuple[str, str], Mapping[str, Any]] = {}
    unchanged = {name: joint.values.get(name) for name in RANKED}

    def values(name: str, given: object) -> Mapping[str, Any]:
        """With what a designation implies. Each value is read once."""
        if (key := (name, repr(given))) not in read:
            read[key] = {name: None} | Reading.of({**joint.given, name: given}, name).values
        return read[key]

    def rank(changes: Changes) -> Rank:
        own = unchanged | {"bolt": None} if changes.get("diameter") else dict(unchanged)
        for name in filter(changes.__contains__, RANKED):
            own |= values(name, changes[name])
        grid = (own["rows"] or own["columns"]) and (own["rows"] or 1) * (own["columns"] or 1)
        size = own["bolt"].size if own["bolt"] else own["diameter"]
        grade = grade_named(own["grade"])
        band = grade.band(size) if size and grade.bands else None
        return (
            grid or len(own["coordinates"] or ()) or own["bolts"] or 1,
            size.diameter if size else 0,
            *((band.fu, band.fy) if band else (0, 0)),
            round(sum(own[name] or 0 for name in THICKNESSES), 6),
            own["weld"] or 0,
        )

    return rank
