"""A set of offered configurations of any size, in no order. It is narrowed and counted without being listed."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import starmap
from typing import Any

from torquefit import limits
from torquefit.errors import SearchLimitError
from torquefit.formula.types import Choices
from torquefit.memos import lazy
from torquefit.solving.bounded import Bound, BoundedBox, bounded, bounds_of, narrowed
from torquefit.solving.clusters import Grouping, Row, Scope, at_bits, projected
from torquefit.solving.joins import Relation
from torquefit.solving.sums import SplitSum, split_sum
from torquefit.solving.traits import Criterion, Trait
from torquefit.solving.tree import Box, Tree
from torquefit.suggestions import listing

_Placed = list[tuple[Criterion, int, Grouping]]


class Space:
    """A set of offered configurations, held as boxes of a tree. No configuration is in two boxes.

    If a limit on a sum applies, some boxes are bounded.
    """

    def __init__(self, tree: Tree, boxes: Iterable[Box | None]) -> None:
        self.tree, self.boxes = tree, list(filter(None, boxes))

    def __bool__(self) -> bool:
        return bool(self.boxes)

    @lazy
    def _is_bounded(self) -> bool:
        return BoundedBox in map(type, self.boxes)

    @lazy
    def at_most(self) -> int:
        """How many configurations it has at the most. That is exact unless a limit on a sum applies."""
        return sum(self.tree.count(box.tight if type(box) is BoundedBox else box) for box in self.boxes)

    @lazy
    def count(self) -> int | None:
        """How many configurations it has. It is None if a limit on a sum makes counting too slow."""
        counts = [box.number if type(box) is BoundedBox else self.tree.count(box) for box in self.boxes]
        return None if None in counts else sum(filter(None, counts))

    def is_same(self, other: "Space") -> bool:
        """Tells whether two sets are held alike. It serves to see that narrowing one has changed nothing."""
        is_alike = self.tree is other.tree and self.boxes == other.boxes
        return is_alike and list(map(bounds_of, self.boxes)) == list(map(bounds_of, other.boxes))

    def __iter__(self) -> Iterator[Choices]:
        """Lists the configurations in the catalog's order."""
        flat = self.flattened(tuple(self.tree.domains))
        return at_bits(flat.tree.clusters[0].members, flat.boxes[0][0]) if flat else iter(())

    def some(self) -> Choices:
        """One configuration, whichever is quickest to find."""
        box = self.boxes[0]
        return self.tree.choices_at((type(box) is BoundedBox and box.some_rows) or self.tree.some_rows(box))

    def _groups(self, at: int, grouping: Grouping) -> list[int]:
        """Returns the groups of one cluster's rows that occur, in the catalog's order."""
        mask = 0
        for box in self.boxes:
            mask |= box.rows_in_use(at, grouping) if type(box) is BoundedBox else box[at]
        return grouping.present(mask)

    def values(self, name: str) -> set[Any]:
        at, grouping = self._home((name,))
        keys, domain = grouping.keys, self.tree.domains[name]
        return {domain[keys[group][0]] for group in self._groups(at, grouping)}

    def distinct(self, scope: Scope) -> list[Choices]:
        """Returns each combination of these choices that occurs, in the catalog's order and without other choices."""
        if not self.boxes:
            return []
        if self.tree.homes[scope] is None:
            return self.flattened(scope).distinct(scope)
        at, grouping = self._home(scope)
        return list(map(grouping.choices.__getitem__, self._groups(at, grouping)))

    def _rows_with(self, name: str, value: Any) -> tuple[int, int]:
        """Returns a cluster that has the choice, and the set of its rows that have the value."""
        at, grouping = self._home((name,))
        group = grouping.number.get((self.tree.positions[name].get(value, -1),))
        return at, 0 if group is None else grouping.rows_of([group])

    def picked(self, pick: Choices) -> "Space":
        if not (pick and self.boxes):
            return self
        kept = _together(starmap(self._rows_with, pick.items()))
        return Space(self.tree, [narrowed(self.tree, box, kept) for box in self.boxes])

    def open_values(self, pick: Choices) -> dict[str, set[Any]]:
        """Returns, for each choice, the values that are possible with the picks on the other choices.

        One pass up the tree and one down find them all.
        """
        if self._is_bounded:
            fitting = self.picked(pick)
            apart = {name: self.picked({one: pick[one] for one in pick if one != name}) for name in pick}
            return {name: apart.get(name, fitting).values(name) for name in self.tree.domains}
        picked = {name: self._rows_with(name, value) for name, value in pick.items()}
        kept, found = _together(picked.values()), {name: set[Any]() for name in self.tree.domains}
        for box in self.boxes:
            supported = self.tree.supported(box, kept)
            for name, domain in self.tree.domains.items():
                at, grouping = self._home((name,))
                here = _together(picked[other] for other in picked if other != name) if name in picked else kept
                keys = grouping.keys
                found[name].update([domain[keys[n][0]] for n in grouping.present(supported[at] & here.get(at, -1))])
        return found

    def where(self, *criteria: Criterion) -> "Space":
        """Returns the configurations that meet all the criteria."""
        space, placed, on_sums = self._placing(criteria)
        found = Space(space.tree, [narrowed(space.tree, box, _meeting(box, placed)) for box in space.boxes])
        for criterion, split in on_sums:
            found = Space(found.tree, [part for box in found.boxes for part in found._kept(box, criterion, split)])
        return found

    def without(self, *criteria: Criterion) -> "Space":
        """Returns the configurations that fail at least one of the criteria."""
        space, placed, on_sums = self._placing(criteria)
        tree, boxes, meeting = space.tree, list[Box | None](), list[Box | None]()
        for box in space.boxes:
            rest: Box | None = box
            for at, rows in _meeting(box, placed).items():
                if rest and rest[at] & ~rows:
                    boxes.append(narrowed(tree, rest, {at: ~rows}))
                    rest = narrowed(tree, rest, {at: rows})
            meeting.append(rest)
        for criterion, _ in on_sums:
            boxes += Space(tree, meeting).where(criterion.negated()).boxes
            meeting = list(Space(tree, meeting).where(criterion).boxes)
        if len((left := Space(tree, boxes)).boxes) > limits.SET_PIECES:
            return self.flattened(tuple(name for one in criteria for name in one.trait.scope)).without(*criteria)
        return left

    def sum_behind(self, trait: Trait) -> SplitSum | None:
        """Returns the sum by which a trait can be split up, if it lies in no cluster and has such a sum."""
        split = split_sum(*trait.follows) if trait.follows and not self.tree.homes[trait.scope] else None
        return split if split and split.fits(self.tree) else None

    def regions(self, split: SplitSum) -> list["Space"]:
        """Splits the set into parts, in each of which the clause with this sum has one outcome."""
        tree, sides = self.tree, split.bounds[self.tree]
        parts = (part for box in self.boxes for part in self._sorted(box, split))
        found = (
            one
            for part in parts
            for one in ([part] if _has_one(part, sides) else (bounded(tree, part, (side,)) for side in sides))
        )
        return [Space(tree, [one]) for one in found if one]

    def nearest(self, split: SplitSum, pick: Choices) -> Choices | None:
        """Returns the configuration with the pick whose sum is nearest to meeting its limit, if that is quick to find.

        It is quick if every term is sure, no other sum is limited, and at most one choice is picked.
        """
        tree, bound = self.tree, split.bounds[self.tree][0]
        if self._is_bounded or split.sorts[tree] or len(pick) > 1:
            return None
        kept = _together(starmap(self._rows_with, pick.items()))
        parts = ((box, tree.narrowed(box, kept)) for box in self.boxes)
        found = [bound.least_in[box].cheapest(part if kept else None, *kept) for box, part in parts if part]
        return tree.choices_at(min(found, key=bound.total))

    def _sorted(self, box: Box, split: SplitSum) -> list[Box]:
        parts = [box]
        for at, sorts in split.sorts[self.tree] or ():
            parts = [one for part in parts for rows in sorts.values() if (one := narrowed(self.tree, part, {at: rows}))]
        return parts

    def _kept(self, box: Box, criterion: Criterion, split: SplitSum) -> list[Box]:
        """Returns what a criterion on a sum leaves of a box. One configuration on each side of the limit decides."""
        tree, found = self.tree, list[Box | None]()
        for part in self._sorted(box, split):
            sides = split.bounds[tree]
            if type(part) is BoundedBox and _has_one(part, sides):
                found += [part] * criterion.holds(tree.choices_at(part.some_rows or ()))
                continue
            samples = [tree.some_rows(part), tree.some_rows(part, from_the_end=True)]
            verdicts: dict[Bound, bool] = {}
            for side in sides:
                rows = next(filter(side.admits, samples), None) or side.least_in[tuple(part)].cheapest()
                verdicts |= {side: criterion.holds(tree.choices_at(rows))} if side.admits(rows) else {}
            keeping = [side for side, verdict in verdicts.items() if verdict]
            found += [part] if len(keeping) == len(verdicts) else [bounded(tree, part, (side,)) for side in keeping]
        return list(filter(None, found))

    def flattened(self, needed_for: Scope) -> "Space":
        """Returns the same set as a single cluster, so that any choices can be read together.

        If the set is too large for that, it raises SearchLimitError, which names the choices in `needed_for`.
        """
        tree = self.tree
        if tree.is_flat:
            return self
        if self.at_most > limits.CONFIGURATIONS:
            raise SearchLimitError(
                f"the choices {listing(dict.fromkeys(needed_for))} are read together, for more than the limit of "
                f"{limits.CONFIGURATIONS} configurations, so no result is given; pick a value for some choices, "
                "or split the rule"
            )
        rows: list[Row] = []
        for box in self.boxes:
            if type(box) is BoundedBox:
                found = map(tree.choices_at, box.listed())
                rows += (tuple(tree.positions[name][value] for name, value in one.items()) for one in found)
                continue
            joined = Relation((), [()])
            for cluster, mask in zip(tree.clusters, box, strict=True):
                joined = joined.joined(Relation(cluster.scope, at_bits(cluster.rows, mask)))
            rows += projected(joined.rows, joined.scope, tuple(tree.domains))
        return whole(Tree.flat(tree.domains, rows))

    def _home(self, scope: Scope) -> tuple[int, Grouping]:
        home = self.tree.homes[scope]
        assert home, "each choice is in some cluster"
        return home

    def _placing(self, criteria: Sequence[Criterion]) -> tuple["Space", _Placed, list[tuple[Criterion, SplitSum]]]:
        """Finds the cluster of each criterion, or else its sum. If one has neither, the set is flattened."""
        placed: _Placed = []
        on_sums = []
        for criterion in criteria if self.boxes else ():
            if home := self.tree.homes[criterion.trait.scope]:
                placed.append((criterion, *home))
            elif split := self.sum_behind(criterion.trait):
                on_sums.append((criterion, split))
            else:
                return Space._placing(self.flattened(criterion.trait.scope), criteria)
        return self, placed, on_sums


def _has_one(box: Box, bounds: Iterable[Bound]) -> bool:
    return any(bound in bounds_of(box) for bound in bounds)


def _together(parts: Iterable[tuple[int, int]]) -> dict[int, int]:
    kept: dict[int, int] = {}
    for at, rows in parts:
        kept[at] = kept.get(at, -1) & rows
    return kept


def _meeting(box: Box, placed: _Placed) -> dict[int, int]:
    kept: dict[int, int] = {}
    for criterion, at, grouping in placed:
        kept[at] = criterion.rows(grouping, kept.get(at, box[at]))
    return kept


def whole(tree: Tree) -> Space:
    return Space(tree, tree.boxes)


EMPTY = whole(Tree.flat({}, []))
