"""What a row means, laid over its joint."""

import csv
import io

import pytest

from boltshear.render.text.table_csv import to_csv
from boltshear.tables.run import check_table, read_table
from tables.helpers import V

M20 = {"code": "en1993", "bolt": "M20", "grade": "8.8"}
PAIR = {"rows": 2, "pitch": 70}


def run(text, **joint):
    return check_table(M20 | joint, read_table(text.encode()))


def test_signs_are_noted():
    (row,) = run("shear,tension\n-47.04,-500").outcomes
    assert row.utilization == pytest.approx(0.5)
    assert [note.split()[0] for note in row.notes] == ["The", "Compression"]


def test_labels_carry_down_and_envelopes_are_flagged():
    done = run("Case,Step,Shear\nENV,Max,1\n,Min,2")
    assert [row.label for row in done.outcomes] == ["ENV", "ENV"]
    assert all("envelope" in row.notes[0] for row in done.outcomes)
    assert done.table.unused == ["Step"]


def test_a_load_with_no_column_stays_and_is_named():
    done = run("shear\n0", tension=70.56)
    assert done.outcomes[0].utilization == pytest.approx(0.5)
    assert "Tension has no column" in done.notes[0]


def test_components_replace_the_joints_shear():
    assert run("shear_x\n47.04", shear=900, angle=30).outcomes[0].utilization == pytest.approx(0.5)


def test_a_shear_column_keeps_the_joints_direction():
    done = run("shear\n10", shear_x=5, **PAIR)
    assert done.result(done.outcomes[0].row).joint.load.direction == (1, 0)


def test_a_rows_grade_drops_the_joints_own_strength():
    (row,) = run("grade,shear\n4.6,47.04", fu=1000).outcomes
    assert row.utilization == pytest.approx(47.04 / (0.6 * 400 * 245 / 1250))


def test_a_units_column_leaves_the_joint_alone():
    (row,) = run("units,shear\nimperial,10", tension=70.56).outcomes
    assert row.utilization == pytest.approx(44.482216 / 94.08 + 0.5 / 1.4)


def test_a_new_load_case_needs_its_own_service_load():
    slip = {"joint_type": "slip-service", "slip_coefficient": 0.5, "service_shear": 1}
    assert "service_shear" in run("shear\n90", shear=2, **slip).outcomes[0].errors


def test_a_case_of_tension_alone_needs_no_eccentricity():
    (row,) = run("shear,tension\n0,141.12", eccentricity=100, **PAIR).outcomes
    assert row.utilization == pytest.approx(0.5)


def test_a_tie_force_through_the_centroid_is_a_valid_case():
    (row,) = run("shear_x,shear_y\n94.08,0", eccentricity=100, **PAIR).outcomes
    assert (row.utilization, "no moment" in row.notes[0]) == (pytest.approx(0.5), True)


def test_an_unused_load_and_a_total_are_pointed_out():
    done = run("label,shear,Axial N\nTotal,10,90")
    assert "Axial N" in done.notes[0]
    assert "load case" in done.outcomes[0].notes[0]


@pytest.mark.parametrize("label", ["=1+1", "+A1", "-2+3", "@SUM(A1)", "1/2", "007"])
def test_export_keeps_labels_as_text(label):
    data = to_csv(run(f"label,shear\n{label},47.04"))
    assert data.startswith(b"\xef\xbb\xbf")
    assert data.endswith(b"\r\n")
    rows = list(csv.reader(io.StringIO(data.decode("utf-8-sig"))))
    assert rows[1][:4] == ["2", f"'{label}", "0.5", "SAFE"]


def test_export_follows_the_tables_decimal_mark():
    assert '"2";"Böe";"0,5"' in to_csv(run("label;shear\nBöe;47,04")).decode()


def test_a_long_table_keeps_each_row_in_its_place(run_table):
    lines = ["" if n % 7 == 0 else f"LC{n},{'x' if n % 11 == 0 else n}" for n in range(2, 131)]
    report = run_table("\n".join(["case,shear", *lines]))[1]
    assert [each["line"] for each in report["skipped"]] == list(range(7, 131, 7))
    assert [(row["line"], row["label"], row["utilization"]) for row in report["rows"]] == [
        (n, f"LC{n}", pytest.approx(n / V) if n % 11 else None) for n in range(2, 131) if n % 7
    ]


def test_a_spectrum_in_a_combination_of_numbered_cases_keeps_its_signs(uses):
    assert uses("Case,Type,shear,tension\n1+2,Spectrum,10,-200") == [10 / V]
