"""The verdict with its gauge, a bar for each check, the key figures and the caveats."""

from collections.abc import Iterable, Mapping
from html import escape

from ...model.findings import Check, Omission, severity
from ...model.result import VERDICTS, Result
from ...working.units import NEAR_LIMIT, Units
from ..text import words
from . import markup

FULL_SCALE = 1.2
HELD = {
    "end": "Above or below the bolts: splice, gusset, hanger",
    "side": "Beside the bolts: shear tab, bracket, beam web",
    "other": "Such as a weld along its middle; its sections stay not checked",
}


def _at(utilization: float | None) -> str:
    return f"{100 * min(severity(utilization), FULL_SCALE) / FULL_SCALE:.2f}%"


def _span(start: float, end: float, css: str) -> str:
    return (
        f'<rect class="zone {css}" x="{_at(start)}" width="{_at(end - start)}" y="15" height="3"/>'
    )


_SCALE = (
    '<rect class="track" width="100%" y="3" height="10"/>'
    + _span(0, NEAR_LIMIT, "safe")
    + _span(NEAR_LIMIT, 1, "near-limit")
    + _span(1, FULL_SCALE, "fail")
    + "".join(
        f'<line x1="{_at(tick / 100)}" x2="{_at(tick / 100)}" y1="18" y2="{21 if tick % 20 else 24}"/>'
        for tick in range(0, 121, 5)
    )
    + "".join(f'<text x="{_at(tick / 100)}" y="35">{tick}</text>' for tick in range(0, 121, 20))
)


def gauge(result: Result | None) -> str:
    reading = ""
    if result and result.status != "unloaded":
        at = _at(result.utilization)
        reading = (
            f'<rect class="fill" width="{at}" y="3" height="10"/>'
            f'<line class="needle" x1="{at}" x2="{at}" y1="0" y2="18"/>'
        )
    return f'<svg class="gauge" width="100%" height="37" aria-hidden="true">{_SCALE}{reading}</svg>'


def banner(
    status: str, word: str, amount: str, lines: tuple[str, str], gauge_html: str, scope: str = ""
) -> str:
    covers = f' <span class="scope">covers: {scope}</span>' if scope else ""
    return (
        f'<div class="verdict {status}"><p class="reading"><strong>{word}</strong> '
        f'<span class="amount">{amount}</span>{covers}</p>'
        f'<p class="cause"><b>{escape(lines[0])}</b> <span>{escape(lines[1])}</span></p>{gauge_html}</div>'
    )


def verdict(result: Result) -> str:
    amount = escape(words.reading(result))
    lines = (words.governs(result), words.headline(result))
    return banner(
        result.status, VERDICTS[result.status], amount, lines, gauge(result), words.scope(result)
    )


def torque(result: Result) -> str:
    """The torque to set, for under the verdict."""
    if not (said := words.torque(result)):
        return ""
    lead, amount, detail = map(escape, said)
    return f'<p class="torque"><span>{lead} <strong>{amount}</strong></span> <small>{detail}</small></p>'


def no_verdict(errors: Mapping[str, str]) -> str:
    count = "One input needs" if len(errors) == 1 else f"{len(errors)} inputs need"
    lines = (f"{count} mending", "Nothing is checked until then")
    return banner("invalid", "NO VERDICT", "", lines, gauge(None))


def _bar(check: Check, units: Units, governs: bool) -> str:
    width = "0" if check.pass_or_fail and check.status == "safe" else _at(check.utilization)
    return (
        f'<li class="{"idle" if check.idle else check.status}{" governs" * governs}">'
        f'<span class="name">{words.title(check)} <span class="clause">{check.clause}</span></span> '
        '<svg class="bar" width="100%" height="12" aria-hidden="true">'
        '<rect class="track" width="100%" y="2" height="8"/>'
        f'<rect class="fill" width="{width}" y="2" height="8"/>'
        f'<line x1="{_at(1)}" x2="{_at(1)}" y1="0" y2="12"/></svg> '
        f'<span class="amounts">{words.amounts(check, units)}</span> '
        f"<b>{escape(words.use(check))}</b></li>"
    )


def bars(result: Result) -> str:
    units, checks = result.joint.units, result.checks.items()
    items = "".join(_bar(check, units, key == result.governing) for key, check in checks)
    return f'<ul class="checks">{items}</ul>'


def warnings(texts: Iterable[str]) -> str:
    return markup.bullets(texts, "warnings")


def questions(result: Result) -> str:
    """How each plate on a grid is held, where that is not given. One click answers it."""
    joint = result.joint
    if not (joint.pattern.grid and joint.pattern.placed):
        return ""
    return "".join(
        f'<div class="question" role="group" aria-labelledby="ask-{plate.role.prefix}held">'
        f'<p><b id="ask-{plate.role.prefix}held">How is the {plate.name} held?</b> '
        "Its sections and block shear are not checked until you say. "
        '<a href="guide.html#sections" target="_blank">Which is mine?</a></p>'
        + "".join(
            f'<button type="button" {markup.sets({f"{plate.role.prefix}held": held})}>'
            f"{'In another way' if held == 'other' else f'At its {held}'}<small>{typical}</small></button>"
            for held, typical in HELD.items()
        )
        + "</div>"
        for plate in joint.plates
        if plate.held is None
    )


def stem_question(symbol: str, typed: object) -> str:
    """For a stem distance that was given under a code which measures it differently."""
    return (
        '<div class="question" role="group" aria-labelledby="ask-stem">'
        f'<p><b id="ask-stem">Is the stem distance right as {symbol}?</b></p>'
        f'<button type="button" data-action="reveal" data-value="stem_distance">Enter {symbol}</button>'
        f"{markup.set_button(f'It is {symbol} already', {'stem_distance': typed}, '')}</div>"
    )


def _omission(omission: Omission, links: bool) -> str:
    text, name = escape(omission.text), omission.field
    if links and name:
        text = f'<a href="#f-{name}" data-action="reveal" data-value="{name}">{text}</a>'
    return f"<li>{text}</li>"


def not_checked(result: Result, links: bool = False) -> str:
    """With `links`, those that an input would have checked lead to it."""
    if not (found := result.omissions):
        return ""
    items = "".join(_omission(omission, links) for omission in found)
    return f'<div class="not-checked"><h3>Not checked</h3> <ul class="inline">{items}</ul></div>'


def key_figures(result: Result) -> str:
    return markup.pairs(words.key_figures(result), "figures")
