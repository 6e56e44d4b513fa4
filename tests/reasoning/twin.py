"""Random small rulebases, and a naive twin that answers every question by trying all combinations."""

import itertools
import json
import random

import configurator


class Twin:
    def __init__(self, seed, folder):
        self.random = rng = random.Random(seed)
        self.domains = {
            f"c{i}": [f"v{j}" for j in range(rng.randint(1, 4))] for i in range(rng.randint(2, 5))
        }
        self.defaults = {
            name: rng.choice(values) for name, values in self.domains.items() if rng.random() < 0.4
        }
        self.unit = rng.sample(list(self.domains), 2)
        self.rules = {}
        self.folder = folder
        self.document = {
            "format": 1,
            "family": "twin",
            "tables": {},
            "choices": {name: {"values": values} for name, values in self.domains.items()},
            "inputs": {"load": {"min": 0}},
            "values": {},
            "constraints": [],
            "checks": [],
        }
        for name, default in self.defaults.items():
            self.document["choices"][name]["default"] = default
        for index in range(rng.randint(0, 4)):
            (self._add_table if rng.random() < 0.4 else self._add_condition)(f"rule{index}")
        self.ratings = self._add_check("strength", self.unit)
        if rng.random() < 0.5:
            self._add_check("heat", rng.sample(list(self.domains), rng.randint(1, 2)))
        self._add_rank()
        path = folder / "twin.yaml"
        path.write_text(json.dumps(self.document))
        self.family = configurator.load(path)

    def random_answers(self):
        rng = self.random
        answers = {name: rng.choice(values) for name, values in self.domains.items() if rng.random() < 0.4}
        if rng.random() < 0.7:
            answers["load"] = rng.randint(1, 9)
        items = list(answers.items())
        rng.shuffle(items)
        return dict(items)

    def solutions(self, answers, rules=None):
        tests = [self.rules[name] for name in (self.rules if rules is None else rules)]
        lists = [[answers[name]] if name in answers else values for name, values in self.domains.items()]
        everything = (dict(zip(self.domains, row, strict=True)) for row in itertools.product(*lists))
        return [picks for picks in everything if all(test(picks, answers.get("load")) for test in tests)]

    def ranked_units(self, answers):
        units = {tuple(picks[name] for name in self.unit) for picks in self.solutions(answers)}
        return sorted((unit for unit in units if unit in self.ratings), key=self.prices.get)

    def _write(self, name, header, rows, keys=()):
        (self.folder / f"{name}.csv").write_text(
            "\n".join(",".join(map(str, row)) for row in [header, *rows])
        )
        self.document["tables"][name] = {"file": f"{name}.csv", "keys": dict.fromkeys(keys, "exact")}

    def _add_table(self, name):
        rng = self.random
        scope = rng.sample(list(self.domains), 2)
        rows = [[rng.choice([*self.domains[one], "*"]) for one in scope] for _ in range(rng.randint(1, 6))]
        self._write(name, scope, rows)
        self.document["constraints"].append({"id": name, "table": name})
        self.rules[name] = lambda picks, _: any(
            all(cell in ("*", picks[one]) for one, cell in zip(scope, row, strict=True)) for row in rows
        )

    def _condition(self, depth):
        rng = self.random
        if depth == 0 or rng.random() < 0.3:
            name = rng.choice(list(self.domains))
            value, some = rng.choice(self.domains[name]), rng.choices(self.domains[name], k=2)
            other = rng.choice(list(self.domains))
            forms = [f"== {value!r}", f"!= {value!r}", f"in {some}", f"not in {some}", f"!= {other}"]
            return f"{name} {rng.choice(forms)}"
        joined = rng.choice([" and ", " or ", " or "]).join(
            self._condition(depth - 1) for _ in range(rng.randint(2, 3))
        )
        return f"{rng.choice(['', '', 'not '])}({joined})"

    def _add_condition(self, name):
        when, require = self._condition(1), self._condition(2)
        self.document["constraints"].append({"id": name, "when": when, "require": require})
        # Python itself is the second opinion on what a condition means.
        code = compile(f"not ({when}) or ({require})", name, "eval")
        self.rules[name] = lambda picks, _: eval(code, {}, picks)

    def _add_check(self, name, scope):
        keys = itertools.product(*(self.domains[one] for one in scope))
        ratings = {key: self.random.randint(2, 20) for key in keys if self.random.random() < 0.8}
        self._write(name, [*scope, "rating"], [[*key, rating] for key, rating in ratings.items()], scope)
        lookup = f"{name}({', '.join(f'{one}={one}' for one in scope)}).rating"
        self.document["values"][f"rated_{name}"] = {"formula": lookup}
        self.document["checks"].append({"id": name, "demand": "2 * load", "capacity": f"rated_{name}"})

        def does_not_fail(picks, load):
            rating = ratings.get(tuple(picks[one] for one in scope))
            return load is None or rating is None or 2 * load <= rating

        self.rules[name] = does_not_fail
        return ratings

    def _add_rank(self):
        units = list(itertools.product(*(self.domains[one] for one in self.unit)))
        self.prices = dict(zip(units, self.random.sample(range(100), len(units)), strict=True))
        self._write(
            "prices", [*self.unit, "price"], [[*unit, p] for unit, p in self.prices.items()], self.unit
        )
        price = f"prices({', '.join(f'{one}={one}' for one in self.unit)}).price"
        self.document["unit"] = {"choices": self.unit, "rating": "rated_strength"}
        self.document["rank"] = [f"floor({price} / 10)", price]
