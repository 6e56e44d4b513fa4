"""Backticks in a rulebase's own texts: labels to read, and ids only to type."""

import pytest

from configurator.rulebase.answers.wording import with_labels
from configurator.text import DOCUMENT, render


@pytest.fixture
def rulebase(make_family):
    family = make_family("""
        choices:
          size: {values: [S, M]}
        inputs:
          side_load: {label: Load on the shaft, unit: N}
          approved: {label: Maker's approval, values: ["yes", "no"]}
        """)
    return family.compiled.rulebase


@pytest.mark.parametrize(
    ("text", "typing", "reading"),
    [
        ("Give the `side_load`.", "Give the load on the shaft (side_load).", "Give the load on the shaft."),
        (
            "Ask at 1.5 kN. [[Then answer `approved=yes`.]]",
            "Ask at 1.5 kN. Then answer approved=yes.",
            "Ask at 1.5 kN.",
        ),
        ("Answer `approved=yes`.", "Answer approved=yes.", "Answer yes to “Maker's approval”."),
        ("[[Answer `approved=yes`.]]", "Answer approved=yes.", "Answer yes to “Maker's approval”."),
        ("Ask. [[Answer `size=S`.]] Wait.", "Ask. Answer size=S. Wait.", "Ask. Wait."),
        (
            "Keep it dry. Never hang a load on `size=S`.",
            "Keep it dry. Never hang a load on size=S.",
            "Keep it dry. Never hang a load on size S.",
        ),
        ('See [[Oils]] if `size=="S"`.', 'See [[Oils]] if `size=="S"`.', 'See [[Oils]] if `size=="S"`.'),
        ("Use `grease` {here}.", "Use `grease` {here}.", "Use `grease` {here}."),
    ],
)
def test_a_mention(rulebase, text, typing, reading):
    worded = with_labels(rulebase, text)
    assert (worded, render(worded, DOCUMENT)) == (typing, reading)
