"""Lists a box's configurations by their cost, keeping only those whose sums stay within some limits.

For each cluster, and each group of its parent's rows, it keeps a *front*: the ways to complete the clusters below that
no other way beats in its cost and in every sum. So a search always knows what the rest costs at the least.
"""

from collections.abc import Iterable, Iterator, Sequence
from heapq import heappop, heappush
from itertools import count
from operator import add, le

from torquefit import limits
from torquefit.errors import SearchLimitError
from torquefit.memos import Memo
from torquefit.solving.clusters import at_bits
from torquefit.solving.tree import Box, Tree

Figures = Sequence[Sequence[int] | None]  # For each cluster, a figure for each row; None if all are 0.
Vector = tuple[int, ...]  # A cost, and then each sum.
_Open = tuple[tuple[int, int], ...]  # Clusters whose row is still to be chosen, each with its group.


def _unbeaten(vectors: Iterable[Vector]) -> list[Vector]:
    """Returns the vectors that no other one beats in every figure, cheapest first."""
    front: list[Vector] = []
    for vector in sorted(set(vectors)):
        rivals = front[-1:] if len(vector) == 2 else front  # With one sum, the latest has the least.
        if not any(all(map(le, rival, vector)) for rival in rivals):
            front.append(vector)
        if len(front) > limits.FRONT_LENGTH:
            raise SearchLimitError(
                f"the limits on sums leave more than the limit of {limits.FRONT_LENGTH} ways to weigh against each "
                "other, so no result is given; pick a value for some choices"
            )
    return front


class Fronts:
    """The configurations of one box whose `sums` are within the `limits`, in the order of their `costs`."""

    def __init__(self, tree: Tree, box: Box, costs: Figures, sums: Sequence[Figures], limits: Sequence[int]) -> None:
        self._tree, self._limits, self._zero = tree, tuple(limits), (0,) * (1 + len(sums))
        self._together: Memo[_Open, list[Vector]] = Memo(self._combined)
        # By cluster and group: each row with its own figures, and the clusters that it opens.
        self._ways: list[dict[int, list[tuple[int, Vector, _Open]]]] = []
        for at, mask in enumerate(box):
            rows = list(at_bits(count(), mask))
            columns = (
                [0] * len(rows) if (one := figures[at]) is None else [one[row] for row in rows]
                for figures in (costs, *sums)
            )
            groups = tree.links[at][0].here.of_row if at else None
            children = [(link.neighbour, link.here.of_row) for link in tree.children(at)]
            ways: dict[int, list[tuple[int, Vector, _Open]]] = {}
            self._ways.append(ways)
            for row, vector in zip(rows, zip(*columns, strict=True), strict=True):
                opened = tuple([(child, group_of[row]) for child, group_of in children])
                ways.setdefault(groups[row] if groups else 0, []).append((row, vector, opened))

    def _combined(self, open: _Open) -> list[Vector]:
        """Returns the front of the open clusters together, with all that lies below them."""
        if not open:
            return [self._zero]
        if len(open) > 1:
            firsts, rests = self._together[open[:1]], self._together[open[1:]]
            return _unbeaten([tuple(map(add, first, rest)) for first in firsts for rest in rests])
        own: dict[_Open, list[Vector]] = {}
        for _, vector, opened in self._ways[open[0][0]][open[0][1]]:
            own.setdefault(opened, []).append(vector)
        return _unbeaten(
            [
                tuple(map(add, one, rest))
                for below, some in own.items()
                for one in _unbeaten(some)
                for rest in self._together[below]
            ]
        )

    def __iter__(self) -> Iterator[tuple[int, list[int]]]:
        """Yields each configuration's cost and its row of each cluster, cheapest first."""
        heap: list[tuple[int, int, list[int], Vector, _Open]] = [(0, 0, [], self._zero, ((0, 0),))]
        while heap:
            cost, depth, rows, spent, open = heappop(heap)
            if not open:
                yield cost, rows
                continue
            for row, vector, opened in self._ways[open[0][0]][open[0][1]]:
                total, rest = tuple(map(add, spent, vector)), tuple(sorted(open[1:] + opened))
                room = [limit - used for limit, used in zip(self._limits, total[1:], strict=True)]
                if least := next((one for one in self._together[rest] if all(map(le, one[1:], room))), None):
                    heappush(heap, (total[0] + least[0], depth - 1, [*rows, row], total, rest))
