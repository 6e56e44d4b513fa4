"""The `diff` command."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import configurator
from configurator.authoring.notation import as_pairs
from configurator.cli.common import CatalogOption, JsonOption
from configurator.cli.completion import complete_family
from configurator.cli.output import bullets, print_json, say, warn
from configurator.text import number, plural

if TYPE_CHECKING:
    from configurator.authoring.diff.comparison import Difference
    from configurator.authoring.diff.entries import Change
    from configurator.authoring.diff.overlap import Sample
    from configurator.authoring.diff.records import OrderReview

_LISTED = 40
_WHOLE_CONFIGURATION = 8


def diff(
    old: Annotated[
        str,
        typer.Argument(
            metavar="OLD", help="A shipped id, or the path of a rulebase.", autocompletion=complete_family
        ),
    ],
    new: Annotated[
        str,
        typer.Argument(metavar="NEW", help="The edition to compare it with.", autocompletion=complete_family),
    ],
    records: Annotated[
        Path | None, typer.Option(metavar="DIR", help="List the saved orders here that the change affects.")
    ] = None,
    catalog: CatalogOption = None,
    as_json: JsonOption = False,
) -> None:
    """Compare what two rulebases mean.

    Counts the configurations that are added and removed, with an example for each cause, and lists the
    ratings, formulas, checks, defaults and codes that changed.

    \b
    Examples:
      configurator diff 2025/family.yaml 2026/family.yaml
      configurator diff tramec-vsf my-vsf --records orders
    """
    from configurator.authoring.diff.comparison import compare

    before, after = configurator.load(old, catalog), configurator.load(new, catalog)
    orders = None
    if records is not None:
        from configurator.authoring.diff.records import affected_orders

        orders = affected_orders(records, before, after)
    difference = compare(before, after)
    if as_json:
        print_json(difference.to_dict() | (orders.to_dict() if orders else {}))
        return
    say("\n".join(_lines(difference)))
    if orders:
        _say_orders(orders)


def _lines(difference: Difference) -> Iterator[str]:

    if difference.same:
        both = plural("{count} configuration", "{count} configurations", difference.old)
        yield f"No difference: both have the same {both}."
        return
    yield (
        f"Configurations: {number(difference.added)} added, {number(difference.removed)} removed "
        f"({number(difference.old)} before, {number(difference.new)} now)."
    )
    for side, samples in difference.examples.items():
        yield from bullets(f"{side.capitalize()}, for example:", map(_sample, samples))
    for topic, changes in difference.changes.items():
        more = [f"and {len(changes) - _LISTED} more; --json lists all"] if len(changes) > _LISTED else []
        yield from bullets(f"{topic.capitalize()}:", [*map(_change, changes[:_LISTED]), *more])


def _sample(sample: Sample) -> str:

    names = sample.choices if len(sample.choices) <= _WHOLE_CONFIGURATION else sample.decisive
    shown = as_pairs({name: sample.choices[name] for name in names}, " ") or "any configuration"
    code = f"{sample.designation} ({shown})" if sample.designation else shown
    return f"{code}\n    {', '.join(sample.rules)}{': ' if sample.rules else ''}{sample.reason}"


def _change(change: Change) -> str:
    old, new = _shown(change.old), _shown(change.new)
    if change.old is None or change.new is None:
        word, shown = ("added", new) if change.old is None else ("removed", old)
        return f"{change.subject} {word}" + ("" if change.subject.endswith(f"={shown}") else f": {shown}")
    if len(old + new) > 70:
        return f"{change.subject}\n    was: {old}\n    now: {new}"
    return f"{change.subject}: {old} -> {new}"


def _shown(value: object) -> str:
    if isinstance(value, list):
        return ", ".join(map(str, value))
    return repr(value).removesuffix(".0") if isinstance(value, float) else " ".join(str(value).split())


def _say_orders(orders: OrderReview) -> None:

    reviewed = plural("{count} saved order", "{count} saved orders", orders.reviewed)
    say(f"The change affects {len(orders.affected)} of {reviewed}.")
    for order in orders.affected:
        names = ", ".join(filter(None, (order["designation"], order["project"], order["reference"])))
        say("\n".join(bullets(f"{order['file']}: {names}", order["changes"])))
    for unread in orders.unread:
        warn(f"Not reviewed: {unread['message']}")
