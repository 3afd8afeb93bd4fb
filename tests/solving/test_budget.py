"""A budget on the example order configurator, which has over two million parts."""

import json

import pytest

import torquefit
from support import ROOT
from torquefit import limits

DUTY = {"power": 11, "speed": 1460, "shaft_driver": 42, "shaft_driven": 32, "shaft_gap": 140}


@pytest.fixture(scope="module")
def library():
    return torquefit.Library.load(ROOT / "examples" / "order-configurator")


def test_options_leave_what_the_budget_pays_for(library):
    # F38 in iron costs 62 × (0.4 + 0.3) + 2 × 4 + 3 + 42 = 96.40, and in steel 113.76. Balancing adds 28.
    choices = library.options(DUTY | {"budget": 113.76}, "orderflex").choices
    available = {name: [one.value for one in choices[name] if one.available] for name in ("material", "balancing")}
    assert available == {"material": ["iron", "steel"], "balancing": ["none"]}
    assert "124.40 EUR exceeds 113.76 EUR" in choices["balancing"][1].reason


def test_over_budget_is_said_so_and_the_repair_asks_for_no_more_than_is_needed(library):
    # With no shafts, F28 in stainless is the cheapest for 108 Nm: 41 × 3.2 × 2 × 0.3 + 2 × 4 + 4 = 90.72.
    why = library.why_not({"power": 11, "speed": 1460, "budget": 70}, "orderflex", {"material": "stainless"})
    assert why.verdict == "rejected" and "budget" in [one.rule for one in why.reasons]
    assert {"budget": 90.8} in [one.set for one in why.repairs]
    result = library.select({"power": 11, "speed": 1460, "budget": 20}, "orderflex").families[0]
    assert result.status == "none" and result.message.startswith("Budget")


def test_a_count_that_takes_too_long_is_marked_unknown(library, monkeypatch):
    duty = {"power": 11, "speed": 1460, "budget": 120}
    exact = library.select(duty, "orderflex").families[0]
    monkeypatch.setattr(limits, "COUNTING_STEPS", 0)
    selection = library.select(duty | {"budget": 120.001}, "orderflex")
    written = json.loads(json.dumps(selection.to_dict()))["families"][0]
    assert (written["counts"]["feasible"], written["cut"], len(written["feasible"])) == (None, True, limits.CUT_LIST)
    assert [one["choice"] for one in written["feasible"]] == [one.choice for one in exact.feasible[: limits.CUT_LIST]]
    assert "more than 200 feasible" in torquefit.report(selection, "md")


def test_a_loose_budget_leaves_the_count_exact(library, monkeypatch):
    monkeypatch.setattr(limits, "COUNTING_STEPS", 0)
    free, loose = (library.select({"power": 11, "speed": 1460} | more, "orderflex") for more in ({}, {"budget": 5000}))
    assert loose.families[0].counts == free.families[0].counts
