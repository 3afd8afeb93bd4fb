"""Looks into a zipped workbook before it is opened.

The reader lays a sheet out in full, so one far-off cell could take all memory. It also gives error cells, and formulas
that were never calculated, as empty; an empty cell would silently take a default.
"""

import re
import zipfile
from pathlib import Path, PurePosixPath
from xml.parsers import expat

from torquefit import limits
from torquefit.language.decoding import UnreadableFile

Lost = dict[tuple[int, int], str]  # By row and column, counted from 0.
_ADDRESS = re.compile(r"([A-Za-z]{1,3})([0-9]{1,9})")
_REPEATS = {"table-row": "number-rows-repeated", "table-cell": "number-columns-repeated"}


class _Scan:
    def __init__(self) -> None:
        self.lost: Lost = {}
        self.sheets: dict[str, str] = {}
        self.targets: dict[str, str] = {}
        self.row = self.column = self.rows = self.columns = 0
        self.cell_type, self.has_formula, self.content, self.in_value = "", False, "", False

    def occupy(self) -> None:
        self.rows, self.columns = max(self.rows, self.row), max(self.columns, self.column)
        if self.rows * self.columns > limits.WORKBOOK_CELLS:
            raise UnreadableFile(f"has a sheet that spans more than the limit of {limits.WORKBOOK_CELLS} cells")

    def start(self, tag: str, given: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2]
        if tag == "c":
            self.column += 1
            if address := _ADDRESS.fullmatch(given.get("r", "")):
                self.row, self.column = int(address[2]), 0
                for letter in address[1].upper():
                    self.column = self.column * 26 + ord(letter) - 64
            self.cell_type, self.has_formula, self.content = given.get("t", ""), False, ""
        elif tag in ("v", "is", "f"):
            self.occupy()
            self.has_formula |= tag == "f"
            self.in_value = tag != "f"
        elif tag == "row":
            self.row, self.column = int(given.get("r", self.row + 1)), 0
        elif tag != "t":
            self.other(tag, {name.rpartition(":")[2]: value for name, value in given.items()})

    def other(self, tag: str, given: dict[str, str]) -> None:
        tag = tag.removeprefix("covered-")
        if tag == "sheet":
            self.sheets[given.get("name", "")] = given.get("id", "")
        elif tag == "Relationship":
            self.targets[given.get("Id", "")] = PurePosixPath(given.get("Target", "")).name
        elif tag == "table":
            self.row = self.rows = self.columns = 0
        elif tag == "table-row":
            self.row, self.column = self.row + int(given.get(_REPEATS[tag], 1)), 0
        elif tag == "table-cell":
            self.column += int(given.get(_REPEATS[tag], 1))
            if "value-type" in given or "formula" in given:
                self.occupy()

    def text(self, data: str) -> None:
        if self.in_value and len(self.content) < 40:
            self.content += data

    def end(self, tag: str) -> None:
        self.in_value = False
        if tag.rpartition(":")[2] == "c":
            if self.cell_type == "e":
                self.lost[self.row - 1, self.column - 1] = self.content or "#ERROR"
            elif self.has_formula and not self.content and self.cell_type != "str":
                self.lost[self.row - 1, self.column - 1] = "#NOT-CALCULATED"

    def read(self, archive: zipfile.ZipFile, name: str) -> "_Scan":
        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EndElementHandler = self.start, self.end
        parser.CharacterDataHandler = self.text
        parser.StartDoctypeDeclHandler = _refuse_doctype
        with archive.open(name) as stream:
            parser.ParseFile(stream)
        return self


def _refuse_doctype(*_: object) -> None:
    raise UnreadableFile("holds XML with a document type, which no spreadsheet writes")


def scan_archive(path: Path) -> dict[str, Lost]:
    """Refuses a workbook past the limits. Returns, by sheet name, the cells that the reader would lose."""
    with zipfile.ZipFile(path) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
            raise UnreadableFile(f"unpacks to more than the limit of {limits.WORKBOOK_UNPACKED_BYTES // 2**20} MiB")
        names = archive.namelist()
        if "content.xml" in names:
            _Scan().read(archive, "content.xml")
            return {}
        index = _Scan().read(archive, "xl/workbook.xml").read(archive, "xl/_rels/workbook.xml.rels")
        files = {PurePosixPath(name).name: name for name in names if "chartsheets" not in name}
        wanted = {sheet: files.get(index.targets.get(key, "")) for sheet, key in index.sheets.items()}
        return {sheet: _Scan().read(archive, name).lost for sheet, name in wanted.items() if name}
