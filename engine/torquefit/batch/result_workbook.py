"""Writes the result workbook, with a sheet each for the results, the parts to order, and how the list was read."""

import datetime
import math
import re
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from torquefit.batch.account import Part
from torquefit.batch.order_sheet import write_order
from torquefit.batch.orders import Order
from torquefit.batch.plant import Block
from torquefit.spreadsheets.records import Changes, Formatted, Unreadable, cell_text
from torquefit.wording import Wording

# Texts that can safely be written as numbers. Others stay text: 007 and 1.10 may be codes, and 1.450 a thousand.
_PLAIN_NUMBER = re.compile(r"0|-?(?:0\.[0-9]{0,8}[1-9]|[1-9][0-9]{0,8}(?:\.(?![0-9]{3}$)[0-9]{0,3}[1-9])?)")
_CELL_LENGTH, _MOST_FORMATS = 32_767, 200
_COLOURS = {"clear": "#D5EFDB", "caution": "#FCE8C4", "consult": "#E6DAF5", "none": "#F8D3D0"}
_WIDTHS = {"designation": 34, "governing": 20, "warnings": 50, "message": 50, "unchecked": 30, "assumed": 30}
_MOMENTS = {
    datetime.date: "yyyy-mm-dd",
    datetime.datetime: "yyyy-mm-dd hh:mm:ss",
    datetime.time: "hh:mm:ss",
    datetime.timedelta: "[h]:mm:ss",
}


def _looks_like_markup(text: str) -> bool:
    """Tells whether XlsxWriter would take a text for rich text, and write it unescaped as XML."""
    return text.startswith("<r>") and text.endswith("</r>")


class _WorkbookWriter:
    """Writes result rows into an XLSX workbook, one at a time."""

    def __init__(self, book: Any, header: list[str], from_text: bool, wording: Wording) -> None:
        self._book, self._from_text, self._say = book, from_text, wording.say
        self._number_formats: dict[str, Any] = {}
        self._bold = book.add_format({"bold": True, "bottom": 1})
        self._colours = {grade: book.add_format({"bg_color": colour}) for grade, colour in _COLOURS.items()}
        self._grade, self._share = header.index("grade"), header.index("utilisation")
        self._sheet, self._row, self._width = book.add_worksheet("Results"), 0, len(header)
        for column, title in enumerate(header):
            self._sheet.set_column(column, column, _WIDTHS.get(title, min(max(len(title) + 4, 11), 40)))
        self._put_row(self._sheet, 0, header, self._bold)
        self._sheet.freeze_panes(1, 1)

    def _number_format(self, code: str) -> Any:
        if code not in self._number_formats:
            self._number_formats[code] = self._book.add_format({"num_format": code})
        return self._number_formats[code]

    def _put(self, sheet: Any, row: int, column: int, cell: Any, look: Any = None) -> None:
        if isinstance(cell, bool):
            sheet.write_boolean(row, column, cell)
        elif isinstance(cell, int | float) and math.isfinite(cell):
            sheet.write_number(row, column, cell, look)
        elif isinstance(cell, Formatted) and cell.code and len(self._number_formats) < _MOST_FORMATS:
            self._put(sheet, row, column, cell.stored, self._number_format(cell.code))
        elif type(cell) in _MOMENTS:
            sheet.write_datetime(row, column, cell, self._number_format(_MOMENTS[type(cell)]))
        elif cell not in (None, ""):
            text = cell_text(cell)[:_CELL_LENGTH]
            sheet.write_string(row, column, text + " " * _looks_like_markup(text), look)
        elif look and sheet is not self._sheet:
            sheet.write_blank(row, column, None, look)

    def _put_row(self, sheet: Any, row: int, cells: Sequence[Any], look: Any = None) -> None:
        for column, cell in enumerate(cells):
            self._put(sheet, row, column, cell, look)

    def prepare(self, cells: list[Any]) -> tuple[list[Any], Changes]:
        prepared, changes = list(cells), []
        for place, cell in enumerate(cells):
            if isinstance(cell, Unreadable) and cell.cause == "not_calculated":
                changes.append((place, "kept_formula"))
            elif not isinstance(cell, str):
                continue
            elif self._from_text and _PLAIN_NUMBER.fullmatch(cell):
                prepared[place] = float(cell)
            elif len(cell) > _CELL_LENGTH or _looks_like_markup(cell):
                changes.append((place, "kept_shorter" if len(cell) > _CELL_LENGTH else "kept_space"))
        return prepared, changes

    def write(self, own: list[Any], prepared: list[Any]) -> None:
        self._row += 1
        looks = {self._grade: self._colours[own[self._grade]], self._share: self._number_format("0%")}
        for column, cell in enumerate((*own, *prepared)):
            self._put(self._sheet, self._row, column, cell, looks.get(column))

    def _further_sheet(self, name: str, widths: Sequence[int]) -> Any:
        sheet = self._book.add_worksheet(self._say(f"list.sheet_{name}"))
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        return sheet

    def add_sheets(self, order: Order, installed: list[Block], account: list[Part]) -> None:
        self._sheet.autofilter(0, 0, self._row, self._width - 1)
        write_order(self._book, self._further_sheet("orders", ()), order, self._put_row)
        if installed:
            self._put_blocks(self._further_sheet("installed", (44, 10, 30, 34, 10, 100)), installed)
        parts = [(part.title, part.header, part.rows) for part in account]
        self._put_blocks(self._further_sheet("reading", (24, 36, 28, 22, 100)), parts)

    def _put_blocks(self, sheet: Any, blocks: Sequence[tuple[str, Sequence[str], Sequence[Sequence[Any]]]]) -> None:
        row, large = 0, self._book.add_format({"bold": True, "font_size": 13})
        for title, header, rows in blocks:
            lines = [((title,), large), *[(header, self._bold)] * bool(header)]
            for texts, look in (*lines, *((texts, None) for texts in rows), ((), None)):
                self._put_row(sheet, row, texts, look)
                row += 1


@contextmanager
def result_workbook(path: Path, header: list[str], from_text: bool, wording: Wording) -> Iterator[_WorkbookWriter]:
    """Gives a writer for a new workbook. If the run fails or is stopped, no time is spent on packing the file."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        book = xlsxwriter.Workbook(path, {"constant_memory": True, "tmpdir": scratch, "use_zip64": True})
        yield _WorkbookWriter(book, header, from_text, wording)
        try:
            book.close()
        except FileCreateError as error:
            raise error.args[0] from None
