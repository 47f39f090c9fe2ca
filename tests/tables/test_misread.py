"""Files in the shapes that real programs write, each of which was once misread or refused."""

import json
from pathlib import Path

import pytest

FOLDER = Path(__file__).parent / "misread"
CASES = json.loads((FOLDER / "cases.json").read_text())
# The cause that each refusal names, and the flags that then give the case's utilization.
REFUSED = {
    "member-axes.tsv": ("“Shear-z (kN)” looks like a load", "--map shear_x=Shear-z tension=Axial"),
    "placeholder-zeros.xlsx": ("no saved value", None),
    "open-quote.csv": ("Line 2 opens a quotation mark", None),
    "two-spacings.json": ("coordinates", None),
    "thousands-points.csv": ("--decimal", "--decimal comma"),
}


def name_of(case):
    return case["command"][2 if case["command"][0] == "table" else 1]


@pytest.mark.parametrize("case", CASES, ids=name_of)
def test_case(cli, monkeypatch, case):
    monkeypatch.chdir(FOLDER)
    status, report = cli(*case["command"], "--json")
    if name_of(case) in REFUSED:
        cause, flags = REFUSED[name_of(case)]
        assert case.get("refused") or case["may_refuse"]
        assert status == 2
        assert cause in json.dumps(report, ensure_ascii=False)
        if not flags:
            return
        status, report = cli(*case["command"], "--json", *flags.split())
    worst = max(report["rows"], key=lambda row: row["utilization"])
    assert worst["utilization"] == pytest.approx(case["utilization"], abs=1e-3)
    assert status == (case["utilization"] > 1)
    assert case.get("label", "") in worst["label"]
    assert len(report["rows"]) == case.get("rows", len(report["rows"]))
