"""Writes a drive list in any of the four formats, and reads the results."""

import csv
import io
from dataclasses import dataclass, field

import xlsxwriter
import xlwt
from odf import opendocument, style, table, text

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


def _xlsx(path, layout):
    with xlsxwriter.Workbook(path, {"strings_to_formulas": False}) as book:
        sheet = book.add_worksheet()
        for merge in layout.merged:
            sheet.merge_range(*merge, "")
        for row in layout.hidden:
            sheet.set_row(row, None, None, {"hidden": True})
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


def _xls(path, layout):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Drives", cell_overwrite_ok=True)
    for top, left, bottom, right in layout.merged:
        sheet.merge(top, bottom, left, right)
    for row in layout.hidden:
        sheet.row(row).hidden = True
    for row, column, cell in layout.cells():
        if isinstance(cell, Shown):
            sheet.write(row, column, cell.number, xlwt.easyxf(num_format_str=cell.code))
        elif isinstance(cell, Footnoted):
            sheet.write_rich_text(row, column, [cell.text, (cell.mark, xlwt.easyfont("escapement superscript"))])
        elif isinstance(cell, Struck):
            sheet.write(row, column, cell.value, xlwt.easyxf("font: struck_out on"))
        else:
            sheet.write(row, column, xlwt.Formula(cell.text[1:]) if isinstance(cell, Formula) else cell)
    book.save(str(path))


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


def _ods(path, layout):
    book, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Drives")
    looks = {
        "raised": ("text", {"textposition": "super 58%"}),
        "struck": ("table-cell", {"textlinethroughstyle": "solid"}),
    }
    for name, (family, properties) in looks.items():
        book.automaticstyles.addElement(look := style.Style(name=name, family=family))
        look.addElement(style.TextProperties(**properties))
    book.spreadsheet.addElement(sheet)
    spans = {(top, left): (bottom - top + 1, right - left + 1) for top, left, bottom, right in layout.merged}
    for row, cells in enumerate(layout.rows):
        sheet.addElement(line := table.TableRow(visibility="collapse" if row in layout.hidden else "visible"))
        for column, cell in enumerate(cells):
            line.addElement(element := _ods_cell(cell))
            for key, span in zip(
                ("numberrowsspanned", "numbercolumnsspanned"), spans.get((row, column), ()), strict=False
            ):
                element.setAttribute(key, span)
    book.save(str(path))


def save(folder, format, layout):
    """Takes a Layout, rows, or the text for `grid`."""
    layout = grid(layout) if isinstance(layout, str) else layout
    path = folder / f"list.{format}"
    writer = {"csv": _csv, "xlsx": _xlsx, "xls": _xls, "ods": _ods}[format]
    writer(path, layout if isinstance(layout, Layout) else Layout(layout))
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
        found.append(Read(drive.id, duty, " ".join(drive.doubts), " ".join(errors)))
    return found
