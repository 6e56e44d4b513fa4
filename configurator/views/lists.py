"""The makers' lists behind a shared question: which answer each of their entries stands for."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from configurator.reasoning.evaluate.evaluation import Evaluation
from configurator.reasoning.family import Family
from configurator.rulebase.model import Input


@dataclass(frozen=True)
class Instance:
    """The entry `text` of the list `listed_as` gives the answer `value`, which reads as `meaning`."""

    listed_as: str
    text: str
    value: str
    meaning: str


def instances_of(question: Input, among: Iterable[Family]) -> list[Instance]:
    """Across families no one list holds, so a user searches them all and picks the answer."""
    found: dict[Instance, None] = {}
    for family in among if question.values else ():
        rulebase = family.compiled.rulebase
        for name, source in rulebase.inputs.items():
            if source.optional and name != question.name and name in rulebase.depends.get(question.name, ()):
                for entry in source.values:
                    fact = Evaluation(rulebase, {}, {name: entry}).read(question.name)
                    if isinstance(fact, str) and fact in question.values:
                        meaning = f"{question.labels.get(fact, fact)}, by {family.maker or family.id}"
                        found[Instance(source.label, source.labels.get(entry, entry), fact, meaning)] = None
    return list(found)
