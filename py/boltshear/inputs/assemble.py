"""Named fields in, a validated Joint out, or an InputError that lists every bad field."""

from collections.abc import Mapping
from typing import NamedTuple

from ..cache import cached
from ..catalog.threads import Size
from ..codes.common.code import Code
from ..mechanics.patterns import unplaced
from ..model.basis import Heat, Slip
from ..model.beam_end import BeamEnd
from ..model.findings import Caution
from ..model.geometry import Hole, Pattern, X
from ..model.joint import Joint
from ..model.load import Load
from ..model.part import Part
from .basis import read_basis, read_code, refuse_unsupported
from .fastener import read_fastener, read_material, read_thread, understood
from .fields import BEAM_FIELDS, DEFAULTS, FIELDS, MEMBER_FIELDS, PIN_FIELDS
from .flange import read_flange, thick_stem
from .layout import LOADS, read_load, read_pattern, service_load, under_load
from .machine import read_fatigue, read_preload, read_stack, read_tapped
from .no_effect import without_effect
from .out_of_plane import check_pivot, opposed
from .plates import check_fit, read_hole, read_packing, read_plates
from .reading import Reading

SERVICE_LOADS = ("service_shear", "service_tension")
BRACE_FIELDS = (*MEMBER_FIELDS, "buckling_length")
# Only `with_load` reads these, so that a table need not read the rest again for each row.
VARYING = (*LOADS, "angle", *SERVICE_LOADS, "tension_min")

_LOADS_OF_SOME_CODES = [name for name in VARYING if FIELDS[name].needs]
_SCALARS = frozenset((str, float, int, bool, type(None)))  # which can key the cache


class Unloaded(NamedTuple):
    """What is read before the loads. Each part is None where it could not be."""

    code: Code | None
    size: Size | None
    pattern: Pattern | None
    plates: tuple[Part, ...]
    beam_end: BeamEnd | None
    holes: tuple[Hole | None, Part | None] | None  # None for slots, which turn with the load
    joint: Joint | None


def read_joint(fields: Mapping[str, object]) -> Joint:
    """All but the loads is cached, so that a table's rows and an edit of a load read it once."""
    rest = dict(fields) if isinstance(fields, Mapping) else {}
    loads = {name: rest.pop(name) for name in VARYING if name in rest}
    kinds = tuple(map(type, rest.values()))
    if rest and _SCALARS.issuperset(kinds):
        r, unloaded = _read_all_but_loads(tuple(rest.items()), kinds)
        if unloaded.code and not r.errors:
            r = r.plus(loads)
            refuse_unsupported(r, unloaded.code, _LOADS_OF_SOME_CODES)
            if not r.errors:
                return with_load(r, unloaded)
    r = Reading(fields)  # afresh, so that its errors come in the order of the input
    return with_load(r, read_unloaded(r))


@cached
def _read_all_but_loads(
    fields: tuple[tuple[str, object], ...], kinds: tuple[type, ...]
) -> tuple[Reading, Unloaded]:
    """`kinds` keeps True apart from 1, which Python holds equal."""
    r = Reading(dict(fields))
    return r, read_unloaded(r)


def read_unloaded(r: Reading) -> Unloaded:
    code = read_code(r)
    if r["fastener"] == "pin":
        return Unloaded(code, None, None, (), None, None, None)  # it is read with its load
    for name in filter(r.has, PIN_FIELDS):
        r.fail(name, "Only a pin takes this. Remove it, or set the fastener to pin.")
    thread = read_thread(r)
    size = thread.size if thread else None
    material = read_material(r, size, code)
    pattern = read_pattern(r)
    plates, on_parts, beam_end = _read_parts(r, pattern)
    found = Unloaded(code, size, pattern, plates, beam_end, None, None)
    holes = None if "slot" in r["hole"] else _read_holes(r, found, None)
    packing, heat, tapped = read_packing(r, plates), _read_heat(r), read_tapped(r)
    preload, stack = read_preload(r), read_stack(r, size)
    if not (code and thread and material):
        return found._replace(holes=holes)
    d = thread.size.diameter
    joint = Joint(
        fields=r.given,
        remarks=(*(Caution(text, "designation") for text in understood(r)), *on_parts),
        units=r.units,
        connection=r["connection"],
        basis=read_basis(r, code),
        bolt=read_fastener(r, thread, material, plates),
        # Where these cannot be read, stand-ins let the code still say what else it needs.
        pattern=pattern or unplaced(1),
        load=Load(),
        hole=Hole("standard", width=d, length=d, axis=(0, 1)),
        plates=plates,
        packing=packing,
        heat=heat,
        preload=preload,
        slip=None,
        flange=None,
        tapped=tapped,
        stack=stack,
        fatigue=None,
        beam_end=beam_end,
        bracket_length=r["bracket_length"],
    )
    return found._replace(holes=holes, joint=joint)


def _read_parts(
    r: Reading, pattern: Pattern | None
) -> tuple[tuple[Part, ...], list[Caution], BeamEnd | None]:
    """The plates, remarks on how they were read, and any beam that they are the end of."""
    if _has_beam(r):
        from .beam_ends import parts as of_beam

        end = of_beam.read_beam_end(r, pattern)
        return ((end.plate, end.web), list(of_beam.remarks(r)), end) if end else ((), [], None)
    if r.has("bracket_length"):
        from .beam_ends.bracket import held_at_its_side

        return held_at_its_side(r, read_plates(r)), [], None
    if not r.has(*BRACE_FIELDS):
        return read_plates(r), [], None
    from .braces import parts

    plates = parts.read_parts(r, pattern)
    return plates, [each for part in plates if part.rolled for each in parts.remarks(r, part)], None


def _has_beam(r: Reading) -> bool:
    """A cope of no depth asks for nothing."""
    return any(r[name] != 0 for name in BEAM_FIELDS if name in r.given)


def with_load(r: Reading, unloaded: Unloaded) -> Joint:
    if r["fastener"] == "pin":
        from .pins import read_pin

        return read_pin(r, unloaded.code)
    load, pattern = read_load(r, unloaded.pattern, r.has("beam", "beam_depth")), unloaded.pattern
    if load and pattern:
        pattern = under_load(r, pattern, load)
    if load and load.direction[X] and r.has(*BRACE_FIELDS):
        from .braces import parts

        parts.refuse_load_along_rows(r)
    hole, flange = unloaded.holes or _read_holes(r, unloaded, load)
    if load and load.out_of_plane:
        reaches = {plate.name: (plate.edges.edge, plate.edges.end) for plate in unloaded.plates}
        if flange:
            reaches[flange.name] = (flange.edges.edge, flange.edges.end)
        check_pivot(r, load.out_of_plane, reaches)
    slip, fatigue = _read_slip(r, load), read_fatigue(r)
    if not (unloaded.joint and unloaded.code):
        raise r.error()
    joint = unloaded.joint._replace(
        fields=r.given,
        remarks=(*unloaded.joint.remarks, *opposed(r, load)),
        pattern=pattern or unloaded.joint.pattern,
        load=load or Load(tension=r["tension"]),
        hole=hole or unloaded.joint.hole,
        slip=slip,
        flange=flange,
        fatigue=fatigue,
    )
    if joint.bracket_length and load:
        from .beam_ends.bracket import check_bracket

        check_bracket(r, joint)
    if joint.beam_end and unloaded.code.beam_ends:
        from .beam_ends.load import at_beam_end

        joint = at_beam_end(r, joint, unloaded.code)
    elif (errors := unloaded.code.needs(joint)) or r.errors:
        raise r.error(errors)
    if idle := (*thick_stem(r, joint), *without_effect(r, joint)):
        return joint._replace(remarks=joint.remarks + idle)
    return joint


def _read_holes(r: Reading, found: Unloaded, load: Load | None) -> tuple[Hole | None, Part | None]:
    code, size, pattern = found.code, found.size, found.pattern
    if found.beam_end:
        load = Load()  # slots lie along or across the beam's shear, whatever the resultant
    hole = read_hole(r, size, code, load) if size and code else None
    if hole and found.beam_end:
        from .beam_ends.fit import check_beam_fit

        check_beam_fit(r, found.beam_end, pattern, hole)
    elif hole:
        check_fit(r, pattern, hole, found.plates)
    if hole and pattern and pattern.grid and found.plates and found.plates[-1].rolled:
        from .braces import parts

        parts.check_holes(r, found.plates[-1], pattern.grid, hole)
    return hole, read_flange(r, size, code, pattern, hole) if size else None


def _read_slip(r: Reading, load: Load | None) -> Slip | None:
    kind = r["joint_type"]
    if kind == "bearing" and not r.has("slip_coefficient", *SERVICE_LOADS, "service_share"):
        return None
    if not r.bad("joint_type"):
        _check_slip(r, kind, load)
    if kind == "bearing":
        return None
    service = None
    if kind == "slip-service":
        service = service_load(r, load.through) if load and not r.errors else Load()
    return Slip(r["slip_coefficient"] or 0.0, service)


def _check_slip(r: Reading, kind: str, load: Load | None) -> None:
    if kind == "bearing" and r.has("slip_coefficient"):
        r.fail(
            "slip_coefficient", "A bearing joint may slip. Change the joint type, or remove this."
        )
    if kind != "bearing" and not r.has("slip_coefficient"):
        r.fail("slip_coefficient", "Slip resistance needs this. Give μ for the faces, such as 0.3.")
    factored = {"service_shear": load and load.shear, "service_tension": load and load.tension}
    for name, given in factored.items():
        if kind != "slip-service" and r.has(name):
            r.fail(
                name, "Only a slip-service joint uses this. Change the joint type, or remove it."
            )
        if kind == "slip-service" and given and not r.has(name):
            r.fail(name, "Slip in service needs the unfactored value of this load. Give it.")
    if kind != "slip-service" and r["service_share"] != DEFAULTS["service_share"]:
        r.fail(
            "service_share",
            "Only a slip-service joint uses this. Change the joint type, or remove it.",
        )


def _read_heat(r: Reading) -> Heat:
    if r["exposure"] == "fire" and not r.has("temperature", "temperature_factor"):
        r.fail("temperature", "A fire needs the steel's temperature. Give it, or your own factor.")
    return Heat(r["temperature"], r["exposure"] == "fire", r["temperature_factor"])
