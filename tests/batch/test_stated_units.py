"""Titles and notes that state a unit. A horsepower is 0.7457 kW, a metric one 0.7355 kW."""

import pytest

from lists import Layout, grid, read, results, save

TABLE = "Tag|Power|Speed\nA1|50|1775"


@pytest.mark.parametrize("layout", ["{}\n" + TABLE, TABLE + "\n\n{}"])
@pytest.mark.parametrize(
    ("statement", "power"),
    [
        ("All powers in hp", 37.285),
        ("Power|hp", 37.285),
        ("Note: motor ratings are given in HP unless otherwise stated.", 37.285),
        ("1) All powers in hp, all speeds in rpm", 37.285),
        ("Alle Leistungen in PS", 36.775),
        ("Toutes les puissances sont en ch", 36.775),
        ("Tutte le potenze in CV", 36.775),
        ("Nota: todas las potencias en CV", 36.775),
    ],
)
def test_a_plain_statement_is_applied(tmp_path, layout, statement, power):
    (drive,) = read(save(tmp_path, "csv", layout.format(statement)))
    assert (drive.duty["power"], drive.doubts) == (pytest.approx(power, rel=1e-4), "")


@pytest.mark.parametrize(
    "layout",
    [
        f"All powers in hp, except fans\n{TABLE}",
        f"All powers in hp\n{TABLE}\n\nExcept the imported pumps",
        f"All powers in hp\n{TABLE}\n\nPowers in PS",
        f"Fan powers in hp\n{TABLE}",
        f"Absorbed power in hp\n{TABLE}",
        f"Old powers in hp\n{TABLE}",
        f"HP motors\n{TABLE}",
        f"Hall 2|Power in hp\n{TABLE}",
        f"{TABLE}\n\n* Power in hp",
        f"{TABLE}\nNote: all powers in hp\nA2|50|1775",
        f"{TABLE}\n\n{TABLE}\n\nAll powers in hp",
        f"All powers in hp\n{TABLE}\n\nTag|Speed|Power\nA2|1775|50",
        Layout(grid(f"All powers in hp\n{TABLE}"), hidden=[0]),
    ],
)
def test_any_other_is_a_warning(tmp_path, layout):
    drive = read(save(tmp_path, "xlsx", layout))[0]
    assert drive.duty["power"] == 50 and "may bear on power" in drive.doubts


def test_a_unit_nearer_to_the_figure_wins(tmp_path):
    layout = "All dimensions in inches\nTag|kW|rpm|Motor shaft|Pump shaft [mm]\nA1|11|1460|1.5|40\nA2|11|1460|42 mm|40"
    found = read(save(tmp_path, "csv", layout))
    assert [(one.duty["shaft_driver"], one.duty["shaft_driven"], one.doubts) for one in found] == [
        (pytest.approx(38.1), 40, ""),
        (42, 40, ""),
    ]


def test_a_section_in_the_inputs_own_unit_is_a_warning(tmp_path):
    first, second = read(save(tmp_path, "csv", f"Ratings in hp\n{TABLE}\nImported pumps, kW\nA2|50|1480"))
    assert first.doubts == "" and "may bear on power" in second.doubts


@pytest.mark.parametrize(
    ("layout", "name"),
    [
        ("All powers in hp\nTag|Power|Speed|Remark\nA1|50|1775|rated in kW", "power"),
        (f"Motor shaft|1.5\nAll dimensions in inches\n{TABLE}", "shaft_driver"),
    ],
)
def test_a_remark_or_a_title_block_that_it_may_not_cover_is_a_warning(tmp_path, layout, name):
    assert f"may bear on {name}" in read(save(tmp_path, "csv", layout))[0].doubts


def test_the_preview_and_each_row_say_so(cli, tmp_path):
    path = save(tmp_path, "csv", f"All powers in hp\n{TABLE}")
    preview = " ".join(cli("batch", path, "--preview").out.split())
    assert "power: in hp, from row 1." in preview and "may bear on" not in preview
    assert "power: in hp, from row 1." in results(cli("batch", path, "--family", "hrc"))[0]["notes"]
