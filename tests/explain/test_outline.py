"""What is recalled from other duties with the same inputs is what a first look finds."""

import random

import pytest

import torquefit
from strategies import FAMILIES, draw_duty


def explained(library, duty, family):
    selection = library.select(duty, family)
    result, part = selection.families[0], selection.recommendation.configuration
    checks = [(one.rule, one.status, one.actual, one.limit) for one in part.checks] if part else []
    return (
        result.unused,
        list(selection.duty),
        list(selection.recommendation.duty),
        selection.recommendation.grade,
        checks,
    )


@pytest.mark.parametrize("family", FAMILIES)
def test_earlier_duties_leave_no_trace(family):
    chance, seasoned, fresh = random.Random(3), torquefit.Library.load(), torquefit.Library.load()
    for _ in range(6):
        names = draw_duty(family, chance).keys() - {"driver", "cylinders", "speed_min"}
        others = [draw_duty(family, chance) for _ in range(60)]
        for _ in range(12):
            duty = {name: chance.choice([one[name] for one in others if name in one]) for name in sorted(names)}
            fresh.selector.reader.patterns.forget()
            assert explained(seasoned, duty, family) == explained(fresh, duty, family), duty
