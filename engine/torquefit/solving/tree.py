"""All offered configurations as a tree of clusters, which holds them without listing them.

A configuration is one row of each cluster, where neighbours agree on the choices that they share. Every choice's
clusters are connected, so rows that agree with their neighbours' are all part of some configuration.
"""

from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate
from operator import and_, mul
from typing import NamedTuple

from torquefit.formula.types import Choices
from torquefit.memos import lazy
from torquefit.solving.clusters import Cluster, Domains, Grouping, Row, Scope, at_bits, highest_bit, lowest_bit

# A set of configurations, as a set of rows for each cluster. Each row is in at least one of the configurations.
Box = tuple[int, ...]


class Link(NamedTuple):
    """The connection from a cluster to a neighbour.

    `here` and `there` group the two clusters' rows by the choices that they share, and number the groups alike.
    """

    neighbour: int
    here: Grouping
    there: Grouping


class _Homes(dict[Scope, tuple[int, Grouping] | None]):
    """Maps some choices to the smallest cluster that has them all, and its rows grouped by them; or else to None."""

    def __init__(self, clusters: list[Cluster], domains: Domains) -> None:
        self._clusters, self._domains = clusters, domains

    def __missing__(self, scope: Scope) -> tuple[int, Grouping] | None:
        having = [at for at, cluster in enumerate(self._clusters) if set(scope).issubset(cluster.scope)]
        at = min(having, key=lambda at: len(self._clusters[at].rows), default=None)
        ordered = tuple(name for name in self._domains if name in scope)
        self[scope] = home = None if at is None else (at, self._clusters[at].by(ordered))
        return home


class Tree:
    """A tree of clusters. Each comes after its parent, and each of its rows is part of some configuration.

    `parents` gives the parent of each cluster but the first, which is the root.
    """

    def __init__(self, domains: Domains, clusters: list[Cluster], parents: Sequence[int] = ()) -> None:
        self.domains, self.clusters = domains, clusters
        self.positions = {name: {value: at for at, value in enumerate(values)} for name, values in domains.items()}
        self.is_flat = len(clusters) == 1
        self.boxes: list[Box] = [tuple(cluster.all_rows for cluster in clusters)] if clusters[0].rows else []
        self.links: list[list[Link]] = [[] for _ in clusters]  # The first link of each but the root is to its parent.
        for child, parent in enumerate(parents, 1):
            shared = tuple(name for name in clusters[child].scope if name in clusters[parent].scope)
            below, above = clusters[child].by(shared), clusters[parent].by(shared)
            self.links[child].append(Link(parent, below, above))
            self.links[parent].append(Link(child, above, below))
        self.homes = _Homes(clusters, domains)

    @classmethod
    def flat(cls, domains: Domains, rows: Iterable[Row]) -> "Tree":
        return cls(domains, [Cluster(tuple(domains), rows, domains)])

    def children(self, cluster: int) -> list[Link]:
        return self.links[cluster][1 if cluster else 0 :]

    def narrowed(self, box: Box, kept: Mapping[int, int]) -> Box | None:
        """Returns what is left of the box if some clusters keep only the rows in `kept`, or None if nothing is left."""
        if self.is_flat:
            return (left,) if (left := box[0] & kept.get(0, -1)) else None
        # For each changed cluster, the neighbour that caused the change and so needs no update, or -1.
        masks, changed = list(box), dict[int, int]()
        for at, rows in kept.items():
            if masks[at] & rows != masks[at]:
                masks[at], changed[at] = masks[at] & rows, -1
        while changed:
            # Children have higher numbers than parents, so changes move up to the root first, and then down.
            source = changed.pop(at := max(changed))
            if not masks[at]:
                return None
            for neighbour, here, there in self.links[at]:
                if neighbour != source:
                    rows = masks[neighbour] & there.rows_of(here.present(masks[at]))
                    if rows != masks[neighbour]:
                        masks[neighbour], changed[neighbour] = rows, -1 if neighbour in changed else at
        return tuple(masks)

    def supported(self, box: Box, kept: Mapping[int, int]) -> list[int]:
        """Returns, for each cluster, its rows that agree with the `kept` rows of all the other clusters."""

        def passed_on(at: int, rows: int, link: Link) -> int:
            rows &= box[at] & kept.get(at, -1)
            return -1 if rows == box[at] else link.there.rows_of(link.here.present(rows))

        from_child, found = [-1] * len(box), list(box)
        for at in range(len(box) - 1, 0, -1):
            from_child[at] = passed_on(at, found[at], upward := self.links[at][0])
            found[upward.neighbour] &= from_child[at]
        from_parent = [-1] * len(box)
        for at in range(len(box)):
            found[at] &= from_parent[at]
            links = self.children(at)
            from_later = [*accumulate((from_child[link.neighbour] for link in links[:0:-1]), and_, initial=-1)]
            from_earlier = from_parent[at]
            for link in links:
                from_parent[link.neighbour] = passed_on(at, from_earlier & from_later.pop(), link)
                from_earlier &= from_child[link.neighbour]
        return found

    def count(self, box: Box) -> int:
        if self.is_flat:
            return box[0].bit_count()
        below: dict[int, list[int]] = {}  # By cluster and group: the ways to complete its subtree.
        for at in reversed(range(len(self.clusters))):
            weights: Iterable[int] = [1] * box[at].bit_count()
            for child, here, _ in self.children(at):
                weights = map(mul, weights, map(below.pop(child).__getitem__, at_bits(here.of_row, box[at])))
            if not at:
                break
            upward = self.links[at][0].here
            below[at] = sums = [0] * len(upward.keys)
            for group, weight in zip(at_bits(upward.of_row, box[at]), weights, strict=True):
                sums[group] += weight
        return sum(weights)

    def some_rows(self, box: Box, from_the_end: bool = False) -> list[int]:
        """Returns the rows of one configuration in the box, one for each cluster: early ones, or else late ones."""
        taken = highest_bit if from_the_end else lowest_bit
        rows = [taken(box[0])]
        if self.is_flat:
            return rows
        for mask, ((parent, here, there), *_) in zip(box[1:], self.links[1:], strict=True):
            rows.append(taken(mask & here.rows_of([there.of_row[rows[parent]]])))
        return rows

    def choices_at(self, rows: Sequence[int]) -> Choices:
        if self.is_flat:
            return self.clusters[0].members[rows[0]]
        return {name: self.domains[name][self.clusters[at].rows[rows[at]][column]] for name, at, column in self.columns}

    @lazy
    def columns(self) -> list[tuple[str, int, int]]:
        """For each choice: the first cluster that has it, and its column there."""
        firsts = {name: next(at for at, one in enumerate(self.clusters) if name in one.scope) for name in self.domains}
        return [(name, at, self.clusters[at].scope.index(name)) for name, at in firsts.items()]
