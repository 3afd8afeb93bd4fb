"""Reads the number at the start of a text, in any national style."""

import re
import unicodedata
from typing import NamedTuple

DIAMETER_SIGNS = "Øø⌀∅ΦφϕФф"
_VULGAR = re.compile("([¼½¾⅛⅜⅝⅞⅓⅔])")
_FOOTNOTE = re.compile(r"(?<=[\d.,])([¹²³⁰⁴-⁹₀-₉①-⒛])")  # Or normalising would turn 22¹ into 221.
_SIGNS = str.maketrans({"−": "-", "–": "-", "—": "-", "‑": "-", "’": "'", "⁄": "/", "º": "°", "″": '"'})
_FRACTION = re.compile(r"([-+]?)(?:([0-9]+)[ -]+)?([0-9]+)/([0-9]+)(?![0-9.,])")
_SPACED = r"[0-9]{1,3}(?:[ '][0-9]{3})+(?![0-9])(?:[.,][0-9]+)?"
_NUMERAL = re.compile(rf"([-+]?) ?({_SPACED}|[0-9]+(?:[.,][0-9]+)*|[.,][0-9]+)([eE][-+]?[0-9]+)?")
_EITHER = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([.,])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")


class Numeral(NamedTuple):
    """A number that was read from the start of a text, with the `rest` of that text.

    1.450 has two readings: `value` is then 1.45, and `as_thousands` is 1450. `sign` is the decimal sign on which
    `value` rests, if the text shows one.
    """

    value: float
    rest: str
    as_thousands: float | None = None
    sign: str | None = None
    is_fraction: bool = False


def normalise(text: str) -> str:
    text = _VULGAR.sub(r" \1", _FOOTNOTE.sub(r"^\1", text.translate(_SIGNS)))
    text = unicodedata.normalize("NFKC", text).translate(_SIGNS)
    return " ".join("".join(letter for letter in text if unicodedata.category(letter) != "Cf").split())


def read_numeral(text: str) -> Numeral | None:
    """Reads the number at the start of a normalised text. Returns None if there is none."""
    if match := _FRACTION.match(text):
        minus, whole, top, bottom = match.groups()
        # 1450/1750 is two speeds, not a fraction.
        if not 0 < int(top) < int(bottom) or int(bottom) not in (2, 3, 4, 8, 16, 32, 64):
            return None
        value = int(whole or 0) + int(top) / int(bottom)
        return Numeral(-value if minus == "-" else value, text[match.end() :].strip(), is_fraction=True)
    if not (match := _NUMERAL.match(text)):
        return None
    minus, digits, exponent = match[1], match[2].replace(" ", "").replace("'", ""), match[3] or ""
    rest = text[match.end() :].strip()
    separators = re.findall("[.,]", digits)
    if len(separators) > 1:
        if not (grouped := _GROUPED.fullmatch(digits)):
            return None
        value = float(f"{minus}{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}{exponent}")
        return Numeral(value, rest, sign="," if grouped[2] == "." else ".")
    value = float(minus + digits.replace(",", ".") + exponent)
    if _EITHER.fullmatch(match[2]) and not exponent:
        return Numeral(value, rest, float(minus + re.sub("[.,]", "", digits)), separators[0])
    return Numeral(value, rest, sign=separators[0] if separators else None)


def decimal_sign_in(text: str) -> str | None:
    """Returns the decimal sign that a text clearly uses: a comma for 7,5, but None for 1,450 or 75."""
    if "." not in text and "," not in text:
        return None
    numeral = read_numeral(normalise(text[:40]).lstrip(f"{DIAMETER_SIGNS} "))
    return numeral.sign if numeral and numeral.as_thousands is None else None
