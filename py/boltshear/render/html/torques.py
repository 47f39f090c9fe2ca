"""The torque and preload table, by size and grade."""

from collections.abc import Mapping, Sequence
from html import escape

from ...catalog.grades import GRADES
from ...catalog.threads import INCH_SIZES, METRIC_SIZES
from ...design.sizing import with_size
from ...engine import check
from ...inputs.fields import SIZE_FIELDS, UNIT_FIELDS
from ...inputs.machine import PRELOADS
from ...model.joint import Joint
from ...working.units import FORCE, PERCENT, TORQUE, figures
from . import markup

FRICTIONS = ("0.08", "0.1", "0.12", "0.14", "0.16", "0.2")
USUAL_YIELD_USE, USUAL_PRELOAD = "90", "75"


def _share(joint: Joint) -> dict[str, object]:
    """The joint's own, or the usual one where it has a torque or no preload."""
    given = joint.preload
    if given.share or given.yield_use:
        name = "preload" if given.share else "yield_use"
        return {name: joint.fields[name]}
    return {"yield_use": USUAL_YIELD_USE} if given.friction else {"preload": USUAL_PRELOAD}


def torques(joint: Joint, grades: Sequence[str]) -> str:
    given, share = joint.preload, _share(joint)
    kept = (
        *UNIT_FIELDS,
        "code",
        "safety_factor",
        "head",
        "nut_factor",
        "thread_friction",
        "head_friction",
    )
    base = {name: joint.fields[name] for name in kept if name in joint.fields} | share
    rows = []
    for size in INCH_SIZES if joint.size.inch else METRIC_SIZES:
        cells = [
            _cell(with_size(base, size) | {"grade": key}) if GRADES[key].covers(size) else "–"
            for key in grades
        ]
        if set(cells) != {"–"}:
            current = 'class="current"' if size == joint.size else ""
            rows.append(markup.row([escape(size.name), *cells], current))
    amount = joint.show(given.share or given.yield_use, PERCENT)
    if not (given.share or given.yield_use):
        amount = f"{next(iter(share.values()))}%"
    basis = "the yield strength, with torsion" if "yield_use" in share else "the proof load"
    if given.friction:
        thread, head = map(figures, given.friction)
        friction = f"friction of {thread} in the thread and {head} under a {joint.bolt.head} head"
    else:
        friction = f"a nut factor of {figures(given.nut_factor)}"
    return (
        f'<h3>Torque and preload</h3><p class="hint">Tightening torque in {TORQUE.unit(joint.units)} / '
        f"greatest preload in {FORCE.unit(joint.units)}, at {amount} of {basis}, for {friction}. "
        "Coarse pitch, and a nut as strong as the bolt. Choose a cell to use that bolt.</p>"
        + _frictions(joint)
        + markup.table(
            "Torque by size and grade", ["Size", *grades], rows, "numeric capacities torques"
        )
    )


def _frictions(joint: Joint) -> str:
    start = {} if joint.preload.applied else {"yield_use": USUAL_YIELD_USE}
    now = joint.preload.friction
    chips = "".join(
        f'<button type="button" class="chip" aria-pressed="{str(now == (float(mu),) * 2).lower()}" '
        f"{markup.sets(start | {'thread_friction': mu, 'head_friction': None})}>μ {mu}</button>"
        for mu in FRICTIONS
    )
    return f'<div class="chips" role="group" aria-label="Friction">{chips}</div>'


def _cell(fields: Mapping[str, object]) -> str:
    result = check(fields)
    values, units = (result.values[key] for key in ("torque", "preload")), result.joint.units
    numbers = (value.dimension.convert(value.value, units) for value in values)
    text = " / ".join(f"{n:.0f}" if n >= 99.95 else f"{n:#.3g}" for n in numbers)
    if result.status == "fail":
        return f'<span class="idle">{text}, yields</span>'
    names = (*SIZE_FIELDS, *PRELOADS, "grade")
    return markup.set_button(text, {name: fields.get(name) for name in names}, "cell")
