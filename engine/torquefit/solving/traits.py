"""Properties of a configuration that depend on only a few choices, and criteria that select by them."""

from collections.abc import Callable, Container, Hashable, Iterable
from operator import itemgetter
from typing import Any, NamedTuple

from torquefit.formula.evaluator import Facts
from torquefit.formula.types import Choices
from torquefit.library.model import Clause
from torquefit.memos import memoized
from torquefit.solving.clusters import Grouping, Scope

_NEW = object()


@memoized
def projection(scope: Scope) -> Callable[[Any], Hashable]:
    """A function that gives a configuration's values of these choices, as a key."""
    return itemgetter(*scope) if scope else callable  # `callable` is a fast way to get False for any dict.


class Trait:
    """The values of one function for each configuration, such as a clause's status. Threads can share it.

    The function reads only the choices in `scope`, and is called once for each of their combinations. `follows` names
    a clause and a duty if the function depends on nothing but that clause's outcome.
    """

    _sorted: tuple[Grouping | None, int, dict[Any, int]] = (None, 0, {})  # The latest result of `rows`.

    def __init__(
        self,
        scope: Iterable[str],
        function: Callable[[Choices], Hashable] | None = None,
        follows: tuple[Clause, Facts] | None = None,
    ) -> None:
        self.scope, self._function, self.follows = tuple(scope), function, follows
        self._project = projection(self.scope)
        self._values: dict[Hashable, Any] = {}

    def value_of(self, choices: Choices) -> Hashable:
        """Calls the function, without the cache. A subclass may override this in place of passing a function."""
        assert self._function
        return self._function(choices)

    def of(self, choices: Choices) -> Any:
        if (value := self._values.get(key := self._project(choices), _NEW)) is _NEW:
            value = self._values[key] = self.value_of(choices)
        return value

    def rows(self, grouping: Grouping, mask: int) -> dict[Any, int]:
        """Maps each value of the trait to the set of a cluster's rows that have it.

        The sets cover all rows in `mask`, and may hold others too.
        """
        latest, seen, rows = self._sorted
        if latest is not grouping:
            seen, rows = 0, {}
        if mask & ~seen:
            groups: dict[Any, list[int]] = {}
            present = grouping.present(mask & ~seen)
            for group, value in zip(
                present, map(self.value_of, map(grouping.choices.__getitem__, present)), strict=True
            ):
                groups.setdefault(value, []).append(group)
            rows = dict(rows)
            for value, some in groups.items():
                rows[value] = rows.get(value, 0) | grouping.rows_of(some)
            self._sorted = grouping, sum(rows.values()), rows
        return rows

    def among(self, *values: Any) -> "Criterion":
        return Criterion(self, values, True)

    def not_among(self, *values: Any) -> "Criterion":
        return Criterion(self, values, False)


class Criterion(NamedTuple):
    """A test on configurations: that a trait's value is among `values` or, if `is_among` is false, that it is not."""

    trait: Trait
    values: Container[Any]
    is_among: bool

    def holds(self, choices: Choices) -> bool:
        return (self.trait.of(choices) in self.values) is self.is_among

    def negated(self) -> "Criterion":
        return self._replace(is_among=not self.is_among)

    def rows(self, grouping: Grouping, mask: int) -> int:
        """Returns the rows in `mask` that meet the criterion."""
        trait, values, is_among = self
        for value, rows in trait.rows(grouping, mask).items():
            if (value in values) is not is_among:
                mask &= ~rows
        return mask


def has_value(name: str, value: Any) -> Criterion:
    return Trait([name], itemgetter(name)).among(value)
