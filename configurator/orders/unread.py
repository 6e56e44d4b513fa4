"""A result whose input held something that was not read."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from configurator.reasoning.result import Result


def with_unread(result: Result, unread: Sequence[str]) -> Result:
    """It is at best unverified, and its open points name what is `unread`."""
    if not unread:
        return result
    return result.restated(
        replace(result.configuration.state, foreign=(*result.configuration.state.foreign, *unread))
    )
