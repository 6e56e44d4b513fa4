"""The parts list of an order."""

from __future__ import annotations

import csv
import io

from configurator.reasoning.result import Result

_HEADER = ("code", "description", "quantity", "unit", "source")


def parts_csv(result: Result) -> bytes:
    """The unit itself, then its parts. The byte-order mark tells a spreadsheet that it is UTF-8."""
    on_order = (note.text for note in result.advice if note.on_order)
    description = " ".join([f"{result._rulebase.title}.", *on_order])
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(_HEADER)
    writer.writerow([_as_text(result.designation), _as_text(description), 1, "", ""])
    for part in result.parts:
        amount = "" if part.quantity is None else f"{part.quantity:.10g}"
        code, label, unit, source = map(_as_text, (part.code, part.label, part.unit or "", part.source))
        writer.writerow([code, label, amount, unit, source])
    return text.getvalue().encode("utf-8-sig", "replace")


def _as_text(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell
