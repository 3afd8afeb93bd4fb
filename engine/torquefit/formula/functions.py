"""The comparisons and the closed list of functions that formulas can use."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from math import isclose
from typing import Any

from torquefit.formula.unknowns import (
    MISSING,
    OUTSIDE,
    PARTIAL,
    Reason,
    Unknown,
    is_missing,
    negate,
    reasons_of,
    spread,
)

TOLERANCE = 1e-9


def at_most(left: Any, right: Any) -> Any:
    if type(left) is Unknown or type(right) is Unknown:
        return spread(at_most, left, right)
    if left <= right:
        return True
    if left > right:
        return isclose(left, right)  # Its default relative tolerance is TOLERANCE.
    raise ArithmeticError("the result is not a number")


def same(left: Any, right: Any) -> Any:
    if type(left) is Unknown or type(right) is Unknown:
        return spread(same, left, right)
    return left == right or (isinstance(left, float) and isinstance(right, int | float) and isclose(left, right))


COMPARISONS: dict[str, Callable[[Any, Any], Any]] = {
    "<=": at_most,
    ">=": lambda left, right: at_most(right, left),
    "<": lambda left, right: negate(at_most(right, left)),
    ">": lambda left, right: negate(at_most(left, right)),
    "==": same,
    "!=": lambda left, right: negate(same(left, right)),
}


def strict(function: Callable[..., Any]) -> Callable[..., Any]:
    """The function, unknown whenever an argument is."""

    def call(*arguments: Any) -> Any:
        for argument in arguments:
            if type(argument) is Unknown:
                return spread(function, *arguments)
        return function(*arguments)

    return call


power = strict(math.pow)
member = strict(lambda value, *options: any(same(value, option) for option in options))
_largest = strict(max)


def _largest_given(*values: Any) -> Any:
    present = [value for value in values if not is_missing(value)]
    if not present:
        return values[0]
    return _largest(*present) if len(present) > 1 else present[0]


def _sum_given(*terms: Any) -> Any:
    present = [term for term in terms if not is_missing(term)]
    absent = reasons_of(term for term in terms if is_missing(term))
    if not present:
        return Unknown(absent)
    if not absent:
        return sum(present)
    return sum(present) + Unknown(frozenset(Reason(PARTIAL, name) for kind, name in absent if kind == MISSING), 0.0)


def estimate(value: Any, subject: Any) -> Any:
    return value + Unknown.of(OUTSIDE, subject, 0.0)


@dataclass(frozen=True)
class Function:
    """`units` says how they are checked: all `alike`, `plain` numbers only, a `root`, or a plain `test`."""

    call: Callable[..., Any]
    units: str
    fewest: int = 1
    most: int = 1
    is_strict: bool = True


FUNCTIONS = {
    "min": Function(strict(min), "alike", 2, 20),
    "max": Function(_largest, "alike", 2, 20),
    "abs": Function(strict(abs), "alike"),
    "clamp": Function(strict(lambda value, low, high: max(low, min(value, high))), "alike", 3, 3),
    "max_given": Function(_largest_given, "alike", 2, 20, is_strict=False),
    "sum_given": Function(_sum_given, "alike", 2, 20, is_strict=False),
    "sqrt": Function(strict(math.sqrt), "root"),
    "floor": Function(strict(lambda value: float(math.floor(value + TOLERANCE))), "plain"),
    "ceil": Function(strict(lambda value: float(math.ceil(value - TOLERANCE))), "plain"),
    "ln": Function(strict(math.log), "plain"),
    "exp": Function(strict(math.exp), "plain"),
    "even": Function(strict(lambda value: value % 2 == 0), "test"),
}
