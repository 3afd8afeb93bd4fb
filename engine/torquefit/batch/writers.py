"""Writes result rows as CSV or XLSX, one at a time. Text stays text in both."""

import csv
import datetime
import math
import re
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from torquefit.batch.records import WithUnit, cell_text
from torquefit.errors import InputError
from torquefit.render.escaping import printable
from torquefit.render.output import whole_file

Write = Callable[[list[Any]], None]
_SIGNED_NUMBER = re.compile(r"[-+]?[0-9]*[.,]?[0-9]*")
# 1.450 is left as text: it may be a thousand, and 007 may be a code.
_PLAIN_NUMBER = re.compile(r"-?(?:0(?:\.[0-9]{1,14})?|[1-9][0-9]{0,10}(?:\.(?![0-9]{3}$)[0-9]{1,4})?)")
_SHEET_ROWS, _CELL_LENGTH = 1_048_576, 32_767
_COLOURS = {"feasible": "#D5EFDB", "consult": "#E6DAF5", "none": "#FCE8C4", "error": "#F8D3D0"}
_WIDTHS = {"designation": 34, "governing": 20, "warnings": 50, "message": 50, "unchecked": 30, "assumed": 30}


def _csv_text(cell: Any) -> str:
    text = "" if cell is None else cell_text(cell)
    is_formula = text.lstrip()[:1] in ("=", "+", "-", "@") and not _SIGNED_NUMBER.fullmatch(text.strip())
    return f"'{text}" if is_formula or text[:1] in ("\t", "\r") else text


@contextmanager
def _csv(path: Path | None, header: list[str]) -> Iterator[Write]:
    with ExitStack() as stack:
        stream = stack.enter_context(path.open("w", encoding="utf-8", newline="")) if path else sys.stdout
        writer = csv.writer(stream, lineterminator="\r\n" if path else "\n")
        tidy = printable if stream.isatty() else str

        def write(cells: list[Any]) -> None:
            writer.writerow([tidy(_csv_text(cell)) for cell in cells])

        write(header)
        yield write


@contextmanager
def _xlsx(path: Path, header: list[str], own_columns: int) -> Iterator[Write]:
    import xlsxwriter

    with (
        tempfile.TemporaryDirectory() as scratch,
        xlsxwriter.Workbook(path, {"constant_memory": True, "tmpdir": scratch}) as book,
    ):
        sheet, row = book.add_worksheet("Results"), 0
        bold, percent = book.add_format({"bold": True, "bottom": 1}), book.add_format({"num_format": "0%"})
        date = book.add_format({"num_format": "yyyy-mm-dd"})
        colours = {status: book.add_format({"bg_color": colour}) for status, colour in _COLOURS.items()}
        status_column, share_column = header.index("status"), header.index("utilisation")
        for column, title in enumerate(header):
            sheet.set_column(column, column, _WIDTHS.get(title, min(max(len(title) + 4, 11), 40)))
            sheet.write_string(0, column, title[:_CELL_LENGTH], bold)
        sheet.freeze_panes(1, 1)

        def write(cells: list[Any]) -> None:
            nonlocal row
            row += 1
            for column, cell in enumerate(cells):
                if isinstance(cell, WithUnit):
                    cell = str(cell)
                elif column >= own_columns and isinstance(cell, str) and _PLAIN_NUMBER.fullmatch(cell):
                    cell = float(cell)
                if isinstance(cell, bool):
                    sheet.write_boolean(row, column, cell)
                elif isinstance(cell, int | float) and math.isfinite(cell):
                    sheet.write_number(row, column, cell, percent if column == share_column else None)
                elif type(cell) is datetime.date:
                    sheet.write_datetime(row, column, cell, date)
                elif cell not in (None, ""):
                    text = str(cell)[:_CELL_LENGTH]
                    if text.startswith("<r>") and text.endswith("</r>"):
                        text += " "  # XlsxWriter would take it for rich text, and write it as XML.
                    sheet.write_string(row, column, text, colours[cell] if column == status_column else None)

        yield write
        sheet.autofilter(0, 0, row, len(header) - 1)


@contextmanager
def result_writer(out: Path | None, source: Path, header: list[str], own_columns: int, rows: int) -> Iterator[Write]:
    """The first `own_columns` are ours; the rest are the user's."""
    ending = out.suffix.lower() if out else ""
    if (
        out
        and ending not in (".csv", ".xlsx")
        and not out.is_char_device()
        and not (out.exists() and out.samefile(source))
    ):
        raise InputError.of("--out", f"{out} must end in .csv or .xlsx")
    if ending == ".xlsx" and rows >= _SHEET_ROWS:
        raise InputError.of("--out", f"{rows} rows do not fit on a sheet; write CSV, or name a --family")
    with ExitStack() as stack:
        draft = stack.enter_context(whole_file(out, [source])) if out else None
        yield stack.enter_context(
            _xlsx(draft, header, own_columns) if draft and ending == ".xlsx" else _csv(draft, header)
        )
