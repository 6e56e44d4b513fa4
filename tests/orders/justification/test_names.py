"""What a document calls things, and that it lays out the same view as every other front end."""

import pytest

import configurator
from configurator.cli import main
from configurator.formula.spans import text_of
from configurator.orders.justification.assembly import assemble
from configurator.views.result import ResultView

LABELLED = """
    tables:
      drive_factors: {file: drive_factors.csv, keys: {prime_mover: exact}}
    choices:
      shaft_metal: {values: {cast_iron: Grey iron, mild_steel: ""}, default: cast_iron}
    inputs:
      n1: {label: Input speed}
      prime_mover: {values: {engine_single: One cylinder, electric: Electric motor}}
      load_steps: {label: Spectrum, columns: {n1: {label: Speed of the step}}}
      spare_parts: {label: Spares}
    values:
      passed_on: {label: Drive in use, formula: prime_mover}
      corrected_speed:
        label: Corrected speed nc
        help: Raised for the `prime_mover`. [[Answer `prime_mover=electric` to lower it.]]
        note: The `n1` is inferred.
        formula: n1 * drive_factors(prime_mover=passed_on).hot_factor + sum(row.n1 for row in load_steps)
    checks:
      - {id: speed, demand: corrected_speed, capacity: 100}
      - {id: drive, require: 'prime_mover in ["electric"]'}
      - {id: spares, demand: n1 / (spare_parts - 1), capacity: 100}
    designation: D1
"""
FACTORS = "prime_mover,hot_factor,cold_factor\nengine_single,2,3\n"


@pytest.fixture
def labelled(family):
    loaded = family(LABELLED, drive_factors=FACTORS)
    return loaded.judge(n1=10, prime_mover="engine_single", load_steps="1; 2", spare_parts=1)


def test_labels_and_symbols_stand_for_ids(labelled, shown):
    text = shown(labelled)
    for phrase in (
        "Shaft metal Grey iron assumed",
        "Input speed n1 10 given",
        "Drive in use = prime mover One cylinder",
        "nc = n1 × [hot factor] + Σ(speed of the step over spectrum) = 10 × 2 + 1 + 2",
        "Table “drive factors” (hot factor) at drive in use “One cylinder”: 2.",
        "Raised for the prime mover. See note 1.",
        "The input speed is inferred.",
        "Required: prime mover is one of {“Electric motor”}.",
        "Found: prime mover = “One cylinder”.",
        "Division by zero in a formula.",
    ):
        assert phrase in text
    assert "_" not in text


def test_a_companys_template_gets_the_same_words(family, tmp_path):
    loaded = family(
        """
        choices: {size: {values: [S]}}
        inputs: {top_load: {label: Highest load}}
        checks: [{id: load, demand: top_load, capacity: 1}]
        """
    )
    (folder := tmp_path / "company" / "justification").mkdir(parents=True)
    (folder / "report.html.j2").write_text("{{ points[0].text }}|{{ duty[0].name }}|{{ duty[0].id }}")
    assert "(top_load)" in loaded.judge().open_points[0]
    printed = configurator.report(loaded.judge(), "html", templates=folder.parent)
    assert printed == b"Needs the highest load.|top load|top_load"


@pytest.mark.parametrize(
    ("label", "name"),
    [
        ("Rated torque T2", "T2"),
        ("Pause time, tp", "tp"),
        ("Corrected thermal power P't", "P't"),
        ("Torque at n1", "torque at n1"),
        ("Time to warm up", "time to warm up"),
        ("Filled by SITI", "filled by SITI"),
        ("Factor of table 3", "factor of table 3"),
        ("Duration factor n2·h", "duration factor n2·h"),
        ("Heat shed, C × fv", "(heat shed, C × fv)"),
        ("Another factor fs", "another factor fs"),
    ],
)
def test_only_a_symbol_of_its_own_stands_for_a_label(family, label, name):
    loaded = family(
        f"""
        choices: {{size: {{values: [S]}}}}
        inputs: {{load: {{label: "{label}"}}, factor: {{label: Service factor fs}}}}
        checks: [{{id: load, demand: load, capacity: 2}}]
        """
    )
    assert text_of(assemble(loaded.judge(load=1)).checks[0].working).startswith(f"Required: {name} ≤ 2.")


def test_a_figure_that_no_line_defines_is_named_in_full(family):
    loaded = family(
        """
        choices: {size: {values: [S]}}
        inputs: {load: {label: Peak torque T2max}}
        checks: [{id: load, demand: load, capacity: 2}]
        """
    )
    assert text_of(assemble(loaded.judge()).checks[0].working).startswith("Required: peak torque T2max ≤ 2.")


def test_a_unit_that_no_duty_sized_is_plainly_unverified():
    result = configurator.load("tramec-vsf").judge(n1=1400, n2=35, pam="80 B5", service_factor=1)
    document = assemble(result)
    assert result.undecided == []
    assert document.status == ResultView(result).status == "incomplete"
    assert document.status_text.startswith("This unit is unverified: it has not been sized")
    assert "The duty lacks the output torque." in document.status_text
    assert [entry.mark for entry in document.fields if entry.label == "Size"] == ["undecided"]


def test_an_option_that_the_status_rests_on_is_named_at_the_top(example):
    notices = [(point.heading, point.text) for point in assemble(example).points if point.kind == "notice"]
    assert notices == [("Cooler", "The status holds only with CSU 04, which is not the default.")]


def test_a_batch_line_and_a_session_give_one_document(tmp_path):
    keys = ["n1", "n2", "torque", "life", "service_factor", "output", "input"]
    lines = [
        ("reggiana-rr", "", [1500, 15, 15000, 5000, 1.3, "FS", ""]),
        ("reggiana-rr", "", [1500, 30, 900, 5000, 1, "MS", ""]),
        ("", "RR 2500 L3 FS 99.86", [1500, 15, 15000, 5000, 1.3, "", ""]),
        ("tramec-vsf", "", [1400, 35, 100, "", 1.3, "", "VI"]),
        ("siti-cmu", "CMU 40 - U 75 300 14/160 28 F BAL", [1400, 4.7, 100, "", 1.3, "", ""]),
    ]
    rows = [["family", "code", *keys], *([name, code, *cells] for name, code, cells in lines)]
    (tmp_path / "lines.csv").write_text("\n".join(",".join(map(str, row)) for row in rows))
    folder, out = tmp_path / "reports", tmp_path / "out.csv"
    with pytest.raises(SystemExit):
        main(["batch", str(tmp_path / "lines.csv"), "-o", str(out), "--reports", str(folder), "--jobs", "1"])
    for (name, code, cells), written in zip(lines, sorted(folder.iterdir()), strict=True):
        answers = {key: cell for key, cell in zip(keys, cells, strict=True) if cell}
        result = (
            configurator.check(code, answers).result
            if code
            else configurator.load(name).session(answers).result()
        )
        assert written.read_text(encoding="utf-8") == configurator.report(result, "html").decode()


def test_a_companys_template_gets_each_value_as_it_is_answered(duty, tmp_path, shown):
    result = configurator.load("reggiana-rr").session(duty, prime_mover="engine_multi").result()
    (tmp_path / "justification").mkdir()
    (tmp_path / "justification" / "report.html.j2").write_text(
        "{% for entry in options + duty %}<{{ entry.name }}={{ entry.value }}>{% endfor %}"
    )
    own = configurator.report(result, "html", templates=tmp_path).decode()
    assert "<prime mover=engine_multi>" in own
    assert "<brake=none>" in own
    for format in ("html", "md", "pdf"):
        assert "Combustion engine" in (text := shown(result, format))
        assert "engine_multi" not in text
