"""What a reading says of the choices, and which of several readings is the best."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from configurator.codes.code_text import CodeText
from configurator.codes.grammar import Node, narrowed, positions_in
from configurator.codes.layout import Piece, Printed
from configurator.codes.search import Reading
from configurator.formula.facts import OTHER, Known, is_same_value
from configurator.reasoning.evaluate.evaluation import Evaluation
from configurator.reasoning.family import Family
from configurator.rulebase.answers.reading import read_answer
from configurator.space import Region

MAX_READINGS = 12
CUT_MARK = "…"


@dataclass(frozen=True, eq=False)
class Interpretation:
    """What one reading of a code says of a family's choices.

    `stated` has the value of each choice that the code pins down. `options` has the positions still possible
    for each choice that it only narrows. `missing` names the choices that a partial code leaves out.
    """

    family: Family
    reading: Reading
    stated: dict[str, str]
    options: dict[str, list[int]] = field(default_factory=dict)
    missing: tuple[str, ...] = ()

    @property
    def text(self) -> str:
        """The code as the product prints it, as far as it goes."""
        return (
            f"{self.reading.text} {CUT_MARK}"
            if self.reading.stopped_at and self.missing
            else self.reading.text
        )

    @cached_property
    def region(self) -> Region:
        """What can be built with this code, whatever the duty."""
        return self.within(self.family.compiled.built(self.stated))

    def within(self, region: Region) -> Region:
        """The part of a region that agrees with `options`."""
        variables = self.family.compiled.variables
        return region.narrow({variables[name]: positions for name, positions in self.options.items()})

    def contradicted_choice(self, given: Mapping[str, Known | None]) -> str | None:
        """The first choice whose answer differs from what the code says."""
        for name, answer in given.items():
            if answer is None:
                continue
            if name in self.stated and not is_same_value(self.stated[name], str(answer)):
                return name
            if name in self.options:
                choice = self.family.compiled.rulebase.choices[name]
                if choice.positions.get(str(answer), choice.positions.get(OTHER)) not in self.options[name]:
                    return name
        return None


def interpret(family: Family, reading: Reading) -> Interpretation:
    """Works out which choices a reading states, narrows and leaves out."""
    grammar, printed, typed, left_out = reading.grammar, set[str](), {}, set[str]()
    for step in reading.steps:
        if step.node is None:
            continue
        if step.kind == "skipped":
            left_out.update(step.node.piece.choices)
        elif isinstance(step.node.piece, Printed):
            printed.update(step.node.piece.choices)
            if step.kind == "typed" and step.node.open:
                typed[step.node.open.name] = str(read_answer(step.node.open, step.text))
    ahead = list(_pieces_ahead(reading))
    # Half a field may fit one value alone, but the writer has not named it.
    unnamed = left_out.union(*(piece.choices for piece in ahead if isinstance(piece, Printed)))
    left_out.update(*(piece.choices for piece in ahead))
    stated, options = {}, {}
    for choice, bits, all_values in zip(grammar.choices, reading.masks, grammar.all_values, strict=True):
        name = choice.name
        if bits == all_values and name not in printed:
            continue
        if name in typed:
            stated[name] = typed[name]
        elif bits.bit_count() == 1 and name not in unnamed and not choice.is_other(bits.bit_length() - 1):
            stated[name] = choice.values[bits.bit_length() - 1]
        else:
            options[name] = positions_in(bits)
    if not left_out:
        return Interpretation(family, reading, stated, options)
    left_out.update(options)
    missing = tuple(name for name in grammar.places if name in left_out and name not in stated)
    return Interpretation(family, reading, stated, options, missing)


def best_interpretations(
    codes: list[Interpretation], written: CodeText, given: Mapping[Family, Mapping[str, Known | None]]
) -> list[Interpretation]:
    """Picks the likeliest, in the order of docs/codes.md. More than one means an ambiguous code."""
    variants = [variant for code in _merged(codes) for variant in _fully_stated(code, given[code.family])]
    if len(variants) > 1:
        # Of two that state the same, the later is kept, so the one that is printed as written goes last.
        variants.sort(key=lambda code: code.reading.text == written.text)
    distinct = {
        (code.family, frozenset(code.stated.items()), code.missing): code
        for code in variants
        if _prints_as_read(code)
    }
    best = list(distinct.values())
    penalties: tuple[Callable[[Interpretation], int], ...] = (
        lambda code: bool(code.missing) or code.reading.text != written.text,
        lambda code: bool(code.missing) or code.reading.text.upper() != written.text.upper(),
        lambda code: _is_outdone(code, best, written),
        lambda code: _runs_cut(code.reading, written),
        lambda code: code.region.empty,
        lambda code: bool(code.missing),
        _open_value_count,
        lambda code: code.contradicted_choice(given[code.family]) is not None,
    )
    for penalty in penalties:
        if len(best) > 1:
            scores = [penalty(code) for code in best]
            least = min(scores)
            best = [code for code, score in zip(best, scores, strict=True) if score == least]
    return best


def _is_outdone(code: Interpretation, rivals: list[Interpretation], written: CodeText) -> bool:
    """Whether a whole code that can be built is likelier, even if it splits a run of digits."""
    if not code.missing and not code.region.empty:
        return False
    buildable = (rival for rival in rivals if not rival.missing and not rival.region.empty)
    if not code.missing:
        return any(buildable)
    return not written.spaced and _open_value_count(code) > 0 and not all(map(_open_value_count, buildable))


def _pieces_ahead(reading: Reading) -> Iterator[Piece]:
    """The pieces that could have followed where a partial code stops."""
    seen: set[Node] = set()
    pending = [reading.stopped_at]
    while pending:
        node = pending.pop()
        if node is None or node in seen:
            continue
        seen.add(node)
        yield node.piece
        if not node.silent or node.by_initial:
            pending.append(node.next)
        for alternative in node.silent:
            if any(narrowed(reading.masks, box) is not None for box in alternative.boxes):
                pending.append(alternative.next)


def _merged(codes: list[Interpretation]) -> list[Interpretation]:
    """Joins partial readings that split the text alike. The result states only what all of them state."""
    if len(codes) == 1:
        return codes
    groups: dict[object, list[Interpretation]] = {}
    for code in codes:
        fields = tuple((step.node, step.text) for step in code.reading.steps if step.end > step.start)
        groups.setdefault((code.family, fields) if code.missing else code, []).append(code)
    merged = []
    for first, *others in groups.values():
        masks = first.reading.masks
        for other in others:
            masks = tuple(bits | more for bits, more in zip(masks, other.reading.masks, strict=True))
        merged.append(interpret(first.family, replace(first.reading, masks=masks)) if others else first)
    return merged


def _fully_stated(code: Interpretation, given: Mapping[str, Known | None]) -> Iterator[Interpretation]:
    """Where a whole code narrows a choice to several values, an interpretation for each that can be built."""
    if code.missing or not code.options:
        yield code
    else:
        yield from itertools.islice(_variants(code, given), MAX_READINGS)


def _variants(code: Interpretation, given: Mapping[str, Known | None]) -> Iterator[Interpretation]:
    name = next((name for name in code.options if name not in code.missing), None)
    if name is None:
        yield code
        return
    choice = code.family.compiled.rulebase.choices[name]
    rest = {other: positions for other, positions in code.options.items() if other != name}
    if given.get(name) is not None and code.contradicted_choice({name: given[name]}) is None:
        yield from _variants(
            replace(code, stated={**code.stated, name: str(given[name])}, options=rest), given
        )
        return
    for position in code.region.values(code.family.compiled.variables[name]) or code.options[name][:1]:
        if choice.is_other(position):
            narrower = replace(code, options={**rest, name: [position]}, missing=(*code.missing, name))
        else:
            narrower = replace(code, stated={**code.stated, name: choice.values[position]}, options=rest)
        yield from _variants(narrower, given)


def _prints_as_read(code: Interpretation) -> bool:
    """Prints the code again with its open values, where the grammar could not list what they print."""
    rulebase = code.family.compiled.rulebase
    if code.missing or not code.reading.grammar.needs_reprinting or rulebase.designation is None:
        return True
    facts = {}
    for name, choice in rulebase.choices.items():
        left = code.region.values(code.family.compiled.variables[name])
        text = code.stated.get(name, "")
        position = left[0] if left else choice.positions.get(text, len(choice.values) - 1 if text else 0)
        facts[name] = choice.fact(position, text or None)
    printed = CodeText(rulebase.designation.render(Evaluation(rulebase, facts, {}).read))
    read = CodeText(code.reading.text)
    return printed.key == read.key and read.spells(printed, 0)


def _runs_cut(reading: Reading, written: CodeText) -> int:
    cuts = 0
    for step in reading.steps:
        if step.end > step.start:
            cuts += written.cuts_a_run(step.start)
            spelling = CodeText(step.text)
            if len(spelling.key) == step.end - step.start:
                inner = range(1, len(spelling.key))
                cuts += sum(spelling.is_boundary(at) and written.cuts_a_run(step.start + at) for at in inner)
    return cuts


def _open_value_count(code: Interpretation) -> int:
    """How many stated values are open ones. A value may be listed for one unit and open for another."""
    compiled = code.family.compiled
    return sum(
        code.stated[name] not in choice.positions
        or code.region.values(compiled.variables[name]) == [choice.positions[OTHER]]
        for name, choice in compiled.open_choices.items()
        if name in code.stated
    )
