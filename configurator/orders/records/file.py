"""Opens an order record, and refuses one that is damaged, foreign or too new."""

from __future__ import annotations

import codecs
import json
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, ValidationError

from configurator.errors import InputError
from configurator.orders.records.making import FORMAT, KIND

MAX_BYTES = 5_000_000

_BYTE_ORDER_MARKS = (codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)


class _Shape(BaseModel):
    """What a review reads of a record. Other keys are let be, since a format may gain some."""

    model_config = ConfigDict(strict=True, defer_build=True, allow_inf_nan=False)


class _Assumption(_Shape):
    value: Any
    basis: str
    by: str = ""


class SavedCheck(_Shape):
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


class _Part(_Shape):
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
    checks: list[SavedCheck]
    advice: list[_Note]


class Saved(_Shape):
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
    parts: list[_Part]
    own_rows: list[_OwnRow]


def read_record(path: str | os.PathLike[str]) -> dict[str, Any]:
    """Raises InputError for anything but a sound record."""
    name = os.fspath(path)
    try:
        if not Path(name).is_file():
            raise InputError(f"{name} is not a file." if Path(name).exists() else f"There is no file {name}.")
        with Path(name).open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except (OSError, ValueError) as error:
        raise InputError(f"Cannot read {name}: {getattr(error, 'strerror', None) or error}.") from None
    if len(data) > MAX_BYTES:
        raise InputError(f"{name} is over the limit of {MAX_BYTES} bytes for an order record.")
    record = _parsed(_decoded(data, name), name)
    checked_record(record, name)
    return record


def checked_record(record: Mapping[str, Any], name: str = "This") -> Saved:
    if not isinstance(record, Mapping) or record.get("kind") != KIND:
        raise InputError(f"{name} is not an order record. `configurator order --record` writes one.")
    number = record.get("format")
    if type(number) is not int or number < 1:
        raise InputError(f"{name} is a damaged order record: 'format' must be a whole number from 1 up.")
    if number > FORMAT:
        raise InputError(
            f"{name} is an order record of format {number}, and this version reads up to format {FORMAT}. "
            "Upgrade gearbox-configurator."
        )
    try:
        saved = Saved.model_validate(dict(record))
    except ValidationError as error:
        first = error.errors()[0]
        problem = "is missing" if first["type"] == "missing" else "has a value of the wrong kind"
        where = ".".join(map(str, first["loc"]))[:80]
        raise InputError(f"{name} is a damaged order record: '{where}' {problem}.") from None
    told = {**{key: one.value for key, one in saved.assumed.items()}, **saved.answers}
    for choice in saved.result.choices:
        if told.get(choice) != saved.result.choices[choice]:
            raise InputError(
                f"{name} is a damaged order record: its answers and its result disagree on '{choice[:80]}'."
            )
    return saved


def _decoded(data: bytes, name: str) -> str:
    try:
        return data.decode(json.detect_encoding(data))
    except UnicodeDecodeError:
        if data.startswith(_BYTE_ORDER_MARKS) or b"\0" in data:
            raise InputError(f"{name} is not an order record, or its text is damaged.") from None
        return data.decode("cp1252", "replace")


def _parsed(text: str, name: str) -> dict[str, Any]:
    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        for key, value in pairs:
            if mapping.setdefault(key, value) is not value:
                raise InputError(f"{name} is a damaged order record: it has '{key[:80]}' twice.")
        return mapping

    if not text.strip():
        raise InputError(f"{name} is empty.")
    what = "a damaged order record" if KIND in text else "not an order record"
    try:
        document: dict[str, Any] = json.loads(text, object_pairs_hook=without_repeats)
    except json.JSONDecodeError as error:
        raise InputError(f"{name} is {what}: its JSON breaks at line {error.lineno} ({error.msg}).") from None
    except (RecursionError, ValueError):
        raise InputError(f"{name} is {what}: its JSON nests too deep or holds too long a number.") from None
    return document
