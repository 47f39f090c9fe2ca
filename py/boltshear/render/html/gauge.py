"""The verdict's gauge, and each check's bar."""

from ...model.findings import Check, severity
from ...model.result import Result
from ...working.units import NEAR_LIMIT

FULL_SCALE = 1.2


def _at(utilization: float | None) -> str:
    return f"{100 * min(severity(utilization), FULL_SCALE) / FULL_SCALE:.2f}%"


_SCALE = '<rect class="track" width="100%" y="2" height="7" rx="2"/>' + "".join(
    f'<line x1="{_at(tick)}" x2="{_at(tick)}" y1="2" y2="13"/>'
    f'<text x="{_at(tick)}" dx="4" y="20">{text}</text>'
    for tick, text in ((NEAR_LIMIT, "80%"), (1, "100%"))
)


def gauge(result: Result | None) -> str:
    reading = ""
    if result and result.status != "unloaded":
        at = _at(result.utilization)
        reading = (
            f'<rect class="fill" width="{at}" y="2" height="7" rx="2"/>'
            f'<line class="needle" x1="{at}" x2="{at}" y1="0" y2="11"/>'
        )
    return f'<svg class="gauge" width="100%" height="21" aria-hidden="true">{_SCALE}{reading}</svg>'


def bar(check: Check) -> str:
    width = "0" if check.pass_or_fail and check.status == "safe" else _at(check.utilization)
    return (
        '<svg class="bar" width="100%" height="7" aria-hidden="true">'
        '<rect class="track" width="100%" y="2" height="3"/>'
        f'<rect class="fill" width="{width}" y="2" height="3"/>'
        f'<line x1="{_at(1)}" x2="{_at(1)}" y1="0" y2="7"/></svg>'
    )
