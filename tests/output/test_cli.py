import json
import re
from pathlib import Path

import pytest

M20 = ("--code", "en1993", "--bolt", "M20", "--grade", "8.8")
SAMPLES = Path(__file__).parent.parent / "tables" / "samples"


@pytest.mark.parametrize(
    ("shear", "status", "words"),
    [
        ("10", 0, "SAFE, 10.6%"),
        ("80 kN", 0, "NEAR LIMIT, 85.0%"),
        ("94.1", 1, "FAIL, 100.1%"),
        ("0", 0, "NO LOAD"),
        ("-5kN", 2, "shear: -5 kN is negative"),
    ],
)
def test_exit_status_follows_the_verdict(cli, shear, status, words):
    code, output = cli("check", *M20, "--shear", shear)
    assert code == status
    assert words in output


def test_the_report_has_working_fixes_and_caveats(cli):
    output = cli("check", *M20, "--shear", 80)[1]
    assert "0.6 × 800 MPa × 245 mm² / 1.25 = 94.08 kN" in output
    assert re.search(r"Use M24 +59.0%", output)  # 80 / (0.6 × 800 × 353 / 1.25)
    assert re.search(r"Reserve factor +1.18\n.*needs 1.25\) +1.47", output)
    assert "block shear" in output
    assert "licensed engineer" in output


def test_flags_override_the_file_and_units_leave_it_alone(cli, tmp_path):
    path = tmp_path / "joint.json"
    path.write_text(json.dumps({"code": "en1993", "diameter": 12, "grade": "8.8", "shear": 80}))
    result = cli("check", path, "--bolt", "M20", "--units", "imperial", "--json")[1]
    assert result["utilization"] == pytest.approx(80 / 94.08)
    assert result["checks"]["shear"]["unit"] == "kip"
    path.write_text(json.dumps(result))
    assert cli("check", path, "--json")[1] == result


def test_bad_input_as_json(cli):
    status, report = cli("check", "--bolt", "M", "--planes", "0", "--json")
    assert (status, set(report["errors"])) == (2, {"code", "bolt", "grade", "planes"})
    assert "twice" in cli("check", *M20, "--shear", 800, "--shear", 8)[1]
    assert "looks like a unit" in cli("check", *M20, "--shear", 80, "kN")[1]
    assert "Check the path" in cli("check", "missing.json")[1]


def test_size(cli):
    base = ("size", "--code", "en1993", "--grade", "8.8", "--json", "--shear")
    assert cli(*base, 80)[1]["bolt"] == "M20"  # M18 carries 73.7 kN
    assert cli(*base, 80, "--target", "80%")[1]["bolt"] == "M22"
    status, report = cli(*base, 900)
    assert (status, report["bolt"]) == (1, None)
    assert "M39" in report["reason"]


def test_the_sheet_stands_alone_and_keeps_text_as_text(cli, tmp_path):
    path, attack = tmp_path / "sheet.html", "<script>alert(1)</script>"
    cli("check", *M20, "--shear", 80, "--project", attack, "--note", attack, "--html", path)
    html = path.read_text("utf-8")
    assert html.count("&lt;script&gt;") == 2
    assert not re.search(r"<script|<link|src=|href=|url\((?!data:)", html)
    assert all(part in html for part in ("NEAR LIMIT", "<math", "<svg", "Not checked", "@page"))


def test_a_tables_sheet_and_export(cli, tmp_path):
    html, export = tmp_path / "sheet.html", tmp_path / "out.csv"
    files = (SAMPLES / "joint.json", SAMPLES / "plain.csv")
    status, output = cli("table", *files, "--html", html, "--csv", export)
    assert (status, "Line 4 (LC3) governs, at 117.2%" in output) == (1, True)
    assert "Governing case: Line 4 (LC3)" in html.read_text("utf-8")
    assert len(export.read_text("utf-8").splitlines()) == 4


@pytest.mark.parametrize("code_page", ["cp1251", "cp1252"])
def test_a_joint_in_a_legacy_code_page_is_warned_of(cli, tmp_path, code_page):
    path, project = tmp_path / "joint.json", {"cp1251": "Мост", "cp1252": "Träger"}[code_page]
    text = json.dumps({"project": project, "shear": 10}, ensure_ascii=False)
    path.write_text(text, code_page)
    status, output = cli("check", path, *M20)
    assert status == 0
    assert re.search("warning: .*not in UTF-8.*Western European: project", output)
    assert "UTF-8" not in cli("check", path, *M20, "--project", project)[1]
    path.write_text(text, "utf-8")
    assert "UTF-8" not in cli("check", path, *M20)[1]
