"""Finds the list in a file: the separator of a text file, or the sheet of a workbook."""

from dataclasses import dataclass, field
from functools import partial
from itertools import islice
from pathlib import Path

from torquefit import limits
from torquefit.batch.formats.text_files import TextFile
from torquefit.batch.formats.workbooks import Workbook, is_workbook
from torquefit.batch.meaning.column_map import map_option
from torquefit.batch.meaning.list_language import ListLanguage
from torquefit.batch.records import Record
from torquefit.batch.structure.arrangement import Arrangement, Rows, find_arrangement
from torquefit.batch.structure.header_rows import labelled_values
from torquefit.batch.structure.long_form import UnsettledColumn
from torquefit.duty.values import quoted
from torquefit.library.files.decoding import UnreadableFile, require_file
from torquefit.suggestions import listing


class UnrecognisedColumns(UnreadableFile):
    """A file that can be read, but whose columns the user must name before drives can be found in it."""


@dataclass
class Found:
    """Where the list is in a file, and how its drives are arranged.

    `sheet` is None for a text file. `other_lists` names further sheets that hold drives. `covers` has the rows of
    earlier sheets, such as a cover sheet, that give an input a value.
    """

    arrangement: Arrangement
    sheet: str | None = None
    other_lists: list[str] = field(default_factory=list)
    covers: list[tuple[str, Record]] = field(default_factory=list)
    encoding: str | None = None  # Only a text file has one.


def _no_header(language: ListLanguage) -> UnrecognisedColumns:
    names = sorted(language.inputs, key=lambda name: not language.matcher.is_leading(name))[:3]
    advice = f'; name a column with --map "HEADER={names[0]}"' if names else ""
    within = f"with at most {limits.LIST_TITLE_ROWS} filled rows above it"
    return UnrecognisedColumns(f"has no header that names an input ({listing(names)}, …) {within}{advice}")


def _arrangement(rows: Rows, language: ListLanguage) -> Arrangement | None:
    try:
        return find_arrangement(rows, language)
    except UnsettledColumn as open:
        options = " or ".join(map_option(header, open.role) for header in open.headers)
        message = f"has a row for each value; say which column holds the {open.role}: {options}"
        raise UnrecognisedColumns(message) from None


def _in_text(path: Path, language: ListLanguage, warns: bool) -> Found:
    file = TextFile(path, warns)
    found = [_arrangement(partial(file.records, delimiter), language) for delimiter in file.delimiters]
    if not (best := max(filter(None, found), key=lambda one: one.merit, default=None)):
        raise _no_header(language)
    return Found(best, encoding=file.encoding)


def _in_workbook(path: Path, wanted: str | None, language: ListLanguage) -> Found:
    book = Workbook(path)
    if wanted and wanted not in book.names:
        raise UnreadableFile(f"has no sheet {quoted(wanted)}; it has {listing(book.names)}")
    best: Found | None = None
    lists: list[tuple[str, bool]] = []
    covers: list[tuple[str, Record]] = []
    for name in [wanted] if wanted else book.names:
        is_settled = best is not None and best.arrangement.is_sure
        try:
            sheet = book.sheet(name)
            arrangement = _arrangement(sheet.records, language)
        except UnreadableFile:
            if is_settled:
                continue  # A sheet that is not read need not be readable.
            raise
        if arrangement and not is_settled and (best is None or arrangement.merit[:2] > best.arrangement.merit[:2]):
            best = Found(arrangement, name, covers=list(covers))
        if arrangement:
            lists.append((name, arrangement.is_sure))
        top = islice(sheet.records(), limits.LIST_TITLE_ROWS)
        covers += [(name, row) for row in top if not is_settled and labelled_values(row, language)]
    if best is None:
        raise _no_header(language)
    best.other_lists = [name for name, sure in lists if name != best.sheet and sure >= best.arrangement.is_sure]
    return best


def find_list(path: Path, sheet: str | None, language: ListLanguage, warns: bool) -> Found:
    require_file(path, limits.LIST_FILE_BYTES)
    if not path.is_file():
        raise UnreadableFile("is a pipe or device, but a list is read twice; save it as a file")
    if is_workbook(path):
        return _in_workbook(path, sheet, language)
    if sheet:
        raise UnreadableFile("is text and has no sheets; leave out --sheet")
    return _in_text(path, language, warns)
