"""Each kind of layout, in every format that can hold it. A horsepower is 0.7457 kW, a metric one 0.7355 kW."""

import pytest

from lists import FORMATS, WORKBOOKS, Layout, grid, read, save
from torquefit.api import builtin_library
from torquefit.batch.drive_list import DriveList
from torquefit.batch.meaning.list_language import ListLanguage

A, B = {"power": 11, "speed": 1460}, {"power": 30, "speed": 980}
MOTOR = {"power": 11, "motor_speed": 1460}
BOTH = {"A1": A, "B2": B}
BIG, US = {"A1": {"power": 1600, "speed": 740}}, {"A1": {"power": 37.285, "speed": 1775}}
UNDERSTOOD = {
    "units row with other units": ("Tag|Power|Speed|Voltage|Current\n|MW|rpm|kV|A\nA1|1.6|740|11|98", BIG),
    "units row with a label": ("Item|Power|Speed\nUnits|[hp]|[rpm]\nA1|50|1775", US),
    "units above the names": ("|hp|rpm\nTag|Power|Speed\nA1|50|1775", US),
    "units after a section title": ("Tag|Power|Speed\nPumps\n|hp|rpm\nA1|50|1775", US),
    "units that change": ("Tag|Power|Speed\n|kW|rpm\nB2|30|980\n|MW|\nA1|1.6|740", {"B2": B, **BIG}),
    "unit before its value": ("Tag|Unit|Power|Speed\nA1|MW|1.6|740\nB2|kW|30|980", {**BIG, "B2": B}),
    "unit column without a header": ("Tag|Power||Speed\nA1|50|hp|1775", US),
    "one unit column for two": (
        "Tag|kW|rpm|Motor shaft|Pump shaft|Unit\nA1|11|1460|1.5|2|in",
        {"A1": A | {"shaft_driver": 38.1, "shaft_driven": 50.8}},
    ),
    "a plant's unit": ("Tag|kW|Unit|rpm\nA1|11|North|1460", {"A1": A}),
    "second table": (
        "Tag|Power [kW]|rpm\nA1|11|1460\nTag|Torque [kNm]|rpm\nB2|1.8|60",
        {"A1": A, "B2": {"torque": 1800, "speed": 60}},
    ),
    "second table, wider and reordered": (
        "Tag|kW|rpm\nA1|11|1460\n\nrpm|Load|Tag|kW\n980|heavy|B2|30",
        {"A1": A, "B2": B | {"load": "heavy"}},
    ),
    "second table, with a unit before its last figure": (
        "Tag|kW|rpm\nA1|11|1460\n\nTag|kW|Volts|Unit|Speed\nB2|30|400|rpm|980",
        BOTH,
    ),
    "pages": ("Page 1\nTag|kW|rpm\nA1|11|1460\nCarried forward|11\nPrepared by|JS\nTag|kW|rpm\nB2|30|980", BOTH),
    "side by side": ("Tag|kW|rpm||Tag|kW|rpm\nA1|11|1460||B2|30|980", BOTH),
    "a table of cables below": ("Tag|kW|rpm\nA1|11|1460\n\nTag|Cable length|Cable size\nW1|50|2.5", {"A1": A}),
    "two header rows": ("Tag|Motor||Load\n|kW|rpm|\nA1|11|1460|heavy", {"A1": MOTOR | {"load": "heavy"}}),
    "three header rows": (
        "|Motor data||Shaft diameter\nTag|Power|Speed|Motor|Pump\n|hp|rpm|in|in\nA1|50|1775|2|2.5",
        {"A1": {"power": 37.285, "motor_speed": 1775, "shaft_driver": 50.8, "shaft_driven": 63.5}},
    ),
    "two languages": (
        "Pos|Leistung|Drehzahl\nItem|Power|Speed\n-|[PS]|[1/min]\nA1|20|980",
        {"A1": B | {"power": 14.71}},
    ),
    "lowest and highest": ("Tag|Power|Speed|\n|kW|min|max\nA1|11|300|1460", {"A1": A | {"speed_min": 300}}),
    "numbered columns": ("Tag|kW|rpm\n1|2|3\nA1|11|1460", {"A1": A}),
    "title block": (
        "Customer|Heavy Industries\nAmbient temperature|122|°F\nHours per day: 8\n\n"
        "Tag|kW|rpm|Hours/day\nA1|11|1460|16\nB2|30|980",
        {"A1": A | {"ambient": 50, "hours_per_day": 16}, "B2": B | {"ambient": 50, "hours_per_day": 8}},
    ),
    "title block with values below": (
        "Ambient temperature|Hours per day\n55|8\n\nTag|kW|rpm\nA1|11|1460",
        {"A1": A | {"ambient": 55, "hours_per_day": 8}},
    ),
    "sections that set an input": (
        "Tag|kW|rpm\nLoad: heavy\nA1|11|1460\nLoad|light\nB2|30|980",
        {"A1": A | {"load": "heavy"}, "B2": B | {"load": "light"}},
    ),
    "sections and totals": ("Tag|kW|rpm\nHall 1\nA1|11|1460\nSubtotal|11\nHall 2\nB2|30|980\nTotal|41|2440", BOTH),
    "a total without a label": ("Tag|kW|rpm\nA1|11|1460\nB2|30|980\n|41|2440", BOTH),
    "a total in French": ("Repère|kW|tr/min\nA1|11|1460\nB2|30|980\nTotal atelier nord|41|1220", BOTH),
    "a customer called Total": ("Customer|Tag|kW|rpm\nTotal|A1|11|1460\nTotal|B2|30|980", BOTH),
    "notes": ("Tag|kW|rpm\nA1|11|1460\nB2|30|980\n\nNotes:\n1) All motors IE3|400 V\n* by others", BOTH),
    "drives in columns": ("Tag|A1|B2\nPower [kW]|11|30\nVoltage|400|400\nSpeed|1460|980", BOTH),
    "drives in columns, with units and a title block": (
        "Ambient|45\nParameter|Unit|P1|P2\nPower|MW|0.011|0.03\nSpeed|rpm|1460|980\nNote: all IP55",
        {"P1": A | {"ambient": 45}, "P2": B | {"ambient": 45}},
    ),
    "a data sheet": ("Motor data sheet\nTag|A1\nRated power|50|hp\nRated speed|1775|rpm", US),
    "kW and hp": ("Tag|HP|kW|rpm\nA1|14.7|11|1460\nB2||30|980", BOTH),
    "rated and absorbed": (
        "Tag|Absorbed kW|Rated kW|Sync. speed|FL speed\nA1|9.2|11|1500|1460",
        {"A1": A | {"motor_speed": 1500}},
    ),
    "namesakes": ("Tag|kW|rpm|Connection|Duty|Efficiency|Pressure [bar]\nA1|11|1460|Star|S1|91.4|6", {"A1": A}),
    "unrelated columns": (
        "Tag|kW|rpm|Status|Location|Qty|Power factor|Bearing temp.|Owner|Load factor\n"
        "A1|11|1460|new|Crusher house|2|0.8|70|JS|0.7",
        {"A1": A},
    ),
    "blanks": ("Tag|kW|rpm|Cylinders|Load|Ambient\nA1|11|1460|n/a|--|N.A.\nB2|30|980|-|entfällt|—", BOTH),
    "fractions of a horsepower": ("Tag|HP|rpm\nA1|3/4|1775", {"A1": {"power": 0.55927, "speed": 1775}}),
    "a service factor": ("Tag|kW|rpm|S.F.\nA1|11|1460|2.5", {"A1": A | {"service_factor": 2.5}}),
    "drives in columns, numbered, one named like a header": (
        "No.|Merkmal|Einheit|Mischer|Pumpe P2\n1|Leistung|kW|11|30\n2|Drehzahl|1/min|1460|980",
        {"Mischer": A, "Pumpe P2": B},
    ),
    "pages with a head and a foot": (
        "Acme||Page 1 of 2\nTag|kW|rpm\nA1|11|1460\nDate: 3 May|Checked: MK|Approved: JS\n"
        "Acme||Page 2 of 2\nTag|kW|rpm\nBrought forward|11\nB2|30|980",
        BOTH,
    ),
    "ditto marks": ('Tag|kW|rpm\nA1|11|1460\nSpare|"|"\nB2|Idem|980', {"A1": A, "Spare": A, "B2": B | {"power": 11}}),
    "a ditto keeps its unit": ("Tag|Power|Unit|rpm\nA0|50|hp|1775\nA1|ditto||1775", {"A0": US["A1"], **US}),
    "two inputs under one header": ("Tag|kW / rpm\nA1|11/1460\nB2|30 / 980", BOTH),
    "two inputs that share words and a unit": (
        "Tag|kW|rpm|Shaft motor/pump [in]|Welle Motor / Maschine\nA1|11|1460|1.5/2|-\nB2|30|980||1.5 / 2 in",
        {name: duty | {"shaft_driver": 38.1, "shaft_driven": 50.8} for name, duty in BOTH.items()},
    ),
    "two units under one header": ("Tag|Potencia (kW / CV)|rpm\nA1|11 / 14,9|1460", {"A1": A}),
    "bores by their side": (
        "Tag|kW|rpm|Kupplungsbohrung|\n|||motorseitig|pumpenseitig\nA1|11|1460|42|38",
        {"A1": A | {"shaft_driver": 42, "shaft_driven": 38}},
    ),
    "a sum of prices": ("Tag|kW|rpm|Ambient|Price\nA1|11|1460||90\n|||TOTAL|90", {"A1": A}),
    "several figures, each with its unit": ("Tag|Motor data|Ambient\nA1|11 kW, 400 V, 1460 rpm", {"A1": MOTOR}),
    "clipped and joined words": (
        "Techn. Platz|kW|rpm|WellenDm. Masch.|last_vib_mm_s|V/Ph/Hz\nA1|11|1460|42|2.1|460/3/60",
        {"A1": A | {"shaft_driven": 42}},
    ),
    "an output shaft beside the machine's": (
        "Tag|kW|rpm|Albero uscita|Albero macchina\nA1|11|1460|40|45",
        {"A1": A | {"shaft_driver": 40, "shaft_driven": 45}},
    ),
    "units in the cells only": ("Tag|Motor|rpm\nA1|50 hp|1775", US),
}
MERGED = {
    "tag over the units row": (Layout(grid("Tag|Power|Speed\n|hp|rpm\nA1|50|1775"), [(0, 0, 1, 0)]), US),
    "header over value and unit": (Layout(grid("Tag|Power||Speed\nA1|50|hp|1775"), [(0, 1, 0, 2)]), US),
    "group": (
        Layout(
            grid("Tag|kW|rpm|Shaft Ø [mm]|\n|||Driver|Driven\nA1|11|1460|42|55"),
            [(0, 0, 1, 0), (0, 1, 1, 1), (0, 2, 1, 2), (0, 3, 0, 4)],
        ),
        {"A1": A | {"shaft_driver": 42, "shaft_driven": 55}},
    ),
    "one figure for both shafts": (
        Layout(grid("Tag|kW|rpm|Motor shaft|Driven shaft\nA1|11|1460|42|"), [(1, 3, 1, 4)]),
        {"A1": A | {"shaft_driver": 42, "shaft_driven": 42}},
    ),
    "title and section across the table": (
        Layout(grid("Pump motors||\nTag|kW|rpm\n2nd floor||\nA1|11|1460"), [(0, 0, 0, 2), (2, 0, 2, 2)]),
        {"A1": A},
    ),
}
# The last drive must carry a doubt with these words.
DOUBTED = {
    "a lone shaft": ("Tag|kW|rpm|Shaft dia.\nA1|11|1460|42", "shaft_driver or shaft_driven"),
    "not known yet": ("Tag|kW|rpm|Load\nA1|11|1460|TBD", "'TBD' under 'Load'"),
    "a header in another language": ("Tag|kW|rpm\nA1|11|1460\nNaam|Koppel|Toeren\nB2|30|980", "row 3 may be a header"),
    "units below the table": ("Tag|Power|Speed\nA1|50|1775\n|hp|rpm", "may bear on power"),
    "an input below the table": ("Tag|kW|rpm\nA1|11|1460\n\nAmbient temperature|70", "may bear on ambient"),
    "a title block that cannot be read": ("Ambient|-20 to 55\nTag|kW|rpm\nA1|11|1460", "may bear on ambient"),
    "a telling section": ("Tag|kW|rpm\nDiesel driven\nA1|11|1460", "may bear on driver"),
    "a telling remark": ("Tag|kW|rpm|Remarks\nA1|11|1460|heavy shocks", "may bear on load"),
    "an earlier section's value": ("Tag|kW|rpm\nLoad: light\nA1|11|1460\nHall 2\nB2|30|980", "earlier section"),
    "an input's words under another header": ("Tag|kW|rpm|Cat.\nA1|11|1460|heavy", "load"),
    "codes for a load": ("Tag|kW|rpm|Load class\nA1|11|1460|III", "'III'"),
    "figures without a header": ("Tag|kW||rpm\nA1|11|15|1460", "'column 3'"),
    "only the absorbed power": ("Tag|Absorbed kW|rpm\nA1|11|1460", "'Absorbed kW'"),
    "a nameplate's service factor": ("Tag|HP|rpm|SF\nA1|50|1775|1.15", "'SF' (read as service_factor)"),
    "a multiple of the torque": ("Tag|kW|rpm|Starting torque\nA1|11|1460|2.4", "multiple"),
    "a percentage of the torque": ("Tag|kW|rpm|Breakdown torque [%]\nA1|11|1460|240", "Unsettled"),
    "two units": ("Tag|Power [kW]|Speed\n|hp|rpm\nA1|50|1775", "hp' (read as power)"),
    "ticks under an input's words": ("Tag|kW|rpm|Light|Heavy\nA1|11|1460||x", "load"),
    "a box beside the table": ("Tag|kW|rpm||Ambient|60\nA1|11|1460\nB2|30|980", "may bear on ambient"),
    "a drive called Total": ("Tag|kW|rpm\nA1|11|1460\nTotal air fan|30|980", "may be a total"),
}
REFUSED = {
    "two figures": ([["kW", "rpm"], [11, "980\n490"]], "two figures"),
    "a fraction of a kW": ("kW|rpm\n3/4|1460", "0.75 kW, or the two figures 3 kW and 4 kW"),
    "a fraction of a mm": ("kW|rpm|Motor shaft [mm]\n11|1460|1 5/8", "fractions are usual in another unit"),
    "kW and hp that differ": ("kW|HP|rpm\n11|20|1460", "disagree: 'kW' 11 kW and 'HP' 14.914 kW"),
    "two sets of figures": ("kW|rpm|kW|rpm\n11|1460|15|1465", '--map "column 1=power" or --map "column 3=power"'),
    "two units in one header": ("Power kW/hp|rpm\n11|1460", "'kW/hp'"),
    "a ditto with nothing above": ("Tag|kW|rpm\nA1|ditto|1460", "'ditto' is not a number"),
    "a fraction for two inputs": ("Tag|kW|rpm|Shaft motor/pump [in]\nA1|1|1460|3/4", "is not 2 figures"),
    "three figures for two inputs": ("Tag|kW/rpm\nA1|11/1460/730", "is not 2 figures"),
    "a percentage for a speed": ("kW|Speed [%]\n11|80", "'%'"),
}


def assert_read_as(drives, expected):
    assert [(drive.id, drive.doubts, drive.errors) for drive in drives] == [(name, "", "") for name in expected]
    assert [drive.duty for drive in drives] == [
        {name: value if isinstance(value, str) else pytest.approx(value, rel=1e-4) for name, value in duty.items()}
        for duty in expected.values()
    ]


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("kind", UNDERSTOOD)
def test_read_as_meant_and_without_a_warning(tmp_path, kind, format):
    layout, expected = UNDERSTOOD[kind]
    path = save(tmp_path, format, layout)
    assert_read_as(read(path), expected)
    (sheet,) = DriveList(path, builtin_library()).sheets
    if not sheet.in_columns and kind != "side by side":
        filled = sum(bool(line) for line in layout.split("\n"))
        assert sheet.survey.drives + sheet.survey.header_rows + sheet.survey.counts.total() == filled


@pytest.mark.parametrize("format", WORKBOOKS)
@pytest.mark.parametrize("kind", MERGED)
def test_merged_cells(tmp_path, kind, format):
    layout, expected = MERGED[kind]
    assert_read_as(read(save(tmp_path, format, layout)), expected)


@pytest.mark.parametrize("format", ["csv", "xlsx"])
@pytest.mark.parametrize("kind", DOUBTED)
def test_what_is_not_understood_is_a_doubt_of_the_row(tmp_path, kind, format):
    layout, words = DOUBTED[kind]
    assert words in read(save(tmp_path, format, layout))[-1].doubts


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("kind", REFUSED)
def test_a_cell_with_two_readings_is_an_error(tmp_path, kind, format):
    layout, words = REFUSED[kind]
    (drive,) = read(save(tmp_path, format, layout))
    assert words in drive.errors


def test_a_doubt_stays_with_the_drives_it_concerns(tmp_path):
    layout = "Tag|kW|rpm|Bore 3\nCrushers\nM1|11|1460\nFans\nM2|11|1460|40\nM3|11|1460\nM4|11|1460\n* M4 runs at 90 °C"
    assert [bool(drive.doubts) for drive in read(save(tmp_path, "csv", layout))] == [True, True, False, True]


@pytest.mark.parametrize("cell", ["11 kW", "1460 rpm", "42 mm"])
def test_a_figure_is_no_header_unless_it_is_mapped(cell):
    assert ListLanguage(builtin_library()).role((cell,)).subject is None
    assert ListLanguage(builtin_library(), [f"{cell}=power"]).role((cell,)).subject == "power"


def test_a_year_heads_a_column_once_it_is_mapped(tmp_path):
    path = save(tmp_path, "csv", "Tag|2024|rpm\nA1|11|1460")
    assert read(path)[0].duty == {"speed": 1460}
    assert_read_as(read(path, mapped=["2024=power"]), {"A1": A})


def test_a_drive_without_figures_is_not_left_out(tmp_path):
    layout = "Tag|kW|rpm\nM1|11|1460\nM2\nCooling pump|by supplier|by supplier\nM4|TBD|TBD\nM5|30|980"
    assert [drive.id for drive in read(save(tmp_path, "csv", layout))] == ["M1", "M2", "Cooling pump", "M4", "M5"]
