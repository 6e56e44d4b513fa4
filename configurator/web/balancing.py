"""Spreads kept-alive connections over a server's workers."""

from __future__ import annotations

import itertools

from starlette.types import ASGIApp, Message, Receive, Scope, Send

REPLIES_A_CLOSE = 25


class Rebalancing:
    """Closes a connection now and then, so that the least busy worker accepts its client's next one.

    Else the first worker to wake takes a whole pool of connections for good, and the others stay idle.
    """

    def __init__(self, app: ASGIApp) -> None:
        self._app = app
        self._replies = itertools.count(1)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        """Serves one request, and asks the client to reconnect if its turn has come."""

        async def send_and_close(message: Message) -> None:
            if message["type"] == "http.response.start" and next(self._replies) % REPLIES_A_CLOSE == 0:
                message = {**message, "headers": [*message.get("headers", ()), (b"connection", b"close")]}
            await send(message)

        await self._app(scope, receive, send_and_close)
