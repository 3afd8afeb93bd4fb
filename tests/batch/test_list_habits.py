"""Cells and headers that are ordinary in lists, and figures that look like an input but are another."""

import pytest

from lists import read, results, save

UNDERSTOOD = {
    "absorbed beside rated": ("BHP|HP|RPM\n24.1|30|1770", {"power": 30 * 0.74569987, "speed": 1770}),
    "each and total": ("UDS.|POT. UNITARIA (kW)|POT. TOTAL (kW)|R.P.M.\n3|15|45|1465", {"power": 15, "speed": 1465}),
    "rounded ratings": ("HP|kW|rpm\n0.5|0.4|2850", {"power": 0.4, "speed": 2850}),
    "with its length": ("kW|rpm|Motor shaft\n22|1465|48 x 110", {"power": 22, "speed": 1465, "shaft_driver": 48}),
    "zero for empty": ("kW|HP|rpm|Ratio|Ambient\n37|0,00|2955|0|0", {"power": 37, "speed": 2955, "ambient": 0}),
    "one over": (
        "kW|Motor rpm|Ratio|Output speed\n4|1450|1/25|58",
        {"power": 4, "motor_speed": 1450, "ratio": 25, "speed": 58},
    ),
    "three decimals": ("Power|Speed\n7,500 kW|2.930 1/min\n110,000 kW|985 1/min", {"power": 7.5, "speed": 2930}),
    "a rating as one text": ("BMK|Kenngrößen\n-M1|5,5kW 400V 11,2A 1455 1/min IP55", {"power": 5.5, "speed": 1455}),
    "a rating in any order": ("Tag|Xq\nM1|1455 rpm, 4 kW\nM2|15 kW 2950 rpm", {"power": 4, "speed": 1455}),
    "an output shaft": ("kW|Abtriebsdrehzahl|Abtriebswelle\n4|62|60", {"power": 4, "speed": 62, "shaft_driver": 60}),
    "an inverter's range": ("kW|Motor rpm|Max Hz\n55|2970|87", {"power": 55, "motor_speed": 2970, "max_frequency": 87}),
    "a load list": ("Tag|Duty|kW|rpm|Load factor|ED [%]\nP1|C|30|2960|0.81|100", {"power": 30, "speed": 2960}),
    "two columns of values": (
        "ASSETNUM|ASSETATTRID|ALNVALUE|NUMVALUE\n1|POWER||30\n1|RPM||1470\n1|FRAME|200L\n2|POWER||4\n2|RPM||1440",
        {"power": 30, "speed": 1470, "motor_frame": "200L"},
    ),
}
FLAGGED = {
    "a value for a group": ("Area|Ambient|Tag|kW|rpm\nKiln|75|K-1|22|1470\n||K-2|22|1470", "'Ambient'"),
    "a value for named groups": (
        "Area|Tag|Ambient|kW|rpm\nA|K1|75|4|970\nA|K2||4|970\nB|K3|60|4|970\nB|K4||4|970",
        "'Ambient'",
    ),
    "two speeds": ("Tag|P1 [kW]|n1 [1/min]|P2 [kW]|n2 [1/min]\nM1|6|730|24|1470", "'n1 [1/min]'"),
    "the motor's side": (
        "Tag|Coupling position|kW|Motor rpm|Ratio\nC1|Motor - gearbox|30|1475|25",
        "leave out the ratio",
    ),
    "a larger power in a remark": ("Tag|kW|rpm|Remarks\nP1|11|1470|now 30 hp", "power"),
    "the slow shaft": ("Tag|kW|rpm|Remarks\nP1|11|1470|giunto su albero lento", "ratio"),
    "an uprating": ("Tag|kW|rpm|Remarks\nP1|11|1470|to be uprated to 30", "power"),
    "a rest in a rating": ("Tag|Xq\nM1|4 kW 1455 rpm 20", "'20'"),
}


@pytest.mark.parametrize("format", ["csv", "xlsx"])
@pytest.mark.parametrize("kind", UNDERSTOOD)
def test_read_as_meant(tmp_path, kind, format):
    layout, duty = UNDERSTOOD[kind]
    drive = read(save(tmp_path, format, layout))[0]
    assert (drive.duty, drive.doubts + drive.errors) == (pytest.approx(duty), "")


@pytest.mark.parametrize("kind", FLAGGED)
def test_flagged(tmp_path, kind):
    layout, words = FLAGGED[kind]
    assert words in read(save(tmp_path, "csv", layout))[-1].doubts


@pytest.mark.parametrize(
    "layout",
    [
        "kW|rpm|Motor shaft\n22|1465|14 x 9",
        "kW|Motor rpm|Ratio\n4|1450|1/25",
        "kW|Motor rpm|Ratio|Output speed\n4|1450|1/25|500",
        "Power|rpm\n7,500 kW|985",
    ],
)
def test_a_habit_is_not_assumed_where_it_may_be_something_else(tmp_path, layout):
    assert read(save(tmp_path, "csv", layout))[0].errors


@pytest.mark.parametrize(
    ("header", "cell"), [("Coupling max speed (rpm)", 6000), ("fB", 1.3), ("Coupling rated torque", 900)]
)
def test_a_figure_of_another_part_is_not_the_drives(tmp_path, header, cell):
    assert read(save(tmp_path, "csv", f"kW|Motor rpm|{header}\n11|1465|{cell}"))[0].duty == {
        "power": 11,
        "motor_speed": 1465,
    }


def test_a_code_is_a_better_id_than_a_description(tmp_path):
    layout = "Equipment|Kennzeichen|Bezeichnung|kW|rpm\n10004711|M1|Lüfter|22|1470\n10004712|M2|Lüfter|4|2930"
    assert [drive.id for drive in read(save(tmp_path, "csv", layout))] == ["M1", "M2"]


def test_an_inverters_frequency_gives_the_highest_speed(cli, tmp_path):
    # 2970 rpm × 87 Hz / 50 Hz is 5168 rpm, and SATI's HRC 150 may run at 4200 rpm.
    layout = "kW|Motor rpm|rpm|Max Hz\n30|2970||50\n30|2970||87\n30||2970|87"
    rated, fast, unsure = results(cli("batch", save(tmp_path, "csv", layout), "--family", "hrc", "--pick", "size=150"))
    assert (rated["grade"], fast["grade"], unsure["grade"]) == ("clear", "none", "caution")


def test_a_figure_past_the_limit_names_it(cli, tmp_path):
    rows = results(cli("batch", save(tmp_path, "csv", "kW|rpm\n2e12|1450\n1e-10|1450"), "--best"))
    assert all("1e-09 at the least and 1e+12 at the most" in row["message"] for row in rows)


def test_another_code_page_is_told_in_the_rows_that_it_garbles(cli, tmp_path):
    (path := tmp_path / "l.csv").write_bytes(
        "Tag;Nazwa;kW;rpm\nT1;Pompa główna;11;1460\nT2;Pompa;4;1440".encode("cp1250")
    )
    assert ["code page" in row["notes"] for row in results(cli("batch", path, "--best"))] == [True, False]
