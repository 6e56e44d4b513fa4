"""Finds two configurations that differ in a choice behind the code, and print the same.

The question is put to the solver as two copies of the constraints, tied by the alignment of their codes.
"""

from __future__ import annotations

import contextlib
from collections import defaultdict
from collections.abc import Hashable, Iterator

from configurator.authoring.analysis.code_segments import Segment, segments_of
from configurator.authoring.analysis.product_range import ProductRange
from configurator.authoring.lint.code_alignment import Alignment, align
from configurator.authoring.lint.findings import Finding
from configurator.authoring.notation import as_pairs
from configurator.space import Relation, TooTangled, find_solution

MOVES = (300, 5_000)
"""The limits on an alignment, tried in turn: a clash mostly shows within the first."""


def ambiguous_codes(product: ProductRange) -> list[Finding]:
    """A finding for each choice that one code can leave open, or `undecided` if neither can be proved."""
    if (text := product.rulebase.designation) is None:
        return []
    findings: list[Finding] = []
    with contextlib.suppress(TooTangled):
        for segments, most_moves in _attempts(product):
            alignment = align([sorted(set(segment.texts.values())) for segment in segments], most_moves)
            for name, message in _clashes(product, segments, alignment):
                findings.append(Finding("ambiguous-code", name, message, text.place))
            if findings or alignment.complete:
                return findings
    message = "The code is too tangled to prove that it is unambiguous. Put a space between its fields."
    return findings or [Finding("undecided", "ambiguous-code", message, text.place)]


def _attempts(product: ProductRange) -> Iterator[tuple[list[Segment], int]]:
    segments = segments_of(product)
    yield from ((segments, most_moves) for most_moves in MOVES)
    yield segments_of(product, unsplit=True), MOVES[-1]


def _clashes(
    product: ProductRange, segments: list[Segment], alignment: Alignment
) -> Iterator[tuple[str, str]]:
    """Each choice in which two configurations of one code differ, unless an earlier pair shows that too."""
    in_code = sorted({variable for segment in segments for variable in segment.scope})
    settled = _settled_by_text(segments, alignment)
    if len(settled) == len(in_code):
        return
    pair = _Pair(product, segments, alignment, settled)
    for variable in in_code:
        if variable not in settled and (found := pair.differing_in(variable)):
            differing = [other for other in in_code if found[0][other] != found[1][other]]
            settled.update(differing)
            first, second = (
                as_pairs(product.named(differing, [solution[v] for v in differing])) for solution in found
            )
            message = f"'{product.code(found[0])}' is the code both with {first} and with {second}."
            yield product.choices[variable].name, message


def _settled_by_text(segments: list[Segment], alignment: Alignment) -> set[int]:
    """The choices on which equal codes must agree: their segments line up, and tell their values apart."""
    layers = zip(segments, alignment.layers, strict=True)
    lined_up = [segment for segment, moves in layers if all(move.left == move.right for move in moves)]
    settled: set[int] = set()
    before = None
    while len(settled) != before:
        before = len(settled)
        for segment in lined_up:
            known = [at for at, variable in enumerate(segment.scope) if variable in settled]
            for position, variable in enumerate(segment.scope):
                values = defaultdict[Hashable, set[int]](set)
                for row, text in segment.texts.items():
                    values[text, *(row[at] for at in known)].add(row[position])
                if all(len(found) == 1 for found in values.values()):
                    settled.add(variable)
    return settled


class _Pair:
    """Two configurations with one code. They share the variables of the `settled` choices."""

    def __init__(
        self, product: ProductRange, segments: list[Segment], alignment: Alignment, settled: set[int]
    ) -> None:
        self._sizes = list(product.sizes)
        self._first = range(len(product.sizes))
        self._second = [v if v in settled else self._variable(size) for v, size in enumerate(product.sizes)]
        copied = (part.renumbered(self._second) for part in product.relations if not settled >= {*part.scope})
        self._relations: list[Relation] = [*product.relations, *copied]
        states = {move.start: 0 for move in alignment.layers[0]}
        state = self._variable(1)
        for segment, moves in zip(segments, alignment.layers, strict=True):
            texts = {text: index for index, text in enumerate(dict.fromkeys(segment.texts.values()))}
            ends = {end: index for index, end in enumerate(dict.fromkeys(move.end for move in moves))}
            left, right, following = map(self._variable, (len(texts), len(texts), len(ends)))
            printed = [(*row, texts[text]) for row, text in segment.texts.items()]
            steps = [
                (states[move.start], texts[move.left], texts[move.right], ends[move.end]) for move in moves
            ]
            self._relations += [
                Relation.of((*segment.scope, left), printed),
                Relation.of((*(self._second[variable] for variable in segment.scope), right), printed),
                Relation.of((state, left, right, following), steps),
            ]
            states, state = ends, following

    def differing_in(self, variable: int) -> tuple[list[int], list[int]] | None:
        """Two such configurations that differ in the variable, if there are any. Raises TooTangled."""
        same = [(value, value) for value in range(self._sizes[variable])]
        relations = [*self._relations, Relation.of((variable, self._second[variable]), same, forbids=True)]
        found = find_solution(self._sizes, relations)
        return ([found[v] for v in self._first], [found[v] for v in self._second]) if found else None

    def _variable(self, size: int) -> int:
        self._sizes.append(size)
        return len(self._sizes) - 1
