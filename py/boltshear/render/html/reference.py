"""The grade table and the capacity table."""

from collections.abc import Mapping
from html import escape

from ...catalog.grades import GRADES, PROOF_ESTIMATE, Band, Grade
from ...catalog.threads import INCH_SIZES, METRIC_SIZES, Size
from ...codes import CODES
from ...codes.aisc360_22.bolts import ROD_THREAD, listed_stresses
from ...codes.allowable_stress.bolts import SHEAR_STRENGTH
from ...codes.allowable_stress.book import PROOF_LOAD
from ...codes.common.bolts import stress_area
from ...design.sizing import with_size
from ...engine import check
from ...inputs.fields import SIZE_FIELDS, UNIT_FIELDS, honours
from ...model.joint import Joint
from ...model.result import Result
from ...working.formula import Working
from ...working.symbols import SHARED
from ...working.units import AREA, FORCE, STRESS, Units
from ..text import words
from . import markup
from .torques import torques

CAPACITY_GRADES = {
    "iso": ("4.6", "8.8", "10.9", "12.9"),
    "astm": ("A307", "A325", "A490", "A193-B7"),
    "sae": ("SAE2", "SAE5", "SAE8"),
    "stainless": ("A2-50", "A2-70", "A2-80"),
}


def _ranges(grade: Grade) -> list[tuple[Band, list[Size]]]:
    """Each range of strength, with the standard sizes that have it."""
    sizes = (INCH_SIZES if grade.inch else METRIC_SIZES) + (METRIC_SIZES if grade.metric else ())
    bands: dict[Band, list[Size]] = {}
    for size in filter(grade.covers, sizes):
        bands.setdefault(grade.band(size), []).append(size)
    return list(bands.items())


def _stress(value: float, units: Units) -> str:
    return f"{STRESS.convert(value, units):.{int(units.imperial)}f}".removesuffix(".0")


def grades(units: Units, current: str | None = None, live: bool = True) -> str:
    """With `live`, each row fills the form."""
    rows = []
    for grade in GRADES.values():
        for band, sizes in _ranges(grade) if grade.bands else ():
            shear = SHEAR_STRENGTH(F_u=band.fu)
            listed = listed_stresses(grade, sizes[0])
            fnv = listed.included if listed else ROD_THREAD(F_u=band.fu)
            stresses = (
                band.fu,
                band.fy,
                band.proof or PROOF_ESTIMATE * band.fy,
                shear,
                shear / 2,
                fnv,
            )
            cells = [_stress(value, units) for value in stresses]
            cells[2] += "" if band.proof else "*"
            name, attributes = grade.name(sizes[0]), ""
            if live:
                name = f'<button type="button" class="link">{name}</button>'
                attributes = markup.sets(
                    {"grade": grade.key, "fu": None, "fy": None, "proof": None}
                )
                attributes += ' class="current"' * (grade.key == current)
            span = f" <small>{sizes[0].name} to {sizes[-1].name}</small>"
            rows.append(markup.row([name + span, *cells, grade.use], attributes))
    headings = ["Grade", "Fu", "Fy", "Proof", "0.577·Fu", "Half of it", "AISC Fnv", "Typical use"]
    action = "Choose a row to use its grade; the strengths follow your bolt's size. " * live
    return (
        f'<p class="hint">{action}Minimum values in {STRESS.unit(units)}. Fnv is with threads included. '
        "* Estimated as 0.85·Fy. The Eurocode takes nominal values, such as 800 MPa for every 8.8. "
        "AS 4100 takes 830 MPa for an 8.8 from M16.</p>"
        + markup.table(
            f"Grades in {STRESS.unit(units)}", headings, rows, "numeric prose-last grades"
        )
    )


def capacities(joint: Joint) -> str:
    """One bolt in one plane, under the joint's code and factor, for its family of grades."""
    if joint.pin or joint.basis.allowables:
        return '<p class="hint">This table is for bolts of a grade. Try Find the size instead.</p>'
    own = joint.grade
    family = CAPACITY_GRADES.get(
        own.standard, CAPACITY_GRADES["astm" if joint.size.inch else "iso"]
    )
    keys = [key for key in GRADES if key in family or (key == own.key and own.bands)]
    kept = (
        *UNIT_FIELDS,
        "code",
        "safety_factor",
        "gamma_m2",
        "threads",
        "shear_basis",
        "tension_basis",
    )
    base = {name: joint.fields[name] for name in kept if name in joint.fields}
    rows = []
    for size in INCH_SIZES if joint.size.inch else METRIC_SIZES:
        fitting = {
            key: with_size(base, size) | {"grade": key} for key in keys if GRADES[key].covers(size)
        }
        results = {key: check(fields) for key, fields in fitting.items()}
        if results:
            area = stress_area(Working(SHARED), next(iter(results.values())).joint.bolt)
            cells = [
                _cell(results[key], area, fitting[key]) if key in results else "–" for key in keys
            ]
            current = 'class="current"' if size == joint.size else ""
            rows.append(
                markup.row([escape(size.name), AREA.number(area, joint.units), *cells], current)
            )
    headings = ["Size", f"As, {AREA.unit(joint.units)}", *keys]
    return (
        f'<p class="hint">Shear / tension / proof load of one bolt in one plane, in '
        f"{FORCE.unit(joint.units)}: "
        f"{joint.basis.name}, {words.factor(joint)}, threads {joint.bolt.threads}, "
        "coarse pitch, no reductions. Choose a cell to use that bolt.</p>"
        + markup.table("Capacity by size and grade", headings, rows, "numeric capacities")
        + (torques(joint, keys) if honours(CODES[joint.basis.code], "torque") else "")
    )


def _cell(result: Result, area: float, fields: Mapping[str, object]) -> str:
    proof = PROOF_LOAD(A_s=area, S_p=result.joint.bolt.material.proof)
    forces = (result.checks["shear"].capacity or 0, result.checks["tension"].capacity or 0, proof)
    numbers = (FORCE.convert(force, result.joint.units) for force in forces)
    text = " / ".join(f"{n:.0f}" if n >= 99.95 else f"{n:#.3g}" for n in numbers)
    changes = dict.fromkeys(SIZE_FIELDS) | {"bolt": fields["bolt"], "grade": fields["grade"]}
    return markup.set_button(text, changes, "cell")
