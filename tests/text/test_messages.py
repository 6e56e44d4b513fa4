import copy
import gettext
import json
import pickle

import pytest

from configurator.errors import InputError, Place, RulebaseError
from configurator.text import (
    DOCUMENT,
    Reader,
    amount,
    by_reader,
    digits_apart,
    joined,
    listing,
    msg,
    named,
    percent,
    plural,
    render,
    sentence,
    sentences,
)

GERMAN = {
    "Needs {needed} for {parts}.": "Für {parts} sind {needed} nötig.",
    "{most} and {last}": "{most} und {last}",
    "{count} row": "{count} Zeile",
    "{count} rows": "{count} Zeilen",
}


class Catalogue(gettext.NullTranslations):
    def gettext(self, message):
        return GERMAN[message]

    def ngettext(self, one, several, count):
        return GERMAN[one if count == 1 else several]


IN_GERMAN = Reader(translations=Catalogue(), decimal_mark=",", group_mark=".")
NEEDS = msg("Needs {needed} for {parts}.", needed=amount(20488.25, "Nm", 6), parts=listing(["A", "B", "C"]))


def test_a_message_is_its_english_text_and_keeps_its_data():
    assert NEEDS == "Needs 20 488.3 Nm for A, B and C."
    assert json.dumps(NEEDS) == '"Needs 20 488.3 Nm for A, B and C."'
    assert NEEDS.id == "Needs {needed} for {parts}."
    assert NEEDS.figures["parts"] == "A, B and C"


def test_nested_pieces_are_translated_and_take_the_readers_marks():
    assert render(NEEDS, IN_GERMAN) == "Für A, B und C sind 20.488,3 Nm nötig."
    rows = [plural("{count} row", "{count} rows", count) for count in (1, 12000)]
    assert render(joined(rows, "; "), IN_GERMAN) == "1 Zeile; 12.000 Zeilen"


@pytest.mark.parametrize("copied", [copy.copy, copy.deepcopy, lambda text: pickle.loads(pickle.dumps(text))])
def test_a_copy_can_still_be_translated(copied):
    assert render(copied(sentences(NEEDS, "", None)), IN_GERMAN).startswith("Für A, B und C")


def test_an_error_keeps_its_message_as_data():
    assert render(InputError(NEEDS), IN_GERMAN).startswith("Für A")
    assert render(RulebaseError(NEEDS, Place("a.yaml", 3)), IN_GERMAN).startswith("a.yaml:3: Für A")


def test_a_count_keeps_every_digit():
    assert plural("{count} row", "{count} rows", 10**22 + 1) == "10 000 000 000 000 000 000 001 rows"


def test_a_users_text_is_never_a_template():
    assert msg("Not {text}.", text="{0} {x} %s") == "Not {0} {x} %s."


def test_only_someone_who_types_ids_is_shown_one():
    text = sentences(
        msg("Give the {figure}.", figure=named("rated torque", "rated_torque")),
        by_reader(typing="Then answer done=yes."),
    )
    assert text == "Give the rated torque (rated_torque). Then answer done=yes."
    assert render(text, DOCUMENT) == "Give the rated torque."


@pytest.mark.parametrize(
    ("share", "decimals", "text"),
    [
        (0.952, 0, "95 %"),
        (0.125, 0, "13 %"),
        (0.9521, 1, "95.2 %"),
        (0.9996, 0, "100 %"),
        (1.0, 0, "100 %"),
        (20488 / 20480, 0, "100.04 %"),
        (1.004, 0, "100.4 %"),
        (0.0004, 0, "0.04 %"),
        (0.0, 0, "0 %"),
        (250.0, 0, "25 000 %"),
    ],
)
def test_a_share_over_its_limit_never_reads_as_100_percent(share, decimals, text):
    assert percent(share, decimals) == text


def test_two_figures_that_differ_get_enough_digits_to_show_it():
    assert digits_apart(100.04, 100.01, least=4) == 5
    assert digits_apart(100.0, 100.0, least=4) == 4


@pytest.mark.parametrize(
    ("text", "expected"),
    [("needs oil", "Needs oil."), ("n1 is high", "n1 is high."), ("Why?", "Why?"), ("", "")],
)
def test_a_sentence(text, expected):
    assert sentence(text) == expected
