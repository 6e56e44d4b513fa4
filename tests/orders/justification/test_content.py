import io
import re

import pytest
from pypdf import PdfReader

import configurator
from configurator.orders.justification.assembly import assemble

FORMATS = ["html", "md", "pdf"]
RANKED = """
    tables:
      ratings: {file: ratings.csv, label: Ratings, keys: {size: exact}, fill_in: true}
    choices:
      size: {label: Size, values: [10, 20, 30, 40]}
    inputs:
      load: {unit: N}
      rating: {unit: N, per: [size], formula: ratings(size=size).force}
    checks:
      - {id: load, demand: load, capacity: rating, unit: N}
    unit: {choices: [size], name: "S {{ size }}", rating: rating, check: load}
    rank: [position(size)]
"""
RATINGS = "size,force\n10,100\n20,200\n30,400\n"


def outcomes(result):
    return {other.choice: (other.outcome, other.reason) for other in assemble(result).alternatives}


@pytest.mark.parametrize("format", FORMATS)
def test_the_catalogue_example_in_the_order_of_a_review(example, shown, format):
    text = shown(example, format, project="Quay crane", reference="PO 17").replace(" ", "")
    expected = [
        "RR 2500 L3 FS 99.86", "Verified", "Quay crane", "PO 17", "Mounting position A.",
        "Female splined shaft", "20 °C assumed", "19 500 Nm against 20 480 Nm", "15 000 × 1.3",
        "n2·h 75 105 → column 100 000", "Conditions that hold", "Ratio: 86.09", "154F7016", "about 4.2 l",
        "only n2·h = 100 000 is legible", example.configuration.rulebase.fingerprint,
        "model-transcribed", "Checked by",
    ]  # fmt: skip
    position = 0
    for phrase in expected:
        position = text.find(phrase.replace(" ", ""), position)
        assert position >= 0, phrase


def test_the_pdf_is_a_few_numbered_a4_pages(example):
    pages = PdfReader(io.BytesIO(configurator.report(example, "pdf"))).pages
    assert len(pages) <= 5
    for number, sheet in enumerate(pages, 1):
        assert (round(sheet.mediabox.width), round(sheet.mediabox.height)) == (595, 842)
        assert f"Page {number} of {len(pages)}" in sheet.extract_text()


def test_the_page_needs_nothing_beside_it(example, page):
    read = page(example)
    assert not {"script", "link", "img", "iframe"} & set(read.tags)
    assert not {"src", "href"} & set(read.attributes)
    assert not re.search(r"url\(|@import", configurator.report(example, "html").decode())


@pytest.mark.parametrize("format", FORMATS)
def test_a_rulebase_needs_no_template(pump, shown, format):
    text = shown(pump, format).replace(" ", "")
    for phrase in (
        "P 040 AC NBR",
        "20 × 1.1 = 22 l/min ≤ 30 l/min",
        "head 10 → row 15",
        "73.3 %",
        "not shipped",
    ):
        assert phrase.replace(" ", "") in text


@pytest.mark.parametrize("format", FORMATS)
def test_a_rulebase_of_choices_alone(family, shown, format):
    result = family("choices: {colour: {values: [red, blue]}}").session(colour="red").result()
    assert "No check applies" in shown(result, format)


def test_a_hoist_shows_its_calculator(shown):
    hoist = {"application": "hoist", "mass": 1000, "speed": 0.5, "diameter": 300, "efficiency": 1}
    result = configurator.load("reggiana-rr").judge(hoist, n1=1500, life=5000, service_factor=1, output="FS")
    duty = shown(result).partition("Checks")[0]
    assert "1000 × 9.80665" in duty
    assert "60 000 × 0.5 / (π × 300) × 1" in duty
    assert "31.831 rpm derived" in duty
    assert "1471 Nm derived" in duty


def test_a_rejected_unit_says_so_first(duty):
    unit = {"size": 2500, "version": "L3", "ratio": 99.86, "torque": 20000}
    document = assemble(configurator.load("reggiana-rr").judge(duty | unit))
    assert document.status == "rejected"
    assert document.points[0].kind == "fail"
    assert "26 000 Nm against 20 480 Nm" in document.points[0].text
    assert document.checks[0].percent == "127 %"


def test_a_near_miss_does_not_look_like_a_fit(family, shown):
    text = shown(family(RANKED, ratings=RATINGS).judge(size=10, load=100.0001))
    assert "100.0001 N > 100 N" in text
    assert "100.0001 %" in text


def test_an_undecided_choice_is_never_shown_as_verified(duty):
    answers = {key: value for key, value in duty.items() if key != "output"}
    document = assemble(configurator.load("reggiana-rr").session(answers).preview())
    assert document.status_label == "Incomplete"
    assert [point.heading for point in document.points if point.kind == "undecided"] == ["Output"]


def test_a_missing_figure_is_open_and_a_typed_one_is_marked(family):
    loaded = family(RANKED, ratings=RATINGS)
    assert "at least 500 N" in assemble(loaded.judge(size=40, load=500)).points[0].text
    document = assemble(loaded.judge(size=40, load=500, rating=612.345))
    assert [(step.value, step.mark) for step in document.checks[0].steps] == [("612.345 N", "typed")]
    assert [point.kind for point in document.points] == ["typed"]


def test_a_typed_figure_that_the_table_overrules(family, shown):
    result = family(RANKED, ratings=RATINGS).judge(size=10, load=50, rating=150)
    assert [(step.value, step.mark) for step in assemble(result).checks[0].steps] == [("100 N", "")]
    assert "The user typed 150 N; the safer one counts." in shown(result)


def test_own_ratings_are_marked_without_their_folder(family, shown, tmp_path):
    family(RANKED, ratings=RATINGS)
    (own := tmp_path / "private").mkdir()
    (own / "demo.ratings.csv").write_text("size,force\n40,800\n")
    loaded = configurator.load(tmp_path, catalog=own)
    text = shown(loaded.session(load=500).result())
    assert re.search(r"own file \S*ratings.csv, line 2 800 N own file", text)
    assert "private" not in text
    assert "own file" not in shown(loaded.session(load=50).result())


def test_an_input_that_the_family_cannot_judge_is_open(duty):
    among = [configurator.load("reggiana-rr"), configurator.load("stm-ex")]
    result = configurator.select(duty | {"altitude": 3000}, among).candidates[0]
    assert any("Altitude" in point.text for point in assemble(result).points if point.kind == "unverified")


def test_neighbouring_units(family):
    loaded = family(RANKED, ratings=RATINGS)
    middle = outcomes(loaded.session(load=150).result())
    assert middle["Size: 10"] == ("fails", "Load: 150 N against 100 N (150 %).")
    assert middle["Size: 30"][0] == "ranked lower"
    assert "37.5 %" in middle["Size: 30"][1]
    assert outcomes(loaded.session(load=300).result())["Size: 40"][0] == "not rated"
    assert outcomes(loaded.session(load=50).result())["Size"][0] == "none smaller"
    assert outcomes(loaded.session(load=50, size=30).result())["Size"][0] == "fixed by your answer"
    assert outcomes(loaded.session(load=50).select()[1])["Size: 10"][0] == "ranked higher"


def test_why_the_example_has_its_ratio_and_a_cooler(example):
    found = outcomes(example)
    # 1500 / 86.09 = 17.424 rpm, and 17 kW × 0.89 = 15.13 kW.
    assert found["Ratio: 86.09"] == ("fails", "Output speed: 16.158 % against 10 %.")
    assert found["Ratio: 109.41"][0] == "ranked lower"
    assert found["Cooler: No cooler"][0] == "fails"
    assert "against 15.13 kW" in found["Cooler: No cooler"][1]


def test_every_note_that_counts_and_no_other(family):
    loaded = family(
        """
        tables:
          built: {file: built.csv, note: on-built}
          ratings:
            file: ratings.csv
            keys: {size: exact}
            note: on-table
            columns: {force: {note: on-column}, mass: {note: off-column}}
        choices:
          size: {values: [S, L], note: on-choice}
        inputs:
          load: {note: on-input}
          idle: {note: off-input}
        constraints:
          - {id: built, table: built, note: on-constraint}
          - {id: large, when: size == "L", require: size != "S", note: off-constraint}
        values:
          limit: {formula: 99, note: on-behind-when}
          unread: {formula: 1, note: off-value}
          rating:
            note: on-value
            cases:
              - {when: size == "L", formula: 0, note: off-case}
              - {formula: ratings(size=size).force, note: on-case}
        checks:
          - {id: load, demand: load, capacity: rating, note: on-check}
          - {id: heavy, when: load > limit, require: size == "L", note: off-check}
        advice:
          - {id: oil, text: Oil it., note: on-advice}
          - {id: lift, when: size == "L", text: Lift it., note: off-advice}
        plots:
          - {id: line, x: a, y: b, points: [[0, 0], [1, load]], note: on-plot}
        """,
        built="size,note\nS,on-built-row\nL,off-built-row\n",
        ratings="size,force,mass,note\nS,10,1,on-row\nL,20,2,off-row\n",
    )
    notes = [note.text for note in assemble(loaded.session(size="S", load=5).result()).notes]
    kinds = (
        "built table column choice input constraint behind-when value case check advice plot built-row row"
    )
    assert sorted(notes) == sorted(f"on-{kind}" for kind in kinds.split())


def test_a_converted_answer_is_rounded_and_a_typed_one_is_not(shown):
    hoist = {
        "application": "hoist",
        "mass": 2000.1234,
        "speed": "8 m/min",
        "diameter": 250,
        "efficiency": 0.95,
    }
    duty = hoist | {"n1": 1400, "life": 6300, "service_factor": 1.4, "output": "MC"}
    text = shown(configurator.load("reggiana-rr").session().answer(duty).result(), "md")
    assert "0.13333 m/s" in text
    assert "0.133333" not in text
    assert "2000.1234 kg" in text
