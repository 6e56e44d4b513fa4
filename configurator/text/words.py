"""Labels and users' own text, made fit to stand in a message."""

from __future__ import annotations

from collections.abc import Iterable
from difflib import get_close_matches

from configurator.text.messages import joined, listing, msg


def quote(text: str) -> str:
    """A user's text for a message: short, and with no control characters."""
    shown = "".join(c if c.isprintable() else " " if c.isspace() else "?" for c in text[:40])
    return f"'{shown}…'" if len(text) > 40 else f"'{shown}'"


def in_sentence(label: str) -> str:
    """Lowers a label's first letter, unless it starts with a symbol or an abbreviation such as PAM."""
    word = label.partition(" ")[0].rstrip(",:").removesuffix("'s").replace("-", "")
    return label[:1].lower() + label[1:] if word[1:].islower() and word.isalpha() and len(word) > 2 else label


def spaced(name: str) -> str:
    """An id with spaces for its underscores: the last resort where there is no label."""
    return name.replace("_", " ").strip()


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence to append to a message, with its leading space; nothing where no known word is close."""
    by_folded = {name.casefold(): name for name in known}
    close = get_close_matches(word[:100].casefold(), by_folded, n=3, cutoff=0.6)
    if not close:
        return ""
    words = listing((f"'{by_folded[name]}'" for name in close), "or")
    return joined([" ", msg("Did you mean {words}?", words=words)])
