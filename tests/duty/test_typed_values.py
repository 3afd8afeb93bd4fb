import math
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import torquefit
from support import MOTOR
from torquefit.api import builtin_library
from torquefit.duty.reader import style_of_locale
from torquefit.wording import ENGLISH

INPUTS = builtin_library().selector.model.inputs
READ = [
    ("power", ["7,5", "7.5kw", " 7.5 KW ", "7500 W", "7 500 W", "0.0075 MW", "7,5\u00a0kW", "７.５", "75e-1"], 7.5),
    ("power", ["40hp", "40 H.P.", "40 bhp"], 29.828),
    ("power", ["8,5 Ch.", "8.5 PS", "8.5 CV"], 6.2517),
    ("power", ["0.750", "0,750", ".75", "3/4"], 0.75),
    ("power", ["1.450,5", "1,450.5", "1'450.5"], 1450.5),
    (
        "speed",
        [f"1450 {u}" for u in ("U/min", "tr/mn", "r/min", "rev/min", "1/min", "min-1", "min⁻¹", "giri/min", "RPM")],
        1450,
    ),
    ("speed", ["1 450", "1'450", "1.450", "1,450", "1’450", "1\u202f450", "1450/min", "1.450 1/min"], 1450),
    ("speed", ["100 rad/s"], 100 * 60 / math.tau),
    ("shaft_driver", ["1.375 in", '1 3/8"', "1-3/8 in", "1⅜″", "1 3/8 inch", "1.375”"], 34.925),
    ("shaft_driver", ["Ø42", "42 mm", "42k6", "⌀ 42 m6", "42 H7", "42mm k6", "4.2 cm"], 42),
    ("torque", ["120 N·m", "120 N.m", "120 nm", "12 daNm", "0,12 kNm", "120 N m", "120N-m"], 120),
    ("torque", ["100 ft-lbs", "100 lb ft", "1200 in-lbs", "100 lbf·ft", "1200 lb·in"], 135.58),
    ("torque", ["50 Ncm", "500 mNm"], 0.5),
    ("ambient", ["104 °F", "40C", "313.15 K", "40 ºC", "+40°", "40℃"], 40),
    ("ambient", ["−10", "-10 °C", "14F", "–10"], -10),
    ("inertia_driver", ["1.247", "12470 kgcm²", "1,247 kg*m^2", "1.247 kgm2"], 1.247),
    ("sae", ["SAE 11,5", '11 1/2"', "11.5", "11½", "sae11.5"], 11.5),
    ("hours_per_day", ["16hrs/day", "16 h", "16 Std/Tag", "16 h/d"], 16),
    ("starts_per_hour", ["12/h", "12 1/h", "12 starts/h", "12 per hour"], 12),
    ("starts_per_hour", ["11/h", "11 /h"], 11),
    ("starts_per_hour", ["1/h"], 1),
    ("misalignment_angular", ["0,5°", "30'", "0.5 deg"], 0.5),
    ("slip_time", ["2 min", "120 sec"], 120),
    ("setting_tolerance", ["10 %", "10"], 10),
    ("cylinders", ["6", "6 cyl.", 6.0], 6),
    ("load", ["Medium", "normal", "mittel", " MOYEN ", "medium."], "medium"),
    ("load", ["very heavy", "Very-Heavy", "sehr schwer"], "very_heavy"),
    ("driver", ["Diesel", "petrol", "gas"], "combustion"),
    ("radial_removal", ["yes", "Ja", True, 1, "TRUE"], True),
    ("radial_removal", ["no", "nein", False, 0], False),
    ("method", [2, 2.0, "2", "Method 2"], "2"),
    ("power", [1.450, Decimal("1.450"), Fraction(29, 20)], 1.45),
]
REFUSED = [
    ("power", "100 kVA", ["power factor", "kW"]),
    ("speed", "50 Hz", ["mains frequency", "shaft's speed"]),
    ("torque", "3500 lbs", ["lb·in", "lb·ft"]),
    ("torque", "80-225 Nm", ["range", "running torque", "peak_torque_driver"]),
    ("torque", "80 Nm – 225 Nm", ["range"]),
    ("speed", "1450/1750", ["not a number"]),
    ("hours_per_day", "25", ["'25'", "24 h"]),
    *(("power", text, [text, "above 0 kW"]) for text in ("0", "-5", "nan", "inf", "1e999", "10 mm", "10 kWh", "1.2.3")),
    *(("power", number, ["above 0 kW"]) for number in (0, -5, math.nan, math.inf, 10**400, True, [1], Decimal("NaN"))),
    ("torque", "120 kJ", ["kJ"]),
    ("power", "5 mw", ["MW", "mW"]),
    ("power", "1.450", ["1.45 kW", "1450 kW"]),
    ("power", "1,450", ["1.45 kW", "1450 kW"]),
    ("speed", "12,000", ["12 rpm", "12000 rpm"]),
    ("torque", "25,000 Nm", ["25 Nm", "25000 Nm"]),
    ("shaft_driver", "1 7/8", ["inches"]),
    *(("power", text, ["not a known unit"]) for text in ("7.5²", "10₂", "10①")),
    ("sae", "SAE 3", ["housing"]),
    ("sae", 3, ["housing"]),
    ("sae", "12", ["10, 11.5, 14"]),
    ("cylinders", "2.5", ["whole number"]),
    ("service_factor", "0.9", ["from 1"]),
    ("load", "hevy", ["Did you mean heavy"]),
    ("motor_frame", "56", ["IEC 56", "NEMA 56"]),
    ("power", "1" * 201, ["limit of 200"]),
]


def read(name, value, locale=None):
    return builtin_library().selector.reader.read({name: value}, ENGLISH, style_of_locale(locale))


@pytest.mark.parametrize(("name", "typed", "value"), [(n, t, v) for n, texts, v in READ for t in texts])
def test_read(name, typed, value):
    duty = read(name, typed)
    assert duty.problems == [] and duty.facts[name] == (
        value if isinstance(value, str | bool) else pytest.approx(value, rel=2e-5)
    )


@pytest.mark.parametrize(("name", "typed", "words"), REFUSED, ids=lambda value: type(value).__name__)
def test_refused(name, typed, words):
    (problem,) = read(name, typed).problems
    assert problem.field == name and all(word in problem.message for word in words), problem


@pytest.mark.parametrize("typed", ["1 450", "1'450", "1.450", "1,450"])
def test_the_result_says_how_a_number_was_read(typed):
    assert "read as 1450 rpm" in torquefit.select({**MOTOR, "speed": typed}, "veko").duty["speed"].note


@pytest.mark.parametrize(("locale", "value"), [("de", 1450), ("en_US", 1.45), ("it-IT", 1450), ("de_CH", 1.45)])
def test_a_locale_settles_it(locale, value):
    assert read("power", "1.450", locale).facts["power"] == value


def test_all_problems_come_together_and_once():
    with pytest.raises(torquefit.InputError) as refused:
        torquefit.select({"powr": 10, "load": "hevy", "shaft_driver": "-1"}, "veko", {"sise": "75"})
    assert [problem.field for problem in refused.value.problems] == ["powr", "load", "shaft_driver", "sise", "speed"]
    assert "Did you mean power?" in str(refused.value) and "Did you mean size?" in str(refused.value)


def test_an_input_under_two_names_is_refused():
    with pytest.raises(torquefit.InputError, match=r"power: .*twice"):
        torquefit.select({"Leistung": 5, **MOTOR})


@pytest.mark.parametrize(
    ("family", "more", "unused"),
    [
        ("veko", {"hours_per_day": 8, "shaft_driver": 42, "misalignment_axial": 1}, ["hours_per_day"]),
        ("veko", {"driver": "electric", "cylinders": 1}, ["cylinders"]),
        ("veko", {"connection": "pulley", "shaft_driven": 200}, ["shaft_driven"]),
        ("sk", {"method": 1, "peak_torque_driver": 900, "service_factor": 2}, ["load", "peak_torque_driver"]),
    ],
)
def test_an_input_without_effect_is_reported(family, more, unused):
    assert torquefit.select(MOTOR | more, family).unused == unused


PIECES = [
    *"0123456789.,-+ '\"/eE",
    "kW",
    "hp",
    "in",
    "°F",
    "Ø",
    "min",
    "½",
    "²",
    "\0",
    "٣",
    "SAE",
    "k6",
    "1/",
    "\ud800",
]


@settings(max_examples=1500)
@given(
    st.sampled_from(sorted(INPUTS)), st.text(max_size=30) | st.lists(st.sampled_from(PIECES), max_size=9).map("".join)
)
def test_any_text_gives_a_value_or_an_input_error(name, text):
    try:
        result = torquefit.select({**MOTOR, name: text}, "sk")
    except torquefit.InputError as error:
        assert error.problems and str(error).encode()
    else:
        value = result.read_duty.facts.given.get(name)
        assert value is not None or not text.strip()
        assert not isinstance(value, float) or math.isfinite(value)
