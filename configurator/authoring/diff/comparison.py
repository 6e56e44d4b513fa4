"""What a new edition of a rulebase means, compared with the old one."""

from __future__ import annotations

import itertools
from dataclasses import dataclass
from typing import Any

from configurator.authoring.analysis.product_range import ProductRange
from configurator.authoring.diff.codes import code_changes
from configurator.authoring.diff.entries import Change, entry_changes
from configurator.authoring.diff.overlap import MAX_EXAMPLES, Overlap, Sample
from configurator.errors import InputError
from configurator.reasoning.family import Family
from configurator.space import TooTangled


@dataclass(frozen=True)
class Difference:
    """How two editions differ. `old`, `new` and `kept` count configurations; `changes` is by topic."""

    old: int
    new: int
    kept: int
    examples: dict[str, list[Sample]]
    changes: dict[str, list[Change]]

    @property
    def added(self) -> int:
        """How many configurations only the new edition has."""
        return self.new - self.kept

    @property
    def removed(self) -> int:
        """How many configurations only the old edition has."""
        return self.old - self.kept

    @property
    def same(self) -> bool:
        """Whether the editions mean the same in all that is compared."""
        return not (self.added or self.removed or any(self.changes.values()))

    def to_dict(self) -> dict[str, Any]:
        """The difference as `diff --json` prints it."""
        return {
            "added": self.added,
            "removed": self.removed,
            "kept": self.kept,
            "old": self.old,
            "new": self.new,
            "same": self.same,
            "examples": {
                side: [sample.to_dict() for sample in found] for side, found in self.examples.items()
            },
            **{topic: [change.to_dict() for change in found] for topic, found in self.changes.items()},
        }


def compare(old: Family, new: Family) -> Difference:
    """What the new edition changes. Raises InputError where the two are too tangled to compile together."""
    before, after = ProductRange(old), ProductRange(new)
    try:
        overlap = Overlap(before, after)
        counts = before.region.count(), after.region.count(), overlap.kept.count()
        added = overlap.new.samples(overlap.old, "The old rulebase") if counts[1] > counts[2] else iter(())
        removed = overlap.old.samples(overlap.new, "The new rulebase") if counts[0] > counts[2] else iter(())
        examples = {
            side: list(itertools.islice(found, MAX_EXAMPLES))
            for side, found in (("added", added), ("removed", removed))
        }
    except TooTangled as tangle:
        raise InputError(
            "Together the two rulebases are too tangled to compare: one joined table would be over the limit "
            f"of {tangle.limit} rows. Compare a smaller step of the change."
        ) from None
    return Difference(*counts, examples, {**entry_changes(before, after), "codes": code_changes(overlap)})
