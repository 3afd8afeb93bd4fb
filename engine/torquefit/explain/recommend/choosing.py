"""Chooses the configuration that stands for a family: one that suits the duty, grades best, and is not too large."""

from collections.abc import Sequence
from dataclasses import dataclass

from torquefit.explain.case import Case
from torquefit.explain.checks.grades import grader_of
from torquefit.explain.recommend.offers import best_offered
from torquefit.formula.evaluator import Facts
from torquefit.formula.nodes import Node
from torquefit.formula.types import Choices
from torquefit.library.model import Favour
from torquefit.solving.configurations import Ranked
from torquefit.solving.solver import Solution
from torquefit.solving.traits import Trait
from torquefit.solving.verdicts import CONSULT, is_demanded


@dataclass
class Chosen:
    """A family's best configuration, and how it came to be that.

    `unmet` counts the family's favours that it lacks. `is_stepped` says that it is too many sizes larger than it would
    be without the inputs that the policy's `proportion` names. `without_prices` would be the best if no shop had a
    say.
    """

    choices: Choices
    is_feasible: bool
    unmet: int
    is_stepped: bool
    without_prices: Choices


def favours_of(case: Case) -> list[Favour]:
    """Returns the favours that the duty alone does not rule out."""
    return [one for one in case.family.favours if case.may_hold(one.when)]


def _suited(case: Case, lists: Sequence[Ranked]) -> tuple[list[Ranked], int]:
    """Keeps the configurations that meet each favour in turn, and counts the favours that none of them meets.

    A favour never moves the choice from the feasible list to the one that needs the maker's consent.
    """
    found, unmet = list(lists), 0
    for favour in favours_of(case):
        criteria = case.meeting(favour.test)
        narrowed = [one.where(*criteria) for one in found] if criteria else found
        if narrowed[0 if found[0] else 1]:
            found = narrowed
        else:
            unmet += 1
    return found, unmet


def _serving(case: Case, solution: Solution, job: Node | None) -> list[Ranked]:
    criteria = case.meeting(job)
    return [found.where(*criteria) for found in solution] if criteria else list(solution)


def _size(case: Case, choices: Choices) -> int:
    main = case.family.main_choice.name
    return list(case.solver.domains[main]).index(choices[main])


def _first(lists: Sequence[Ranked]) -> Choices:
    return (lists[0] or lists[1]).best()


def _questions(case: Case, choices: Choices) -> set[str]:
    return {one.check.rule for one in grader_of(case).concerns(choices) if one.grade == CONSULT}


def _best(case: Case, lists: list[Ranked], steps: float | None) -> tuple[bool, Choices]:
    """Returns the best configuration, and whether it is feasible.

    It lies within so many `steps` of the first one's size, unless only a larger one spares a question to the maker.
    """
    grader, first, near = grader_of(case), _first(lists), None
    if steps is not None and grader.concerns(first):
        largest = _size(case, first) + steps
        is_near = Trait([case.family.main_choice.name], lambda some: _size(case, some) <= largest).among(True)
        narrowed = [one.where(is_near) for one in lists]
        found = grader.best(*narrowed)
        near = found and (found[0] is narrowed[0], found[1])
    if near and not _questions(case, near[1]):
        return near
    found = grader.best(*lists)
    assert found
    return (
        near if near and _questions(case, near[1]) <= _questions(case, found[1]) else (found[0] is lists[0], found[1])
    )


def _without(case: Case, names: list[str]) -> Facts:
    return case.reader.facts({name: value for name, value in case.facts.given.items() if name not in names})


def _is_stepped(case: Case, choices: Choices, pick: Choices, job: Node | None) -> bool:
    inputs, limit = case.family.input_set.inputs, case.family.input_set.policy.proportion
    if limit is None or _size(case, choices) <= limit.steps:
        return False
    if not (names := [name for name in limit.inputs if is_demanded(inputs[name], case.facts)]):
        return False
    plain = case.with_facts(_without(case, names))
    other = choose(plain, plain.solver.solve(plain.facts, pick), pick, job)
    return other is not None and _size(case, choices) > _size(case, other.without_prices) + limit.steps


def choose(case: Case, solution: Solution, pick: Choices, job: Node | None) -> Chosen | None:
    """Returns the best of the configurations that meet the condition `job`, or None if there is none."""
    if not any(lists := _serving(case, solution, job)):
        return None
    lists, unmet = _suited(case, lists)
    # Only a family that names its jobs is known to list its sizes from small to large.
    limit = case.family.input_set.policy.proportion if case.family.serves else None
    is_feasible, choices = _best(case, lists, limit.steps if limit else None)
    choices = best_offered(case, lists[0 if is_feasible else 1], plain := choices)
    return Chosen(choices, is_feasible, unmet, bool(limit) and _is_stepped(case, plain, pick, job), plain)


def first_in_rank(case: Case, solution: Solution, job: Node | None) -> tuple[Choices, bool]:
    """Returns the configuration for the job that the family's own ranking puts first, and whether it is feasible."""
    lists = _serving(case, solution, job)
    return _first(lists), bool(lists[0])
