"""What a requirement's value means: the five outcomes of a check, and the three of a configuration."""

from collections.abc import Iterator
from typing import Any, Final

from torquefit.formula.evaluator import Facts, compiled
from torquefit.formula.functions import COMPARISONS, FUNCTIONS
from torquefit.formula.nodes import Node
from torquefit.formula.unknowns import MISSING, OUTSIDE, Unknown, is_missing
from torquefit.library.model import Clause
from torquefit.results.configuration import Status

PASS: Final = "pass"
UNCHECKED: Final = "unchecked"
WARN: Final = "warn"
CONSULT: Final = "consult"
FAIL: Final = "fail"
SEVERITY = {PASS: 0, UNCHECKED: 1, WARN: 2, CONSULT: 3, FAIL: 4}
BLOCKING = (FAIL, CONSULT)
FEASIBLE: Final = "feasible"
REJECTED: Final = "rejected"
NOT_OFFERED: Final = "not_offered"

_STRICT = {"+", "-", "*", "/", "^", "neg", "not", "scale", "value", "field", "lookup", "estimate", "in", *COMPARISONS}


def status_of(result: Any, otherwise: Status) -> Status:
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


class Applicability:
    """Tells from the duty alone that a clause cannot block any configuration, so that the search can drop it."""

    def __init__(self, clause: Clause) -> None:
        self.inputs = sorted({node.ref for node in _duty_operands(clause.require)})
        self.conditions = [compiled(node) for node in _conjuncts(clause.when) if not node.choices]

    def is_idle(self, facts: Facts) -> bool:
        for name in self.inputs:
            if type(facts[name]) is Unknown:
                return True
        for condition in self.conditions:  # noqa: SIM110 - a generator costs more than the tests
            if (holds := condition(facts, None)) is False or is_missing(holds):
                return True
        return False
