"""Follows the path that the evaluator took through a formula."""

from collections.abc import Iterable, Iterator

from torquefit.errors import LibraryError
from torquefit.explain.case import Case
from torquefit.explain.outline import ABSENT, Ask, turn_at
from torquefit.formula.evaluator import Facts
from torquefit.formula.nodes import (
    Call,
    Cell,
    Conversion,
    CountsAs,
    Estimate,
    Given,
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
from torquefit.library.model import Rule
from torquefit.library.tables.table import Reading, Row


def _operands_read(node: Node, facts: Facts, ask: Ask) -> tuple[Node, ...]:
    operands = evaluated_operands(node)
    if type(node) is InputRef:
        return (node.formula,) if node.formula and node.name not in facts.given else ()
    if type(node) is If:
        condition = ask(operands[0])
        return (operands[0], operands[1] if condition else operands[2]) if type(condition) is bool else operands[:1]
    if type(node) is Logical or type(node) is Provided:
        decisive = type(node) is Logical and node.word == "or"
        return operands[:1] if ask(operands[0]) is decisive else operands
    if type(node) is Call and node.name in ("max_given", "sum_given"):
        return tuple(one for one in operands if ask(one) != ABSENT) or operands
    return operands


def operands_read(node: Node, case: Case, choices: Choices | None) -> tuple[Node, ...]:
    return _operands_read(node, case.facts, lambda one: turn_at(one, case.facts, choices))


def walk(roots: Iterable[Node], case: Case, choices: Choices | None) -> Iterator[Node]:
    """Every node that was read, once, each after its operands."""
    return descendants(roots, lambda node: operands_read(node, case, choices))


def reachable_inputs(case: Case, inputs: frozenset[str]) -> frozenset[str]:
    """Those of the inputs that some configuration's checks could read, given the branches that the duty settles."""

    def search(ask: Ask) -> frozenset[str]:
        def towards_inputs(node: Node) -> list[Node]:
            is_settled = not node.choices or (isinstance(node, If | Logical | Provided) and not node.operand.choices)
            try:
                operands = _operands_read(node, case.facts, ask) if is_settled else node.operands
            except LibraryError:  # A condition on the choices may be there to guard this formula.
                operands = node.operands
            return [one for one in operands if not inputs.isdisjoint(one.inputs)]

        tests = [clause.test for clause in case.family.clauses if not inputs.isdisjoint(clause.test.inputs)]
        return inputs & {node.name for node in descendants(tests, towards_inputs) if type(node) is InputRef}

    return case.outline.recall(inputs, case.facts, None, search)


def inputs_read(
    case: Case, choices: Choices, inputs: frozenset[str], without: frozenset[Rule] | None = None
) -> frozenset[str]:
    """Those of the inputs that the rules and the ranking read or ask about.

    With `without`: those whose value is read by any rule but these.
    """

    def search(ask: Ask) -> frozenset[str]:
        # Dropping each input once it is found keeps the walk, and so the path to recall it by, short.
        sought = set(inputs)
        ways: tuple[type[InputRef | Given], ...] = (InputRef, Given) if without is None else (InputRef,)

        def towards_inputs(node: Node) -> tuple[Node, ...]:
            if isinstance(node, ways):
                sought.discard(node.name)
            return () if sought.isdisjoint(node.inputs) else _operands_read(node, case.facts, ask)

        roots = [clause.test for clause in case.family.clauses if clause.rule not in (without or ())]
        descendants([*roots, *(case.family.rank if without is None else ())], towards_inputs)
        return inputs - sought

    return case.outline.recall((inputs, without), case.facts, choices, search)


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
