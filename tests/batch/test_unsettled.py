"""Every column is an input, harmless or unsettled, and the question about the last kind is put once."""

import os
import random
import subprocess
import sys

import pytest
import yaml

from lists import Layout, read, results, save

GEARED = "Tag|kW|rpm|G/B\nT-1|11|1460|20\nT-2|7.5|1450"


@pytest.fixture
def batch(cli, tmp_path):
    return lambda layout, *more, format="csv": cli("batch", save(tmp_path, format, layout), "--best", *more)


def grades(ran):
    return [row["grade"] for row in results(ran)]


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        *((header, "20") for header in ("Rapp. rid.", "Redução", "D_eixo", "", "Ratio (vendor)", "Pump", "Xq [%]")),
        *(("Xq", cell) for cell in ("25:1", "Ø42", "R=20", "ca. 20", "42 mm", "42mm/48mm", "160M", "heavy", "yes")),
        ("电机轴径", "φ48"),
        ("Xq (mm)", "D48"),
    ],
)
def test_what_an_input_could_have_is_unsettled_in_the_rows_that_fill_it(tmp_path, header, cell):
    filled, empty = read(save(tmp_path, "csv", f"Tag|kW|rpm|{header}\nT-1|11|1460|{cell}\nT-2|7.5|1450"))
    assert filled.doubts.startswith(f"Unsettled columns: '{header or 'column 4'}'") and empty.doubts == ""


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        *((f"Xq [{unit}]", "400") for unit in ("V", "A", "m³/h", "€", "m/s", "kg")),
        *(("Xq", cell) for cell in ("400 V", "400/690 V", "1.044,00 €", "$8,423.00", "30 m3/h", "21.12.2026")),
        *(("Xq", cell) for cell in ("2026-12-21", "Hall 3", "10-P-101", "1LA7133-4AA10", "99051550", "no")),
        *((header, "150") for header in ("BKR FRAME", "Suction (in)", "Tank [l]", "Belt speed (m/s)", "Year")),
    ],
)
def test_names_and_units_that_no_input_has_are_harmless(tmp_path, header, cell):
    (drive,) = read(save(tmp_path, "csv", f"Tag|kW|rpm|{header}\nT-1|11|1460|{cell}"))
    assert (drive.duty, drive.doubts) == ({"power": 11, "speed": 1460}, "")


def test_a_figure_far_down_in_a_column_of_names_is_asked_about(batch):
    rows = [f"T-{n}|11|1460|place {n}" for n in range(30)]
    ran = batch("\n".join(["Tag|kW|rpm|Xq", *rows, "T-99|11|1460|20"]), "--preview")
    assert "Unsettled columns: 1" in ran.err


def test_the_question_is_put_once_and_each_way_in_it_works(batch, tmp_path):
    ran = batch(GEARED)
    assert grades(ran) == ["caution", "clear"] and results(ran)[0]["warnings"] == "Unsettled columns: 'G/B'."
    assert all(
        ran.err.count(way) == 1 for way in ('--map "G/B=INPUT"', '--map "G/B="', "--ignore-unknown", "--reading")
    )
    for answer in (["--ignore-unknown"], ["--map", "G/B="]):
        ran = batch(GEARED, *answer)
        assert grades(ran) == ["clear", "clear"] and "Unsettled" not in ran.err


@pytest.mark.parametrize("further", ["Gearbox\nA|11|1460|SK 42", "Xq\nA|11|1460|2 off\nB|11|1460|diesel driven"])
def test_ignoring_the_unknown_does_not_silence_what_is_known(batch, further):
    assert grades(batch(f"Tag|kW|rpm|{further}", "--ignore-unknown"))[-1] == "caution"


PLANT = {
    **{"Area": "North", "Unit no.": 12, "P&ID": "4711-PID-03", "Volts": 400, "FLC": 21.5, "PF": 0.86, "Eff. %": 91},
    **{"Cable m": 85, "Cores": 4, "Bus": 2, "Prio": 1, "Q": 120, "H": 32, "Outlet (mm)": 100, "Built": 2009},
    **{"Cost centre": 4410, "Ins. class": "F", "Duty": "S1", "SF": 1.15, "Spare held": "yes", "Last PM": "04.03.2024"},
}


def plant(extras):
    return [["Tag", "kW", "rpm", *extras], *([f"P-{n}", 11, 1460, *extras.values()] for n in range(3))]


def test_a_plant_list_is_green_after_one_answer_and_next_month_without_any(batch, tmp_path):
    kept = tmp_path / "plant.yaml"
    assert grades(batch(plant(PLANT))) == ["caution"] * 3
    assert grades(batch(plant(PLANT), "--ignore-unknown", "--reading", kept)) == ["clear"] * 3
    written, fewer = kept.read_text(), dict(list(PLANT.items())[::-2])
    ran = batch(plant(fewer), "--reading", kept)
    assert grades(ran) == ["clear"] * 3 and "Unsettled" not in ran.err and kept.read_text() == written
    for new in ("G/B", "Q [Nm]"):
        assert new in results(batch(plant(PLANT | {new: 20}), "--reading", kept))[0]["warnings"]


def test_a_reading_file_can_be_filled_in_by_hand_and_keeps_its_comments(batch, tmp_path):
    kept, layout = tmp_path / "r.yaml", "Tag|kW|Motor rpm|G/B|no|a: #b\nT-1|11|1460|20|1|2"
    batch(GEARED, "--reading", kept)
    assert yaml.safe_load(kept.read_text())["columns"] == {"G/B": "open"}
    kept.write_text("# Ours\n" + kept.read_text().replace("G/B: open", "G/B: ratio  # As on the drawing"))
    batch(layout, "--reading", kept, "--map", "a: #b=", "--locale", "en")
    assert yaml.safe_load(kept.read_text()) == {
        "format": 1,
        "locale": "en",
        "columns": {"G/B": "ratio", "a: #b": "ignore"},
    }
    assert "# Ours" in kept.read_text() and "ratio  # As on the drawing" in kept.read_text()
    assert "ratio=20" in batch(layout, "--reading", kept, "--preview").out


def test_a_new_rival_of_a_kept_column_is_unsettled(batch, tmp_path):
    answers = "--reading", tmp_path / "r.yaml"
    batch("Tag|Old kW|New kW|rpm\nA|11|15|1460", "--map", "New kW=power", *answers)
    assert grades(batch("Tag|Old kW|New kW|rpm\nA|11|15|1460", *answers)) == ["clear"]
    assert grades(batch("Tag|Old kW|New kW|Power|rpm\nA|11|15|30|1460", *answers)) == ["caution"]


def test_a_kept_number_does_not_take_another_column(batch, tmp_path):
    answers = "--reading", tmp_path / "r.yaml"
    assert grades(batch("Tag|kW|rpm|\nA|11|1460|7", "--ignore-unknown", *answers)) == ["clear"]
    assert grades(batch(GEARED, *answers))[0] == "caution"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("columns: {G/B: raito}", "Did you mean ratio?"),
        ("columns: [G/B]", "no reading file"),
        ("power: 11", "'power' has no place here"),
        ("format: 2", "reads format 1"),
        ("columns: {", "not valid YAML"),
    ],
)
def test_a_faulty_reading_file_is_refused_and_left_alone(batch, tmp_path, text, words):
    (kept := tmp_path / "r.yaml").write_text(text)
    ran = batch(GEARED, "--reading", kept, "--ignore-unknown")
    assert (ran.status, kept.read_text()) == (2, text) and words in ran.err


@pytest.mark.slow
@pytest.mark.skipif(not hasattr(os, "openpty"), reason="needs a terminal")
def test_a_terminal_prompts(tmp_path):
    path, kept = save(tmp_path, "csv", "Tag|kW|Motor rpm|G/B|Xq|Shaft\nT-1|11|1460|20|7|90"), tmp_path / "r.yaml"
    ours, theirs = os.openpty()
    os.write(ours, b"n\nraito\nratio\n-\ny\n")
    command = [sys.executable, "-m", "torquefit", "batch", path, "--best", "--reading", kept]
    out = subprocess.run(command, stdin=theirs, stderr=theirs, stdout=subprocess.PIPE, text=True, check=True).stdout
    said = os.read(ours, 10_000).decode()
    assert said.count("Unsettled columns") == 1 and "Did you mean ratio?" in said and ",clear," in out
    assert yaml.safe_load(kept.read_text())["columns"] == {"G/B": "ratio", "Xq": "ignore", "Shaft": "shaft_driver"}


CLEAN = {
    "Power [kW]": [4, 11, 30],
    "Motor speed [rpm]": [970, 1460, 2930],
    "Gear ratio": ["", 6.3, 20],
    "Driven shaft [mm]": ["", 38, 75],
    "Ambient [°C]": ["", 20, 70],
    "Driven machine": ["", "fan", "crusher", "conveyor"],
    "Starter": ["", "DOL", "VFD"],
    "Reversing": ["", "yes", "no"],
    "Service factor": ["", 1.5, 3],
    "Frame": ["", "200L", "225M"],
}
FOREIGN = [["Hall 1", "Hall 2"], ["400 V", "690 V"], [3, 250], ["ABB", "WEG"], ["21.12.2026", ""]]


def nonsense(chance):
    return "".join(chance.choice("bdfgkqvwxz") + chance.choice("aeiouy") for _ in range(3)).title()


@pytest.mark.parametrize("seed", range(30))
def test_nonsense_hiding_and_foreign_columns_never_give_another_part_as_clear(batch, seed):
    chance, tags = random.Random(seed), [f"P-{n}" for n in range(4)]
    headers = [*list(CLEAN)[:2], *chance.sample(list(CLEAN)[2:], 3)]
    columns = [["Tag", *tags], *([one, *(chance.choice(CLEAN[one]) for _ in tags)] for one in headers)]
    right = {row["id"]: row["designation"] for row in results(batch(list(zip(*columns, strict=True))))}
    stale = [["Tag", "kW", "rpm"], *([tag, 0.75, 1420] for tag in tags)]
    for column in chance.sample(columns[3:], chance.randint(1, 2)):
        column[0] = nonsense(chance)
    columns += [[nonsense(chance), *chance.choices(kind, k=4)] for kind in chance.sample(FOREIGN, chance.randint(0, 2))]
    hidden = [one for one in columns[1:] if chance.random() < 0.1]
    if chance.random() < 0.3:
        columns.append(old := ["kW", *[0.75] * 4])
        hidden.append(old)
    columns[1:] = chance.sample(columns[1:], len(columns) - 1)
    unseen = [at for at, column in enumerate(columns) if any(column is one for one in hidden)]
    layout = Layout(list(zip(*columns, strict=True)), hidden=chance.sample(range(1, 5), 1), hidden_columns=unseen)
    sheets = {"Old": Layout(stale, is_hidden=True), "New": layout}
    rows = results(batch(sheets, format=chance.choice(["xlsx", "xls", "ods"])))
    assert [row["id"] for row in rows] == tags
    assert all(row["designation"] == right[row["id"]] for row in rows if row["grade"] == "clear")


def test_no_input_is_suggested_that_the_unit_rules_out(batch):
    ran = batch("Tag|kW|Motoras (mm)|Toeren\nA|11|42|1460")
    assert '"Toeren=speed"' in ran.err and "(mm)=speed" not in ran.err and "hours_per_day" not in ran.err


def test_a_general_note_on_another_sheet_warns_but_a_legend_does_not(batch):
    drives = "Sl. No.|kW|rpm|Qty (W+S)\n1|11|1460|1+1"
    noted = batch({"Drives": drives, "Notes": "1. All drives are located in Zone 1."}, format="xlsx")
    assert grades(noted) == ["caution"] and "sheet 'Notes', row 1" in results(noted)[0]["warnings"]
    assert grades(
        batch({"Drives": drives, "Lists": "Zone 1\nZone 2\nIssued for the client's approval"}, format="xlsx")
    ) == ["clear"]


@pytest.mark.parametrize("remark", ["broms 600 Nm", "на улице, до -45 °С", "Shall be spacer type, 140 mm DBSE"])
def test_a_figure_with_a_telling_unit_in_a_remark_warns_in_any_language(batch, remark):
    assert grades(batch(f"Tag|kW|rpm|Anm.\nP-1|45|1480|{remark}\nP-2|45|1480|ny 2019")) == ["caution", "clear"]


def test_two_inch_fractions_in_one_cell_are_two_shafts(tmp_path):
    (drive,) = read(save(tmp_path, "csv", 'Tag|kW|rpm|Motor shaft / Pump shaft\nP-1|45|1480|2-1/8" / 1-15/16"'))
    assert (drive.duty["shaft_driver"], drive.duty["shaft_driven"]) == pytest.approx((2.125 * 25.4, 1.9375 * 25.4))


@pytest.mark.parametrize("sign", "Øφф")
def test_a_fraction_of_a_millimetre_is_refused_after_any_sign_for_a_diameter(tmp_path, sign):
    (drive,) = read(save(tmp_path, "csv", f"Tag|kW|rpm|Motor shaft [mm]\nP-1|1|1480|{sign}3/4"))
    assert "shaft_driver" not in drive.duty and "3/4" in drive.errors
