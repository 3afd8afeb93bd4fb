"""Opens an uploaded drive list, and tells the page how it is read."""

import re
import zipfile
from contextlib import suppress
from pathlib import Path
from typing import Any

from torquefit import limits
from torquefit.api import Library
from torquefit.batch.account import Account, ColumnRow, Part
from torquefit.batch.drive_list import DriveList, MissingHeader
from torquefit.batch.meaning.columns import Column
from torquefit.batch.question import unsettled
from torquefit.batch.sheet_list import SheetList, Table
from torquefit.batch.survey import TooManyDrives
from torquefit.duty.unit_names import units_like
from torquefit.errors import InputError
from torquefit.library.model import Input
from torquefit.spreadsheets.records import cell_text
from torquefit.wording import Wording, phrases_of

_SAMPLES, _SAMPLE_LENGTH, _ROWS_LEFT_OUT = 3, 40, 20


class ListWording(Wording):
    """Words the messages about a list for the page, whose user has no command line.

    Inputs are called by their titles. If a phrase `list.X` has a counterpart `upload.X`, the counterpart is used.
    """

    def __init__(self, language: str, units: str, inputs: dict[str, Input]) -> None:
        super().__init__(language, units, typed=False)
        self._inputs = inputs

    def say(self, key: str, **figures: Any) -> str:
        if key.startswith("list."):
            for figure in figures.keys() & {"name", "names"}:
                figures[figure] = re.sub(r"\w+", self._title, figures[figure])
            if (own := key.replace("list.", "upload.", 1)) in phrases_of(self.language):
                key = own
        return super().say(key, **figures)

    def _title(self, name: re.Match[str]) -> str:
        return self.input_name(name[0], self._inputs)


def _refuse_if_it_unpacks_too_far(path: Path, wording: Wording) -> None:
    # The list's own reader says what is wrong with a damaged archive.
    with suppress(zipfile.BadZipFile, OSError, UnicodeError, NotImplementedError), zipfile.ZipFile(path) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > limits.UPLOAD_UNPACKED_BYTES:
            most = limits.UPLOAD_UNPACKED_BYTES // limits.MIB
            raise InputError.of("file", wording.say("upload.unpacks_too_far", limit=most))


def open_list(path: Path, library: Library, sheet: str | None, wording: Wording, **settings: Any) -> DriveList:
    _refuse_if_it_unpacks_too_far(path, wording)
    most = limits.UPLOAD_DRIVES
    try:
        # A warning of a garbled text would put the list's name and text into the service's log. The page tells instead.
        return DriveList(path, library, sheet, wording=wording, most_drives=most, warns_of_code_page=False, **settings)
    except TooManyDrives:
        raise InputError.of("file", wording.say("upload.too_many", limit=most)) from None
    except MissingHeader:  # Its message advises an option of the command line, which the page does not have.
        raise InputError.of("no_header", wording.say("upload.no_header")) from None
    except InputError as error:
        problem = error.problems[0]
        key = "unreadable" if problem.field == str(path) else "bad_map"
        raise InputError.of(key, wording.say(f"upload.{key}", cause=problem.message)) from None


def _column(column: Column, row: ColumnRow, drives: DriveList) -> dict[str, Any]:
    """Describes one column for the page. `key=target` is the mapping that would confirm how it is read now."""
    meaning, wording = column.meaning, drives.wording
    input = drives.language.inputs.get(meaning.name or "") if meaning.kind == "input" else None
    roles = {"input": meaning.name, "label": meaning.name, "quantity": "quantity", "part_quantity": None, "unit": None}
    target = "id" if column.is_id else roles.get(meaning.kind, "")
    return row._asdict() | {
        "key": column.key,
        "target": None if column.part_of else target,
        "condition": row.read_as if input and row.read_as != wording.words(input.title) else "",
        "units": units_like(input.node.type.unit) if input and input.is_quantity else [],
        "samples": [cell_text(cell)[:_SAMPLE_LENGTH] for cell in column.sample[:_SAMPLES]],
    }


def _table(sheet: SheetList, table: Table, account: Account, drives: DriveList) -> dict[str, Any]:
    return {
        "sheet": sheet.name if len(drives.sheets) > 1 else None,
        "columns": [_column(one, row, drives) for one, row in account.columns(sheet, table).items()],
        "lacking": account.lacking(sheet, table),
    }


def _listed(part: Part) -> dict[str, Any] | None:
    return part._asdict() if part.rows else None


def _code_page(drives: DriveList) -> list[tuple[str, str]]:
    """Returns a line for the summary if the file is read as Windows-1252, the only encoding that is a guess."""
    if drives.found.text and drives.found.text.encoding == "cp1252":
        return [("", drives.wording.say("upload.code_page"))]
    return []


def reading_of(drives: DriveList) -> dict[str, Any]:
    account = Account(drives)
    first, open, sheets = account.first_drives(), unsettled(drives), [*drives.found.lists, *drives.found.hidden]
    return {
        "count": drives.count,
        "sheets": sheets if len(sheets) > 1 else [],
        "unsettled": [one.column.title for one in open],
        "ignorable": sum(one.can_be_ignored for one in open),
        "summary": [*account.summary().rows, *_code_page(drives)],
        "tables": [_table(one, table, account, drives) for one in drives.sheets for table in one.tables.values()],
        "first_drives": _listed(first._replace(header=(drives.wording.say("report.drive"), *first.header[1:]))),
        "left_out": _listed(account.rows_left_out(_ROWS_LEFT_OUT)),
    }
