"""A cycle between computed values is named, and a sound rulebase does not pay for that."""

import subprocess
import sys

import pytest

from configurator.errors import RulebaseError

CHOICES = "choices:\n  size: {values: [a, b]}\nvalues:\n"


@pytest.mark.parametrize(
    ("formulas", "cycle"),
    [
        ({"x": "x + 1"}, "x needs x"),
        ({"outside": "y", "x": "sound + y", "y": "z", "z": "x", "sound": "1"}, "x needs y needs z needs x"),
    ],
)
def test_only_the_values_in_the_cycle_are_named_from_the_first_declared(make_family, formulas, cycle):
    with pytest.raises(RulebaseError) as caught:
        make_family(
            CHOICES + "".join(f"  {name}: {{formula: '{text}'}}\n" for name, text in formulas.items())
        )
    assert caught.value.problem == f"a cycle: {cycle}"


def test_loading_sound_families_imports_neither_networkx_nor_the_printer():
    code = (
        "import sys, configurator as c; [c.load(family) for family in c.families()]; "
        "heavy = {'networkx', *(f'configurator.formula.{m}' for m in ('printing', 'guards', 'canonical'))}; "
        "print(sorted(heavy & set(sys.modules)))"
    )
    run = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    assert run.stdout.strip() == "[]"
