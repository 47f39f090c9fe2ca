"""A published problem of each type, typed over its example as a user would."""

import pytest

from boltshear import check

AISC = {"code": "aisc-lrfd", "units": "imperial"}
A325 = {"bolt": "3/4", "grade": "A325"}
# Each has its type, what is typed, in order, and the published figures.
# fmt: off
PROBLEMS = {
    "AISC J.3": (
        "bolt", AISC | A325 | {"shear": 8, "tension": 23.4}, {"values.reduced_tension": 25.5}),
    "Holtz C10": (
        "lap",
        {"code": "csa-s16", "shear": 300, "bolt": "M20", "grade": "A325", "rows": 3, "pitch": 60,
         "columns": 2, "gauge": 60, "plate2_thickness": 10, "plate2_fu": 450, "plate2_fy": 350,
         "plate2_end_distance": 60, "plate2_edge_distance": 40, "plate_thickness": 20},
        {"checks.shear.capacity": 526, "checks.net_section.capacity": 310}),
    "AISC D.6": (
        "brace",
        AISC | A325 | {"shear": "1.2*40+1.6*120", "member": "2L4x4x1/2", "plate2_steel": "A572-50",
                       "plate2_end_distance": 1.5, "plate2_edge_distance": 1.5, "rows": 8, "pitch": 3,
                       "plate_thickness": 1.25},
        {"checks.net_section.capacity": 305}),
    "AISC II.A-17A": (
        "shear-tab",
        AISC | A325 | {"shear": 49.6, "beam": "W16x50", "top_distance": 3, "plate2_edge_distance": 2.5,
                       "rows": 4, "pitch": 3, "support_distance": 3, "plate_thickness": "1/4",
                       "plate_steel": "A572-50", "end_distance": 1.25, "edge_distance": 1.5,
                       "weld": "3/16", "support_thickness": 0.71},
        {"checks.group.capacity": 58.5, "checks.block_shear.capacity": 65.3}),
    "AISC II.A-4": (
        "web-angles",
        AISC | A325 | {"shear": 60, "beam": "W18x50", "top_distance": 3.25, "plate2_edge_distance": 1.375,
                       "cope_depth": 2, "cope_length": 4, "rows": 3, "pitch": 3, "support_distance": 1.875,
                       "plate_thickness": 0.25, "plate_steel": "A572-50", "end_distance": 1.25,
                       "edge_distance": 1.375, "support_gauge": 7.5, "cleat_edge_distance": 1.4275,
                       "support_thickness": 0.4},
        {"checks.cope.capacity": 374, "checks.block_shear.capacity": 68.6}),
    "AISC II.A-24A": (
        "bracket",
        AISC | {"bolt": "7/8", "grade": "A325", "shear": 50, "eccentricity": 16, "rows": 6, "pitch": 3,
                "columns": 2, "gauge": 5.5, "bracket_length": 16},
        {"checks.shear.capacity": 86.3}),
    "FOSSEE 7.5": (
        "face-bracket",
        {"code": "iso898", "shear": 25, "standoff": 100, "rows": 2, "pitch": 125, "columns": 2,
         "gauge": 100, "bending": "pivot", "pivot_distance": 25},
        {"values.bolt_tension": 8.108}),
    "AISC II.D-1": (
        "hanger",
        AISC | A325 | {"tension": 60, "pitch": 5, "gauge": 3.5, "flange_thickness": 0.393,
                       "flange_steel": "A992", "stem_thickness": 0.3, "tip_distance": 1.53,
                       "flange_end_distance": 2},
        {"checks.prying.capacity": 60}),
    "FOSSEE 7.12": (
        "flange",
        {"code": "iso898", "moment": 0, "moment_x": 318.75, "bolt": "M24", "bolts": 16,
         "circle_diameter": 2000, "bending": "pivot", "pivot_distance": 125},
        {"values.bolt_tension": 23.977}),
    "Shigley 8-22": (
        "tapped",
        {"tension": 10.6, "bolt": "M12", "head": "hex", "bolt_length": 60,
         "layers": "20 steel; 25 grey-iron", "engagement": "", "preload": 75},
        {"values.joint_constant": 0.253}),
    "AISC D.7": (
        "clevis",
        AISC | {"shear": 24, "diameter": 1, "grade": "4140", "hole_diameter": 1.03, "plate_thickness": 0.5,
                "plate_steel": "A572-50", "end_distance": 2.765, "edge_distance": 2.125,
                "plate2_steel": "A572-50"},
        {"checks.bearing.capacity": 33.8, "values.lug_net": 78.8}),
    "GATE 2013": (
        "lap",
        {"code": "given", "shear": 20, "bolt": "10", "threads": "excluded", "allowable_shear": 100,
         "allowable_bearing": 150, "allowable_plate_tension": 200, "rows": 1, "columns": 3, "gauge": 60,
         "plate2_thickness": 5, "plate2_edge_distance": 40, "hole_diameter": 11},
        {"checks.net_section.capacity": 167, "checks.bearing.capacity": 22.5,
         "checks.shear.capacity": 23.56}),
}
# fmt: on


@pytest.mark.parametrize("source", PROBLEMS)
def test_the_form_alone_gives_the_published_figures(app, source):
    connection, typed, published = PROBLEMS[source]
    app.press("Start over")
    app.enter(connection=connection, **typed)
    app.agrees_with(app.address)
    result = check(app.address).to_dict()
    for path, figure in published.items():
        found = result
        for key in path.split("."):
            found = found[key]
        assert found == pytest.approx(figure, rel=0.01), path


def test_a_given_stress_gives_the_required_diameter(app):
    """MecMovies, module 4.2."""
    app.enter(
        code="given", shear=480, bolts=4, allowable_shear=168.75, threads="excluded", planes=2
    )
    assert "21.28 mm" in app.tab("size").inner_text()
