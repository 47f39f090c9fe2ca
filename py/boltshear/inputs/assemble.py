"""Named fields in, a validated Joint out, or an InputError that lists every bad field."""

from collections.abc import Mapping
from typing import Any

from ..codes import CODES, honours
from ..codes.code import Code
from ..errors import InputError
from ..mechanics.patterns import unplaced
from ..model.joint import Joint, Load
from .fastener import read_material, read_thread, understood
from .fields import DEFAULTS, FIELDS
from .layout import read_load, read_pattern
from .plates import check_fit, read_grip, read_hole, read_plates
from .reading import Reading

_COPIED = tuple(name for name in Joint._fields if name in FIELDS)


def read_joint(fields: Mapping[str, object]) -> Joint:
    r = Reading(fields)
    code = _read_code(r)
    thread = read_thread(r)
    material = read_material(r, thread.size if thread else None, code)
    pattern = read_pattern(r)
    load = read_load(r, pattern)
    plates = read_plates(r)
    hole = read_hole(r, thread.size, code, load) if thread and code else None
    if hole:
        check_fit(r, pattern, hole, plates)
    grip = read_grip(r, plates)
    _check_slip(r, load)
    _check_companions(r)
    if not (code and thread and material):
        raise InputError(r.errors)
    usual = "icr" if "distribution=icr" in code.honours else "elastic"
    values: dict[str, Any] = {name: r[name] for name in _COPIED} | {
        "fields": r.given,
        "remarks": tuple(understood(r)),
        "code": code,
        "factor": (code.factor_field and r[code.factor_field]) or code.factor,
        "thread": thread,
        "material": material,
        # Where these could not be read, stand-ins let the code still say what else it needs.
        "pattern": pattern or unplaced(1),
        "load": load or Load(0, (0, -1), (0, 0), 0, 0, 0, r["tension"]),
        "hole": hole,
        "plates": plates,
        "grip": grip,
        "distribution": r["distribution"] or usual,
        "slip_coefficient": r["slip_coefficient"] or 0.0,
        "service_shear": r["service_shear"] or 0.0,
        "service_tension": r["service_tension"] or 0.0,
    }
    joint = Joint(**values)
    if errors := code.needs(joint) | r.errors:
        raise InputError(errors)
    return joint


def _read_code(r: Reading) -> Code | None:
    if not r.has("code"):
        r.fail("code", f"No code is given. Choose from {', '.join(CODES)}.")
    code = CODES.get(r["code"])
    if code is None:
        return None
    for name, value in r.values.items():
        # A default asks for nothing, so any code can honour it.
        if not honours(code, name, value) and value != DEFAULTS.get(name):
            what = value if honours(code, name) else "this field"
            others = ", ".join(key for key, other in CODES.items() if honours(other, name, value))
            r.fail(name, f"{code.name} has no rule for {what}. Remove it, or use {others}.")
    if code.factor is None and code.factor_field and not r.has(code.factor_field):
        r.fail(code.factor_field, "This method has no factor of its own. Give one from 1 to 10.")
    return code


def _check_slip(r: Reading, load: Load | None) -> None:
    if r.bad("joint_type"):
        return
    kind = r["joint_type"]
    if kind == "bearing" and r.has("slip_coefficient"):
        r.fail(
            "slip_coefficient", "A bearing joint may slip. Change the joint type, or remove this."
        )
    if kind != "bearing" and not r.has("slip_coefficient"):
        r.fail("slip_coefficient", "Slip resistance needs this. Give μ for the faces, such as 0.3.")
    factored = {"service_shear": load and load.shear, "service_tension": load and load.tension}
    for name, given in factored.items():
        if kind != "slip-service" and r.has(name):
            r.fail(
                name, "Only a slip-service joint uses this. Change the joint type, or remove it."
            )
        if kind == "slip-service" and given and not r.has(name):
            r.fail(name, "Slip in service needs the unfactored value of this load. Give it.")
    if (
        kind == "slip-service"
        and load
        and load.couple
        and (not load.shear or r["service_shear"] == 0)
    ):
        r.fail(
            "joint_type",
            "With no shear in service, the moment has no service value. Use slip-critical.",
        )


def _check_companions(r: Reading) -> None:
    if r["exposure"] == "fire" and not r.has("temperature", "temperature_factor"):
        r.fail("temperature", "A fire needs the steel's temperature. Give it, or your own factor.")
    if r["tapped_material"] != DEFAULTS["tapped_material"] and not r.has("engagement"):
        r.fail("engagement", "A tapped material is given. Give the engaged length too.")
