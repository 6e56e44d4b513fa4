"""Messages as data: an id and its figures, which can be worded again for another reader.

A message's id is its English template, as gettext has it. Build longer texts with the functions here:
`+`, `str.join` and f-strings give plain text, which can no longer be translated.

>>> short = msg("Needs {needed}.", needed=amount(20488.0, "Nm"))
>>> short
'Needs 20 488 Nm.'
>>> render(short, Reader(group_mark="."))
'Needs 20.488 Nm.'
"""

from __future__ import annotations

import gettext
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, is_dataclass
from typing import Any

from configurator.text.numbers import format_number, format_percent

_SCALARS = frozenset((str, float, int, bool, type(None)))


@dataclass(frozen=True)
class Reader:
    """Whom a message is worded for. `types_ids` is true of someone who answers by typing id=value."""

    types_ids: bool = True
    translations: gettext.NullTranslations = field(default_factory=gettext.NullTranslations)
    decimal_mark: str = "."
    group_mark: str = " "


PROMPT = Reader()
"""Someone at a terminal, or a program. A phrase's own text is worded for them."""
DOCUMENT = Reader(types_ids=False)
"""Someone who reads a page or signs a document, and so is shown no id."""


class Phrase(str):
    """English text that keeps what it was made from. To all other code it is a string."""

    __slots__ = ("parts", "word")

    word: Callable[..., str]
    parts: tuple[Any, ...]

    def __new__(cls, word: Callable[..., str], *parts: Any) -> Phrase:
        """`word(reader, *parts)` gives the text."""
        phrase = super().__new__(cls, word(PROMPT, *parts))
        phrase.word, phrase.parts = word, parts
        return phrase

    def __reduce__(self) -> tuple[Any, ...]:
        return Phrase, (self.word, *self.parts)

    def __deepcopy__(self, memo: object) -> Phrase:
        return self

    @property
    def id(self) -> str | None:
        """The English template of a message; None for a list, a number or another piece."""
        return str(self.parts[0]) if self.word in (_message, _plural) else None

    @property
    def figures(self) -> Mapping[str, object]:
        """The values that fill a message's template, by name. Empty for any other piece."""
        return dict(self.parts[-1]) if self.id else {}


def render(text: object, reader: Reader) -> str:
    """Words a phrase for a reader. A float is written as a number, and plain text stays as it is."""
    if isinstance(text, Exception):
        text = str(text)
    if type(text) is Phrase:
        return text if reader is PROMPT else text.word(reader, *text.parts)
    return _number(reader, text, 4) if isinstance(text, float) else str(text)


def plain(data: Any) -> Any:
    """A copy in built-in types, for users' code: a phrase becomes its text, and a dataclass a dict."""
    kind = type(data)
    if kind in _SCALARS:
        return data
    if kind is Phrase:
        return str(data)
    if kind is list:
        return [plain(member) for member in data]
    if kind is dict or is_dataclass(data):
        return {key: plain(member) for key, member in (data if kind is dict else vars(data)).items()}
    return data


def msg(template: str, /, **figures: object) -> str:
    """Makes a message. The template is a literal with plain `{names}`, so that gettext can extract it."""
    for name, figure in figures.items():
        if isinstance(figure, Exception):  # It would keep its traceback alive, and may not pickle.
            figures[name] = str(figure)
    return Phrase(_message, template, figures)


def plural(singular: str, several: str, count: int, /, **figures: object) -> str:
    """A message whose wording depends on a count, which either template may show as `{count}`.

    >>> plural("{count} row", "{count} rows", 12000)
    '12 000 rows'
    """
    return Phrase(_plural, singular, several, count, figures)


def number(value: float, digits: int = 4) -> str:
    """A number to so many significant digits. A count needs this too, to have its thousands grouped."""
    return Phrase(_number, value, digits)


def amount(value: float, unit: str | None, digits: int = 4) -> str:
    """A number with its unit of measure, if it has one."""
    return Phrase(_amount, value, unit, digits)


def percent(share: float, decimals: int = 0) -> str:
    """A share of a limit, in per cent. A share that is over the limit never reads as 100 %.

    >>> percent(0.952), percent(1.0004)
    ('95 %', '100.04 %')
    """
    return Phrase(_percent, share, decimals)


def listing(words: Iterable[object], joint: str = "and") -> str:
    """A list in a sentence: "a, b and c". The joint is "and" or "or"."""
    return Phrase(_listing, tuple(words), joint)


def joined(pieces: Iterable[object], between: str = "") -> str:
    """The pieces with some punctuation between them. Empty ones and None are left out."""
    return Phrase(_joined, tuple(pieces), between)


def sentence(text: str) -> str:
    """The text with a capital and a full stop. A first word such as n1 keeps its letters."""
    return Phrase(_sentence, text)


def sentences(*texts: str | None) -> str:
    """One text after another. Empty ones and None are left out."""
    return Phrase(_sentences, texts)


def capitalised(text: str) -> str:
    """The text with a capital. A first word such as n1 keeps its letters."""
    return Phrase(_capitalised, text)


def by_reader(*, typing: str, reading: str = "") -> str:
    """One wording for someone who types ids, and another, or none, for someone who only reads."""
    return Phrase(_by_reader, typing, reading)


def named(label: str, name: str) -> str:
    """A question's label, and its id for someone who must type it.

    >>> named("rated torque", "rated_torque"), render(named("rated torque", "rated_torque"), DOCUMENT)
    ('rated torque (rated_torque)', 'rated torque')
    """
    return Phrase(_named, label, name)


def _filled(reader: Reader, template: str, figures: Mapping[str, object]) -> str:
    return template.format_map({name: render(figure, reader) for name, figure in figures.items()})


def _message(reader: Reader, template: str, figures: Mapping[str, object]) -> str:
    return _filled(reader, reader.translations.gettext(template), figures)


def _plural(reader: Reader, singular: str, several: str, count: int, figures: Mapping[str, object]) -> str:
    template = reader.translations.ngettext(singular, several, count)
    return _filled(reader, template, {"count": number(count), **figures})


def _in_marks_of(reader: Reader, digits: str) -> str:
    if reader.decimal_mark == "." and reader.group_mark == " ":
        return digits
    return digits.translate({ord("."): reader.decimal_mark, ord(" "): reader.group_mark})


def _number(reader: Reader, value: float, digits: int) -> str:
    return _in_marks_of(reader, format_number(value, digits=digits))


def _amount(reader: Reader, value: float, unit: str | None, digits: int) -> str:
    return f"{_number(reader, value, digits)} {unit or ''}".strip()


def _percent(reader: Reader, share: float, decimals: int) -> str:
    return f"{_in_marks_of(reader, format_percent(share, decimals))} %"


def _listing(reader: Reader, words: tuple[object, ...], joint: str) -> str:
    *first, last = [render(word, reader) for word in words] or [""]
    if not first:
        return last
    most = ", ".join(first)
    if joint == "or":
        return render(msg("{most} or {last}", most=most, last=last), reader)
    return render(msg("{most} and {last}", most=most, last=last), reader)


def _joined(reader: Reader, pieces: tuple[object, ...], between: str) -> str:
    return between.join(filter(None, (render(piece, reader) for piece in pieces if piece is not None)))


def _sentences(reader: Reader, texts: tuple[str | None, ...]) -> str:
    return " ".join(filter(None, (render(text, reader).strip() for text in texts if text)))


def _capitalised(reader: Reader, text: str) -> str:
    text = render(text, reader)
    first = text.partition(" ")[0].rstrip(":,.").replace("-", "")
    return text[0].upper() + text[1:] if first.isalpha() and first.islower() else text


def _sentence(reader: Reader, text: str) -> str:
    text = _capitalised(reader, text)
    return text if not text or text[-1] in ".!?" else f"{text}."


def _by_reader(reader: Reader, typing: str, reading: str) -> str:
    return render(typing if reader.types_ids else reading, reader)


def _named(reader: Reader, label: str, name: str) -> str:
    label = render(label, reader)
    return f"{label} ({name})" if reader.types_ids and label != name else label
