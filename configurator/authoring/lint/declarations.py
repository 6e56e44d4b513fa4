"""Findings that need no solver: what is unused, lacks a source, or names something that is not there."""

from __future__ import annotations

from collections.abc import Iterator

from configurator.authoring.lint.findings import Finding, is_shared
from configurator.authoring.lint.uses import UseGraph
from configurator.errors import Place
from configurator.rulebase.answers.wording import mentioned_ids
from configurator.rulebase.dimensions.mismatches import UNIT_MISMATCH
from configurator.rulebase.load.sources import Sources
from configurator.rulebase.model import Advice, Check, Constraint, Declared, Rulebase, Value
from configurator.text import did_you_mean


def unused(rulebase: Rulebase, graph: UseGraph) -> Iterator[Finding]:
    """Inputs, computed values and tables on which nothing depends."""
    tables = graph.used_tables | {
        table.name for rule in rulebase.constraints.values() for table in rule.tables
    }
    listed_in = (question.values_from for question in rulebase.questions.values())
    tables |= {column.partition(".")[0] for column in listed_in if column}
    for kind, entries, used in (
        ("input", rulebase.inputs, graph.used_names),
        ("value", rulebase.values, graph.used_names),
        ("table", rulebase.tables, tables),
    ):
        for name, entry in entries.items():
            if name not in used and not is_shared(rulebase, entry.place):
                message = f"No rule, advice, plot, ranking or code depends on the {kind} {name}."
                yield Finding(f"unused-{kind}", name, message, entry.place)


def missing_sources(rulebase: Rulebase) -> Iterator[Finding]:
    """Rules and advice that cite nothing. A constraint may rely on the sources of its tables."""
    for rule in (*rulebase.rules.values(), *rulebase.advice.values()):
        tables = rule.tables if isinstance(rule, Constraint) else ()
        if not (rule.implied or rule.source or (tables and all(table.spec.source for table in tables))):
            yield Finding("missing-source", rule.name, f"The rule {rule.name} names no source.", rule.place)


def outside_files(rulebase: Rulebase) -> Iterator[Finding]:
    """Files that the rulebase reads outside its own folder and the shipped data."""
    for path, named_at in Sources(rulebase.path).confinement.outside():
        message = f"The rulebase reads {path}, which lies outside its folder."
        yield Finding("outside-file", path.name, message, named_at)


def unit_mismatches(rulebase: Rulebase) -> Iterator[Finding]:
    """The units of measure that do not agree, as loading found them."""
    for mismatch in rulebase.unit_mismatches:
        yield Finding(UNIT_MISMATCH, mismatch.subject, mismatch.problem, mismatch.place)


def unknown_questions(rulebase: Rulebase) -> Iterator[Finding]:
    """Ids in backticks that name no question, and so would reach a reader as they are, with no label."""
    entries: list[Declared] = [*rulebase.choices.values(), *rulebase.computed.values()]
    entries += [*rulebase.rules.values(), *rulebase.advice.values()]
    mentions = dict.fromkeys(
        (name, place)
        for entry in entries
        if not entry.implied
        for text, place in _texts(entry)
        for name in mentioned_ids(text)
    )
    for name, place in mentions:
        if name not in rulebase.questions and not is_shared(rulebase, place):
            hint = did_you_mean(name, rulebase.questions) or " Correct the id, or drop the backticks."
            yield Finding("unknown-question", name, f"`{name}` names no choice or input.{hint}", place)


def _texts(entry: Declared) -> Iterator[tuple[str, Place]]:
    for part in (entry, *(entry.cases if isinstance(entry, Value) else ())):
        yield from ((text, part.place) for text in (part.because, part.note, part.help))
    if isinstance(entry, Check | Advice):
        templates = [entry.message] if isinstance(entry, Check) else [entry.text, entry.caveat]
        yield from ((template.source, template.place) for template in templates if template)
