"""Making a duty harsher in any one input never improves the status."""

from itertools import pairwise

from tests.properties import physics
from tests.properties.ladders import LADDERS
from tests.properties.rig import HUNT, STATUSES


def rungs_for(case, name):
    try:
        duty = case.duty
        ratings = case.unit.rate(duty.get("n1", 1400), physics.mean_speed(duty) * duty.get("life", 0))
        return list(LADDERS[name].rungs(duty, ratings))
    except KeyError:
        return []


def walks(rig, name):
    """From a verified duty, a failing one, and each of the bench's own that has this answer."""
    rng = rig.rng(f"harsher {name}")
    failing = [case for case in rig.sample if rig.status(case) != "verified"]
    for cases in (rig.sound, failing):
        starts = [(case, rungs) for case in cases if (rungs := rungs_for(case, name))]
        yield from rng.sample(starts, min(len(starts), HUNT))
    yield from (
        (case, rungs_for(case, name)) for case in rig.known_cases() if name in case.answers or HUNT > 1
    )


def walked(rig, case, name, rungs):
    """Each rung that counts, with its status."""
    path = [(rung, rig.status(case.but(**{name: rung}))) for rung in rungs]
    if (allowed := LADDERS[name].allowed_from) is not None:
        while path and path[0][1] != "verified" and path[0][0] < allowed:
            del path[0]
    return path


def test_a_harsher_duty_never_gets_a_better_status(rig, findings):
    verified = changes = 0
    for name in [name for name in LADDERS if name in rig.questions]:
        for case, rungs in walks(rig, name):
            path = walked(rig, case, name, rungs)
            verified += any(status == "verified" for _, status in path)
            for (mild, before), (harsh, after) in pairwise(path):
                changes += before != after
                if STATUSES.index(after) < STATUSES.index(before):
                    pair = [(mild, before), (harsh, after)]
                    findings.add(
                        f"a harsher {name} turns {before} into {after}",
                        case,
                        lambda shorter, name=name, pair=pair: repeats(rig, shorter, name, pair),
                        [{name: mild}, {name: harsh}],
                    )
    findings.expect("walks with a verified unit", verified, 15)
    findings.expect("changes of status", changes, 15)
    findings.settle()


def repeats(rig, case, name, pair):
    rungs = rungs_for(case, name)
    if not all(rung in rungs and rig.status(case.but(**{name: rung})) == status for rung, status in pair):
        return False
    return LADDERS[name].allowed_from is None or pair[0] in walked(rig, case, name, rungs)
