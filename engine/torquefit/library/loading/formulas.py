"""Reads the formulas and texts of one family, and remembers them."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from torquefit.formula.nodes import FLAG, Node, Type, Words
from torquefit.formula.typecheck import Checker
from torquefit.library.findings import already_reported
from torquefit.library.model import Origin, Template
from torquefit.library.schema.catalog import PublicationSpec
from torquefit.library.schema.family import Sourced
from torquefit.library.scope import Scope
from torquefit.library.sources import read_source_reference
from torquefit.places import Place
from torquefit.suggestions import suggest

_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")


class Formulas:
    def __init__(self, scope: Scope, publications: Mapping[str, PublicationSpec]) -> None:
        self.scope, self.publications = scope, publications
        self.read: list[Node] = []

    def formula(self, text: str, place: Place, wanted: Type | None = None, owner: Any = None, lead: str = "") -> Node:
        self.read.append(Checker(self.scope, place, owner).formula(text, wanted, lead))
        return self.read[-1]

    def number(self, text: str, place: Place) -> Node:
        node = self.formula(text, place)
        if node.type.kind != "number":
            raise place.error("type", f"expected a number, found {node.type}", "name a value or a numeric column")
        return node

    def condition(self, text: str | None, place: Place, owner: Any = None) -> Node | None:
        return None if text is None else self.formula(text, place, FLAG, owner)

    def template(self, words: Words, place: Place) -> Template:
        return {language: self._pieces(text, place / language) for language, text in words.items()}

    def _pieces(self, text: str, place: Place) -> tuple[str | Node, ...]:
        pieces: list[str | Node] = []
        end = 0
        for match in _PLACEHOLDER.finditer(text):
            node = self.formula(match[1], place, lead=text[: match.start(1)])
            if node.type.kind == "row":
                raise place.error("type", f"{match[0]} is a whole table row", "name one of its columns")
            pieces += [text[end : match.start()], node]
            end = match.end()
        return (*pieces, text[end:])

    def origin(self, spec: Sourced, place: Place) -> Origin:
        return Origin(read_source_reference(spec.source, self.publications, place / "source"), spec.ours)

    def one_of(self, name: str, known: Iterable[str], what: str, place: Place) -> str:
        names = list(known)
        if name in names:
            return name
        if name in self.scope.broken:
            raise already_reported()
        raise place.error("unknown-name", f"unknown {what} '{name}'", suggest(name, names))

    def name_in(self, space: str, name: str, place: Place) -> str:
        known = [known for layer in self.scope.spaces[space] for known in layer]
        return self.one_of(name, known, "input" if space == "duty" else space, place)
