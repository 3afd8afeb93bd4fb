"""Adds up the parts to order."""

from dataclasses import dataclass, field
from typing import NamedTuple

from torquefit.batch.meaning.drives import Drive
from torquefit.wording import Wording

_NAMED_DRIVES = 200


class OrderedPart(NamedTuple):
    family: str
    designation: str
    order_text: str


@dataclass
class _Line:
    quantity: int = 0
    drives: int = 0
    ids: list[str] = field(default_factory=list)
    to_check: list[str] = field(default_factory=list)


def _named(ids: list[str]) -> str:
    return ", ".join(ids[:_NAMED_DRIVES]) + ", …" * (len(ids) > _NAMED_DRIVES)


class Orders:
    """One part for each drive, times its quantity. Drives without a part have a line too, so that none is missed."""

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
                [family, designation, line.quantity if part else "", text, *map(_named, (line.ids, line.to_check))]
            )
        return rows
