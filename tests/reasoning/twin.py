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
        rows = [
            [rng.choice([*self.domains[choice], "*"]) for choice in scope] for _ in range(rng.randint(1, 6))
        ]
        self._write(name, scope, rows)
        self.document["constraints"].append({"id": name, "table": name})
        self.rules[name] = lambda picks, _: any(
            all(cell in ("*", picks[choice]) for choice, cell in zip(scope, row, strict=True)) for row in rows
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
        keys = itertools.product(*(self.domains[choice] for choice in scope))
        ratings = {key: self.random.randint(2, 20) for key in keys if self.random.random() < 0.8}
        self._write(name, [*scope, "rating"], [[*key, rating] for key, rating in ratings.items()], scope)
        lookup = f"{name}({', '.join(f'{choice}={choice}' for choice in scope)}).rating"
        self.document["values"][f"rated_{name}"] = {"formula": lookup}
        self.document["checks"].append({"id": name, "demand": "2 * load", "capacity": f"rated_{name}"})

        def does_not_fail(picks, load):
            rating = ratings.get(tuple(picks[choice] for choice in scope))
            return load is None or rating is None or 2 * load <= rating

        self.rules[name] = does_not_fail
        return ratings

    def _add_rank(self):
        units = list(itertools.product(*(self.domains[choice] for choice in self.unit)))
        self.prices = dict(zip(units, self.random.sample(range(100), len(units)), strict=True))
        self._write(
            "prices", [*self.unit, "price"], [[*unit, p] for unit, p in self.prices.items()], self.unit
        )
        price = f"prices({', '.join(f'{choice}={choice}' for choice in self.unit)}).price"
        self.document["unit"] = {"choices": self.unit, "rating": "rated_strength"}
        self.document["rank"] = [f"floor({price} / 10)", price]


def _all(truths):
    """Three-valued: None is unknown."""
    truths = list(truths)
    return False if False in truths else None if None in truths else True


def _not(truth):
    return None if truth is None else not truth


class OpenTwin(Twin):
    """With an open ratio, a choice that applies only sometimes, a range lookup, a figure and a consult check.

    In a configuration, `open` tells whether the ratio is the open value; it is "other" until typed.
    """

    TYPED = ("10", "20", "15", "15.0", "40")
    STEPS = (100, 200, 400)

    def __init__(self, seed, folder):
        self.random = rng = random.Random(seed)
        self.folder, self.rules, self.checks = folder, {}, {}
        self.domains = {
            "size": ["S", "M", "L"],
            "ratio": ["10", "20", "other"],
            "shaft": ["plain", "keyed"],
            "fan": ["small", "large", "none"],
        }
        when, applies = self._test(1, ["size", "ratio", "shaft"])
        self.rules["fan_applies"] = lambda p: applies(p) in (None, p["fan"] != "none")
        self.document = {
            "format": 1,
            "family": "twin",
            "tables": {},
            "choices": {
                "size": {"values": self.domains["size"]},
                "ratio": {"values": ["10", "20"], "open": {"min": 5, "max": 50}},
                "shaft": {"values": self.domains["shaft"], "default": "plain"},
                "fan": {"values": ["small", "large"], "when": when},
            },
            "inputs": {
                "load": {"above": 0},
                "speed": {"above": 0},
                "rated": {
                    "per": ["size", "ratio", "speed"],
                    "formula": "ratings(size=size, ratio=ratio, speed=speed).rating",
                },
            },
            "constraints": [{"id": "ratios", "table": "ratios"}],
            "checks": [],
            "unit": {"choices": ["size", "ratio"], "rating": "rated"},
            "rank": ["position(size)", "position(ratio)"],
        }
        pairs = list(itertools.product(self.domains["size"], self.domains["ratio"]))
        units = rng.sample(pairs, rng.randint(4, 8))
        self._write("ratios", ["size", "ratio"], units)
        self.rules["ratios"] = lambda p: (p["size"], "other" if p["open"] else p["ratio"]) in units
        for index in range(rng.randint(0, 2)):
            text, test = self._test(2, list(self.domains))
            self.document["constraints"].append({"id": f"rule{index}", "require": text})
            self.rules[f"rule{index}"] = lambda p, test=test: test(p) is not False
        self._add_ratings([unit for unit in units if unit[1] != "other"])
        self._add_limit("heat", "fail")
        self._add_limit("noise", "consult")
        self.checks["ratio_listed"] = lambda p, answers: (
            p["open"] and ("pass" if answers.get("ratio_confirmed") == "yes" else "unverified")
        )
        path = folder / "twin.yaml"
        path.write_text(json.dumps(self.document))
        self.family = configurator.load(path)

    def random_answers(self):
        rng = self.random
        drawn = {
            **{name: rng.choice(values) for name, values in self.domains.items()},
            "ratio": rng.choice(self.TYPED),
            "load": rng.randint(1, 20),
            "speed": rng.choice([50, 100, 150, 200, 300, 400, 500]),
        }
        answers = {name: answer for name, answer in drawn.items() if rng.random() < 0.7}
        if {"size", "ratio"} <= answers.keys():
            figures = {"rated": rng.randint(2, 20), "ratio_confirmed": "yes"}
            answers |= {name: answer for name, answer in figures.items() if rng.random() < 0.6}
        return answers

    def solutions(self, answers, rules=None):
        rules = [*self.rules, *self.checks] if rules is None else rules
        found = self._candidates(answers, [self.rules[name] for name in rules if name in self.rules])
        if "ratio_listed" in rules:
            listed = self._candidates({}, self.rules.values())
            twins = {(p["size"], p["ratio"]) for p in listed if not p["open"]}
            found = [p for p in found if not (p["open"] and (p["size"], p["ratio"]) in twins)]
        checks = [self.checks[name] for name in rules if name in self.checks]
        return [p for p in found if all(check(p, answers) != "fail" for check in checks)]

    def verdicts(self, picks, answers):
        return {name: verdict for name, check in self.checks.items() if (verdict := check(picks, answers))}

    def _candidates(self, answers, tests):
        typed = answers.get("ratio")
        ratios = [(text, False) for text in ("10", "20") if typed in (None, text)] + [
            (typed or "other", True)
        ]
        lists = [[answers[n]] if n in answers else self.domains[n] for n in ("size", "shaft", "fan")]
        everything = (
            {"size": size, "ratio": ratio, "shaft": shaft, "fan": fan, "open": is_open}
            for size, shaft, fan, (ratio, is_open) in itertools.product(*lists, ratios)
        )
        return [picks for picks in everything if all(test(picks) for test in tests)]

    def _test(self, depth, names):
        """A condition's text, and its meaning."""
        rng = self.random
        if depth and rng.random() < 0.7:
            (first, one), (second, other) = self._test(depth - 1, names), self._test(depth - 1, names)
            if rng.random() < 0.25:
                return f"({first} and {second})", lambda p: _all([one(p), other(p)])
            return f"({first} or {second})", lambda p: _not(_all([_not(one(p)), _not(other(p))]))
        name = rng.choice(names)
        if name != "ratio":
            value = rng.choice(self.domains[name])
            return f"{name} != {value!r}", lambda p: p[name] != value

        def numeric(test):
            return lambda p: None if p["ratio"] == "other" else test(float(p["ratio"]))

        return rng.choice(
            [
                ("number(ratio) <= 15", numeric(lambda ratio: ratio <= 15)),
                ("ratio != '15'", numeric(lambda ratio: ratio != 15)),
                ("ratio in ['20', '15']", numeric(lambda ratio: ratio in (20, 15))),
                ("is_open(ratio)", lambda p: p["open"]),
            ]
        )

    def _add_ratings(self, units):
        rng = self.random
        match = rng.choice(["next_up", "next_down", "linear"])
        curves = {u: {step: rng.randint(2, 20) for step in self.STEPS} for u in units if rng.random() < 0.8}
        rows = [[*unit, step, rating] for unit, curve in curves.items() for step, rating in curve.items()]
        self._write("ratings", ["size", "ratio", "speed", "rating"], rows, ["size", "ratio"])
        self.document["tables"]["ratings"]["keys"]["speed"] = match
        self.document["tables"]["ratings"]["fill_in"] = True
        self.document["checks"].append({"id": "strength", "demand": "load", "capacity": "rated"})

        def listed(picks, speed):
            curve = curves.get((picks["size"], picks["ratio"]))
            if curve is None or speed is None:
                return None
            below = max((step for step in curve if step <= speed), default=None)
            above = min((step for step in curve if step >= speed), default=None)
            if match != "linear" or below == above:
                return curve.get(below if match == "next_down" else above)
            if below is None or above is None:
                return None
            return curve[below] + (curve[above] - curve[below]) * (speed - below) / (above - below)

        def strength(picks, answers):
            known = [
                rating for rating in (listed(picks, answers.get("speed")), answers.get("rated")) if rating
            ]
            if not known or "load" not in answers:
                return "unverified"
            return "pass" if answers["load"] <= min(known) + 1e-9 else "fail"

        self.checks["strength"] = strength

    def _add_limit(self, name, otherwise):
        (when, applies), limit = self._test(1, list(self.domains)), self.random.randint(5, 20)
        self.document["checks"].append(
            {"id": name, "when": when, "demand": "load", "capacity": limit, "otherwise": otherwise}
        )

        def verdict(picks, answers):
            if applies(picks) is False:
                return None
            if "load" in answers and answers["load"] <= limit:
                return "pass"
            return otherwise if applies(picks) and "load" in answers else "unverified"

        self.checks[name] = verdict
