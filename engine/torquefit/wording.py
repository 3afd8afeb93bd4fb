"""How results are worded: the language, the decimal sign, the units shown, and what things are called."""

import math
import re
from collections.abc import Mapping
from importlib.resources import files
from itertools import product
from typing import Any

from torquefit.errors import InputError
from torquefit.formula.evaluator import Facts, evaluate
from torquefit.formula.nodes import InputRef, Node, bare
from torquefit.formula.types import Choices, Column, NamedValue, Words
from torquefit.formula.units import PLAIN, Unit, parse_unit
from torquefit.formula.unknowns import figure
from torquefit.library.mentions import MENTION, mentioned
from torquefit.library.model import Choice, Family, Input, Origin, Template, without_prefix
from torquefit.library.sources import Source
from torquefit.library.translations import LANGUAGES, in_language, shipped
from torquefit.library.vocabulary import Vocabulary, spell
from torquefit.memos import Memo, lazy, memoized

UNIT_SYSTEMS = ("metric", "us")
_IDENTIFIER = re.compile(r"[a-z]{2}[a-z0-9_]*")  # Matches names, but not symbols such as K or f_p.
_US_UNITS = {
    "kW": ("hp", "hp"),
    "W": ("hp", "hp"),
    "kJ": ("ft*lbf", "ft·lb"),
    "MPa": ("psi", "psi"),
    "m/s": ("ft/min", "ft/min"),
    "Ncm": ("ozf*inch", "oz·in"),
    "Nm": ("lbf*inch", "lb·in"),
    "N": ("lbf", "lbf"),
    "N/mm": ("lbf/inch", "lbf/in"),
    "Nm/rad": ("lbf*inch/rad", "lb·in/rad"),
    "kNm/rad": ("lbf*inch/rad", "lb·in/rad"),
    "mm": ("inch", "in"),
    "°C": ("degF", "°F"),
    "kg": ("lb", "lb"),
    "kg·m²": ("lb*ft^2", "lb·ft²"),
    "cm³": ("inch^3", "in³"),
    "bar": ("psi", "psi"),
    "kg·cm²": ("lb*inch^2", "lb·in²"),
}


@Memo
def phrases_of(language: str) -> dict[str, str]:
    from torquefit.library.files.yaml_files import read_shipped

    if language != "en":
        messages = shipped("wording").messages(language)
        return {key: messages.get((key, phrase), phrase) for key, phrase in phrases_of("en").items()}
    text = (files("torquefit.reports") / "wording" / "en.yaml").read_text(encoding="utf-8")
    sections: dict[str, dict[str, str]] = read_shipped(text)
    return {f"{section}.{key}": phrase for section, phrases in sections.items() for key, phrase in phrases.items()}


@memoized
def decimal_sign(locale: str) -> str:
    """Returns the decimal sign of a locale. Raises ValueError for an unknown locale."""
    if locale == "en":
        return "."  # Most runs are in English, and so need not import Babel.
    from babel import Locale, UnknownLocaleError
    from babel.numbers import get_decimal_symbol

    try:
        return get_decimal_symbol(Locale.parse(locale.replace("-", "_")))
    except (UnknownLocaleError, TypeError) as error:
        raise ValueError(locale) from error


class Wording:
    """Writes the texts and figures of results in one language and one system of units.

    With `typed`, things go by the names that one types on the command line, such as `max_bore`. Otherwise they go by
    their titles.
    """

    def __init__(self, language: str, units: str, typed: bool) -> None:
        self.language, self.units, self.typed = language, units, typed
        self.full_digits = 7 if units == "metric" else 4  # Converted figures are not exact, so show fewer digits.
        self._endings: dict[str | None, str] = {}  # The text after a number, for each unit that is not converted.

    def say(self, key: str, **figures: Any) -> str:
        phrase = self._phrases[key]
        return phrase.format(**figures) if figures else phrase

    def words(self, words: Words | None) -> str:
        return in_language(words, self.language) if words else ""

    def in_sentence(self, words: Words) -> str:
        return self.lowered(self.words(words))

    def lowered(self, title: str) -> str:
        """Returns a title for use within a sentence: with a small first letter, if the language writes nouns so."""
        return title[0].lower() + title[1:] if self.say("word.nouns") == "lower" and title[1:2].islower() else title

    def name(self, name: Any, title: Words | None = None) -> str:
        """Returns what the reader calls an input, a choice, a table or a value.

        That is its name if the wording is `typed`, and else its title. Without a title, `max_bore` becomes "max bore".
        """
        text = spell(name)
        if self.typed:
            return text
        text = self.words(title) or text
        return text.replace("_", " ") if _IDENTIFIER.fullmatch(text) else text

    def input_name(self, name: str, inputs: Mapping[str, Input]) -> str:
        return self.name(name, inputs[name].title if name in inputs else None)

    def value_names(self, vocabulary: Vocabulary) -> list[str]:
        return [self.name(value, vocabulary.titles.get(value)) for value in vocabulary.values]

    def symbol(self, thing: Input | Choice | NamedValue | Column) -> str:
        """Returns what stands for the thing in a printed formula: its symbol, or else its name or title."""
        if self.typed or thing.symbol != without_prefix(thing.name) or not _IDENTIFIER.fullmatch(thing.symbol):
            return thing.symbol
        return self.lowered(self.name(thing.symbol, thing.title))

    def advice(self, words: Words | None, inputs: Mapping[str, Input]) -> str:
        """Returns a text of the library, with the inputs that it mentions called as this reader knows them."""
        return self.with_names(self.words(words), inputs)

    def with_names(self, text: str, inputs: Mapping[str, Input]) -> str:
        def named(match: re.Match[str]) -> str:
            if (found := mentioned(match, inputs)) is None:
                return match[0]
            opens, closes, equals = (match[part] or "" for part in ("opens", "closes", "equals"))
            if self.typed:
                return opens + found.name + closes + equals
            if opens and closes:
                return equals  # Drop a name in parentheses, since the words before it say the same.
            return opens + self.say("word.quoted", text=self.name(*found)) + closes + (equals and " = ")

        return MENTION.sub(named, text) if "`" in text or (not self.typed and "_" in text) else text

    def in_own_units(self) -> "Wording":
        return _WORDINGS[self.language, "metric", self.typed]

    def join(self, items: list[str], word: str = "word.and") -> str:
        return f"{', '.join(items[:-1])} {self.say(word)} {items[-1]}" if len(items) > 1 else "".join(items)

    def number(self, value: float, digits: int = 4) -> str:
        """Writes a number to `digits` significant digits, but keeps all digits before the decimal sign.

        It writes no thousands separator, which could be misread as a decimal sign.
        """
        if not math.isfinite(value) or (value and not 1e-7 < abs(value) < 1e15):
            text = f"{value:.3g}".replace("-", "−")
        else:
            decimals = max(0, digits - 1 - math.floor(math.log10(abs(value)))) if value else 0
            text = f"{value + 0:.{decimals}f}".replace("-", "−")
            text = text.rstrip("0").rstrip(".") if decimals else text
        return text if self._decimal_sign == "." else text.replace(".", self._decimal_sign)

    @lazy
    def _decimal_sign(self) -> str:
        return decimal_sign(self.language)

    @lazy
    def _phrases(self) -> dict[str, str]:
        return phrases_of(self.language)

    def _converts(self, unit: Unit) -> bool:
        return self.units == "us" and unit.label in _US_UNITS

    def convert(self, value: float, unit: Unit) -> tuple[float, str]:
        """Returns the figure and the unit's label to show, in this wording's system of units."""
        if self._converts(unit):
            name, label = _US_UNITS[unit.label or ""]
            return unit.convert(value, parse_unit(name)), label
        if unit.label is None:
            return value * unit.scale, str(unit)
        return value, self._phrases.get(f"unit.{unit.label}", unit.label)

    def labelled(self, number: str, label: str) -> str:
        return f"{number} {label}" if label not in ("", "°") else number + label

    def quantity(self, value: float, unit: Unit = PLAIN, digits: int = 4) -> str:
        if (ending := self._endings.get(unit.label)) is not None:
            return self.number(value, digits) + ending
        shown, label = self.convert(value, unit)
        if unit.is_currency:
            return self.money(shown, label)
        if unit.label is not None and not self._converts(unit):
            self._endings[unit.label] = self.labelled("", label)
        return self.labelled(self.number(shown, digits), label)

    def money(self, amount: float, currency: str) -> str:
        return self.labelled(f"{amount:.2f}".replace(".", self._decimal_sign), currency)

    def conversion_of_parts(self, label: str) -> float:
        """Returns the factor for a figure in a unit such as Nm·rpm/kW, if each of its parts is shown as elsewhere."""
        factor, (above, _, below) = 1.0, label.partition("/")
        for parts, power in ((above, 1), (below, -1)) if self.units == "us" else ():
            for part in (part for part in parts.split("·") if part in _US_UNITS):
                factor *= self.convert(1, parse_unit(part))[0] ** power
        return factor

    def percent(self, share: float) -> str:
        """Writes a share as a percentage. Near 1 it adds decimals, so that 1.002 reads as 100.2 % and not as 100 %."""
        decimals = 0 if abs(share - 1) > 0.01 else next((n for n in range(8) if round(share * 100, n) != 100), 0)
        return f"{share * 100:.{decimals}f} %".replace(".", self._decimal_sign)

    def value(self, value: Any, unit: Unit = PLAIN, vocabulary: Vocabulary | None = None, digits: int = 4) -> str:
        if type(value) is float and vocabulary is None:
            return self.quantity(value, unit, digits)
        if value is None:
            return ""  # A choice that does not apply.
        if (value := figure(value)) is None:
            return "?"
        if isinstance(value, bool):
            return self.say("word.yes" if value else "word.no")
        if vocabulary and value in vocabulary.titles:
            return self.words(vocabulary.titles[value])
        if isinstance(value, int | float):
            return self.quantity(value, unit, digits)
        return spell(value)

    def result(self, node: Node, value: Any, family: Family, digits: int = 4) -> str:
        """Writes the value of a node, with its unit. An input's listed value is shown by its title."""
        input = family.inputs.get(shown.name) if type(shown := bare(node)) is InputRef else None
        return self.value(value, node.type.unit, input.vocabulary if input else None, digits)

    def worded_result(self, node: Node, value: Any, family: Family, digits: int = 4) -> str:
        """Writes the value of a node for a sentence or a formula.

        It differs from `result` only if the wording is not `typed`: a listed value without a title is then written as
        words.
        """
        if self.typed or type(value) is not str:
            return self.result(node, value, family, digits)
        owner = family.label_of(bare(node))
        if isinstance(owner, Input) and not owner.vocabulary.values:
            return value  # The user's own text.
        return self.name(value, owner.vocabulary.titles.get(value) if isinstance(owner, Input) else None)

    def _filled(self, template: Template, family: Family, facts: Facts, choices: Choices | None, digits: int) -> str:
        return "".join(
            piece if isinstance(piece, str) else self.result(piece, evaluate(piece, facts, choices), family, digits)
            for piece in template[self.language]
        )

    def fill(self, template: Template, family: Family, facts: Facts, choices: Choices | None = None) -> str:
        """Fills in the formulas of a message or a note.

        Mentions of inputs are reworded only in the author's text, and never in the values that are filled in.
        """
        return "".join(
            self.with_names(piece, family.input_set.inputs)
            if isinstance(piece, str)
            else self.worded_result(piece, evaluate(piece, facts, choices), family)
            for piece in template[self.language]
        ).strip()

    def fill_code(self, template: Template, family: Family, facts: Facts, choices: Choices) -> str:
        """Fills in a designation. Nothing in it is reworded, even if it looks like the name of an input."""
        return self._filled(template, family, facts, choices, 4).strip()

    def fill_exactly(self, template: Template, family: Family, facts: Facts, choices: Choices) -> str:
        """Fills in a piece of an order text.

        It shows more digits than other texts, and keeps the spaces at both ends.
        """
        return self._filled(template, family, facts, choices, self.full_digits if self.units == "metric" else 5)

    def source(self, source: Source) -> str:
        words = [source.locator] if f"locator.{source.locator}" in self._phrases else source.locator.split()
        locator = " ".join(self._phrases.get(f"locator.{word}", word) for word in words)
        return ", ".join(filter(None, (self.words(source.publication.short), locator)))

    def origin(self, origin: Origin) -> str:
        cited = self.source(origin.source) if origin.source else ""
        if not origin.ours:
            return cited
        return self.say("check.ours_after", source=cited) if cited else self.say("check.ours")


_WORDINGS = {key: Wording(*key) for key in product(LANGUAGES, UNIT_SYSTEMS, (True, False))}
ENGLISH = _WORDINGS["en", "metric", True]


def wording_for(language: str = "en", units: str = "metric", typed: bool = True) -> Wording:
    if (language, units, typed) in _WORDINGS:
        return _WORDINGS[language, units, typed]
    field, value, allowed = ("lang", language, LANGUAGES) if units in UNIT_SYSTEMS else ("units", units, UNIT_SYSTEMS)
    raise InputError.of(field, f"{value!r} is not one of {', '.join(allowed)}")
