"""Typst source to PDF."""

from __future__ import annotations

import re
import tempfile
from pathlib import Path
from typing import cast

import typst

from configurator.errors import InputError
from configurator.text import msg

_NO_GLYPH = "could not be displayed"


def typeset(source: str, own_template: Path | None) -> bytes:
    """The PDF. A company's template may read the files beside it, such as a logo. Ours reads none."""
    with tempfile.TemporaryDirectory() as empty:
        try:
            return _best_pdf(source.encode(), own_template.parent if own_template else Path(empty))
        except RuntimeError as error:
            problem = str(getattr(error, "message", error)).rstrip(".")
            place = re.search(r":(\d+):\d+$", getattr(error, "diagnostic", ""), re.MULTILINE)
    if own_template is None:
        raise InputError(msg("The PDF cannot be typeset: {problem}. Try an HTML report.", problem=problem))
    # Jinja has moved the lines, so the text finds the place better than its number.
    quoted = source.split("\n")[int(place[1]) - 1 :][:1] if place else []
    if quoted:
        problem = msg("{problem}, in `{line}`", problem=problem, line=quoted[0].strip()[:80])
    raise InputError(
        msg("The template {path} cannot be used: Typst says: {problem}.", path=own_template, problem=problem)
    )


def _best_pdf(source: bytes, root: Path) -> bytes:
    """Compiles PDF/A if it can, else plain PDF. System fonts are searched only for a missing character."""
    lacks_glyphs = False
    for system_fonts in (False, True):
        try:
            return _compile(source, root, system_fonts, archival=True)
        except RuntimeError as error:
            if not (lacks_glyphs := _NO_GLYPH in str(error)):
                break
    return _compile(source, root, system_fonts, archival=False, lacks_glyphs=lacks_glyphs)


def _compile(
    source: bytes, root: Path, system_fonts: bool, *, archival: bool, lacks_glyphs: bool = False
) -> bytes:
    inputs = {"missing-glyphs": "yes"} if lacks_glyphs else {}
    fonts = typst.Fonts(system_fonts, font_paths=[root])
    compiler = typst.Compiler(source, root=root, font_paths=fonts, sys_inputs=inputs)
    return cast(bytes, compiler.compile(format="pdf", pdf_standards=["a-2b"] if archival else []))
