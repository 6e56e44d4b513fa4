"""Shell completion of family ids, keys and values."""

from __future__ import annotations

from configurator.rulebase.shipped import shipped_families


def complete_family(incomplete: str) -> list[str]:
    return [name for name in shipped_families() if name.startswith(incomplete)]


def complete_answer(incomplete: str) -> list[str]:
    return []
