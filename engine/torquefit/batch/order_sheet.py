"""Writes the sheet "Parts to order", so that it can be read and printed as it is."""

import math
import textwrap
from collections.abc import Callable, Sequence
from typing import Any

from torquefit.batch.orders import FOR_MAKER, INCOMPLETE, LEFT_OUT, READY, TO_CHECK, Order

PutRow = Callable[[Any, int, Sequence[Any], Any], None]
_WIDTHS = (14, 26, 9, 56, 24, 50)
_FURTHER_WIDTH = 14
_LINE_HEIGHT, _TALLEST = 15, 409
_COLOURS = {READY: "#D5EFDB", TO_CHECK: "#FCE8C4", INCOMPLETE: "#FCE8C4", FOR_MAKER: "#E6DAF5", LEFT_OUT: "#E4E4E4"}
_A4 = 9


def _lines(cell: Any, width: int) -> int:
    """Estimates how many lines a cell takes. Not every spreadsheet program fits a row to its text on opening."""
    return sum(len(textwrap.wrap(line, width - 1)) or 1 for line in str(cell).split("\n"))


def write_order(book: Any, sheet: Any, order: Order, put_row: PutRow) -> None:
    widths = [*_WIDTHS, *[_FURTHER_WIDTH] * (len(order.header) - len(_WIDTHS))]
    plain = {"text_wrap": True, "valign": "top", "align": "left"}
    body = book.add_format(plain | {"bottom": 4})
    money = book.add_format(plain | {"bottom": 4, "num_format": "#,##0.00"})
    for column, width in enumerate(widths):
        sheet.set_column(column, column, width)
    sheet.freeze_panes(1, 0)
    sheet.repeat_rows(0)
    sheet.set_landscape()
    sheet.set_paper(_A4)
    sheet.fit_to_pages(1, 0)
    sheet.set_row(0, _LINE_HEIGHT * max(map(_lines, order.header, widths)))
    put_row(sheet, 0, order.header, book.add_format(plain | {"bold": True, "bottom": 1}))
    row = 1

    def put_across(text: str, look: Any) -> None:
        sheet.set_row(row, _LINE_HEIGHT * math.ceil(len(text) / sum(widths)) + 3)
        sheet.merge_range(row, 0, row, len(widths) - 1, "", look)
        put_row(sheet, row, [text], look)

    for kind, title, rows in order.sections:
        put_across(title, book.add_format({"bold": True, "bg_color": _COLOURS[kind], "valign": "vcenter"}))
        for cells in rows:
            row += 1
            sheet.set_row(row, min(_LINE_HEIGHT * max(map(_lines, cells, widths)) + 3, _TALLEST))
            put_row(sheet, row, cells, body)
            for column in (at for at in order.money if at < len(cells) and isinstance(cells[at], float)):
                sheet.write_number(row, column, cells[column], money)
        row += 2
    for sentence in order.closing:
        put_across(sentence, book.add_format(plain | {"italic": True}))
        row += 1
