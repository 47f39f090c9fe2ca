"""Fixes to a machine joint: its engagement, its bolt's length and its preload."""

from collections.abc import Iterable, Iterator

from ...codes import CODES
from ...codes.allowable_stress.stripping import DEEPEST
from ...inputs.fields import honours
from ...inputs.reading import Reading
from ...model.result import Result
from ...working.units import NEAR_LIMIT, TORQUE
from ..lengths import length_to_suit
from .options import Kind, Option, rounded_up, workshop_length

SHARES = range(30, 95, 5)  # percent, of the proof load or of yield
USUAL_PRELOAD = 75


def _strained(result: Result, *keys: str) -> bool:
    return any(result.checks[key].status != "safe" for key in keys if key in result.checks)


def _engagement(result: Result) -> Iterator[Option]:
    joint, checks = result.joint, result.checks
    if not (joint.tapped and _strained(result, "engagement", "stripping")):
        return
    least = (checks["engagement"].demand or 0) if "engagement" in checks else 0
    use = (checks["stripping"].utilization or 0) if "stripping" in checks else 0
    goal = 1 if result.status == "fail" else NEAR_LIMIT - 1e-6
    needed = max(least, min(joint.tapped.engagement, DEEPEST * joint.d) * use / goal)
    if needed > max(least, DEEPEST * joint.d):
        return
    text, length = workshop_length(joint, needed), rounded_up(joint, needed)
    longer = length_to_suit(Reading(joint.fields), joint.size, length)
    bolt = f", with a bolt {longer['bolt_length']} long" if longer else ""
    yield f"Engage {text} of thread{bolt}", {"engagement": text, **longer}


def _longer_bolt(result: Result) -> Iterator[Option]:
    if longer := length_to_suit(Reading(result.joint.fields), result.joint.size):
        yield f"Use a bolt {longer['bolt_length']} long", longer


def _preloads(result: Result, more: bool) -> Iterator[Option]:
    """In the terms in which the preload is given, the nearest first."""
    joint, given = result.joint, result.joint.preload
    if given.torque:
        now = result.values["preload"].value / result.values["proof_load"].value
    else:
        now = given.share or given.yield_use
    shares: Iterable[int] = SHARES if more else reversed(SHARES)
    for share in (s for s in shares if (s / 100 > now if more else s / 100 < now)):
        verb = "Raise" if more else "Lower"
        if given.torque:
            torque = TORQUE.convert(given.torque * share / 100 / now, joint.units)
            text = f"{float(f'{torque:.2g}'):g} {TORQUE.unit(joint.units)}"
            yield f"{verb} the torque to {text}", {"torque": text}
        elif given.yield_use:
            yield f"{verb} the tightening to {share}% of yield", {"yield_use": share}
        else:
            yield f"{verb} the preload to {share}%", {"preload": share}


def _less_preload(result: Result) -> Iterator[Option]:
    eased = ("tension", "interaction", "prying", "tightening", "fatigue", "stripping")
    if result.joint.preload.applied and _strained(result, *eased):
        yield from _preloads(result, more=False)


def _more_preload(result: Result) -> Iterator[Option]:
    if not _strained(result, "separation", "slip", "fatigue"):
        return
    if result.joint.preload.applied:
        yield from _preloads(result, more=True)
    elif honours(CODES[result.joint.basis.code], "preload"):
        for share in (USUAL_PRELOAD, 60, 90):
            yield f"Preload the bolts to {share}% of proof", {"preload": share}


KINDS: tuple[Kind, ...] = (_engagement, _longer_bolt, _less_preload, _more_preload)
