"""The drawings that a result calls for, and the per-bolt table."""

from ...model.machine import Clamp, Cycle
from ...model.result import Result
from ...model.sketches import Pry
from ..drawings.main import choose
from ..drawings.section import section
from ..text import each_bolt
from . import markup


def drawings(result: Result) -> str:
    """Those besides the main drawing and the plan."""
    joint, covered = result.joint, choose(result).covers
    # Layers have a section of their own, and the usual one is for shear.
    usual = joint.load.demand or not joint.stack
    plies = usual and not (joint.stack and joint.tapped) and "section" not in covered
    figures = [section(joint, result.forces.greatest_tension)] if plies else []
    figures += (figure for name, figure in machine(result).items() if name not in covered)
    if usual and joint.load.pulls:
        from ..drawings.plots import interaction

        figures.append(interaction(result))
    if (pry := result.sketch(Pry)) and joint.load.pulls and "tee" not in covered:
        from ..drawings.tee import tee

        figures.insert(0, tee(joint, pry))
    return "".join(figures)


def machine(result: Result) -> dict[str, str]:
    """The drawings of a machine joint, by name."""
    joint, clamp, cycle = result.joint, result.sketch(Clamp), result.sketch(Cycle)
    if not (clamp and (cycle or clamp.constant < 1)):
        return {}
    from ..drawings import diagrams, stack

    found = {"stack": stack.stack_section(joint, joint.stack)} if joint.stack else {}
    if clamp.greatest and clamp.constant < 1:
        found["joint"] = diagrams.joint_diagram(joint, clamp, result.forces.greatest_tension)
    if cycle:
        found["fatigue"] = diagrams.fatigue_diagram(joint, cycle)
    return found


def group(result: Result) -> str:
    bolts = result.bolts
    if not bolts:
        return ""
    from ..drawings.plan import plan

    headings, rows = each_bolt.table(result, bolts)
    worst = each_bolt.governing(result, bolts)
    marked = {worst.number: ' class="governs"'} if worst else {}
    body = (markup.row(row, f'data-bolt="{n}"{marked.get(n, "")}') for n, row in enumerate(rows, 1))
    css = "bolts numeric" + " limits" * (headings[-1] == each_bolt.LIMIT)
    note = "".join(f'<p class="hint">{note}</p>' for note in each_bolt.notes(result))
    wanted = result.joint.pattern.placed and "plan" not in choose(result).covers
    drawing = plan(result, bolts) if wanted else ""
    wide = ' class="wide"' * (len(headings) > 7)
    return f"{drawing}<div{wide}>{markup.table('Each bolt', headings, body, css)}{note}</div>"
