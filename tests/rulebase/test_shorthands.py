"""The keys that stand for a formula, and entries that are declared once for several files."""

import pytest

from configurator import RulebaseError

HOURS = "inputs:\n  hours: {unit: h, min: 0}\n"
FACTORS = "hours,factor\n2,0.75\n8,1\n24,1.5\ninf,2\n"


def banded(match="next_up", exclusive="[2]", of="factors.hours"):
    return f"""{HOURS}
tables:
  factors: {{file: factors.csv, keys: {{hours: {match}}}}}
values:
  table_hours: {{formula: hours, bands: {{of: {of}, exclusive: {exclusive}}}}}
  factor: {{formula: factors(hours=table_hours).factor}}
checks:
  - {{id: factor, demand: factor, capacity: 9}}
"""


def verdicts(result):
    return {check.id: check.verdict for check in result.checks}


@pytest.mark.parametrize(
    ("match", "exclusive", "factors"),
    [
        ("next_up", "[2]", {1.9: 0.75, 2: 1, 2.1: 1, 8: 1, 8.1: 1.5}),
        ("next_up", "[2, 8]", {1.9: 0.75, 2: 1, 7.9: 1, 8: 1.5, 24: 1.5}),
        ("next_down", "[8]", {2: 0.75, 8: 0.75, 8.1: 1, 24: 1.5}),
    ],
)
def test_an_exclusive_bound_belongs_to_the_next_band(make_family, match, exclusive, factors):
    family = make_family(banded(match, exclusive), factors=FACTORS)
    assert {hours: family.judge(hours=hours).checks[0].demand for hours in factors} == factors


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        (
            {"exclusive": "[3]"},
            "3 is no bound of 'factors.hours' that has another after it; those are 2 and 8",
        ),
        ({"exclusive": "[24]"}, "24 is no bound"),
        ({"match": "exact"}, "no key matched by next_up or next_down"),
        ({"of": "factors.hour"}, "Did you mean 'hours'"),
        ({"of": "factor.hours"}, "Did you mean 'factors'"),
    ],
)
def test_bands_must_be_those_of_a_table(make_family, keys, words):
    with pytest.raises(RulebaseError, match=words):
        make_family(banded(**keys), factors=FACTORS)


@pytest.mark.parametrize("text", ["half", "040", "nylon 6.6, unpainted", '3" pipe #2', "it's a\\n"])
def test_a_text_is_taken_as_written(make_family, text):
    family = make_family(
        f"values:\n  kind:\n    text: |-\n      {text}\nadvice:\n  - {{id: a, text: '{{{{ kind }}}}'}}"
    )
    assert family.judge().advice[0].text == text


@pytest.mark.parametrize("verdict", ["fail", "consult", "unverified"])
def test_a_fixed_verdict_holds_wherever_its_check_applies(make_family, verdict):
    family = make_family(f"""{HOURS}
values:
  long_day: {{cases: [{{when: hours > 8, holds: yes}}, {{holds: no}}]}}
checks:
  - {{id: long, when: long_day, verdict: {verdict}}}
""")
    assert verdicts(family.judge(hours=9)) == {"long": verdict}
    assert verdicts(family.judge(hours=8)) == {}
    assert verdicts(family.judge()) == {"long": "unverified"}


@pytest.mark.parametrize(
    ("rank", "order"),
    [
        ('[{prefer: size == "20"}, number(size)]', ["20", "10", "30"]),
        ("[{highest: number(size) - 15}]", ["30", "20", "10"]),
    ],
)
def test_a_rank_may_prefer_or_take_the_highest(make_family, rank, order):
    family = make_family(
        f"choices:\n  size: {{values: [10, 20, 30]}}\nunit: {{choices: [size]}}\nrank: {rank}"
    )
    assert [result.choices["size"] for result in family.session().select(3)] == order


def test_a_refinement_replaces_a_shorthand_as_it_would_the_formula(make_family, tmp_path):
    (tmp_path / "part.yaml").write_text(banded() + "  - {id: long, when: hours > 1, verdict: fail}\n")
    family = make_family(
        "include: [part.yaml]\nrefine:\n  table_hours: {formula: hours}\n  long: {otherwise: consult}",
        factors=FACTORS,
    )
    result = family.judge(hours=2)
    assert {check.id: (check.verdict, check.demand) for check in result.checks} == {
        "factor": ("pass", 0.75),
        "long": ("consult", None),
    }


def test_a_new_formula_replaces_cases_that_cover_everything(make_family):
    family = make_family("""
        include: [common/loads.yaml]
        refine:
          application_load_class: {formula: '"heavy"'}
    """)
    assert verdicts(family.judge(application="hoist", load_class="moderate"))["machine_class"] == "unverified"


DEFINITIONS = """\
inputs:
  load: {label: Load, unit: N, default: 5}
  spare: {label: Spare}
  relayed: {as_in: other.yaml}
values:
  broken: {formula: lode}
  doubled: {cases: [{formula: 2 * load}]}
checks:
  - {id: load, demand: doubled, capacity: 10}
"""


@pytest.fixture
def definitions(tmp_path):
    (tmp_path / "definitions.yaml").write_text(DEFINITIONS)


def test_an_entry_takes_the_keys_that_it_lacks_and_keeps_its_place(make_family, definitions):
    family = make_family("""
        inputs:
          hours: {}
          load: {as_in: definitions.yaml, label: Pull}
        values:
          doubled: {as_in: definitions.yaml}
        checks:
          - {id: hours, require: hours > 0}
          - {id: load, as_in: definitions.yaml, capacity: 9, otherwise: consult}
    """)
    assert [question.id for question in family.session().questions()] == ["hours", "load"]
    assert verdicts(family.judge(hours=1)) == {"hours": "pass", "load": "consult"}


def test_a_file_may_be_both_included_and_named(make_family, tmp_path):
    (tmp_path / "part.yaml").write_text(HOURS)
    (tmp_path / "early.yaml").write_text("inputs:\n  hours: {as_in: part.yaml}")
    with pytest.raises(RulebaseError, match="declared twice"):
        make_family("include: [early.yaml, part.yaml]")


def test_the_shipped_definitions_claim_no_id(make_family):
    family = make_family("""
        include: [common/tramec-service.yaml]
        choices:
          ratio: {values: [10]}
          pam: {values: [none]}
        inputs:
          enclosed: {values: [ours]}
          rated_torque: {}
          rated_peak_torque: {}
          static_efficiency: {}
          pam_confirmed: {values: [yes, no]}
          brake_confirmed: {}
    """)
    assert {"enclosed": "ours", "common_enclosed": "yes"}.items() <= family.session(
        enclosed="ours", common_enclosed="yes"
    ).answers.items()


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("values:\n  a: {text: x, formula: 1}", "demo.yaml:5: write either 'formula' or 'text'"),
        ("values:\n  a: {cases: [{when: 1 > 0}]}", "a case needs 'formula', 'text' or 'holds'"),
        ("values:\n  a: {holds: maybe}", "must be true or false"),
        ("values:\n  a: {text: '{{ b }}'}", "taken as it is written"),
        ("values:\n  a: {bands: {of: b.c, exclusive: [1]}}", "'bands' applies to a 'formula'"),
        ("checks:\n  - {id: a, verdict: fail, require: 1 > 0}", "cannot have 'require'"),
        ("checks:\n  - {id: a, verdict: fail, otherwise: fail}", "cannot have 'otherwise'"),
        ("checks:\n  - {id: a, verdict: pass}", "'fail', 'consult' or 'unverified'"),
        ("checks:\n  - {id: a, when: 1 > 0}", "or 'verdict'"),
        ("rank: [{prefer: 1 > 0, highest: 1}]", "a step of 'rank' is"),
        ("inputs:\n  lode: {as_in: definitions.yaml}", "has no 'lode' under 'inputs'. Did you mean 'load'"),
        ("inputs:\n  relayed: {as_in: definitions.yaml}", "has an 'as_in' itself"),
        ("inputs:\n  load: {as_in: demo.yaml}", "has an 'as_in' itself"),
        ("inputs:\n  load: {as_in: definitions}", "'as_in' must be a .yaml file"),
        ("inputs:\n  load: {as_in: none.yaml}", "demo.yaml:5: there is no file"),
        ("values:\n  broken: {as_in: definitions.yaml}", "definitions.yaml:6: there is no name 'lode'"),
        ("include: [common/duty.yaml]\nrefine:\n  n1: {as_in: definitions.yaml}", "not to 'refine'"),
    ],
)
def test_misuse_is_named_with_its_line(make_family, definitions, text, words):
    with pytest.raises(RulebaseError, match=words):
        make_family(text)


@pytest.mark.parametrize(
    ("hours", "applying"), [(9, {"surely", "possibly"}), (8, set()), (None, {"possibly"})]
)
def test_surely_and_possibly_settle_an_unknown_condition(make_family, hours, applying):
    family = make_family(f"""{HOURS}
checks:
  - {{id: surely, when: surely(hours > 8), verdict: consult}}
  - {{id: possibly, when: possibly(hours > 8), verdict: consult}}
""")
    assert verdicts(family.judge(hours=hours)) == dict.fromkeys(applying, "consult")


def test_a_bare_key_is_read_from_the_name(make_family):
    family = make_family(banded().replace("hours=table_hours", "hours"), factors=FACTORS)
    assert family.judge(hours=9).checks[0].demand == 1.5
