"""Messages are a subclass of str. Users' code must be able to store them wherever it stores text."""

import marshal
import pickle
import weakref

import pytest
import yaml

import configurator
from configurator.text import msg

DUTY = {"n1": 1500, "n2": 15, "torque": 15000, "life": 5000, "service_factor": 1.3}


def raised(call, *arguments):
    with pytest.raises(configurator.ConfiguratorError) as caught:
        call(*arguments)
    return caught.value


@pytest.fixture(scope="module")
def family():
    return configurator.load("reggiana-rr")


@pytest.fixture(scope="module")
def result(family):
    return family.judge(DUTY, size=4000, version="L3", ratio=100, output="FS", ambient=45)


def test_to_dict_holds_only_built_in_types(family, result):
    for public in [
        result,
        *result.checks,
        configurator.select(DUTY | {"altitude": 3000}, limit=2),
        configurator.select(DUTY | {"torque": 1e9}, [family]),
        configurator.check("RR 2500 L3 99.86"),
        *configurator.check("RR 2500 L3 99.86").fields,
        raised(family.session, {"size": "15000", "output": "MS"}),
        raised(configurator.check, "RR 2600 L3 FS 99.86"),
    ]:
        document = public.to_dict()
        # marshal takes no subclass of a built-in type.
        assert marshal.loads(marshal.dumps(document)) == document


@pytest.mark.parametrize("dump", [yaml.safe_dump, yaml.dump])
def test_yaml_writes_a_message_as_text(family, result, dump):
    conflict = raised(family.session, {"size": "15000", "output": "MS"})
    texts = [*result.open_points, *result.caveats, result.checks[0].message, conflict.summary, str(conflict)]
    assert yaml.safe_load(dump(texts)) == texts
    assert "&" not in dump([conflict.summary] * 2)


def test_a_message_keeps_an_errors_words_and_not_the_error():
    class Local(Exception):
        pass

    error = Local("no room")
    alive, message = weakref.ref(error), msg("Cannot write: {cause}.", cause=error)
    del error
    assert alive() is None
    assert pickle.loads(pickle.dumps(message)) == "Cannot write: no room."
