"""Other ways to build or judge the joint: fixes, sizes, and the other codes."""

from collections.abc import Sequence
from html import escape

from ...design.comparison import compare
from ...design.fixes import Fix
from ...design.sizing import Sizing, Trial
from ...inputs.fields import SIZE_FIELDS
from ...model.result import Result
from ...working.units import percent
from ..text import words
from . import markup


def fixes(found: Sequence[Fix]) -> str:
    buttons = "".join(
        f'<button type="button" class="fix" {markup.sets(fix.changes)}>{escape(fix.label)} '
        f'<b class="{fix.result.status}">{percent(fix.result.utilization)}</b></button>'
        for fix in found
    )
    nothing = (
        "<p>No single change is enough. Combine a larger bolt, more bolts and thicker plates.</p>"
    )
    return f"<h3>What would mend it</h3>{buttons or nothing}"


def _outcome(result: Result) -> list[str]:
    return [escape(words.reading(result)) or "–", markup.badge(result.status)]


def _capacity(result: Result, key: str) -> str:
    check = result.checks[key]
    return "–" if check.capacity is None else result.joint.show(check.capacity, check.dimension)


def codes(result: Result) -> str:
    rows = []
    for code, other, remark in compare(result.joint):
        detail = f"{words.factor(other.joint)}, {code.loads} loads. " if other else ""
        name = f"{markup.set_button(code.name, {'code': code.key})}<small>{detail}{escape(remark)}</small>"
        cells = (
            [*_outcome(other), _capacity(other, "shear"), _capacity(other, "tension")]
            if other
            else ["–"] * 4
        )
        rows.append(
            markup.row(
                [name, *cells], 'class="current"' if code.key == result.joint.basis.code else ""
            )
        )
    headings = ["Code", "Utilization", "Verdict", "Bolt shear", "Bolt tension"]
    return (
        '<p class="hint">The same numbers go into every code, but they do not mean the same: '
        "factored loads are usually 1.35 to 1.6 times service loads. Compare like with like.</p>"
        + markup.table("The joint under every code", headings, rows, "numeric codes")
    )


def _trial(trial: Trial, loads: dict[str, str], chosen: bool) -> str:
    name = markup.set_button(trial.bolt, dict.fromkeys(SIZE_FIELDS) | {"bolt": trial.bolt} | loads)
    result = trial.result
    if result is None:
        return markup.row([name, "–", "–", "–", escape(trial.obstacle)])
    governing = result.checks[result.governing or "shear"].title
    cells = [name, *_outcome(result), _capacity(result, "shear"), governing]
    return markup.row(cells, 'class="current"' if chosen else "")


def sizes(sizing: Sizing, loads: dict[str, str]) -> str:
    """`loads` are those sized for, where they are not the form's. A click takes them along."""
    if sizing.bolt:
        answer = (
            f"The smallest bolt is <strong>{escape(words.bolt_name(sizing.result.joint))}</strong>, "
            f"at {percent(sizing.utilization)}. Choose a size to use it."
        )
    else:
        answer = escape(sizing.reason or "")
    rows = (_trial(trial, loads, trial.bolt == sizing.bolt) for trial in sizing.neighbours)
    headings = ["Size", "Utilization", "Verdict", "Bolt shear", "Governs"]
    return f'<p class="answer">{answer}</p>' + markup.table(
        "Neighbouring sizes", headings, rows, "numeric prose-last"
    )
