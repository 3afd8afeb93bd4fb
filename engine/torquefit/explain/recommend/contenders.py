"""Each family's best configuration for the job, and the order among them."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from torquefit.explain.case import Case
from torquefit.explain.checks.grades import CAUTION, NONE, ORDER, worst
from torquefit.explain.configurations.configuration import Configuration
from torquefit.explain.recommend.choosing import Chosen, choose, first_in_rank
from torquefit.explain.recommend.family_result import FamilyResult
from torquefit.explain.recommend.jobs import DutyJob
from torquefit.formula.nodes import Node
from torquefit.formula.types import Choices
from torquefit.formula.unknowns import Unknown
from torquefit.library.policy import Measure
from torquefit.memos import lazy
from torquefit.shop.prices import appeal


class Placing(NamedTuple):
    """The key by which families are ordered for the recommendation.

    Fields count in this order, and the smaller wins. `own_grade` leaves out the concerns that all parts of that grade
    share, so that a question which no part escapes does not hide those that one does.
    """

    grade: int
    unmet: int
    offer: tuple[bool, float]
    is_stepped: bool
    own_grade: int
    is_oversized: bool
    preference: float
    ties: tuple[float, ...]
    is_builtin: bool


@dataclass(eq=False)
class Contender:
    """A family that has a configuration for the job. `best` is the one that stands for it."""

    result: FamilyResult
    job: Node | None
    chosen: Chosen
    best: Configuration
    placing: Placing = field(init=False)

    @lazy
    def first(self) -> Configuration:
        """The configuration that the family's own ranking puts first."""
        return self.result.with_choices(*first_in_rank(self.result.case, self.result.solution, self.job))

    @property
    def bulk(self) -> float:
        """Its figure in the first of the policy's `ties`, which is what proportion goes by."""
        return self.placing.ties[0] if self.placing.ties else math.inf


def serves(result: FamilyResult, job: DutyJob | None) -> bool:
    """Tells whether a family is tried for the job. One that names no jobs is tried for all, but is least preferred."""
    return job is None or not result.case.family.serves or job.as_served_by(result.case.family) is not None


def is_tried(result: FamilyResult, job: DutyJob | None) -> bool:
    """Tells whether a family must be solved for the recommendation. One that plainly cannot do the duty need not."""
    case = result.case
    return serves(result, job) and not any(case.holds(one.when, None) for one in case.family.objections)


def preference_for(result: FamilyResult, job: DutyJob | None) -> float:
    family = result.case.family
    if not family.serves:
        return math.inf
    return job.preference.position(family.name, family.kind) if job and job.preference else 0


def measure(case: Case, choices: Choices, wanted: Measure) -> float:
    """Returns a configuration's figure for breaking a tie. An unknown one is infinity, so that it comes last."""
    value = case.family.values.get(wanted.value)
    if value is None or value.node.type.kind != "number" or value.node.type.unit.conversion(wanted.unit) is None:
        return math.inf
    figure = case.value(value.node, choices)
    return math.inf if type(figure) is Unknown else value.node.type.unit.convert(figure, wanted.unit)


def contender_of(result: FamilyResult, job: DutyJob | None) -> Contender | None:
    case, family = result.case, result.case.family
    condition = family.serves.get(job.as_served_by(family) or "") if job else None
    if (chosen := choose(case, result.solution, result.picked, condition)) is None:
        return None
    found = Contender(result, condition, chosen, best := result.with_choices(chosen.choices, chosen.is_feasible))
    ties = tuple(measure(case, best.choices, tie) for tie in family.input_set.policy.ties)
    preference, is_builtin = preference_for(result, job), family.place.is_builtin
    standing = ORDER[best.grade], chosen.unmet, appeal(best.offer)
    found.placing = Placing(*standing, chosen.is_stepped, 0, False, preference, ties, is_builtin)
    return found if best.grade != NONE else None


def _groups(contenders: list[Contender], key: Callable[[Contender], Any]) -> Iterable[list[Contender]]:
    groups: dict[Any, list[Contender]] = {}
    for one in contenders:
        groups.setdefault(key(one), []).append(one)
    return (group for group in groups.values() if len(group) > 1)


def _weigh_own_concerns(contenders: list[Contender]) -> None:
    for group in _groups(contenders, lambda one: one.placing.grade):
        shared = set.intersection(*({concern.check.title for concern in one.best.concerns} for one in group))
        for one in group:
            own = worst(concern for concern in one.best.concerns if concern.check.title not in shared)
            one.placing = one.placing._replace(own_grade=ORDER[own])


def _measured(contenders: list[Contender]) -> list[Contender]:
    """Returns the contenders that take part in the measure of proportion: those whose family names its jobs."""
    return [one for one in contenders if one.bulk < math.inf and one.result.case.family.serves]


def oversized(equals: list[Contender], job: DutyJob | None, factor: float) -> list[Contender]:
    """Returns the contenders that are out of proportion, among some that are otherwise equally good."""
    known, exempt = _measured(equals), set(job.preference.any_size if job and job.preference else ())
    largest = factor * min((one.bulk for one in known), default=math.inf)
    large = ((one, one.result.case.family) for one in known if one.bulk > largest)
    return [one for one, family in large if exempt.isdisjoint((family.name, family.kind))]


def _weigh_sizes(contenders: list[Contender], job: DutyJob | None, factor: float) -> None:
    known = _measured(contenders)
    modest = [one for one in known if not one.placing.is_stepped and not one.placing.unmet]
    with_caution = min((one.bulk for one in modest if one.best.grade == CAUTION), default=math.inf)
    for one in known:
        if one.placing.is_stepped and one.bulk > factor * with_caution and one.best.offer is None:
            one.placing = one.placing._replace(grade=max(one.placing.grade, ORDER[CAUTION]))
    for group in _groups(known, lambda one: one.placing[:5]):
        for one in oversized(group, job, factor):
            one.placing = one.placing._replace(is_oversized=True)


def in_order(found: list[Contender], job: DutyJob | None) -> list[Contender]:
    """Weighs all contenders for a job against each other, and returns them with the one to recommend first."""
    _weigh_own_concerns(found)
    if found and (limit := found[0].result.case.family.input_set.policy.proportion):
        _weigh_sizes(found, job, limit.factor)
    return sorted(found, key=lambda one: one.placing)
