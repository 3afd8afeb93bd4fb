"""Turns a cell into a value for the duty reader, and catches the mistakes that occur only in spreadsheets."""

import re
from typing import Any

from torquefit.batch.meaning.list_language import ListLanguage
from torquefit.duty.numerals import DIAMETER_SIGNS, normalise, read_numeral
from torquefit.duty.unit_names import find_units
from torquefit.duty.values import DecimalStyle, FileValue, ValueReader, quoted
from torquefit.duty.words import rewritten
from torquefit.errors import InputError
from torquefit.spreadsheets.records import Formatted, Unreadable, cell_text
from torquefit.wording import Wording

_FRACTION = re.compile(r"[0-9]\s*[/⁄]\s*[0-9]")
_TWO_LINES = re.compile(r"[0-9][^\r\n]*[\r\n]\s*(?!1/[^\W\d])[^\w\r\n]?[0-9]")
_TWO_FIGURES = re.compile(r"[0-9](?:\s{2,}|\t)[0-9]+(?![0-9/])")
# Figures with only one reading. Three decimals may be thousands, and a comma depends on the file's decimal style.
_UNMISTAKABLE = re.compile(r"[0-9]{1,9}(?:\.(?:[0-9]{1,2}|[0-9]{4,12}))?")


def _percentage(cell: Any, unit: str) -> str | None:
    """Writes a whole figure under % as it would be typed, since an input may know "250 %" only as a text."""
    if isinstance(cell, Formatted):
        cell, unit = cell.number, cell.suffix or unit
    return f"{text} %" if unit == "%" and (text := cell_text(cell).strip()).isdecimal() else None


class CellReader:
    """Reads the cells for one input.

    `value` returns None for a cell that gives nothing, and adds to `doubts` what it is unsure about.
    """

    def __init__(self, name: str, language: ListLanguage, style: DecimalStyle, wording: Wording) -> None:
        self.name, self._language, self._style, self._wording = name, language, style, wording
        self._input = input = language.inputs[name]
        self.is_numeric = language.matcher.is_numeric(name)
        self._usual = input.spec.usual if input.is_quantity and input.spec.type == "number" else None
        if name in language.matcher.twins:
            self._usual = None  # Two inputs read this cell, each in its own unit.
        self._takes_percent = language.matcher.takes(name, "%")
        self._own_units: dict[str, bool] = {}

    def _refuse(self, key: str, cell: Any, **figures: Any) -> InputError:
        return InputError.of(self.name, self._wording.say(f"list.{key}", value=quoted(str(cell)), **figures))

    def _is_own(self, unit: str) -> bool:
        if unit not in self._own_units:
            own, refused = self._input.node.type.unit, self._input.spec.refuse
            is_refused = any(word.casefold() == unit.casefold() for entry in refused for word in entry.words)
            is_own = find_units(unit, own) == {own} and not is_refused
            if len(self._own_units) > 100:
                return is_own
            self._own_units[unit] = is_own
        return self._own_units[unit]

    def value(self, cell: Any, unit: str, title: str, doubts: list[str]) -> Any:
        if self.is_numeric and not self._takes_percent and (percentage := _percentage(cell, unit)):
            return FileValue(percentage, self._style)
        if self._usual:
            # Most cells are plain figures in the input's own unit. As floats they take the duty reader's short way.
            number = float(cell) if type(cell) is str and _UNMISTAKABLE.fullmatch(cell) else cell
            if (
                type(number) is float
                and self._usual[0] <= number <= self._usual[1]
                and (not unit or self._is_own(unit))
            ):
                return number
        if isinstance(cell, str):
            return self._text(cell, unit, title, doubts)
        if isinstance(cell, Formatted):
            return self._formatted(cell, unit, title, doubts)
        if isinstance(cell, Unreadable):
            if cell.cause != "empty_formula":
                raise self._refuse(cell.cause, cell)
            doubts.append(self._wording.say("list.empty_formula", column=quoted(title)))
            return None
        if not isinstance(cell, int | float):
            raise self._refuse("date_cell", cell)
        return self._number(cell, unit)

    def _number(self, number: float, unit: str) -> FileValue:
        """Wraps a numeric cell for the duty reader.

        If one of the input's rewrites applies, it is passed as text, so that 0.96 reads the same in a workbook as in
        CSV.
        """
        text = cell_text(number)
        if self._input.is_quantity and rewritten(text, self._input.spec) != text:
            return FileValue(text, DecimalStyle(".", stated=True), unit)
        return FileValue(number, self._style, unit)

    def _text(self, text: str, unit: str, title: str, doubts: list[str]) -> Any:
        language = self._language
        if text in (self._input.node.type.options or ()):
            return text
        if not text.strip() or language.is_blank(text, self.name):
            return None
        if language.is_pending(text):
            doubts.append(self._wording.say("list.pending", column=quoted(title), value=quoted(text.strip())))
            return None
        if not self.is_numeric:
            return None if language.is_foreign(self.name, text) and not language.can_read(self.name, text) else text
        if _TWO_LINES.search(text) or _TWO_FIGURES.search(text):
            raise self._refuse("two_figures", text)
        if _FRACTION.search(text):
            self._refuse_odd_fraction(text, unit)
        return FileValue(text, self._style, unit)

    def _refuse_odd_fraction(self, text: str, unit: str) -> None:
        """Refuses a fraction in a unit in which fractions are unusual.

        3/4 inch is three quarters, but 3/4 kW may as well be the two powers of a two-speed motor.
        """
        own, numeral = self._input.node.type.unit, read_numeral(normalise(text).lstrip(f"{DIAMETER_SIGNS} "))
        if not numeral or not numeral.is_fraction or not self._input.is_quantity or not own.label:
            return
        written = numeral.rest or unit
        units = find_units(written, own) if written else {own}
        fractional = [find_units(name, own) for name in self._language.vocabulary.fraction_units]
        if len(units) == 1 and units not in fractional and any(fractional):
            top, bottom = (
                re.findall("[0-9]+", normalise(text))[-2:] if not numeral.rest else re.findall("[0-9]+", text)[:2]
            )
            fraction, label = self._wording.number(numeral.value, 6), written or own.label
            key = "odd_fraction" if numeral.value < 1 else "odd_mixed_fraction"
            raise self._refuse(key, text, fraction=fraction, top=top, bottom=bottom, unit=label)

    def _formatted(self, cell: Formatted, unit: str, title: str, doubts: list[str]) -> Any:
        """Reads a cell with a number format by what it shows, and not by the number that it stores."""
        if not self.is_numeric:
            return cell.text
        own, say = self._input.node.type.unit, self._wording.say
        if not cell.suffix:
            if cell.number != cell.stored:
                doubts.append(say("list.scaled", column=quoted(title), shown=cell.text, stored=cell_text(cell.stored)))
            return self._number(cell.number, unit)
        if not self._language.is_unit(cell.suffix):  # A fit, or a word that the input may know.
            digits = cell_text(cell.number)
            return FileValue(f"{digits}{'0' * ('.' in digits)} {cell.suffix}", DecimalStyle("."), unit)
        if unit and cell.number == cell.stored and find_units(unit, own) != find_units(cell.suffix, own):
            doubts.append(say("list.two_units", column=quoted(title), other=unit, unit=cell.suffix))
        return FileValue(cell.number, self._style, cell.suffix)

    def figure(self, value: Any) -> Any:
        """Returns what the duty reader makes of a value. Raises InputError if it cannot read it."""
        return ValueReader(self._input, value, self._wording, self._style).read()

    def shown(self, figure: Any) -> str:
        return self._wording.value(figure, self._input.node.type.unit, self._input.vocabulary, 6)
