"""Finds the row of a price list that holds for a configuration."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Any

from torquefit.formula.types import Choices
from torquefit.memos import lazy
from torquefit.results.configuration import Offer
from torquefit.solving.clusters import Scope

_TOO_LOW, _TOO_HIGH = 3, 10  # A price is odd if it is so many times below smaller sizes', or above larger sizes'.


def appeal(offer: Offer | None) -> tuple[bool, float]:
    """Returns the key by which parts of one grade are ordered: those in stock first, and then the cheaper."""
    if offer is None:
        return True, math.inf
    return not offer.stock, math.inf if offer.price is None else offer.price


@dataclass(eq=False)
class PriceRow:
    """One row of a price list. It holds for every configuration with the picked values that no fuller row names."""

    number: int
    pick: Choices
    offer: Offer


class FamilyPrices:
    """The rows of a price list for one family."""

    def __init__(self, rows: list[PriceRow]) -> None:
        self._rows = rows
        self._by_scope: dict[Scope, dict[tuple[object, ...], list[PriceRow]]] = {}
        for row in rows:
            self._by_scope.setdefault(tuple(row.pick), {}).setdefault(tuple(row.pick.values()), []).append(row)

    def fullest(self, choices: Choices) -> list[PriceRow]:
        """Returns the rows that hold for these choices and name the most of them. More than one is a fault."""
        found = [
            row
            for scope, rows in self._by_scope.items()
            for row in rows.get(tuple(choices.get(name, ...) for name in scope), ())
        ]
        most = max((len(row.pick) for row in found), default=0)
        return [row for row in found if len(row.pick) == most]

    def offer_for(self, choices: Choices) -> Offer | None:
        rows = self.fullest(choices)
        return rows[0].offer if len(rows) == 1 else None

    def is_lost_in(self, later: "FamilyPrices | None") -> bool:
        """Tells whether a part that has a price here has none in a later list."""

        def has_price(prices: FamilyPrices | None, row: PriceRow) -> bool:
            return bool(prices and (offer := prices.offer_for(row.pick)) and offer.price)

        return any(has_price(self, row) and not has_price(later, row) for row in self._rows)

    def odd_rows(self, main: str, sizes: Sequence[Any]) -> Iterator[tuple[PriceRow, bool]]:
        """Yields the rows whose price is out of line, and whether it is too low. `sizes` go from small to large."""
        by_size: dict[Any, list[tuple[float, PriceRow]]] = {size: [] for size in sizes}
        for row in self._rows:
            if row.offer.price and main in row.pick:
                by_size[row.pick[main]].append((row.offer.price, row))
        priced, smaller = list(filter(None, by_size.values())), 0.0
        for at, some in enumerate(priced):
            larger = max((price for later in priced[at + 1 : at + 4] for price, _ in later), default=math.inf)
            fewest, usual = min(len(row.pick) for _, row in some), []
            plain = min(price for price, row in some if len(row.pick) == fewest)
            for price, row in some:
                if price * _TOO_LOW < max(smaller, plain if len(row.pick) > fewest else 0):
                    yield row, True
                elif price == plain > _TOO_HIGH * larger:
                    yield row, False
                else:
                    usual.append(price)
            smaller = min(usual, default=smaller)

    @lazy
    def by_appeal(self) -> list[PriceRow]:
        return sorted(self._rows, key=lambda row: appeal(row.offer))

    def clashes(self) -> Iterator[tuple[PriceRow, PriceRow]]:
        """Yields the pairs of rows that name equally many choices and do not contradict each other."""
        for rows in self._by_scope.values():
            yield from ((some[0], other) for some in rows.values() for other in some[1:])
        for one, other in combinations(self._by_scope, 2):
            shared, alike = [name for name in one if name in other], dict[tuple[object, ...], list[PriceRow]]()
            for first, *_ in self._by_scope[one].values() if len(one) == len(other) else ():
                alike.setdefault(tuple(map(first.pick.get, shared)), []).append(first)
            for second, *_ in self._by_scope[other].values():
                yield from ((first, second) for first in alike.get(tuple(map(second.pick.get, shared)), ()))
