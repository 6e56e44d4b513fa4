"""Says what is wrong with a code that cannot be read, or can be read in several ways."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from configurator.codes.grammar import Grammar, Masks, grammar_of, narrowed
from configurator.codes.interpretations import MAX_READINGS, Claim, best_claims, claim_of
from configurator.codes.layout import Printed
from configurator.codes.respelling import opens_with_a_spelling
from configurator.codes.search import Leeway, Reading, Step, TooManyReadings, search
from configurator.codes.text import NOT_GIVEN, Written, likeness
from configurator.errors import InputError
from configurator.reasoning.family import Family
from configurator.rulebase.answers.reading import describe_open
from configurator.rulebase.answers.spellings import meant_by
from configurator.text import in_sentence, listing

NEAREST = 3
_TRIALS = 48
_DIAGNOSES = 4
_LISTED_IN_A_MESSAGE = 16


@dataclass(frozen=True)
class CodeReading:
    """One way to read an ambiguous code."""

    family: str
    code: str
    answers: dict[str, str]


class CodeError(InputError):
    """A wrong code has the `key` at fault and its `nearest` codes. An ambiguous one has `readings`."""

    def __init__(
        self,
        message: str,
        key: str | None = None,
        *,
        nearest: Sequence[str] = (),
        readings: Sequence[CodeReading] = (),
    ) -> None:
        super().__init__(message, key)
        self.nearest = list(nearest)
        self.readings = list(readings)

    def to_dict(self) -> dict[str, Any]:
        readings = [{"family": one.family, "code": one.code, "answers": one.answers} for one in self.readings]
        return {"message": str(self), "key": self.key, "nearest": self.nearest, "readings": readings}


def ambiguous(written: Written, claims: list[Claim]) -> CodeError:
    claims = sorted(claims, key=lambda claim: (claim.family.id, claim.text))[:MAX_READINGS]
    names = dict.fromkeys(name for claim in claims for name in claim.said)
    differing = [name for name in names if len({claim.said.get(name) for claim in claims}) > 1]
    if len({claim.family for claim in claims}) > 1:
        ways, remedy = [f"{claim.text} ({claim.family.id})" for claim in claims], "Name the family."
    else:
        ways = [f"{claim.text} ({_answers(claim, differing)})" for claim in claims]
        remedy = f"Answer {listing(differing)} beside it"
        texts = {claim.text for claim in claims}
        splits_differ = len(texts) > len({Written(text).key for text in texts})
        remedy += ", or write it with its spaces." if splits_differ else "."
    return CodeError(
        f"'{written.text}' can be read in more than one way: {listing(ways, 'or')}. {remedy}",
        readings=[CodeReading(claim.family.id, claim.text, claim.said) for claim in claims],
    )


def wrong(written: Written, families: Sequence[Family], cut: bool) -> CodeError:
    started = [family for family in families if _starts_like(grammar_of(family.compiled.rulebase), written)]
    diagnoses = [
        (family, reading)
        for family in started or families
        for reading in search(grammar_of(family.compiled.rulebase), written, Leeway.FAULTS, cut)
        if _faults(reading) and (started or _share_read(reading, written) >= 0.5)
    ]
    if not diagnoses and len(started) == 1:
        return _far_off(written, started[0])
    if not diagnoses:
        return _foreign(written, families)
    least = min(reading.cost for _, reading in diagnoses)
    tied = [one for one in diagnoses if one[1].cost == least]
    tied.sort(key=lambda one: (len(_faults(one[1])), -_faults(one[1])[0].start))
    mended = [(family, reading, _nearest(family, reading)) for family, reading in tied[:_DIAGNOSES]]
    family, reading, nearest = next((one for one in mended if one[2]), mended[0])
    faults = _faults(reading)
    problems = " ".join(
        [
            *(_problem(step, reading.grammar, reading.masks) for step in faults),
            *_implications(reading, written),
        ]
    )
    hint = f" Nearest: {'; '.join(nearest)}" + ("" if reading.unread else ".") if nearest else ""
    key = next((step.node.piece.choices[0] for step in faults if step.node and step.node.piece.choices), None)
    return CodeError(f"'{written.text}' is not a code of {family.id}. {problems}{hint}", key, nearest=nearest)


def _answers(claim: Claim, names: list[str]) -> str:
    return ", ".join(f"{name}={claim.said.get(name, NOT_GIVEN)}" for name in names)


def _faults(reading: Reading) -> list[Step]:
    return [step for step in reading.steps if step.kind in ("wrong", "extra")]


def _share_read(reading: Reading, written: Written) -> float:
    return sum(s.end - s.start for s in reading.steps if s.kind in ("read", "typed")) / len(written.key)


def _starts_like(grammar: Grammar, written: Written) -> bool:
    if opens_with_a_spelling(grammar, written):
        return True
    return any(written.spells(word, 0) and written.is_boundary(len(word.key)) for word in grammar.first_words)


def _far_off(written: Written, family: Family) -> CodeError:
    labels = ", ".join(in_sentence(choice.label) for choice in grammar_of(family.compiled.rulebase).choices)
    problem = f"'{written.text}' is not a code of {family.id}: several of its fields are wrong."
    return CodeError(f"{problem} Such a code states {labels}.")


def _foreign(written: Written, families: Sequence[Family]) -> CodeError:
    starts = []
    for family in sorted(families, key=lambda family: family.id):
        words = list(dict.fromkeys(word.text for word in grammar_of(family.compiled.rulebase).first_words))
        starts.append(f"{', '.join(words[:_LISTED_IN_A_MESSAGE]) or 'an open value'} ({family.id})")
    whose = families[0].id if len(families) == 1 else "any family"
    return CodeError(f"'{written.text}' is not a code of {whose}. Codes start with {'; '.join(starts)}.")


def _problem(step: Step, grammar: Grammar, masks: Masks) -> str:
    node, text = step.node, step.text.strip()
    if node is None:
        return f"'{text}' does not belong there."
    spellings = node.texts
    if not isinstance(node.piece, Printed):
        return f"'{text}' stands where '{spellings[0]}' belongs." if text else f"It lacks '{spellings[0]}'."
    choice = grammar.respelled_at(node)
    meant = meant_by(choice, text) if choice else None
    if text.upper() in map(str.upper, spellings) or (meant and meant.implies):
        return f"{node.piece.label}: '{text}' does not go with the rest of the code."
    fitting = [one.spelling.text for one in node.spoken if any(narrowed(masks, box) for box in one.boxes)]
    offers = [", ".join(fitting)] if 0 < len(fitting) <= _LISTED_IN_A_MESSAGE else []
    if node.open:
        offers.append(describe_open(node.open))
    takes = f" It takes {', or '.join(offers)}." if offers else ""
    if len(text.split()) > 2:
        return f"{node.piece.label}: from '{text}' on, the code cannot be read.{takes}"
    return f"{node.piece.label}: '{text}' is not one of its values.{takes}"


def _implications(reading: Reading, written: Written) -> Iterator[str]:
    """What a word says of other fields, which may be why they do not fit."""
    faults = _faults(reading)
    at_fault = {name for step in faults if step.node for name in step.node.piece.choices}
    has_extra = any(step.node is None for step in faults)
    for step in reading.steps:
        choice = reading.grammar.respelled_at(step.node) if step.node and step.end > step.start else None
        if not choice or not (meant := meant_by(choice, raw := written.raw(step.start, step.end))):
            continue
        if any(has_extra or at_fault & {choice.name, one.name} for one in meant.implies):
            yield f"'{raw}' stands for {meant.describe(choice.name)}."


def _nearest(family: Family, reading: Reading) -> list[str]:
    """The likest codes that can be built, each with every fault mended."""
    codes: dict[str, None] = {}
    for text in itertools.islice(_mended(reading), _TRIALS):
        written = Written(text)
        try:
            readings = search(reading.grammar, written, Leeway.NONE, reading.unread is not None)
            claims = best_claims([claim_of(family, one) for one in readings], written, {family: {}})
        except (InputError, TooManyReadings):
            continue
        codes.update((claim.text, None) for claim in claims if not claim.region.empty)
        if len(codes) >= NEAREST:
            break
    return list(codes)[:NEAREST]


def _mended(reading: Reading) -> Iterator[str]:
    faults = _faults(reading)
    cures = [_cures(step)[: _TRIALS if len(faults) == 1 else 6] for step in faults]
    for picks in sorted(itertools.product(*cures), key=lambda picks: -sum(alike for alike, _ in picks)):
        cured = {id(step): text for step, (_, text) in zip(faults, picks, strict=True)}
        yield " ".join("".join(cured.get(id(step), step.text) for step in reading.steps).split())


def _cures(step: Step) -> list[tuple[float, str]]:
    if step.node is None:
        return [(1.0, " ")]
    return sorted(((likeness(step.text, text), text) for text in step.node.texts), key=lambda cure: -cure[0])
