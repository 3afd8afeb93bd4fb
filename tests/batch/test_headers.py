"""Headers are matched by their words. None of these spellings stands in the vocabulary as a whole."""

import pytest

import torquefit
from lists import read, save
from torquefit.api import builtin_library
from torquefit.batch.meaning.column_meanings import Rank
from torquefit.batch.meaning.list_language import ListLanguage

SPELLINGS = {
    ("power", "kW"): "Motor rated output P2 [kW]; kW rating; PN in kW; Nennleistung P_N [kW]; Antriebsleistung/kW;"
    " Puiss. moteur kW; Potenza nominale kW; Potencia del motor (kW); MotorPower_kW; Power at 50 Hz [kW];"
    " Power [kW] 1); Power [kW] / Leistung [kW]; Installed kW",
    ("power", "HP"): "Nameplate HP; Motor Size (HP); HP @ 60Hz",
    ("speed", ""): "Full load speed; Nenndrehzahl nN; Velocità nominale; N° giri; Velocidad nominal; Abtriebsdrehzahl",
    ("speed", "tr/min"): "Vitesse nominale (tr/min); N [tr/min]",
    ("speed_min", "RPM"): "Min RPM",
    ("torque", "Nm"): "Mn [Nm]; Par nominal (Nm); Couple nominal en Nm; Full load torque Nm",
    ("peak_torque_driver", "Nm"): "Anlaufmoment [Nm]; Peak torque 20C [Nm]; Coppia di spunto (Nm)",
    ("brake_torque", "Nm"): "Rated brake torque [Nm]; Bremse (Nm)",
    ("shaft_driver", "mm"): "Motor shaft Ø mm; Shaft dia. DE [mm]; Motorwellen-Ø [mm]; Eje motor (mm); d1 [mm]",
    ("shaft_driven", ""): "Pump shaft; Shaft 2; Diamètre arbre récepteur; Eje conducido; Wellendurchmesser Pumpe",
    ("shaft_gap", "mm"): "DBSE [mm]; Spacer length (mm); Ausbaulänge [mm]",
    ("backlash_free", ""): "Coupling backlash-free; Kupplung spielfrei",
    ("motor_frame", ""): "IEC frame size; Baugröße; Carcasa",
    ("load", ""): "Type of load; Tipo de carga; Type de charge",
    ("service_factor", ""): "SF; FS; Factor de servicio",
    ("hours_per_day", ""): "Hrs per day; Betriebsstunden pro Tag; Horas/día; Ore/giorno",
    ("starts_per_hour", ""): "Starts/hr; No. of starts; Schaltungen/h; Arranques por hora",
    ("ambient", "°C"): "Amb. temp. °C; Ta [°C]; Umgebungstemp. in °C",
}
UNRELATED = (
    "Voltage; Status; Power factor; Power supply; Heater power (W); Speed sensor; Bearing temp; Temp. class;"
    " Shaft length; Shaft height; Load [%]; Load (A); Motor SF; Motor efficiency; Frame material; Nennstrom;"
    " Owner; Stock"
)
DOUBTFUL = "Shaft_drivr; fB; Holding torque; Ø [mm]; Starts/day; GD2; Water pump shaft; Min ambient temp; Stroke [mm]"
LANGUAGE = ListLanguage(builtin_library())


def each(headers):
    return [header.strip() for header in headers.split(";")]


@pytest.mark.parametrize(("header", "expected"), [(one, key) for key, some in SPELLINGS.items() for one in each(some)])
def test_spellings(header, expected):
    meaning = LANGUAGE.meaning((header,))
    name = "speed" if meaning.name == "motor_speed" else meaning.name  # Either gives the speed of a direct drive.
    assert (name, meaning.unit, meaning.rank) == (*expected, Rank.SURE)


@pytest.mark.parametrize("header", each(UNRELATED))
def test_no_false_alarm(header):
    assert LANGUAGE.meaning((header,)).kind in ("unrelated", "unknown")


@pytest.mark.parametrize("header", each(DOUBTFUL))
def test_what_may_matter_is_not_read_and_not_ignored(header):
    assert LANGUAGE.meaning((header,)).kind == "unclear"


@pytest.mark.parametrize(
    ("header", "name", "figure"),
    [("Gear ratio", "ratio", 20), ("Übersetzung i", "ratio", 20), ("Hz", "frequency", 60), ("Polzahl", "poles", 4)],
)
def test_the_drive_train_is_read_or_doubted(tmp_path, header, name, figure):
    (drive,) = read(save(tmp_path, "csv", f"kW|rpm|{header}\n11|1460|{figure}"))
    if name in LANGUAGE.inputs:
        assert (drive.duty[name], drive.doubts) == (figure, "")
    else:
        assert f"no input {name}" in drive.doubts


def test_the_vocabulary_speaks_only_of_terms_that_have_words():
    vocabulary = next(file.headers for file, _ in builtin_library().selector.model.files if hasattr(file, "headers"))
    defined = {
        term for keys in (vocabulary.words, vocabulary.symbols, vocabulary.units) for term in " ".join(keys).split()
    }
    used = {term for column in vocabulary.columns for term in f"{column.terms} {column.also}".split()}
    assert used | set(vocabulary.measures.split()) <= defined


def test_a_library_adds_words_columns_and_inputs(tmp_path):
    (folder := tmp_path / "mine").mkdir()
    (folder / "dutch.yaml").write_text(
        "format: 1\nheaders:\n  words: {power: vermogen, speed: toerental, rated: nominaal, altitude: hoogte}\n"
        "  columns: [{input: altitude, terms: altitude}]\n  totals: totaal\n  blanks: nvt\n"
    )
    (folder / "inputs.yaml").write_text(
        "format: 1\nid_headers: [naam]\nunit_headers: [eenheid]\ninputs:\n"
        "  altitude: {title: Altitude, unit: m, resembles: [zeeniveau]}\n"
        "  pressure: {title: Air pressure, unit: psi, synonyms: [luchtdruk]}\n"
    )
    layout = (
        "Naam|Motorvermogen|Eenheid|Nominaal toerental|Hoogte [ft]|Luchtdruk|Load|Boven zeeniveau\n"
        "A|11000|W|1460|1000|80|nvt\nB|1|kW|980||||3\nTotaal|12"
    )
    first, second = read(save(tmp_path, "csv", layout), torquefit.Library.load(folder))
    assert (first.id, first.doubts) == ("A", "") and "altitude" in second.doubts
    assert first.duty == pytest.approx({"power": 11, "speed": 1460, "altitude": 304.8, "pressure": 80})
