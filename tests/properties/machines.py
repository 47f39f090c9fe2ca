"""Random machine joints. Their own fields carry units, so they mean the same in either system."""

from properties.strategies import any_joint, randoms
from rules.oracle import tables

LAYERS = ["steel", "aluminium", "grey-iron", "stainless", "356-T6", "96 GPa"]
TAPPED = ["steel", "soft", "S235", "4140", "grey-iron", "6061-T6"]


def _preload(rng, d):
    friction = {"thread_friction": rng.uniform(0.06, 0.25)}
    friction |= rng.choice([{}, {"head_friction": rng.uniform(0.06, 0.25)}])
    torque = {"torque": f"{d**3 * rng.uniform(0.01, 0.05)} N·m"}
    share = {"preload": rng.uniform(30, 90)}
    by_yield = {"yield_use": rng.uniform(40, 95)} | friction
    joint = rng.choice([share, share | friction, torque, torque | friction, by_yield, by_yield])
    if rng.random() < 0.7:
        joint["tightening_factor"] = rng.uniform(1, 2)
        if rng.random() < 0.4:
            joint |= {"joint_type": "slip-critical", "slip_coefficient": rng.uniform(0.1, 0.3)}
    return joint


def _stack(rng, d, joint):
    thicknesses = [d * rng.uniform(0.1, 2) for _ in range(rng.randint(1, 4))]
    beyond = joint.get("engagement", d) + d * rng.uniform(0, 0.2)
    stack = {
        "layers": "; ".join(f"{t} mm {rng.choice(LAYERS)}" for t in thicknesses),
        "bolt_length": f"{sum(thicknesses) + beyond} mm",
    }
    stack |= rng.choice([{}, {}, {"thread_length": "full"}, {"thread_length": f"{2.5 * d} mm"}])
    if "tightening_factor" in joint:
        stack["embedding"] = f"{rng.uniform(5, 20)} µm"
    return stack


def _fatigue(rng, joint):
    methods = ["goodman", "gerber", *["vdi"] * (joint["grade"] == "8.8")]
    cycle = {
        "fatigue": rng.choice(methods),
        "tension_min": f"{joint['tension'] * rng.choice([0, rng.random()])} kN",
        "moment_reverses": rng.choice(["true", "false"]),
    }
    return cycle if joint["grade"] in ("8.8", "SAE5") else cycle | {"endurance": "110 MPa"}


def machine_joint(rng):
    while (joint := any_joint(rng))["code"] not in ("iso898", "asme", "custom"):
        pass
    d, lighter = tables.diameter(joint["bolt"]), rng.choice([1, 0.2, 0.05])
    joint.pop("preload", None)
    joint |= {name: joint[name] * lighter for name in ("shear", "tension")}
    if rng.random() < 0.85:
        joint |= _preload(rng, d)
    if rng.random() < 0.4:
        joint |= {"engagement": d * rng.uniform(0.9, 2), "tapped_material": rng.choice(TAPPED)}
        if joint.get("temperature", 0) > 100 or rng.random() < 0.2:
            joint["tapped_fu"] = rng.uniform(150, 600)
    if rng.random() < 0.7:
        joint |= _stack(rng, d, joint)
    return joint | (_fatigue(rng, joint) if rng.random() < 0.6 else {})


machine_joints = randoms.map(machine_joint)
