"""Random braces with M20 bolts, as bare metric numbers. Each can be built."""

STRUCTURAL = ["aisc-lrfd", "aisc-asd", "en1993", "as4100", "csa-s16", "is800"]


def _section(rng, kind, span):
    t, t2 = rng.uniform(6, 16), rng.uniform(6, 16)
    f, w = span + rng.uniform(100, 160), rng.uniform(60, 220)
    if kind == "angle":
        w, t2 = rng.choice([w, f]), t
        own = {"member_depth": max(f, w), "member_width": min(f, w)}
        own |= {"connected": "short-leg" if f < w else "long-leg"}
        own |= {"plate2_edge_distance": rng.uniform(35, 60)}
    else:
        own = {"member_depth": f, "member_width": w, "member_outstand_thickness": t2}
    if kind == "tee":
        own |= {"member_depth": w, "member_width": f, "member_k": t + rng.uniform(0, 15)}
    area = f * t + (w - t) * t2 * (2 if kind == "channel" else 1)
    own |= {
        "member_area": area * rng.uniform(0.98, 1.05),
        "member_offset": w * rng.uniform(0.2, 0.4),
    }
    return own | {"member_shape": kind, "plate2_thickness": t}


def brace(rng):
    code, kind = rng.choice(STRUCTURAL), rng.choice(["angle", "angle", "channel", "tee"])
    rows, columns = rng.choice([1, 2, 3, 4, 6]), 2 if kind == "tee" else rng.choice([1, 1, 2, 3])
    fy = rng.choice([235, 275, 355, 470])
    joint = {
        "connection": "brace", "code": code, "bolt": "M20", "planes": rng.choice([1, 2]),
        "grade": "A325" if code.startswith(("aisc", "csa")) else "8.8",
        "rows": rows, "columns": columns, "shear": rows * columns * rng.uniform(20, 100),
        "plate2_fy": fy, "plate2_fu": fy * rng.uniform(1.15, 1.6),
        "plate2_end_distance": rng.uniform(35, 60), "end_distance": rng.uniform(35, 60),
        "plate_thickness": rng.uniform(8, 25), "plate_fy": rng.choice([250, 350]), "plate_fu": 450,
        "edge_distance": rng.choice(["none", rng.uniform(40, 150)]),
    }  # fmt: skip
    if rows > 1:
        joint["pitch"] = rng.uniform(60, 125)
    if columns > 1:
        joint["gauge"] = rng.uniform(60, 100)
    if columns > 1 and kind == "angle" and rng.random() < 0.6:
        joint["stagger"] = joint.get("pitch", 200) * rng.uniform(0.05, 0.5)
    if rows > 1 and rng.random() < 0.5:
        joint |= {
            "buckling_length": 20 * 40 ** rng.random(),
            "buckling_factor": rng.uniform(0.5, 1.2),
        }
    return joint | _section(rng, kind, (columns - 1) * joint.get("gauge", 0))


def flat(rng, joint):
    """The same bolts in a flat bar, staggered where they can be."""
    own = ("member", "connected")
    joint = {name: value for name, value in joint.items() if not name.startswith(own)}
    joint |= {"connection": "lap", "plate_held": "end", "plate2_held": "end"}
    if joint["columns"] > 1:
        joint["stagger"] = joint.get("pitch", 200) * rng.uniform(0.05, 0.5)
    return joint | {"plate2_edge_distance": rng.uniform(35, 60)}


def _meetings(rng, joint):
    yield {"temperature": rng.uniform(50, 290)}
    yield {"angle": 180}
    yield {"tension": joint["shear"] * rng.uniform(0.05, 0.3)}
    yield {
        "hole": rng.choice(
            ["short-slot-across", "long-slot-across", "oversize", "short-slot-along"]
        )
    }
    if joint["rows"] * joint["columns"] > 1:
        yield {"eccentricity": rng.uniform(-40, 40)}
    if joint["code"] in ("aisc-lrfd", "en1993"):
        yield {"temperature": rng.uniform(200, 800), "exposure": "fire"}
    if joint["code"] not in ("as4100", "csa-s16"):
        yield {"joint_type": "slip-critical", "slip_coefficient": 0.5}
    if joint["code"] != "csa-s16":
        yield {"filler": rng.uniform(3, 15)}


def any_brace(rng):
    """A member or a flat bar, with some of the older features. A few of these are refused."""
    joint = brace(rng)
    joint = flat(rng, joint) if rng.random() < 0.3 else joint
    for more in _meetings(rng, joint):
        joint |= more if rng.random() < 0.2 else {}
    return joint | {"tension": joint.get("tension", 0)}
