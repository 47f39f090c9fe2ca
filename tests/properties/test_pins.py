"""Random pins: against a separate calculation, in their working, and through sizing and fixes."""

import random

import boltshear
from boltshear import engine
from boltshear.design.comparison import compare
from boltshear.design.fixes import fixes
from boltshear.model.findings import severity
from properties.test_reading_the_working import faults
from properties.test_working import assert_the_working_adds_up
from rules.helpers import close, run
from rules.oracle import pins as oracle

CODES = ("aisc-lrfd", "aisc-asd", "en1993", "en1993", "iso898", "asme", "custom", "given")


def any_pin(rng):
    d, code = rng.choice((8, 12, 20, 30, 45, 80)), rng.choice(CODES)
    joint = {"code": code, "fastener": "pin", "diameter": d, "gap": rng.choice((0, 1, d / 4))}
    joint["shear"] = round(d * d * rng.uniform(0.02, 0.3), 2)
    if rng.random() < 0.7:
        joint["hole_diameter"] = d + rng.choice((0, 0.25, 1, 1.5, 3, d / 2))
    for steel, place in (("plate_", ""), ("plate2_", "plate2_")):
        joint[f"{steel}thickness"] = round(d * rng.uniform(0.15, 1.2))
        for way in ("end", "edge") if rng.random() < 0.85 else ():
            length = round(joint.get("hole_diameter", d + 1) * rng.uniform(0.6, 3), 1)
            joint[f"{place}{way}_distance"] = "none" if rng.random() < 0.15 else length
    if code == "given":
        stresses = ("bearing", "plate_tension", "plate_shear")
        names = ("shear", "tension", *(name for name in stresses if rng.random() < 0.7))
        return joint | {f"allowable_{name}": rng.randint(60, 300) for name in names}
    for steel in ("", "plate_", "plate2_"):
        fy = rng.randint(235, 700)
        joint |= {f"{steel}fy": fy, f"{steel}fu": round(fy * rng.uniform(1.05, 1.7))}
    return joint | _options(rng, code, "hole_diameter" in joint, joint["shear"])


def _options(rng, code, has_hole, load):
    special = has_hole and rng.random() < 0.6
    if code == "en1993":
        service = {"replaceable": True, "service_shear": round(load * rng.uniform(0.2, 0.8), 2)}
        return {"gamma_m0": rng.choice((1, 1.1))} | (service if special else {})
    if code.startswith("aisc"):
        return {}
    options = {"safety_factor": rng.choice((2, 4))} if code == "custom" else {}
    if special and code != "iso898":
        return options | {"lug_method": "bth-1"}
    return options | {"shear_basis": rng.choice(("ultimate", "yield"))}


def pins(count, seed):
    rng = random.Random(seed)
    return [any_pin(rng) for _ in range(count)]


def test_every_check_and_limit_state_agrees_with_the_separate_calculation():
    states = ("bearing", "net", "shear_out", "splitting", "gross")
    names = {f"{part}_{state}" for part in oracle.PARTS for state in states}
    for joint in pins(600, seed=1):
        result = run(joint)
        checks, values = result["checks"], result["values"]
        if joint["code"].startswith("aisc"):
            assert (checks.pop("detailing")["status"] == "fail") == oracle.fails_detailing(joint)
        uses = {key: severity(check["utilization"]) for key, check in checks.items()}
        assert uses == close(oracle.uses(joint)), joint
        of_parts = {name: values[name] for name in names & values.keys()}
        assert of_parts == close(oracle.part_values(joint)), joint
        assert values["hole_factor"] == close(oracle.hole_factor(joint)), joint


def test_a_rows_verdict_is_that_of_the_whole_check_and_a_push_is_a_pull():
    for joint in pins(150, seed=2):
        result = engine.check(joint)
        verdict = engine.judge(joint | {"shear": None, "shear_y": joint["shear"]})
        assert verdict.status == result.status and verdict.cautions == result.cautions, joint
        assert verdict.worst.utilization == result.utilization, joint


def test_the_working_adds_up_and_reads_plainly():
    for joint in pins(150, seed=3):
        assert_the_working_adds_up(joint)
        result = engine.check(joint)
        for each in result.checks.values():
            assert not list(faults(result, result.lines(each))), (each.key, joint)


def test_every_fix_passes_and_keeps_the_checks():
    found = [(r, fix) for r in map(engine.check, pins(40, seed=4)) for fix in fixes(r)]
    for before, fix in found:
        assert fix.result.status != "fail" and not fix.result.may_fail
        assert fix.result.checks.keys() == before.checks.keys(), fix.label
    assert len(found) > 10


def test_sizing_gives_the_smallest_pin_that_passes_the_separate_calculation():
    sizes = (3, 4, 5, 6, *range(8, 25, 2), 27, 30, 33, 36, *range(40, 61, 5), *range(70, 201, 10))
    joints = [j for j in pins(90, seed=5) if "hole_diameter" not in j]

    def passes(joint):
        distances = [v for name, v in joint.items() if "distance" in name and v != "none"]
        if min(distances, default=1e9) <= oracle.hole(joint) / 2:
            return False
        if joint["code"].startswith("aisc") and oracle.fails_detailing(joint):
            return False
        return all(use <= 1 for use in oracle.uses(joint).values())

    for joint in joints:
        least = next((f"{d} mm" for d in sizes if passes(joint | {"diameter": d})), None)
        assert boltshear.size(joint).bolt == least, joint
    assert len(joints) > 15


def test_every_output_is_made():
    for joint in pins(25, seed=6):
        result = boltshear.check(joint)
        assert "Pin bending" in result.to_text() and "Pin bending" in result.to_html(), joint
        own = next(each for each in compare(result.joint) if each.code.key == joint["code"])
        assert own.result.utilization == result.utilization, joint
