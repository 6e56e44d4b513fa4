"""Answers that are numbers within limits, or rows of them."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any

from configurator.errors import InputError
from configurator.formula.facts import Row, Rows
from configurator.reading.problems import with_place
from configurator.reading.quantities import read_quantity
from configurator.rulebase.schema import NumberSpec
from configurator.text import amount, by_reader, did_you_mean, in_sentence, joined, msg, quote, spaced

MAX_TEXT = 200
MAX_ROWS = 200
_ALL_DIGITS = 15

CellReader = Callable[[NumberSpec, object], float]


def match_key(key: object, names: Collection[str]) -> str | None:
    """The name that a key spells, in any letter case and with - or a space for _."""
    folded = re.sub(r"[\s_-]+", "_", str(key).strip()).casefold()
    found = [name for name in names if name.casefold() == folded]
    return found[0] if len(found) == 1 else None


def read_limited(limits: NumberSpec, raw: object, decimal: str | None = None) -> float:
    """Reads a number into the limits' unit of measure, and refuses one outside them."""
    number = read_quantity(raw, limits.unit, decimal=decimal)
    if limits.above is not None and number <= limits.above:
        raise InputError(msg("must be above {limit}, not {given}.", **_beyond(limits, limits.above, number)))
    if limits.min is not None and number < limits.min:
        raise InputError(msg("must be at least {limit}, not {given}.", **_beyond(limits, limits.min, number)))
    if limits.max is not None and number > limits.max:
        raise InputError(msg("must be at most {limit}, not {given}.", **_beyond(limits, limits.max, number)))
    if limits.integer and not float(number).is_integer():
        raise InputError(msg("must be a whole number, not {given}.", given=amount(number, limits.unit, 8)))
    return float(number)


def _beyond(limits: NumberSpec, limit: float, number: float) -> dict[str, str]:
    return {"limit": amount(limit, limits.unit, _ALL_DIGITS), "given": amount(number, limits.unit, 8)}


def read_rows(columns: Mapping[str, NumberSpec], raw: Any, read_cell: CellReader = read_limited) -> Rows:
    """Reads rows from text such as `10:200; 90:50`, from JSON, or from lists and mappings."""
    if isinstance(raw, str):
        raw = _split_rows(raw, len(columns))
    if not isinstance(raw, (list, tuple)) or not raw:
        raise InputError(msg("takes rows of {columns}, with ; between them.", columns=_layout(columns)))
    if len(raw) > MAX_ROWS:
        raise InputError(
            msg("{count} rows are over the limit of {limit}.", count=float(len(raw)), limit=float(MAX_ROWS))
        )
    rows = []
    for number, cells in enumerate(raw, 1):
        try:
            rows.append(_read_row(columns, cells, read_cell))
        except InputError as error:
            raise with_place(msg("row {row}", row=number), error) from None
    return tuple(rows)


def too_long(limit: int) -> str:
    """The message for an answer with more characters than this."""
    return msg("the answer is over the limit of {limit} characters.", limit=float(limit))


def _column(name: str, spec: NumberSpec) -> str:
    return by_reader(typing=name, reading=in_sentence(spec.label) or spaced(name))


def _layout(columns: Mapping[str, NumberSpec]) -> str:
    return joined((_column(name, spec) for name, spec in columns.items()), ":")


def _split_rows(text: str, width: int) -> Any:
    if len(text) > MAX_ROWS * MAX_TEXT:
        raise InputError(too_long(MAX_ROWS * MAX_TEXT))
    if text.lstrip().startswith("["):
        try:
            return json.loads(text)
        except (ValueError, RecursionError):
            raise InputError(msg("it starts with [, but is not a JSON list.")) from None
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
                problem = msg("there is no column {column}.", column=quote(str(key)))
                raise InputError(joined([problem, did_you_mean(str(key), columns)]))
            given[name] = cell
    elif isinstance(cells, Sequence) and not isinstance(cells, str) and len(cells) <= len(columns):
        given = dict(zip(columns, cells, strict=False))
    else:
        raise InputError(msg("write it as {columns}.", columns=_layout(columns)))
    row = Row()
    for name, limits in columns.items():
        cell = given.get(name)
        if cell is None or (isinstance(cell, str) and not cell.strip()):
            if limits.default is None:
                raise InputError(
                    msg(
                        "{column} is missing; write the row as {columns}.",
                        column=_column(name, limits),
                        columns=_layout(columns),
                    )
                )
            cell = float(limits.default)
        try:
            row[name] = read_cell(limits, cell)
        except InputError as error:
            raise with_place(_column(name, limits), error) from None
    return row
