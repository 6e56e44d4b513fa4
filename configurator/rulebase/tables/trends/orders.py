"""The order of a key's words, taken from the question that the rules look it up by."""

from __future__ import annotations

import ast
from collections import defaultdict

from configurator.rulebase.model import Choice, Computed, Rulebase
from configurator.rulebase.tables.trends.points import Orders


def key_orders(rulebase: Rulebase) -> dict[str, Orders]:
    """By table. An open choice, such as a ratio, lists the values of all units at once, so gives none."""
    asked_by = defaultdict[tuple[str, str], list[str]](list)
    entries: list[Computed] = [*rulebase.computed.values(), *rulebase.checks.values()]
    for formula in (formula for entry in entries for formula in entry.formulas()):
        for name, keys, _ in formula.lookups:
            for key, node in keys.items():
                if isinstance(node, ast.Name):
                    asked_by[name, key].append(node.id)
    orders: dict[str, Orders] = {}
    for name, table in rulebase.tables.items():
        orders[name] = by_key = {}
        for key, match in table.spec.keys.items():
            questions = (rulebase.questions.get(one) for one in (*asked_by[name, key], key))
            question = next((one for one in questions if one and one.values), None)
            if question and match == "exact" and not (isinstance(question, Choice) and question.open):
                by_key[key] = question.values
    return orders
