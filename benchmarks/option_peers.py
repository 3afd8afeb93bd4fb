"""Which values are available after some picks, by python-sat and by CUDD."""

from collections.abc import Iterator
from itertools import combinations, count, product
from typing import Any, NamedTuple

from dd.cudd import BDD
from pysat.solvers import Minisat22

Pick = dict[str, Any]
Available = dict[str, set[Any]]


class Relation(NamedTuple):
    scope: tuple[str, ...]
    allowed: set[tuple[Any, ...]]


Domains = dict[str, list[Any]]


def _others(pick: Pick, name: str) -> Iterator[tuple[str, Any]]:
    return (pair for pair in pick.items() if pair[0] != name)


class Sat:
    """A variable for each value, and a probe for each. A duty's rules hold under a literal of their own."""

    def __init__(self, domains: Domains, relations: list[Relation]) -> None:
        self.domains, self._numbers, self._solver = domains, count(1), Minisat22()
        self._literal = {(name, value): next(self._numbers) for name, values in domains.items() for value in values}
        for name, values in domains.items():
            self._solver.add_clause(literals := [self._literal[name, value] for value in values])
            self._solver.append_formula([-one, -other] for one, other in combinations(literals, 2))
        for relation in relations:
            self._solver.append_formula(self._clauses(relation))

    def _clauses(self, relation: Relation) -> Iterator[list[int]]:
        """The usual encoding of a table: a variable for each row."""
        scope, allowed = relation
        supports: dict[int, list[int]] = {self._literal[name, one]: [] for name in scope for one in self.domains[name]}
        for row in allowed:
            chosen = next(self._numbers)
            for pair in zip(scope, row, strict=True):
                supports[self._literal[pair]].append(chosen)
                yield [-chosen, self._literal[pair]]
        yield from ([-literal, *rows] for literal, rows in supports.items())

    def _ruled_out(self, relation: Relation) -> Iterator[list[int]]:
        scope, allowed = relation
        rows = (row for row in product(*map(self.domains.__getitem__, scope)) if row not in allowed)
        return ([-self._literal[pair] for pair in zip(scope, row, strict=True)] for row in rows)

    def options(self, rules: list[Relation], pick: Pick) -> Available:
        duty = next(self._numbers)
        self._solver.append_formula([-duty, *clause] for rule in rules for clause in self._ruled_out(rule))
        found = {}
        for name, values in self.domains.items():
            assumed = [duty, *map(self._literal.__getitem__, _others(pick, name))]
            found[name] = {value for value in values if self._solver.solve([*assumed, self._literal[name, value]])}
        self._solver.add_clause([-duty])
        return found


class DirectSat(Sat):
    """A clause for each combination that is ruled out, which suits tables of a few choices far better."""

    def _clauses(self, relation: Relation) -> Iterator[list[int]]:
        return self._ruled_out(relation)


class Cudd:
    """Each choice in binary digits, with CUDD's own reordering while the range is built."""

    def __init__(self, domains: Domains, relations: list[Relation]) -> None:
        self.domains, self._bdd, self._cube = domains, BDD(), {}
        for name, values in domains.items():
            self._bdd.declare(*(bits := [f"{name}#{n}" for n in range(max(1, (len(values) - 1).bit_length()))]))
            for at, value in enumerate(values):
                self._cube[name, value] = self._bdd.cube({bit: bool(at >> n & 1) for n, bit in enumerate(bits)})
        unary = [Relation((name,), set(zip(values))) for name, values in domains.items()]
        self._range = self._all(self._bdd.true, [*unary, *relations])
        self._bdd.configure(reordering=False)

    def _with(self, diagram: Any, pairs: Any) -> Any:
        for pair in pairs:
            diagram &= self._cube[pair]
        return diagram

    def _all(self, diagram: Any, relations: list[Relation]) -> Any:
        for scope, allowed in relations:
            rows = self._bdd.false
            for row in allowed:
                rows |= self._with(self._bdd.true, zip(scope, row, strict=True))
            diagram &= rows
        return diagram

    def options(self, rules: list[Relation], pick: Pick) -> Available:
        left, found = self._all(self._range, rules), {}
        picked = self._with(left, pick.items())
        for name, values in self.domains.items():
            rest = self._with(left, _others(pick, name)) if name in pick else picked
            found[name] = {value for value in values if rest & self._cube[name, value] != self._bdd.false}
        return found
