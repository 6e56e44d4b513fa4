"""Forward chaining on durable-rules, kept within what its C engine does safely."""

from __future__ import annotations

import threading
from collections import Counter
from collections.abc import Callable, Collection, Sequence
from functools import cache
from typing import Any

Rules = Sequence[tuple[frozenset[str], str]]
_Shape = tuple[tuple[tuple[int, ...], int], ...]

MAX_PREMISES = 8
MAX_USES_OF_A_FACT = 12
MAX_CONDITIONS = 250

_START = 0  # a fact that always holds, for the rules with no premise
_lock = threading.Lock()


def why_not_durable(rules: Rules) -> str | None:
    """What keeps these rules off durable-rules, as a clause, if anything does."""
    uses = Counter(premise for premises, _ in rules for premise in premises or [None])
    if any(len(premises) > MAX_PREMISES for premises, _ in rules):
        return f"a rule has more than {MAX_PREMISES} premises"
    if max(uses.values(), default=0) > MAX_USES_OF_A_FACT:
        return f"more than {MAX_USES_OF_A_FACT} rules share a premise, or have none"
    if uses.total() > MAX_CONDITIONS:
        return f"the rules have more than {MAX_CONDITIONS} premises in all"
    try:
        import durable.engine  # noqa: F401
    except ImportError as error:
        return f"durable-rules cannot be imported ({error}): install gearbox-configurator[durable]"
    return None


class DurableChainer:
    def __init__(self, rules: Rules) -> None:
        self._numbers: dict[str, int] = {}
        self._shape = tuple(
            (tuple(map(self._number, sorted(premises))) or (_START,), self._number(conclusion))
            for premises, conclusion in rules
        )

    def _number(self, name: str) -> int:
        return self._numbers.setdefault(name, len(self._numbers) + 1)

    def fired(self, facts: Collection[str]) -> list[int]:
        given = {_START, *(self._numbers[fact] for fact in facts if fact in self._numbers)}
        with _lock:
            return _engine(self._shape).run(given)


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
                "all": [{f"m{place}": _fact(premise)} for place, premise in enumerate(premises)],
                "run": self._action(index, conclusion),
            }
            for index, (premises, conclusion) in enumerate(shape)
        }
        rules["keep"] = {"all": [{"m": {"$ex": {"name": 1}}}], "run": lambda context: None}
        self._host = QuietHost({"advice": rules})

    def _action(self, index: int, conclusion: int) -> Callable[[Any], None]:
        def conclude(context: Any) -> None:
            self._fired.add(index)
            if conclusion not in self._known:
                self._known.add(conclusion)
                context.assert_fact({**_fact(conclusion), "sid": "0"})

        return conclude

    def run(self, given: set[int]) -> list[int]:
        self._known, self._fired = set(given), set()
        try:
            for number in sorted(given):
                self._host.assert_fact("advice", {**_fact(number), "sid": "0"})
            if hidden := self._host.get_state("advice", "0").get("exception"):
                raise RuntimeError(f"durable-rules failed: {hidden}")
        finally:
            self._host.delete_state("advice", "0")
        return sorted(self._fired)


_engine = cache(_Engine)


def _fact(number: int) -> dict[str, str]:
    return {"name": f"f{number}"}
