"""For which built configurations each lookup can be reached, whatever the duty."""

from __future__ import annotations

import ast
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from configurator.authoring.product_range import ProductRange, behind, needs_duty
from configurator.authoring.uses import Use, read_from, root_uses, uses_in
from configurator.errors import Place, RulebaseError
from configurator.formula.facts import Fact
from configurator.formula.formula import Formula
from configurator.reasoning.evaluate.evaluation import Trace
from configurator.rulebase.relations import Condition
from configurator.space import TooTangled
from configurator.space.relation import Mask, Scope

MAX_VISITS = 50_000


@dataclass(frozen=True)
class Reading:
    """One lookup for a built unit. `keys` lacks those that a duty decides; `words` limits some of them."""

    table: str
    column: str
    keys: dict[str, Fact]
    words: dict[str, tuple[str, ...]]
    optional: bool


def readings(product: ProductRange) -> Iterator[Reading]:
    """Raises TooTangled."""
    return _Reach(product).readings()


class _Reach:
    def __init__(self, product: ProductRange) -> None:
        self.product, self.rulebase = product, product.rulebase
        self._formulas: dict[ast.expr, Formula | None] = {}
        self._masks: dict[Condition, tuple[Scope, Mask] | None] = {}
        self.inner = {name: list(uses_in(value)) for name, value in self.rulebase.computed.items()}
        self.roots = list(root_uses(self.rulebase))
        # A result shows every value, also one that nothing reads.
        read, _ = read_from(self.rulebase, self.roots)
        self.roots += [Use(ast.Name(name), optional=True) for name in self.inner if name not in read]
        self.has_lookup = {name for name, uses in self.inner.items() if read_from(self.rulebase, uses)[1]}
        uses = [use for uses in (self.roots, *self.inner.values()) for use in uses if self._matters(use)]
        scopes = [self._scope(self._atoms(node)) for use in uses for node, _ in use.guards]
        scopes += [self._scope(self._fixed_keys(use.node).values()) for use in uses]
        self.space, self.region = product.over(scopes)

    def readings(self) -> Iterator[Reading]:
        for (node, optional), reached in self._reached().items():
            assert isinstance(node, ast.Attribute)
            assert isinstance(node.value, ast.Call)
            fixed = self._fixed_keys(node)
            scope, words = self._scope(fixed.values()), self._words(node.value)
            for row in self.space.rows(scope)[reached].tolist():
                trace = Trace(self.product.evaluation(scope, row))
                keys = {key: formula.compute(trace) for key, formula in fixed.items()}
                yield Reading(ast.unparse(node.value.func), node.attr, keys, words, optional)

    def _reached(self) -> dict[tuple[ast.expr, bool], Mask]:
        reached: dict[tuple[ast.expr, bool], Mask] = {}
        seen = set()
        pending = [(use, frozenset[Condition](), False) for use in reversed(self.roots)]
        while pending:
            use, guards, optional = pending.pop()
            if not self._matters(use):
                continue
            guards |= {guard for guard in use.guards if self._mask(guard)}
            optional |= use.optional
            node = use.node
            if (visit := (node.id if isinstance(node, ast.Name) else node, guards, optional)) in seen:
                continue
            seen.add(visit)
            if len(seen) > MAX_VISITS:
                raise TooTangled(MAX_VISITS)
            if isinstance(node, ast.Name):
                pending += [(inner, guards, optional) for inner in reversed(self.inner[node.id])]
            else:
                region = self.region.narrow(filters=filter(None, map(self._mask, guards)))
                rows = region.kept(self._scope(self._fixed_keys(node).values()))
                reached[node, optional] = rows | reached.get((node, optional), False)
        return reached

    def _matters(self, use: Use) -> bool:
        return not isinstance(use.node, ast.Name) or use.node.id in self.has_lookup

    def _fixed(self, node: ast.expr) -> Formula | None:
        """The expression as a formula, if choices alone decide it."""
        if node not in self._formulas:
            try:
                formula = Formula(ast.unparse(node), Place(str(self.rulebase.path)))
            except RulebaseError:  # It reads a row of the sum that it stands in.
                self._formulas[node] = None
            else:
                is_free = needs_duty(self.rulebase, [formula]) or formula.names.keys() - self.rulebase.depends
                self._formulas[node] = None if is_free else formula
        return self._formulas[node]

    def _fixed_keys(self, node: ast.expr) -> dict[str, Formula]:
        keys = (
            node.value.keywords
            if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Call)
            else []
        )
        return {key.arg: formula for key in keys if key.arg and (formula := self._fixed(key.value))}

    def _words(self, call: ast.Call) -> dict[str, tuple[str, ...]]:
        inputs = ((key.arg, self.rulebase.inputs.get(ast.unparse(key.value))) for key in call.keywords)
        return {key: one.values for key, one in inputs if key and one and one.values and not one.cases}

    def _scope(self, formulas: Iterable[Formula]) -> Scope:
        return self.product.compiled.scope(behind(self.rulebase, formulas))

    def _atoms(self, node: ast.expr) -> Iterator[Formula]:
        """The largest parts of a condition that choices alone decide."""
        if formula := self._fixed(node):
            yield formula
        elif isinstance(node, ast.BoolOp):
            yield from (atom for value in node.values for atom in self._atoms(value))
        elif isinstance(node, ast.UnaryOp):
            yield from self._atoms(node.operand)

    def _mask(self, guard: Condition) -> tuple[Scope, Mask] | None:
        """The rows for which some duty may meet the guard; None where all may."""
        if guard not in self._masks:
            scope = self._scope(self._atoms(guard[0]))
            traces = (Trace(self.product.evaluation(scope, row)) for row in self.space.rows(scope).tolist())
            keep = np.array([self._may(guard, trace) for trace in traces], dtype=np.bool_)
            self._masks[guard] = None if keep.all() else (scope, keep)
        return self._masks[guard]

    def _may(self, guard: Condition, trace: Trace) -> bool:
        node, wanted = guard
        if formula := self._fixed(node):
            return formula.compute(trace) is not (not wanted)
        if isinstance(node, ast.BoolOp):
            parts = (self._may((value, wanted), trace) for value in node.values)
            return all(parts) if isinstance(node.op, ast.And) == wanted else any(parts)
        if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Not):
            return self._may((node.operand, not wanted), trace)
        return True
