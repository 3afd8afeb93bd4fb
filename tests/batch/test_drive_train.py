"""Gearboxes, mains and machines that a list names outside the columns of their inputs."""

import pytest
import yaml

import torquefit
from lists import FORMATS, Shown, read, results, save
from support import ROOT


@pytest.fixture
def drive(tmp_path):
    return lambda layout, format="csv", **options: read(save(tmp_path, format, layout), **options)[-1]


def each(texts):
    return texts.split("; ")


@pytest.mark.parametrize("cell", each("Nord SK42 i=18.2; 12:1; i=12; 12; yes; helical"))
@pytest.mark.parametrize("header", each("Gearbox; Reducer; Getriebe; Réducteur; Gear; Transmission; Gearbox type"))
def test_a_gearbox_column_warns(drive, header, cell):
    assert "ratio" in drive(f"Tag|kW|rpm|{header}\nA1|11|1460|{cell}").doubts


@pytest.mark.parametrize(
    "layout",
    [
        *(f"kW|rpm|Gearbox\n4|1440|K77\n11|1460|{cell}" for cell in ("", "-", "none", "direct", "no")),
        "kW|Motor speed|Gearbox|Ratio\n11|1460|K77|12",
        "kW|Motor speed|Gearbox|Output speed|Remark\n11|1460|K77|120|gearbox output 120 rpm",
        "kW|rpm|Gearbox oil|Torque limiter\n11|1460|VG 220|no",
        "All motors 1500 rpm, 400 V, 50 Hz\nTag|kW|rpm\nA1|11|1460",
    ],
)
def test_a_gearbox_that_is_absent_or_known_does_not_warn(drive, layout):
    assert drive(layout).doubts == ""


TELLING = {
    "ratio": "on the gearbox output; i=20; 20:1; Schneckengetriebe; V-belt",
    "speed": "turns at 38 rpm; 38 U/min",
    "job": "needs a torque limiter; mit Rutschkupplung; limiteur de couple",
    "load": "Kegelbrecher; Brecherantrieb; Rod mills; Kugelmuehle; Mühlenantrieb; Trommelsieb 2; molinos",
    "driven_machine": "Hoists; Winches; Brückenkran; Krane; Hubwerksmotor; Seilwinden; treuils; grúa 2",
}


@pytest.mark.parametrize(("name", "text"), [(name, text) for name, texts in TELLING.items() for text in each(texts)])
@pytest.mark.parametrize(
    "layout",
    [
        "Tag|kW|rpm|Remarks\nA1|11|1460|{}",
        "Tag|kW|rpm|Usage\nA1|11|1460|{}",
        "Tag|kW|rpm\nA0|4|1440\nArea {}\nA1|11|1460",
    ],
)
def test_telling_words(drive, layout, name, text):
    assert name in drive(layout.format(text)).doubts


@pytest.mark.parametrize(
    "text",
    each("Gear pump; Screw compressor; Lift pump; Krankenhaus Lüfter; Gewindespindel; Paper mill fan; Fan, 1450 rpm"),
)
def test_harmless_words(drive, text):
    assert drive(f"Tag|kW|rpm|Description\nA1|11|1460|{text}").doubts == ""


@pytest.mark.parametrize("header", ["Name", "Description", "Application"])
def test_a_load_class_settles_a_heavy_machine_but_not_one_that_lifts(drive, header):
    assert drive(f"{header}|kW|rpm|Load\nRod mill 2|11|1460|heavy").doubts == ""
    assert "driven_machine" in drive(f"{header}|kW|rpm|Load\nMooring winch|11|1460|heavy").doubts


def test_every_heavy_or_lifting_machine_of_the_library_warns(tmp_path):
    classes = yaml.safe_load((ROOT / "catalogs/machines.yaml").read_text("utf-8"))["tables"]["classes"]["rows"]
    inputs = yaml.safe_load((ROOT / "rules/inputs/2-service.yaml").read_text("utf-8"))["inputs"]
    rows = [["Description", "kW", "rpm"]]
    for machine, load, lifts, *_ in classes:
        said = inputs["driven_machine"]["values"][machine]
        names = [said] if isinstance(said, str) else [said["title"], *said["synonyms"]]
        rows += [[name, 11, 1460] for name in names if load == "heavy" or lifts]
    assert [
        row[0] for row, one in zip(rows[1:], read(save(tmp_path, "csv", rows)), strict=True) if not one.doubts
    ] == []


@pytest.mark.parametrize(
    ("text", "machine"),
    [
        ("nastro trasportatore", "conveyor"),
        ("Cinta transportadora", "conveyor"),
        ("agitatore", "agitator"),
        ("bomba centrífuga", "centrifugal_pump"),
        ("trituradora", "crusher"),
    ],
)
def test_names_of_machines(drive, text, machine):
    assert drive(f"kW|rpm|Machine\n11|1460|{text}").duty["driven_machine"] == machine


@pytest.mark.parametrize("speeds", ["Motor speed|Output speed\n28|1440|96", "Motor speed|Ratio\n28|1440|15"])
def test_the_motors_shaft_is_no_bore_behind_a_gearbox(drive, speeds):
    found = drive(f"Motor shaft|{speeds}")
    assert "shaft_driver" not in found.duty and "behind a gearbox" in found.doubts
    for sure in drive(f"Driving shaft|{speeds}"), drive(f"Motor shaft|{speeds}", mapped=["Motor shaft=shaft_driver"]):
        assert (sure.duty["shaft_driver"], sure.doubts) == (28, "")


def test_nor_is_the_shaft_of_its_frame(drive):
    found = drive("kW|Motor speed|Output speed|Frame\n4|1440|96|112M")
    assert "motor_frame" not in found.duty and "behind a gearbox" in found.doubts


def test_each_row_takes_its_own_shaft(tmp_path):
    layout = "kW|Motor speed|Ratio|Motor shaft|Gearbox output shaft\n4|1440|15|28|45\n4|1440||28|\n4|1440|1|28|"
    found = read(save(tmp_path, "xlsx", layout))
    assert [(one.duty["shaft_driver"], one.doubts) for one in found] == [(45, ""), (28, ""), (28, "")]


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize(("cell", "percent"), [(0.94, 94), (0.945, 94.5), (94, 94), (1, 100)])
def test_a_gearboxs_efficiency_as_a_share(drive, format, cell, percent):
    found = drive(f"kW|Motor speed|Ratio|Gearbox efficiency\n4|1440|15|{cell}", format)
    assert (found.duty["efficiency"], found.doubts) == (pytest.approx(percent), "")


def test_a_formatted_share(drive):
    rows = [["kW", "Motor speed", "Ratio", "Gear efficiency"], [4, 1440, 15, Shown(0.9, "0.00", "0.90")]]
    assert drive(rows, "xlsx").duty["efficiency"] == pytest.approx(90)


@pytest.mark.parametrize(
    "header",
    each("Efficiency; Wirkungsgrad %; Eff. [%]; η; Rendement (%); Motor efficiency; Eff. 75% load"),
)
def test_any_other_efficiency_is_left_out_without_a_warning(drive, header):
    found = drive(f"kW|Motor speed|Ratio|{header}\n4|1440|15|88.6")
    assert "efficiency" not in found.duty and found.doubts == ""


@pytest.mark.parametrize(
    ("layout", "frequency"),
    [
        ("kW|Poles|Supply\n11|4|440V 60Hz", 60),
        ("kW|Poles|Netz\n11|4|3x400 V, 50 Hz", 50),
        ("kW|Poles|Voltage\n11|4|460/3/60", 60),
        ("kW|Poles|Remark\n11|4|440 V 60 Hz", 60),
        ("kW at 60 Hz|Poles\n11|4", 60),
        ("Supply|440 V, 60 Hz\nTag|kW|Poles\nA1|11|4", 60),
        ("Supply: 440 V, 60 Hz\nTag|kW|Poles\nA1|11|4", 60),
        ("kW|Poles|Mains Hz\n11|4|60", 60),
        ("kW|Poles|Voltage\n11|4|460", None),
        ("kW|Poles|Supply temperature\n11|4|60", None),
    ],
)
def test_the_mains_frequency_is_found(drive, layout, frequency):
    found = drive(layout)
    assert (found.duty.get("frequency"), found.doubts) == (frequency, "")


@pytest.mark.parametrize("cells", ["Supply\n11|4|400V 50/60Hz", "Remark\n11|4|inverter up to 60 Hz"])
def test_a_frequency_that_may_not_be_the_mains_warns(drive, cells):
    found = drive(f"kW|Poles|{cells}")
    assert "frequency" not in found.duty and "frequency" in found.doubts


def test_a_doubt_lowers_the_grade(cli, tmp_path):
    path = save(tmp_path, "csv", "Tag|kW|rpm|Reducer\nA1|11|1460|12:1\nA2|11|1460|")
    assert [row["grade"] for row in results(cli("batch", path, "--best"))] == ["caution", "clear"]


def test_a_unit_in_a_column_of_prose_is_not_the_unit_of_a_figure(drive):
    found = drive("Tag|Power|Remark|rpm\nA0|4|spare|1440\nA1|11|hp|1460")
    assert found.duty["power"] == pytest.approx(11)


def test_a_gearboxs_output_shaft_is_doubted_only_in_a_row_without_a_gearbox(cli, tmp_path):
    layout = "kW|Motor speed|Ratio|Riduttore albero uscita\n4|1440|15|45\n4|1440||28"
    ran = cli("batch", save(tmp_path, "csv", layout), "--best")
    assert "Unsettled" not in ran.err
    assert ["Unsettled" in row["warnings"] for row in results(ran)] == [False, True]


def test_a_library_names_a_situation_of_its_own(cli, tmp_path):
    (folder := tmp_path / "mine").mkdir()
    (folder / "family.yaml").write_text(
        "format: 1\nfamily: mine\nextends: hrc\ntitle: Mine\nvalues: {is_engine: driver == 'combustion'}\n"
    )
    words = (
        "format: 1\nheaders:\n  situations:\n"
        "    - {value: is_engine, asked_with: driver, clause: an engine drives, drops: [{input: motor_frame}]}\n"
    )
    (folder / "words.yaml").write_text(words)
    path = save(tmp_path, "csv", "kW|rpm|Frame|driver\n4|1440|112M|diesel\n4|1440|112M|electric")
    engine, motor = read(path, torquefit.Library.load(folder))
    assert "motor_frame" not in engine.duty and "since an engine drives" in engine.doubts
    assert (motor.duty["motor_frame"], motor.doubts) == ("112M", "")
    (folder / "words.yaml").write_text(words.replace("is_engine", "is_engin"))
    assert "no family has a value 'is_engin'" in cli("check", "--library", folder, "--lang", "en").out


def test_an_absorbed_power_is_doubted_only_in_a_row_without_the_rated_one(cli, tmp_path):
    ran = cli("batch", save(tmp_path, "csv", "Rated kW|Absorbed kW|rpm\n11|9|1460\n|9|1460"), "--best")
    assert "Warning" not in ran.err
    assert ["Absorbed" in row["warnings"] for row in results(ran)] == [False, True]
