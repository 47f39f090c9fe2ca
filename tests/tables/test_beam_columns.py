"""A schedule: each row has its own beam and reaction. No row may pass as some other beam."""

import pytest

from boltshear import InputError, check, check_table
from rules.helpers import EN, changed
from rules.test_beam_ends_aisc import TAB
from rules.test_beam_ends_eurocode import FIN, NOTCH

ROW = {"Beam": "IPE 270", "Reaction (kN)": 100}
SECTIONS = [
    "Beam", "Section", "Member", "Size", "Beam size", "Member size", "Section name", "Designation",
    "Supported beam", "Profil", "DesignSect",
]  # fmt: skip


def rows_of(joint, rows, **options):
    return check_table(joint, rows, **options).to_dict()["rows"]


def uses(joint, rows, **options):
    return [row["utilization"] for row in rows_of(joint, rows, **options)]


def alone(joint, **changes):
    return pytest.approx(check(changed(joint, **changes)).utilization)


@pytest.mark.parametrize("heading", SECTIONS)
def test_each_row_is_checked_with_its_own_beam(heading):
    names = ["IPE 200", "IPE 270", "HEA 300"]
    rows = [{"Mark": f"B{i}", heading: name, "Reaction (kN)": 110} for i, name in enumerate(names)]
    assert uses(FIN, rows) == [alone(FIN, beam=name, shear=110) for name in names]
    assert [row["label"] for row in rows_of(FIN, rows)] == ["B0", "B1", "B2"]
    assert rows_of(FIN, rows)[0]["status"] == "fail"


def test_a_size_may_still_be_the_bolts():
    assert uses(FIN, [{"Size": "M16x50", "Reaction (kN)": 100}]) == [alone(FIN, bolt="M16")]


def test_a_rows_beam_replaces_the_sizes_that_were_typed():
    assert uses(FIN | {"plate2_thickness": 12}, [ROW]) == [alone(FIN, beam="IPE 270")]


def test_marks_and_sections_side_by_side():
    (row,) = rows_of(
        FIN, [{"Beam": "B1", "Section": "IPE 270", "Support": "HEB 300", "VEd (kN)": 100}]
    )
    assert row["label"].startswith("B1") and row["utilization"] == alone(FIN, beam="IPE 270")


def test_rows_may_give_the_whole_beam_end():
    bolts = {name: FIN[name] for name in ("code", "bolt", "grade")}
    row = {name: value for name, value in (FIN | NOTCH).items() if name not in bolts}
    assert uses(bolts, [row]) == [alone(FIN | NOTCH)]


@pytest.mark.parametrize("name", ["310UB40.4", "254x102x22", "UB254", "UPN 200", "HSS8x8x1/2"])
def test_a_section_that_is_not_a_listed_beam_is_refused(name):
    (row,) = rows_of(FIN, [ROW | {"Beam": name}])
    assert row["status"] == "error" and "beam" in row["errors"]


def test_a_beam_that_the_joint_does_not_fit_is_refused_alone():
    rows = rows_of(FIN, [ROW | {"Beam": "IPE 160"}, ROW])
    assert [row["status"] for row in rows] == ["error", "safe"] and "rows" in rows[0]["errors"]


def test_a_notch_is_a_cope():
    row = ROW | {"Notch depth": 40, "Notch length": 250}
    expected = alone(FIN | NOTCH, beam="IPE 270", cope_length=250)
    assert uses(FIN | {"top_distance": 80}, [row]) == [expected]


def test_each_row_is_classed_afresh():
    rows = [{"Reaction (kips)": 40, "shear_x (kips)": force} for force in (0, 1)]
    conventional, extended = uses(TAB, rows)
    assert [conventional, extended] == [alone(TAB), alone(TAB, shear_x=1)]
    assert extended > 1.1 * conventional


def test_a_column_of_reactions_keeps_the_joints_axial_force():
    joint = changed(FIN, shear=None, shear_y=-20, shear_x=60)
    assert uses(joint, [ROW]) == [alone(joint, beam="IPE 270", shear_y=-100)]


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Axial (kN)", 400),
        ("Tie force (kN)", 400),
        ("Compression (kN)", 400),
        ("NEd (kN)", -400),
        ("Notch", "50 x 110"),
        ("Coped", "yes"),
    ],
)
def test_an_axial_force_or_a_cope_is_not_left_unused(heading, cell):
    rows = [ROW | {heading: cell}]
    with pytest.raises(InputError, match="--ignore") as caught:
        check_table(FIN, rows)
    assert heading in str(caught.value)
    without = [alone(FIN, beam="IPE 270")]
    assert uses(FIN, rows, ignore=[heading]) == uses(FIN, [ROW | {heading: 0}]) == without


def test_an_axial_force_that_is_mapped_acts_beside_the_reaction():
    found = uses(FIN, [ROW | {"Axial (kN)": 80}], map={"shear_x": "Axial"})
    assert found == [alone(FIN, beam="IPE 270", shear_x=80)]


@pytest.mark.parametrize("heading", ["Girder", "Description", "Label", "Frame"])
def test_sections_under_another_heading_may_be_the_beams_or_the_supports(heading):
    rows = [{heading: "IPE 200", "Reaction (kN)": 100}]
    with pytest.raises(InputError, match="names sections"):
        check_table(FIN, rows)
    assert uses(FIN, rows, map={"beam": heading}) == [alone(FIN, beam="IPE 200")]
    assert uses(FIN, [{heading: "IPE300", "Reaction (kN)": 100}]) == [alone(FIN)]


def test_a_joint_with_no_beam_reads_such_a_table_as_before():
    (row,) = rows_of(EN, [{"Beam": "IPE 200", "Shear (kN)": 50, "Notch": "yes"}])
    assert (row["label"], row["utilization"]) == ("IPE 200", alone(EN, shear=50))


@pytest.mark.parametrize("heading", ["Fx (kN)", "Horizontal (kN)", "End load (kN)"])
def test_an_unused_force_is_tried_along_the_beam_and_across_it(heading):
    with pytest.raises(InputError, match="looks like a load"):
        check_table(FIN, [ROW | {heading: 400}])
    assert uses(FIN, [ROW | {heading: 1}]) == [alone(FIN, beam="IPE 270")]


def test_an_axial_force_of_either_sign_is_tried_as_a_thrust():
    slender = TAB | {"support_distance": 14, "plate_thickness": 0.3125, "weld": 0.25, "shear": 2}
    assert [check(slender | {"shear_x": n}).status for n in (25, -25)] == ["safe", "fail"]
    with pytest.raises(InputError, match="sense matters"):
        check_table(slender, [{"Reaction (kips)": 2, "shear_x (kips)": "±25"}])


def test_a_negative_reaction_is_tried_as_uplift():
    weak = changed(TAB, beam="W16x26", plate2_edge_distance=1.5, top_distance=2.5, shear=58)
    weak |= {"bottom_cope_depth": 3.3, "cope_length": 4, "plate_thickness": 0.375, "weld": 0.25}
    assert [check(weak | {"angle": a}).status == "fail" for a in (0, 180)] == [False, True]
    with pytest.raises(InputError, match="sense matters"):
        check_table(weak, [{"Reaction (kips)": -58}])


def test_a_beams_slots_stay_across_its_shear():
    slotted = TAB | {"hole": "short-slot-across", "joint_type": "slip-critical"}
    slotted |= {"slip_coefficient": 0.3, "shear": 20}
    rows = [{"Shear (kips)": v, "shear_x (kips)": n} for v, n in ((20, 0), (0, 25))]
    assert uses(slotted, rows)[0] == alone(slotted)


def test_a_thrust_under_the_heading_tension_is_not_dropped():
    (row,) = rows_of(TAB, [{"Reaction (kips)": 20, "Tension (kips)": -150}])
    assert row["status"] == "error"
    assert "thrust" in row["errors"]["tension"]
