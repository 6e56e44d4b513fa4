import json
from pathlib import Path

import pytest

import configurator
from configurator import InputError
from configurator.orders.justification import report_format

FORMATS = ["html", "md", "pdf"]
NAMES = {"html": "report.html.j2", "md": "report.md.j2", "pdf": "report.typ.j2"}
AWKWARD = [
    '<b>bold</b> <script>1</script> &amp; "it\'s" </svg>',
    '#panic("no") $x^2$ @label <tag> // half /* more */ \\ ") ]',
    "a | b \\| *c* _d_ `e` [f](g) ![h](i) ~~j~~ {{ 7 * 7 }}",
    "one\n\n# two\r\n- three\n---\n1. four",
    "Привод Ωμέγα Müller",
]


def squeezed(text):
    return "".join(text.split()).replace("\u200b", "")


@pytest.fixture
def company(tmp_path):
    def write(name, content):
        (folder := tmp_path / "company" / "justification").mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return folder.parent

    return write


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("text", AWKWARD)
def test_a_users_text_stays_text(pump, shown, format, text):
    assert squeezed(text) in squeezed(shown(pump, format, project=text))
    assert squeezed(text) in squeezed(shown(pump, format, reference=text))


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("text", AWKWARD)
def test_a_rulebases_text_stays_text(family, page, shown, format, text):
    def result(words):
        quoted = json.dumps(words, ensure_ascii=False)
        described = f"label: {quoted}, because: {quoted}, source: {quoted}, note: {quoted}"
        return family(
            f"""
            description: {quoted}
            choices: {{size: {{values: {{S: {quoted}}}, {described}}}}}
            inputs: {{load: {{{described}}}}}
            values: {{twice: {{formula: 2 * load, help: {quoted}, {described}}}}}
            checks: [{{id: load, demand: twice, capacity: 10, {described}}}]
            plots: [{{id: line, x: {quoted}, y: {quoted}, points: [[0, 0], [1, 1]], {described}}}]
            """
        ).judge(load=1)

    awkward, tame = result(text), result("tame".ljust(len(text), "e"))
    # Inside a formula a label loses its capital.
    found = squeezed(shown(awkward, format)).lower().count(squeezed(text).lower())
    if format == "pdf":
        assert found >= 10
    else:
        assert found == shown(tame, format).lower().count("tame")
        assert [tag for tag in page(awkward, format).tags if tag != "br"] == [
            tag for tag in page(tame, format).tags if tag != "br"
        ]


@pytest.mark.parametrize("format", FORMATS)
def test_what_cannot_be_printed_is_replaced(pump, shown, format):
    text = shown(pump, format, project="a\0b\udcffc\u202ed")
    assert "a\ufffdb\ufffdc\ufffdd" in squeezed(text)


def test_a_script_that_the_built_in_fonts_lack(pump, shown):
    assert "起重机" in shown(pump, "html", project="起重机")
    assert "起重机" in shown(pump, "md", project="起重机")
    text = shown(pump, "pdf", project="起重机")
    assert "起重机" in squeezed(text) or "print as boxes" in text
    assert "print as boxes" not in shown(pump, "pdf", project="Привод")


@pytest.mark.parametrize("format", FORMATS)
def test_a_company_replaces_a_template(pump, shown, company, format):
    source = {"pdf": "ACME #{{ designation }} #{{ project }}"}.get(
        format, "ACME {{ designation }} {{ project }}"
    )
    folder = company(NAMES[format], "\ufeff" + source)
    assert shown(pump, format, templates=folder, project="<i>#*x*") == "ACME P 040 AC NBR <i>#*x*"
    other = "md" if format == "html" else "html"
    assert shown(pump, other, templates=folder) == shown(pump, other)


@pytest.mark.parametrize("format", FORMATS)
def test_a_company_adds_a_letterhead(pump, shown, company, format):
    folder = company("logo.svg", '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>')
    assert "ACME" not in shown(pump, format, templates=folder)
    head = '#image("logo.svg") ACME' if format == "pdf" else "ACME\n\n"
    extends = f'{{% extends "shipped/justification/{NAMES[format]}" %}}'
    company(NAMES[format], extends + "{% block letterhead %}" + head + "{% endblock %}")
    text = shown(pump, format, templates=folder)
    assert "ACME" in text
    assert "Checked by" in text


@pytest.mark.parametrize(
    ("format", "source", "message"),
    [
        ("html", "fine\n{% if %}", r"report.html.j2:2 cannot be used: Expected an expression"),
        ("md", "\n\n{{ designaton }}", r"report.md.j2:3 cannot be used: 'designaton' is undefined"),
        ("pdf", "{{ designaton }}", r"report.typ.j2:1 cannot be used: 'designaton' is undefined"),
        ("html", "{{ 1 / 0 }}", r"report.html.j2:1 .*division by zero"),
        ("html", "{{ title.__class__.__mro__ }}", "unsafe"),
        ("html", '{% include "../pump.txt" %}', "there is no template '../pump.txt'"),
        ("html", '{% extends "justification/report.html.j2" %}', "shipped/justification/report.html.j2"),
        ("html", "Müller".encode("cp1252"), "not saved as UTF-8"),
        ("pdf", "fine\n#nothing(1)", r"report.typ.j2 .*unknown variable: nothing, in `#nothing\(1\)`"),
        ("pdf", '#read("../../family.yaml")', r"report.typ.j2 cannot be used"),
    ],
)
def test_a_broken_template_is_named(pump, company, format, source, message):
    with pytest.raises(InputError, match=message):
        configurator.report(pump, format, templates=company(NAMES[format], source))


def test_a_folder_of_templates_that_would_not_be_used(pump, tmp_path):
    with pytest.raises(InputError, match="Cannot read the folder"):
        configurator.report(pump, "html", templates=tmp_path / "nowhere")
    (tmp_path / "report.html.j2").write_text("ACME")
    with pytest.raises(InputError, match=r"it belongs in .*justification"):
        configurator.report(pump, "html", templates=tmp_path)


def test_formats_and_limits(pump):
    assert [report_format(Path(name)) for name in ("a.HTML", "a.htm", "a.md", "a.b.pdf")] == [
        "html",
        *FORMATS,
    ]
    with pytest.raises(InputError, match=r"why.docx: end its name in .html, .md or .pdf"):
        report_format(Path("why.docx"))
    with pytest.raises(InputError, match="no report format 'docx'"):
        configurator.report(pump, "docx")
    assert configurator.report(pump, "pdf", project="x" * 500).startswith(b"%PDF")
    with pytest.raises(InputError, match="over the limit of 500"):
        configurator.report(pump, "html", project="x" * 501)
