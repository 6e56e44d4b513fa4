"""The naive twin of the space, and random models to hold the two together."""

from itertools import product

import numpy as np
from hypothesis import strategies as st

from configurator.space import ANY, Relation


def table(scope, rows, forbids=False):
    return Relation(tuple(scope), np.array(rows, dtype=int).reshape(len(rows), len(scope)), forbids)


def differ(one, other, size):
    return table((one, other), [(a, b) for a in range(size) for b in range(size) if a != b])


def solve(sizes, relations, values=None):
    """Every solution, in lexicographic order."""
    domains = [
        [value for value in range(size) if value in (values or {}).get(variable, range(size))]
        for variable, size in enumerate(sizes)
    ]
    found = list(product(*domains))
    for relation in relations:
        listed = {
            combination
            for row in relation.rows.tolist()
            for combination in product(
                *(
                    range(sizes[variable]) if cell == ANY else [cell]
                    for variable, cell in zip(relation.scope, row, strict=True)
                )
            )
        }
        found = [
            solution for solution in found if (pick(solution, relation.scope) in listed) != relation.forbids
        ]
    return found


def pick(solution, scope):
    return tuple(solution[variable] for variable in scope)


def random_scope(random, sizes, widest=3):
    width = random.choice([0, 1, widest, widest, *[2] * 8])
    return tuple(random.sample(range(len(sizes)), min(width, len(sizes))))


def random_relation(random, sizes, forbids=False):
    scope = random_scope(random, sizes, widest=random.choice([3, 4]))
    density = random.choice([0.2, 0.4] if forbids else [0.5, 0.8, 0.9])
    rows = [row for row in product(*(range(sizes[v]) for v in scope)) if random.random() < density]
    if not forbids and random.random() < 0.4:
        rows = [[ANY if random.random() < 0.3 else cell for cell in row] for row in rows[::2]]
    rows += rows[:2]
    random.shuffle(rows)
    return table(scope, rows, forbids)


def random_values(random, sizes):
    variables = random.sample(range(len(sizes)), min(len(sizes), random.randint(0, 3)))
    return {v: random.sample(range(sizes[v]), random.randint(1, sizes[v])) for v in variables}


def random_sizes(random):
    if random.random() < 0.15:  # either side of what fits in a machine word
        return random.sample([random.choice([63, 64, 65, 72, 130]), random.choice([2, 66])], 2)
    return [random.choice([1, 2, 2, 3, 3, 4]) for _ in range(random.choice([0, 1, 3, 5, 6, 7, 7, 8]))]


randoms = st.randoms(use_true_random=True)
