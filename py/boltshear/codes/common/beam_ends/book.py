"""The symbols of a beam's end, and the figures that both codes report."""

from collections.abc import Mapping

from ....catalog.temperature import Curve
from ....model.basis import Heat
from ....model.beam_end import BeamEnd
from ....model.findings import Check, Value
from ....model.joint import Joint
from ....model.part import Part
from ....model.sketches import Alone
from ....working.formula import Book, Working
from ....working.units import AREA, FORCE, LENGTH, MOMENT, Dimension
from .. import derating
from ..case import Case, Findings, Found, Rule, SharedRule
from ..plates import uses
from ..plates.uses import Loads, Worked

SYMBOLS: dict[str, tuple[Dimension, str]] = uses.SYMBOLS | {
    "e": (LENGTH, "Eccentricity that the bolts take"),
    "a_s": (LENGTH, "Distance from the support's face to the nearest bolts"),
    "H": (LENGTH, "Height of the pattern"),
    "B": (LENGTH, "Width of the pattern"),
    "e_b": (LENGTH, "Distance from the bolts to the beam's end"),
    "e_t": (LENGTH, "Distance from the outer row to the beam's face"),
    "h_p": (LENGTH, "Depth of the plate"),
    "h_b": (LENGTH, "Depth of the beam"),
    "h_o": (LENGTH, "Depth that the copes leave"),
    "t_w": (LENGTH, "Thickness of the web"),
    "t_fl": (LENGTH, "Thickness of the flange"),
    "b_fl": (LENGTH, "Width of the flange"),
    "t_s": (LENGTH, "Thickness of the support"),
    "g_s": (LENGTH, "Gauge in the support"),
    "l_c": (LENGTH, "Length of the cope"),
    "s_w": (LENGTH, "Leg of the weld"),
    "A_c": (AREA, "Area of the coped section"),
    "M_s": (MOMENT, "Moment"),
    "L_min": (LENGTH, "Least length allowed"),
    "L_max": (LENGTH, "Greatest length allowed"),
}
BOOK = Book("Beam ends", uses.BOOK, **SYMBOLS)
PLATE_DEPTH = BOOK.formula("h_p = H + 2 * l_e")
LABELS = {
    "shear_yield": "shear yielding",
    "shear_rupture": "shear rupture",
    "block_shear": "block shear",
    "tension_yield": "tensile yielding",
    "tension_rupture": "tensile rupture",
    "block_tension": "block shear under the axial force",
    "compression": "compression",
    "moment_yield": "flexural yielding",
    "moment_buckling": "flexural buckling",
    "moment_rupture": "flexural rupture",
}


def end_of(joint: Joint) -> BeamEnd:
    assert joint.beam_end, "these rules run only for a joint with a beam"
    return joint.beam_end


def plate_depth(w: Working, end: BeamEnd) -> float:
    return w.do(PLATE_DEPTH, H=end.height, l_e=end.plate.edges.end)


def figures(prefix: str, part: Part, found: Mapping[str, Worked | None], loads: Loads) -> Findings:
    """A part's resistances. Those to an axial force are among the key figures only where one acts."""
    for key, each in found.items():
        if each:
            shown = loads.axial.value or "tension" not in key
            yield each.reported(
                f"{prefix}_{key}", f"{part.name.capitalize()}: {LABELS[key]}", shown
            )


def with_method(shear: SharedRule) -> Rule:
    """The check on bolt shear, opening with the guide's case and the reason for it."""

    def rule(case: Case) -> Findings:
        end, w = end_of(case.joint), Working(BOOK)
        name, why, usual, eccentricity = end.method
        own = "; your own eccentricity replaces the guide's" * (eccentricity != usual)
        what = f"{name} {end.plate.name}{'s' * (end.plate.plies > 1)}"
        w.state("e", eccentricity, f"{what}, as {why}{own}")
        for found in shear(case):
            yield found._replace(steps=[*w.steps, *found.steps]) if type(found) is Check else found
        yield Value("design_eccentricity", f"Design eccentricity, {what}", eccentricity, LENGTH)

    return rule


def of_both_plates(found: Found) -> Findings:
    for each in found:
        yield (
            each._replace(steps=uses.with_each_thickness(each.steps))
            if type(each) is Check
            else each
        )


def each_plate_alone(case: Case, holes: SharedRule) -> Findings:
    """The load at which the plate's holes are full, and the web's."""
    for key, part in zip(("plate", "web"), case.joint.plates, strict=True) if case.shown else ():
        alone = Case(case.joint._replace(plates=(part,)), case.forces, case.margin, shown=False)
        yield Alone(check := holes(alone).checks["bearing"])
        label = f"{part.name.capitalize()}: bearing"
        yield Value(f"{key}_bearing", label, check.capacity or 0, FORCE)


def weld_in_heat(heat: Heat, plate: Curve, bolt: Curve) -> Curve:
    """A weld keeps the lesser of the shares that the plate and the bolt keep (our choice)."""
    return min(plate, bolt, key=lambda curve: derating.factor(Working(BOOK), heat, curve) or 0)
