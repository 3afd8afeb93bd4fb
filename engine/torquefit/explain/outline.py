"""What all duties share that give the same inputs, whatever their figures. The rows of a list mostly do."""

from collections.abc import Callable, Hashable
from typing import Any, Final, NamedTuple, TypeVar

from torquefit.errors import LibraryError
from torquefit.formula.evaluator import Facts, evaluate
from torquefit.formula.nodes import Exists, If, InputRef, Logical, MaxWith, Node, Provided
from torquefit.formula.types import Choices
from torquefit.formula.unknowns import is_missing
from torquefit.library.model import Clause, Family, Rule

ABSENT: Final = "absent"
_MOST_KEPT = 1_000

# What steers a walk through a formula: true, false, ABSENT, or None for any other value.
Turn = bool | str | None
Ask = Callable[[Node], Turn]
Figures = TypeVar("Figures")


def turn_at(node: Node, facts: Facts, choices: Choices | None) -> Turn:
    value = evaluate(node, facts, choices)
    return value if type(value) is bool else ABSENT if is_missing(value) else None


class _Fork(NamedTuple):
    node: Node
    ways: dict[Turn, Any]


class Outline:
    """Holds no figure of a duty, and only ever adds what any thread would add, so threads can share it."""

    def __init__(self, family: Family, facts: Facts) -> None:
        self._steady: dict[Node, bool] = {}
        self._figures: dict[Hashable, Any] = {}
        self._walks: dict[Hashable, Any] = {}
        self._paths = 0
        clauses = {rule: [c for c in rule.clauses if self._may_apply(c, facts)] for rule in family.rules.values()}
        self.clauses: dict[Rule, list[Clause]] = {rule: found for rule, found in clauses.items() if found}
        applying = (clause for found in self.clauses.values() for clause in found)
        self._steady_clauses = {
            c for c in applying if self.is_steady(c.test, facts) and self.is_steady(c.require, facts)
        }
        self.possible_demands = [one for one in family.input_set.inputs.values() if self._may_hold(one.demanded, facts)]

    def _may_hold(self, node: Node | None, facts: Facts) -> bool:
        return node is not None and (not self.is_fixed(node, facts) or self.fixed_turn(node, facts) is True)

    def _may_apply(self, clause: Clause, facts: Facts) -> bool:
        return clause.when is None or self.fixed_turn(clause.when, facts) is not False

    def fixed_turn(self, node: Node, facts: Facts) -> Turn:
        try:
            return turn_at(node, facts, None) if self.is_fixed(node, facts) else None
        except LibraryError:
            return None

    def is_fixed(self, node: Node, facts: Facts) -> bool:
        return not node.choices and self.is_steady(node, facts)

    def is_steady(self, node: Node, facts: Facts) -> bool:
        """Whether it reads the value of no given input."""
        if node not in self._steady:
            operands = node.operands
            if type(node) is InputRef and node.formula:
                operands = (node.formula,)
            elif type(node) is If and type(turn := self.fixed_turn(operands[0], facts)) is bool:
                operands = (operands[1 if turn else 2],)
            elif type(node) is Logical or type(node) is Provided:
                decisive = type(node) is Logical and node.word == "or"
                operands = () if self.fixed_turn(operands[0], facts) is decisive else operands
            varies = type(node) in (MaxWith, Exists) or (type(node) is InputRef and node.name in facts.given)
            self._steady[node] = not varies and all(self.is_steady(one, facts) for one in operands)
        return self._steady[node]

    def figures(self, clause: Clause, choices: Choices, work_out: Callable[[], Figures]) -> Figures:
        """Those of a clause that reads no given value are worked out once for each part."""
        if clause not in self._steady_clauses:
            return work_out()
        key = (clause, *[choices[name] for name in clause.rule.choices])
        if key in self._figures:
            known: Figures = self._figures[key]
            return known
        found = work_out()
        if len(self._figures) < _MOST_KEPT:
            self._figures[key] = found
        return found

    def recall(
        self, key: Hashable, facts: Facts, choices: Choices | None, walk: Callable[[Ask], frozenset[str]]
    ) -> frozenset[str]:
        """What `walk` finds, which follows from the key and the turns taken. Only a new path is walked."""
        try:
            known = self._walks.get(key)
            while type(known) is _Fork:
                known = known.ways.get(turn_at(known.node, facts, choices))
        except LibraryError:
            known = None
        return self._explore(key, facts, choices, walk) if known is None else frozenset(known)

    def _explore(
        self, key: Hashable, facts: Facts, choices: Choices | None, walk: Callable[[Ask], frozenset[str]]
    ) -> frozenset[str]:
        asked: set[Node] = set()
        turns: dict[Node, Turn] = {}

        def ask(node: Node) -> Turn:
            asked.add(node)
            turns[node] = turn_at(node, facts, choices)
            return turns[node]

        found = walk(ask)
        # A formula that could not be evaluated has no turn to be recalled by.
        if len(asked) == len(turns) and self._paths < _MOST_KEPT:
            self._paths += 1
            ways: dict[Any, Any] = self._walks
            for node, turn in turns.items():
                if not self.is_fixed(node, facts):
                    ways, key = ways.setdefault(key, _Fork(node, {})).ways, turn
            ways[key] = found
        return found
