import pytest

SMALL = "size: 040, motor: AC"
EVERY_SIDE = f"""\
- {{name: fits, answers: {{{SMALL}, flow: 36}}, designation: P 040 AC NBR, status: verified}}
- {{name: too much, answers: {{{SMALL}, flow: 37}}, verdicts: {{flow: fail}}}}
- {{name: not built, answers: {{size: 075, motor: DC}}, conflict: [built]}}
- {{name: one seal, answers: {{size: 040, motor: DC}}, options: {{seal: [NBR]}}}}
"""


@pytest.fixture
def trial(pump, run):
    def with_examples(text, *flags, **changes):
        path = pump(**changes)
        path.with_name("examples.yaml").write_text(text)
        return run("test", path, *flags)

    return with_examples


def lacking(report):
    return {untested_rule["rule"]: untested_rule["lacks"] for untested_rule in report["untested"]}


def test_examples_on_each_side_leave_nothing_to_name(trial):
    assert trial(EVERY_SIDE) == (0, "4 examples: 4 passed, 0 failed.\n")


@pytest.mark.parametrize(
    ("expectation", "fault"),
    [
        ("designation: P 075", "the code is P 040 AC NBR, not P 075"),
        ("status: rejected", "the status is verified, not rejected"),
        ("verdicts: {flow: fail}", "the check flow is pass, not fail"),
        ("verdicts: {flwo: absent}", "the check flwo is no check"),
        ("values: {rated_flow: 41}", "rated_flow is 40.0, not 41"),
        ("choices: {seal: FKM}", "seal is NBR, not FKM"),
        ("missing: {flow: [flow]}", "missing for flow is []"),
        ("conflict: [built]", "expected a conflict"),
        ("error: negative", "expected the error"),
        ("withholds: {seal: [FKM]}", "seal offers FKM"),
        ("offers: {size: [075]}", "size does not offer 075"),
        ("advice: [prime]", "the advice prime is not given"),
        ("parts: [K1]", "without K1"),
        ("note: no expectation", "expects nothing"),
    ],
)
def test_a_wrong_expectation_fails_with_its_place(trial, expectation, fault):
    status, text = trial(f"{EVERY_SIDE}- {{name: wrong, answers: {{{SMALL}, flow: 36}}, {expectation}}}\n")
    assert status == 1
    assert "examples.yaml:5: failed: wrong" in text
    assert fault in text


def test_a_side_counts_only_where_a_passing_example_asserts_it(trial):
    examples = f"""\
- {{name: says nothing of flow, answers: {{{SMALL}, flow: 36}}, values: {{rated_flow: 40}}}}
- {{name: no duty, answers: {{{SMALL}}}, verdicts: {{flow: unverified}}}}
- {{name: fails, answers: {{{SMALL}, flow: 37}}, verdicts: {{flow: fail}}, designation: X}}
"""
    both = ["met", "broken"]
    assert lacking(trial(examples, "--json")[1]) == {"built": ["broken"], "small-seal": both, "flow": both}
    assert "Rules that no example exercises:\n  small-seal" in trial(examples)[1]


def test_an_acknowledged_rule_is_named_only_on_request(trial):
    known = "acknowledged: [{kind: untested-rule, subject: small-*, because: No kit to try.}]\n"
    examples = "".join(EVERY_SIDE.splitlines(keepends=True)[:3])
    assert "small-seal" not in trial(examples, more=known)[1]
    assert "No kit to try." in trial(examples, "--all", more=known)[1]


def test_without_examples_every_rule_is_named(pump, run):
    status, report = run("test", pump(), "--json")
    assert (status, report["passed"], list(lacking(report))) == (0, 0, ["built", "small-seal", "flow"])


def test_a_misspelt_key_is_bad_input(trial):
    status, text = trial("- {name: x, verdict: {flow: pass}}\n")
    assert (status, "examples.yaml:1" in text, "'verdicts'" in text) == (2, True, True)
