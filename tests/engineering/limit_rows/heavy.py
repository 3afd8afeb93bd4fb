"""The steel jaw and the pin coupling."""

import math

from engineering.limit_rows import every_family, service
from engineering.limit_rows.cases import CURVED, DOWN, LIGHT, SOFT, UP, key_limit, picking

STEEL = ("steel_jaw", LIGHT, {"size": "42", "spider": "92", "brake": "none"})
HARD = picking(STEEL, spider="64")
DRUM = ("steel_jaw", LIGHT | {"brake_drum": 315}, {"size": "42", "spider": "92", "brake": "drum315"})
DISC = ("steel_jaw", LIGHT | {"brake_disc": 500}, {"size": "100", "spider": "98", "brake": "disc500"})
PIN = ("pin", LIGHT, {"size": "105", "material": "steel"})
IRON = picking(PIN, material="iron")
BOTH = (STEEL, PIN)

# The rules that come out alike in every family, whatever its ratings and dimensions.
SHARED = {
    *("whose_speed", "whose_torque", "speed_range", "poles_and_speed", "power_and_torque", "frame_and_shaft"),
    "inverter_speed",
    *("whose_peak", "whose_brake", "low_peak", "shaft_driver_stress", "shaft_driven_stress", "power_in_full"),
    *("frame_and_drive", "whose_displacement", "pump_pressure", "torque_in_full", "loads_in_full", "connection"),
    *("protects_machine", "backlash_free", "torsional_analysis", "atex", "standard", "axial_load"),
    *("sleeve_bearings", "orientation", "environment", "hub_length", "plausible_figures"),
}


def like_curved_jaw(rows, rule_at):
    return [(case, *row[1:]) for case in BOTH for row in rows if row[0] is CURVED and row[rule_at] in SHARED]


LIMITS = [
    *like_curved_jaw(every_family.LIMITS + service.LIMITS, 2),
    (STEEL, {}, "nominal_torque", "torque", 265 / 1.25, UP, "fail"),
    (HARD, {"load": "heavy", "ambient": 61}, "nominal_torque", "torque", 560 / 2.5 / 1.45, UP, "fail"),
    (STEEL, {"starts_per_hour": 101}, "starting_shock", "torque", 530 / 2.5 / 1.8 / 1.2, UP, "warn"),
    # A drum is a mass of its own, so the start of a pump no longer counts as light.
    (STEEL, {"driven_machine": "pump"}, "starting_shock", "torque", 530 / 2.2 / 1.8 / 0.7, UP, "fail"),
    (DRUM, {"driven_machine": "pump"}, "peak_torque", "peak_torque_driver", 530 / 1.8, UP, "fail"),
    # The drum's 0.28 kg m² make 0.3 on the driven side.
    (
        DRUM,
        {"inertia_driver": 0.1, "inertia_driven": 0.02},
        "peak_torque",
        "peak_torque_driver",
        530 / 1.8 / 0.75,
        UP,
        "fail",
    ),
    (DRUM, {"ambient": 40}, "peak_torque", "brake_torque", 530 / 1.8 / 1.1, UP, "fail"),
    (STEEL, {"cylinders": 4}, "frequent_starts", "starts_per_hour", 800, UP, "consult"),
    (STEEL, {}, "speed", "speed", 8000, UP, "fail"),
    (DRUM, {}, "brake_speed", "speed", 1800, UP, "fail"),
    (DISC, {}, "brake_speed", "speed", 1120, UP, "fail"),
    (DRUM, {}, "bore_driver", "shaft_driver", 55, UP, "fail"),
    (STEEL, {}, "bore_driven", "shaft_driven", 55, UP, "fail"),
    (DRUM, {}, "bore_driven", "shaft_driven", 45, UP, "fail"),
    (STEEL, {}, "misalignment_radial", "misalignment_radial", 0.32, UP, "fail"),
    (HARD, {}, "misalignment_radial", "misalignment_radial", 0.23, UP, "fail"),
    (HARD, {}, "misalignment_angular", "misalignment_angular", 0.9, UP, "fail"),
    (STEEL, {}, "misalignment_axial", "misalignment_axial", 1, UP, "fail"),
    (STEEL, {"misalignment_radial": 0.08}, "misalignment_sum", "misalignment_axial", 0.75, UP, "fail"),
    (STEEL, {"speed": 1501}, "misalignment_reserve", "misalignment_radial", 0.16, UP, "consult"),
    (STEEL, {}, "space", "max_length", 126, DOWN, "fail"),
    (DRUM, {}, "space", "max_diameter", 315, DOWN, "fail"),
    (DRUM, {}, "brake_space", "max_length", 126 + 5, DOWN, "fail"),
    (picking(DRUM, brake="drum400"), {}, "brake_space", "max_length", 150, DOWN, "fail"),
    (DISC, {"shaft_driven": 100, **SOFT}, "key_driven", "torque", key_limit(100, 6, 110, 250), UP, "warn"),
    (PIN, {}, "nominal_torque", "torque", 9400 / 1.25, UP, "fail"),
    (PIN, {"starts_per_hour": 61}, "frequent_starts", "torque", 9400 / 1.25 / 1.5, UP, "warn"),
    (PIN, {}, "starting_shock", "torque", 18800 / 3.2, UP, "warn"),
    (PIN, {}, "peak_torque", "brake_torque", 18800 - 50, UP, "fail"),
    (PIN, {"starts_per_hour": 101}, "peak_torque", "peak_torque_driver", 18800 / 1.2 - 50, UP, "fail"),
    (PIN, {}, "speed", "speed", 3475, UP, "fail"),
    (IRON, {}, "speed", "speed", 2000, UP, "fail"),
    (PIN, {}, "bore_driver", "shaft_driver", 130, UP, "fail"),
    (IRON, {}, "bore_driven", "shaft_driven", 110, UP, "fail"),
    (IRON, {}, "bore_driven", "shaft_driven", 38, DOWN, "fail"),
    (PIN, {}, "misalignment_radial", "misalignment_radial", 0.5, UP, "fail"),
    (PIN, {"speed": 100}, "misalignment_radial", "misalignment_radial", 1.2, UP, "fail"),
    (PIN, {}, "misalignment_angular", "misalignment_angular", math.degrees(0.5 / 330), UP, "fail"),
    (PIN, {}, "misalignment_axial", "misalignment_axial", 2, UP, "fail"),
    (PIN, {"misalignment_radial": 0.25}, "misalignment_sum", "misalignment_axial", 1, UP, "fail"),
    (PIN, {"ambient": 31}, "misalignment_reserve", "misalignment_radial", 0.25, UP, "consult"),
    (PIN, {}, "space", "max_length", 237, DOWN, "fail"),
    (PIN, {}, "space", "max_diameter", 330, DOWN, "fail"),
    *(
        (case, {f"shaft_{side}": 42, **SOFT}, f"key_{side}", "torque", key_limit(42, 3, hub, strength), UP, "warn")
        for case, hub, strength in ((STEEL, 50, 305), (PIN, 117, 305), (IRON, 117, 195))
        for side in ("driver", "driven")
    ),
    *(
        row
        for case, rating, coldest, warmest, margin, gap, hubs in (
            (STEEL, 265, -50, 120, 10, 26, 100),
            (PIN, 9400, -30, 80, 20, 3, 234),
        )
        for row in (
            (case, {}, "ambient", "ambient", coldest, DOWN, "fail"),
            (case, {}, "ambient", "ambient", warmest, UP, "fail"),
            (case, {}, "temperature_margin", "ambient", warmest - margin, UP, "warn"),
            (case, {}, "given_factor", "service_factor", 1.25, DOWN, "warn"),
            (case, {"reversing": True}, "reversal", "torque", rating / 1.25 / 1.7, UP, "warn"),
            (case, {}, "shaft_gap", "shaft_gap", gap + hubs / 10, UP, "consult"),
        )
    ),
]

STEPS = [
    *like_curved_jaw(every_family.STEPS + service.STEPS, 3),
    *((case, {"driven_machine": "hoist"}, {}, "holds_load", "pass") for case in (STEEL, DISC, PIN)),
    (IRON, {"driven_machine": "hoist"}, {}, "holds_load", "warn"),
    (DRUM, {"orientation": "vertical"}, {}, "orientation", "consult"),
    (DRUM, {"atex": "Zone 2"}, {}, "brake_atex", "fail"),
    (STEEL, {"atex": "Zone 2"}, {}, "brake_atex", None),
    (STEEL, {}, {"brake": "drum315"}, "brake_fitted", "fail"),
    *((DRUM, {}, {"brake": other}, "brake_fitted", "fail") for other in ("none", "disc315", "drum400")),
    *(
        (DRUM, {"brake_drum": diameter}, {}, "brake_fitted", expected)
        for diameter, expected in ((250, "fail"), (251, "consult"), (315, "pass"), (316, "fail"), (801, "fail"))
    ),
]
