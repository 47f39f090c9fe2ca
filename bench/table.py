"""Load tables against the released commit, and how their time and memory grow with their rows.

Each release runs in a process of its own, `python table.py worker`, which times each case that it is sent.
"""

import io
import os
import random
import subprocess
import sys
import tarfile
import tempfile
import time
import tracemalloc
from collections.abc import Iterable, Mapping
from importlib import import_module
from pathlib import Path
from statistics import median

from boltshear.tables import run

ROOT = Path(__file__).parent.parent
RELEASED, LAST_RELEASED = "5f44f2b", "b08e729"
NEW_JOINTS = "Two plates, a new thickness in each row"  # also timed against the last release
ROWS, ROUNDS = 2000, 15
BOLT = {"code": "en1993", "bolt": "M20", "grade": "8.8"}
GROUP = BOLT | {"rows": 3, "columns": 2, "pitch": 70, "gauge": 60}
PLATES = {
    "plate_thickness": 12, "plate_steel": "S355", "end_distance": 40, "edge_distance": 40,
    "plate2_thickness": 10, "plate2_steel": "S275", "plate2_end_distance": 40,
    "plate2_edge_distance": 40,
}  # fmt: skip
HELD = {"plate_held": "side", "plate2_held": "end"}
AISC = {"code": "aisc-lrfd", "grade": "A325"}
COMPONENTS = ("shear_x", "shear_y", "tension")
# The joint, the columns, and the greatest load in kN. Every row passes, so every doubt is tried.
CASES: dict[str, tuple[Mapping[str, object], tuple[str, ...], int]] = {
    "One bolt": (BOLT, ("shear", "tension"), 40),
    "Six bolts": (GROUP, COMPONENTS, 200),
    "The same, with units": (GROUP, tuple(f"{name} (kN)" for name in COMPONENTS), 200),
    "Six bolts and two plates": (GROUP | PLATES, COMPONENTS, 200),
    "The same, with a moment": (GROUP | PLATES, (*COMPONENTS, "moment"), 100),
    "Six bolts and two plates, AISC": (GROUP | PLATES | AISC, COMPONENTS, 150),
    "Six bolts and two held plates": (GROUP | PLATES | HELD, COMPONENTS, 60),
    "Six bolts, three unused loads": (GROUP, ("shear", "tension", "FX", "FY", "MZ"), 100),
    "The same, with two plates": (GROUP | PLATES, ("shear", "tension", "FX", "FY", "MZ"), 100),
    "Six bolts, one of three sizes in each row": (GROUP, ("bolt", *COMPONENTS), 100),
    NEW_JOINTS: (GROUP | PLATES, ("plate_thickness", *COMPONENTS), 100),
}  # fmt: skip


def table(rows: int, case: str = "Six bolts") -> bytes:
    (_, names, most), rng = CASES[case], random.Random(1)

    def cell(name: str) -> str:
        if name == "bolt":
            return rng.choice(["M16", "M20", "M22"])
        if name == "plate_thickness":
            return f"{rng.uniform(10, 20):.4f}"
        return f"{rng.uniform(-most, most) / (10 if name in ('moment', 'MZ') else 1):.2f}"

    lines = (",".join([f"LC{i}", *map(cell, names)]) for i in range(rows))
    return "\n".join((f"label,{','.join(names)}", *lines)).encode()


def checked(joint: Mapping[str, object], data: bytes) -> run.Run:
    if hasattr(run, "read_table"):
        return run.check_table(joint, run.read_table(data))
    # The released commit reads a file otherwise, and has no check of a held plate.
    files, columns = (import_module(f"boltshear.tables.{name}") for name in ("files", "columns"))
    source = files.finish(files.read_source(data))
    joint = {name: value for name, value in joint.items() if name not in HELD}
    return run.check_table(joint, columns.understand(source))


def seconds(case: str, rows: int) -> float:
    """The processor's time, which other work on the machine disturbs less than the clock's."""
    data, start = table(rows, case), time.process_time()
    found = checked(CASES[case][0], data)
    spent = time.process_time() - start
    assert len(found.outcomes) == rows and found.status in ("safe", "near-limit"), found.counts
    return spent


def worker(source: Path) -> subprocess.Popen[str]:
    command, pipe = [sys.executable, __file__, "worker"], subprocess.PIPE
    environment = os.environ | {"PYTHONPATH": str(source)}
    return subprocess.Popen(command, env=environment, stdin=pipe, stdout=pipe, text=True)


def seconds_in(process: subprocess.Popen[str], case: str) -> float:
    assert process.stdin and process.stdout
    print(case, file=process.stdin, flush=True)
    return float(process.stdout.readline())


def export_released(folder: Path, commit: str = RELEASED) -> None:
    archive = subprocess.check_output(["git", "archive", commit], cwd=ROOT)
    with tarfile.open(fileobj=io.BytesIO(archive)) as tar:
        tar.extractall(folder, filter="data")


def against(commit: str, cases: Iterable[str]) -> None:
    print(f"Against {commit}")
    with tempfile.TemporaryDirectory() as folder:
        export_released(Path(folder), commit)
        with worker(Path(folder) / "py") as old, worker(ROOT / "py") as new:
            for case in cases:
                rounds = [(seconds_in(old, case), seconds_in(new, case)) for _ in range(ROUNDS)]
                then, now = (1e6 * median(times) / ROWS for times in zip(*rounds, strict=True))
                # Neighbours in time share the machine's load.
                ratio = median(a / b for a, b in rounds)
                figures = f"{then:.0f} µs a row then, {now:.0f} now; {ratio:.1f} times as fast"
                print(f"{case}: {figures}", flush=True)


def growth() -> None:
    for rows in (1000, 10_000, 100_000):
        print(f"{rows:>7,} rows: {seconds('Six bolts', rows):.2f} s")
    tracemalloc.start()  # which is too slow for the longest
    seconds("Six bolts", 2000)
    print(f"{tracemalloc.get_traced_memory()[1] / 2000:.0f} bytes a row at the peak")


if __name__ == "__main__":
    if sys.argv[1:]:
        for line in sys.stdin:
            print(seconds(line.strip(), ROWS), flush=True)
    else:
        against(RELEASED, CASES)
        against(LAST_RELEASED, [NEW_JOINTS])
        growth()
