"""The table that sets ranked units side by side."""

from __future__ import annotations

from dataclasses import dataclass

from configurator.views.code import outline
from configurator.views.result import ResultView
from configurator.views.selection import Candidate, SelectionView
from configurator.web.page.address import FAMILY
from configurator.web.page.plot import Plot, plot_of, shared_label

COLUMNS_ACROSS_FAMILIES = 5
COLUMNS_BESIDE_THE_FORM = 4


@dataclass(frozen=True)
class Column:
    """A unit under its code. `changes` to the address choose it."""

    candidate: Candidate
    code: str
    changes: dict[str, str]
    is_current: bool


@dataclass(frozen=True)
class Comparison:
    """Ranked units side by side. `figure_labels` head the rows of the figures that compare them."""

    view: SelectionView
    columns: list[Column]
    figure_labels: list[str]
    plot: Plot | None


def comparison_of(view: SelectionView, current: ResultView | None = None) -> Comparison:
    """Lays out a selection. `current` is the form's result; without one, a column opens its family."""
    candidates = view.comparable[:COLUMNS_ACROSS_FAMILIES]
    columns = [
        Column(
            candidate,
            outline(candidate.view),
            candidate.picks if current else {FAMILY: candidate.family.id, **candidate.picks},
            is_current=current is not None and candidate.is_unit_of(current),
        )
        for candidate in candidates
    ]
    rows = zip(*(candidate.figures for candidate in candidates if candidate.figures), strict=True)
    labels = [shared_label(value for value, _ in row) for row in rows]
    return Comparison(view, columns, labels, plot_of([candidate.view for candidate in candidates]))
