"""Keys that save an author a formula. Each is written out here, so the rest of the engine never meets it."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Mapping
from typing import Any

from configurator.errors import Place, RulebaseError
from configurator.rulebase import schema
from configurator.rulebase.declarations import Origin
from configurator.rulebase.tables.table import Table, cell_number
from configurator.text import format_exact, listing

_DERIVING = ("formula", "text", "holds")
_JUDGING = ("demand", "capacity", "require", "otherwise")
# A new formula replaces the old one whole, with its bands.
_SETS = {**dict.fromkeys(_DERIVING, ("formula", "bands")), "verdict": ("require", "otherwise")}


def write_out(spec: Any, keys: Iterable[str], origin: Origin) -> list[str]:
    """Turns an entry's `text`, `holds` and `verdict` into formulas. Returns the keys that it then sets."""
    keys = list(keys)
    if isinstance(spec, schema.ValueSpec):
        _write_out_constant(spec, origin)
        for index, case in enumerate(spec.cases):
            _write_out_constant(case, origin("cases", index))
            if case.formula is None:
                raise RulebaseError("a case needs 'formula', 'text' or 'holds'", origin("cases", index).place)
        return list(dict.fromkeys(name for key in keys for name in _SETS.get(key, (key,))))
    if isinstance(spec, schema.CheckSpec) and spec.verdict:
        if other := next((key for key in _JUDGING if key in keys), None):
            problem = f"the check '{spec.id}' has a fixed 'verdict', so it cannot have '{other}'"
            raise RulebaseError(problem, origin(other).place)
        spec.require, spec.otherwise = "False", spec.verdict
        return [*keys, *_SETS["verdict"]]
    return keys


def rank_formula(step: str | schema.RankSpec, place: Place) -> str:
    """The formula of one step of `rank`, whose lowest result goes first."""
    if isinstance(step, str):
        return step
    if len(step) != 1:
        raise RulebaseError("a step of 'rank' is a formula, {prefer: CONDITION} or {highest: FORMULA}", place)
    return f"0 if ({step['prefer']}) else 1" if "prefer" in step else f"-({step['highest']})"


def banded_formula(formula: str, bands: schema.BandsSpec, table: Table, place: Place) -> str:
    """The formula, but giving the next band's bound where it falls on an exclusive one."""
    key = bands.of.partition(".")[2]
    column, match = table.column(key, place), table.spec.keys.get(key)
    if match not in ("next_up", "next_down"):
        raise RulebaseError(f"'{bands.of}' has no bands: it is no key matched by next_up or next_down", place)
    cells = {cell_number(row[column]) for row in table.rows}
    bounds = sorted((bound for bound in cells if bound is not None), reverse=match == "next_down")
    following: Mapping[float, float] = dict(itertools.pairwise(bounds))
    written = f"({formula})"
    for bound in dict.fromkeys(bands.exclusive):
        if bound not in following or abs(following[bound]) > 1e299:
            usable = [format_exact(start) for start, end in following.items() if abs(end) <= 1e299]
            problem = f"{format_exact(bound)} is no bound of '{bands.of}' that has another after it"
            raise RulebaseError(problem + (f"; those are {listing(usable)}" if usable else ""), place)
        this, next_bound = (format_exact(table.converted(key, step)) for step in (bound, following[bound]))
        written = f"{next_bound} if ({formula}) == {this} else {written}"
    return written


def _write_out_constant(spec: schema.Derived, origin: Origin) -> None:
    given = [key for key in _DERIVING if getattr(spec, key) is not None]
    if len(given) > 1:
        raise RulebaseError(f"write either '{given[0]}' or '{given[1]}', not both", origin(given[1]).place)
    if spec.text is not None:
        if "{{" in spec.text:
            problem = "this 'text' is taken as it is written, so {{ }} has no meaning in it; use 'formula'"
            raise RulebaseError(problem, origin("text").place)
        # With no quote left inside, a # in the text cannot pass for a comment.
        spec.formula = '"' + spec.text.replace("\\", "\\\\").replace('"', "\\x22") + '"'
    elif spec.holds is not None:
        spec.formula = str(spec.holds)
