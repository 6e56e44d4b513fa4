import csv
import datetime
import io
import os
import subprocess
import sys
import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from configurator.errors import InputError
from configurator.reading.numbers import read_number
from configurator.reading.quantities import read_quantity
from configurator.reading.sheets.limits import MAX_BYTES, MAX_COLUMNS, MAX_ROWS, MAX_UNPACKED_BYTES
from configurator.reading.sheets.reading import read_sheet

CLEAN = "size,torque,note\n075,120,Größe\n090,250,\n"
HEADER, ROWS = ["size", "torque", "note"], [["075", "120", "Größe"], ["090", "250", ""]]


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("sheets") / "table"

    def read(content, *args, **options):
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_sheet(path, *args, **options)

    return read


def xlsx(*rows, change=None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    if change:
        change(book.active)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def ods(*rows):
    table = "".join(f"<table:table-row>{row}</table:table-row>" for row in rows)
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    with zipfile.ZipFile(saved := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="One">{table}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return saved.getvalue()


def ods_cell(value, kind="float", repeated=1):
    return (
        f'<table:table-cell office:value-type="{kind}" table:number-columns-repeated="{repeated}"'
        + ("" if kind == "string" else f' office:value="{value}"')
        + f"><text:p>{value}</text:p></table:table-cell>"
    )


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("delimiter", ",;\t")
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_encodings_delimiters_and_line_ends(read, encoding, delimiter, ending):
    sheet = read(CLEAN.replace(",", delimiter).replace("\n", ending).encode(encoding))
    assert (sheet.header, sheet.rows, sheet.lines) == (HEADER, ROWS, [2, 3])
    assert (sheet.delimiter, sheet.encoding) == (delimiter, encoding)


@pytest.mark.parametrize("expected", [(), ["size", "torque"]])
@pytest.mark.parametrize(
    ("text", "header_line", "lines"),
    [
        (CLEAN.rstrip(), 1, [2, 3]),
        ("sep=|\n" + CLEAN.replace(",", "|"), 2, [3, 4]),
        ("Our ratings\n\n" + CLEAN, 3, [4, 5]),
        ("Our ratings,,\n,,\n" + CLEAN, 3, [4, 5]),
        ("Ratings, 2026\n" + CLEAN.replace(",", ";"), 2, [3, 4]),
        ('# a 5" pipe, "open\n"# saved, again",,\n' + CLEAN + "# end\n", 3, [4, 5]),
        (CLEAN.replace("\n", ",,\n"), 1, [2, 3]),
        ("size,torque,note\n\n075,120,Größe\n , ,\n090,250\n,,\n\n", 1, [3, 5]),
        (' size , torque,note\n075\u00a0, "120", Größe\n"090",\t250,\n', 1, [2, 3]),
        (",size,torque,note\n,075,120,Größe\n,090,250,\n", 1, [2, 3]),
    ],
)
def test_untidy_files_read_as_the_clean_one(read, expected, text, header_line, lines):
    sheet = read(text, expected)
    assert (sheet.header, sheet.rows, sheet.header_line, sheet.lines) == (HEADER, ROWS, header_line, lines)


def test_expected_names_find_the_header_under_a_wide_title(read):
    sheet = read("Customer,Acme,2026\nSize,any,\nSIZE,Peak Torque [kNm],x\n1,2,3\n", ["size", "peak_torque"])
    assert (sheet.header, sheet.rows) == (["SIZE", "Peak Torque [kNm]", "x"], [["1", "2", "3"]])


def test_a_header_alone(read):
    assert (read("a;b\n").header, read("a;b").rows) == (["a", "b"], [])


def test_one_column_may_hold_commas(read):
    assert read("Codes\ncode\nRR 99,86\nRR 5\n", ["code"]).rows == [["RR 99,86"], ["RR 5"]]
    sheet = read("torque\n1,5\n2,25\n")
    assert (sheet.rows, sheet.decimal) == ([["1,5"], ["2,25"]], ",")


def test_a_cell_may_run_over_lines(read):
    sheet = read('a,"b\n[Nm]"\n1,"x\n# y"\n2,5" pipe\n')
    assert (sheet.header, sheet.rows, sheet.lines) == (
        ["a", "b\n[Nm]"],
        [["1", "x\n# y"], ["2", '5" pipe']],
        [3, 5],
    )


def test_rows_that_only_look_like_comments(read):
    assert read("#,code\n#1,x\n", comments=False).rows == [["#1", "x"]]
    assert read("a,b\n#N/A,1\n#REF!,2\n#TODO!,3\n").rows == [["#N/A", "1"], ["#REF!", "2"]]


@pytest.mark.parametrize(
    ("text", "decimal"),
    [
        ("a;b\n1,3;15.000\n", ","),
        ("a\tb\n1.234,5 Nm\t15,000\n", ","),
        ("a,b\n1.3,1.500\n", "."),
        ('a,b\n0.975,"15,000"\n', "."),
        ('a,b\n"1,3",15.000\n', ","),
        ("a,b\n1.125,1.500\n", None),
        ("a;b\n15,000;21.12.2026\n", None),
        ("a;b\n1,3;2.5\n", None),
        ("ratio;torque\n99.86;15.000\n", None),
        ("code;torque\nRR 99,86;15,000\n", None),
        ("# see 2.1\na,b\n1,15.000\n", None),
    ],
)
def test_the_decimal_mark_is_given_only_where_plain(read, text, decimal):
    assert read(text).decimal == decimal


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("a,b\n1,2\n120,1,3\n", "row 3: it has 3 cells, but the header has 2.*'1,3'"),
        ("a,b,note\n1,2,\n120,1,3,\n", "row 3: it has 4 cells"),
        ("a,b,\n1,2,\n120,1,3\n", "row 3: column C holds '3', but has no name"),
        ("a;b\nx;y;z\n", "row 2: it has 3 cells"),
        ("Size,b,size \n", "row 1: the header has 'size' twice, in columns A and C"),
        ('a,b\n1,"x\n2,y\n', "row 2: .*not closed"),
        ('a,b\n1,"x\n2,"y\n3,z\n', "row 2: .*not closed"),
        ("", "is empty"),
        ("# nothing\n,,\n", "is empty"),
        ("a,b\né,1\n".encode() + b"\xe9,2\n", "row 3: .*mixes encodings"),
        ("a,b\n".encode("utf-16")[:-1], "damaged"),
        (b"a,b\n\x81,\x8d\n", "not text in UTF-8"),
        (b"%PDF-1.7\n", "neither a text table nor a spreadsheet"),
        (b"PK\x03\x04 cut short", "damaged"),
        (b"\xd0\xcf\x11\xe0 cut short", "damaged"),
    ],
)
def test_errors_name_the_file_and_the_cause(read, content, message):
    with pytest.raises(InputError, match=f"table.*{message}"):
        read(content)


def test_a_batch_keeps_a_long_row_as_a_problem(read):
    sheet = read("a,b\n1,2,5\n x ,4\n", keep_bad_rows=True)
    assert sheet.rows == [["1", "2"], ["x", "4"]]
    assert sheet.originals == [["1", "2", "5"], [" x ", "4"]]
    assert list(sheet.problems) == [0]


def test_a_filled_column_with_no_name_is_kept(read):
    sheet = read("a,,b,,\n1,x,2,,urgent\n")
    assert (sheet.header, sheet.rows) == (["a", "", "b", ""], [["1", "x", "2", "urgent"]])


def test_only_regular_files_within_the_limit(tmp_path):
    with (tmp_path / "large").open("wb") as large:
        large.truncate(MAX_BYTES + 1)
    causes = {"": "a folder", "missing": "does not exist", "large": "limit is 50 MB"}
    if hasattr(os, "mkfifo"):
        os.mkfifo(tmp_path / "pipe")
        causes["pipe"] = "a pipe"
    for name, cause in causes.items():
        with pytest.raises(InputError, match=cause):
            read_sheet(tmp_path / name)


def test_limits_on_rows_and_columns(read):
    with pytest.raises(InputError, match="rows, and the limit is 500 000"):
        read("a\n" + "1\n" * MAX_ROWS)
    with pytest.raises(InputError, match="columns, and the limit is 2000"):
        read("," * MAX_COLUMNS + "a\n")
    with pytest.raises(InputError, match="too large"):
        read(xlsx(["a"], change=lambda sheet: sheet.cell(1_048_576, 16_384, "stray")))
    with pytest.raises(InputError, match="too large"):
        read(ods(ods_cell(1, repeated=10**9)))


def test_a_zip_bomb_is_not_unpacked(read):
    saved = io.BytesIO(xlsx(["a"]))
    with zipfile.ZipFile(saved, "a") as archive:
        archive.writestr("xl/padding.xml", "")
        archive.getinfo("xl/padding.xml").file_size = MAX_UNPACKED_BYTES
    with pytest.raises(InputError, match="200 MB when unpacked"):
        read(saved.getvalue())


def test_a_spreadsheet_keeps_its_types_and_row_numbers(read):
    day = datetime.date(2026, 3, 1)
    sheet = read(
        xlsx(["Title"], [], [None, "size", "x", "due"], [], [None, 75, 1.5, day], [None, " 090", 1.125, True])
    )
    assert (sheet.header, sheet.header_line, sheet.lines) == (["size", "x", "due"], 3, [5, 6])
    assert sheet.rows == [["75", "1.5", "2026-03-01"], ["090", "1.125", "TRUE"]]
    assert sheet.originals == [[75, 1.5, day], [" 090", 1.125, True]]


def test_typed_text_does_not_change_how_numeric_cells_read(read):
    sheet = read(xlsx(["a", "b", "c"], ["1,3", 1.125, "15.000"]))
    assert read_number(sheet.rows[0][1], decimal=sheet.decimal) == 1.125
    with pytest.raises(InputError, match="ambiguous"):
        read_number(sheet.rows[0][2], decimal=sheet.decimal)


@pytest.mark.parametrize(
    ("value", "shown", "unit", "meant"),
    [
        (0.07, "0%", "%", 7),
        (0.955, "0.0%", None, 0.955),
        (10, '0"%"', "%", 10),
        (15, '#,##0.0\\ "kNm"', "Nm", 15000),
        (15000, '0.0,"kNm"', "Nm", 15000),
        (15000, "#,##0.00", "Nm", 15000),
    ],
)
def test_a_cell_means_what_its_format_shows(read, value, shown, unit, meant):
    sheet = read(xlsx(["a"], [value], change=lambda sheet: setattr(sheet["A2"], "number_format", shown)))
    assert read_quantity(sheet.rows[0][0], unit) == meant
    assert sheet.originals == [[value]]


def test_an_error_or_uncalculated_formula_is_no_empty_cell(read):
    sheet = read(xlsx(["a", "b"], ["#DIV/0!", 1], [2, "=A3*2"], ["=B2"]))
    assert sheet.rows == [["#DIV/0!", "1"], ["2", "=A3*2"], ["=B2", ""]]


def test_a_merged_cell_speaks_for_each_row(read):
    sheet = read(
        xlsx(["size", "ratio"], [75, 10], [None, 20], change=lambda sheet: sheet.merge_cells("A2:A3"))
    )
    assert sheet.rows == [["75", "10"], ["75", "20"]]


def test_the_worksheet_is_found_by_its_header(read):
    def add_worksheets(cover):
        for name in ("Hidden", "Blank form", "Lines", "More"):
            cover.parent.create_sheet(name).append(["code", "torque"])
            if name != "Blank form":
                cover.parent[name].append([name, 1])
        cover.parent["Hidden"].sheet_state = "hidden"

    sheet = read(xlsx(["Customer", "Acme"], change=add_worksheets), ["code", "torque"])
    assert (sheet.worksheet, sheet.rows, sheet.unread_worksheets) == ("Lines", [["Lines", "1"]], ("More",))


def test_ods(read):
    sheet = read(
        ods(ods_cell("a", "string") + ods_cell("b", "string"), ods_cell(75) + ods_cell(0.1, "percentage"))
    )
    assert (sheet.header, sheet.rows) == (["a", "b"], [["75", "10 %"]])


def test_a_csv_needs_no_heavy_import(tmp_path):
    (tmp_path / "t.csv").write_text(CLEAN, encoding="utf-8")
    script = """
import pathlib, sys
from configurator.reading.sheets.reading import read_sheet
sheet = read_sheet(pathlib.Path(sys.argv[1]))
print(len(sheet.rows), *{"python_calamine", "xlrd", "pint"} & set(sys.modules))
"""
    assert subprocess.check_output([sys.executable, "-c", script, tmp_path / "t.csv"]).split() == [b"2"]


CELLS = st.text(' ,;\t"\n#aé1.\u00a0', max_size=5) | st.text("a1", max_size=2)


@given(st.lists(st.lists(CELLS, min_size=3, max_size=3), max_size=5), st.sampled_from(",;\t"))
def test_what_a_csv_writer_saves_comes_back(read, rows, delimiter):
    csv.writer(saved := io.StringIO(), delimiter=delimiter).writerows([HEADER, *rows])
    sheet = read(saved.getvalue(), HEADER, comments=False)
    filled = [row for row in rows if "".join(row).strip()]
    assert sheet.originals == filled
    assert sheet.rows == [[cell.strip() for cell in row] for row in filled]


@given(st.binary(max_size=30) | st.text(',;\t"\r\n#a1 ', max_size=30), st.booleans())
def test_any_file_gives_even_rows_or_a_message(read, content, comments):
    try:
        sheet = read(content, ["a"], comments=comments, keep_bad_rows=True)
    except InputError as error:
        assert "table" in str(error)
    else:
        assert [len(row) for row in sheet.rows] == [len(sheet.header)] * len(sheet.lines)
