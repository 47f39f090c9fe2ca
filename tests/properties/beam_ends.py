"""Random beam ends that fit their beams, in mm, MPa and kN. Each beam is given by its sizes."""

BOLTS = {"M16": 16, "M20": 20, "M24": 24}
STEELS = [(235, 360), (275, 430), (345, 450), (355, 490), (460, 540)]


def _steel(rng, prefix):
    fy, fu = rng.choice(STEELS)
    return {f"{prefix}fy": fy, f"{prefix}fu": fu}


def _beam(rng, joint, d):
    flange, end = rng.uniform(8, 25), joint["end_distance"]
    top, bottom = (rng.choice((0, flange + rng.uniform(0, 40))) for _ in range(2))
    above, below = (max(cope, flange) + end + rng.uniform(-0.2, 2) * d for cope in (top, bottom))
    beam = {
        "beam_depth": above + (joint["rows"] - 1) * joint["pitch"] + below,
        "beam_flange_width": rng.uniform(100, 300), "beam_flange_thickness": flange,
        "beam_root_radius": rng.uniform(0, 20), "plate2_thickness": rng.uniform(4, 16),
        "top_distance": above, "cope_depth": top, "bottom_cope_depth": bottom,
    }  # fmt: skip
    return beam | ({"cope_length": rng.uniform(60, 450)} if top or bottom else {})


def beam_end(rng, code=None):
    """Cold, in standard holes, with any mix of a shear and an axial force."""
    code = code or rng.choice(("aisc-lrfd", "aisc-asd", "en1993", "en1993"))
    bolt, d = rng.choice(list(BOLTS.items()))
    joint = {
        "code": code, "bolt": bolt, "grade": "8.8" if code == "en1993" else "A325",
        "rows": rng.randint(2, 7), "pitch": rng.uniform(3, 4) * d, "columns": rng.choice((1, 1, 2)),
        "plate_thickness": rng.uniform(6, 16), "end_distance": rng.uniform(1.6, 2.5) * d,
        "edge_distance": rng.uniform(1.8, 3) * d, "plate2_edge_distance": rng.uniform(1.8, 2.6) * d,
        "support_thickness": rng.uniform(6, 25),
        **_steel(rng, "plate_"), **_steel(rng, "plate2_"), **_steel(rng, "support_"),
    }  # fmt: skip
    joint |= _beam(rng, joint, d)
    joint["support_distance"] = joint["plate2_edge_distance"] + rng.choice((10, 15, 20, 150))
    if joint["columns"] == 2:
        joint["gauge"] = rng.uniform(3, 4) * d
    if rng.random() < 0.4:
        joint |= {"support_gauge": rng.uniform(100, 180), "cleat_edge_distance": 2 * d}
    else:
        joint |= {"weld": rng.uniform(5, 14), "support_width": rng.uniform(150, 400)}
    if rng.random() < 0.15:
        joint["eccentricity"] = rng.uniform(-250, 250)
    vertical, axial = rng.choice(((-1, 0), (-1, 0), (1, 0), (-1, 1), (1, -1), (-1, -1), (0, 1)))
    size = 25 * joint["rows"]
    return joint | {
        "shear_y": vertical * rng.uniform(0.2, 2) * size,
        "shear_x": axial * rng.uniform(0.2, 2) * size,
    }


def any_beam_end(rng):
    """The same with heat, friction, and the holes that the code allows."""
    joint = beam_end(rng)
    if rng.random() < 0.3:
        fire = joint["code"] != "aisc-asd" and rng.random() < 0.6
        joint["temperature"] = rng.uniform(100, 900 if fire else 300)
        joint["exposure"] = "fire" if fire else "service"
    if rng.random() < 0.3:
        joint |= {"joint_type": "slip-critical", "slip_coefficient": 0.3}
    if joint["code"] != "en1993" and rng.random() < 0.3:
        joint["hole"] = rng.choice(("oversize", "short-slot-across", "short-slot-along"))
    return joint


def times(joint, factor):
    return joint | {name: factor * joint[name] for name in ("shear_x", "shear_y")}
