"""Small random rulebases, and what they mean by brute force. Python itself reads their formulas."""

import itertools
from dataclasses import dataclass, field

import yaml
from jinja2 import Template

WORDS = ["1", "2", "11", "12", "21"]


@dataclass
class Model:
    choices: dict
    rules: dict = field(default_factory=dict)
    """By id: a `require`, with an optional `when`; or `columns` and `rows`."""
    defaults: dict = field(default_factory=dict)
    designation: str | None = None

    def holds(self, name, picks):
        rule = self.rules[name]
        if "rows" in rule:
            return any(self.fits(rule["columns"], row, picks) for row in rule["rows"])
        scope = {**picks, "number": float, **{f"{key}_number": float(value) for key, value in picks.items()}}
        return not eval(rule.get("when", "True"), scope) or eval(rule["require"], scope)

    @staticmethod
    def fits(columns, row, picks):
        return all(
            cell == "*" or picks[key] in cell.split("|") for key, cell in zip(columns, row, strict=True)
        )

    def built(self, rules=None):
        every = (
            dict(zip(self.choices, solution, strict=True))
            for solution in itertools.product(*self.choices.values())
        )
        names = self.rules if rules is None else rules
        return [picks for picks in every if all(self.holds(name, picks) for name in names)]

    def write(self, folder, **sections):
        folder.mkdir(exist_ok=True)
        tables, constraints = {}, []
        for name, rule in self.rules.items():
            if "rows" in rule:
                write_table(folder / f"{name}.csv", rule["columns"], rule["rows"])
                tables[name], rule = {"file": f"{name}.csv"}, {"table": name}
            constraints.append({"id": name, "source": "random", **rule})
        document = {
            "format": 1,
            "family": "random",
            "choices": {
                name: {
                    "values": values,
                    **({"default": self.defaults[name]} if name in self.defaults else {}),
                }
                for name, values in self.choices.items()
            },
            "constraints": constraints,
            **({"designation": self.designation} if self.designation else {}),
            **sections,
            "tables": tables | sections.get("tables", {}),
            "values": {f"{name}_number": {"formula": f"number({name})"} for name in self.choices}
            | sections.get("values", {}),
        }
        (folder / "family.yaml").write_text(yaml.safe_dump(document, sort_keys=False))
        return folder / "family.yaml"


def write_table(path, columns, rows):
    path.write_text("".join(",".join(row) + "\n" for row in (columns, *rows)))


def random_model(draw, most_rules=4):
    model = Model({name: draw.sample(WORDS, draw.randint(2, 4)) for name in "abcd"})
    model.defaults = {
        name: draw.choice(values) for name, values in model.choices.items() if draw.random() < 0.5
    }
    model.rules = {f"r{number}": random_rule(draw, model) for number in range(draw.randint(0, most_rules))}
    return model


def random_rule(draw, model):
    if draw.random() < 0.4:
        columns = draw.sample(list(model.choices), 2)
        cells = [[*model.choices[name], "*", "|".join(model.choices[name][:2])] for name in columns]
        return {"columns": columns, "rows": draw.sample(list(itertools.product(*cells)), draw.randint(1, 5))}
    when = {"when": random_condition(draw, model, 1)} if draw.random() < 0.6 else {}
    return {**when, "require": random_condition(draw, model, 2)}


def random_condition(draw, model, depth):
    if depth and draw.random() < 0.5:
        parts = (random_condition(draw, model, depth - 1) for _ in range(2))
        return draw.choice(["({} and {})", "({} or {})", "not ({} and {})"]).format(*parts)
    name, other = draw.sample(list(model.choices), 2)
    value, second = (draw.choice(model.choices[name]) for _ in range(2))
    return draw.choice(
        [
            f'{name} == "{value}"',
            f'{name} != "{value}"',
            f'{name} in ["{value}", "{second}"]',
            f"number({name}) <= number({other})",
            f"{name}_number <= {value}",  # reads a value, so it is judged as a check
        ]
    )


def random_template(draw, model, depth=2):
    pieces = []
    for _ in range(draw.randint(1, 4)):
        name = draw.choice(list(model.choices))
        if depth and draw.random() < 0.3:
            then, otherwise = (random_template(draw, model, depth - 1) for _ in range(2))
            rest = draw.choice(["", "{% else %}" + otherwise])
            pieces.append(
                f'{{% if {name} == "{draw.choice(model.choices[name])}" %}}{then}{rest}{{% endif %}}'
            )
        else:
            pieces.append(draw.choice([f"{{{{ {name} }}}}"] * 4 + ["1", "X"]))
        pieces.append(draw.choice(["", " ", " ", "  ", "-"]))
    return "".join(pieces)


def printer(template):
    compiled = Template(template)
    return lambda picks: " ".join(compiled.render(picks).split())
