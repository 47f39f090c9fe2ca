"""Starting joints and shorthand. A change of None leaves that field out."""

import pytest

import boltshear

EN = {"code": "en1993", "bolt": "M20", "grade": "8.8", "shear": 10}
AISC = {"code": "aisc-lrfd", "units": "imperial", "bolt": "3/4", "grade": "A325", "shear": 1}
MACHINE = {"code": "custom", "safety_factor": 2, "bolt": "M12", "grade": "8.8", "shear": 1}
EN_PLATE = EN | {"plate_thickness": 10, "plate_fu": 360, "end_distance": 40, "edge_distance": 40}
AISC_PLATE = AISC | {
    "plate_thickness": 0.5,
    "plate_steel": "A36",
    "end_distance": 1.25,
    "edge_distance": 1.5,
}
SLIP = {"joint_type": "slip-critical", "slip_coefficient": 0.3}
CODES = ["aisc-lrfd", "aisc-asd", "en1993", "as4100", "csa-s16", "is800", "iso898", "asme"]


def close(expected):
    return pytest.approx(expected, rel=1e-6, abs=1e-9)


def changed(joint, **changes):
    return {name: value for name, value in (joint | changes).items() if value is not None}


def run(joint, **changes):
    return boltshear.check(changed(joint, **changes)).to_dict()


def capacity(check, joint, **changes):
    return run(joint, **changes)["checks"][check]["capacity"]


def utilization(check, joint, **changes):
    return run(joint, **changes)["checks"][check]["utilization"]


def value(name, joint, **changes):
    return run(joint, **changes)["values"][name]


def errors(joint, **changes):
    with pytest.raises(boltshear.InputError) as caught:
        run(joint, **changes)
    return caught.value.errors


def mentions(lines, word):
    return any(word in line.lower() for line in lines)


def warns(word, joint, **changes):
    return mentions(run(joint, **changes)["warnings"], word)
