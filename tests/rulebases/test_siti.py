"""SITI's families where examples cannot reach: selection, own ratings and the words of advice."""

import shutil
from functools import cache
from pathlib import Path

import pytest

import configurator

UNITS = {
    "siti-worm": {"series": "U-MU", "size": "63", "pre_stage": "none", "pre_ratio": "none", "ratio": "30"},
    "siti-cmu": {"size": "40-75", "ratio": "300"},
}
# Made up.
TORQUES = {500: 200, 900: 180, 1400: 150, 2800: 110}


@pytest.fixture(params=UNITS, scope="module")
def rated(request, tmp_path_factory):
    """Loads a family whose one unit is rated in the given speed columns."""
    unit = UNITS[request.param]
    ratio = float(unit["ratio"])

    @cache
    def load_columns(*columns):
        folder = tmp_path_factory.mktemp("ratings")
        rows = [",".join([*unit, "n1,torque,power,efficiency,radial_load,input_radial_load"])]
        for n1, torque in columns:
            power = torque * n1 / ratio / 9550 / 0.7
            rows.append(",".join([*unit.values(), f"{n1},{torque},{power:.4f},0.7,3000,400"]))
        (folder / f"{request.param}.ratings.csv").write_text("\n".join(rows), encoding="utf-8")
        return configurator.load(request.param, folder)

    def load(torques):
        return load_columns(*torques.items())

    def duty(n1, torque=100):
        return {"n1": n1, "n2": n1 / ratio, "torque": torque, "service_factor": 1, "starts_per_hour": 1}

    return load, duty, unit


@pytest.mark.parametrize(
    ("column", "n1", "torque"),
    [
        (1400, 1380, 150),
        (1400, 1410, 148.94),
        (1400, 1450, 144.83),
        (1400, 1505, 139.53),
        (900, 940, 172.34),
        (500, 520, 192.31),
        (2800, 2750, 110),
    ],
)
def test_one_column_serves_the_real_speeds_of_its_motor(rated, column, n1, torque):
    load, duty, _ = rated
    power = 1.01 * 100 * duty(n1)["n2"] / 9550 / 0.7
    family = load({column: TORQUES[column]})
    result = family.session(**duty(n1), power=power, radial_load=2500, pam="none").result()
    assert result.status == "verified"
    assert result.values["rated_torque"] == pytest.approx(torque, rel=1e-4)


@pytest.mark.parametrize(
    ("torques", "n1", "torque"),
    [
        (TORQUES, 1450, 144.83),
        (TORQUES, 1506, 110),
        ({1400: 150}, 930, 150),
        ({1400: 150, 2800: 150}, 1450, 150),
    ],
)
def test_the_faster_column_still_holds(rated, torques, n1, torque):
    load, duty, unit = rated
    assert load(torques).judge(unit | duty(n1)).values["rated_torque"] == pytest.approx(torque, rel=1e-4)


@pytest.mark.parametrize(
    ("column", "n1", "torque", "status"),
    [
        (1400, 1450, 145, "rejected"),
        (1400, 1506, 100, "unverified"),
        (1400, 1506, 151, "rejected"),
        (2800, 2900, 106, "consult"),
        (2800, 2900, 107, "rejected"),
        (2800, 3500, 110, "consult"),
        (2800, 3500, 111, "rejected"),
    ],
)
def test_above_a_column_its_torque_is_a_ceiling(rated, column, n1, torque, status):
    load, duty, unit = rated
    assert load({column: TORQUES[column]}).judge(unit | duty(n1, torque)).status == status


@pytest.mark.parametrize(
    ("columns", "radial_load", "input_radial_load", "torque_times_speed"),
    [
        # 3000 N and 400 N times 1400 / 1450; the power is the column's own.
        ([1400], 2896.6, 386.21, 150 * 1400),
        # The power of the faster column falls with the speed.
        ([2800], 3000, 400, 110 * 1450),
        ([1400, 2800], 3000, 400, 150 * 1400),
    ],
)
def test_shaft_loads_and_power_just_above_a_column(
    rated, columns, radial_load, input_radial_load, torque_times_speed
):
    load, duty, unit = rated
    values = load({n1: TORQUES[n1] for n1 in columns}).judge(unit | duty(1450)).values
    assert values["rated_radial_load"] == pytest.approx(radial_load, rel=1e-4)
    assert values["rated_input_radial_load"] == pytest.approx(input_radial_load, rel=1e-4)
    power = torque_times_speed / float(unit["ratio"]) / 9550 / 0.7
    assert values["rated_power"] == pytest.approx(power, rel=1e-3)


@pytest.mark.parametrize("rated", ["siti-worm"], indirect=True)
@pytest.mark.parametrize("n1", [900, 1000, 1450, 2800])
def test_a_peak_is_judged_by_the_1400_column_at_any_speed(rated, n1):
    load, duty, unit = rated
    values = load(TORQUES).judge(unit | duty(n1) | {"peak_torque": 300}).values
    assert values["allowed_peak_torque"] == pytest.approx(2.1 * 150)


@pytest.mark.parametrize(
    ("listed", "typed", "turns_back", "is_certain"),
    [
        (0.65, None, "pass", "pass"),
        (0.65, 0.4, "fail", "consult"),
        (0.4, 0.65, "fail", "consult"),
        (0.52, 0.65, "pass", "consult"),
    ],
)
def test_starting_and_turning_back_take_the_lower_static_efficiency(
    tmp_path, listed, typed, turns_back, is_certain
):
    unit = UNITS["siti-worm"]
    rows = [",".join([*unit, "static_efficiency"]), ",".join([*unit.values(), str(listed)])]
    (tmp_path / "siti-worm.gearing.csv").write_text("\n".join(rows), encoding="utf-8")
    duty = {"n1": 1400, "torque": 100, "back_driving": "yes"} | (
        {"static_efficiency": typed} if typed else {}
    )
    result = configurator.load("siti-worm", tmp_path).judge(unit | duty)
    verdicts = {check.id: check.verdict for check in result.checks}
    assert (verdicts["back_driving"], verdicts["uncertain_locking"]) == (turns_back, is_certain)
    assert result.values["starting_power"] == pytest.approx(100 * 1400 / 30 / 9550 / min(listed, typed or 1))


@pytest.fixture(scope="module")
def without_starts(tmp_path_factory):
    """A user's rulebase that includes siti-service.yaml, but not siti-starts.yaml."""
    folder = tmp_path_factory.mktemp("own")
    for name in ("rulebases", "catalogs", "templates"):
        shutil.copytree(Path(__file__).parents[2] / name, folder / name)
    path = folder / "rulebases/siti-cmu/family.yaml"
    text = path.read_text(encoding="utf-8")
    path.write_text(text.replace("  - ../common/siti-starts.yaml\n", ""), encoding="utf-8")
    return configurator.load(path)


@pytest.mark.parametrize(
    ("load_class", "starts", "verdict"),
    [
        ("uniform", 9, "pass"),
        ("uniform", 10, "unverified"),
        ("heavy", 200, "pass"),
        ("heavy", 201, "unverified"),
    ],
)
def test_the_table_as_printed_ends_early_for_a_uniform_load(without_starts, load_class, starts, verdict):
    result = without_starts.judge(UNITS["siti-cmu"] | {"load_class": load_class, "starts_per_hour": starts})
    assert {check.id: check.verdict for check in result.checks}["service_table"] == verdict


def test_the_default_bore_does_not_pick_a_size():
    session = configurator.load("siti-cmu").session(
        n1=1400, n2=4.7, torque=50000, service_factor=1.2, pam="71 B5"
    )
    with pytest.raises(configurator.ConfiguratorError, match=r"undecided: size \(40-75, 40-90 or 50-110\)"):
        session.result()


@pytest.mark.parametrize(
    ("duty", "is_steady"),
    [
        ({}, True),
        ({"starts_per_hour": 10}, False),
        ({"minutes_per_hour": 20}, False),
        ({"machine": "Cranes, hoists and goods lifts"}, False),
    ],
)
def test_only_a_steady_motor_is_sized_on_the_running_efficiency(rated, duty, is_steady):
    load, usual, unit = rated
    advice = {note.id: note.text for note in load(TORQUES).judge(unit | usual(1400) | duty).advice}
    assert ("Take the next standard motor" in advice["motor_power"]) == is_steady
    assert ("starting_efficiency" in advice) != is_steady
