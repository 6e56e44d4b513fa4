"""The table-constraint models that the product and its peers all solve."""

from __future__ import annotations

import csv
import json
import random
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

Walk = list[tuple[str, str]]
Table = tuple[list[str], list[list[str]]]

# As published with the models by IRIT's BR4CP project (medium), and as counted by a decision diagram (big).
RENAULT_COUNTS = {"medium": 278_744, "big": 24_566_537_954_855_761_920_000}


@dataclass
class Model:
    """Written out as a rulebase in `folder`. `sold` holds real or made-up full sets of answers."""

    name: str
    folder: Path
    domains: dict[str, list[str]]
    table_count: int
    sold: list[dict[str, str]]

    @property
    def rulebase(self) -> Path:
        return self.folder / "family.yaml"

    def read_tables(self) -> list[Table]:
        tables = []
        for index in range(self.table_count):
            with (self.folder / f"t{index}.csv").open(newline="") as file:
                header, *rows = csv.reader(file)
            tables.append((header, rows))
        return tables

    def walks(self, count: int) -> list[Walk]:
        rng = random.Random(1)
        cars = rng.sample(self.sold, min(count, len(self.sold)))
        return [rng.sample(list(car.items()), len(car)) for car in cars]


def write_model(
    name: str, scratch: Path, domains: dict[str, list[str]], tables: list[Table], sold: list[dict[str, str]]
) -> Model:
    model = Model(name, scratch / name, domains, len(tables), sold)
    model.folder.mkdir()
    lines = ["format: 1", f"family: {name}", "choices:"]
    lines += [f"  {choice}: {{values: {json.dumps(values)}}}" for choice, values in domains.items()]
    lines += ["tables:", *(f"  t{index}: {{file: t{index}.csv}}" for index in range(len(tables)))]
    lines += ["constraints:", *(f"  - {{id: t{index}, table: t{index}}}" for index in range(len(tables)))]
    model.rulebase.write_text("\n".join(lines))
    for index, (header, rows) in enumerate(tables):
        (model.folder / f"t{index}.csv").write_text("\n".join(map(",".join, [header, *rows])))
    return model


def renault(folder: Path, size: str, scratch: Path) -> Model:
    """Reads the XCSP 2.1 file and the sold cars of one of the two models."""
    root = ElementTree.parse(folder / f"{size}_domainsorted.xml").getroot()
    values = {node.attrib["name"]: (node.text or "").split() for node in root.iter("domain")}
    domains = {node.attrib["name"]: values[node.attrib["domain"]] for node in root.iter("variable")}
    rows = {
        node.attrib["name"]: [row.split() for row in (node.text or "").split("|") if row.strip()]
        for node in root.iter("relation")
    }
    tables = [
        (node.attrib["scope"].split(), rows[node.attrib["reference"]]) for node in root.iter("constraint")
    ]
    header, *cars = map(str.split, (folder / f"config_{size}_filtered.txt").read_text().strip().splitlines())
    sold = [dict(zip(header, car, strict=True)) for car in cars]
    return write_model(f"renault-{size}", scratch, domains, tables, sold)


def chain(length: int, scratch: Path) -> Model:
    """Each table joins three neighbouring choices, and allows the planted products and a few more rows."""
    rng = random.Random(length)
    domains = {f"c{index}": list("abcdef") for index in range(length)}
    sold = [{name: rng.choice(values) for name, values in domains.items()} for _ in range(20)]
    tables = []
    for start in range(length - 2):
        header = [f"c{index}" for index in range(start, start + 3)]
        rows = {tuple(product[name] for name in header) for product in sold}
        rows |= {tuple(rng.choices("abcdef", k=3)) for _ in range(30)}
        tables.append((header, [list(row) for row in sorted(rows)]))
    return write_model(f"chain-{length}", scratch, domains, tables, sold)
