"""Applies a cell's number format, which can turn the number into a date, scale it, add a unit, or pad it as in 007."""

import datetime
import operator
import re
from collections.abc import Callable
from typing import Any, NamedTuple

from torquefit.duty.unit_names import is_unit
from torquefit.memos import memoized
from torquefit.spreadsheets.records import Formatted, cell_text

_PIECE = re.compile(r'"([^"]*)"?|\\(.)|[_*].|\[([^\]]*)\]|(General|Standard|[Ee][-+]|.)', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"(<>|[<>]?=|[<>]) ?(-?[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?)")
_COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    **{"<": operator.lt, "<=": operator.le, ">": operator.gt},
    **{">=": operator.ge, "=": operator.eq, "<>": operator.ne},
}
_DIGITS = frozenset({"0", "#", "?", "general", "standard", "@"})
_PADDED = re.compile(r"(0+)(?:\.(0+))?")
_EPOCH_1900, _EPOCH_1904 = datetime.datetime(1899, 12, 30), datetime.datetime(1904, 1, 1)


class _Section(NamedTuple):
    """One of the parts of a number format that semicolons separate, such as the part for negative numbers."""

    condition: tuple[str, float] | None
    digits: str
    scale: float
    prefix: str
    suffix: str
    is_date: bool
    is_duration: bool


def _section(pieces: list[re.Match[str]]) -> _Section:
    condition, is_duration = None, False
    parts: list[tuple[str, bool]] = []  # Each with whether it is literal text.
    for piece in pieces:
        bracket, sign = piece[3], piece[4]
        if bracket and (match := _CONDITION.fullmatch(bracket)):
            condition = match[1], float(match[2])
        elif bracket and bracket[0] == "$":
            parts.append((bracket[1:].partition("-")[0], True))
        elif sign:
            parts.append((sign, False))
        else:
            parts.append((piece[1] or piece[2] or "", True))
            is_duration = is_duration or bool(re.fullmatch("h+|m+|s+", bracket or "", re.IGNORECASE))
    signs = "".join(text for text, literal in parts if not literal).lower()
    places = [index for index, (text, literal) in enumerate(parts) if not literal and text.lower() in _DIGITS]
    is_date = bool(re.search("[ydhms]", signs) if not places else re.search(r"s\.0", signs))
    first, last = (places[0], places[-1] + 1) if places else (0, 0)
    scale = 100.0 if "%" in signs else 1.0
    while places and last < len(parts) and not parts[last][1] and parts[last][0] in ",.123456789":
        scale /= 1000 if parts[last][0] == "," else 1
        last += 1
    before, digits, after = (
        "".join(text for text, _ in some) for some in (parts[:first], parts[first:last], parts[last:])
    )
    suffix = after.strip(" )") if places else ""
    return _Section(condition, digits, scale, before.strip(" (-+"), suffix, is_date, is_duration)


@memoized
def _sections(code: str) -> list[_Section]:
    groups: list[list[re.Match[str]]] = [[]]
    for piece in _PIECE.finditer(code[:255]):
        if piece[4] == ";":
            groups.append([])
        else:
            groups[-1].append(piece)
    return [_section(group) for group in groups[:3]]


def _applying(sections: list[_Section], number: float) -> _Section:
    if any(section.condition for section in sections):
        for section in sections:
            if not section.condition or _COMPARISONS[section.condition[0]](number, section.condition[1]):
                return section
        return _section([])
    index = 1 if number < 0 else 2 if number == 0 else 0
    return sections[index if index < len(sections) else 0]


def _moment(days: float, from_1904: bool, is_duration: bool) -> Any:
    try:
        elapsed = datetime.timedelta(seconds=round(days * 86400))
        if is_duration:
            return elapsed
        moment = (_EPOCH_1904 if from_1904 else _EPOCH_1900) + elapsed
    except (OverflowError, ValueError):
        return days
    return moment.time() if 0 <= days < 1 else moment.date() if days.is_integer() else moment


def formatted(stored: float, code: str, from_1904: bool = False) -> Any:
    """Returns a date, time, duration or Formatted if the format adds meaning, and the number if it only rounds."""
    if code in ("", "General"):
        return stored
    section = _applying(_sections(code), stored)
    if section.is_date or section.is_duration:
        return _moment(stored, from_1904, section.is_duration)
    number = stored if section.scale == 1 else float(f"{stored * section.scale:.14g}")
    text = cell_text(number)
    if padded := _PADDED.fullmatch(section.digits):
        full = f"{number:0{len(section.digits)}.{len(padded[2] or '')}f}"
        text = full if float(full) == number else text
    shown = " ".join(filter(None, (section.prefix + text, section.suffix)))
    suffix = section.suffix or (section.prefix if section.prefix and is_unit(section.prefix) else "")
    return stored if shown == cell_text(stored) else Formatted(number, suffix, shown, stored, code)
