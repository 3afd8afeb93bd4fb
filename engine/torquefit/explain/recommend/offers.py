"""Finds the configuration that a shop can offer best, among those of one grade."""

from collections.abc import Iterator
from itertools import groupby

from torquefit.explain.case import Case
from torquefit.explain.checks.grades import ORDER, grader_of, worst
from torquefit.formula.types import Choices
from torquefit.shop.prices import FamilyPrices, PriceRow, appeal
from torquefit.solving.configurations import Ranked
from torquefit.solving.traits import has_value


def _best_of_row(case: Case, prices: FamilyPrices, found: Ranked, row: PriceRow) -> Iterator[Choices]:
    """Yields the best configuration that this row gives its offer to, if there is one."""
    left = found.picked(row.pick)
    while left and (best := grader_of(case).best(left)):
        if not (others := [one for one in prices.fullest(best[1]) if one is not row]):
            yield best[1]
            return
        left = left.without(*(has_value(*one) for one in others[0].pick.items()))


def best_offered(case: Case, found: Ranked, choices: Choices) -> Choices:
    """Returns a configuration with the grade of `choices`: one in stock if there is one, and of those the cheapest.

    It is `choices` itself if no other has a better offer.
    """
    if (prices := case.prices) is None:
        return choices
    grader, own = grader_of(case), appeal(prices.offer_for(choices))
    grade = ORDER[worst(grader.concerns(choices))]
    for key, rows in groupby(prices.by_appeal, key=lambda row: appeal(row.offer)):
        if key >= own:
            break
        bests = (best for row in rows for best in _best_of_row(case, prices, found, row))
        if equals := [one for one in bests if ORDER[worst(grader.concerns(one))] <= grade]:
            return min(equals, key=lambda one: (len(grader.concerns(one)), case.solver.ranks.key(case.facts, one)))
    return choices
