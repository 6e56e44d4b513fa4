"""A reviewer's pocket calculator must get each printed result from the printed figures."""

import math
import re

import pytest

import configurator
from configurator.authoring.examples.running import examples_path, read_examples
from configurator.formula.spans import text_of
from configurator.orders.justification.assembly import assemble
from configurator.text import in_sentence

CALCULATOR = {
    "pi": math.pi, "sqrt": math.sqrt, "ln": math.log, "log10": math.log10, "exp": math.exp,
    "up": math.ceil, "down": math.floor, "min": min, "max": max, "abs": abs, "round": round,
    "sin": math.sin, "cos": math.cos, "tan": math.tan, "degree": math.pi / 180,
}  # fmt: skip
KEYS = {"×": "*", "−": "-", "^": "**", ";": ",", "π": "pi", "√": "sqrt", "°": "*degree", "round ": ""}


def calculate(printed):
    text = re.sub(r"(?<=\d) (?=\d{3})", "", printed)
    for sign, key in KEYS.items():
        text = text.replace(sign, key)
    return eval(re.sub(r"\|([^|]*)\|", r"abs(\1)", text), {"__builtins__": {}}, CALCULATOR)


def all_steps(document):
    in_checks = [step for check in document.checks for step in check.steps]
    later = [*document.condition_steps, *document.plot_steps, *document.advice_steps]
    return [*document.duty_steps, *in_checks, *later]


def step_of(family, value, inputs="a: {}, b: {}, c: {}", tables="{}", files=None, **answers):
    loaded = family(
        f"""
        tables: {tables}
        choices: {{size: {{values: [S]}}}}
        inputs: {{{inputs}}}
        values: {{v: {value}}}
        checks: [{{id: v, demand: v, capacity: 1000}}]
        """,
        **(files or {}),
    )
    step = assemble(loaded.judge(answers)).checks[0].steps[-1]
    return " ".join(map(text_of, [step.working, *step.remarks]))


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        ("a - (b - c)", "a − (b − c) = 2 − (−3 − 4)"),
        ("a / (b * c)", "a / (b × c) = 2 / (−3 × 4)"),
        ("a * b", "a × b = 2 × (−3)"),
        ("b ** a", "b^(a) = (−3)^(2)"),
        ("-a ** 2", "−a^(2) = −2^(2)"),
        ("(a ** 2) ** (1 / c)", "(a^(2))^(1/c) = (2^(2))^(1/4)"),
        ("sqrt(c) * abs(b)", "√(c) × |b| = √(4) × |−3|"),
        ("sin(a + c)", "sin(a + c) = sin((2 + 4)°)"),
        ("2 * (a + c if b < 0 else a * 7)", "2 × (a + c) = 2 × (2 + 4) As b (−3) < 0."),
        ("a * 7 if b > 0 or c < a else c", "c As b (−3) ≤ 0; c (4) ≥ a (2)."),
        ("max(a, 0, first(unknown('gap'), 0))", "max(a; 0) = max(2; 0)"),
        ("first(unknown('gap'), c) + 1", "c + 1 = 4 + 1"),
    ],
)
def test_formulas_as_engineers_write_them(family, formula, printed):
    assert step_of(family, f'{{formula: "{formula}"}}', a=2, b=-3, c=4) == f"v = {printed}"


def test_a_ladder_of_cases_gives_its_nearest_rungs(family):
    cases = ", ".join(f"{{when: a < {limit}, formula: {limit}}}" for limit in (1, 5, 10, 20))
    assert step_of(family, f"{{cases: [{cases}]}}", a=7) == "v = 10 As a (7) ≥ 5; a (7) < 10."


def test_a_sum_over_rows_is_written_out(family):
    value = '{formula: "2 * sum(row.t * row.n ** 2 for row in steps)"}'
    printed = step_of(family, value, "steps: {columns: {t: {}, n: {}}}", steps="1:-2; 3:4")
    assert printed == "v = 2 × Σ(t × n^(2) over steps) = 2 × (1 × (−2)^(2) + 3 × 4^(2))"


@pytest.mark.parametrize(
    ("match", "at", "printed"),
    [
        ("next_up", 12, "a 12 → row 20"),
        ("next_down", 12, "a 12 → row 10"),
        ("next_up", 20, "a 20"),
        ("linear", 12, "a 12 → between rows 10 and 20, interpolated between 1.5 and 2.5"),
        ("next_up", 21, "a 21: no figure"),
    ],
)
def test_the_row_that_was_taken(family, match, at, printed):
    tables, files = f"{{k: {{file: k.csv, keys: {{x: {match}}}}}}}", {"k": "x,y\n10,1.5\n20,2.5\n"}
    found = step_of(family, '{formula: "k(x=a).y"}', tables=tables, files=files, a=at)
    assert found.lower() == f"v from table “k” at {printed}"


@pytest.mark.parametrize("name", configurator.families())
def test_the_examples_of_a_family_can_be_retraced(name):
    family, sums = configurator.load(name), 0
    rulebase = family.compiled.rulebase
    ids = {entry.label: entry.name for entry in rulebase.computed.values()}
    choices = {in_sentence(choice.label) for choice in rulebase.choices.values()}
    examples = [example for example, _ in read_examples(examples_path(family.compiled.rulebase.path))]
    for example in [case for case in examples if case.conflict is None and case.error is None][::4]:
        result = family.judge(example.answers)
        document = assemble(result)
        steps = all_steps(document)
        lines = [text_of(step.working) for step in steps]
        assert [step.number for step in steps] == list(range(1, len(steps) + 1))
        assert len(set(lines)) == len(lines)
        assert {c.id for c in document.checks + document.conditions} == {c.id for c in result.checks}
        explained = {entry.symbol or in_sentence(entry.label) for entry in document.duty} | choices
        for step in steps:
            line, value = text_of(step.working), result.values[ids[step.label]]
            explained.add(step.working[0].text)
            if not isinstance(value, float):
                continue
            if "Σ" not in line and " over " not in line:
                assert {span.text for span in step.working if span.style == "name"} <= explained, line
            if line.count(" = ") == 2 and "from table" not in line:
                # Five digits in, and a difference of two close figures keeps fewer.
                loose = 0.01 if "−" in line else 0
                assert calculate(line.split(" = ")[2]) == pytest.approx(value, rel=1e-3, abs=loose), line
                sums += 1
    assert sums > 10
