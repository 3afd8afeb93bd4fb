"""Looks into a zipped workbook before it is opened.

The reader lays a sheet out in full, so one far-off cell could take all memory. It also gives error cells as empty, and
numbers without the unit that their format shows; either would silently change a result.
"""

import re
import zipfile
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath
from xml.parsers import expat

from torquefit import limits
from torquefit.duty.unit_names import is_unit
from torquefit.library.files.decoding import UnreadableFile

Cell = tuple[int, int]  # Row and column, counted from 0.
_ADDRESS = re.compile(r"([A-Za-z]{1,3})([0-9]{1,9})")
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|(%)')
_SHOWN_UNIT = re.compile(r"[^0-9]*[0-9][0-9., ']*(.*)")
_NOT_CALCULATED = "#NOT-CALCULATED"


@dataclass
class Overlooked:
    """What the reader does not tell of a sheet."""

    errors: dict[Cell, str] = field(default_factory=dict)
    units: dict[Cell, str] = field(default_factory=dict)
    merged: list[tuple[Cell, Cell]] = field(default_factory=list)


class _Scan:
    """Calls `open` and `close` for each element, without namespaces. `row` and `column` count from 1."""

    def __init__(self) -> None:
        self.content = ""
        self.begin_sheet()

    def begin_sheet(self) -> None:
        self.found = Overlooked()
        self.row = self.column = self.rows = self.columns = 0

    def open(self, tag: str, given: dict[str, str]) -> None:
        raise NotImplementedError

    def close(self, tag: str) -> None:
        pass

    def occupy(self) -> None:
        self.rows, self.columns = max(self.rows, self.row), max(self.columns, self.column)
        if self.rows * self.columns > limits.WORKBOOK_CELLS:
            raise UnreadableFile(f"has a sheet that spans more than the limit of {limits.WORKBOOK_CELLS} cells")

    def read(self, archive: zipfile.ZipFile, name: str) -> None:
        def start(tag: str, given: dict[str, str]) -> None:
            self.open(tag.rpartition(":")[2], {key.rpartition(":")[2]: value for key, value in given.items()})

        def text(data: str) -> None:
            self.content = (self.content + data)[:60]

        def doctype(*_: object) -> None:
            raise UnreadableFile("holds XML with a document type, which no spreadsheet writes")

        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = start, text, doctype
        parser.EndElementHandler = lambda tag: self.close(tag.rpartition(":")[2])
        with archive.open(name) as stream:
            parser.ParseFile(stream)


class _XlsxIndex(_Scan):
    """Where the sheets are, and the unit that each cell style shows."""

    def __init__(self) -> None:
        super().__init__()
        self.sheets: dict[str, str] = {}
        self.targets: dict[str, str] = {}
        self.formats = {"9": "%", "10": "%"}
        self.styles: list[str] = []

    def open(self, tag: str, given: dict[str, str]) -> None:
        if tag == "sheet":
            self.sheets[given.get("name", "")] = given.get("id", "")
        elif tag == "Relationship":
            self.targets[given.get("Id", "")] = PurePosixPath(given.get("Target", "")).name
        elif tag == "numFmt":
            after_digits = re.sub(r'^(?:"[^"]*"|[^0#])*', "", given.get("formatCode", "").split(";")[0])
            shown = "".join(map("".join, _LITERAL.findall(after_digits))).strip()
            self.formats[given.get("numFmtId", "")] = shown if is_unit(shown) else ""
        elif tag == "cellXfs":
            self.styles = []
        elif tag == "xf":
            self.styles.append(self.formats.get(given.get("numFmtId", ""), ""))


class _XlsxSheet(_Scan):
    def __init__(self, styles: list[str]) -> None:
        super().__init__()
        self.units = {str(number): unit for number, unit in enumerate(styles) if unit}
        self.cell: dict[str, str] = {}
        self.has_formula = False

    def open(self, tag: str, given: dict[str, str]) -> None:
        if tag == "c":
            self.cell, self.has_formula, self.content, self.column = given, False, "", self.column + 1
            if address := _ADDRESS.fullmatch(given.get("r", "")):
                self.row, self.column = int(address[2]), 0
                for letter in address[1].upper():
                    self.column = self.column * 26 + ord(letter) - 64
        elif tag in ("v", "is", "f"):
            self.occupy()
        elif tag == "row":
            self.row, self.column = int(given.get("r", self.row + 1)), 0

    def close(self, tag: str) -> None:
        if tag == "f":
            self.has_formula, self.content = True, ""
        elif tag == "c":
            here, kind, content = (self.row - 1, self.column - 1), self.cell.get("t"), self.content.strip()
            if kind == "e" or (self.has_formula and not content and kind != "str"):
                self.occupy()
                self.found.errors[here] = content or _NOT_CALCULATED
            elif content and self.cell.get("s") in self.units:
                self.found.units[here] = self.units[self.cell["s"]]


class _Ods(_Scan):
    def __init__(self) -> None:
        super().__init__()
        self.sheets: dict[str, Overlooked] = {}
        self.cell: dict[str, str] = {}
        self.top = self.left = 0

    def open(self, tag: str, given: dict[str, str]) -> None:
        if tag == "table":
            self.begin_sheet()
            self.sheets[given.get("name", "")] = self.found
        elif tag == "table-row":
            self.top, self.row, self.column = self.row, self.row + int(given.get("number-rows-repeated", 1)), 0
        elif tag in ("table-cell", "covered-table-cell"):
            self.cell, self.content = given, ""
            self.left, self.column = self.column, self.column + int(given.get("number-columns-repeated", 1))
            if "value-type" in given or "formula" in given:
                self.occupy()
            if (height := int(given.get("number-rows-spanned", 1))) > 1:
                self.found.merged.append(((self.top, self.left), (self.top + height - 1, self.left)))

    def close(self, tag: str) -> None:
        if tag == "annotation":
            self.content = ""
        elif tag == "table-cell":
            kind, shown = self.cell.get("value-type"), self.content.strip()
            cells = ((row, column) for row in range(self.top, self.row) for column in range(self.left, self.column))
            number = _SHOWN_UNIT.fullmatch(shown) if kind == "float" else None
            if "formula" in self.cell and (kind in (None, "error") or shown.startswith(("#", "Err:"))):
                self.found.errors.update(dict.fromkeys(cells, shown or _NOT_CALCULATED))
            elif kind == "percentage" or (number and number[1] and is_unit(number[1])):
                self.found.units.update(dict.fromkeys(cells, number[1] if number else "%"))


def scan_archive(path: Path) -> dict[str, Overlooked]:
    """Refuses a workbook past the limits. Returns what the reader would overlook, by sheet name."""
    with zipfile.ZipFile(path) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
            raise UnreadableFile(f"unpacks to more than the limit of {limits.WORKBOOK_UNPACKED_BYTES // 2**20} MiB")
        names = archive.namelist()
        if "content.xml" in names:
            (ods := _Ods()).read(archive, "content.xml")
            return ods.sheets
        index, found = _XlsxIndex(), {}
        for name in ("xl/workbook.xml", "xl/_rels/workbook.xml.rels", *({"xl/styles.xml"} & set(names))):
            index.read(archive, name)
        files = {PurePosixPath(name).name: name for name in names if "chartsheets" not in name}
        for title, key in index.sheets.items():
            if file := files.get(index.targets.get(key, "")):
                (sheet := _XlsxSheet(index.styles)).read(archive, file)
                found[title] = sheet.found
        return found
