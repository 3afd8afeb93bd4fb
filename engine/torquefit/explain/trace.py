"""Follows the path that the evaluator took through a formula."""

from collections.abc import Iterable, Iterator

from torquefit.errors import LibraryError
from torquefit.explain.case import Case
from torquefit.formula.nodes import (
    Call,
    Cell,
    Conversion,
    CountsAs,
    Estimate,
    If,
    InputRef,
    Logical,
    Node,
    Provided,
    ValueRef,
    descendants,
    evaluated_operands,
)
from torquefit.formula.types import Choices
from torquefit.formula.unknowns import is_missing
from torquefit.library.tables.table import Reading, Row


def operands_read(node: Node, case: Case, choices: Choices | None) -> tuple[Node, ...]:
    operands = evaluated_operands(node)
    if type(node) is InputRef:
        return (node.formula,) if node.formula and node.name not in case.facts.given else ()
    if type(node) is If:
        condition = case.value(operands[0], choices)
        return (operands[0], operands[1] if condition else operands[2]) if type(condition) is bool else operands[:1]
    if type(node) is Logical or type(node) is Provided:
        decisive = type(node) is Logical and node.word == "or"
        return operands[:1] if case.value(operands[0], choices) is decisive else operands
    if type(node) is Call and node.name in ("max_given", "sum_given"):
        return tuple(one for one in operands if not is_missing(case.value(one, choices))) or operands
    return operands


def walk(roots: Iterable[Node], case: Case, choices: Choices | None) -> Iterator[Node]:
    """Every node that was read, once, each after its operands."""
    return descendants(roots, lambda node: operands_read(node, case, choices))


def reachable_inputs(case: Case, inputs: set[str]) -> set[str]:
    """Those of the inputs that some configuration's checks could read, given the branches that the duty settles."""

    def towards_inputs(node: Node) -> list[Node]:
        is_settled = not node.choices or (isinstance(node, If | Logical | Provided) and not node.operand.choices)
        try:
            operands = operands_read(node, case, None) if is_settled else node.operands
        except LibraryError:  # A condition on the choices may be there to guard this formula.
            operands = node.operands
        return [one for one in operands if not inputs.isdisjoint(one.inputs)]

    tests = [clause.test for clause in case.family.clauses if not inputs.isdisjoint(clause.test.inputs)]
    return {node.name for node in descendants(tests, towards_inputs) if type(node) is InputRef} & inputs


def simplified(node: Node, case: Case, choices: Choices | None) -> Node:
    """The node without what a reader need not see: conversions, helper values and branches not taken."""
    while True:
        if type(node) in (Conversion, CountsAs, Estimate) or (type(node) is ValueRef and not node.value.is_step):
            node = node.operands[0]
        elif type(node) is If and len(read := operands_read(node, case, choices)) == 2:
            node = read[1]
        elif type(node) is Call and node.name == "max_given" and len(read := operands_read(node, case, choices)) == 1:
            node = read[0]
        else:
            return node


def cells_read(nodes: Iterable[Node], case: Case, choices: Choices | None) -> Iterator[tuple[Row, Reading]]:
    """Those of the cells that are disputed, repaired or doubtful."""
    seen: set[Reading] = set()
    for node in nodes:
        if type(node) is Cell and isinstance(row := case.value(node.operands[0], choices), Row):
            for reading in row.readings:
                if (reading.column is node.column or reading.column.name in row.table.key) and reading not in seen:
                    seen.add(reading)
                    yield row, reading
