"""Stored rulebases, records and programs name what a release has shipped, so that stays.

released_ids.txt has a line for each file and section. Add to it with a release, and never take from it.
"""

from functools import cache
from pathlib import Path

import pytest
import yaml

from configurator.rulebase.shipped import RULEBASES

LINES = Path(__file__).with_name("released_ids.txt").read_text(encoding="utf-8").splitlines()
RELEASED = [line.split() for line in LINES]


@cache
def parsed(path):
    return yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader))


def ids_of(path, section):
    """What including the file brings."""
    rulebase = parsed(path.resolve())
    ids = {entry if isinstance(entry, str) else entry["id"] for entry in rulebase.get(section, ())}
    if section == "checks":
        ids |= {change["id"] for change in rulebase.get("refine", {}).values() if "id" in change}
    return ids.union(*(ids_of(path.parent / name, section) for name in rulebase.get("include", ())))


@pytest.mark.parametrize("file", sorted({file for file, *_ in RELEASED}))
def test_a_file_keeps_its_released_ids(file):
    lost = {
        section: sorted(set(ids) - ids_of(RULEBASES / file, section))
        for name, section, *ids in RELEASED
        if name == file
    }
    assert {section: ids for section, ids in lost.items() if ids} == {}
