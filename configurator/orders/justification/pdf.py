"""Typst source to PDF."""

from __future__ import annotations

import tempfile
from pathlib import Path

import typst

from configurator.errors import InputError

_NO_GLYPH = "could not be displayed"


def typeset(source: str, own_template: Path | None) -> bytes:
    """A company's template may read the files beside it, such as a logo. The shipped one may read none."""
    with tempfile.TemporaryDirectory() as empty:
        try:
            return _compile(source.encode(), own_template.parent if own_template else Path(empty))
        except RuntimeError as error:
            problem = getattr(error, "message", str(error))
    if own_template:
        raise InputError(f"The template {own_template} cannot be used: Typst says: {problem}.")
    raise InputError(f"The PDF cannot be typeset: {problem}. The HTML report has no such limit.")


def _compile(source: bytes, root: Path) -> bytes:
    """PDF/A refuses a character that no font has. Only then are the system's fonts searched."""
    for built_in_only in (True, False):
        try:
            fonts = [root]
            compiler = typst.Compiler(source, root=root, font_paths=fonts, ignore_system_fonts=built_in_only)
            return _bytes(compiler.compile(format="pdf", pdf_standards="a-2b"))
        except RuntimeError as error:
            if _NO_GLYPH not in str(error):
                raise
    compiler = typst.Compiler(source, root=root, font_paths=[root], sys_inputs={"missing-glyphs": "yes"})
    return _bytes(compiler.compile(format="pdf"))


def _bytes(compiled: object) -> bytes:
    assert isinstance(compiled, bytes)
    return compiled
