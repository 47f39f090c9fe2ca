"""Joints that the plates, a moment or prying govern."""

_AISC = {"units": "imperial", "code": "aisc-lrfd", "bolt": "3/4", "grade": "A325"}
BAR = _AISC | {
    "shear": 55, "rows": 4, "pitch": 3, "plate_thickness": 0.375, "plate_steel": "A36",
    "end_distance": 1.5, "edge_distance": 1.5, "plate_held": "end",
}  # fmt: skip
GUSSET = BAR | {
    "shear": 62, "rows": 2, "columns": 2, "gauge": 3, "plate_thickness": 0.25, "edge_distance": 4,
}  # fmt: skip
WALL = {
    "code": "en1993", "bolt": "M20", "grade": "8.8", "shear": 100, "standoff": 150,
    "rows": 2, "columns": 2, "pitch": 125, "gauge": 100,
}  # fmt: skip
TEE = _AISC | {
    "tension": 60, "rows": 2, "columns": 2, "pitch": 5, "gauge": 4.5, "flange_thickness": 0.5,
    "flange_steel": "A992", "stem_distance": 2, "tip_distance": 1.5, "flange_end_distance": 2.5,
}  # fmt: skip
