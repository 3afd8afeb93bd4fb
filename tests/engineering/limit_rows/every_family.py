"""The rules that the families share: the drive, the shafts, the gap and backlash."""

from engineering.limit_rows.cases import (
    BALL,
    COUPLINGS,
    CURVED,
    DISC,
    DOWN,
    EL,
    EVERY_FAMILY,
    FLYWHEEL,
    GEAR,
    HRC,
    L_JAW,
    MINI,
    RN,
    SHAFTS,
    SPIDER,
    TYRE,
    UP,
    picking,
    shear_limit,
)

# The drive's own rules are in every family. 10 kW at 1450 rpm is 65.86 Nm, and four poles turn at 1500 rpm at most.
NAMEPLATE = {"power": 10, "speed": 1450, "torque": None}
LIMITS = [
    (case, NAMEPLATE | more, *limit, "warn")
    for case in EVERY_FAMILY
    for more, *limit in [
        ({"motor_speed": 2900, "ratio": 2}, "whose_speed", "speed", 0.85 * 1450, DOWN),
        ({"power": None, "torque": 0.2, "motor_speed": 1450}, "whose_torque", "ratio", 1, UP),
        ({"motor_speed": 1200, "frequency": 50, "max_frequency": 60}, "inverter_speed", "speed", 0.98 * 1440, DOWN),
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
LIMITS += [(case, {"peak_torque_driver": 50}, "whose_peak", "ratio", 1, UP, "warn") for case in EVERY_FAMILY]


LIMITS += [
    *(
        (c, {f"shaft_{s}": 40}, f"shaft_{s}_stress", "peak_torque_driven", shear_limit(40), UP, "warn")
        for c in COUPLINGS
        for s in ("driver", "driven")
    ),
    # Spiderflex RSC110 BF is 101 mm long with a gap of 29, and HRC 180 BF 165.5 with 49. Tyreflex TY120 has 169 and 29.
    *(
        (case, {"shaft_driver": 70}, "shaft_gap", "shaft_gap", *limit, "consult")
        for case, gap, hubs in ((SPIDER, 29, 72), (HRC, 49, 116.5), (TYRE, 29, 140), (CURVED, 26, 76), (L_JAW, 25, 108))
        for limit in ((gap + hubs / 10, UP), (gap - 0.5, DOWN))
    ),
    (picking(GEAR, size="GF70DA"), {"shaft_driver": 135}, "shaft_gap", "shaft_gap", 135, UP, "consult"),
]

LATER = (CURVED, L_JAW, DISC, GEAR)
STEPS = [
    *(
        (case, {"driven_machine": "passenger_lift", "load_brake": True}, {}, "holds_load", "consult")
        for case in EVERY_FAMILY
    ),
    *(
        (case, more, {}, "torsional_analysis", "warn")
        for case in EVERY_FAMILY
        for more in ({"cylinders": 4}, {"driven_machine": "compressor", "torque": 50, "speed": 1450})
    ),
    *((case, {"motor_speed": 50}, {}, "power_in_full", None) for case in COUPLINGS),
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
    *((case, {"ratio": 2}, {}, "whose_speed", "warn") for case in EVERY_FAMILY),
    *((case, {"displacement": 4}, {}, "pump_pressure", "warn") for case in EVERY_FAMILY),
    *((case, {"displacement": 4, "pressure": 9}, {}, "pump_pressure", "pass") for case in EVERY_FAMILY),
    *(
        (case, {"motor_speed": 50, "displacement": 4, "pressure": 9}, {}, "torque_in_full", None)
        for case in EVERY_FAMILY
    ),
    *((case, {"connection": "pulley"}, {}, "connection", "fail") for case in LATER),
    *((case, {"protected_torque": 50}, {}, "protects_machine", "warn") for case in LATER),
    (CURVED, {"shaft_gap": 26 + 76 / 3, "shaft_driver": 55}, {}, "shaft_gap", "consult"),
    (CURVED, {"shaft_gap": 26.001 + 76 / 3, "shaft_driver": 55}, {}, "shaft_gap", "fail"),
    *((case, {"shaft_gap": 30}, {}, "shaft_gap", "consult") for case in (EL, MINI, SHAFTS, BALL)),
    *((case, {"shaft_gap": 30}, {}, "shaft_gap", "fail") for case in (RN, FLYWHEEL, picking(BALL, type="490"))),
    # VEKO 150 RN-EL is 136 mm long. Of L 050 only the diameter, 27 mm, is printed.
    (EL, {"shaft_gap": 136}, {}, "shaft_gap", "consult"),
    (EL, {"shaft_gap": 136.01}, {}, "shaft_gap", "fail"),
    (L_JAW, {"shaft_gap": 27}, {"size": "050"}, "shaft_gap", "consult"),
    (L_JAW, {"shaft_gap": 27.01}, {"size": "050"}, "shaft_gap", "fail"),
    *(
        (case, {"backlash_free": True}, {}, "backlash_free", expected)
        for expected, cases in (
            ("pass", (DISC, BALL, picking(BALL, type="490"))),
            ("consult", (RN, MINI, SHAFTS, TYRE)),
            ("fail", (SPIDER, HRC, CURVED, L_JAW, GEAR, picking(BALL, type="494"))),
        )
        for case in cases
    ),
    *((case, {"backlash_free": False}, {}, "backlash_free", None) for case in EVERY_FAMILY),
]
