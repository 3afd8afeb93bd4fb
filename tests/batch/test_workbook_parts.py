"""The reader of XLSX against openpyxl, and workbooks whose parts lie or read otherwise than usual."""

import datetime
import random
import zipfile

import openpyxl
import pytest
from openpyxl.comments import Comment

from lists import Shown, read, results, save
from torquefit.spreadsheets.records import Formatted
from torquefit.spreadsheets.workbooks import Workbook

CELLS = [
    *("Pumpe Ø 42", " padded ", "two\nlines", "a < b & c", "007", "#2 engine", True, 0, -3, 7.5, 1e-7, 123456789012),
    *(datetime.datetime(2024, 3, 4, 18, 30), datetime.time(20, 1), datetime.timedelta(hours=36, seconds=5)),
]


def generated(path, chance):
    book = openpyxl.Workbook()
    book.epoch = chance.choice([openpyxl.utils.datetime.WINDOWS_EPOCH, openpyxl.utils.datetime.MAC_EPOCH])
    for number in range(3):
        sheet = book.create_sheet(f"Blatt {number} & ä")
        sheet.sheet_state = chance.choice(["visible", "hidden", "veryHidden"])
        for place in chance.sample(range(12 * 30), 40):
            cell = sheet.cell(1 + place // 30, 1 + place % 30, chance.choice(CELLS))
            cell.comment = Comment(chance.choice(["x < 3", "Ø 42"]), "A") if chance.random() < 0.1 else None
            if type(cell.value) is float:
                cell.number_format = chance.choice(["0.00", '0.0 "kW"', "0%"])
        sheet.row_dimensions[chance.randint(1, 12)].hidden = True
        sheet.column_dimensions.group("C", chance.choice("CDH"), hidden=True)
    book.save(path)


@pytest.mark.parametrize("seed", range(10))
def test_cells_comments_and_what_is_hidden_agree_with_openpyxl(tmp_path, seed):
    generated(path := tmp_path / "a.xlsx", random.Random(seed))
    ours, theirs = Workbook(path), openpyxl.load_workbook(path)
    assert ours.names == theirs.sheetnames
    assert ours.hidden == {sheet.title for sheet in theirs if sheet.sheet_state != "visible"}
    for sheet in theirs.worksheets[1:]:
        hidden = [at for one in sheet.column_dimensions.values() if one.hidden for at in range(one.min, one.max + 1)]
        expected = {
            (cell.row, cell.column): (
                cell.value,
                cell.comment and cell.comment.text,
                sheet.row_dimensions[cell.row].hidden,
                cell.column in hidden,
            )
            for row in sheet.iter_rows()
            for cell in row
            if cell.value is not None
        }
        assert expected == {
            (row.number, at + 1): (
                cell.stored if isinstance(cell, Formatted) else cell,
                dict(row.marks.comments).get(at),
                row.marks.hidden,
                at in row.marks.unseen,
            )
            for row in ours.sheet(sheet.title).records()
            for at, cell in row.written()
        }


def rewritten(path, old, new):
    """Replaces a text in the names and the contents of a workbook's parts."""
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert any(old.encode() in content for content in parts.values())
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name.replace(old, new), content.replace(old.encode(), new.encode()))
    return path


@pytest.mark.parametrize("part", ["styles", "workbook", "sharedStrings", "sheet1"])
def test_parts_are_found_by_their_relationships(tmp_path, part):
    path = save(tmp_path, "xlsx", [["Torque", "rpm"], [Shown(2.5, '0.0 "kNm"', ""), 100]])
    assert read(rewritten(path, f"{part}.xml", "other.xml"))[0].duty == {"torque": 2500, "speed": 100}


def test_the_text_of_a_formula_is_unescaped(tmp_path):
    path = save(tmp_path, "xlsx", "kW|rpm\n45|1480")
    rewritten(path, '<c r="A2"><v>45</v>', '<c r="A2" t="str"><f>Z1</f><v>45_x000D_</v>')
    assert read(path)[0].duty["power"] == 45


def test_a_formulas_text_that_starts_with_a_hash_is_no_error(tmp_path):
    path = save(tmp_path, "ods", "kW|rpm|Remark\n45|1480|#2 diesel engine driven")
    rewritten(path, '"string"><text:p>#2', '"string" table:formula="of:=[.Z1]"><text:p>#2')
    assert "driver" in read(path)[0].doubts


def test_a_regional_date_format_is_a_date(tmp_path):
    path = save(tmp_path, "xls", [["Torque", "rpm"], [Shown(45355, "M/D/YY", ""), 100]])
    # In the cell's style record, the built-in format 14 becomes 31, which Japanese and Chinese systems use.
    content, usual = path.read_bytes(), b"\x0e\x00\x01\x00\x20\x00"
    assert content.count(usual) == 1
    path.write_bytes(content.replace(usual, b"\x1f\x00" + usual[2:]))
    assert "date" in read(path)[0].errors


def test_a_duration_and_a_carriage_return_come_out_as_they_went_in(cli, tmp_path):
    path = save(tmp_path, "xlsx", [["Tag", "kW", "rpm", "Meter"], ["P\r1", 45, 1480, Shown(1.5, "[h]:mm", "")]])
    ran = cli("batch", path, "--best")
    assert '"P\r1"' in ran.out and results(ran)[0]["Meter"] == "36:00"
    cli("batch", path, "--best", "--out", tmp_path / "out.xlsx")
    assert list(openpyxl.load_workbook(tmp_path / "out.xlsx").active.values)[1][-1] == datetime.timedelta(hours=36)
