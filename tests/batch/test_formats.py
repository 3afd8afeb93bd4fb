"""What a workbook's cells show besides their values."""

import datetime
import tracemalloc

import openpyxl
import pytest
from odf import office, opendocument, table, text

from lists import WORKBOOKS, Footnoted, Formula, Layout, Shown, Struck, read, save

CONDITIONAL = '[>=1000]0.0,"kW";0" W"'
SHOWN = [
    ("torque", Shown(1.8, 'General" kNm"', "1.8 kNm"), 1800),
    ("power", Shown(11000, '0.0," kW"', "11.0 kW"), 11),
    ("power", Shown(1600000, '#,##0.00,," MW"', "1,60 MW"), 1600),
    ("power", Shown(550, CONDITIONAL, "550 W"), 0.55),
    ("power", Shown(5500, CONDITIONAL, "5.5kW"), 5.5),
    ("power", Shown(50, "0\\ \\h\\p", "50 hp"), 37.285),
    ("power", Shown(50, '"hp "0', "hp 50"), 37.285),
    ("power", Shown(7.46, "[Red]0.0", "7.5"), 7.46),
    ("speed", Shown(1460, "#,##0", "1.460"), 1460),
    ("shaft_driver", Shown(1.625, '# ?/?\\"', '1 5/8"'), 41.275),
    ("shaft_driver", Shown(42, '"Ø"0" k6"', "Ø42 k6"), 42),
    ("ambient", Shown(-4, '0" °F";\\-0" °F"', "-4 °F"), -20),
]


@pytest.mark.parametrize("format", WORKBOOKS)
@pytest.mark.parametrize(("name", "cell", "expected"), SHOWN)
def test_a_cell_is_read_as_it_shows(tmp_path, format, name, cell, expected):
    (drive,) = read(save(tmp_path, format, [["id", name], ["A", cell]]))
    assert (drive.duty, drive.doubts) == ({name: pytest.approx(expected, rel=1e-4)}, "")


@pytest.mark.parametrize("format", WORKBOOKS)
def test_a_format_that_is_not_understood_is_never_dropped(tmp_path, format):
    cells = [Shown(11, '0" Pferde"', "11 Pferde"), Shown(11000, "0.0,", "11.0"), Shown(50, '0" hp"', "50 hp")]
    unknown, scaled, other = read(save(tmp_path, format, [["Power [kW]", "rpm"], *([cell, 1460] for cell in cells)]))
    assert (
        "Pferde" in unknown.errors and "holds 11000 but shows 11" in scaled.doubts and "both kW and hp" in other.doubts
    )


@pytest.mark.parametrize("format", WORKBOOKS)
def test_a_raised_digit_is_a_footnote_in_a_cell_and_an_exponent_in_a_unit(tmp_path, format):
    rows = [[Footnoted("Power", "2"), Footnoted("Speed min", "-1")], [Footnoted("30", "1"), 980], [30, 980]]
    marked, plain = read(save(tmp_path, format, rows))
    assert "'30¹'" in marked.errors and (plain.duty, plain.doubts) == ({"power": 30, "speed": 980}, "")


@pytest.mark.parametrize("format", WORKBOOKS)
def test_hidden_and_struck_drives_are_selected_with_a_doubt(tmp_path, format):
    rows = [["Tag", "kW", "rpm", "Area"], ["A", 4, 980], [Struck("B"), 4, 980], ["C", Struck(4), 980]]
    drives = read(save(tmp_path, format, Layout([*rows, ["D", 4, 980, Struck("North")]], hidden=[1])))
    assert [("hidden" in one.doubts, "struck" in one.doubts) for one in drives] == [(1, 0), (0, 1), (0, 1), (0, 0)]
    assert all(one.duty == {"power": 4, "speed": 980} for one in drives)


@pytest.mark.parametrize("format", WORKBOOKS)
def test_a_formula_that_was_never_calculated_is_not_zero(tmp_path, format):
    (drive,) = read(save(tmp_path, format, [["kW", "rpm", "ambient"], [4, 980, Formula("=40+40")]]))
    assert "ambient" not in drive.duty and "never calculated" in (drive.doubts if format == "xls" else drive.errors)


def test_an_empty_result_and_a_comment_are_no_values_in_ods(tmp_path):
    path = save(tmp_path, "ods", [["kW", "rpm", "load", "ambient"], [4, 980, "heavy", Formula('=""')]])
    book = opendocument.load(str(path))
    *_, load, ambient = book.getElementsByType(table.TableCell)
    ambient.addElement(text.P())
    load.insertBefore(comment := office.Annotation(), load.firstChild)
    comment.addElement(text.P(text="ask the operator"))
    book.save(str(path))
    (drive,) = read(path)
    assert (drive.duty, drive.doubts, drive.errors) == ({"power": 4, "speed": 980, "load": "heavy"}, "", "")


def test_a_number_that_became_a_date_is_an_error(tmp_path):
    (drive,) = read(save(tmp_path, "xlsx", [["kW", "rpm"], [Shown(45419, "d.m", ""), 980]]))
    assert str(datetime.date(2024, 5, 7)) in drive.errors


def test_memory_follows_the_filled_cells(tmp_path):
    book = openpyxl.Workbook()
    for row in (["id", "power", "speed"], ["A", 4, 980]):
        book.active.append(row)
    book.save(tmp_path / "plain.xlsx")
    book.active["XFD1048576"] = "x"
    book.save(tmp_path / "stray.xlsx")
    read(tmp_path / "plain.xlsx")
    tracemalloc.start()
    drives = read(tmp_path / "stray.xlsx")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert [drive.id for drive in drives] == ["A"] and peak < 4_000_000  # A slot for each row would be 8 MB.


def test_a_cover_sheet_is_not_the_list_but_its_figures_are_pointed_out(tmp_path):
    book = openpyxl.Workbook()
    for row in (["Ambient temperature", 70], ["Hours per day", 24]):
        book.active.append(row)
    drives = book.create_sheet("Drives")
    for row in (["Tag", "kW", "rpm"], ["A", 4, 980]):
        drives.append(row)
    book.save(tmp_path / "list.xlsx")
    (drive,) = read(tmp_path / "list.xlsx")
    assert drive.id == "A" and "'Ambient temperature: 70' (sheet 'Sheet', row 1)" in drive.doubts
