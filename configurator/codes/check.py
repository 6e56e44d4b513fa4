"""Reads a code back: finds its family, explains its fields and judges the unit."""

from __future__ import annotations

import os
import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from functools import cache, cached_property
from typing import Any

from configurator.codes.faults import CodeError, ambiguous, wrong
from configurator.codes.fields import Field, code_fields, printed_fields
from configurator.codes.grammar import grammar_of
from configurator.codes.interpretations import CUT_MARK, Claim, best_claims, claim_of
from configurator.codes.partial import judge_claim
from configurator.codes.search import Leeway, TooManyReadings, search
from configurator.codes.text import NOT_GIVEN, Written
from configurator.errors import InputError
from configurator.formula.facts import Known
from configurator.reasoning.family import Family, families, load
from configurator.reasoning.result import Result
from configurator.rulebase.answers.reading import read_answers
from configurator.rulebase.shipped import TEMPLATES
from configurator.text import listing

__all__ = ["CheckedCode", "CodeError", "check_code"]

MAX_CODE = 200
_WORDS_IN_A_NAME = 6

_CUT_SHORT = re.compile(r"(?:\.\.\.|\?)[.? ]*$")


class CheckedCode:
    """Made by `check`. `answers` is what the code says, and `missing` the choices that it leaves out."""

    def __init__(self, claim: Claim, result: Result, missing: list[str]) -> None:
        self._claim = claim
        self.family = claim.family
        self.answers = dict(claim.said)
        self.result = result
        self.missing = missing

    def __repr__(self) -> str:
        return f"<CheckedCode {self.result.designation!r}: {self.result.status}>"

    @cached_property
    def fields(self) -> list[Field]:
        """Those of a partial code end with the ones that it lacks."""
        if not self.missing:
            return code_fields(self.result)
        steps = self._claim.reading.steps
        fields = printed_fields(self.result, ((step.node.piece, step.text) for step in steps if step.node))
        shown = {name for field in fields if NOT_GIVEN in field.text for name in field.choices}
        choices = self.family.compiled.rulebase.choices
        lacking = (name for name in self.missing if name not in shown)
        return fields + [Field(NOT_GIVEN, (name,), choices[name].label, "missing") for name in lacking]

    def rules_out(self, choice: str, value: str) -> bool:
        """Internal: whether the code excludes this value, though it may leave the choice open."""
        return self._claim.contradicted({choice: value}) is not None

    def to_dict(self) -> dict[str, Any]:
        return {
            **self.result.to_dict(),
            "fields": [field.to_dict() for field in self.fields],
            "missing_fields": list(self.missing),
            "code_answers": dict(self.answers),
        }


def check_code(
    code: str,
    answers: Mapping[str, object] | None = None,
    among: Iterable[Family] | None = None,
    *,
    catalog: str | os.PathLike[str] | None = None,
) -> CheckedCode:
    """Judges a code of one of these families, or of the shipped ones with the ratings in `catalog`.

    Raises Conflict where it cannot be built, and CodeError where it is wrong or ambiguous.
    """
    claim, given = read_code(code, answers or {}, among, catalog)
    return CheckedCode(claim, *judge_claim(claim, given, (answers or {}).items()))


def read_code(
    code: str,
    answers: Mapping[str, object],
    among: Iterable[Family] | None = None,
    catalog: str | os.PathLike[str] | None = None,
) -> tuple[Claim, Mapping[str, Known | None]]:
    """The one best reading, and the answers as its family reads them."""
    written, cut = _cleaned(code)
    rounds = _shipped(written, catalog) if among is None else [list(among)]
    tried: list[Family] = []
    for group in rounds:
        tried += group
        if found := _best(written, cut, group, Leeway.NONE, answers):
            return found
    if not tried:
        raise InputError("There is no family to read the code by.")
    if named := _without_maker(written, tried):
        written, tried = named
        if found := _best(written, cut, tried, Leeway.NONE, answers):
            return found
    if found := _best(written, cut, tried, Leeway.GAPS, answers):
        return found
    raise wrong(written, tried, cut)


def _cleaned(code: object) -> tuple[Written, bool]:
    """The text, and whether it ends in a mark that says there is more."""
    if not isinstance(code, str):
        raise CodeError(f"A code is text, not {type(code).__name__}.")
    if len(code) <= MAX_CODE * 10 and not (code.isascii() and code.isprintable()):
        # What mail and web pages add unseen, such as a soft hyphen, is no separator.
        seen = (char for char in unicodedata.normalize("NFKC", code) if unicodedata.category(char) != "Cf")
        code = "".join(char if char.isprintable() else " " for char in seen)
    text = " ".join(code.split()) if len(code) <= MAX_CODE * 10 else code
    if len(text) > MAX_CODE:
        raise CodeError(f"The code is over the limit of {MAX_CODE} characters.")
    whole = _CUT_SHORT.sub("", text).rstrip()
    written = Written(whole)
    if not written.key:
        raise CodeError(f"'{text}' is not a code." if text else "The code is empty.")
    return written, whole != text


def _without_maker(written: Written, among: list[Family]) -> tuple[Written, list[Family]] | None:
    """Where a maker's name stands before or after the code: the code, and that maker's families."""
    rests = {family: rest for family in among if (rest := _beside(family.maker, written))}
    if not rests:
        return None
    shortest = min(rests.values(), key=len)
    makers = [family for family, rest in rests.items() if rest == shortest]
    # A family may print its maker's name in the code.
    if any(_prints_its_maker(family) for family in makers):
        return None
    return Written(shortest), makers


def _beside(maker: str, written: Written) -> str:
    """The text without the name, or without its first words; empty if it has none of them."""
    words = maker.split()[:_WORDS_IN_A_NAME]
    for count in range(len(words), 0, -1):
        name = Written(" ".join(words[:count]))
        size, rest = len(name.key), len(written.key) - len(name.key)
        if size > 1 and rest > 0:
            if written.key.startswith(name.key):
                return written.raw(size, len(written.key)) + written.gaps[-1]
            if written.key.endswith(name.key) and written.gaps[rest]:
                return written.raw(0, rest)
    return ""


def _prints_its_maker(family: Family) -> bool:
    designation = family.compiled.rulebase.designation
    name = Written(family.maker.split()[0]).key
    firsts = (word.key for word in grammar_of(family.compiled.rulebase).first_words)
    return any(word.startswith(name) for word in firsts) or bool(
        designation and Written(designation.source).key.endswith(name)
    )


def _shipped(written: Written, catalog: str | os.PathLike[str] | None) -> Iterator[list[Family]]:
    """One at a time, the likeliest first, since loading takes time. No two of them start a code alike."""
    openings = _openings()
    for name in sorted(
        openings, key=lambda name: (not written.key.startswith(openings[name]), -len(openings[name]))
    ):
        yield [load(name, catalog)]


@cache
def _openings() -> dict[str, str]:
    """The fixed text that each shipped family's template starts with, if any. It is only a hint."""
    paths = {name: TEMPLATES / "codes" / f"{name}.j2" for name in families()}
    return {
        name: Written(path.read_text("utf-8").partition("{")[0]).key if path.is_file() else ""
        for name, path in paths.items()
    }


def _best(
    written: Written, cut: bool, among: list[Family], leeway: Leeway, answers: Mapping[str, object]
) -> tuple[Claim, Mapping[str, Known | None]] | None:
    try:
        readings = [
            (f, one) for f in among for one in search(grammar_of(f.compiled.rulebase), written, leeway, cut)
        ]
    except TooManyReadings:
        if leeway:
            return None
        raise CodeError(f"'{written.text}' has too many readings. Put a space between its fields.") from None
    if not readings:
        return None
    least = min(reading.cost for _, reading in readings)
    claims = [claim_of(family, reading) for family, reading in readings if reading.cost == least]
    given: dict[Family, Mapping[str, Known | None]] = {}
    errors: dict[Family, InputError] = {}
    for family in dict.fromkeys(claim.family for claim in claims):
        try:
            given[family] = read_answers(family.compiled.rulebase, answers.items())
        except InputError as error:
            given[family], errors[family] = {}, error
    best = best_claims(claims, written, given)
    if len(best) > 1:
        raise ambiguous(written, best)
    if not best:
        return None
    claim = best[0]
    if claim.family in errors:
        raise errors[claim.family]
    if name := claim.contradicted(given[claim.family]):
        raise _contradiction(claim, name, given[claim.family][name])
    return claim, given[claim.family]


def _contradiction(claim: Claim, name: str, answer: Known | None) -> InputError:
    code = claim.text.removesuffix(CUT_MARK).strip()
    says = f"says {name}={claim.said[name]}" if name in claim.said else "rules it out"
    if name in claim.loose and len(claim.loose[name]) <= 4:
        values = claim.family.compiled.rulebase.choices[name].values
        says = f"says {name}={listing((values[at] for at in claim.loose[name]), 'or')}"
    return InputError(f"{name}={answer} contradicts the code: {code} {says}. Change one of the two.", name)
