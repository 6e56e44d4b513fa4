"""Answers that are numbers within limits, or rows of them."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any

from configurator.errors import InputError
from configurator.formula.facts import Row, Rows
from configurator.reading.quantities import read_quantity
from configurator.rulebase.schema import NumberSpec
from configurator.text import did_you_mean, format_exact, format_number, quote

MAX_TEXT = 200
MAX_ROWS = 200

CellReader = Callable[[NumberSpec, object], float]


def match_key(key: object, names: Collection[str]) -> str | None:
    """The name that a key spells, in any letter case and with - or a space for _."""
    folded = re.sub(r"[\s_-]+", "_", str(key).strip()).casefold()
    found = [name for name in names if name.casefold() == folded]
    return found[0] if len(found) == 1 else None


def read_limited(limits: NumberSpec, raw: object, decimal: str | None = None) -> float:
    number = read_quantity(raw, limits.unit, decimal=decimal)
    unit = f" {limits.unit}" if limits.unit else ""
    if limits.above is not None and number <= limits.above:
        wanted = f"above {format_exact(limits.above)}{unit}"
    elif limits.min is not None and number < limits.min:
        wanted = f"at least {format_exact(limits.min)}{unit}"
    elif limits.max is not None and number > limits.max:
        wanted = f"at most {format_exact(limits.max)}{unit}"
    elif limits.integer and not float(number).is_integer():
        wanted = "a whole number"
    else:
        return float(number)
    raise InputError(f"must be {wanted}, not {format_number(number, digits=8)}{unit}.")


def read_rows(columns: Mapping[str, NumberSpec], raw: Any, read_cell: CellReader = read_limited) -> Rows:
    if isinstance(raw, str):
        raw = _split_rows(raw, len(columns))
    if not isinstance(raw, (list, tuple)) or not raw:
        raise InputError(f"takes rows of {':'.join(columns)}, with ; between them.")
    if len(raw) > MAX_ROWS:
        raise InputError(f"{len(raw)} rows are over the limit of {MAX_ROWS}.")
    rows = []
    for number, cells in enumerate(raw, 1):
        try:
            rows.append(_read_row(columns, cells, read_cell))
        except InputError as error:
            raise InputError(f"row {number}: {error}") from None
    return tuple(rows)


def _split_rows(text: str, width: int) -> Any:
    if len(text) > MAX_ROWS * MAX_TEXT:
        raise InputError(f"the answer is over the limit of {MAX_ROWS * MAX_TEXT} characters.")
    if text.lstrip().startswith("["):
        try:
            return json.loads(text)
        except (ValueError, RecursionError):
            raise InputError("it starts with [, but is not a JSON list.") from None
    rows = []
    for line in filter(str.strip, re.split(r"[;\n]", text)):
        splits = [re.split(mark, line.strip()) for mark in (r"[:@\t]", r",\s", ",", r"\s+")]
        fitting = [cells for cells in splits if len(cells) == width]
        rows.append(fitting[0] if fitting and len(splits[0]) == 1 else splits[0])
    return rows


def _read_row(columns: Mapping[str, NumberSpec], cells: object, read_cell: CellReader) -> Row:
    given: dict[str, object] = {}
    if isinstance(cells, Mapping):
        for key, cell in cells.items():
            if (name := match_key(key, columns)) is None:
                raise InputError(f"there is no column {quote(str(key))}." + did_you_mean(str(key), columns))
            given[name] = cell
    elif isinstance(cells, Sequence) and not isinstance(cells, str) and len(cells) <= len(columns):
        given = dict(zip(columns, cells, strict=False))
    else:
        raise InputError(f"write it as {':'.join(columns)}.")
    row = Row()
    for name, limits in columns.items():
        cell = given.get(name)
        if cell is None or (isinstance(cell, str) and not cell.strip()):
            if limits.default is None:
                raise InputError(f"{name} is missing; write the row as {':'.join(columns)}.")
            cell = float(limits.default)
        try:
            row[name] = read_cell(limits, cell)
        except InputError as error:
            raise InputError(f"{name}: {error}") from None
    return row
