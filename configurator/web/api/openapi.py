"""Examples for the OpenAPI description. They come from the served rulebases, so each one works."""

from __future__ import annotations

from functools import cache
from typing import Any

from fastapi import FastAPI

from configurator.authoring.examples.running import examples_path, read_examples
from configurator.errors import ConfiguratorError
from configurator.reasoning.family import Family, Session
from configurator.web.site import Site


def add_examples(app: FastAPI, site: Site) -> None:
    """Adds examples to the OpenAPI description, when that is first asked for."""
    without_examples = app.openapi

    @cache
    def openapi() -> dict[str, Any]:
        document = without_examples()
        _fill(document, next(iter(site.families.values())))
        return document

    app.openapi = openapi  # type: ignore[method-assign]


def _fill(document: dict[str, Any], family: Family) -> None:
    session = _worked_example(family)
    result = session.preview()
    duty = {
        name: answer for name, answer in session.answers.items() if name in family.compiled.rulebase.inputs
    }
    bodies: dict[str, dict[str, Any]] = {
        "select_across_families": {"answers": duty},
        "check": {"code": result.designation, "answers": duty},
    }
    for operations in document["paths"].values():
        for operation in operations.values():
            name = operation["operationId"]
            for parameter in operation.get("parameters", ()):
                parameter["example"] = family.id
            if "requestBody" in operation:
                body = bodies.get(name, {"answers": session.answers})
                operation["requestBody"]["content"]["application/json"]["example"] = body
            if name == "order":
                operation["responses"]["200"]["content"]["application/json"]["example"] = result.to_dict()


def _worked_example(family: Family) -> Session:
    """The first of the family's own examples that gives an order, or else its first configuration."""
    try:
        examples = [example for example, _ in read_examples(examples_path(family.compiled.rulebase.path))]
    except ConfiguratorError:
        examples = []
    for example in examples:
        try:
            session = family.session(example.answers)
        except ConfiguratorError:
            continue
        if not session.preview().undecided:
            return session
    return family.session(family.session().preview().choices)
