"""Prints a formula from its tree, as symbols or as figures, with the parentheses that it needs."""

import math

from torquefit.explain.case import Case
from torquefit.explain.trace import operands_read, simplified
from torquefit.formula.nodes import Choices, Node, bare
from torquefit.formula.syntax import BINDING, NEGATION_BINDING, NOT_BINDING
from torquefit.formula.unknowns import Unknown, figure
from torquefit.library.model import Family
from torquefit.wording import Wording

SIGNS = {"*": "×", "-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_LEAVES = ("input", "choice", "value", "field")
_ATOM = 10


class Notation:
    """Symbols, for the formula as it is written."""

    def __init__(self, family: Family, wording: Wording) -> None:
        self.family, self.wording = family, wording
        self.comma = wording.say("word.list_separator")

    def resolve(self, node: Node) -> Node:
        return bare(node)

    def operands(self, node: Node) -> tuple[Node, ...]:
        return node.args

    def leaf(self, node: Node) -> str:
        if node.op == "input":
            return self.family.inputs[node.ref].symbol
        symbol: str = (self.family.choices[node.ref] if node.op == "choice" else node.ref).symbol
        return symbol

    def constant(self, node: Node) -> str:
        if node.ref == math.pi:
            return "π"
        unit = node.type.unit
        if unit.label and "/" in unit.label and "·" in unit.label:
            # A catalog prints its constants bare. Among other units than their own, they need the label.
            number = self.wording.number(node.ref, 8)
            return number if self.wording.units == "metric" else f"({number} {unit.label})"
        return self.wording.value(node.ref, unit, digits=self.wording.full_digits)

    def text(self, node: Node, floor: int = 0) -> str:
        text, binding = self._written(self.resolve(node))
        return f"({text})" if binding < floor else text

    def listed(self, nodes: tuple[Node, ...]) -> str:
        return self.comma.join(map(self.text, nodes))

    def _written(self, node: Node) -> tuple[str, int]:
        op, args, say = node.op, node.args, self.wording.say
        if op == "const" or op in _LEAVES:
            text = self.constant(node) if op == "const" else self.leaf(node)
            has_unit = node.type.kind == "number" and " " in text
            return text, 0 if text.startswith("−") else BINDING["^"] if has_unit else _ATOM
        match op:
            case "neg":
                return "−" + self.text(args[0], NEGATION_BINDING), BINDING["+"]
            case "not":
                return f"{say('word.not')} {self.text(args[0], NOT_BINDING)}", NOT_BINDING
            case "if":
                return say(
                    "word.if", condition=self.text(args[0], 1), yes=self.text(args[1], 1), no=self.text(args[2])
                ), 0
            case "in":
                return f"{self.text(args[0], BINDING['+'])} ∈ {{{self.listed(args[1:])}}}", BINDING[op]
            case "^":
                base, exponent = self.text(args[0], _ATOM), self.text(args[1], _ATOM)
                return base + {"2": "²", "3": "³"}.get(exponent, f"^{exponent}"), BINDING[op]
            case "given":
                return say("word.given", name=self.family.inputs[node.ref].symbol), _ATOM
            case "known" | "estimate":
                return say(f"word.{op}", name=self.text(args[0])), _ATOM
            case "lookup":
                return f"{node.ref.name}({self.listed(args)})", _ATOM
            case "call":
                return self._call(node)
        binding = BINDING[op]
        sign = say(f"word.{op}") if op in ("and", "or") else SIGNS.get(op, op)
        left = self.text(args[0], binding + (binding == BINDING["in"]))
        return f"{left} {sign} {self.text(args[1], binding + 1)}", binding

    def _call(self, node: Node) -> tuple[str, int]:
        args = self.operands(node)
        if node.ref == "abs":
            return f"|{self.text(args[0])}|", _ATOM
        if node.ref == "sum_given":
            return " + ".join(self.text(arg, BINDING["+"]) for arg in args), BINDING["+"]
        return f"{ {'sqrt': '√', 'max_given': 'max'}.get(node.ref, node.ref) }({self.listed(args)})", _ATOM


class Symbols(Notation):
    """Symbols, along the path that one configuration took."""

    def __init__(self, case: Case, choices: Choices | None) -> None:
        super().__init__(case.family, case.wording)
        self.case, self.choices = case, choices

    def resolve(self, node: Node) -> Node:
        return simplified(node, self.case, self.choices)

    def operands(self, node: Node) -> tuple[Node, ...]:
        return operands_read(node, self.case, self.choices)


class Figures(Symbols):
    def leaf(self, node: Node) -> str:
        return self.wording.result(node, self.case.value(node, self.choices), self.family)


def working(node: Node, case: Case, choices: Choices | None, digits: int = 4) -> list[str]:
    """The links of `M = K × T = 1.5 × 80 Nm = 120 Nm`, without those that say nothing new."""
    symbols, shown = Symbols(case, choices), simplified(node, case, choices)
    links = [symbols.text(shown)]
    if shown.op == "value" and (inner := simplified(shown.args[0], case, choices)).op != "const":
        shown = inner
        links += [symbols.text(shown)] * (shown.op != "field")
    value = case.value(node, choices)
    if shown.op not in _LEAVES and (type(value) is not Unknown or figure(value) is not None):
        links.append(Figures(case, choices).text(shown))
    links.append(case.wording.result(node, value, case.family, digits))
    return list(dict.fromkeys(links))
