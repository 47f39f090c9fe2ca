"""The chain of staggered holes that takes the most from a section across the plate."""

from collections.abc import Sequence
from typing import NamedTuple

from ..model.geometry import Point
from ..working.formula import Book, Working
from ..working.units import LENGTH, RATIO
from . import sections
from .sections import Run

BOOK = Book(
    "Staggered holes",
    sections.BOOK,
    D=(LENGTH, "Width lost to the holes"),
    L_x=(LENGTH, "Width of the pattern"),
    n_h=(RATIO, "Number of holes in the chain"),
    n_d=(RATIO, "Number of diagonals in the chain"),
)
STRAIGHT = BOOK.formula("D = n_h * h", when="holes in line")
ZIGZAG = BOOK.formula(
    "D = n_h * h - l_z", "AISC 360-22 B4.3b, EN 1993-1-1 6.2.2.2", "staggered holes"
)
GAIN = BOOK.formula("l_z = n_d * s_t**2 / (4 * g)")
NET = BOOK.formula("A_n = t * max(0, w - D)")
_gain = GAIN.taking("n_d", "s_t", "g")
SAME_COLUMN = 1e-6  # mm


class Chain(NamedTuple):
    lost: float  # D
    holes: tuple[int, ...]  # from left to right


def worst_chain(w: Working, points: Sequence[Point], h: float, slot: float = 0) -> Chain:
    """Of every chain, with at most one hole from each column. `slot` shortens each stagger."""

    def step(i: int, j: int) -> Point:
        """The stagger and the gauge from one hole to the next."""
        return max(0, abs(points[j][1] - points[i][1]) - slot), points[j][0] - points[i][0]

    ending_at: dict[int, Chain] = {}
    for j in sorted(range(len(points)), key=points.__getitem__):
        lost, before = 0.0, None
        for i, chain in ending_at.items():
            s, g = step(i, j)
            if g > SAME_COLUMN and (more := chain.lost - _gain(1, s, g)) > lost + 1e-9:
                lost, before = more, chain
        ending_at[j] = Chain(lost + h, (*(before.holes if before else ()), j))
    holes = max(ending_at.values(), key=lambda chain: round(chain.lost, 9)).holes

    numbers = ", ".join(str(hole + 1) for hole in holes)
    why = f"the worst chain runs through bolt{'s' * (len(holes) > 1)} {numbers}"
    count = w.within(BOOK).state("n_h", len(holes), why)
    diagonals = [(s, g) for s, g in map(step, holes, holes[1:]) if s > SAME_COLUMN]
    if not diagonals:
        return Chain(w.do(STRAIGHT, n_h=count, h=h), holes)
    if len({(round(s, 6), round(g, 6)) for s, g in diagonals}) == 1:
        gain = w.do(GAIN, n_d=len(diagonals), s_t=diagonals[0][0], g=diagonals[0][1])
    else:
        gain = w.state("l_z", sum(_gain(1, s, g) for s, g in diagonals), "Σ s²/(4·g) along it")
    return Chain(w.do(ZIGZAG, n_h=count, h=h, l_z=gain), holes)


def across_grid(w: Working, across: Run, h: float) -> Chain:
    """The stagger is half the pitch at most, so no chain gains by leaving the first row."""
    if not across.stagger:
        return Chain(w.do(STRAIGHT, n_h=across.bolts, h=h), ())
    row = [(i * across.spacing, i % 2 * across.stagger) for i in range(across.bolts)]
    return worst_chain(w, row, h)
