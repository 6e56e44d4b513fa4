"""The saved orders that a change of rules affects."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from configurator.errors import InputError
from configurator.orders.records.review import read_record, review_record
from configurator.reasoning.family import Family


@dataclass
class OrderReview:
    """The affected orders. `unread` has each JSON file that is no sound record: it may be affected too."""

    affected: list[dict[str, Any]] = field(default_factory=list)
    unread: list[dict[str, str]] = field(default_factory=list)
    reviewed: int = 0

    def to_dict(self) -> dict[str, Any]:
        """The keys that `--records` adds to `diff --json`."""
        return {"records": self.affected, "records_reviewed": self.reviewed, "records_unread": self.unread}


def affected_orders(folder: Path, old: Family, new: Family) -> OrderReview:
    """Reviews the records in and below the folder.

    What has changed for an order already under the old edition is not put down to the new one.
    """
    if not folder.is_dir():
        raise InputError(f"There is no folder {folder}.")
    orders = OrderReview()
    for path in sorted(
        path for path in folder.rglob("*") if path.suffix.lower() == ".json" and path.is_file()
    ):
        try:
            record = read_record(path)
            if record["family"] not in (old.id, new.id):
                continue
            before, after = (review_record({**record, "family": family.id}, family) for family in (old, new))
        except InputError as error:
            orders.unread.append({"file": str(path), "message": str(error)})
            continue
        orders.reviewed += 1
        if changes := [change for change in after.changes if change not in before.changes]:
            orders.affected.append(
                {
                    "file": str(path),
                    "designation": record["result"]["designation"],
                    "project": record["project"],
                    "reference": record["reference"],
                    "changes": changes,
                }
            )
    return orders
