"""Reads how many parts a drive needs."""

import re
from typing import Any

from torquefit.batch.meaning.columns import Column, of_kind
from torquefit.batch.meaning.drive import Drive
from torquefit.batch.meaning.list_language import ListLanguage
from torquefit.duty.values import quoted
from torquefit.spreadsheets.records import Formatted, Record, cell_text
from torquefit.wording import Wording

_COUNT = re.compile(r"\s*([0-9]{1,6})(?:[.,]0{1,2})?\s*[^\W\d]*\.?\s*")
_SEVERAL_IN_A_TAG = re.compile(r"[0-9][ -]?[A-Z](?: ?[/+&] ?[A-Z])+$")


def _count(text: str) -> int | None:
    """Reads a count, or a sum of counts such as "2 duty + 1 standby". Returns None for any other text."""
    terms = [_COUNT.fullmatch(term) for term in text.split("+")]
    return sum(int(term[1]) for term in terms if term) if all(terms) else None


class Quantities:
    """Reads a drive's quantity from a column that gives it whole, or else from those that give its parts."""

    def __init__(self, columns: list[Column], language: ListLanguage, wording: Wording) -> None:
        self._language, self._say = language, wording.say
        self._whole, self._parts = of_kind(columns, "quantity"), of_kind(columns, "part_quantity")

    def _counts(self, columns: list[Column], record: Record, drive: Drive) -> list[int]:
        counts = []
        for column in columns:
            cell: Any = record.at(column.index)
            text = cell_text(cell.number if isinstance(cell, Formatted) else cell)
            if (count := _count(text)) is not None:
                counts.append(count)
            elif self._language.is_filled(text):
                drive.quantity_doubt = self._say("list.odd_quantity", column=quoted(column.title), value=quoted(text))
        return counts

    def read(self, record: Record, drive: Drive) -> None:
        whole, parts = (self._counts(some, record, drive) for some in (self._whole, self._parts))
        stated = {*whole, *([sum(parts)] if len(self._parts) > 1 and parts else [])}
        drive.quantity = max(stated, default=1)
        if len(stated) > 1 or (len(self._parts) == 1 and any(parts) and sum(parts) != drive.quantity):
            titles = ", ".join(quoted(column.title) for column in (*self._whole, *self._parts))
            drive.quantity_doubt = self._say("list.open_quantity", columns=titles, count=drive.quantity)
        elif not stated and _SEVERAL_IN_A_TAG.search(drive.id):
            drive.quantity_doubt = self._say("list.several_in_tag", tag=quoted(drive.id))
        drive.notes += filter(None, [drive.quantity_doubt])
        if not drive.quantity:
            drive.not_ordered = self._say("list.none_wanted")
