"""Reads the sheets of an XLSX, XLS or ODS workbook."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from torquefit.batch.records import Record, WithUnit
from torquefit.batch.workbook_scan import Overlooked, scan_archive
from torquefit.library.files.decoding import UnreadableFile

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def _signature(path: Path) -> bytes:
    with path.open("rb") as stream:
        return stream.read(4)


def is_workbook(path: Path) -> bool:
    """By its content: programs save text under the name .xls, and people rename files."""
    return _signature(path) in (_ZIP, _COMPOUND)


@contextmanager
def _reading() -> Iterator[None]:
    try:
        yield
    except (UnreadableFile, KeyboardInterrupt):
        raise
    except BaseException as error:  # The reader is written in Rust, and its panics are no Exception.
        raise UnreadableFile(f"is not a readable XLSX, XLS or ODS workbook ({error})") from None


class Workbook:
    def __init__(self, path: Path) -> None:
        self._kept: dict[str, list[list[Any]]] = {}
        self.is_legacy = _signature(path) != _ZIP
        with _reading(), path.open("rb") as stream:
            self._overlooked = {} if self.is_legacy else scan_archive(path)
            self._book = CalamineWorkbook.from_filelike(stream)
        sheets = [sheet for sheet in self._book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        self.sheets = [sheet.name for sheet in sorted(sheets, key=lambda one: one.visible != SheetVisibleEnum.Visible)]

    def records(self, name: str) -> Iterator[Record]:
        """A list is gone through several times, so the sheet last read is kept."""
        if name not in self._kept:
            self._kept.clear()
            self._kept[name] = self.nodes_read(name)
        return (Record(number, cells) for number, cells in enumerate(self._kept[name], 1))

    def nodes_read(self, name: str) -> list[list[Any]]:
        overlooked = self._overlooked.get(name, Overlooked())
        with _reading():
            sheet = self._book.get_sheet_by_name(name)
            rows: list[list[Any]] = sheet.to_python(skip_empty_area=False)
            merged = sheet.merged_cell_ranges or overlooked.merged
        for (row, column), text in overlooked.errors.items():
            rows += [[] for _ in range(row + 1 - len(rows))]
            rows[row] += [""] * (column + 1 - len(rows[row]))
            rows[row][column] = text
        for (row, column), unit in overlooked.units.items():
            if row < len(rows) and column < len(rows[row]) and type(number := rows[row][column]) in (int, float):
                rows[row][column] = WithUnit(round(100 * number, 12) if unit == "%" else number, unit)
        for (top, column), (bottom, _) in merged:
            # A cell merged down over several drives is meant for each of them.
            for cells in rows[top + 1 : bottom + 1]:
                if column < min(len(cells), len(rows[top])) and any(cell != "" for cell in cells):
                    cells[column] = rows[top][column]
        return rows
