"""Finds the table in a stock system's export, and yields its rows by the names of the shop's columns."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from torquefit import limits
from torquefit.library.files.decoding import UnreadableFile, require_file
from torquefit.library.schema.shop import PriceListSpec
from torquefit.library.vocabulary import fold
from torquefit.spreadsheets.records import Record, cell_text
from torquefit.spreadsheets.text_files import TextFile
from torquefit.spreadsheets.workbooks import Workbook, is_workbook
from torquefit.suggestions import listing

Rows = Callable[[], Iterator[Record]]


class ExportRow(NamedTuple):
    """One row below the header. `fault` says why its cells cannot be trusted, if they cannot."""

    number: int
    cells: dict[str, Any]
    fault: str


def _candidates(path: Path, sheet: str | None) -> Iterator[Rows]:
    """Yields each way to get rows out of the file: with each of its separators, or from each visible sheet."""
    require_file(path, limits.LIST_FILE_BYTES)
    if not is_workbook(path):
        file = TextFile(path)
        yield from (partial(file.records, delimiter) for delimiter in file.delimiters)
        return
    book = Workbook(path)
    if sheet and sheet not in book.names:
        raise UnreadableFile(f"has no sheet '{sheet}'", f"it has {listing(book.names)}")
    yield from (
        book.sheet(name).records for name in ([sheet] if sheet else book.names) if sheet or name not in book.hidden
    )


def _texts(record: Record) -> list[str]:
    return [fold(cell_text(cell)) for cell in record.cells[: limits.LIST_COLUMNS]]


def _below(rows: Rows, header: Record, spec: PriceListSpec, is_text: bool) -> Iterator[ExportRow]:
    titles = _texts(header)
    if twice := [title for title in spec.columns.values() if titles.count(fold(title)) > 1]:
        raise UnreadableFile(f"has two columns '{twice[0]}'", "export only one of them")
    places = {name: titles.index(fold(title)) for name, title in spec.columns.items()}
    skipped = [(titles.index(fold(title)), fold(word)) for title, words in spec.skip.items() for word in words]
    others = (one for one in rows() if one.number > header.number and one.cells != header.cells and one.written())
    if len(below := list(islice(others, limits.PRICE_ROWS + 1))) > limits.PRICE_ROWS:
        raise UnreadableFile(f"has more rows than the limit of {limits.PRICE_ROWS}", "export only what you sell here")
    width = min((len(row.cells) for row in below[:-1] if len(row.written()) > 1), default=0)
    for row in below:
        if row.marks.struck or any(word in fold(cell_text(row.at(column))) for column, word in skipped):
            continue
        fault = "has a quotation mark that is not closed" if row.fault else ""
        if is_text and any(map(str.strip, row.cells[len(titles) :])):
            fault = "has more cells than the header"
        elif is_text and row is below[-1] and len(row.cells) < width:
            fault = "has fewer cells than all others, so the file may be cut short"
        yield ExportRow(row.number, {name: row.at(column) for name, column in places.items()}, fault)


def rows_of_export(path: Path, spec: PriceListSpec) -> list[ExportRow]:
    """Returns the rows below the first one that has all the shop's headers. Raises UnreadableFile."""
    headers = [*spec.columns.values(), *spec.skip]
    wanted, nearest = set(map(fold, headers)), Record(0, [])
    for rows in _candidates(path, spec.sheet):
        for row in islice((one for one in rows() if one.written()), limits.LIST_TITLE_ROWS + 1):
            if wanted.issubset(_texts(row)):
                return list(_below(rows, row, spec, not is_workbook(path)))
            nearest = max(nearest, row, key=lambda one: len(wanted.intersection(_texts(one))))
    lacking = [f"'{title}'" for title in headers if fold(title) not in _texts(nearest)]
    has = f"its header has {listing(cell_text(cell) for _, cell in nearest.written())}" if nearest.number else ""
    raise UnreadableFile(f"has no column {listing(lacking)}", has or "name its headers under 'columns'")
