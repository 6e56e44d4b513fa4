"""Says where in a user's input a problem lies, without losing what kind of error it is."""

from __future__ import annotations

from configurator.errors import InputError
from configurator.text import joined, msg, quote


def in_row(path: object, row: int | None) -> str:
    """A row of a file, as it starts a message."""
    return msg("{file}, row {row}", file=path, row=row)


def in_cell(path: object, row: int, heading: str) -> str:
    """A cell of a file, by its row and its column's heading."""
    return msg("{file}, row {row}, column {column}", file=path, row=row, column=quote(heading))


def at_place(place: str, problem: object) -> str:
    """Puts a place, such as a file's row, in front of a problem."""
    return joined([place, problem], ": ")


def system_cause(error: OSError | ValueError) -> str:
    """The operating system's own words for a failure, without the path."""
    return getattr(error, "strerror", None) or str(error)


def reworded(error: InputError, message: str, key: str | None = None) -> InputError:
    """A copy of the error with another message and key. It keeps its class, so it is caught as before."""
    copy = type(error).__new__(type(error), message)
    vars(copy).update(vars(error), key=key, _unplaced=None)
    return copy


def with_place(place: str, error: InputError, key: str | None = None) -> InputError:
    """A copy of the error whose message starts with a place, such as a row or a question."""
    copy = reworded(error, at_place(place, str(error)), key)
    vars(copy).update(_unplaced=str(error))
    return copy


def without_place(error: InputError) -> str:
    """The message as it was before the last `with_place`, for a caller that names the place itself."""
    return vars(error).get("_unplaced") or str(error)
