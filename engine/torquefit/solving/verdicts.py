"""What a requirement's value means: the five outcomes of a check, and the three of a configuration."""

from collections.abc import Iterator
from typing import Any

from torquefit.language.evaluator import Facts, compiled
from torquefit.language.functions import COMPARISONS, FUNCTIONS
from torquefit.language.gaps import MISSING, OUTSIDE, Gap, is_missing
from torquefit.language.model import Clause
from torquefit.language.tree import Node

PASS, UNCHECKED, WARN, CONSULT, FAIL = "pass", "unchecked", "warn", "consult", "fail"
SEVERITY = {PASS: 0, UNCHECKED: 1, WARN: 2, CONSULT: 3, FAIL: 4}
BLOCKING = (FAIL, CONSULT)
FEASIBLE, REJECTED, NOT_OFFERED = "feasible", "rejected", "not_offered"

_STRICT = {"+", "-", "*", "/", "^", "neg", "not", "scale", "value", "field", "lookup", "estimate", "in", *COMPARISONS}


def status_of(result: Any, otherwise: str) -> str:
    if result is True:
        return PASS
    if result is False or result.stand_in is False:
        return otherwise
    if otherwise == WARN or (result.stand_in is None and result.has(MISSING)):
        return UNCHECKED
    return CONSULT if result.has(OUTSIDE) else UNCHECKED


def _duty_operands(node: Node) -> Iterator[Node]:
    """The inputs whose absence leaves the node unknown."""
    if node.op in _STRICT or (node.op == "call" and FUNCTIONS[node.ref].is_strict):
        for operand in node.args:
            yield from _duty_operands(operand)
    elif node.op == "input":
        yield node


def _conjuncts(node: Node | None) -> Iterator[Node]:
    if node and node.op == "and":
        for operand in node.args:
            yield from _conjuncts(operand)
    elif node:
        yield node


class Gate:
    """Tells from the duty alone that a clause cannot block any configuration, so that the search can drop it."""

    def __init__(self, clause: Clause) -> None:
        self.inputs = sorted({node.ref for node in _duty_operands(clause.require)})
        self.conditions = [compiled(node) for node in _conjuncts(clause.when) if not node.choices]

    def is_idle(self, facts: Facts) -> bool:
        for name in self.inputs:
            if type(facts[name]) is Gap:
                return True
        for condition in self.conditions:  # noqa: SIM110 - a generator costs more than the tests
            if (holds := condition(facts, None)) is False or is_missing(holds):
                return True
        return False
