"""Lists the first configurations of a `Space` in rank order, however large it is.

The order is expressed as costs (see `costs`). One pass over the tree finds the least that a configuration with each row
can cost, and from that the cost at which a page of the list ends. python-constraint then lists all that cost no more,
and never meets a dead end.
"""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from heapq import heappop, heappush, merge
from itertools import count, islice
from operator import add, itemgetter
from typing import Any

from torquefit.formula.types import Choices
from torquefit.solving.bounded import BoundedBox
from torquefit.solving.clusters import at_bits
from torquefit.solving.costs import CostedBox, catalog_costs, costed
from torquefit.solving.ranks import Level
from torquefit.solving.search import StagedConstraint, Test, search
from torquefit.solving.space import Space
from torquefit.solving.tree import Tree

_Ways = list[tuple[int, int]]  # Pairs of (least cost of a row and the clusters below it, row), cheapest first.
_Found = tuple[int, list[int]]  # A configuration's cost, and its row of each cluster.


class _Completions:
    """The cheapest ways to complete a configuration within one box.

    `ways[cluster][group]` lists the cluster's rows that agree with one group of its parent's rows, cheapest first.
    """

    def __init__(self, tree: Tree, costs: CostedBox) -> None:
        self.tree, self.base = tree, costs.base
        self.ways: list[dict[int, _Ways]] = [{} for _ in tree.clusters]
        least: dict[int, dict[int, int]] = {}
        for at in reversed(range(len(tree.clusters))):
            rows = list(at_bits(count(), costs.box[at]))
            tables = [(one.grouping, one.by_group) for one in costs.addends if one.cluster == at]
            tables += [(here, least.pop(child)) for child, here, _ in tree.children(at)]
            totals: Iterable[int] = map(catalog_costs(tree)[at].__getitem__, rows)
            for grouping, table in tables:
                totals = map(add, totals, map(table.__getitem__, map(grouping.of_row.__getitem__, rows)))
            ways, ordered = self.ways[at], sorted(zip(totals, rows, strict=True))
            if at:
                group_of = tree.links[at][0].here.of_row
                for way in ordered:
                    ways.setdefault(group_of[way[1]], []).append(way)
                least[at] = {group: some[0][0] for group, some in ways.items()}
            else:
                ways[0] = ordered
        self.cheapest = self.base + self.ways[0][0][0][0]

    def _ways_on(self, rows: list[int]) -> _Ways:
        """Returns the ways for the next cluster, given the rows chosen for the earlier ones."""
        if not rows:
            return self.ways[0][0]
        parent, _, there = self.tree.links[len(rows)][0]
        return self.ways[len(rows)][there.of_row[rows[parent]]]

    def __iter__(self) -> Iterator[_Found]:
        """Yields the configurations, cheapest first.

        Each entry of the heap keeps the first rows of an earlier configuration, and takes the next best row after them.
        """
        heap: list[tuple[int, list[int], int, int]] = [(self.cheapest, [], 0, 0)]
        while heap:
            cost, earlier, kept, way = heappop(heap)
            rows = earlier[:kept]
            while len(rows) < len(self.ways):
                ways = self._ways_on(rows)
                if way + 1 < len(ways):
                    heappush(heap, (cost + ways[way + 1][0] - ways[way][0], rows, len(rows), way + 1))
                rows.append(ways[way][1])
                way = 0
            yield cost, rows

    def surcharges(self, slack: int) -> list[dict[int, int]]:
        """Returns, for each cluster, how much more each row costs than the best row that could take its place.

        It leaves out rows that only occur in configurations that cost more than the cheapest plus `slack`.
        """
        found: list[dict[int, int]] = []
        arrivals = {0: {0: 0}}  # By cluster and group: the least that is spent on the way there.
        for at, ways in enumerate(self.ways):
            found.append({})
            below = [(here.of_row, arrivals.setdefault(child, {})) for child, here, _ in self.tree.children(at)]
            for group, spent in arrivals.pop(at).items():
                for total, row in ways[group]:
                    if spent + (surcharge := total - ways[group][0][0]) > slack:
                        break
                    found[at][row] = surcharge
                    for group_of, reached in below:
                        reached[group_of[row]] = min(spent + surcharge, reached.get(group_of[row], slack))
        return found


class _WithinCost(StagedConstraint):
    """Holds while the choices made can be completed to a configuration that costs no more than a bound."""

    def __init__(self, completions: _Completions, bound: int) -> None:
        tree, self.slack = completions.tree, bound - completions.cheapest
        self.domains: dict[str, list[Any]] = {}  # In the order in which they are chosen.
        self._steps: list[tuple[int, list[str], dict[Any, int]]] = []  # A cluster, its choices so far, their surcharge.
        for at, (cluster, rows) in enumerate(zip(tree.clusters, completions.surcharges(self.slack), strict=True)):
            dearest_first = [(cluster.choices_at(row), rows[row]) for row in sorted(rows, key=rows.__getitem__)[::-1]]
            made = [name for name in cluster.scope if name in self.domains]
            for name in [name for name in cluster.scope if name not in self.domains]:
                self.domains[name] = list({choices[name] for choices, _ in dearest_first})
                project = itemgetter(*(made := [*made, name]))
                self._steps.append((at, made, {project(choices): surcharge for choices, surcharge in dearest_first}))
        self.scope = list(self.domains)

    def allows(self, assignments: Choices) -> bool:
        spent: dict[int, int] = {}
        for at, made, surcharges in self._steps:
            if all(name in assignments for name in made):
                spent[at] = surcharges.get(itemgetter(*made)(assignments), self.slack + 1)
        return sum(spent.values()) <= self.slack

    def stages(self, order: list[str]) -> Iterator[tuple[str, Test]]:
        """Returns a test for each choice. They rely on the search setting the choices in the order of `domains`."""
        left = [self.slack] * (self._steps[-1][0] + 2)

        def stage(at: int, made: list[str], surcharges: dict[Any, int]) -> Test:
            project, too_much = itemgetter(*made), self.slack + 1

            def test(_variables: Any, _domains: Any, choices: Choices, _forward: Any) -> bool:
                left[at + 1] = rest = left[at] - surcharges.get(project(choices), too_much)
                return rest >= 0

            return test

        return ((step[1][-1], stage(*step)) for step in self._steps)


def _within_bounds(completions: _Completions, costs: CostedBox, box: BoundedBox) -> Iterator[_Found]:
    """Yields the configurations of a bounded box, cheapest first.

    Often the best ones meet the bounds anyway, as when the ranking is by price. The slower search starts only at the
    first one that does not.
    """
    tree, given = completions.tree, 0
    for found in completions:
        if not box.admits(found[1]):
            break
        given += 1
        yield found
    else:
        return
    figures = list(catalog_costs(tree))
    for at, grouping, by_group in costs.addends:
        figures[at] = [cost + by_group.get(group, 0) for cost, group in zip(figures[at], grouping.of_row, strict=True)]
    yield from ((costs.base + cost, rows) for cost, rows in islice(box.by_cost(figures), given, None))


class BestFirst:
    """Finds the configurations of a space in the order of `levels`, and only as many as are asked for."""

    def __init__(self, space: Space, levels: Sequence[Level]) -> None:
        self._tree = space.tree
        self._boxes, streams = list[_Completions](), list[Iterable[_Found]]()
        self._is_bounded = False
        for one in costed(space, levels):
            self._boxes.append(completions := _Completions(space.tree, one))
            streams.append(_within_bounds(completions, one, one.box) if type(one.box) is BoundedBox else completions)
            self._is_bounded |= type(one.box) is BoundedBox
        self._coming, self._found = merge(*streams), list[_Found]()

    def _up_to(self, number: int) -> list[_Found]:
        self._found += islice(self._coming, max(0, number - len(self._found)))
        return self._found[:number]

    def best(self) -> Choices:
        return self._tree.choices_at(self._up_to(1)[0][1])

    def place_of(self, choices: Choices, within: int) -> int | None:
        """Returns a configuration's rank, counted from 1, or None if it is not among the first `within`."""
        wanted = []
        for cluster in self._tree.clusters:
            key = tuple(self._tree.positions[name][choices[name]] for name in cluster.scope)
            wanted.append(bisect_left(cluster.rows, key))
        for number in (1, min(30, within), within):
            if wanted in (rows := [found for _, found in self._up_to(number)]):
                return rows.index(wanted) + 1
        return None

    def first(self, number: int, solver: Any = None) -> list[Choices]:
        """Returns the first `number` configurations, unsorted.

        `solver` is a python-constraint solver to replace ours.
        """
        if self._is_bounded:
            return [self._tree.choices_at(rows) for _, rows in self._up_to(number)]
        bound = self._up_to(number)[-1][0]
        pages = [_WithinCost(box, bound) for box in self._boxes if box.cheapest <= bound]
        return [one for page in pages for one in search(page.domains, [page], solver, is_guided=True)]
