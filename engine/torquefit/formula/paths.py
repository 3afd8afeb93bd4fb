"""Which operands the evaluator reads, given how the conditions on its way turn out."""

from collections.abc import Callable
from typing import Any, Final

from torquefit.formula.evaluator import Facts, evaluate
from torquefit.formula.nodes import If, Logical, Node, Provided
from torquefit.formula.types import Choices
from torquefit.formula.unknowns import Unknown, is_missing

ABSENT: Final = "absent"

# What steers a walk through a formula: true, false, ABSENT, or None for any other value.
Turn = bool | str | None
Ask = Callable[[Node], Turn]


def turn_of(value: Any) -> Turn:
    return value if type(value) is bool else ABSENT if type(value) is Unknown and is_missing(value) else None


def turn_at(node: Node, facts: Facts, choices: Choices | None) -> Turn:
    return turn_of(evaluate(node, facts, choices))


def operands_taken(node: Node, ask: Ask) -> tuple[Node, ...]:
    """Without those that a decided condition skips."""
    operands = node.operands
    if type(node) is If and type(turn := ask(operands[0])) is bool:
        return operands[0], operands[1 if turn else 2]
    if type(node) is Logical or type(node) is Provided:
        decisive = type(node) is Logical and node.word == "or"
        return operands[:1] if ask(operands[0]) is decisive else operands
    return operands
