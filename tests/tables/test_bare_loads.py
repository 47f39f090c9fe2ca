"""Bare loads in a table, under the joint's unit of force or the row's."""

import pytest

from boltshear.tables.run import check_table, read_table
from boltshear.working.units import METRIC
from tables.helpers import KIP, M20, TF, V

PAIR = {"rows": 2, "pitch": 100}  # a moment of 1 kN·m puts 10 kN on each


def test_bare_loads_follow_the_joint(uses, run_table):
    assert uses("shear,tension (kN)\n2,0", force_unit="tf") == [2 * TF / V]
    assert uses("moment\n500", force_unit="N", **PAIR) == [5 / V]
    report = run_table("shear,moment\n2,0", joint=M20 | {"force_unit": "lbf"})[1]
    assert [column["unit"] for column in report["columns"]] == ["lbf", "lbf·in"]


def test_a_stated_unit_overrules_the_joint(uses):
    assert uses("shear (kN)\n20", force_unit="N") == [20 / V]
    assert uses("shear\n2", "--unit", "shear=kip", force_unit="tf") == [2 * KIP / V]


def test_a_force_unit_column_rules_its_row_and_no_load_of_the_joint(uses):
    assert uses("force_unit,shear\nN,500\ntf,2\ndaN,50") == [0.5 / V, 2 * TF / V, 0.5 / V]
    moments = [TF / V, 0.1 * KIP * 0.254 / V]
    assert uses("force_unit,moment\ntf,0.1\nkip,0.1", **PAIR) == moments
    assert uses("force_unit,tension\nN,0", shear=20) == [20 / V]
    assert uses("U,shear\ntf,2", "--map", "force_unit=U") == [2 * TF / V]


def test_a_units_column_replaces_the_joints_force_unit(uses):
    assert uses("units,shear\nimperial,2\nmetric,20", force_unit="N") == [2 * KIP / V, 20 / V]


@pytest.mark.parametrize(
    ("text", "joint", "words"),
    [
        ("force_unit,shear\nkN,2\n,2", {}, "names no unit"),
        ("force_unit,shear\nton,2", {}, "short or long ton"),
        ("force_unit,shear (kN)\ntf,2", {}, "another unit"),
        ("Unit,shear,moment\nkip,2,1", PAIR, "moment's unit open"),
        ("units,shear\nmetric,20", {"force_unit": "tf"}, "each row's own system"),
        ("shear,tension (kN)\n200,0", {"force_unit": "N"}, "are read in N."),
        ("shear (kN),moment\n2,50", PAIR | {"force_unit": "N"}, "are read in N·m"),
    ],
)
def test_a_doubt_about_the_unit_is_no_pass(refusal, text, joint, words):
    assert words in refusal(text, **joint)


@pytest.mark.parametrize("text", [b"shear\n20", b"force_unit,shear\nN,20000"])
def test_a_pinned_table_keeps_its_loads(text):
    table = read_table(text)
    table.pin_units(METRIC)
    run = check_table(M20 | {"force_unit": "lbf"}, table)
    assert run.governing.utilization == pytest.approx(20 / V)
