"""The instantaneous centre beside ezbolt 0.3.0, and how time grows with the number of bolts."""

import contextlib
import io
import itertools
import random
from collections.abc import Mapping
from functools import partial
from statistics import median

from ezbolt.boltgroup import BoltGroup

from boltshear import check
from boltshear.mechanics import icr, patterns
from boltshear.model.geometry import Grid

from .timing import best_of

SAMPLE = 120
PLATES = {
    "plate_thickness": 12, "plate_steel": "S355", "end_distance": 40, "edge_distance": 40,
    "plate2_thickness": 12, "plate2_steel": "S355", "plate2_end_distance": 40,
}  # fmt: skip


def whole(fields: Mapping[str, object]) -> object:
    return check(fields).to_dict()


def one_case(columns: int, rows: int, eccentricity: int, angle: int) -> tuple[float, ...]:
    """Seconds for ezbolt's whole solve, its centre search alone, our solver and our check."""
    points = patterns.grid_pattern(Grid(rows, columns, 3, 3)).points
    fx, fy = (10 * part for part in patterns.direction_of(angle))
    group = BoltGroup()
    for x, y in points:
        group.add_bolt_single(x, y)
    fields = {
        "units": "imperial", "code": "aisc-lrfd", "bolt": "3/4", "grade": "A325", "shear": 10,
        "rows": rows, "columns": columns, "pitch": 3, "gauge": 3,
        "eccentricity": eccentricity, "angle": angle,
    }  # fmt: skip
    with contextlib.redirect_stdout(io.StringIO()):
        theirs = best_of(3, lambda: group.solve(fx, fy, fy * eccentricity, verbose=False))
        search = best_of(3, lambda: group.solve_ICR(verbose=False))
    solver = best_of(3, lambda: icr.solve(points, fx, fy, fy * eccentricity))
    return theirs, search, solver, best_of(3, lambda: whole(fields))


def beside_ezbolt() -> None:
    grids = list(itertools.product((1, 2, 3), range(2, 13), range(1, 37), range(0, 76, 15)))
    times = [one_case(*case) for case in random.Random(1).sample(grids, SAMPLE)]
    theirs, search, solver, checked = (1000 * median(column) for column in zip(*times, strict=True))
    print(f"Medians over {SAMPLE} grids")
    print(f"  ezbolt solve {theirs:.2f} ms, its centre search alone {search:.2f} ms")
    for name, ours in (("solver", solver), ("check().to_dict()", checked)):
        print(f"  {name}: {ours:.3f} ms, {theirs / ours:.0f} and {search / ours:.0f} times as fast")


def growth() -> None:
    print("check().to_dict() with two plates, 100 and 1,000 bolts")
    scatter = random.Random(1)
    for code, shape in itertools.product(("aisc-lrfd", "en1993"), ("grid", "circle", "scatter")):
        times = []
        for bolts in (100, 1000):
            spots = [[90 * (i % 10) + scatter.uniform(-9, 9), 90 * (i // 10)] for i in range(bolts)]
            shapes: dict[str, dict[str, object]] = {
                "grid": {"rows": bolts // 10, "columns": 10, "pitch": 60, "gauge": 60},
                "circle": {"bolts": bolts, "circle_diameter": 20 * bolts},
                "scatter": {"coordinates": spots},
            }
            joint = {"code": code, "bolt": "M20", "grade": "8.8", "shear": 900, "eccentricity": 400}
            times.append(1000 * best_of(7, partial(whole, {**joint, **PLATES, **shapes[shape]})))
        print(f"  {code} {shape}: {times[0]:.1f} and {times[1]:.1f} ms, {times[1] / times[0]:.1f}×")


if __name__ == "__main__":
    beside_ezbolt()
    growth()
