import os
import textwrap

import pytest
from hypothesis import HealthCheck, settings

import configurator

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")

# The tests are about the shipped data, whatever the person who runs them has set.
for variable in ("CONFIGURATOR_CATALOG", "CONFIGURATOR_TEMPLATES"):
    os.environ.pop(variable, None)

HEAD = "format: 1\nfamily: demo\ntitle: Demo\n"


@pytest.fixture
def make_family(tmp_path):
    """Loads a rulebase from its text, which starts on line 4, and its tables as name=text."""

    def make(text, **tables):
        for name, rows in tables.items():
            (tmp_path / f"{name}.csv").write_text(textwrap.dedent(rows).lstrip("\n"), encoding="utf-8")
        path = tmp_path / "demo.yaml"
        path.write_text(HEAD + textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return configurator.load(path)

    return make
