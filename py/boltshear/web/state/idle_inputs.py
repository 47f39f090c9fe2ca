"""Inputs that do nothing to the joint as it stands, and what the empty ones are worked out to be."""

from contextlib import suppress

from ...engine import judge
from ...errors import InputError
from ...inputs.fields import FIELDS, SIZES_OF
from ...model.machine import Cycle
from ...model.result import Result
from ...working.units import figures
from .form_state import FormState

LONG_MM, LONG_DIAMETERS = 300, 15  # no code counts a shorter pattern as long
LONG_MM_IN_AISC = 950


def idle(state: FormState, result: Result | None) -> frozenset[str]:
    """A type's form leaves these under Add a check."""
    no_fatigue = state.choice("fatigue") == "none"
    tests = {
        "pitch": state.shown("rows").strip() == "1",
        "gauge": state.shown("columns").strip() == "1",
        "distribution": not state.offers("distribution", "icr"),
        "end_loaded": not (result and _is_long(result)),
        "endurance": no_fatigue,
        "tension_min": no_fatigue,
        "tapped_fu": "engagement" not in state.entries,
        "tapped_modulus": "engagement" not in state.entries,
    }
    member = result and result.joint.member and result.joint.member.rolled
    eurocode, given = state.offers("gamma_m2"), state.entries
    while_empty = {
        "stagger": state.shown("columns").strip() in ("", "1"),
        "buckling_factor": "buckling_length" not in given,
        "eccentricity": state.connection == "brace" and not eurocode,
        "connected": member and (member.kind != "angle" or member.bolted == member.outstand),
        "plate2_edge_distance": member and member.kind != "angle",
        "cope_length": given.keys().isdisjoint(("cope_depth", "bottom_cope_depth")),
        "weld_strength": eurocode,
        "support_width": eurocode or "shear_x" not in given,
    }
    tests |= {name: bool(is_idle) and name not in given for name, is_idle in while_empty.items()}
    return frozenset(name for name, is_idle in tests.items() if is_idle)


def _is_long(result: Result) -> bool:
    """Whether the other answer would change a capacity."""
    joint = result.joint
    aisc = joint.basis.code.startswith("aisc")
    short = LONG_MM_IN_AISC if aisc else min(LONG_MM, LONG_DIAMETERS * joint.d)
    if joint.pattern.extent(joint.load.direction) <= short:
        return False
    with suppress(InputError):
        other = judge({**joint.fields, "end_loaded": not joint.load.end_loaded}).checks
        return [c.capacity for c in other] != [c.capacity for c in result.checks.values()]
    return True


def worked_values(result: Result) -> dict[str, str]:
    """As the box of each would show it."""
    joint, cycle = result.joint, result.sketch(Cycle)
    stack, tapped, constant = joint.stack, joint.tapped, result.values.get("joint_constant")
    values = {
        "hole_diameter": joint.hole.width,
        "grip": joint.packing.grip,
        "gamma_net": joint.basis.gamma_net,
        "bolt_length": stack and stack.bolt_length,
        "thread_length": stack and min(stack.thread_length, stack.bolt_length),
        "joint_constant": constant and constant.value,
        "head_friction": joint.preload.friction and joint.preload.friction[1],
        "endurance": cycle and cycle.endurance,
        "tapped_fu": tapped and tapped.metal.fu,
        "tapped_modulus": tapped and tapped.metal.modulus,
    }
    if end := joint.beam_end:
        from ...codes.aisc360_22.beam_ends.book import USUAL_ELECTRODE

        values |= dict(zip(SIZES_OF["beam"], (*end.beam[1:5], end.web.thickness), strict=True))
        values["weld_strength"] = joint.basis.code.startswith("aisc") and USUAL_ELECTRODE
    if (member := joint.member) and member.rolled:
        values |= {"plate2_thickness": member.thickness, "member_area": member.rolled.area}
        values["member_offset"] = member.rolled.offset
    shown = {}
    for name, value in values.items():
        if isinstance(value, float | int) and value:
            kind = FIELDS[name].kind.dimension
            shown[name] = kind.number(value, joint.units) if kind else figures(value)
    return shown
