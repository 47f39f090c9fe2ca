"""The verdict, the key figures and the caveats."""

from collections.abc import Iterable, Mapping
from html import escape

from ...model.findings import Omission
from ...model.result import VERDICTS, Result
from ..text import words
from ..text.three_figures import three_figures
from . import markup
from .gauge import gauge

# Each way's name, where it is usual, and a sketch of the plate with its held edge hatched.
HELD = {
    "end": ("Along the load", "Splice, gusset, hanger", "M13 2v30h18V2M9 2h26M22 24v12m-3-4 3 4 3-4"),
    "side": ("To the side", "Shear tab, bracket, beam web", "M4 5h27v22H4M4 1v30M22 24v12m-3-4 3 4 3-4"),
    "other": ("Another way", "Its sections stay not checked", ""),
}  # fmt: skip


def banner(
    status: str, word: str, amount: str, lines: tuple[str, str], result: Result | None = None
) -> str:
    """With a result it also has the three key figures, what is covered, and the gauge."""
    more = ""
    if result:
        parts = "</span> · <span>".join(words.scope(result).split(" · "))
        more = (
            f"{markup.pairs(three_figures(result), 'three')} "
            f'<p class="scope"><span>covers: {parts}</span></p>{gauge(result)}'
        )
    return (
        f'<div class="verdict {status}{" long" * (len(word) > 12)}"><p class="reading">'
        f'<strong>{word}</strong> <span class="amount">{amount}</span></p> '
        f'<p class="cause"><b>{escape(lines[0])}</b> <span>{escape(lines[1])}</span></p> {more}</div>'
    )


def verdict(result: Result) -> str:
    lines = (words.governs(result), words.headline(result))
    return banner(
        result.status, VERDICTS[result.status], escape(words.reading(result)), lines, result
    )


def torque(result: Result) -> str:
    """The torque to set, for under the verdict."""
    if not (said := words.torque(result)):
        return ""
    lead, amount, detail = map(escape, said)
    return f'<p class="torque"><span>{lead} <strong>{amount}</strong></span> <small>{detail}</small></p>'


def no_verdict(errors: Mapping[str, str]) -> str:
    count = "One input needs" if len(errors) == 1 else f"{len(errors)} inputs need"
    return banner(
        "invalid", "NO VERDICT", "", (f"{count} mending", "Nothing is checked until then")
    )


def held_sketch(way: str) -> str:
    """The plate runs on to its support, and the load points down."""
    if not (outline := HELD[way][2]):
        return ""
    holes = '<circle cx="22" cy="11" r="2"/><circle cx="22" cy="19" r="2"/>'
    return f'<svg class="held" viewBox="0 0 40 38" aria-hidden="true"><path d="{outline}"/>{holes}</svg>'


def warnings(texts: Iterable[str]) -> str:
    return markup.bullets(texts, "warnings")


def questions(result: Result) -> str:
    """How each plate on a grid is held, where that is not given. One click answers it."""
    joint = result.joint
    if not (joint.pattern.grid and joint.pattern.placed):
        return ""
    return "".join(
        f'<div class="question" role="group" aria-labelledby="ask-{plate.role.prefix}held">'
        f'<p><b id="ask-{plate.role.prefix}held">Which way does the {plate.name} continue?</b> '
        "Its sections and block shear are not checked until you say. "
        '<a href="guide.html#sections" target="_blank">Which is mine?</a></p>'
        + "".join(
            f'<button type="button" {markup.sets({f"{plate.role.prefix}held": held})}>'
            f"{held_sketch(held)}{name}<small>{typical}</small></button>"
            for held, (name, typical, _) in HELD.items()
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
    return f'<div class="not-checked"><h3>Not checked</h3> <ul>{items}</ul></div>'


def key_figures(result: Result) -> str:
    return markup.pairs(words.key_figures(result), "figures")
