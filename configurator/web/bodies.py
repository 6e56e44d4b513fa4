"""What a request may hold, and how its body is read."""

from __future__ import annotations

import json
from collections.abc import Callable, Coroutine
from typing import Annotated, Any, Literal

from fastapi import Request, Response
from fastapi.routing import APIRoute
from pydantic import BaseModel, ConfigDict, Field, WithJsonSchema
from starlette.exceptions import HTTPException

from configurator.reasoning.family import SHORTLIST
from configurator.rulebase.answers.numbers import MAX_ROWS, MAX_TEXT
from configurator.text import msg, number

MAX_BODY = 1_000_000
MAX_ANSWERS = 1000
MAX_CANDIDATES = 200

_CELL = {"anyOf": [{"type": "number"}, {"type": "string"}, {"type": "null"}]}
_ROW = {"anyOf": [{"type": "object", "additionalProperties": _CELL}, {"type": "array", "items": _CELL}]}
_ROWS = {"type": "array", "items": _ROW, "maxItems": MAX_ROWS}

# The rulebase reads each answer, and words a refusal better than a schema can.
Answer = Annotated[Any, WithJsonSchema({"anyOf": [*_CELL["anyOf"], {"type": "boolean"}, _ROWS]})]
Line = Annotated[str, Field(max_length=MAX_TEXT)]


class Body(BaseModel):
    """A request's JSON. An unknown key, or a value of another type, is refused."""

    model_config = ConfigDict(extra="forbid", strict=True)


class AnswersBody(Body):
    """All the answers so far."""

    answers: dict[str, Answer] = Field(
        default_factory=dict,
        max_length=MAX_ANSWERS,
        description="By question id. A number may be text with a unit. Null or empty text is no answer.",
    )


class SelectBody(AnswersBody):
    """A duty to rank units for."""

    limit: int = Field(SHORTLIST, ge=1, le=MAX_CANDIDATES, description="The most candidates to return.")


class CheckBody(AnswersBody):
    """An order code, and the duty to judge it by."""

    code: Line = Field(description="An order code, whole or in part.")


class RecordBody(AnswersBody):
    """The answers, and what heads the order's documents."""

    project: Line = Field("", description="The project's name.")
    reference: Line = Field("", description="The customer's reference.")


class ReportBody(RecordBody):
    """As for a record, with the format of the justification."""

    format: Literal["pdf", "html", "md"] = "pdf"


class LimitedRoute(APIRoute):
    """A route that refuses a body which is too large, or whose JSON has a key twice."""

    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        """FastAPI's own handler, given a request that keeps to the limits."""
        handle = super().get_route_handler()

        async def handle_limited(request: Request) -> Response:
            return await handle(_LimitedRequest(request.scope, request.receive))

        return handle_limited


class _LimitedRequest(Request):
    async def body(self) -> bytes:
        """Stops reading at the limit, whether or not the length was declared."""
        if not hasattr(self, "_body"):
            declared = self.headers.get("content-length", "")
            if declared.isdecimal() and (len(declared) > 20 or int(declared) > MAX_BODY):
                raise _too_large()
            body = bytearray()
            async for chunk in self.stream():
                body += chunk
                if len(body) > MAX_BODY:
                    raise _too_large()
            self._body = bytes(body)
        return self._body

    async def json(self) -> Any:
        try:
            return json.loads(await self.body(), object_pairs_hook=_without_repeats)
        except RecursionError:
            raise HTTPException(422, msg("The body's JSON is nested too deeply.")) from None
        except ValueError as error:
            raise HTTPException(422, msg("The body is not JSON: {cause}.", cause=error)) from None


def _too_large() -> HTTPException:
    return HTTPException(413, msg("The body is over the limit of {most} bytes.", most=number(MAX_BODY)))


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    read: dict[str, Any] = {}
    for key, value in pairs:
        if key in read and read[key] != value:
            raise HTTPException(422, msg("The body has '{key}' twice, with different values.", key=key[:80]))
        read[key] = value
    return read
