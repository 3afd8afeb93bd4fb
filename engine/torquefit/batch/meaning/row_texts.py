"""Looks through the free texts and the comments of a row for anything that bears on its drive."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from torquefit import limits
from torquefit.batch.meaning.cell_values import CellReader
from torquefit.batch.meaning.column_meanings import Rank
from torquefit.batch.meaning.columns import Column, of_kind
from torquefit.batch.meaning.drive import Drive
from torquefit.batch.meaning.free_text import Remarks
from torquefit.batch.meaning.list_language import ListLanguage
from torquefit.batch.meaning.moot_remarks import Relevance
from torquefit.duty.values import DecimalStyle, quoted
from torquefit.errors import InputError
from torquefit.library.vocabulary import FLAGS, fold
from torquefit.memos import memoized
from torquefit.spreadsheets.records import Record, cell_text, column_letters
from torquefit.wording import Wording

_WORDY = re.compile(r"[^\W\d_]{3}|[=:]")
_WITH_UNIT = re.compile(r"(?<![\w.,])[0-9][0-9.,]* ?([^\W\d]{2,4})\b(?!/)")
_ROUNDING = 1.1  # A remark may give a rating in another unit, or rounded up.


def _prose_columns(columns: list[Column]) -> list[Column]:
    wordy = (
        one
        for one in of_kind(columns, "id", "unknown", "unclear")
        if any(map(_WORDY.search, map(cell_text, one.sample)))
    )
    return [
        *of_kind(columns, "prose", "name"),
        *(one for one in of_kind(columns, "input") if one.meaning.is_quiet),
        *(one for one in of_kind(columns, "label") if one.meaning.name == "remark"),
        *(one for one in wordy if one.meaning.rank != Rank.MAPPED),
    ]


class RowTexts:
    """Raises the doubts that come from the texts in a table's rows. `prose` has the columns that hold free text."""

    def __init__(
        self,
        columns: list[Column],
        remarks: Remarks,
        relevance: Relevance,
        language: ListLanguage,
        style: DecimalStyle,
        wording: Wording,
    ) -> None:
        self._remarks, self._relevance, self._language, self._say = remarks, relevance, language, wording.say
        self.prose, self._columns = _prose_columns(columns), {column.index: column for column in columns}
        self._passing = [
            one
            for one in columns
            if one.meaning.kind != "input" and (one.meaning.rank != Rank.MAPPED or one.meaning.kind == "prose")
        ]
        self._withdraws = memoized(language.withdraws)
        self._compared = [
            CellReader(name, language, style, wording)
            for name, said in language.vocabulary.inputs.items()
            if said.larger_in_text and name in language.inputs
        ]

    def texts(self, record: Record) -> Iterator[tuple[str, str]]:
        """Yields each text of a row that is not read as an input, and each comment, with the title of its column."""
        for column in self._passing:
            if type(cell := record.at(column.index)) is str and cell:
                yield column.title, cell
        yield from ((self._title(index), text) for index, text in record.marks.comments)

    def _title(self, index: int) -> str:
        return self._columns[index].title if index in self._columns else column_letters(index)

    def _states_more(self, text: str, duty: dict[str, Any]) -> Iterator[str]:
        """Yields the inputs for which a text states a larger figure than the drive has, or has a telling word."""
        yield from (one.name for one in self._compared if self._remarks.tells_of(one.name, text))
        for match in _WITH_UNIT.finditer(text[: limits.REMARK_LENGTH]):
            for reader in self._compared:
                if reader.name in duty and self._language.matcher.takes(reader.name, match[1]):
                    with suppress(InputError):
                        if reader.figure(match[0]) > _ROUNDING * reader.figure(duty[reader.name]):
                            yield reader.name

    def doubts_about(self, text: str, title: str, duty: dict[str, Any]) -> Iterator[str]:
        mentioned = (
            one.name for one in self._remarks.in_prose(text) if not self._relevance.is_moot(one.name, duty, text)
        )
        for name in dict.fromkeys((*mentioned, *self._states_more(text, duty))):
            key = "list.unapplied" if name in duty else "list.prose"
            yield self._say(key, column=quoted(title), text=quoted(text), name=name)

    def doubt_comments(self, record: Record, drive: Drive) -> None:
        """Treats each comment as a remark. On an input's cell, one with a figure always raises a doubt."""
        for index, text in record.marks.comments:
            doubts, column = list(self.doubts_about(text, self._title(index), drive.duty)), self._columns.get(index)
            if doubts or (column and column.meaning.kind == "input" and any(map(str.isdigit, text))):
                drive.doubts += doubts or [
                    self._say("list.comment", column=quoted(self._title(index)), text=quoted(text))
                ]

    def note_withdrawal(self, record: Record, drive: Drive) -> None:
        """Flags a drive whose row says that it is deleted, in a text or by a tick under such a header."""
        for title, text in self.texts(record):
            if self._withdraws(text) or (self._withdraws(title) and FLAGS.get(fold(text))):
                drive.not_ordered = self._say("list.withdrawn", text=quoted(text), column=quoted(title))
                drive.doubts.append(drive.not_ordered)
                return
