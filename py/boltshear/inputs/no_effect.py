"""Fields that are accepted, but change nothing in this joint. The user may think that they do."""

from collections.abc import Callable, Iterator

from ..model.findings import JOINT, Caution
from ..model.geometry import Grid
from ..model.joint import Joint
from .fields import DEFAULTS, STRENGTH_FIELDS, full_label
from .reading import Reading

Condition = tuple[Callable[[Joint], object], str]  # when a field has an effect, and what is lacking


def _typed_moment_in_service(joint: Joint) -> bool:
    """Under the Eurocode, slip takes no out-of-plane moment."""
    return bool(joint.load.couple or (any(joint.load.moments_xy) and joint.basis.code != "en1993"))


def _grid(joint: Joint) -> Grid:
    assert joint.pattern.as_given, "a pitch or a gauge makes a grid"
    return joint.pattern.as_given


def _sections(joint: Joint) -> bool:
    return any(plate.held != "other" for plate in joint.plates)


_TILT: Condition = (lambda joint: joint.load.out_of_plane, "there is no out-of-plane moment")
_PLATES: Condition = (lambda joint: joint.plates, "no plate is given")
_SECTIONS: Condition = (_sections, "no plate's section is checked")
_CONDITIONS: dict[str, Condition] = {
    "standoff": (lambda joint: joint.load.shear, "there is no shear"),
    "bending": _TILT,
    "moment_reverses": _TILT,
    "pitch": (lambda joint: _grid(joint).pitch, "there is one row"),
    "gauge": (lambda joint: _grid(joint).gauge, "there is one column"),
    "buckling_factor": (lambda joint: any(p.strut for p in joint.plates), "no buckling length is given"),
    "weld_strength": (lambda joint: joint.beam_end and joint.beam_end.weld, "no weld is given"),
    "deformation_matters": _PLATES,
    "edges": (lambda joint: joint.parts, "no plate or flange is given"),
    "punched": _SECTIONS,
    "gamma_net": _SECTIONS,
    "gamma_m0": (
        lambda joint: _sections(joint) or joint.flange or joint.pin,
        "no section or flange is checked",
    ),
    "gamma_m3": (lambda joint: joint.slip and not joint.slip.service, "the joint is not slip-critical"),
    "gamma_m3_ser": (lambda joint: joint.slip and joint.slip.service, "slip is not checked in service"),
    "service_share": (_typed_moment_in_service, "no typed moment enters the check on slip"),
    "stem_fillet": (lambda joint: joint.basis.code == "en1993", "this code measures to the stem's face"),
    "grip": (
        lambda joint: joint.basis.code == "is800" or joint.grade.key == "A307",
        "this code reduces only A307 bolts for their grip",
    ),
}  # fmt: skip


def without_effect(r: Reading, joint: Joint) -> Iterator[Caution]:
    for name, value in r.values.items():
        if name in _CONDITIONS and value != DEFAULTS.get(name):
            has_effect, lack = _CONDITIONS[name]
            if name.startswith("gamma") and joint.heat.fire:
                has_effect, lack = (lambda _: False), "a fire has partial factors of 1"
            if not has_effect(joint):
                yield Caution(
                    f"{full_label(name)} has no effect, as {lack}.", f"idle-{name}", JOINT
                )
    if joint.basis.allowables and r.has(*STRENGTH_FIELDS):
        text = "A grade, a steel or a strength plays no part, as the allowable stresses are given."
        yield Caution(text, "idle-strengths", JOINT)
    if "nut_factor" in r.values and joint.preload.friction:
        yield Caution(
            "The nut factor plays no part, as the thread's friction is given.", "idle-nut_factor"
        )
    elif r["nut_factor"] != DEFAULTS["nut_factor"] and not joint.preload.applied:
        yield Caution("The nut factor has no effect, as there is no preload.", "idle-nut_factor")
