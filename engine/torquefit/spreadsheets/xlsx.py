"""Reads XLSX, with what its cells show besides their values: formats, raised and struck text, comments."""

import datetime
import posixpath
import re
import zipfile
from typing import Any
from urllib.parse import unquote

from torquefit.memos import memoized
from torquefit.spreadsheets.number_formats import formatted
from torquefit.spreadsheets.records import Unreadable
from torquefit.spreadsheets.sheet import Run, Sheet, joined
from torquefit.spreadsheets.xml_parts import Attributes, PartReader, is_on, without_prefixes

_ESCAPE = re.compile(r"_x([0-9A-Ca-cE-Fe-f][0-9A-Fa-f]{3})_")
_BUILT_IN_FORMATS = {
    **{"1": "0", "2": "0.00", "9": "0%", "10": "0.00%", "46": "[h]:mm:ss"},
    **dict.fromkeys(map(str, (*range(14, 23), *range(27, 37), 45, 47, *range(50, 59), *range(71, 82))), "yyyy-mm-dd"),
}


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)


@memoized
def _column(letters: str) -> int:
    number = 0
    for letter in letters.upper()[:4]:
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1


def _position(address: str) -> tuple[int, int]:
    letters = address.rstrip("0123456789")
    return int(address[len(letters) :]) - 1, _column(letters)


class _Links(PartReader):
    """Reads the relationships of one part, which say where the parts that it uses lie in the archive."""

    def __init__(self, archive: zipfile.ZipFile, part: str) -> None:
        super().__init__()
        self._folder, name = posixpath.split(part)
        self._names = {name.lower(): name for name in archive.namelist()}
        self._links: list[tuple[str, str, str]] = []
        if own := self._names.get(posixpath.join(self._folder, "_rels", f"{name}.rels").lower()):
            self.read(archive, own)

    def open(self, tag: str, given: Attributes) -> None:
        if tag == "Relationship":
            target = posixpath.normpath(posixpath.join("/", self._folder, unquote(given.get("Target", ""))))
            self._links.append((given.get("Type", "").rpartition("/")[2], given.get("Id", ""), target.lstrip("/")))

    def parts(self, kind: str) -> dict[str, str]:
        """Maps the id of each link of a kind, such as `worksheet`, to its part's name in the archive."""
        return {id: self._names.get(target.lower(), target) for one, id, target in self._links if one == kind}

    def part(self, kind: str, usual: str) -> str | None:
        """Returns the part of a kind, or else the one under the `usual` name. It is None if there is neither."""
        linked = (name.lower() for name in self.parts(kind).values())
        return next((self._names[name] for name in (*linked, usual.lower()) if name in self._names), None)


class _Index(PartReader):
    """Reads the list of sheets, and the workbook's settings."""

    def __init__(self) -> None:
        super().__init__()
        self.sheets: list[Attributes] = []
        self.from_1904 = self.awaits_calculation = False

    def open(self, tag: str, given: Attributes) -> None:
        if tag == "sheet":
            self.sheets.append(without_prefixes(given))
        elif tag == "workbookPr":
            self.from_1904 = self.from_1904 or is_on(given.get("date1904"))
        elif tag == "calcPr":
            self.awaits_calculation = is_on(given.get("fullCalcOnLoad"))


class _Styles(PartReader):
    """Reads each cell style's number format, and whether its font is struck out."""

    def __init__(self) -> None:
        super().__init__()
        self.styles: dict[str, tuple[str, bool]] = {}
        self._formats, self._within = dict(_BUILT_IN_FORMATS), ""
        self._fonts = 0
        self._struck_fonts: set[str] = set()

    def open(self, tag: str, given: Attributes) -> None:
        if tag in ("numFmts", "fonts", "cellXfs"):
            self._within = tag
        elif (self._within, tag) == ("numFmts", "numFmt"):
            self._formats[given.get("numFmtId", "")] = given.get("formatCode", "")
        elif (self._within, tag) == ("fonts", "font"):
            self._fonts += 1
        elif (self._within, tag) == ("fonts", "strike") and is_on(given.get("val", "1")):
            self._struck_fonts.add(str(self._fonts - 1))
        elif (self._within, tag) == ("cellXfs", "xf"):
            code = self._formats.get(given.get("numFmtId", ""), "")
            self.styles[str(len(self.styles))] = code, given.get("fontId") in self._struck_fonts

    def close(self, tag: str) -> None:
        if tag == self._within:
            self._within = ""


class _Strings(PartReader):
    """Reads shared and inline strings. Each is kept together with whether any of it is struck out."""

    def __init__(self) -> None:
        super().__init__()
        self.strings: list[tuple[str, bool]] = []
        self._runs: list[Run] = []
        self._raised = self._struck = self._phonetic = False

    def open(self, tag: str, given: Attributes) -> None:
        if tag == "t":
            self.text.clear()
        elif tag == "vertAlign":
            self._raised = given.get("val") == "superscript"
        elif tag == "strike":
            self._struck = is_on(given.get("val", "1"))
        elif tag == "rPh":
            self._phonetic = True

    def close(self, tag: str) -> None:
        if tag == "t" and not self._phonetic:
            self._runs.append(Run(_unescaped(self.take_text()), self._raised, self._struck))
        elif tag in ("r", "rPh"):
            self._raised = self._struck = self._phonetic = False
        elif tag in ("si", "is"):
            self.strings.append(joined(self._runs))
            self._runs.clear()


class _Comments(PartReader):
    """Reads the comments of one worksheet, by row and column."""

    def __init__(self) -> None:
        super().__init__()
        self.comments: dict[tuple[int, int], str] = {}
        self._place = 0, 0

    def open(self, tag: str, given: Attributes) -> None:
        self.text.clear()
        if tag == "comment":
            self._place = _position(given.get("ref", "A1").partition(":")[0])

    def close(self, tag: str) -> None:
        if tag == "t":
            self.comments[self._place] = self.comments.get(self._place, "") + _unescaped(self.take_text())


class _Cells(_Strings):
    """Reads the cells of one worksheet into a Sheet."""

    def __init__(self, book: "XlsxBook") -> None:
        super().__init__()
        self.sheet, self._book = Sheet(), book
        self._row = self._column = -1
        self._cell: Attributes = {}
        self._value = ""
        self._formula: str | None = None

    def open(self, tag: str, given: Attributes) -> None:
        if tag == "c":
            self._cell, self._value, self._formula = given, "", None
            self._row, self._column = _position(given["r"]) if "r" in given else (self._row, self._column + 1)
        elif tag in ("v", "f"):
            self.text.clear()
        elif tag == "row":
            self._row, self._column = int(given.get("r", self._row + 2)) - 1, -1
            if is_on(given.get("hidden")) or given.get("ht") in ("0", "0.0"):
                self.sheet.hidden_rows.add(self._row)
        elif tag == "col" and (is_on(given.get("hidden")) or given.get("width") in ("0", "0.0")):
            self.sheet.hidden_columns.append(range(int(given["min"]) - 1, int(given["max"])))
        elif tag == "mergeCell":
            first, _, last = given.get("ref", "A1").partition(":")
            self.sheet.merge(*_position(first), *_position(last or first))
        else:
            super().open(tag, given)

    def close(self, tag: str) -> None:
        if tag == "v":
            self._value = self.take_text()
        elif tag == "f":
            self._formula = self.take_text()
        elif tag != "c":
            super().close(tag)
        elif self._value or self.strings or self._formula is not None:
            code, struck = self._book.styles.get(self._cell.get("s", "0"), ("", False))
            cell, partly_struck = self._content(code)
            self.sheet.reserve(1)
            self.sheet.put(self._row, self._column, cell, struck or partly_struck)

    def _content(self, code: str) -> tuple[Any, bool]:
        kind, value, index = self._cell.get("t", "n"), self._value, self._book.index
        if self.strings:
            return self.strings.pop()
        if kind == "s":
            return self._book.strings[int(value)]
        # A program that writes a formula stores nothing or 0 for it, and asks for a calculation on opening.
        is_placeholder = value in ("", "0") if index.awaits_calculation else not value
        if self._formula is not None and is_placeholder and (value or kind != "str"):
            return Unreadable(f"={self._formula}", "not_calculated"), False
        if kind == "e":
            return Unreadable(value, "error_cell"), False
        if kind == "n" and value.strip():
            return formatted(float(value), code, index.from_1904), False
        if kind == "d":
            return (datetime.datetime.fromisoformat(value).replace(tzinfo=None) if "-" in value else value), False
        return (is_on(value) if kind == "b" else _unescaped(value)), False


class XlsxBook:
    """An XLSX workbook. Its styles and strings are read when it is opened, and each sheet when it is asked for."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive, self.index = archive, _Index()
        main = _Links(archive, "").part("officeDocument", "xl/workbook.xml") or "xl/workbook.xml"
        self.index.read(archive, main)
        links, styles, strings = _Links(archive, main), _Styles(), _Strings()
        for reader, kind in ((styles, "styles"), (strings, "sharedStrings")):
            if part := links.part(kind, f"xl/{kind}.xml"):
                reader.read(archive, part)
        self.styles, self.strings, parts = styles.styles, strings.strings, links.parts("worksheet")
        self._parts = {sheet["name"]: parts[sheet["id"]] for sheet in self.index.sheets if sheet.get("id") in parts}
        self.names = list(self._parts)
        self.hidden = {sheet["name"] for sheet in self.index.sheets if sheet.get("state", "visible") != "visible"}

    def sheet(self, name: str) -> Sheet:
        (cells := _Cells(self)).read(self._archive, self._parts[name])
        if part := _Links(self._archive, self._parts[name]).part("comments", ""):
            (comments := _Comments()).read(self._archive, part)
            cells.sheet.comments = comments.comments
        return cells.sheet
