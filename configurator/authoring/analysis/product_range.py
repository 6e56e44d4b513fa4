"""What a family builds whatever the duty: its constraints, and its checks that read no input."""

from __future__ import annotations

import itertools
import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cached_property

import numpy as np

from configurator.formula.formula import Formula
from configurator.reasoning.evaluate.evaluation import Evaluation
from configurator.reasoning.evaluate.outcomes import Verdict
from configurator.reasoning.family import Family
from configurator.rulebase.model import Check, Rulebase
from configurator.space import (
    Region,
    Relation,
    Scope,
    Space,
    compile_space,
    minimal_groups,
)

_FEW_COMBINATIONS = 5_000
"""Up to so many, all combinations of a scope are gone through, built or not."""

Row = tuple[int, ...]


def needs_duty(rulebase: Rulebase, formulas: Iterable[Formula]) -> bool:
    """Whether any of the formulas depends on an input."""
    return not rulebase.names_behind(formulas).isdisjoint(rulebase.inputs)


class ProductRange:
    """What a family builds whatever the duty: the `region` that its input-free rules leave.

    `rules` has the relations of each of those rules. `verdicts` has, for each check that reads no input, its
    verdict on each row of its scope.
    """

    def __init__(self, family: Family) -> None:
        self.rulebase = family.compiled.rulebase
        self.compiled = family.compiled
        self.choices = list(self.rulebase.choices.values())
        self.sizes = self.compiled.relations.sizes
        self.rules = dict(self.compiled.relations.of_rule)
        self.verdicts: dict[str, dict[Row, Verdict]] = {}
        self.region = self.compiled.space.everything
        for name, check in self.rulebase.checks.items():
            if not needs_duty(self.rulebase, check.formulas()):
                self._add_check(name, check)

    @cached_property
    def relations(self) -> list[Relation]:
        """The relations of all the rules, in one list."""
        return [part for parts in self.rules.values() for part in parts]

    def scope_of(self, formulas: Iterable[Formula]) -> Scope:
        """The variables of the choices that the formulas depend on."""
        return self.compiled.scope(self.rulebase.names_behind(formulas))

    def evaluation(self, scope: Iterable[int], row: Iterable[int]) -> Evaluation:
        """An evaluation with these choices made, and no input answered."""
        picks = ((self.choices[variable], at) for variable, at in zip(scope, row, strict=False))
        return Evaluation(self.rulebase, {choice.name: choice.fact(at) for choice, at in picks}, {})

    def named(self, scope: Iterable[int], row: Iterable[int]) -> dict[str, str]:
        """A row of positions as the ids of its choices and their values."""
        picks = ((self.choices[variable], at) for variable, at in zip(scope, row, strict=False))
        return {choice.name: choice.values[at] for choice, at in picks}

    def code(self, solution: Sequence[int]) -> str | None:
        """A configuration's order code, if the family has one."""
        text = self.rulebase.designation
        return text.render(self.evaluation(range(len(self.choices)), solution).read) if text else None

    def clashing_rules(self, values: Mapping[int, Collection[int]]) -> tuple[str, ...]:
        """A minimal conflict of rules that leave these values no configuration."""
        names = list(self.rules)
        return tuple(names[index] for index in minimal_groups(self.sizes, list(self.rules.values()), values))

    def with_scopes(self, scopes: Iterable[Scope]) -> tuple[Space, Region]:
        """The same configurations, in a space that can list and filter the rows of these scopes."""
        wanted = sorted(set(scopes))
        try:
            for scope in wanted:
                self.compiled.space.rows(scope)
        except ValueError:
            space = compile_space(self.sizes, self.relations, wanted)
            return space, space.everything
        return self.compiled.space, self.region

    def rows(self, scope: Scope) -> list[Row]:
        """Every combination of the scope that is built, and perhaps some that are not."""
        try:
            found = self.compiled.space.rows(scope)[self.region.kept(scope)]
        except ValueError:
            values = [self.region.values(variable) for variable in scope]
            if math.prod(map(len, values)) <= _FEW_COMBINATIONS:
                return list(itertools.product(*values))
            found = compile_space(self.sizes, self.relations, [scope]).rows(scope)
        return list(map(tuple, found.tolist()))

    def _add_check(self, name: str, check: Check) -> None:
        scope = self.scope_of(check.formulas())
        built = list(map(tuple, self.compiled.space.rows(scope).tolist()))
        rows: Iterable[Row] = built
        # Judged on unbuilt rows too, the check can explain a dead value with no constraint's help.
        if math.prod(self.sizes[variable] for variable in scope) <= _FEW_COMBINATIONS:
            rows = itertools.product(*(range(self.sizes[variable]) for variable in scope))
        outcomes = ((row, self.evaluation(scope, row).judge(check)[0]) for row in rows)
        verdicts = self.verdicts[name] = {
            row: outcome.verdict if outcome else "pass" for row, outcome in outcomes
        }
        if failing := [row for row, verdict in verdicts.items() if verdict == "fail"]:
            self.rules[name] = [Relation.of(scope, failing, forbids=True)]
            keep = np.array([verdicts[row] != "fail" for row in built], dtype=np.bool_)
            self.region = self.region.narrow(filters=[(scope, keep)])
