"""A set of answers with the configurations that it leaves, which may be none."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from configurator.formula.facts import Known
from configurator.reasoning.columns import Duty
from configurator.reasoning.figures import Dropped, figures_in, stale_figures, tie_figures
from configurator.reasoning.solver import Answers, Solver
from configurator.rulebase.answers.reading import doubtful_readings
from configurator.space import Region

Changes = Mapping[str, Known | None]


@dataclass(slots=True)
class State:
    """`binding` is the answers with the defaults that figures hold to; `waived` checks remove nothing.

    `foreign` names the answers of a wider duty for which this family has no question.
    `doubtful` has a notice for each answer that was typed in a way with two readings.
    """

    solver: Solver
    answers: Answers
    binding: Answers
    waived: frozenset[str]
    duty: Duty
    region: Region
    dropped: tuple[Dropped, ...] = ()
    foreign: tuple[str, ...] = ()
    doubtful: tuple[tuple[str, str], ...] = ()

    @staticmethod
    def of(solver: Solver, answers: Answers, waived: frozenset[str] = frozenset()) -> State:
        ties = tie_figures(solver, answers)
        binding = {**answers, **ties} if ties else answers
        return State(solver, answers, binding, waived, solver.duty(binding), solver.region(binding, waived))

    def __reduce__(self) -> tuple[object, ...]:
        return _restored, (self.solver, self.answers, self.waived, self.dropped, self.foreign, self.doubtful)

    def changed(self, changes: Changes) -> State:
        """None withdraws an answer. Figures that belonged to another unit are dropped."""
        solver = self.solver
        if self._only_narrows(changes):
            added: Answers = changes  # type: ignore[assignment]
            answers = {**self.answers, **added}
            region = self.region.narrow(solver.values(added))
            return State(
                solver, answers, answers, self.waived, self.duty, region, (), self.foreign, self.doubtful
            )
        kept = {name: answer for name, answer in self.answers.items() if name not in changes}
        answers = kept | {name: answer for name, answer in changes.items() if answer is not None}
        dropped: list[Dropped] = []
        while stale := stale_figures(solver, self.answers, answers, changes):
            dropped += stale
            answers = {name: answer for name, answer in answers.items() if all(name != d.name for d in stale)}
        state = State.of(solver, answers, self.waived)
        state.dropped, state.foreign = tuple(dropped), self.foreign
        state.doubtful = tuple(one for one in self.doubtful if one[0] not in changes)
        return state

    def noting(self, raw: Iterable[tuple[str, object]]) -> State:
        """With a notice for each of these answers, as they were typed, that has two readings."""
        notices = doubtful_readings(self.solver.rulebase, raw)
        return replace(self, doubtful=(*self.doubtful, *notices.items())) if notices else self

    def _only_narrows(self, changes: Changes) -> bool:
        """Whether the changes only answer closed choices, which leaves every check's column as it is."""
        solver = self.solver
        for name, answer in changes.items():
            if (
                answer is None
                or name in self.answers
                or name not in solver.variables
                or name in solver.open_choices
            ):
                return False
        return not figures_in(solver, self.answers)


def _restored(
    solver: Solver,
    answers: Answers,
    waived: frozenset[str],
    dropped: tuple[Dropped, ...],
    foreign: tuple[str, ...],
    doubtful: tuple[tuple[str, str], ...] = (),
) -> State:
    return replace(State.of(solver, answers, waived), dropped=dropped, foreign=foreign, doubtful=doubtful)
