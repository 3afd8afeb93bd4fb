"""Reads ODS. Each cell stores the text that it shows, so its format need not be worked out."""

import datetime
import re
import zipfile
from typing import Any, NamedTuple

from torquefit import limits
from torquefit.duty.unit_names import is_unit
from torquefit.spreadsheets.records import Formatted, Unreadable, cell_text
from torquefit.spreadsheets.sheet import Run, Sheet, joined
from torquefit.spreadsheets.xml_parts import Attributes, PartReader, is_on, without_prefixes

_SHOWN = re.compile(
    r"([^0-9]*?)[-−+]?([0-9](?:[0-9]|[.,' \u00a0\u202f][0-9]| +[0-9]+/[0-9]|/[0-9]|E[-+][0-9])*)(.*)", re.S
)
_PADDED = re.compile(r"[0-9]+(?:\.[0-9]+)?")
_ERROR = re.compile(r"#[A-Z/0]+[!?]?|Err:[0-9]+")
_CELLS = ("table-cell", "covered-table-cell")
_SPACES = {"s": " ", "tab": "\t", "line-break": "\n"}


class _Style(NamedTuple):
    """The properties of an ODS style that matter here: raised or struck text, and whether a sheet is visible."""

    raised: bool = False
    struck: bool = False
    shown: bool = True


def _scale(stored: float, digits: str) -> float:
    """Finds whether a cell shows its number as it is, in thousands or in millions, and returns that factor.

    It compares the digits shown with the stored number, trying the last separator both as a decimal sign and not.
    """
    groups = re.split(r"[^0-9]", digits)
    whole = float("".join(groups))
    readings = [(whole, 1.0), (whole / 10 ** len(groups[-1]), 0.1 ** len(groups[-1]))][: len(groups)]
    for scale in (1.0, 1e3, 1e6):
        if any(abs(abs(stored) / scale - shown) <= 0.51 * step for shown, step in readings):
            return scale
    return 1.0


def _number(stored: float, shown: str) -> Any:
    if shown == cell_text(stored) or not (match := _SHOWN.fullmatch(shown[:100])):
        return stored
    prefix, digits, suffix = match[1].strip(" ("), match[2], match[3].strip(" )\u00a0")
    suffix = suffix or (prefix if prefix and is_unit(prefix) else "")
    number = stored if "/" in digits or "E" in digits else stored / _scale(stored, digits)
    if _PADDED.fullmatch(shown) and float(shown) == stored:
        return Formatted(stored, "", shown, stored, re.sub("[0-9]", "0", shown))
    if not prefix and not suffix and number == stored:
        return stored
    return Formatted(number, suffix, f"{prefix}{cell_text(number)} {match[3].strip()}".strip(), stored)


def _content(cell: Attributes, shown: str, has_text: bool) -> Any:
    kind = cell.get("value-type")
    if "formula" in cell:
        if kind == "error" or _ERROR.fullmatch(shown):
            return Unreadable(shown, "error_cell")
        if not has_text and cell.get("value", "0") in ("0", "0.0") and kind in (None, "float"):
            return Unreadable("=" + cell["formula"].partition("=")[2], "not_calculated")
    if kind in ("float", "currency"):
        return _number(float(cell["value"]), shown.strip())
    if kind == "percentage":
        share = float(f"{100 * float(cell['value']):.14g}")
        return Formatted(share, "%", f"{cell_text(share)} %", float(cell["value"]), "0.0#%")
    if kind == "date":
        moment = datetime.datetime.fromisoformat(cell["date-value"]).replace(tzinfo=None)
        return moment if moment.time() != datetime.time() else moment.date()
    return is_on(cell.get("boolean-value")) if kind == "boolean" else shown or cell.get("string-value", "")


class OdsBook(PartReader):
    """An ODS workbook. All its sheets are read when it is opened, since they share one XML part."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        super().__init__()
        self._sheets: dict[str, Sheet] = {}
        self.hidden: set[str] = set()
        self._sheet = Sheet()
        self._styles: dict[str, _Style] = {}
        self._style_name = ""
        self._column_styles: list[str] = []
        self._cell: Attributes = {}
        self._row: Attributes = {}
        self._runs: list[Run] = []
        self._spans: list[_Style] = []  # Not empty inside a paragraph.
        self._rows, self._columns, self._skipped = range(0), range(0), 0
        self._comment: list[str] | None = None  # The texts so far, while a comment is read.
        for name in ("styles.xml", "content.xml"):
            if name in archive.namelist():
                self.read(archive, name)
        self.names = list(self._sheets)

    def sheet(self, name: str) -> Sheet:
        return self._sheets[name]

    def _style(self, name: str | None) -> _Style:
        return self._styles.get(name or "", _Style())

    def _end_run(self) -> None:
        text = self.take_text()
        if self._comment is not None:
            self._comment.append(text)
        elif text and self._spans and not self._skipped:
            self._runs.append(Run(text, self._spans[-1].raised, self._spans[-1].struck))

    def open(self, tag: str, given: Attributes) -> None:
        self._end_run()
        given = without_prefixes(given) if given else given
        if self._skipped or tag in ("annotation", "frame", "shapes", "custom-shape", "tracked-changes"):
            self._skipped += 1  # Comments and drawings have paragraphs too.
            if tag == "annotation" and self._skipped == 1:
                self._comment = []
            elif self._comment is not None and tag in ("p", *_SPACES):
                self._comment.append(" ")
        elif tag in _CELLS:
            self._cell, self._runs = given, []
            self._columns = range(end := self._columns.stop, end + int(given.get("number-columns-repeated", 1)))
        elif tag in ("p", "span"):
            self._runs += [Run("\n" if self._runs else "")] * (tag == "p")
            self._spans.append(self._style(given.get("style-name")))
        elif tag in _SPACES:
            self._runs.append(Run(_SPACES[tag] * min(int(given.get("c", 1)), limits.VALUE_LENGTH)))
        elif tag == "table-row":
            self._row, self._columns = given, range(0)
            self._rows = range(end := self._rows.stop, end + int(given.get("number-rows-repeated", 1)))
        else:
            self._open_setting(tag, given)

    def _open_setting(self, tag: str, given: Attributes) -> None:
        style = self._style(self._style_name)
        if tag == "table":
            self._sheet = self._sheets[given.get("name", "")] = Sheet()
            self._rows, self._column_styles = range(0), []
            if not self._style(given.get("style-name")).shown:
                self.hidden.add(given.get("name", ""))
        elif tag == "table-column":
            times = min(int(given.get("number-columns-repeated", 1)), limits.LIST_COLUMNS - len(self._column_styles))
            if given.get("visibility", "visible") != "visible":
                self._sheet.hidden_columns.append(range(first := len(self._column_styles), first + times))
            self._column_styles += [given.get("default-cell-style-name", "")] * times
        elif tag == "style":
            self._style_name = given.get("name", "")
            self._styles[self._style_name] = self._style(given.get("parent-style-name"))
        elif tag == "text-properties" and self._style_name:
            raised = re.match(r"super|[1-9]", given.get("text-position", "")) is not None
            line = given.get("text-line-through-style")
            self._styles[self._style_name] = _Style(raised, is_on(line) if line else style.struck)
        elif tag == "table-properties" and self._style_name:
            self._styles[self._style_name] = style._replace(shown=is_on(given.get("display", "true")))

    def close(self, tag: str) -> None:
        if self._comment is not None and tag in ("creator", "date", "creator-initials"):
            self.text.clear()
        self._end_run()
        if self._skipped:
            self._skipped -= 1
            if not self._skipped and self._comment is not None:
                self._sheet.comments[self._rows.start, self._columns.start] = "".join(self._comment)
                self._comment = None
        elif tag in ("p", "span"):
            self._spans.pop()
        elif tag == "style":
            self._style_name = ""
        elif tag == "table-cell" and (self._runs or "value-type" in self._cell or "formula" in self._cell):
            self._put_cell()

    def _put_cell(self) -> None:
        cell, sheet, left = self._cell, self._sheet, self._columns.start
        sheet.reserve(len(self._rows) * len(self._columns))
        shown, struck = joined(self._runs)
        inherited = self._row.get("default-cell-style-name") or "".join(self._column_styles[left : left + 1])
        struck = struck or self._style(cell.get("style-name", inherited)).struck
        content = _content(cell, shown, has_text=bool(self._runs))
        for row in self._rows:
            for column in self._columns:
                sheet.put(row, column, content, struck)
        if self._row.get("visibility", "visible") != "visible":
            sheet.hidden_rows.update(self._rows)
        height, width = (int(cell.get(f"number-{lines}-spanned", 1)) for lines in ("rows", "columns"))
        if height * width > 1:
            for row in self._rows:
                sheet.merge(row, left, row + height - 1, left + width - 1)
