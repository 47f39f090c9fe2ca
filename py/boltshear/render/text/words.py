"""What every form of output says about a result, as plain text."""

import math
from collections.abc import Iterator, Sequence

from ...codes import CODES
from ...inputs.fields import FIELDS, HEADING_FIELDS, UNIT_FIELDS, honours
from ...inputs.joint_types import form_of
from ...inputs.kinds import Flag, Quantity
from ...inputs.reading import Reading
from ...model.findings import BOLTS, Check, severity
from ...model.joint import Joint
from ...model.result import VERDICTS, Result
from ...working.units import (
    DIGITS,
    FORCE,
    LENGTH,
    STRESS,
    UTILIZATION,
    Units,
    achieved,
    exceeds,
    figures,
    percent,
    significant,
)

NOTICE = (
    "For preliminary design and study. A licensed engineer verifies critical joints, "
    "with strengths from the mill certificates."
)
STATUS_WORDS = VERDICTS | {"error": "ERROR"}
_DESCRIBED = (
    *UNIT_FIELDS, "code", "safety_factor", "gamma_m2", "bolt", "diameter", "thread_pitch", "grade",
    "fu", "fy", "proof", "threads", "planes", "bolts", "fastener", *HEADING_FIELDS,
)  # fmt: skip
_OF_SHEAR = ("shear_", "allowable_shear", "coefficient", "elastic_", "weakest_hole", "block_")
EXAMPLE_VALUE = "example-value"  # the kind of a warning that is only an input's label
Pair = tuple[str, str]


def factor(joint: Joint) -> str:
    if joint.basis.allowables:
        return "no further factor"
    return f"{joint.basis.factor_symbol} = {figures(joint.basis.factor)}"


def bolt_name(joint: Joint) -> str:
    grade = "" if joint.basis.allowables else f" {joint.grade.name(joint.size)}"
    if joint.pin:
        return f"{joint.size.name}{grade} pin"
    mark = (
        " in" if joint.bolt.thread.name == joint.size.name and joint.size.name[0].isdigit() else ""
    )
    name = f"{joint.bolt.thread.name.removesuffix(mark)}{mark}{grade}"
    return f"{name} ({joint.show(joint.stack.bolt_length, LENGTH)} long)" if joint.stack else name


def planes(count: int) -> str:
    return {1: "single shear", 2: "double shear"}.get(count, f"{count} shear planes")


def headline(result: Result) -> str:
    joint = result.joint
    how = "in tension" if only_pulled(result) else planes(joint.bolt.planes)
    if end := joint.beam_end:
        how = (
            f"{end.beam.name or 'beam'}, {end.method.case} {end.plate.name}{'s' * bool(end.angles)}"
        )
    count = "" if joint.pin else f"{joint.pattern.bolts} × "
    return f"{count}{bolt_name(joint)}, {how}, {joint.basis.name}"


def only_pulled(result: Result) -> bool:
    return result.checks["shear"].idle and bool(result.joint.load.pulls)


def governs(result: Result) -> str:
    if result.governing is None:
        return "No load is given, so there are capacities but no verdict"
    return f"{title(result.checks[result.governing])} governs"


def title(check: Check) -> str:
    """With the part that governs it, where that is not the bolts."""
    return f"{check.title} ({part})" if (part := part_to_name(check)) else check.title


def part_to_name(check: Check) -> str:
    """Nothing for the bolts, or where the title has it already."""
    named = check.part in (word.strip("()") for word in check.title.lower().split())
    return "" if check.part == BOLTS or named else check.part


def name(result: Result, check: Check) -> str:
    """A check's title, which says where its load leaves the prying force out."""
    before = check.key == "tension" and "prying" in result.checks and not check.idle
    return f"{check.title}, before prying" if before else check.title


def counted(count: int, thing: str) -> str:
    return f"{count:,} {thing}{'s' * (count != 1)}"


def example_labels(result: Result) -> list[str]:
    return [caution.text for caution in result.cautions if caution.kind == EXAMPLE_VALUE]


def example_values(labels: Sequence[str]) -> list[str]:
    """The one line that lists them, if there are any."""
    line = f"{counted(len(labels), 'example value')} not yet changed: {' · '.join(labels)}."
    return [line] if labels else []


def scope(result: Result) -> str:
    """The parts that the verdict covers, how much it leaves out, and how much is still the example's."""
    left_out, examples = len(result.omissions), len(example_labels(result))
    parts = [", ".join(result.covers)]
    parts += [f"{left_out} not checked"] * bool(left_out)
    parts += [counted(examples, "example value")] * bool(examples)
    return " · ".join(parts)


def verdict(result: Result) -> str:
    amount = "" if result.status == "unloaded" else f", {percent(result.utilization)}"
    return f"{VERDICTS[result.status]}{amount}. {governs(result)}."


def covers(result: Result) -> str:
    return f"Covers: {scope(result)}."


def torque(result: Result) -> tuple[str, str, str] | None:
    """What to do, the torque, and what it rests on. None where there is no preload."""
    joint, given = result.joint, result.joint.preload
    if not given.applied:
        return None
    amount = joint.show(result.values["torque"].value, result.values["torque"].dimension)
    most, least = (
        f"{significant(FORCE.convert(result.values[key].value, joint.units), DIGITS)} "
        f"{FORCE.unit(joint.units)}"
        for key in ("preload", "least_preload")
    )
    if given.friction:
        basis = f"friction {' and '.join(dict.fromkeys(map(figures, given.friction)))}"
    else:
        basis = f"nut factor {figures(given.nut_factor)}"
    spread = most if least == most else f"{least.split()[0]} to {most}"
    lead = "The joint fails when tightened to" if result.status == "fail" else "Tighten to"
    return lead, amount, f"for a preload of {spread} in each bolt, with {basis}"


def reading(result: Result) -> str:
    return "" if result.status == "unloaded" else percent(result.utilization)


def use(check: Check) -> str:
    if check.pass_or_fail:
        return "fails" if check.status == "fail" else "passes"
    return "no load" if check.idle else percent(check.utilization)


def amounts(check: Check, units: Units) -> str:
    """Demand against capacity."""
    if check.capacity is None or check.demand is None:
        return "capacity not known" if check.demand == 0 else ""
    kind, pair = check.dimension, (check.demand, check.capacity)
    if kind is UTILIZATION:
        return f"{kind.figure(check.demand, units)} of 1"
    digits = DIGITS  # or more, where a demand that fails would read as its capacity
    while check.status == "fail" and digits < 12 and exceeds(*pair):
        if len({kind.figure(value, units, digits) for value in pair}) > 1:
            break
        digits += 1
    demand, capacity = (kind.rounded(value, units, digits) for value in pair)
    if not check.pass_or_fail:
        return f"{kind.figure(check.demand, units, digits)} of {capacity}"
    if digits == DIGITS:
        demand, capacity = (kind.show(value, units) for value in pair)
    sign = ">" if exceeds(*pair) else "≤"
    return f"{'Stress' if kind is STRESS else 'Required'} {demand} {sign} {capacity}"


def folded(result: Result, check: Check) -> bool:
    """Whether a check's working is put away, as it has no load and nothing else rests on it."""
    holds_preload = check.key == "tension" and result.joint.preload.applied
    return check.idle and result.joint.loaded and not holds_preload


def in_sentence(meaning: str) -> str:
    return meaning[0].lower() + meaning[1:]


def most_used(result: Result) -> Check:
    """Of the checks of strength."""
    strengths = (check for check in result.checks.values() if not check.pass_or_fail)
    return max(strengths, key=lambda check: severity(check.utilization))


def safety_factors(result: Result) -> list[Pair]:
    """The achieved factors on the most used check of strength. The second needs its own factor."""
    worst = most_used(result)
    if worst.utilization == 0:
        return []
    spare = 1 / severity(worst.utilization)
    found = [("Reserve factor", achieved(spare, 1))]
    if worst.factor and not result.joint.basis.allowables:
        on_stress = honours(CODES[result.joint.basis.code], "safety_factor")
        name = "Factor of safety" if on_stress else "Unfactored strength ÷ load"
        found.append(
            (f"{name} (needs {worst.factor:.2f})", achieved(spare * worst.factor, worst.factor))
        )
    return found


def key_figures(result: Result) -> list[Pair]:
    """A joint in pure tension has none of shear."""
    joint, shear = result.joint, result.checks["shear"]
    pairs, left_out = [], _OF_SHEAR if only_pulled(result) else ()
    for key, value in result.values.items():
        if key.startswith(left_out):
            continue
        if value.shown:
            pairs.append((value.label, value.dimension.rounded(value.value, joint.units)))
        if key == "shear_per_bolt":
            total = "Moment capacity" if joint.load.pure_moment else "Shear capacity in total"
            pairs.append((total, shear.dimension.rounded(shear.capacity or 0, joint.units)))
    return pairs + safety_factors(result)


def warnings(result: Result, with_examples: bool = True) -> list[str]:
    findings = (finding for check in result.checks.values() for finding in check.findings)
    cautions = (caution.text for caution in result.cautions if caution.kind != EXAMPLE_VALUE)
    return [*findings, *cautions, *example_values(example_labels(result) * with_examples)]


def heading(joint: Joint) -> list[Pair]:
    return [(FIELDS[n].label, str(joint.fields[n])) for n in HEADING_FIELDS if n in joint.fields]


def inputs(joint: Joint) -> list[Pair]:
    """The joint as it was understood, in the units of the result."""
    return [
        ("Code", f"{joint.basis.name}, {factor(joint)}, {joint.basis.loads} loads"),
        *_fastener(joint),
        *_other_inputs(joint),
        *([("Hole", joint.show(joint.hole.width, LENGTH))] if joint.plates else []),
    ]


def _fastener(joint: Joint) -> Iterator[Pair]:
    material, pitch = joint.bolt.material, joint.bolt.thread.pitch
    strengths = (
        ("Fu", "fu", material.fu),
        ("Fy", "fy", material.fy),
        ("proof", "proof", material.proof),
    )
    thread = f", pitch {joint.show(pitch, LENGTH)}" if pitch else ""
    yield (
        "Pin" if joint.pin else "Bolt",
        f"{bolt_name(joint)}, diameter {joint.show(joint.d, LENGTH)}{thread}",
    )
    if material.fu:
        each = (
            f"{label} {joint.show(value, STRESS)}{' (own value)' * (name in material.typed)}"
            for label, name, value in strengths
            if value
        )
        yield "Strengths", ", ".join(each)
    if not joint.pin:
        yield "Shear planes", f"{joint.bolt.planes}, threads {joint.bolt.threads}"
        yield "Bolts", str(joint.pattern.bolts)


def _other_inputs(joint: Joint) -> Iterator[Pair]:
    values = Reading(joint.fields).values
    for name, field in FIELDS.items():
        if name not in values or name in _DESCRIBED:
            continue
        value, kind = values[name], field.kind
        if name == "coordinates":
            text = f"{len(value)} bolts, listed from their centroid in the per-bolt table"
        elif name == "layers":
            text = "; ".join(
                f"{joint.show(t, LENGTH)} {key or f'of modulus {joint.show(modulus, STRESS)}'}"
                for t, key, modulus in value
            )
        elif isinstance(kind, Quantity) and value == math.inf:
            text = kind.word
        elif isinstance(kind, Quantity):
            number = kind.dimension.convert(value, joint.units)
            text = f"{significant(round(number, 9), 6)} {kind.dimension.unit(joint.units)}".strip()
        elif name == "beam" and joint.beam_end:
            sizes = (*joint.beam_end.beam[1:4], joint.beam_end.web.thickness)
            depth, width, flange, web = (LENGTH.number(size, joint.units) for size in sizes)
            text = f"{value.name}: {depth} deep, web {web}, flanges {width} × {flange}"
        elif isinstance(kind, Flag):
            text = "Yes" if value else "No"
        else:
            text = (kind.choices or {}).get(value, str(value))
        yield form_of(joint.connection, joint.fields).full_label(name), text
