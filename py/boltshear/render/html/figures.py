"""The drawings that a result calls for, and the tables of its bolts and its parts."""

from collections.abc import Callable
from functools import partial
from html import escape

from ...model.machine import Clamp, Cycle
from ...model.result import Result
from ...model.sketches import Pry
from ..drawings.main import choose
from ..drawings.section import section
from ..text import each_bolt
from . import markup

NAMES = {"stack": "Layers", "joint": "Joint diagram", "fatigue": "Fatigue"}


def others(result: Result) -> dict[str, Callable[[], str]]:
    """The drawings besides the main one, by name. Each is drawn only when it is called."""
    joint, covered, bolts = result.joint, choose(result).covers, result.bolts
    found: dict[str, Callable[[], str]] = {}
    if bolts and joint.pattern.placed and "plan" not in covered:
        from ..drawings.plan import plan

        found["Plan"] = partial(plan, result, bolts)
    if (pry := result.sketch(Pry)) and joint.load.pulls and "tee" not in covered:
        from ..drawings.tee import tee

        found["Prying"] = partial(tee, joint, pry)
    # Layers have a section of their own, and the usual one is for shear.
    usual = joint.load.demand or not joint.stack
    if usual and not (joint.stack and joint.tapped) and "section" not in covered:
        found["Section"] = partial(section, joint, result.forces.greatest_tension)
    found |= {NAMES[key]: draw for key, draw in machine(result).items() if key not in covered}
    if usual and joint.load.pulls and joint.load.demand:
        from ..drawings.plots import interaction

        found["Interaction"] = partial(interaction, result)
    return found


def drawings(result: Result) -> str:
    return "".join(draw() for draw in others(result).values())


def machine(result: Result) -> dict[str, Callable[[], str]]:
    """The drawings of a machine joint, by name."""
    joint, clamp, cycle = result.joint, result.sketch(Clamp), result.sketch(Cycle)
    if not (clamp and (cycle or clamp.constant < 1)):
        return {}
    from ..drawings import diagrams, stack

    found: dict[str, Callable[[], str]] = {}
    if joint.stack:
        found["stack"] = partial(stack.stack_section, joint, joint.stack)
    if clamp.greatest and clamp.constant < 1:
        tension = result.forces.greatest_tension
        found["joint"] = partial(diagrams.joint_diagram, joint, clamp, tension)
    if cycle:
        found["fatigue"] = partial(diagrams.fatigue_diagram, joint, cycle)
    return found


def bolt_table(result: Result) -> str:
    if not (bolts := result.bolts):
        return ""
    headings, rows = each_bolt.table(result, bolts)
    worst = each_bolt.governing(result, bolts)
    marked = {worst.number: ' class="governs"'} if worst else {}
    body = (markup.row(row, f'data-bolt="{n}"{marked.get(n, "")}') for n, row in enumerate(rows, 1))
    css = "bolts numeric" + " limits" * (headings[-1] == each_bolt.LIMIT)
    note = "".join(f'<p class="hint">{note}</p>' for note in each_bolt.notes(result))
    return markup.table("Each bolt", headings, body, css) + note


def part_table(result: Result) -> str:
    from ..text import each_part

    headings, rows = each_part.table(result)
    body = (markup.row(map(escape, row)) for row in rows)
    return markup.table("Each part alone", headings, body, "numeric parts") if rows else ""
