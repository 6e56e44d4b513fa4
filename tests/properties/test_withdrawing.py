"""Withdrawing an answer never turns a failing unit into a verified one, unless a stated default applies.

Only these count as a stated default:

1. The result shows the value that stands in for the answer: a default, or one derived from other answers.
   For `n2` that is the speed which the named unit's ratio gives.
2. The answer is an optional load, and `caveats` says that it was not checked. A load that is one source
   of the peak is also covered by a typed `peak_torque`.
3. The answer is optional and no load: it is in OPTIONAL, or in the bench's `optional`.
4. The answer only leads to the service factor, and that is typed.
5. The answer is `drum_on_shaft` and no load hangs, so that the default of `radial_load` applies.
6. The answer only sharpens a check, and a caveat in the words of SHARPENING says what is left without it.
"""

from tests.properties import physics
from tests.properties.ladders import LADDERS
from tests.properties.rig import HUNT, caveats_name
from tests.properties.test_harsher import rungs_for

OPTIONAL_LOADS = {
    "peak_torque": ("peak",),
    "acceleration_time": ("peak", "accelerat"),
    "static_torque": ("peak", "static", "standing"),
    "motor_starting_torque": ("peak", "starting"),
    "motor_brake_torque": ("peak", "braking"),
}
SHARPENING = {
    "dynamic_overload_factor": ("have that start checked",),
    "starts_per_hour": ("no factor counts the starts",),
}
OPTIONAL = ("machine", "power", "humidity")
BEHIND_THE_FACTOR = ("load_class", "hours_per_day", "starts_per_hour")


def has_stated_default(rig, name, case, result):
    if result.values.get(name) is not None or name == "n2":
        return True
    if caveats_name(result, SHARPENING.get(name, ())):
        return True
    if name == "drum_on_shaft":
        return not physics.hangs(case.duty, rig.bench)
    if name in OPTIONAL_LOADS:
        covered = name != "peak_torque" and "peak_torque" in case.answers
        return covered or caveats_name(result, OPTIONAL_LOADS[name])
    typed_factor = name in BEHIND_THE_FACTOR and "service_factor" in case.answers
    return typed_factor or name in OPTIONAL or name in rig.bench.optional


def slips_through(rig, case, name):
    result = rig.result(case.but(**{name: None}))
    return bool(result and result.status == "verified" and not has_stated_default(rig, name, case, result))


def failing_cases(rig, rng):
    """Each with the answers to withdraw. Most fail by one answer alone, where a slip is likeliest."""
    for case in [case for case in rig.sample if rig.status(case) != "verified"][: 4 * HUNT]:
        yield case, list(case.answers)
    for name in [name for name in LADDERS if name in rig.questions]:
        walks = [(case, rungs) for case in rig.sound if (rungs := rungs_for(case, name))]
        for case, rungs in rng.sample(walks, min(len(walks), HUNT)):
            spoilt = case.but(**{name: rng.choice(rungs[-2:])})
            if rig.status(spoilt) != "verified":
                yield spoilt, [name, *rng.sample(list(case.answers), 2)]


def test_withdrawing_an_answer_never_verifies_a_failing_unit(rig, findings):
    withdrawn = verified = 0
    for case, names in failing_cases(rig, rig.rng("withdrawing")):
        for name in names:
            result = rig.result(case.but(**{name: None}))
            withdrawn += 1
            if not result or result.status != "verified":
                continue
            verified += 1
            if not has_stated_default(rig, name, case, result):
                lack = "no caveat" if name in OPTIONAL_LOADS else "no stated default"
                findings.add(
                    f"withdrawing {name} verifies the unit, with {lack}",
                    case,
                    lambda shorter, name=name: (
                        rig.status(shorter) != "verified" and slips_through(rig, shorter, name)
                    ),
                    [{}, {name: None}],
                )
    findings.expect("answers withdrawn from failing units", withdrawn, 40)
    findings.expect("withdrawals that lead to verified", verified, 5)
    findings.settle()
