"""Opens a drive list: finds its header, checks it against the limits, and streams its rows."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from itertools import islice
from pathlib import Path

from torquefit import limits
from torquefit.api import Library
from torquefit.batch.headers import HeaderReader, Heading
from torquefit.batch.records import Record, is_empty
from torquefit.batch.text_files import TextFile
from torquefit.batch.workbooks import Workbook, is_workbook
from torquefit.duty.numerals import decimal_sign_in
from torquefit.duty.values import DecimalStyle, quoted
from torquefit.errors import InputError
from torquefit.library.files.decoding import UnreadableFile, require_file
from torquefit.suggestions import listing

_HEADER_WITHIN = 50
Rows = Callable[[], Iterator[Record]]


@dataclass(frozen=True)
class Layout:
    """What it takes to read a row. `doubts` are about headers that look like misspelt inputs."""

    headings: list[Heading]
    decimal_style: DecimalStyle
    doubts: list[str]


def _filled(records: Iterator[Record]) -> Iterator[Record]:
    return (record for record in records if not all(map(is_empty, record.cells)))


class DriveList:
    def __init__(self, path: Path, library: Library, sheet: str | None = None, filled: Collection[str] = ()) -> None:
        self.path, self._headers = path, HeaderReader(library)
        self.notices: list[str] = []
        with self._reading():
            require_file(path, limits.LIST_FILE_BYTES)
            if not path.is_file():
                raise UnreadableFile("is a pipe or device, but a list is read twice; save it as a file")
            self._is_workbook = is_workbook(path)
            self._rows, header = self._open_workbook(sheet) if self._is_workbook else self._open_text(sheet)
            headings = self._read_header(header)
            decimal_style, self.count, used = self._survey(headings)
        if self._is_workbook:  # There a cell beyond the header cannot come from a stray comma.
            headings += [Heading("")] * (max(used, default=0) + 1 - len(headings))
        headings = [
            Heading(f"column {index + 1}") if not heading.text and index in used else heading
            for index, heading in enumerate(headings)
        ]
        self.layout = Layout(
            headings, decimal_style, self._doubts(headings, {library.selector.reader.canonical(n) for n in filled})
        )
        if others := [heading.text for heading in headings if heading.text and self._is_foreign(heading)]:
            self.notices.append(f"Not inputs, passed through: {', '.join(map(quoted, others))}")
        self.notices += [f"Warning: {doubt}" for doubt in self.layout.doubts]

    def _is_foreign(self, heading: Heading) -> bool:
        return heading.name not in self._headers.inputs and not (heading.is_id or heading.gives_unit)

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except UnreadableFile as error:
            raise InputError.of(str(self.path), f"the file {error}") from None
        except OSError as error:
            raise InputError.of(str(self.path), f"the file cannot be read: {error.strerror}") from None

    def _find_header(self, rows: Rows) -> tuple[int, Record | None]:
        """The first row that names most inputs, and how many that is."""
        scored = [(self._headers.count_inputs(row.cells), row) for row in islice(_filled(rows()), _HEADER_WITHIN)]
        return max(scored, key=lambda pair: pair[0], default=(0, None))

    def _no_header(self) -> UnreadableFile:
        examples = listing(islice(self._headers.inputs, 3))
        return UnreadableFile(f"has no header that names an input ({examples}, …) in its first {_HEADER_WITHIN} rows")

    def _open_text(self, sheet: str | None) -> tuple[Rows, Record]:
        if sheet:
            raise UnreadableFile("is text and has no sheets; leave out --sheet")
        file = TextFile(self.path)
        readings = [partial(file.records, delimiter) for delimiter in file.delimiters]
        found = [(*self._find_header(rows), rows) for rows in readings]
        score, header, rows = max(found, key=lambda one: (one[0], len(one[1].cells) if one[1] else 0))
        if not score or header is None:
            raise self._no_header()
        return rows, header

    def _open_workbook(self, wanted: str | None) -> tuple[Rows, Record]:
        book = Workbook(self.path)
        if book.is_legacy:
            self.notices.append(
                "In XLS, error cells read as empty and units in cell formats are not seen; XLSX has both."
            )
        if wanted and wanted not in book.sheets:
            raise UnreadableFile(f"has no sheet {quoted(wanted)}; it has {listing(book.sheets)}")
        scored = {
            name: self._find_header(partial(book.records, name)) for name in ([wanted] if wanted else book.sheets)
        }
        enough = min(2, max((score for score, _ in scored.values()), default=0))
        lists = {name: header for name, (score, header) in scored.items() if header and score and score >= enough}
        if not lists:
            raise self._no_header()
        name, *others = lists
        if others:
            self.notices.append(f"Read the sheet {quoted(name)} only; --sheet reads another: {listing(others)}")
        return partial(book.records, name), lists[name]

    def _read_header(self, header: Record) -> list[Heading]:
        if len(header.cells) > limits.LIST_COLUMNS and not all(map(is_empty, header.cells[limits.LIST_COLUMNS :])):
            raise UnreadableFile(f"has more columns than the limit of {limits.LIST_COLUMNS}")
        self._after = header.number
        headings = self._headers.headings(header.cells[: limits.LIST_COLUMNS])
        above = [row for row in islice(_filled(self._rows()), _HEADER_WITHIN) if row.number < header.number]
        if skipped := [str(row.number) for row in above if sum(not is_empty(cell) for cell in row.cells) > 1]:
            self.notices.append(f"The header is row {header.number}; not read above it: row {', '.join(skipped)}")
        if (second := next(self.records(), None)) and (completed := self._headers.with_units(headings, second.cells)):
            self._after, headings = second.number, completed
        for name, times in Counter(
            heading.name for heading in headings if heading.name in self._headers.inputs
        ).items():
            if times > 1:
                both = listing(quoted(heading.text) for heading in headings if heading.name == name)
                raise UnreadableFile(f"has {times} columns for {name} ({both}); rename all but one")
        return self._headers.with_unit_columns(headings, [row.cells for row in islice(self.records(), _HEADER_WITHIN)])

    def _survey(self, headings: list[Heading]) -> tuple[DecimalStyle, int, set[int]]:
        """One pass ahead of the work: the decimal style, the number of rows, and the columns in use."""
        inputs = self._headers.inputs
        numeric = [i for i, h in enumerate(headings) if h.name in inputs and inputs[h.name].node.type.kind == "number"]
        signs: set[str | None] = set()
        used: set[int] = set()
        count = 0
        for count, (_, cells, _) in enumerate(self.records(), 1):
            if count > limits.LIST_ROWS:
                raise UnreadableFile(f"has more rows than the limit of {limits.LIST_ROWS}")
            used.update(
                i for i, cell in enumerate(cells[: limits.LIST_COLUMNS]) if i not in used and not is_empty(cell)
            )
            signs.update(decimal_sign_in(cells[i]) for i in numeric if i < len(cells) and isinstance(cells[i], str))
        if not count:
            raise UnreadableFile("has a header, but no drives below it")
        return DecimalStyle.seen(signs), count, used

    def _doubts(self, headings: list[Heading], filled: set[str | None]) -> list[str]:
        present = {heading.name for heading in headings}
        doubts = []
        for heading in headings:
            is_read = heading.name or heading.is_id or heading.gives_unit
            if not is_read and (names := [name for name in self._headers.lookalikes(heading) if name not in present]):
                doubt = f"the column {quoted(heading.text)} is not read as an input. Did you mean {' or '.join(names)}?"
                doubts.append(doubt + " The value from the command line is used." * (not filled.isdisjoint(names)))
        return doubts

    def records(self) -> Iterator[Record]:
        with self._reading():
            yield from _filled(record for record in self._rows() if record.number > self._after)
