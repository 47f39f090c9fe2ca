"""The interaction curve with the load point, and a load table's utilizations."""

import math
from collections.abc import Sequence

from ...model.findings import severity
from ...model.geometry import Point
from ...model.result import Result
from ...model.sketches import Envelope
from ...tables.rows.outcome import Outcome
from ...working.units import METRIC, NEAR_LIMIT, UTILIZATION, percent
from . import svg


def interaction(result: Result) -> str:
    envelope = result.sketch(Envelope)
    assert envelope, "a joint in tension has one"
    curves, (v, t) = envelope.curves, envelope.load
    top = min(2.0, max(1.2, 1.1 * v, 1.1 * t))

    def at(point: Point) -> Point:
        return 46 + 180 * min(point[0], top) / top, 192 - 180 * min(point[1], top) / top

    shapes = [svg.path(map(at, [(0, 0), *curves[0].points]), "inside")]
    for tick in (i / 2 for i in range(int(2 * top) + 1)):
        shapes += [
            svg.path((at((tick, 0)), at((tick, top))), "grid"),
            svg.path((at((0, tick)), at((top, tick))), "grid"),
            svg.text((at((tick, 0))[0], 206), f"{tick:g}", "middle"),
            svg.text((40, at((0, tick))[1] + 4), f"{tick:g}", "end"),
        ]
    for i, curve in enumerate(curves):
        css = "limit other" if i else "limit"
        shapes += [
            svg.path(map(at, curve.points), css),
            svg.path(((240, 24 + 20 * i), (258, 24 + 20 * i)), css),
            svg.text((264, 28 + 20 * i), curve.name),
        ]
    v_text, t_text = (UTILIZATION.number(u, METRIC) if u < math.inf else "∞" for u in (v, t))
    y = 34 + 20 * len(curves)
    shapes += [
        svg.path((at((0, 0)), at((v, t))), "action"),
        svg.circle(at((v, t)), 4.5, "point"),
        svg.circle((249, y), 4.5, "point"),
        svg.text((264, y + 4), f"v = {v_text}", "strong"),
        svg.text((264, y + 20), f"t = {t_text}", "strong"),
        svg.text((136, 222), "shear, v", "middle"),
        svg.text((12, 102), "tension, t", "middle", upright=True),
    ]
    caption = f"Interaction: {curves[0].name}, with neither above 1"
    return svg.figure(
        360, 228, shapes, f"{caption}. The load is at v = {v_text}, t = {t_text}.", caption
    )


def utilizations(outcomes: Sequence[Outcome]) -> str:
    """A bar for each row, or for the worst of each run of rows in a long table."""
    left, width, base, height = 56, 578, 128, 118
    each = math.ceil(len(outcomes) / 200)
    runs = [outcomes[i : i + each] for i in range(0, len(outcomes), each)]
    worst = [max(run, key=lambda outcome: severity(outcome.utilization)) for run in runs]
    highest = max((outcome.utilization or 0 for outcome in worst), default=0)
    top, step = min(2.0, max(1.2, highest)), width / len(worst)
    shapes = []
    for i, outcome in enumerate(worst):
        bar = height * min(severity(outcome.utilization), top) / top
        thick = min(40, 0.8 * step)
        shapes.append(
            svg.rect(
                left + (i + 0.5) * step - thick / 2,
                base - bar,
                thick,
                bar,
                f"column {outcome.status}",
            )
        )
    for level in (0, NEAR_LIMIT, 1):
        y = base - height * level / top
        shapes.append(
            svg.path(((left, y), (left + width, y)), "action" if level == NEAR_LIMIT else "edge")
        )
        shapes.append(svg.text((left - 6, y + 4), f"{level:.0%}", "end"))
    shapes.append(svg.text((left, base + 16), f"line {outcomes[0].line}"))
    shapes.append(svg.text((left + width, base + 16), f"line {outcomes[-1].line}", "end"))
    caption = "Utilization, row by row" if each == 1 else f"The worst of every {each} rows"
    if any(outcome.errors for outcome in worst):
        caption += "; an outline marks an error"
    return svg.figure(640, 150, shapes, f"{caption}. The highest is {percent(highest)}.", caption)
