"""A table of the combinations of a few choices. A set of its rows is an integer, with a bit for each row."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import compress
from operator import getitem, itemgetter
from typing import Any, TypeVar

from torquefit.formula.types import Choices
from torquefit.memos import lazy

Scope = tuple[str, ...]
Row = tuple[int, ...]  # One combination, with each value given as its position in the catalog.
Domains = Mapping[str, Sequence[Any]]
T = TypeVar("T")

_TO_FLAGS, _TO_DIGITS = bytes.maketrans(b"01", b"\0\1"), bytes.maketrans(b"\0\1", b"01")
_MOST_MASKS = 1_000  # With more groups, a pass over the rows is quicker than an operation for each group.


def at_bits(items: Iterable[T], mask: int) -> Iterator[T]:
    return compress(items, f"{mask:b}".encode().translate(_TO_FLAGS)[::-1])


def lowest_bit(mask: int) -> int:
    return (mask & -mask).bit_length() - 1


def highest_bit(mask: int) -> int:
    return mask.bit_length() - 1


def projected(rows: Iterable[Row], names: Scope, scope: Scope) -> Iterator[Row]:
    """The rows over `names`, with only the choices in `scope`."""
    places = [names.index(name) for name in scope]
    if len(places) > 1:
        return map(itemgetter(*places), rows)
    return zip(map(itemgetter(*places), rows)) if places else (() for _ in rows)


class Grouping:
    """A cluster's rows, grouped by some of its choices. The groups are numbered in the catalog's order."""

    def __init__(self, cluster: "Cluster", scope: Scope) -> None:
        keys = list(projected(cluster.rows, cluster.scope, scope))
        self.scope, self.keys, self._domains = scope, sorted(set(keys)), cluster.domains
        self.number = {key: number for number, key in enumerate(self.keys)}
        self.of_row = list(map(self.number.__getitem__, keys))

    @lazy
    def choices(self) -> list[Choices]:
        domains = [self._domains[name] for name in self.scope]
        return [dict(zip(self.scope, map(getitem, domains, key), strict=True)) for key in self.keys]

    @lazy
    def _masks(self) -> list[int] | None:
        if len(self.keys) > _MOST_MASKS:
            return None
        bitmaps = [bytearray(len(self.of_row) // 8 + 1) for _ in self.keys]
        for row, group in enumerate(self.of_row):
            bitmaps[group][row >> 3] |= 1 << (row & 7)
        return [int.from_bytes(bitmap, "little") for bitmap in bitmaps]

    def present(self, mask: int) -> list[int]:
        """Returns the groups that have a row in the set `mask`."""
        if (masks := self._masks) is None:
            return sorted(set(at_bits(self.of_row, mask)))
        return list(compress(range(len(masks)), map(mask.__and__, masks)))

    def rows_of(self, groups: Iterable[int]) -> int:
        if (masks := self._masks) is None:
            return int(bytes(map(set(groups).__contains__, self.of_row)).translate(_TO_DIGITS)[::-1], 2)
        return sum(map(masks.__getitem__, groups))


class Cluster:
    """A table of the offered combinations of a few choices, which are its `scope`.

    The choices are in the family's order, and the rows in the catalog's.
    """

    def __init__(self, scope: Scope, rows: Iterable[Row], domains: Domains) -> None:
        self.scope, self.rows, self.domains = scope, sorted(rows), domains
        self.all_rows = (1 << len(self.rows)) - 1
        self._groupings: dict[Scope, Grouping] = {}

    def by(self, scope: Scope) -> Grouping:
        """Returns the rows grouped by the choices in `scope`, which must be in the family's order."""
        if scope not in self._groupings:
            self._groupings[scope] = Grouping(self, scope)
        return self._groupings[scope]

    @lazy
    def members(self) -> list[Choices]:
        return self.by(self.scope).choices

    def choices_at(self, row: int) -> Choices:
        return {name: self.domains[name][at] for name, at in zip(self.scope, self.rows[row], strict=True)}
