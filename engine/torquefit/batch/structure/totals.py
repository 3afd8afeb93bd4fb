"""Tells a row of sums from a drive, by its label and by adding up the rows above it."""

from typing import Any, Literal

from torquefit.batch.structure.header_rows import Header
from torquefit.batch.structure.lexicon import Lexicon
from torquefit.spreadsheets.records import Formatted, Record, is_empty

_ROUNDING = 0.002


def _amount(cell: Any) -> float | None:
    try:
        if isinstance(cell, str):
            return float(cell.replace(",", ".")) if cell else None
        return float(cell.stored if isinstance(cell, Formatted) else cell)
    except (ValueError, TypeError):
        return None


class _Sums:
    """The sum of each column over some rows."""

    def __init__(self) -> None:
        self.rows = 0
        self.by_column: dict[int, float] = {}

    def __add__(self, other: "_Sums") -> "_Sums":
        both = _Sums()
        both.add(self.by_column)
        both.add(other.by_column)
        both.rows = self.rows + other.rows
        return both

    def add(self, amounts: dict[int, float]) -> None:
        self.rows += 1
        for column, amount in amounts.items():
            self.by_column[column] = self.by_column.get(column, 0) + amount

    def may_match(self, amounts: dict[int, float]) -> bool:
        """Tests quickly, on the first figure alone, whether a row could be these sums. Most drives fail this test."""
        column, amount = next(iter(amounts.items()), (0, 0))
        return abs(amount) > 0.9 * abs(self.by_column.get(column, 0))

    def matching(self, amounts: dict[int, float]) -> int:
        if self.rows < 2:
            return 0
        sums = self.by_column
        return sum(abs(amount - sums.get(column, 0)) < _ROUNDING * abs(amount) for column, amount in amounts.items())


class Totals:
    """Keeps the running sums of one table, to recognise the rows that are totals or subtotals."""

    def __init__(self, header: Header, lexicon: Lexicon) -> None:
        self._header, self._lexicon = header, lexicon
        self._earlier, self._section = _Sums(), _Sums()
        self._first_figure = min(header.numeric, default=0)

    def start_section(self) -> None:
        self._earlier, self._section = self._earlier + self._section, _Sums()

    def _label(self, record: Record) -> str:
        """Says how clearly the row is labelled as a total.

        If the row has an id, only that counts: in another cell, Total may be a customer or a brand of oil.
        """
        name = record.at(self._header.id_column)
        if not is_empty(name) and self._header.id_column not in record.marks.down:
            return self._lexicon.total_label(name) if isinstance(name, str) else ""
        label = ""
        for cell in record.cells[: self._first_figure + 1]:
            if isinstance(cell, str):
                label = max(label, self._lexicon.total_label(cell))
        return label

    def is_labelled(self, record: Record) -> bool:
        return self._label(record) == "whole"

    def judge(self, record: Record, figures: int) -> Literal["total", "perhaps", "drive"]:
        """Says whether a row is a total, perhaps one, or a drive. Unless it is a total, it is added to the sums.

        `figures` is the number of inputs for which the row has a figure.
        """
        header, label = self._header, self._label(record)
        if not figures and not label and is_empty(record.at(header.id_column)):
            # The label of a sum of prices stands far to the right.
            label = "whole" * any(self._lexicon.total_label(str(cell)) == "whole" for _, cell in record.written())
        amounts = {column: amount for column in header.numeric if (amount := _amount(record.at(column))) is not None}
        if not label and not (is_empty(record.at(header.id_column)) and self._section.may_match(amounts)):
            self._section.add(amounts)
            return "drive"
        table = self._earlier + self._section
        matching = max(table.matching(amounts), self._section.matching(amounts))
        has_ids, is_sparse = header.id_column is not None, figures < min(2, len(header.numeric))
        all_match = bool(matching) and matching == len(amounts)
        if (label and (matching or is_sparse)) or (has_ids and (label == "whole" or all_match)):
            self.start_section()
            return "total"
        self._section.add(amounts)
        return "perhaps" if label or (all_match and table.rows > 2) else "drive"
