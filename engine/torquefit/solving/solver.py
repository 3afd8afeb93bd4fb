"""Solves one family: finds the offered configurations that meet a duty, and ranks them."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

from torquefit.formula.evaluator import Facts, compiled
from torquefit.formula.types import Choices
from torquefit.library.model import Clause, Family
from torquefit.memos import lazy
from torquefit.solving.applicability import Prerequisites
from torquefit.solving.clusters import Scope
from torquefit.solving.configurations import Ranked, RankedList, RankedSpace
from torquefit.solving.offers import Offers
from torquefit.solving.ranks import Ranks
from torquefit.solving.search import Condition, StagedConstraint, Test
from torquefit.solving.space import Space
from torquefit.solving.sums import sum_in
from torquefit.solving.traits import Trait
from torquefit.solving.verdicts import CONSULT, FAIL, PASS, WARN, clause_status

SUM_AS_TABLE = 20_000  # Up to this many combinations of its choices, a sum is treated like any other formula.


class Solution(NamedTuple):
    """The configurations that no rule rejects: those that are `feasible`, and those to `consult` the maker on."""

    feasible: Ranked
    consult: Ranked

    def picked(self, pick: Choices) -> "Solution":
        return Solution(self.feasible.picked(pick), self.consult.picked(pick))

    def looks_like(self, other: "Solution") -> bool:
        return self.feasible.looks_like(other.feasible) and self.consult.looks_like(other.consult)


NOTHING = Solution(RankedList([]), RankedList([]))


class HardClause:
    """A clause that can reject a configuration or send it to the maker."""

    def __init__(self, clause: Clause) -> None:
        self.clause, self.otherwise, self.scope = clause, clause.otherwise, clause.scope
        self.prerequisites = Prerequisites(clause)

    @lazy
    def test(self) -> Any:
        return compiled(self.clause.test)

    def can_block(self, facts: Facts) -> bool:
        """False if an input is missing, if the clause does not apply, or if it reads no choice and holds."""
        return not self.prerequisites.lacking(facts) and (bool(self.scope) or facts[self.clause.test] is not True)

    def status(self, facts: Facts, choices: Choices | None) -> str:
        return clause_status(self.clause, self.test(facts, choices), facts)


def _admitting(clauses: list[HardClause], facts: Facts, doubtful: set[HardClause]) -> Test:
    """Returns one test for several clauses on the same choices. It refuses a configuration if one of them fails.

    A clause that gives `consult` lets the configuration through, and is added to `doubtful`.
    """

    tests = [(hard.test, hard) for hard in clauses]

    def admit(_variables: Any, _domains: Any, choices: Choices, _forward: Any) -> bool:
        for test, hard in tests:
            if (result := test(facts, choices)) is not True:
                status = hard.otherwise if result is False else clause_status(hard.clause, result, facts)
                if status == FAIL:
                    return False
                if status == CONSULT:
                    doubtful.add(hard)
        return True

    return admit


class _Statuses(Trait):
    """A clause's status in each configuration, for one duty."""

    def __init__(self, clause: Clause, facts: Facts) -> None:
        super().__init__(clause.scope, follows=(clause, facts))
        self._clause, self._facts, self._test = clause, facts, compiled(clause.test)

    def value_of(self, choices: Choices) -> str:
        result = self._test(self._facts, choices)
        return PASS if result is True else clause_status(self._clause, result, self._facts)


def status_trait(clause: Clause, facts: Facts) -> Trait:
    """The clause's status in each configuration."""
    return facts.keep(_Statuses, clause, clause.inputs)


def _awaited_inputs(solver: "FamilySolver", empty: Facts) -> list[tuple[HardClause, frozenset[str]]]:
    """Pairs each clause with the inputs that it waits for: it can block nothing unless a duty gives one of them.

    The set is empty if it waits for none. Most clauses wait for an input that few duties give, and skipping them saves
    a twentieth of the time for a ranked list.
    """
    lacks = ((hard, hard.prerequisites.lacking(empty)) for hard in solver.hard_clauses)
    return [(hard, node.inputs if node else frozenset()) for hard, node in lacks]


def _read_together(clause: Clause) -> list[Scope]:
    """Returns the sets of choices that must share a cluster for a clause. A sum over many choices is split up."""
    size = math.prod(len(clause.family.choices[name].vocabulary.values) for name in clause.scope)
    return found.scopes if size > SUM_AS_TABLE and (found := sum_in(clause)) else [clause.scope]


class FamilySolver:
    """Solves one family for any duty. It keeps no figure of a duty, so threads can share it."""

    def __init__(self, family: Family) -> None:
        self.family = family
        self.hard_clauses = [HardClause(clause) for clause in family.clauses if clause.otherwise != WARN]
        self.ranks = Ranks(family)
        serving = (tuple(sorted(condition.choices)) for condition in family.serves.values())
        read = (scope for clause in family.clauses for scope in _read_together(clause))
        self.offers = Offers(family, [*read, *self.ranks.scopes, *serving])
        self.domains = self.offers.domains
        self.offered: Callable[[Choices], Space] = self.offers.picked

    @lazy
    def readers(self) -> dict[str, list[HardClause]]:
        return {
            name: [one for one in self.hard_clauses if name in one.clause.test.inputs] for name in self.family.inputs
        }

    @lazy
    def _wide(self) -> set[Scope]:
        """The sets of choices that a large family's rules or ranking read together, but that share no cluster."""
        scopes, tree = [*(hard.scope for hard in self.hard_clauses), *self.ranks.scopes], self.offers.large_tree
        return {scope for scope in scopes if tree and not tree.homes[scope]}

    def is_wide_sum(self, hard: HardClause) -> bool:
        return hard.scope in self._wide and sum_in(hard.clause) is not None

    def active(self, facts: Facts) -> list[HardClause]:
        """The clauses that can block some configuration for this duty."""
        given, waiting = facts.given.keys(), facts.keep(_awaited_inputs, self, frozenset())
        return [hard for hard, inputs in waiting if not (inputs and given.isdisjoint(inputs)) and hard.can_block(facts)]

    def ranked(self, facts: Facts, space: Space) -> Ranked:
        if space.tree.is_flat and not self.offers.large_tree:
            return RankedList(self.ranks.sorted(facts, list(space)))
        wide = next((scope for scope in self.ranks.scopes if scope in self._wide), None)
        return RankedSpace(space.flattened(wide) if wide else space, self.ranks, facts, self.ranks.levels(facts))

    def solve(self, facts: Facts, pick: Choices, solver: Any = None) -> Solution:
        """Returns the ranked configurations that meet the duty and have the picked values.

        `solver` is a python-constraint solver to use in place of ours.
        """
        active = self.active(facts)
        if self.offers.large_tree and self._wide.isdisjoint(self.ranks.scopes) and self._fit_the_tree(active, facts):
            return self._from_tree(facts, pick, active)
        return self._by_search(facts, self.offers.narrowed(pick), active, solver)

    def admits_one_of(self, facts: Facts, sizes: list[Any]) -> bool:
        """Tells whether a small family has a feasible configuration with one of these values of its main choice."""
        domains = self.domains | {self.family.main_choice.name: sizes}
        return bool(self._by_search(facts, domains, self.active(facts), None).feasible)

    def _fit_the_tree(self, active: list[HardClause], facts: Facts) -> bool:
        wide = (status_trait(hard.clause, facts) for hard in active if hard.scope in self._wide)
        return all(self.offered({}).sum_behind(status) for status in wide)

    def _from_tree(self, facts: Facts, pick: Choices, active: list[HardClause]) -> Solution:
        statuses = [status_trait(hard.clause, facts) for hard in active]
        admitted = self.offered(pick).where(*(status.not_among(FAIL) for status in statuses))
        sure = [status.not_among(CONSULT) for status in statuses]
        feasible = admitted.where(*sure)
        consult = Space(admitted.tree, ()) if feasible.is_same(admitted) else admitted.without(*sure)
        return Solution(self.ranked(facts, feasible), self.ranked(facts, consult))

    def _by_search(
        self, facts: Facts, domains: dict[str, list[Any]], active: list[HardClause], solver: Any
    ) -> Solution:
        constraints: list[StagedConstraint] = []
        doubtful: set[HardClause] = set()
        by_scope: dict[Scope, list[HardClause]] = {}
        for hard in active:
            by_scope.setdefault(hard.scope, []).append(hard)
        for scope, clauses in by_scope.items():
            admit = _admitting(clauses, facts, doubtful)
            if len(scope) > 1:
                constraints.append(Condition(scope, admit))
            elif scope:
                name = scope[0]
                domains[name] = [value for value in domains[name] if admit(None, None, {name: value}, None)]
                if not domains[name]:
                    return NOTHING
            elif not admit(None, None, {}, None):
                return NOTHING
        found = RankedList(self.ranks.sorted(facts, self.offers.search(domains, constraints, solver)))
        if not doubtful:
            return Solution(found, NOTHING.consult)
        sure = [status_trait(hard.clause, facts).not_among(CONSULT) for hard in doubtful]
        return Solution(found.where(*sure), found.without(*sure))
