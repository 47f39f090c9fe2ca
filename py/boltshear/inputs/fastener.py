"""The bolt itself: its thread and its strengths."""

from itertools import pairwise

from ..catalog.grades import CUSTOM, GRADES, PROOF_ESTIMATE
from ..catalog.threads import Size, Thread
from ..codes.code import Code
from ..model.joint import Material
from ..working.units import STRESS, exceeds
from .designations import could_be_metric, fitting_pitch, series_pitch
from .reading import Reading

STRENGTHS = {"fu": "Fu", "fy": "Fy", "proof": "the proof stress"}


def read_thread(r: Reading) -> Thread | None:
    if not r.has("bolt", "diameter"):
        r.fail("bolt", "No size is given. Give one, such as M20 or 3/4, or a diameter.")
    if r.bad("bolt", "diameter"):
        return None
    size, pitch = r["bolt"] or (r["diameter"], None)
    if r["diameter"] and abs(r["diameter"].diameter - size.diameter) > 1e-6:
        r.fail("diameter", f"This is not the diameter of {size.name}. Give only one of the two.")
    grade = GRADES.get(r["grade"], CUSTOM)
    inch = r.units == "imperial" if grade is CUSTOM else grade.inch
    if not inch and could_be_metric(bare := r.given.get("bolt")):
        r.fail("bolt", f"This could be M{bare} or {bare} in. Write the one that you mean.")
    if (own := r["thread_pitch"]) is not None:
        try:
            own = series_pitch(size, own) if isinstance(own, str) else fitting_pitch(size, own)
        except ValueError as error:
            r.fail("thread_pitch", str(error))
            return Thread(size, pitch)
        if pitch is not None and abs(own - pitch) > 1e-3:
            r.fail("thread_pitch", "The size names another pitch. Give it in one place only.")
        pitch = pitch or own
    return Thread(size, pitch or size.coarse)


def read_material(r: Reading, size: Size | None, code: Code | None) -> Material | None:
    if not r.has("grade", "fu"):
        r.fail("grade", "No grade is given. Choose one, such as 8.8 or A325, or give Fu.")
    elif r["grade"] == "custom" and not r.has("fu"):
        r.fail("fu", "A custom grade has no strength of its own. Give Fu.")
    if size is None or r.bad("grade", *STRENGTHS):
        return None
    grade = GRADES[r["grade"] or "custom"]
    fu, fy, proof = r["fu"], r["fy"], r["proof"]
    if grade.bands:
        band = grade.band(size)
        nominal = code and code.nominal_grades and grade.nominal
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
    return Material(grade, fu, fy, proof, frozenset(filter(r.has, STRENGTHS)), estimated)
