"""Which columns are used, and what becomes of the rest."""

import pytest

from tables.helpers import GRID, T, V


@pytest.mark.parametrize(
    ("text", "use"),
    [
        ("Case,VEd (kN)\na,50", 50 / V),
        ("Case,Vu\na,50", 50 / V),
        ('Case,"Ft,Ed"\na,50', 50 / T),
        ("Case,Pull-out [kN]\na,50", 50 / T),
        ("Case,No. of bolts,Shear\na,2,50", 25 / V),
        ("Case,Bolt dia,Shear\na,24,50", 50 / V * 245 / 353),
        ("Case,Bolt dia,Shear\na,M24,50", 50 / V * 245 / 353),
        ("Case,Shear,VEd\na,50,40", 50 / V),
        ("Bolt,Shear\nM20-4.6,25", 50 / V),
        ("Bolt,Shear\nB7,50", 50 / V),
    ],
)
def test_the_usual_words(uses, text, use):
    assert [use] == uses(text)


@pytest.mark.parametrize(
    ("heading", "harmless", "harmful"),
    [
        ("Axial", "-5", "-700"),
        ("FZ [kip]", "5", "100"),
        ("Wind (kN)", "5", "700"),
        ("Vz", "50", "250"),
        ("Querkraft", "50", "400"),
        ("Wind", "5", "700"),
        ("LC2", "5", "700"),
        ("Far end", "5", "700"),
        ("Arrachement", "5", "700"),
        ("Fixing", "M24 8.8", "M20 4.6"),
        ("Detail", "4 No. M24", "4 No. M12"),
        ("Connection", "4-M20", "2-M20"),
        ("Extra", "5 kN", "700 kN"),
        ("Mz (kNm)", "0.1", "30"),
        ("Fastener", "M24", "M12"),
        ("Dia", "24", "12"),
        ("Qty", "6", "2"),
        ("Class", "10.9", "4.6"),
        ("Plate thk", "20", "3"),
    ],
)
def test_an_unused_column_is_tried(run_table, refusal, uses, heading, harmless, harmful):
    plate = {"plate_thickness": 20, "plate_steel": "S355", "end_distance": 60, "edge_distance": 60}
    text, joint = f"Case,Shear,{heading}\na,300,", GRID | plate
    assert uses(text + harmless, **joint) == [75 / V]
    assert heading in refusal(text + harmful, **joint)
    assert uses(text + harmful, "--ignore", heading, **joint) == [75 / V]
    status, report = run_table(text + harmful, "--map", "shear=Shear", *as_flags(joint))
    assert (status, heading in " ".join(report["notes"])) == (0, True)


def as_flags(fields):
    return [f"--{name}={value}" for name, value in fields.items()]


def test_unused_columns_are_tried_together(refusal):
    assert "“Fx”, “Fy” look like loads" in refusal("Case,Tension,Fx,Fy\na,0,70,70")


def test_a_moment_on_one_bolt_is_no_pass(refusal):
    assert "“Mx”" in refusal("Case,Shear,Mx\na,10,5")


@pytest.mark.parametrize(
    "text",
    [
        "Case,Shear,Shear capacity (kN),Station,Level\na,80,900,4500,12000",
        "Case,Shear,Vx,Vy\na,80,48,64",
        "Case,Shear,Shear SLS\na,80,60",
        "No,Shear,Torque (Nm)\n1,80,400",
        "Case,Shear,Dead,Live\na,80,30,20",
        "Knoten,X,Shear,Length,Drawing,Rev\n4100,6000,80,6000,1204,300",
    ],
)
def test_other_numbers_do_not_stop_a_pass(uses, text):
    assert uses(text) == [80 / V]


def test_a_table_that_fails_anyway_is_not_refused(run_table):
    assert run_table("Case,Shear,Axial\na,500,900")[0] == 1


def test_numbers_with_no_load_column(refusal, uses):
    text = "Mark,Bolt,Demand\na,M20,500"
    assert "Demand" in refusal(text, shear=10)
    assert uses(text, "--ignore", "Demand", shear=10) == [10 / V]


def test_uplift_that_is_never_positive(refusal, uses):
    text = "Case,Uplift\na,-500\nb,0"
    assert "never positive" in refusal(text)
    assert uses(text, "--map", "tension=-Uplift") == [500 / T, 0]


def test_numbered_bolts_may_each_carry_their_row(refusal, uses):
    text = "Bolt,Shear\n1,100\n2,90"
    assert uses(text) == [100 / V, 90 / V]
    assert "one bolt" in refusal(text, **GRID)
    assert uses(text, "--map", "label=Bolt", **GRID) == [25 / V, 22.5 / V]
    assert "may number" in refusal("Bolt,Shear\n1,100")


def test_a_designation_replaces_the_joints_grade_but_not_the_rows(uses, refusal):
    assert uses("Bolt,Shear\nM20-4.6,25", fu=1000) == [50 / V]
    assert uses("Grade,Shear\n4.6,25", bolt="M20-8.8", grade=None) == [50 / V]
    assert "4.6" in refusal("Bolt,Grade,Shear\nM20-4.6,8.8,25")


def test_a_rows_designation_sets_the_threads(uses):
    aisc = {"code": "aisc-lrfd", "units": "imperial", "bolt": "1", "grade": "A325"}
    area = 3.14159 / 4
    expected = [10 / (0.75 * 54 * area), 10 / (0.75 * 68 * area)]
    assert expected == uses("Grade,Shear\nA325-N,10\nA325-X,10", **aisc, threads="excluded")


def test_a_cell_left_empty_below_a_merged_one(refusal, uses):
    text = "Mark,Bolt,Case,Shear\nK1,M12,U1,10\n,,U2,"
    assert "row above" in refusal(text + "60")
    assert "row above" in refusal("Shear,Case,Bolt,Mark\n10,U1,M12,K1\n60,U2,,")
    assert uses("Mark,Bolt,Shear\nK1,M12,10\nK2,,60") == [10 / V * 245 / 84.3, 60 / V]
    assert uses(text + "20") == [10 / V * 245 / 84.3, 20 / V]


@pytest.mark.parametrize("kind", ["LinRespSpec", "Modal response spectrum", "Response Spectrum"])
def test_a_spectrum_takes_its_size_and_only_modes_are_skipped(uses, kind):
    text = f"Case,CaseType,P\nM,LinModal,-900\nM,Modal - Ritz,-900\nE,{kind},70\nD,LinStatic,70"
    assert uses(text, "--map", "tension=-P") == [70 / T, 0]


def test_a_modal_history_is_a_load(uses):
    assert uses("Case,Case type,Shear\nE,Modal history,70") == [70 / V]


def test_a_combination_with_a_spectrum_keeps_its_sign(uses):
    assert uses("Case,CaseType,Tension\nDead and SRSS,Combination,-900") == [0]


def test_a_load_in_an_unknown_unit_is_not_left_unused(refusal):
    assert "Shear stone" in refusal("Case,Shear stone,Tension\na,5,5")


def test_an_unused_moment_is_tried_out_of_the_plane_too(refusal):
    assert "“M”" in refusal("Case,Tension,M\na,540,3", **GRID)


def test_everyday_headings_are_not_taken_for_fields(run_table):
    text = "Connection,Shear,Torque,Bending,Moment-y,Moment-z\nC1,50,1,2,3,4"
    status, report = run_table(text, "--map", "shear=Shear")
    assert (status, report["rows"][0]["label"]) == (0, "C1")
    assert report["unused_columns"] == ["Torque", "Bending", "Moment-y", "Moment-z"]
