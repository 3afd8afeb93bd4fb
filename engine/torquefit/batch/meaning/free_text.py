"""Reads the free text of a list: the title block, the titles of sections, the notes, and columns of prose."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from torquefit import limits
from torquefit.batch.meaning.column_meanings import Meaning, Rank
from torquefit.batch.meaning.list_language import ListLanguage
from torquefit.batch.meaning.vocabulary import either, phrase, spellings, tokens
from torquefit.duty.numerals import normalise
from torquefit.memos import memoized
from torquefit.spreadsheets.records import Record, cell_text, is_figure

_CLAUSE_END = re.compile(r"[;|\n]|, (?=[^\W\d])|\. (?=[A-Z])|  +")
_STATEMENT = re.compile(r"(?:.*: *)?([^:=]*[^\W\d][^:=]*?) *[:=] *(\S.*)|([^0-9:=]*[^\W\d][.\])]?) +([-+−]?[0-9].*)")
_BEFORE_FIGURE = re.compile(r"((?:[^\W\d]+\.? ){0,3}[^\W\d]+)[ :=]+[-+]?[0-9]")
_EQUATED = re.compile(r"(?<![^\W_])([^\W\d_]) ?= ?[0-9]")
_SHORTEST_LABEL, _SURE_NOUN = 2, 6
_ENDING = "(?:s|n|e[nrs]?)?"


class Setting(NamedTuple):
    """A label with a value outside the table, such as "Speed: 1450", which may hold for the drives below it."""

    meaning: Meaning
    label: str
    cell: Any
    unit: str


class Mention(NamedTuple):
    """A text that may bear on the input `name`. If `unit` is set, it names only a unit, as "all powers in hp" does."""

    name: str
    text: str
    unit: str = ""


def _pattern(listed: list[str], in_compounds: bool = True) -> re.Pattern[str]:
    """Builds a pattern for any of these words or their plurals. A capitalised noun also matches inside a compound."""
    nouns = either(word for word in listed if in_compounds and word.istitle())
    compound = rf"(?:\b|(?<=\w{{3}}))(?P<noun>{nouns})(?=(?P<end>{_ENDING})(?P<rest>\w*))"
    return re.compile(rf"\b(?:{either(listed)}){_ENDING}\b|{compound}")


def _without(foreign: re.Pattern[str], telling: re.Pattern[str], words: str) -> str:
    """Removes the phrases in which a telling word, which usually points to an input, means something else."""
    return foreign.sub(lambda match: "|" if telling.search(match[0]) else match[0], words)


class Remarks:
    """Finds settings and mentions of inputs in free text."""

    def __init__(self, language: ListLanguage) -> None:
        self._language, listed = language, language.vocabulary.inputs
        self._telling = [
            (name, _pattern(spellings(spec.telling)), _pattern(spellings(spec.foreign), in_compounds=False))
            for name, spec in listed.items()
            if spellings(spec.telling)
        ]
        self._units = [
            (name, re.compile(rf"[0-9] ?(?:{'|'.join(re.escape(normalise(unit)) for unit in units)})(?!\w)", re.I))
            for name, spec in listed.items()
            if (units := spellings(spec.telling_units))
        ]
        self._text_labels = {term for spec in listed.values() if spec.in_text for term in spec.in_text.terms.split()}
        self.in_prose = memoized(self._in_prose)

    def _in_prose(self, text: str) -> list[Mention]:
        """Finds the inputs that a text mentions: by a telling word, or by a figure with a telling unit or a name."""
        plain = normalise(text[: limits.REMARK_LENGTH])
        words = phrase(plain)
        names = [
            name
            for name, telling, foreign in self._telling
            if telling.search(words) and any(map(self._is_telling, telling.finditer(_without(foreign, telling, words))))
        ]
        names += [name for name, pattern in self._units if pattern.search(plain)]
        for match in _BEFORE_FIGURE.finditer(plain):
            names += self._named_before_figure(match[1].split())
        for symbol in _EQUATED.findall(plain):
            names += filter(None, [self._language.meaning((symbol,)).name])
        return [Mention(name, text) for name in dict.fromkeys(names)]

    def tells_of(self, name: str, text: str) -> bool:
        """Tells whether a text has one of an input's `telling` words."""
        is_mentioned = any(one.name == name for one in self.in_prose(text))
        return is_mentioned and any(one == name and telling.search(phrase(text)) for one, telling, _ in self._telling)

    def _is_telling(self, match: re.Match[str]) -> bool:
        """Tells whether a match really is the word. A short noun counts only if the rest of the compound is known."""
        noun, rest = match["noun"], match["rest"]
        if not rest or len(noun) >= _SURE_NOUN:
            return True
        words = self._language.vocabulary.words
        return any(
            all(word.senses and not word.is_symbol for word in words(one)) for one in (rest, match["end"] + rest)
        )

    def _named_before_figure(self, words: list[str]) -> list[str]:
        vocabulary, canonical = self._language.vocabulary, self._language.matcher.reader.canonical
        for start in range(len(words)):
            label = " ".join(words[start:])
            if not all(word.senses for word in vocabulary.words(label)) and not canonical(label):
                continue
            meaning = self._language.meaning((label,))
            is_named = meaning.name and meaning.kind != "label" and meaning.rank <= Rank.UNSURE
            if is_named and len(label) >= _SHORTEST_LABEL and self._language.matcher.is_numeric(meaning.name):
                return [meaning.name or ""]
        return []

    def bare_units(self, text: str) -> Iterator[Mention]:
        language, words = self._language, tokens(text[: limits.REMARK_LENGTH])
        for before, word in zip(["", *words], words, strict=False):
            is_word = any(known.senses and not known.is_symbol for known in language.vocabulary.words(word))
            is_candidate = len(word) > 1 and not before[-1:].isdigit() and (len(word) > 3 or not is_word)
            if is_candidate and language.is_unit(word):
                yield from (Mention(name, text, word) for name in language.inputs if language.matcher.takes(name, word))

    def _setting(self, label: str, rest: list[Any]) -> Setting | None:
        """Reads a label and the cells in `rest` as a setting.

        Those hold its value, and perhaps a unit on either side.
        """
        language = self._language
        meaning = language.meaning((label.strip(),)) if label.strip() else None
        if not meaning or not rest or meaning.kind not in ("input", "absent", "unclear") or meaning.is_symbol:
            return None
        if language.total_label(label) or all(isinstance(cell, str) and language.is_unit(cell) for cell in rest):
            return None
        units = [cell for cell in rest[:2] if isinstance(cell, str) and language.is_unit(cell)]
        units = units if language.matcher.is_numeric(meaning.name) and any(map(is_figure, rest[:2])) else []
        value = next(cell for cell in rest if cell not in units[:1])
        return Setting(meaning, label.strip(" :="), value, units[0].strip("[]() ") if units else meaning.unit)

    def _in_text(self, text: str) -> Iterator[Setting | Mention]:
        for clause in _CLAUSE_END.split(text[: limits.REMARK_LENGTH]):
            match = _STATEMENT.fullmatch(clause.strip(" .()")[: limits.VALUE_LENGTH])
            setting = self._setting(match[1] or match[3], [match[2] or match[4]]) if match else None
            if setting and setting.meaning.name and setting.meaning.rank < Rank.TENTATIVE:
                yield setting
            elif not self._language.total_label(clause):
                yield from self.in_prose(clause.strip())
                yield from self.bare_units(clause.strip())

    def read(self, record: Record) -> Iterator[Setting | Mention]:
        cells = [cell for _, cell in record.written()[: limits.LIST_COLUMNS]]
        while cells:
            cell = cells.pop(0)
            if not isinstance(cell, str):
                continue
            has_value = bool(re.search(r"[:=] *\S|[0-9]", cell))
            if not has_value and (setting := self._setting(cell, cells[:2])):
                yield setting
                cells = [other for other in cells[:2] if other not in (setting.cell, setting.unit)] + cells[2:]
            elif cells and self._language.meaning((cell,)).kind in ("unrelated", "label") and not has_value:
                value = cell_text(cells.pop(0))  # The customer may well be called Heavy Industries.
                if self._text_labels & self._language.terms(cell):
                    yield from self.in_prose(f"{cell} {value}")
            elif self._language.total_label(cell):
                del cells[:2]
            else:
                yield from self._in_text(cell_text(cell))
