"""What is recalled from other duties with the same inputs is what a first look finds."""

import gc
import json
import random
import weakref

import pytest

import torquefit
from strategies import FAMILIES, draw_duty
from support import PUMPS
from torquefit.formula import patterns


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


def test_changing_one_answer_changes_no_other():
    def answer():
        return torquefit.select({"power": 10, "speed": 1450}, "hrc")

    before = json.dumps(answer().to_dict())
    for check in answer().families[0].best.checks:
        check.needs.append("x")
        check.notes.append("x")
    for part in answer().to_dict()["families"][0]["feasible"]:
        for shared in (*part["checks"], *part["values"].values()):
            shared.get("needs", []).append("x")
            shared["text"] = "x"
    assert json.dumps(answer().to_dict()) == before


def test_the_patterns_stay_within_their_budget(monkeypatch):
    monkeypatch.setattr(patterns, "_MOST_KEPT", 1000)
    made = patterns.Patterns({}, {})
    first = made.facts({"a": 1}).pattern
    assert made.facts({"a": 2}).pattern is first
    for number in range(30):
        made.facts({f"b{number}": 1})
    assert made.facts({"a": 1}).pattern is not first


def test_a_library_that_is_dropped_is_freed():
    library = torquefit.Library.load(PUMPS, builtin=False)
    duty = {"flow": 5, "pressure": 10, "fluid": "acid"}
    for answer in (library.select(duty), library.options(duty), library.why_not(duty, pick={"Frame": "small"})):
        answer.to_dict()
    family = weakref.ref(library.selector.model.families["pump"])
    del library, answer
    gc.collect()
    assert family() is None
