"""Writes the graphs of `rulebase.graphs` as Mermaid, DOT, GraphML or JSON."""

from __future__ import annotations

import io
import json
import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

import networkx as nx

from configurator.rulebase.graphs import Kind

_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")


class _Style(NamedTuple):
    mermaid_open: str
    mermaid_close: str
    dot_shape: str
    colour: str


_STYLES: dict[Kind, _Style] = {
    "choice": _Style("([", "])", "ellipse", "#cfe5ff"),
    "input": _Style("[/", "/]", "parallelogram", "#d5f0d0"),
    "value": _Style("(", ")", "box", "#ffffff"),
    "table": _Style("[(", ")]", "cylinder", "#e6e6e6"),
    "constraint": _Style("[", "]", "box", "#fff0c2"),
    "check": _Style("{{", "}}", "hexagon", "#ffd9cf"),
}


class _Box(NamedTuple):
    kind: Kind
    names: list[str]


def as_mermaid(graph: nx.Graph[str]) -> str:
    """A flowchart with a shape and a colour for each kind of node."""
    boxes, links = _picture(graph)
    arrow, gap = ("-->", 100) if graph.is_directed() else ("---", 600)
    spacing = json.dumps({"flowchart": {"nodeSpacing": 25, "rankSpacing": gap}})
    lines = ["flowchart LR", f"  %%{{init: {spacing}}}%%"]
    for number, (kind, names) in boxes.items():
        text = "<br>".join(map(_mermaid_text, names))
        lines.append(f'  n{number}{_STYLES[kind].mermaid_open}"{text}"{_STYLES[kind].mermaid_close}:::{kind}')
    lines += (f"  n{start} {arrow} n{end}" for start, end in links)
    # Mermaid may lead a line behind a box, where it would seem to end if the box were opaque.
    for kind in dict.fromkeys(box.kind for box in boxes.values()):
        lines.append(
            f"  classDef {kind} fill:{_STYLES[kind].colour},fill-opacity:0.75,stroke:#555,color:#000"
        )
    return "\n".join(lines)


def as_dot(graph: nx.Graph[str]) -> str:
    """The graph in Graphviz's DOT, with the shapes and colours of `as_mermaid`."""
    boxes, links = _picture(graph)
    keyword, gap = ("digraph", 0.5) if graph.is_directed() else ("graph", 3)
    lines = [f'{keyword} "{_dot_text(graph.name)}" {{', "  rankdir=LR", f"  ranksep={gap}"]
    lines += ["  node [fontname=Helvetica]", "  edge [color=gray35]"]
    for kind in dict.fromkeys(box.kind for box in boxes.values()):
        style, fill = _STYLES[kind], "rounded,filled" if kind == "value" else "filled"
        lines.append(f'  node [shape={style.dot_shape}, style="{fill}", fillcolor="{style.colour}"]')
        for number, box in boxes.items():
            if box.kind == kind:
                text = r"\n".join(map(_dot_text, box.names))
                lines.append(f'  n{number} [label="{text}"]')
    lines += (f"  n{start} -> n{end}" for start, end in links) if graph.is_directed() else _dot_ties(links)
    return "\n".join([*lines, "}"])


def as_graphml(graph: nx.Graph[str]) -> str:
    """The graph as GraphML for networkx, Gephi or yEd, with every attribute of the nodes."""
    written = io.BytesIO()
    nx.write_graphml_xml(graph, written, encoding="us-ascii", named_key_ids=True)
    return _NOT_IN_XML.sub("?", written.getvalue().decode().rstrip())


def as_json(graph: nx.Graph[str]) -> dict[str, object]:
    """The nodes as a list, and each edge as two indices into it."""
    return {
        "directed": graph.is_directed(),
        "nodes": [{"kind": node["kind"], "id": node["name"]} for _, node in graph.nodes(data=True)],
        "edges": [list(edge) for edge in _edges(graph)],
    }


def _edges(graph: nx.Graph[str]) -> list[tuple[int, int]]:
    """The edges as pairs of node numbers, from what is read to its reader, in the readers' order."""
    numbers = {node: number for number, node in enumerate(graph)}
    if isinstance(graph, nx.DiGraph):
        return [(numbers[source], numbers[reader]) for reader in graph for source in graph.pred[reader]]
    rules = (node for node in graph if graph.nodes[node]["kind"] != "choice")
    return [(numbers[choice], numbers[rule]) for rule in rules for choice in graph[rule]]


def _picture(graph: nx.Graph[str]) -> tuple[dict[int, _Box], list[tuple[int, int]]]:
    """The boxes to draw by their numbers, and the links between them.

    A family has dozens of checks on the same few choices, whose lines would hide each other. So rules of one
    kind on the same choices share a box.
    """
    numbers = {node: number for number, node in enumerate(graph)}
    boxes = {numbers[node]: _Box(entry["kind"], [entry["name"]]) for node, entry in graph.nodes(data=True)}
    if graph.is_directed():
        return boxes, _edges(graph)
    first_alike: dict[tuple[Kind, frozenset[str]], int] = {}
    for node, number in numbers.items():
        if (kind := boxes[number].kind) != "choice":
            first = first_alike.setdefault((kind, frozenset(graph[node])), number)
            if first != number:
                boxes[first].names.extend(boxes.pop(number).names)
    return boxes, [(choice, rule) for choice, rule in _edges(graph) if rule in boxes]


def _dot_ties(links: list[tuple[int, int]]) -> Iterator[str]:
    """The DOT lines of undirected edges: straight, and with rules on a single choice to its left."""
    choice_counts = Counter(rule for _, rule in links)
    yield from ("  splines=false", "  edge [tailport=e, headport=w]")
    if left := [f"n{rule}" for rule, count in choice_counts.items() if count == 1]:
        yield f"  {{rank=source; {' '.join(left)}}}"
    for choice, rule in links:
        yield f"  n{choice} -- n{rule}" + (" [tailport=w, headport=e]" if choice_counts[rule] == 1 else "")


def _mermaid_text(name: str) -> str:
    return "".join(char if char.isalnum() or char in " _-." else f"#{ord(char)};" for char in name)


def _dot_text(name: str) -> str:
    return " ".join(name.split()).replace("\\", "\\\\").replace('"', '\\"')
