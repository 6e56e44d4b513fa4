"""Checks a parsed document against its schema, and reports the first fault with its line."""

from __future__ import annotations

import dataclasses
import typing
from functools import cache
from typing import Any, TypeVar

from configurator.errors import RulebaseError
from configurator.rulebase.declarations import Origin, Steps
from configurator.text import did_you_mean

T = TypeVar("T")

_EXPECTED = {
    "string_type": "text",
    "list_type": "a list",
    "tuple_type": "a list",
    "dict_type": "a mapping of keys to values",
    "dataclass_type": "a mapping of keys to values",
    "float_parsing": "a number, written with a decimal point",
    "float_type": "a number",
    "finite_number": "a finite number",
    "bool_parsing": "true or false",
    "bool_type": "true or false",
}
_UNKNOWN_KEY = "unexpected_keyword_argument"


def validate(schema: type[T], data: Any, origin: Origin) -> T:
    """The parsed data as an instance of the schema, or a RulebaseError for its first fault."""
    from pydantic import ValidationError

    try:
        return typing.cast(T, _adapter(schema).validate_python(data))  # type: ignore[arg-type]
    except ValidationError as failure:
        faults = [(fault, _steps_in(data, fault["loc"])) for fault in failure.errors()]
    # A misspelt key also shows as a missing one, and a union reports each of its branches.
    fault, steps = min(faults, key=lambda found: (found[0]["type"] != _UNKNOWN_KEY, -len(found[1])))
    where = ".".join(step for step in steps if isinstance(step, str)) or "the file"
    if fault["type"] == _UNKNOWN_KEY:
        key = str(steps[-1])
        problem = f"unknown key '{key}'." + did_you_mean(key, _keys_at(schema, steps[:-1]))
        if isinstance(fault["input"], type(None)) and " " in key:
            problem += " Inside { }, text with a comma needs quotes."
    elif fault["type"] == "missing":
        problem = f"{where} needs '{fault['loc'][-1]}'"
    elif fault["type"] in _EXPECTED:
        problem = f"{where} must be {_EXPECTED[fault['type']]}"
    else:
        problem = f"{where}: {fault['msg']}"
    raise RulebaseError(problem, origin(*steps).place)


@cache
def _adapter(schema: Any) -> Any:
    from pydantic import TypeAdapter

    return TypeAdapter(schema)


def _steps_in(data: Any, location: Steps) -> Steps:
    """Pydantic's location, less the names that it gives to the branches of a union."""
    steps: list[str | int] = []
    for step in location:
        in_list = isinstance(data, list) and isinstance(step, int) and step < len(data)
        if in_list or (isinstance(data, dict) and step in data):
            steps.append(step)
            data = data[step]
    return tuple(steps)


def _keys_at(schema: Any, steps: Steps) -> list[str]:
    if dataclasses.is_dataclass(schema):
        if not steps:
            return [field.name for field in dataclasses.fields(schema)]
        return _keys_at(typing.get_type_hints(schema).get(str(steps[0])), steps[1:])
    inner = steps[1:] if typing.get_origin(schema) in (list, dict) else steps
    return [key for argument in typing.get_args(schema) for key in _keys_at(argument, inner)]
