"""Both plates' figures. A check gives only the worse plate's, so each is checked again alone."""

from contextlib import suppress

from ...engine import check
from ...errors import InputError
from ...inputs.fields import SECTION_OF
from ...model.part import Part
from ...model.result import Result
from ...model.sketches import BREAKS
from . import words

OF_A_PLATE = ("bearing", *BREAKS, "punching")


def table(result: Result) -> tuple[list[str], list[list[str]]]:
    """Headings, and a row for each check of the plates. No rows unless there are two plates."""
    plates, units = result.joint.plates, result.joint.units
    checks = [c for c in result.checks.values() if c.key in OF_A_PLATE and not c.idle]
    if len(plates) != 2:
        return [], []
    alone = [_without(result, other) for other in reversed(plates)]
    rows = []
    for both in checks:
        own = (each.checks.get(both.key) if each else None for each in alone)
        cells = (f"{words.amounts(c, units)}, {words.use(c)}" if c else "–" for c in own)
        rows.append([both.title, *cells])
    return ["Check", *(plate.name.capitalize() for plate in plates)], rows


def _without(result: Result, plate: Part) -> Result | None:
    section = SECTION_OF[f"{plate.role.prefix}thickness"]
    fields = {n: v for n, v in result.joint.fields.items() if SECTION_OF.get(n) is not section}
    with suppress(InputError):
        return check(fields)
    return None
