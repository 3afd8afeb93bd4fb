"""Turns the solver's ranked choices into the lists of configurations that results hold."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, overload

from torquefit.explain.case import Case
from torquefit.explain.checks.grades import grader_of
from torquefit.explain.configurations.configuration import Configuration
from torquefit.formula.types import Choices
from torquefit.solving.configurations import Ranked, RankedList
from torquefit.solving.traits import Trait, has_value


class LongList(Sequence[Configuration]):
    """A ranked list of a large family's configurations, which are made only as far as the list is read.

    As with `range`, `len` fails if the length is beyond `sys.maxsize`. If the count is unknown, `len` and
    negative indices list all the configurations.
    """

    def __init__(self, case: Case, found: Ranked) -> None:
        self._case, self._found, self._made = case, found, list[Configuration]()

    def _head(self, number: int) -> list[Configuration]:
        made = len(self._made)
        if number > made:
            further = self._found.head(number)[made:]
            self._made += [
                Configuration(self._case, choices, None, rank) for rank, choices in enumerate(further, made + 1)
            ]
        return self._made

    @property
    def _count(self) -> int:
        found = self._found
        return len(found.head(found.at_most)) if found.count is None else found.count

    def __len__(self) -> int:
        if self._count > sys.maxsize:
            raise OverflowError(f"{self._count} is more than len() can tell; read counts")
        return self._count

    def __bool__(self) -> bool:
        return bool(self._found)

    def __iter__(self) -> Iterator[Configuration]:
        for at, choices in enumerate(self._found):
            if at == len(self._made):
                self._made.append(Configuration(self._case, choices, None, at + 1))
            yield self._made[at]

    @overload
    def __getitem__(self, index: int) -> Configuration: ...

    @overload
    def __getitem__(self, index: slice) -> list[Configuration]: ...

    def __getitem__(self, index: int | slice) -> Configuration | list[Configuration]:
        if isinstance(index, int) and index >= 0:
            return self._head(index + 1)[index]
        if (
            isinstance(index, slice)
            and index.stop is not None
            and min(index.start or 0, index.stop, index.step or 1) >= 0
        ):
            return self._head(index.stop)[index]
        places = range(self._count)[index]
        if isinstance(places, int):
            return self._head(places + 1)[places]
        made = self._head(max(places[0], places[-1]) + 1 if places else 0)
        return [made[place] for place in places]

    def __add__(self, other: Iterable[Configuration]) -> list[Configuration]:
        return [*self[:], *other]

    def __radd__(self, other: Iterable[Configuration]) -> list[Configuration]:
        return [*other, *self[:]]

    def __eq__(self, other: Any) -> bool:
        return self is other or (isinstance(other, list) and other == self[: len(other) + 1])

    def __repr__(self) -> str:
        return f"[{self._found.count or 'many'} configurations]"


def listed(case: Case, found: Ranked) -> Sequence[Configuration]:
    if isinstance(found, RankedList) or not found:
        return [Configuration(case, choices, None, rank) for rank, choices in enumerate(found, 1)]
    return LongList(case, found)


def best_graded(case: Case, *lists: Ranked) -> Configuration | None:
    """Returns the best configuration in the lists, as `Grader.best` chooses it, or None if they are empty."""
    found = grader_of(case).best(*lists) if any(lists) else None
    return Configuration(case, found[1], found[0]) if found else None


def _group_names(case: Case) -> Iterable[str]:
    return case.family.group or case.family.choices


def grouped(configurations: Iterable[Configuration]) -> list[list[Configuration]]:
    """Groups the configurations that agree in the family's `group` choices. Groups keep the order of their first."""
    groups: dict[tuple[Any, ...], list[Configuration]] = {}
    for one in configurations:
        groups.setdefault(tuple(one.choices[name] for name in _group_names(one.case)), []).append(one)
    return list(groups.values())


def group_leaders(case: Case, found: Ranked, costs: Sequence[Trait] = ()) -> Iterator[Choices]:
    """Yields the best configuration of each group (see `grouped`), in order of `costs` and then of rank."""
    while found:
        yield (choices := found.best(costs))
        found = found.without(*(has_value(name, choices[name]) for name in _group_names(case)))
