"""What a template sees. Companies write templates against these names; docs/justification.md lists them."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal

from configurator.formula.spans import Line

Mark = Literal["", "given", "assumed", "derived", "chosen", "undecided", "missing", "typed", "own"]


@dataclass(frozen=True)
class Point:
    """Something to settle, or to know, before ordering."""

    kind: Literal["fail", "consult", "unverified", "undecided", "notice", "typed", "own", "on_order"]
    heading: str
    text: str
    source: str = ""


@dataclass(frozen=True)
class Entry:
    """A field of the code, a further choice, or a figure of the duty."""

    label: str
    value: str
    name: str = ""
    meaning: str = ""
    mark: Mark = ""
    basis: str = ""


@dataclass(frozen=True)
class Grid:
    label: str
    header: list[str]
    rows: list[list[str]]


@dataclass(frozen=True)
class Step:
    """One value worked out. `remarks` are the case that applied, the table cells, and cross-references."""

    number: int
    label: str
    working: Line
    remarks: list[Line]
    value: str
    mark: Mark
    source: str


@dataclass(frozen=True)
class CheckSheet:
    """`figures` is demand against capacity; `utilisation` is 1 at the limit."""

    id: str
    label: str
    verdict: str
    figures: str
    utilisation: float | None
    percent: str
    message: str
    because: str
    source: str
    working: Line
    remarks: list[Line]
    steps: list[Step]


@dataclass(frozen=True)
class Alternative:
    choice: str
    unit: str
    outcome: str
    reason: str = ""


@dataclass(frozen=True)
class Figure:
    label: str
    svg: str
    caption: str


@dataclass(frozen=True)
class PartRow:
    code: str
    label: str
    quantity: str
    source: str


@dataclass(frozen=True)
class Remark:
    text: str
    source: str
    number: int = 0
    subject: str = ""


@dataclass(kw_only=True)
class Document:
    designation: str
    status: str
    status_label: str
    status_text: str
    headline: str = ""
    title: str
    family: str
    maker: str
    description: str
    version: str
    fingerprint: str
    program: str
    provenance: str
    legend: str
    project: str
    reference: str
    date: str
    caveats: list[str] = field(default_factory=list)
    points: list[Point] = field(default_factory=list)
    fields: list[Entry] = field(default_factory=list)
    options: list[Entry] = field(default_factory=list)
    duty: list[Entry] = field(default_factory=list)
    grids: list[Grid] = field(default_factory=list)
    duty_steps: list[Step] = field(default_factory=list)
    checks: list[CheckSheet] = field(default_factory=list)
    conditions: list[CheckSheet] = field(default_factory=list)
    condition_steps: list[Step] = field(default_factory=list)
    not_applicable: list[str] = field(default_factory=list)
    alternatives: list[Alternative] = field(default_factory=list)
    plots: list[Figure] = field(default_factory=list)
    plot_steps: list[Step] = field(default_factory=list)
    parts: list[PartRow] = field(default_factory=list)
    advice: list[Remark] = field(default_factory=list)
    advice_steps: list[Step] = field(default_factory=list)
    notes: list[Remark] = field(default_factory=list)
