"""From the space's mask of supported values to each choice's options."""

from __future__ import annotations

from itertools import compress
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from configurator.reasoning.solver import Solver
from configurator.space import Region


class Offer(NamedTuple):
    """The lists are shared between sessions, and never handed out."""

    supported: NDArray[np.bool_]
    lists: list[list[str]]


class Offers:
    def __init__(self, solver: Solver) -> None:
        choices, offsets = solver.rulebase.choices, solver.space.offsets
        self._names = list(choices)
        self._blank: dict[str, list[str]] = {name: [] for name in choices}
        self._spans = [(one.values, offsets[at], offsets[at + 1]) for at, one in enumerate(choices.values())]
        self._owners = np.repeat(np.arange(len(solver.space.sizes)), solver.space.sizes)
        self._everything = Offer(
            np.ones(offsets[-1], np.bool_), [list(one.values) for one in choices.values()]
        )

    def at(self, region: Region, earlier: Offer | None = None) -> Offer:
        """An answer changes few choices, so only those that differ from the earlier offer are read."""
        supported, earlier = region.supported(), earlier or self._everything
        if supported is earlier.supported:
            return earlier
        lists, flags, spans = earlier.lists.copy(), supported.tobytes(), self._spans
        for variable in set(self._owners[supported != earlier.supported].tolist()):
            if variable < len(spans):
                values, start, end = spans[variable]
                lists[variable] = [*compress(values, flags[start:end])]
        return Offer(supported, lists)

    def options(self, offer: Offer) -> dict[str, list[str]]:
        # Filling a copy spares the dict from growing, which is a third of the cost.
        options = self._blank.copy()
        options.update(zip(self._names, map(list.copy, offer.lists)))  # noqa: B905
        return options

    def of(self, region: Region) -> dict[str, list[str]]:
        return self.options(self.at(region))
