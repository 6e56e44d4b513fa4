"""What the RR family lists, and in which order. Its examples judge one unit at a time."""

import pytest

import configurator

DUTY = {"n1": 1500, "n2": 15, "life": 5000, "service_factor": 1.3, "output": "FS"}
LIFTING_WORDS = ("hoist", "lift", "winch", "elevator", "derrick")


def listed(catalog=None, **answers):
    session = configurator.load("reggiana-rr", catalog).session(DUTY | answers)
    return [(result.choices["ratio"], result.status) for result in session.select()]


def test_past_the_last_column_the_units_are_listed_as_consult():
    assert listed(torque=2000, life=80_000) == [("99.86", "consult"), ("109.41", "consult")]


def test_past_the_last_column_a_unit_that_fails_it_is_not_listed():
    # 11 200 × 1.3 = 14 560 Nm, between the 14 380 of ratio 109.41 and the 14 780 of 99.86.
    assert listed(torque=11_200, life=80_000) == [("99.86", "consult")]


def test_a_verified_unit_goes_before_a_nearer_one_of_its_size_that_needs_the_maker():
    # n2·h is 15.02 × 68 000 = 1 021 000 at ratio 99.86, and 14.5 × 68 000 = 986 000 at 109.41.
    assert listed(torque=2000, n2=14.5, life=68_000) == [("109.41", "verified"), ("99.86", "consult")]


def test_the_selection_example_has_few_and_short_caveats():
    result = configurator.load("reggiana-rr").session(DUTY, torque=15_000).result()
    assert (result.designation, result.status) == ("RR 2500 L3 FS 99.86", "verified")
    assert len(result.caveats) <= 4
    assert max(map(len, result.caveats)) <= 150


def test_every_machine_that_is_named_for_lifting_needs_a_brake():
    family = configurator.load("reggiana-rr")
    machines = [
        name
        for name in family.compiled.rulebase.inputs["machine"].values
        if any(map(name.count, LIFTING_WORDS))
    ]
    assert len(machines) == 9
    for machine in machines:
        result = family.session(DUTY, torque=2000, machine=machine).result()
        assert ("load-holder", "unverified") in [(check.id, check.verdict) for check in result.checks], (
            machine
        )


@pytest.mark.parametrize(("radial_load", "status"), [(88_000, "verified"), (88_100, "rejected")])
def test_own_readings_of_kr2_replace_the_printed_points(tmp_path, radial_load, status):
    # At n2·h 150 000 the printed points give 0.62, and this reading 0.8 × 110 000 N.
    (tmp_path / "reggiana-rr.radial-factors.csv").write_text("size,output,n2h,factor\n2500,MS,200000,0.8\n")
    unit = {"size": 2500, "ratio": 99.86, "output": "MS", "load_distance": 150, "radial_load": radial_load}
    result = configurator.load("reggiana-rr", tmp_path).judge(DUTY | unit | {"torque": 2000, "life": 10_000})
    assert result.status == status


@pytest.mark.parametrize(("life", "verdict"), [(6600, "pass"), (6700, "fail")])
def test_own_readings_for_a_fast_input_go_by_speed_times_life(tmp_path, life, verdict):
    # 1500 rpm × 6667 h = 10 000 000
    (tmp_path / "reggiana-rr.input-radial-loads.csv").write_text(
        "fast_input,position,n1h,load\nP,50,10000000,3000\nP,50,20000000,2400\n"
    )
    belt = {"fast_input": "P", "input_load_distance": 50, "input_radial_load": 2500, "life": life}
    result = configurator.load("reggiana-rr", tmp_path).judge(DUTY | belt, size=2500, ratio=99.86)
    assert {check.id: check.verdict for check in result.checks}["input-radial-load"] == verdict
