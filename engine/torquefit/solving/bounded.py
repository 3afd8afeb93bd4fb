"""Boxes that hold only the configurations whose sums, such as their prices, stay within limits.

A sum over many choices lies in no one cluster, so it cannot strike rows as other rules do. A row stays as long as the
cheapest configuration with it is within the limit.
"""

from collections.abc import Iterator, Sequence
from itertools import islice

from torquefit import limits
from torquefit.memos import Memo, lazy
from torquefit.solving.clusters import Grouping
from torquefit.solving.counting import counted
from torquefit.solving.fronts import Figures, Fronts
from torquefit.solving.least_sums import Floor, LeastSums
from torquefit.solving.tree import Box, Tree


class Summand:
    """The `figures` that a sum takes from each row of a tree. It serves every duty that they are the same for."""

    def __init__(self, tree: Tree, figures: Figures) -> None:
        self.tree, self.figures = tree, figures

    @lazy
    def floor(self) -> Floor:
        return Floor(self.tree, self.figures)


class Bound:
    """The condition that a sum is no more than `limit`. `opposite` holds where it does not."""

    opposite: "Bound"

    def __init__(self, summand: Summand, limit: int, has_floor: bool) -> None:
        """Pass `has_floor` if the summand serves many duties, so that working out its `Floor` pays."""
        self.figures, self.limit, self._summand, self._has_floor = summand.figures, limit, summand, has_floor
        self.least_in: Memo[Box, LeastSums] = Memo(lambda box: LeastSums(summand.tree, box, summand.figures))

    @lazy
    def possible_rows(self) -> dict[int, int]:
        return self._summand.floor.rows_within(self.limit) if self._has_floor else {}

    def total(self, rows: Sequence[int]) -> int:
        return sum(figures[row] for figures, row in zip(self.figures, rows, strict=True) if figures)

    def admits(self, rows: Sequence[int]) -> bool:
        return self.total(rows) <= self.limit


class BoundedBox(tuple[int, ...]):
    """A box of which only the configurations count that meet all its `bounds`. Make it with `bounded`."""

    tree: Tree
    bounds: tuple[Bound, ...]
    leasts: list[LeastSums]

    @lazy
    def some_rows(self) -> list[int] | None:
        """The rows of one of its configurations, or None if it has none."""
        cheapest = (least.cheapest() for least in self.leasts)
        return next(filter(self.admits, cheapest), None) or next(self.listed(), None)

    @lazy
    def tight(self) -> Box:
        """The box without the rows that one of the bounds rules out. With a single bound, all others are in use."""
        kept: dict[int, int] = {}
        for bound, least in zip(self.bounds, self.leasts, strict=True):
            for at, rows in least.rows_within(bound.limit).items():
                kept[at] = kept.get(at, -1) & rows
        return self.tree.narrowed(self, kept) or ()

    def admits(self, rows: Sequence[int]) -> bool:
        return all(bound.admits(rows) for bound in self.bounds)

    def by_cost(self, costs: Figures) -> Iterator[tuple[int, list[int]]]:
        sums, ends = [one.figures for one in self.bounds], [one.limit for one in self.bounds]
        return iter(Fronts(self.tree, self.tight, costs, sums, ends) if self.tight else ())

    def listed(self) -> Iterator[list[int]]:
        return (rows for _, rows in self.by_cost([None] * len(self)))

    def rows_in_use(self, at: int, grouping: Grouping) -> int:
        """Returns a set of one cluster's rows that has exactly those of its groups which some configuration has."""
        if len(self.bounds) == 1:
            return self.tight[at]
        groups = grouping.present(self.tight[at])
        return grouping.rows_of(one for one in groups if narrowed(self.tree, self, {at: grouping.rows_of([one])}))

    @lazy
    def number(self) -> int | None:
        """How many configurations it has, or None if they are many and counting them would take too long."""
        binding = [one for one in self.bounds if bounded(self.tree, self.tight, (one.opposite,))]
        if not binding:
            return self.tree.count(self.tight)
        if len(binding) == 1 and (found := counted(self.tree, self.tight, binding[0].figures, binding[0].limit)):
            return found
        listed = len(list(islice(self.listed(), limits.LISTED_TO_COUNT + 1)))
        return listed if listed <= limits.LISTED_TO_COUNT else None


def _checked(tree: Tree, box: Box, bounds: tuple[Bound, ...]) -> BoundedBox | None:
    found = BoundedBox(box)
    found.tree, found.bounds, found.leasts = tree, bounds, [one.least_in[tuple(box)] for one in bounds]
    if any(least.value > bound.limit for least, bound in zip(found.leasts, bounds, strict=True)):
        return None
    return found if len(bounds) == 1 or found.some_rows else None


def bounds_of(box: Box) -> tuple[Bound, ...]:
    return box.bounds if type(box) is BoundedBox else ()


def bounded(tree: Tree, box: Box, further: tuple[Bound, ...]) -> BoundedBox | None:
    """Returns the configurations of a box that meet further bounds, or None if there is none."""
    left: Box | None = box
    for bound in further:
        left = left and tree.narrowed(left, bound.possible_rows)
    return _checked(tree, left, (*bounds_of(box), *further)) if left else None


def narrowed(tree: Tree, box: Box, kept: dict[int, int]) -> Box | None:
    """Narrows a box as `Tree.narrowed` does, and keeps its bounds."""
    left = tree.narrowed(box, kept)
    if type(box) is not BoundedBox or left is None:
        return left
    return box if left == box else _checked(tree, left, box.bounds)
