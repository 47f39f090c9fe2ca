"""Pins and lugs, worked out apart from the engine. Joints are in mm, MPa and kN, with typed strengths."""

import math

FACTORS = {"iso898": 1.5, "asme": 3}
PARTS = {"lug": ("plate_", "", 1), "ear": ("plate2_", "plate2_", 2)}


def _distance(value):
    return math.inf if value == "none" else value


def _aisc(joint, strength, phi=0.75, omega=2):
    return strength * phi if joint["code"] == "aisc-lrfd" else strength / omega


def _method(joint):
    code = joint["code"]
    if code in ("en1993", "given"):
        return code
    return "aisc" if code.startswith("aisc") else joint.get("lug_method", "textbook")


def _factor(joint):
    return joint.get("safety_factor") or FACTORS[joint["code"]]


def hole(joint):
    return joint.get("hole_diameter") or joint["diameter"] + (_method(joint) in ("aisc", "en1993"))


def hole_factor(joint):
    d, dh = joint["diameter"], hole(joint)
    if _method(joint) == "aisc":
        return 1 if dh - d <= 1 else 0.95
    return 1 if d / dh > 0.9 else 1 - 0.275 * math.sqrt(1 - (d / dh) ** 2)


def _pin(joint):
    """One plane's strength in N, and the moment allowed in N·mm."""
    d, method, fy, fu = joint["diameter"], _method(joint), joint.get("fy"), joint.get("fu")
    area, modulus = math.pi * d**2 / 4, math.pi * d**3 / 32
    if method == "aisc":
        plane = min(_aisc(joint, 0.6 * fy * area, 1, 1.5), _aisc(joint, 0.6 * fu * area))
        return plane, _aisc(joint, 1.6 * fy * modulus, 0.9, 1.67)
    if method == "en1993":
        return 0.6 * area * fu / 1.25, 1.5 * modulus * fy / joint.get("gamma_m0", 1)
    if method == "given":
        return joint["allowable_shear"] * area, joint["allowable_tension"] * modulus
    on = fy if method == "bth-1" or joint.get("shear_basis") == "yield" else fu
    return 0.577 * area * on / _factor(joint), fy * modulus / _factor(joint)


def _bearing(joint, t, fy):
    method, area = _method(joint), joint["diameter"] * t
    if method == "given":
        return joint.get("allowable_bearing", math.inf) * area
    crushing = min(fy, joint["fy"]) * area
    if method == "aisc":
        return _aisc(joint, 1.8 * crushing)
    if method == "en1993":
        return 1.5 * crushing / joint.get("gamma_m0", 1)
    return (1.25 if method == "bth-1" else 1) * crushing / _factor(joint)


def _states(joint, t, fy, fu, end, edge):
    """Of one plate, in N."""
    method, d, dh, cr = _method(joint), joint["diameter"], hole(joint), hole_factor(joint)
    a, b = end - dh / 2, edge - dh / 2
    if method == "aisc":
        return {
            "net": _aisc(joint, 2 * t * min(b, 2 * t + 16, 4 * t) * fu),
            "shear_out": _aisc(joint, cr * 0.6 * fu * 2 * t * (a + d / 2)),
            "gross": _aisc(joint, fy * t * (2 * b + dh), 0.9, 1.67),
        }
    if method == "en1993":
        per_mm = cr * 2 * t * fy / joint.get("gamma_m0", 1)
        return {
            "net": per_mm * max(0, min(b - dh / 3, 4 * t)),
            "splitting": per_mm * max(0, a - 2 * dh / 3),
        }
    if method == "bth-1":
        stress, phi, r = fu / (1.2 * _factor(joint)), math.radians(55 * d / dh), min(end, edge)
        lost = r - math.sqrt(r**2 - (d / 2 * math.sin(phi)) ** 2) if r < math.inf else 0
        return {
            "net": cr * 2 * t * min(b, 4 * t, 0.6 * fu / fy * math.sqrt(b * dh)) * stress,
            "shear_out": 0.7 * stress * 2 * t * max(0, a + d / 2 * (1 - math.cos(phi)) - lost),
            "splitting": cr * stress * t * (1.13 * a + 0.92 * dh / (1 + dh / b)),
        }
    if method == "given":
        pull = joint.get("allowable_plate_tension", math.inf)
        shear = joint.get("allowable_plate_shear", math.inf)
    else:
        pull = (fy if joint.get("shear_basis") == "yield" else fu) / _factor(joint)
        shear = 0.577 * pull
    return {"net": cr * 2 * t * min(b, 4 * t) * pull, "shear_out": cr * 2 * t * a * shear}


def part_values(joint):
    """Each finite limit state of the lug and of the ears, in kN."""
    found = {}
    for name, (steel, place, plies) in PARTS.items():
        t, fy, fu = (joint.get(steel + field) for field in ("thickness", "fy", "fu"))
        states = {"bearing": _bearing(joint, t, fy)}
        if f"{place}end_distance" in joint:
            end, edge = (_distance(joint[f"{place}{way}_distance"]) for way in ("end", "edge"))
            states |= _states(joint, t, fy, fu, end, edge)
        found |= {f"{name}_{key}": plies * n / 1000 for key, n in states.items() if n < math.inf}
    return found


def _in_service(joint, lever):
    """The service loads at which a replaceable pin is full, in kN."""
    d, limits = joint["diameter"], []
    for steel, _, plies in PARTS.values():
        t, fm = joint[f"{steel}thickness"], min(joint["fy"], joint[f"{steel}fy"])
        limits.append(plies * 0.6 * fm * d * t)
        if clearance := hole(joint) - d:
            at_one_newton = 0.591 * math.sqrt(210_000 / plies * clearance / (d**2 * t))
            limits.append((2.5 * fm / at_one_newton) ** 2)
    bending = 0.8 * math.pi * d**3 / 32 * joint["fy"] / lever
    return {"bearing": min(limits) / 1000, "pin_bending": bending / 1000}


def uses(joint):
    """The utilization of each check of strength. It is infinite where there is no capacity."""
    (plane, moment), load = _pin(joint), joint["shear"]
    lever = (joint["plate_thickness"] + 4 * joint["gap"] + 2 * joint["plate2_thickness"]) / 8
    found = {"shear": 1000 * load / (2 * plane), "pin_bending": 1000 * load * lever / moment}
    found["pin_combined"] = math.hypot(*found.values())
    for check in ("bearing", "lug"):
        own = (n for key, n in part_values(joint).items() if ("bearing" in key) == (check != "lug"))
        if (least := min(own, default=None)) is not None:
            found[check] = load / least if least else math.inf
    for check, limit in _in_service(joint, lever).items() if joint.get("replaceable") else ():
        found[check] = max(found[check], joint["service_shear"] / limit)
    return found


def fails_detailing(joint):
    """Under AISC."""
    dh = hole(joint)
    for steel, place, _ in PARTS.values():
        if f"{place}end_distance" in joint:
            a, b = (_distance(joint[f"{place}{way}_distance"]) - dh / 2 for way in ("end", "edge"))
            if a < 1.33 * min(b, 2 * joint[f"{steel}thickness"] + 16):
                return True
    return dh - joint["diameter"] > 2
