"""Finds the least value of a sum over a tree's clusters, and the least with each row, without listing anything."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from itertools import compress, count, repeat
from operator import add, gt, lshift, sub
from typing import NamedTuple

from torquefit.memos import Memo, lazy
from torquefit.solving.clusters import Grouping, at_bits, highest_bit, lowest_bit
from torquefit.solving.fronts import Figures
from torquefit.solving.tree import Box, Tree

_STEPS = 64
_SPARSE = 20  # With fewer than one bit in so many, taking them one by one is quicker than a pass over all.


def _as_mask(rows: Iterable[int]) -> int:
    return sum(map(lshift, repeat(1), rows))


def _set_bits(mask: int) -> list[int]:
    if mask.bit_count() * _SPARSE > mask.bit_length():
        return list(at_bits(count(), mask))
    found = []
    while mask:
        found.append(top := highest_bit(mask))
        mask ^= 1 << top
    return found


def _least_of_each(groups: Iterable[int], totals: list[int]) -> dict[int, int]:
    least: dict[int, int] = {}
    for group, total in zip(groups, totals, strict=True):
        if total < least.setdefault(group, total):
            least[group] = total
    return least


class _Level(NamedTuple):
    """One cluster's rows in a box, each with the least sum of itself and the clusters below."""

    totals: list[int]
    least: dict[int, int]  # By the group that the parent's row is in.


class LeastSums:
    """The least values of one sum within a box. `value` is the least of all.

    One pass up the tree finds it, and leaves out the clusters with no figure at or below them.
    """

    def __init__(self, tree: Tree, box: Box, figures: Figures) -> None:
        self._tree, self._box, self._levels = tree, box, dict[int, _Level]()
        for at in reversed(range(len(box))):
            below = [link for link in tree.children(at) if link.neighbour in self._levels]
            if (own := figures[at]) is None and at and not below:
                continue
            parts: list[Iterable[int]] = [at_bits(own, box[at])] if own else []
            parts += [map(self._levels[child].least.__getitem__, self._groups(at, here)) for child, here, _ in below]
            sums = parts.pop() if parts else repeat(0, box[at].bit_count())
            for part in parts:
                sums = map(add, sums, part)
            totals = list(sums)
            least = _least_of_each(self._groups(at, tree.links[at][0].here), totals) if at else {0: min(totals)}
            self._levels[at] = _Level(totals, least)
        self.value = self._levels[0].least[0]

    def _groups(self, at: int, grouping: Grouping) -> Iterator[int]:
        return at_bits(grouping.of_row, self._box[at])

    @lazy
    def with_each_row(self) -> dict[int, list[int]]:
        """For some clusters, the least sum with each of their rows. A pass down the tree finds it."""
        tree, found = self._tree, {0: self._levels[0].totals}
        for at in sorted(self._levels)[1:]:
            (totals, least), (parent, here, there) = self._levels[at], tree.links[at][0]
            above = _least_of_each(self._groups(parent, there), found[parent])
            rest = dict(zip(least, map(sub, map(above.__getitem__, least), least.values()), strict=True))
            found[at] = list(map(add, totals, map(rest.__getitem__, self._groups(at, here))))
        return found

    @lazy
    def _rows(self) -> Memo[int, list[int]]:
        return Memo(lambda at: list(at_bits(count(), self._box[at])))

    def rows_within(self, limit: int) -> dict[int, int]:
        """Returns, for some clusters, the rows that are part of a configuration whose sum is within the limit."""
        dear = ((at, sums) for at, sums in self.with_each_row.items() if max(sums) > limit)
        return {at: ~_as_mask(compress(self._rows[at], map(gt, sums, repeat(limit)))) for at, sums in dear}

    def cheapest(self, within: Box | None = None, start: int = 0) -> list[int]:
        """Returns the rows of a configuration with the least sum.

        `within` may be the box as it is left when only some rows of the cluster `start` are kept.
        """
        tree, chosen = self._tree, [0] * len(self._box)
        sums = self.with_each_row if within else {at: level.totals for at, level in self._levels.items()}
        while start not in sums:  # Its rows cost nothing, so they count through those of its parent.
            start = tree.links[start][0].neighbour
        waiting = [(start, -1, -1)]
        for at, source, mask in waiting:
            mask &= (within or self._box)[at]
            if at in sums:
                rows, some = self._rows[at], _set_bits(mask)
                costs = map(sums[at].__getitem__, map(bisect_left, repeat(rows), some))
                chosen[at] = min(zip(costs, some, strict=True))[1]
            else:
                chosen[at] = lowest_bit(mask)
            links = (link for link in tree.links[at] if link.neighbour != source)
            waiting += [(other, at, there.rows_of([here.of_row[chosen[at]]])) for other, here, there in links]
        return chosen


class Floor:
    """The least sum with each row over all that is offered, which no duty or pick can undercut.

    It strikes most rows that are too dear with a few operations on bits, and so spares the passes their largest part.
    """

    def __init__(self, tree: Tree, figures: Figures) -> None:
        self._steps: dict[int, tuple[list[int], list[int]]] = {}
        for at, sums in LeastSums(tree, tree.boxes[0], figures).with_each_row.items():
            rows = sorted(range(len(sums)), key=sums.__getitem__)
            firsts, masks, size = [], [0], len(rows) // _STEPS + 1
            for start in range(0, len(rows), size):
                firsts.append(sums[rows[start]])
                masks.append(masks[-1] | _as_mask(rows[start : start + size]))
            self._steps[at] = firsts, masks

    def rows_within(self, limit: int) -> dict[int, int]:
        """Returns, for some clusters, a set of rows outside which no configuration is within the limit."""
        return {at: masks[bisect_right(firsts, limit)] for at, (firsts, masks) in self._steps.items()}
