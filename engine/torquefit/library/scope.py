"""The names that a formula can use. Definitions are built on first use, in any order, and cycles are found."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from torquefit import limits
from torquefit.errors import LibraryError
from torquefit.formula.nodes import Node
from torquefit.formula.syntax import ExpressionError
from torquefit.library.findings import Findings, already_reported
from torquefit.library.tables.table import Table
from torquefit.places import Place
from torquefit.suggestions import suggest

T = TypeVar("T")


class Definitions(Generic[T]):
    def __init__(self, findings: Findings) -> None:
        self._findings = findings
        self._recipes: dict[str, tuple[Place, Callable[[], T]]] = {}
        self._built: dict[str, T | None] = {}
        self._open: list[str] = []

    def define(self, name: str, place: Place, build: Callable[[], T]) -> None:
        self._recipes[name] = (place, build)

    def __contains__(self, name: str) -> bool:
        return name in self._recipes

    def __iter__(self) -> Iterator[str]:
        return iter(self._recipes)

    def __getitem__(self, name: str) -> T:
        place, build = self._recipes[name]
        if name in self._open:
            cycle = " → ".join([*self._open[self._open.index(name) :], name])
            raise place.error("cycle", f"'{name}' depends on itself: {cycle}", "break the cycle", key=True)
        if len(self._open) > limits.EXPRESSION_DEPTH:
            message = f"definitions refer to later ones more than the limit of {limits.EXPRESSION_DEPTH} deep"
            raise place.error("limit", message, "define each value before it is used", key=True)
        if name not in self._built:
            self._open.append(name)
            try:
                self._built[name] = build()
            except LibraryError as error:
                self._findings.add(error)
                self._built[name] = None
            except RecursionError:
                self._findings.add(place.error("limit", "definitions nest too deeply", "define values before use"))
                self._built[name] = None
            finally:
                self._open.pop()
        if (built := self._built[name]) is None:
            raise already_reported()
        return built

    def sound(self) -> dict[str, T]:
        """Builds everything, and returns what has no fault."""
        result = {}
        for name in self._recipes:
            with self._findings.collecting():
                result[name] = self[name]
        return result


@dataclass
class Scope:
    """`spaces` maps duty, choice and value to the names of that kind."""

    tables: Mapping[str, Table]
    broken: set[str]
    spaces: dict[str, tuple[Definitions[Node] | Mapping[str, Node], ...]] = field(default_factory=dict)
    catalog: str | None = None

    def node(self, name: str, offset: int, space: str | None = None) -> Node:
        searched = {space: self.spaces[space]} if space else self.spaces
        found = [(kind, names) for kind, layers in searched.items() for names in layers if name in names]
        if len({kind for kind, _ in found}) > 1:
            hint = "write " + " or ".join(f"{kind}.{name}" for kind, _ in found)
            raise ExpressionError(offset, "ambiguous-name", f"'{name}' has two meanings here", hint)
        if found:
            return found[0][1][name]
        if name in self.broken:
            raise already_reported()
        known = [known for layers in searched.values() for names in layers for known in names]
        hint = "in a formula, write true or false" if name in ("yes", "no") else suggest(name, known)
        raise ExpressionError(offset, "unknown-name", f"unknown name '{name}'", hint)

    def table(self, reference: str, offset: int = 0) -> Table:
        catalog, _, table = reference.partition(".")
        if catalog == "catalog" and self.catalog:
            catalog = self.catalog
        name = f"{catalog}.{table}"
        if name in self.tables:
            return self.tables[name]
        if self.broken & {catalog, table}:
            raise already_reported()
        raise ExpressionError(offset, "unknown-name", f"unknown table '{name}'", suggest(name, self.tables))

    def table_at(self, reference: str, place: Place) -> Table:
        try:
            return self.table(reference)
        except ExpressionError as error:
            raise place.error(error.code, error.message, error.hint) from None
