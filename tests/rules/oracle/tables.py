"""The standards' tables, transcribed a second time."""

import math
from fractions import Fraction

INCH = 25.4  # mm
KIP = 4.4482216152605  # kN
KSI = 1000 * KIP / INCH**2  # MPa

# fmt: off
METRIC = {  # diameter: coarse and fine pitch
    3: (0.5, 0.35), 4: (0.7, 0.5), 5: (0.8, 0.5), 6: (1, 0.75), 8: (1.25, 1), 10: (1.5, 1.25),
    12: (1.75, 1.5), 14: (2, 1.5), 16: (2, 1.5), 18: (2.5, 1.5), 20: (2.5, 1.5), 22: (2.5, 1.5),
    24: (3, 2), 27: (3, 2), 30: (3.5, 2), 33: (3.5, 2), 36: (4, 3), 39: (4, 3), 42: (4.5, 3),
    45: (4.5, 3), 48: (5, 3), 52: (5, 4), 56: (5.5, 4), 60: (5.5, 4), 64: (6, 4),
}
UNIFIED = {  # size: UNC and UNF threads per inch
    "#10": (24, 32), "1/4": (20, 28), "5/16": (18, 24), "3/8": (16, 24), "7/16": (14, 20),
    "1/2": (13, 20), "9/16": (12, 18), "5/8": (11, 18), "3/4": (10, 16), "7/8": (9, 14),
    "1": (8, 12), "1-1/8": (7, 12), "1-1/4": (7, 12), "1-3/8": (6, 12), "1-1/2": (6, 12),
    "1-3/4": (5,), "2": (4.5,), "2-1/4": (4.5,), "2-1/2": (4,), "2-3/4": (4,), "3": (4,),
    "3-1/4": (4,), "3-1/2": (4,), "3-3/4": (4,), "4": (4,),
}
METRIC_GRADES = {  # rows of: largest diameter, Fu, Fy, proof, in mm and MPa
    "4.6": [(39, 400, 240, 225)], "4.8": [(39, 420, 340, 310)], "5.6": [(39, 500, 300, 280)],
    "5.8": [(39, 520, 420, 380)], "6.8": [(39, 600, 480, 440)],
    "8.8": [(16, 800, 640, 580), (39, 830, 660, 600)], "9.8": [(16, 900, 720, 650)],
    "10.9": [(39, 1040, 940, 830)], "12.9": [(39, 1220, 1100, 970)],
    "A2-50": [(39, 500, 210, 0.85 * 210)], "A4-50": [(39, 500, 210, 0.85 * 210)],
    "A2-70": [(39, 700, 450, 0.85 * 450)], "A4-70": [(39, 700, 450, 0.85 * 450)],
    "A2-80": [(39, 800, 600, 0.85 * 600)], "A4-80": [(39, 800, 600, 0.85 * 600)],
    "A325": [(36, 830, 660, 600)], "A490": [(36, 1040, 940, 830)],
}
INCH_GRADES = {  # the same, in inches and ksi
    "A307": [(4, 60, 36, 33)], "A325": [(1.5, 120, 92, 85)], "A490": [(1.5, 150, 130, 120)],
    "A449": [(1, 120, 92, 85), (1.5, 105, 81, 74), (3, 90, 58, 55)],
    "A193 B7": [(2.5, 125, 105, 0.85 * 105), (4, 115, 95, 0.85 * 95)],
    "SAE2": [(0.75, 74, 57, 55), (1.5, 60, 36, 33)],
    "SAE5": [(1, 120, 92, 85), (1.5, 105, 81, 74)], "SAE8": [(1.5, 150, 130, 120)],
}
J3_2 = {  # Fnt, Fnv included, Fnv excluded: in ksi, then in MPa
    "A307": ((45, 27, 27), (310, 190, 190)),
    "A325": ((90, 54, 68), (620, 370, 470)),
    "A490": ((113, 68, 84), (780, 470, 580)),
}
AISC_SIZES = {  # Tb of A325 and A490, standard and oversize hole, short slot, edge distance
    "1/2": (12, 15, 9 / 16, 5 / 8, 11 / 16, 3 / 4),
    "5/8": (19, 24, 11 / 16, 13 / 16, 7 / 8, 7 / 8),
    "3/4": (28, 35, 13 / 16, 15 / 16, 1, 1),
    "7/8": (39, 49, 15 / 16, 17 / 16, 9 / 8, 9 / 8),
    "1": (51, 64, 9 / 8, 5 / 4, 21 / 16, 5 / 4),
    "1-1/8": (64, 80, 5 / 4, 23 / 16, 3 / 2, 3 / 2),
    "1-1/4": (81, 102, 11 / 8, 25 / 16, 13 / 8, 13 / 8),
    "1-3/8": (97, 121, 3 / 2, 27 / 16, 7 / 4, 1.25 * 1.375),
    "1-1/2": (118, 148, 13 / 8, 29 / 16, 15 / 8, 1.25 * 1.5),
    "M12": (49, 61, 14, 16, 18, 18), "M16": (91, 114, 18, 20, 22, 22),
    "M20": (142, 179, 22, 24, 26, 26), "M22": (176, 221, 24, 28, 30, 28),
    "M24": (205, 257, 27, 30, 32, 30), "M27": (267, 334, 30, 35, 37, 34),
    "M30": (326, 408, 33, 38, 40, 38), "M36": (475, 595, 39, 44, 46, 46),
}
AISC_SLIP = {  # φ, Ω
    "standard": (1, 1.5), "short-slot-across": (1, 1.5), "oversize": (0.85, 1.76),
    "short-slot-along": (0.85, 1.76), "long-slot-across": (0.7, 2.14), "long-slot-along": (0.7, 2.14),
}
EN_SLIP = {  # ks
    "standard": 1, "oversize": 0.85, "short-slot-across": 0.85, "long-slot-across": 0.7,
    "short-slot-along": 0.76, "long-slot-along": 0.63,
}
HEADS = {  # across flats and corners
    12: (18, 20.03), 16: (24, 26.75), 20: (30, 32.95), 24: (36, 39.55), 27: (41, 45.2),
    30: (46, 50.85), 36: (55, 60.79),
}
# fmt: on


def inches(size):
    return 0.19 if size == "#10" else float(sum(map(Fraction, size.split("-"))))


def diameter(size):
    """In mm."""
    return float(size[1:]) if size[0] == "M" else inches(size) * INCH


def metric_area(d, pitch):
    return float(f"{math.pi / 4 * (d - 0.9382 * pitch) ** 2:.3g}")


def inch_area(d, per_inch):
    return float(f"{math.pi / 4 * (d - 0.9743 / per_inch) ** 2:.3g}")


def stress_area(size):
    """Of the coarse thread, in mm²."""
    if size[0] == "M":
        return metric_area(diameter(size), METRIC[diameter(size)][0])
    return inch_area(inches(size), UNIFIED[size][0]) * INCH**2


def strengths(size, grade):
    """Minimum Fu, Fy and proof stress, in MPa."""
    if grade in METRIC_GRADES and (size[0] == "M" or grade not in INCH_GRADES):
        rows, d, unit = METRIC_GRADES[grade], diameter(size), 1
    else:
        rows, d, unit = INCH_GRADES[grade], diameter(size) / INCH, KSI
    row = next((row for row in rows if d <= row[0] + 1e-9), rows[-1])
    return [unit * stress for stress in row[1:]]


def en_clearances(d):
    """Standard, oversize, and on a short slot's length."""
    return (1, 3, 4) if d <= 14 else (2, 4, 6) if d <= 22 else (2, 6, 8) if d <= 24 else (3, 8, 10)
