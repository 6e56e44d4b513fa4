"""The order of a key's words, taken from the question that the rules look it up by."""

from __future__ import annotations

from collections import defaultdict

from configurator.rulebase.model import Choice, Computed, Rulebase
from configurator.rulebase.trends.points import Orders


def key_orders(rulebase: Rulebase) -> dict[str, Orders]:
    """The order of each exact key, by table. An open choice gives none: it mixes all units' values."""
    asked_by = defaultdict[tuple[str, str], list[str]](list)
    entries: list[Computed] = [*rulebase.computed.values(), *rulebase.checks.values()]
    for formula in (formula for entry in entries for formula in entry.formulas()):
        for name, keys, _ in formula.lookups:
            for key, argument in keys.items():
                if argument.name:
                    asked_by[name, key].append(argument.name)
    orders: dict[str, Orders] = {}
    for name, table in rulebase.tables.items():
        orders[name] = by_key = {}
        for key, match in table.spec.keys.items():
            questions = (rulebase.questions.get(asker) for asker in (*asked_by[name, key], key))
            question = next((found for found in questions if found and found.values), None)
            if question and match == "exact" and not (isinstance(question, Choice) and question.open):
                by_key[key] = question.values
    return orders
