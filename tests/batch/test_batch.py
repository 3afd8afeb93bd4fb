import csv
import io
import os
import re
import subprocess
import sys
import zipfile

import openpyxl
import pytest
import xlwt
from odf import opendocument, table, text

from support import ROOT
from torquefit import limits
from torquefit.api import builtin_library
from torquefit.batch.rows import RowSelector

SAMPLE = ROOT / "examples" / "drives.csv"
ROWS = list(csv.reader(io.StringIO(SAMPLE.read_text(encoding="utf-8"))))
# 92.3 Nm; 36.7 Nm on 28 mm; 2.3 Nm on 14 mm; 7597 Nm, which no size carries.
EXPECTED = [
    ("M-101", "feasible", "150"),
    ("M-102", "feasible", "40"),
    ("M-103", "feasible", "3"),
    ("M-104", "none", ""),
]


@pytest.fixture
def batch(cli, tmp_path):
    def call(content, *more, name="list.csv"):
        if content is not None:
            (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        ran = cli("batch", tmp_path / name, "--family", "veko", *more)
        return ran, list(csv.DictReader(io.StringIO(ran.out)))

    return call


def answers(rows):
    return [(row["id"], row["status"], row["size"]) for row in rows]


@pytest.mark.parametrize("case", [str, str.upper, str.lower])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_list_reads_alike_however_it_is_saved(batch, encoding, separator, ending, case):
    written = io.StringIO()
    writer = csv.writer(written, delimiter=separator, lineterminator=ending)
    writer.writerow(map(case, ROWS[0]))
    writer.writerows(
        [row[0], row[1].replace(".", "," if separator == ";" else "."), *map(case, row[2:5]), row[5]]
        for row in ROWS[1:]
    )
    _, rows = batch(written.getvalue().encode(encoding))
    assert answers(rows) == EXPECTED and [row[case("Area")] for row in rows] == [row[5] for row in ROWS[1:]]


@pytest.mark.parametrize(
    "content",
    [
        "Anlage Süd;;;\n;;;\n;ID;Leistung [kW];Drehzahl (1/min);Belastung\n;A;10,0;1.450;mittel\n;;;;\n",
        "sep=;\nid;puissance (ch);vitesse [tr/mn];charge\nA;13,6;1450;moyenne",
        "id|Potenza kW|Velocità|Carico\nA|10|1450|medio",
        'ID\tPower [hp]\tSpeed [RPM]\tShaft driver\nA\t13.4\t"1,450"\t"1 5/8"""',
        "id,power_w,speed\nA,10000,1450",
        "id,power,speed\n,W,rpm\nA,10000,1450",
        "id,HP,RPM\nA,13.4,1450",
        'id, power, speed, remark\nA, 10, 1450, "two\nlines, and a comma"',
        'id,power,speed,shaft_driver\nA,10,1450,1 5/8"',
    ],
)
def test_layouts(batch, content):
    assert answers(batch(content)[1]) == [("A", "feasible", "150")]


def workbook(path, rows):
    if path.suffix == ".xlsx":
        book = openpyxl.Workbook()
        book.active["A1"] = "Cover sheet"
        sheet = book.create_sheet("Drives")
        for row in rows:
            sheet.append(row)
    elif path.suffix == ".xls":
        book = xlwt.Workbook()
        sheet = book.add_sheet("Drives")
        for number, row in enumerate(rows):
            for column, cell in enumerate(row):
                sheet.write(number, column, cell)
    else:
        book, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Drives")
        book.spreadsheet.addElement(sheet)
        for row in rows:
            sheet.addElement(line := table.TableRow())
            for cell in row:
                kind = {"valuetype": "string"} if isinstance(cell, str) else {"valuetype": "float", "value": cell}
                line.addElement(element := table.TableCell(**kind))
                element.addElement(text.P(text=str(cell)))
    book.save(str(path))
    return book


@pytest.mark.parametrize("name", ["list.xlsx", "list.xls", "list.ods"])
def test_workbooks(batch, tmp_path, name):
    typed = [[float(cell) if cell[0].isdigit() else cell for cell in row] for row in ROWS]
    workbook(tmp_path / name, [["Plant"], *typed, [7, 1.125, 1450, "light"]])
    rows = batch(None, name=name)[1]
    assert answers(rows) == [*EXPECTED, ("7", "feasible", "13")] and rows[0]["row"] == "3"  # 1.125 is a real number.


def test_error_cells_and_merged_cells_are_not_taken_for_empty(batch, tmp_path):
    rows = [["power", "speed", "load"], [2, 1450, "heavy"], [2, 1450], [2, 1450, "#N/A"], [2, 1450, "=C2"]]
    book = workbook(tmp_path / "list.xlsx", rows)
    book["Drives"].merge_cells("C2:C3")
    book.save(tmp_path / "list.xlsx")
    found = batch(None, name="list.xlsx")[1]
    assert [row["status"] for row in found] == ["feasible", "feasible", "error", "error"]
    assert found[1]["load"] == "heavy" and "#N/A" in found[2]["message"]


def test_a_bad_row_costs_only_itself(batch):
    lines = ["A,10,1450,", "B,7,5,1450,x", "C,10,,", 'D,10,1450,"open', "E,10,1450,", 'F,10,1450,3"', "G,10,1450,"]
    ran, rows = batch("\n".join(["id,power,speed,note", *lines]))
    assert [row["id"] for row in rows] == list("ABCDEFG") and ran.status == 0
    errors = {row["id"]: row["message"] for row in rows if row["status"] == "error"}
    assert errors.keys() == set("BCD")
    assert "decimal comma" in errors["B"] and errors["C"].startswith("row 4: speed") and "quotation" in errors["D"]


def test_the_habit_of_the_file_settles_an_unclear_number(batch):
    assert batch("power;speed\n1.500;960\n7,5;960")[1][0]["status"] == "none"
    assert batch("power;speed\n1.500;960\n7.5;960")[1][0]["status"] == "feasible"
    assert batch("power;speed\n1.500;960\n7.5;960\n2,2;960")[1][0]["status"] == "error"
    assert batch("power;speed\n1.500;960\n7.5;960", "--locale", "de")[1][0]["status"] == "none"


def test_other_columns_pass_through_and_lookalikes_are_pointed_out(batch):
    ran, (row,) = batch("power,speed,shaft_drivr,status,Site,\n10,1450,99,new,Hull,extra")
    assert (row["status"], row["status (input)"], row["Site"], row["column 6"]) == ("feasible", "new", "Hull", "extra")
    assert ran.err.count("Site") == 1 and "may hold shaft_driver" in ran.err and "shaft_drivr" in row["warnings"]


def test_the_command_line_fills_only_what_is_empty(batch):
    assert [row["size"] for row in batch("power,load\n10,light\n14,", "speed=1450", "Belastung=heavy")[1]] == [
        "150",
        "240",
    ]


def test_one_row_for_each_drive_and_family_whatever_the_jobs(cli):
    one, two = (cli("batch", SAMPLE, "--jobs", jobs).out for jobs in (1, 2))
    families = builtin_library().families
    assert families[:3] == ["veko", "indur", "sk"]
    assert [(row["id"], row["family"]) for row in csv.DictReader(io.StringIO(one))] == [
        (drive, family) for drive, *_ in EXPECTED for family in families
    ]
    assert one == two


def test_the_workbook_and_formulas_as_text(batch, tmp_path):
    content = "id,power,speed,ambient,=note\n=1+1,10,1450,-5,@SUM(A1)\n007,10,1450,,<r>http://x.example</r>"
    row = batch(content)[1][0]
    assert (row["id"], row["'=note"], row["ambient"]) == ("'=1+1", "'@SUM(A1)", "-5")
    batch(content, "--out", tmp_path / "out.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx").active
    first, second = ({head.value: cell for head, cell in zip(sheet[1], sheet[n], strict=True)} for n in (2, 3))
    assert (first["id"].value, first["id"].data_type, second["id"].value, first["power"].value) == (
        "=1+1",
        "s",
        "007",
        10,
    )
    assert first["utilisation"].value == pytest.approx(123.49 / 150, rel=1e-4)
    assert second["=note"].value.startswith("<r>http") and second["=note"].hyperlink is None
    assert sheet.freeze_panes == "B2" and sheet.auto_filter.ref and first["grade"].fill.fgColor.rgb == "FFD5EFDB"


def test_an_id_cannot_escape_the_reports_folder_or_take_anothers_place(batch, tmp_path):
    ids = ["../../evil", "/abs", "a", "A", "a", "index", "CON", "<b>", "x" * 400]
    _, rows = batch("id,power,speed\n" + "".join(f"{drive},10,1450\n" for drive in ids), "--reports", tmp_path / "r")
    names = {row["report"] for row in rows}
    assert len({name.lower() for name in names}) == len(ids)
    assert {path.relative_to(tmp_path).as_posix() for path in tmp_path.rglob("*.html")} == {
        f"r/{n}" for n in (*names, "index.html")
    }
    index = (tmp_path / "r" / "index.html").read_text(encoding="utf-8")
    assert set(re.findall(r'href="(.*?)"', index)) == names and "<b>" not in index


def test_the_input_is_never_overwritten(batch, tmp_path):
    batch("power,speed\n10,1450")
    os.link(tmp_path / "list.csv", tmp_path / "link.csv")
    for name in ("list.csv", "link.csv"):
        assert "is the input" in batch(None, "--out", tmp_path / name)[0].err
    assert (tmp_path / "list.csv").read_text() == "power,speed\n10,1450"


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
def test_an_interrupted_run_leaves_the_old_file(batch, tmp_path, monkeypatch, name):
    def interrupted(self, drive, select=RowSelector.__call__):
        if drive.number == 3:
            raise KeyboardInterrupt
        return select(self, drive)

    monkeypatch.setattr(RowSelector, "__call__", interrupted)
    (tmp_path / name).write_text("old")
    assert batch("power,speed\n10,1450\n11,1450", "--out", tmp_path / name)[0].status != 0
    assert (tmp_path / name).read_text() == "old" and len(list(tmp_path.iterdir())) == 2


@pytest.mark.parametrize(
    ("content", "lowered", "words"),
    [
        ("a,b\n1,2", {}, "no header"),
        ("", {}, "no header"),
        ("power,speed\n", {}, "no drives"),
        (b"PK\x03\x04 broken", {}, "not a readable"),
        (b"\xd0\xcf\x11\xe0 broken", {}, "not a readable"),
        ("power,speed\n" + "1,1450\n" * 4, {"LIST_ROWS": 3}, "more rows than the limit"),
        ("power,speed,a,b\n1,1450", {"LIST_COLUMNS": 3}, "more columns than the limit"),
        ("power,speed\n1,1450" + " " * 30, {"LIST_LINE_LENGTH": 20}, "line longer than the limit"),
        ("power,speed\n1,1450", {"LIST_FILE_BYTES": 10}, "larger than the limit"),
    ],
)
def test_lists_that_are_refused(batch, monkeypatch, content, lowered, words):
    for name, value in lowered.items():
        monkeypatch.setattr(limits, name, value)
    ran, _ = batch(content)
    assert (ran.status, ran.out) == (2, "") and words in ran.err


def test_workbooks_past_the_limits_are_refused_before_they_are_opened(batch, tmp_path, monkeypatch):
    workbook(tmp_path / "far.xlsx", ROWS)
    with zipfile.ZipFile(tmp_path / "far.ods", "w") as archive:
        cell = '<table-cell value-type="float" number-columns-repeated="9999"/>'
        archive.writestr("content.xml", f'<table><table-row number-rows-repeated="999999">{cell}</table-row></table>')
    assert "fills more than" in batch(None, name="far.ods")[0].err
    monkeypatch.setattr(limits, "WORKBOOK_CELLS", 20)
    assert "fills more than" in batch(None, name="far.xlsx")[0].err
    monkeypatch.setattr(limits, "WORKBOOK_UNPACKED_BYTES", 1000)
    assert "unpacks to more than" in batch(None, name="far.xlsx")[0].err


def test_a_unit_in_a_cells_format_counts(batch, tmp_path):
    book = workbook(tmp_path / "list.xlsx", [["power", "speed", "setting_tolerance"], [13.4, 1450, 0.25], [13.4, 1450]])
    book["Drives"]["A2"].number_format, book["Drives"]["C2"].number_format = '0.0 "hp"', "0%"
    book.save(tmp_path / "list.xlsx")
    assert [(row["size"], row["power"]) for row in batch(None, name="list.xlsx")[1]] == [
        ("150", "13.4 hp"),
        ("240", "13.4"),
    ]


def test_ods_errors_merged_cells_and_units_count(batch, tmp_path):
    rows = [["power", "speed", "load"], [10, 1450, "heavy"], [10, 1450], [10, 1450, "#N/A"], [13.4, 1450]]
    book = workbook(tmp_path / "list.ods", rows)
    cells = book.getElementsByType(table.TableCell)
    cells[5].setAttribute("numberrowsspanned", 2)
    cells[10].setAttribute("formula", "of:=NA()")
    cells[10].setAttribute("stringvalue", "")
    cells[11].firstChild.addText(" hp")
    book.save(str(tmp_path / "list.ods"))
    assert [row["size"] or row["status"] for row in batch(None, name="list.ods")[1]] == ["240", "240", "error", "150"]


def test_a_column_of_units_counts_only_if_it_holds_units(batch):
    assert [row["size"] for row in batch("power,Unit,speed,Unit\n13.4,hp,1450,North\n13.4,,1450,South")[1]] == [
        "150",
        "240",
    ]


@pytest.mark.parametrize("header", ["Shaft", "Shaft dia (in)", "Wellendurchmesser", "Bore"])
def test_a_header_that_may_mean_a_shaft_is_pointed_out(batch, header):
    assert "shaft_driver or shaft_driven" in batch(f"power,speed,{header}\n10,1450,60")[1][0]["warnings"]


def test_the_smaller_reading_does_not_win_against_the_files_habit(batch):
    assert "22 kW or 22000 kW" in batch("power;speed\n22.000;960\n7,5;960")[1][0]["message"]


def test_the_progress_bar_goes_to_the_terminal_and_the_results_to_the_pipe():
    screen, terminal = pytest.importorskip("pty").openpty()
    command = [sys.executable, "-m", "torquefit", "batch", SAMPLE, "--family", "veko"]
    ran = subprocess.run(
        command, stdout=subprocess.PIPE, stderr=terminal, encoding="utf-8", env={**os.environ, "TERM": "xterm"}
    )
    assert answers(csv.DictReader(io.StringIO(ran.stdout))) == EXPECTED
    assert b"Selecting" in os.read(screen, 65536)
    for end in (screen, terminal):
        os.close(end)
