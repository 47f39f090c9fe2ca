"""Each printed line of working, evaluated from its text alone, gives its printed result."""

import math
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from properties.strategies import joints, seeded
from rules.helpers import AISC, EN, MACHINE, SLIP, run
from rules.oracle.tables import INCH, KIP

# Odd base units, so that a line with the wrong dimensions gives the wrong number.
MM, KN = 0.37, 2.9
IN, KIPS = INCH * MM, KIP * KN
# fmt: off
UNITS = {
    "mm": MM, "mm²": MM**2, "mm³": MM**3, "mm⁻¹": 1 / MM, "kN": KN, "MPa": KN / 1000 / MM**2,
    "kN·m": KN * 1000 * MM, "N·m": KN * MM, "°C": 1,
    "in": IN, "in²": IN**2, "in³": IN**3, "in⁻¹": 1 / IN, "kip": KIPS, "ksi": KIPS / IN**2,
    "kip·in": KIPS * IN, "lbf·ft": KIPS / 1000 * 12 * IN, "°F": 1 / 1.8,
    "N": KN / 1000, "tf": KN * 9.80665, "tf·m": KN * 9806.65 * MM, "lbf": KIPS / 1000,
    "lbf·in": KIPS / 1000 * IN, "°C⁻¹": 1, "°F⁻¹": 1.8,
    "°": 1, "%": 0.01, "": 1,
}
# fmt: on
FORCES = ("kN", "N", "tf", "kip", "lbf")
UNITS |= {f"{f}/{length}": UNITS[f] / UNITS[length] for f in FORCES for length in ("mm", "in")}
EVERY_CHOICE = [{"units": u, "force_unit": f} for u in ("metric", "imperial") for f in FORCES]
QUANTITY = re.compile(
    rf"(\d+\.?\d*(?:e[-+]?\d+)?) ?({'|'.join(sorted(UNITS, key=len, reverse=True))})"
)
OPERATORS = str.maketrans({"×": "*", "−": "-", "²": "**2", "^": "**", "√": "sqrt", "π": "pi"})
NAMES = {"__builtins__": {}, "min": min, "max": max, "abs": abs, "sqrt": math.sqrt, "pi": math.pi}
NAMES["ln"] = math.log


def rounding(figures):
    """Half the last place. Zeros are trimmed, so that 0.95 stands for four figures."""
    if not float(figures):
        return 0
    digits = len(figures.partition("e")[0].replace(".", "").strip("0"))
    return 0.5 * 10 ** (math.floor(math.log10(float(figures))) + 1 - max(4, digits))


def evaluate(text):
    """The value of a line, and how far the rounding of its figures could move it."""
    quantities = QUANTITY.findall(text)
    slots = iter(range(len(quantities)))
    source = QUANTITY.sub(lambda _: f"(q[{next(slots)}])", text).translate(OPERATORS)
    line = eval(f"lambda q: {source}", NAMES)
    values = [float(figures) * UNITS[unit] for figures, unit in quantities]
    exact, slack = line(values), 0
    for i, (figures, unit) in enumerate(quantities):
        step = rounding(figures) * UNITS[unit]
        moved = (line([*values[:i], values[i] + s, *values[i + 1 :]]) for s in (step, -step))
        slack += max(abs(other - exact) for other in moved)
    return exact, slack


def assert_the_working_adds_up(joint):
    steps = [step for check in run(joint)["checks"].values() for step in check["steps"]]
    assert any(step["numbers"] for step in steps)
    for step in steps:
        if step["value"] is None:
            continue
        printed, rounded = evaluate(step["result"])
        if step["result"] in ("1.001", "0.7999"):
            rounded *= 2  # rounded away from a verdict's limit, not to the nearest figure
        assert printed == pytest.approx(step["value"] * UNITS[step["unit"]], abs=rounded + 1e-9), (
            step
        )
        if step["numbers"]:
            worked, slack = evaluate(step["numbers"])
            assert worked == pytest.approx(printed, abs=1.01 * (slack + rounded) + 1e-9), step


def test_the_evaluator_reads_units_and_notices_a_wrong_one():
    worked, slack = evaluate("π × (0.75 in)² / 4 × 54 ksi")
    assert worked == pytest.approx(evaluate("106.1 kN")[0], abs=slack)
    assert worked != pytest.approx(evaluate("106.1 kip")[0], abs=slack)
    assert slack < 1e-3 * worked


def with_units(joint):
    """A metric joint with its units written in, so that it can be shown in either system."""
    suffixes = {
        "mm": r"pitch|gauge|standoff|eccentricity.*|.*(thickness|distance|diameter)|filler|engagement|grip",
        "kN": r"(service_)?(shear|tension)",
        "MPa": r"(.*_)?f[uy]",
        "kN·m": r"moment(_[xy])?",
        "°C": r"temperature",
    }
    return joint | {
        name: f"{number} {unit}"
        for unit, names in suffixes.items()
        for name, number in joint.items()
        if re.fullmatch(names, name) and not isinstance(number, str)
    }


@seeded(150)
@given(joints, st.sampled_from(EVERY_CHOICE))
def test_random_joints(joint, other):
    for units in ({"units": "metric"}, {"units": "imperial"}, other):
        assert_the_working_adds_up(with_units(joint) | units)


@pytest.mark.parametrize("units", EVERY_CHOICE, ids=lambda units: "-".join(units.values()))
@pytest.mark.parametrize(
    "joint",
    [
        EN | SLIP | {"joint_type": "slip-service", "service_shear": 7},
        EN | {"bolt": "M12", "hole_diameter": 14},
        EN | {"shear": "0", "moment": 3, "rows": 3, "pitch": 70},
        EN | {"shear": "0", "moment": 3, "rows": 3, "pitch": 70, "code": "aisc-lrfd"},
        EN | {"code": "aisc-asd", "grade": "A307", "grip": 130},
        EN | {"code": "aisc-asd", "grade": "A307", "grip": 130, "bolt": "3/4"},
        AISC | SLIP | {"bolt": "9/16", "filler": 10, "filler_count": 2},
        MACHINE | {"grade": "custom", "fu": 700, "fy": 500, "temperature_factor": 0.6},
    ],
)
def test_branches_that_random_joints_miss(joint, units):
    assert_the_working_adds_up(with_units(joint) | units)
