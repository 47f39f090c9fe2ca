"""The values that the form fills in by itself, while other inputs may still be bad."""

import math
from collections.abc import Mapping
from functools import lru_cache

from ...catalog.steels import steel_strengths
from ...codes import CODES
from ...inputs.fastener import STRENGTHS, read_material, read_thread
from ...inputs.fields import UNIT_FIELDS
from ...inputs.flange import stem_distance
from ...inputs.layout import COMPONENTS
from ...inputs.reading import Reading
from ...working.units import FORCE, LENGTH, STRESS, figures

STEEL_PREFIXES = ("plate_", "plate2_", "flange_", "support_")
# These show a filled-in value, and are marked where the user has typed over it.
OVERRIDABLE = (
    "safety_factor", "gamma_m2", *STRENGTHS,
    *(prefix + name for prefix in STEEL_PREFIXES for name in ("fu", "fy")),
)  # fmt: skip
_SOURCES = frozenset(
    (*UNIT_FIELDS, "code", "bolt", "diameter", "thread_pitch", "grade", "rows", "columns",
     "coordinates", "gauge", "stem_thickness", "stem_fillet", "fastener", "support_distance",
     *(prefix + name for prefix in STEEL_PREFIXES for name in ("steel", "thickness")),
     *OVERRIDABLE, *COMPONENTS)
)  # fmt: skip


def autofill(fields: Mapping[str, object]) -> Mapping[str, str]:
    return _filled(tuple(item for item in fields.items() if item[0] in _SOURCES))


@lru_cache(maxsize=1)  # most edits change no source
def _filled(sources: tuple[tuple[str, object], ...]) -> Mapping[str, str]:
    r = Reading(dict(sources))
    filled: dict[str, str] = {}
    code = CODES.get(r["code"])
    if code and code.factor and code.factor_field:
        filled[code.factor_field] = figures(code.factor)
    if thread := read_thread(r):
        on_pin = r["fastener"] == "pin"
        filled["bolt"] = thread.size.name
        filled["diameter"] = LENGTH.number(thread.size.diameter, r.units)
        if thread.pitch and not on_pin:
            filled["thread_pitch"] = LENGTH.number(thread.pitch, r.units)
        for name in filter(r.bad, STRENGTHS):
            del r.errors[name]
        if material := read_material(r, thread.size, code):
            strengths = {
                name: getattr(material, name) for name in STRENGTHS if name != "proof" or not on_pin
            }
            filled |= {name: STRESS.number(v, r.units) for name, v in strengths.items() if v}
    for prefix in STEEL_PREFIXES:
        if listed := steel_strengths(r[f"{prefix}steel"], r[f"{prefix}thickness"] or 0):
            filled[f"{prefix}fy"] = STRESS.number(
                min(listed[0], r[f"{prefix}fu"] or math.inf), r.units
            )
            filled[f"{prefix}fu"] = STRESS.number(listed[1], r.units)
    if code and (stem := stem_distance(r, code)) and stem > 0:
        filled["stem_distance"] = LENGTH.number(stem, r.units)
    if r["coordinates"] or r["rows"] or r["columns"]:
        filled["bolts"] = str(len(r["coordinates"] or ()) or (r["rows"] or 1) * (r["columns"] or 1))
    if r.has("shear_y") or (r.has("shear_x") and not r.has("support_distance")):
        parts = COMPONENTS[r.has("support_distance") :]  # a beam's shear is the vertical part alone
        filled["shear"] = FORCE.number(math.hypot(*(r[name] or 0 for name in parts)), r.units)
    return filled
