"""Further and hidden sheets, hidden columns, comments, and drives that come twice or are deleted."""

import pytest

from lists import WORKBOOKS, Layout, grid, read, results, save

OLD, NEW = "Tag|kW|rpm\nP-1|11|1470\nP-2|4|1440", "Tag|kW|rpm\nP-1|37|1470\nP-3|55|985"


@pytest.mark.parametrize("format", WORKBOOKS)
def test_every_visible_sheet_of_drives_is_read_and_named(cli, tmp_path, format):
    sheets = {"Cover": "Motor list", "A": OLD, "B": "Tag|rpm|hp\nF-1|1775|x", "Later": "Tag|kW|rpm"}
    ran = cli("batch", save(tmp_path, format, sheets), "--best", "--reports", tmp_path / "r")
    rows = results(ran)
    assert [(row["sheet"], row["id"], row["grade"]) for row in rows] == [
        ("A", "P-1", "clear"),
        ("A", "P-2", "clear"),
        ("B", "F-1", "none"),
    ]
    assert rows[2]["message"].startswith("sheet 'B', row 2") and "no drives were found: 'Cover'" in ran.err


@pytest.mark.parametrize("format", WORKBOOKS)
def test_a_hidden_sheet_is_read_only_by_its_name(cli, tmp_path, format):
    old = Layout(grid(OLD), is_hidden=True)
    path = save(tmp_path, format, {"Old": old, "New": NEW})
    assert [drive.duty["power"] for drive in read(path)] == [37, 55] and "'Old'" in cli("batch", path, "--best").err
    assert [drive.id for drive in read(path, sheet="Old")] == ["P-1", "P-2"]
    ran = cli("batch", save(tmp_path, format, {"New": "Tag|P neu|n neu\nP-1|45|1480", "Old": old}))
    assert ran.status == 2 and "hidden sheet (Old)" in ran.err


def test_a_value_on_any_other_sheet_is_a_doubt(tmp_path):
    (drive, _) = read(save(tmp_path, "xlsx", {"Drives": OLD, "Basis": "Ambient temperature|70"}))
    assert "sheet 'Basis'" in drive.doubts


@pytest.mark.parametrize(
    ("sheets", "flagged"),
    [
        ({"A": OLD, "B": NEW}, [True, False, True, False]),
        ({"A": f"{OLD}\np 1|37|1470"}, [True, False, True]),
        ({"A": "Name|kW|rpm\nFan|11|1470\nFan|4|1440"}, [False, False]),
        ({"A": "Pos|Description|kW|rpm\n1|Fan|11|1470", "B": "Pos|Description|kW|rpm\n1|Pump|4|1440"}, [False, False]),
        ({"A": "Pos|Description|kW|rpm\n1|Fan|11|1470", "B": "Pos|Description|kW|rpm\n1|Fan|37|1440"}, [True, True]),
    ],
)
def test_a_drive_that_comes_twice_is_flagged(tmp_path, sheets, flagged):
    assert ["more than once" in drive.doubts for drive in read(save(tmp_path, "xlsx", sheets))] == flagged


@pytest.mark.parametrize("format", WORKBOOKS)
@pytest.mark.parametrize(
    ("layout", "power"),
    [
        (Layout(grid("Tag|kW|Power|rpm\nP-1|11|45|1480"), hidden_columns=[1]), 45),
        (Layout(grid("Tag|kW|rpm\nP-1|11|1480"), hidden_columns=[1]), 11),
        (Layout(grid("Tag|P-1|P-2\nPower|11|11\nSpeed|1480|1480"), hidden=[1]), 11),
        (Layout(grid("Tag|P-1|P-2\nPower|11|11\nSpeed|1480|1480"), hidden_columns=[1]), 11),
        (Layout(grid("Ambient|20\nTag|kW|rpm\nP-1|11|1480"), hidden=[0]), 11),
        (Layout(grid("Tag|Power|Speed\n|kW|rpm\nP-1|11|1480"), hidden=[1]), 11),
    ],
)
def test_what_is_hidden_is_never_read_silently(tmp_path, format, layout, power):
    drive = read(save(tmp_path, format, layout))[0]
    assert drive.duty["power"] == power and drive.doubts


@pytest.mark.parametrize("format", ["xlsx", "ods"])
@pytest.mark.parametrize(
    ("place", "comment", "words"),
    [
        ((1, 2), "Coupling is behind the 20:1 gearbox", "ratio"),
        ((1, 0), "Uprated to 45 kW", "power"),
        ((1, 1), "really 45", "not applied"),
        ((1, 0), "ATEX zone 1", "atex"),
        ((1, 0), "cancelled", "no longer wanted"),
        ((0, 1), "all in hp", "power"),
        ((1, 1), "Checked on site", ""),
    ],
)
def test_a_comment_counts_as_a_remark(tmp_path, format, place, comment, words):
    (drive,) = read(save(tmp_path, format, Layout(grid("Tag|Power|rpm\nP-1|11|1470"), comments={place: comment})))
    assert drive.duty == {"power": 11, "speed": 1470} and (words in drive.doubts if words else not drive.doubts)


@pytest.mark.parametrize(
    ("sheets", "flagged"),
    [
        ({"A": "Tag|Status|kW|rpm\nP-1|ACTIVE|11|1470\nP-2|VOID|11|1470"}, [False, True]),
        ({"A": "Tag|kW|rpm|Remarks\nP-1|11|1470|guard removed\nP-2|11|1470|cancelled in rev 2"}, [False, True]),
        ({"A": "Tag|kW|rpm|Deleted\nP-1|11|1470|no\nP-2|11|1470|x"}, [False, True]),
        ({"A": "Tag|kW|rpm\nP-1|11|1470\nDeleted drives\nP-2|11|1470"}, [False, True]),
        ({"A": "Tag|kW|rpm\nP-1|11|1470", "Rev A (superseded)": "Tag|kW|rpm\nP-2|11|1470"}, [False, True]),
    ],
)
def test_a_deleted_drive_is_flagged(tmp_path, sheets, flagged):
    assert ["no longer wanted" in drive.doubts for drive in read(save(tmp_path, "xlsx", sheets))] == flagged
