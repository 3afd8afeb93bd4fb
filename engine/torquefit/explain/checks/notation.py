"""Prints formulas for a reader, in symbols or in figures. Only the branches that a configuration takes are shown."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple, TypeVar

from torquefit.explain.case import Case
from torquefit.explain.sharing import shared
from torquefit.formula.evaluator import evaluate
from torquefit.formula.nodes import (
    Call,
    Cell,
    ChoiceRef,
    Constant,
    Conversion,
    CountsAs,
    Estimate,
    If,
    InputRef,
    Lookup,
    Node,
    Over,
    ValueRef,
    free_indices,
)
from torquefit.formula.notation import Leaf, Notation, enclosed
from torquefit.formula.paths import Ask, ByPath, asking, operands_read
from torquefit.formula.types import Choices
from torquefit.formula.unknowns import Unknown, figure
from torquefit.library.model import Family
from torquefit.library.tables.table import table_of
from torquefit.wording import Wording

Found = TypeVar("Found")
_GAP_OPENS, _GAP_CLOSES = "\ud800", "\ud801"  # Safe as markers: no decoded file holds a lone surrogate.


def simplified(node: Node, ask: Ask) -> Node:
    """The node without what a reader need not see: conversions, helper values and branches not taken."""
    while True:
        if type(node) in (Conversion, CountsAs, Estimate) or (type(node) is ValueRef and not node.value.is_step):
            node = node.operands[0]
        elif type(node) is If and len(read := operands_read(node, ask)) == 2:
            node = read[1]
        elif type(node) is Call and node.name == "max_given" and len(read := operands_read(node, ask)) == 1:
            node = read[0]
        else:
            return node


class AsWritten(Notation):
    """Prints a whole formula in symbols, with all of its branches."""

    def __init__(self, family: Family, wording: Wording) -> None:
        self.family, self.wording = family, wording

    def word(self, key: str, **parts: str) -> str:
        return self.wording.say(f"word.{key}", **parts)

    def input_symbol(self, name: str) -> str:
        return self.wording.symbol(self.family.input_set.inputs[name])

    def leaf(self, node: Leaf) -> str:
        if isinstance(node, InputRef):
            return self.input_symbol(node.name)
        if isinstance(node, ChoiceRef):
            return self.wording.symbol(self.family.choices[node.name])
        return self.wording.symbol(node.value if isinstance(node, ValueRef) else node.column)

    def table(self, node: Lookup) -> str:
        table = table_of(node)
        return self.wording.name(table.name, table.title)

    def constant(self, node: Constant) -> str:
        if node.value == math.pi:
            return "π"
        if isinstance(node.value, str):
            owners = (one.vocabulary.titles for one in self.family.inputs.values())
            return self.wording.name(node.value, next((one[node.value] for one in owners if node.value in one), None))
        unit = node.type.unit
        if unit.label and "/" in unit.label and "·" in unit.label:
            # Catalogs print such a constant without its unit, for the units of the figures beside it.
            factor = self.wording.conversion_of_parts(unit.label)
            return self.wording.number(node.value * factor, 8 if factor == 1 else 4)
        return self.wording.value(node.value, unit, digits=self.wording.full_digits)


class InSteps(AsWritten):
    """Prints a formula with all of its branches, but with only those values by name that are steps."""

    def resolve(self, node: Node) -> Node:
        return simplified(node, lambda _: None)


class Symbols(AsWritten):
    """Prints a formula in symbols, with only the branches that one configuration takes."""

    def __init__(self, case: Case, ask: Ask) -> None:
        super().__init__(case.family, case.wording)
        self.ask = ask

    def resolve(self, node: Node) -> Node:
        return simplified(node, self.ask)

    def arguments(self, node: Call) -> Sequence[Node]:
        return operands_read(node, self.ask)

    def elsewhere(self, node: Node) -> str:
        return (InSteps if free_indices(node) else AsWritten)(self.family, self.wording).text(node)


class _Form(NamedTuple):
    """A printed formula with a gap for each figure, such as `{0} × {1}`.

    `gaps` holds each gap's node, and the `floor` that decides whether its figure needs parentheses.
    """

    text: str
    gaps: list[tuple[Node, int]]

    def filled(self, case: Case, choices: Choices | None) -> str:
        facts, family, worded = case.facts, case.family, case.wording.worded_result
        figures = [
            enclosed(worded(leaf, evaluate(leaf, facts, choices), family), leaf, floor) for leaf, floor in self.gaps
        ]
        return self.text.format(*figures)


class _Gaps(Symbols):
    """Prints a formula as a `_Form`, leaving a gap wherever a figure belongs."""

    def form(self, node: Node) -> _Form:
        self._gaps: list[tuple[Node, int]] = []
        text = self.text(node).replace("{", "{{").replace("}", "}}")
        return _Form(text.replace(_GAP_OPENS, "{").replace(_GAP_CLOSES, "}"), self._gaps)

    def text(self, node: Node, floor: int = 0) -> str:
        if not isinstance(shown := self.resolve(node), Leaf | Over):
            return super().text(shown, floor)
        self._gaps.append((shown, floor))
        return f"{_GAP_OPENS}{len(self._gaps) - 1}{_GAP_CLOSES}"


def _symbols(node: Node, case: Case, ask: Ask) -> str:
    return Symbols(case, ask).text(node)


def _form(node: Node, case: Case, ask: Ask) -> _Form:
    return _Gaps(case, ask).form(node)


def _layout(node: Node, case: Case, ask: Ask) -> tuple[list[str], _Form | None]:
    """Returns the parts of a `working` that hold no figure: its links in symbols, and the form for the next link."""
    symbols, shown = Symbols(case, ask), simplified(node, ask)
    links = [symbols.text(shown)]
    if type(shown) is ValueRef and type(inner := simplified(shown.operand, ask)) is not Constant:
        shown = inner
        links += [symbols.text(shown)] * (type(shown) is not Cell)
    return links, None if isinstance(shown, Leaf | Over) else _form(shown, case, ask)


def _printed(write: Callable[[Node, Case, Ask], Found], node: Node, case: Case, choices: Choices | None) -> Found:
    """Returns what `write` makes of a formula. That holds no figure, so all duties on the same path share it."""
    empty = case.empty
    if (paths := empty.cache.get((write, node))) is None:
        paths = empty.cache[write, node] = ByPath(partial(write, node, empty))
    found: Found = paths.of(case.facts, choices)
    return found


def in_symbols(node: Node, case: Case, choices: Choices | None) -> str:
    return _printed(_symbols, node, case, choices)


def in_figures(node: Node, case: Case, choices: Choices | None) -> str:
    return _printed(_form, node, case, choices).filled(case, choices)


def working(node: Node, case: Case, choices: Choices | None, digits: int = 4) -> list[str]:
    """Returns a formula's *working* as a list of links, such as `["M", "K × T", "1.5 × 80 Nm", "120 Nm"]`.

    The links are to be joined by equals signs. One that repeats an earlier link is left out.
    """
    symbols, form = _printed(_layout, node, case, choices)
    links, value = list(symbols), case.value(node, choices)
    if form and not (type(value) is Unknown and value.is_blank):
        links.append(form.filled(case, choices))
    if figure(value) is not None or value is None or value.is_blank:
        links.append(case.wording.worded_result(node, value, case.family, digits))
    return list(dict.fromkeys(links))


def working_after_steps(node: Node, case: Case, choices: Choices, digits: int) -> str:
    """Returns a working for use below the calculation. A step shown there is cut to its symbol and its result."""
    links, shown = working(node, case, choices, digits), simplified(node, asking(case.facts, choices))
    is_step = type(shown) is ValueRef and shown.value.is_step
    return " = ".join(dict.fromkeys([links[0], links[-1]]) if is_step else links)


@shared(lambda node, case: [node])
def working_text(node: Node, case: Case, choices: Choices | None) -> str:
    return " = ".join(working(node, case, choices))
