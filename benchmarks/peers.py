"""The product and its peers behind one interface: an answer in, every remaining option out.

Each peer is kept warm, asks only about values that the last step left, and marks every value of each
solution that it finds, or found earlier in the walk.
"""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import configurator
from benchmarks.models import Model, Walk

Options = dict[str, list[str]]
Value = tuple[str, str]
Solution = frozenset[Value]


class Product:
    def __init__(self, model: Model) -> None:
        self.family = configurator.load(model.rulebase)

    def walk(self, answers: Walk) -> Iterator[Options]:
        session = self.family.session()
        for name, value in answers:
            session = session.answer({name: value})
            yield session.options()


class Peer:
    def __init__(self, model: Model) -> None:
        self.domains = model.domains
        self.values = [(name, value) for name, values in model.domains.items() for value in values]

    def walk(self, answers: Walk) -> Iterator[Options]:
        left, solutions = set(self.values), list[Solution]()
        self.restart()
        for name, value in answers:
            self.answer((name, value))
            solutions = [solution for solution in solutions if (name, value) in solution]
            marked = set[Value]().union(*solutions)
            doubtful = [pair for pair in self.values if pair in left and pair[0] != name]
            for solution in self.cover(doubtful, marked):
                solutions.append(solution)
                marked |= solution
            left = marked
            yield {
                name: [value for value in values if (name, value) in left]
                for name, values in self.domains.items()
            }

    def restart(self) -> None:
        self.answers: list[Value] = []

    def answer(self, answer: Value) -> None:
        self.answers.append(answer)

    def cover(self, doubtful: list[Value], marked: set[Value]) -> Iterator[Solution]:
        """Solutions until every doubtful value is marked or shown to be impossible."""
        for value in doubtful:
            if value not in marked and (solution := self.solve(value)) is not None:
                yield solution

    def solve(self, wanted: Value) -> Solution | None:
        raise NotImplementedError


class Sat(Peer):
    """One literal a value; each table as a reduced decision diagram."""

    def __init__(self, solver: str, model: Model) -> None:
        from pysat.solvers import Solver

        super().__init__(model)
        self.literals = {value: index for index, value in enumerate(self.values, 1)}
        self.fresh = itertools.count(len(self.values) + 1)
        self.solver = Solver(name=solver)
        for name, values in model.domains.items():
            literals = [self.literals[name, value] for value in values]
            self.solver.add_clause(literals)
            self.solver.append_formula([[-a, -b] for a, b in itertools.combinations(literals, 2)])
        for header, rows in model.read_tables():
            self.solver.add_clause([self._node(header, rows, 0, {})])

    def _node(self, header: list[str], rows: list[list[str]], level: int, made: dict[Any, int]) -> int:
        """A literal that says: the choices from this level on match one of the rows."""
        branches: dict[str, list[list[str]]] = {}
        for row in rows:
            branches.setdefault(row[level], []).append(row)
        last = level == len(header) - 1
        edges = tuple(
            (self.literals[header[level], value], 0 if last else self._node(header, some, level + 1, made))
            for value, some in sorted(branches.items())
        )
        if edges not in made:
            node = made[edges] = next(self.fresh)
            self.solver.add_clause([-node, *(literal for literal, _ in edges)])
            self.solver.append_formula([[-node, -literal, child] for literal, child in edges if child])
        return made[edges]

    def solve(self, wanted: Value) -> Solution | None:
        if not self.solver.solve([self.literals[value] for value in (*self.answers, wanted)]):
            return None
        truth = self.solver.get_model()[: len(self.values)]
        return frozenset(self.values[literal - 1] for literal in truth if literal > 0)


class Cudd(Peer):
    """One diagram of the whole model, in binary-coded values, with sifting while it compiles."""

    def __init__(self, model: Model) -> None:
        from dd import cudd

        super().__init__(model)
        self.bdd = bdd = cudd.BDD()
        self.bits = {
            name: [f"{name}_{bit}" for bit in range(max(1, (len(values) - 1).bit_length()))]
            for name, values in model.domains.items()
        }
        self.codes = {
            (name, value): {bit: bool(index >> at & 1) for at, bit in enumerate(self.bits[name])}
            for name, values in model.domains.items()
            for index, value in enumerate(values)
        }
        self.decoded = {(name, *code.values()): (name, value) for (name, value), code in self.codes.items()}
        bdd.declare(*itertools.chain(*self.bits.values()))
        self.cubes = {value: bdd.cube(code) for value, code in self.codes.items()}
        self.whole = bdd.true
        tables = [([name], [[value] for value in values]) for name, values in model.domains.items()]
        for header, rows in tables + model.read_tables():
            self.whole &= self._table(header, rows, 0)
        cudd.reorder(bdd)
        bdd.configure(reordering=False)

    def _table(self, header: list[str], rows: list[list[str]], level: int) -> Any:
        if level == len(header):
            return self.bdd.true
        branches: dict[str, list[list[str]]] = {}
        for row in rows:
            branches.setdefault(row[level], []).append(row)
        table = self.bdd.false
        for value, some in branches.items():
            table |= self.cubes[header[level], value] & self._table(header, some, level + 1)
        return table

    def restart(self) -> None:
        self.current = self.whole

    def answer(self, answer: Value) -> None:
        self.current &= self.cubes[answer]

    def solve(self, wanted: Value) -> Solution | None:
        narrowed = self.current & self.cubes[wanted]
        if narrowed == self.bdd.false:
            return None
        bits = self.bdd.pick(narrowed, care_vars=self.bdd.vars)
        return frozenset(self.decoded[(name, *(bits[bit] for bit in own))] for name, own in self.bits.items())


class CpSat(Peer):
    """It cannot be kept warm, so each call asks for any solution with a value that is not yet marked."""

    def __init__(self, model: Model) -> None:
        from ortools.sat.python import cp_model

        super().__init__(model)
        self.cp_model = cp_model
        self.base = base = cp_model.CpModel()
        variables = {
            name: base.new_int_var(0, len(values) - 1, name) for name, values in model.domains.items()
        }
        self.literals = {value: base.new_bool_var("") for value in self.values}
        for name, values in model.domains.items():
            base.add_map_domain(variables[name], [self.literals[name, value] for value in values])
        index = {
            (name, value): at for name, values in model.domains.items() for at, value in enumerate(values)
        }
        for header, rows in model.read_tables():
            coded = [[index[cell] for cell in zip(header, row, strict=True)] for row in rows]
            base.add_allowed_assignments([variables[name] for name in header], coded)

    def cover(self, doubtful: list[Value], marked: set[Value]) -> Iterator[Solution]:
        while unmarked := [self.literals[value] for value in doubtful if value not in marked]:
            query, solver = self.base.clone(), self.cp_model.CpSolver()
            query.add_bool_and([self.literals[value] for value in self.answers])
            query.add_bool_or(unmarked)
            for literal in unmarked:
                query.add_hint(literal, True)
            solver.parameters.num_workers = 1
            solver.parameters.cp_model_probing_level = solver.parameters.symmetry_level = 0
            solver.parameters.linearization_level = 0
            # With presolve, OR-Tools 9.15 calls a feasible step of Renault medium infeasible.
            solver.parameters.cp_model_presolve = False
            if solver.solve(query) == self.cp_model.INFEASIBLE:
                return
            yield frozenset(value for value, literal in self.literals.items() if solver.value(literal))


PEERS: dict[str, Callable[[Model], Peer]] = {
    "PySAT CaDiCaL": partial(Sat, "cadical195"),
    "PySAT MiniSat": partial(Sat, "minisat22"),
    "CUDD": Cudd,
    "CP-SAT": CpSat,
}
