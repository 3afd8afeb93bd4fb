"""The columns `grade` and `recommended`, and --best."""

import pytest

from lists import results, save

# HRC, medium load for 24 h: 11 kW × 2 = 22 kW. At 1460 rpm, size 90 (80 Nm) carries 12.2 kW and 110 (160 Nm) 24.5 kW.
DRIVES = (
    "Tag|kW|rpm|Load\nplain|11|1460|medium\ndoubted|11|1460|TBD\nasked|7.5|1440|very heavy\n"
    "huge|90000|1460|medium\ntypo|lots|1460|medium"
)


@pytest.fixture
def rows(cli, tmp_path):
    return lambda layout, *arguments: results(cli("batch", save(tmp_path, "csv", layout), *arguments))


@pytest.mark.parametrize("arguments", [(), ("--best",)])
def test_each_grade(rows, arguments):
    found = rows(DRIVES, "--family", "hrc", *arguments)
    assert [(row["status"], row["grade"], row["recommended"], row["size"]) for row in found] == [
        ("feasible", "clear", "yes", "110"),
        ("feasible", "caution", "yes", "110"),
        ("consult", "consult", "yes", "110"),
        ("none", "none", "", ""),
        ("error", "none", "", ""),
    ]
    assert [bool(row["warnings"]) for row in found[:2]] == [False, True]
    assert all(row["message"] for row in found[2:])


def test_best_keeps_the_recommended_row_and_accounts_for_every_drive(rows):
    every, best = rows(DRIVES), rows(DRIVES, "--best")
    assert [row["id"] for row in best] == ["plain", "doubted", "asked", "huge", "typo"]
    assert [row for row in every if row["recommended"]] == best[:3]
    assert "clear" not in {row["grade"] for row in every if row["id"] == "doubted"}


@pytest.mark.parametrize(
    "speeds", ["Motor speed\n11|1460", "Sync. speed\n11|1500", "Sync. speed|FL speed\n11|1500|1460", "Poles\n11|4"]
)
def test_a_motors_speed_serves_a_direct_drive(cli, tmp_path, speeds):
    ran = cli("batch", save(tmp_path, "csv", f"kW|{speeds}"), "--family", "hrc")
    (row,) = results(ran)
    assert (row["size"], row["grade"], row["warnings"]) == ("110", "clear", "")
    assert "Warning" not in ran.err
    assert ("stands in" in row["notes"]) == ("Sync" in speeds)
