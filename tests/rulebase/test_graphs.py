"""`family.graph()`, the explanation of a tangled model, and that nothing else needs networkx."""

import random
import subprocess
import sys
from collections import defaultdict
from itertools import combinations

import networkx as nx
import pytest

import configurator

PUMP = """
choices:
  size: {values: [a, b, c], label: Frame}
  motor: {values: [AC, DC]}
  seal: {values: [NBR, FKM]}
  paint: {values: [red, blue]}
inputs: {flow: {min: 0}}
values: {rated: {formula: 10 + position(size)}}
constraints:
  - {id: small, when: size == "a", require: motor == "AC"}
  - {id: large, when: size == "c", require: motor == "DC"}
checks:
  - {id: flow, when: seal == "NBR", demand: flow, capacity: rated}
"""


def choices(count, values):
    return "choices:\n" + "".join(f"  c{n}: {{values: {list(range(values))}}}\n" for n in range(count))


def test_a_node_is_a_choice_and_an_edge_names_the_rules_that_tie_two(make_family):
    graph = make_family(PUMP).graph()
    assert type(graph) is nx.Graph
    assert list(graph) == ["size", "motor", "seal", "paint"]
    assert graph.nodes["size"] == {"label": "Frame", "value_count": 3}
    assert list(graph.edges(data=True)) == [
        ("size", "motor", {"rules": "small, large", "rule_count": 2}),
        ("size", "seal", {"rules": "flow", "rule_count": 1}),
    ]


def test_checks_can_be_left_out_and_each_graph_is_new(make_family):
    family = make_family(PUMP)
    family.graph(checks=False).clear()
    assert list(family.graph(checks=False).edges) == [("size", "motor")]


def test_wide_rules_agree_with_a_walk_over_every_pair(make_family):
    draw = random.Random(1)
    scopes = {f"r{n}": sorted(draw.sample(range(120), draw.choice([1, 2, 3, 100]))) for n in range(12)}
    conditions = {name: " and ".join(f"c{n} != '0'" for n in scope) for name, scope in scopes.items()}
    rules = "".join(f"  - {{id: {name}, require: {text}}}\n" for name, text in conditions.items())
    expected = defaultdict(list)
    for name, scope in scopes.items():
        for first, second in combinations(scope, 2):
            expected[f"c{first}", f"c{second}"].append(name)
    graph = make_family(f"{choices(120, 2)}constraints:\n{rules}").graph()
    assert {(first, second): ids.split(", ") for first, second, ids in graph.edges(data="rules")} == expected


@pytest.mark.parametrize("name", configurator.families())
def test_a_shipped_family_s_graph_survives_graphml(name, tmp_path):
    family = configurator.load(name)
    graph = family.graph()
    nx.write_graphml(graph, tmp_path / "family.graphml")
    read = nx.read_graphml(tmp_path / "family.graphml")
    assert set(read) == set(family.session().options())
    assert dict(read.nodes(data=True)) == dict(graph.nodes(data=True))
    assert nx.to_dict_of_dicts(read) == nx.to_dict_of_dicts(graph)


def test_a_tangled_model_names_its_core_and_leads_with_the_rule_to_split(make_family):
    wide = " + ".join(f"number(c{n})" for n in range(8))
    with pytest.raises(configurator.RulebaseError) as caught:
        make_family(
            f"{choices(10, 10)}constraints:\n  - {{id: apart, require: c8 != c9}}\n"
            "  - {id: pair, require: c0 != c1}\n"
            f"checks:\n  - {{id: wide, demand: {wide}, capacity: 50}}\n"
        )
    assert caught.value.problem.endswith(
        "At its core 8 choices are tied together, each to at least 7 of the rest: "
        "c0, c1, c2, c3, c4, c5, c6, c7. "
        "The rules that tangle it: wide, pair. Split or simplify them in that order"
    )
    assert caught.value.place.line == 19


def test_loading_selecting_ordering_and_reporting_never_import_networkx():
    code = """
import sys
import configurator
from configurator.cli import main

duty = "n1=1500 n2=15 torque=15000 life=5000 service_factor=1.3".split()
for arguments in ["select", *duty], ["order", "reggiana-rr", *duty, "output=FS"]:
    try:
        main(arguments)
    except SystemExit as stop:
        assert not stop.code
families = {name: configurator.load(name) for name in configurator.families()}
session = families["reggiana-rr"].session(dict(pair.split("=") for pair in duty), output="FS")
assert configurator.report(session.result(), "html")
print("networkx" in sys.modules)
"""
    run = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    assert run.stdout.splitlines()[-1] == "False"
