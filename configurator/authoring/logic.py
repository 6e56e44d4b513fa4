"""Operations on relations that the proofs of lint and diff share."""

from configurator.space import Relation, find_solution, violations

solve, breaches, relation, renumbered = find_solution, violations, Relation.of, Relation.renumbered
