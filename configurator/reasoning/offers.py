"""From the space's mask of supported values to each choice's options."""

from __future__ import annotations

import itertools

from configurator.reasoning.solver import Solver
from configurator.space import Region


class Offers:
    def __init__(self, solver: Solver) -> None:
        offsets = [int(offset) for offset in solver.space.offsets]
        self._choices = [
            (name, choice.values, slice(offsets[index], offsets[index + 1]))
            for index, (name, choice) in enumerate(solver.rulebase.choices.items())
        ]

    def of(self, region: Region) -> dict[str, list[str]]:
        supported = region.supported().tobytes()
        return {
            name: list(itertools.compress(values, supported[span])) for name, values, span in self._choices
        }
