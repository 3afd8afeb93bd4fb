"""Reads the prices, stocks and lead times of a price list, in any national style."""

import math
import re
from collections.abc import Iterable
from typing import Any

from torquefit import limits
from torquefit.duty.numerals import decimal_sign_in, normalise, read_numeral
from torquefit.formula.units import UnitError, parse_unit
from torquefit.spreadsheets.records import Formatted, Unreadable, cell_text

_SIGNS = {"€": "EUR", "£": "GBP", "US$": "USD", "zł": "PLN", "Kč": "CZK", "₹": "INR", "Fr.": "CHF", "Euro": "EUR"}
_SHARED_SIGNS = {
    "$": "USD",
    "kr": None,
    "kr.": None,
    "¥": None,
}  # Several currencies use these, so the shop's own wins.
_CURRENCY = re.compile(
    "|".join(
        [*map(re.escape, sorted([*_SIGNS, *_SHARED_SIGNS], key=len, reverse=True)), r"(?<![A-Z])[A-Z]{3}(?![A-Z])"]
    )
)
_WHOLE = re.compile(r"(?<=[0-9])[.,]-+")  # As in 48,- €.
_DAYS = re.compile(
    r"(?:(?:working|business) )?d(?:ays?)?|(?:werk|arbeits)?tage?|(?:werk)?dagen|jours?|giorn[oi]|d[ií]as?|",
    re.IGNORECASE,
)
_WEEKS = re.compile(r"w(?:ee)?ks?|wo(?:chen?)?|weken|semaines?|settiman[ae]|semanas?", re.IGNORECASE)


class UnreadableFigure(Exception):
    """A cell that has digits, but no single meaning. The message completes a sentence that starts with the cell."""


def currency_in(text: str, stated: str | None) -> str | None:
    """Returns the ISO code of the currency that a text names by its code or sign, if any."""
    for found in _CURRENCY.findall(text):
        if found in _SIGNS or found in _SHARED_SIGNS:
            return _SIGNS.get(found) or stated or _SHARED_SIGNS[found]
        try:
            if parse_unit(found).is_currency:
                return str(found)
        except UnitError:
            continue
    return None


def _bare(text: str) -> str:
    return _WHOLE.sub("", _CURRENCY.sub(" ", normalise(text[: limits.VALUE_LENGTH]))).strip()


def decimal_sign_of(cells: Iterable[Any]) -> str | None:
    signs = {decimal_sign_in(_bare(cell)) for cell in cells if isinstance(cell, str)} - {None}
    return signs.pop() if len(signs) == 1 else None


def _figure(cell: Any, sign: str | None) -> tuple[float, str] | None:
    """Returns a cell's number and the text after it, or None if the cell has no digit."""
    if isinstance(cell, Unreadable) and cell.text:
        raise UnreadableFigure("is an error or a formula that was never calculated")
    if type(number := cell.stored if isinstance(cell, Formatted) else cell) in (int, float):
        found = float(number), ""
    elif not any(map(str.isdigit, text := _bare(cell_text(cell)))):
        return None
    elif not isinstance(cell, str) or not (numeral := read_numeral(text)) or any(map(str.isdigit, numeral.rest)):
        raise UnreadableFigure("is not one number")
    elif numeral.as_thousands is not None and sign is None:
        raise UnreadableFigure(
            f"could be {numeral.value:g} or {numeral.as_thousands:g}; give the price list a 'locale'"
        )
    else:
        value = numeral.value if numeral.as_thousands is None or numeral.sign == sign else numeral.as_thousands
        found = (-value, "") if numeral.rest == "-" else (value, numeral.rest)
    if not abs(found[0]) <= limits.LARGEST_NUMBER:
        raise UnreadableFigure(f"is larger than the limit of {limits.LARGEST_NUMBER:g}")
    return found


def price_in(cell: Any, sign: str | None) -> float | None:
    """Returns a price, or None if it is on request. Stock systems write 0 for that, so nothing is ever free."""
    price, rest = _figure(cell, sign) or (0.0, "")
    if price < 0 or (rest and not rest.startswith("/")):
        raise UnreadableFigure("is not a price")
    return price or None


def pieces_in(cell: Any, sign: str | None) -> float:
    """Returns the number of pieces that a price is for. A cell without a figure, such as "each", means one."""
    if (pieces := (_figure(cell, sign) or (1.0, ""))[0]) < 1:
        raise UnreadableFigure("is not a number of pieces")
    return pieces


def stock_in(cell: Any, sign: str | None) -> int | None:
    found = _figure(cell.lstrip(">≥ ") if isinstance(cell, str) else cell, sign)
    return None if found is None else max(0, math.floor(found[0]))


def days_in(cell: Any, sign: str | None) -> int | None:
    """Returns a lead time in days. Of a range such as 2-3, it takes the end."""
    if (
        found := _figure(re.sub(r"^\s*[0-9]{1,3} ?[-–] ?(?=[0-9])", "", cell) if isinstance(cell, str) else cell, sign)
    ) is None:
        return None
    unit = found[1].rstrip(".")
    days = 1 if _DAYS.fullmatch(unit) else 7 if _WEEKS.fullmatch(unit) else None
    if days is None or found[0] < 0:
        raise UnreadableFigure("is not a number of days or weeks")
    return math.ceil(found[0] * days)
