"""Which rules block which configurations. The solver lists what fits; this is for asking about the rest."""

from collections.abc import Iterable, Iterator
from itertools import combinations, compress, islice
from typing import Any, NamedTuple

from torquefit.formula.evaluator import Facts
from torquefit.formula.types import Choices
from torquefit.library.model import Rule
from torquefit.solving.solver import FamilySolver, HardClause
from torquefit.solving.verdicts import BLOCKING, FAIL

_CONFLICTS_TRIED = 20_000


class Blame(NamedTuple):
    """`always` fail whatever else is chosen. `conflict` is the smallest set of the others that cannot hold together."""

    always: list[Rule]
    conflict: list[Rule]


class _Statuses(dict[Any, str]):
    """One clause's status by the choices that it reads."""

    def __init__(self, hard: HardClause, facts: Facts) -> None:
        self.hard, self.facts = hard, facts

    def __missing__(self, key: Any) -> str:
        scope = self.hard.scope
        choices = dict(zip(scope, key if len(scope) > 1 else [key], strict=False))
        self[key] = status = self.hard.status(self.facts, choices)
        return status

    def over(self, candidates: Iterable[Choices]) -> Iterator[str]:
        return map(self.__getitem__, map(self.hard.project, candidates))


class Blockers:
    def __init__(self, solver: FamilySolver, facts: Facts) -> None:
        self._statuses = [_Statuses(hard, facts) for hard in solver.active(facts)]

    def of(self, choices: Choices) -> list[HardClause]:
        return [known.hard for known in self._statuses if known[known.hard.project(choices)] in BLOCKING]

    def failing(self, candidates: list[Choices], status: str = FAIL) -> dict[Rule, set[int]]:
        """For each rule, the positions of the candidates to which it gives this status."""
        found: dict[Rule, set[int]] = {}
        for known in self._statuses:
            if hit := {index for index, given in enumerate(known.over(candidates)) if given == status}:
                found.setdefault(known.hard.clause.rule, set()).update(hit)
        return found

    def blame(self, candidates: list[Choices]) -> Blame:
        failing = self.failing(candidates)
        always = [rule for rule, hit in failing.items() if len(hit) == len(candidates)]
        others = {rule: hit for rule, hit in failing.items() if rule not in always}
        return Blame(always, _smallest_cover(others, len(candidates)))

    def last_obstacle(self, candidates: list[Choices]) -> tuple[HardClause, list[Choices]] | None:
        """Applies the rules in their order: the one that leaves nothing, and the candidates that got that far."""
        for known in self._statuses:
            left = list(compress(candidates, map(FAIL.__ne__, known.over(candidates))))
            if candidates and not left:
                return known.hard, candidates
            candidates = left
        return None


def _smallest_cover(failing: dict[Rule, set[int]], total: int) -> list[Rule]:
    def covers(rules: Iterable[Rule]) -> bool:
        return len(set[int]().union(*(failing[rule] for rule in rules))) == total

    if not failing or not covers(failing):
        return []
    subsets = (subset for size in range(2, len(failing) + 1) for subset in combinations(failing, size))
    for subset in islice(subsets, _CONFLICTS_TRIED):
        if covers(subset):
            return list(subset)
    # Too many rules to try every subset: settle for one from which none can be left out.
    kept = list(failing)
    for rule in failing:
        if covers(rest := [other for other in kept if other is not rule]):
            kept = rest
    return kept
