"""Where a set of answers leads, for whoever weighs a change to them."""

from __future__ import annotations

from dataclasses import dataclass

from configurator.reasoning.completion import complete
from configurator.reasoning.judgement import STATUSES, Status
from configurator.reasoning.ranking import is_rated
from configurator.reasoning.result import Result
from configurator.reasoning.state import State


@dataclass(frozen=True)
class Outlook:
    status: Status
    is_unrated: bool = False

    @property
    def words(self) -> str:
        return f"{self.status}, no rating loaded" if self.is_unrated else self.status

    @property
    def rank(self) -> tuple[bool, int]:
        """Lowest is best. Even a rated unit that needs the maker's word goes before an unrated one."""
        return self.is_unrated, STATUSES.index(self.status)


def outlook_of(state: State) -> Outlook:
    """Of answers that leave a configuration."""
    rulebase = state.solver.rulebase
    if not rulebase.checks:
        return Outlook("verified")
    result = Result(state, complete(state))
    rating = rulebase.unit.rating
    is_unrated = rating is not None and not is_rated(rulebase, result._evaluation.read(rating))
    # The unit that stands in for an undecided one says nothing of the one that the user will name.
    if not set(rulebase.unit.choices).isdisjoint(result.undecided):
        return Outlook("unverified", is_unrated)
    return Outlook(result.status, is_unrated)
