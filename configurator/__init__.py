"""A rules-based configurator. The names below are the public API; the subpackages are internal."""

from configurator.errors import ConfiguratorError, InputError, RulebaseError
from configurator.reasoning.conflict import Conflict
from configurator.reasoning.family import Family, families, load
from configurator.reasoning.result import Result
from configurator.reasoning.selection import Selection, select
from configurator.reasoning.session import Session

__all__ = [
    "ConfiguratorError",
    "Conflict",
    "Family",
    "InputError",
    "Result",
    "RulebaseError",
    "Selection",
    "Session",
    "families",
    "load",
    "select",
]
