"""What a verdict covers, and what an engineer would still have to check in this type of joint."""

from collections.abc import Iterator, Sequence

from ...model.findings import BOLTS, Check, Omission
from ...model.joint import Joint
from ...model.names import PIN, SUPPORT, TAPPED_PART, WELD
from ...model.sketches import BREAKS, Alone

BEYOND_BOLTS = "plate-beyond-bolts"  # the kind of a plate's bending and buckling away from them


SHEAR_LAG = Omission("Shear lag in the member, unless it is a flat plate", "shear-lag", "member")
AT_A_COPE = Omission("The beam at a cope (no beam is given)", "cope", "beam web")
BRACKET_BUCKLING = Omission(
    "Buckling of the bracket, and bending away from the bolts",
    BEYOND_BOLTS,
    "bracket",
    "bracket_length",
)
# No rule checks these. A line takes the place of a rule's general one of the same kind.
BY_CONNECTION = {
    "lap": (SHEAR_LAG, Omission("The gusset's welds and its support", "weld", "gusset")),
    "brace": (SHEAR_LAG, Omission("The gusset's welds and its supports", "weld", "gusset")),
    "shear-tab": (
        Omission("The weld of the tab", "weld", "weld"),
        Omission("The support that carries the tab", "support", "support"),
        AT_A_COPE,
        Omission("Bending and buckling of the tab away from the bolts", BEYOND_BOLTS, "tab"),
    ),
    "web-angles": (Omission("The support, and the angles' bolts in it", "support", "support"), AT_A_COPE),
    "bracket": (
        BRACKET_BUCKLING,
        Omission("The column, under the bracket's load", "support", "column flange"),
    ),
    "face-bracket": (
        Omission("The wall or support, with its anchors and its concrete", "support", "support"),
        Omission("The bracket or beam itself, and its welds", "weld", "bracket"),
    ),
    "hanger": (Omission("The stem, and any welds on it", "stem", "stem"),),
    "flange": (
        Omission("The flanges' hubs, keys and welds", "hub", "flange"),
        Omission("Any gasket, and whether it seals", "gasket", "gasket"),
    ),
    "clevis": (Omission("The pin's bending, and the lugs (it counts as a bolt)", "pin", PIN, "fastener"),),
    "tapped": (Omission("The strength of the clamped parts", "clamped", "clamped parts"),),
}  # fmt: skip


def covers(joint: Joint, checks: Sequence[Check], alone: Sequence[Alone]) -> list[str]:
    """The parts that were checked. In a loaded joint, a check with no load covers nothing."""
    made = {check.key: check for check in checks if not (check.idle and joint.loaded)}
    if joint.pin:
        checked = {check.part for check in checks} | {each.check.part for each in alone}
        return [PIN, *(plate.name for plate in joint.plates if plate.name in checked)]
    parts = [BOLTS]
    for plate in joint.plates:
        if (
            "bearing" in made
            or made.keys() & BREAKS
            or ("punching" in made and joint.bolt.bears_on(plate))
        ):
            parts.append(plate.name)
    if joint.flange and "prying" in made:
        parts.append(joint.flange.name)
    if "weld" in made:
        parts.append(WELD)
    if "support" in made:
        parts.append(SUPPORT)
    if joint.tapped:
        parts.append(TAPPED_PART)
    return parts


def not_checked(joint: Joint, by_rules: Sequence[Omission]) -> list[Omission]:
    """The likeliest first: what an input would check, then what this type of joint calls for."""
    if joint.pin:
        return list(by_rules)
    own = _of_its_type(joint) if joint.loaded else []
    said = {omission.kind for omission in own}
    rest = [each for each in dict.fromkeys(by_rules) if each.kind not in {*said, "fatigue"}]
    fatigue = next((each for each in by_rules if each.kind == "fatigue"), None)
    return [
        *(omission for omission in rest if omission.field),
        *own,
        *(omission for omission in rest if not omission.field),
        *_of_any_bolt(joint, fatigue),
    ]


def _of_its_type(joint: Joint) -> list[Omission]:
    """Less what this joint's own rules check or list."""
    own = () if joint.beam_end else BY_CONNECTION.get(joint.connection, ())
    checked = {SHEAR_LAG: joint.member, BRACKET_BUCKLING: joint.bracket_length}
    return [omission for omission in own if not checked.get(omission)]


def _of_any_bolt(joint: Joint, fatigue: Omission | None) -> Iterator[Omission]:
    """Fatigue and bolt bending share the closing line."""
    if joint.load.pulls:
        yield Omission("Low heads, thin nuts and special threads", "head", BOLTS)
    if fatigue and joint.load.demand:
        yield fatigue._replace(text=f"{fatigue.text} and bolt bending")
    elif fatigue:
        yield fatigue
