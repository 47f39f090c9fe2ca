"""A pin through a lug and the two ears of a fork, and what its rules do not cover."""

import math
from collections.abc import Iterator

from ..catalog.grades import HEAT_TREATED, grade_named
from ..catalog.threads import Size, Thread
from ..codes.common.code import Code
from ..mechanics.patterns import unplaced
from ..model.basis import Heat, Packing
from ..model.fastener import Fastener, Material, Pin
from ..model.findings import JOINT, Caution
from ..model.geometry import Hole
from ..model.joint import Joint
from ..model.load import Load
from ..model.names import EAR, LUG, PIN
from ..model.part import LOADED, SUPPORTING, Edges, Flat, Part, Role
from ..working.units import IMPERIAL, INCH, LENGTH, METRIC, exceeds
from .basis import read_basis, takes_stresses
from .fastener import read_material
from .fields import DEFAULTS, TAKEN_BY_A_PIN, honours
from .layout import LOADS, OFFSETS
from .machine import read_preload
from .no_effect import without_effect
from .plates import NO_STEEL, check_fit, read_whole_steel
from .reading import Reading

OFF_THE_LUG = (*LOADS, *OFFSETS, "angle", "standoff")
# A bolt's fields, with the values at which they are true of a pin.
ALSO_TRUE: dict[str, tuple[object, ...]] = {
    "planes": (2,),
    "threads": ("excluded",),
    "plate_held": ("end", "other"),
    "plate2_held": ("end", "other"),
}
MENDS = {
    "bolt": "A pin has no bolt size. Give its diameter instead.",
    "planes": "A pin is in double shear. Remove this.",
    "threads": "A pin has no thread. Remove this.",
    "plate_held": "The lug is pulled along its length. Remove this.",
    "plate2_held": "The ears are pulled along their length. Remove this.",
}


def read_pin(r: Reading, code: Code | None) -> Joint:
    _refuse_what_is_a_bolts(r)
    size = _size(r)
    material = _material(r, size, code)
    lug, ears = _part(r, LUG, SUPPORTING, 1), _part(r, EAR, LOADED, 2)
    hole = _hole(r, size, code) if size and code else None
    if hole:
        check_fit(r, None, hole, tuple(filter(None, (lug, ears))))
    _check_method(r, code)
    if r.errors or not (code and size and material and lug and ears and hole):
        raise r.error()
    shear = r["shear"] or abs(r["shear_y"] or 0)
    joint = Joint(
        fields=r.given,
        remarks=(*_remarks(r, material, size), *_on_service(r, shear)),
        units=r.units,
        connection=r["connection"],
        basis=read_basis(r, code),
        bolt=Fastener(Thread(size, None), material, 2, "excluded", "hex", 0, False),
        pattern=unplaced(1),
        load=Load(shear),
        hole=hole,
        plates=(lug, ears),
        packing=Packing(0, None, 0),
        heat=Heat(None, False, None),
        preload=read_preload(r),
        slip=None,
        flange=None,
        tapped=None,
        stack=None,
        fatigue=None,
        pin=Pin(r["gap"] or 0, r["lug_method"], r["service_shear"] if r["replaceable"] else None),
    )
    return joint._replace(remarks=(*joint.remarks, *without_effect(r, joint)))


def _refuse_what_is_a_bolts(r: Reading) -> None:
    for name, value in r.values.items():
        if name in TAKEN_BY_A_PIN or name == "shear_y":
            continue
        if name in OFF_THE_LUG:
            if value:
                r.fail(name, "A pin is covered only under a load along its lug. Remove this.")
        elif name == "threads" and name in r.implied and value == "included":
            r.fail("grade", "Its suffix speaks of a thread, and a pin has none. Leave it off.")
        elif value not in ALSO_TRUE.get(name, (DEFAULTS.get(name),)):
            r.fail(name, MENDS.get(name, "The rules for a pin do not cover this. Remove it."))
    if r.has("shear") and r.has("shear_y"):
        r.fail("shear", "Components are given as well. Give the load in one form.")


def _size(r: Reading) -> Size | None:
    if not r.has("diameter"):
        r.fail("diameter", "A pin needs its diameter. Give it.")
    if not (given := r["diameter"]):
        return None
    return Size(
        LENGTH.show(given.diameter, IMPERIAL if given.inch else METRIC), given.diameter, given.inch
    )


def _material(r: Reading, size: Size | None, code: Code | None) -> Material | None:
    if not (r.has("grade", "fu") or takes_stresses(r)):
        r.fail("grade", "The pin has no strength. Choose a steel, such as S355, or give Fy and Fu.")
    material, grade = read_material(r, size, code), grade_named(r["grade"])
    if takes_stresses(r):
        return material
    if material and material.fu and not material.fy:
        r.fail("fy", "The pin's bending and bearing need its Fy. Give it, or choose a steel.")
    if size and grade.for_pins and not grade.covers(size):
        most = r.show(grade.bands[-1].largest, LENGTH)
        r.fail(
            "diameter",
            f"{grade.key} is listed only up to {most}. Lower this, or give a custom grade.",
        )
    return material and material._replace(proof=None)


def _part(r: Reading, name: str, role: Role, plies: int) -> Part | None:
    _, prefix, end, edge = role
    thickness = f"{prefix}thickness"
    if not r.has(thickness):
        r.fail(thickness, f"A pin needs the {name}'s thickness. Give it.")
    if r.has(end) != r.has(edge):
        r.fail(
            edge if r.has(end) else end,
            f"The {name} takes both of its distances, or neither. Give this.",
        )
    steel = NO_STEEL if takes_stresses(r) else read_whole_steel(r, prefix, name, r[thickness])
    if not steel or r.bad(thickness, end, edge):
        return None
    edges = Edges.around(r[end] or math.inf, r[edge])
    return Part(name, role, plies, r[thickness], steel, edges, Flat("other"))


def _hole(r: Reading, size: Size, code: Code) -> Hole | None:
    """A close fit, unless it is given. It may be up to twice the pin (our choice)."""
    d, own = size.diameter, r["hole_diameter"]
    if own and (exceeds(d, own) or exceeds(own, 2 * d)):
        least, most = r.show(d, LENGTH), r.show(2 * d, LENGTH)
        r.fail("hole_diameter", f"This does not suit the pin. Give {least} to {most}.")
    allowable_stress = honours(code, "safety_factor") or takes_stresses(r)
    width = own or d + (0 if allowable_stress else INCH / 32 if size.inch else 1)
    return None if r.bad("hole_diameter") else Hole("standard", width, width, (0, 1))


def _check_method(r: Reading, code: Code | None) -> None:
    lifting = r["lug_method"] == "bth-1" and not r.bad("lug_method")
    replaceable = r["replaceable"] and not r.bad("replaceable")
    if (lifting or replaceable) and not r.has("hole_diameter"):
        what = "ASME BTH-1" if lifting else "A replaceable pin"
        r.fail("hole_diameter", f"{what} needs the real size of the hole. Give it.")
    if lifting and code and exceeds(2, r["safety_factor"] or code.factor or 2):
        r.fail("safety_factor", "ASME BTH-1 takes a design factor Nd of 2 or more. Give one.")
    if replaceable and not r.has("service_shear"):
        r.fail(
            "service_shear", "A replaceable pin has limits in service. Give the unfactored load."
        )
    if r["service_shear"] and not r["replaceable"]:
        r.fail(
            "service_shear", "Only a replaceable pin uses this. Say that it is one, or remove this."
        )
    for name in ("allowable_shear", "allowable_tension") if takes_stresses(r) else ():
        if not r.has(name):
            r.fail(name, "A pin is sheared and bent, and so needs this stress. Give it.")


def _remarks(r: Reading, material: Material, size: Size) -> Iterator[Caution]:
    if not r.has("gap"):
        yield Caution(
            "No gap is given, so none is assumed. A gap weakens the pin in bending.", "no-gap", PIN
        )
    if material.grade.key in HEAT_TREATED:
        yield Caution(
            f"These strengths need {material.grade.key} that is {material.grade.use}. Bar in another "
            "condition can be much weaker.",
            "heat-treatment",
            PIN,
        )
    # Bending and bearing rest on Fy, so it is doubted as a bolt's Fu is.
    if material.grade.bands and exceeds(material.fy or 0, 1.05 * material.grade.band(size).fy):
        text = f"Your Fy is above that of {material.grade.key}. Back it with a mill certificate."
        yield Caution(text, "high-fy", PIN)


def _on_service(r: Reading, factored: float) -> Iterator[Caution]:
    if not r["replaceable"]:
        return
    if exceeds(r["service_shear"], factored):
        yield Caution(
            "The service shear is above the factored shear, which alone loads the lug and shears the "
            "pin. Check that both are given, and not exchanged.",
            "service-over-factored",
            JOINT,
        )
    elif factored and not r["service_shear"]:
        text = "The service shear is 0, so the limits for a replaceable pin are not tested."
        yield Caution(text, "no-service-load", JOINT)
