"""Reads a catalog table from a CSV file, as a spreadsheet saves it."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path

from torquefit.formula.types import Column
from torquefit.formula.units import UnitError, parse_unit
from torquefit.library.files.yaml_files import read_source
from torquefit.library.tables.table import Table
from torquefit.library.vocabulary import fold
from torquefit.places import Document, Place, Span
from torquefit.suggestions import listing, suggest

Cells = list[tuple[str | None, Place]]
_HEADING = re.compile(r"(.*?)\s*(?:[\[(](.*)[\])])?", re.DOTALL)
_DECIMAL = re.compile(r"[0-9]([.,])[0-9]")
_COULD_BE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2}([.,'’ \xa0\u202f])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]+)?")


def _open(table: Table) -> Document:
    folder = Path(table.place.document.name).parent
    path = folder / str(table.spec.csv)
    if "\0" in str(path) or not path.resolve().is_relative_to(folder.resolve()) or not path.is_file():
        hint = "put the CSV file beside the catalog file, or in a folder below it"
        raise (table.place / "csv").error("file", f"'{table.spec.csv}' is not a file in the catalog's folder", hint)
    return read_source(path)


def _split(document: Document, delimiter: str) -> list[Cells]:
    spans: dict[str | int, Span] = {}
    document.span = Span(0, 0, spans)
    reader, rows, line = csv.reader(io.StringIO(document.text), delimiter=delimiter), [], 0
    try:
        for row in reader:
            starts = accumulate((len(cell) + 1 for cell in row), initial=0)
            spans[line] = Span(line, 0, {index: Span(line, start) for index, start in enumerate(starts)})
            rows.append([(cell.strip() or None, Place(document, (line, index))) for index, cell in enumerate(row)])
            line = reader.line_num
    except csv.Error as error:
        spans[line] = Span(line, 0)
        raise Place(document, (line,)).error("file", f"not valid CSV: {error}", "check the quotes") from None
    return [row for row in rows if any(text for text, _ in row)]


def _heading(text: str | None) -> tuple[str, str | None]:
    match = _HEADING.fullmatch(text or "")
    assert match
    return fold(match[1]), match[2]


def _find_header(table: Table, document: Document) -> tuple[str, list[Cells]]:
    """The delimiter under which a row names most columns, and the rows from that one on."""
    wanted = set(map(fold, table.columns))
    scored = [
        (len(wanted & {_heading(text)[0] for text, _ in row}), -start, delimiter)
        for delimiter in ",;\t|"
        for start, row in enumerate(_split(document, delimiter)[:20])
    ]
    if not scored:
        raise Place(document).error("file", "the file is empty", f"start with the header: {listing(table.columns)}")
    _, start, delimiter = max(scored, key=lambda score: score[:2])
    return delimiter, _split(document, delimiter)[-start:]


def _position(column: Column, header: Cells) -> int:
    found = [index for index, (text, _) in enumerate(header) if _heading(text)[0] == fold(column.name)]
    if len(found) != 1:
        hint = suggest(column.name, [text for text, _ in header if text])
        raise header[0][1].error("bad-row", f"the header needs one column '{column.name}', not {len(found)}", hint)
    text, place = header[found[0]]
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


def _signs(numbers: Cells, delimiter: str) -> tuple[str, set[str]]:
    """The decimal sign and the thousands separators, as the unambiguous cells use them.

    1.250 alone could be a thousand, unless commas part the cells. Beside 1.044,00 it is one.
    """
    cells = [(text, place) for text, place in numbers if text]
    plain = [text for text, _ in cells if not _COULD_BE_THOUSANDS.fullmatch(text.lstrip("-+"))]
    separators = {match[1] for text in plain if (match := _GROUPED.fullmatch(text))}
    marked = [(text, at, match[1]) for text, at in cells if (match := _DECIMAL.search(_ungrouped(text, separators)))]
    sure = [sign for text, _, sign in marked if not _COULD_BE_THOUSANDS.fullmatch(text)]
    sign = sure[0] if sure else "." if delimiter == "," else ""
    for text, place, used in marked:
        if used != sign or used in separators:
            hint = "use one decimal sign in the whole file, and no thousands separator"
            raise place.error("bad-value", f"'{text}' could be a decimal or a thousand", hint)
    return sign or ".", separators


def read_csv_rows(table: Table, documents: list[Document]) -> Iterator[tuple[Cells, Place]]:
    documents.append(document := _open(table))
    delimiter, (header, *rows) = _find_header(table, document)
    positions = [_position(column, header) for column in table.columns.values()]
    for row in rows:
        if len(row) <= max(positions) or any(text for text, _ in row[len(header) :]):
            message = f"the row has {len(row)} cells, the header {len(header)}"
            raise row[0][1].error("bad-row", message, "look for a decimal comma or a missing cell")
    numeric = {at for at, column in zip(positions, table.columns.values(), strict=True) if column.type.kind == "number"}
    sign, separators = _signs([row[at] for row in rows for at in sorted(numeric)], delimiter)
    for row in rows:
        cells: Cells = []
        for at in positions:
            text, place = row[at]
            if text in ("-", "–", "null"):
                text = None
            cells.append((_ungrouped(text, separators).replace(sign, ".") if text and at in numeric else text, place))
        yield cells, row[0][1]
