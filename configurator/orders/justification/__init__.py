"""Why a unit was chosen, as a document that an engineer can retrace and sign."""

from __future__ import annotations

import os
from pathlib import Path

from configurator.errors import InputError
from configurator.orders.justification.assembly import assemble
from configurator.orders.justification.rendering import render
from configurator.reasoning.result import Result

__all__ = ["render_report", "report_format"]

FORMATS = ("html", "md", "pdf")
MAX_HEADING = 500
_SUFFIXES = {".html": "html", ".htm": "html", ".md": "md", ".markdown": "md", ".pdf": "pdf"}


def render_report(
    result: Result,
    format: str,
    *,
    project: str = "",
    reference: str = "",
    templates: str | os.PathLike[str] | None = None,
) -> bytes:
    """The justification as "html", "md" or "pdf". Files in `templates` replace the shipped ones."""
    if format not in FORMATS:
        raise InputError(f"There is no report format '{format}'. Use html, md or pdf.", "format")
    for key, text in (("project", project), ("reference", reference)):
        if len(text) > MAX_HEADING:
            raise InputError(f"The {key} is over the limit of {MAX_HEADING} characters.", key)
    document = assemble(result, project.strip(), reference.strip())
    return render(document, format, None if templates is None else Path(templates))


def report_format(path: Path) -> str:
    if path.suffix.lower() not in _SUFFIXES:
        raise InputError(f"Cannot tell the format of the report {path}: end its name in .html, .md or .pdf.")
    return _SUFFIXES[path.suffix.lower()]
