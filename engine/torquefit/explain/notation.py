"""Formulas as a reader sees them: in symbols or in figures, along the path that a configuration took."""

import math
from collections.abc import Sequence

from torquefit.explain.case import Case
from torquefit.explain.trace import operands_read, simplified
from torquefit.formula.nodes import Call, Cell, ChoiceRef, Constant, InputRef, Node, ValueRef
from torquefit.formula.notation import Leaf, Notation
from torquefit.formula.types import Choices
from torquefit.formula.unknowns import Unknown, figure
from torquefit.library.model import Family
from torquefit.wording import Wording


class AsWritten(Notation):
    """Symbols, for the whole formula."""

    def __init__(self, family: Family, wording: Wording) -> None:
        self.family, self.wording = family, wording

    def word(self, key: str, **parts: str) -> str:
        return self.wording.say(f"word.{key}", **parts)

    def input_symbol(self, name: str) -> str:
        return self.family.input_set.inputs[name].symbol

    def leaf(self, node: Leaf) -> str:
        if isinstance(node, InputRef):
            return self.input_symbol(node.name)
        if isinstance(node, ChoiceRef):
            return self.family.choices[node.name].symbol
        return node.value.symbol if isinstance(node, ValueRef) else node.column.symbol

    def constant(self, node: Constant) -> str:
        if node.value == math.pi:
            return "π"
        unit = node.type.unit
        if unit.label and "/" in unit.label and "·" in unit.label:
            # A catalog prints its constants bare. Among other units than their own, they need the label.
            number = self.wording.number(node.value, 8)
            return number if self.wording.units == "metric" else f"({number} {unit.label})"
        return self.wording.value(node.value, unit, digits=self.wording.full_digits)


class Symbols(AsWritten):
    """Symbols, along the path that one configuration took."""

    def __init__(self, case: Case, choices: Choices | None) -> None:
        super().__init__(case.family, case.wording)
        self.case, self.choices = case, choices

    def resolve(self, node: Node) -> Node:
        return simplified(node, self.case, self.choices)

    def arguments(self, node: Call) -> Sequence[Node]:
        return operands_read(node, self.case, self.choices)

    def elsewhere(self, node: Node) -> str:
        return AsWritten(self.family, self.wording).text(node)


class Figures(Symbols):
    def leaf(self, node: Leaf) -> str:
        return self.wording.result(node, self.case.value(node, self.choices), self.family)


def working(node: Node, case: Case, choices: Choices | None, digits: int = 4) -> list[str]:
    """The links of `M = K × T = 1.5 × 80 Nm = 120 Nm`, without those that say nothing new."""
    symbols, shown = Symbols(case, choices), simplified(node, case, choices)
    links = [symbols.text(shown)]
    if type(shown) is ValueRef and type(inner := simplified(shown.operand, case, choices)) is not Constant:
        shown = inner
        links += [symbols.text(shown)] * (type(shown) is not Cell)
    value = case.value(node, choices)
    if not isinstance(shown, Leaf) and not (type(value) is Unknown and value.is_blank):
        links.append(Figures(case, choices).text(shown))
    if figure(value) is not None or value is None or value.is_blank:
        links.append(case.wording.result(node, value, case.family, digits))
    return list(dict.fromkeys(links))
