"""Whether the configurations that two rulebases share still print the same codes."""

from __future__ import annotations

import itertools
import random
import re
from collections.abc import Iterator

from configurator.authoring.analysis.code_segments import Segment, segments_of
from configurator.authoring.diff.entries import Change
from configurator.authoring.diff.overlap import Edition, Overlap
from configurator.space import Region, TooTangled

COMPARED = 2_000
"""Up to so many shared configurations, every code is compared. Past that, a sample is."""
_DRAWN = 100
_SHOWN = 5

Piece = tuple[tuple[str, ...], dict[tuple[str, ...], str]]
"""The names of a segment's choices, and its text by their values."""


def code_changes(overlap: Overlap) -> list[Change]:
    """A few configurations whose code changed, with both codes.

    Where a sample shows no change but cannot rule one out, the change is that of the templates.
    """
    old, new = (edition.product.rulebase.designation for edition in (overlap.old, overlap.new))
    if not (old and new):
        either = old or new
        return [Change("designation", old and old.source, new and new.source, either.place)] if either else []
    try:
        before, after = _pieces(overlap.old), _pieces(overlap.new)
    except TooTangled:
        before, after = [], []
    if overlap.kept.empty or (before and _agree(before, after)):
        return []
    is_small = overlap.kept.count() <= COMPARED
    solutions = overlap.kept.solutions() if is_small else _configurations_to_try(overlap, before, after)
    changes = list(itertools.islice(_differing(overlap, solutions), _SHOWN))
    return changes if changes or is_small else [Change("designation", old.source, new.source, new.place)]


def _pieces(edition: Edition) -> list[Piece]:
    segments = [Segment((), {(): " "}), *segments_of(edition.product), Segment((), {(): " "})]
    pieces: list[Piece] = []
    for is_fixed, run in itertools.groupby(segments, key=lambda segment: not segment.scope):
        if is_fixed:
            pieces.append(
                ((), {(): re.sub(" +", " ", "".join(segment.texts.get((), "") for segment in run))})
            )
            continue
        for segment in run:
            names = tuple(sorted(edition.product.choices[variable].name for variable in segment.scope))
            rows = ((edition.product.named(segment.scope, row), text) for row, text in segment.texts.items())
            pieces.append((names, {tuple(named[name] for name in names): text for named, text in rows}))
    return pieces


def _agree(before: list[Piece], after: list[Piece]) -> bool:
    return len(before) == len(after) and all(
        names == others and all(texts[row] == theirs[row] for row in texts.keys() & theirs.keys())
        for (names, texts), (others, theirs) in zip(before, after, strict=True)
    )


def _configurations_to_try(
    overlap: Overlap, before: list[Piece], after: list[Piece]
) -> Iterator[tuple[int, ...]]:
    """A shared configuration for each text that only one side prints, then some drawn at random."""
    variables = {name: index for index, name in enumerate(overlap.values)}
    old, new = (
        {(names, row, text) for names, texts in pieces for row, text in texts.items()}
        for pieces in (before, after)
    )
    for names, row, _ in sorted(old ^ new)[:COMPARED]:
        picks = {
            variables[name]: overlap.values[name].index(value)
            for name, value in zip(names, row, strict=True)
            if name in variables
        }
        yield from itertools.islice(overlap.kept.narrow(picks).solutions(), 1)
    printed = sorted({variables[n] for names, _ in (*before, *after) for n in names if n in variables})
    draw = random.Random(0)
    for _ in range(_DRAWN):
        region: Region = overlap.kept
        for variable in draw.sample(printed, len(printed)):
            region = region.narrow({variable: draw.choice(region.values(variable))})
        yield next(region.solutions())


def _differing(overlap: Overlap, solutions: Iterator[tuple[int, ...]]) -> Iterator[Change]:
    text = overlap.new.product.rulebase.designation
    seen = set()
    for solution in solutions:
        choices = overlap.named(solution)
        codes = tuple(
            edition.product.code(edition.completed(choices)) for edition in (overlap.old, overlap.new)
        )
        if text and codes[0] != codes[1] and codes not in seen:
            seen.add(codes)
            yield Change("code", codes[0], codes[1], text.place, {"choices": choices})
