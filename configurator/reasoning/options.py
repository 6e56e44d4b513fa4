"""From the integers of a region to the options of each choice."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from configurator.rulebase.model import Choice
from configurator.space import Region


class RegionOptions(NamedTuple):
    """A region's options, by variable. The lists are shared between sessions, and never handed out."""

    region: Region
    lists: list[list[str]]


class OptionLists:
    """Lists the options in any region of one family's space."""

    def __init__(self, choices: Mapping[str, Choice], everything: Region) -> None:
        self._names = list(choices)
        self._blank: dict[str, list[str]] = {name: [] for name in choices}
        self._texts = [choice.values.__getitem__ for choice in choices.values()]
        lists = [[*map(text, everything.values(variable))] for variable, text in enumerate(self._texts)]
        self._everything = RegionOptions(everything, lists)

    def at(self, region: Region, earlier: RegionOptions | None = None) -> RegionOptions:
        """Lists a region's options. It reads only the choices that differ from the `earlier` region."""
        earlier = earlier or self._everything
        if region is earlier.region:
            return earlier
        lists, texts = earlier.lists.copy(), self._texts
        for variable, values in region.changes_since(earlier.region):
            if variable < len(texts):
                lists[variable] = [*map(texts[variable], values)]
        return RegionOptions(region, lists)

    def by_choice(self, options: RegionOptions) -> dict[str, list[str]]:
        """The options by the ids of their choices, as a copy that the caller may change."""
        # Filling a copy spares the dict from growing, which is a third of the cost.
        copy = self._blank.copy()
        copy.update(zip(self._names, map(list.copy, options.lists)))  # noqa: B905
        return copy

    def of(self, region: Region) -> dict[str, list[str]]:
        """Each choice's options in a region."""
        return self.by_choice(self.at(region))
