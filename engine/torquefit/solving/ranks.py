"""The order of a family's configurations: by each rank formula, then as the catalog lists them."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, NamedTuple

from torquefit.formula.evaluator import Facts, compiled, evaluate
from torquefit.formula.nodes import Arithmetic, Call, Conversion, Negation, Node, Together, ValueRef
from torquefit.formula.types import NUMBER, Choices
from torquefit.formula.unknowns import Unknown, figure
from torquefit.library.model import Family
from torquefit.solving.clusters import Scope
from torquefit.solving.traits import Trait

_GRAIN = (
    1e9  # The terms of a sum count in whole billionths, so that equal prices tie in whichever order they are added.
)


class Level(NamedTuple):
    """One sort key of a ranking: a single figure or, if it `is_sum`, a sum of whole numbers. Unknown is infinity."""

    terms: list[Trait]
    is_sum: bool


def _sortable(key: Any) -> Any:
    """Returns a figure to sort by. An unknown value goes by its stand-in, or else comes last."""
    if key is None or type(key) is Unknown:
        return math.inf if figure(key) is None else figure(key)
    return key


def _grains(term: Any) -> float:
    return round(found * _GRAIN) if abs(found := _sortable(term)) < 1e200 else math.inf


def _total(*terms: Any) -> float:
    return sum(map(_grains, terms))


def terms_of(node: Node) -> Iterator[Node]:
    """Splits a sum into its terms, each with its sign and factors: `2 * (a - b)` gives `2 * a` and `2 * -b`."""
    operands = node.operands
    if len(node.choices) < 2:
        yield node
    elif type(node) is ValueRef:
        yield from terms_of(node.operand)
    elif type(node) is Negation or (type(node) is Conversion and not node.shift):
        yield from map(node.with_operands, terms_of(node.operand))
    elif type(node) is Arithmetic and node.sign in "+-":
        yield from terms_of(operands[0])
        yield from (
            term if node.sign == "+" else Negation(term.type, term.place, term) for term in terms_of(operands[1])
        )
    elif type(node) is Arithmetic and not operands[1].choices:
        yield from (node.with_operands(term, operands[1]) for term in terms_of(operands[0]))
    elif type(node) is Arithmetic and node.sign == "*" and not operands[0].choices:
        yield from (node.with_operands(operands[0], term) for term in terms_of(operands[1]))
    else:
        yield node


def _separable(node: Node) -> list[Node]:
    """Returns the terms of a formula if each reads fewer choices than the whole, and else the formula itself."""
    terms = list(terms_of(node))
    return terms if all(term.choices < node.choices for term in terms) else [node]


class Ranks:
    """The ranking of one family. `key(facts, choices)` gives a configuration's sort key."""

    def __init__(self, family: Family) -> None:
        self._sums = [_separable(node) for node in family.rank]
        keys: list[tuple[list[Node], Callable[..., Any]]] = [
            (terms, _total if len(terms) > 1 else _sortable) for terms in self._sums
        ]
        for choice in family.choices.values():
            keys.append(([choice.node], {value: at for at, value in enumerate(choice.vocabulary.values)}.__getitem__))
        place = family.place / "rank"
        self.key = compiled(Together(place, *(Call(NUMBER, place, "rank", key, *nodes) for nodes, key in keys)))
        self.scopes: list[Scope] = [tuple(sorted(term.choices)) for terms in self._sums for term in terms]

    def sorted(self, facts: Facts, found: list[Choices]) -> list[Choices]:
        return sorted(found, key=partial(self.key, facts))

    def levels(self, facts: Facts) -> list[Level]:
        """Returns the same order as `key` does, but split into terms, as a tree of clusters needs it."""

        def trait(term: Node, measure: Callable[[Any], Any]) -> Trait:
            return Trait(sorted(term.choices), lambda choices: measure(evaluate(term, facts, choices)))

        return [
            Level([trait(term, _grains if len(terms) > 1 else _sortable) for term in terms], len(terms) > 1)
            for terms in self._sums
        ]
