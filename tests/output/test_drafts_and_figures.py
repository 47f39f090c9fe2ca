"""What the page keeps for each type, what it hides, and the figures that it puts first."""

import pytest

from boltshear import InputError, check, check_table
from boltshear.render.html.rich_text import rich_text
from boltshear.render.text import each_part
from boltshear.render.text.report import summary
from boltshear.render.text.three_figures import three_figures
from boltshear.web.state import drafts, example_values
from boltshear.web.state.beam_forms import without_the_beam
from boltshear.web.state.examples import example
from boltshear.web.state.form_state import FormState
from boltshear.web.state.idle_inputs import idle
from boltshear.web.state.sums import worked_out
from boltshear.working.units import METRIC

M20 = {"code": "en1993", "bolt": "M20", "grade": "8.8"}  # 94.08 kN in shear, 141.12 kN in tension


def edited_lap():
    state, kept = drafts.switch(FormState.opening(), {}, "lap")
    state.set("shear", "123")
    return state, kept


def test_a_draft_comes_back_from_storage_with_its_example_values():
    lap, kept = edited_lap()
    state, kept = drafts.switch(lap, kept, "hanger")
    stored = drafts.from_json(drafts.to_json(state, kept))
    back, _ = drafts.switch(*drafts.resume(FormState(state.fields()), stored), "lap")
    assert back.fields() == lap.fields()
    assert "rows" in back.example_values()
    assert "shear" not in back.example_values()


@pytest.mark.parametrize("text", ["", "7", "[7]", '[{"joint": 7}]', "[" * 100_000])
def test_damaged_storage_gives_no_drafts(text):
    assert drafts.from_json(text) == {}


def test_every_output_lists_the_example_values():
    state, _ = edited_lap()
    result = example_values.with_examples(check(state.fields()), example_values.labels(state))
    for output in (result.to_text(), result.to_html(), rich_text(result, [])):
        assert "Gusset: thickness" in output
    assert "example values" in summary(result, "")
    assert len(summary(result, "").splitlines()) == 5


def test_an_untouched_example_follows_the_units_in_round_figures():
    state, _ = drafts.switch(FormState.opening(), {}, "lap")
    state.set("code", "aisc-lrfd")
    state.set("units", "imperial")
    assert state.fields()["bolt"] == "3/4"
    assert float(state.fields()["pitch"]) % 0.25 == 0


def test_an_input_that_does_nothing_is_idle():
    state, _ = edited_lap()
    assert {"end_loaded"} == {"end_loaded", "pitch"} & idle(state, check(state.fields()))
    state.set("rows", "9")  # 560 mm, which is over 15 d
    assert "end_loaded" not in idle(state, check(state.fields()))
    state.set("rows", "1")
    assert "pitch" in idle(state, check(state.fields()))


def test_a_bolt_in_pure_tension_shows_no_shear_figure():
    figures = three_figures(check(M20 | {"tension": 70.56}))
    assert [value for _, value in figures] == ["70.56 kN", "141.1 kN", "2.00"]


def test_the_sheet_gives_both_plates_figures():
    """The net sections carry 0.9 × (150 − 2 × 22) × t × 490 / 1.25, at 15 and 12 mm."""
    headings, rows = each_part.table(check(example("lap", M20)))
    net = next(row for row in rows if row[0] == "Net section")
    assert headings[1:] == ["Gusset", "Member"]
    assert ("561.0 kN" in net[1], "448.8 kN" in net[2]) == (True, True)


@pytest.mark.parametrize(("typed", "value"), [("23.52*2", 47.04), ("(100-5.92)/4", 23.52)])
def test_a_sum_may_be_typed(typed, value):
    assert float(worked_out("shear", typed, METRIC)) == value


@pytest.mark.parametrize("typed", ["5*0/0", "2**3", "5*", "abs(5)*2", "1,500*2"])
def test_a_bad_sum_is_refused(typed):
    with pytest.raises(InputError, match="shear"):
        check(M20 | {"shear": worked_out("shear", typed, METRIC)})


def test_a_former_label_still_heads_a_column():
    joint = example("bracket", M20) | {"bracket_length": None}
    row = check_table(joint, [{"Shear (kN)": 50, "Reach (mm)": 400}]).to_dict()["rows"][0]
    assert row["utilization"] == check(joint | {"shear": 50, "eccentricity": 400}).utilization


def test_a_tab_without_its_beam_keeps_the_web_and_the_lever_arm():
    """An IPE 400 has a web of 8.6 mm, and the bolts stand 50 mm from the support."""
    changes = without_the_beam(example("shear-tab", M20))
    assert (changes["plate2_thickness"], changes["eccentricity"]) == ("8.6", "-50")
