"""Forward chaining on durable-rules, kept within what its C engine does safely.

The engine sees only numbered facts: it coerces and misparses other values, and a name is any text.
"""

from __future__ import annotations

import threading
from collections import Counter
from collections.abc import Callable, Collection, Sequence
from functools import lru_cache
from typing import Any

from configurator.text import msg

Rules = Sequence[tuple[frozenset[str], str]]
_Shape = tuple[tuple[tuple[int, ...], int], ...]

# The engine fails at 17 premises, crashes at 65 uses of a fact, and hangs at 512 different conditions.
MAX_PREMISES = 12
MAX_USES_OF_A_FACT = 48
MAX_CONDITIONS = 400

_MAX_HOSTS = 32
_START = 0  # a fact that always holds, for the rules with no premise
_RULESET = "advice"
_STATE = "0"

# One lock for all the hosts, since they share the engine's table of handles.
_lock = threading.Lock()
_engines: dict[_Shape, _Engine] = {}  # the least recently used first


def why_not_durable(rules: Rules) -> str | None:
    """What keeps these rules off durable-rules, as a clause, if anything does."""
    uses = Counter(premise for premises, _ in rules for premise in premises or [None])
    if any(len(premises) > MAX_PREMISES for premises, _ in rules):
        return msg("a rule has more than {most} premises", most=MAX_PREMISES)
    if max(uses.values(), default=0) > MAX_USES_OF_A_FACT:
        return msg("more than {most} rules share a premise, or have none", most=MAX_USES_OF_A_FACT)
    if uses.total() > MAX_CONDITIONS:
        return msg("the rules have more than {most} premises in all", most=MAX_CONDITIONS)
    try:
        import durable.engine  # noqa: F401
    except ImportError:
        return msg("durable-rules cannot be imported: install the 'durable' extra, on Python 3.11 or 3.12")
    return None


class DurableChainer:
    """Chains on durable-rules. Families with equal rules share one host, built when first needed."""

    def __init__(self, rules: Rules) -> None:
        self._numbers: dict[str, int] = {}
        self._shape = tuple(
            (tuple(map(self._number, sorted(premises))) or (_START,), self._number(conclusion))
            for premises, conclusion in rules
        )

    def _number(self, name: str) -> int:
        return self._numbers.setdefault(name, len(self._numbers) + 1)

    def fired(self, facts: Collection[str]) -> list[int]:
        """The ascending indices of the implications that fire, given these facts."""
        given = frozenset(self._numbers[fact] for fact in facts if fact in self._numbers)
        return list(cached_run(self._shape, given))


@lru_cache(maxsize=1024)  # a run takes milliseconds, and the lines of a batch mostly repeat their facts
def cached_run(shape: _Shape, given: frozenset[int]) -> tuple[int, ...]:
    """Runs the rules of this shape on their host, and gives the indices of those that fire."""
    with _lock:
        engine = _engines.pop(shape, None) or _Engine(shape)
        _engines[shape] = engine
        if len(_engines) > _MAX_HOSTS:
            _engines.pop(next(iter(_engines))).close()
        return engine.run(given | {_START})


class _Engine:
    def __init__(self, shape: _Shape) -> None:
        from durable.engine import Host

        class QuietHost(Host):  # type: ignore[misc]
            def _run(self) -> None:
                """Start no timer threads: they crash the engine."""

        self._known: set[int] = set()
        self._fired: set[int] = set()
        rules: dict[str, Any] = {
            f"r{index}": {
                "all": [{f"m{place}": {"name": f"f{premise}"}} for place, premise in enumerate(premises)],
                "run": self._action(index, conclusion),
            }
            for index, (premises, conclusion) in enumerate(shape)
        }
        # Without a rule that matches every fact, the engine drops those that no rule wants.
        rules["keep"] = {"all": [{"m": {"$ex": {"name": 1}}}], "run": lambda context: None}
        self._host = QuietHost({_RULESET: rules})

    def _action(self, index: int, conclusion: int) -> Callable[[Any], None]:
        def conclude(context: Any) -> None:
            self._fired.add(index)
            if conclusion not in self._known:
                self._known.add(conclusion)
                context.assert_fact(_fact(conclusion))

        return conclude

    def run(self, given: frozenset[int]) -> tuple[int, ...]:
        self._known, self._fired = set(given), set()
        try:
            for number in sorted(given):
                self._host.assert_fact(_RULESET, _fact(number))
            if hidden := self._host.get_state(_RULESET, _STATE).get("exception"):
                raise RuntimeError(f"durable-rules failed: {hidden}")
        finally:
            self._host.delete_state(_RULESET, _STATE)
        return tuple(sorted(self._fired))

    def close(self) -> None:
        """Frees the ruleset. durable-rules never does, and has no public way to its handle."""
        import durable_rules_engine  # type: ignore[import-not-found]

        durable_rules_engine.delete_ruleset(self._host.get_ruleset(_RULESET)._handle)  # noqa: SLF001


def _fact(number: int) -> dict[str, str]:
    return {"name": f"f{number}", "sid": _STATE}
