"""The site's HTML: the calculator, and the reference pages that need no Python to be read."""

from collections.abc import Callable
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from boltshear.catalog.grades import GRADES, PIN_STEELS, STANDARDS
from boltshear.catalog.steels import INCH_STEELS, STEELS, thickness_ranges
from boltshear.catalog.threads import INCH_SIZES, METRIC_SIZES
from boltshear.codes import CODES
from boltshear.engine import check
from boltshear.inputs.fields import FIELDS, SECTION_OF, SECTIONS, full_label
from boltshear.inputs.joint_types import FAMILIES, FORMS, HOMES
from boltshear.inputs.kinds import Count, Percentage, Quantity
from boltshear.inputs.saved import to_fragment
from boltshear.render.drawings import section
from boltshear.render.drawings.pictures import picture
from boltshear.render.html import markup, reference, summary
from boltshear.render.text import words
from boltshear.version import VERSION
from boltshear.web.form.quiet_lines import quiet_line
from boltshear.web.results import fragments
from boltshear.web.state import example_values
from boltshear.web.state.autofill import OVERRIDABLE, autofill
from boltshear.web.state.form_state import RADIOS, FormState
from boltshear.working.units import (
    FORCE,
    FORCE_UNITS,
    METRIC,
    MOMENT,
    STRESS,
    SYSTEMS,
    Dimension,
    percent,
)

from . import evidence, formula_sheet
from .contents import headings
from .examples import Example, Published
from .runtime import ROOT

PAGES = {
    "index.html": "Calculator",
    "guide.html": "Guide",
    "formulas.html": "Formulas",
    "grades.html": "Grades",
    "validation.html": "Validation",
}
MODES = {
    "pattern": (
        "Kind of pattern",
        {"grid": "Grid", "circle": "Circle", "coordinates": "Coordinates"},
    ),
    "load_form": ("Form of the load", {"polar": "Shear and angle", "components": "Components"}),
}
# Fields whose help leads elsewhere in the guide than their section's.
TOPICS = {"safety_factor": "factor", "plate_held": "sections", "plate2_held": "sections"}
# What a search can be told to leave alone.
LOCKS = {
    "Size": "bolt diameter thread_pitch hole_diameter",
    "Rows": "rows bolts",
    "Columns": "columns",
    "Thickness": "plate_thickness plate2_thickness flange_thickness",
    "Weld": "weld",
    "Spacing and edges": "pitch gauge end_distance edge_distance plate2_end_distance plate2_edge_distance "
    "top_distance support_distance support_gauge cleat_edge_distance",
}
PRESETS = {
    "safety_factor": (
        ("Static, 2 to 3", "2.5"),
        ("Cyclic, 3 to 5", "4"),
        ("Safety-critical, 4 to 6", "5"),
    ),
    "preload": (("Reused, 75%", "75"), ("Permanent, 90%", "90")),
    "slip_coefficient": tuple((mu, mu) for mu in ("0.2", "0.3", "0.4", "0.5")),
}
# Each friction is the low end of its range. Equal values are spelt apart, to mark the one chosen.
MACHINE_PRESETS = {
    "yield_use": (("As VDI's tables, 90%", "90"),),
    "thread_friction": (
        ("Wax, MoS₂", "0.04"), ("Oiled", "0.08"), ("Dry, plated", "0.14"), ("Hot-dip", "0.2"),
        ("Dry stainless", "0.3"),
    ),
    "tightening_factor": (
        ("Length", "1.2"), ("Angle", "1.4"), ("Tested torque", "1.6"), ("Torque", "1.8"),
        ("Impact", "3"),
    ),
    "embedding": (
        ("Ground", "9.5 µm"), ("Machined", "11 µm"), ("Rough", "14 µm"),
        ("Ground, in shear", "11.0 µm"), ("Machined, in shear", "14.5 µm"),
        ("Rough, in shear", "19.5 µm"),
    ),
    "slip_coefficient": (
        ("Dry steel", "0.1"), ("Oiled steel", "0.07"), ("Grey iron", "0.12"), ("Aluminium", "0.10"),
    ),
}  # fmt: skip


class Templates(FileSystemLoader):
    """Tags may stand inside comments, as they do in index.html."""

    def get_source(
        self, environment: Environment, template: str
    ) -> tuple[str, str, Callable[[], bool]]:
        text, path, fresh = super().get_source(environment, template)
        for tag in ("{%", "{#"):
            text = text.replace(f"<!--{tag}", tag).replace(f"{tag[1]}}}-->", f"{tag[1]}}}")
        return text, path, fresh


def _safe(render: Callable[..., str]) -> Callable[..., Markup]:
    return lambda *args: Markup(render(*args))


def _unit_names(dimension: Dimension | None) -> Markup:
    """Every unit that a box may be in. The styles show the one in use."""
    if dimension in (FORCE, MOMENT):
        names = {f"in-{force}": METRIC._replace(force=force) for force in FORCE_UNITS}
    else:
        names = SYSTEMS
    spans = ((css, dimension and dimension.unit(units)) for css, units in names.items())
    return Markup("".join(f'<span class="{css}">{name}</span>' for css, name in spans if name))


def _answer() -> dict[str, object]:
    """The example's result, as the page will draw it."""
    state = FormState.opening()
    result = example_values.with_examples(check(state.fields()), example_values.labels(state))
    return {
        "fragment": to_fragment(state.fields()),
        "tab": fragments.FIRST_TAB,
        "status": result.status,
        "utilization": fragments.standing(result).utilization,
        "parts": fragments.first_screen(result),
    }


def render(**build: object) -> dict[str, str]:
    environment = Environment(
        loader=Templates([ROOT / "tools" / "templates", ROOT]),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
        undefined=StrictUndefined,
    )
    environment.globals["headings"] = headings
    shared: dict[str, Any] = {"pages": PAGES, "version": VERSION, "notice": words.NOTICE, **build}
    contexts: dict[str, dict[str, Any]] = {
        "index.html": {
            "fields": FIELDS,
            "sections": SECTIONS,
            "types": FORMS,
            "locks": LOCKS,
            "pin_steels": PIN_STEELS,
            "homes": HOMES,
            "picture": _safe(picture),
            "standards": STANDARDS,
            "grades": GRADES,
            "example": FormState.opening(),
            "families": FAMILIES,
            "sizes": {"millimetre": METRIC_SIZES, "inch": INCH_SIZES},
            "stocked": {size for code in CODES.values() for size in code.preferred},
            "quiet_line": lambda state, names: quiet_line(state, names, autofill(state.fields())),
            "held": summary.HELD,
            "held_sketch": _safe(summary.held_sketch),
            "answer": _answer(),
            "radios": RADIOS,
            "overridable": OVERRIDABLE,
            "modes": MODES,
            "presets": PRESETS,
            "machine_presets": MACHINE_PRESETS,
            "full_label": full_label,
            "topic": lambda name: TOPICS.get(name, SECTION_OF[name].key),
            "is_number": lambda field: isinstance(field.kind, Count | Quantity | Percentage),
            "is_quantity": lambda field: isinstance(field.kind, Quantity),
            "unit_names": _unit_names,
            "sets": _safe(markup.sets),
            "icon": _safe(section.icon),
        },
        "guide.html": {
            "joint": Example,
            "published": Published,
            "codes": CODES,
            "percent": percent,
        },
        "formulas.html": formula_sheet.context(),
        "grades.html": {
            "grade_table": lambda units: Markup(reference.grades(SYSTEMS[units], live=False)),
            "steels": STEELS,
            "inch_steels": INCH_STEELS,
            "thickness_ranges": thickness_ranges,
            "STRESS": STRESS,
            "systems": SYSTEMS,
        },
        "validation.html": evidence.context(),
    }
    return {
        page: environment.get_template(page).render(page=page, **shared, **contexts[page])
        for page in PAGES
    }
