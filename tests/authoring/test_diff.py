import pytest

import configurator
from configurator.orders.records.making import make_record, record_bytes
from tests.authoring.conftest import RATINGS

SEAL = "  seal: {values: [NBR, FKM], default: NBR}\n"
SMALL_SEAL = 'when: size == "040" and motor in ["DC"]\n    require: seal != "FKM"'


@pytest.fixture
def diff(pump, run):
    def against_the_pump(*edits, **files):
        status, report = run("diff", pump(), pump(*edits, **files), "--json")
        assert status == 0
        return report

    return against_the_pump


def changes(report, topic):
    return [(change["subject"], change["old"], change["new"]) for change in report[topic]]


@pytest.mark.parametrize(
    ("edits", "files"),
    [
        ([(SMALL_SEAL, 'when: seal == "FKM"\n    require: size == "075" or motor == "AC"')], {}),
        ([(SMALL_SEAL, 'require: not (motor == "DC" and seal == "FKM")'), ("small-seal", "renamed")], {}),
        ([("{id: built, table: built}", """{id: x, require: 'size != "075" or motor == "AC"'}""")], {}),
        ([("[040, 075]", "[075, 040]")], {"built": "motor,size\nAC,075\nDC,040\nAC,040\n"}),
        ([], {"ratings": "head,size,flow\n20,075,60.0\n10.0,075,75\n20,040,30\n10,040,40\n"}),
        ([("flow * 1.1", "(1.10*flow)"), ("size=size, head=head", "head=head,size=size")], {}),
        ([("P {{ size }} ", " P   {{size}} {# the frame #} "), ("Catalogue 3", "Catalogue 4")], {}),
        ([("{{ seal }}", "{% if seal == 'NBR' %}NBR{% else %}FKM{% endif %}")], {}),
    ],
)
def test_rewriting_makes_no_difference(diff, edits, files):
    report = diff(*edits, **files)
    assert (report["added"], report["removed"], report["same"]) == (0, 0, True)


def test_an_example_names_the_rule_behind_it(diff):
    report = diff(('seal != "FKM"', 'seal == "FKM"'))
    assert (report["added"], report["removed"], report["kept"]) == (1, 1, 4)
    examples = {
        side: [(sample["designation"], sample["rules"]) for sample in found]
        for side, found in report["examples"].items()
    }
    assert examples == {
        "added": [("P 040 DC FKM", ["small-seal"])],
        "removed": [("P 040 DC NBR", ["small-seal"])],
    }


def test_a_wildcard_takes_a_new_value(diff):
    report = diff(("[AC, DC]", "[air, AC, DC]"))
    assert (report["added"], report["removed"]) == (2, 0)
    assert report["examples"]["added"][0]["reason"] == "The old rulebase has no value motor=air."
    assert changes(report, "choices") == [("motor=air", None, "air")]


def test_a_new_choice_adds_only_its_further_values(diff):
    report = diff((SEAL, f"{SEAL}  paint: {{values: [red, grey, blue], default: grey}}\n"))
    assert (report["added"], report["removed"], report["codes"]) == (10, 0, [])
    assert report["examples"]["added"][0]["choices"]["paint"] != "grey"


def test_ratings_are_compared_by_key(diff):
    report = diff(ratings="size,head,flow\n075,20,55\n075,10,75\n040,10,40\n040,30,9\n")
    assert changes(report, "ratings") == [
        ("ratings(head=20, size=040).flow", 30, None),
        ("ratings(head=20, size=075).flow", 60, 55),
        ("ratings(head=30, size=040).flow", None, 9),
    ]
    assert (report["ratings"][1]["key"], report["ratings"][1]["line"]) == ({"head": "20", "size": "075"}, 2)


@pytest.mark.parametrize(
    ("edit", "topic", "change"),
    [
        (
            ("flow * 1.1", "flow * 1.2"),
            "checks",
            ("flow", "flow * 1.1 <= rated_flow [l/min]", "flow * 1.2 <= rated_flow [l/min]"),
        ),
        (("default: 10", "default: 20"), "defaults", ("head", 10, 20)),
        (("default: NBR", "default: FKM"), "defaults", ("seal", "NBR", "FKM")),
        (("unit: m,", "unit: bar,"), "inputs", ("head", "unit=m, min=0.0", "unit=bar, min=0.0")),
        (
            ("next_up", "linear"),
            "formulas",
            ("ratings (keys)", "size=exact, head=next_up", "size=exact, head=linear"),
        ),
        (
            ("{{ seal }}", "{{ 'V' if size == '075' and seal == 'FKM' else seal }}"),
            "codes",
            ("code", "P 075 AC FKM", "P 075 AC V"),
        ),
    ],
)
def test_a_change_shows_under_its_topic_alone(diff, edit, topic, change):
    report = diff(edit)
    assert changes(report, topic) == [change]
    assert [key for key, found in report.items() if isinstance(found, list) and found] == [topic]
    assert (report["added"], report["removed"], report["same"]) == (0, 0, False)


def test_a_changed_formula_and_new_advice(diff):
    report = diff(('head).flow"', 'head).flow * 0.9"'), more="advice: [{id: prime, text: Prime it.}]\n")
    assert [change["subject"] for change in (*report["formulas"], *report["advice"])] == [
        "rated_flow",
        "prime",
    ]


def test_the_order_of_values_counts_where_it_ranks(pump, run):
    ranked = "unit: {choices: [size]}\nrank: [position(size)]\n"
    _, report = run("diff", pump(more=ranked), pump(("[040, 075]", "[075, 040]"), more=ranked), "--json")
    assert changes(report, "choices") == [("size (order)", ["040", "075"], ["075", "040"])]


def test_a_limit_on_a_typed_value_is_a_change_though_no_count_shows_it(pump, run):
    def with_limit(limit):
        bore = (SEAL, f"{SEAL}  bore: {{open: {{min: 10, max: 90}}}}\n")
        return pump(bore, ("values:\n", f"  - {{id: bore, require: number(bore) <= {limit}}}\nvalues:\n"))

    _, report = run("diff", with_limit(50), with_limit(40), "--json")
    assert changes(report, "checks") == [("bore", "number(bore) <= 50", "number(bore) <= 40")]


def test_counts_are_exact_past_what_can_be_listed(pump, run):
    many = (SEAL, SEAL + "".join(f"  o{n}: {{values: [a, b, c]}}\n" for n in range(60)))
    _, report = run("diff", pump(many), pump(many, built="size,motor\n040,*\n"), "--json")
    assert (report["added"], report["removed"]) == (0, 2 * 3**60)


def test_the_text_gives_counts_examples_and_changes(pump, run):
    _, text = run("diff", pump(), pump(("default: 10", "default: 20"), built="size,motor\n*,AC\n"))
    assert "0 added, 1 removed (5 before, 4 now)" in text
    assert "P 040 DC NBR (size=040 motor=DC seal=NBR)\n    built:" in text
    assert "head: 10 -> 20" in text
    assert run("diff", pump(), pump()) == (0, "No difference: both have the same 5 configurations.\n")


def test_records_lists_the_orders_that_the_change_affects(pump, run, tmp_path):
    old, folder = pump(), tmp_path / "orders"
    (folder / "2025").mkdir(parents=True)
    orders = {"2025/weaker": ("075", "AC", 60), "gone": ("040", "DC", 30), "safe": ("040", "AC", 30)}
    for name, (size, motor, flow) in orders.items():
        result = configurator.load(old).session(size=size, motor=motor, flow=flow).result()
        (folder / f"{name}.json").write_bytes(record_bytes(make_record(result)))
    (folder / "broken.json").write_text("{")
    new = pump(built="size,motor\n*,AC\n", ratings=RATINGS.replace("075,10,75", "075,10,65"))
    _, report = run("diff", old, new, "--records", folder, "--json")
    assert [record["designation"] for record in report["records"]] == ["P 075 AC NBR", "P 040 DC NBR"]
    assert "now rejected" in report["records"][0]["changes"][0]
    assert [record["file"] for record in report["records_unread"]] == [str(folder / "broken.json")]
    assert "affects 2 of 3 saved orders" in run("diff", old, new, "--records", folder)[1]
    assert run("diff", new, new, "--records", folder, "--json")[1]["records"] == []
    assert run("diff", old, new, "--records", folder / "none")[0] == 2


def test_the_text_has_every_digit_of_a_large_count(pump, run):
    path = pump((SEAL, SEAL + "".join(f"  o{n}: {{values: [a, b, c]}}\n" for n in range(40))))
    assert f"{5 * 3**40:,} configurations".replace(",", " ") in run("diff", path, path)[1]
