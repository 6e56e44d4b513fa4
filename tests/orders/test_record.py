import json
from pathlib import Path

import pytest

import configurator
from configurator import InputError
from configurator.orders.records.making import make_record, record_bytes
from configurator.orders.records.review import family_of, read_record, review_record

FIXTURES = Path(__file__).parent / "fixtures"
DUTY = {"n1": 1500, "n2": 15, "torque": 15000, "life": 5000, "service_factor": 1.3, "output": "FS"}

PUMP = """
    tables:
      ratings: {file: ratings.csv, keys: {size: exact}, fill_in: true}
    choices:
      size: {values: [040, 075, 100]}
      motor: {values: [AC, DC]}
      seal: {values: [NBR, FKM], default: NBR}
    inputs:
      flow: {unit: l/min}
      head: {unit: m, default: 10}
      rated: {unit: l/min, per: [size], formula: ratings(size=size).flow}
    constraints:
      - {id: motors, require: motor == "AC", because: Only AC motors are built.}
    checks:
      - {id: flow, demand: flow, capacity: rated, unit: l/min}
      - {id: head, demand: head, capacity: 30, unit: m}
    advice:
      - {id: foot, when: "True", part: {code: F1, label: Foot, quantity: 2}}
    unit: {choices: [size], rating: rated}
    rank: [position(size)]
    designation: "P {{ size }} {{ motor }}"
"""
RATINGS = "size,flow\n040,20\n075,50\n"


@pytest.fixture
def pump(make_family):
    def make(old="", new="", ratings=RATINGS):
        assert old in PUMP
        return make_family(PUMP.replace(old, new), ratings=ratings)

    return make


@pytest.fixture
def record(pump):
    return json.loads(
        record_bytes(make_record(pump().session(flow=30).result(), project="Süd", reference="7"))
    )


def test_a_record_says_what_was_asked_and_what_was_assumed(record, pump):
    assert (record["format"], record["family"], record["project"]) == (1, "demo", "Süd")
    assert record["fingerprint"] == pump().fingerprint
    assert (record["answers"], record["units"]["flow"]) == ({"flow": 30}, "l/min")
    assert record["assumed"] == {
        "size": {"value": "075", "basis": "ranked"},
        "motor": {"value": "AC", "basis": "forced", "by": "answers"},
        "seal": {"value": "NBR", "basis": "default"},
        "head": {"value": 10, "basis": "default"},
    }
    assert (record["result"]["designation"], record["result"]["status"]) == ("P 075 AC", "verified")
    assert [(part["code"], part["quantity"]) for part in record["parts"]] == [("F1", 2)]


def test_the_order_and_spelling_of_answers_make_no_difference():
    family = configurator.load("reggiana-rr")
    answers = {**DUTY, "slope": 3, "friction": 0.1}
    stepwise = family.session()
    for name, answer in reversed({**answers, "torque": "15 kNm", "output": "fs"}.items()):
        stepwise = stepwise.answer({name: answer})
    one, other = (
        make_record(session.result()) | {"date": ""} for session in (family.session(answers), stepwise)
    )
    assert record_bytes(one) == record_bytes(other)


def test_an_undecided_result_has_no_record():
    with pytest.raises(InputError, match="ratio"):
        make_record(configurator.check("RR 2500 L3 FS").result)


@pytest.mark.parametrize(
    ("family", "answers"),
    [
        ("reggiana-rr", DUTY),
        (
            "reggiana-rr",
            {
                **DUTY,
                "torque": None,
                "n2": None,
                "spectrum": "10:23000:10; 25:16500:15; 65:10000:25",
                "life": 4000,
            },
        ),
        ("reggiana-rr", {**DUTY, "size": 6500, "version": "L3", "ratio": 104.5, "rated_torque": 50000}),
        ("siti-cmu", {"size": "40-75", "ratio": 300, "pam": "71 B5", "n1": 1400, "torque": 100.125}),
        ("stm-ex", {"size": 300, "stages": 3, "ratio": 100, "ratio_confirmed": "yes"}),
    ],
)
def test_under_the_same_rules_nothing_changes(family, answers):
    result = configurator.load(family).session(answers).result()
    review = review_record(json.loads(record_bytes(make_record(result))))
    assert (review.changes, review.rules_changed) == ([], False)
    assert review.result.to_dict() == result.to_dict()


def test_a_change_elsewhere_does_not_affect_the_order(record, pump):
    review = review_record(record, pump(ratings=RATINGS + "100,90\n"))
    assert (review.changes, review.rules_changed) == ([], True)


def test_the_recorded_unit_is_judged_and_not_a_newly_ranked_one(record, pump):
    review = review_record(record, pump(ratings="size,flow\n040,20\n075,25\n100,90\n"))
    assert (review.result.designation, review.result.status) == ("P 075 AC", "rejected")
    assert "was verified, and is now rejected" in review.changes[0]
    assert "the verdict was pass (30 l/min against 50 l/min), and is now fail" in review.changes[1]
    assert "size 100" in review.changes[-1]


@pytest.mark.parametrize(
    ("old", "new", "change", "status"),
    [
        ('"P {{', '"PX {{', "The code was P 075 AC, and is now PX 075 AC.", "verified"),
        (
            'motor == "AC"',
            'motor == "AC" or motor == "DC"',
            "Motor was forced to AC, and is now open: AC or DC.",
            "verified",
        ),
        ("default: 10", "default: 40", "Head was assumed to be 10 m, and is now 40 m.", "rejected"),
        ("capacity: 30", "capacity: 20", "now 10 m against 20 m; it was 10 m against 30 m", "verified"),
        ("id: head", "id: lift", "Head is no longer checked. Its verdict was pass.", "verified"),
        ("id: head", "id: lift", "Lift is a new check", "verified"),
        ("code: F1", "code: F2", "now has 2 × F2", "verified"),
        ("seal: {", "gasket: {", "The question seal no longer exists", "verified"),
        ("seal: {", "gasket: {", "Gasket is a new choice: NBR is assumed", "verified"),
        ("default: NBR", "default: FKM", "would now lead to seal FKM", "verified"),
        ('motor == "AC"', 'motor == "DC"', "can no longer be built", None),
        (
            "[NBR, FKM], default: NBR",
            "[EPDM, FKM], default: FKM",
            "recorded seal is no longer accepted",
            None,
        ),
        ("flow: {unit: l/min}", "flow: {unit: l/min, max: 25}", "must be at most 25", None),
    ],
)
def test_what_changed(record, pump, old, new, change, status):
    review = review_record(record, pump(old, new))
    assert any(change in sentence for sentence in review.changes), review.changes
    assert (review.result and review.result.status) == status
    assert ("conflict" in review.to_dict()) == (status is None)


OIL = """
      - {id: oil, when: "True", part: {label: "Oil VG 150 for {{ seal }} seals", quantity: 1.5, unit: l}}
      - {id: prime, when: "True", text: Prime it first., on_order: true}
    unit: {"""
WITH_OIL = PUMP.replace("\n    unit: {", OIL)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Oil VG 150 for {{ seal }} seals", "Lubricant for {{ seal }} seals, VG 150"),
        ("label: Foot", "label: Mounting foot"),
        ("id: oil", "id: lubricant"),
        ("Prime it first.", "Fill it before the first start."),
        ("id: head,", "id: head, label: Delivery head, because: Seals leak above it.,"),
        ("motor: {", "motor: {label: Drive, "),
    ],
)
def test_new_wording_is_no_change(make_family, old, new):
    assert old in WITH_OIL
    record = make_record(make_family(WITH_OIL, ratings=RATINGS).session(flow=30).result())
    assert review_record(record, make_family(WITH_OIL.replace(old, new), ratings=RATINGS)).changes == []


@pytest.mark.parametrize(
    ("old", "new", "part"),
    [
        ("VG 150", "VG 220", "1.5 l × Oil VG 220 for NBR seals"),
        ("quantity: 1.5", "quantity: 2", "2 l × Oil VG 150 for NBR seals"),
        ('"NBR" if flow < 50', '"FKM" if flow < 50', "1.5 l × Oil VG 150 for FKM seals"),
    ],
)
def test_a_part_without_a_code_changes_with_its_figures(make_family, old, new, part):
    text = WITH_OIL.replace("{{ seal }}", "{{ rubber }}")
    text += """    values: {rubber: {formula: '"NBR" if flow < 50 else "EPDM"'}}\n"""
    record = make_record(make_family(text, ratings=RATINGS).session(flow=30).result())
    assert review_record(record, make_family(text.replace(old, new), ratings=RATINGS)).changes == [
        "The parts list no longer has 1.5 l × Oil VG 150 for NBR seals.",
        f"The parts list now has {part}.",
    ]


def reworded(document):
    """As another release might have worded it."""
    if isinstance(document, list):
        return [reworded(item) for item in document]
    if not isinstance(document, dict):
        return document
    texts = ("label", "message", "because", "text", "source", "title")
    lists = ("open_points", "caveats", "notices")
    return {
        key: "Other words." if key in texts else ["Other words."] if key in lists else reworded(value)
        for key, value in document.items()
    }


@pytest.mark.parametrize("name", ["record-format-1.json", "record-format-1-reggiana.json"])
def test_the_words_in_a_record_make_no_change(name):
    record = read_record(FIXTURES / name)
    family = family_of(record, FIXTURES)
    assert len(review_record(reworded(record), family).changes) == len(review_record(record, family).changes)
    today = make_record(review_record(record, family).result)
    assert review_record(reworded(today), family).changes == []


def test_an_answer_that_no_rule_reads_any_more_is_not_verified(pump, make_family):
    record = make_record(pump().session(flow=30, head=25).result())
    family = make_family(PUMP.replace("head: {", "lift: {").replace("demand: head", "demand: lift"))
    review = review_record(record, family)
    assert "The question head no longer exists" in review.changes[0]
    assert review.result.status == "unverified"


def test_an_answer_keeps_its_meaning_when_its_unit_changes(pump):
    record = make_record(pump().session(flow=30, head=1.125).result())
    review = review_record(record, pump("head: {unit: m,", "head: {unit: mm,"))
    assert review.result.values["head"] == pytest.approx(1125)


def test_another_duty_can_be_put_to_the_recorded_unit(record, pump):
    review = review_record(record, pump(), {"flow": 60})
    assert (review.result.designation, review.result.status, review.changes) == ("P 075 AC", "rejected", [])
    with pytest.raises(InputError, match="The record has size=075"):
        review_record(record, pump(), {"size": "100"})


def test_the_users_own_rows_are_kept(pump, tmp_path):
    shipped, folder = pump(), tmp_path / "mine"
    folder.mkdir()
    (folder / "demo.ratings.csv").write_text("size,flow\n100,90\n")
    family = configurator.load(tmp_path / "demo.yaml", folder)
    assert make_record(family.session(flow=30).result())["own_rows"] == []
    record = make_record(family.session(flow=80).result())
    [row] = record["own_rows"]
    assert (row["file"], row["line"], row["cells"]["flow"]) == ("demo.ratings.csv", 2, "90")
    assert review_record(record, family).changes == []
    (folder / "demo.ratings.csv").write_text("size,flow,note\n100,90,from page 12\n")
    assert review_record(record, configurator.load(tmp_path / "demo.yaml", folder)).changes == []
    without = review_record(record, shipped)
    assert without.result.status == "unverified"
    assert any("not loaded now" in change for change in without.changes)


def test_a_record_finds_its_rulebase_and_takes_no_other(record, tmp_path):
    assert family_of(record).id == "demo"
    assert family_of({**record, "rulebase": "demo.yaml"}, tmp_path).id == "demo"
    with pytest.raises(InputError, match="--family"):
        family_of({**record, "rulebase": "gone.yaml"})
    with pytest.raises(InputError, match="of 'demo', not of 'stm-ex'"):
        review_record(record, configurator.load("stm-ex"))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_a_record_saved_again_by_an_editor_opens(record, tmp_path, encoding):
    path = tmp_path / "order.json"
    path.write_bytes(record_bytes(record).decode().replace("\n", "\r\n").encode(encoding))
    assert read_record(path) == record


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda text: "", "is empty"),
        (lambda text: text[: len(text) // 2], "damaged order record: its JSON breaks at line"),
        (lambda text: '{"name": "left-pad"}', "is not an order record"),
        (lambda text: "[1]", "is not an order record"),
        (lambda text: "[" * 100_000, "nests too deep"),
        (lambda text: text + " " * 5_000_000, "over the limit"),
        (lambda text: text.replace('"format": 1', '"format": 2'), "format 2.*Upgrade"),
        (lambda text: text.replace('"format": 1', '"format": true'), "'format' must be"),
        (lambda text: text.replace('"answers": {', '"replies": {'), "'answers' is missing"),
        (lambda text: text.replace('"verdict": "pass"', '"verdict": 1'), "checks.0.verdict"),
        (lambda text: text.replace('"size": "075"', '"size": "100"'), "disagree on 'size'"),
        (lambda text: text.replace('"flow": 30.0', '"flow": 30.0, "flow": 3'), "'flow' twice"),
    ],
)
def test_a_bad_record_gets_a_clear_error(record, tmp_path, damage, message):
    path = tmp_path / "order.json"
    path.write_text(damage(record_bytes(record).decode()), encoding="utf-8")
    with pytest.raises(InputError, match=message):
        read_record(path)


def test_format_1_is_read_for_good():
    """The record and its rulebase are frozen, beyond any correction of a catalogue. Never rewrite them."""
    record = read_record(FIXTURES / "record-format-1.json")
    review = review_record(record, family_of(record, FIXTURES))
    assert (review.result.designation, review.result.status, review.changes) == ("P 075 AC", "verified", [])
    assert review.result.values["flow"] == 30
    assert make_record(review.result).keys() >= record.keys()


def test_a_format_1_order_of_a_shipped_family_is_still_judged():
    """Its verdicts may change with the rules; the unit may not."""
    record = read_record(FIXTURES / "record-format-1-reggiana.json")
    review = review_record(record)
    assert review.family.id == "reggiana-rr"
    if review.result:
        assert [review.result.choices[name] for name in ("size", "version", "ratio")] == [
            "2500",
            "L3",
            "99.86",
        ]
    assert review.changes or review.result.status == "verified"
