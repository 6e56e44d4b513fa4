import copy
import pickle

import pytest

import configurator

DUTY = {"n1": 1500, "n2": 15, "torque": 15000, "life": 5000, "service_factor": 1.3, "output": "FS"}
COPIES = [copy.copy, copy.deepcopy, lambda original: pickle.loads(pickle.dumps(original))]


@pytest.fixture(scope="module")
def session():
    return configurator.load("reggiana-rr").session(DUTY)


@pytest.mark.parametrize("copied", COPIES)
def test_a_session_can_be_copied(session, copied):
    assert {copied(session)} == {session}
    assert copied(session).answer(mounting="E").options() == session.answer(mounting="E").options()


@pytest.mark.parametrize("copied", COPIES)
def test_a_result_a_selection_and_a_conflict_can_be_copied(session, copied):
    originals = [
        session.result(),
        session.answer(size=4000).preview(),
        session.family.judge(DUTY, size=2500, version="L3", ratio=99.86, cooling="none"),
        configurator.select(DUTY | {"altitude": 3000}, limit=2),
        session.why_not("ratio", "4.00"),
    ]
    for original in originals:
        assert copied(original).to_dict() == original.to_dict()


def test_a_pickle_is_refused_once_the_rules_have_changed(make_family):
    session = make_family("choices: {size: {values: [S, M]}}").session(size="S")
    pickled = pickle.dumps(session)
    make_family("choices: {size: {values: [S, L]}}")
    with pytest.raises(configurator.InputError, match="changed"):
        pickle.loads(pickled)
    make_family("choices: {size: {values: [S, M]}}")
    assert pickle.loads(pickled) == session
