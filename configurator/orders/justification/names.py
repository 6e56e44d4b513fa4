"""What the document calls quantities, their values and tables: by labels and symbols, never by ids."""

from __future__ import annotations

import re
from collections import Counter
from functools import lru_cache

from configurator.reasoning.evaluate.evaluation import Evaluation
from configurator.rulebase.model import Input, Question, Rulebase, Value
from configurator.rulebase.tables.table import NOTE, Table
from configurator.text import in_sentence, joined, spaced

_OPERATOR = re.compile(r" [-+−×*/] ")
_SYMBOL_AS_ID = re.compile(r"[A-Za-z]|[A-Za-z]{1,2}\d+")
_SYMBOL_IN_LABEL = re.compile(
    r"""[^\W\d_]{1,2}                   # q, fs, Δt
    | [^\W\d_]{1,2} [\d'] [^\W_]*       # T2max, P't
    | [a-z][A-Z][a-z] | [A-Z]{2}[a-z]+  # fGa, KCrt
    | [A-Z][b-df-hj-np-tv-xz]{2}        # Crt: no vowel, so no word
    """,
    re.VERBOSE,
)
# "Torque at n1" ends in the symbol of something else, and "Time to heat up" in no symbol.
_SMALL_WORDS = frozenset(
    {"above", "an", "and", "as", "at", "be", "below", "by", "for", "from", "in", "is", "it", "of", "on", "or"}
    | {"over", "per", "than", "the", "to", "under", "up", "with", "without"}
)


def label_of(rulebase: Rulebase, name: str) -> str:
    """The label of a question or a computed value, as it stands inside a sentence."""
    entry = rulebase.choices.get(name) or rulebase.computed.get(name)
    if entry is None or (entry.label.lower() == name and _SYMBOL_AS_ID.fullmatch(name)):
        return spaced(name)
    return in_sentence(entry.label)


def symbol_of(evaluation: Evaluation, name: str) -> str:
    """A name's symbol, such as n1 or T2c, or nothing. Only a known number has a line to define one."""
    symbol = _symbols(evaluation.rulebase).get(name)
    return symbol if symbol and isinstance(evaluation.read(name), float) else ""


def name_in_formulas(evaluation: Evaluation, name: str) -> str:
    """A name's symbol or label, in brackets if a sign in it could be read as part of the formula."""
    words = symbol_of(evaluation, name) or label_of(evaluation.rulebase, name)
    return joined(["(", words, ")"]) if _OPERATOR.search(words) else words


def value_in_words(question: Question | None, value: str) -> str:
    """A value for a reader. One in lower case is an id, and shows its label; any other is a code."""
    if not value.islower():
        return value
    return (question and question.labels.get(value)) or spaced(value)


def table_label(table: Table) -> str:
    """The table's label, which a rulebase may leave out."""
    return table.spec.label or spaced(table.name)


def column_label(rulebase: Rulebase, table: Table, column: str) -> str:
    """The column's own label, or else that of the quantity with its name."""
    spec = table.spec.columns.get(column)
    return in_sentence(spec.label) if spec and spec.label else label_of(rulebase, column)


def has_other_figures(table: Table, column: str) -> bool:
    """Whether the table's label alone does not tell which column is meant."""
    return not {*table.header} <= {*table.spec.keys, NOTE, column}


def rows_column_label(entry: Input, column: str) -> str:
    """The label of a column in an input of rows, such as a load spectrum."""
    return entry.columns[column].label or spaced(column)


@lru_cache(maxsize=16)
def _symbols(rulebase: Rulebase) -> dict[str, str]:
    """Each entry's symbol, by its name. A symbol that two entries share stands for neither."""
    claimed = {name: symbol for name, entry in rulebase.computed.items() if (symbol := _symbol(entry))}
    uses = Counter(claimed.values())
    return {name: symbol for name, symbol in claimed.items() if uses[symbol] == 1}


def _symbol(entry: Value) -> str:
    *_, before, last = ["", "", *entry.label.split()]
    follows_a_noun = before[-1:].isalpha() and before.lower() not in _SMALL_WORDS
    if (
        (follows_a_noun or before.endswith(","))
        and last not in _SMALL_WORDS
        and _SYMBOL_IN_LABEL.fullmatch(last)
    ):
        return last
    return entry.name if _SYMBOL_AS_ID.fullmatch(entry.name) else ""
