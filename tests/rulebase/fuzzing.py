"""What the fuzz tests share. FUZZ=50 runs fifty times as many examples."""

import os

from hypothesis import settings
from hypothesis import strategies as st


def examples(count):
    return settings(max_examples=count * int(os.environ.get("FUZZ", "1")))


def soup(pieces, most=10):
    return st.lists(st.sampled_from(pieces), max_size=most).map("".join)


TYPED = soup(
    [*"0123456789.,' -+e:;[]{}\"²٣\0\ud800", "040", "S", "dc", "yes", "l/min", "m", "°F", "^", "/", "nan"], 7
)
