"""Adds up the parts to order."""

from dataclasses import dataclass, field
from typing import NamedTuple

from torquefit.batch.meaning.drive_reader import Drive
from torquefit.wording import Wording

_NAMED_DRIVES = 200


class OrderedPart(NamedTuple):
    """A part as it is ordered. Drives with equal parts share one line of the order."""

    family: str
    designation: str
    order_text: str


@dataclass
class _Line:
    """One line of the order: how many of a part, for which drives, and which of those have warnings."""

    quantity: int = 0
    drives: int = 0
    ids: list[str] = field(default_factory=list)
    to_check: list[str] = field(default_factory=list)


def named_drives(ids: list[str]) -> str:
    return ", ".join(ids[:_NAMED_DRIVES]) + ", …" * (len(ids) > _NAMED_DRIVES)


class Orders:
    """Adds up the recommended part of each drive, times the drive's quantity.

    The drives without a part get a line too, so that none is overlooked.
    """

    def __init__(self) -> None:
        self._lines: dict[OrderedPart | None, _Line] = {}

    def add(self, drive: Drive, part: OrderedPart | None, has_warnings: bool) -> None:
        line = self._lines.setdefault(part, _Line())
        line.quantity += drive.quantity
        line.drives += 1
        for ids in (line.ids, line.to_check)[: 1 + (has_warnings and part is not None)]:
            if len(ids) <= _NAMED_DRIVES:
                ids.append(drive.id)

    def table(self, wording: Wording) -> list[list[str | int]]:
        heads = ("family", "designation", "quantity", "order_text", "drives", "to_check")
        rows: list[list[str | int]] = [[wording.say(f"list.head_{head}") for head in heads]]
        for part, line in sorted(self._lines.items(), key=lambda entry: (entry[0] is None, entry[0] or ())):
            family, designation, text = part or ("", wording.say("list.no_part", count=line.drives), "")
            rows.append(
                [
                    family,
                    designation,
                    line.quantity if part else "",
                    text,
                    *map(named_drives, (line.ids, line.to_check)),
                ]
            )
        return rows
