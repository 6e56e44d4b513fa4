"""JSON Schemas for editors, generated from the dataclasses that the loader validates with."""

from __future__ import annotations

from typing import Any

from configurator.authoring.editor.key_help import KEY_HELP
from configurator.authoring.examples.running import Example
from configurator.rulebase import schema

DRAFT = "http://json-schema.org/draft-07/schema#"

# The loader reads every scalar as text. An editor's parser has by then made 040 a number and NO a boolean.
_SCALARS: dict[str, dict[str, Any]] = {
    "string": {"type": ["string", "number", "boolean"]},
    "number": {
        "type": ["number", "string"],
        "pattern": r"^\s*[-+]?(\d[\d_]*\.?\d*|\.\d+)([eE][-+]?\d+)?\s*$",
    },
    "boolean": {
        "anyOf": [
            {"type": "boolean"},
            {"enum": [0, 1]},
            {
                "type": "string",
                "pattern": "^([Yy](es|ES)?|[Nn][Oo]?|[Oo]([Nn]|ff|FF)|[Tt](rue|RUE)?|[Ff](alse|ALSE)?|[01])$",
            },
        ]
    },
}
_MAPS_OF_SCHEMAS = ("properties", "$defs")
_DATA = ("default", "enum", "const", "required")


def rulebase_schema() -> dict[str, Any]:
    """The schema of a rulebase's YAML file, or of an include."""
    made = _generated(schema.FileSpec, "A configurator rulebase")
    for name, section in made["properties"].items():
        if name == "format":
            made["properties"][name] = {"description": section["description"], "enum": [1, "1"]}
        elif section.get("type") in ("object", "array"):
            section["type"] = [section["type"], "null"]  # A section may be left empty.
    return made


def examples_schema() -> dict[str, Any]:
    """The schema of a file of examples."""
    return _generated(list[Example], "The examples of a configurator rulebase")


def _generated(model: Any, title: str) -> dict[str, Any]:
    from pydantic import TypeAdapter

    made = _as_editors_read(TypeAdapter(model).json_schema(ref_template="#/definitions/{model}"))
    definitions = made.pop("$defs")
    described = {**definitions, **({model.__name__: made} if "properties" in made else {})}
    for name, definition in described.items():
        owners = [owner.__name__ for owner in getattr(schema, name, Example).__mro__]
        for key, entry in definition["properties"].items():
            entry["description"] = next(
                filter(None, (KEY_HELP.get(owner, {}).get(key) for owner in owners)), ""
            )
    return {"$schema": DRAFT, "title": title, **made, "definitions": definitions}


def _as_editors_read(node: Any) -> Any:
    if isinstance(node, list):
        return [_as_editors_read(item) for item in node]
    if not isinstance(node, dict):
        return node
    made: dict[str, Any] = {}
    for key, value in node.items():
        if key in _MAPS_OF_SCHEMAS:
            made[key] = {name: _as_editors_read(inner) for name, inner in value.items()}
        elif key != "title" and not (key == "default" and value in (None, "")):
            # Draft 7, which editors know best, calls a tuple's items `items`.
            made["items" if key == "prefixItems" else key] = (
                value if key in _DATA else _as_editors_read(value)
            )
    if made.get("type") in _SCALARS and "enum" not in made:
        made |= _SCALARS[made.pop("type")]
    if words := made.get("propertyNames", {}).get("enum"):
        # Editors complete properties, and not the names that a mapping allows.
        made["properties"] = dict.fromkeys(words, made["additionalProperties"])
    return made
