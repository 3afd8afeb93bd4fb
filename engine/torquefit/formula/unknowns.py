"""What a formula gives when it has no sure value, and how that spreads through arithmetic and logic."""

import operator
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

MISSING = "missing"  # An input was not given.
PARTIAL = "partial"  # A term of a sum was not given; the other terms are a lower bound.
UNPUBLISHED = "unpublished"  # The catalog leaves the cell empty.
OUTSIDE = "outside"  # The duty lies beyond the published data.
_KIND = operator.itemgetter(0)


class Reason(NamedTuple):
    kind: str
    subject: Any  # An input's name, or the thing with a title: a table, a column or a value.


_NO_REASONS = frozenset[Reason]()


def _spreading(function: Callable[[Any, Any], Any], reflected: bool = False) -> Callable[["Unknown", Any], Any]:
    keeps_zero = function is operator.mul or (function is operator.truediv and reflected)

    def method(self: "Unknown", other: Any) -> Any:
        if keeps_zero and other == 0 and self.stand_in is not None:
            return 0.0
        return spread(function, other, self) if reflected else spread(function, self, other)

    return method


class Unknown:
    """An unsure value. A `stand_in`, such as the nearest published factor, can prove a failure but never a pass."""

    __slots__ = ("reasons", "stand_in")

    def __init__(self, reasons: frozenset[Reason], stand_in: Any = None) -> None:
        self.reasons = reasons
        self.stand_in = stand_in

    @classmethod
    def of(cls, kind: str, subject: Any, stand_in: Any = None) -> "Unknown":
        return cls(frozenset({Reason(kind, subject)}), stand_in)

    def has(self, kind: str) -> bool:
        return kind in map(_KIND, self.reasons)

    @property
    def absent_inputs(self) -> frozenset[str]:
        return frozenset(subject for kind, subject in self.reasons if kind in (MISSING, PARTIAL))

    def __bool__(self) -> bool:
        raise TypeError("an unknown value is neither true nor false")

    def __getitem__(self, column: str) -> Any:
        return spread(operator.getitem, self, column)

    def __neg__(self) -> Any:
        return spread(operator.neg, self)

    __add__, __radd__ = _spreading(operator.add), _spreading(operator.add, True)
    __sub__, __rsub__ = _spreading(operator.sub), _spreading(operator.sub, True)
    __mul__, __rmul__ = _spreading(operator.mul), _spreading(operator.mul, True)
    __truediv__, __rtruediv__ = _spreading(operator.truediv), _spreading(operator.truediv, True)


def figure(value: Any) -> Any:
    """The value or its stand-in; None when there is neither."""
    return value.stand_in if type(value) is Unknown else value


def is_missing(value: Any) -> bool:
    return type(value) is Unknown and value.stand_in is None and value.has(MISSING)


def reasons_of(values: Iterable[Any]) -> frozenset[Reason]:
    reasons = _NO_REASONS
    for value in values:
        if type(value) is Unknown:
            reasons = reasons | value.reasons if reasons else value.reasons
    return reasons


def spread(function: Callable[..., Any], *arguments: Any) -> Unknown:
    """Applies `function` to the stand-ins, if all have one, and keeps every reason."""
    reasons = reasons_of(arguments)
    if not reasons:
        raise TypeError("a value is empty or of the wrong kind")
    for argument in arguments:
        if type(argument) is Unknown and argument.stand_in is None:
            return Unknown(reasons)
    result = function(*map(figure, arguments))
    return Unknown(reasons | result.reasons, result.stand_in) if type(result) is Unknown else Unknown(reasons, result)


def undecided(condition: Unknown) -> Unknown:
    return Unknown(condition.reasons)


def _connective(decisive: bool) -> Callable[[Any, Any], Any]:
    def join(left: Any, right: Any) -> Any:
        if right is decisive or type(left) is bool:
            return right
        if type(right) is bool:
            return left
        if decisive in (left.stand_in, right.stand_in):
            return Unknown(left.reasons | right.reasons, decisive)
        return spread(operator.and_, left, right)

    return join


# The right half of `and` and `or`, called only when the left operand has not decided the matter.
both = _connective(False)
either = _connective(True)


def negate(value: Any) -> Any:
    return spread(operator.not_, value) if type(value) is Unknown else not value


def provided(condition: Any, requirement: Any) -> Any:
    """A requirement under a condition that is not false. While the condition is unknown, it cannot fail."""
    return requirement if condition is True or requirement is True else Unknown(reasons_of((condition, requirement)))
