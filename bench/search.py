"""Finding a design: against checking each combination, by default, and for a long schedule.

Every time is the processor's, which other work on the machine disturbs less than the clock's.
"""

import json
import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from itertools import product
from pathlib import Path
from statistics import median

import boltshear
from boltshear.cache import result_of

ROOT = Path(__file__).parent.parent
ROUNDS, ROWS = 3, 500
Fields = Mapping[str, object]
Vary = Mapping[str, Sequence[object]]

FIN_PLATE = {
    "code": "en1993", "connection": "shear-tab", "grade": "8.8", "plate_steel": "S275",
    "plate2_steel": "S355", "support_thickness": 15, "support_steel": "S355",
}  # fmt: skip
SHEAR_TAB = {
    "code": "aisc-lrfd", "units": "imperial", "connection": "shear-tab", "grade": "A325",
    "plate_steel": "A36", "plate2_steel": "A992", "support_thickness": 0.625, "support_steel": "A992",
}  # fmt: skip
ON_A_BEAM = FIN_PLATE | {
    "beam": "IPE 600", "top_distance": 90, "pitch": 70, "end_distance": 40, "edge_distance": 50,
    "plate2_edge_distance": 40, "support_distance": 50,
}  # fmt: skip
LAP = {
    "code": "en1993", "columns": 2, "pitch": 80, "gauge": 80, "plate_steel": "S355",
    "end_distance": 50, "edge_distance": 50, "plate_held": "end", "plate2_steel": "S355",
    "plate2_end_distance": 50, "plate2_edge_distance": 50, "plate2_held": "end",
}  # fmt: skip
PLATES = (8, 10, 12, 15, 20)
OF_A_TAB: Vary = {
    "bolt": ("M16", "M20", "M24"),
    "rows": range(2, 8),
    "plate_thickness": PLATES,
    "weld": (6, 8, 10, 12),
}
OF_A_LAP: Vary = {
    "bolt": ("M16", "M20", "M24"),
    "grade": ("4.6", "8.8"),
    "rows": range(2, 8),
    "plate_thickness": PLATES,
    "plate2_thickness": PLATES,
}
SEARCHES: dict[str, tuple[Fields, Vary]] = {
    "Fin plate, 250 kN": (ON_A_BEAM | {"shear": 250}, OF_A_TAB),
    "Fin plate, 550 kN": (ON_A_BEAM | {"shear": 550}, OF_A_TAB),
    "Fin plate, 2,000 kN": (ON_A_BEAM | {"shear": 2000}, OF_A_TAB),
    "Lap joint, 500 kN": (LAP | {"shear": 500}, OF_A_LAP),
    "Lap joint, 950 kN": (LAP | {"shear": 950}, OF_A_LAP),
    "Lap joint, 3,000 kN": (LAP | {"shear": 3000}, OF_A_LAP),
}
# The joint, its beams with a heavy reaction for each, and the unit of that.
SCHEDULES: dict[str, tuple[Fields, Mapping[str, float], str]] = {
    "Eurocode fin plates": (
        FIN_PLATE,
        {"IPE 240": 110, "IPE 300": 170, "IPE 360": 240, "IPE 400": 300, "IPE 450": 380,
         "IPE 500": 460, "IPE 600": 650, "HEA 300": 200, "UB 457x191x67": 360},
        "kN",
    ),
    "AISC shear tabs": (
        SHEAR_TAB,
        {"W12x26": 40, "W14x30": 50, "W16x31": 65, "W18x35": 80, "W18x50": 90, "W21x44": 105,
         "W24x55": 125, "W27x84": 170, "W30x99": 200},
        "kip",
    ),
}  # fmt: skip


def seconds(call: Callable[[], object]) -> float:
    """With an empty cache, so that neither side gains from the other's work."""
    result_of.cache_clear()
    start = time.process_time()
    call()
    return time.process_time() - start


def check_each(joint: Fields, vary: Vary) -> list[Fields]:
    """The combinations that pass."""
    passing: list[Fields] = []
    for values in product(*vary.values()):
        changes = dict(zip(vary, values, strict=True))
        try:
            result = boltshear.check({**joint, **changes})
        except boltshear.InputError:
            continue
        if result.status != "fail" and not result.may_fail:
            passing.append(changes)
    return passing


def against_checking_each() -> None:
    for name, (joint, vary) in SEARCHES.items():
        each, search = partial(check_each, joint, vary), partial(boltshear.optimize, joint, vary)
        passing, found = each(), search()
        assert isinstance(found, boltshear.Design)
        assert found.changes in passing if passing else found.changes is None
        rounds = [(seconds(each), seconds(search)) for _ in range(ROUNDS)]
        slow, fast = (1000 * median(times) for times in zip(*rounds, strict=True))
        ratio, count = median(a / b for a, b in rounds), len([*product(*vary.values())])
        figures = f"{slow:.0f} ms to check each, {fast:.0f} to search; {ratio:.1f} times as fast"
        print(f"{name}, {len(passing)} of {count} pass: {figures}", flush=True)


def by_default() -> None:
    for name, (joint, beams, _) in SCHEDULES.items():
        joints = [{**joint, "beam": beam, "shear": 0.7 * shear} for beam, shear in beams.items()]
        boltshear.optimize(joints[0])  # which loads the rules and the catalogue
        times = [1000 * seconds(partial(boltshear.optimize, each)) for each in joints]
        print(f"{name}, one beam: {median(times):.0f} ms, and {max(times):.0f} at most", flush=True)


def schedules() -> None:
    for name, (joint, beams, unit) in SCHEDULES.items():
        rng = random.Random(1)
        lines = [f"Mark,Beam,Shear ({unit})"]
        for number, beam in enumerate(rng.choices(list(beams), k=ROWS)):
            lines.append(f"B{number},{beam},{beams[beam] * rng.uniform(0.2, 1.1):.2f}")
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "joint.json").write_text(json.dumps(joint))
            Path(folder, "beams.csv").write_text("\n".join(lines))
            command = "-m boltshear optimize joint.json beams.csv --each --xlsx schedule.xlsx"
            before = os.times()
            done = subprocess.run(
                [sys.executable, *command.split()],
                cwd=folder,
                env=os.environ | {"PYTHONPATH": str(ROOT / "py")},
                capture_output=True,
                encoding="utf-8",
                check=False,
            )
            after = os.times()
        assert done.returncode in (0, 1), done.stdout + done.stderr
        spent = sum(after[2:4]) - sum(before[2:4])  # the child's user and system time
        print(f"{name}: {spent:.1f} s. {done.stdout.splitlines()[0]}", flush=True)


if __name__ == "__main__":
    against_checking_each()
    by_default()
    schedules()
