"""Thicker or stronger steel, for the plates and the flange."""

from collections.abc import Iterator, Sequence

from ...catalog.steels import steel_strengths
from ...inputs.reading import Reading
from ...model.part import Part
from ...model.result import Result
from ...model.sketches import BREAKS
from ...working.units import LENGTH, exceeds
from ..stock import thicknesses
from .options import Kind, Option

OF_PLATES = ("bearing", "group", *BREAKS, "plate_bending", "lug")
OF_ONE_SECTION = {"member", "member_area", "member_offset", "member_k"}
EUROPEAN, AMERICAN = ("S235", "S275", "S355", "S460"), ("A36", "A572-50")
FAMILIES = (EUROPEAN, ("AS250", "AS350"), ("300W", "350W"), ("E250", "E350"))


def _at_fault(result: Result) -> Sequence[Part]:
    joint = result.joint
    if result.governing == "punching":
        return joint.parts
    if result.governing == "prying" and joint.flange:
        return (joint.flange,)
    plates = joint.plates[:1] if joint.beam_end else joint.plates  # a web goes with its beam
    return plates if result.governing in OF_PLATES else ()


def _selections(parts: Sequence[Part]) -> Iterator[tuple[str, Sequence[Part]]]:
    """Each part alone, and then all of them."""
    for part in parts:
        yield f"the {part.name}", (part,)
    if len(parts) > 1:
        plates = all(part.role.sense for part in parts)
        plates = plates and not any(part.rolled for part in parts)
        yield "both plates" if plates else " and ".join(f"the {p.name}" for p in parts), parts


def _thicker(result: Result) -> Iterator[Option]:
    """A member's thickness goes with its name, or with the properties that are typed for it."""
    units, fixed = result.joint.units, result.joint.fields.keys() & OF_ONE_SECTION
    parts = [part for part in _at_fault(result) if not (part.rolled and fixed)]
    for stock in thicknesses(units):
        text = LENGTH.show(stock, units)
        for name, chosen in _selections([p for p in parts if p.thickness < stock - 0.01]):
            yield f"Make {name} {text} thick", {f"{p.role.prefix}thickness": text for p in chosen}


def _gains(part: Part, steel: str) -> bool:
    fy, fu = steel_strengths(steel, part.thickness) or (0, 0)
    return exceeds(fu, part.steel.fu or 0) and not exceeds(part.steel.fy or 0, fy)


def _stronger(result: Result) -> Iterator[Option]:
    """Within the family of steels in use; with strengths alone, that of the units."""
    joint, parts = result.joint, _at_fault(result)
    if joint.basis.allowables:
        return
    given = Reading(joint.fields)
    named = {given[f"{part.role.prefix}steel"] for part in parts} - {None, "custom"}
    otherwise = AMERICAN if named or joint.units.imperial else EUROPEAN
    for steel in next((own for own in FAMILIES if not named.isdisjoint(own)), otherwise):
        own = {"steel": steel, "fu": None, "fy": None}
        for name, chosen in _selections([part for part in parts if _gains(part, steel)]):
            changes = {p.role.prefix + field: value for p in chosen for field, value in own.items()}
            yield f"Make {name} of {steel}", changes


KINDS: tuple[Kind, ...] = (_thicker, _stronger)
AT_A_BEAM: tuple[Kind, ...] = (_stronger,)  # whose plate's thickness goes with its weld
