"""The sheet "Parts to order"."""

import openpyxl
import pytest

from lists import Layout, grid, read, save

LIST = """Tag|Qty|kW|rpm|Motor shaft|Driven shaft|ATEX|Xq|Status
A1|1+1|22|1470|48|42
A2|3|22|1470|48|42
B1|1|22|1470|48|42||20
B2|some|22|1470|48|42
C1|1|22|1470
D1|1|22|1470|48|42|Zone 1
E1|0|22|1470|48|42
E2|1|22|1470|48|42|||deleted
E3|1|22||48|42
E4|1|90000|3000|48|42
E5|1|22|1470|48|42
E5|1|30|1470|55|42"""


@pytest.fixture
def sheet(cli, tmp_path):
    path = save(tmp_path, "xlsx", {"Drives": LIST, "Old": Layout(grid(LIST), is_hidden=True)})
    cli("batch", path, "--best", "--out", tmp_path / "out.xlsx")
    return openpyxl.load_workbook(tmp_path / "out.xlsx")["Parts to order"]


def test_what_is_ready_stands_apart_from_what_is_not(sheet):
    sections = {}
    for family, _, quantity, _, drives, _ in list(sheet.values)[1:]:
        if drives:
            sections[list(sections)[-1]].append((drives, quantity))
        elif family:
            sections[family] = []
    *titled, hidden, caveat = sections.items()
    assert [(title.split(":")[-1].strip(), lines) for title, lines in titled] == [
        ("Ready to order", [("A1, A2", 5)]),
        ("check the remark first", [("B1, B2", 2)]),
        ("a bore or another detail must be stated", [("C1", 1)]),
        ("the maker must confirm the part", [("D1", 1)]),
        ("Left out of this order", [("E1", None), ("E2", None), ("E3", None), ("E4", None), ("E5, E5", None)]),
    ]
    assert "'Old'" in hidden[0] and "Have the maker confirm it" in caveat[0]


def test_every_text_has_room(sheet):
    widths = {at: size.width for size in sheet.column_dimensions.values() for at in range(size.min, size.max + 1)}
    cells = [cell for row in sheet.iter_rows(min_row=2) if row[4].value for cell in row if cell.value]
    for cell in cells:
        lines = sheet.row_dimensions[cell.row].height // 15
        assert cell.alignment.wrap_text and len(str(cell.value)) <= lines * widths[cell.column]
    assert len(cells) > 30


@pytest.mark.parametrize(
    ("columns", "cells", "quantity"),
    [
        ("No. working|No. standby", "2|1", 3),
        ("Qty", "2 duty + 1 standby", 3),
        ("Qty|Qty running|Qty standby", "3|2|1", 3),
    ],
)
def test_quantities(tmp_path, columns, cells, quantity):
    (drive,) = read(save(tmp_path, "csv", f"Tag|kW|rpm|{columns}\nP-1 A/B/C|11|1470|{cells}"))
    assert (drive.quantity, drive.doubts) == (quantity, "")
