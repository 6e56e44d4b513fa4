"""Every small slip that can be planted in a shipped cell or formula."""

import re
from dataclasses import dataclass
from pathlib import Path

import yaml

FORMULA_KEYS = ("formula", "when", "require", "demand", "capacity")
SECTIONS = ("refine", "inputs", "values", "constraints", "checks", "advice")
SWAPS = {"*": "/", "/": "*", "+": "-", "-": "+", "<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!="}
SWAPS |= {"!=": "==", "and": "or", "or": "and", "min": "max", "max": "min", "not": ""}
NUMBER = r"(?<![\w.])\d+(?:\.\d+)?(?![\w.])"
TOKEN = re.compile(rf"""{NUMBER}|"[^"]*"|\*\*|[<>=!]=|[-+*/<>]|\b(?:and|or|not|min|max)\b""")


@dataclass(frozen=True)
class Fault:
    path: Path
    start: int
    old: str
    new: str

    @property
    def is_in_a_cell(self):
        return self.path.suffix == ".csv"

    def planted(self, text):
        return text[: self.start] + self.new + text[self.start + len(self.old) :]

    def described(self, text):
        before, after = text[: self.start].rpartition("\n")[2], text[self.start + len(self.old) :]
        line = f"{before}⟦{self.old} → {self.new}⟧{after.partition(chr(10))[0]}"
        return f"{self.path}:{text.count(chr(10), 0, self.start) + 1}: {line.strip()}"


def slipped(number, rng):
    return f"{float(number) * rng.choice((0.6, 1.45)):.6g}" if float(number) else "1"


def cell_faults(root, rng):
    for path in sorted(root.glob("catalogs/*/*.csv")):
        start, has_header = 0, False
        for line in path.read_text(encoding="utf-8").splitlines(keepends=True):
            if has_header and not line.startswith("#"):
                # What follows a quotation mark may be a note.
                for cell in re.finditer(r"(?<![^,])\d+(?:\.\d+)?(?![^,\n])", line.partition('"')[0]):
                    yield Fault(path.relative_to(root), start + cell.start(), cell[0], slipped(cell[0], rng))
            has_header |= not line.startswith("#")
            start += len(line)


def formula_faults(root, rng):
    for path in sorted(root.glob("rulebases/*/*.yaml")):
        if path.name.endswith("examples.yaml"):
            continue
        text = path.read_text(encoding="utf-8")
        for node in formulas_in(yaml.compose(text, yaml.CBaseLoader)):
            start, end = node.start_mark.index, node.end_mark.index
            start = text.index("\n", start) if node.style in (">", "|") else start + bool(node.style)
            for token in TOKEN.finditer(text, start, end - (node.style in ("'", '"'))):
                old = token[0]
                new = slipped(old, rng) if old[0].isdigit() else SWAPS.get(old)
                if new is not None:
                    yield Fault(path.relative_to(root), token.start(), old, new)


def formulas_in(file):
    for section, entries in file.value:
        if section.value in SECTIONS:
            is_listed = isinstance(entries, yaml.SequenceNode)
            for entry in entries.value if is_listed else (entry for _, entry in entries.value):
                # An input's `when` only says when it is asked.
                yield from formulas_of(entry, FORMULA_KEYS if is_listed else ("formula",))


def formulas_of(entry, keys):
    for key, node in entry.value:
        if key.value in keys:
            yield node
        elif key.value == "cases":
            for case in node.value:
                yield from formulas_of(case, FORMULA_KEYS)
