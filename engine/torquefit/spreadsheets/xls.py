"""Reads XLS through xlrd, which also tells formats, fonts, comments and what is hidden."""

import io
from itertools import pairwise
from pathlib import Path
from typing import Any

import xlrd

from torquefit.spreadsheets.number_formats import formatted
from torquefit.spreadsheets.records import Unreadable
from torquefit.spreadsheets.sheet import Run, Sheet, joined

_SUPERSCRIPT = 1


class XlsBook:
    """A workbook in Excel's older binary format."""

    def __init__(self, path: Path) -> None:
        self._book: Any = xlrd.open_workbook(
            file_contents=path.read_bytes(), formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
        self.names = self._book.sheet_names()
        self.hidden = {sheet.name for sheet in self._book.sheets() if sheet.visibility}

    def sheet(self, name: str) -> Sheet:
        source, sheet = self._book.sheet_by_name(name), Sheet()
        for row in range(source.nrows):
            for column, kind in enumerate(source.row_types(row)):
                if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                    sheet.reserve(1)
                    runs = source.rich_text_runlist_map.get((row, column), [])
                    sheet.put(row, column, *self._content(source.cell(row, column), runs))
        sheet.hidden_rows.update(row for row, info in source.rowinfo_map.items() if info.hidden)
        sheet.hidden_columns += [
            range(at, at + 1) for at, info in source.colinfo_map.items() if info.hidden or not info.width
        ]
        sheet.comments.update((place, note.text) for place, note in source.cell_note_map.items())
        for top, below, left, beyond in source.merged_cells:
            sheet.merge(top, left, below - 1, beyond - 1)
        return sheet

    def _content(self, cell: Any, runs: list[tuple[int, int]]) -> tuple[Any, bool]:
        """Returns a cell's content, and whether it is struck out. `runs` says where each further font starts."""
        book, style = self._book, self._book.xf_list[cell.xf_index]
        struck = bool(book.font_list[style.font_index].struck_out)
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return Unreadable(xlrd.error_text_from_code.get(cell.value, "#N/A"), "error_cell"), struck
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return bool(cell.value), struck
        if cell.ctype != xlrd.XL_CELL_TEXT:
            code = getattr(book.format_map.get(style.format_key), "format_str", None)
            code = code or ("yyyy-mm-dd" if cell.ctype == xlrd.XL_CELL_DATE else "")  # Regional formats have no code.
            return formatted(float(cell.value), code, bool(book.datemode)), struck
        if not cell.value:  # This may be a formula that was never calculated; XLS does not tell.
            return Unreadable("", "empty_formula"), False
        if not runs:
            return cell.value, struck
        starts = [(0, style.font_index), *runs, (len(cell.value), 0)]
        pieces = [(cell.value[start:end], book.font_list[font]) for (start, font), (end, _) in pairwise(starts)]
        return joined(Run(text, font.escapement == _SUPERSCRIPT, bool(font.struck_out)) for text, font in pieces)
