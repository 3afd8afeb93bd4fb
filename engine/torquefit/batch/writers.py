"""Writes result rows one at a time, as CSV or as a workbook. In neither can a text turn into a formula."""

import csv
import re
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any, Protocol, TextIO

from torquefit.batch.account import Part
from torquefit.batch.drive_list import DriveList
from torquefit.batch.orders import Order
from torquefit.batch.plant import Block
from torquefit.errors import InputError
from torquefit.render.escaping import printable
from torquefit.render.output import whole_file
from torquefit.spreadsheets.records import Changes, Unreadable, cell_text

_SIGNED_NUMBER = re.compile(r"[-+]?[0-9]*[.,]?[0-9]*")
_HARMLESS_START = re.compile(r"[^\s=+\-@]|$")
_SHEET_ROWS = 1_048_576


class Writer(Protocol):
    """What a batch run needs from an output format."""

    def prepare(self, cells: list[Any]) -> tuple[list[Any], Changes]:
        """Converts a drive's original cells for output, once for all its rows, and lists those it had to alter."""

    def write(self, own: list[Any], prepared: list[Any]) -> None: ...

    def add_sheets(self, order: Order, installed: list[Block], account: list[Part]) -> None: ...


def _defused(text: str) -> str:
    if _HARMLESS_START.match(text):
        return text
    is_formula = text.lstrip()[:1] in ("=", "+", "-", "@") and not _SIGNED_NUMBER.fullmatch(text.strip())
    return f"'{text}" if is_formula or text[:1] in ("\t", "\r") else text


class _Lines:
    """Takes the rows of a CSV writer, and ends each with `line_end` in place of CR LF.

    The writer itself must use CR LF, because it quotes only the line breaks that its line end has.
    """

    def __init__(self, stream: TextIO, line_end: str) -> None:
        self._stream, self._line_end = stream, line_end

    def write(self, row: str) -> None:
        self._stream.write(row.removesuffix("\r\n") + self._line_end)


class _CsvWriter:
    """Writes result rows as CSV. A text that a spreadsheet would take for a formula gets an apostrophe in front."""

    def __init__(self, stream: TextIO, line_end: str, header: list[str]) -> None:
        self._writer, self._on_terminal = csv.writer(_Lines(stream, line_end)), stream.isatty()
        self.write(header, [])

    def prepare(self, cells: list[Any]) -> tuple[list[Any], Changes]:
        texts, changes = [], []
        for place, cell in enumerate(cells):
            texts.append(safe := _defused(text := cell if type(cell) is str else cell_text(cell)))
            if isinstance(cell, Unreadable) and cell.cause == "not_calculated":
                changes.append((place, "kept_formula"))
            elif safe is not text:
                changes.append((place, "kept_apostrophe"))
        return texts, changes

    def write(self, own: list[Any], prepared: list[Any]) -> None:
        texts = ["" if cell is None else _defused(cell if type(cell) is str else cell_text(cell)) for cell in own]
        texts += prepared
        self._writer.writerow(map(printable, texts) if self._on_terminal else texts)

    def add_sheets(self, order: Order, installed: list[Block], account: list[Part]) -> None:
        """Does nothing, because a CSV file holds only one table."""


def is_workbook_name(out: Path | None) -> bool:
    return out is not None and out.suffix.lower() == ".xlsx"


@contextmanager
def result_writer(out: Path | None, drives: DriveList, header: list[str], rows: int) -> Iterator[Writer]:
    if out is None:
        yield _CsvWriter(sys.stdout, "\n", header)
        sys.stdout.flush()
        return
    is_special = out.is_char_device() or (out.exists() and out.samefile(drives.path))
    if out.suffix.lower() not in (".csv", ".xlsx") and not is_special:
        raise InputError.of("--out", f"{out} must end in .csv or .xlsx")
    if is_workbook_name(out) and rows >= _SHEET_ROWS:
        raise InputError.of("--out", f"{rows} rows do not fit on a sheet; write CSV, or name a --family")
    with whole_file(out, [drives.path]) as draft, ExitStack() as stack:
        if is_workbook_name(out):
            from torquefit.batch.result_workbook import result_workbook

            yield stack.enter_context(result_workbook(draft, header, drives.found.text is not None, drives.wording))
        else:
            yield _CsvWriter(stack.enter_context(draft.open("w", encoding="utf-8", newline="")), "\r\n", header)
