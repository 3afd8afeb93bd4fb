"""Follows the path that the evaluator took through a formula."""

from collections.abc import Iterable, Iterator

from torquefit.explain.case import Case
from torquefit.formula.nodes import Choices, Node, descendants
from torquefit.formula.unknowns import is_missing
from torquefit.library.tables.table import Reading, Row


def operands_read(node: Node, case: Case, choices: Choices | None) -> tuple[Node, ...]:
    args = node.args
    if node.op == "input":
        formula = case.facts.formulas.get(node.ref)
        return (formula,) if formula and node.ref not in case.facts.given else ()
    if node.op in ("if", "and", "or", "provided"):
        first = case.value(args[0], choices)
        if node.op == "if":
            return (args[0], args[1] if first else args[2]) if type(first) is bool else args[:1]
        return args[:1] if first is (node.op == "or") else args
    if node.op == "call" and node.ref in ("max_given", "sum_given"):
        return tuple(arg for arg in args if not is_missing(case.value(arg, choices))) or args
    return args


def walk(roots: Iterable[Node], case: Case, choices: Choices | None) -> Iterator[Node]:
    """Every node that was read, once, each after its operands."""
    return descendants(roots, lambda node: operands_read(node, case, choices))


def simplified(node: Node, case: Case, choices: Choices | None) -> Node:
    """The node without what a reader need not see: conversions, helper values and branches not taken."""
    while True:
        if node.op in ("scale", "estimate") or (node.op == "value" and not node.ref.is_step):
            node = node.args[0]
        elif node.op == "if" and len(read := operands_read(node, case, choices)) == 2:
            node = read[1]
        elif node.op == "call" and node.ref == "max_given" and len(read := operands_read(node, case, choices)) == 1:
            node = read[0]
        else:
            return node


def cells_read(nodes: Iterable[Node], case: Case, choices: Choices | None) -> Iterator[tuple[Row, Reading]]:
    """Those of the cells that are disputed, repaired or doubtful."""
    seen: set[Reading] = set()
    for node in nodes:
        if node.op == "field" and isinstance(row := case.value(node.args[0], choices), Row):
            for reading in row.readings:
                if (reading.column is node.ref or reading.column.name in row.table.key) and reading not in seen:
                    seen.add(reading)
                    yield row, reading
