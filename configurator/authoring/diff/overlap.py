"""Two editions over one set of variables, to count what each has and the other lacks without listing it."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from configurator.authoring.analysis.product_range import ProductRange
from configurator.reasoning.explain.rules import reason_with_source
from configurator.space import ANY, Region, Relation, compile_space, find_solution, violations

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
        """The sample as `diff --json` prints it."""
        return asdict(self)


class Overlap:
    """Both editions over one set of variables. The shared choices come first, each with the values of both.

    `kept` has the combinations of those choices that both editions build. Raises TooTangled.
    """

    def __init__(self, old: ProductRange, new: ProductRange) -> None:
        theirs = new.rulebase.choices
        self.values = {
            name: list(dict.fromkeys((*choice.values, *theirs[name].values)))
            for name, choice in old.rulebase.choices.items()
            if name in theirs
        }
        self.sizes = [len(values) for values in self.values.values()]
        self.old, self.new = Edition(old, self), Edition(new, self)
        both = {
            _content(part): part for edition in (self.old, self.new) for part in edition.on_shared_choices
        }
        self.kept = compile_space(self._counted_sizes(list(both.values())), list(both.values())).everything

    def _counted_sizes(self, relations: list[Relation]) -> list[int]:
        """The sizes, with 1 for each unused variable that is no shared choice, so that it counts once."""
        counted = {*range(len(self.values)), *(variable for part in relations for variable in part.scope)}
        return [size if variable in counted else 1 for variable, size in enumerate(self.sizes)]

    def named(self, solution: Sequence[int]) -> dict[str, str]:
        """The shared choices of a solution, by id, with their values."""
        return {name: values[at] for (name, values), at in zip(self.values.items(), solution, strict=False)}


class Edition:
    """The old or the new rulebase, in the overlap's variables.

    `own_choices` are those that the other lacks. `rules` has the relations that read none of them, and
    `projected` what the remaining rules allow of the shared choices. `own_domains` keeps each shared choice
    to the values that this edition has.
    """

    def __init__(self, product: ProductRange, overlap: Overlap) -> None:
        self.product, self._overlap = product, overlap
        self.own_choices = [choice for choice in product.choices if choice.name not in overlap.values]
        shared = {name: index for index, name in enumerate(overlap.values)}
        self._variables: list[int] = []
        self._positions: dict[int, Any] = {}
        self.own_domains: dict[str, Relation] = {}
        for variable, size in enumerate(product.sizes):
            choice = product.choices[variable] if variable < len(product.choices) else None
            if choice is None or choice.name not in shared:
                self._variables.append(len(overlap.sizes))
                overlap.sizes.append(size)
                continue
            self._variables.append(shared[choice.name])
            places = {value: at for at, value in enumerate(overlap.values[choice.name])}
            # ANY is -1, so it indexes the last entry and stays ANY.
            self._positions[variable] = np.array([*(places[value] for value in choice.values), ANY])
            if size < len(places):
                self.own_domains[choice.name] = self._in_overlap(
                    Relation.of((variable,), [[at] for at in range(size)])
                )
        self.rules, self.projected = self._without_own_choices()
        self.on_shared_choices = [
            *self.own_domains.values(),
            *(part for parts in self.rules.values() for part in parts),
            *self.projected,
        ]

    def completed(self, shared: Mapping[str, str]) -> list[int]:
        """The configuration with these values. Each other choice has its default, or else its first value."""
        region = self.narrowed(shared)
        for choice in self.own_choices:
            variable = self.product.compiled.variables[choice.name]
            left, default = region.values(variable), choice.positions.get(choice.default or "")
            region = region.narrow(
                {variable: default if default is not None and default in left else left[0]}
            )
        return list(next(region.solutions()))

    def samples(self, other: Edition, other_name: str) -> Iterator[Sample]:
        """Configurations of this edition that the other lacks, one for each cause."""
        own = {_content(part) for part in self.on_shared_choices}
        causes = [*other.rules.items(), *((None, [part]) for part in other.projected)]
        for name, parts in causes:
            if all(_content(part) in own for part in parts):
                continue
            sizes = list(self._overlap.sizes)
            around = [*self.on_shared_choices, *other.own_domains.values()]
            found = (
                find_solution(sizes, [*way, *around])
                for way in violations(parts, len(self._overlap.values), sizes)
            )
            if (solution := next((solution for solution in found if solution is not None), None)) is not None:
                yield self._forbidden(self._overlap.named(solution), other, name)
        yield from self._with_own_choices(other, other_name)
        yield from self._with_other_values(other, other_name)

    def _with_other_values(self, other: Edition, other_name: str) -> Iterator[Sample]:
        for name in other.own_domains:
            variable, choice = self.product.compiled.variables[name], self.product.rulebase.choices[name]
            for at in self.product.region.values(variable):
                if choice.values[at] not in other.product.rulebase.choices[name].positions:
                    solution = next(self.product.region.narrow({variable: at}).solutions())
                    reason = f"{other_name} has no value {name}={choice.values[at]}."
                    yield self._sample(solution, [], reason, [name])

    def _with_own_choices(self, other: Edition, other_name: str) -> Iterator[Sample]:
        for choice in self.own_choices:
            variable = self.product.compiled.variables[choice.name]
            for at in self.product.region.values(variable):
                solution = next(self.product.region.narrow({variable: at}).solutions())
                named = self.product.named(range(len(self.product.choices)), solution)
                shared = {name: named[name] for name in self._overlap.values}
                if self.completed(shared)[variable] != at and not other.narrowed(shared).empty:
                    yield self._sample(
                        solution, [], f"{other_name} has no choice {choice.name}.", [choice.name]
                    )
                    break

    def _forbidden(self, shared: dict[str, str], other: Edition, name: str | None) -> Sample:
        product = other.product
        names = [name] if name else list(product.clashing_rules(other.positions_of(shared)))
        rules = [product.rulebase.rules[rule] for rule in names]
        read = {v for rule in names for part in product.rules[rule] for v in part.scope}
        decisive = [
            choice.name for v, choice in enumerate(product.choices) if v in read and choice.name in shared
        ]
        return self._sample(
            self.completed(shared),
            names,
            " ".join(reason_with_source(product.rulebase, rule) for rule in rules),
            decisive,
        )

    def _sample(self, solution: Sequence[int], rules: list[str], reason: str, decisive: list[str]) -> Sample:
        choices = self.product.named(range(len(self.product.choices)), solution)
        return Sample(choices, self.product.code(solution), rules, reason, decisive)

    def positions_of(self, shared: Mapping[str, str]) -> dict[int, list[int]]:
        """Values of the shared choices, as this edition's own variables and positions."""
        choices, variables = self.product.rulebase.choices, self.product.compiled.variables
        return {variables[name]: [choices[name].positions.get(value, -1)] for name, value in shared.items()}

    def narrowed(self, shared: Mapping[str, str]) -> Region:
        """This edition's configurations that have these values of the shared choices."""
        return self.product.region.narrow(self.positions_of(shared))

    def _in_overlap(self, table: Relation) -> Relation:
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
        tying: list[set[int]] = []
        for name, parts in product.rules.items():
            read = {variable for part in parts for variable in part.scope}
            if read.isdisjoint(own):
                rules[name] = [self._in_overlap(part) for part in parts]
            else:
                tying.append(read)
        scopes = [tuple(sorted(group.intersection(self._positions))) for group in _joined_through(own, tying)]
        space, region = product.with_scopes(scopes)
        return rules, [
            self._in_overlap(Relation(scope, space.rows(scope)[region.kept(scope)])) for scope in scopes
        ]


def _joined_through(variables: set[int], scopes: list[set[int]]) -> list[set[int]]:
    """The scopes, with those merged that are connected through some of these variables."""
    if len(scopes) < 2:
        return scopes
    import networkx as nx  # Slow to import, and only a choice that came or went leads here.

    # A scope's node is the complement of its index, which no variable can be.
    graph = nx.Graph(
        (~index, variable) for index, scope in enumerate(scopes) for variable in scope & variables
    )
    groups = ([~node for node in component if node < 0] for component in nx.connected_components(graph))
    return [set().union(*(scopes[index] for index in group)) for group in sorted(groups, key=max)]


def _content(table: Relation) -> Hashable:
    return table.scope, table.forbids, len(table.rows), table.rows.tobytes()
