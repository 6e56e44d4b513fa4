"""Why a set of answers leaves nothing: the fewest answers that clash, and the fewest rules between them."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Collection, Sequence

import numpy as np
from numpy.typing import NDArray

from configurator.reasoning.columns import Column
from configurator.reasoning.evaluation import Evaluation
from configurator.reasoning.groupings import Grouping, Variables
from configurator.reasoning.judging import overload
from configurator.reasoning.solver import Answers, Filter, Solver
from configurator.rulebase.load.implied import listing_check_of
from configurator.space import Relation, TooTangled, minimal_groups, minimal_subset

_JUDGED_UNBUILT = 500


def clashing_answers(solver: Solver, answers: Answers, waived: Collection[str] = ()) -> Answers:
    """What cannot be built is a plainer reason than what is overloaded, so it is looked for first."""
    unbuilt = solver.built(answers).empty

    def only(names: Sequence[str]) -> Answers:
        return {name: answers[name] for name in names}

    def clashes(names: Sequence[str]) -> bool:
        return (solver.built(only(names)) if unbuilt else solver.region(only(names), waived)).empty

    def truly_clashes(names: Sequence[str]) -> bool:
        if not clashes(names):
            return False
        failures = solver.check_filters(solver.duty(only(names)), waived)
        return solver.built(only(names)).narrow(filters=_shared(solver, failures, answers).values()).empty

    names = [name for name in answers if name in solver.variables or not unbuilt]
    if unbuilt:
        return only(minimal_subset(names, clashes) if names and not clashes([]) else [])
    # The quick test nearly always finds a true clash.
    fewest = _fewest(names, clashes)
    return only(fewest if truly_clashes(fewest) else _fewest(names, truly_clashes))


def _fewest(names: list[str], clashes: Callable[[Sequence[str]], bool]) -> list[str]:
    """An input's default can be harsher than its answer, so fewer answers can clash where more do not."""
    if not names or clashes([]):
        return []
    fewer = minimal_subset(names, clashes)
    names = list(fewer if clashes(fewer) else names)
    while spare := next((n for n in names if clashes([o for o in names if o != n])), None):
        names.remove(spare)
    return names


def _shared(solver: Solver, failures: dict[str, Filter], given: Answers) -> dict[str, Filter]:
    """Those of the failures that the given answers have too. The rest come from leaving an answer out."""
    shared, duty = {}, solver.duty(given)
    for name, failing in failures.items():
        check = solver.rulebase.checks[name]
        column = duty.of(check)
        if not isinstance(column, Column):
            if column:
                shared[name] = failing
        elif column.holds is not None:
            scope = solver.scope(solver.rulebase.depends_of(check))
            shared[name] = (
                scope,
                _over(solver, failing, scope) | _over(solver, (column.scope, column.holds), scope),
            )
    return shared


def _over(solver: Solver, failing: Filter, scope: Variables) -> NDArray[np.bool_]:
    """A filter's mask over the rows of a wider scope."""
    narrow, keep = failing
    mask: NDArray[np.bool_] = (
        solver.columns.spread(Column(Grouping(narrow, keep.astype(np.uint8)), ()), scope).codes != 0
    )
    return mask


def clashing_rules(
    solver: Solver, answers: Answers, waived: Collection[str] = (), given: Answers | None = None
) -> list[str]:
    """Where `answers` are a part of the `given` ones, no check is named that those pass."""
    filters = solver.build_filters(answers)
    if not (built := solver.built(answers)).empty:
        checks = solver.check_filters(solver.duty(answers), waived)
        true = checks if given is None else _shared(solver, checks, given)
        needed = minimal_subset(
            list(true), lambda names: built.narrow(filters=[true[n] for n in names]).empty
        )
        filters |= {name: checks[name] for name in needed}
    groups = {name: list(relations) for name, relations in solver.relations.of_rule.items()}
    for name, failing in filters.items():
        groups.setdefault(name, []).append(_built_failures(solver, answers, name, failing))
    for name in dict.fromkeys([*filters, *(one.name for one in solver.rechecks if solver.typed(answers))]):
        groups[name] += _unbuilt_failures(solver, answers, name)
    # Checks come first, as the more telling reason where either would do.
    names = sorted(groups, key=lambda name: name not in filters)
    ordered = [groups[name] for name in names]
    try:
        found = minimal_groups(solver.relations.sizes, ordered, solver.values(answers))
    except TooTangled:
        if solver.space.everything.empty:
            return names
        found = _connected(ordered, {*solver.values(answers)}, always=len(filters))
    return [names[index] for index in found]


def _connected(groups: Sequence[Sequence[Relation]], answered: set[int], always: int) -> list[int]:
    """The first `always` groups, and all that reach them or an answer: a true reason, if not the shortest.

    The others share no choice with these, and have a solution of their own.
    """
    scopes = [{variable for relation in group for variable in relation.scope} for group in groups]
    found, reached = set(range(always)), answered.union(*scopes[:always])
    while more := [at for at, scope in enumerate(scopes) if at not in found and scope & reached]:
        found.update(more)
        reached.update(*(scopes[at] for at in more))
    return sorted(found)


def _built_failures(solver: Solver, answers: Answers, name: str, failing: Filter) -> Relation:
    """A filter leaves out choices that make no difference among what is built. Beyond that, they may."""
    scope = tuple(
        sorted({*failing[0], *solver.scope(solver.rulebase.depends_of(solver.rulebase.rules[name]))})
    )
    fails = ~_over(solver, failing, scope)
    rows = solver.space.rows(scope)
    for variable, allowed in solver.values(answers).items():
        if variable in scope:
            fails &= np.isin(rows[:, scope.index(variable)], allowed)
    return Relation(scope, rows[fails], forbids=True)


def _unbuilt_failures(solver: Solver, answers: Answers, name: str) -> list[Relation]:
    """Columns cover only what is built. Judging the rest keeps a needless constraint out of the reason."""
    rulebase = solver.rulebase
    rule, allowed, typed = rulebase.rules[name], solver.values(answers), solver.typed(answers)
    if choice := next((one for n, one in solver.open_choices.items() if listing_check_of(n) == name), None):
        return [solver.twins(choice.name, typed[choice.name])]
    scope = solver.scope(rulebase.depends_of(rule))
    ranges = [allowed.get(variable, range(solver.relations.sizes[variable])) for variable in scope]
    if math.prod(map(len, ranges)) > _JUDGED_UNBUILT:
        return []
    choices = [choice for choice in rulebase.choices.values() if solver.variables[choice.name] in scope]
    failing = []
    for row in itertools.product(*ranges):
        facts = {one.name: one.fact(at, typed.get(one.name)) for one, at in zip(choices, row, strict=True)}
        outcome, _ = Evaluation(rulebase, facts, answers).judge(rule)
        if overload(rule, outcome):
            failing.append(row)
    return [
        Relation(scope, np.array(failing, dtype=np.int32).reshape(len(failing), len(scope)), forbids=True)
    ]
