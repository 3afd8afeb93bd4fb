"""Goes through a list once before the selection, to find its tables, sample its columns and note the other rows."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from torquefit import limits
from torquefit.batch.structure.header_rows import Header
from torquefit.batch.structure.lexicon import Title
from torquefit.batch.structure.tables import Aside, Body, Item
from torquefit.duty.numerals import decimal_sign_in
from torquefit.duty.values import DecimalStyle
from torquefit.library.files.decoding import UnreadableFile
from torquefit.spreadsheets.records import Record, is_empty, is_figure

_SAMPLE = 24
_LISTED = 1_000  # Beyond these, rows that are left out are only counted, so that memory stays flat.


class TooManyDrives(Exception):
    """The list has more drives than the caller allows."""


class NoDrives(UnreadableFile):
    """A sheet or file with a header, but nothing below it."""


@dataclass
class TableSurvey:
    """What the survey found under one header: the number of drives, and some distinct cells of each column.

    If the same header is repeated, as on each printed page, its rows count towards the same table.
    """

    header: Header
    drives: int = 0
    samples: dict[int, list[Any]] = field(default_factory=dict)
    hidden: set[int] = field(default_factory=set)
    _seen_with_figure: set[int] = field(default_factory=set)

    def take(self, record: Record, width: int) -> None:
        self.drives += 1
        self.hidden |= record.marks.unseen
        for column, cell in enumerate(record.cells[:width]):
            sample = self.samples.get(column)
            if sample is None:
                if not is_empty(cell):
                    self.samples[column] = [cell]
            elif len(sample) < _SAMPLE:
                if cell not in sample and not is_empty(cell):
                    sample.append(cell)
            elif column not in self._seen_with_figure and is_figure(cell):
                self._seen_with_figure.add(column)  # A column of names may have its only figure far down.
                sample.append(cell)


def table_key(header: Header) -> tuple[Title, ...]:
    return tuple(header.titles)


class Survey:
    """The result of the first pass over a list.

    `left_out` has the rows that are no drives. `notes` has those among them that may concern any drive, above or below.
    `is_plain` says that there is one header, with nothing but ordinary drives below it.
    """

    def __init__(self, items: Iterable[Item], is_text: bool, most_drives: int | None = None) -> None:
        self._most_drives = most_drives
        self.tables: dict[tuple[Title, ...], TableSurvey] = {}
        self.drives = self.headers = self.header_rows = 0
        self.counts: Counter[str] = Counter()
        self.left_out: list[Aside] = []
        self.notes: list[Aside] = []
        self.is_plain = True
        self._signs: set[str | None] = set()
        self._since_drive: list[Aside] = []
        self.first_drive = self.last_drive = self._last_header = 0
        self._go_through(items, is_text)
        self._settle_rows_below(None)
        self.shows_decimal_sign = any(self._signs)
        self.decimal_style = DecimalStyle.seen(self._signs)
        if not self.drives:
            raise NoDrives("has a header, but no drives below it")

    def _go_through(self, items: Iterable[Item], is_text: bool) -> None:
        table, width = None, 0
        for count, item in enumerate(items):
            if count > limits.LIST_ROWS:
                raise UnreadableFile(f"has more rows than the limit of {limits.LIST_ROWS}")
            if isinstance(item, Body):
                assert table is not None, "a header comes before its rows"
                if self.drives == self._most_drives:
                    raise TooManyDrives
                table.take(record := item.record, width)
                self.drives, self.last_drive = self.drives + 1, record.number
                self.first_drive = self.first_drive or record.number
                for column in table.header.numeric:
                    if type(cell := record.at(column)) is str and not cell.isdigit() and not self._is_known_style(cell):
                        self._signs.add(decimal_sign_in(cell))
                if self._since_drive:
                    self._keep(self._since_drive)
                if item.may_be_total or item.odd_row:
                    self.is_plain = False
            elif isinstance(item, Aside):
                self.is_plain = self.is_plain and table is None
                self.counts[item.kind] += len(item.numbers)
                self._since_drive += [item] * (len(self._since_drive) < _LISTED)
            else:
                self.is_plain = self.is_plain and table is None
                self.headers += 1
                self._settle_rows_below(item)
                table = self.tables.setdefault(table_key(item), TableSurvey(item))
                # In a text file, a cell beyond the header more likely comes from a stray separator.
                width = len(item.titles) if is_text else 2 * limits.LIST_COLUMNS
                self.header_rows += sum(row.number > self._last_header for row in item.rows)
                self._last_header = max(self._last_header, *(row.number for row in item.rows))
                if len(self.tables) > limits.LIST_TABLES:
                    raise UnreadableFile(f"has more different headers than the limit of {limits.LIST_TABLES}")

    def _is_known_style(self, text: str) -> bool:
        """Tells whether a text could only show a decimal sign that was seen before, and so need not be parsed."""
        return (text.count(".") == 1 and "," not in text and "." in self._signs) or (
            text.count(",") == 1 and "." not in text and "," in self._signs
        )

    def _keep(self, asides: list[Aside]) -> None:
        self.left_out += asides[: _LISTED - len(self.left_out)]
        self.notes += [aside for aside in asides if aside.kind == "note"][: _LISTED - len(self.notes)]
        asides.clear()

    def _settle_rows_below(self, header: Header | None) -> None:
        """Files the rows that were left out since the last drive, at the next header or at the end of the list.

        A row that looked like a section's title becomes a note if no drives follow, or if it is nearer to the drives
        above than to the next header.
        """
        for index, aside in enumerate(self._since_drive):
            number = aside.record.number
            is_note = header is None or 0 < number - self.last_drive < header.rows[0].number - number - 1
            if aside.kind == "section" and is_note:
                self._since_drive[index] = aside._replace(kind="note")
                self.counts.update(section=-1, note=1)
        self._keep(self._since_drive)
