"""A rulebase as networkx graphs: which choices its rules tie together, and what depends on what.

networkx is slow to import, so import this module only where a graph is wanted. Every attribute is a text or
a number, which is all that GraphML can hold.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import combinations
from typing import Literal, NamedTuple

import networkx as nx

from configurator.formula.formula import Formula
from configurator.rulebase.model import Check, Constraint, Rulebase

Kind = Literal["choice", "input", "value", "table", "constraint", "check"]

_MOST_PAIRS = 100_000
"""Past so many ties, a core is sought among the busiest scopes alone, so that a refusal stays quick."""


def node_id(kind: Kind, name: str) -> str:
    """The id itself, or `kind:id` for a rule or a table, since those may be named like a question."""
    return name if kind in ("choice", "input", "value") else f"{kind}:{name}"


def constraint_graph(rulebase: Rulebase, checks: bool = True) -> nx.Graph[str]:
    """A node for each choice, and an edge between two that one rule depends on. See `Family.graph`."""
    graph: nx.Graph[str] = nx.Graph(name=rulebase.family)
    for name, choice in rulebase.choices.items():
        graph.add_node(name, label=choice.label, value_count=len(choice.values))
    names, rules = list(rulebase.choices), list(_choices_by_rule(rulebase, checks))
    number_of = {name: number for number, name in enumerate(names)}
    # Bit sets make the work grow with the edges, however many rules tie the same hundred choices.
    rules_of, neighbours = [0] * len(names), [0] * len(names)
    for index, (_, choices) in enumerate(rules):
        scope = sum(1 << number_of[name] for name in choices)
        for name in choices:
            rules_of[number_of[name]] |= 1 << index
            neighbours[number_of[name]] |= scope
    attributes: dict[int, dict[str, object]] = {}
    for first, name in enumerate(names):
        for second in _bits(neighbours[first] >> first + 1 << first + 1):
            shared = rules_of[first] & rules_of[second]
            if shared not in attributes:
                ids = [rules[index][0].name for index in _bits(shared)]
                attributes[shared] = {"rules": ", ".join(ids), "rule_count": len(ids)}
            graph.add_edge(name, names[second], **attributes[shared])
    return graph


def rule_graph(rulebase: Rulebase, checks: bool = True) -> nx.Graph[str]:
    """The constraint graph with a node for each rule, joined to its choices. It is easier to read drawn.

    Nodes have `kind`, `name` and `label`. A check that depends on no choice is left out.
    """
    graph: nx.Graph[str] = nx.Graph(name=rulebase.family)
    for name in rulebase.choices:
        _add_node(graph, rulebase, "choice", name)
    for rule, choices in _choices_by_rule(rulebase, checks):
        if choices or isinstance(rule, Constraint):
            node = _add_node(graph, rulebase, _kind_of_rule(rule), rule.name)
            graph.add_edges_from((choice, node) for choice in choices)
    return graph


def dependency_graph(rulebase: Rulebase, name: str) -> nx.DiGraph[str]:
    """All that a rule, or else an input or computed value, reads: down to inputs, choices and tables.

    An edge runs from what is read to its reader. Nodes have `kind`, `name` and `label`, nearest first.
    """
    graph: nx.DiGraph[str] = nx.DiGraph(name=f"{rulebase.family} {name}")
    rule = rulebase.rules.get(name)
    readers = [(_kind_of_rule(rule) if rule else _kind_of_name(rulebase, name), name)]
    for reader in readers:
        node = _add_node(graph, rulebase, *reader)
        for source in _sources(rulebase, *reader):
            if node_id(*source) not in graph:
                readers.append(source)
            graph.add_edge(_add_node(graph, rulebase, *source), node)
    return graph


class DenseCore(NamedTuple):
    """Variables of which each is tied to at least `degree` of the others, the most tied first.

    `rules` has every rule that was asked about, from the one that ties the core most.
    """

    variables: list[int]
    degree: int
    rules: list[str]


def densest_core(scopes: Sequence[tuple[str, Collection[int]]]) -> DenseCore:
    """The innermost k-core of the graph in which each scope ties its variables. A rule may have several.

    >>> densest_core([("tail", [2, 3]), ("pair", [0, 1]), ("wide", [0, 1, 2])])
    DenseCore(variables=[0, 1, 2], degree=2, rules=['wide', 'pair', 'tail'])
    """
    occurrences = Counter(variable for _, scope in scopes for variable in scope)
    graph: nx.Graph[int] = nx.Graph()
    pairs_left = _MOST_PAIRS
    for _, scope in sorted(scopes, key=lambda tie: -sum(occurrences[variable] for variable in tie[1])):
        if pairs_left > 0:
            graph.add_edges_from(combinations(scope, 2))
            pairs_left -= math.comb(len(scope), 2)
    depths = nx.core_number(graph)
    degree = max(depths.values(), default=0)
    core = {variable for variable, depth in depths.items() if depth == degree}
    ties = {variable: len(core.intersection(graph[variable])) for variable in core}
    # A rule counts by the pairs that it ties in the core, and among equals by how busy its variables are.
    pairs, crowding = Counter[str](), Counter[str]()
    for rule, scope in scopes:
        inside = core.intersection(scope)
        pairs[rule] += len(inside) * (len(inside) - 1)
        crowding[rule] += sum(ties[variable] for variable in inside)
    return DenseCore(
        sorted(core, key=lambda variable: (-ties[variable], variable)),
        degree,
        sorted(pairs, key=lambda rule: (-pairs[rule], -crowding[rule])),
    )


def _choices_by_rule(rulebase: Rulebase, checks: bool) -> Iterator[tuple[Check, list[str]]]:
    order = {name: index for index, name in enumerate(rulebase.choices)}
    for rule in (rulebase.rules if checks else rulebase.constraints).values():
        read = rulebase.names_behind(rule.formulas()).union(
            rule.columns if isinstance(rule, Constraint) else ()
        )
        yield rule, sorted(filter(order.__contains__, read), key=order.__getitem__)


def _sources(rulebase: Rulebase, kind: Kind, name: str) -> Iterator[tuple[Kind, str]]:
    """What one entry reads directly."""
    if kind in ("input", "value"):
        yield from _read_by(rulebase, rulebase.computed[name].formulas())
    elif kind in ("constraint", "check"):
        rule = rulebase.rules[name]
        yield from _read_by(rulebase, rule.formulas())
        if isinstance(rule, Constraint):
            yield from (("table", table.name) for table in rule.tables)
            yield from (("choice", column) for column in rule.columns)


def _read_by(rulebase: Rulebase, formulas: Iterable[Formula]) -> Iterator[tuple[Kind, str]]:
    for formula in formulas:
        yield from ((_kind_of_name(rulebase, name), name) for name in (*formula.names, *formula.answers))
        yield from (("table", lookup[0]) for lookup in formula.lookups)


def _add_node(graph: nx.Graph[str], rulebase: Rulebase, kind: Kind, name: str) -> str:
    if kind == "table":
        label = ""
    elif kind in ("constraint", "check"):
        label = rulebase.rules[name].label
    else:
        label = (rulebase.choices.get(name) or rulebase.computed[name]).label
    node = node_id(kind, name)
    # An implied rule's label is a phrase, and the GraphML writer takes no subclass of str.
    graph.add_node(node, kind=kind, name=name, label=str(label or name))
    return node


def _kind_of_rule(rule: Check) -> Kind:
    return "constraint" if isinstance(rule, Constraint) else "check"


def _kind_of_name(rulebase: Rulebase, name: str) -> Kind:
    return "choice" if name in rulebase.choices else "input" if name in rulebase.inputs else "value"


def _bits(bits: int) -> Iterator[int]:
    """The positions of the bits that are set, ascending."""
    while bits:
        yield (bits & -bits).bit_length() - 1
        bits &= bits - 1
