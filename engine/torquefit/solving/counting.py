"""Counts the configurations whose sum is within a limit, as long as that takes few steps."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Sequence
from itertools import accumulate, repeat

from torquefit import limits
from torquefit.solving.clusters import at_bits
from torquefit.solving.fronts import Figures
from torquefit.solving.tree import Box, Tree

Tally = dict[int, int]  # How often each sum occurs.


class _TooLong(Exception):
    """Counting has used up its steps."""


class _Counting:
    """One count. It goes up the tree, and tallies the sums that occur below each cluster."""

    def __init__(self, tree: Tree, box: Box, figures: Figures) -> None:
        self._tree, self._box, self._figures = tree, box, figures
        self._below: dict[int, dict[int, Counter[int]]] = {}
        self._steps = limits.COUNTING_STEPS

    def _spend(self, steps: int) -> None:
        self._steps -= steps
        if self._steps < 0:
            raise _TooLong

    def _joined(self, parts: Sequence[Tally]) -> Tally:
        found = parts[0] if parts else {0: 1}
        for part in parts[1:]:
            self._spend(len(found) * len(part))
            earlier, found = found, {}
            for one, times in earlier.items():
                for other, further in part.items():
                    found[one + other] = found.get(one + other, 0) + times * further
        return found

    def _within(self, parts: list[Tally], limit: int) -> int:
        # Two halves are paired off in order, which takes the sum of their lengths and not the product.
        parts.sort(key=len)
        first, second = self._joined(parts[::2]), self._joined(parts[1::2])
        self._spend(len(first) + len(second))
        ordered = sorted(second)
        running = [0, *accumulate(map(second.__getitem__, ordered))]
        return sum(times * running[bisect_right(ordered, limit - one)] for one, times in first.items())

    def _parts(self, at: int) -> list[tuple[int, list[Tally]]]:
        """Returns the tallies to join for each set of rows with the same neighbours, and the group of their parent."""
        mask, children, figures = self._box[at], self._tree.children(at), self._figures[at]
        upward = at_bits(self._tree.links[at][0].here.of_row, mask) if at else repeat(0, mask.bit_count())
        keys = zip(upward, *(at_bits(link.here.of_row, mask) for link in children), strict=True)
        alike: dict[tuple[int, ...], Tally] = {}
        for (key, figure), times in Counter(
            zip(keys, at_bits(figures, mask) if figures else repeat(0), strict=False)
        ).items():
            alike.setdefault(key, {})[figure] = times
        below = [self._below[link.neighbour] for link in children]
        return [
            (key[0], [own, *(one[group] for one, group in zip(below, key[1:], strict=True))])
            for key, own in alike.items()
        ]

    def count(self, limit: int) -> int:
        for at in range(len(self._box) - 1, 0, -1):
            sums = self._below[at] = {}
            for group, parts in self._parts(at):
                sums.setdefault(group, Counter()).update(self._joined(parts))
        return sum(self._within(parts, limit) for _, parts in self._parts(0))


def counted(tree: Tree, box: Box, figures: Figures, limit: int) -> int | None:
    """Returns how many configurations of the box have a sum within the limit, or None if that takes too many steps."""
    try:
        return _Counting(tree, box, figures).count(limit)
    except _TooLong:
        return None
