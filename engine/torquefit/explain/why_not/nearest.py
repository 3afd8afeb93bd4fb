"""Among configurations that break a rule, the one that comes nearest to meeting it."""

import math
from collections.abc import Iterable, Sequence

from torquefit.explain.case import Case
from torquefit.explain.checks.check import RuleCheck, check
from torquefit.explain.checks.outcome import judge, measure
from torquefit.formula.types import Choices
from torquefit.library.model import Clause, Rule
from torquefit.solving.best_first import BestFirst
from torquefit.solving.ranks import Level
from torquefit.solving.solver import status_trait
from torquefit.solving.space import Space
from torquefit.solving.traits import Trait, has_value
from torquefit.solving.verdicts import BLOCKING

_ALL_STARTS, _SOME_STARTS, _BESIDE_A_SUM = 500, 12, 2


def _excess(actual: float | None, limit: float | None, utilisation: float | None) -> tuple[float, float]:
    """Returns a sort key for how far a limit is exceeded: the utilisation, or without one the sides' difference."""
    if utilisation:
        return utilisation, 0
    return math.inf, math.inf if actual is None or limit is None else abs(actual - limit)


def overshoot(clause: Clause, actual: float | None, limit: float | None, utilisation: float | None) -> float:
    """Returns the factor by which a clause is broken, from 1 up. If that cannot be measured, it is taken to be 5."""
    if clause.is_equation and actual and limit and actual / limit > 0 and not (clause.unit and clause.unit.offset):
        utilisation = max(actual / limit, limit / actual)
    return min(max(utilisation or 5, 1), 1e9)


def _by_its_sum(
    clause: Clause, case: Case, candidates: Space, costs: Sequence[Trait] = (), pick: Choices | None = None
) -> Choices | None:
    """Returns the candidate whose sum is furthest within the clause's limit, or nearest to it; `costs` come first.

    It returns None unless the clause limits a sum that lies in no one cluster.
    """
    if (split := candidates.sum_behind(status_trait(clause, case.facts))) is None:
        return None
    quick = None if costs else candidates.nearest(split, pick or {})
    return quick or BestFirst(candidates.picked(pick or {}), [Level(list(costs), True), split.nearness]).best()


def least_overloaded(clause: Clause, case: Case, candidates: Space, pick: Choices) -> Choices:
    """Returns the choices with which a clause comes nearest to holding. All candidates with the pick break it."""
    if nearest := _by_its_sum(clause, case, candidates, pick=pick):
        return nearest
    distinct = candidates.picked(pick).distinct(clause.scope)
    if len(distinct) == 1 or clause.unit is None:
        return distinct[0]
    return min(distinct, key=lambda choices: _excess(*measure(clause, case.facts, choices)))


def closest_failure(rule: Rule, case: Case, candidates: Space) -> RuleCheck:
    """Returns the check that comes nearest to passing, among candidates that all break the rule."""
    if candidates.tree.homes[rule.choices]:
        distinct = candidates.distinct(rule.choices)
    else:  # Its clauses read different choices, with too many combinations to try them all.
        sums, costs = _sums_and_distances(case.clauses[rule], case, candidates)
        by_sums = filter(None, (_by_its_sum(clause, case, candidates, costs) for clause in sums))
        distinct = list(by_sums) or [case.solver.ranked(case.facts, candidates).best(costs)]

    def excess(choices: Choices) -> tuple[float, float]:
        outcomes = [found for clause in case.clauses[rule] if (found := judge(clause, case, choices))]
        one = RuleCheck(rule, case, outcomes) if outcomes else None
        return _excess(one.actual, one.limit, one.utilisation) if one else (math.inf, math.inf)

    nearest = min(distinct, key=excess) if len(distinct) > 1 else distinct[0]
    found = check(rule, case, candidates.picked(nearest).some())
    assert found is not None, "a rule that rejects applies"
    return found


def _distance(clause: Clause, status: Trait, case: Case) -> Trait:
    """Returns a cost for each configuration: 0 if the clause does not block it, and more the further it is broken."""

    def distance(choices: Choices) -> int:
        if status.of(choices) not in BLOCKING:
            return 0
        return round(1000 * (1 + math.log(overshoot(clause, *measure(clause, case.facts, choices)))))

    return Trait(clause.scope, distance)


def _sums_and_distances(clauses: Iterable[Clause], case: Case, space: Space) -> tuple[list[Clause], list[Trait]]:
    """Returns the clauses that limit a sum across clusters, and a `_distance` for each of the others."""
    statuses = {clause: status_trait(clause, case.facts) for clause in clauses}
    sums = [clause for clause, status in statuses.items() if space.sum_behind(status)]
    return sums, [_distance(clause, status, case) for clause, status in statuses.items() if clause not in sums]


def starting_points(case: Case, candidates: Space) -> list[Choices]:
    """Returns the configurations from which the search for repairs starts.

    Usually these are all candidates. If a large family has very many, they are a few that come nearest to fitting, and
    that differ in the choices that block them.
    """
    if not case.solver.offers.large_tree or candidates.at_most <= _ALL_STARTS:
        return list(candidates)
    active = [one.clause for one in case.solver.active(case.facts)]
    sums, costs = _sums_and_distances(active, case, candidates)
    passing = {clause: status_trait(clause, case.facts).not_among(*BLOCKING) for clause in active}
    found: list[Choices] = []
    for clause in sums:  # The least change of its limit leads to the nearest of those that nothing else blocks.
        if free := candidates.where(*(passing[other] for other in active if other is not clause)):
            found += filter(None, [_by_its_sum(clause, case, free)])
    most = _BESIDE_A_SUM if found else _SOME_STARTS
    if not (within := candidates.where(*map(passing.__getitem__, sums))):
        return found or list(filter(None, (_by_its_sum(clause, case, candidates, costs) for clause in sums)))
    left = case.solver.ranked(case.facts, within)
    while True:
        found.append(choices := left.best(costs))
        blocked_by = {name for hard in case.blockers.of(choices) for name in hard.scope}
        if len(found) >= most or not (
            left := left.without(*(has_value(one, choices[one]) for one in sorted(blocked_by)))
        ):
            return found
