"""Each rule exactly at, just inside and just outside its limit. The limits are worked from the catalogs."""

import math

import pytest

from support import INERTIAS, MOTOR, checks, part
from torquefit.api import builtin_library

RN = ("veko", MOTOR, {"size": "150", "variant": "RN", "springs": 7})  # Set to 77 Nm.
EL = ("veko", MOTOR, {"size": "150", "variant": "RN-EL", "springs": 7})
PULLEY = ("veko", MOTOR, {"size": "150", "variant": "RN-P-SPA", "springs": 7})
SK = {"power": 100, "speed": 1500, "load": "medium", "hours_per_day": 12}  # 636.67 Nm
FLYWHEEL = ("sk", SK, {"size": "1600", "variant": "11", "sae": 14, "shore": 50})
SHAFTS = ("sk", SK, {"size": "1600", "variant": "21-A", "shore": 50})
MINI = ("indur", {"torque": 0.2, "speed": 100}, {"size": "Minitork", "variant": "special"})
JAW = {"power": 7.5, "speed": 1440, "load": "medium", "hours_per_day": 18, "starts_per_hour": 15}
SPIDER = ("spiderflex", JAW, {"size": "RSC110", "hub_driver": "plain", "hub_driven": "taper"})
TYRE = ("tyreflex", JAW, {"size": "TY120", "hub_driver": "plain", "hub_driven": "plain"})
TAPER_TYRE = ("tyreflex", JAW, {"size": "TY70", "hub_driver": "taper", "hub_driven": "taper"})
HRC = ("hrc", JAW, {"size": "180", "hub_driver": "plain", "hub_driven": "taper"})

J_A, J_L = 1.8 + 0.442, 2.4 + 0.101
SHARE = J_L / (J_A + J_L)
RESONANCE = 60 * math.sqrt(8000 * (1 / J_A + 1 / J_L)) / math.tau / 3
LOSS = 0.75 / math.tau
GAIN = math.sqrt((1 + LOSS**2) / ((1 - (700 / RESONANCE) ** 2) ** 2 + LOSS**2))  # At 700 rpm, which is 35 Hz.
ENGINE = {"cylinders": 6, "speed_min": 700, **INERTIAS}
PEAK = {"peak_torque_driver": 1000, **INERTIAS}
UP, DOWN = 1, -1

LIMITS = [
    (RN, {}, "torque_capacity", "power", 150 / 1.5 / 1.25 * 1450 / 9550, UP, "fail"),
    (RN, {}, "speed", "speed", 4400, UP, "fail"),
    (RN, {}, "bore_driver", "shaft_driver", 42, UP, "fail"),
    (EL, {}, "bore_driven", "shaft_driven", 48, UP, "fail"),
    (RN, {}, "holds_running_torque", "torque", 0.95 * 77, UP, "fail"),
    (RN, {}, "setting_near_target", "slip_torque", 77 / 0.75, UP, "fail"),
    (RN, {}, "setting_near_target", "slip_torque", 77 / 1.25, DOWN, "fail"),
    (RN, {}, "protects_machine", "protected_torque", 1.15 * 77, DOWN, "fail"),
    (RN, {}, "slip_time", "slip_time", 43 * 4400 / 1450, UP, "fail"),
    (RN, {"power": 11}, "slip_time", "slip_time", 29 * 15 / 11 * 4400 / 1450, UP, "fail"),
    (RN, {"power": 2}, "slip_time", "slip_time", 86 * 5 / 2 * 4400 / 1450, UP, "fail"),
    (RN, {"slip_time": 1}, "slip_time", "power", 70, UP, "consult"),
    (RN, {}, "slip_heat", "slip_time", 430 / (1.15 * 77 * 1450 / 9550), UP, "warn"),
    (RN, {"slip_check": "strict"}, "slip_heat", "slip_time", 430 / (1.15 * 77 * 1450 / 9550), UP, "fail"),
    (EL, {}, "misalignment_radial", "misalignment_radial", 2, UP, "fail"),
    (EL, {}, "misalignment_angular", "misalignment_angular", 3, UP, "fail"),
    (EL, {}, "misalignment_axial", "misalignment_axial", 5, UP, "fail"),
    (
        EL,
        {"misalignment_radial": 1, "misalignment_angular": 0.75},
        "misalignment_sum",
        "misalignment_axial",
        1.25,
        UP,
        "warn",
    ),
    (EL, {}, "ambient", "ambient", 80, UP, "fail"),
    (RN, {}, "ambient", "ambient", 80, UP, "consult"),
    (RN, {"slip_time": 5}, "ambient", "ambient", 40, UP, "warn"),
    (RN, {}, "space", "max_length", 80, DOWN, "fail"),
    (EL, {}, "space", "max_length", 136, DOWN, "fail"),
    (RN, {}, "space", "max_diameter", 155, DOWN, "fail"),
    (PULLEY, {}, "space", "max_diameter", 187, DOWN, "fail"),
    (FLYWHEEL, {}, "nominal_torque", "torque", 1600 / 1.3 / 1.15, UP, "fail"),
    (FLYWHEEL, {}, "nominal_torque", "starts_per_hour", 240, UP, "consult"),
    (FLYWHEEL, {}, "nominal_torque", "ambient", -20, DOWN, "consult"),
    (FLYWHEEL, {**PEAK, "ambient": 45}, "nominal_torque_hot", "torque", 1600 / 1.125, UP, "fail"),
    (FLYWHEEL, INERTIAS, "peak_driver", "peak_torque_driver", (4800 - 9550 / 15) / 1.9 / SHARE, UP, "fail"),
    (
        FLYWHEEL,
        INERTIAS,
        "peak_driven",
        "peak_power_driven",
        (4800 - 9550 / 15) / 1.9 / (1 - SHARE) * 1500 / 9550,
        UP,
        "fail",
    ),
    (FLYWHEEL, {}, "speed", "speed", 2900, UP, "fail"),
    (FLYWHEEL, {}, "bore_driven", "shaft_driven", 95, UP, "fail"),
    (FLYWHEEL, {}, "bore_driven", "shaft_driven", 35, DOWN, "fail"),
    (SHAFTS, {}, "bore_driver", "shaft_driver", 80, UP, "fail"),
    (SHAFTS, {}, "bore_driver", "shaft_driver", 35, DOWN, "fail"),
    (FLYWHEEL, {"misalignment_angular": 0.2}, "misalignment_sum", "misalignment_radial", 0.3, UP, "fail"),
    (
        FLYWHEEL,
        {"misalignment_angular": 0.2, "speed": 1800},
        "misalignment_sum",
        "misalignment_radial",
        0.2,
        UP,
        "fail",
    ),
    (
        FLYWHEEL,
        {"misalignment_angular": 0, "misalignment_radial": 0.1},
        "misalignment_sum",
        "speed",
        3000,
        UP,
        "consult",
    ),
    (FLYWHEEL, {}, "misalignment_axial", "misalignment_axial", 9, UP, "fail"),
    (FLYWHEEL, {}, "ambient", "ambient", 90, UP, "fail"),
    (FLYWHEEL, {}, "ambient", "ambient", -40, DOWN, "fail"),
    (FLYWHEEL, {}, "space", "max_length", 92.4, DOWN, "fail"),
    (FLYWHEEL, {}, "space", "max_diameter", 466.7, DOWN, "fail"),
    (SHAFTS, {}, "space", "max_diameter", 475 + 2, DOWN, "fail"),
    (FLYWHEEL, ENGINE, "resonance", "speed_min", 1.41 * RESONANCE, DOWN, "consult"),
    (FLYWHEEL, ENGINE, "vibratory_torque", "excitation_torque", 560 / math.sqrt(3.5) / SHARE / GAIN, UP, "fail"),
    (
        FLYWHEEL,
        ENGINE,
        "power_loss",
        "excitation_torque",
        math.sqrt(160 * 16000 / 0.75 / 35) / SHARE / GAIN,
        UP,
        "fail",
    ),
    (FLYWHEEL, ENGINE, "resonance_passage", "excitation_torque", 4800 * LOSS / SHARE, UP, "fail"),
    (MINI, {}, "torque_capacity", "torque", 0.7 / 1.5 / 1.25, UP, "fail"),
    (MINI, {}, "bore_driver", "shaft_driver", 10, UP, "fail"),
    (MINI, {"shaft_driver": 8}, "bore_driven", "shaft_driven", 10, UP, "fail"),
    (MINI, {"shaft_driver": 10}, "bore_driven", "shaft_driven", 8, UP, "fail"),
    (HRC, {}, "peak_torque", "peak_power_driver", 2350 * 1440 / 9550, UP, "fail"),
    (SPIDER, {}, "rating", "power", 1.68 * 14.4 / 1.5 / 1.2, UP, "fail"),
    (SPIDER, {}, "nominal_torque", "torque", 160 / 1.5 / 1.2, UP, "warn"),
    (SPIDER, {}, "speed", "speed", 5000, UP, "fail"),
    (SPIDER, {}, "balancing", "speed", 4000, UP, "warn"),
    (SPIDER, {}, "bore_driver", "shaft_driver", 55, UP, "fail"),
    (SPIDER, {}, "bore_driven", "shaft_driven", 42, UP, "fail"),
    (SPIDER, {}, "bore_driven", "shaft_driven", 14, DOWN, "fail"),
    (SPIDER, {}, "misalignment_radial", "misalignment_radial", 0.3, UP, "fail"),
    (SPIDER, {}, "misalignment_angular", "misalignment_angular", 1, UP, "fail"),
    (SPIDER, {}, "misalignment_axial", "misalignment_axial", 0.6, UP, "fail"),
    (SPIDER, {}, "ambient", "ambient", 100, UP, "fail"),
    (SPIDER, {}, "ambient", "ambient", -30, DOWN, "fail"),
    (TYRE, {}, "rating", "power", 13.9 * 14.4 / 1.5 / 1.2, UP, "fail"),
    (TYRE, {}, "nominal_torque", "torque", 1300 / 1.5 / 1.2, UP, "warn"),
    (TYRE, {}, "speed", "speed", 2050, UP, "fail"),
    (TYRE, {}, "balancing", "speed", 1640, UP, "warn"),
    (TYRE, {}, "bore_driver", "shaft_driver", 38, DOWN, "fail"),
    (TYRE, {}, "bore_driven", "shaft_driven", 110, UP, "fail"),
    (HRC, {}, "rating", "power", 950 * 1440 / 9550 / 2, UP, "fail"),
    (HRC, {}, "peak_torque", "peak_torque_driven", 2350, UP, "fail"),
    (HRC, {}, "speed", "speed", 3180, UP, "fail"),
    (HRC, {}, "bore_driver", "shaft_driver", 35, DOWN, "fail"),
    (HRC, {}, "bore_driven", "shaft_driven", 60, UP, "fail"),
    (HRC, {}, "misalignment_radial", "misalignment_radial", 0.4, UP, "fail"),
    (HRC, {}, "misalignment_axial", "misalignment_axial", 1.1, UP, "fail"),
]

# The drive's own rules are in every family. 10 kW at 1450 rpm is 65.86 Nm, and four poles turn at 1500 rpm at most.
EVERY_FAMILY = (RN, MINI, FLYWHEEL, SPIDER, TYRE, HRC)
NAMEPLATE = {"power": 10, "speed": 1450, "torque": None}
LIMITS += [
    (case, NAMEPLATE | more, *limit, "warn")
    for case in EVERY_FAMILY
    for more, *limit in [
        ({"motor_speed": 2900, "ratio": 2}, "whose_speed", "speed", 0.85 * 1450, DOWN),
        ({"power": None, "torque": 0.2, "motor_speed": 1450}, "whose_torque", "ratio", 1, UP),
        ({}, "speed_range", "speed_min", 0.85 * 1450, DOWN),
        ({"poles": 4}, "poles_and_speed", "speed", 1500, UP),
        ({"poles": 4, "ratio": 10}, "poles_and_speed", "speed", 127.5, DOWN),
        ({"poles": 4, "frequency": 50}, "poles_and_speed", "motor_speed", 1500, UP),
        ({"poles": 4}, "poles_and_speed", "motor_speed", 1800, UP),
        ({"poles": 4}, "poles_and_speed", "motor_speed", 1275, DOWN),
        ({}, "power_and_torque", "torque", 1.25 * 95500 / 1450, UP),
        ({}, "power_and_torque", "torque", 95500 / 1450 / 1.25, DOWN),
        ({"motor_frame": "160M"}, "frame_and_shaft", "shaft_driver", 42.2, UP),
        ({"motor_frame": "160M"}, "frame_and_shaft", "shaft_driver", 41.8, DOWN),
    ]
]
LIMITS += [(case, {"peak_torque_driver": 50}, "whose_peak", "ratio", 1, UP, "warn") for case in EVERY_FAMILY[2:]]


def shear_limit(diameter, strength=305):
    return 0.577 * strength * math.pi * diameter**3 / 16 / 1000


def key_limit(diameter, flank, hub, strength=305):
    return 0.9 * strength * diameter * flank * min(hub, 1.3 * diameter) / 2 / 1000


def thinnest(torque):
    return (16 * torque * 1000 / (math.pi * 0.577 * 305)) ** (1 / 3)


COUPLINGS = (SHAFTS, SPIDER, TYRE, HRC)
HELD = 0.95 * 77
LIMITS += [
    *(
        (c, {f"shaft_{s}": 40}, f"shaft_{s}_stress", "peak_torque_driven", shear_limit(40), UP, "warn")
        for c in COUPLINGS
        for s in ("driver", "driven")
    ),
    (
        HRC,
        {"shaft_driver": 40, "shaft_material": "42CrMo4"},
        "shaft_driver_stress",
        "torque",
        shear_limit(40, 650),
        UP,
        "warn",
    ),
    *((EL, {}, f"shaft_{s}_stress", f"shaft_{s}", thinnest(1.15 * 77), DOWN, "warn") for s in ("driver", "driven")),
    *((MINI, {}, f"shaft_{s}_stress", f"shaft_{s}", thinnest(1.15 * 0.25), DOWN, "warn") for s in ("driver", "driven")),
    (SHAFTS, {"shaft_driver": 40}, "key_driver", "torque", key_limit(40, 3, 105), UP, "warn"),
    (
        SHAFTS,
        {"shaft_driven": 40, "shaft_material": "1.4301", "power": 10},
        "key_driven",
        "torque",
        key_limit(40, 3, 105, 190),
        UP,
        "warn",
    ),
    (HRC, {"shaft_driver": 80, "shaft_material": "42CrMo4"}, "key_driver", "torque", key_limit(80, 5, 70), UP, "warn"),
    (SPIDER, {"shaft_driver": "1 3/8 in"}, "key_driver", "torque", key_limit(34.925, 25.4 * 5 / 32, 45), UP, "warn"),
    *(
        (TYRE, {f"shaft_{s}": 60}, f"key_{s}", "torque", key_limit(60, 4, 70, 250), UP, "warn")
        for s in ("driver", "driven")
    ),
    (SPIDER, {}, "bush_torque", "peak_torque_driver", 486, UP, "fail"),
    (HRC, {}, "bush_torque", "torque", 1310, UP, "fail"),
    (TAPER_TYRE, {}, "bush_torque", "torque", 808, UP, "fail"),
    (TAPER_TYRE, {}, "bore_driver", "shaft_driver", 14, DOWN, "fail"),
    (TAPER_TYRE, {}, "bore_driven", "shaft_driven", 50, UP, "fail"),
    (
        RN,
        {},
        "start_up",
        "inertia_driven",
        2 * 430e3 / (1450 * math.tau / 60) ** 2 * (HELD - 95500 / 1450) / HELD,
        UP,
        "warn",
    ),
    *((c, {"slip_torque": 0.2}, "slip_torque_lowered", "protected_torque", 0.23, DOWN, "warn") for c in (RN, MINI)),
    *(
        (c, {"load": "medium"}, "given_factor", "service_factor", f, DOWN, "warn")
        for c, f in ((RN, 1.5), (MINI, 1.5), (FLYWHEEL, 1.3 * 1.15), (SPIDER, 1.5), (TYRE, 1.5), (HRC, 2))
    ),
    (FLYWHEEL, {}, "peak_driver", "peak_torque_driver", (4800 - 9550 / 15) / 1.9, UP, "consult"),
    (SPIDER, {}, "peak_torque", "peak_torque_driver", 160, UP, "consult"),
    (TYRE, {}, "peak_torque", "peak_torque_driven", 1300, UP, "consult"),
    (SPIDER, {}, "space", "max_length", 101, DOWN, "fail"),
    (SPIDER, {}, "space", "max_diameter", 112, DOWN, "fail"),
    (HRC, {}, "space", "max_length", 70 + 46.5 + 49, DOWN, "fail"),
    (HRC, {}, "space", "max_diameter", 180, DOWN, "fail"),
    (TYRE, {}, "space", "max_length", 2 * 84.5, DOWN, "fail"),
    (TAPER_TYRE, {}, "space", "max_length", 2 * 44, DOWN, "fail"),
    (TYRE, {}, "space", "max_diameter", 314, DOWN, "fail"),
    (HRC, {}, "ambient", "ambient", 100, UP, "fail"),
    (HRC, {}, "ambient", "ambient", -40, DOWN, "fail"),
    (TYRE, {}, "ambient", "ambient", 70, UP, "fail"),
    (TYRE, {}, "ambient", "ambient", -50, DOWN, "fail"),
    (TYRE, {}, "misalignment_radial", "misalignment_radial", 3.2, UP, "fail"),
    (TYRE, {}, "misalignment_angular", "misalignment_angular", 4, UP, "fail"),
    (TYRE, {}, "misalignment_axial", "misalignment_axial", 4, UP, "fail"),
    (MINI, {}, "bore_driver", "shaft_driver", 6, DOWN, "fail"),
]

# Rules without a sliding limit, and limits between two outcomes other than a pass. None: the rule does not apply.
STEPS = [
    (RN, {"connection": "own_part"}, {}, "connection", "pass"),
    (RN, {"connection": "flange"}, {}, "connection", "fail"),
    (RN, {"misalignment_axial": 1}, {}, "connection", "fail"),
    (RN, {"connection": "own_part", "misalignment_axial": 9}, {}, "misalignment_axial", None),
    (RN, {}, {"springs": 4}, "few_springs", "pass"),
    (RN, {}, {"springs": 3}, "few_springs", "pass"),
    (RN, {}, {"springs": 2}, "few_springs", "warn"),
    (RN, {"ambient": 120}, {}, "ambient", "consult"),
    (RN, {"ambient": 120.001}, {}, "ambient", "fail"),
    (RN, {"power": 500}, {}, "slip_time", "unchecked"),
    (FLYWHEEL, {"sae": 14}, {}, "flange", "pass"),
    (FLYWHEEL, {"sae": 16}, {}, "flange", "fail"),
    (FLYWHEEL, {}, {}, "flange", "unchecked"),
    (FLYWHEEL, {"motor_frame": "315M"}, {}, "connection", "fail"),
    (FLYWHEEL, {"din_6281": True}, {}, "design", "pass"),
    (FLYWHEEL, {"radial_removal": True}, {}, "design", "fail"),
    (FLYWHEEL, {"radial_removal": True}, {"variant": "17-B"}, "design", "pass"),
    (FLYWHEEL, {"protruding_housing": True}, {"variant": "17-B"}, "design", "fail"),
    (FLYWHEEL, {"protruding_housing": True}, {"variant": "18-B"}, "design", "pass"),
    (FLYWHEEL, {"din_6281": True}, {"variant": "18-B"}, "design", "fail"),
    (FLYWHEEL, {}, {"size": "630", "variant": "15-B", "sae": 10}, "reconstructed_row", "warn"),
    (FLYWHEEL, {}, {"size": "630", "variant": "16-B", "sae": 10}, "reconstructed_row", None),
    (FLYWHEEL, {"power": 50, "ambient": 79.99}, {}, "nominal_torque", "pass"),
    (FLYWHEEL, {"power": 50, "ambient": 80}, {}, "nominal_torque", "consult"),
    (FLYWHEEL, {"ambient": 80}, {}, "nominal_torque", "fail"),
    (FLYWHEEL, {"power": 150, "starts_per_hour": 300}, {}, "nominal_torque", "fail"),
    (FLYWHEEL, {**PEAK, "method": 2}, {}, "nominal_torque", None),
    (FLYWHEEL, {**PEAK, "method": 1}, {}, "peak_driver", "pass"),
    (FLYWHEEL, {"peak_torque_driver": 9000}, {}, "peak_driver", "consult"),
    (FLYWHEEL, {"misalignment_radial": 0.5}, {}, "misalignment_sum", "unchecked"),
    (FLYWHEEL, {"misalignment_radial": 0.501}, {}, "misalignment_sum", "fail"),
    (FLYWHEEL, {"speed": 3500}, {}, "misalignment_sum", "unchecked"),
    (FLYWHEEL, {"speed": 3500, "misalignment_radial": 0, "misalignment_angular": 0}, {}, "misalignment_sum", "pass"),
    (FLYWHEEL, {"speed": 3500, "misalignment_radial": 0.26}, {}, "misalignment_sum", "fail"),
    (FLYWHEEL, {"cylinders": 6}, {}, "resonance", "unchecked"),
    (FLYWHEEL, {"cylinders": 6, **INERTIAS}, {}, "resonance", "warn"),
    (FLYWHEEL, INERTIAS, {}, "resonance", None),
    (FLYWHEEL, {"excitation_torque": 5000}, {}, "engine_data", "warn"),
    (FLYWHEEL, {"excitation_torque": 5000, "cylinders": 4}, {}, "engine_data", None),
    (MINI, {"shaft_driver": 6}, {"variant": "standard"}, "bore_driver", "pass"),
    (MINI, {"shaft_driver": 5.99}, {"variant": "standard"}, "bore_driver", "fail"),
    (MINI, {"shaft_driver": 6.01}, {"variant": "standard"}, "bore_driver", "fail"),
    (MINI, {"protected_torque": 0.25}, {}, "protects_machine", "consult"),
    (MINI, {"slip_torque": 0.2}, {}, "holds_running_torque", "unchecked"),
    (MINI, {"slip_torque": 0.1999}, {}, "holds_running_torque", "fail"),
    (EL, {"ambient": -20}, {}, "ambient", "pass"),
    (EL, {"ambient": -21}, {}, "ambient", "consult"),
    *((case, {"protected_torque": 50}, {}, "protects_machine", "warn") for case in (FLYWHEEL, SPIDER, TYRE, HRC)),
    *((case, {"peak_torque_driver": 5000}, {}, "peak_torque", "pass") for case in (RN, MINI)),
    *(
        (case, {"driven_machine": "passenger_lift", "load_brake": True}, {}, "holds_load", "consult")
        for case in EVERY_FAMILY
    ),
    *(
        (case, {"driven_machine": "hoist"}, {}, "holds_load", outcome)
        for case, outcome in ((RN, "consult"), (TYRE, "warn"), (SHAFTS, "warn"), (HRC, "pass"))
    ),
    (RN, {"driven_machine": "heavy_hoist", "load_brake": True}, {}, "holds_load", "warn"),
    *(
        (case, more, {}, "torsional_analysis", "warn")
        for case in EVERY_FAMILY
        for more in ({"cylinders": 4}, {"driven_machine": "compressor"})
    ),
    (FLYWHEEL, ENGINE, {}, "torsional_analysis", "pass"),
    (FLYWHEEL, {**ENGINE, "driven_machine": "piston_pump"}, {}, "torsional_analysis", "warn"),
    (SPIDER, {"load": "light", "hours_per_day": 1, "service_factor": 1.15}, {}, "given_factor", "warn"),
    (SPIDER, {"load": "light", "hours_per_day": 1, "service_factor": 1.14}, {}, "given_factor", "pass"),
    # 1.15 × 77 Nm is 88.6 Nm. Below that, 7 springs no longer protect, and 6 do not hold 65.9 Nm.
    (RN, {"protected_torque": 78}, {"springs": 6}, "driver_too_large", "warn"),
    (RN, {"protected_torque": 78, "torque": 65}, {"springs": 6}, "holds_running_torque", "fail"),
    (RN, {"protected_torque": 89}, {"springs": 6}, "holds_running_torque", "fail"),
    (MINI, {"protected_torque": 0.1}, {}, "driver_too_large", None),
    (MINI, {"inertia_driven": 0.001}, {}, "start_up", "unchecked"),
    (RN, {"inertia_driven": 0.001}, {"springs": 6}, "start_up", "warn"),
    # 1.15 × 77 Nm on a 12 mm shaft presses 631 MPa, and on 22 mm 113 MPa.
    *(
        (EL, {f"shaft_{s}": d}, {}, f"key_{s}", outcome)
        for s in ("driver", "driven")
        for d, outcome in ((12, "warn"), (22, "pass"), (5, "unchecked"))
    ),
    *((case, {"shaft_driven": 20}, {}, "key_driven", None) for case in (MINI, SPIDER, HRC)),
    (MINI, {"shaft_driver": 8}, {}, "key_driver", None),
    (FLYWHEEL, {"load": "heavy", "misalignment_axial": 1}, {}, "misalignment_shocks", "warn"),
    (FLYWHEEL, {"misalignment_axial": 1}, {}, "misalignment_shocks", None),
    (FLYWHEEL, {"excitation_torque": 5, "driver": "electric"}, {}, "motor_excitation", "consult"),
    (TYRE, {"radial_removal": True}, {}, "radial_removal", "pass"),
    *((case, {"motor_speed": 50}, {}, "power_in_full", None) for case in COUPLINGS),
    *((case, {"driven_machine": "cooling_tower"}, {}, "referral", "consult") for case in (SPIDER, TYRE)),
    (SPIDER, {"driven_machine": "fan"}, {}, "referral", "pass"),
    (MINI, {}, {}, "special_order", "warn"),
    # Size 180 takes 950 Nm, and a medium load over 16 hours has the factor 2: 950 / 2 / 1.5 = 316.7 Nm.
    *(
        (HRC, {"starts_per_hour": starts, "torque": torque}, {}, "frequent_starts", expected)
        for starts, torque, expected in ((60, 317, None), (61, 316, "pass"), (61, 317, "warn"))
    ),
    *(
        (case, {"motor_frame": "250M", **more}, {}, "frame_and_drive", expected)
        for case in EVERY_FAMILY
        for more, expected in (
            ({"speed": 1450}, "pass"),
            ({"speed": 140}, "warn"),
            ({"speed": 1000, "motor_speed": 1450}, "warn"),
            ({"speed": 1480, "power": 55, "motor_frame": "90L"}, "warn"),
        )
    ),
    *(
        (case, {"power": None, "displacement": 4, "pressure": 9, "ratio": ratio}, {}, "whose_displacement", expected)
        for case in EVERY_FAMILY
        for ratio, expected in ((1, "pass"), (5, "warn"))
    ),
    *(
        (case, {"misalignment_radial": radial, "misalignment_axial": axial}, {}, "misalignment_sum", expected)
        for case, limits in ((SPIDER, (0.3, 0.6)), (TYRE, (3.2, 4)), (HRC, (0.4, 1.1)))
        for radial, axial, expected in (
            (0.45 * limits[0], 0.45 * limits[1], "pass"),
            (0.55 * limits[0], 0.55 * limits[1], "warn"),
            (limits[0], 0, None),
        )
    ),
    # Bush 1610 holds 486 Nm on 42 mm, so 278 Nm on 24 mm. The key there takes 0.9 × 305 × 24 × 3 × 14.4 / 2 = 142 Nm.
    *(
        (SPIDER, {"shaft_driven": 24, "torque": torque}, {}, "key_driven", expected)
        for torque, expected in ((277, None), (279, "warn"))
    ),
    *((case, {"ratio": 2}, {}, "whose_speed", "warn") for case in EVERY_FAMILY),
    *((case, {"displacement": 4}, {}, "pump_pressure", "warn") for case in EVERY_FAMILY),
    *((case, {"displacement": 4, "pressure": 9}, {}, "pump_pressure", "pass") for case in EVERY_FAMILY),
    *(
        (case, {"motor_speed": 50, "displacement": 4, "pressure": 9}, {}, "torque_in_full", None)
        for case in EVERY_FAMILY
    ),
    (FLYWHEEL, {"ratio": 1, **INERTIAS}, {}, "whose_inertia", "pass"),
    (FLYWHEEL, {"ratio": 2, **INERTIAS}, {}, "whose_inertia", "warn"),
    (HRC, {"driven_machine": "piston_compressor"}, {}, "torsional_analysis", "warn"),
    (HRC, {}, {}, "torsional_analysis", None),
    *((case, {"connection": "pulley"}, {}, "connection", "fail") for case in (MINI, SPIDER, TYRE, HRC)),
    (MINI, {"max_length": 900}, {}, "space", "consult"),
    (MINI, {}, {}, "ambient", "unchecked"),
    *((MINI, {}, {}, rule, "unchecked") for rule in ("speed", "slip_time", "misalignment")),
    (MINI, {"slip_time": 1}, {}, "slip_time", "consult"),
    (HRC, {"misalignment_angular": 0}, {}, "misalignment_angular", "unchecked"),
]


def status(case, more, rule, picks=None):
    family, duty, pick = case
    found = checks(part(family, duty | more, **pick | (picks or {}))).get(rule)
    return found.status if found else None


@pytest.mark.parametrize(("case", "more", "rule", "name", "limit", "direction", "outside"), LIMITS)
def test_at_inside_and_outside(case, more, rule, name, limit, direction, outside):
    nudge = direction * abs(limit) * 1e-6
    found = [status(case, {**more, name: value}, rule) for value in (limit - nudge, limit, limit + nudge)]
    assert found == ["pass", "pass", outside]


@pytest.mark.parametrize(("case", "more", "picks", "rule", "expected"), STEPS)
def test_steps(case, more, picks, rule, expected):
    assert status(case, more, rule, picks) == expected


def test_every_rule_is_covered():
    covered = {(row[0][0], row[2]) for row in LIMITS} | {(row[0][0], row[3]) for row in STEPS}
    assert covered == {
        (name, rule) for name, f in builtin_library().selector.model.families.items() for rule in f.rules
    }
