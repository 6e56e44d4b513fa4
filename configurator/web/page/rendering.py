"""The page's templates and static files. A company's own replace the shipped ones by name."""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from jinja2 import FileSystemLoader, StrictUndefined, TemplateError
from jinja2.sandbox import SandboxedEnvironment

from configurator.errors import RulebaseError
from configurator.rulebase.answers.wording import quantity
from configurator.rulebase.model import Question
from configurator.rulebase.shipped import TEMPLATES
from configurator.text import DOCUMENT, in_sentence, render
from configurator.web.page import address

_SIGNS = {"*": "·", "^2": "²", "^3": "³", "deg": "°"}


class Renderer:
    def __init__(self, own: Path | None) -> None:
        folders = [folder / "web" for folder in (own, TEMPLATES) if folder]
        self._environment = SandboxedEnvironment(
            loader=FileSystemLoader(folders),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
        )
        self._environment.filters.update(quantity=_quantity, unit=_unit, in_words=_in_words)
        self._environment.filters.update(in_sentence=in_sentence)
        self._environment.globals.update(
            FAMILY=address.FAMILY, CODE=address.CODE, PROJECT=address.PROJECT, REFERENCE=address.REFERENCE
        )
        # Listed once, so that a request picks from these names and never makes a path.
        self.static = {
            path.name: path
            for folder in reversed(folders)
            for path in (folder / "static").glob("[!.]*")
            if path.is_file()
        }

    def render(self, name: str, context: Mapping[str, Any]) -> str:
        try:
            return self._environment.get_template(name).render(context)
        except TemplateError as error:
            place = getattr(error, "filename", None) or name
            raise RulebaseError(f"the page's template {place} failed: {error}") from error


def _unit(unit: str | None) -> str:
    return re.sub(r"\*|\^[23]\b|^deg$", lambda found: _SIGNS[found[0]], unit or "")


def _quantity(number: float | None, unit: str | None = None, digits: int = 4) -> str:
    return quantity(number, _unit(unit), digits).replace(" ", "\N{NO-BREAK SPACE}")


def _in_words(message: str, questions: Mapping[str, Question]) -> str:
    """The engine names questions by the ids that a terminal takes; the page shows their labels."""

    def label(found: re.Match[str]) -> str:
        name = found[1] or found[2] or found[3]
        if name not in questions:
            return found[0]
        return "" if found[1] else in_sentence(questions[name].label) + (" " if found[2] else "")

    worded = re.sub(r" \((\w+)\)|\b(\w+)=|\b([a-z]\w*_\w+)", label, render(message, DOCUMENT))
    worded = re.sub(r"(?<=\d) (?=\d{3}\b)", "\N{NO-BREAK SPACE}", worded)
    return worded[:1].upper() + worded[1:]
