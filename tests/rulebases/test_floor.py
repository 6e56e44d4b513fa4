"""The floor holds a family that knows nothing of it."""

import pytest

PLAIN = """
    include: [common/loads.yaml]
    refine:
      service_factor:
        formula: (1 if load_class == "uniform" else 2) * (1 if hours_per_day <= 8 else 1.5)
    choices:
      ratio: {values: [50, 100]}
    checks:
      - {id: torque, demand: torque * service_factor, capacity: 1000}
"""
DUTY = {"ratio": 100, "n1": 1400, "n2": 14, "torque": 100, "service_factor": 1}
HOIST = {"ratio": 100, "n1": 1400, "application": "hoist", "mass": 200, "speed": 0.14, "diameter": 200}
HOIST |= {"efficiency": 1, "load_class": "moderate", "hours_per_day": 8}
HELD = {"load_holder": "other_brake", "drum_on_shaft": "no"}


@pytest.mark.parametrize(
    ("answers", "status", "open_checks"),
    [
        (DUTY, "verified", []),
        # 100 Nm × 14 rpm / 9550 = 0.1466 kW
        (DUTY | {"power": 0.147}, "verified", []),
        (DUTY | {"power": 0.146}, "rejected", ["load-power"]),
        # 1400 / 100 / 0.9 = 15.56 rpm
        (DUTY | {"n2": 15.5}, "verified", []),
        (DUTY | {"n2": 15.6}, "unverified", ["load-top-speed"]),
        (DUTY | {"n2": 28, "variable_speed": "yes"}, "verified", []),
        (DUTY | {"hours_per_day": 8}, "verified", []),
        (DUTY | {"hours_per_day": 9}, "unverified", ["load-service-factor"]),
        (DUTY | {"load_class": "heavy"}, "unverified", ["load-service-factor"]),
        (DUTY | {"load_class": "heavy", "service_factor": 2}, "verified", []),
        (DUTY | {"load_class": "heavy", "service_factor_confirmed": "yes"}, "verified", []),
        (DUTY | {"radial_load": 500}, "unverified", ["unjudged"]),
        (DUTY | {"peak_torque": 5000}, "unverified", ["unjudged"]),
        (HOIST, "unverified", ["load-holder", "load-pull"]),
        (HOIST | HELD, "verified", []),
        # The start needs a peak, and this family has no check on one.
        (HOIST | HELD | {"acceleration_time": 0.001}, "unverified", ["unjudged"]),
        (HOIST | HELD | {"load_holder": "nothing"}, "rejected", ["load-holder"]),
        (HOIST | HELD | {"drum_on_shaft": "yes"}, "unverified", ["unjudged"]),
        (HOIST | HELD | {"load_class": "uniform"}, "unverified", ["machine_class"]),
        (HOIST | HELD | {"load_class": None, "service_factor": 1}, "unverified", ["load-service-factor"]),
        (
            HOIST | HELD | {"load_class": "uniform", "service_factor": 1},
            "unverified",
            ["load-service-factor"],
        ),
    ],
)
def test_its_verdicts(make_family, answers, status, open_checks):
    result = make_family(PLAIN).judge(answers)
    assert (result.status, [check.id for check in result.checks if check.verdict != "pass"]) == (
        status,
        open_checks,
    )


def test_a_stored_rulebase_keeps_an_id_that_the_floor_has_too(make_family):
    own = """
      - {id: load-power, require: load_holder == "ours"}
    inputs:
      load_holder: {values: [ours, theirs]}
    """
    result = make_family(PLAIN + own).judge(DUTY, load_holder="ours", power=0.1)
    verdicts = {check.id: check.verdict for check in result.checks}
    assert (verdicts["load-power"], verdicts["common_load-power"]) == ("pass", "fail")
