"""Stock lengths of bolts, for a joint whose layers stay while its size or engagement changes."""

import math

from ..catalog.screws import NUT_HEIGHT, thread_allowance
from ..catalog.threads import Size
from ..inputs.reading import Reading
from ..working.units import INCH, exceeds, figures

SHORT_MM = (3, 4, 5, 6, 8, 10, 12, 16, 20)


def stock_length(size: Size, least: float) -> float:
    """The shortest usual length that is no less."""
    if size.inch:
        step = INCH / (8 if least <= INCH else 4 if least <= 6 * INCH else 2)
    elif least <= SHORT_MM[-1]:
        return next(length for length in SHORT_MM if length >= least)
    else:
        step = 5 if least <= 70 else 10 if least <= 160 else 20
    return math.ceil(least / step - 1e-9) * step


def written(size: Size, length: float) -> str:
    return f"{length / INCH:g} in" if size.inch else f"{figures(length)} mm"


def length_to_suit(r: Reading, size: Size, engagement: float | None = None) -> dict[str, object]:
    """Another length, where the given one is too short, or has too long a shank, in this size."""
    given = r["bolt_length"] or r.named_length
    if not (r["layers"] and given):
        return {}
    clamped, engaged = sum(layer.thickness for layer in r["layers"]), engagement or r["engagement"]
    least = clamped + (engaged or NUT_HEIGHT * size.diameter)

    def fits(length: float) -> bool:
        standard = 2 * size.diameter + thread_allowance(size, r["head"], length)
        shank = length - (r["thread_length"] or standard)
        return not (exceeds(least, length) or exceeds(shank, clamped))

    spare = 0 if engaged else 2 * (size.coarse or 0)  # two threads past the nut
    lengths = (given, stock_length(size, least + spare), stock_length(size, least))
    length = next(filter(fits, lengths), given)
    return {} if length == given else {"bolt_length": written(size, length)}
