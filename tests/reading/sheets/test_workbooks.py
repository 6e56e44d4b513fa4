"""xlsx, xls and ods say the same."""

import datetime
import io
import zipfile

import pytest
import xlsxwriter

from configurator.errors import InputError
from configurator.reading.sheets.figures.declared_units import in_declared_units
from configurator.reading.sheets.formats.number_formats import shown, shown_text
from configurator.reading.sheets.reading import read_sheet
from tests.reading.workbooks import ERROR, FORMATS, Shown, Tab, save


@pytest.fixture(params=FORMATS)
def read(request, tmp_path):
    return lambda *tabs: read_sheet(save(tmp_path, request.param, *tabs), ["a", "b", "c"])


def test_units_errors_dates_and_times(read):
    row = [Shown(25, "kNm"), ERROR, datetime.date(2026, 1, 30), datetime.time(1, 30)]
    sheet = read(Tab([[*"abcde"], [*row, datetime.timedelta(hours=30, minutes=1)]]))
    assert sheet.rows == [["25 kNm", "#REF!", "2026-01-30", "01:30:00", "30:01:00"]]


def test_merged_cells(read):
    rows = [["Duty", None, "c"], ["a", "b", None], [1, 2, None], [None, 3, 4]]
    sheet = read(Tab(rows, merges=[(0, 0, 0, 1), (0, 2, 1, 2), (2, 0, 3, 0), (2, 1, 2, 2)]))
    assert (sheet.header, sheet.rows) == (["a", "b", "c"], [["1", "2", "2"], ["1", "3", "4"]])


def test_a_hidden_worksheet_is_neither_read_nor_measured(read):
    sheet = read(Tab([["a", "b"], [1, 2]]), Tab([["a", "b", "c"]], "Log", hidden=True, far=(65_535, 255)))
    assert (sheet.rows, sheet.warnings) == ([["1", "2"]], [])


def test_a_worksheet_with_one_column_less_is_warned_of_too(read):
    sheet = read(Tab([["a", "b", "c"], [1, 2, 3]], "Old"), Tab([["a", "b"], [4, 5]], "New"))
    assert sheet.unread_worksheets == ("New",)


def test_one_far_cell_is_refused(read):
    with pytest.raises(InputError, match="16 777 216 cells, and the limit is 10 000 000"):
        read(Tab([["a"]], far=(65_535, 255)))


def test_worksheets_share_one_budget(read):
    with pytest.raises(InputError, match="its worksheets reach 12 000 000 cells"):
        read(*(Tab([["a"]], name, far=(59_999, 99)) for name in "XYZ"))


@pytest.mark.parametrize("format", FORMATS)
def test_a_file_cut_short_is_damaged(tmp_path, format):
    path = save(tmp_path, format, Tab([["a"], [1]]))
    path.write_bytes(path.read_bytes()[:600])
    with pytest.raises(InputError, match="is damaged"):
        read_sheet(path)


def test_the_zero_that_a_program_stores_for_a_formula_is_no_figure(tmp_path):
    with xlsxwriter.Workbook(saved := io.BytesIO()) as book:
        book.add_worksheet().write_column(0, 0, ["a", 900, "=A2*2"])
    (path := tmp_path / "in.xlsx").write_bytes(saved.getvalue())
    assert read_sheet(path).rows == [["900"], ["=A2*2"]]


@pytest.mark.parametrize(
    ("number", "code", "text"),
    [
        (25, '_-* #,##0\\ "kNm"_-;\\-* #,##0\\ "kNm"_-', "25 kNm"),
        (25, "#,##0.00\\ [$kNm-410]", "25 kNm"),
        (25, '"kNm" 0.0', "25 kNm"),
        (25, "0.0\\ \\k\\N\\m", "25 kNm"),
        (25, '[Blue]0.00E+00" kNm"', "25 kNm"),
        (25, '0" [kNm]"', "25 kNm"),
        (25, 'General" furlongs"', "25 furlongs"),
        (25000, '[>=1000]0.0," kNm";0" Nm"', "25 kNm"),
        (900, '[>=1000]0.0," kNm";0" Nm"', "900 Nm"),
        (25000, '0,"k"', "25000"),
        (25, '0" 000 Nm"', "25000 Nm"),
        (25, '0" ·10³ Nm"', "25 ·10³ Nm"),
        (30, '"i="0', "30"),
        (30, '0":1"', "30"),
        (30, '#,##0.00 "€"', "30"),
    ],
)
def test_what_a_format_shows(number, code, text):
    assert shown(number, code) == text


@pytest.mark.parametrize(
    ("saved", "code", "text"),
    [
        ("25", '0" kNm"', "25 kNm"),
        ("25", '0;0;0;@" kNm"', "25 kNm"),
        ("torque", '@" [kNm]"', "torque kNm"),
        ("torque", '0" kNm"', "torque"),
        ("25 Nm", '0" kNm"', "25 Nm"),
        ("5", "0%", "5"),
    ],
)
def test_what_a_format_shows_of_text(saved, code, text):
    assert shown_text(saved, code) == text


def ods(folder, rows):
    with zipfile.ZipFile(path := folder / "in.ods", "w") as archive:
        table = f'<table:table table:name="a">{rows}</table:table>'
        archive.writestr("content.xml", f"<office:spreadsheet>{table}</office:spreadsheet>")
    return path


def test_a_comment_in_ods_is_a_note_and_no_part_of_its_cell(tmp_path):
    cell = "<office:annotation><text:p>in kNm</text:p></office:annotation><text:p>a</text:p>"
    sheet = read_sheet(
        ods(tmp_path, f"<table:table-row><table:table-cell>{cell}</table:table-cell></table:table-row>")
    )
    assert (sheet.header, sheet.notes[-1]) == (["a"], ("a comment", "in kNm"))


def test_one_value_repeated_over_a_whole_ods_is_refused(tmp_path):
    cell = '<table:table-cell table:number-columns-repeated="1000" office:value="1"/>'
    with pytest.raises(InputError, match="5 000 000 repeated cells"):
        read_sheet(
            ods(tmp_path, f'<table:table-row table:number-rows-repeated="5000">{cell}</table:table-row>')
        )


def test_a_long_row_is_refused_before_it_is_split(tmp_path):
    (path := tmp_path / "in.csv").write_text("a,b\n1,2\n" + "1," * 5000)
    with pytest.raises(InputError, match="row 3, is too large: it reaches 5001 columns"):
        read_sheet(path, keep_bad_rows=True)
    path.write_text('a,b\n1,"' + "1," * 5000 + '"')
    assert len(read_sheet(path).rows) == 1


@pytest.mark.parametrize(
    "rows",
    [
        [[None, "kNm", "lb"], ["a", "b", "c"], ["N", 25, 3]],
        [["a", "b", "c"], [None, "[kNm]"], ["N", 25, 3]],
        [["a", "b", "c"], ["N", Shown(25, "kNm"), Shown(3, "lb")]],
    ],
)
def test_a_table_is_converted_where_its_rulebase_declares_a_unit(read, rows):
    sheet = in_declared_units(read(Tab(rows)), {"a": None, "b": "Nm", "c": None})
    assert (sheet.header, sheet.rows) == (["a", "b", "c"], [["N", "25000", "3"]])


def test_a_rulebase_reads_its_table_in_the_declared_unit(make_family):
    family = make_family(
        """
        choices:
          size: {values: [a, b]}
        tables:
          rated: {file: rated.csv, keys: {size: exact}, columns: {limit: {unit: Nm}}}
        values:
          limit: {unit: Nm, formula: rated(size=size).limit}
        designation: "{{ size }}"
        """,
        rated=",kNm\nsize,limit\na,1.5\nb,3\n",
    )
    assert family.judge(size="a").values["limit"] == 1500
