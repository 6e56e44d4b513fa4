"""Where the shipped rulebases, tables and templates are."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path

MAIN_FILE = "family.yaml"

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel holds the data inside the package; a checkout has it beside the package.
DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent
RULEBASES = DATA / "rulebases"
TEMPLATES = DATA / "templates"


@cache
def shipped_families() -> Mapping[str, Path]:
    """The main file of each shipped family, by its id."""
    return {path.parent.name: path for path in sorted(RULEBASES.glob(f"*/{MAIN_FILE}"))}
