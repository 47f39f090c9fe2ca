"""The list of checks: each one's load, capacity and use, with a bar."""

from html import escape

from ...model.findings import Check
from ...model.result import Result
from ..text import words
from .gauge import bar

_HEAD = (
    '<li class="head" aria-hidden="true"><span class="name">Check</span>'
    '<span class="amounts"><span>Load</span> <span>Capacity</span></span><b>Use</b></li>'
)


def _row(result: Result, check: Check, live: bool) -> str:
    name = words.name(result, check)
    if live:
        name = (
            f'<button type="button" data-action="working" data-value="{check.key}">{name}</button>'
        )
    part = words.part_to_name(check)
    part = part and f' <span class="part">{part}</span>'
    clause = f' <span class="clause">{check.clause}</span>' * (not live)
    amounts = escape(words.amounts(check, result.joint.units))
    if " of " in amounts:
        load, capacity = amounts.split(" of ")
        amounts = f"<span>{load}<i> of</i></span> <span>{capacity}</span>"
    css = ("idle" if check.idle else check.status) + " governs" * (check.key == result.governing)
    return (
        f'<li class="{css}{" limit" * check.pass_or_fail}"><span class="name">{name}{part}{clause}</span> '
        f'<span class="amounts">{amounts}</span> <b>{escape(words.use(check))}</b>{bar(check)}</li>'
    )


def checks(result: Result, live: bool = False) -> str:
    """On the live page a check opens its working, and those with no load are folded."""
    rows: dict[bool, list[str]] = {False: [], True: []}
    for check in result.checks.values():
        rows[live and words.folded(result, check)].append(_row(result, check, live))
    shown = f'<ul class="checks">{_HEAD}{"".join(rows[False])}</ul>'
    if not (idle := rows[True]):
        return shown
    return (
        f'{shown}<details class="no-load"><summary>{len(idle)} with no load</summary>'
        f'<ul class="checks">{"".join(idle)}</ul></details>'
    )
