"""An error keeps its class and its data when a caller says where it lies."""

import gettext
import pickle

import pytest

from configurator.errors import InputError
from configurator.reading.numbers import AmbiguousNumber, read_number
from configurator.reading.problems import in_row, reworded, with_place, without_place
from configurator.reading.quantities import read_quantity
from configurator.text import Reader, render


class Bracketed(gettext.NullTranslations):
    def gettext(self, message):
        return f"<{message}>"


def error_of(read, *arguments):
    with pytest.raises(InputError) as raised:
        read(*arguments)
    return raised.value


def test_an_ambiguous_number_is_still_one_behind_its_places():
    bare = error_of(read_number, "15,000")
    placed = with_place(in_row("in.csv", 12000), with_place("torque", bare), "torque")
    for error in (placed, pickle.loads(pickle.dumps(placed))):
        assert (type(error), error.key) == (AmbiguousNumber, "torque")
        assert str(error) == f"in.csv, row 12000: torque: {bare}"
        assert without_place(error) == f"torque: {bare}"
    assert (bare.key, without_place(bare)) == (None, str(bare))
    assert without_place(reworded(placed, "Another message.")) == "Another message."


def test_other_bad_numbers_are_not_ambiguous():
    assert type(error_of(read_number, "1,23,4")) is InputError


def test_every_part_of_a_placed_message_can_be_translated():
    error = with_place(in_row("in.csv", 2), error_of(read_quantity, "5 kg", "kW"))
    assert render(error, Reader(translations=Bracketed())) == (
        "<in.csv, row 2>: <'5 kg' cannot be used: <'kg' has the wrong dimension>.> <Give it in kW.>"
    )
