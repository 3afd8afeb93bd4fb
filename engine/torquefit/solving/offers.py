"""The configurations that a family offers, before any rule is applied: as search constraints, and as a `Space`."""

import math
from collections.abc import Iterable
from itertools import product
from operator import getitem, itemgetter
from typing import Any

from torquefit import limits
from torquefit.errors import LibraryError, SearchLimitError
from torquefit.formula.evaluator import compiled
from torquefit.formula.nodes import ChoiceRef, Lookup, Node, unnamed
from torquefit.formula.types import Choices
from torquefit.formula.unknowns import Unknown
from torquefit.library.model import Family
from torquefit.library.tables.table import table_of
from torquefit.memos import lazy
from torquefit.solving.clusters import Row, Scope
from torquefit.solving.decomposition import build_tree
from torquefit.solving.joins import Predicate, Relation, TooManyRows
from torquefit.solving.search import Condition, Listed, StagedConstraint, remembering, search
from torquefit.solving.space import Space, whole
from torquefit.solving.tree import Tree
from torquefit.suggestions import listing

# A search is quicker than a tree for a family of few combinations, or of more if few of them are offered.
SMALL_PRODUCT = 100_000
SPARSE_PRODUCT, SMALL_RANGE = 100_000_000, 5_000
_NARROW = 20_000  # A formula with up to this many combinations is evaluated for them all.


def _constraint(node: Node) -> StagedConstraint:
    lookup = unnamed(node)
    scope = [key.name for key in lookup.operands if type(key) is ChoiceRef]
    if type(lookup) is Lookup and table_of(lookup).kind == "rows" and len(set(scope)) == len(lookup.operands):
        return Listed(scope, table_of(lookup))
    holds, scope = compiled(node), sorted(node.choices)

    def exists(_variables: Any, _domains: Any, choices: Choices, _forward: Any) -> bool:
        return (result := holds(None, choices)) is not False and type(result) is not Unknown

    return Condition(scope, remembering(scope, exists))


class Offers:
    """The configurations that one family offers.

    `together` lists the sets of choices that a rule or a rank formula reads, each of which should share a cluster.
    """

    def __init__(self, family: Family, together: Iterable[Scope]) -> None:
        self.domains = {name: choice.vocabulary.values for name, choice in family.choices.items()}
        self.constraints = list(map(_constraint, family.offered))
        self._together = list(dict.fromkeys(together))
        self._obstacle = ""
        for table in self.constraints:
            if isinstance(table, Listed):
                for column, name in enumerate(table.scope):
                    listed = set(map(itemgetter(column), table.combinations))
                    self.domains[name] = [value for value in self.domains[name] if value in listed]

    def narrowed(self, pick: Choices) -> dict[str, list[Any]]:
        domains = dict(self.domains)
        for name, value in pick.items():
            domains[name] = [value] if value in domains[name] else []
        return domains

    def search(
        self, domains: dict[str, list[Any]], further: list[StagedConstraint], solver: Any = None
    ) -> list[Choices]:
        try:
            return search(domains, self.constraints + further, solver)
        except SearchLimitError as error:
            raise SearchLimitError(f"{error}{self._obstacle}") from None

    def _size(self, scope: Iterable[str]) -> int:
        return math.prod(len(self.domains[name]) for name in scope)

    @lazy
    def _positions(self) -> dict[str, dict[Any, int]]:
        return {name: {value: at for at, value in enumerate(values)} for name, values in self.domains.items()}

    def _listed(self, pick: Choices) -> Space:
        found = self.search(self.narrowed(pick), [])
        columns = (map(self._positions[name].__getitem__, map(itemgetter(name), found)) for name in self.domains)
        return whole(Tree.flat(self.domains, zip(*list(columns), strict=True)))

    def _tabulated(self, constraint: StagedConstraint) -> Relation | Predicate:
        scope = tuple(constraint.scope)
        if isinstance(constraint, Listed):
            columns = [
                map(self._positions[name].get, map(itemgetter(column), constraint.combinations))
                for column, name in enumerate(scope)
            ]
            return Relation(scope, {row for row in zip(*columns, strict=True) if None not in row})
        domains = [self.domains[name] for name in scope]

        def holds(row: Row) -> bool:
            return constraint.allows(dict(zip(scope, map(getitem, domains, row), strict=True)))

        if self._size(scope) > _NARROW:
            return Predicate(scope, holds)
        return Relation(scope, filter(holds, product(*(range(len(values)) for values in domains))))

    @lazy
    def _tree(self) -> Tree | None:
        try:
            return self._built()
        except LibraryError:  # Another `offered` condition may guard the formula; the search respects that.
            return None

    def _built(self) -> Tree | None:
        """Builds the tree, or returns None if too many choices depend on each other.

        Before it gives up, it tries again without the scopes in `together` that have very many combinations.
        """
        parts = list(map(self._tabulated, self.constraints))
        relations = [part for part in parts if isinstance(part, Relation)]
        predicates = [part for part in parts if isinstance(part, Predicate)]
        narrow = [scope for scope in self._together if self._size(scope) <= _NARROW]
        for together in [self._together, narrow][: 1 + (narrow != self._together)]:
            try:
                return build_tree(self.domains, relations, predicates, together)
            except TooManyRows as error:
                self._obstacle = self._obstacle or (
                    f". The choices {listing(error.scope)} depend on each other in more than "
                    f"{limits.CONFIGURATIONS} combinations"
                )
        return None

    @lazy
    def large_tree(self) -> Tree | None:
        """The tree of a family that is too large to search for each duty. None if it is small, or has no tree."""
        if self._size(self.domains) <= SMALL_PRODUCT or self._tree is None:
            return None
        is_large = self._size(self.domains) > SPARSE_PRODUCT or whole(self._tree).at_most > SMALL_RANGE
        return self._tree if is_large else None

    @lazy
    def _everything(self) -> Space | None:
        if self._size(self.domains) <= SMALL_PRODUCT:
            return self._listed({})
        if self._tree is None:
            return None
        return whole(self._tree) if self.large_tree else whole(self._tree).flattened(())

    def picked(self, pick: Choices) -> Space:
        """Returns the offered configurations that have the picked values."""
        return self._listed(pick) if self._everything is None else self._everything.picked(pick)
