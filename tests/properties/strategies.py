"""Random joints, as bare metric numbers, and the settings that make every run the same."""

from hypothesis import HealthCheck, settings
from hypothesis import strategies as st

from rules.helpers import CODES
from rules.oracle import national, tables

SIZES = list(tables.AISC_SIZES)
METRIC_SIZES = [size for size in SIZES if size[0] == "M"]
CLASSES = ["8.8", "10.9", "4.6", "5.6", "6.8"]


def seeded(examples):
    return settings(
        max_examples=examples,
        derandomize=True,
        deadline=None,
        database=None,
        suppress_health_check=list(HealthCheck),
    )


# Hypothesis supplies the seed. Its own floats favour extremes, which are seldom real joints.
randoms = st.randoms(use_true_random=True)


def _bolt(rng):
    code = rng.choice([*CODES, "en1993", "custom"])
    grades = CLASSES if code == "en1993" else ["A325", "A490", "A307", "8.8", "SAE5"]
    if code in ("as4100", "is800"):
        grades = ["8.8", "8.8", "10.9", "4.6", "A325"]
    joint = {
        "code": code,
        "bolt": rng.choice(METRIC_SIZES if code == "en1993" else SIZES),
        "grade": rng.choice(grades),
        "threads": rng.choice(["included", "excluded"]),
        "planes": rng.choice([1, 1, 2, 3]),
    }
    if code == "custom":
        joint["safety_factor"] = rng.uniform(1, 5)
    return joint


def _layout(rng, d):
    rows, columns = rng.choice([1, 2, 3, 4, 9]), rng.choice([1, 1, 2, 3])
    joint = {
        "rows": rows,
        "columns": columns,
        "angle": rng.choice([0, 0, 90, 180, rng.uniform(0, 360)]),
    }
    if rows > 1:
        joint["pitch"] = d * rng.uniform(3.3, 6)
    if columns > 1:
        joint["gauge"] = d * rng.uniform(3.3, 6)
    if rows * columns > 1 and rng.random() < 0.5:
        joint |= {name: d * rng.uniform(-8, 8) for name in ("eccentricity", "eccentricity_y")}
    load = rows * columns * d**2 / 8  # kN, of the order of what the bolts can carry
    return joint | {
        "shear": load * rng.uniform(0.05, 1),
        "tension": load * rng.choice([0, rng.random()]),
    }


def plate(rng, d, name="plate"):
    prefix = "" if name == "plate" else "plate2_"
    return {
        f"{name}_thickness": d * rng.uniform(0.2, 1.3),
        f"{name}_fu": rng.uniform(360, 550),
        f"{prefix}end_distance": d * rng.uniform(1.65, 4),
        f"{prefix}edge_distance": d * rng.uniform(1.65, 4),
    }


def whole_plate(rng, d, name="plate"):
    """With what AS 4100, CSA S16 and IS 800 need."""
    fields = plate(rng, d, name)
    fy = fields[f"{name}_fu"] * rng.uniform(0.55, 0.95)
    return fields | {f"{name}_fy": fy, f"{name}_held": rng.choice(["end", "side"])}


def national_slip(rng, joint):
    """Slip under one of those three codes, where the grade allows it."""
    if joint["grade"] not in (("A325", "A490") if joint["code"] == "csa-s16" else ("8.8", "10.9")):
        return {}
    fields = {"joint_type": "slip-critical", "slip_coefficient": rng.uniform(0.2, 0.5)}
    if joint["code"] == "is800" and rng.random() < 0.5:
        return fields
    loads = {
        f"service_{name}": joint[name] * rng.uniform(0.5, 0.8) for name in ("shear", "tension")
    }
    return fields | loads | {"joint_type": "slip-service"}


def _options(rng, joint, d):
    """Sets of fields that this joint's code can honour."""
    code = joint["code"]
    if code in national.CODES:
        if code != "csa-s16":
            yield {"filler": rng.uniform(2, 19.9)}
        yield {"end_loaded": False}
        if slip := national_slip(rng, joint):
            yield slip | {"hole": rng.choice(["standard", "oversize"])}
        return
    if code.startswith("aisc"):
        yield {"interaction": "elliptical"}
        yield {"distribution": "elastic"}
    elif code == "en1993":
        yield {"gamma_m2": rng.uniform(1.1, 1.5)}
    else:
        yield {"shear_basis": "yield"}
        yield {"tension_basis": "yield"}
        yield {"preload": rng.uniform(20, 90), "joint_constant": rng.choice([1, 0.25])}
        return
    yield {"filler": d * rng.uniform(0.1, 1.5)}
    yield {"end_loaded": False}
    if joint["grade"] in (("8.8", "10.9") if code == "en1993" else ("A325", "A490")):
        hole = rng.choice(["standard", "oversize"])
        yield {
            "joint_type": "slip-critical",
            "slip_coefficient": rng.uniform(0.2, 0.5),
            "hole": hole,
        }


def held(rng, joint):
    """How each plate is held, and the yield strength that its sections need."""
    fields = {}
    for name in ("plate", "plate2"):
        if f"{name}_fu" in joint:
            fields[f"{name}_fy"] = joint[f"{name}_fu"] * rng.uniform(0.55, 0.9)
            if rng.random() < 0.8:
                fields[f"{name}_held"] = rng.choice(["end", "side"])
    return fields


def tilt(rng, joint, d):
    """An out-of-plane moment that this grid can take, with a method that suits it."""
    axes = [axis for axis, count in (("x", "rows"), ("y", "columns")) if joint[count] > 1]
    size = joint["rows"] * joint["columns"] * d**3 / 4000  # kN·m
    moments = {f"moment_{axis}": size * rng.uniform(-1, 1) for axis in axes}
    if len(axes) == 2 and rng.random() < 0.4:
        return moments | {"standoff": rng.choice([0, d * rng.uniform(0, 5)])}
    if not axes:
        return {}
    axis = rng.choice(axes)
    fields = {f"moment_{axis}": moments[f"moment_{axis}"]}
    if joint["angle"] in ((0, 180) if axis == "x" else (90,)) and rng.random() < 0.5:
        fields["standoff"] = d * rng.uniform(0, 5)
    methods = [{}, {"bending": "pivot", "pivot_distance": rng.choice([0, d * rng.uniform(0, 1.3)])}]
    if joint["code"].startswith("aisc"):
        methods.append({"bending": "plastic"})
    return fields | rng.choice(methods)


def flange(rng, joint, d):
    """A tee's flange, for a grid of two columns."""
    fu = rng.uniform(360, 550)
    fields = {
        "flange_thickness": d * rng.uniform(0.3, 2),
        "flange_fu": fu,
        "flange_fy": fu * rng.uniform(0.55, 0.9),
        "stem_distance": joint["gauge"] * rng.uniform(0.35, 0.47),
        "tip_distance": d * rng.uniform(1.65, 4),
        "flange_end_distance": rng.choice(["none", d * rng.uniform(1.65, 5)]),
    }
    if joint["code"] == "en1993" and rng.random() < 0.5:
        fields["washer_diameter"] = d * rng.uniform(1.7, 2)
    return fields


def _whole(rng, joint, d):
    """Sets of fields that take the verdict past the bolts and their holes."""
    yield held(rng, joint)
    yield tilt(rng, joint, d)
    if joint["columns"] == 2:
        yield flange(rng, joint, d)
    if joint["code"] == "en1993":
        yield {"gamma_m0": rng.uniform(1, 1.15)}


def plain_joint(rng, whole=0.5):
    """A valid, cold grid with round holes: what the oracle covers.

    `whole` is the chance of each of held plates, an out-of-plane moment and a flange.
    """
    joint = _bolt(rng)
    d = tables.diameter(joint["bolt"])
    joint |= _layout(rng, d)
    for name in rng.choice([[], ["plate"], ["plate", "plate2"], ["plate", "plate2"]]):
        joint |= (whole_plate if joint["code"] in national.CODES else plate)(rng, d, name)
        if joint["code"] not in ("en1993", *national.CODES):
            joint["deformation_matters"] = rng.random() < 0.7
    for option in _options(rng, joint, d):
        if rng.random() < 0.35:
            joint |= option
    for part in _whole(rng, joint, d):
        if rng.random() < whole:
            joint |= part
    return joint


def _extras(rng, joint, d):
    yield {"temperature": rng.uniform(-60, 300)}
    yield {"engagement": d * rng.uniform(0.9, 2)}
    if joint["code"] in ("en1993", "aisc-lrfd"):
        plates = [name for name in ("plate", "plate2") if f"{name}_fu" in joint]
        fy = {f"{name}_fy": joint.get(f"{name}_fy", 300) for name in plates}
        yield {"temperature": rng.choice([rng.uniform(20, 900), 1000]), "exposure": "fire"} | fy
    if "plate_fu" in joint:
        yield {"hole": rng.choice(list(tables.EN_SLIP))}
        yield {"edge_distance": rng.choice(["none", d * rng.uniform(1.3, 1.6)])}
    if joint["rows"] * joint["columns"] > 1:
        yield {"moment": joint["shear"] * d * rng.uniform(-5, 5) / 1000}


def any_joint(rng, whole=0.4):
    """A valid joint, with heat, slots, circles and the rest."""
    joint = plain_joint(rng, whole)
    d = tables.diameter(joint["bolt"])
    for extra in _extras(rng, joint, d):
        if rng.random() < 0.25:
            joint |= extra
    count = joint["rows"] * joint["columns"]
    needs_grid = "flange_fu" in joint or joint.get("bending") == "plastic"
    if count > 2 and not needs_grid and rng.random() < 0.25:
        joint = {k: v for k, v in joint.items() if k not in ("rows", "columns", "pitch", "gauge")}
        joint |= {"bolts": count, "circle_diameter": count * d * rng.uniform(1.3, 2)}
    return joint


def scatter(rng, count, spacing):
    """An irregular pattern whose points are at least `spacing` apart."""
    cells = rng.sample([(i, j) for i in range(6) for j in range(6)], count)
    return [[spacing * (2 * n + rng.random()) for n in cell] for cell in cells]


plain_joints = randoms.map(plain_joint)
joints = randoms.map(any_joint)
