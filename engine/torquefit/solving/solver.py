"""Solves one family: what it offers, what a duty leaves of that, and in which order."""

import math
from collections.abc import Callable
from functools import cached_property, partial
from operator import itemgetter
from typing import Any, NamedTuple

from torquefit.formula.evaluator import Facts, compiled
from torquefit.formula.nodes import Call, ChoiceRef, Evaluator, Lookup, Node, Together, unnamed
from torquefit.formula.types import NUMBER, Choices
from torquefit.formula.unknowns import Unknown, figure
from torquefit.library.model import Clause, Family
from torquefit.library.tables.table import table_of
from torquefit.solving.applicability import is_idle, prerequisites, unsettled
from torquefit.solving.search import Condition, Listed, StagedConstraint, Test, search
from torquefit.solving.verdicts import CONSULT, FAIL, WARN, clause_status

_INDEXED = 100_000  # Up to this many combinations, what is offered is listed once and then looked up.


class Solution(NamedTuple):
    """Both lists are ranked."""

    feasible: list[Choices]
    consult: list[Choices]


class HardClause:
    """A clause that can reject a configuration or send it to the maker."""

    def __init__(self, clause: Clause, family: Family) -> None:
        self.clause, self.otherwise = clause, clause.otherwise
        self.scope = [name for name in family.choices if name in clause.test.choices]
        self.project: Callable[[Choices], Any] = itemgetter(*self.scope) if self.scope else lambda _: None
        self.prerequisites = prerequisites(clause)

    @cached_property
    def test(self) -> Evaluator:
        return compiled(self.clause.test)

    def status(self, facts: Facts, choices: Choices | None) -> str:
        return clause_status(self.clause, self.test(facts, choices), facts)

    def admits(self, facts: Facts, doubtful: set["HardClause"]) -> Test:
        """The constraint for one duty. It enters `doubtful` once it has let a 'consult' through."""
        test, otherwise, clause = self.test, self.otherwise, self.clause

        def admit(_variables: Any, _domains: Any, choices: Choices, _forward: Any) -> bool:
            result = test(facts, choices)
            if result is True:
                return True
            status = otherwise if result is False else clause_status(clause, result, facts)
            if status == CONSULT:
                doubtful.add(self)
            return status != FAIL

        return admit


class FamilySolver:
    """Holds what depends on the catalog alone. It keeps no figure of any duty, so threads can share it."""

    def __init__(self, family: Family) -> None:
        self.family = family
        self.domains = {name: choice.vocabulary.values for name, choice in family.choices.items()}
        self.structure: list[StagedConstraint] = []
        for node in family.offered:
            self._add_offer(node)
        self.hard_clauses = [HardClause(clause, family) for clause in family.clauses if clause.otherwise != WARN]
        self.readers = {name: [d for d in self.hard_clauses if name in d.clause.test.inputs] for name in family.inputs}
        self._distinct: dict[tuple[str, ...], list[Choices]] = {}
        self._positions = {name: {value: n for n, value in enumerate(values)} for name, values in self.domains.items()}
        # The rank formulas, then the catalog's order for ties, as one compiled key.
        keys: list[tuple[Node, Callable[..., Any]]] = [(node, _sortable) for node in family.rank]
        keys += [(family.choices[name].node, positions.__getitem__) for name, positions in self._positions.items()]
        place = family.place / "rank"
        self.rank_key = compiled(
            Together(place, *(Call(NUMBER, place, "rank", function, node) for node, function in keys))
        )

    def _add_offer(self, node: Node) -> None:
        lookup = unnamed(node)
        scope = [key.name for key in lookup.operands if type(key) is ChoiceRef]
        if type(lookup) is Lookup and table_of(lookup).kind == "rows" and len(set(scope)) == len(lookup.operands):
            self.structure.append(table := Listed(scope, table_of(lookup)))
            for name in scope:
                listed = {row[name] for row in table.combinations}
                self.domains[name] = [value for value in self.domains[name] if value in listed]
            return
        holds, scope, known = compiled(node), sorted(node.choices), {}
        project = itemgetter(*scope)

        def exists(_variables: Any, _domains: Any, choices: Choices, _forward: Any) -> bool:
            if (key := project(choices)) not in known:
                result = holds(None, choices)
                known[key] = result is not False and type(result) is not Unknown
            return known[key]

        self.structure.append(Condition(scope, exists))

    def _narrowed(self, pick: Choices) -> dict[str, list[Any]]:
        domains = dict(self.domains)
        for name, value in pick.items():
            domains[name] = [value] if value in domains[name] else []
        return domains

    def position(self, choices: Choices) -> list[int]:
        return [positions[choices[name]] for name, positions in self._positions.items()]

    @cached_property
    def everything(self) -> list[Choices]:
        return sorted(search(self.domains, self.structure), key=self.position)

    def offered(self, pick: Choices) -> list[Choices]:
        """The configurations that exist, with no rule applied, in the order of the catalog."""
        if not pick:
            return self.everything
        if self._is_small:
            fewest = min((self._by_value.get(pair, []) for pair in pick.items()), key=len)
            return fewest if len(pick) == 1 else [choices for choices in fewest if pick.items() <= choices.items()]
        return sorted(search(self._narrowed(pick), self.structure), key=self.position)

    @cached_property
    def _is_small(self) -> bool:
        return math.prod(map(len, self.domains.values())) <= _INDEXED

    @cached_property
    def _by_value(self) -> dict[tuple[str, Any], list[Choices]]:
        index: dict[tuple[str, Any], list[Choices]] = {}
        for choices in self.everything:
            for pair in choices.items():
                index.setdefault(pair, []).append(choices)
        return index

    def distinct(self, hard: HardClause) -> list[Choices]:
        """One offered configuration for each combination of the choices that the clause reads."""
        scope = tuple(hard.scope)
        if scope not in self._distinct:
            self._distinct[scope] = list({hard.project(choices): choices for choices in self.everything}.values())
        return self._distinct[scope]

    def active(self, facts: Facts) -> list[HardClause]:
        pattern = facts.pattern
        if self not in pattern.kept:
            settled = ((hard, unsettled(hard.prerequisites, pattern)) for hard in self.hard_clauses)
            pattern.kept[self] = [(hard, rest) for hard, rest in settled if rest is not None]
        return [hard for hard, rest in pattern.kept[self] if not (rest and is_idle(rest, facts))]

    def solve(self, facts: Facts, pick: Choices, solver: Any = None) -> Solution:
        """`solver` is one of python-constraint's, in place of ours."""
        domains, constraints = self._narrowed(pick), list(self.structure)
        doubtful: set[HardClause] = set()
        for hard in self.active(facts):
            admit, scope = hard.admits(facts, doubtful), hard.scope
            if len(scope) > 1:
                constraints.append(Condition(scope, admit))
            elif scope:
                name = scope[0]
                domains[name] = [value for value in domains[name] if admit(None, None, {name: value}, None)]
            elif not admit(None, None, {}, None):
                return Solution([], [])
        found = self.ranked(facts, search(domains, constraints, solver))
        if not doubtful:
            return Solution(found, [])
        solution = Solution([], [])
        for choices in found:
            in_doubt = any(hard.status(facts, choices) == CONSULT for hard in doubtful)
            (solution.consult if in_doubt else solution.feasible).append(choices)
        return solution

    def ranked(self, facts: Facts, found: list[Choices]) -> list[Choices]:
        return sorted(found, key=partial(self.rank_key, facts))


def _sortable(key: Any) -> Any:
    """What is unknown comes last."""
    if key is None or type(key) is Unknown:
        return math.inf if figure(key) is None else figure(key)
    return key
