"""Formulas in words and in print, as phrases that can be worded again."""

import gettext
import pickle

import pytest

from configurator.errors import Place
from configurator.formula.formula import Formula
from configurator.formula.printing import FormulaPrinter
from configurator.formula.prose import in_words
from configurator.formula.spans import Span, plain
from configurator.text import DOCUMENT, Reader, named, render

LABELS = {"n1": "input speed", "size": "frame size", "steps": "load steps"}


class Italian(gettext.NullTranslations):
    def gettext(self, message):
        return {
            "{subject} is at most {other}": "{subject} è al massimo {other}",
            "{subject} is known": "si conosce {subject}",
            "division by zero in {formula}": "divisione per zero in {formula}",
        }.get(message, message)


ITALIAN = Reader(translations=Italian(), decimal_mark=",", group_mark=".")


def formula(text):
    return Formula(text, Place("test"))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("size not in ['a', 'b', 'c']", "frame size is neither a, b nor c"),
        ("1 < n1 <= 15000", "1 is below input speed and input speed is at most 15 000"),
        (
            "given(n1) and (is_open(size) or size == 'n1')",
            "input speed is given and (frame size is not a listed value or frame size is n1)",
        ),
        (
            "n1 * pi > size(size=size, k='n1').n1",
            "input speed * pi is above size(size=frame size, k='n1').n1",
        ),
        ("sum(row.n1 for row in steps) >= 1", "sum((row.n1 for row in load steps)) is at least 1"),
    ],
)
def test_a_rule_in_words_has_labels_for_its_names_alone(text, words):
    assert in_words(formula(text), LABELS.__getitem__) == words


def test_a_rule_in_words_can_be_worded_for_another_reader():
    words = in_words(formula("n1 / 2 <= 1400.5"), lambda name: named(LABELS[name], name))
    assert words == "input speed (n1) / 2 is at most 1400.5"
    assert render(words, DOCUMENT) == "input speed / 2 is at most 1400.5"
    assert render(words, ITALIAN) == "input speed (n1) / 2 è al massimo 1400,5"


def test_a_rule_of_a_thousand_clauses_stays_within_the_stack():
    text = " or ".join(f"n1 == {number}" for number in range(1000))
    assert render(in_words(formula(text)), DOCUMENT) == text.replace("==", "is")


def test_the_cause_of_an_unknown_is_a_phrase_even_from_another_process():
    (cause,) = pickle.loads(pickle.dumps(formula("1 / 0").compute(None))).causes
    assert (cause, render(cause, ITALIAN)) == ("division by zero in 1 / 0", "divisione per zero in 1 / 0")


class NamesOnly(FormulaPrinter):
    def value(self, expression):
        return expression.constant

    def amount(self, expression):
        return Span(str(expression), "figure")

    def column_text(self, rows, column):
        return column

    def name_text(self, name):
        return name

    def note_name(self, name):
        pass

    def lookup(self, expression):
        return plain(f"[{expression.lookup.column}]")


def printed(text, reader=DOCUMENT):
    return "".join(render(span.text, reader) for span in NamesOnly(varying=True).symbols(formula(text)))


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("(a * b) / (c * -d)", "a × b / (c × (−d))"),
        ("sqrt(abs(a - (b - t(k=1).c)))", "√(|a − (b − [c])|)"),
        ("ceil(a) if not b else first(c, 2)", "round up(a) if not b, else first known of (c; 2)"),
        ("position(a) in [1, 2]", "place of a in its list is one of {1; 2}"),
        ("mildest(b, c) > 1 or d", "mildest case of b, without the given c > 1 or d"),
    ],
)
def test_a_formula_is_printed_as_on_paper(text, line):
    assert printed(text) == line


def test_a_translation_may_put_its_words_before_the_name():
    assert (printed("known(a)"), printed("known(a)", ITALIAN)) == ("a is known", "si conosce a")
