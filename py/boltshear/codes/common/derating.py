"""Temperature factors, with their source in the working."""

from itertools import pairwise

from ...catalog.temperature import ROOM, SERVICE, SERVICE_PLATE, Curve
from ...model.basis import Heat
from ...model.fastener import Fastener
from ...model.part import Part
from ...working.formula import Book, Working
from ...working.symbols import SHARED
from ...working.units import RATIO, TEMPERATURE, exceeds

BOOK = Book(
    "Temperature",
    SHARED,
    theta=(TEMPERATURE, "Temperature of the joint"),
    theta_1=(TEMPERATURE, "Listed temperature below it"),
    theta_2=(TEMPERATURE, "Listed temperature above it"),
    k_1=(RATIO, "Listed factor below it", "k_T1"),
    k_2=(RATIO, "Listed factor above it", "k_T2"),
)
INTERPOLATE = BOOK.formula("k_T = k_1 + (k_2 - k_1) * (theta - theta_1) / (theta_2 - theta_1)")


def factor(w: Working, heat: Heat, curve: Curve) -> float | None:
    """The share of strength that is kept, or None where no temperature is given."""
    theta = heat.temperature
    if heat.factor is not None:
        return w.state("k_T", heat.factor, "your own factor, in place of the tables")
    if theta is None:
        return None
    if not exceeds(theta, ROOM):
        return w.state("k_T", 1, "no loss at or below room temperature")
    below, above = next(pair for pair in pairwise(curve.points) if not exceeds(theta, pair[1][0]))
    if not exceeds(above[0], theta):
        return w.state("k_T", above[1], curve.source)
    ends = {"theta_1": below[0], "theta_2": above[0], "k_1": below[1], "k_2": above[1]}
    return w.do(INTERPOLATE, curve.source, theta=theta, **ends)


def derate(w: Working, heat: Heat, curve: Curve, symbol: str, cold: float) -> float:
    """A strength at temperature. The book names its cold value with the subscript 20."""
    kept = factor(w, heat, curve)
    if kept is None:
        return cold
    return w.do(
        w.book.unlisted(f"{symbol} = k_T * {symbol}_20"), k_T=kept, **{f"{symbol}_20": cold}
    )


def bolt_in_service(bolt: Fastener) -> Curve:
    return SERVICE[bolt.grade.heat_row]


def plate_in_service(
    w: Working, heat: Heat, plate: Part, symbol: str, on_yield: bool = False,
    curve: Curve = SERVICE_PLATE,
) -> float:  # fmt: skip
    """The plate's Fu, or its Fy, at temperature."""
    cold, source = (
        (plate.steel.fy, plate.steel.fy_source)
        if on_yield
        else (plate.steel.fu, plate.steel.fu_source)
    )
    assert cold, "a rule first asks whether the plate has this strength"
    w.state(symbol, cold, f"{plate.name}: {source}")
    return derate(w, heat, curve, symbol, cold)
