"""Why a set of answers leaves nothing: the fewest answers that clash, and the fewest rules between them."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Collection, Sequence

import numpy as np
from numpy.typing import NDArray

from configurator.reasoning.compiled import Answers, CompiledFamily, Filter
from configurator.reasoning.evaluate.columns import Column
from configurator.reasoning.evaluate.evaluation import Evaluation
from configurator.reasoning.evaluate.groupings import Grouping, Variables
from configurator.reasoning.evaluate.outcomes import overload
from configurator.rulebase.load.implied import listing_check_of
from configurator.space import Relation, TooTangled, minimal_groups, minimal_subset

_JUDGED_UNBUILT = 500


def clashing_answers(compiled: CompiledFamily, answers: Answers, waived: Collection[str] = ()) -> Answers:
    """The fewest answers that clash. "Not built" is plainer than "overloaded", so it is tried first."""
    unbuilt = compiled.built(answers).empty

    def only(names: Sequence[str]) -> Answers:
        return {name: answers[name] for name in names}

    def clashes(names: Sequence[str]) -> bool:
        return (compiled.built(only(names)) if unbuilt else compiled.region(only(names), waived)).empty

    def truly_clashes(names: Sequence[str]) -> bool:
        if not clashes(names):
            return False
        failures = compiled.check_filters(compiled.duty(only(names)), waived)
        return (
            compiled.built(only(names))
            .narrow(filters=_lasting_failures(compiled, failures, answers).values())
            .empty
        )

    names = [name for name in answers if name in compiled.variables or not unbuilt]
    if unbuilt:
        return only(minimal_subset(names, clashes) if names and not clashes([]) else [])
    # The quick test nearly always finds a true clash.
    fewest = _fewest(names, clashes)
    return only(fewest if truly_clashes(fewest) else _fewest(names, truly_clashes))


def _fewest(names: list[str], clashes: Callable[[Sequence[str]], bool]) -> list[str]:
    """A minimal set of names that clash. It verifies QuickXplain's set, since clashing is not monotonic.

    An input's default can be harsher than its answer, so fewer answers can clash where more do not.
    """
    if not names or clashes([]):
        return []
    fewer = minimal_subset(names, clashes)
    names = list(fewer if clashes(fewer) else names)
    while spare := next((n for n in names if clashes([o for o in names if o != n])), None):
        names.remove(spare)
    return names


def _lasting_failures(
    compiled: CompiledFamily, failures: dict[str, Filter], given: Answers
) -> dict[str, Filter]:
    """The failures that remain with all the given answers. The others come only from leaving one out."""
    lasting, duty = {}, compiled.duty(given)
    for name, failing in failures.items():
        check = compiled.rulebase.checks[name]
        column = duty.of(check)
        if not isinstance(column, Column):
            if column:
                lasting[name] = failing
        elif column.holds is not None:
            scope = compiled.scope(compiled.rulebase.depends_of(check))
            lasting[name] = (
                scope,
                _mask_over(compiled, failing, scope)
                | _mask_over(compiled, (column.scope, column.holds), scope),
            )
    return lasting


def _mask_over(compiled: CompiledFamily, failing: Filter, scope: Variables) -> NDArray[np.bool_]:
    """A filter's mask over the rows of a wider scope."""
    narrow, keep = failing
    mask: NDArray[np.bool_] = (
        compiled.columns.spread(Column(Grouping(narrow, keep.astype(np.uint8)), ()), scope).codes != 0
    )
    return mask


def clashing_rules(
    compiled: CompiledFamily, answers: Answers, waived: Collection[str] = (), given: Answers | None = None
) -> list[str]:
    """The fewest rules that the answers break. A check that all the `given` answers pass is never named."""
    filters = compiled.build_filters(answers)
    if not (built := compiled.built(answers)).empty:
        checks = compiled.check_filters(compiled.duty(answers), waived)
        lasting = checks if given is None else _lasting_failures(compiled, checks, given)
        needed = minimal_subset(
            list(lasting), lambda names: built.narrow(filters=[lasting[n] for n in names]).empty
        )
        filters |= {name: checks[name] for name in needed}
    groups = {name: list(relations) for name, relations in compiled.relations.of_rule.items()}
    for name, failing in filters.items():
        groups.setdefault(name, []).append(_built_failures(compiled, answers, name, failing))
    for name in dict.fromkeys(
        [*filters, *(rule.name for rule in compiled.rechecks if compiled.typed(answers))]
    ):
        groups[name] += _unbuilt_failures(compiled, answers, name)
    # Checks come first, as the more telling reason where either would do.
    names = sorted(groups, key=lambda name: name not in filters)
    ordered = [groups[name] for name in names]
    try:
        found = minimal_groups(compiled.relations.sizes, ordered, compiled.domains(answers))
    except TooTangled:
        if compiled.space.everything.empty:
            return names
        found = _connected(ordered, {*compiled.domains(answers)}, always=len(filters))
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


def _built_failures(compiled: CompiledFamily, answers: Answers, name: str, failing: Filter) -> Relation:
    """The built rows that a rule forbids, over all the choices that it reads.

    Its filter omits choices that make no difference among what is built. With a constraint
    dropped, they may.
    """
    scope = tuple(
        sorted({*failing[0], *compiled.scope(compiled.rulebase.depends_of(compiled.rulebase.rules[name]))})
    )
    fails = ~_mask_over(compiled, failing, scope)
    rows = compiled.space.rows(scope)
    for variable, allowed in compiled.domains(answers).items():
        if variable in scope:
            fails &= np.isin(rows[:, scope.index(variable)], allowed)
    return Relation(scope, rows[fails], forbids=True)


def _unbuilt_failures(compiled: CompiledFamily, answers: Answers, name: str) -> list[Relation]:
    """The unbuilt rows that a rule forbids too, so that no constraint is blamed for them needlessly."""
    rulebase = compiled.rulebase
    rule, allowed, typed = rulebase.rules[name], compiled.domains(answers), compiled.typed(answers)
    if listed := next(
        (choice for choice in compiled.open_choices.values() if listing_check_of(choice.name) == name), None
    ):
        return [compiled.listed_as_open(listed.name, typed[listed.name])]
    scope = compiled.scope(rulebase.depends_of(rule))
    ranges = [allowed.get(variable, range(compiled.relations.sizes[variable])) for variable in scope]
    if math.prod(map(len, ranges)) > _JUDGED_UNBUILT:
        return []
    choices = [choice for choice in rulebase.choices.values() if compiled.variables[choice.name] in scope]
    failing = []
    for row in itertools.product(*ranges):
        facts = {
            choice.name: choice.fact(at, typed.get(choice.name))
            for choice, at in zip(choices, row, strict=True)
        }
        outcome, _ = Evaluation(rulebase, facts, answers).judge(rule)
        if overload(rule, outcome):
            failing.append(row)
    return [
        Relation(scope, np.array(failing, dtype=np.int32).reshape(len(failing), len(scope)), forbids=True)
    ]
