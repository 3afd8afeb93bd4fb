"""Finds the family to recommend. Those that cannot beat a flawless part are not worked out unless they are asked for.

That halves the time for a drive list, which shows no alternatives.
"""

import math
from functools import partial
from typing import Any

from torquefit.explain.case import Case
from torquefit.explain.checks.grades import CLEAR
from torquefit.explain.recommend.contenders import (
    Contender,
    contender_of,
    in_order,
    is_tried,
    measure,
    oversized,
    preference_for,
)
from torquefit.explain.recommend.family_result import FamilyResult
from torquefit.explain.recommend.jobs import DutyJob
from torquefit.memos import Memo, kept_on_first, lazy


@kept_on_first
def _least_bulks(empty: Case) -> dict[Any, float] | None:
    """Returns the least bulk that is offered in each size, or None if that depends on the duty or takes long."""
    family, least = empty.family, dict[Any, float]()
    ties, main = family.input_set.policy.ties, family.main_choice.name
    if not ties or (value := family.values.get(ties[0].value)) is None or value.node.inputs:
        return None
    if empty.solver.offers.large_tree:
        return None
    for choices in empty.solver.offered({}):
        least[choices[main]] = min(least.get(choices[main], math.inf), measure(empty, choices, ties[0]))
    return least


def _may_fit_within(result: FamilyResult, bulk: float) -> bool:
    case = result.case
    if result.is_solved or (least := _least_bulks(case.empty)) is None:
        return True
    sizes = [size for size, figure in least.items() if figure <= bulk * (1 + 1e-9)]
    return bool(sizes) and case.solver.admits_one_of(case.facts, sizes)


def _is_flawless(one: Contender) -> bool:
    return one.best.grade == CLEAR and not one.placing.unmet and not one.placing.is_stepped


class Contest:
    """The families that are tried for one job. `results` are in the library's order, which settles the last ties."""

    def __init__(self, results: list[FamilyResult], job: DutyJob | None) -> None:
        self._tried, self._job = [one for one in results if is_tried(one, job)], job
        self._contenders = Memo(partial(contender_of, job=job))
        limit = results[0].case.family.input_set.policy.proportion if results else None
        self._factor = limit.factor if limit else math.inf

    @lazy
    def contenders(self) -> list[Contender]:
        """The families that have a part for the job, the one to recommend first."""
        return in_order(list(filter(None, map(self._contenders, self._tried))), self._job)

    def _leader(self) -> Contender | None:
        """Returns the best flawless contender among those that have been worked out."""
        flawless = [one for one in map(self._contenders.get, self._tried) if one and _is_flawless(one)]
        left_out = oversized(flawless, self._job, self._factor)
        return min((one for one in flawless if one not in left_out), key=lambda one: one.placing, default=None)

    def _may_beat(self, result: FamilyResult, leader: Contender) -> bool:
        """A family of the same preference wins by being smaller. A later one must put the leader out of proportion."""
        own, theirs = preference_for(result, self._job), leader.placing.preference
        if own < theirs or leader.bulk == math.inf:
            return True
        return _may_fit_within(result, leader.bulk / (1 if own == theirs else self._factor))

    def _promise(self, result: FamilyResult) -> tuple[float, float]:
        """Puts the likely winners first: the preferred kinds, and of those the families with the smallest parts."""
        return preference_for(result, self._job), min((_least_bulks(result.case.empty) or {}).values(), default=0)

    @lazy
    def winner(self) -> Contender | None:
        """The first of `contenders`."""
        can_skip = not any(one.case.prices for one in self._tried) and not all(one.is_solved for one in self._tried)
        waiting = sorted(self._tried, key=self._promise) if can_skip else []
        leader, beaten = None, list[FamilyResult]()
        while waiting:
            if leader and not self._may_beat(waiting[0], leader):
                beaten.append(waiting.pop(0))
                continue
            self._contenders(waiting.pop(0))
            earlier, leader = leader, self._leader()
            if earlier and leader and (leader.placing > earlier.placing or leader.bulk > earlier.bulk):
                waiting, beaten = beaten + waiting, []  # The new leader may be easier to beat.
        return leader or next(iter(self.contenders), None)
