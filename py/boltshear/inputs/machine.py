"""A machine joint's preload, layers, tapped hole and cycle of load."""

import math

from ..catalog.metals import TAPPED
from ..catalog.screws import thread_allowance
from ..catalog.threads import Size
from ..errors import quote
from ..model.machine import Fatigue, Preload, Stack, Tapped
from ..working.units import FORCE, LENGTH, TEMPERATURE, exceeds
from .fields import DEFAULTS, full_label
from .reading import Reading

PRELOADS = ("preload", "yield_use", "torque")
LISTED_UP_TO = 100  # °C, for the strengths of the tapped metals


def _asked(r: Reading, *names: str) -> list[str]:
    """Those of the fields that ask for something, as a default does not."""
    return [name for name in names if r.has(name) and r[name] != DEFAULTS.get(name)]


def _need(r: Reading, companion: str, mend: str, *names: str) -> None:
    """Where any of the named fields is given, its companion must be."""
    if (given := _asked(r, *names)) and not r.has(companion):
        r.fail(companion, f"{full_label(given[0])} is given, and needs this. {mend}")


def read_preload(r: Reading) -> Preload:
    sources = [name for name in PRELOADS if r[name]]
    for name in sources if len(sources) > 1 else ():
        others = " and ".join(full_label(other).lower() for other in sources if other != name)
        r.fail(name, f"The preload is also set by the {others}. Keep only one.")
    if not (sources or r.bad(*PRELOADS)):
        for name in _asked(r, "thread_friction", "tightening_factor", "embedding"):
            mend = "Give it, or a share of yield, or a torque."
            r.fail("preload", f"{full_label(name)} is given, and needs a preload. {mend}")
    users = ("yield_use", "head_friction") if r["yield_use"] else ("head_friction",)
    _need(r, "thread_friction", "Give the lowest that is expected, such as 0.12.", *users)
    thread = r["thread_friction"]
    return Preload(
        share=r["preload"],
        yield_use=r["yield_use"] or 0.0,
        torque=r["torque"] or 0.0,
        nut_factor=r["nut_factor"],
        friction=(thread, r["head_friction"] or thread) if thread else None,
        scatter=r["tightening_factor"] if r.has("tightening_factor") else None,
        embedding=r["embedding"] or 0.0,
        joint_constant=r["joint_constant"],
    )


def read_tapped(r: Reading) -> Tapped | None:
    _need(r, "engagement", "Give the engaged length too.", "tapped_fu", "tapped_modulus")
    if _asked(r, "tapped_material") and not r.has("engagement"):
        r.fail("engagement", "A tapped material is given. Give the engaged length too.")
    if not r["engagement"]:
        return None
    metal, degrees = TAPPED[r["tapped_material"]], r["temperature"] or 0
    listed = metal.fu and not (r.has("tapped_fu") or r.bad("tapped_material"))
    if listed and exceeds(degrees, LISTED_UP_TO):
        r.fail(
            "tapped_fu",
            f"The listed strength holds only up to {r.show(LISTED_UP_TO, TEMPERATURE)}. "
            "Give the tapped part's Fu at the joint's temperature.",
        )
    length = None if r.has("layers") or r.bad("bolt") else r.named_length
    if length and (r["tapped_fu"] or metal.fu) and exceeds(r["engagement"], length):
        r.fail("engagement", f"The bolt is only {r.show(length, LENGTH)} long. Engage less.")
    own = metal._replace(
        fu=r["tapped_fu"] or metal.fu, modulus=r["tapped_modulus"] or metal.modulus
    )
    return Tapped(r["engagement"], own, r.has("tapped_fu"))


def read_stack(r: Reading, size: Size | None) -> Stack | None:
    users = (
        "bolt_length",
        "thread_length",
        "tapped_modulus",
        *["embedding"] * bool(r["embedding"]),
    )
    _need(r, "layers", "List the clamped parts, like 3 steel; 20 aluminium.", *users)
    if not r.has("layers") or r.bad("bolt", "bolt_length"):
        return None
    length = _bolt_length(r)
    if not (length and size) or r.bad("layers", "thread_length"):
        return None
    thread = r["thread_length"] or 2 * size.diameter + thread_allowance(size, r["head"], length)
    stack = Stack(r["layers"], length, min(thread, length), not r.has("thread_length"))
    _check_reach(r, stack)
    return stack


def _bolt_length(r: Reading) -> float | None:
    own: float | None = r["bolt_length"]
    named = r.named_length
    if own and named and not math.isclose(own, named, rel_tol=1e-5):
        clash = f"{quote(r.given['bolt'])} is {r.show(named, LENGTH)} long, but the bolt length"
        for name in ("bolt", "bolt_length"):
            r.fail(name, f"{clash} is {r.show(own, LENGTH)}. Change one of the two.")
        return None
    if not (own or named):
        r.fail("bolt_length", "The layers need this. Give the length under the head.")
    return own or named


def _check_reach(r: Reading, stack: Stack) -> None:
    """The bolt must pass the layers, and its shank must not."""
    clamped, engaged = stack.thickness, r["engagement"] or 0
    layers = f"{r.show(clamped, LENGTH)} of layers"
    if engaged and exceeds(clamped + engaged, stack.bolt_length):
        r.fail(
            "bolt_length",
            f"The bolt is too short for {layers} and {r.show(engaged, LENGTH)} of engagement. "
            f"Give at least {r.show(clamped + engaged, LENGTH)}, or engage less.",
        )
    elif not exceeds(stack.bolt_length, clamped):
        r.fail("bolt_length", f"The bolt is too short for {layers} and a nut. Give a longer one.")
    elif exceeds(stack.shank, clamped):
        r.fail(
            "bolt_length" if stack.standard_thread else "thread_length",
            f"The plain shank, {r.show(stack.shank, LENGTH)} long, passes the {layers}, so the bolt "
            "cannot be tightened. Give a shorter bolt, or a longer thread.",
        )


def read_fatigue(r: Reading) -> Fatigue | None:
    if not r.has("fatigue", "tension_min", "moment_reverses", "endurance"):
        return None
    if r["fatigue"] == "none":
        for name in _asked(r, "tension_min", "moment_reverses", "endurance"):
            mend = "Choose goodman, gerber or vdi."
            r.fail("fatigue", f"{full_label(name)} is given, and needs a fatigue method. {mend}")
        return None
    if exceeds(r["tension_min"], r["tension"]) and not r.bad("tension"):
        r.fail(
            "tension_min",
            f"This is above the tension, {r.show(r['tension'], FORCE)}, which is the top of the "
            "cycle. Lower it, or raise the tension.",
        )
    least = min(r["tension_min"], r["tension"])
    return Fatigue(r["fatigue"], least, r["moment_reverses"], r["endurance"])
