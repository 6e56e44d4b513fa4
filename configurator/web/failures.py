"""Turns whatever a route raises into a reply that names the cause."""

from __future__ import annotations

import json
import logging
from collections.abc import Mapping
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException

from configurator import Conflict
from configurator.errors import InputError, RulebaseError
from configurator.reading.problems import at_place
from configurator.text import joined, msg

_KINDS = {404: "not_found", 405: "method", 413: "too_large"}
_log = logging.getLogger("configurator.web")


def json_reply(
    document: Mapping[str, Any], status: int = 200, headers: Mapping[str, str] | None = None
) -> Response:
    """A reply of JSON in ASCII, so that even half a surrogate pair, quoted from a request, can be sent."""
    text = json.dumps(document, separators=(",", ":"), allow_nan=False)
    return Response(text, status, headers, media_type="application/json")


def handle_failures(app: FastAPI) -> None:
    """Gives each kind of error its HTTP status and its JSON."""
    # Starlette runs a plain function in a thread, which a conflict needs: its repairs are searched for here.
    app.exception_handler(Conflict)(_conflict)
    app.exception_handler(InputError)(_bad_answer)
    app.exception_handler(RequestValidationError)(_bad_body)
    app.exception_handler(HTTPException)(_refused)
    app.exception_handler(RulebaseError)(_broken_rulebase)


def _error(status: int, kind: str, message: str, key: str | None = None) -> Response:
    return json_reply({"error": {"kind": kind, "message": message, "key": key}}, status)


def _conflict(_: Request, conflict: Conflict) -> Response:
    return json_reply({"conflict": conflict.to_dict()}, 409)


async def _bad_answer(_: Request, error: InputError) -> Response:
    more = error.to_dict() if hasattr(error, "to_dict") else {}
    return json_reply({"error": {"kind": "input", "message": str(error), "key": error.key, **more}}, 422)


async def _bad_body(_: Request, error: RequestValidationError) -> Response:
    first = error.errors()[0]
    place = ".".join(str(part)[:80] for part in first["loc"][1:])
    if not place:
        problem = msg(
            "The body must be a JSON object such as {example}, sent with Content-Type: application/json.",
            example='{"answers": {}}',
        )
        return _error(422, "input", problem)
    if first["type"] == "extra_forbidden":
        return _error(
            422, "input", msg("The body takes no '{key}'. Answers go under 'answers'.", key=place), place
        )
    return _error(422, "input", at_place(place, joined([first["msg"], "."])), place)


async def _refused(_: Request, error: HTTPException) -> Response:
    reply = _error(error.status_code, _KINDS.get(error.status_code, "input"), error.detail)
    reply.headers.update(error.headers or {})
    return reply


async def _broken_rulebase(_: Request, error: RulebaseError) -> Response:
    # The message holds paths on the server, so only the log gets it.
    _log.error("%s", error)
    problem = msg("A rulebase or template on the server is at fault. Its log has the cause.")
    return _error(500, "rulebase", problem)
