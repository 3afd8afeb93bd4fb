"""The disc and the gear coupling."""

from engineering.limit_rows.cases import DISC, DOWN, GEAR, UP, key_limit, picking

SINGLE = ("disc", DISC[1], {"size": "116", "design": "A"})
HEAVY = picking(GEAR, size="GF8HDB")
PUMP = {"load": None, "driven_machine": "centrifugal_pump"}
SIDES = ("driver", "driven")

LIMITS = [
    (DISC, {}, "rating", "torque", 750 / (1.5 + 0.5), UP, "fail"),
    (DISC, PUMP, "rating", "torque", 750 / (1.75 + 0.5), UP, "fail"),
    (DISC, PUMP | {"peak_torque_driver": 750}, "rating", "torque", 750 / 1.75, UP, "fail"),
    (DISC, {"torque": 450}, "rating", "peak_torque_driver", 900, UP, "fail"),
    *(
        (DISC, {"cylinders": z}, "rating", "torque", 750 / f, UP, "fail")
        for z, f in ((4, 2.5), (5, 2.5), (6, 2), (8, 2))
    ),
    (DISC, {"misalignment_angular": 0.1}, "rating", "torque", 750 / 2 / 2, UP, "consult"),
    (DISC, {}, "repeated_peaks", "peak_torque_driven", 750, UP, "warn"),
    (DISC, {}, "peak_torque", "peak_torque_driven", 1.75 * 750, UP, "fail"),
    (DISC, {"backlash_free": True}, "reversing_peaks", "peak_torque_driven", 750 / 1.5, UP, "warn"),
    (DISC, {"starts_per_hour": 31}, "frequent_starts", "peak_torque_driver", 750, UP, "fail"),
    (DISC, {"starts_per_hour": 31}, "frequent_starts", "torque", 750 / 3, UP, "warn"),
    (DISC, {}, "starting_shock", "torque", 1.75 * 750 / 3, UP, "warn"),
    (DISC, {"load": "medium", "shaft_driven": 40}, "uneven_bore", "shaft_driver", 82 / 1.45, UP, "warn"),
    (DISC, {"driven_machine": "mixer", "shaft_driver": 40}, "uneven_bore", "shaft_driven", 82 / 1.45, UP, "warn"),
    (DISC, {"shaft_gap": 141}, "spacer", "misalignment_axial", 0.6, UP, "fail"),
    (DISC, {"shaft_gap": 139.2}, "spacer", "misalignment_angular", 0.75, UP, "warn"),
    (DISC, {}, "speed", "speed", 5400, UP, "fail"),
    (DISC, {}, "bore_driver", "shaft_driver", 60, UP, "fail"),
    (DISC, {}, "bore_driven", "shaft_driven", 15, DOWN, "fail"),
    (DISC, {"load": "heavy", "shaft_driven": 40}, "heavy_bore", "shaft_driver", 82 / 1.45, UP, "fail"),
    (DISC, {"driven_machine": "mill", "shaft_driver": 40}, "heavy_bore", "shaft_driven", 82 / 1.45, UP, "fail"),
    (DISC, {}, "misalignment_radial", "misalignment_radial", 1.7, UP, "fail"),
    (DISC, {}, "misalignment_angular", "misalignment_angular", 1.5, UP, "fail"),
    (SINGLE, {}, "misalignment_angular", "misalignment_angular", 0.75, UP, "fail"),
    (DISC, {}, "misalignment_axial", "misalignment_axial", 1.6, UP, "fail"),
    (
        DISC,
        {"misalignment_radial": 0.85, "misalignment_axial": 0.4},
        "misalignment_sum",
        "misalignment_angular",
        0.375,
        UP,
        "fail",
    ),
    (DISC, {}, "ambient", "ambient", 160, UP, "consult"),
    (DISC, {}, "ambient", "ambient", -10, DOWN, "consult"),
    (DISC, {}, "spacer", "shaft_gap", 141.6, UP, "fail"),
    (SINGLE, {}, "shaft_gap", "shaft_gap", 10.4 + 11, UP, "consult"),
    (DISC, {}, "space", "max_length", 250, DOWN, "fail"),
    (SINGLE, {}, "space", "max_length", 120.4, DOWN, "fail"),
    (DISC, {}, "space", "max_diameter", 116.5, DOWN, "fail"),
    (DISC, {}, "given_factor", "service_factor", 2, DOWN, "warn"),
    (GEAR, {}, "rating", "torque", 48 * 95.5 / 1.25 / 1.2, UP, "fail"),
    (GEAR, {"driven_machine": "mill", "hours_per_day": 2}, "rating", "torque", 48 * 95.5 / 1.5 / 1.2, UP, "fail"),
    (picking(GEAR, size="GF15DA"), {}, "nominal_torque", "torque", 2693 / 1.25 / 1.2, UP, "warn"),
    (GEAR, {}, "peak_torque", "peak_torque_driver", 4584, UP, "consult"),
    (GEAR, {}, "speed", "speed", 4800, UP, "fail"),
    (GEAR, {}, "balancing", "speed", 0.8 * 4800, UP, "warn"),
    (GEAR, {}, "bore_driver", "shaft_driver", 78, UP, "fail"),
    (GEAR, {}, "bore_driven", "shaft_driven", 27, DOWN, "fail"),
    (GEAR, {"shaft_driven": 40}, "hub_wall", "shaft_driver", 102 / 1.5, UP, "consult"),
    (GEAR, {"shaft_driver": 40}, "hub_wall", "shaft_driven", 102 / 1.5, UP, "consult"),
    *((GEAR, {f"shaft_{s}": 60}, "key_shear", "torque", 70 * 18 * 62 * 30 / 1000, UP, "warn") for s in SIDES),
    (GEAR, {}, "misalignment_radial", "misalignment_radial", 2, UP, "fail"),
    (GEAR, {}, "misalignment_angular", "misalignment_angular", 1.5, UP, "consult"),
    (HEAVY, {}, "misalignment_angular", "misalignment_angular", 0.75, UP, "consult"),
    (HEAVY, {}, "misalignment_axial", "misalignment_axial", 15.8 / 2, UP, "fail"),
    (GEAR, {"misalignment_radial": 1}, "misalignment_sum", "misalignment_angular", 0.75, UP, "warn"),
    (GEAR, {"misalignment_radial": 1}, "half_angle", "misalignment_angular", 0.75, UP, "consult"),
    (GEAR, {}, "starting_shock", "torque", 2 * 4584 / 3, UP, "warn"),
    *((HEAVY, {f"shaft_{s}": 270}, "key_shear", "torque", 70 * 54 * 203 * 135 / 1000, UP, "warn") for s in SIDES),
    (GEAR, {}, "hot_grease", "ambient", 240, UP, "fail"),
    (GEAR, {}, "space", "max_length", 127, DOWN, "fail"),
    (GEAR, {"shaft_gap": 25}, "space", "max_length", 2 * 62 + 25, DOWN, "fail"),
    (GEAR, {}, "space", "max_diameter", 178, DOWN, "fail"),
    (GEAR, {}, "given_factor", "service_factor", 1.25, DOWN, "warn"),
    *(
        (case, {f"shaft_{side}": 50}, f"key_{side}", "torque", key_limit(50, 3.5, hub), UP, "warn")
        for case, hub in ((DISC, 55), (GEAR, 62))
        for side in SIDES
    ),
]

STEPS = [
    (DISC, {"cylinders": 3, "service_factor": 3}, {}, "few_cylinders", "consult"),
    (DISC, {"cylinders": 4}, {}, "few_cylinders", "pass"),
    (DISC, {"load": "medium", "shaft_driver": 60}, {}, "heavy_bore", None),
    (DISC, PUMP | {"shaft_driver": 60}, {}, "uneven_bore", None),
    (DISC, {"starts_per_hour": 30}, {}, "frequent_starts", None),
    (DISC, {"peak_torque_driven": 700}, {}, "reversing_peaks", None),
    (DISC, {"driven_machine": "hoist"}, {}, "holds_load", "warn"),
    (DISC, {"ambient": 240}, {}, "ambient", "consult"),
    (DISC, {"ambient": 240.01}, {}, "ambient", "fail"),
    (DISC, {"radial_removal": True}, {}, "radial_removal", "pass"),
    (SINGLE, {"radial_removal": True}, {}, "radial_removal", "fail"),
    (SINGLE, {"misalignment_radial": 0}, {}, "misalignment_radial", "pass"),
    (SINGLE, {"misalignment_radial": 0.001}, {}, "misalignment_radial", "fail"),
    (SINGLE, {}, {}, "single_pack", "warn"),
    (DISC, {}, {}, "single_pack", None),
    (GEAR, {"misalignment_angular": 3}, {}, "misalignment_angular", "consult"),
    (GEAR, {"misalignment_angular": 3.001}, {}, "misalignment_angular", "fail"),
    (GEAR, {"misalignment_radial": 1, "misalignment_angular": 1.5}, {}, "half_angle", "consult"),
    (GEAR, {"misalignment_radial": 1, "misalignment_angular": 1.501}, {}, "half_angle", "fail"),
    (GEAR, {"peak_torque_driver": 60}, {}, "starting_shock", None),
    (GEAR, {"misalignment_axial": 0.1}, {}, "misalignment_axial", "consult"),
    *((GEAR, {"ambient": t}, {}, "ambient", one) for t, one in ((-11, "consult"), (40, "unchecked"), (41, "consult"))),
    *((GEAR, {"shaft_gap": gap}, {}, "shaft_gap", "pass") for gap in (3, 14, 25)),
    (GEAR, {"driven_machine": "cooling_tower"}, {}, "referral", "consult"),
]
