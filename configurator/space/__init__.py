"""The solutions of a set of table constraints over integers: options, counts, enumeration, conflicts."""

from configurator.space.conflicts import minimal_groups, minimal_subset, satisfiable
from configurator.space.region import Region, Space
from configurator.space.relation import ANY, Relation, TooTangled

__all__ = [
    "ANY",
    "Region",
    "Relation",
    "Space",
    "TooTangled",
    "minimal_groups",
    "minimal_subset",
    "satisfiable",
]
