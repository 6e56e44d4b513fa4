"""The styles of an ods file that matter: number formats, rewritten as xlsx codes, and hidden tables."""

from __future__ import annotations

import math

from configurator.reading.sheets.archive import Attributes
from configurator.reading.sheets.formats import shows_unit

_NUMBER_STYLES = (
    "number:number-style",
    "number:percentage-style",
    "number:currency-style",
    "number:text-style",
)
_DIGITS = ("number:number", "number:scientific-number", "number:fraction")
_LITERALS = ("number:text", "number:currency-symbol")
_DEEPEST_PARENT = 20


class Styles:
    """It is fed the elements of styles.xml and of content.xml."""

    def __init__(self) -> None:
        self.hidden_tables: set[str] = set()
        self._codes: dict[str, str] = {}
        self._conditions: dict[str, list[tuple[str, str]]] = {}
        self._styles: dict[str, Attributes] = {}
        self._formats: dict[str, str] = {}
        self._name = self._kind = ""
        self._in_literal = False

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "style:style" or (tag.startswith("number:") and tag.endswith("-style")):
            self._name, self._kind = attributes.get("style:name", ""), tag
            if tag == "style:style":
                self._styles[self._name] = attributes
            elif tag in _NUMBER_STYLES:
                self._codes[self._name] = "%" if tag == "number:percentage-style" else ""
        elif tag == "style:table-properties" and attributes.get("table:display") == "false":
            self.hidden_tables.add(self._name)
        elif self._kind in _NUMBER_STYLES:
            self._in_literal = tag in _LITERALS
            if tag in _DIGITS:
                thousands = round(math.log(float(attributes.get("number:display-factor", 1)), 1000))
                self._codes[self._name] += "0" + "," * thousands
            elif tag == "number:text-content":
                self._codes[self._name] += "@"
            elif tag == "style:map":
                test = attributes["style:condition"].removeprefix("value()").replace("!=", "<>")
                self._conditions.setdefault(self._name, []).append(
                    (test, attributes["style:apply-style-name"])
                )

    def end(self, tag: str) -> None:
        self._in_literal = False
        if tag == self._kind:
            self._kind = ""

    def text(self, text: str) -> None:
        if self._in_literal:
            self._codes[self._name] += '"' + text.replace('"', "") + '"'

    def format(self, cell_style: str) -> str:
        """The number format of a cell's style, if it shows a unit."""
        if cell_style not in self._formats:
            name = self._data_style(cell_style)
            cases = [
                f"[{test}]{self._codes.get(other, '')}" for test, other in self._conditions.get(name, ())
            ]
            code = ";".join([*cases, self._codes.get(name, "")])
            self._formats[cell_style] = code if shows_unit(code) else ""
        return self._formats[cell_style]

    def _data_style(self, name: str) -> str:
        for _ in range(_DEEPEST_PARENT):
            style = self._styles.get(name, {})
            if "style:data-style-name" in style:
                return style["style:data-style-name"]
            name = style.get("style:parent-style-name", "")
        return ""
