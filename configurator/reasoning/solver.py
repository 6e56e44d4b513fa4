"""A rulebase compiled: from a set of answers to the configurations that they leave."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import NDArray

from configurator.errors import RulebaseError
from configurator.formula.facts import OTHER, Known
from configurator.reasoning.chaining import Chainer, Implication, make_chainer
from configurator.reasoning.columns import Column, Columns, Duty
from configurator.reasoning.groupings import Variables
from configurator.rulebase.load.implied import listing_check_of
from configurator.rulebase.load.workload import hold_checks
from configurator.rulebase.model import Check, Choice, Rulebase
from configurator.rulebase.relations import Relations
from configurator.space import Region, Relation, Space, TooTangled

Answers = Mapping[str, Known]
Filter = tuple[Variables, NDArray[np.bool_]]

_NAMED_IN_A_MESSAGE = 12
_CACHED_DUTIES = 64
_CACHED_REGIONS = 256


class Solver:
    def __init__(self, rulebase: Rulebase, family: object = None) -> None:
        self.rulebase = rulebase
        self.family = family
        self.relations = Relations(rulebase)
        self.variables = self.relations.variables
        self.open_choices = {name: choice for name, choice in rulebase.choices.items() if choice.open}
        self.figures = [entry for entry in rulebase.inputs.values() if entry.per]
        # A constraint could only guess at an open value; it is judged again with the typed text.
        self.rechecks = [
            constraint
            for constraint in rulebase.constraints.values()
            if rulebase.depends_of(constraint) & self.open_choices.keys()
        ]
        self._decisive = [check for check in rulebase.checks.values() if check.otherwise == "fail"]
        self._on_duty_alone = [
            check for check in self._decisive if not self.scope(rulebase.depends_of(check))
        ]
        unit = rulebase.unit
        behind_rank = [rulebase.depends_of(key) for key in unit.rank]
        behind_rating = rulebase.depends[unit.rating] if unit.rating else ()
        self.unit_scope = self.scope(frozenset(unit.choices).union(behind_rating, *behind_rank))
        self.space = self._compile()
        hold_checks(rulebase, self.rechecks, lambda names: len(self.space.rows(self.scope(names))))
        self.columns = Columns(rulebase, self.space, self.variables)
        self._twin_filter = lru_cache(maxsize=256)(self._without_twin)
        self._duty = lru_cache(maxsize=_CACHED_DUTIES)(self._new_duty)
        self._picked = lru_cache(maxsize=min(self.space.cache_slots, _CACHED_REGIONS))(self._narrowed_to)

    def __reduce__(self) -> tuple[object, ...]:
        return getattr, (self.family, "_solver")

    def scope(self, names: Collection[str]) -> Variables:
        return tuple(sorted(self.variables[name] for name in names if name in self.variables))

    @cached_property
    def chainer(self) -> Chainer:
        """Each rule also waits for a fact that says its own `when` holds."""
        rules = self.rulebase.advice.values()
        return make_chainer(
            [Implication(frozenset((*r.after, f"when {r.name}")), r.concludes) for r in rules]
        )

    def typed(self, answers: Answers) -> dict[str, str]:
        """The answers that may be open values."""
        texts = ((name, answers.get(name)) for name in self.open_choices)
        return {name: t for name, t in texts if isinstance(t, str) and self.open_choices[name].accepts(t)}

    def allowed(self, name: str, text: Known) -> list[int]:
        """A typed value may be listed for one unit and open for another."""
        choice = self.rulebase.choices[name]
        listed = [choice.positions[text]] if text in choice.positions else []
        return [*listed, choice.positions[OTHER]] if choice.open and choice.accepts(str(text)) else listed

    def values(self, answers: Answers) -> dict[int, list[int]]:
        variables = self.variables
        return {
            variables[name]: self.allowed(name, text) for name, text in answers.items() if name in variables
        }

    def duty(self, answers: Answers) -> Duty:
        inputs = frozenset([(name, answers[name]) for name in answers.keys() & self.rulebase.inputs.keys()])
        return self._duty(inputs, tuple(self.typed(answers).items()))

    def build_filters(self, answers: Answers) -> dict[str, Filter]:
        """What typed open values rule out, whatever the duty; by the id of the rule."""
        if not (typed := self.typed(answers)):
            return {}
        filters = self._failures(self.rechecks, self.duty(typed))
        for name, text in typed.items():
            if text in self.open_choices[name].positions:
                filters[listing_check_of(name)] = self._twin_filter(name, text)
        return filters

    def check_filters(self, duty: Duty, waived: Collection[str] = ()) -> dict[str, Filter]:
        """Each check that fails somewhere, with the rows where it does not."""
        return self._failures([check for check in self._decisive if check.name not in waived], duty)

    def picked(self, answers: Answers) -> Region:
        """What the constraints leave of the answers to choices, before any typed text is judged."""
        return self._picked(frozenset([one for one in answers.items() if one[0] in self.variables]))

    def built(self, answers: Answers) -> Region:
        """What the constraints allow, whatever the checks say."""
        return self.picked(answers).narrow(filters=self.build_filters(answers).values())

    def region(self, answers: Answers, waived: Collection[str] = ()) -> Region:
        duty = self.duty(answers)
        # A duty that no configuration can serve needs no columns.
        if failing := self._failures([one for one in self._on_duty_alone if one.name not in waived], duty):
            return self.space.everything.narrow(filters=failing.values())
        filters = [*self.build_filters(answers).values(), *self.check_filters(duty, waived).values()]
        return self.picked(answers).narrow(filters=filters)

    def twins(self, name: str, text: str) -> Relation:
        """Where a typed value is listed, it must not slip past that row's checks as an open one."""
        choice = self.open_choices[name]
        scope = self._twin_scope(choice)
        rows, at = self.space.rows(scope), scope.index(self.variables[name])
        twins = rows[rows[:, at] == choice.positions[text]].astype(np.int32)
        twins[:, at] = choice.positions[OTHER]
        return Relation(scope, twins, forbids=True)

    def _narrowed_to(self, picks: frozenset[tuple[str, Known]]) -> Region:
        return self.space.everything.narrow(self.values(dict(picks)))

    def _new_duty(self, inputs: frozenset[tuple[str, Known]], typed: tuple[tuple[str, str], ...]) -> Duty:
        return Duty(self.columns, dict(inputs), dict(typed))

    def _failures(self, checks: Collection[Check], duty: Duty) -> dict[str, Filter]:
        filters: dict[str, Filter] = {}
        for check in checks:
            column = duty.of(check)
            if not isinstance(column, Column):
                if column:
                    filters[check.name] = ((), np.zeros(len(self.space.rows(())), dtype=np.bool_))
            elif column.holds is not None:
                filters[check.name] = (column.scope, column.holds)
        return filters

    def _twin_scope(self, choice: Choice) -> Variables:
        return self.scope({choice.name, *(choice.open.per if choice.open else ())})

    def _without_twin(self, name: str, text: str) -> Filter:
        twins = self.twins(name, text)
        barred = set(map(tuple, twins.rows.tolist()))
        rows = self.space.rows(twins.scope).tolist()
        return twins.scope, np.array([tuple(row) not in barred for row in rows], dtype=np.bool_)

    def _compile(self) -> Space:
        rulebase = self.rulebase
        checks = (*rulebase.checks.values(), *self.rechecks)
        scopes = [
            *((check.name, self.scope(rulebase.depends_of(check))) for check in checks),
            *(
                (listing_check_of(name), self._twin_scope(choice))
                for name, choice in self.open_choices.items()
            ),
            *((name, self.scope(rulebase.depends[name])) for name in rulebase.unit.look_for),
            ("unit", self.unit_scope),
        ]
        relations = [(name, one) for name, made in self.relations.of_rule.items() for one in made]
        try:
            return Space(self.relations.sizes, [one for _, one in relations], [scope for _, scope in scopes])
        except TooTangled as tangle:
            owners = [*(relations[i][0] for i in tangle.relations), *(scopes[i][0] for i in tangle.scopes)]
            names = list(dict.fromkeys(owners))
            more = len(names) - _NAMED_IN_A_MESSAGE
            problem = (
                "the model is too tangled to compile: one joined table would be over the limit of "
                f"{tangle.limit} rows. The rules that tangle it: {', '.join(names[:_NAMED_IN_A_MESSAGE])}"
                + (f" and {more} more" if more > 0 else "")
            )
            place = next((rulebase.rules[name].place for name in names if name in rulebase.rules), None)
            raise RulebaseError(problem, place, "limit") from None
