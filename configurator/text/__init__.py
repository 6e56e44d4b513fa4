"""Messages as data, worded for each reader, and the one number formatter."""

from configurator.text.messages import (
    DOCUMENT,
    PROMPT,
    Phrase,
    Reader,
    amount,
    by_reader,
    capitalised,
    joined,
    listing,
    msg,
    named,
    number,
    percent,
    plural,
    render,
    sentence,
    sentences,
)
from configurator.text.numbers import digits_apart, format_exact, format_number
from configurator.text.words import did_you_mean, in_sentence, quote

__all__ = [
    "DOCUMENT",
    "PROMPT",
    "Phrase",
    "Reader",
    "amount",
    "by_reader",
    "capitalised",
    "did_you_mean",
    "digits_apart",
    "format_exact",
    "format_number",
    "in_sentence",
    "joined",
    "listing",
    "msg",
    "named",
    "number",
    "percent",
    "plural",
    "quote",
    "render",
    "sentence",
    "sentences",
]
