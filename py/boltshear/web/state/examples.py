"""The joint that each type opens on, with a code that suits it and loads that use it well."""

import math
from collections.abc import Mapping
from contextlib import suppress

from ...catalog.grades import GRADES
from ...catalog.screws import endurance
from ...codes import CODES
from ...codes.common.code import Code
from ...engine import check
from ...errors import InputError
from ...inputs.designations import plain
from ...inputs.fastener import read_thread
from ...inputs.fields import ALLOWABLES, STRENGTH_FIELDS, honours
from ...inputs.joint_types import NEEDS, TYPES
from ...inputs.reading import Reading
from ...working.units import FORCE, MOMENT, Units, significant
from .example_parts import EXAMPLES, Fields, Shop

AIM = 0.72  # the utilization that an example's loads stay under
ROUND = (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8)
MOST_TRIES = 8
ALLOWABLE_KSI = (15, 22, 36, 22, 14)  # in the order of ALLOWABLES
ALLOWABLE_MPA = (100, 150, 250, 150, 100)


def _with_a_bolt(kept: Mapping[str, object], code: Code) -> Mapping[str, object]:
    """Where the user has chosen none, the size and grade that are usual for the code and units."""
    if not kept.keys() & {"bolt", "diameter"}:
        inch = code.usual.inch and (Reading(kept).units.imperial or code.key == "asme")
        kept = {**kept, "bolt": "3/4" if inch else "M20"}
    if (
        "grade" not in kept
        and not honours(code, ALLOWABLES[0])
        and (thread := read_thread(Reading(kept)))
    ):
        usual = (key for key in code.usual.grades if GRADES[key].covers(thread.size))
        kept = {**kept, "grade": next(usual, "8.8")}
    return kept


def _with_a_pin(kept: Mapping[str, object]) -> Mapping[str, object]:
    inch = Reading(kept).units.imperial
    return {"diameter": "1.25" if inch else "30", "grade": "C45" if inch else "S355", **kept}


def _suited(connection: str, kept: Mapping[str, object]) -> tuple[Code, Mapping[str, object]]:
    """The user's code if it has rules for this type, or else the nearest one that has."""
    r = Reading(kept)
    code = CODES.get(r["code"], CODES["en1993"])
    if honours(code, *NEEDS.get(connection, ("code", None))):
        return code, kept
    thread = read_thread(r)
    inch = thread.size.inch if thread else r.units.imperial
    american, european = ("asme", "iso898") if connection == "tapped" else ("aisc-lrfd", "en1993")
    code = CODES[american if inch else european]
    return code, {name: kept[name] for name in kept if honours(code, name)} | {"code": code.key}


def _at_given_stresses(
    fields: Mapping[str, object], connection: str, units: Units
) -> dict[str, object]:
    """The joint with allowable stresses in place of its materials."""
    stresses = zip(ALLOWABLES, ALLOWABLE_KSI if units.imperial else ALLOWABLE_MPA, strict=True)
    usual = {name: str(stress) for name, stress in stresses if name in TYPES[connection].items}
    return usual | {name: value for name, value in fields.items() if name not in STRENGTH_FIELDS}


def example(connection: str, kept: Mapping[str, object]) -> dict[str, object]:
    """`kept` has the code, units, bolt and grade. Where one is bad it stays, to be reported."""
    code, kept = _suited(connection, kept)
    kept = _with_a_pin(kept) if connection == "clevis" else _with_a_bolt(kept, code)
    r = Reading(kept)
    thread = read_thread(r)
    fields = dict(kept) | ({} if connection == "bolt" else {"connection": connection})
    if connection == "tapped" and thread and r.named_length:
        fields["bolt"] = plain("bolt", kept["bolt"], r.units)
    grade = GRADES.get(r["grade"])
    endures = bool(thread and grade and endurance(grade, thread.size))
    shop = Shop(thread.size.diameter if thread else 20, r.units, code, endures)
    parts, shares = EXAMPLES[connection]
    fields |= {name: value for name, value in parts(shop).items() if honours(code, name)}
    if honours(code, ALLOWABLES[0]):
        fields = _at_given_stresses(fields, connection, r.units)
    return fields | _safe_loads(fields, shares, shop)


def _safe_loads(fields: Mapping[str, object], shares: Mapping[str, float], shop: Shop) -> Fields:
    """Round loads that use the joint well. Where none is safe, those of the first try."""
    force = 100 * shop.d**2
    first = _loads(shares, force, shop)
    with suppress(InputError):
        force *= AIM / (check({**fields, **first}).utilization or AIM)
        for tries in range(MOST_TRIES):
            loads = _loads(shares, force * 0.7**tries, shop)
            if check({**fields, **loads}).status == "safe":
                return loads
    return first


def _loads(shares: Mapping[str, float], force: float, shop: Shop) -> Fields:
    return {
        name: _round_down(
            MOMENT.convert(share * force * shop.d, shop.units)
            if name.startswith("moment")
            else FORCE.convert(share * force, shop.units)
        )
        for name, share in shares.items()
    }


def _round_down(value: float) -> str:
    decade = 10.0 ** math.floor(math.log10(value) + 1e-9)
    return significant(decade * max(n for n in ROUND if n * decade <= value * (1 + 1e-6)), 3)
