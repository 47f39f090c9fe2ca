"""Machine joints: whether the plain shank reaches the planes that it is said to be in."""

from itertools import accumulate

from ...model.findings import Caution, Check, severity
from ...model.joint import Joint
from ...model.machine import Stack
from ...working.units import LENGTH, UTILIZATION, exceeds, percent
from ..common.case import Case, Findings, Found
from .bolts import shear
from .book import CLAUSE
from .holes import holes
from .interaction import interaction
from .prying import prying

THICKEST_WASHER = 0.3  # diameters


def faces(joint: Joint, stack: Stack) -> list[float]:
    """The depths under the head at which parts may slide. A lone layer stands for two halves."""
    depths = list(accumulate(layer.thickness for layer in stack.layers))
    if not joint.tapped:
        depths.pop()
    washer = THICKEST_WASHER * joint.d
    inner = [z for z in depths if z > washer and (joint.tapped or stack.thickness - z > washer)]
    return inner or depths or [stack.thickness / 2]


def shank(case: Case) -> Findings:
    joint, stack = case.joint, case.joint.stack
    if not (stack and joint.bolt.threads == "excluded" and joint.load.demand):
        return
    depth = faces(joint, stack)[-1]
    if not exceeds(depth, stack.shank):
        return
    threaded = joint._replace(bolt=joint.bolt._replace(threads="included"))
    trial = Case(threaded, case.forces, case.margin)
    checks = (
        c for rule in (shear, interaction, holes, prying) for c in Found(rule(trial)).all(Check)
    )
    worst = max(checks, key=lambda check: severity(check.utilization))
    short = (
        f"The threads are given as excluded, but the plain shank, {joint.show(stack.shank, LENGTH)} "
        f"long, ends before the face {joint.show(depth, LENGTH)} under the head."
    )
    if worst.status != "fail":
        yield Caution(f"{short} The joint also holds through the thread.", "short-shank")
        return
    use = worst.utilization
    finding = (
        f"{short} Through the thread, {worst.title.lower()} fails ({percent(use)}). "
        "Give a longer shank, or include the threads."
    )
    title = "Shank in the shear plane"
    yield Check(
        "shank", title, CLAUSE, use, 1, UTILIZATION, use, worst.steps, None, [finding],
        pass_or_fail=True,
    )  # fmt: skip
