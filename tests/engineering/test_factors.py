"""Factors and defaults, against the printed tables."""

import pytest

import torquefit
from support import MOTOR, part


@pytest.mark.parametrize(
    ("family", "duty", "name", "expected"),
    [
        ("veko", {"load": "light", "cylinders": 4}, "K", 1.0),
        ("veko", {"load": "light", "cylinders": 3}, "K", 1.4),
        ("veko", {"load": "medium", "cylinders": 1}, "K", 2.6),
        ("veko", {"driven_machine": "fan"}, "K", 1.2),
        ("veko", {"driven_machine": "fan", "load": "medium"}, "K", 1.5),
        ("veko", {"driven_machine": "mill", "load": "light"}, "K", 2.5),
        ("veko", {"driven_machine": "crusher", "cylinders": 3}, "K", 2.8),
        ("veko", {"driven_machine": "crusher", "cylinders": 5}, "K", 2.3),
        ("veko", {"load": "very_heavy", "service_factor": 3.2}, "K", 3.2),
        ("veko", {"torque": 80}, "running_torque", 80),
        ("veko", {"torque": 60}, "running_torque", 9550 * 10 / 1450),
        ("sk", {"driven_machine": "hammer_mill", "cylinders": 2}, "S_k", 2.3),
        *(
            ("sk", {"hours_per_day": h}, "S_b", f)
            for h, f in [(1.9, 0.9), (2, 1), (7.9, 1), (8, 1.15), (16, 1.15), (16.1, 1.25)]
        ),
        *(("sk", {"starts_per_hour": z}, "S_z", f) for z, f in [(120, 1), (121, 1.3)]),
        *(
            ("sk", {"ambient": t}, "S_theta", f)
            for t, f in [(29.9, 1), (30, 1.1), (45, 1.125), (50, 1.2), (60, 1.35), (65, 1.475), (70, 1.65)]
        ),
        *(("sk", {"speed": n}, "S_n", f) for n, f in [(300, 1), (1500, 1), (1501, 0.8), (1800, 0.8), (2600, 0.5)]),
        ("sk", {"load": "light", "hours_per_day": 1}, "S_f", 1),
        ("sk", {"service_factor": 2, "starts_per_hour": 200, "ambient": 45}, "S_f", 2 * 1.3 * 1.125),
        *(
            ("spiderflex", {"hours_per_day": h}, "duty_factor", f)
            for h, f in [(2.9, 1), (3, 1.25), (10, 1.25), (10.1, 1.5)]
        ),
        *(
            ("tyreflex", {"starts_per_hour": z}, "start_factor", f)
            for z, f in [(0.5, 1), (1, 1.2), (30, 1.3), (60, 1.5)]
        ),
        ("spiderflex", {"driven_machine": "crusher", "cylinders": 1}, "duty_factor", 2.5),
        *(("hrc", {"hours_per_day": h}, "duty_factor", f) for h, f in [(8, 1.6), (16, 1.8), (16.1, 2)]),
    ],
)
def test_factor(family, duty, name, expected):
    assert part(family, {"power": 10, "speed": 1450, **duty}).values[name].value == pytest.approx(expected)


@pytest.mark.parametrize(
    ("frame", "speed", "shaft"),
    [("132M", 1450, 38), ("IEC 225 m", 2950, 55), ("225M", 1470, 60), ("NEMA 215T", 1750, 34.925), ("iec56", 1400, 9)],
)
def test_a_motor_frame_gives_the_shaft_as_an_assumption(frame, speed, shaft):
    found = torquefit.select({**MOTOR, "speed": speed, "motor_frame": frame}, "veko").duty["shaft_driver"]
    assert (found.value, found.origin) == (pytest.approx(shaft), "assumed")


def test_a_family_that_needs_more_steps_aside():
    statuses = {one.family: one.status for one in torquefit.select({"slip_torque": 80, "speed": 1450}).families}
    assert (statuses["veko"], statuses["sk"]) == ("feasible", "incomplete")
    with pytest.raises(torquefit.InputError, match=r"power: .*power or the torque"):
        torquefit.select({"slip_torque": 80, "speed": 1450}, "sk")


@pytest.mark.parametrize(("torque", "mentioned"), [(1.32, True), (1.33, False), (0.001, True), (0.0009, False)])
def test_huco_is_mentioned_within_its_range(torque, mentioned):
    result = torquefit.select({"slip_torque": torque, "speed": 100}, "indur").families[0]
    assert any("Huco" in note for note in result.notes) == mentioned


def test_pairs_of_springs_are_advised_only_where_feasible():
    assert "nearest feasible count is 8" in " ".join(part("veko", MOTOR).notes)
    assert "pairs" not in " ".join(part("veko", {**MOTOR, "protected_torque": 90}).notes)


def test_slip_heat_stands_beside_the_recommendation():
    (warning,) = torquefit.select({**MOTOR, "slip_time": 60}, "veko").families[0].warnings
    # Size 240 takes 650 kJ in 43.8 s; size 360, set to 78 Nm, takes 900 kJ in 66 s.
    assert warning.free == "VEKO 360 RN, 3 springs"
    assert "130.5 s" in warning.text and "31.98 s" in warning.text
