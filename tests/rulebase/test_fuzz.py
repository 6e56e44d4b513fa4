"""Seeded fuzzing of formulas, templates, patterns and numbers."""

import math
from contextlib import suppress

from hypothesis import given
from hypothesis import strategies as st

from configurator import InputError, RulebaseError
from configurator.errors import Place
from configurator.formula.facts import Unknown
from configurator.formula.formula import Formula
from configurator.formula.templates import TextTemplate
from configurator.reading.numbers import read_number
from configurator.reading.quantities import read_quantity
from configurator.rulebase.patterns import compile_pattern
from configurator.text import format_exact
from tests.rulebase.fuzzing import TYPED, examples, soup

HERE = Place("fuzz.yaml", 1)


class Scope(dict):
    def read(self, name):
        return self.get(name, Unknown.of(name))

    typed = read

    def lookup(self, table, keys, column):
        return 1.0


# Formulas

NUMBERS = {"a": 3.0, "b": -2.5, "zero": 0.0, "huge": 1e200}
FUNCTIONS = {"abs": abs, "sqrt": math.sqrt, "exp": math.exp, "log": math.log, "min": min, "max": max}
ARITHMETIC = st.recursive(
    st.sampled_from([*NUMBERS, "1.0", "2.0", "0.5", "7.0", "1e-3"]),
    lambda inner: st.one_of(
        st.builds("{} {} {}".format, inner, st.sampled_from(["+", "-", "*", "/", "**"]), inner),
        st.builds("{}({})".format, st.sampled_from(["", "-", "abs", "sqrt", "exp", "log"]), inner),
        st.builds("{}({}, {})".format, st.sampled_from(["min", "max"]), inner, inner),
    ),
    max_leaves=8,
)
WHOLE = st.sampled_from(["a", "zero", "1", "3", "a - 2", "2 * a"])
CONDITIONS = st.recursive(
    st.one_of(
        st.builds("{} {} {}".format, WHOLE, st.sampled_from(["<", "<=", ">", ">=", "==", "!="]), WHOLE),
        st.builds("{} < {} <= {}".format, WHOLE, WHOLE, WHOLE),
        st.builds("{} {} [{}, {}]".format, WHOLE, st.sampled_from(["in", "not in"]), WHOLE, WHOLE),
        st.sampled_from(["p", "q", "word in ['x', 'y']", "word not in ['y']", "word == 'y'"]),
    ),
    lambda inner: st.one_of(
        st.builds("{} {} {}".format, inner, st.sampled_from(["and", "or"]), inner),
        st.builds("not ({})".format, inner),
        st.builds("({} if {} else {})".format, inner, inner, inner),
    ),
    max_leaves=6,
)


@examples(200)
@given(ARITHMETIC)
def test_arithmetic_is_pythons_own_or_unknown(text):
    ours = Formula(text, HERE).compute(Scope(NUMBERS))
    try:
        pythons = eval(text, {**FUNCTIONS, **NUMBERS})
    except (ArithmeticError, ValueError, TypeError):
        pythons = math.nan
    if isinstance(ours, Unknown):
        # Python carries on through an infinite or a complex step, and may come back to a real number.
        excused = any("too large" in cause or "not a real" in cause for cause in ours.causes)
        assert excused or pythons != pythons
    else:
        assert ours == pythons


@examples(150)
@given(CONDITIONS)
def test_a_condition_is_pythons_own_and_an_unknown_never_decides_it(text):
    formula, facts = Formula(text, HERE), {**NUMBERS, "word": "x", "q": False}
    pythons = [eval(text, {**facts, "p": p}) for p in (False, True)]
    assert [formula.compute(Scope(facts, p=p)) for p in (False, True)] == pythons
    unsure = formula.compute(Scope(facts))
    assert isinstance(unsure, Unknown) or pythons == [unsure, unsure]


TOKENS = [
    "a", "word", "rows", "absent", "0", "1", "9e299", "1j", "'x'", "'\\ud800'", "b''", "f'{a}'", "None",
    "True", "+", "-", "*", "/", "**", "%", "<", "==", "=", ":=", "(", ")", ")", "[", "]", ",", ".", "#",
    "\0", "\\", " ", " and ", " or ", " not ", " in ", " if ", " else ", " for r in rows", "r.x",
    "lambda:", ".__class__", "sum(", "round(", "number(", "first(", "known(", "position(", "is_open(",
    "unknown(", "t(k=", ").v",
]  # fmt: skip
OPERANDS = st.recursive(
    st.sampled_from(["a", "word", "rows", "absent", "endless", "0", "-400", "9e299", "'7'", "True"]),
    lambda inner: st.builds(
        str.format,
        st.sampled_from(
            [
                *["({} ** {})", "({} < {})", "({} == {})", "({} or {})", "round({}, {})", "first({}, {})"],
                *["number({})", "tan({})", "floor({})", "(not {})", "-{}", "({0} if {1} else {0})"],
                *["sum({} for r in rows)", "max(r.y for r in rows)", "({0} in [{1}, 'x'])"],
            ]
        ),
        inner,
        inner,
    ),
    max_leaves=5,
)


@examples(400)
@given(st.one_of(soup(TOKENS), OPERANDS, st.text(max_size=10)))
def test_any_text_is_refused_or_gives_a_fact(text):
    try:
        formula = Formula(text, HERE)
    except RulebaseError as error:
        assert error.place == HERE
    else:
        fact = formula.compute(Scope(a=2.0, word="x", rows=({"x": 1.0},), endless=math.inf))
        assert isinstance(fact, (float, bool, str, tuple, Unknown))
        assert fact == fact


# Templates and patterns

TEMPLATE_TOKENS = [
    "{{ a }}", "{{ a", "{{ word", "{{ absent", "{{ ", " }}", " }}", "{% if a %}", "{% if ", " %}",
    "{% else %}", "{% endif %}", "{#", "#}", "|int", "|round", "|round(", "|upper", "|attr('x')", "(", ")",
    "[", "]", "~", "a", "1e999", "'x'", "'\\ud800'", "'\\N{x}'", "none", " < ", " in ", " if ", " else ",
    "*", ".", ",", "\0",
]  # fmt: skip
EXPRESSIONS = st.recursive(
    st.sampled_from(["a", "word", "absent", "1e999", "'x'", "none", "true", "7"]),
    lambda inner: st.builds(
        str.format,
        st.sampled_from(
            [
                *["({}|int)", "({}|round({}))", "({}|upper)", "({} ~ {})", "({} < {})"],
                *["({} in {})", "({} in [{}])", "({} if {})", "(not {})", "({}|round(*{}))"],
            ]
        ),
        inner,
        inner,
    ),
    max_leaves=4,
)


@examples(200)
@given(st.one_of(soup(TEMPLATE_TOKENS), EXPRESSIONS.map("{{{{ {} }}}}".format)))
def test_any_template_is_refused_or_prints_text(source):
    with suppress(RulebaseError):
        printed = TextTemplate(source, HERE).render(Scope(a=2.5, word="x").read)
        assert len(printed.encode()) < 500
        assert " at 0x" not in printed


@examples(100)
@given(
    soup(
        ["A", "A", "[A-Z]", ".", "(", "(?:", "(?=", "(?i)", ")", ")", "*", "+", "?", "{2,9}", "|", "\\1", "^"]
    )
)
def test_any_pattern_is_refused_or_ends_on_its_worst_text(text):
    with suppress(RulebaseError):
        assert compile_pattern(text, HERE).fullmatch("A" * 23 + "\n") is None


# Numbers


@examples(200)
@given(st.floats(allow_nan=False, allow_infinity=False))
def test_a_written_number_reads_back_the_same(number):
    assert read_number(format_exact(number)) == number


@examples(300)
@given(TYPED, st.sampled_from([None, "m", "°C", "l/min"]))
def test_any_quantity_is_refused_or_finite_and_agrees_with_python(text, unit):
    with suppress(InputError):
        number = read_quantity(text, unit)
        assert math.isfinite(number)
        with suppress(ValueError):
            assert number == float(text)
