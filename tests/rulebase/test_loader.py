import pytest

import configurator
from configurator import InputError, RulebaseError

CHOICES = "choices:\n  size: {values: [040, 075]}\n"
LOOKUP = CHOICES + "tables:\n  rates: {file: rates.csv, keys: {size: exact}}\n"

# The text starts on line 4.
FAULTS = [
    (CHOICES + "constraint:\n  - {id: a, require: size == '040'}", 6, "Did you mean 'constraints'"),
    (CHOICES + "  size: {values: [a]}", 6, "duplicate key 'size'"),
    (CHOICES + "inputs:\n  size: {unit: m}", 7, "declared twice"),
    (CHOICES + "  seal:\n    valeus: [a]", 7, "Did you mean 'values'"),
    (CHOICES + "  seal: {values: [a, b, a]}", 6, "lists 'a' twice"),
    (CHOICES + "  seal: {values: [a], default: b}", 6, "default 'b' is not a value"),
    (CHOICES + "  seal: {label: Seal}", 6, "no values"),
    (CHOICES + "  seal: {values: a}", 6, "must be a list"),
    (CHOICES + "  seal: {values: [a]\n  more: 1", 7, "not valid YAML"),
    (CHOICES + "constraints:\n  - id: a\n    require: sise == '040'", 8, "Did you mean 'size'"),
    (CHOICES + "constraints:\n  - id: a\n    require: size == '40'", 8, "has no value '40'"),
    (CHOICES + "constraints:\n  - id: a\n    require: size not in ['040', '76']", 8, "has no value '76'"),
    (CHOICES + "constraints:\n  - id: a\n    require: size == 75", 8, "in quotes"),
    (CHOICES + "constraints:\n  - id: a\n    require: size > 50", 8, r"write number\(size\)"),
    (CHOICES + "constraints:\n  - id: a\n    require: size", 8, "not a condition"),
    (CHOICES + "constraints:\n  - {id: a, when: size == '040'}", 7, "needs either"),
    (CHOICES + "constraints:\n  - {require: size == '040'}", 7, "needs 'id'"),
    (CHOICES + "checks:\n  - {id: a, demand: 1}", 7, "needs 'demand' and 'capacity'"),
    (CHOICES + "checks:\n  - {id: a, require: True}\n  - {id: a, require: True}", 8, "declared twice"),
    ("values:\n  a: {formula: b + 1}\n  b: {formula: a}", 5, "a cycle: a needs b needs a"),
    ("values:\n  a: {formula: \"'x' if True else 'y'\"}\n  b: {formula: a == 'z'}", 6, "has no value 'z'"),
    ("values:\n  a: {formula: sqr(2)}", 5, "Did you mean 'sqrt'"),
    ("values:\n  a: {formula: 2 ^ 3}", 5, r"write a power as \*\*"),
    ("values:\n  a: {cases: [{formula: 1}, {formula: 2}]}", 5, "only the last case"),
    ("inputs:\n  a: {min: 0, default: -1}", 5, "at least 0"),
    ("inputs:\n  a: {per: [sise]}", 5, "no name 'sise'"),
    (LOOKUP + "values:\n  a: {formula: rates(size=size).flo}", 9, "Did you mean 'flow'"),
    (LOOKUP + "values:\n  a: {formula: rate(size=size).flow}", 9, "Did you mean 'rates'"),
    (LOOKUP + "values:\n  a: {formula: rates().flow}", 9, "looked up by size"),
    (LOOKUP + "constraints:\n  - {id: a, table: rates}", 9, "column 'flow'"),
    ("tables:\n  t: {file: absent.csv}", 5, "absent.csv"),
    (CHOICES + "designation: 'P {{ sise }}'", 6, "Did you mean 'size'"),
    (CHOICES + "designation: \"{% if size == '41' %}P{% endif %}\"", 6, "has no value '41'"),
    (CHOICES + "inputs: {flow: {}}\ndesignation: 'P {{ flow }}'", 7, "choices alone"),
    (CHOICES + "unit: {choices: [sise]}", 6, "Did you mean 'size'"),
    ("advice:\n  - {id: a, after: [b]}", 5, "no advice that concludes 'b'"),
    ("include: [demo.yaml]", 4, "cycle of includes"),
    ("refine:\n  absent: {default: 1}", 5, "no included file declares"),
]


@pytest.mark.parametrize(("text", "line", "cause"), FAULTS)
def test_a_fault_is_a_load_error_with_its_line(make_family, text, line, cause):
    with pytest.raises(RulebaseError, match=cause) as caught:
        make_family(text, rates="size,flow\n040,1")
    assert f"demo.yaml:{line}: " in str(caught.value)


@pytest.mark.parametrize(
    ("use", "rows", "cause"),
    [
        ("constraints: [{id: a, table: t}]\ntables: {t: {file: t.csv}}", "size\n040\n076", "no value '076'"),
        ("tables: {t: {file: t.csv, keys: {size: exact}}}", "size,flow\n040,1\n040,2", "duplicate keys"),
        ("tables: {t: {file: t.csv, keys: {head: next_up}}}", "head,flow\n1,1\nten,2", "ten"),
        ("tables: {t: {file: t.csv, columns: {flow: {unit: l}}}}", "head,flow\n1,1\n2,1O", "1O"),
    ],
)
def test_a_fault_in_a_table_names_its_row(make_family, use, rows, cause):
    with pytest.raises(RulebaseError, match=rf"t\.csv:3: .*{cause}"):
        make_family(CHOICES + use, t=rows)


def test_values_stay_exactly_as_written(make_family):
    family = make_family("choices:\n  code: {values: [040, NO, 1.10, 1.1, null, 1e3, -1]}")
    assert family.session().options()["code"] == ["040", "NO", "1.10", "1.1", "null", "1e3", "-1"]


def test_an_include_is_read_once_and_refined(make_family, tmp_path):
    (tmp_path / "base.yaml").write_text(
        "inputs:\n  a: {default: 1}\n  b: {cases: [{when: a > 0, formula: 10}]}"
    )
    (tmp_path / "more.yaml").write_text("include: [base.yaml]\nvalues: {c: {formula: a + b}}")
    family = make_family("""
        include: [base.yaml, more.yaml]
        refine:
          a: {default: 2}
          b: {cases: [{when: a > 5, formula: 20}], formula: 30}
    """)
    assert [family.judge(a=a).values["c"] for a in (None, 6, 0)] == [12, 26, 30]


def test_a_newer_format_is_refused(tmp_path):
    (tmp_path / "new.yaml").write_text("format: 2\nfamily: x")
    with pytest.raises(RulebaseError, match="format: 1"):
        configurator.load(tmp_path / "new.yaml")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_rulebase_opens_as_windows_saves_it(tmp_path, encoding):
    (tmp_path / "family.yaml").write_bytes("format: 1\r\nfamily: x\r\ntitle: Größe\r\n".encode(encoding))
    assert configurator.load(tmp_path).title == "Größe"


def test_the_fingerprint_follows_rules_and_tables(make_family):
    prints = [
        make_family(text, rates=rows).fingerprint
        for text, rows in [
            (LOOKUP, "size,flow\n040,1"),
            (LOOKUP, "size,flow\r\n040,1\r\n"),
            (LOOKUP, "size,flow\n040,2"),
            (LOOKUP.replace("075", "076"), "size,flow\n040,1"),
        ]
    ]
    assert prints[0] == prints[1]
    assert len(set(prints)) == 3


def test_an_unknown_family_gets_a_suggestion():
    with pytest.raises(InputError, match="Did you mean 'reggiana-rr'"):
        configurator.load("regiana")
