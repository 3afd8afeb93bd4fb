"""Ranges that are too large to list."""

import json
import random
from itertools import combinations, islice

import pytest
from fastapi.testclient import TestClient

import torquefit
import wide_range
from torquefit import limits

PUMP = {"power": 11, "speed": 1460}
TORQUE = 1.5 * 9550 * 11 / 1460


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return wide_range.write_range(tmp_path_factory.mktemp("range"))


@pytest.fixture(scope="module")
def library(folder):
    return torquefit.Library.load(folder)


def family_of(tmp_path, choices, rules="r: {title: R, require: 1 <= 2}", more=""):
    ranges = ", ".join(f"{name}: {{range: [1, {last}]}}" for name, last in choices.items())
    text = f"format: 1\nfamily: wide\ntitle: Wide\nchoices: {{{ranges}}}\nrules: {{{rules}}}\n{more}"
    (tmp_path / "wide.yaml").write_text(text)
    return torquefit.Library.load(tmp_path, builtin=False)


def test_the_counts_are_those_of_the_closed_form(library):
    def counts(**duty):
        return library.select(duty, "orderflex").families[0].counts

    assert counts(power=0.01, speed=1000) == {"feasible": wide_range.count(), "consult": 0}
    assert 9e8 < wide_range.count() < 2e9
    assert counts(**PUMP, shaft_driver=42)["feasible"] == wide_range.count(TORQUE, 1460, 42)
    fast = counts(power=11, speed=5000)
    assert fast["feasible"] == wide_range.count(TORQUE * 1460 / 5000, 5000)
    assert 0 < fast["consult"] < fast["feasible"]


def test_the_cheapest_come_first(library):
    result = library.select({**PUMP, "shaft_driver": 42, "shaft_driven": 32}, "orderflex").families[0]
    prices = [one.values["price"].value for one in result.feasible[:200]]
    # 108 Nm take S5 (90 Nm) with hytrel or S6 (121 Nm): 95 × 0.6 + 2 × 4 + 11 EUR is less than 128 × 0.6 + 2 × 4 + 4.
    assert prices[0] == pytest.approx(76)
    assert [round(price, 6) for price in prices] == sorted(round(price, 6) for price in prices)
    assert [one.rank for one in islice(result.feasible, 150, 153)] == [151, 152, 153]
    assert result.feasible[7] is result.feasible[:8][-1]


def test_a_cut_list_says_so_everywhere(library, folder, cli):
    selection, total = library.select(PUMP, "orderflex"), wide_range.count(TORQUE, 1460)
    [written] = selection.to_dict()["families"]
    assert (written["cut"], len(written["feasible"]), written["counts"]["feasible"]) == (True, 100, total)
    assert len(selection.families[0].feasible) == total
    shown = cli("select", "power=11", "speed=1460", "--library", folder, "--family", "orderflex", "--all").out
    for text in (torquefit.report(selection, "html"), torquefit.report(selection, "md"), shown):
        assert f"of {total}, from the top" in text


def test_a_limit_cuts_a_short_list_and_says_so():
    selection = torquefit.select({"power": 10, "speed": 1450}, "veko")
    assert [selection.to_dict(limit)["families"][0]["cut"] for limit in (None, 1000, 1)] == [False, False, True]


def test_the_service_writes_no_more_than_its_limit(library):
    body = {"duty": PUMP, "family": "orderflex", "limit": 7}
    [written] = TestClient(torquefit.create_app(library)).post("/api/v1/select", json=body).json()["families"]
    assert (len(written["feasible"]), written["cut"]) == (7, True)


def test_why_not_names_the_picks_to_blame_and_to_drop(library):
    pick = {"size": "S3", "material": "steel", "spacer": 100, "bore_driver": 42}
    why = library.why_not(PUMP, "orderflex", pick)
    assert ([one.rule for one in why.reasons], why.conflicting_picks, why.drop) == (["torque"], ["size"], ["size"])
    assert why.repairs[0].set == {"power": 6.24}  # 1.25 × 49 Nm at 1460 rpm, over 1.5
    assert why.detail == "Of the picks, this turns on size S3. Give up size S3, and something fits."
    why = library.why_not(PUMP, "orderflex", {**pick, "material": "iron", "hub_driven": "H7", "size": "S9"})
    assert (why.verdict, why.conflicting_picks, len(why.drop)) == ("not_offered", ["material", "hub_driven"], 1)


def test_a_bore_that_is_not_offered_is_compared_with_the_nearest(library):
    why = library.why_not({**PUMP, "shaft_driver": 42.5}, "orderflex", {"size": "S9"})
    assert [(one.actual, one.limit) for one in why.reasons] == [(42.5, 42)]


def test_a_rank_is_told_only_near_the_top(library):
    why = library.why_not(PUMP, "orderflex", {"size": "S19"})
    assert why.configuration.rank is None
    assert "It has rank beyond 1000." in why.detail


def test_the_warning_that_a_dearer_part_avoids_is_avoided(tmp_path):
    choices = {f"c{n}": 5 for n in range(12)}
    rules = ", ".join(f"r{n}: {{title: R, require: c{n} >= 3, otherwise: warn}}" for n in range(12))
    found = family_of(tmp_path, choices, rules, f"rank: [{' + '.join(choices)}]").select({}).recommendation
    assert (found.grade, set(found.configuration.choice.values())) == ("clear", {3})


def test_a_count_beyond_machine_words_stays_exact(tmp_path):
    result = family_of(tmp_path, {f"c{n}": 10 for n in range(30)}).select({}).families[0]
    assert json.loads(json.dumps(result.to_dict(1)))["counts"]["feasible"] == 10**30
    assert list(result.feasible[11].choice.values())[-3:] == [1, 2, 2]
    with pytest.raises(OverflowError, match="read counts"):
        len(result.feasible)
    with pytest.raises(torquefit.SearchLimitError, match="only the first 500000"):
        result.feasible[-1]


def test_a_model_that_defeats_the_tree_is_refused_by_name(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "SEARCH_STEPS", 20_000)
    monkeypatch.setattr(limits, "CONFIGURATIONS", 5_000)
    choices = {f"c{n}": 4 for n in range(60)}
    pairs = random.Random(1).sample(list(combinations(choices, 2)), 200)
    library = family_of(tmp_path, choices, more=f"offered: [{', '.join(f'{a} + {b} != 5' for a, b in pairs)}]")
    with pytest.raises(torquefit.SearchLimitError, match=r"limit of .* The choices c.* more than 5000 combinations"):
        library.options({})


def test_a_wide_rule_stands_in_the_way_only_where_it_applies(tmp_path):
    choices = dict.fromkeys("abcdefgh", 10)
    rule = f"r: {{title: R, require: {' * '.join(choices)} <= most, otherwise: warn}}"
    library = family_of(tmp_path, choices, rule, "inputs: {most: {title: Most, type: number}}")
    assert library.select({}).to_dict(1)["families"][0]["counts"]["feasible"] == 10**8
    with pytest.raises(torquefit.SearchLimitError, match=r"a, b, c.* are read together"):
        library.select({"most": 0.5}).to_dict(1)
    assert library.select({"most": 5}, pick=dict.fromkeys("abcde", 2)).recommendation.grade == "caution"


def test_a_wide_rule_that_rejects_leaves_the_options_of_other_duties_alone(tmp_path):
    choices = dict.fromkeys("abcdefgh", 10)
    rule = f"r: {{title: R, require: {' + '.join(choices)} <= most}}"
    library = family_of(tmp_path, choices, rule, "inputs: {most: {title: Most, type: number}}")
    assert library.options({}).to_dict()["questions"] == ["most"]
    result = library.select({"most": 9}, pick=dict.fromkeys("abcde", 1)).families[0]
    assert result.to_dict()["counts"]["feasible"] == 4  # All at 1, or one of the other three at 2.


@pytest.mark.slow
def test_the_example_and_the_generated_range_pass_the_authors_tools(cli, folder):
    assert cli("check", "--library", wide_range.EXAMPLE, "--lang", "en").status == 0
    assert cli("test", "--library", wide_range.EXAMPLE, "--family", "orderflex").status == 0
    assert "never" not in cli("check", "--library", folder).out


def test_a_rule_with_a_part_for_each_side_blames_the_side_that_fails(tmp_path):
    choices = {"size": 6, "left": 60, "right": 60, "coat": 9, "colour": 9}
    rule = "r: {title: Bores, parts: [{require: a == left * 1 mm}, {require: b == right * 1 mm}]}"
    inputs = "inputs: {a: {title: A, unit: mm, repair: any, step: 1}, b: {title: B, unit: mm, repair: any, step: 1}}"
    library = family_of(tmp_path, choices, rule, f"{inputs}\noffered: [left <= 10 * size, right <= 10 * size]")
    duty = {"a": 42, "b": 35}
    assert library.options(duty).choices["left"][10].reason == "Bores: 42 mm differs from 11 mm."
    [repair] = library.why_not(duty, pick={"size": 3}).repairs
    assert (repair.set, "at most" in repair.text) == ({"a": 30, "b": 30}, False)
    assert library.select(duty | {"a": 42.5}).families[0].nearest[0].pick == {"size": 5}


def test_an_offer_that_another_guards_is_still_searched(tmp_path):
    library = family_of(tmp_path, {"a": 60, "b": 60, "c": 30}, more="offered: [a > b, 60 / (a - b) >= 60]")
    assert library.select({}).families[0].counts["feasible"] == 59 * 30
