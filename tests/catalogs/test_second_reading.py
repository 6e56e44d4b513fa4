"""Hold every cell of catalogs/ to a second transcription of the makers' catalogues.

`second_reading/FAMILY.txt` has one block for each table with rows in `catalogs/FAMILY/`:

    == output-loads.csv
    section: 1.10
    keys: bearings,ratio
    # A comment.
    bearings,ratio,110,130
    taper,15,8800,11000
    taper,20,9300,15000 => 11000 [a]
    taper,~inf,12000,
    [a] A misprint. The lower neighbour is shipped.

- `section` says where the catalogue prints the table. `keys` are the columns that tell its rows apart.
- The grid is CSV with the shipped column names, less `note`. Rows and columns may come in any order. After a
  line `layout: transposed`, each line is a column, led by its name.
- A plain cell is read from the catalogue, with house names for its words (`uniform` for U). An empty one is
  blank or struck out there. Keys are compared as text, other figures by value: 1.0 is 1.
- `~value` is not printed: it is derived, inferred or a house value. `~` alone is an unknown, shipped empty.
- `printed => shipped [a]` is a misprint or a garbled cell. The line `[a] ...` must say why.

To add or change a table, take its block from the catalogue, from another printing if there is one. Never copy
the CSV: a copy repeats its slips. Where the two differ, the catalogue decides which to mend. Keep to figures
and short names.
"""

import random
from pathlib import Path

import pytest

from tests.catalogs.readings import NUMBER, differences, parse, read_folder, read_table, unguarded

CATALOGS = Path(__file__).parents[2] / "catalogs"
READINGS = read_folder(Path(__file__).parent / "second_reading")
FAULTS_PER_TABLE = 25

SAMPLE = """\
== loads.csv
section: 1.10
keys: size
size,radial,axial
075,1.0,
100,15000 => 11000 [a],~5
[a] A misprint.
"""
HEADER = ["size", "radial", "axial", "note"]
SMALL = ["075", "1", "", "Any note."]
LARGE = ["100", "11000", "5", ""]


@pytest.mark.parametrize("table", READINGS)
def test_a_shipped_table_agrees_with_its_second_reading(table):
    found = differences(READINGS[table], read_table(CATALOGS / table))
    assert not found, "\n".join([*found, f"Look it up in the catalogue: {READINGS[table].section}"])


def test_every_table_with_rows_has_a_second_reading():
    missing = unguarded(CATALOGS, READINGS)
    assert not missing, (
        f"No second reading of {', '.join(missing)}. The top of this file says how to add one."
    )


def slip(cell, rng):
    """The cell with one digit changed, or with a letter more, or a figure where there was none."""
    if not NUMBER.fullmatch(cell):
        return f"{cell}x" if cell else "1"
    at = rng.choice([index for index, sign in enumerate(cell) if sign.isdigit()])
    return cell[:at] + rng.choice("0123456789".replace(cell[at], "")) + cell[at + 1 :]


@pytest.mark.parametrize("table", READINGS)
def test_a_slip_in_a_shipped_table_is_found(table):
    rng = random.Random(table)
    grid = read_table(CATALOGS / table)
    before = differences(READINGS[table], grid)
    cells = [(row, at) for row in grid for at, column in enumerate(grid[0]) if column != "note"]
    for row, at in rng.sample(cells, min(len(cells), FAULTS_PER_TABLE)):
        right = row[at]
        row[at] = slip(right, rng)
        assert differences(READINGS[table], grid) != before, f"{right!r} became {row[at]!r} unnoticed"
        row[at] = right


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([LARGE, SMALL], []),
        (
            [["075", "1.2", "", ""], LARGE],
            ["row size=075, column radial: shipped '1.2', second reading '1.0'"],
        ),
        ([["075", "1", "0", ""], LARGE], ["row size=075, column axial: shipped '0', second reading ''"]),
        ([SMALL, ["100", "11000", "", ""]], ["row size=100, column axial: shipped '', second reading '5'"]),
        (
            [SMALL, ["100", "15000", "5", ""]],
            [
                "row size=100, column radial: shipped '15000', "
                "second reading '11000' (printed '15000': A misprint.)"
            ],
        ),
        (
            [["75", "1", "", ""], LARGE],
            [
                "row size=75: shipped, but not in the second reading",
                "row size=075: in the second reading, but not shipped",
            ],
        ),
        ([SMALL], ["row size=100: in the second reading, but not shipped"]),
        ([SMALL, LARGE, ["125", "1", "1", ""]], ["row size=125: shipped, but not in the second reading"]),
        ([SMALL, LARGE, LARGE], ["row size=100: shipped twice"]),
        ([SMALL, LARGE, ["125", "1"]], ["row 125,1: 2 cells under 4 columns"]),
    ],
)
def test_a_difference_names_the_file_the_row_and_both_values(rows, expected):
    (reading,) = parse("pump", SAMPLE)
    assert differences(reading, [HEADER, *rows]) == [f"catalogs/pump/loads.csv, {text}" for text in expected]


def test_an_added_column_is_a_difference():
    (reading,) = parse("pump", SAMPLE)
    (found,) = differences(reading, [[*HEADER, "mass"], [*SMALL, "1"], [*LARGE, "2"]])
    assert "'mass'" in found


def test_a_transposed_reading_is_the_same_table():
    across = "== a.csv\nsection: 1\nkeys: n1\nlayout: transposed\nn1,750,1000\nfactor,1.04,1\n"
    down = "== a.csv\nsection: 1\nkeys: n1\nn1,factor\n750,1.04\n1000,1\n"
    assert parse("pump", across) == parse("pump", down)


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("[a] A misprint.", "", "gives no reason"),
        (" [a],", ",", "gives no reason"),
        ("section: 1.10", "", "needs a 'section:'"),
        ("keys: size", "keys: ratio", "not a column"),
        ("075,1.0,", "075,1.0", "equal numbers of cells"),
        ("075,", "100,", "row 100 twice"),
    ],
)
def test_a_faulty_reading_is_refused(right, wrong, message):
    with pytest.raises(ValueError, match=message):
        parse("pump", SAMPLE.replace(right, wrong))


def test_a_new_table_is_unguarded_once_it_has_rows(tmp_path):
    (tmp_path / "pump").mkdir()
    for name, text in {
        "loads.csv": "size\n075\n",
        "empty.csv": "# To fill in.\nsize\n",
        "new.csv": "size\n075\n",
        "new.tsv": "size\n075\n",
    }.items():
        (tmp_path / "pump" / name).write_text(text)
    readings = {reading.table: reading for reading in parse("pump", SAMPLE)}
    assert unguarded(tmp_path, readings) == ["pump/new.csv", "pump/new.tsv"]
