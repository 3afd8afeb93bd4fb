from itertools import pairwise

import constraint
import pytest
from hypothesis import given, settings

import torquefit
from strategies import cases
from support import DIESEL, PUMPS, brute_force, keys
from torquefit import limits
from torquefit.api import builtin_library
from torquefit.solving.search import search
from torquefit.solving.solver import FamilySolver


@settings(max_examples=100)
@given(cases())
def test_the_solver_lists_what_brute_force_finds(case):
    family, duty, _ = case
    result, expected = torquefit.select(duty, family).families[0], list(brute_force(family, duty))
    for verdict in ("feasible", "consult"):
        found = keys(getattr(result, verdict))
        assert len(set(found)) == len(found)
        assert set(found) == {tuple(choices.values()) for choices, its, _ in expected if its == verdict}
        assert all(one.status == verdict for one in getattr(result, verdict))


@given(cases())
def test_a_higher_service_factor_never_adds_a_configuration(case):
    family, duty, chance = case
    factors = sorted(chance.uniform(1, 4) for _ in range(4))
    found = [set(keys(torquefit.select({**duty, "service_factor": f}, family).families[0].feasible)) for f in factors]
    assert all(higher <= lower for lower, higher in pairwise(found))


def test_ranking_is_by_rating_then_softness_then_mass():
    found = keys(torquefit.select(DIESEL, "sk").families[0].feasible)
    # 23.2, 25.2 and 25.6 kg; 15-B and 16-B both weigh 29.2, and keep the catalog's order.
    assert found[:6] == [
        *(("1600", v, 14, 60) for v in ("17-B", "11", "18-B", "15-B", "16-B")),
        ("1600", "17-B", 14, 70),
    ]


def test_an_unknown_mass_ranks_last():
    result = torquefit.select({"power": 10, "speed": 1500, "sae": 11.5}, "sk", {"size": "630", "shore": 50})
    assert result.families[0].feasible[-1].choice["variant"] == "15-A"


def test_another_product_needs_no_python():
    library = torquefit.Library.load(PUMPS, builtin=False)
    duty = {"flow": "300 l/h", "pressure": "145 psi", "fluid": "water"}  # 5 l/min, just under 10 bar
    assert keys(library.select(duty).families[0].feasible) == [
        ("small", "rubber", 3),
        ("large", "rubber", 1),
        ("large", "rubber", 2),
    ]
    why = library.why_not({**duty, "fluid": "acid"}, pick={"frame": "small"})
    assert (why.conflict, [reason.rule for reason in why.reasons]) == (True, ["pressure", "fluid"])
    assert why.repairs[0].set == {"pressure": 8}
    assert library.options({}).questions[0] == "flow"
    assert "Dosing pump small rubber 3" in torquefit.report(library.select(duty))


def test_another_product_lives_beside_the_couplings():
    result = torquefit.Library.load(PUMPS).select({"flow": 5})
    assert [one.family for one in result.families if one.status != "incomplete"] == ["pump"]


@pytest.mark.parametrize(("rule", "words"), [("a * b * c * d >= 0", "configurations"), ("a * b * c * d < 0", "steps")])
def test_an_exploding_search_stops_and_says_so(tmp_path, monkeypatch, rule, words):
    monkeypatch.setattr(limits, "SEARCH_STEPS", 20_000)
    monkeypatch.setattr(limits, "CONFIGURATIONS", 5_000)
    choices = ", ".join(f"{name}: {{range: [1, 5000]}}" for name in "abcd")
    family = (
        f"format: 1\nfamily: wide\ntitle: Wide\nchoices: {{{choices}}}\nrules: {{r: {{title: R, require: {rule}}}}}"
    )
    (tmp_path / "wide.yaml").write_text(family)
    library = torquefit.Library.load(tmp_path, builtin=False)
    with pytest.raises(torquefit.SearchLimitError, match=f"limit of [0-9]+ {words}"):
        library.select({})
    assert library.select({}, pick={"a": 1, "b": 1, "c": 1, "d": 1}).families[0].counts["feasible"] == (
        words != "steps"
    )


STOCK_SOLVERS = [
    kind(forwardcheck=looks_ahead)
    for kind in (
        constraint.BacktrackingSolver,
        constraint.OptimizedBacktrackingSolver,
        constraint.RecursiveBacktrackingSolver,
    )
    for looks_ahead in (True, False)
]


@pytest.mark.parametrize("stock", STOCK_SOLVERS)
def test_the_stock_solvers_find_the_584_veko_configurations(stock):
    solver = FamilySolver(builtin_library().selector.model.families["veko"])
    assert len(search(solver.domains, solver.offers.constraints, stock)) == 584


@settings(max_examples=40)
@given(cases())
def test_the_stock_solvers_give_the_same_lists(case):
    family, duty, chance = case
    asked = torquefit.select(duty, family).families[0].case
    found = asked.solver.solve(asked.facts, {}, chance.choice(STOCK_SOLVERS))
    assert list(map(list, found)) == list(map(list, asked.solution))
