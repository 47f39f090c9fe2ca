"""What the validation page shows: the test cases against the engine, and the manual's caveats."""

import csv
import json
from functools import reduce
from operator import getitem
from typing import Any

from boltshear import check
from boltshear.inputs.saved import to_fragment

from .runtime import ROOT

CASES = ROOT / "tests" / "cases"


def cases() -> list[dict[str, Any]]:
    found: list[dict[str, Any]] = [
        case
        for path in sorted(CASES.glob("*.json"), key=lambda path: path.stem != "reference")
        for case in json.loads(path.read_text("utf-8"))
    ]
    for case in found:
        result = check(case["input"])
        data = result.to_dict()
        fields = {k: str(v).lower() if isinstance(v, bool) else v for k, v in case["input"].items()}
        case["link"] = f"./#{to_fragment(fields)}"
        case["published"] = not (
            "not a publication" in case["source"] or "by hand" in case["source"][:7]
        )
        case["figures"] = []
        for path, published in case["expect"].items():
            group, key, *part = path.split(".")
            entry = result.checks[key] if group == "checks" else result.values[key]
            ours: Any = reduce(getitem, path.split("."), data)
            unit = "" if part == ["utilization"] else entry.dimension.unit(result.joint.units)
            name = f"{result.checks[key].title} {part[0]}" if part else result.values[key].label
            case["figures"].append(
                {
                    "name": f"{name}, {unit}" if unit else name,
                    "published": published,
                    "ours": f"{ours:.5g}",
                    "difference": round(100 * (ours / published - 1), 2) + 0.0,
                }
            )
    return found


def coefficients() -> list[dict[str, Any]]:
    with (CASES / "icr-coefficients.csv").open(encoding="utf-8") as file:
        rows: list[dict[str, Any]] = list(csv.DictReader(file))
    for row in rows:
        layout = {
            name.removesuffix("_in").removesuffix("_deg"): row[name] for name in list(row)[1:-1]
        }
        bolt = {
            "units": "imperial",
            "code": "aisc-lrfd",
            "bolt": "3/4",
            "grade": "A325",
            "shear": 1,
        }
        row["ours"] = check(bolt | layout).values["coefficient"].value
        row["difference"] = row["ours"] - float(row["C"])
        row["within"] = abs(row["difference"]) <= 10 ** -len(row["C"].partition(".")[2])
    return rows


def caveats() -> dict[str, dict[str, Any]]:
    """The sections of docs/evidence.md, so that the manual and the site say the same."""
    sections = {}
    for section in (ROOT / "docs" / "evidence.md").read_text("utf-8").split("\n## ")[1:]:
        title, _, body = section.partition("\n")
        introduction, *points = (" ".join(part.split()) for part in body.split("\n- "))
        sections[title] = {"introduction": introduction, "points": points}
    return sections
