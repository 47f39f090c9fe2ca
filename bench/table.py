"""How a load table's time and memory grow with its rows."""

import random
import tracemalloc
from functools import partial

from boltshear.tables.run import check_table, read_table

from .timing import best_of

JOINT = {
    "code": "en1993",
    "bolt": "M20",
    "grade": "8.8",
    "rows": 3,
    "columns": 2,
    "pitch": 70,
    "gauge": 60,
}


def table(rows: int) -> bytes:
    load = partial(random.Random(1).uniform, -300, 300)
    lines = (f"LC{i},{load():.2f},{load():.2f},{load():.2f}" for i in range(rows))
    return "\n".join(("label,shear_x,shear_y,tension", *lines)).encode()


def run(data: bytes) -> object:
    return check_table(JOINT, read_table(data))


def main() -> None:
    before = None
    for rows in (1000, 10_000, 100_000):
        data = table(rows)
        seconds = best_of(1 if rows > 10_000 else 3, partial(run, data))
        tracemalloc.start()
        run(data)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        growth = f"; {seconds / before[0]:.1f}× and {peak / before[1]:.1f}×" if before else ""
        print(f"{rows:>7,} rows: {seconds:.2f} s, {peak / 1e6:.1f} MB at the peak{growth}")
        before = seconds, peak


if __name__ == "__main__":
    main()
