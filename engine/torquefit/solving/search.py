"""Runs python-constraint: each choice is a variable, and each rule a constraint on the choices that it reads."""

from collections.abc import Callable, Iterator, Sequence
from itertools import count
from math import prod
from operator import itemgetter
from typing import Any

from constraint import Constraint, OptimizedBacktrackingSolver, Problem

from torquefit import limits
from torquefit.errors import SearchLimitError
from torquefit.formula.types import Choices
from torquefit.library.tables.table import Table

# What the solver calls: (variables, domains, assignments, forward check).
Test = Callable[[Any, Any, Choices, Any], bool]


class StagedConstraint(Constraint):  # type: ignore[misc]
    """A constraint that works with any python-constraint solver.

    For our own solver, `stages` says which test to run after which variable is set.
    """

    def __init__(self, scope: Sequence[str]) -> None:
        self.scope = scope

    def allows(self, assignments: Choices) -> bool:
        """False only if no values for the open variables can meet it."""
        raise NotImplementedError

    def stages(self, order: list[str]) -> Iterator[tuple[str, Test]]:
        raise NotImplementedError

    def __call__(self, variables: Sequence[str], domains: Any, assignments: Choices, forwardcheck: Any = False) -> bool:
        if not self.allows(assignments):
            return False
        return bool(self.forwardCheck(variables, domains, assignments)) if forwardcheck else True


def remembering(scope: Sequence[str], test: Test) -> Test:
    """Returns a test that runs `test` only once for each combination of these choices."""
    project, known = itemgetter(*scope), dict[Any, bool]()

    def recalled(_variables: Any, _domains: Any, choices: Choices, _forward: Any) -> bool:
        if (found := known.get(key := project(choices))) is None:
            found = known[key] = test(None, None, choices, None)
        return found

    return recalled


class Condition(StagedConstraint):
    """A constraint that is tested once all of its choices are set."""

    def __init__(self, scope: Sequence[str], test: Test) -> None:
        self.scope, self.test = scope, test

    def allows(self, assignments: Choices) -> bool:
        return not all(name in assignments for name in self.scope) or self.test(None, None, assignments, None)

    def stages(self, order: list[str]) -> Iterator[tuple[str, Test]]:
        last = max(self.scope, key=order.index)
        # If other choices are set in between, the same values come again. Recalling them saves a fifth of a search.
        yield last, remembering(self.scope, self.test) if order.index(last) >= len(self.scope) else self.test


class Listed(StagedConstraint):
    """A table of the combinations that exist. It prunes as soon as two of its choices are made."""

    def __init__(self, scope: Sequence[str], table: Table) -> None:
        self.scope, self.table = scope, table
        self.combinations = [row.key for row in table.rows]
        self._tests: dict[tuple[str, ...], Test] = {}

    def allows(self, assignments: Choices) -> bool:
        made = tuple(name for name in self.scope if name in assignments)
        return not made or self._membership(made)(None, None, assignments, None)

    def stages(self, order: list[str]) -> Iterator[tuple[str, Test]]:
        names = tuple(name for name in order if name in self.scope)
        for length in range(2, len(names) + 1):
            yield names[length - 1], self._membership(names[:length])

    def _membership(self, names: tuple[str, ...]) -> Test:
        if names not in self._tests:
            project = itemgetter(*names)
            allowed = set(map(itemgetter(*map(self.scope.index, names)), self.combinations))
            self._tests[names] = lambda _variables, _domains, choices, _forward: project(choices) in allowed
        return self._tests[names]


def _ceiling(limit: int, what: str) -> Test:
    calls = count(1)

    def test(*_: Any) -> bool:
        if next(calls) > limit:
            raise SearchLimitError(
                f"the search passes the limit of {limit} {what}, so no result is given; "
                "pick a value for some choices, or split the family"
            )
        return True

    return test


class _StagedSolver(OptimizedBacktrackingSolver):  # type: ignore[misc]
    """python-constraint's backtracking solver, without forward checking, testing each constraint only at its stages.

    It finds what the stock solvers find; the benchmark `solvers` shows what it saves.
    """

    def __init__(self, is_guided: bool) -> None:
        super().__init__(forwardcheck=False)
        self.order: list[str] = []
        self.is_guided = is_guided

    def getSortedVariables(self, *_: Any) -> list[str]:
        return self.order

    def getSolutions(self, domains: Any, constraints: Any, vconstraints: Any) -> Any:
        self.order = order = list(domains) if self.is_guided else super().getSortedVariables(domains, vconstraints)
        staged: dict[str, list[tuple[Test, Any]]] = {name: [] for name in order}
        for constraint, scope in constraints:
            for name, test in constraint.stages(order):
                staged[name].append((test, scope))
        if not self.is_guided and prod(map(len, domains.values())) > limits.CONFIGURATIONS:
            steps = _ceiling(limits.SEARCH_STEPS, "steps")
            for tests in staged.values():
                tests.insert(0, (steps, ()))
            staged[order[-1]].append((_ceiling(limits.CONFIGURATIONS, "configurations"), ()))
        return super().getSolutions(domains, constraints, staged)


def search(
    domains: dict[str, list[Any]], constraints: list[StagedConstraint], solver: Any = None, is_guided: bool = False
) -> list[Choices]:
    """Returns every assignment that meets all constraints, in no promised order.

    `is_guided` promises that the search meets no dead end if it sets the variables in the order of `domains`. It then
    runs without limits.
    """
    if not all(domains.values()):
        return []
    problem = Problem(solver or _StagedSolver(is_guided))
    for name, values in domains.items():
        problem.addVariable(name, values)
    for constraint in constraints:
        problem.addConstraint(constraint, constraint.scope)
    solutions: list[Choices] = problem.getSolutions()
    return solutions
