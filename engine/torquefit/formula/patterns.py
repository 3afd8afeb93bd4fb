"""What follows from which inputs a duty gives, whatever their values. It is worked out once for all such duties.

The rows of a list share a pattern, and so do the keystrokes in one field. Most rules then read no given value at all.
The benchmarks `lists` and `answers` show what that saves.
"""

from collections.abc import Hashable, Mapping
from typing import Any

from torquefit.errors import LibraryError
from torquefit.formula.evaluator import Facts
from torquefit.formula.nodes import InputRef, Known, MaxWith, Node, bare
from torquefit.formula.paths import Turn, operands_taken, turn_at

_MOST_KEPT = 40_000  # Things of about a kilobyte each.
_PATTERN_WEIGHT = 40


class _Steady(dict[Node, bool]):
    def __init__(self, pattern: "Pattern") -> None:
        self._pattern = pattern

    def __missing__(self, node: Node) -> bool:
        given = self._pattern.given
        if given.isdisjoint(node.inputs):
            found = True
        elif type(node) is MaxWith or (type(node) is InputRef and node.name in given):
            found = False
        else:
            found = all(map(self.__getitem__, self._pattern.operands_of(node)))
        self[node] = found
        return found


class Pattern:
    """Holds no value that a duty gave, and only ever adds what any thread would add, so threads can share it.

    A formula is *steady* if it reads the value of no given input. `blank` is a duty whose values are withheld: it can
    evaluate steady formulas, and no others. `kept` is for what later layers learn from it.
    """

    def __init__(self, patterns: "Patterns", given: frozenset[str]) -> None:
        self._patterns, self.given, self.formulas = patterns, given, patterns.formulas
        self.known: dict[Any, Any] = {name: value for name, value in patterns.defaults.items() if name not in given}
        self.is_steady = _Steady(self).__getitem__
        self.facts = patterns.facts
        self.kept: dict[Hashable, Any] = {}
        self.blank = Facts(self, {})
        self.blank.given = dict.fromkeys(given)

    def grown(self, things: int = 1) -> None:
        self._patterns.grown(things)

    def is_fixed(self, node: Node) -> bool:
        return not node.choices and self.is_steady(node)

    def fixed_turn(self, node: Node) -> Turn:
        try:
            return turn_at(node, self.blank, None) if self.is_fixed(node) else None
        except LibraryError:  # A condition on the choices may be there to guard it.
            return None

    def may_hold(self, condition: Node | None) -> bool:
        return condition is None or self.fixed_turn(condition) is not False

    def operands_of(self, node: Node) -> tuple[Node, ...]:
        """All that some duty or configuration can make it read."""
        if type(node) is InputRef:
            return (node.formula,) if node.formula and node.name not in self.given else ()
        if type(node) is Known and type(input := bare(node.operand)) is InputRef and input.name in self.given:
            return ()  # What is given is known, whatever it is.
        return operands_taken(node, self.fixed_turn)


class Patterns:
    """Makes the facts of duties. Once its patterns hold too much, it forgets them all."""

    def __init__(self, defaults: Mapping[str, Any], formulas: Mapping[str, Node]) -> None:
        self.defaults, self.formulas = defaults, formulas
        self._by_inputs: dict[frozenset[str], Pattern] = {}
        self._size = 0

    def facts(self, given: dict[str, Any]) -> Facts:
        if (pattern := self._by_inputs.get(names := frozenset(given))) is None:
            self.grown(_PATTERN_WEIGHT)
            pattern = self._by_inputs[names] = Pattern(self, names)
        return Facts(pattern, given)

    def grown(self, things: int) -> None:
        self._size += things
        if self._size > _MOST_KEPT:
            self.forget()

    def forget(self) -> None:
        self._by_inputs, self._size = {}, 0
