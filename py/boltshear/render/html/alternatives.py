"""Other ways to build or judge the joint: fixes, sizes, and the other codes."""

from collections.abc import Sequence
from html import escape

from ...codes import CODES
from ...design.comparison import Entry, compare, typed_stem
from ...design.fixes import Fix
from ...design.sizing import Sizing, Trial
from ...inputs.fields import SIZE_FIELDS, honours
from ...model.result import Result
from ...working.units import LENGTH, percent
from ..text import words
from . import markup


def _fix(fix: Fix) -> str:
    warnings = "".join(f"<small>New warning: {escape(text)}</small>" for text in fix.warnings)
    return (
        f'<button type="button" class="fix" {markup.sets(fix.changes)} '
        f'data-done="Applied: {escape(fix.label)}.">{escape(fix.label)} '
        f'<b class="{fix.result.status}">{percent(fix.result.utilization)}</b>{warnings}</button>'
    )


def fixes(found: Sequence[Fix], title: str = "Ways to pass") -> str:
    nothing = "<p>No single change is enough. Try two together, or search.</p>"
    search = '<button type="button" class="link" data-action="find-design">Find a design</button>'
    return f"<h3>{title}</h3>{''.join(map(_fix, found)) or nothing} {search}"


def _outcome(result: Result) -> list[str]:
    return [escape(words.reading(result)) or "–", markup.badge(result.status)]


def _capacity(result: Result, key: str) -> str:
    check = result.checks["pin_bending" if result.joint.pin and key == "tension" else key]
    return (
        "–"
        if check.capacity is None
        else check.dimension.rounded(check.capacity, result.joint.units)
    )


def _takes_m_as_b(entry: Entry, result: Result) -> bool:
    """The Eurocode's stem distance is the shorter, so it flatters the flange under another code."""
    own, other = (
        honours(c, "washer_diameter") for c in (CODES[result.joint.basis.code], entry.code)
    )
    return typed_stem(result.joint) and own and not other


def _code(entry: Entry, result: Result) -> str:
    code, other = entry.code, entry.result
    name = markup.set_button(code.name, {"code": code.key})
    current = 'class="current"' if code.key == result.joint.basis.code else ""
    if other is None:
        return markup.row([f"{name}<small>{escape(entry.remark)}</small>", *["–"] * 4], current)
    lines = [f"{words.factor(other.joint)}, {code.loads} loads. {entry.remark}"]
    if other.governing:
        check = other.checks[other.governing]
        lines.append(
            f"{check.title}: {words.amounts(check, other.joint.units) or words.use(check)}."
        )
    name += "".join(f"<small>{escape(line)}</small>" for line in lines)
    if other.warnings:
        name += (
            f"<details><summary>Warnings: {len(other.warnings)}</summary>"
            f"{markup.bullets(other.warnings, 'left-out')}</details>"
        )
    use, badge = _outcome(other)
    if other.status != "fail" and (entry.in_part or other.may_fail):
        badge += "<small>in part</small>"
    elif other.status != "fail" and _takes_m_as_b(entry, result):
        badge += "<small>if b = m</small>"
    cells = [name, use, badge, _capacity(other, "shear"), _capacity(other, "tension")]
    return markup.row(cells, current)


def codes(result: Result) -> str:
    rows = [_code(entry, result) for entry in compare(result.joint)]
    tension = "One bolt's tension" if result.forces.unequal else "Bolt tension"
    last = ("Pin shear", "Pin bending") if result.joint.pin else ("Bolt shear", tension)
    headings = ["Code", "Utilization", "Verdict", *last]
    return (
        '<p class="hint">The same numbers go into every code, but they do not mean the same: '
        "factored loads are usually 1.35 to 1.6 times service loads. Compare like with like.</p>"
        + markup.table("The joint under every code", headings, rows, "numeric codes")
    )


def _trial(trial: Trial, loads: dict[str, str], chosen: bool) -> str:
    result, label = trial.result, trial.bolt
    changes: dict[str, object] = {**dict.fromkeys(SIZE_FIELDS), trial.field: trial.bolt, **loads}
    if result and result.joint.stack:
        label += f", {result.joint.show(result.joint.stack.bolt_length, LENGTH)} long"
        changes["bolt_length"] = result.joint.fields["bolt_length"]
    name = markup.set_button(label, changes)
    if result is None:
        return markup.row([name, "–", "–", "–", escape(trial.obstacle)])
    governing = result.checks[result.governing or "shear"].title
    cells = [name, *_outcome(result), _capacity(result, "shear"), governing]
    return markup.row(cells, 'class="current"' if chosen else "")


def sizes(sizing: Sizing, loads: dict[str, str]) -> str:
    """`loads` are those sized for, where they are not the form's. A click takes them along."""
    if sizing.bolt:
        answer = (
            f"The smallest {sizing.fastener} is <strong>{escape(words.bolt_name(sizing.result.joint))}"
            f"</strong>, at {percent(sizing.utilization)}. {sizing.required} Choose a size to use it."
        )
    else:
        answer = escape(sizing.reason or "")
    rows = (_trial(trial, loads, trial.bolt == sizing.bolt) for trial in sizing.neighbours)
    headings = ["Size", "Utilization", "Verdict", sizing.result.checks["shear"].title, "Governs"]
    warnings = markup.bullets(sizing.result.warnings if sizing.bolt else (), "warnings")
    return f'<p class="answer">{answer}</p>{warnings}' + markup.table(
        "Neighbouring sizes", headings, rows, "numeric prose-last"
    )
