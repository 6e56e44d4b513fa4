"""The shape of each reply, for the OpenAPI description. Routes send the engine's own dictionaries."""

from __future__ import annotations

from typing import Literal

from pydantic import BaseModel, Field

from configurator.reasoning.configuration import Status
from configurator.reasoning.evaluate.outcomes import Verdict

Value = float | str | bool | list[dict[str, float]] | None


class Health(BaseModel):
    status: Literal["ok"]


class FamilySummary(BaseModel):
    id: str
    title: str
    maker: str
    version: str
    description: str
    fingerprint: str = Field(description="Changes with any rule, code template or table cell.")
    rated_units: int = Field(description="The units whose rating the loaded tables hold.")
    has_unrated_units: bool
    rated_values: dict[str, list[str]]


class Families(BaseModel):
    families: list[FamilySummary]


class Limits(BaseModel):
    unit: str | None = None
    min: float | None = None
    max: float | None = None
    above: float | None = None
    integer: bool = False


class Column(Limits):
    id: str
    label: str
    default: float | None


class ListedValue(BaseModel):
    value: str
    label: str


class OpenValue(BaseModel):
    value: str = Field(description="Stands in the options for whatever the user types.")
    min: float | None
    max: float | None
    pattern: str | None
    example: str
    hint: str


class Question(Limits):
    id: str
    kind: Literal["choice", "number", "word", "rows"]
    label: str
    help: str
    group: str
    detail: bool = Field(description="Ask it only on request.")
    source: str
    default: Value
    values: list[ListedValue]
    open: OpenValue | None = None
    optional: bool = False
    per: list[str] = Field([], description="Makes it a data-sheet figure: drop it when one of these changes.")
    columns: list[Column] = []


class ComputedValue(BaseModel):
    id: str
    label: str
    unit: str | None


class FamilyDescription(FamilySummary):
    questions: list[Question] = Field(description="In the order to ask them.")
    values: list[ComputedValue]
    unit_choices: list[str] = Field(description="The choices that name a unit.")


class Exclusion(BaseModel):
    answers: list[str] = Field(description="The other choices that rule the value out.")
    rules: list[str]
    message: str


class Pending(BaseModel):
    id: str
    needed: bool = Field(description="The result waits for it.")
    detail: bool


class Options(BaseModel):
    count: int = Field(description="Complete configurations left. It can pass 2^53.")
    options: dict[str, list[str]]
    next: str | None = Field(description="The question to ask next.")
    questions: list[Pending] = Field(description="The unanswered questions that still matter.")
    excluded: dict[str, dict[str, Exclusion]] = Field(description="By choice, why each value is out.")


class Check(BaseModel):
    id: str
    label: str
    verdict: Verdict
    demand: float | None
    capacity: float | None
    unit: str | None
    utilisation: float | None
    missing: list[str]
    threshold: float | None = Field(description="What the one missing figure must reach.")
    message: str
    because: str
    source: str


class Note(BaseModel):
    id: str
    text: str
    on_order: bool
    source: str


class Part(BaseModel):
    id: str
    code: str
    label: str
    quantity: float | None
    unit: str | None
    source: str


class Result(BaseModel):
    family: str
    designation: str
    status: Status
    unit: str
    utilisation: float | None
    choices: dict[str, str]
    values: dict[str, Value] = Field(description="In their declared units; null where unknown.")
    assumed: dict[str, Value]
    undecided: list[str] = Field(description="Choices that nothing decided. Each shows its first value.")
    checks: list[Check]
    open_points: list[str]
    caveats: list[str] = Field(description="Warnings, what was not checked, and inferred readings.")
    notices: list[str]
    advice: list[Note]
    parts: list[Part]


class CodeField(BaseModel):
    text: str
    choices: list[str]
    label: str
    meaning: str


class CheckedCode(Result):
    fields: list[CodeField]
    missing_fields: list[str]
    code_answers: dict[str, str]


class Out(BaseModel):
    family: str
    title: str
    message: str


class Unrated(Out):
    options: dict[str, list[str]]
    look_for: dict[str, float | None]
    missing: list[str]


class Selection(BaseModel):
    candidates: list[Result] = Field(description="Rated units that fail no check, best first.")
    unrated: list[Unrated]
    out: list[Out]
    nearest: list[Result] = Field(description="Where nothing fits, each family's closest miss.")
    notices: list[str]


class Conflict(BaseModel):
    answers: list[str]
    rules: list[str]
    repairs: list[dict[str, Value]] = Field(description="Lay one over the answers; null withdraws an answer.")
    statuses: list[str] = Field(description="The status that each repair leads to.")
    summary: str
    reasons: list[str]
    suggestions: list[str]


class ConflictReply(BaseModel):
    conflict: Conflict


class CodeReading(BaseModel):
    family: str
    code: str
    answers: dict[str, str]


class Error(BaseModel):
    kind: Literal["input", "not_found", "method", "too_large", "rulebase"]
    message: str
    key: str | None = Field(description="The answer or the part of the body at fault.")
    nearest: list[str] = Field([], description="For a wrong code: the nearest that can be built.")
    readings: list[CodeReading] = Field([], description="For an ambiguous code: each way to read it.")


class ErrorReply(BaseModel):
    error: Error
