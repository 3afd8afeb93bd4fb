"""Reads a text that holds two numbers: a quotient or a range."""

import re
from typing import TYPE_CHECKING

from torquefit import limits
from torquefit.duty.numerals import read_numeral
from torquefit.duty.unit_names import is_unit

if TYPE_CHECKING:
    from torquefit.duty.values import ValueReader

_RANGE = re.compile(r"([^0-9]{0,8}?)(?:-|\.\.+|to|bis|à|~|÷) ?([-+]?[0-9].*)", re.IGNORECASE)
_QUOTIENT = re.compile(r"([0-9.,]+) ?(?:[:/\u2236÷]|-?to-?|zu) ?([0-9.,]+)", re.IGNORECASE)


def read_quotient(reader: "ValueReader", text: str) -> float:
    """People write 1:20 for both 20 and 0.05, so the smaller number may come first only over a 1."""
    if not (match := _QUOTIENT.fullmatch(text)):
        return reader.number(text)
    first, second, wording = reader.number(match[1]), reader.number(match[2]), reader.wording
    if min(first, second) < limits.SMALLEST_NUMBER:
        raise reader.refuse("out_of_range", allowed=reader.allowed())
    if first < second and second != 1:
        larger, smaller = wording.number(second / first, 6), wording.number(first / second, 6)
        raise reader.refuse("either_way", larger=larger, smaller=smaller, advice=reader.advice(reader.input.spec.help))
    if reader.note or second != 1:
        reader.note_reading(first / second)
    return first / second


def range_after(rest: str) -> re.Match[str] | None:
    """Takes what follows a number. The match holds the unit of that number, and the end of the range."""
    match = _RANGE.fullmatch(rest)
    return None if match and is_unit(rest) else match


def read_range(reader: "ValueReader", start: str, start_unit: str, end: str) -> float:
    """Returns the end, and leaves the start with the reader. A unit after the end holds for both."""
    spec, wording, last = reader.input.spec, reader.wording, read_numeral(end)
    if spec.lower_end and last and not range_after(last.rest):
        low, high = reader.number(f"{start} {start_unit.strip() or last.rest}".strip()), reader.number(end)
        other = reader.input.related[spec.lower_end]
        if low < high and (low > 0 or other.spec.min is not None):
            lowest, highest = (wording.quantity(value, reader.unit, 6) for value in (low, high))
            reader.lower_end = low
            reader.note = reader.say(
                "read_as_range", high=highest, low=lowest, other=wording.name(other.name, other.title)
            )
            return high
    raise reader.refuse("range", advice=reader.advice(spec.range_hint) or reader.allowed())
