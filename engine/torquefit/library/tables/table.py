"""Catalog tables and their look-up: keyed rows, bands and curves."""

import math
from bisect import bisect_left
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from torquefit.formula.nodes import Type, Words
from torquefit.formula.unknowns import OUTSIDE, Unknown, spread
from torquefit.library.schema.catalog import InvariantSpec, TableSpec
from torquefit.library.sources import Source
from torquefit.places import Place


@dataclass(eq=False)
class Column:
    name: str
    type: Type
    title: Words
    symbol: str
    is_band: bool = False


class Band(NamedTuple):
    low: float
    high: float
    includes_low: bool
    includes_high: bool
    text: str

    def holds(self, x: float) -> bool:
        if math.isclose(x, self.low):
            return self.includes_low
        return self.includes_high if math.isclose(x, self.high) else self.low < x < self.high


class Ramp(NamedTuple):
    """A cell that runs linearly from one edge of its row's band to the other."""

    first: float
    last: float


@dataclass(eq=False)
class Reading:
    """What else is printed for a cell, or why the cell is in doubt."""

    column: Column
    kind: str
    other: Any
    source: Source | None
    note: Words


class Row(dict[str, Any]):
    __slots__ = ("place", "readings", "table")

    def __init__(self, cells: dict[str, Any], table: "Table", place: Place) -> None:
        super().__init__(cells)
        self.table, self.place = table, place
        self.readings: list[Reading] = []

    @property
    def key(self) -> tuple[Any, ...]:
        return tuple(self[name] for name in self.table.key)

    def changed(self, cells: dict[str, Any]) -> "Row":
        return Row({**self, **cells}, self.table, self.place)


@dataclass(eq=False)
class Table:
    name: str
    title: Words
    source: Source | None
    columns: dict[str, Column]
    key: tuple[str, ...]
    spec: TableSpec
    place: Place
    rows: list[Row] = field(default_factory=list)
    groups: dict[tuple[Any, ...], list[Row]] = field(default_factory=dict)  # By the exact part of the key.

    @property
    def kind(self) -> str:
        return "bands" if self.columns[self.key[-1]].is_band else "curve" if self.spec.between else "rows"

    @property
    def invariants(self) -> list[InvariantSpec]:
        return self.spec.invariants

    def index(self) -> None:
        self._kind = self.kind
        for row in self.rows:
            self.groups.setdefault(row.key if self._kind == "rows" else row.key[:-1], []).append(row)
        if self._kind != "rows":
            for rows in self.groups.values():
                rows.sort(key=lambda row: row[self.key[-1]])

    def lookup(self, *key: Any) -> Row | Unknown:
        for part in key:
            if type(part) is Unknown:
                return spread(self.lookup, *key)
        rows = self.groups.get(key if self._kind == "rows" else key[:-1])
        if rows is None:
            return Unknown.of(OUTSIDE, self)
        if self._kind == "rows":
            return rows[0]
        return self._in_bands(rows, key[-1]) if self._kind == "bands" else self._on_curve(rows, key[-1])

    def _beyond(self, policy: str, edge: Row) -> Row | Unknown:
        return edge if policy == "same" else Unknown.of(OUTSIDE, self, edge if policy == "nearest" else None)

    def _in_bands(self, rows: list[Row], x: float) -> Row | Unknown:
        axis = self.key[-1]
        found = [_along_band(row, row[axis], x) for row in rows if row[axis].holds(x)]
        if len(found) == 1:
            return found[0]
        if found:
            last = next(reversed(self.columns))
            return (min if self.spec.overlap == "smallest" else max)(found, key=lambda row: row[last])
        lowest, highest = rows[0], max(rows, key=lambda row: row[axis].high)
        if x <= lowest[axis].low or math.isclose(x, lowest[axis].low):
            return self._beyond(self.spec.below, _along_band(lowest, lowest[axis], lowest[axis].low))
        if x >= highest[axis].high or math.isclose(x, highest[axis].high):
            return self._beyond(self.spec.above, _along_band(highest, highest[axis], highest[axis].high))
        return Unknown.of(OUTSIDE, self)

    def _on_curve(self, rows: list[Row], x: float) -> Row | Unknown:
        axis = self.key[-1]
        index = bisect_left(rows, x, key=lambda row: row[axis])
        for row in rows[max(index - 1, 0) : index + 1]:
            if math.isclose(row[axis], x):
                return row
        if index == 0:
            return self._beyond(self.spec.below, rows[0])
        if index == len(rows):
            return self._beyond(self.spec.above, rows[-1])
        lower, higher = rows[index - 1], rows[index]
        if self.spec.between != "linear":
            return higher if self.spec.between == "next_higher" else lower
        share = (x - lower[axis]) / (higher[axis] - lower[axis])
        numeric = [name for name, column in self.columns.items() if column.type.kind == "number"]
        varying = [name for name in numeric if name not in self.key[:-1]]
        return lower.changed({name: lower[name] + share * (higher[name] - lower[name]) for name in varying})


def _along_band(row: Row, band: Band, x: float) -> Row:
    ramps = {name: cell for name, cell in row.items() if type(cell) is Ramp}
    if not ramps:
        return row
    share = (x - band.low) / (band.high - band.low)
    return row.changed({name: first + share * (last - first) for name, (first, last) in ramps.items()})
