"""Gives columns without a unit the one that a title or note states for all, as in "All powers in hp"."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from torquefit import limits
from torquefit.batch.meaning.columns import Column
from torquefit.batch.meaning.list_language import ListLanguage
from torquefit.batch.meaning.vocabulary import Word, either, phrase, readings, spellings
from torquefit.duty.unit_names import find_units
from torquefit.spreadsheets.records import Record, cell_text

_CLAUSE_END = re.compile(r"[;,\n]|\.(?: |$)")
_MARKER = re.compile(r"\s*(?:[*†¹²³⁴-⁹]+|\(?(?:[0-9]{1,2}|[a-z])[.)](?![0-9]))\s*")
_SUBJECT_AND_UNIT = re.compile(r"(.*?) *(?: (?:in|en) |[:=(\[]) *(?:(?:in|en) )?([^\s:=()\[\]]+)[)\]]?(.*)", re.I)


class Statement(NamedTuple):
    """A sentence that states a unit. `subject` holds the words that say which figures are meant."""

    subject: list[Word]
    unit: str
    place: str


def _any_of(listed: Iterable[str]) -> re.Pattern[str]:
    words = (word for text in listed for word in spellings(text))
    return re.compile(rf"\b(?:{either(words)})\b")


class StatedUnits:
    """Collects the statements about units in a list's titles and notes, and applies them to its columns.

    A statement counts only if every word of its text is understood, and no row of the list makes an exception.
    """

    def __init__(self, language: ListLanguage) -> None:
        self._language, specs = language, language.vocabulary.statements
        self._all, self._figures = _any_of(one.all for one in specs), _any_of(one.figures for one in specs)
        self._filler, self._exceptions = _any_of(one.filler for one in specs), _any_of(one.exceptions for one in specs)
        self._statements: list[Statement] = []
        self._has_exception = False

    def _telling(self, text: str) -> str:
        return self._filler.sub("", phrase(text[: limits.REMARK_LENGTH])).strip()

    def _statement(self, clause: str, place: str, is_footnote: bool) -> Statement | None:
        match, vocabulary = _SUBJECT_AND_UNIT.fullmatch(clause), self._language.vocabulary
        if not match or not self._language.is_unit(match[2]) or self._telling(match[3]):
            return None
        said = self._telling(match[1])
        subject = vocabulary.words(self._figures.sub("", self._all.sub("", said)))
        is_general = bool(self._all.search(said))
        has_topic = is_general or self._figures.search(said) or next(readings(subject)) & vocabulary.measures
        is_understood = has_topic and all(word.senses and not word.is_symbol for word in subject)
        return Statement(subject, match[2], place) if is_understood and (is_general or not is_footnote) else None

    def _in_text(self, text: str, place: str) -> list[Statement]:
        lead, _, rest = text.partition(":")
        if rest and self._language.starts_note(lead) and len(lead.split()) == 1:
            text = rest
        marker = _MARKER.match(text)  # A footnote may be meant for the rows that bear its mark.
        clauses = [clause.strip() for clause in _CLAUSE_END.split(text[marker.end() if marker else 0 :])]
        found = [self._statement(clause, place, bool(marker)) for clause in clauses if self._telling(clause)]
        return list(filter(None, found)) if all(found) else []

    def read(self, record: Record, place: str, applies: bool) -> None:
        """Reads one title or note. Unless `applies` is set, it is only searched for an exception."""
        texts = [cell_text(cell).strip() for _, cell in record.written()[: limits.LIST_COLUMNS]]
        self._has_exception |= any(self._exceptions.search(self._telling(text)) for text in texts)
        if not applies or not record.is_in_force:
            return
        if len(texts) == 2 and (self._language.is_unit(texts[1]) or self._language.starts_note(texts[0])):
            texts = [f"{texts[0].rstrip(':')}: {texts[1]}"]
        for text in texts:
            if len(text) <= limits.VALUE_LENGTH and (len(texts) == 1 or self._all.search(phrase(text))):
                self._statements += self._in_text(text, place)

    def _covers(self, statement: Statement, column: Column) -> bool:
        """Tells whether a statement is about a column: its unit fits, and its words are in this or the usual header."""
        language, name = self._language, column.meaning.name
        usual = next((spec for spec in language.vocabulary.columns if spec.input.split()[:1] == [name]), None)
        terms = language.terms(column.title).union(f"{usual.terms} {usual.also}".split() if usual else ())
        return language.matcher.takes(name, statement.unit) and any(one <= terms for one in readings(statement.subject))

    def apply(self, tables: list[list[Column]]) -> None:
        """Gives the stated units to the columns without one. A statement that fits several tables is not applied."""
        lacking = [
            (number, column)
            for number, columns in enumerate(tables)
            for column in columns
            if column.meaning.kind == "input" and not column.meaning.unit
        ]
        for statement in () if self._has_exception else self._statements:
            covered = [(number, column) for number, column in lacking if self._covers(statement, column)]
            for _, column in covered if len({number for number, _ in covered}) == 1 else ():
                own = self._language.inputs[column.meaning.name or ""].node.type.unit
                units = {
                    unit for one in self._statements if self._covers(one, column) for unit in find_units(one.unit, own)
                }
                if len(units) == 1 and units != {own}:
                    column.stated_unit, column.stated_at = statement.unit, statement.place
