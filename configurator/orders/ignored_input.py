"""Keeps a result from being verified when a part of the user's input was not read."""

from __future__ import annotations

from collections.abc import Sequence

from configurator.reasoning.result import Result


def with_ignored_input(result: Result, ignored: Sequence[str]) -> Result:
    """The same result, at best unverified, with an open point that names the ignored columns or answers."""
    if not ignored:
        return result
    state = result.configuration.state
    return result.restated(state._replace(foreign=(*state.foreign, *ignored)))
