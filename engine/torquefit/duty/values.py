"""The one reader of input values, for the command line, duty files, drive lists, the API and the web form."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from numbers import Real
from typing import Any, NamedTuple

from torquefit import limits
from torquefit.duty.numerals import Numeral, normalise, read_numeral
from torquefit.duty.unit_names import find_units, is_unit, tidy
from torquefit.errors import InputError
from torquefit.formula.units import Unit
from torquefit.library.model import Input
from torquefit.library.vocabulary import FLAGS, fold, spell, whole
from torquefit.suggestions import closest, listing
from torquefit.wording import Wording, wording_for

_RANGE = re.compile(r"[^0-9]{0,8}?(?:-|\.\.+|to|bis|à|~|÷) ?[-+]?[0-9].*", re.IGNORECASE)
_FIT = re.compile(r"(?:^|(?<=mm)| )(?:[a-hk-np-vx-z]|js?)[4-9]$|(?:^|(?<=mm)| )[a-h]1[0-3]$", re.IGNORECASE)
_LENGTH = (("[length]", 1),)


@dataclass(frozen=True)
class DecimalStyle:
    """The decimal sign of the writer: stated by a locale, or seen in a file's other numbers."""

    sign: str | None = None
    stated: bool = False

    @classmethod
    def seen(cls, signs: Iterable[str | None]) -> "DecimalStyle":
        """The sign, if all the texts that show one agree."""
        shown = set(signs) - {None}
        return cls(shown.pop() if len(shown) == 1 else None)


NO_STYLE = DecimalStyle()


class FileValue(NamedTuple):
    """A value from a file, with that file's habit and the unit that its column's header gives."""

    value: Any
    decimal_style: DecimalStyle
    unit: str = ""


def quoted(value: Any) -> str:
    """Safe to print: control characters show as escapes."""
    if isinstance(value, int) and abs(value) > limits.LARGEST_NUMBER:
        return f"'> {limits.LARGEST_NUMBER:g}'"
    text = str(value) if isinstance(value, str | Real | Decimal) else type(value).__name__
    return repr(text if len(text) <= 60 else text[:60] + "…")


def is_blank(raw: Any) -> bool:
    return raw is None or (isinstance(raw, str) and not raw.strip())


@lru_cache(maxsize=256)
def _ignorable(words: tuple[str, ...]) -> re.Pattern[str]:
    """A word is never cut out of another, nor 1/h out of 11/h."""
    longest_first = [normalise(word) for word in sorted(words, key=len, reverse=True) if word.strip()]
    before = "|".join(re.escape(word) for word in longest_first if not word[0].isdigit()) or "(?!)"
    after = "|".join(
        (r"(?<![^\W\d])" if word[0].isalpha() else "(?<= )" if word[0].isdigit() else "") + re.escape(word)
        for word in longest_first
    )
    return re.compile(rf"^(?:(?:{before}) ?){{1,3}}|(?: ?(?:{after or '(?!)'})){{1,3}}$", re.IGNORECASE)


def bounds(input: Input) -> tuple[float, float]:
    spec = input.spec
    return (
        limits.SMALLEST_NUMBER if spec.min is None else spec.min,
        limits.LARGEST_NUMBER if spec.max is None else spec.max,
    )


def is_usual(input: Input, value: float) -> bool:
    low, high = input.spec.usual or bounds(input)
    return low <= value <= high and (input.spec.type != "count" or value.is_integer())


class ValueReader:
    """Reads one value. `note` afterwards says how it was read, where that is not obvious."""

    def __init__(self, input: Input, raw: Any, wording: Wording, decimal_style: DecimalStyle = NO_STYLE) -> None:
        self.raw, observed, self.outer_unit = raw if isinstance(raw, FileValue) else FileValue(raw, decimal_style)
        self.input, self.decimal_style = input, decimal_style if decimal_style.stated else observed
        self.wording = wording_for(wording.language)  # A bare number is in the input's own unit.
        self.unit = input.node.type.unit
        self.note: str | None = None

    def refuse(self, key: str, **figures: Any) -> InputError:
        return InputError.of(self.input.name, self.wording.say(f"input.{key}", value=quoted(self.raw), **figures))

    def read(self) -> Any:
        raw, spec = self.raw, self.input.spec
        is_number = isinstance(raw, Real | Decimal) and not isinstance(raw, bool)
        if isinstance(raw, bool) and spec.type == "flag":
            return raw
        if not is_number and not isinstance(raw, str):
            raise self.refuse("wrong_kind", allowed=self.allowed())
        if is_number:
            if (isinstance(raw, Decimal) and not raw.is_finite()) or not abs(raw) <= limits.LARGEST_NUMBER:
                raise self.refuse("out_of_range", allowed=self.allowed())
            if spec.type in ("number", "count"):
                return self.checked(self.unit_named(self.outer_unit).convert(float(raw), self.unit))
            raw = spell(float(raw))
        limit = (
            limits.REMARK_LENGTH if spec.type == "text" and not self.input.vocabulary.values else limits.VALUE_LENGTH
        )
        if len(raw) > limit:
            raise self.refuse("too_long", limit=limit)
        if spec.type == "flag":
            if fold(raw) not in FLAGS:
                raise self.refuse("not_allowed", allowed=self.allowed())
            return FLAGS[fold(raw)]
        if spec.type == "text":
            return self.word(normalise(raw)) if self.input.vocabulary.values else raw.strip()
        return self.checked(self.number(self.stripped(normalise(raw))))

    def stripped(self, text: str) -> str:
        ignore = self.input.spec.ignore
        return _ignorable(tuple(ignore)).sub("", text).strip() if ignore else text

    def refuse_listed(self, text: str) -> None:
        for mistake in self.input.spec.refuse:
            if fold(tidy(text)) in {fold(tidy(word)) for word in mistake.words}:
                raise self.refuse("refused", advice=self.wording.words(mistake.message))

    def word(self, text: str) -> Any:
        vocabulary = self.input.vocabulary
        for candidate in (text, self.stripped(text.rstrip("."))):
            try:
                return vocabulary.find(candidate)
            except KeyError:
                self.refuse_listed(candidate)
        if match := closest(fold(text), vocabulary.spellings):
            raise self.refuse("misspelt", match=vocabulary.spellings[match], allowed=self.allowed())
        raise self.refuse("not_allowed", allowed=self.allowed())

    def unit_named(self, text: str) -> Unit:
        if not (text := self.stripped(text)) or text in ("-", "–"):
            return self.unit
        self.refuse_listed(text)
        units = find_units(text, self.unit)
        if len(units) > 1:
            raise self.refuse("unit_case", units=self.wording.join(sorted(map(str, units)), "word.or"))
        if not units:
            raise self.refuse("other_unit" if is_unit(text) else "no_unit", unit=quoted(text), allowed=self.allowed())
        return units.pop().as_difference() if self.input.is_rise else units.pop()

    def number(self, text: str) -> float:
        if self.input.vocabulary.values:
            self.refuse_listed(text)
        is_length = self.unit.dimension == _LENGTH
        numeral = read_numeral(text.lstrip("Øø⌀∅ΦφϕΘ ") if is_length else text)
        if numeral is None:
            raise self.refuse("not_a_number", allowed=self.allowed())
        rest = _FIT.sub("", numeral.rest) if is_length else numeral.rest
        if _RANGE.fullmatch(rest) and not is_unit(rest):
            raise self.refuse("range", advice=self.wording.words(self.input.spec.range_hint) or self.allowed())
        unit = self.unit_named(rest or self.outer_unit)
        if numeral.is_fraction and is_length and not (rest or self.outer_unit) and unit.label != "inch":
            raise self.refuse("bare_fraction", unit=unit.label)
        if numeral.as_thousands is not None:
            return self.settle(numeral, unit)
        value = unit.convert(numeral.value, self.unit)
        is_rise_in_degrees = self.input.is_rise and (unit.label or "").startswith("°")
        if is_rise_in_degrees or re.match(r"[0-9]+[ '][0-9]{3}", text):
            self.note_reading(value)
        return value

    def settle(self, numeral: Numeral, unit: Unit) -> float:
        """Decides whether 1.450 is a decimal or a thousand."""
        readings = [unit.convert(value or 0.0, self.unit) for value in (numeral.value, numeral.as_thousands)]
        usual = [value for value in readings if is_usual(self.input, value)]
        if self.decimal_style.sign:
            habitual = readings[numeral.sign != self.decimal_style.sign]
            if self.decimal_style.stated or len(usual) != 1:
                usual = [habitual]
            elif abs(usual[0]) < abs(habitual) <= bounds(self.input)[1]:
                usual = []  # The file writes thousands so; the smaller reading would be a guess in the user's favour.
        if len(usual) != 1:
            decimal, thousand = (self.wording.quantity(value, self.unit, 6) for value in readings)
            raise self.refuse("ambiguous", decimal=decimal, thousand=thousand)
        self.note_reading(usual[0])
        return usual[0]

    def note_reading(self, value: float) -> None:
        reading = self.wording.quantity(value, self.unit, 6)
        self.note = self.wording.say("input.read_as", value=quoted(self.raw), reading=reading)

    def checked(self, value: float) -> Any:
        values = self.input.vocabulary.values
        if values:
            if value in values:
                return whole(value)
            self.refuse_listed(spell(value))
            raise self.refuse("not_allowed", allowed=self.allowed())
        low, high = bounds(self.input)
        is_tiny = 0 < abs(value) < limits.SMALLEST_NUMBER
        if not low <= value <= high or is_tiny or (self.input.spec.type == "count" and not value.is_integer()):
            raise self.refuse("out_of_range", allowed=self.allowed())
        return value

    def allowed(self) -> str:
        spec, say = self.input.spec, self.wording.say
        if spec.type == "flag":
            return say("input.allow_flag")
        if self.input.vocabulary.values:
            return say("input.allow_values", values=listing(map(spell, self.input.vocabulary.values)))
        if spec.type == "text":
            return say("input.allow_text")
        low, high = (self.wording.quantity(bound, self.unit) for bound in bounds(self.input))
        kind = say("input.whole_number" if spec.type == "count" else "input.number")
        lower = say("input.above", low=self.wording.quantity(0, self.unit)) if spec.min is None else None
        upper = "" if spec.max is None else say("input.up_to", high=high)
        return say("input.allow_number", kind=kind, range=(lower or say("input.from", low=low)) + upper)
