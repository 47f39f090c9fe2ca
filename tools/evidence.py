"""What the validation page shows: the test cases against the engine, and the manual's caveats."""

import csv
import json
from collections.abc import Mapping
from functools import cache, reduce
from operator import getitem
from typing import Any, NamedTuple

from boltshear import check
from boltshear.inputs.saved import to_fragment
from boltshear.model.result import Result
from boltshear.working.units import significant

from .runtime import ROOT

CASES = ROOT / "tests" / "cases"
# The cases' topics, under the titles and in the order that the page has them.
TOPICS = {
    "Single bolts": ("bolt",),
    "Bearing, slip and preload": ("joint", "mended"),
    "Eccentric groups": ("group",),
    "Plate sections and block shear": ("section",),
    "Braces, staggered holes and buckling": ("brace",),
    "Beam ends and brackets under AISC": ("beam-aisc",),
    "Beam ends under the Eurocode": ("beam-en",),
    "Out-of-plane moment and prying": ("tension",),
    "Pins and lugs": ("pin",),
    "Machine joints": ("machine",),
    "Your own allowable stresses": ("given",),
    "AS 4100, CSA S16 and IS 800": ("code",),
    "Single clauses of the codes": ("correction",),
}
# A case with one of these fields opens in this type's form. The first that it has decides.
TYPE_BY_FIELD = {
    "fastener": "clevis",
    "support_gauge": "web-angles",
    "support_distance": "shear-tab",
    "member": "brace",
    "member_shape": "brace",
    "bracket_length": "bracket",
}


class Figure(NamedTuple):
    path: str  # in the result's dictionary
    name: str
    unit: str
    expected: float
    ours: float

    @property
    def shown(self) -> tuple[str, str]:
        """The expected figure and ours."""
        return significant(self.expected, 6), significant(self.ours, 5)

    @property
    def difference(self) -> float:
        """In per cent, and never a negative zero."""
        return round(100 * (self.ours / self.expected - 1), 2) + 0.0


class Case(NamedTuple):
    name: str
    topic: str
    source: str
    fields: dict[str, Any]
    figures: list[Figure]

    @property
    def published(self) -> bool:
        return not ("not a publication" in self.source or self.source.startswith("by hand"))

    @property
    def link(self) -> str:
        return link(self.fields)

    @property
    def largest_difference(self) -> float:
        return max(abs(each.difference) for each in self.figures)


def link(fields: Mapping[str, object]) -> str:
    """The address that opens this joint in the calculator."""
    texts = {k: str(v).lower() if isinstance(v, bool) else v for k, v in fields.items()}
    return f"./#{to_fragment(texts)}"


def figure(result: Result, path: str, expected: float) -> Figure:
    group, key, *part = path.split(".")
    entry = result.checks[key] if group == "checks" else result.values[key]
    ours: Any = reduce(getitem, path.split("."), result.to_dict())
    unit = "" if part == ["utilization"] else entry.dimension.unit(result.joint.units)
    name = f"{result.checks[key].title}: {part[0]}" if part else result.values[key].label
    return Figure(path, name, unit, expected, ours)


def _case(case: Mapping[str, Any]) -> Case:
    fields = case["input"]
    if connection := next((kind for name, kind in TYPE_BY_FIELD.items() if name in fields), ""):
        fields = fields | {"connection": connection}
    result = check(fields)
    figures = [figure(result, path, expected) for path, expected in case["expect"].items()]
    return Case(case["name"], case["topic"], case["source"], fields, figures)


@cache
def cases() -> list[Case]:
    files = (json.loads(path.read_text("utf-8")) for path in sorted(CASES.glob("*.json")))
    return [_case(case) for file in files for case in file]


def by_topic() -> dict[str, list[Case]]:
    """Every case, with the published ones first. A topic that has no title is an error."""
    titles = {topic: title for title, topics in TOPICS.items() for topic in topics}
    found: dict[str, list[Case]] = {title: [] for title in TOPICS}
    for case in sorted(cases(), key=lambda case: not case.published):
        found[titles[case.topic]].append(case)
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


def caveats() -> dict[str, list[tuple[str, str, list[str]]]]:
    """The sections of docs/evidence.md, so that the manual and the site say the same.

    Each is a list of parts, which have a heading, an introduction and points. The first part's
    heading is the section's own.
    """
    sections = {}
    for section in (ROOT / "docs" / "evidence.md").read_text("utf-8").split("\n## ")[1:]:
        parts = []
        for part in section.split("\n### "):
            title, _, body = part.partition("\n")
            introduction, *points = (" ".join(text.split()) for text in body.split("\n- "))
            parts.append((title, introduction, points))
        sections[parts[0][0]] = parts
    return sections


def context() -> dict[str, Any]:
    return {
        "cases": cases(),
        "topics": by_topic(),
        "coefficients": coefficients(),
        "caveats": caveats(),
    }
