"""A printed line as spans of text, each with the style that a page or a PDF gives it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from configurator.text import Phrase, Reader, joined, render

Style = Literal["plain", "name", "figure", "power", "break"]
SLOT = "\0"
"""Marks the place in a message where `filled` puts a line."""


@dataclass(frozen=True)
class Span:
    """Text in one style. It may be a phrase, to be worded for the reader later."""

    text: str
    style: Style = "plain"


Line = list[Span]


def plain(text: str) -> Line:
    """A line of one span without a style."""
    return [Span(text)]


def text_of(line: Line) -> str:
    """The line as plain text, with ^(...) for a power."""
    return "".join(f"^({span.text})" if span.style == "power" else span.text for span in line)


def flattened(line: Line) -> str:
    """The line as one phrase, with ^(...) for a power, to be shown where there are no styles."""
    return joined(joined(["^(", span.text, ")"]) if span.style == "power" else span.text for span in line)


def joined_lines(lines: Iterable[Line], joint: str) -> Line:
    """One line of them all, with the joint between each two."""
    whole: Line = []
    for line in lines:
        whole += [Span(joint), *line] if whole else line
    return whole


def filled(message: str, *lines: Line) -> Line:
    """A message with a line at each `SLOT`, so that it is translated whole. The slots keep their order.

    >>> from configurator.text import msg
    >>> text_of(filled(msg("place of {choice} in its list", choice=SLOT), [Span("size", "name")]))
    'place of size in its list'
    """
    # An empty piece stays, since another language may have words there.
    pieces = [Phrase(_between_slots, message, index) for index in range(len(lines) + 1)]
    whole = [Span(pieces[0])]
    for line, piece in zip(lines, pieces[1:], strict=True):
        whole += [*line, Span(piece)]
    return whole


def _between_slots(reader: Reader, message: str, index: int) -> str:
    return render(message, reader).split(SLOT)[index]
