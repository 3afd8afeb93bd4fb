"""Reads one input's value. The command line, duty files, drive lists, the API and the page all use this reader."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from numbers import Real
from typing import TYPE_CHECKING, Any, NamedTuple

from torquefit import limits
from torquefit.duty.compounds import quotient_in, range_after
from torquefit.duty.numerals import DIAMETER_SIGNS, Numeral, normalise, read_numeral
from torquefit.duty.unit_names import find_units, is_unit, tidy
from torquefit.duty.words import nearest_values, rewritten, stripped, with_title
from torquefit.errors import InputError
from torquefit.formula.types import Words
from torquefit.formula.units import Unit
from torquefit.library.model import Input
from torquefit.library.vocabulary import FLAGS, fold, spell, whole
from torquefit.suggestions import listing
from torquefit.wording import Wording

if TYPE_CHECKING:
    from torquefit.library.schema.typing_aids import RefusedWordsSpec

_FIT = re.compile(r"(?:^|(?<=mm)| )(?:[a-hk-np-vx-z]|js?)[4-9]$|(?:^|(?<=mm)| )[a-h]1[0-3]$", re.IGNORECASE)
_LENGTH = (("[length]", 1),)


@dataclass(frozen=True)
class DecimalStyle:
    """The decimal sign that a writer uses. It is `stated` by a locale, or else seen in a file's other numbers."""

    sign: str | None = None
    stated: bool = False

    @classmethod
    def seen(cls, signs: Iterable[str | None]) -> DecimalStyle:
        """Returns the style for the signs seen in a file. It has a sign only if all of them agree."""
        shown = set(signs) - {None}
        return cls(shown.pop() if len(shown) == 1 else None)


NO_STYLE = DecimalStyle()


class FileValue(NamedTuple):
    """A value from a file, with that file's decimal style and the unit that its column's header gives."""

    value: Any
    decimal_style: DecimalStyle
    unit: str = ""


def quoted(value: Any) -> str:
    """Quotes a value for a message. A long one is cut, and control characters are shown as escapes."""
    if isinstance(value, int) and abs(value) > limits.LARGEST_NUMBER:
        return f"'> {limits.LARGEST_NUMBER:g}'"
    text = str(value) if isinstance(value, str | Real | Decimal) else type(value).__name__
    return repr(text if len(text) <= 60 else text[:60] + "…")


def is_blank(raw: Any) -> bool:
    return raw is None or (isinstance(raw, str) and not raw.strip())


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
    """Reads one typed value for one input.

    After `read`, `note` says how the text was understood, if that is not obvious. For a range, `lower_end` has its
    start.
    """

    def __init__(self, input: Input, raw: Any, wording: Wording, decimal_style: DecimalStyle = NO_STYLE) -> None:
        self.raw, observed, self.outer_unit = raw if isinstance(raw, FileValue) else FileValue(raw, decimal_style)
        self.input, self.decimal_style = input, decimal_style if decimal_style.stated else observed
        self.wording = wording.in_own_units()  # A bare number is in the input's own unit.
        self.unit = input.node.type.unit
        self.note: str | None = None
        self.lower_end: float | None = None
        # Set by a refusal: the unit that was not understood, or the input that would make the text acceptable.
        self.foreign_unit = ""
        self.excuse: Input | None = None
        self.is_known_mistake = False  # The refusal carries the input's own advice.

    def say(self, key: str, **figures: Any) -> str:
        return self.wording.say(f"input.{key}", value=quoted(self.raw), **figures)

    def advice(self, words: Words | None) -> str:
        return self.wording.advice(words, self.input.peers)

    def refuse(self, key: str, **figures: Any) -> InputError:
        return InputError.of(self.input.name, self.say(key, **figures))

    def read(self) -> Any:
        raw, spec = self.raw, self.input.spec
        is_number = isinstance(raw, Real | Decimal) and not isinstance(raw, bool)
        if isinstance(raw, bool) and spec.type == "flag":
            return raw
        if isinstance(raw, bool) and spec.type == "text" and not self.input.vocabulary.values and spec.rewrite:
            raw = "yes" if raw else "no"
        if not is_number and not isinstance(raw, str):
            raise self.refuse("wrong_kind", allowed=self.allowed())
        if is_number:
            if (isinstance(raw, Decimal) and not raw.is_finite()) or not abs(raw) <= limits.LARGEST_NUMBER:
                raise self.out_of_range(math.inf)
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
            return self.word(normalise(raw)) if self.input.vocabulary.values else self.free_text(raw.strip())
        return self.figure(normalise(raw))

    def refuse_for(self, mistake: RefusedWordsSpec) -> InputError:
        self.excuse, self.is_known_mistake = self.input.related.get(mistake.unless_given or ""), True
        return self.refuse("refused", advice=self.advice(mistake.message))

    def refuse_listed(self, text: str) -> None:
        for mistake in self.input.spec.refuse:
            if fold(tidy(text)) in {fold(tidy(word)) for word in mistake.words}:
                raise self.refuse_for(mistake)

    def refuse_patterns(self, text: str) -> None:
        for mistake in self.input.spec.refuse:
            if mistake.pattern and re.search(mistake.pattern, text, re.IGNORECASE):
                raise self.refuse_for(mistake)

    def free_text(self, text: str) -> str:
        self.refuse_patterns(text)
        return rewritten(text, self.input.spec)

    def word(self, text: str) -> Any:
        spec, vocabulary = self.input.spec, self.input.vocabulary
        plain = (text, stripped(text.rstrip("."), spec))
        for candidate in plain:
            with suppress(KeyError):
                return vocabulary.find(candidate)
        self.refuse_patterns(text)
        other = rewritten(text.rstrip("."), spec)
        for candidate in (other, stripped(other, spec)):
            with suppress(KeyError):
                self.note_reading(value := vocabulary.find(candidate))
                return value
        for candidate in (*plain, other):
            self.refuse_listed(candidate)
        near = [with_title(value, vocabulary, self.wording) for value in nearest_values(other, vocabulary)]
        advice = self.advice(spec.hint)
        if near:
            raise self.refuse("misspelt", match=self.wording.join(near, "word.or"), allowed=advice or self.allowed())
        raise self.refuse("not_allowed", allowed=f"{self.allowed()} {advice}".strip())

    def unit_named(self, text: str) -> Unit:
        if not (text := stripped(text, self.input.spec)) or text in ("-", "–"):
            return self.unit
        self.refuse_listed(text)
        units = find_units(text, self.unit)
        if len(units) > 1:
            raise self.refuse("unit_case", units=self.wording.join(sorted(map(str, units)), "word.or"))
        if not units:
            self.foreign_unit = text
            raise self.refuse("other_unit" if is_unit(text) else "no_unit", unit=quoted(text), allowed=self.allowed())
        return units.pop().as_difference() if self.input.is_rise else units.pop()

    def figure(self, text: str) -> Any:
        spec = self.input.spec
        self.refuse_patterns(text)
        other = rewritten(text, spec)
        bare = stripped(other, spec)
        value = self.checked(self.read_quotient(bare) if spec.quotient else self.number(bare))
        if other != text:
            self.note_reading(value)
        return value

    def number(self, text: str) -> float:
        if self.input.vocabulary.values:
            self.refuse_listed(text)
        is_length = self.unit.dimension == _LENGTH
        numeral = read_numeral(text.lstrip(f"{DIAMETER_SIGNS}Θ ") if is_length else text)
        if numeral is None:
            raise self.refuse("not_a_number", allowed=self.allowed())
        rest = _FIT.sub("", numeral.rest) if is_length else numeral.rest
        if ends := range_after(rest):
            return self.read_range(text.removesuffix(numeral.rest), ends[1], ends[2])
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

    def read_quotient(self, text: str) -> float:
        """Reads a number or a ratio such as 3:1.

        People write 1:20 for both 20 and 0.05, so the smaller number may come first only if the second is 1.
        """
        if not (match := quotient_in(text)):
            return self.number(text)
        first, second, wording = self.number(match[1]), self.number(match[2]), self.wording
        if min(first, second) < limits.SMALLEST_NUMBER:
            raise self.refuse("out_of_range", allowed=self.allowed())
        if first < second and second != 1:
            larger, smaller = wording.number(second / first, 6), wording.number(first / second, 6)
            raise self.refuse("either_way", larger=larger, smaller=smaller, advice=self.advice(self.input.spec.help))
        if self.note or second != 1:
            self.note_reading(first / second)
        return first / second

    def read_range(self, start: str, start_unit: str, end: str) -> float:
        """Returns the end of a range, and keeps its start in `lower_end`. A unit after the end holds for both."""
        spec, wording, last = self.input.spec, self.wording, read_numeral(end)
        if spec.lower_end and last and not range_after(last.rest):
            low, high = self.number(f"{start} {start_unit.strip() or last.rest}".strip()), self.number(end)
            other = self.input.related[spec.lower_end]
            if low < high and (low > 0 or other.spec.min is not None):
                lowest, highest = (wording.quantity(value, self.unit, 6) for value in (low, high))
                self.lower_end = low
                self.note = self.say(
                    "read_as_range", high=highest, low=lowest, other=wording.name(other.name, other.title)
                )
                return high
        raise self.refuse("range", advice=self.advice(spec.range_hint) or self.allowed())

    def settle(self, numeral: Numeral, unit: Unit) -> float:
        """Decides whether a figure such as 1.450 means 1.45 or 1450, and refuses it if that stays open."""
        readings = [unit.convert(value or 0.0, self.unit) for value in (numeral.value, numeral.as_thousands)]
        usual = [value for value in readings if is_usual(self.input, value)]
        if self.decimal_style.sign:
            habitual = readings[numeral.sign != self.decimal_style.sign]
            if self.decimal_style.stated or len(usual) != 1:
                usual = [habitual]
            elif abs(usual[0]) < abs(habitual) <= bounds(self.input)[1]:
                usual = []  # The file's style points to the larger reading, so the smaller would be an unsafe guess.
        if len(usual) != 1:
            decimal, thousand = (self.wording.quantity(value, self.unit, 6) for value in readings)
            raise self.refuse("ambiguous", decimal=decimal, thousand=thousand)
        self.note_reading(usual[0])
        return usual[0]

    def note_reading(self, value: Any) -> None:
        if isinstance(value, str):
            reading = self.wording.name(value, self.input.vocabulary.titles.get(value))
        else:
            reading = self.wording.value(value, self.unit, digits=6)
        self.note = self.say("read_as", reading=reading)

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
            raise self.out_of_range(value)
        return value

    def out_of_range(self, value: float) -> InputError:
        """Words the refusal of a figure. It names the limit on all numbers if the input's range does not."""
        allowed, spec = self.allowed(), self.input.spec
        if (value > limits.LARGEST_NUMBER and spec.max is None) or (
            0 < value < limits.SMALLEST_NUMBER and not spec.min
        ):
            ends = {"smallest": f"{limits.SMALLEST_NUMBER:g}", "largest": f"{limits.LARGEST_NUMBER:g}"}
            allowed = f"{allowed} {self.wording.say('input.any_number', **ends)}"
        return self.refuse("out_of_range", allowed=allowed)

    def allowed(self) -> str:
        spec, say = self.input.spec, self.wording.say
        if spec.type == "flag":
            return say("input.allow_flag")
        if self.input.vocabulary.values:
            return say("input.allow_values", values=listing(self.wording.value_names(self.input.vocabulary)))
        if spec.type == "text":
            return say("input.allow_text")
        low, high = (self.wording.quantity(bound, self.unit) for bound in bounds(self.input))
        kind = say("input.whole_number" if spec.type == "count" else "input.number")
        lower = say("input.above", low=self.wording.quantity(0, self.unit)) if spec.min is None else None
        upper = "" if spec.max is None else say("input.up_to", high=high)
        return say("input.allow_number", kind=kind, range=(lower or say("input.from", low=low)) + upper)
