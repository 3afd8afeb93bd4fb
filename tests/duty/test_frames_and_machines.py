"""What a frame says of the shaft, which frame is offered, and which machines are suggested."""

import pytest

import torquefit
from support import MOTOR

# Power, poles, frame and shaft, from the motor tables of SATI (p. 313) and Motive. 10 kW takes the frame of 11 kW.
USUAL = [
    (0.75, 2, "80", 19), (0.75, 4, "80", 19), (0.75, 6, "90S", 24), (0.75, 8, "100L", 28), (4, 4, "112M", 28),
    (7.5, 2, "132S", 38), (7.5, 4, "132M", 38), (7.5, 6, "160M", 42), (15, 4, "160L", 42), (22, 4, "180L", 48),
    (45, 2, "225M", 55), (45, 4, "225M", 60), (75, 2, "280S", 65), (90, 6, "315M", 80), (10, 4, "160M", 42),
]  # fmt: skip
SPEEDS = {2: 2920, 4: 1460, 6: 970, 8: 720}


def select(**duty):
    return torquefit.select(duty, "hrc")


@pytest.mark.parametrize(("power", "poles", "frame", "shaft"), USUAL)
def test_the_usual_frame_is_offered_and_never_assumed(power, poles, frame, shaft):
    for told in {"poles": poles}, {"speed": SPEEDS[poles]}, {"motor_speed": SPEEDS[poles]}:
        result = select(power=power, **told)
        [offer] = result.to_dict()["suggestions"]
        assert (offer["input"], offer["value"]) == ("motor_frame", frame)
        assert f"{shaft} mm" in offer["text"] and offer["text"] in result.families[0].notes
        assert result.duty.keys().isdisjoint({"motor_frame", "shaft_driver"})
        accepted = select(power=power, **told, motor_frame=offer["value"])
        assert (accepted.duty["shaft_driver"].value, accepted.suggestions) == (shaft, [])


@pytest.mark.parametrize(
    "more",
    [
        {"poles": 4, "shaft_driver": 42},
        {"poles": 4, "ratio": 5},
        {"poles": 4, "frequency": 60},
        {"poles": 10},
        {"poles": 4, "power": 400},
        {"speed": 1750},
        {"speed": 300},
        {"speed": 300, "motor_speed": 1450},
        {"speed": 1500, "cylinders": 4},
        {"speed": 1500, "sae": 14},
    ],
)
def test_no_frame_is_offered_where_it_would_be_a_guess(more):
    assert torquefit.select({"power": 15, **more}).suggestions == []


@pytest.mark.parametrize(
    ("frame", "more", "shaft"),
    [
        ("56C", {"speed": 1725}, 25.4 * 5 / 8),
        ("184TC", {"speed": 1750}, 25.4 * 9 / 8),
        ("TEFC 286T", {"speed": 1750}, 25.4 * 15 / 8),
        ("444T,TEFC", {"speed": 1750}, 25.4 * 27 / 8),
        ("132", {"speed": 1450}, 38),
        ("100LA", {"speed": 1450}, 28),
        ("160L B3", {"speed": 1450}, 42),
        ("225", {"poles": 2}, 55),
        ("225", {"poles": 4}, 60),
        ("250M", {"motor_speed": 1480, "speed": 2500}, 65),  # Four poles, though an inverter drives it faster.
        ("250M", {"motor_speed": 2970, "speed": 1500}, 60),
    ],
)
def test_a_frame_gives_its_shaft(frame, more, shaft):
    found = select(power=1, motor_frame=frame, **more).duty["shaft_driver"]
    assert (found.value, found.origin) == (pytest.approx(shaft), "assumed")


def test_behind_a_gearbox_the_frame_gives_no_shaft():
    result = select(power=4, poles=4, ratio=10, motor_frame="112M")
    assert "shaft_driver" not in result.duty
    assert "gearbox's output shaft" in " ".join(result.families[0].notes)


def test_a_special_frame_is_no_fault_once_the_shaft_is_given():
    duty = select(power=4, speed=3450, motor_frame="184JM", shaft_driver="7/8 in").duty
    assert "motor_frame" not in duty and duty["shaft_driver"].value == 22.225


@pytest.mark.parametrize(
    ("typed", "lang", "suggested"),
    [
        ("convayor", "en", ["conveyor"]),
        ("cone crusher", "en", ["crusher"]),
        ("roof fan", "en", ["fan"]),
        ("pellet mill", "en", ["mill (rotary mill)"]),
        ("Kreiselpumpen", "de", ["centrifugal_pump (Kreiselpumpe)"]),
        ("Glasbrecher", "de", ["crusher (Brecher)"]),
        ("Getreidemühle", "de", ["mill (Mühle)", "hammer_mill (Hammermühle)"]),
        ("crushr", "de", ["crusher (Brecher)"]),
    ],
)
def test_the_nearest_machines_are_suggested_in_the_users_language(typed, lang, suggested):
    with pytest.raises(torquefit.InputError) as refused:
        torquefit.select(MOTOR | {"driven_machine": typed}, lang=lang)
    [problem] = refused.value.problems
    assert all(text in problem.message for text in suggested), problem.message
    assert "(load)" in problem.message and "brewing" not in problem.message
