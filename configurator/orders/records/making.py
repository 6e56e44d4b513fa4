"""The order record: what was asked, what was assumed, what came of it, and by which rules."""

from __future__ import annotations

import datetime
import json
from collections.abc import Iterator, Mapping
from pathlib import PurePath
from typing import Any

from configurator.errors import InputError
from configurator.formula.facts import OTHER, as_json
from configurator.reasoning.result import Result
from configurator.rulebase.answers.wording import id_or_label
from configurator.rulebase.model import Rulebase
from configurator.rulebase.shipped import RULEBASES
from configurator.rulebase.tables.table import ANY_CELL, Table, alternatives_in
from configurator.text import listing, msg

KIND = "configurator order record"
FORMAT = 1


def make_record(result: Result, *, project: str = "", reference: str = "") -> dict[str, Any]:
    """The record as JSON holds it. The same answers, in any order, give the same record but for its date."""
    rulebase, state = result.configuration.rulebase, result.configuration.state
    if result.undecided:
        undecided = listing(id_or_label(rulebase.choices[name]) for name in result.undecided)
        problem = msg("An order record needs every choice. Still undecided: {choices}.", choices=undecided)
        raise InputError(problem, result.undecided[0])
    answers = {name: state.answers[name] for name in rulebase.questions if name in state.answers}
    result = result.restated(state._replace(answers=answers, foreign=tuple(sorted(state.foreign))))
    document = result.to_dict()
    record = {
        "kind": KIND,
        "format": FORMAT,
        "date": datetime.date.today().isoformat(),
        "project": project,
        "reference": reference,
        "family": rulebase.family,
        "title": rulebase.title,
        "version": rulebase.version,
        "rulebase": None if rulebase.path.is_relative_to(RULEBASES) else rulebase.path.as_posix(),
        "fingerprint": rulebase.fingerprint,
        "answers": {name: as_json(answer) for name, answer in answers.items()},
        "unjudged": sorted(state.foreign),
        "assumed": {name: _assumption(result, name) for name in result.assumed},
        "units": {name: unit for name in rulebase.computed if (unit := _unit_of_measure(rulebase, name))},
        "result": document,
        "parts": document["parts"],
        "own_rows": own_rows(result),
    }
    # JSON has no infinity, which a table may hold.
    copy: dict[str, Any] = json.loads(json.dumps(record), parse_constant=lambda _: None)
    return copy


def record_bytes(record: Mapping[str, Any]) -> bytes:
    """The record as a file holds it: indented JSON in UTF-8."""
    return (json.dumps(record, indent=2, ensure_ascii=False) + "\n").encode("utf-8", "backslashreplace")


def _unit_of_measure(rulebase: Rulebase, name: str) -> str | dict[str, str] | None:
    """A value's unit of measure; for an input of rows, that of each column."""
    if name in rulebase.inputs and (columns := rulebase.inputs[name].columns):
        return {column: limits.unit for column, limits in columns.items() if limits.unit}
    return rulebase.computed[name].unit


def own_rows(result: Result) -> list[dict[str, Any]]:
    """The rows from the user's own files that gave a figure, or that list this unit."""
    used = {
        (cell.table.name, row)
        for trace in result.configuration.traces
        for cell in trace.cells
        for row in cell.rows
    }
    used.update(_listing_rows(result))
    return [
        {
            "table": name,
            "file": PurePath(place.file).name,
            "line": place.line,
            "cells": dict(zip(table.header, table.rows[row], strict=False)),
        }
        for name, table in result.configuration.rulebase.tables.items()
        for row, place in sorted(table.own.items())
        if (name, row) in used
    ]


def _listing_rows(result: Result) -> Iterator[tuple[str, int]]:
    """The first of the user's rows in each constraint's table that lists this unit."""
    for constraint in result.configuration.rulebase.constraints.values():
        for table in constraint.tables:
            fitting = (row for row in sorted(table.own) if _lists(table, row, constraint.columns, result))
            if (row := next(fitting, None)) is not None:
                yield table.name, row


def _lists(table: Table, row: int, columns: tuple[str, ...], result: Result) -> bool:
    cells = dict(zip(table.header, table.rows[row], strict=False))
    return all(
        {ANY_CELL, OTHER, result.choices[name]} & set(alternatives_in(cells[name]))
        for name in columns
        if name in cells
    )


def _assumption(result: Result, name: str) -> dict[str, Any]:
    """An assumed value with its basis. A forced one says whether the answers alone force it."""
    basis, state = result.configuration.completion.bases.get(name, "default"), result.configuration.state
    assumption = {"value": result.assumed[name], "basis": basis}
    if basis == "forced":
        is_alone = len(state.values_left(name)) == 1
        assumption["by"] = "answers" if is_alone else "assumptions"
    return assumption
