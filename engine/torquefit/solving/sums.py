"""Takes apart a clause that limits a sum, such as a price, so that a large range need not be listed to apply it."""

import math
from collections.abc import Hashable
from itertools import repeat
from operator import add, neg
from typing import Any

from torquefit.errors import LibraryError
from torquefit.formula.evaluator import Facts, evaluate
from torquefit.formula.functions import TOLERANCE
from torquefit.formula.nodes import Comparison, Node, conjuncts, union, unnamed
from torquefit.formula.types import Choices
from torquefit.formula.unknowns import Unknown, figure
from torquefit.library.model import Clause
from torquefit.memos import Memo, kept_on_first
from torquefit.solving.bounded import Bound, Summand
from torquefit.solving.clusters import Scope
from torquefit.solving.ranks import Level, terms_of
from torquefit.solving.traits import Trait
from torquefit.solving.tree import Tree

_GRAIN = 10**15  # Terms count in whole grains, so that a sum is the same in whichever order it is added.
_SURE, _RANGE = "sure", "range"


class Sum:
    """The terms of a clause's comparison, all moved to one side.

    The comparison's outcome depends only on whether they add up to more than 0. `fixed` has the terms that read no
    choice and `varying` the others, each with its sign.
    """

    def __init__(self, clause: Clause, comparison: Comparison) -> None:
        left, right = comparison.operands
        # `a < b` is `not (b <= a)`, so both ask whether the same side is at most the other.
        self.smaller, self.larger = (left, right) if comparison.sign in ("<=", ">") else (right, left)
        self.holds_at_zero = comparison.sign[1:] == "="
        terms = [(sign, term) for sign, side in ((1, self.smaller), (-1, self.larger)) for term in terms_of(side)]
        self.fixed = [(sign, term) for sign, term in terms if not term.choices]
        self.varying = [(sign, term) for sign, term in terms if term.choices]
        self.conditions = [one for one in conjuncts(clause.when) if one.choices] if clause.when else []
        self.varying_inputs = union(node.inputs for node in (*self.conditions, *(term for _, term in self.varying)))
        self.scopes: list[Scope] = [
            tuple(sorted(one.choices)) for one in (*self.conditions, *(term for _, term in self.varying))
        ]


@kept_on_first
def sum_in(clause: Clause) -> Sum | None:
    """Returns the clause as a sum, or None unless it compares sums whose terms each read fewer choices than it."""
    comparison = unnamed(clause.require)
    if type(comparison) is not Comparison or comparison.sign[0] not in "<>":
        return None
    if any(side.type.kind != "number" for side in comparison.operands):
        return None
    found = Sum(clause, comparison)
    return found if found.scopes and all(len(scope) < len(clause.scope) for scope in found.scopes) else None


def _value(node: Node, facts: Facts, choices: Choices | None) -> Any:
    try:
        return evaluate(node, facts, choices)
    except LibraryError:  # The clause's `when` may guard the term. If it does not, the clause reports the fault.
        return Unknown(frozenset())


def _kind(value: Any) -> Hashable:
    """Returns all that a value does to a clause's outcome, apart from its figure."""
    if type(value) is not Unknown:
        return value if type(value) is bool else _SURE
    if value.bounds or value.options:
        return _RANGE
    return value.reasons, value.stand_in if type(value.stand_in) is bool else value.is_blank


def _grains(value: Any) -> int:
    found = figure(value)
    return round(found * _GRAIN) if found is not None and abs(found) < 1e200 else 0


class _Terms:
    """The varying terms of a sum for one duty. Most read no input, and so serve every duty."""

    def __init__(self, found: Sum, facts: Facts) -> None:
        def trait(node: Node, of: Any) -> Trait:
            return Trait(sorted(node.choices), lambda choices: of(_value(node, facts, choices)))

        def amount(sign: int, term: Node) -> Trait:
            return trait(term, lambda value: math.inf if figure(value) is None else sign * _grains(value))

        self.sorts = Memo(self._sorts)
        self.kinds = [trait(node, _kind) for node in (*found.conditions, *(term for _, term in found.varying))]
        self.amounts = [amount(*term) for term in found.varying]
        self.opposites = [amount(-sign, term) for sign, term in found.varying]
        self.figures = Memo(self._figures)

    def _sorts(self, tree: Tree) -> list[tuple[int, dict[Any, int]]] | None:
        """Returns the rows of each kind, by cluster, for the terms that are not sure throughout.

        It is None if a term lies in no cluster, or is known only as a range.
        """
        found = []
        for kind in self.kinds:
            if not (home := tree.homes[kind.scope]):
                return None
            found.append((home[0], kind.rows(home[1], tree.clusters[home[0]].all_rows)))
        is_vague = any(_RANGE in rows for _, rows in found)
        return None if is_vague else [(at, rows) for at, rows in found if list(rows) != [_SURE]]

    def _figures(self, tree: Tree) -> tuple[Summand, Summand, int]:
        """Returns the terms' figures for each row of the tree, their negatives, and the largest figure."""
        figures: list[list[int] | None] = [None] * len(tree.clusters)
        largest = 0
        for amount in self.amounts:
            home = tree.homes[amount.scope]
            assert home, "a sum is split only if each term lies in a cluster"
            by_group = [0 if one == math.inf else one for one in map(amount.of, home[1].choices)]
            figures[home[0]] = list(map(add, figures[home[0]] or repeat(0), map(by_group.__getitem__, home[1].of_row)))
            largest = max(largest, *map(abs, by_group))
        return Summand(tree, figures), Summand(tree, [one and list(map(neg, one)) for one in figures]), largest


class SplitSum:
    """A sum for one duty.

    Configurations that lie in the same `sorts`, and meet the same one of the two `bounds`, have the same outcome. The
    first bound is the one within which the comparison holds.
    """

    def __init__(self, found: Sum, facts: Facts) -> None:
        self._sum, self._facts = found, facts
        self._terms = terms = facts.keep(_Terms, found, found.varying_inputs)
        self._fixed = [(sign, _value(term, facts, None)) for sign, term in found.fixed]
        self.sorts, self.bounds = terms.sorts, Memo(self._bounds)
        # The order in which configurations come nearer to meeting the clause.
        self.nearness = Level(terms.amounts if found.holds_at_zero else terms.opposites, True)

    def fits(self, tree: Tree) -> bool:
        return self.sorts[tree] is not None and all(_kind(value) != _RANGE for _, value in self._fixed)

    def _bounds(self, tree: Tree) -> tuple[Bound, Bound]:
        figures, negatives, largest = self._terms.figures[tree]
        sides = [side for side in (self._sum.smaller, self._sum.larger) if not side.choices]
        size = abs(_grains(_value(sides[0], self._facts, None))) if sides else largest
        # Comparisons allow for rounding, in proportion to the figures that they compare.
        limit = (
            round(TOLERANCE * size) + len(self._sum.varying) - sum(sign * _grains(value) for sign, value in self._fixed)
        )
        is_shared = self._facts.given.keys().isdisjoint(self._sum.varying_inputs)
        within, beyond = Bound(figures, limit, is_shared), Bound(negatives, -limit - 1, is_shared)
        within.opposite, beyond.opposite = beyond, within
        return (within, beyond) if self._sum.holds_at_zero else (beyond, within)


def split_sum(clause: Clause, facts: Facts) -> SplitSum | None:
    return facts.keep(SplitSum, found, clause.inputs) if (found := sum_in(clause)) else None
