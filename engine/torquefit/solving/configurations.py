"""Sets of configurations in rank order. A small family's are listed in full, and a large one's only on demand."""

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from operator import itemgetter
from typing import Any

from torquefit import limits
from torquefit.errors import SearchLimitError
from torquefit.formula.evaluator import Facts
from torquefit.formula.types import Choices
from torquefit.memos import lazy
from torquefit.solving.best_first import BestFirst
from torquefit.solving.clusters import Scope
from torquefit.solving.ranks import Level, Ranks
from torquefit.solving.space import Space
from torquefit.solving.traits import Criterion, Trait, projection

_FIRST_PAGE = 12


class Ranked(ABC):
    """A set of configurations in rank order. `count` says how many there are.

    It is None if a limit on a sum makes counting too slow. `at_most` is then an upper bound, and otherwise the same.
    """

    count: int | None
    at_most: int

    @abstractmethod
    def __bool__(self) -> bool: ...

    @abstractmethod
    def __iter__(self) -> Iterator[Choices]: ...

    @abstractmethod
    def head(self, number: int) -> list[Choices]:
        """Returns the first `number` configurations."""

    @abstractmethod
    def best(self, costs: Sequence[Trait] = ()) -> Choices:
        """Returns the configuration with the least sum of `costs`, and among equals the first in rank.

        Costs are whole numbers from 0. The set must not be empty.
        """

    @abstractmethod
    def place_of(self, choices: Choices) -> int | None:
        """Returns a configuration's rank, counted from 1, or None if it is too far down to tell."""

    @abstractmethod
    def picked(self, pick: Choices) -> "Ranked": ...

    @abstractmethod
    def where(self, *criteria: Criterion) -> "Ranked":
        """Returns the configurations that meet all the criteria."""

    @abstractmethod
    def without(self, *criteria: Criterion) -> "Ranked":
        """Returns the configurations that fail at least one of the criteria."""

    @abstractmethod
    def open_values(self, pick: Choices) -> Mapping[str, set[Any]]:
        """Returns, for each choice, the values that are possible with the picks on the other choices."""

    @abstractmethod
    def distinct(self, scope: Scope) -> list[Choices]:
        """Returns one entry for each combination of these choices that occurs. An entry may lack the other choices."""

    @abstractmethod
    def witnesses(self, names: Sequence[str]) -> Iterator[Choices]:
        """Yields the first configuration, and then others until each value of these choices has occurred."""

    @abstractmethod
    def looks_like(self, other: "Ranked") -> bool:
        """Tells whether two sets are the same. Of large sets, only the counts and the first pages are compared."""


class RankedList(Ranked):
    """Ranked configurations that are held as a plain list."""

    def __init__(self, found: list[Choices]) -> None:
        self.found = found
        self.count = self.at_most = len(found)

    def __bool__(self) -> bool:
        return bool(self.found)

    def __iter__(self) -> Iterator[Choices]:
        return iter(self.found)

    def head(self, number: int) -> list[Choices]:
        return self.found[:number]

    def best(self, costs: Sequence[Trait] = ()) -> Choices:
        best, least = self.found[0], None
        for choices in self.found if costs else ():
            if (total := sum([cost.of(choices) for cost in costs])) == 0:
                return choices
            if least is None or total < least:
                best, least = choices, total
        return best

    def place_of(self, choices: Choices) -> int:
        return self.found.index(choices) + 1

    def picked(self, pick: Choices) -> "RankedList":
        wanted = pick.items()
        return RankedList([choices for choices in self.found if wanted <= choices.items()]) if pick else self

    def where(self, *criteria: Criterion) -> "RankedList":
        found = self.found
        for criterion in criteria:
            found = list(filter(criterion.holds, found))
        return RankedList(found)

    def without(self, *criteria: Criterion) -> "RankedList":
        meeting = set(map(id, self.where(*criteria).found))
        return RankedList([choices for choices in self.found if id(choices) not in meeting])

    def open_values(self, pick: Choices) -> Mapping[str, set[Any]]:
        values, fitting = defaultdict[str, set[Any]](set), self.picked(pick)
        for name in self.found[0] if self.found else ():
            others = self.picked({one: pick[one] for one in pick if one != name}) if name in pick else fitting
            values[name] = set(map(itemgetter(name), others.found))
        return values

    def distinct(self, scope: Scope) -> list[Choices]:
        return list(dict(zip(map(projection(scope), self.found), self.found, strict=True)).values())

    def witnesses(self, names: Sequence[str]) -> Iterator[Choices]:
        seen: set[tuple[str, Any]] = set()
        for choices in self.found:
            if not seen.issuperset(choices.items()):
                seen.update(choices.items())
                yield choices

    def looks_like(self, other: Ranked) -> bool:
        return self.count == other.count and self.found == other.head(len(self.found))


class RankedSpace(Ranked):
    """Ranked configurations that are held as a `Space`, and listed only as far as they are read."""

    def __init__(self, space: Space, ranks: Ranks, facts: Facts, levels: list[Level]) -> None:
        self.space, self._ranks, self._facts, self._levels = space, ranks, facts, levels
        self._listed: list[Choices] = []
        self._is_all_listed = not space

    @lazy
    def count(self) -> int | None:
        return self.space.count

    @lazy
    def at_most(self) -> int:
        return self.space.at_most

    @lazy
    def best_first(self) -> BestFirst:
        return BestFirst(self.space, self._levels)

    def __bool__(self) -> bool:
        return bool(self.space)

    def __iter__(self) -> Iterator[Choices]:
        done = 0
        while page := self.head(max(done + 1, min(max(_FIRST_PAGE, 4 * done), limits.CONFIGURATIONS)))[done:]:
            yield from page
            done += len(page)

    def head(self, number: int) -> list[Choices]:
        if number > limits.CONFIGURATIONS and (count := self.count or self.at_most) > limits.CONFIGURATIONS:
            raise SearchLimitError(
                f"of {'' if self.count else 'up to '}{count} configurations, only the first {limits.CONFIGURATIONS} "
                "can be listed, which is the limit; pick a value for some choices"
            )
        if (listed := len(self._listed)) < number and not self._is_all_listed:
            page = self.best_first.first(wanted := min(max(number, _FIRST_PAGE, 2 * listed), limits.CONFIGURATIONS))
            self._listed, self._is_all_listed = self._ranks.sorted(self._facts, page), len(page) < wanted
        return self._listed[:number]

    def best(self, costs: Sequence[Trait] = ()) -> Choices:
        if not costs:
            return self.best_first.best()
        if (wide := next((cost for cost in costs if not self.space.tree.homes[cost.scope]), None)) is None:
            return BestFirst(self.space, [Level(list(costs), True), *self._levels]).best()
        if (split := self.space.sum_behind(wide)) is None:
            return self._of(self.space.flattened(wide.scope)).best(costs)
        others = [cost for cost in costs if cost is not wide]
        found = [self._of(region).best(others) for region in self.space.regions(split)]
        return min(found, key=lambda one: (sum(cost.of(one) for cost in costs), self._ranks.key(self._facts, one)))

    def place_of(self, choices: Choices) -> int | None:
        return self.best_first.place_of(choices, limits.RANKS_TOLD)

    def _of(self, space: Space) -> "RankedSpace":
        return self if space.is_same(self.space) else RankedSpace(space, self._ranks, self._facts, self._levels)

    def picked(self, pick: Choices) -> "RankedSpace":
        return self._of(self.space.picked(pick))

    def where(self, *criteria: Criterion) -> "RankedSpace":
        return self._of(self.space.where(*criteria))

    def without(self, *criteria: Criterion) -> "RankedSpace":
        return self._of(self.space.without(*criteria))

    def open_values(self, pick: Choices) -> Mapping[str, set[Any]]:
        return self.space.open_values(pick)

    def distinct(self, scope: Scope) -> list[Choices]:
        return self.space.distinct(scope)

    def witnesses(self, names: Sequence[str]) -> Iterator[Choices]:
        if not self:
            return
        yield (first := self.best())
        seen = set(first.items())
        for name in names:
            for pick in self.space.distinct((name,)):
                if not seen.issuperset(pick.items()):
                    yield (choices := self.space.picked(pick).some())
                    seen.update(choices.items())

    def looks_like(self, other: Ranked) -> bool:
        return self.at_most == other.at_most and self.head(_FIRST_PAGE) == other.head(_FIRST_PAGE)
