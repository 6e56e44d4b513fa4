"""Parse the second readings, and compare a table with one. test_second_reading.py explains the layout."""

import csv
import re
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

# A leading zero makes a name, as in size 075.
NUMBER = re.compile(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?")
SETTING = re.compile(r"(section|keys|layout): (.+)")
REASON = re.compile(r"\[(\w+)\] (.+)")
EXCEPTION = re.compile(r"(?P<printed>.*?) ?=> ?(?P<shipped>.*?) ?\[(?P<mark>\w+)\]")


@dataclass(frozen=True)
class Cell:
    shipped: str
    printed: str | None  # None where the catalogue prints nothing.
    why: str = ""

    def __str__(self):
        if self.why:
            return f"{self.shipped!r} (printed {self.printed!r}: {self.why})"
        return repr(self.shipped)


@dataclass(frozen=True)
class Reading:
    table: str  # Its path below catalogs/.
    section: str
    keys: list[str]
    columns: list[str]
    rows: dict[tuple[str, ...], dict[str, Cell]]


def read_folder(folder: Path) -> dict[str, Reading]:
    readings = {}
    for path in sorted(folder.glob("*.txt")):
        for reading in parse(path.stem, path.read_text(encoding="utf-8")):
            if reading.table in readings:
                raise ValueError(f"{reading.table} has two second readings. Keep one.")
            readings[reading.table] = reading
    return readings


def parse(family: str, text: str) -> list[Reading]:
    blocks = re.split(r"^== ", text, flags=re.MULTILINE)[1:]
    return [_reading(family, *block.splitlines()) for block in blocks]


def _reading(family, name, *lines):
    table = f"{family}/{name.strip()}"
    settings, reasons, grid = {}, {}, []
    for line in lines:
        if setting := SETTING.fullmatch(line):
            settings[setting[1]] = setting[2]
        elif reason := REASON.fullmatch(line):
            reasons[reason[1]] = reason[2]
        elif line.strip() and not line.startswith("#"):
            grid.extend(csv.reader([line]))

    def require(holds, fault):
        if not holds:
            raise ValueError(f"The second reading of {table} {fault}.")

    def cell(text):
        if "=>" not in text:
            return Cell(text[1:], None) if text.startswith("~") else Cell(text, text)
        parts = EXCEPTION.fullmatch(text)
        require(parts and parts["mark"] in reasons, f"gives no reason for {text!r}")
        return Cell(parts["shipped"], parts["printed"], reasons[parts["mark"]])

    require({"section", "keys"} <= settings.keys(), "needs a 'section:' and a 'keys:' line")
    require(len({len(line) for line in grid}) == 1, "needs lines with equal numbers of cells")
    if settings.get("layout") == "transposed":
        grid = list(zip(*grid, strict=True))
    columns = [cell(text).shipped for text in grid[0]]
    keys = settings["keys"].split(",")
    require(set(keys) <= set(columns), "has a key that is not a column")
    rows = {}
    for line in grid[1:]:
        row = dict(zip(columns, map(cell, line), strict=True))
        key = tuple(row[column].shipped for column in keys)
        require(key not in rows, f"has the row {', '.join(key)} twice")
        rows[key] = row
    return Reading(table, settings["section"], keys, columns, rows)


def read_table(path: Path) -> list[list[str]]:
    """The header and rows of a shipped table, read without the product's loader."""
    lines = path.read_text(encoding="utf-8-sig").splitlines()
    return list(csv.reader(line for line in lines if line.strip() and not line.startswith("#")))


def differences(reading: Reading, grid: list[list[str]]) -> list[str]:
    header, *lines = grid
    file = f"catalogs/{reading.table}"
    columns = [column for column in header if column != "note"]
    if sorted(columns) != sorted(reading.columns):
        return [f"{file}: the columns are {columns}, the second reading has {reading.columns}"]

    def name(key):
        return ", ".join(f"{column}={value}" for column, value in zip(reading.keys, key, strict=True))

    found, unmatched = [], dict(reading.rows)
    for line in lines:
        if len(line) != len(header):
            found.append(f"{file}, row {','.join(line)}: {len(line)} cells under {len(header)} columns")
            continue
        row = dict(zip(header, line, strict=True))
        key = tuple(row[column] for column in reading.keys)
        if key not in unmatched:
            fault = "shipped twice" if key in reading.rows else "shipped, but not in the second reading"
            found.append(f"{file}, row {name(key)}: {fault}")
            continue
        found += [
            f"{file}, row {name(key)}, column {column}: shipped {row[column]!r}, second reading {cell}"
            for column, cell in unmatched.pop(key).items()
            if not _same(row[column], cell.shipped)
        ]
    return found + [f"{file}, row {name(key)}: in the second reading, but not shipped" for key in unmatched]


def _same(one, other):
    if one == other:
        return True
    return bool(NUMBER.fullmatch(one) and NUMBER.fullmatch(other)) and Decimal(one) == Decimal(other)


def unguarded(catalogs: Path, readings: dict[str, Reading]) -> list[str]:
    """The tables with rows that have no reading. One that is not CSV cannot be compared, so it counts."""
    return [
        table
        for path in sorted(catalogs.rglob("*"))
        if (table := path.relative_to(catalogs).as_posix()) not in readings
        and (path.suffix in {".tsv", ".xlsx", ".ods"} or (path.suffix == ".csv" and read_table(path)[1:]))
    ]
