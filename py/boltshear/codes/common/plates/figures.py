"""Each plate's areas and resistances under a pull, whether or not it governs."""

from ....mechanics import sections
from ....model.findings import Value
from ....model.joint import Joint
from ....working.formula import Working
from ....working.units import AREA, FORCE, LENGTH, RATIO
from ..case import Findings
from .held_plate import HeldPlate

RESISTANCES = {"gross_section": "gross", "net_section": "net", "block_shear": "block"}


def figures(joint: Joint, held: HeldPlate) -> Findings:
    """They are among the key figures only in a joint with a rolled member."""
    plate, shown = held.plate, bool(joint.member)
    key, name = "gusset" if plate.supports else "member", plate.name.capitalize()
    for rating in (each for each in held.ratings if each.parts[0].action == 0):
        short, words = RESISTANCES[rating.check], rating.check.replace("_", " ")
        if rating.area is not None and (short == "net" or plate.rolled):
            own = "net_area" if short == "net" else "area"
            yield Value(f"{key}_{own}", f"{name}: {short} area", rating.area, AREA, shown)
        yield Value(f"{key}_{short}", f"{name}: {words}", rating.parts[0].capacity, FORCE, shown)
        for path in rating.values:
            label = f"{name}: {path.label.lower()}"
            yield Value(f"{key}_{path.key}", label, path.value, FORCE, shown=False)
    if held.shear_lag is not None:
        yield Value("shear_lag", "Shear lag factor", held.shear_lag, RATIO)
    if plate.supports and held.held == "end" and joint.pattern.as_given and held.along.length:
        spread = sections.width(Working(sections.BOOK), held.along, held.across, whitmore=True)
        yield Value("whitmore_width", "Whitmore width", spread, LENGTH, shown or bool(plate.strut))
