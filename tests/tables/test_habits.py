"""Tables in the shapes that spreadsheets and schedules have, and what each verdict says it assumed."""

import csv
import io
import json
import zipfile
from pathlib import Path

import pytest
from openpyxl.comments import Comment
from openpyxl.worksheet.datavalidation import DataValidation

import boltshear
from boltshear import InputError
from tables.helpers import GRID, KIP, M20, T, V, workbook

FOLDER = Path(__file__).parent / "habits"
CASES = json.loads((FOLDER / "cases.json").read_text())
# The cause that each refusal names, and the flags that then give the case's utilization.
REFUSED = {
    "stale-factor.xlsx": ("calculate and save", None),
    "stale-manual.xlsx": ("calculate and save", None),
    "format-by-rule.xlsx": ("mentions kip", "--unit shear=kip"),
    "side-by-side.csv": ("second table", None),
    "per-bolt-title.csv": ("--loads", "--loads per-bolt"),
    "per-bolt-heading.csv": ("--loads", "--loads per-bolt"),
    "unit-in-gbk.csv": ("--encoding", "--unit shear_x=tf tension=tf"),
    "unit-unknown-ru.csv": ("ton", "--unit shear_x=tf tension=tf"),
    "unfactored-title.csv": ("takes factored loads", None),
    "uplift-in-brackets.csv": ("Brackets denote", "--map tension=abs:Uplift"),
}


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["command"][2])
def test_case(cli, monkeypatch, case):
    monkeypatch.chdir(FOLDER)
    status, report = cli(*case["command"], "--json")
    if case["command"][2] in REFUSED:
        cause, flags = REFUSED[case["command"][2]]
        assert case["may_refuse"] and status == 2
        assert cause in json.dumps(report, ensure_ascii=False)
        if not flags:
            return
        status, report = cli(*case["command"], "--json", *flags.split())
    assert status == (case["utilization"] > 1), report
    worst = max(report["rows"], key=lambda row: row["utilization"])
    assert worst["utilization"] == pytest.approx(case["utilization"], abs=1e-3)
    assert case.get("label", "") in worst["label"]
    assert len(report["rows"]) == case.get("rows", len(report["rows"]))


@pytest.fixture
def table(tmp_path):
    def check(content, joint=M20, **options):
        file = tmp_path / "loads"
        file.write_bytes(content.encode() if isinstance(content, str) else content)
        return boltshear.check_table(joint, file, **options)

    return check


def stated(run):
    return {
        name: taken["value"] for name, taken in run.to_dict()["reading"].items() if taken["stated"]
    }


def test_what_is_assumed_is_in_every_output(table):
    run = table("Issued for <tender>\nCase,Shear,Tension\nA,10,5\n")
    assert stated(run) == {}
    said = "in kN (assumed), factored (assumed), on the whole joint (assumed), tension positive (assumed)"
    book = zipfile.ZipFile(io.BytesIO(run.to_xlsx()))
    in_book = b"".join(map(book.read, book.namelist())).decode()
    assert all(
        said in text for text in (run.to_text(), run.to_html(), run.to_csv().decode(), in_book)
    )
    assert "“Issued for <tender>”" in run.to_text() and "Issued for &lt;tender&gt;" in run.to_html()
    assert len(list(csv.reader(io.StringIO(run.to_csv().decode())))) == 3


def test_the_file_or_the_user_may_state_each(table):
    run = table(
        "Factored loads per connection; tension is positive\nCase,Shear (kN),Tension (kN)\nA,10,5\n"
    )
    assert stated(run) == {"unit": "kN", "level": "factored", "share": "joint", "sign": "positive"}
    assert "also says" not in run.to_text()
    run = table(
        "Case,FZ\nA,-5\n",
        map={"tension": "-FZ"},
        unit={"tension": "kip"},
        loads=["per-bolt", "factored"],
    )
    assert stated(run) == {
        "unit": "kip",
        "level": "factored",
        "share": "per-bolt",
        "sign": "negative",
    }


def test_strict_refuses_only_a_pass_that_rests_on_an_assumption(table):
    with pytest.raises(InputError, match="unit is only assumed"):
        table("Case,Shear\nA,10\n", strict=True, loads="factored")
    with pytest.raises(InputError, match="assumed to be factored"):
        table("Case,Shear\nA,10 kN\n", strict=True)
    assert table("Case,VEd (kN)\nA,10\n", strict=True).status == "safe"
    assert table("Case,Shear\nA,100\n", strict=True).status == "fail"


@pytest.mark.parametrize("loads", ["service", "heavy", ["joint", "per-bolt"]])
def test_loads_that_do_not_fit_are_refused(table, loads):
    with pytest.raises(InputError) as refusal:
        table("Case,Shear\nA,10\n", loads=loads)
    assert list(refusal.value.errors) == ["loads"]


def test_per_bolt_takes_each_rows_own_count(table):
    run = table("Case,Bolts,Shear\nA,2,47\nB,6,47\n", loads="per-bolt")
    assert [row.utilization for row in run.outcomes] == pytest.approx([47 / V] * 2)


@pytest.mark.parametrize(
    ("title", "load", "word"),
    [
        ("Forces on each anchor", 100, "joint"), ("kN/bolt", 100, "joint"),
        ("Characteristic reactions", 300, "factored"), ("ASD", 300, "factored"),
        ("Unfactored, per bolt", 70, ["joint", "factored"]),
    ],
)  # fmt: skip
def test_words_are_a_doubt_until_they_are_settled(table, title, load, word):
    text = f"{title}\nCase,Shear (kN)\nA,{load}\n"
    with pytest.raises(InputError, match="--loads"):
        table(text, M20 | GRID)
    assert table(text, M20 | GRID, loads=word).utilization == pytest.approx(load / 4 / V)


@pytest.mark.parametrize(
    "title", ["Service yard canopy", "Loads per bolt group", "Wall brackets: uplift"]
)
def test_harmless_titles_ask_nothing(table, title):
    assert table(f"{title}\nCase,Shear (kN)\nA,300\n", M20 | GRID).status == "safe"


def prompt(sheet):
    sheet.add_data_validation(rule := DataValidation(prompt="Enter loads in kips"))
    rule.add("B2")


@pytest.mark.parametrize(
    "edit",
    [
        prompt,
        lambda sheet: setattr(sheet.oddFooter.left, "text", "All loads in kips"),
        lambda sheet: setattr(sheet["B1"], "comment", Comment("Checker:\nloads in kips", "")),
        lambda sheet: setattr(sheet["B1"], "number_format", '@" (kip)"'),
        lambda sheet: setattr(sheet["B2"], "number_format", '[>1000]0" lbf";0" kip"'),
    ],
)
def test_a_workbook_names_its_unit_anywhere(table, edit):
    data = workbook(lambda book: edit(book["S"]), S=[["Case", "Shear"], ["A", 20]])
    assert table(data).utilization == pytest.approx(20 * KIP / V)


def test_a_row_that_lost_its_load_is_no_group(table):
    for first, other in [("LC1", "LC2"), ("Wind uplift", "Dead"), ("LC1 gust", "LC2")]:
        assert table(f"Case,Shear\n{first},\n{other},10\n").status == "error"
    assert table("Mark,Shear\nLevel 2,\nB1,10\nB2,\nB3,10\n").status == "error"
    assert table("Mark,Shear\nLevel 2,\nB1,10\n").outcomes[0].label == "Level 2 / B1"


def test_a_total_of_load_cases_is_still_checked(table):
    assert table("Node,Case,Shear\n1,Dead,60\n1,Live,60\n1,Total,120\n").status == "fail"


def test_the_other_end_and_a_load_that_disagrees_are_not_passed_over(table):
    with pytest.raises(InputError, match="another end"):
        table("Beam,Shear (kN),\n,Left,Right\nB1,20,140\n", map={"shear": "#2"})
    with pytest.raises(InputError, match="Both"):
        table("Case,Shear (kN),Shear (kip)\nA,20,40\n")
    with pytest.raises(InputError, match=r"looks? like"):
        table("Mark,Dead (kN),Live (kN),Factored Shear (kN)\nB1,80,100,50\n")


def test_a_forms_label_means_what_it_does_there(table):
    machine = {"code": "iso898", "bolt": "M20", "grade": "8.8"}
    by_label = table("Case,Service shear\nA,30\n", machine)
    assert by_label.utilization == boltshear.check(machine, shear=30).utilization
    assert table(
        "Case,Factored pull\nA,47\n", M20 | {"connection": "lap"}
    ).utilization == pytest.approx(47 / V)
    assert table(
        "Case,Factored pull\nA,47\n", M20 | {"connection": "hanger"}
    ).utilization == pytest.approx(47 / T)


@pytest.mark.parametrize("bolt", ["M20 HV", "M20HV", "20", 20.0])
def test_other_spellings_of_a_size(bolt):
    assert boltshear.check(M20, bolt=bolt, shear=47).utilization == pytest.approx(47 / V)


@pytest.mark.parametrize("steel", ["E 250 (Fe 410 W)A", "Fe 410"])
def test_other_spellings_of_a_steel(steel):
    joint = M20 | {"plate_thickness": 6, "end_distance": 40, "edge_distance": 40, "shear": 47}
    assert (
        boltshear.check(joint, plate_steel=steel).utilization
        == boltshear.check(joint, plate_steel="E250").utilization
    )


def test_files_of_other_kinds_are_named(cli, table, tmp_path):
    with pytest.raises(InputError, match="Nastran punch"):
        table("$TITLE   = BRACKET        1\n$SUBTITLE=      2\n")
    (file := tmp_path / "joint.json").write_bytes(
        '{"code": "en1993", "project": "表"}'.encode("cp932")
    )
    status, said = cli("check", file)
    assert status == 2 and "encoding" in said


@pytest.mark.parametrize(
    "rows", ["J1 dead,60\nJ1 live,60\nTotal,120", "J1,60\nJ1,60\nTotal,120", "J1,60\nTotal,120"]
)
def test_a_total_under_one_support_is_its_load(table, rows):
    assert table(f"Node,Shear (kN)\n{rows}\n").utilization == pytest.approx(120 / V)


def test_a_total_under_several_supports_is_skipped(table):
    run = table("Node,Shear (kN)\nJ1,60\nJ2,70\nTotal,130\n")
    assert run.utilization == pytest.approx(70 / V)


@pytest.mark.parametrize(
    "text",
    [
        "Loads have not been factored\nCase,Shear (kN)\nA,300",
        "Case,Shear (kN),Note\nA,100,per bolt\nB,10,",
        "Case,Shear (kN),Note\nA,300,unfactored\nB,10,",
        f"{'See the general notes. ' * 20}Loads are per bolt.\nCase,Shear (kN)\nA,100",
        "Loads converted from kN to kips\nCase,Shear\nA,100",
        "Loads per bolt\nCase,Shear (kN),Uplift force (kN)\nA,60,120",
        "Case,Shear (kN),,Mark,Shear (kN)\nA,10,,B,900",
        "Obciążenia w tonach\nCase,Shear\nA,100",
    ],
)
def test_words_anywhere_keep_a_doubtful_row_from_passing(table, text):
    with pytest.raises(InputError):
        table(f"{text}\n", M20 | GRID)


def test_a_preloads_unit_is_not_the_loads(table):
    run = table("Bolt preload in N\nCase,Shear\nA,100\n")
    assert run.utilization == pytest.approx(100 / V)


def test_a_pair_of_signs_is_read_in_order(table):
    run = table("+ve tension -ve compression\nCase,Tension (kN)\nA,-200\nB,50\n")
    assert stated(run)["sign"] == "positive" and run.utilization == pytest.approx(50 / T)


def test_a_heading_may_say_that_a_load_acts_either_way(table):
    run = table("Case,Tension ± (kN)\nA,-200\n", map={"tension": "#2"})
    assert run.utilization == pytest.approx(200 / T)


def test_a_load_factor_that_was_never_calculated_is_a_doubt(table):
    with pytest.raises(InputError, match="may multiply"):
        table(workbook(S=[["Case", "Shear (kN)", "Load factor"], ["A", 10, "=10*2"]]))


def test_an_empty_column_of_units_states_none(table):
    assert "unit" not in stated(table("Case,units,Shear\nA,,10\n"))
