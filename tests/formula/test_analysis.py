"""What the other packages can ask of a formula without walking it."""

import pytest

from configurator.errors import Place, RulebaseError
from configurator.formula.analysis import (
    Role,
    most_results,
    multiplied_lookups,
    passed_on,
    possible_texts,
    roles,
)
from configurator.formula.canonical import canonical
from configurator.formula.expression import Condition
from configurator.formula.formula import Formula
from configurator.formula.functions import FUNCTIONS, Function
from configurator.formula.guards import formula_uses, template_uses
from configurator.formula.templates import TextTemplate
from configurator.formula.units.agreement import Agreement
from configurator.formula.units.amounts import NUMBER, in_unit
from configurator.formula.units.inference import Inference

HERE = Place("test")


def formula(text):
    return Formula(text, HERE)


def shown(conditions):
    return [(str(expression), wanted) for expression, wanted in conditions]


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("a", "name"),
        ("'040'", "constant"),
        ("t(k=a).c", "lookup"),
        ("a / 2", "arithmetic"),
        ("1 < a < 2", "comparison"),
        ("a or b", "and/or"),
        ("not a", "not"),
        ("a if b else c", "if"),
        ("abs(a)", "call"),
        ("-a", "other"),
    ],
)
def test_the_kind_is_that_of_the_outermost_part(text, kind):
    assert formula(text).kind == kind


def test_mentions_count_repeats_and_leave_out_functions_and_tables():
    assert sorted(formula("max(size(size=size).torque, size)").mentions()) == ["size", "size"]


def test_lookups_within_keys_are_found():
    found = formula("outer(k=inner(j=a).x).y").inner_lookups()
    assert [(lookup.table, *lookup.keys, lookup.column) for lookup in found] == [
        ("outer", "k", "y"),
        ("inner", "j", "x"),
    ]


@pytest.mark.parametrize(
    ("text", "wanted", "parts_wanted", "needs_all"),
    [
        ("a and b", True, True, True),
        ("a and b", False, False, False),
        ("not (a or b)", True, False, True),
        ("not not (a or b)", True, True, False),
    ],
)
def test_a_condition_splits_by_de_morgan(text, wanted, parts_wanted, needs_all):
    parts, found = Condition(formula(text), wanted).split()
    assert (shown(parts), found) == ([("a", parts_wanted), ("b", parts_wanted)], needs_all)


def test_a_rule_has_the_form_of_its_contrapositive_and_not_of_its_converse():
    def form(when, require):
        return canonical(Condition.of_rule(formula(when), formula(require)).expression)

    assert form("a > 1", "b == 'x'") == form("b != 'x'", "a <= 1") != form("b == 'x'", "a > 1")


def test_each_use_has_the_conditions_that_lead_to_it():
    uses = formula_uses(formula("first(a, b) if known(c) and c > 1 else d"))
    test = "known(c) and c > 1"
    assert [(str(use.expression), shown(use.guards), use.optional) for use in uses] == [
        ("c", [], True),
        ("c", [("known(c)", True)], True),
        ("a", [(test, True)], True),
        ("b", [(test, True)], False),
        ("d", [(test, False)], False),
    ]


def test_a_templates_test_guards_what_it_prints():
    uses = template_uses(TextTemplate("{% if a == 'x' %}{{ b }}{% else %}{{ c }}{% endif %}", HERE))
    assert [(use.expression.name, shown(use.guards)) for use in uses] == [
        ("a", []),
        ("b", [("a in ['x']", True)]),
        ("c", [("a in ['x']", False)]),
    ]


def test_roles_say_what_each_bare_name_is_taken_for():
    assert set(roles(formula("a and b == 'x' and c < position(d)"), True)) == {
        Role("a", "condition"),
        Role("b", "equal", "x"),
        Role("c", "number"),
        Role("d", "choice"),
    }


def test_results_are_counted_only_where_each_branch_is_plain():
    assert possible_texts([formula("'x' if a else 'y'"), formula("'x'")]) == {"x", "y"}
    assert possible_texts([formula("'x' if a else b")]) is None
    assert most_results([formula("1 if a else b > 2")]) == 3
    assert most_results([formula("1 if a else b + 2")]) is None


def test_what_is_passed_on_and_what_is_multiplied():
    passed = passed_on(formula("first(a, min(b, c + 1)) if d else unknown('no figure')"))
    assert [str(part) for part in passed] == ["a", "b", "c + 1"]
    products = multiplied_lookups(formula("t(k=1).x * t(k=1).y + t(k=1).z"))
    assert [[lookup.column for lookup in product] for product in products] == [["x", "y"]]


class Sides:
    """A triangle with two sides in mm and one in m."""

    def read(self, name):
        return {"a": 3.0, "b": 4.0}[name]

    def of_name(self, name):
        return {"a": in_unit("mm"), "b": in_unit("mm"), "c": in_unit("m")}.get(name, (NUMBER,))


def test_one_row_adds_a_function_with_its_units(monkeypatch):
    with pytest.raises(RulebaseError, match="there is no function 'hypot'"):
        formula("hypot(a, b)")
    hypot = Function("alike", lambda a, b: (a * a + b * b) ** 0.5, fewest=2, most=2)
    monkeypatch.setitem(FUNCTIONS, "hypot", hypot)
    assert formula("hypot(a, b)").compute(Sides()) == 5
    with pytest.raises(RulebaseError, match="not the arguments"):
        formula("hypot(a)")
    inference = Inference(Sides())
    assert inference.term(formula("hypot(a, b)")).amounts == in_unit("mm")
    assert not inference.clashes
    inference.term(formula("hypot(a, c)"))
    assert [clash.comparison.agreement for clash in inference.clashes] == [Agreement.DIFFERS]
