"""The same joint under every code."""

from typing import NamedTuple

from ..catalog.metals import TAPPED
from ..codes import CODES
from ..codes.common.code import Code
from ..engine import check
from ..errors import MISSING, UNSUPPORTED, InputError
from ..inputs.fields import ALLOWABLES, BEAM_FIELDS, DEFAULTS, MEMBER_FIELDS, full_label, honours
from ..inputs.machine import PRELOADS
from ..inputs.reading import Reading
from ..model.joint import Joint
from ..model.result import Result
from ..model.sketches import BREAKS

USUAL_FACTOR = 2  # where a method needs the user's factor and none is at hand
MOST_CAUSES = 3  # listed for a code that gives no result
SLIP_FIELDS = (
    "joint_type",
    "slip_coefficient",
    "service_shear",
    "service_tension",
    "service_share",
)
# These stay in, to be refused: without them the joint is another.
PARTS = {
    **dict.fromkeys(MEMBER_FIELDS, "an angle, a channel or a tee"),
    **dict.fromkeys(BEAM_FIELDS, "a beam's end"),
    "fastener": "a pin",
}
ESSENTIAL = ("exposure", "head", *PARTS)
# The checks that the user's inputs turn on.
ASKED_FOR = (
    *BREAKS,
    "prying",
    "slip",
    "separation",
    "fatigue",
    "tightening",
    "stripping",
    "engagement",
    "shank",
)
# Warnings of what one guide leaves unchecked under a beam's axial force, and the other may check.
BY_ONE_GUIDE = ("axial-force", "support-bending")
# Each of these comes only with another field or a check, which is named where they are left out.
UNNAMED = (
    "thread_friction", "head_friction", "tightening_factor", "bolt_length", "thread_length",
    "embedding", "fatigue", "tension_min", "moment_reverses", "endurance", "tapped_fu",
    "tapped_modulus", "buckling_factor", *ALLOWABLES,
)  # fmt: skip


class Entry(NamedTuple):
    code: Code
    result: Result | None
    remark: str  # what this code leaves out, or why it gives no result
    in_part: bool = False  # whether it drops a check that the joint's own code makes


def compare(joint: Joint) -> list[Entry]:
    given = Reading(joint.fields)
    # Given stresses belong to one joint, and no other has them.
    codes = (
        c for c in CODES.values() if c.key == joint.basis.code or not honours(c, ALLOWABLES[0])
    )
    entries = {code.key: _under(code, joint, given) for code in codes}
    own = entries[joint.basis.code].result
    return [_beside(entry, own) if own else entry for entry in entries.values()]


def _beside(entry: Entry, own: Result) -> Entry:
    """Add what keeps this row from standing for the same joint as the user's own."""
    if entry.result is None:
        return entry
    lost = [key for key in ASKED_FOR if key in own.checks and key not in entry.result.checks]
    if own.joint.beam_end:  # each guide says for itself whether a plate can buckle
        lost = [key for key in lost if key != "buckling"]
    remarks = [entry.remark]
    if unsaid := [own.checks[key].title.lower() for key in lost if key != "slip"]:
        remarks.append(f"Not checked: {', '.join(unsaid)}.")
    unchecked = [
        each.text
        for each in entry.result.cautions
        if each.kind in BY_ONE_GUIDE and not own.warns_of(each.kind)
    ]
    remarks += unchecked
    pair = (entry.code, CODES[own.joint.basis.code])
    if typed_stem(own.joint) and len({honours(code, "washer_diameter") for code in pair}) > 1:
        remarks.append("This code measures the stem distance differently; yours is used as it is.")
    in_part = bool(lost or unchecked) or _replaceable(own.joint) > _replaceable(entry.result.joint)
    return entry._replace(remark=" ".join(filter(None, remarks)), in_part=in_part)


def _replaceable(joint: Joint) -> bool:
    return bool(joint.pin and joint.pin.service)


def typed_stem(joint: Joint) -> bool:
    """Whether the distance to the stem is the user's, which another code cannot measure afresh."""
    return joint.flange is not None and "stem_thickness" not in joint.fields


def _name(field: str) -> str:
    if field == "bending":
        return "the plastic method (elastic is used)"
    label = full_label("preload" if field in PRELOADS else field)
    return "slip" if field in SLIP_FIELDS else label[0].lower() + label[1:]


def _takes(code: Code, joint: Joint, name: str, value: object) -> bool:
    """Friction grip under allowable stress rests on a preload, which a structural joint lacks."""
    unclamped = name == "joint_type" and honours(code, "preload") and not joint.preload.applied
    return honours(code, name, value) and not unclamped


def _under(code: Code, joint: Joint, given: Reading) -> Entry:
    fields = dict(joint.fields) | {"code": code.key}
    if "stem_thickness" in fields:
        fields.pop("stem_distance", None)
    if "buckling_length" in fields:  # which holds the plate at its end, and may be left out
        fields["plate_held"] = "end"
    left_out = []
    for name, value in given.values.items():
        if name == "tapped_material" and not honours(code, name, value):
            fields[name] = "soft" if TAPPED[value].soft else "steel"  # for the rule of thumb
        elif not (_takes(code, joint, name, value) or name in ESSENTIAL):
            for dropped in SLIP_FIELDS if name == "joint_type" else (name,):
                fields.pop(dropped, None)
            if joint.pin and name == "service_shear":
                continue  # it goes with `replaceable`, which is named
            if value != DEFAULTS.get(name) and name not in (
                *UNNAMED,
                CODES[joint.basis.code].factor_field,
            ):
                left_out.append(_name(name))
    if code.factor is None and code.factor_field:
        fields.setdefault(code.factor_field, USUAL_FACTOR)
    elif code.key != joint.basis.code and code.factor_field:
        fields.pop(code.factor_field, None)
    try:
        result = check(fields)
    except InputError as error:
        return Entry(code, None, _why_not(error, given))
    return Entry(
        code, result, f"Without: {', '.join(dict.fromkeys(left_out))}." if left_out else ""
    )


def _why_not(error: InputError, given: Reading) -> str:
    """What this code has no rule for, what it lacks, and anything else that stops it."""
    names = {
        kind: [n for n in error.errors if error.kinds[n] == kind] for kind in (UNSUPPORTED, MISSING)
    }
    if part := next(filter(None, map(PARTS.get, names[UNSUPPORTED])), None):
        return f"It has no rule for {part}."
    causes = [f"It has no rule for {_name(n)} ({given[n]})." for n in names[UNSUPPORTED]]
    if names[MISSING]:
        causes.append(f"It needs: {'; '.join(map(full_label, names[MISSING]))}.")
    others = (text for name, text in error.errors.items() if error.kinds[name] not in names)
    return " ".join([*causes, *dict.fromkeys(others)][:MOST_CAUSES])
