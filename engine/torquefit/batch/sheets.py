"""Finds the lists in a file: the separator of a text file, or the sheets of a workbook."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from itertools import islice
from pathlib import Path

from torquefit import limits
from torquefit.batch.meaning.column_map import map_option
from torquefit.batch.meaning.joint_columns import note_rating_headers
from torquefit.batch.meaning.list_language import ListLanguage
from torquefit.batch.structure.arrangement import Arrangement, Rows, find_arrangement
from torquefit.batch.structure.header_rows import labelled_values
from torquefit.batch.structure.long_form import UnsettledColumn
from torquefit.duty.values import quoted
from torquefit.library.files.decoding import UnreadableFile, require_file
from torquefit.spreadsheets.records import Record
from torquefit.spreadsheets.text_files import TextFile
from torquefit.spreadsheets.workbooks import Workbook, is_workbook
from torquefit.suggestions import listing

_WORDS_IN_A_SENTENCE = 4


class UnrecognisedColumns(UnreadableFile):
    """A file that can be read, but whose columns the user must name before drives can be found in it."""


@dataclass
class Found:
    """Where the drives are in a file, and how they are arranged.

    `lists` maps each sheet with drives to their arrangement; a text file has the one key None. `hidden` names the
    hidden sheets that hold drives, and `unread` the visible ones without any. `covers` has the rows of the latter
    that give an input a value or hold a sentence.
    """

    lists: dict[str | None, Arrangement] = field(default_factory=dict)
    hidden: list[str] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)
    covers: list[tuple[str, Record]] = field(default_factory=list)
    text: TextFile | None = None


def _no_header(language: ListLanguage, hidden: Sequence[str] = ()) -> UnrecognisedColumns:
    names = sorted(language.inputs, key=lambda name: not language.matcher.is_leading(name))[:3]
    advice = f'; name a column with --map "HEADER={names[0]}", also if its language is not known' if names else ""
    advice += f"; a hidden sheet ({listing(hidden)}) is read only if --sheet names it" if hidden else ""
    within = f"with at most {limits.LIST_TITLE_ROWS} filled rows above it"
    return UnrecognisedColumns(f"has no header that names an input ({listing(names)}, …) {within}{advice}")


def _arrangement(rows: Rows, language: ListLanguage) -> Arrangement | None:
    try:
        found = find_arrangement(rows, language)
        is_complete = found and found.is_sure and found.is_vital
        if not is_complete and note_rating_headers(islice(rows(), limits.LIST_TITLE_ROWS), language):
            return find_arrangement(rows, language)
        return found
    except UnsettledColumn as open:
        options = " or ".join(map_option(header, open.role) for header in open.headers)
        message = f"has a row for each value; say which column holds the {open.role}: {options}"
        raise UnrecognisedColumns(message) from None


def _in_text(path: Path, language: ListLanguage, warns: bool) -> Found:
    file = TextFile(path, warns)
    found = [_arrangement(partial(file.records, delimiter), language) for delimiter in file.delimiters]
    if not (best := max(filter(None, found), key=lambda one: one.merit, default=None)):
        raise _no_header(language)
    return Found({None: best}, text=file)


def _has_sentence(row: Record) -> bool:
    """Tells whether a row may be a general note. A row of a legend or of a list of allowed values is shorter."""
    return any(isinstance(cell, str) and len(cell.split()) >= _WORDS_IN_A_SENTENCE for _, cell in row.written())


def _in_workbook(path: Path, wanted: str | None, language: ListLanguage) -> Found:
    book = Workbook(path)
    if wanted and wanted not in book.names:
        raise UnreadableFile(f"has no sheet {quoted(wanted)}; it has {listing(book.names)}")
    found, arranged, tops = Found(), {}, {}
    for name in [wanted] if wanted else book.names:
        if name in book.hidden and not wanted:
            with suppress(UnreadableFile):  # A sheet that is not read need not be readable.
                found.hidden += [name] if _arrangement(book.sheet(name).records, language) else []
            continue
        try:
            sheet = book.sheet(name)
            if arrangement := _arrangement(sheet.records, language):
                arranged[name] = arrangement
        except UnreadableFile as error:
            if len(book.names) == 1 or wanted:
                raise
            raise type(error)(f"has a sheet {quoted(name)} that {error}; --sheet reads one sheet alone") from None
        tops[name] = list(islice(sheet.records(), limits.LIST_TITLE_ROWS))
    if not arranged:
        raise _no_header(language, found.hidden)
    best = max(arranged, key=lambda name: arranged[name].merit[:2])
    # A form for one drive is never sure, but the sheets that are made like it are forms too.
    found.lists = {
        name: one for name, one in arranged.items() if one.is_sure or one.merit[:2] == arranged[best].merit[:2]
    }
    for name, top in tops.items():
        if name not in found.lists and top:
            found.unread.append(name)
            found.covers += [(name, row) for row in top if labelled_values(row, language) or _has_sentence(row)]
    return found


def find_list(path: Path, sheet: str | None, language: ListLanguage, warns: bool) -> Found:
    require_file(path, limits.LIST_FILE_BYTES)
    if not path.is_file():
        raise UnreadableFile("is a pipe or device, but a list is read more than once; save it as a file")
    if is_workbook(path):
        return _in_workbook(path, sheet, language)
    if sheet:
        raise UnreadableFile("is text and has no sheets; leave out --sheet")
    return _in_text(path, language, warns)
