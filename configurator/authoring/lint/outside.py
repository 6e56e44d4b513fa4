"""The files that a rulebase reads outside its own folder."""

from __future__ import annotations

from collections.abc import Iterator

from configurator.authoring.findings import Finding
from configurator.rulebase.load.sources import Sources
from configurator.rulebase.model import Rulebase


def outside_files(rulebase: Rulebase) -> Iterator[Finding]:
    for path, named_at in Sources(rulebase.path).confinement.outside():
        message = f"The rulebase reads {path}, which lies outside its folder."
        yield Finding("outside-file", path.name, message, named_at)
