"""The constraint graph, and what one check depends on, as Mermaid or DOT."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from configurator.authoring.product_range import behind
from configurator.errors import InputError
from configurator.formula.formula import Formula
from configurator.rulebase.model import Check, Constraint, Rulebase
from configurator.text import did_you_mean

Kind = Literal["choice", "input", "value", "table", "constraint", "check"]
Node = tuple[Kind, str]

_MERMAID_SHAPES: dict[Kind, tuple[str, str]] = {
    "choice": ("([", "])"),
    "input": ("[/", "/]"),
    "value": ("(", ")"),
    "table": ("[(", ")]"),
    "constraint": ("[", "]"),
    "check": ("{{", "}}"),
}
_DOT_SHAPES: dict[Kind, str] = {
    "choice": "shape=ellipse",
    "input": "shape=parallelogram",
    "value": "shape=box, style=rounded",
    "table": "shape=cylinder",
    "constraint": "shape=box",
    "check": "shape=hexagon",
}


@dataclass
class Graph:
    """`nodes` numbers each node. In a directed graph an edge runs from what is read to its reader."""

    name: str
    directed: bool
    nodes: dict[Node, int] = field(default_factory=dict)
    edges: list[tuple[Node, Node]] = field(default_factory=list)

    def add(self, node: Node, sources: Iterable[Node] = ()) -> None:
        self.nodes.setdefault(node, len(self.nodes))
        for source in sources:
            self.add(source)
            self.edges.append((source, node))

    def mermaid(self) -> str:
        lines = ["flowchart LR"]
        for (kind, name), number in self.nodes.items():
            text = "".join(one if one.isalnum() or one in " _-." else f"#{ord(one)};" for one in name)
            lines.append(f'  n{number}{_MERMAID_SHAPES[kind][0]}"{text}"{_MERMAID_SHAPES[kind][1]}')
        return "\n".join([*lines, *self._links("-->" if self.directed else "---")])

    def dot(self) -> str:
        head = f"{'digraph' if self.directed else 'graph'} {_quoted(self.name)} {{"
        nodes = (
            f"  n{n} [label={_quoted(name)}, {_DOT_SHAPES[kind]}]" for (kind, name), n in self.nodes.items()
        )
        return "\n".join([head, "  rankdir=LR", *nodes, *self._links("->" if self.directed else "--"), "}"])

    def to_dict(self) -> dict[str, object]:
        return {
            "directed": self.directed,
            "nodes": [{"kind": kind, "id": name} for kind, name in self.nodes],
            "edges": [[self.nodes[start], self.nodes[end]] for start, end in self.edges],
        }

    def _links(self, arrow: str) -> list[str]:
        return [f"  n{self.nodes[start]} {arrow} n{self.nodes[end]}" for start, end in self.edges]


def constraint_graph(rulebase: Rulebase, with_checks: bool = True) -> Graph:
    """Each rule, joined to the choices that it depends on. A check that depends on none is left out."""
    graph = Graph(rulebase.family, directed=False)
    for name in rulebase.choices:
        graph.add(("choice", name))
    for rule in (rulebase.rules if with_checks else rulebase.constraints).values():
        read = behind(rulebase, rule.formulas()).union(getattr(rule, "columns", ()))
        choices: list[Node] = [("choice", choice) for choice in rulebase.choices if choice in read]
        if choices or isinstance(rule, Constraint):
            graph.add(_rule_node(rule), choices)
    return graph


def dependency_graph(rulebase: Rulebase, name: str) -> Graph:
    """All that a rule, or else a value, reads: through other values, down to inputs, choices and tables."""
    graph = Graph(f"{rulebase.family} {name}", directed=True)
    if rule := rulebase.rules.get(name):
        pending = _sources(rulebase, rule.formulas())
        if isinstance(rule, Constraint):
            pending += [("table", table.name) for table in rule.tables]
            pending += [("choice", column) for column in rule.columns]
        graph.add(_rule_node(rule), pending)
    elif name in rulebase.computed:
        pending = [_name_node(rulebase, name)]
    else:
        known = [*rulebase.rules, *rulebase.computed]
        raise InputError(f"{rulebase.family} has no check '{name}'.{did_you_mean(name, known)}")
    done: set[Node] = set()
    for node in pending:
        if node not in done and node[0] in ("input", "value"):
            done.add(node)
            sources = _sources(rulebase, rulebase.computed[node[1]].formulas())
            graph.add(node, sources)
            pending += sources
    return graph


def _rule_node(rule: Check) -> Node:
    return "constraint" if isinstance(rule, Constraint) else "check", rule.name


def _name_node(rulebase: Rulebase, name: str) -> Node:
    return "choice" if name in rulebase.choices else "input" if name in rulebase.inputs else "value", name


def _sources(rulebase: Rulebase, formulas: Iterable[Formula]) -> list[Node]:
    sources: list[Node] = []
    for formula in formulas:
        sources += (_name_node(rulebase, name) for name in (*formula.names, *formula.answers))
        sources += (("table", table) for table, _, _ in formula.lookups)
    return list(dict.fromkeys(sources))


def _quoted(text: str) -> str:
    return '"' + " ".join(text.split()).replace("\\", "\\\\").replace('"', '\\"') + '"'
