"""How the authoring tools write values and places."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from configurator.errors import Place


def as_pairs(values: Mapping[str, object], joint: str = ", ") -> str:
    """Writes values behind their ids, as in "size=040, motor=DC"."""
    return joint.join(f"{name}={value}" for name, value in values.items())


def relative_place(place: Place) -> str:
    """The file and line, relative to the working folder where the file lies within it."""
    file = Path(place.file)
    if file.is_absolute() and file.is_relative_to(Path.cwd()):
        file = file.relative_to(Path.cwd())
    return str(Place(str(file), place.line))
