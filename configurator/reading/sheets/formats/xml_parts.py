"""The XML parts of an xlsx or ods file, read as a stream."""

from __future__ import annotations

import zipfile
from collections.abc import Callable, Collection
from xml.parsers import expat

Attributes = dict[str, str]


def parse(
    archive: zipfile.ZipFile,
    member: str,
    start: Callable[[str, Attributes], None],
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    """Call `start`, `end` and `text` for each tag and text of a member. XML entities are refused."""
    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
    parser.EntityDeclHandler = _refuse_entity
    with archive.open(member) as stream:
        while chunk := stream.read(1 << 20):
            parser.Parse(chunk)
    parser.Parse(b"", True)


def elements(archive: zipfile.ZipFile, member: str) -> list[tuple[str, Attributes]]:
    """Each element of a member, as its tag without a namespace and its attributes."""
    found: list[tuple[str, Attributes]] = []
    parse(archive, member, lambda tag, attributes: found.append((tag.rpartition(":")[2], attributes)))
    return found


def texts(archive: zipfile.ZipFile, member: str, tags: Collection[str]) -> list[str]:
    """The text from each of these tags up to the next one."""
    found: list[list[str]] = [[]]

    def start(tag: str, _: Attributes) -> None:
        if tag.rpartition(":")[2] in tags:
            found.append([])

    parse(archive, member, start, text=lambda text: found[-1].append(text))
    return ["".join(parts).strip() for parts in found[1:]]


def _refuse_entity(*_: object) -> None:
    raise ValueError("no spreadsheet declares XML entities")
