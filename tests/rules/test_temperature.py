"""Sustained heat, fire, and the user's own factor."""

import pytest

from rules.helpers import (
    AISC,
    AISC_PLATE,
    CODES,
    EN,
    EN_PLATE,
    MACHINE,
    SLIP,
    capacity,
    close,
    errors,
    mentions,
    run,
    warns,
)

# fmt: off
SERVICE = {  # yield at 20, 100, 200, 250 and 300 °C, and the grades that follow it
    (300, 270, 230, 215, 195): ["4.6", "4.8", "5.6", "5.8", "6.8", "A307", "SAE2"],
    (640, 590, 540, 510, 480): ["8.8", "9.8", "A325", "A449", "A193 B7", "SAE5"],
    (940, 875, 790, 745, 705): ["10.9", "A490", "SAE8"],
    (1100, 1020, 925, 875, 825): ["12.9"],
}
AISC_BOLTS = {68: 1, 200: 0.97, 300: 0.95, 400: 0.93, 600: 0.88, 700: 0.795, 800: 0.71, 900: 0.59,
              1000: 0.42, 1200: 0.16, 1400: 0.08, 1600: 0.04, 1800: 0.01, 2000: 0}
AISC_PLATES = {400: 58, 750: 58, 775: 0.97 * 36, 800: 0.94 * 36, 900: 0.8 * 36, 1000: 0.66 * 36,
               1200: 0.35 * 36, 1400: 0.16 * 36, 1600: 0.07 * 36, 1800: 0.04 * 36, 2000: 0.02 * 36}
KB = {20: 1, 100: 0.968, 150: 0.952, 200: 0.935, 300: 0.903, 400: 0.775, 450: 0.6625, 500: 0.55,
      600: 0.22, 700: 0.1, 800: 0.067, 900: 0.033, 1000: 0}
# fmt: on


def kept(check, joint, **heat):
    return capacity(check, joint, **heat) / capacity(check, joint)


@pytest.mark.parametrize(
    ("row", "grade"), [(r, g) for r, grades in SERVICE.items() for g in grades]
)
def test_service_table(row, grade):
    columns = dict(zip([20, 100, 200, 250, 300], row, strict=True)) | {150: (row[1] + row[2]) / 2}
    for celsius, stress in columns.items():
        assert kept("shear", MACHINE | {"grade": grade}, temperature=celsius) == close(
            stress / row[0]
        )


@pytest.mark.parametrize(("celsius", "factor"), [(100, 0.85), (200, 0.8), (300, 0.75), (400, 0.7)])
def test_stainless(celsius, factor):
    assert kept("shear", MACHINE | {"grade": "A4-80"}, temperature=celsius) == close(factor)


@pytest.mark.parametrize("code", CODES)
def test_service_heat_weakens_bolt_and_plate_under_every_code(code):
    joint = EN_PLATE | {"code": code, "plate_fy": 235, "plate_held": "end"}
    assert kept("shear", joint, temperature=200) == close(540 / 640)
    assert kept("tension", joint, temperature=200) == close(540 / 640)
    assert kept("bearing", joint, temperature=200) == close(230 / 300)
    assert kept("group", joint, temperature=500, temperature_factor=0.4) == close(0.4)


@pytest.mark.parametrize(
    ("celsius", "warned"), [(-51, True), (-50, False), (150, False), (151, True)]
)
def test_warnings(celsius, warned):
    assert bool(run(MACHINE, temperature=celsius)["warnings"]) == warned


def test_cold_gives_no_gain():
    assert kept("shear", MACHINE, temperature=-100) == close(1)


@pytest.mark.parametrize(
    "joint",
    [
        MACHINE | {"temperature": 301},
        MACHINE | {"temperature": 401, "grade": "A2-70"},
        EN_PLATE | {"temperature": 350, "grade": "A2-70"},
        EN | {"temperature": 1001, "exposure": "fire"},
        AISC | {"temperature": 2001, "exposure": "fire"},
    ],
)
def test_no_table_is_extrapolated(joint):
    assert errors(joint).keys() & {"temperature", "temperature_factor"}


def test_preload_is_set_at_room_temperature():
    values = run(MACHINE, preload=75, temperature=200)["values"]
    assert values["preload"] == close(0.75 * 580 * 0.0843)
    assert values["remaining_tension"] == close((540 / 640 - 0.75) * 580 * 0.0843)


@pytest.mark.parametrize(("fahrenheit", "factor"), AISC_BOLTS.items())
def test_aisc_fire_bolts(fahrenheit, factor):
    for check in ("shear", "tension"):
        assert kept(check, AISC, temperature=fahrenheit, exposure="fire") == close(factor)


@pytest.mark.parametrize(("fahrenheit", "fu"), AISC_PLATES.items())
def test_aisc_fire_plates(fahrenheit, fu):
    assert kept("bearing", AISC_PLATE, temperature=fahrenheit, exposure="fire") == close(fu / 58)


def test_aisc_fire_limits():
    fire = AISC | {"temperature": 1000, "exposure": "fire"}
    assert "exposure" in errors(fire, code="aisc-asd")
    assert warns("a325", fire, grade="A307")
    assert "plate_fy" in errors(AISC_PLATE | fire, plate_steel=None, plate_fu=58)


@pytest.mark.parametrize(("celsius", "kb"), KB.items())
@pytest.mark.parametrize("gamma", [1.25, 1.5])
def test_eurocode_fire(celsius, kb, gamma):
    joint = EN_PLATE | {"gamma_m2": gamma}
    for check in ("shear", "tension", "bearing"):
        assert kept(check, joint, temperature=celsius, exposure="fire") == close(kb * gamma)


@pytest.mark.parametrize("joint", [EN, AISC])
def test_slip_is_not_checked_in_fire(joint):
    result = run(joint | SLIP, temperature=500, exposure="fire")
    assert "slip" not in result["checks"]
    assert mentions(result["not_checked"], "slip")
