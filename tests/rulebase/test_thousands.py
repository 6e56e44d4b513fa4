import pytest

from configurator.rulebase.answers.reading import ambiguity_notices, read_answer
from configurator.rulebase.answers.thousands import ambiguity_of
from configurator.rulebase.answers.wording import write_answer


@pytest.fixture
def rulebase(make_family):
    return make_family("""
        choices: {size: {values: [1.125, 2]}}
        inputs:
          load_mass: {unit: kg, above: 0}
          hours: {unit: h, max: 24}
          offset: {}
          cycle: {columns: {share: {unit: "%", max: 100}, torque: {unit: Nm}}}
    """).compiled.rulebase


@pytest.mark.parametrize(
    ("key", "typed", "said"),
    [
        ("load_mass", "1.125 kg", "load_mass is read as 1.125 kg, not as 1125 kg."),
        ("Load-Mass", " 12.345", "12.345 kg, not as 12345 kg."),
        ("load_mass", "1.125t", "1.125 t, not as 1125 t."),
        ("load_mass", "１．１２５", "1.125 kg, not as 1125 kg."),
        ("hours", "1.125 min", "1.125 min, not as 1125 min."),
        ("offset", "-1.125", "-1.125, not as -1125."),
        ("cycle", "33.333:31.255; 66.667:900", "31.255 Nm, not as 31255 Nm."),
        ("cycle", [{"share": 100, "torque": "1.125 kNm"}], "1.125 kNm, not as 1125 kNm."),
    ],
)
def test_a_point_that_may_mark_thousands_gets_a_notice(rulebase, key, typed, said):
    [notice] = ambiguity_notices(rulebase, [(key, typed)]).values()
    assert said in notice


@pytest.mark.parametrize(
    ("key", "typed"),
    [
        *[("load_mass", text) for text in ("0.975", "1.1250", "1.12", "1125", "1234.125", "1.125e3", 1.125)],
        *[("load_mass", text) for text in (None, "", "1.125 bananas", "1.500", "1 125.125")],
        ("hours", "1.125"),
        ("size", "1.125"),
        ("no_such_question", "1.125"),
        ("cycle", "33.333:900"),
        ("cycle", "[[100, 1.125]]"),
        ("cycle", None),
    ],
)
def test_other_answers_get_none(rulebase, key, typed):
    assert ambiguity_notices(rulebase, [(key, typed)]) == {}


@pytest.mark.parametrize(
    ("name", "typed", "meant"),
    [
        ("load_mass", "1.125 t", [1125, 1125000]),
        ("cycle", "33.333:1.125", [({"share": 33.333, "torque": text},) for text in (1.125, 1125)]),
    ],
)
def test_each_meaning_has_a_text_that_settles_it(rulebase, name, typed, meant):
    question = rulebase.questions[name]
    texts = [meaning.text for meaning in ambiguity_of(question, typed).meanings]
    assert [read_answer(question, text) for text in texts] == meant
    assert [ambiguity_of(question, text) for text in texts] == [None, None]


def test_a_number_that_the_product_writes_raises_no_doubt(rulebase):
    assert ambiguity_notices(rulebase, [("load_mass", write_answer(1.125))]) == {}
