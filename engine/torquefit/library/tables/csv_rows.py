"""Reads a catalog table from a CSV file, as a spreadsheet saves it."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from torquefit.formula.types import Column
from torquefit.formula.units import UnitError, parse_unit
from torquefit.library.files.decoding import is_file_within, read_source
from torquefit.library.tables.cells import WrittenRow
from torquefit.library.tables.table import Table
from torquefit.library.vocabulary import fold
from torquefit.places import Document, Place
from torquefit.suggestions import listing, suggest

_HEADER_ROWS = 20
_EMPTY = ("", "-", "–", "null")
_HEADING = re.compile(r"(.*?)\s*(?:[\[(](.*)[\])])?", re.DOTALL)
_DECIMAL = re.compile(r"[0-9]([.,])[0-9]")
_COULD_BE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2}([.,'’ \xa0\u202f])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]+)?")


def _open(table: Table) -> Document:
    folder = Path(table.place.document.name).parent
    if not is_file_within(folder, name := str(table.spec.csv)):
        hint = "put the CSV file beside the catalog file, or in a folder below it"
        raise (table.place / "csv").error("file", f"'{table.spec.csv}' is not a file in the catalog's folder", hint)
    document = read_source(folder / name)
    document.is_grid = True
    return document


class _Line(NamedTuple):
    """One row of a CSV file, with its line number, counted from 0."""

    number: int
    cells: list[str]

    def place(self, document: Document, at: int = 0) -> Place:
        return Place(document, (self.number, sum(map(len, self.cells[:at])) + at))


def _lines(document: Document, delimiter: str) -> Iterator[_Line]:
    """Yields the rows of the file that are not blank."""
    reader, number = csv.reader(io.StringIO(document.text), delimiter=delimiter), 0
    try:
        for cells in reader:
            if "".join(cells).strip():
                yield _Line(number, cells)
            number = reader.line_num
    except csv.Error as error:
        raise Place(document, (number, 0)).error("file", f"not valid CSV: {error}", "check the quotes") from None


def _heading(text: str) -> tuple[str, str | None]:
    match = _HEADING.fullmatch(text.strip())
    assert match
    return fold(match[1]), match[2]


def _find_header(table: Table, document: Document) -> tuple[str, list[_Line]]:
    """Returns the delimiter, and the rows from the header on.

    The header and the delimiter are the pair with which most of the table's column names are found.
    """
    wanted = set(map(fold, table.columns))
    scored = [
        (len(wanted & {_heading(text)[0] for text in line.cells}), -start, delimiter)
        for delimiter in ",;\t|"
        for start, line in enumerate(islice(_lines(document, delimiter), _HEADER_ROWS))
    ]
    if not scored:
        raise Place(document).error("file", "the file is empty", f"start with the header: {listing(table.columns)}")
    _, start, delimiter = max(scored, key=lambda score: score[:2])
    return delimiter, list(_lines(document, delimiter))[-start:]


def _position(column: Column, header: _Line, document: Document) -> int:
    found = [index for index, text in enumerate(header.cells) if _heading(text)[0] == fold(column.name)]
    if len(found) != 1:
        hint = suggest(column.name, [text.strip() for text in header.cells if text.strip()])
        message = f"the header needs one column '{column.name}', not {len(found)}"
        raise header.place(document).error("bad-row", message, hint)
    text, place = header.cells[found[0]], header.place(document, found[0])
    if (unit := _heading(text)[1]) and column.type.kind == "number":
        try:
            agrees = parse_unit(unit) == column.type.unit
        except UnitError:
            agrees = False
        if not agrees:
            raise place.error("unit", f"units clash: {column.type.unit} against {unit}", "use the declared unit")
    return found[0]


def _ungrouped(text: str, separators: set[str]) -> str:
    match = _GROUPED.fullmatch(text)
    return text.replace(match[1], "") if match and match[1] in separators else text


def _signs(numbers: Iterable[str], delimiter: str, place_of: Callable[[str], Place]) -> tuple[str, set[str]]:
    """Returns the file's decimal sign and thousands separators, judging by the cells that are not ambiguous.

    On its own, 1.250 is ambiguous unless the delimiter is a comma. In a file that also has 1.044,00, it is 1250.
    """
    cells = list(filter(None, numbers))
    plain = [text for text in cells if not _COULD_BE_THOUSANDS.fullmatch(text.lstrip("-+"))]
    separators = {match[1] for text in plain if (match := _GROUPED.fullmatch(text))}
    marked = [(text, match[1]) for text in cells if (match := _DECIMAL.search(_ungrouped(text, separators)))]
    sure = [sign for text, sign in marked if not _COULD_BE_THOUSANDS.fullmatch(text)]
    sign = sure[0] if sure else "." if delimiter == "," else ""
    for text, used in marked:
        if used != sign or used in separators:
            hint = "use one decimal sign in the whole file, and no thousands separator"
            raise place_of(text).error("bad-value", f"'{text}' could be a decimal or a thousand", hint)
    return sign or ".", separators


def read_csv_rows(table: Table, documents: list[Document]) -> Iterator[WrittenRow]:
    documents.append(document := _open(table))
    delimiter, (header, *lines) = _find_header(table, document)
    positions = [_position(column, header, document) for column in table.columns.values()]
    width, needed = len(header.cells), max(positions) + 1
    for line in lines:
        if len(line.cells) < needed or (len(line.cells) > width and "".join(line.cells[width:]).strip()):
            message = f"the row has {len(line.cells)} cells, the header {width}"
            raise line.place(document).error("bad-row", message, "look for a decimal comma or a missing cell")
    numeric = sorted(at for at, one in zip(positions, table.columns.values(), strict=True) if one.type.kind == "number")

    def place_of(text: str) -> Place:
        return next(line.place(document, at) for line in lines for at in numeric if line.cells[at].strip() == text)

    numbers = dict.fromkeys([line.cells[at] for line in lines for at in numeric])
    sign, separators = _signs(map(str.strip, numbers), delimiter, place_of)

    def meant(text: str, is_number: bool) -> str | None:
        if (text := text.strip()) in _EMPTY:
            return None
        return _ungrouped(text, separators).replace(sign, ".") if is_number else text

    def cell_place(line: _Line, column: int) -> Place:
        return line.place(document, positions[column])

    columns = []
    for at in positions:
        written = [line.cells[at] for line in lines]
        columns.append(map({text: meant(text, at in numeric) for text in set(written)}.__getitem__, written))
    for line, texts in zip(lines, zip(*columns, strict=True), strict=True):
        yield WrittenRow(texts, Place(document, (line.number, 0)), partial(cell_place, line))
