"""The working of every check, typeset."""

from html import escape

from ...model.findings import Check
from ...model.result import Result
from ...working.formula import Step
from ...working.units import Units
from ..text import words
from . import mathml


def working(result: Result) -> str:
    units = result.joint.units
    return "".join(worked(check, units) for check in result.checks.values() if check.steps)


def worked(check: Check, units: Units) -> str:
    steps = "".join(_step(step, units) for step in check.steps)
    return (
        f'<section class="worked"><header><h3>{check.title}</h3>'
        f'<span class="clause">{check.clause}</span>'
        f'<b class="{"" if check.idle else check.status}">{words.use(check)}</b></header>'
        f"<ol>{steps}</ol></section>"
    )


def _step(step: Step, units: Units) -> str:
    formula = step.formula
    clause = f' <span class="clause">{formula.clause}</span>' if formula.clause else ""
    why = f'<p class="why">{escape(step.why)}</p>' if step.why else ""
    return (
        f"<li><p><span>{formula.result.meaning}</span>{clause}</p>"
        f'<div class="line">{mathml.step_line(step, units)}{why}</div></li>'
    )
