"""Small pieces of what the authoring tools print."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from configurator.errors import Place


def settings(values: Mapping[str, object], joint: str = ", ") -> str:
    return joint.join(f"{name}={value}" for name, value in values.items())


def grouped(count: int) -> str:
    return f"{count:,}".replace(",", " ")


def counted(count: int, noun: str) -> str:
    return f"{grouped(count)} {noun}" + ("" if count == 1 else "s")


def shown_place(place: Place) -> str:
    """Relative to the working folder, where it lies within it."""
    file = Path(place.file)
    if file.is_absolute() and file.is_relative_to(Path.cwd()):
        file = file.relative_to(Path.cwd())
    return str(Place(str(file), place.line))
