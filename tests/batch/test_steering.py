"""--preview, --map, and the sheets of the result workbook."""

import datetime
import re
import shlex

import openpyxl
import pytest

from lists import FORMATS, WORKBOOKS, Shown, results, save
from torquefit.batch.rows import RowSelector

# SATI's table: a medium load for 24 h has the factor 2, and HRC 110, 130 and 150 carry 160, 315 and 600 Nm.
# 11 kW at 1460 rpm is 144 Nm with it, and 30 kW at 980 rpm 585 Nm. HRC 110 takes shafts up to 55 mm.
PLANT = """Ambient temperature|45
Tag|Motor|Speed|Qty|Area
|kW|rpm
Hall 1
A1|11|1460|2|North
A2|11|1460|3|North
B1|30|980||South
C1|30||4|South
Total|82"""


@pytest.fixture
def batch(cli, tmp_path):
    def call(layout, *more, format="csv"):
        return cli("batch", save(tmp_path, format, layout), "--family", "hrc", *more)

    return call


def test_the_preview_selects_and_writes_nothing(batch, tmp_path, monkeypatch):
    monkeypatch.delattr(RowSelector, "__call__")
    ran = batch(PLANT, "--preview", "--out", tmp_path / "out.csv")
    lines = [" ".join(line.split()) for line in ran.out.splitlines()]
    assert ran.status == 0 and not (tmp_path / "out.csv").exists()
    assert {
        "B Motor kW power kW",
        "E Area passed through",
        "row 9 total Total | 82",
        "row 4 section title Hall 1",
    } <= set(lines)
    assert "A1 row 5 power=11 kW, speed=1460 rpm, ambient=45 °C" in lines


def test_each_row_says_what_the_title_block_gave_it_and_the_rest_is_counted(batch):
    ran = batch(PLANT, "ambient=20")
    assert all("ambient: 45 °C, from row 1." in row["notes"] and not row["warnings"] for row in results(ran))
    assert "Rows left out: 3" in ran.err and "4 drives" in ran.err


def test_the_map_in_the_message_works_as_it_is_shown(batch):
    layout = "Tag|kW|Toerental $\nA1|11|1460"
    ran = batch(layout)
    option = re.search(r"--map '.*?'", results(ran)[0]["message"])[0]
    assert ran.status == 1 and option in ran.err
    assert results(batch(layout, *shlex.split(option)))[0]["size"] == "110"


@pytest.mark.parametrize(
    ("layout", "mapped", "size"),
    [
        ("Vermogen|Toeren\n30|980", ["vermogen=power", "Toeren=Drehzahl"], "150"),
        ("Vermogen|rpm\n30000|980", ["Vermogen=power [W]"], "150"),
        ("Vermogen [W]|rpm\n30000|980", ["Vermogen=power"], "150"),
        ("Vermogen|Speed\nW|rpm\n30000|980", ["Vermogen=power"], "150"),
        ("Power [hp]|rpm\n30000|980", ["Power [hp]=power [W]"], "150"),
        ("kW|HP|rpm\n11|99|1460", ["HP="], "110"),
        ("kW|Real|rpm\n11|30|980", ["Real=power"], "150"),
        ("kW|rpm|Shaft\n11|1460|58", ["Shaft=shaft_driven"], "130"),
        ("Tag||rpm\nA|30|980", ["column 2=power"], "150"),
    ],
)
def test_a_map_settles_a_column(batch, layout, mapped, size):
    (row,) = results(batch(layout, *(word for one in mapped for word in ("--map", one))))
    assert (row["size"], row["warnings"]) == (size, "")


@pytest.mark.parametrize(
    ("mapped", "words"),
    [
        ("Aera=", "no column 'Aera'. Did you mean 'Area'?"),
        ("Area=powr", "Did you mean power?"),
        ("Area=power [mm]", "'mm' is not a unit of power"),
        ("Area", 'write "Header=input"'),
    ],
)
def test_a_map_that_cannot_be_followed_is_refused(batch, mapped, words):
    ran = batch(PLANT, "--map", mapped)
    assert (ran.status, ran.out) == (2, "") and words in ran.err


@pytest.mark.parametrize("jobs", [1, 2])
def test_the_workbook_has_the_parts_to_order_and_how_the_list_was_read(batch, tmp_path, jobs):
    batch(PLANT, "--out", tmp_path / "out.xlsx", "--jobs", jobs)
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert book.sheetnames == ["Results", "Parts to order", "How the list was read"]
    lines = [row for row in list(book["Parts to order"].values)[1:] if row[4]]
    assert [((row[1] or "")[:7], row[2], row[4]) for row in lines] == [
        ("HRC 110", 5, "A1, A2"),
        ("HRC 150", 1, "B1"),
        ("", None, "C1"),
    ]
    reading = [row[:4] for row in book["How the list was read"].values]
    assert ("B", "Motor kW", "power", "kW") in reading and ("row 9", "total", "Total | 82", None) in reading


def test_warnings_and_sheets_speak_german(batch, tmp_path):
    batch("kW|rpm|Welle\n11|1460|42", "--lang", "de", "--out", tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert "Bestellliste" in book.sheetnames and "Ungeklärte Spalten" in str(list(book.active.values))


def passed_through(path):
    header, row = openpyxl.load_workbook(path).active.iter_rows()
    return {title.value: cell for title, cell in zip(header, row, strict=True)}


@pytest.mark.parametrize("format", FORMATS)
def test_text_comes_out_as_it_went_in(batch, tmp_path, format):
    codes = ["1.10", "007", "1e5", "1.450", "12345678901234567890", "-0"]
    layout = [["kW", "rpm", *(f"Code {letter}" for letter in "UVWXYZ")], [11, 1460, *codes]]
    assert list(results(batch(layout, format=format))[0].values())[-6:] == codes
    batch(layout, "--out", tmp_path / "out.xlsx", format=format)
    assert [cell.value for cell in passed_through(tmp_path / "out.xlsx").values()][-6:] == codes


@pytest.mark.parametrize("format", WORKBOOKS)
def test_a_number_keeps_its_format(batch, tmp_path, format):
    layout = [["Pos", "kW", "rpm", "Area"], [Shown(1.1, "0.00", "1.10"), 11, 1460, Shown(7, "000", "007")]]
    (row,) = results(batch(layout, format=format))
    batch(layout, "--out", tmp_path / "out.xlsx", format=format)
    area = passed_through(tmp_path / "out.xlsx")["Area"]
    assert (row["id"], row["Area"], area.value, area.number_format) == ("1.10", "007", 7, "000")


def test_a_date_keeps_its_time(batch, tmp_path):
    batch(
        [["kW", "rpm", "Date"], [11, 1460, Shown(45419.75, "d.m.yy h:mm", "")]],
        "--out",
        tmp_path / "o.xlsx",
        format="xlsx",
    )
    assert passed_through(tmp_path / "o.xlsx")["Date"].value == datetime.datetime(2024, 5, 7, 18)


def test_the_row_says_why_a_cell_had_to_change(batch, tmp_path):
    assert "'Area' has an apostrophe" in results(batch([["kW", "rpm", "Area"], [11, 1460, "=A1+B2"]]))[0]["notes"]
    batch([["kW", "rpm", "Area"], [11, 1460, "x" * 40_000]], "--out", tmp_path / "out.xlsx")
    assert "'Area' is cut" in passed_through(tmp_path / "out.xlsx")["notes"].value


def test_tables_share_the_columns_that_they_have_in_common(batch):
    rows = results(batch("Tag|kW|rpm|Area\nA|11|1460|North\nTag|Area|Nm|rpm\nB|South|290|980"))
    assert [(row["Area"], row["kW"], row["Nm"]) for row in rows] == [("North", "11", ""), ("South", "", "290")]


def test_a_report_carries_the_doubts_of_its_row(batch, tmp_path):
    (row,) = results(batch("kW|rpm|Load\n11|1460|TBD", "--reports", tmp_path / "r"))
    assert "is taken as not given" in (tmp_path / "r" / row["report"]).read_text(encoding="utf-8")
