"""Which unanswered inputs could still change the result, found by trying answers to each."""

import math
from functools import lru_cache
from typing import Any

from torquefit.duty.reader import lacking
from torquefit.duty.values import bounds
from torquefit.explain.case import Case
from torquefit.language.evaluator import Facts
from torquefit.language.gaps import UNPUBLISHED, Gap
from torquefit.language.model import Input
from torquefit.language.tree import Choices
from torquefit.solving.solver import Deciding, Solution
from torquefit.solving.verdicts import BLOCKING, UNCHECKED, status_of

_WAITS_FOR_MORE = 1e-6  # The weight of an input that matters only together with further ones.


@lru_cache(maxsize=1024)
def trial_values(input: Input) -> list[Any]:
    """Every value of a list; of a range, its usual ends and its middle."""
    if not input.is_quantity:
        return [True, False] if input.spec.type == "flag" else input.vocabulary.values
    low, high = input.spec.usual or bounds(input)
    middle = math.sqrt(low * high) if low > 0 else (low + high) / 2
    return [high, float(round(middle)) if input.spec.type == "count" else middle, low]


class _Trials:
    def __init__(self, case: Case, pick: Choices, current: Solution) -> None:
        self.case, self.pick, self.current = case, pick, current
        self.survivors = current.feasible + current.consult
        self._groups: dict[tuple[str, ...], list[tuple[Choices, list[int]]]] = {}
        self._before: dict[Deciding, list[Any]] = {}

    def groups(self, deciding: Deciding) -> list[tuple[Choices, list[int]]]:
        """The survivors that the clause cannot tell apart: one of them, and the positions of all."""
        scope = tuple(deciding.scope)
        if scope not in self._groups:
            groups: dict[Any, tuple[Choices, list[int]]] = {}
            for index, choices in enumerate(self.survivors):
                groups.setdefault(deciding.project(choices), (choices, []))[1].append(index)
            self._groups[scope] = list(groups.values())
        return self._groups[scope]

    def states(self, deciding: Deciding, facts: Facts) -> list[Any]:
        """For each group: the status that blocks it, the inputs that it waits for, or None."""
        states: list[Any] = []
        for choices, _ in self.groups(deciding):
            result = deciding.test(facts, choices)
            if result is True:
                states.append(None)
            elif (status := status_of(result, deciding.otherwise)) == UNCHECKED:
                states.append(None if result.has(UNPUBLISHED) else result.absent_inputs)
            else:
                states.append(status)
        return states

    def share_affected(self, readers: list[Deciding], facts: Facts) -> float:
        affected: set[int] = set()
        waiting = 0.0
        for deciding in readers:
            if deciding not in self._before:
                self._before[deciding] = self.states(deciding, self.case.facts)
            after = self.states(deciding, facts)
            for (_, indexes), old, new in zip(self.groups(deciding), self._before[deciding], after, strict=True):
                if old != new and (old in BLOCKING or new in BLOCKING):
                    affected.update(indexes)
                elif old != new and new:
                    waiting = _WAITS_FOR_MORE
            if len(affected) == len(self.survivors):
                break
        return len(affected) / len(self.survivors) if affected else waiting

    def awaited_by_first(self) -> set[str]:
        firsts = (states[0] for states in self._before.values() if states)
        return {name for state in firsts if isinstance(state, frozenset) for name in state}

    def weight(self, input: Input) -> float:
        case, name = self.case, input.name
        readers = [deciding for deciding in case.solver.deciding if name in deciding.clause.test.inputs]
        trials = [case.changed({name: value}) for value in trial_values(input)]
        if not trials:
            return 0.0
        shares = [self.share_affected(readers, facts) for facts in trials]
        if any(shares):
            # Where every answer rules out everything, the question is of little help in choosing.
            return sum(shares) / len(shares) if min(shares) < 1 else 2 * _WAITS_FOR_MORE
        # Nothing is taken away. An answer may still reorder the list, or let rejected configurations in.
        may_add = any(not deciding.gate.is_idle(case.facts) for deciding in readers)
        if may_add or any(name in node.inputs for node in case.family.rank):
            return sum(case.solver.solve(facts, self.pick) != self.current for facts in trials) / len(trials) / 2
        return 0.0


def open_questions(case: Case, pick: Choices, current: Solution) -> list[str]:
    """What the family cannot do without; what the first result's unchecked rules wait for; then the rest.

    Within each of these, by the share of the results that an answer changes.
    """
    facts = case.facts
    needed = {problem.field for problem in lacking(case.family, case.duty, case.voice)}
    trials = _Trials(case, pick, current)
    weights = {
        name: math.inf if name in needed else trials.weight(input)
        for name, input in case.family.inputs.items()
        if name in needed or (name not in facts.given and _is_open(input, case))
    }
    awaited = trials.awaited_by_first()
    return sorted((name for name in weights if weights[name]), key=lambda n: -weights[n] - (n in awaited))


def _is_open(input: Input, case: Case) -> bool:
    follows = input.spec.derive is not None and type(case.facts[input.name]) is not Gap
    return not follows and case.holds(input.ask_when, None)
