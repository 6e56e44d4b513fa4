"""The parts list of an order."""

from __future__ import annotations

from configurator.reading.sheets.writing import csv_bytes, kept_as_text
from configurator.reasoning.result import Result
from configurator.text import joined, sentences

_HEADER = ("code", "description", "quantity", "unit", "source")


def parts_csv(result: Result) -> bytes:
    """The parts list as CSV, the unit first. A byte-order mark tells a spreadsheet that it is UTF-8."""
    on_order = (note.text for note in result.advice if note.on_order)
    description = sentences(joined([result.configuration.rulebase.title, "."]), *on_order)
    rows = [_HEADER, (kept_as_text(result.designation), kept_as_text(description), "1", "", "")]
    for part in result.parts:
        amount = "" if part.quantity is None else f"{part.quantity:.10g}"
        code, label, unit, source = map(kept_as_text, (part.code, part.label, part.unit or "", part.source))
        rows.append((code, label, amount, unit, source))
    return csv_bytes(rows)
