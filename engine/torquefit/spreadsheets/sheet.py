"""Holds a workbook's sheet. Only filled cells are stored, so a stray cell in a far corner costs no extra memory."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from torquefit import limits
from torquefit.library.files.decoding import UnreadableFile
from torquefit.spreadsheets.records import UNMARKED, Marks, Record, is_empty

_RAISED = str.maketrans("0123456789-−+()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁺⁽⁾")


class Run(NamedTuple):
    """A stretch of a cell's text in one font."""

    text: str
    raised: bool = False
    struck: bool = False


def joined(runs: Iterable[Run]) -> tuple[str, bool]:
    """Joins the runs of a cell into one text, and tells whether any of it is struck out.

    Raised digits become superscripts, or 22 with a footnote mark 1 would read as 221.
    """
    pieces: list[str] = []
    struck = False
    for run in runs:
        if pieces and run.struck != struck and pieces[-1][-1:].isdigit() and run.text[:1].isdigit():
            pieces.append(" → ")  # Or a struck figure and its correction would read as one number.
        pieces.append(run.text.translate(_RAISED) if run.raised else run.text)
        struck = struck or (run.struck and bool(run.text.strip()))
    return "".join(pieces), struck


class Sheet:
    """The filled cells of one sheet, with what is merged, hidden or commented on. Rows and columns count from 0."""

    def __init__(self) -> None:
        self.hidden_rows: set[int] = set()
        self.hidden_columns: list[range] = []
        self.comments: dict[tuple[int, int], str] = {}  # By row and column.
        self._unseen: set[int] = set()
        self._comments: dict[int, list[tuple[int, str]]] = defaultdict(list)
        self._rows: dict[int, dict[int, Any]] = defaultdict(dict)
        self._merged: list[tuple[int, int, int, int]] = []
        self._struck: dict[int, set[int]] = defaultdict(set)
        self._across: dict[int, set[int]] = defaultdict(set)
        self._down: dict[int, set[int]] = defaultdict(set)
        self._places: dict[int, int] = {}
        self._count = 0

    def reserve(self, cells: int) -> None:
        self._count += cells
        if self._count > limits.WORKBOOK_CELLS:
            raise UnreadableFile(f"has a sheet that fills more than the limit of {limits.WORKBOOK_CELLS} cells")

    def put(self, row: int, column: int, cell: Any, struck: bool = False) -> None:
        """Stores a cell. Call `reserve` first, which holds the sheet to the limit on cells."""
        if not is_empty(cell):
            self._rows[row][column] = cell
            if struck:
                self._struck[row].add(column)

    def merge(self, top: int, left: int, bottom: int, right: int) -> None:
        self._merged.append((top, left, bottom, right))

    def finish(self) -> "Sheet":
        used = sorted({column for cells in self._rows.values() for column in cells})
        if len(used) > limits.LIST_COLUMNS:
            raise UnreadableFile(f"has more columns than the limit of {limits.LIST_COLUMNS}")
        # Stray columns far to the right move up to the others, so that no row is thousands of cells long.
        near = bisect_left(used, limits.LIST_COLUMNS)
        end = used[near - 1] + 2 if near else 0
        self._places = {column: end + step for step, column in enumerate(used[near:])}
        self._spread_merged_cells(rows := sorted(self._rows), used)
        for hidden in self.hidden_columns:
            self._unseen.update(used[bisect_left(used, hidden.start) : bisect_left(used, hidden.stop)])
        for (row, column), text in sorted(self.comments.items()) if rows else ():
            # A comment in an empty row goes to the filled row above it.
            filled = rows[max(bisect_right(rows, row) - 1, 0)]
            self._comments[filled].append((self._places.get(column, column), " ".join(text.split())))
        return self

    def _spread_merged_cells(self, rows: list[int], columns: list[int]) -> None:
        """Copies each merged cell's content into the rows and columns that it covers, if they are in use."""
        for top, left, bottom, right in self._merged:
            if (cell := self._rows.get(top, {}).get(left)) is None:
                continue
            covered_rows = rows[bisect_left(rows, top) : bisect_right(rows, bottom)]
            covered_columns = columns[bisect_left(columns, left) : bisect_right(columns, right)]
            self.reserve(len(covered_rows) * len(covered_columns) - 1)
            for row in covered_rows:
                for column in covered_columns:
                    self.put(row, column, cell, left in self._struck.get(top, ()))
                    if column > left:
                        self._across[row].add(column)
                    if row > top:
                        self._down[row].add(column)

    def _marks(self, row: int) -> Marks:
        kinds = [kind.get(row, ()) for kind in (self._struck, self._across, self._down)]
        kinds.append(self._unseen.intersection(self._rows[row]) if self._unseen else ())
        if not (any(kinds) or row in self.hidden_rows or row in self._comments):
            return UNMARKED
        struck, across, down, unseen = (frozenset(self._places.get(at, at) for at in kind) for kind in kinds)
        return Marks(row in self.hidden_rows, struck, across, down, unseen, tuple(self._comments.get(row, ())))

    def records(self) -> Iterator[Record]:
        place = self._places.get
        for row in sorted(self._rows):
            filled = self._rows[row]
            cells: list[Any] = [""] * (place(last := max(filled), last) + 1)
            for column, cell in filled.items():
                cells[place(column, column)] = cell
            yield Record(row + 1, cells, "", self._marks(row))
