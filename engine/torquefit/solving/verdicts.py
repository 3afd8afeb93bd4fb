"""What a requirement's value means: the five outcomes of a check, and the three of a configuration."""

from collections.abc import Iterator
from typing import Any, Final

from torquefit.formula import nodes
from torquefit.formula.evaluator import Facts, compiled
from torquefit.formula.functions import FUNCTIONS
from torquefit.formula.nodes import Call, InputRef, Logical, Node
from torquefit.formula.unknowns import ESTIMATED, MISSING, OUTSIDE, UNPUBLISHED, Unknown, is_missing
from torquefit.library.model import Clause, Input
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

_STRICT = (
    *(nodes.Arithmetic, nodes.Power, nodes.Negation, nodes.Not, nodes.Conversion, nodes.CountsAs, nodes.ValueRef),
    *(nodes.Cell, nodes.Lookup, nodes.Estimate, nodes.Membership, nodes.Comparison),
)


def status_of(result: Any, otherwise: Status) -> Status:
    if result is True:
        return PASS
    if result is False or result.stand_in is False:
        return otherwise
    if otherwise == WARN or (result.has(MISSING) and (result.stand_in is None or not result.has(ESTIMATED))):
        return UNCHECKED
    return CONSULT if result.has(OUTSIDE) else UNCHECKED


def is_unpublished(result: Any) -> bool:
    """Whether all inputs are there, and only the catalog is silent."""
    return type(result) is Unknown and result.has(UNPUBLISHED) and not result.has(MISSING)


def is_demanded(input: Input, facts: Facts) -> bool:
    return input.demanded is not None and facts[input.demanded] is True


def clause_status(clause: Clause, result: Any, facts: Facts) -> Status:
    """Not knowing is no advantage: a demand against a limit that is not published is for the maker to answer."""
    status = status_of(result, clause.otherwise)
    if status == UNCHECKED and clause.family.refers_demands and clause.otherwise != WARN and is_unpublished(result):
        return CONSULT if any(is_demanded(input, facts) for input in clause.demands) else status
    return status


def _duty_operands(node: Node) -> Iterator[InputRef]:
    """The inputs whose absence leaves nothing known of the node."""
    if isinstance(node, _STRICT) or (type(node) is Call and FUNCTIONS[node.name].is_strict):
        for operand in node.operands:
            yield from _duty_operands(operand)
    elif type(node) is InputRef:
        yield node


def _conjuncts(node: Node | None) -> Iterator[Node]:
    if type(node) is Logical and node.word == "and":
        for operand in node.operands:
            yield from _conjuncts(operand)
    elif node:
        yield node


class Applicability:
    """Tells from the duty alone that a clause cannot block any configuration, so that the search can drop it."""

    def __init__(self, clause: Clause) -> None:
        read = set(_duty_operands(clause.require))
        self.inputs = sorted(node.name for node in read if not node.formula)
        self.computed_inputs = sorted(node.name for node in read if node.formula)
        self.conditions = [compiled(node) for node in _conjuncts(clause.when) if not node.choices]

    def is_idle(self, facts: Facts) -> bool:
        for name in self.inputs:
            if type(facts[name]) is Unknown:
                return True
        for name in self.computed_inputs:
            if type(value := facts[name]) is Unknown and value.is_blank and value.has(MISSING):
                return True
        for condition in self.conditions:  # noqa: SIM110 - a generator costs more than the tests
            if (holds := condition(facts, None)) is False or is_missing(holds):
                return True
        return False
