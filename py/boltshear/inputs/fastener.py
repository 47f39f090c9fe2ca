"""The bolt itself: its thread and its strengths."""

from collections.abc import Iterator
from itertools import pairwise

from ..catalog.grades import CUSTOM, PROOF_ESTIMATE, grade_named
from ..catalog.threads import Size, Thread
from ..codes.common.code import Code
from ..errors import quote
from ..model.fastener import Fastener, Material
from ..model.part import Part
from ..working.units import LENGTH, STRESS, exceeds
from .basis import takes_stresses
from .designations import (
    could_be_metric,
    designation,
    fitting_pitch,
    grade_in,
    lost_space,
    other_reading,
    series_pitch,
)
from .materials import SLIP
from .reading import DESIGNATIONS, Reading

STRENGTHS = {"fu": "Fu", "fy": "Fy", "proof": "the proof stress"}


def read_thread(r: Reading) -> Thread | None:
    if not r.has("bolt", "diameter"):
        r.fail("bolt", "No size is given. Give one, such as M20 or 3/4, or a diameter.")
    if r.bad("bolt", "diameter"):
        return None
    size, pitch = r["bolt"] or (r["diameter"], None)
    if r["diameter"] and abs(r["diameter"].diameter - size.diameter) > 1e-6:
        r.fail("diameter", f"This is not the diameter of {size.name}. Give only one of the two.")
    grade = grade_named(r["grade"])
    inch = r.units.imperial if grade is CUSTOM else grade.inch
    if not inch and could_be_metric(bare := r.given.get("bolt")):
        r.fail("bolt", f"{quote(bare)} could be in mm or in inches. Write it like M4, or 4 in.")
    elif r.has("bolt") and (doubt := other_reading(bare := r.given["bolt"], size, grade)):
        r.fail("bolt", f"{quote(bare)} {doubt}")
    if (own := r["thread_pitch"]) is not None:
        try:
            own = series_pitch(size, own) if isinstance(own, str) else fitting_pitch(size, own)
        except ValueError as error:
            r.fail("thread_pitch", str(error))
            return Thread(size, pitch)
        if pitch is not None and abs(own - pitch) > 1e-3:
            r.fail("thread_pitch", "The size names another pitch. Give it in one place only.")
        pitch = pitch or own
    return Thread(size, pitch or size.coarse or size.fine)


def read_material(r: Reading, size: Size | None, code: Code | None) -> Material | None:
    if takes_stresses(r):
        return Material(CUSTOM, 0, None, None, frozenset(), False, False)
    if grade_named(r["grade"]).for_pins and r["fastener"] != "pin":
        r.fail(
            "grade", f"{r['grade']} is bar for a pin. Choose a bolt's grade, such as 8.8 or A325."
        )
    if not r.has("grade", "fu"):
        r.fail("grade", "No grade is given. Choose one, such as 8.8 or A325, or give Fu.")
    elif r["grade"] == "custom" and not r.has("fu"):
        r.fail("fu", "A custom grade has no strength of its own. Give Fu.")
    if size is None or r.bad("grade", *STRENGTHS):
        return None
    grade = grade_named(r["grade"])
    fu, fy, proof = r["fu"], r["fy"], r["proof"]
    nominal = grade.nominal if code and code.nominal_grades else None
    if grade.bands:
        band = code.band(grade, size) if code else grade.band(size)
        listed_fu, listed_fy = nominal or (band.fu, band.fy)
        fu = fu or listed_fu
        fy = fy or min(listed_fy, fu)
        proof = proof or (band.proof and min(band.proof, fy))
    estimated = proof is None and fy is not None
    if estimated:
        proof = PROOF_ESTIMATE * fy
    known = [(name, value) for name, value in zip(STRENGTHS, (fu, fy, proof), strict=True) if value]
    for (above, limit), (name, value) in pairwise(known):
        if exceeds(value, limit):
            label = STRENGTHS[above]
            r.fail(
                name, f"This is above {label}, {r.show(limit, STRESS)}. Lower it, or raise {label}."
            )
    typed = frozenset(filter(r.has, STRENGTHS))
    return Material(grade, fu, fy, proof, typed, estimated, nominal is not None)


def read_fastener(
    r: Reading, thread: Thread, material: Material, plates: tuple[Part, ...]
) -> Fastener:
    sunk = r["head"] == "countersunk"
    if r.has("countersink") and not (sunk or r.bad("head")):
        r.fail("countersink", "Only a countersunk head has this. Change the head, or remove it.")
    depth = (r["countersink"] or thread.size.diameter / 2) if sunk else 0.0
    bolt = Fastener(thread, material, r["planes"], r["threads"], r["head"], depth, r["cut_threads"])
    for plate in filter(bolt.sunk_in, plates):
        if exceeds(depth, plate.thickness):
            r.fail(
                "countersink",
                f"The countersink, {r.show(depth, LENGTH)} deep, passes through the {plate.name}. "
                "Give a lesser depth, or a thicker plate.",
            )
    return bolt


def understood(r: Reading) -> Iterator[str]:
    """What was made of a designation that says more than a size or a grade."""
    for name in DESIGNATIONS:
        if name not in r.given or r.bad(name):
            continue
        text, parts, rest = r.given[name], [], []
        grade = grade_in(name, text, r.units)
        if name == "bolt":
            thread, length, _ = designation(text, r.units)
            if r.has("layers"):
                length = None  # it is the bolt length
            if meant := lost_space(text):
                rest.append(f"If you meant {meant}, write it so.")
            if not (grade or length or meant):
                continue
            parts.append(thread.name)
            if length:
                rest.append(f"Its length, {r.show(length, LENGTH)}, plays no part.")
        elif not (grade and grade.suffixes):
            continue
        if grade:
            parts += [
                f"grade {grade.key}",
                *([f"threads {grade.threads}"] if grade.threads else []),
            ]
            for suffix, wanted in grade.asks.items() if r["joint_type"] == "bearing" else ():
                left = "Slip is" if wanted == SLIP else "Pretension and slip are"
                rest.append(
                    f"{suffix} asks for {wanted}. {left} not checked: for that, set the joint type."
                )
        yield " ".join([f"{quote(text)} is read as {', '.join(parts)}.", *rest])
