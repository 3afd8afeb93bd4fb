"""Defines the rows and cells that come out of a file, whatever its format."""

import datetime
import re
from typing import Any, Literal, NamedTuple

from torquefit.duty.numerals import DIAMETER_SIGNS, normalise, read_numeral

Changes = list[tuple[int, str]]  # For each cell that is written out altered: its position, and the phrase that says so.
# 1/min is a unit, and no figure.
_FIGURE = re.compile(rf"\s*(?:[{DIAMETER_SIGNS}<>≤≥~≈+\-−] ?)?[.,]?[0-9¼½¾](?! ?/ ?[^\W\d])")


class Marks(NamedTuple):
    """The formatting of a workbook's row that bears on its meaning.

    Each set holds column numbers. `struck` has the cells that are struck out. `across` and `down` have those that a
    merged cell fills from the left or from above. `unseen` has those in hidden columns. `comments` has the text of
    each comment, with its column.
    """

    hidden: bool = False
    struck: frozenset[int] = frozenset()
    across: frozenset[int] = frozenset()
    down: frozenset[int] = frozenset()
    unseen: frozenset[int] = frozenset()
    comments: tuple[tuple[int, str], ...] = ()


UNMARKED = Marks()


class Record(NamedTuple):
    """One row of a file.

    `number` counts from 1, as a spreadsheet does. `fault` says why the row could not be split into cells, if so.
    """

    number: int
    cells: list[Any]
    fault: str = ""
    marks: Marks = UNMARKED

    def at(self, column: int | None) -> Any:
        return self.cells[column] if column is not None and column < len(self.cells) else ""

    def replacing(self, cells: dict[int, Any]) -> "Record":
        width = max(len(self.cells), max(cells, default=0) + 1)
        return self._replace(cells=[cells.get(column, self.at(column)) for column in range(width)])

    @property
    def is_in_force(self) -> bool:
        """Whether all of the row is visible, and none of it struck out."""
        return not (self.marks.hidden or self.marks.struck or self.marks.unseen)

    def written(self) -> list[tuple[int, Any]]:
        """Returns the filled cells with their columns. A merged cell is listed only where it starts."""
        copies = self.marks.across | self.marks.down
        return [(column, cell) for column, cell in enumerate(self.cells) if not is_empty(cell) and column not in copies]


class Formatted(NamedTuple):
    """A number whose cell format changes what it says.

    A cell that shows 96 % has `stored` 0.96, `number` 96 and `suffix` "%".
    """

    number: float
    suffix: str
    text: str
    stored: float
    code: str = ""  # The format as a workbook takes it, where that is known.

    def __str__(self) -> str:
        return self.text


class Unreadable(NamedTuple):
    """A cell that is not empty but has no value, such as #N/A or a formula that was never calculated."""

    text: str
    cause: Literal["error_cell", "not_calculated", "empty_formula"]

    def __str__(self) -> str:
        return self.text


def cell_text(cell: Any) -> str:
    if isinstance(cell, datetime.timedelta):
        minutes, seconds = divmod(round(abs(cell.total_seconds())), 60)
        return f"{'-' * (cell.days < 0)}{minutes // 60}:{minutes % 60:02}" + f":{seconds:02}" * bool(seconds)
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)


def is_empty(cell: Any) -> bool:
    return isinstance(cell, str) and not cell.strip()


def is_figure(cell: Any) -> bool:
    """Tells whether a cell is a number or starts with one. A date or an unreadable cell counts too."""
    return _FIGURE.match(cell) is not None if isinstance(cell, str) else not isinstance(cell, bool)


def unit_in(cell: Any) -> str:
    """Returns the text that follows a cell's figure, such as kW in "11 kW"."""
    if isinstance(cell, Formatted):
        return cell.suffix
    numeral = read_numeral(normalise(cell[:40])) if isinstance(cell, str) else None
    return numeral.rest if numeral else ""


def column_letters(column: int) -> str:
    """Returns a spreadsheet's name for a column: A for 0, and AA for 26."""
    rest, last = divmod(column, 26)
    return (column_letters(rest - 1) if rest else "") + chr(ord("A") + last)
