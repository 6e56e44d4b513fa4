import pytest

import configurator
from tests.properties.rig import Findings, Rig


@pytest.fixture(scope="session", params=configurator.families())
def rig(request, tmp_path_factory):
    return Rig(request.param, tmp_path_factory.mktemp("made-up"))


@pytest.fixture
def findings(rig):
    return Findings(rig)
