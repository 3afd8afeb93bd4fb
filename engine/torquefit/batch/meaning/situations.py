"""Handles the kinds of drive for which some columns mean something else than usual.

The library's vocabulary declares these situations, and a formula of its rules tells whether a drive is in one.
"""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from torquefit import limits
from torquefit.batch.meaning.column_map import map_option
from torquefit.batch.meaning.column_meanings import Rank
from torquefit.batch.meaning.columns import Column
from torquefit.batch.meaning.drive import Drive
from torquefit.batch.meaning.list_language import ListLanguage
from torquefit.batch.meaning.vocabulary import either, phrase, spellings
from torquefit.duty.values import DecimalStyle, quoted
from torquefit.formula.evaluator import evaluate
from torquefit.formula.nodes import Node
from torquefit.library.schema.headers import ColumnsSpec, DroppedSpec, SituationSpec
from torquefit.memos import memoized
from torquefit.spreadsheets.records import Record
from torquefit.wording import Wording


class Situation:
    """One situation, applied to the columns of one table.

    Where it holds, the `trusted` columns raise no doubt and the `droppable` ones are not read. So `inputs`, which come
    from those columns, are read after all others.
    """

    def __init__(
        self,
        spec: SituationSpec,
        flag: Node,
        columns: list[Column],
        language: ListLanguage,
        style: DecimalStyle,
        wording: Wording,
    ) -> None:
        self._spec, self._flag, self._language, self._style, self._wording = spec, flag, language, style, wording
        self.clause, self.settles = wording.words(spec.clause), spec.settles.split()
        read = [(one, language.terms(one.title)) for one in columns if one.meaning.kind == "input"]

        def among(some: ColumnsSpec) -> list[Column]:
            fitting = (one for one, terms in read if terms.issuperset(some.terms.split()))
            return [one for one in fitting if one.meaning.name == some.input and one.meaning.rank != Rank.MAPPED]

        self.trusted = [column for some in spec.trusts for column in among(some)]
        self.droppable = [(column, some) for some in spec.drops for column in among(some)]
        self.turned = [(column, some.to) for some in spec.turns for column in among(some) if some.to in language.inputs]
        self.inputs = {
            one.meaning.name for one in (*self.trusted, *(one for one, _ in (*self.droppable, *self.turned)))
        }
        self._contrary = re.compile(
            rf"\b(?:{either(spellings(spec.contradicted.words) if spec.contradicted else ())})\b"
        )
        self._asked_with, self._reads = set(spec.asked_with.split()), sorted(flag.inputs)
        self._is_always_asked = bool(spec.or_header) and any(terms >= set(spec.or_header.split()) for _, terms in read)
        self._holds_for = memoized(self._evaluate)

    def _evaluate(self, values: tuple[Any, ...]) -> bool:
        given = dict(zip(self._reads, values, strict=True))
        duty = self._language.matcher.reader.read(given, self._wording, self._style)
        return evaluate(self._flag, duty.facts) is True

    def holds(self, given: dict[str, Any]) -> bool:
        is_asked = self._is_always_asked or not self._asked_with.isdisjoint(given)
        return is_asked and self._holds_for(tuple(map(given.get, self._reads)))

    def dropped(self, record: Record, given: dict[str, Any]) -> list[tuple[Column, DroppedSpec]]:
        """Returns the columns whose filled cell in this row is not read if the situation holds."""
        return [
            (column, spec)
            for column, spec in self.droppable
            if given.keys().isdisjoint(spec.unless.split()) and self._language.is_filled(record.at(column.index))
        ]

    def turn(self, record: Record, drive: Drive) -> None:
        """Gives the value of each `turned` column to the input that it means here, unless that is given."""
        for column, to in self.turned:
            name = column.meaning.name or ""
            if to not in drive.duty and name in drive.duty and self._language.is_filled(record.at(column.index)):
                drive.duty[to] = drive.duty.pop(name)
                drive.notes.append(
                    self._wording.say("list.turned", column=quoted(column.title), name=to, clause=self.clause)
                )

    def contradictions(self, texts: Iterable[tuple[str, str]]) -> Iterator[str]:
        """Yields a doubt if one of a row's texts says that its drive is not in this situation."""
        for title, text in texts if (spec := self._spec.contradicted) else ():
            if spec and self._contrary.search(phrase(text[: limits.REMARK_LENGTH])):
                said = self._wording.say(
                    "list.contradicts", text=quoted(text), column=quoted(title), clause=self.clause
                )
                yield f"{said} {self._wording.advice(spec.advice, self._language.inputs)}"
                return

    def tell_of(
        self, column: Column, spec: DroppedSpec, given: dict[str, Any], doubts: list[str], notes: list[str]
    ) -> None:
        """Says why a column was dropped."""
        wording = self._wording
        said = wording.say("list.dropped", column=quoted(column.title), clause=self.clause)
        if self._spec.wants in given:
            notes.append(said)
        elif spec.advice:
            confirm = wording.say("list.holds_it", option=map_option(column.key, spec.input))
            doubts.append(f"{said} {wording.words(spec.advice)} {confirm}")
        else:
            doubts.append(said)


def situations_of(
    columns: list[Column], language: ListLanguage, style: DecimalStyle, wording: Wording
) -> Iterator[Situation]:
    """Yields the situations for which some family of the library has the formula that recognises them."""
    for spec in language.vocabulary.situations:
        if flag := language.model.flag_of_duty(spec.value):
            yield Situation(spec, flag, columns, language, style, wording)
