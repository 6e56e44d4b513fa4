import re

import networkx as nx
import pytest


def edges(text):
    names = dict(re.findall(r'^  (n\d+)\W+(?:label=)?"(.*)"', text, re.MULTILINE))
    return {(names[a], names[b]) for a, b in re.findall(r"(n\d+) -[->]+ (n\d+)", text)}


@pytest.mark.parametrize(("language", "head"), [("mermaid", "flowchart LR"), ("dot", 'graph "pump" {')])
def test_the_constraint_graph_joins_each_rule_to_its_choices(pump, run, language, head):
    status, text = run("graph", pump(), "--format", language)
    assert (status, text.splitlines()[0]) == (0, head)
    constraints = {
        ("size", "built"),
        ("motor", "built"),
        *((c, "small-seal") for c in ("size", "motor", "seal")),
    }
    assert edges(text) == constraints | {("size", "flow")}
    assert edges(run("graph", pump(), "--format", language, "--no-checks")[1]) == constraints


def test_a_check_depends_on_values_tables_inputs_and_choices(pump, run):
    _, graph = run("graph", pump(), "--check", "flow", "--json")
    nodes = [f"{node['kind']} {node['id']}" for node in graph["nodes"]]
    assert {(nodes[start], nodes[end]) for start, end in graph["edges"]} == {
        ("input flow", "check flow"),
        ("value rated_flow", "check flow"),
        ("table ratings", "value rated_flow"),
        ("choice size", "value rated_flow"),
        ("input head", "value rated_flow"),
    }


def test_an_id_stays_text(pump, run):
    path = pump(("id: built", """id: 'a"]-->b\\'"""))
    assert '["a#34;#93;--#62;b#92;"]' in run("graph", path)[1]
    assert r'label="a\"]-->b\\"' in run("graph", path, "--format", "dot")[1]


def test_a_file_takes_the_format_of_its_name(pump, run, tmp_path):
    for name, start in (("g.dot", "digraph"), ("g.mmd", "flowchart"), ("g.md", "```mermaid")):
        assert run("graph", pump(), "--check", "flow", "-o", tmp_path / name) == (0, "")
        assert (tmp_path / name).read_text().startswith(start)
    assert run("graph", pump(), "-o", tmp_path / "g.svg")[0] == 2
    assert not (tmp_path / "g.svg").exists()


def test_a_misspelt_check_gets_a_suggestion(pump, run):
    status, text = run("graph", pump(), "--check", "flwo")
    assert (status, "Did you mean 'flow'" in text) == (2, True)


def test_rules_of_one_kind_on_the_same_choices_share_a_box(pump, run):
    path = pump(("checks:\n", "checks:\n  - {id: peak, demand: flow * 2, capacity: rated_flow}\n"))
    assert ("size", "peak<br>flow") in edges(run("graph", path)[1])
    assert ("size", r"peak\nflow") in edges(run("graph", path, "--format", "dot")[1])
    assert [node["id"] for node in run("graph", path, "--json")[1]["nodes"]][-2:] == ["peak", "flow"]


def test_graphml_reads_back_with_each_rule_joined_to_its_choices(pump, run, tmp_path):
    path = pump(("seal: {", 'seal: {label: "Dichtung ø <\\x01>", '))
    assert run("graph", path, "-o", tmp_path / "g.graphml") == (0, "")
    graph = nx.read_graphml(tmp_path / "g.graphml")
    assert {node: set(graph[node]) for node in graph if ":" in node} == {
        "constraint:built": {"size", "motor"},
        "constraint:small-seal": {"size", "motor", "seal"},
        "check:flow": {"size"},
    }
    assert graph.nodes["seal"] == {"kind": "choice", "name": "seal", "label": "Dichtung ø <?>"}


def test_graphml_of_a_check_is_directed_and_keeps_it_apart_from_the_input_of_its_name(pump, run):
    graph = nx.parse_graphml(run("graph", pump(), "--check", "flow", "--format", "graphml")[1])
    assert nx.ancestors(graph, "check:flow") == {"flow", "rated_flow", "table:ratings", "size", "head"}


def test_graphml_holds_the_labels_that_the_engine_words(run):
    graph = nx.parse_graphml(run("graph", "stm-ex", "--format", "graphml")[1])
    assert graph.nodes["check:ratio_listed"]["label"] == "Ratio in the catalogue"
