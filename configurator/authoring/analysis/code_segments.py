"""A family's order code as a row of segments, each of which depends on few choices."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from jinja2 import nodes

from configurator.authoring.analysis.product_range import ProductRange, Row
from configurator.codes.layout import Branch, Fixed, Fragment, Piece, Printed, layout_of
from configurator.reasoning.evaluate.evaluation import Evaluation
from configurator.space import Scope, TooTangled

MAX_ROWS = 20_000
LISTED_WHOLE_UP_TO = 2_000
"""A code, or a condition in it, over more combinations than this is split into the pieces within it."""


@dataclass(frozen=True)
class Segment:
    """The text that a stretch of the code prints for each row of its choices.

    A run of white space is one space, and an open value prints as ?.
    """

    scope: Scope
    texts: dict[Row, str]


def segments_of(product: ProductRange, unsplit: bool = False) -> list[Segment]:
    """The code's segments in order. Raises TooTangled where one has more than MAX_ROWS combinations."""
    layout = layout_of(product.rulebase)
    segments, padded = [], dict[Printed, Fragment]()
    for pieces in [layout] if unsplit or _is_small(product, layout) else _runs(product, layout):
        scope = product.compiled.scope(_choices(pieces))
        rows = product.rows(scope)
        if len(rows) > MAX_ROWS:
            raise TooTangled(MAX_ROWS)
        texts = {row: _text(pieces, product.evaluation(scope, row), padded) for row in rows}
        segments.append(Segment(scope, {row: re.sub(r"\s+", " ", text) for row, text in texts.items()}))
    return segments


def _runs(product: ProductRange, pieces: Iterable[Piece]) -> Iterator[tuple[Piece, ...]]:
    for is_fixed, run in itertools.groupby(pieces, key=lambda piece: isinstance(piece, Fixed)):
        if is_fixed:
            yield tuple(run)
            continue
        for piece in run:
            if isinstance(piece, Branch) and not _is_small(product, [piece]):
                yield from (
                    (Branch(piece.test, piece.choices, inner, ()),) for inner in _runs(product, piece.then)
                )
                for inner in _runs(product, piece.otherwise):
                    yield (Branch(piece.test, piece.choices, (), inner),)
            else:
                yield (piece,)


def _is_small(product: ProductRange, pieces: Iterable[Piece]) -> bool:
    return (
        math.prod(len(product.rulebase.choices[name].values) for name in _choices(pieces))
        <= LISTED_WHOLE_UP_TO
    )


def _choices(pieces: Iterable[Piece]) -> set[str]:
    names: set[str] = set()
    for piece in pieces:
        if not isinstance(piece, Fixed):
            names.update(piece.choices)
        if isinstance(piece, Branch):
            names |= _choices((*piece.then, *piece.otherwise))
    return names


def _text(pieces: Iterable[Piece], facts: Evaluation, padded: dict[Printed, Fragment]) -> str:
    parts = []
    for piece in pieces:
        if isinstance(piece, Fixed):
            parts.append(piece.text)
        elif isinstance(piece, Branch):
            parts.append(
                _text(piece.then if piece.test.render(facts.read) else piece.otherwise, facts, padded)
            )
        else:
            if piece not in padded:
                # Rendering trims its text, but within the code a value's outer spaces count.
                mark = nodes.Output([nodes.TemplateData("|")])
                whole = nodes.If(nodes.Const(True), [mark, piece.fragment.node, mark], [], [])
                padded[piece] = Fragment(piece.fragment, whole)
            parts.append(padded[piece].render(facts.read)[1:-1])
    return "".join(parts)
