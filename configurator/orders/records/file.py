"""Opens an order record, and refuses one that is damaged, foreign or too new."""

from __future__ import annotations

import codecs
import json
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from configurator.errors import InputError
from configurator.orders.records.making import FORMAT, KIND
from configurator.reading.problems import system_cause
from configurator.text import msg, number

MAX_BYTES = 5_000_000

_BYTE_ORDER_MARKS = (codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)


class _Shape(BaseModel):
    """What a review reads of a record. Other keys are ignored, since a format may gain some."""

    model_config = ConfigDict(strict=True, defer_build=True, allow_inf_nan=False)


class _Assumption(_Shape):
    value: Any
    basis: str
    by: str = ""


class SavedCheck(_Shape):
    """A check as it stood when the order was recorded."""

    id: str
    label: str
    verdict: Literal["pass", "unverified", "consult", "fail"]
    demand: float | None
    capacity: float | None
    unit: str | None


class _Note(_Shape):
    id: str
    text: str
    on_order: bool


class SavedPart(_Shape):
    """A line of the recorded parts list."""

    id: str = ""
    code: str
    label: str
    quantity: float | None
    unit: str | None


class _OwnRow(_Shape):
    table: str
    file: str
    cells: dict[str, str]


class _Result(_Shape):
    designation: str
    status: Literal["verified", "unverified", "consult", "rejected"]
    choices: dict[str, str]
    values: dict[str, Any] = Field(default_factory=dict)
    checks: list[SavedCheck]
    advice: list[_Note]


class SavedOrder(_Shape):
    """An order record whose shape has been checked. docs/codes.md describes its keys."""

    date: str
    project: str
    reference: str
    family: str
    rulebase: str | None
    fingerprint: str
    answers: dict[str, Any]
    unjudged: list[str]
    assumed: dict[str, _Assumption]
    units: dict[str, str | dict[str, str]]
    result: _Result
    parts: list[SavedPart]
    own_rows: list[_OwnRow]


def read_record(path: str | os.PathLike[str]) -> dict[str, Any]:
    """The record in a file. Raises InputError for anything but a sound one."""
    name = os.fspath(path)
    try:
        if not Path(name).exists():
            raise InputError(msg("There is no file {file}.", file=name))
        if not Path(name).is_file():
            raise InputError(msg("{file} is not a file.", file=name))
        with Path(name).open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except (OSError, ValueError) as error:
        raise InputError(msg("Cannot read {file}: {cause}.", file=name, cause=system_cause(error))) from None
    if len(data) > MAX_BYTES:
        raise InputError(
            msg(
                "{file} is over the limit of {limit} bytes for an order record.",
                file=name,
                limit=number(MAX_BYTES),
            )
        )
    record = _parsed(_decoded(data, name), name)
    checked_record(record, name)
    return record


def checked_record(record: Mapping[str, Any], name: str = "") -> SavedOrder:
    """The parts of a record that a review reads. `name` is that of its file, for an error."""
    name = name or msg("This")
    if not isinstance(record, Mapping) or record.get("kind") != KIND:
        raise InputError(
            msg("{file} is not an order record. `configurator order --record` writes one.", file=name)
        )
    version = record.get("format")
    if type(version) is not int or version < 1:
        raise _damaged(name, msg("'format' must be a whole number from 1 up"))
    if version > FORMAT:
        raise InputError(
            msg(
                "{file} is an order record of format {format}, and this version reads up to format {newest}. "
                "Upgrade gearbox-configurator.",
                file=name,
                format=version,
                newest=FORMAT,
            )
        )
    try:
        saved = SavedOrder.model_validate(dict(record))
    except ValidationError as error:
        first = error.errors()[0]
        key = ".".join(map(str, first["loc"]))[:80]
        if first["type"] == "missing":
            raise _damaged(name, msg("'{key}' is missing", key=key)) from None
        raise _damaged(name, msg("'{key}' has a value of the wrong kind", key=key)) from None
    given = {**{key: assumption.value for key, assumption in saved.assumed.items()}, **saved.answers}
    for choice, value in saved.result.choices.items():
        if given.get(choice) != value:
            raise _damaged(name, msg("its answers and its result disagree on '{key}'", key=choice[:80]))
    return saved


def _damaged(name: str, cause: str) -> InputError:
    return InputError(msg("{file} is a damaged order record: {cause}.", file=name, cause=cause))


def _decoded(data: bytes, name: str) -> str:
    try:
        return data.decode(json.detect_encoding(data))
    except UnicodeDecodeError:
        if data.startswith(_BYTE_ORDER_MARKS) or b"\0" in data:
            raise InputError(
                msg("{file} is not an order record, or its text is damaged.", file=name)
            ) from None
        return data.decode("cp1252", "replace")


def _parsed(text: str, name: str) -> dict[str, Any]:
    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        for key, value in pairs:
            if mapping.setdefault(key, value) is not value:
                raise _damaged(name, msg("it has '{key}' twice", key=key[:80]))
        return mapping

    if not text.strip():
        raise InputError(msg("{file} is empty.", file=name))
    try:
        document: dict[str, Any] = json.loads(text, object_pairs_hook=without_repeats)
    except json.JSONDecodeError as error:
        cause = msg("its JSON breaks at line {line} ({detail})", line=error.lineno, detail=error.msg)
    except (RecursionError, ValueError):
        cause = msg("its JSON nests too deep or holds too long a number")
    else:
        return document
    if KIND in text:
        raise _damaged(name, cause)
    raise InputError(msg("{file} is not an order record: {cause}.", file=name, cause=cause))
