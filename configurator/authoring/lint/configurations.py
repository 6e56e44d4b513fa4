"""Findings on what is built: no configuration, dead values, impossible defaults and redundant rules."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator, Sequence

from configurator.authoring.analysis.product_range import ProductRange
from configurator.authoring.lint.findings import Finding, is_shared
from configurator.reasoning.explain.minimal_conflict import clashing_rules
from configurator.rulebase.model import Choice, Constraint
from configurator.rulebase.relations import Relations
from configurator.rulebase.tables.table import alternatives_in
from configurator.space import Relation, TooTangled, find_solution, violations
from configurator.text import listing


def unsatisfiable(product: ProductRange) -> Finding:
    """The finding for a family that has no configuration at all."""
    rules = product.clashing_rules({})
    places = listing(f"{name} ({product.rulebase.rules[name].place})" for name in rules)
    message = f"No configuration meets {places}{' together' if len(rules) > 1 else ''}."
    return Finding("unsatisfiable", ", ".join(rules), message, product.rulebase.rules[rules[0]].place, rules)


def dead_values(product: ProductRange) -> Iterator[Finding]:
    """Values that belong to no configuration, and the defaults among them."""
    for variable, choice in enumerate(product.choices):
        alive = product.region.values(variable)
        for position in sorted(set(range(len(choice.values))).difference(alive)):
            value = choice.values[position]
            if value != choice.default and _is_inherited(product, choice, value):
                continue
            rules = _rules_against(product, variable, position)
            subject, cause = (
                f"{choice.name}={value}",
                f": it is ruled out by {listing(rules)}" if rules else "",
            )
            yield Finding(
                "dead-value", subject, f"No configuration has {subject}{cause}.", choice.place, rules
            )
            if value == choice.default:
                message = f"The default of {choice.name}, {value}, can never hold{cause}."
                yield Finding("impossible-default", subject, message, choice.place, rules)


def _rules_against(product: ProductRange, variable: int, position: int) -> tuple[str, ...]:
    try:
        return product.clashing_rules({variable: [position]})
    except TooTangled:
        return ()


def _is_inherited(product: ProductRange, choice: Choice, value: str) -> bool:
    """Whether the family's author never wrote the value: the loader adds it, or a shared file has it."""
    rulebase = product.rulebase
    if value == choice.otherwise or is_shared(rulebase, choice.place):
        return True
    name, _, column = (choice.values_from or "").partition(".")
    if (table := rulebase.tables.get(name)) is None or not is_shared(rulebase, table.place):
        return False
    return any(value in alternatives_in(row[table.header.index(column)]) for row in table.rows)


def impossible_input_defaults(product: ProductRange) -> Iterator[Finding]:
    """Defaults with which a session cannot even start."""
    rulebase = product.rulebase
    if not product.compiled.region({}).empty:
        return
    rules = tuple(clashing_rules(product.compiled, {}))
    read = rulebase.names_behind(formula for name in rules for formula in rulebase.rules[name].formulas())
    defaulted = [
        entry for name, entry in rulebase.inputs.items() if name in read and entry.default is not None
    ]
    for entry in defaulted:
        subject = f"{entry.name}={entry.limits.default}"
        message = f"With the default {subject}, no configuration meets {listing(rules)}."
        yield Finding("impossible-default", subject, message, entry.place, rules)
    if not defaulted:
        message = f"Before any answer is given, no configuration meets {listing(rules)}."
        yield Finding("unsatisfiable", ", ".join(rules), message, rulebase.rules[rules[0]].place, rules)


def redundant_rules(product: ProductRange) -> Iterator[Finding]:
    """Rules that no configuration which the other rules allow can break."""
    rulebase = product.rulebase
    for name in (*rulebase.constraints, *product.verdicts):
        rule = rulebase.rules[name]
        if rule.implied or is_shared(rulebase, rule.place):
            continue
        others = [part for other, parts in product.rules.items() if other != name for part in parts]
        sizes = list(product.sizes)
        try:
            if any(_possible(sizes, others, breach) for breach in _ways_to_break(product, name, sizes)):
                continue
        except TooTangled:
            yield Finding("undecided", name, f"Too tangled to prove whether {name} is redundant.", rule.place)
            continue
        message = f"Nothing that the other rules allow breaks {name}, so it changes nothing."
        yield Finding("redundant-rule", name, message, rule.place)


def _possible(sizes: Sequence[int], others: list[Relation], breach: list[Relation]) -> bool:
    return find_solution(sizes, [*breach, *others]) is not None


def _ways_to_break(product: ProductRange, name: str, sizes: list[int]) -> Iterator[list[Relation]]:
    rulebase, choices = product.rulebase, len(product.choices)
    rule = rulebase.rules[name]
    if not isinstance(rule, Constraint):
        objections = [row for row, verdict in product.verdicts[name].items() if verdict != "pass"]
        yield [Relation.of(product.scope_of(rule.formulas()), objections)]
    elif rule.require and any(rulebase.choices[read].open for read in rulebase.depends_of(rule)):
        # An open value may meet a condition and also break it, so the complement of the rows would not do.
        made = Relations(dataclasses.replace(rulebase, constraints={name: rule}), broken=True)
        variables = [*range(choices), *range(len(sizes), len(sizes) + len(made.sizes) - choices)]
        sizes += made.sizes[choices:]
        yield [part.renumbered(variables) for part in made.of_rule[name]]
    else:
        yield from violations(product.rules[name], choices, sizes)
