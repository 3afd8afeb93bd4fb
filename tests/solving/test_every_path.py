"""On random small families, every way through the solver gives what brute force gives."""

import random
from itertools import combinations

import constraint
import pytest

import torquefit
from long_runs import slow_but
from random_models import Model
from strategies import FAMILIES, draw_duty
from torquefit.solving import clusters, offers, solver
from torquefit.solving.configurations import RankedSpace
from torquefit.solving.joins import TooManyRows
from torquefit.solving.space import Space

PATHS = ("search", "tree", "tree without masks", "tree without the wide rules", "no tree")


def take(path, patch):
    build = offers.build_tree

    def failing_build(domains, relations, predicates, together):
        if path == "no tree" or any(len(scope) > 2 for scope in together):
            raise TooManyRows(tuple(domains))
        return build(domains, relations, predicates, together)

    if path != "search":
        patch.setattr(offers, "SMALL_PRODUCT", 0)
        patch.setattr(offers, "SPARSE_PRODUCT", 0)
    if path == "tree without masks":
        patch.setattr(clusters, "_MOST_MASKS", 0)
    if path in PATHS[-2:]:
        patch.setattr(offers, "_NARROW", 7)
        patch.setattr(offers, "build_tree", failing_build)


def having(configurations, pick):
    return [one for one in configurations if pick.items() <= one.items()]


def without(pick, *names):
    return {name: value for name, value in pick.items() if name not in names}


def check_selection(model, library, duty, pick):
    feasible, consult = (having(found, pick) for found in model.lists(duty))
    selection = library.select(duty, pick=pick)
    [result] = selection.families
    for name, found in (("feasible", feasible), ("consult", consult)):
        assert result.counts[name] == len(found) or (
            result.counts[name] is None and len(model.limits) > 1 and found[200:]
        )
    assert [one.choice for one in result.feasible[:3]] == feasible[:3]
    assert [[one.choice for one in found] for found in (result.feasible, result.consult)] == [feasible, consult]
    assert [one.rank for one in result.feasible] == list(range(1, len(feasible) + 1))
    if best := selection.recommendation.configuration:
        order = ["clear", "caution", "consult", "none"]

        def standing(one):
            return order.index(one.grade), sum(c.grade == "caution" for c in one.concerns), len(one.concerns)

        expected = min([*result.feasible, *result.consult], key=standing)
        assert (best.choice, best.rank) == (expected.choice, expected.rank)
    assert bool(best) == bool(feasible or consult)
    for warning in result.warnings if feasible else ():
        free = [one for one in result.feasible if warning.rule not in model.broken(one.choice, duty, "warn")]
        assert warning.free == (free[0].designation if free else None)


def check_options(model, library, duty, pick):
    feasible, consult = model.lists(duty)
    for name, options in library.options(duty, pick=pick).choices.items():
        for option in options:
            asked = without(pick, name) | {name: option.value}
            assert option.available == bool(having(feasible, asked))
            assert option.consult == (not option.available and bool(having(consult, asked)))
            assert bool(option.reason) != option.available
            assert ("not offered" in (option.reason or "")) == (not having(model.offered(), asked))


def check_why_not(model, library, duty, pick):
    (feasible, consult), offered = model.lists(duty), model.offered()
    why = library.why_not(duty, pick=pick)
    verdicts = {"feasible": feasible, "consult": consult, "rejected": offered}
    assert why.verdict == next((name for name, found in verdicts.items() if having(found, pick)), "not_offered")

    def leaves_nothing(rules, names):
        picked = having(offered, {name: pick[name] for name in names})
        return all(model.broken(one, duty, "fail") & set(rules) for one in picked)

    rules, names = [reason.rule for reason in why.reasons], why.conflicting_picks
    all_rules = sorted({one.rule for one in (*model.clauses, *model.limits)})
    if why.verdict in ("feasible", "consult"):
        first = having(verdicts[why.verdict], pick)[0]
        assert (why.configuration.choice, why.configuration.rank) == (first, verdicts[why.verdict].index(first) + 1)
    elif why.verdict == "rejected" and not why.conflict:
        assert sorted(rules) == [rule for rule in all_rules if leaves_nothing([rule], pick)]
        assert all(leaves_nothing([rule], names) for rule in rules)
    else:
        assert leaves_nothing(rules, names)
        assert not any(leaves_nothing(rules, set(names) - {name}) for name in names)
        assert not rules or not any(leaves_nothing(fewer, pick) for fewer in combinations(all_rules, len(rules) - 1))
    fewest = min((len(pick.items() - one.items()) for one in feasible), default=0)
    assert len(why.drop) == fewest
    assert bool(having(feasible, without(pick, *why.drop))) == bool(feasible)
    for repair in why.repairs:
        assert having(model.lists(duty | repair.set)[0], pick)


@pytest.mark.parametrize("path", slow_but(["search", "tree"], PATHS))
def test_random_families_agree_with_brute_force(path, tmp_path, monkeypatch):
    take(path, monkeypatch)
    kinds = set()
    for seed in range(24):
        model = Model(chance := random.Random(seed))
        library = torquefit.Library.load(model.write(tmp_path), builtin=False)
        for picked in (0, 1, 2, 3):
            duty = {name: chance.choice([0.5, 1.5, 2.5, 3.5, 4.5]) for name in "xy"}
            pick = {name: chance.choice(model.domains[name]) for name in chance.sample(list(model.domains), picked)}
            for check in (check_selection, check_options, check_why_not):
                check(model, library, duty, pick)
            kinds.add(type(library.select(duty).families[0].solution.feasible).__name__)
    assert ("RankedSpace" in kinds) == path.startswith("tree")
    assert ("RankedList" in kinds) == (path not in ("tree", "tree without masks"))


@pytest.mark.parametrize("seed", slow_but(range(30), range(300)))
def test_limits_on_sums_agree_with_brute_force(seed, tmp_path, monkeypatch):
    take("tree", monkeypatch)
    monkeypatch.setattr(solver, "SUM_AS_TABLE", 0)
    monkeypatch.setattr("torquefit.explain.why_not.nearest._ALL_STARTS", 0)
    model = Model(chance := random.Random(seed), sums=1 + seed % 3 // 2)
    library = torquefit.Library.load(model.write(tmp_path), builtin=False)
    flattened = Space.flattened
    monkeypatch.setattr(Space, "flattened", lambda space, _: flattened(space, ()) if space.tree.is_flat else 1 / 0)
    for picked in (0, 0, 1, 2, 3):
        duty = {name: chance.choice([0.5, 1.5, 2.5]) for name in "xy"}
        duty |= {one.input: chance.randint(3, 25) / 10 for one in model.limits}
        pick = {name: chance.choice(model.domains[name]) for name in chance.sample(list(model.domains), picked)}
        for check in (check_selection, check_options, check_why_not):
            check(model, library, duty, pick)


def test_the_stock_solver_lists_the_same_pages(tmp_path, monkeypatch):
    take("tree", monkeypatch)
    compared = 0
    for seed in range(12):
        model, duty = Model(random.Random(seed)), {"x": 0.5, "y": 0.5}
        found = torquefit.Library.load(model.write(tmp_path), builtin=False).select(duty).families[0].solution.feasible
        if isinstance(found, RankedSpace) and found:
            page = found.best_first.first(5, constraint.BacktrackingSolver())
            assert sorted(page, key=model.rank_key) == model.lists(duty)[0][:5]
            compared += 1
    assert compared > 8


@pytest.mark.slow
def test_the_built_in_families_answer_the_same_from_a_tree(monkeypatch):
    chance, asked = random.Random(11), []
    for family in FAMILIES:
        for _ in range(2):
            duty = draw_duty(family, chance)
            sizes = next(iter(torquefit.options(duty, family).choices.values()))
            asked.append((duty, family, {"size": chance.choice(sizes).value}))

    def answers(library):
        calls = (library.select, library.options, library.why_not)
        return [[call(*question[: 2 + (call != library.select)]).to_dict() for call in calls] for question in asked]

    searched = answers(torquefit)
    take("tree", monkeypatch)
    assert answers(torquefit.Library.load()) == searched
