"""What users read where the rulebase's author wrote nothing."""

import pytest

import configurator
from configurator import InputError

PLAIN = """
    tables: {built: {file: built.csv}, ratings: {file: ratings.csv, keys: {size: exact, head: next_up}}}
    choices:
      size: {values: [S, M, L]}
      drive: {values: {shaft: Free shaft, motor: Motor flange (PAM)}}
      flange: {values: [B5, B14], when: drive == "motor"}
    inputs: {flow: {}, head: {default: 10}}
    constraints:
      - {id: built, table: built}
      - {id: small, when: 'size in ["S", "M"]', require: flange != "B14"}
    checks:
      - {id: flow, demand: flow * 1.1, capacity: "ratings(size=size, head=head).flow"}
"""


@pytest.fixture
def plain(make_family):
    return make_family(PLAIN, built="size,drive\nS|M,*\nL,motor", ratings="size,head,flow\n*,10,100")


@pytest.mark.parametrize(
    ("answers", "refused", "words"),
    [
        ({"drive": "shaft"}, ("flange", "B5"), "Flange must be chosen where drive is motor"),
        ({"drive": "shaft"}, ("size", "L"), "only the size and drive that the table 'built' lists"),
        ({"size": "S"}, ("flange", "B14"), "flange is not B14, where size is S or M"),
        ({}, ("flow", 100), "flow * 1.1 is at most"),
    ],
)
def test_a_rule_without_a_reason_is_spelt_out(plain, answers, refused, words):
    assert words in str(plain.session(answers).why_not(*refused))


def test_a_duty_past_the_tables_is_accounted_for(plain):
    selection = configurator.select({"flow": 1, "head": 11}, [plain])
    assert selection.candidates == []
    assert "flow is missing from the table “ratings” for this size and head" in selection.unrated[0].message


def test_a_value_is_known_by_the_brackets_of_its_label(plain):
    assert plain.session(drive="pam").answers == {"drive": "motor"}


def test_wrong_arguments_are_named(plain):
    with pytest.raises(InputError, match="mapping"):
        plain.session("size=S")
    with pytest.raises(InputError, match="limit"):
        plain.session().select(-1)


def test_a_listed_value_is_refused_as_one():
    conflict = configurator.load("reggiana-rr").session(size=2500, version="L4").why_not("ratio", 99.86)
    assert "This ratio is in the tables" in str(conflict)
    assert "do not list" not in str(conflict)
