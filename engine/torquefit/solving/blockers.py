"""Finds which rules block which configurations. The solver finds what fits, and this module explains the rest."""

from collections.abc import Container, Iterable, Iterator, Sequence
from itertools import combinations, islice
from typing import NamedTuple

from torquefit.formula.evaluator import Facts
from torquefit.formula.types import Choices
from torquefit.library.model import Rule
from torquefit.memos import lazy
from torquefit.solving.solver import FamilySolver, HardClause, status_trait
from torquefit.solving.space import Space
from torquefit.solving.traits import Criterion, Trait
from torquefit.solving.verdicts import BLOCKING, CONSULT, FAIL

_CONFLICTS_TRIED, _CONFLICTS_TRIED_IN_A_TREE = 20_000, 200


class Blame(NamedTuple):
    """The rules that reject a set of candidates.

    Each rule in `always` rejects all of them. `conflict` is the smallest set of other rules that do so together.
    """

    always: list[Rule]
    conflict: list[Rule]


class Stage(NamedTuple):
    """One step in applying the clauses in order: a clause, and the configurations before and after it."""

    hard: HardClause
    before: Space
    after: Space


class Blockers:
    """Tells which clauses and rules reject which configurations, for one duty."""

    def __init__(self, solver: FamilySolver, facts: Facts) -> None:
        self._active, self._facts = solver.active(facts), facts

    @lazy
    def _statuses(self) -> dict[HardClause, Trait]:
        return {hard: status_trait(hard.clause, self._facts) for hard in self._active}

    def of(self, choices: Choices, statuses: Container[str] = BLOCKING) -> list[HardClause]:
        return [hard for hard, status in self._statuses.items() if status.of(choices) in statuses]

    @property
    def counters(self) -> list[Trait]:
        """Traits whose sum is the number of clauses that block a configuration."""

        def counter(status: Trait) -> Trait:
            return Trait(status.scope, lambda choices: int(status.of(choices) in BLOCKING), status.follows)

        return list(map(counter, self._statuses.values()))

    @lazy
    def _passing(self) -> dict[Rule, list[Criterion]]:
        found: dict[Rule, list[Criterion]] = {}
        for hard, status in self._statuses.items():
            found.setdefault(hard.clause.rule, []).append(status.not_among(FAIL))
        return found

    def passing(self, candidates: Space, rules: Iterable[Rule]) -> Space:
        """Returns the candidates that none of the rules rejects."""
        return candidates.where(*[criterion for rule in rules for criterion in self._passing[rule]])

    def referring(self, candidates: Space) -> list[Rule]:
        """Returns the rules that give some candidate the status `consult`, but none if any candidate is feasible."""
        if candidates.where(*(status.not_among(*BLOCKING) for status in self._statuses.values())):
            return []
        hit = (hard for hard, status in self._statuses.items() if candidates.where(status.among(CONSULT)))
        return list(dict.fromkeys(hard.clause.rule for hard in hit))

    def blame(self, candidates: Space) -> Blame:
        always, others = [], []
        for rule, criteria in self._passing.items():
            if not (left := candidates.where(*criteria)):
                always.append(rule)
            elif not left.is_same(candidates):
                others.append(rule)
        return Blame(always, self._smallest_conflict(others, candidates))

    def _smallest_conflict(self, rules: Sequence[Rule], candidates: Space) -> list[Rule]:
        if len(rules) < 2 or self.passing(candidates, rules):
            return []
        subsets = (subset for size in range(2, len(rules) + 1) for subset in combinations(rules, size))
        for subset in islice(subsets, _CONFLICTS_TRIED if candidates.tree.is_flat else _CONFLICTS_TRIED_IN_A_TREE):
            if not self.passing(candidates, subset):
                return list(subset)
        # Too many rules to try every subset: settle for one from which none can be left out.
        kept = list(rules)
        for rule in rules:
            if not self.passing(candidates, rest := [other for other in kept if other is not rule]):
                kept = rest
        return kept

    def stages(self, candidates: Space) -> Iterator[Stage]:
        """Applies the clauses in their order, and gives each that rejects something."""
        for hard in self._active:
            left = candidates.where(status_trait(hard.clause, self._facts).not_among(FAIL))
            if not left.is_same(candidates):
                yield Stage(hard, candidates, left)
                if not (candidates := left):
                    return
