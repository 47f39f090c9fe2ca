"""The drawings that a result calls for, and the per-bolt table."""

from ...model.result import Result
from ..drawings.section import section
from ..text import words
from . import markup


def drawings(result: Result) -> str:
    figures = [section(result.joint)]
    if result.joint.load.pulls:
        from ..drawings.plots import interaction

        figures.append(interaction(result))
    return "".join(figures)


def group(result: Result) -> str:
    bolts = result.bolts
    if not bolts:
        return ""
    from ..drawings.plan import plan

    headings, rows = words.bolt_table(result, bolts)
    worst = words.governing_bolt(result, bolts)
    marked = {worst.number: ' class="governs"'} if worst else {}
    body = (markup.row(row, f'data-bolt="{n}"{marked.get(n, "")}') for n, row in enumerate(rows, 1))
    note = ""
    if result.strengths.added_up:
        note = "The group rule adds the capacities up, so no bolt has a use of its own."
    elif result.forces.sharing.method == "icr":
        note = "The group is full when its farthest bolt reaches 98.15% of the least capacity."
    note = note and f'<p class="hint">{note}</p>'
    drawing = plan(result, bolts) if result.joint.pattern.placed else ""
    return f"{drawing}<div>{markup.table('Each bolt', headings, body, 'bolts numeric')}{note}</div>"
