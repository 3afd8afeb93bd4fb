"""Writes a drive list in any of the four formats, and reads the results."""

import csv
import io
from dataclasses import dataclass, field

import xlsxwriter
import xlwt
from odf import dc, office, opendocument, style, table, text

from torquefit.api import builtin_library
from torquefit.batch.drive_list import DriveList
from torquefit.duty.values import ValueReader
from torquefit.errors import InputError
from torquefit.wording import ENGLISH

WORKBOOKS = ["xlsx", "xls", "ods"]
FORMATS = ["csv", *WORKBOOKS]


@dataclass
class Shown:
    """A number with a format. ODS stores the text that results from it."""

    number: float
    code: str
    text: str


@dataclass
class Footnoted:
    text: str
    mark: str


@dataclass
class Struck:
    value: object


@dataclass
class Formula:
    """As a program writes it, without calculating."""

    text: str


@dataclass
class Layout:
    """Rows and columns count from 0. A merge is (top, left, bottom, right)."""

    rows: list
    merged: list = field(default_factory=list)
    hidden: list = field(default_factory=list)
    hidden_columns: list = field(default_factory=list)
    comments: dict = field(default_factory=dict)  # By row and column. They cannot be written to XLS.
    is_hidden: bool = False

    def cells(self):
        for row, cells in enumerate(self.rows):
            yield from ((row, column, cell) for column, cell in enumerate(cells) if cell != "")


def grid(lines):
    """Rows from text with bars between the cells. What is a number becomes one."""

    def cell(written):
        try:
            return float(written)
        except ValueError:
            return written

    return [[cell(written.strip()) for written in line.split("|")] for line in lines.split("\n")]


def _csv(path, layout):
    width = max(map(len, layout.rows))
    with path.open("w", encoding="utf-8", newline="") as stream:
        for row in layout.rows:
            cells = [f"{cell:.12g}" if isinstance(cell, float) else cell for cell in row]
            csv.writer(stream).writerow(cells + [""] * (width - len(row)))


def _xlsx(path, sheets):
    with xlsxwriter.Workbook(path, {"strings_to_formulas": False}) as book:
        for name, layout in sheets.items():
            _xlsx_sheet(book, book.add_worksheet(name), layout)
        next(sheet for sheet in book.worksheets() if not sheets[sheet.name].is_hidden).activate()


def _xlsx_sheet(book, sheet, layout):
    if layout.is_hidden:
        sheet.hide()
    for merge in layout.merged:
        sheet.merge_range(*merge, "")
    for row in layout.hidden:
        sheet.set_row(row, None, None, {"hidden": True})
    for column in layout.hidden_columns:
        sheet.set_column(column, column, None, None, {"hidden": True})
    for place, comment in layout.comments.items():
        sheet.write_comment(*place, comment)
    for row, column, cell in layout.cells():
        if isinstance(cell, Shown):
            sheet.write(row, column, cell.number, book.add_format({"num_format": cell.code}))
        elif isinstance(cell, Footnoted):
            sheet.write_rich_string(row, column, cell.text, book.add_format({"font_script": 1}), cell.mark)
        elif isinstance(cell, Struck):
            sheet.write(row, column, cell.value, book.add_format({"font_strikeout": True}))
        elif isinstance(cell, Formula):
            sheet.write_formula(row, column, cell.text)
        else:
            sheet.write(row, column, cell)


def _xls(path, sheets):
    book = xlwt.Workbook()
    for name, layout in sheets.items():
        _xls_sheet(book.add_sheet(name, cell_overwrite_ok=True), layout)
    book.save(str(path))


def _xls_sheet(sheet, layout):
    sheet.visibility = int(layout.is_hidden)
    for top, left, bottom, right in layout.merged:
        sheet.merge(top, bottom, left, right)
    for row in layout.hidden:
        sheet.row(row).hidden = True
    for column in layout.hidden_columns:
        sheet.col(column).hidden = True
    for row, column, cell in layout.cells():
        if isinstance(cell, Shown):
            sheet.write(row, column, cell.number, xlwt.easyxf(num_format_str=cell.code))
        elif isinstance(cell, Footnoted):
            sheet.write_rich_text(row, column, [cell.text, (cell.mark, xlwt.easyfont("escapement superscript"))])
        elif isinstance(cell, Struck):
            sheet.write(row, column, cell.value, xlwt.easyxf("font: struck_out on"))
        else:
            sheet.write(row, column, xlwt.Formula(cell.text[1:]) if isinstance(cell, Formula) else cell)


def _ods_cell(cell):
    if isinstance(cell, Formula):
        return table.TableCell(formula=f"of:{cell.text}")
    if isinstance(cell, Struck):
        (element := _ods_cell(cell.value)).setAttribute("stylename", "struck")
        return element
    if cell == "":
        return table.TableCell()
    number = cell.number if isinstance(cell, Shown) else cell if isinstance(cell, int | float) else None
    element = table.TableCell(**{"valuetype": "string"} if number is None else {"valuetype": "float", "value": number})
    shown = cell.text if isinstance(cell, Shown | Footnoted) else cell if number is None else f"{number:.12g}"
    for line in shown.split("\n"):
        element.addElement(paragraph := text.P(text=line))
    if isinstance(cell, Footnoted):
        paragraph.addElement(text.Span(stylename="raised", text=cell.mark))
    return element


def _ods(path, sheets):
    book = opendocument.OpenDocumentSpreadsheet()
    looks = {
        "raised": ("text", {"textposition": "super 58%"}),
        "struck": ("table-cell", {"textlinethroughstyle": "solid"}),
    }
    for name, (family, properties) in looks.items():
        book.automaticstyles.addElement(look := style.Style(name=name, family=family))
        look.addElement(style.TextProperties(**properties))
    book.automaticstyles.addElement(look := style.Style(name="unseen", family="table"))
    look.addElement(style.TableProperties(display="false"))
    for name, layout in sheets.items():
        book.spreadsheet.addElement(
            sheet := table.Table(name=name, **{"stylename": "unseen"} if layout.is_hidden else {})
        )
        _ods_sheet(sheet, layout)
    book.save(str(path))


def _ods_sheet(sheet, layout):
    for column in range(max(layout.hidden_columns, default=-1) + 1):
        sheet.addElement(table.TableColumn(visibility="collapse" if column in layout.hidden_columns else "visible"))
    spans = {(top, left): (bottom - top + 1, right - left + 1) for top, left, bottom, right in layout.merged}
    for row, cells in enumerate(layout.rows):
        sheet.addElement(line := table.TableRow(visibility="collapse" if row in layout.hidden else "visible"))
        for column, cell in enumerate(cells):
            line.addElement(element := _ods_cell(cell))
            if comment := layout.comments.get((row, column)):
                element.insertBefore(note := office.Annotation(), element.firstChild)
                note.addElement(dc.Date(text="2024-03-04T10:00:00"))
                note.addElement(text.P(text=comment))
            for key, span in zip(
                ("numberrowsspanned", "numbercolumnsspanned"), spans.get((row, column), ()), strict=False
            ):
                element.setAttribute(key, span)


def _layout(given):
    given = grid(given) if isinstance(given, str) else given
    return given if isinstance(given, Layout) else Layout(given)


def save(folder, format, layout):
    """Takes a Layout, rows, or the text for `grid`. For a workbook, it may be a mapping of sheets' names to these."""
    path = folder / f"list.{format}"
    if format == "csv":
        _csv(path, _layout(layout))
    else:
        sheets = layout if isinstance(layout, dict) else {"Drives": layout}
        {"xlsx": _xlsx, "xls": _xls, "ods": _ods}[format](path, {name: _layout(one) for name, one in sheets.items()})
    return path


def results(ran):
    return list(csv.DictReader(io.StringIO(ran.out)))


@dataclass
class Read:
    """A drive as it was read: its inputs in the library's units, and its doubts and errors as text."""

    id: str
    duty: dict
    doubts: str
    errors: str
    quantity: int = 1


def read(path, library=None, **options):
    library, found = library or builtin_library(), []
    inputs = library.selector.model.inputs
    for drive, _ in DriveList(path, library, **options).drives():
        duty, errors = {}, list(map(str, drive.problems))
        for name in drive.duty.keys() & inputs.keys():
            try:
                duty[name] = ValueReader(inputs[name], drive.duty[name], ENGLISH).read()
            except InputError as error:
                errors.append(str(error))
        found.append(Read(drive.id, duty, " ".join(drive.doubts), " ".join(errors), drive.quantity))
    return found
