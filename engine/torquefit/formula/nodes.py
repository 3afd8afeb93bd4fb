"""The checked expression tree. The evaluator, the unit check and the printed formula all come from it."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from operator import attrgetter
from typing import Any

from torquefit.formula.units import PLAIN, Unit
from torquefit.places import Place

Words = dict[str, str]  # A text by language code.
Choices = dict[str, Any]  # A value by choice name.
Evaluator = Callable[[Any, Any], Any]  # Takes the duty's Facts and the Choices.


@dataclass(frozen=True, slots=True)
class Type:
    """`kind` is number, text, flag, row or unknown. `options` lists the only values possible, where known."""

    kind: str
    unit: Unit = PLAIN
    options: frozenset[Any] | None = None
    table: Any = None

    def __str__(self) -> str:
        if self.kind == "number":
            return f"a number in {self.unit}" if self.unit.dimension else "a plain number"
        return {"text": "text", "flag": "a yes/no value", "row": "a table row", "unknown": "unknown"}[self.kind]


NUMBER, TEXT, FLAG, UNKNOWN = Type("number"), Type("text"), Type("flag"), Type("unknown")


class Node:
    """`ref` depends on `op`: a constant, a name, a Value, a Table, a Column or a conversion factor."""

    __slots__ = ("args", "choices", "compiled", "depth", "inputs", "op", "place", "ref", "steps", "type")

    def __init__(self, op: str, type: Type, place: Place, args: tuple["Node", ...] = (), ref: Any = None) -> None:
        self.op, self.type, self.place, self.args, self.ref = op, type, place, args, ref
        self.inputs: frozenset[str] = frozenset([ref] if op in ("input", "given") else ())
        self.choices: frozenset[str] = frozenset([ref] if op == "choice" else ())
        self.depth: int = 1
        self.steps: int = 1
        for arg in args:
            self.inputs |= arg.inputs
            self.choices |= arg.choices
            self.depth = max(self.depth, arg.depth + 1)
            self.steps += arg.steps
        self.compiled: Evaluator | None = None

    def with_args(self, args: tuple["Node", ...]) -> "Node":
        return Node(self.op, self.type, self.place, args, self.ref)


def descendants(
    roots: Iterable[Node], operands: Callable[[Node], Iterable[Node]] = attrgetter("args")
) -> Iterator[Node]:
    """The nodes and all below them, through named values: each once, and after its operands."""
    seen: set[Node] = set()

    def visit(node: Node) -> Iterator[Node]:
        if node not in seen:
            seen.add(node)
            for operand in operands(node):
                yield from visit(operand)
            yield node

    for root in roots:
        yield from visit(root)


def bare(node: Node) -> Node:
    """The node without the unit conversion around it."""
    while node.op == "scale":
        node = node.args[0]
    return node
