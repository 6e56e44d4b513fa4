"""Every code that a family writes reads back to the same fields, and no text breaks the reader."""

import random
import re

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import configurator
from configurator import CodeError, ConfiguratorError, Conflict
from configurator.codes.fields import code_fields

CODES_A_FAMILY = 40


def open_value(choice, rng):
    """The example with other digits, or any number in the range."""
    limits = choice.open
    if not limits.numeric:
        return re.sub(r"[0-9]", lambda _: rng.choice("0123456789"), limits.example)
    low, high = limits.min or 1, limits.max or 3000
    return f"{low * (high / low) ** rng.random():.{rng.choice([0, 0, 1, 2])}f}"


def random_result(family, rng):
    choices = family.compiled.rulebase.choices
    session = family.session()
    for name in rng.sample(list(choices), len(choices)):
        value = rng.choice(session.options()[name])
        session = session.answer({name: value})
    for name in [name for name, value in session.answers.items() if value == "other"]:
        for _ in range(200):
            try:
                session = session.answer({name: open_value(choices[name], rng)})
                break
            except ConfiguratorError:
                continue
    return session.result()


def in_the_code(result):
    rulebase = result.configuration.rulebase
    behind = {choice for name in rulebase.designation.names for choice in rulebase.depends[name]}
    return {name: value for name, value in result.choices.items() if name in behind}


@pytest.fixture(scope="module", params=configurator.families())
def results(request):
    rng = random.Random(request.param)
    return [random_result(configurator.load(request.param), rng) for _ in range(CODES_A_FAMILY)]


def test_a_written_code_reads_back_to_the_same_fields(results):
    everyone = [configurator.load(name) for name in configurator.families()]
    for result in results:
        checked = configurator.check(result.designation, among=everyone)
        assert (checked.family.id, checked.missing) == (result.family, [])
        assert checked.result.designation == result.designation
        assert in_the_code(checked.result) == in_the_code(result)
        assert checked.fields == code_fields(result)


def test_the_fields_spell_the_code(results):
    for result in results:
        assert "".join(f.text for f in code_fields(result)).replace(" ", "") == result.designation.replace(
            " ", ""
        )


@pytest.mark.parametrize(
    "rewrite",
    [
        str.lower,
        lambda code: code.replace(" ", "-").replace(".", ","),
        lambda code: code.replace(" ", " _\t"),
    ],
    ids=["lower case", "dashes and commas", "loose"],
)
def test_case_and_separators_are_free(results, rewrite):
    for result in results[:12]:
        assert configurator.check(rewrite(result.designation)).result.designation == result.designation


def test_without_separators_a_code_is_itself_or_has_a_rival_with_the_same_letters(results):
    for result in results[:20]:
        compact = result.designation.replace(" ", "")
        try:
            found = [configurator.check(compact).result.designation]
        except CodeError as error:
            found = [reading.code for reading in error.readings]
        assert {re.sub(r"[ …/]", "", code) for code in found} == {compact.replace("/", "")}


def test_no_start_of_a_code_is_verified_or_gains_a_value(results):
    for result in results[:4]:
        words = [field.text for field in code_fields(result)]
        for count in range(1, len(words)):
            checked = configurator.check(" ".join(words[:count]) + " …")
            assert checked.answers.items() <= result.choices.items()
            assert not checked.missing or checked.result.status != "verified"


SEEDS = [
    "RR 2500 L3 FS 99.86 RF",
    "CMU 40 - U 75 300 14/160 28 F BAL",
    "MU 63 30 P71/4 PAM 71 B14 POS V5 FKM TAPER INOX PLUGS",
    "EXB 300 3 FU 100 IEC 132 B5 M3 DISC RFA 3 TANK VT2 INOIL_STD TYP3 ATEX 2G T4",
    "REP 075 2 C 100 AU16 FLT AE12 P03 P",
    "VSF.2USC. VM 135 40 pam 200/19",
    "KX 40/75 300 pam 71 B5 TAPER",
]
NOISE = st.text("0123456789 .,-/?…()ABFIMPRUX\0\u00adßİ²٣", max_size=4) | st.text(max_size=3)


@st.composite
def damaged_codes(draw):
    code = draw(st.sampled_from(SEEDS))
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(code)))
        code = code[:start] + draw(NOISE) + code[start + draw(st.integers(0, 5)) :]
    return code


@settings(max_examples=100)
@given(damaged_codes() | st.text(max_size=30))
@example("I " + "1" * 198)
@example("EX " + "1 " * 98)
@example("MU" + "?" * 60 + "1")
@example("RR 2500 L3 FS " + "9" * 30)
@example("RR \ud800 2500")
def test_any_text_is_read_or_refused_with_a_reason(text):
    try:
        checked = configurator.check(text)
    except CodeError as error:
        assert len(str(error)) > 10
        for code in error.nearest:
            assert configurator.check(code).result.designation == code
    except Conflict as conflict:
        assert conflict.rules
    except configurator.InputError as error:
        assert "ambiguous" in str(error)
    else:
        assert checked.to_dict()["status"] != "verified"
        assert configurator.check(checked.result.designation).answers == checked.answers
