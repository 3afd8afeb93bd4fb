"""Which unanswered inputs could still change the result, found by trying answers to each."""

import math
from collections.abc import Hashable, Iterator
from itertools import repeat
from typing import Any

from torquefit.duty.reader import lacking
from torquefit.errors import SearchLimitError
from torquefit.explain.case import Case
from torquefit.explain.options.trials import effect, trial_of
from torquefit.formula.evaluator import Facts
from torquefit.formula.types import Choices
from torquefit.formula.unknowns import UNPUBLISHED, Unknown
from torquefit.library.model import Input
from torquefit.solving.clusters import Scope
from torquefit.solving.solver import HardClause, Solution
from torquefit.solving.traits import Criterion, Trait, projection
from torquefit.solving.verdicts import BLOCKING, CONSULT, FAIL, UNCHECKED, clause_status

_WAITS_FOR_MORE = 1e-6  # The weight of an input that matters only together with further ones.
_ADDS_OR_REORDERS = 0.5


def _states(hard: HardClause, facts: Facts, configurations: list[Choices]) -> Iterator[Any]:
    """Yields the clause's state in each configuration: a blocking status, the set of inputs that it lacks, or None."""
    for result in map(hard.test, repeat(facts), configurations):
        if result is True:
            yield None
        elif result is False:
            yield hard.otherwise
        elif (status := clause_status(hard.clause, result, facts)) == UNCHECKED:
            yield None if result.has(UNPUBLISHED) else result.absent_inputs
        else:
            yield status


class _Trials:
    """Tries values for the open inputs of one case, and weighs each input by how much it can change the results."""

    def __init__(self, case: Case, pick: Choices, current: Solution) -> None:
        self.case, self.pick, self.current = case, pick, current
        self.lists = list(filter(None, current))
        self._distinct: dict[Scope, list[Choices]] = {}
        self._rejected: dict[HardClause, list[Choices]] = {}
        self._before: dict[HardClause, list[Any]] = {}
        self._asked: set[HardClause] = set()

    def distinct(self, scope: Scope) -> list[Choices]:
        """Returns one of the current results for each combination of these choices."""
        if scope not in self._distinct:
            self._distinct[scope] = [choices for found in self.lists for choices in found.distinct(scope)]
        return self._distinct[scope]

    def share_affected(self, readers: list[HardClause], facts: Facts) -> float:
        spared: list[Criterion] = []
        waiting = 0.0
        for hard in readers:
            survivors = self.distinct(hard.scope)
            if hard not in self._before:
                self._before[hard] = list(_states(hard, self.case.facts, survivors))
            after = _states(hard, facts, survivors)
            if CONSULT not in self._before[hard] and hard.prerequisites.lacking(facts):
                # The clause blocks nothing, before or after. Only note whether it now lacks other inputs.
                if not waiting and any(new and new != old for old, new in zip(self._before[hard], after, strict=True)):
                    waiting = _WAITS_FOR_MORE
                continue
            affected = []
            for choices, old, new in zip(survivors, self._before[hard], after, strict=True):
                if old != new and (old in BLOCKING or new in BLOCKING):
                    affected.append(choices)
                elif old != new and new:
                    waiting = _WAITS_FOR_MORE
            if affected and len(affected) == len(survivors):
                return 1.0
            if affected:
                project = projection(hard.scope)
                spared.append(Criterion(Trait(hard.scope, project), set(map(project, affected)), False))
        if not spared:
            return waiting
        total = sum(found.at_most for found in self.lists)
        return (total - sum(found.where(*spared).at_most for found in self.lists)) / total

    def awaited_by_first(self) -> set[str]:
        first = [found.best() for found in self.lists[:1]]
        states = (state for hard in self._asked for state in _states(hard, self.case.facts, first))
        return {name for state in states if isinstance(state, frozenset) for name in state}

    def weight(self, input: Input) -> float:
        try:
            return self._weight(input)
        except SearchLimitError:  # A rule has too many combinations to try, so guess a weight.
            return _ADDS_OR_REORDERS

    def _weight(self, input: Input) -> float:
        case, trial = self.case, trial_of(self.case.solver, input, self.case.reader)
        self._asked.update(trial.readers)
        if trial.can_reject_all and self.lists:
            return 1.0
        if any(case.solver.is_wide_sum(hard) for hard in trial.readers):
            return _ADDS_OR_REORDERS  # Trying it would mean listing the range.
        now = {hard: effect(entries, case.facts) for hard, entries in trial.readers.items()}
        tried: dict[Hashable, tuple[Facts, list[HardClause]]] = {}
        largest = 0.0
        for value in trial.values:
            facts = case.changed({input.name: value})
            then = {hard: effect(entries, facts) for hard, entries in trial.readers.items()}
            if (key := (*then.values(), effect(trial.in_ranking, facts))) not in tried:
                tried[key] = facts, (noticing := [hard for hard in then if then[hard] != now[hard]])
                if (largest := max(largest, self.share_affected(noticing, facts))) == 1:
                    break
        if largest:
            return largest
        # No value removes a result. One may still let rejected configurations in, or reorder the list.
        ranking = effect(trial.in_ranking, case.facts)
        hopeful = (
            facts
            for facts, noticing in tried.values()
            if effect(trial.in_ranking, facts) != ranking or any(self.stops_rejecting(hard, facts) for hard in noticing)
        )
        return _ADDS_OR_REORDERS * any(
            not case.solver.solve(facts, self.pick).looks_like(self.current) for facts in hopeful
        )

    def stops_rejecting(self, hard: HardClause, facts: Facts) -> bool:
        """Tells whether the clause, with these facts, admits a configuration that it now rejects.

        That is seldom so, and cheaper to find out than solving again.
        """
        if hard.prerequisites.lacking(self.case.facts):
            return False
        if hard not in self._rejected:
            distinct = self.case.solver.offered({}).distinct(hard.scope)
            self._rejected[hard] = [c for c in distinct if hard.status(self.case.facts, c) == FAIL]
        return any(hard.status(facts, choices) != FAIL for choices in self._rejected[hard])


def open_questions(case: Case, pick: Choices, current: Solution) -> list[str]:
    """Returns the unanswered inputs that could change the result, the most important first.

    First come those that the family cannot do without. Next come those that the first result waits for, or that have a
    default, and then the rest. Within each group, inputs are sorted by the largest share of the results that one answer
    changes, and then in the library's order.
    """
    facts = case.facts
    needed = {problem.field for problem in lacking(case.family, case.duty, case.wording)}
    trials = _Trials(case, pick, current)
    weights = {
        name: math.inf if name in needed else trials.weight(input)
        for name, input in case.family.inputs.items()
        if name in needed or (name not in facts.given and _is_open(input, case))
    }
    awaited = trials.awaited_by_first() | {name for name in weights if case.family.inputs[name].default is not None}
    return sorted((name for name in weights if weights[name]), key=lambda n: -weights[n] - (n in awaited))


def _is_open(input: Input, case: Case) -> bool:
    follows = input.spec.derive is not None and type(case.facts[input.name]) is not Unknown
    return not follows and case.holds(input.ask_when, None)
