"""What a reading says of the choices, and which of several readings is the best."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from configurator.codes.grammar import Node, narrowed, positions_in
from configurator.codes.layout import Piece, Printed
from configurator.codes.search import Reading
from configurator.codes.text import Written
from configurator.formula.facts import OTHER, Known, plain_number
from configurator.reasoning.evaluate.evaluation import Evaluation
from configurator.reasoning.family import Family
from configurator.rulebase.answers.reading import read_answer
from configurator.space import Region

MAX_READINGS = 12
CUT_MARK = "…"


@dataclass(frozen=True, eq=False)
class Claim:
    """`said` are the choices that the code pins down, and `loose` those that it only narrows."""

    family: Family
    reading: Reading
    said: dict[str, str]
    loose: dict[str, list[int]] = field(default_factory=dict)
    missing: tuple[str, ...] = ()

    @property
    def text(self) -> str:
        """The code as the product prints it, as far as it goes."""
        return (
            f"{self.reading.text} {CUT_MARK}" if self.reading.unread and self.missing else self.reading.text
        )

    @cached_property
    def region(self) -> Region:
        """What can be built with this code, whatever the duty."""
        return self.within(self.family.compiled.built(self.said))

    def within(self, region: Region) -> Region:
        variables = self.family.compiled.variables
        return region.narrow({variables[name]: positions for name, positions in self.loose.items()})

    def contradicted(self, given: Mapping[str, Known | None]) -> str | None:
        """The first choice whose answer differs from what the code says."""
        for name, answer in given.items():
            if answer is None:
                continue
            if name in self.said and not _is_same(self.said[name], str(answer)):
                return name
            if name in self.loose:
                choice = self.family.compiled.rulebase.choices[name]
                if choice.positions.get(str(answer), choice.positions.get(OTHER)) not in self.loose[name]:
                    return name
        return None


def claim_of(family: Family, reading: Reading) -> Claim:
    grammar, touched, typed, left_out = reading.grammar, set[str](), {}, set[str]()
    for step in reading.steps:
        if step.node is None:
            continue
        if step.kind == "skipped":
            left_out.update(step.node.piece.choices)
        elif isinstance(step.node.piece, Printed):
            touched.update(step.node.piece.choices)
            if step.kind == "typed" and step.node.open:
                typed[step.node.open.name] = str(read_answer(step.node.open, step.text))
    ahead = list(_pieces_ahead(reading))
    # Half a field may fit one value alone, but the writer has not named it.
    unnamed = left_out.union(*(piece.choices for piece in ahead if isinstance(piece, Printed)))
    left_out.update(*(piece.choices for piece in ahead))
    said, loose = {}, {}
    for choice, bits, anything in zip(grammar.choices, reading.masks, grammar.anything, strict=True):
        name = choice.name
        if bits == anything and name not in touched:
            continue
        if name in typed:
            said[name] = typed[name]
        elif bits.bit_count() == 1 and name not in unnamed and not choice.is_other(bits.bit_length() - 1):
            said[name] = choice.values[bits.bit_length() - 1]
        else:
            loose[name] = positions_in(bits)
    if not left_out:
        return Claim(family, reading, said, loose)
    left_out.update(loose)
    return Claim(
        family, reading, said, loose, tuple(n for n in grammar.places if n in left_out and n not in said)
    )


def best_claims(
    claims: list[Claim], written: Written, given: Mapping[Family, Mapping[str, Known | None]]
) -> list[Claim]:
    """Those that no other beats. Answers beside the code decide only between equals."""
    settled = [one for claim in _merged(claims) for one in _settled(claim, given[claim.family])]
    if len(settled) > 1:
        settled.sort(key=lambda claim: claim.reading.text == written.text)  # of twins, the last is kept
    distinct = {(c.family, frozenset(c.said.items()), c.missing): c for c in settled if _prints_so(c)}
    best = list(distinct.values())
    demerits: tuple[Callable[[Claim], int], ...] = (
        lambda claim: bool(claim.missing) or claim.reading.text != written.text,
        lambda claim: bool(claim.missing) or claim.reading.text.upper() != written.text.upper(),
        lambda claim: _is_outdone(claim, best, written),
        lambda claim: _runs_cut(claim.reading, written),
        lambda claim: claim.region.empty,
        lambda claim: bool(claim.missing),
        _open_values,
        lambda claim: claim.contradicted(given[claim.family]) is not None,
    )
    for demerit in demerits:
        if len(best) > 1:
            scores = [demerit(claim) for claim in best]
            least = min(scores)
            best = [claim for claim, score in zip(best, scores, strict=True) if score == least]
    return best


def _is_outdone(claim: Claim, rivals: list[Claim], written: Written) -> bool:
    """Whether a whole code that can be built is likelier, even if it splits a run of digits."""
    if not claim.missing and not claim.region.empty:
        return False
    sound = (rival for rival in rivals if not rival.missing and not rival.region.empty)
    if not claim.missing:
        return any(sound)
    return not written.spaced and _open_values(claim) > 0 and not all(map(_open_values, sound))


def _pieces_ahead(reading: Reading) -> Iterator[Piece]:
    """Those that could still have come."""
    seen: set[Node] = set()
    pending = [reading.unread]
    while pending:
        node = pending.pop()
        if node is None or node in seen:
            continue
        seen.add(node)
        yield node.piece
        if not node.silent or node.by_initial:
            pending.append(node.next)
        for option in node.silent:
            if any(narrowed(reading.masks, box) is not None for box in option.boxes):
                pending.append(option.next)


def _merged(claims: list[Claim]) -> list[Claim]:
    """Partial readings that split the text alike are one, which says only what they all say."""
    if len(claims) == 1:
        return claims
    groups: dict[object, list[Claim]] = {}
    for claim in claims:
        fields = tuple((step.node, step.text) for step in claim.reading.steps if step.end > step.start)
        groups.setdefault((claim.family, fields) if claim.missing else claim, []).append(claim)
    merged = []
    for first, *others in groups.values():
        masks = first.reading.masks
        for other in others:
            masks = tuple(one | two for one, two in zip(masks, other.reading.masks, strict=True))
        merged.append(claim_of(first.family, replace(first.reading, masks=masks)) if others else first)
    return merged


def _settled(claim: Claim, given: Mapping[str, Known | None]) -> Iterator[Claim]:
    """Where a whole code narrows a choice to several values, a claim for each that can be built."""
    if claim.missing or not claim.loose:
        yield claim
    else:
        yield from itertools.islice(_settlements(claim, given), MAX_READINGS)


def _settlements(claim: Claim, given: Mapping[str, Known | None]) -> Iterator[Claim]:
    name = next((name for name in claim.loose if name not in claim.missing), None)
    if name is None:
        yield claim
        return
    choice, rest = (
        claim.family.compiled.rulebase.choices[name],
        {n: at for n, at in claim.loose.items() if n != name},
    )
    if given.get(name) is not None and claim.contradicted({name: given[name]}) is None:
        yield from _settlements(
            replace(claim, said={**claim.said, name: str(given[name])}, loose=rest), given
        )
        return
    for position in claim.region.values(claim.family.compiled.variables[name]) or claim.loose[name][:1]:
        if choice.is_other(position):
            narrower = replace(claim, loose={**rest, name: [position]}, missing=(*claim.missing, name))
        else:
            narrower = replace(claim, said={**claim.said, name: choice.values[position]}, loose=rest)
        yield from _settlements(narrower, given)


def _prints_so(claim: Claim) -> bool:
    """Checks what the grammar had to guess about an open value, now that it is known."""
    rulebase = claim.family.compiled.rulebase
    if claim.missing or not claim.reading.grammar.guesses or rulebase.designation is None:
        return True
    facts = {}
    for name, choice in rulebase.choices.items():
        left = claim.region.values(claim.family.compiled.variables[name])
        text = claim.said.get(name, "")
        position = left[0] if left else choice.positions.get(text, len(choice.values) - 1 if text else 0)
        facts[name] = choice.fact(position, text or None)
    printed, read = (
        Written(rulebase.designation.render(Evaluation(rulebase, facts, {}).read)),
        Written(claim.reading.text),
    )
    return printed.key == read.key and read.spells(printed, 0)


def _runs_cut(reading: Reading, written: Written) -> int:
    cuts = 0
    for step in reading.steps:
        if step.end > step.start:
            cuts += written.cuts_a_run(step.start)
            spelling = Written(step.text)
            if len(spelling.key) == step.end - step.start:
                inner = range(1, len(spelling.key))
                cuts += sum(spelling.is_boundary(at) and written.cuts_a_run(step.start + at) for at in inner)
    return cuts


def _open_values(claim: Claim) -> int:
    """A value may be listed for one unit and open for another."""
    compiled = claim.family.compiled
    return sum(
        claim.said[name] not in choice.positions
        or claim.region.values(compiled.variables[name]) == [choice.positions[OTHER]]
        for name, choice in compiled.open_choices.items()
        if name in claim.said
    )


def _is_same(one: str, other: str) -> bool:
    return one == other or (plain_number(one) is not None and plain_number(one) == plain_number(other))
