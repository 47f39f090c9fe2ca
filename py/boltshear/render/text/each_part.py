"""Both plates' figures. A check gives only the worse plate's, so each is checked again alone."""

from contextlib import suppress

from ...engine import check
from ...errors import InputError
from ...inputs.fields import SECTION_OF
from ...model.part import Part
from ...model.result import Result
from ...model.sketches import BREAKS, Alone
from . import words

OF_A_PLATE = ("bearing", *BREAKS, "punching")


def table(result: Result) -> tuple[list[str], list[list[str]]]:
    """Headings, and a row for each check of the plates. No rows unless there are two plates."""
    plates, units = result.joint.plates, result.joint.units
    if result.joint.member:  # which the gusset's rules depend on; the figures list both
        return [], []
    if result.joint.beam_end or result.joint.pin:  # whose parts cannot stand alone
        return _as_the_rules_give_them(result)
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


def _as_the_rules_give_them(result: Result) -> tuple[list[str], list[list[str]]]:
    names, units = [plate.name for plate in result.joint.plates], result.joint.units
    own = {(c.key, c.part): c for s in result.sketches if isinstance(s, Alone) and (c := s.check)}
    rows = []
    for key, both in result.checks.items():
        each = [own.get((key, name)) for name in names]
        if all(each) and not both.idle:
            rows.append(
                [both.title, *(f"{words.amounts(c, units)}, {words.use(c)}" for c in each if c)]
            )
    return ["Check", *map(str.capitalize, names)], rows


def _without(result: Result, plate: Part) -> Result | None:
    section = SECTION_OF[f"{plate.role.prefix}thickness"]
    own = ("buckling_length", "buckling_factor") if plate.supports else ("bracket_length",)
    given = result.joint.fields
    fields = {n: v for n, v in given.items() if SECTION_OF.get(n) is not section and n not in own}
    with suppress(InputError):
        return check(fields)
    return None
