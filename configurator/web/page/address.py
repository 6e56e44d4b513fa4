"""The page's whole state, as the query of its address holds it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from urllib.parse import parse_qsl, urlencode

from configurator.errors import InputError
from configurator.text import msg, quote
from configurator.web.bodies import MAX_ANSWERS

# No question's id has a hyphen, so these keys can stand beside the answers.
FAMILY = "family-id"
CODE = "order-code"
PROJECT = "project-name"
REFERENCE = "customer-reference"
OWN_KEYS = (FAMILY, CODE, PROJECT, REFERENCE)


@dataclass(frozen=True)
class Address:
    """The page's state. Each text is as it was typed, so a refused answer can still be corrected."""

    texts: Mapping[str, str] = field(default_factory=dict)

    @staticmethod
    def parse(query: str) -> Address:
        """Reads a query string. Raises InputError for too many answers, or two that contradict each other."""
        try:
            pairs = parse_qsl(query.removeprefix("?"), max_num_fields=MAX_ANSWERS)
        except ValueError:
            raise InputError(
                msg("The address is over the limit of {most} answers.", most=MAX_ANSWERS)
            ) from None
        texts: dict[str, str] = {}
        for key, text in pairs:
            if texts.setdefault(key, text) != text:
                raise InputError(msg("The address answers {key} twice, in different ways.", key=quote(key)))
        return Address().changed(texts)

    @property
    def query(self) -> str:
        """The text after the question mark, with the family first."""
        ordered = sorted(self.texts.items(), key=lambda pair: pair[0] != FAMILY)
        return urlencode(ordered, safe=":(),")

    @property
    def answers(self) -> dict[str, str]:
        """The typed answers by id, in the order given."""
        return {key: text for key, text in self.texts.items() if key not in OWN_KEYS}

    def get(self, key: str) -> str:
        """The key's text; empty where it has none."""
        return self.texts.get(key, "")

    def changed(self, changes: Mapping[str, str | None]) -> Address:
        """A copy with these keys set. None, or empty text, removes a key."""
        kept = {key: text for key, text in self.texts.items() if key not in changes}
        return Address(kept | {key: text.strip() for key, text in changes.items() if text and text.strip()})
