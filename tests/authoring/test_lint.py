import pytest

from configurator.authoring.analysis import code_segments
from configurator.authoring.lint import ambiguous_codes
from configurator.authoring.lint.run import lint

CODE = 'designation: "P {{ size }} {{ motor }} {{ seal }}"'
SEAL = "  seal: {values: [NBR, FKM], default: NBR}\n"


def rule(text):
    return "values:\n", f"  - {{source: x, {text}}}\nvalues:\n"


def found(path):
    return [(finding.kind, finding.subject) for finding in lint(path).findings]


def write_family(folder, choices, designation):
    lines = [f"  {name}: {{values: [{values}]}}\n" for name, values in choices.items()]
    path = folder / "wide.yaml"
    path.write_text(f"format: 1\nfamily: wide\nchoices:\n{''.join(lines)}designation: '{designation}'\n")
    return path


def test_a_sound_rulebase_has_no_findings(pump, run):
    assert run("lint", pump()) == (0, "No findings.\n")


def test_an_error_has_its_place_and_exits_with_1(pump, run):
    path = pump(rule('id: no-nbr, require: seal == "FKM"'))
    status, report = run("lint", path, "--json")
    assert status == 1
    errors = {
        (finding["kind"], finding["subject"]): finding
        for finding in report["findings"]
        if finding["severity"] == "error"
    }
    assert set(errors) == {
        ("dead-value", "motor=DC"),
        ("dead-value", "seal=NBR"),
        ("impossible-default", "seal=NBR"),
    }
    dead = errors["dead-value", "motor=DC"]
    assert (dead["file"], dead["line"], dead["rules"]) == (str(path), 8, ["built", "small-seal", "no-nbr"])
    assert "family.yaml:8: error: dead-value motor=DC" in run("lint", path)[1]


def test_a_warning_exits_with_0(pump, run):
    status, report = run(
        "lint", pump(rule('id: again, when: size == "075", require: motor == "AC"')), "--json"
    )
    assert status == 0
    assert "again" in [
        finding["subject"] for finding in report["findings"] if finding["kind"] == "redundant-rule"
    ]


def test_an_unsatisfiable_rulebase_has_one_finding(pump):
    path = pump(rule('id: large, require: size == "075"'), rule('id: direct, require: motor == "DC"'))
    assert found(path) == [("unsatisfiable", "built, large, direct")]


def test_an_input_default_that_no_unit_meets(pump):
    path = pump(("flow: {unit: l/min, min: 0}", "flow: {unit: l/min, default: 90}"))
    assert ("impossible-default", "flow=90") in found(path)


@pytest.mark.parametrize(
    ("change", "file", "line"),
    [
        ({"ratings": "size,head,flow\n040,10,40\n040,10,41\n"}, "ratings.csv", 3),
        ({"more": "family: again\n"}, "family.yaml", 24),
    ],
)
def test_a_duplicate_key_is_a_finding_though_nothing_loads(pump, run, change, file, line):
    path = pump(**change)
    status, report = run("lint", path, "--json")
    ((kind, severity, *place),) = [
        (f["kind"], f["severity"], f["file"], f["line"]) for f in report["findings"]
    ]
    assert (status, kind, severity, place) == (1, "duplicate-key", "error", [str(path.with_name(file)), line])


def test_any_other_load_error_is_bad_input(pump, run):
    status, output = run("lint", pump(("default: NBR", "defualt: NBR")))
    assert (status, "family.yaml:9" in output) == (2, True)


def test_rows_that_repeat_or_are_never_used_and_units_that_are_missed(pump):
    path = pump(ratings="size,head,flow\n040,10,40\n040,10,40\n090,10,90\n")
    assert found(path) == [
        ("duplicate-row", "ratings(size=040, head=10)"),
        ("lookup-gap", "ratings(size=075)"),
        ("unused-row", "ratings(size=090, head=10)"),
    ]


def test_an_empty_cell_and_a_point_past_the_edge_are_gaps(pump):
    assert found(pump(ratings="size,head,flow\n040,10,40\n075,10,\n")) == [
        ("lookup-gap", "ratings(size=075)")
    ]
    assert ("lookup-gap", "ratings(size=075, head=37.5)") in found(
        pump(("head=head", "head=number(size) / 2"))
    )


@pytest.mark.parametrize(
    "edit",
    [
        ('"ratings(size=size, head=head).flow"', '"first(ratings(size=size, head=head).flow, 1)"'),
        ("id: flow,", 'id: flow, when: size == "040",'),
        ("id: flow,", "id: flow, when: known(rated_flow),"),
    ],
)
def test_a_gap_that_is_foreseen_or_never_reached_is_no_finding(pump, edit):
    assert found(pump(edit, ratings="size,head,flow\n040,10,40\n")) == []


@pytest.mark.parametrize(("size", "gaps"), [("040", []), ("075", [("lookup-gap", "ratings(size=075)")])])
def test_a_lookup_under_a_condition_of_the_code(pump, size, gaps):
    path = pump(
        ("checks:", '  top: {formula: "ratings(size=size, head=10).flow"}\nchecks:'),
        ("{{ seal }}", f"{{{{ seal }}}} {{% if size == '{size}' %}}{{{{ top }}}}{{% endif %}}"),
        ("id: flow,", 'id: flow, when: size == "040",'),
        ratings="size,head,flow\n040,10,40\n",
    )
    assert [(kind, subject.replace(", head=10", "")) for kind, subject in found(path)] == gaps


@pytest.mark.parametrize(("after", "gaps"), [("small", []), ("", [("lookup-gap", "ratings(size=075)")])])
def test_advice_reads_a_table_only_after_its_premises(pump, after, gaps):
    advice = f"""advice:
  - {{id: small, when: size == "040", source: x}}
  - {{id: rate, after: [{after}], text: "Up to {{{{ rated_flow }}}}", source: x}}
"""
    path = pump(("capacity: rated_flow", "capacity: 40"), more=advice, ratings="size,head,flow\n040,10,40\n")
    assert found(path) == gaps


def test_a_blank_table_for_the_user_to_fill_is_a_known_gap(pump):
    assert found(pump(("next_up}", "next_up}, fill_in: true"), ratings="size,head,flow\n")) == []
    assert len(found(pump(ratings="size,head,flow\n"))) == 2


def test_many_rows_of_one_table_are_one_finding_until_all_are_asked_for(pump, run):
    path = pump(ratings="size,head,flow\n040,1,1\n075,1,1\n" + "".join(f"090,{n},1\n" for n in range(12)))
    assert [finding["subject"] for finding in run("lint", path, "--json")[1]["findings"]] == ["ratings(*)"]
    assert [finding["line"] for finding in run("lint", path, "--json", "--all")[1]["findings"]] == [
        *range(4, 16)
    ]


def test_what_is_unused_and_a_rule_without_a_source(pump):
    path = pump(("capacity: rated_flow, unit: l/min, source: Catalogue 3", "capacity: 50"))
    assert set(found(path)) == {
        ("unused-input", "head"),
        ("unused-value", "rated_flow"),
        ("unused-table", "ratings"),
        ("missing-source", "flow"),
    }


def test_a_shared_file_is_not_blamed_for_what_one_family_leaves_unused(pump, tmp_path):
    (tmp_path / "motors.csv").write_text("motor\nAC\nDC\nair\n")
    (tmp_path / "common.yaml").write_text("tables: {motors: {file: motors.csv}}\ninputs: {noise: {}}\n")
    edits = (
        ("tables:", "include: [../common.yaml]\ntables:"),
        ("values: [AC, DC]", "values_from: motors.motor"),
    )
    outside = [("outside-file", "common.yaml"), ("outside-file", "motors.csv")]
    assert sorted(found(pump(*edits, built="size,motor\n040,AC|DC\n075,AC\n"))) == outside


def test_implied_entries_are_not_blamed(pump):
    cover = "  cover: {values: [tin], when: 'seal != \"NBR\" or seal != \"FKM\"', open: {pattern: 'X.'}}\n"
    path = pump((SEAL, SEAL + cover))
    assert found(path) == []


def test_a_rule_on_a_typed_value_is_not_redundant(pump):
    bore = (SEAL, f"{SEAL}  bore: {{values: [20], open: {{min: 10, max: 90}}}}\n")
    assert found(pump(bore, rule("id: bore, require: number(bore) <= 50"))) == []
    assert found(pump(bore, rule('id: bore, require: is_open(bore) or bore == "20"'))) == [
        ("redundant-rule", "bore")
    ]


def test_an_acknowledged_gap_is_listed_apart(pump, run):
    known = "acknowledged: [{kind: dead-value, subject: 'motor=*', because: Planned.}]\n"
    path = pump(("[AC, DC]", "[AC, DC, air]"), more=known, built="size,motor\n040,AC|DC\n075,AC\n")
    status, report = run("lint", path, "--json")
    assert (status, report["findings"]) == (0, [])
    assert [(finding["subject"], finding["because"]) for finding in report["acknowledged"]] == [
        ("motor=air", "Planned.")
    ]


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        ("kind: dead-value, subject: seal=NBR, because: x", "No dead-value matches"),
        ("kind: dead_value, subject: x, because: x", "Did you mean 'dead-value'"),
        ("kind: untested-rule, subject: gone, because: x", "No untested-rule matches"),
        ("kind: dead-value, subject: x, because: ' '", "only with its reason"),
    ],
)
def test_an_acknowledgement_that_covers_nothing_is_a_warning(pump, entry, words):
    (finding,) = lint(pump(more=f"acknowledged: [{{{entry}}}]\n")).findings
    assert (finding.kind, finding.severity, finding.place.line) == ("stale-acknowledgement", "warning", 24)
    assert words in finding.message


def test_a_code_need_not_show_every_choice(pump):
    assert found(pump((CODE, 'designation: "P {{ size }}"'))) == []


def test_a_field_that_prints_two_values_alike(pump):
    path = pump(("[NBR, FKM]", "[NBR, FKM, EPDM]"), ("{{ seal }}", "{% if seal == 'FKM' %}V{% endif %}"))
    (finding,) = lint(path).findings
    assert (finding.kind, finding.subject, finding.severity) == ("ambiguous-code", "seal", "error")
    assert "seal=NBR" in finding.message
    assert "seal=EPDM" in finding.message


def test_fields_that_run_together_among_more_configurations_than_can_be_listed(tmp_path):
    options = {f"o{n}": "yes, no" for n in range(80)}
    tail = " ".join(f'{{% if {name} == "yes" %}}{name.upper()}{{% endif %}}' for name in options)
    choices = {"a": "1, 11", "b": "2, 12", **options}
    assert found(write_family(tmp_path, choices, "{{ a }}-{{ b }} " + tail)) == []
    (finding,) = lint(write_family(tmp_path, choices, "{{ a }}{{ b }} " + tail)).findings
    assert "'112" in finding.message


def test_a_proof_that_is_cut_short_says_so(tmp_path, monkeypatch):
    path = write_family(tmp_path, {"a": "1, 11", "b": "12, 13"}, "{{ a }}{{ b }}")
    assert found(path) == []
    monkeypatch.setattr(code_segments, "LISTED_WHOLE_UP_TO", 1)
    assert found(path) == []
    monkeypatch.setattr(ambiguous_codes, "MOVES", [0])
    monkeypatch.setattr(code_segments, "MAX_ROWS", 2)
    assert found(path) == [("undecided", "ambiguous-code")]


def test_a_backticked_id_that_names_no_question_is_a_warning(pump, run):
    path = pump(
        ("source: Catalogue 3", "source: Catalogue 3, message: Give the `flow` or answer `sael=FKM`."),
        (
            "source: Catalogue 2",
            "source: Catalogue 2\n    because: The `rated_flow` of `size=040` is `2 * x`.",
        ),
    )
    status, report = run("lint", path, "--json")
    assert status == 0
    assert [(entry["kind"], entry["subject"], entry["line"]) for entry in report["findings"]] == [
        ("unknown-question", "rated_flow", 15),
        ("unknown-question", "sael", 23),
    ]
    assert report["findings"][1]["message"] == "`sael` names no choice or input. Did you mean 'seal'?"


def test_a_duplicate_has_its_key_or_its_file_as_subject(pump):
    assert found(pump((SEAL, SEAL * 2))) == [("duplicate-key", "seal")]
    assert found(pump(("[AC, DC]", "[AC, DC, AC]"))) == [("duplicate-key", "motor")]
    assert found(pump(rule('id: built, require: motor == "AC"'))) == [("duplicate-key", "built")]
    assert found(pump(ratings="size,head,flow\n040,10,1\n040,10,2\n")) == [("duplicate-key", "ratings.csv")]
