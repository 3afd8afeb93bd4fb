"""A family's side view, as it is loaded. Every length in it is in millimetres."""

from dataclasses import dataclass
from typing import Literal

from torquefit.formula.nodes import Node, ValueRef
from torquefit.formula.types import Words

Kind = Literal["body", "groove", "arch", "teeth", "coil", "ball", "bolt", "shaft", "envelope"]
Fill = Literal["metal", "counterpart", "elastic", "dark", "adjacent"]
Side = Literal["above", "below", "left", "right"]


@dataclass(eq=False)
class Measured:
    """`figures` is one formula, which gives a value for each of the `keys`."""

    when: Node | None
    keys: tuple[str, ...]
    figures: Node
    side: Side | None
    title: Words | None


@dataclass(eq=False)
class Shape(Measured):
    kind: Kind
    fill: Fill
    is_crowned: bool


@dataclass(eq=False)
class Dimension(Measured):
    is_users: bool


@dataclass(eq=False)
class Drawing:
    """Its formulas are kept apart from the family's, so that what it reads has no part in a selection."""

    conditions: list[Node]
    values: list[ValueRef]
    shapes: list[Shape]
    dimensions: list[Dimension]

    @property
    def formulas(self) -> list[Node]:
        items = (*self.shapes, *self.dimensions)
        return [*self.conditions, *(node for item in items for node in (item.when, item.figures) if node)]
