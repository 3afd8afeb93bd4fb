"""The families that cannot win are skipped, and that never changes the recommendation."""

import pytest

from benchmarks.common import mixed_duties
from torquefit.api import builtin_library
from torquefit.errors import InputError
from torquefit.wording import ENGLISH

FURTHER = [
    {},
    {"misalignment_radial": 0.6},
    {"ambient_temperature": 85},
    {"shaft_gap": 140},
    {"backlash_free": True},
    {"slip_torque": 300},
    {"max_diameter": 110},
    {"power": 900, "shaft_driver": None, "shaft_driven": None},
]


@pytest.mark.parametrize("count", [40, pytest.param(800, marks=pytest.mark.slow)])
def test_the_winner_is_the_first_of_all_contenders(count):
    selector, skipped, compared = builtin_library().selector, 0, 0
    for number, duty in enumerate(mixed_duties(count, seed=11)):
        duty = {name: value for name, value in (duty | FURTHER[number % len(FURTHER)]).items() if value is not None}
        try:
            found = selector.select(duty, None, None, ENGLISH, None, solves_now=False).recommendation
        except InputError:
            continue
        solved = sum(one.is_solved for one in found.results)
        assert found.winner is next(iter(found.contenders), None), duty
        skipped, compared = skipped + sum(one.is_solved for one in found.results) - solved, compared + 1
    assert compared > count / 2 and skipped > compared
