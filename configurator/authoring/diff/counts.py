"""Counts the configurations that one rulebase has and another lacks, without listing them."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from configurator.authoring.logic import breaches, relation, solve
from configurator.authoring.product_range import ProductRange
from configurator.reasoning.explain.rules import rule_text
from configurator.space import ANY, Region, Relation, compile_space

MAX_EXAMPLES = 20


@dataclass(frozen=True)
class Sample:
    """A configuration of one rulebase, with the rules of the other that forbid it."""

    choices: dict[str, str]
    designation: str | None
    rules: list[str]
    reason: str
    decisive: list[str]
    """The choices that the reason is about."""

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)


class Overlap:
    """Two ranges over one set of variables: first the choices that both have, each with the values of both.

    `kept` has the combinations of those choices that both ranges build. Raises TooTangled.
    """

    def __init__(self, old: ProductRange, new: ProductRange) -> None:
        theirs = new.rulebase.choices
        self.values = {
            name: list(dict.fromkeys((*choice.values, *theirs[name].values)))
            for name, choice in old.rulebase.choices.items()
            if name in theirs
        }
        self.sizes = [len(values) for values in self.values.values()]
        self.old, self.new = Side(old, self), Side(new, self)
        both = {_content(part): part for side in (self.old, self.new) for part in side.on_shared_choices}
        self.kept = compile_space(self._counted_sizes(list(both.values())), list(both.values())).everything

    def _counted_sizes(self, relations: list[Relation]) -> list[int]:
        """A variable that is no shared choice and is in no relation must not multiply the count."""
        counted = {*range(len(self.values)), *(variable for part in relations for variable in part.scope)}
        return [size if variable in counted else 1 for variable, size in enumerate(self.sizes)]

    def named(self, solution: Sequence[int]) -> dict[str, str]:
        return {name: values[at] for (name, values), at in zip(self.values.items(), solution, strict=False)}


class Side:
    """One range in the overlap's variables."""

    def __init__(self, product: ProductRange, overlap: Overlap) -> None:
        self.product, self._overlap = product, overlap
        self.own_choices = [choice for choice in product.choices if choice.name not in overlap.values]
        shared = {name: index for index, name in enumerate(overlap.values)}
        self._variables: list[int] = []
        self._positions: dict[int, Any] = {}
        self.limits: dict[str, Relation] = {}
        for variable, size in enumerate(product.sizes):
            choice = product.choices[variable] if variable < len(product.choices) else None
            if choice is None or choice.name not in shared:
                self._variables.append(len(overlap.sizes))
                overlap.sizes.append(size)
                continue
            self._variables.append(shared[choice.name])
            places = {value: at for at, value in enumerate(overlap.values[choice.name])}
            # The last entry is the one that ANY, -1, indexes.
            self._positions[variable] = np.array([*(places[value] for value in choice.values), ANY])
            if size < len(places):
                self.limits[choice.name] = self._moved(relation((variable,), [[at] for at in range(size)]))
        self.rules, self._projected = self._without_own_choices()
        self.on_shared_choices = [
            *self.limits.values(),
            *(part for parts in self.rules.values() for part in parts),
            *self._projected,
        ]

    def completed(self, shared: Mapping[str, str]) -> list[int]:
        """The configuration with these values. Each other choice has its default, or else its first value."""
        region = self._narrowed(shared)
        for choice in self.own_choices:
            variable = self.product.compiled.variables[choice.name]
            left, default = region.values(variable), choice.positions.get(choice.default or "")
            region = region.narrow(
                {variable: default if default is not None and default in left else left[0]}
            )
        return list(next(region.solutions()))

    def samples(self, other: Side, words: str) -> Iterator[Sample]:
        """Configurations of this side that the other lacks, one for each cause. `words` name the other."""
        own = {_content(part) for part in self.on_shared_choices}
        causes = [*other.rules.items(), *((None, [part]) for part in other._projected)]
        for name, parts in causes:
            if all(_content(part) in own for part in parts):
                continue
            sizes = list(self._overlap.sizes)
            around = [*self.on_shared_choices, *other.limits.values()]
            found = (
                solve(sizes, [*way, *around]) for way in breaches(parts, len(self._overlap.values), sizes)
            )
            if (solution := next((one for one in found if one is not None), None)) is not None:
                yield self._forbidden(self._overlap.named(solution), other, name)
        yield from self._with_own_choices(other, words)
        yield from self._with_other_values(other, words)

    def _with_other_values(self, other: Side, words: str) -> Iterator[Sample]:
        for name in other.limits:
            variable, choice = self.product.compiled.variables[name], self.product.rulebase.choices[name]
            for at in self.product.region.values(variable):
                if choice.values[at] not in other.product.rulebase.choices[name].positions:
                    solution = next(self.product.region.narrow({variable: at}).solutions())
                    reason = f"{words} has no value {name}={choice.values[at]}."
                    yield self._sample(solution, [], reason, [name])

    def _with_own_choices(self, other: Side, words: str) -> Iterator[Sample]:
        for choice in self.own_choices:
            variable = self.product.compiled.variables[choice.name]
            for at in self.product.region.values(variable):
                solution = next(self.product.region.narrow({variable: at}).solutions())
                named = self.product.named(range(len(self.product.choices)), solution)
                shared = {name: named[name] for name in self._overlap.values}
                if self.completed(shared)[variable] != at and not other._narrowed(shared).empty:
                    yield self._sample(solution, [], f"{words} has no choice {choice.name}.", [choice.name])
                    break

    def _forbidden(self, shared: dict[str, str], other: Side, name: str | None) -> Sample:
        product = other.product
        names = [name] if name else list(product.blame(other._picks(shared)))
        rules = [product.rulebase.rules[one] for one in names]
        read = {v for one in names for part in product.rules[one] for v in part.scope}
        decisive = [one.name for v, one in enumerate(product.choices) if v in read and one.name in shared]
        return self._sample(
            self.completed(shared),
            names,
            " ".join(rule_text(product.rulebase, rule) for rule in rules),
            decisive,
        )

    def _sample(self, solution: Sequence[int], rules: list[str], reason: str, decisive: list[str]) -> Sample:
        choices = self.product.named(range(len(self.product.choices)), solution)
        return Sample(choices, self.product.code(solution), rules, reason, decisive)

    def _picks(self, shared: Mapping[str, str]) -> dict[int, list[int]]:
        choices, variables = self.product.rulebase.choices, self.product.compiled.variables
        return {variables[name]: [choices[name].positions.get(value, -1)] for name, value in shared.items()}

    def _narrowed(self, shared: Mapping[str, str]) -> Region:
        return self.product.region.narrow(self._picks(shared))

    def _moved(self, table: Relation) -> Relation:
        rows = np.array(table.rows, dtype=np.int32)
        for column, variable in enumerate(table.scope):
            if variable in self._positions:
                rows[:, column] = self._positions[variable][rows[:, column]]
        return Relation(tuple(self._variables[variable] for variable in table.scope), rows, table.forbids)

    def _without_own_choices(self) -> tuple[dict[str, list[Relation]], list[Relation]]:
        """The rules that read shared choices alone, and what the others allow of the shared choices."""
        product = self.product
        own = {product.compiled.variables[choice.name] for choice in self.own_choices}
        rules: dict[str, list[Relation]] = {}
        groups: list[set[int]] = []
        for name, parts in product.rules.items():
            read = {variable for part in parts for variable in part.scope}
            if read.isdisjoint(own):
                rules[name] = [self._moved(part) for part in parts]
                continue
            joined = [group for group in groups if not own.isdisjoint(group & read)]
            groups = [*(group for group in groups if group not in joined), read.union(*joined)]
        scopes = [tuple(sorted(group.intersection(self._positions))) for group in groups]
        space, region = product.over(scopes)
        return rules, [
            self._moved(Relation(scope, space.rows(scope)[region.kept(scope)])) for scope in scopes
        ]


def _content(table: Relation) -> Hashable:
    return table.scope, table.forbids, len(table.rows), table.rows.tobytes()
