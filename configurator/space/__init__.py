"""The solutions of table constraints over integers: domains, counts, enumeration and minimal conflicts.

Other packages import only from here, so that they do not depend on a back end such as `jointree`.
"""

from configurator.space.conflicts import minimal_groups, minimal_subset
from configurator.space.interface import Region, Space
from configurator.space.negation import violations
from configurator.space.relation import ANY, Mask, Relation, Scope, TooTangled
from configurator.space.solving import compile_space, find_solution, satisfiable

__all__ = [
    "ANY",
    "Mask",
    "Region",
    "Relation",
    "Scope",
    "Space",
    "TooTangled",
    "compile_space",
    "find_solution",
    "minimal_groups",
    "minimal_subset",
    "satisfiable",
    "violations",
]
