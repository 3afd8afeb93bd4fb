"""Tells from the duty alone that a clause cannot block any configuration, so that the search can drop it."""

from collections.abc import Iterator
from typing import NamedTuple

from torquefit.errors import LibraryError
from torquefit.formula import nodes
from torquefit.formula.evaluator import Facts
from torquefit.formula.functions import FUNCTIONS
from torquefit.formula.nodes import Call, InputRef, Node, conjuncts
from torquefit.formula.patterns import Pattern
from torquefit.formula.unknowns import MISSING, Unknown, is_missing
from torquefit.library.model import Clause

_STRICT = (
    *(nodes.Arithmetic, nodes.Power, nodes.Negation, nodes.Not, nodes.Conversion, nodes.CountsAs, nodes.ValueRef),
    *(nodes.Cell, nodes.Lookup, nodes.Estimate, nodes.Membership, nodes.Comparison),
)


class Prerequisite(NamedTuple):
    """An input that must have a value, or a condition that must not be false."""

    node: Node
    is_condition: bool


def _duty_operands(node: Node) -> Iterator[InputRef]:
    """The inputs whose absence leaves nothing known of the node."""
    if isinstance(node, _STRICT) or (type(node) is Call and FUNCTIONS[node.name].is_strict):
        for operand in node.operands:
            yield from _duty_operands(operand)
    elif type(node) is InputRef:
        yield node


def prerequisites(clause: Clause) -> list[Prerequisite]:
    inputs = sorted(set(_duty_operands(clause.require)), key=lambda node: (bool(node.formula), node.name))
    conditions = [node for node in conjuncts(clause.when) if not node.choices] if clause.when else []
    return [*(Prerequisite(node, False) for node in inputs), *(Prerequisite(node, True) for node in conditions)]


def is_idle(needed: list[Prerequisite], facts: Facts) -> bool:
    for node, is_condition in needed:
        value = facts[node]
        if is_condition:
            if value is False or is_missing(value):
                return True
        elif type(value) is Unknown and value.is_blank and value.has(MISSING):
            return True
    return False


def unsettled(needed: list[Prerequisite], pattern: Pattern) -> list[Prerequisite] | None:
    """Those that depend on the duty's values. None if the clause is idle for every duty of the pattern."""
    rest = []
    for one in needed:
        try:
            if not pattern.is_steady(one.node):
                is_given = not one.is_condition and type(one.node) is InputRef and one.node.name in pattern.given
                rest += [] if is_given else [one]
            elif is_idle([one], pattern.blank):
                return None
        except LibraryError:  # An earlier condition may be there to guard it.
            rest.append(one)
    return rest
