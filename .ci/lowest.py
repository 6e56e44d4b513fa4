"""Prints, as pip constraints, the lowest version of each dependency that pyproject.toml allows."""

import re
import sys
import tomllib
from pathlib import Path

project = tomllib.loads((Path(__file__).parent.parent / "pyproject.toml").read_text("utf-8"))["project"]
for requirement in project["dependencies"]:
    found = re.fullmatch(r"([\w.-]+)(?:\[.*\])?[^;]*?[>=~]=\s*([\w.]+)[^;]*(;.*)?", requirement)
    if not found:
        sys.exit(f"pyproject.toml gives {requirement} no lower bound.")
    print(f"{found[1]}=={found[2]}{found[3] or ''}")
