"""From a region's values to each choice's options."""

from __future__ import annotations

from typing import NamedTuple

from configurator.reasoning.solver import Solver
from configurator.space import Region


class Offer(NamedTuple):
    """The lists are shared between sessions, and never handed out."""

    region: Region
    lists: list[list[str]]


class Offers:
    def __init__(self, solver: Solver) -> None:
        choices, everything = solver.rulebase.choices, solver.space.everything
        self._names = list(choices)
        self._blank: dict[str, list[str]] = {name: [] for name in choices}
        self._texts = [one.values.__getitem__ for one in choices.values()]
        lists = [[*map(text, everything.values(variable))] for variable, text in enumerate(self._texts)]
        self._everything = Offer(everything, lists)

    def at(self, region: Region, earlier: Offer | None = None) -> Offer:
        """An answer changes few choices, so only those that differ from the earlier offer are read."""
        earlier = earlier or self._everything
        if region is earlier.region:
            return earlier
        lists, texts = earlier.lists.copy(), self._texts
        for variable, values in region.changes_since(earlier.region):
            if variable < len(texts):
                lists[variable] = [*map(texts[variable], values)]
        return Offer(region, lists)

    def options(self, offer: Offer) -> dict[str, list[str]]:
        # Filling a copy spares the dict from growing, which is a third of the cost.
        options = self._blank.copy()
        options.update(zip(self._names, map(list.copy, offer.lists)))  # noqa: B905
        return options

    def of(self, region: Region) -> dict[str, list[str]]:
        return self.options(self.at(region))
