"""Finds the conditions of service that a row names in cells that are not read as an input."""

import re
from collections.abc import Iterator
from typing import Any

from torquefit import limits
from torquefit.batch.meaning.column_meanings import Rank
from torquefit.batch.meaning.columns import Column
from torquefit.batch.meaning.list_language import ListLanguage
from torquefit.batch.meaning.vocabulary import CLERICAL
from torquefit.duty.prose import Sighting, advice_on
from torquefit.duty.values import DecimalStyle, quoted
from torquefit.formula.evaluator import evaluate
from torquefit.library.policy import Topic
from torquefit.library.vocabulary import FLAGS, fold
from torquefit.memos import memoized
from torquefit.spreadsheets.records import Record, cell_text, is_empty
from torquefit.wording import Wording

_DIGITS = re.compile(r"[0-9]+")


class Conditions:
    """Raises a doubt for each topic of the policy that a row mentions, while the drive does not give its input."""

    def __init__(self, columns: list[Column], language: ListLanguage, style: DecimalStyle, wording: Wording) -> None:
        self._language, self._style, self._wording = language, style, wording
        self._columns = [column for column in columns if self._may_hold_text(column)]
        self._in_cell = memoized(self._find)

    def _may_hold_text(self, column: Column) -> bool:
        if column.meaning.kind == "input":
            return not self._language.matcher.is_numeric(column.meaning.name)
        is_passed = column.meaning.rank == Rank.MAPPED and column.meaning.kind != "prose"
        return not is_passed and column.meaning.kind != "unit"

    def _with_header(self, column: Column, text: str) -> list[Sighting]:
        """Returns the topics in a cell, and those that it makes with its header, as 21 does under "Zone"."""
        sightings, title = self._language.sightings, column.title
        if column.meaning.kind in ("input", "label") or column.is_id:
            return sightings(text)
        tick, in_header = FLAGS.get(fold(text)), sightings(title)
        if in_header:
            is_denied = tick is False or fold(text) in self._language.model.input_set.policy.negations
            counts = not is_denied and (tick or column.meaning.kind == "unknown")
            return [*sightings(text), *(in_header if counts else ())]
        if len(text.split()) > 1:
            return sightings(text)
        return sightings(text) or sightings(f"{title} {text}") or sightings(f"{text} {title}")

    def _is_plant_area(self, column: Column, text: str) -> bool:
        """Tells whether a cell only numbers a place, as "Zone 1" does in a column that also has a "Zone 3"."""
        form = _DIGITS.sub("0", text)
        alike = (other for cell in column.sample if _DIGITS.sub("0", other := cell_text(cell).strip()) == form)
        is_place = CLERICAL in self._language.terms(column.title)
        return is_place and any(not self._with_header(column, other) for other in alike)

    def _find(self, place: tuple[Column, str]) -> list[Sighting]:
        (column, text), language = place, self._language
        is_read = column.meaning.kind == "input" and language.can_read(column.meaning.name or "", text)
        found = [] if is_read or language.is_placeholder(text) else self._with_header(column, text)
        return [] if found and self._is_plant_area(column, text) else found

    def is_open(self, topic: Topic, duty: dict[str, Any]) -> bool:
        """Tells whether a topic matters to a drive, and is neither given nor implied by another of its inputs."""
        if topic.input in duty:
            return False
        facts = self._language.matcher.reader.read(duty, self._wording, self._style).facts
        return topic.input not in facts.given and (topic.when is None or evaluate(topic.when, facts) is True)

    def _sighted(self, record: Record, duty: dict[str, Any]) -> Iterator[tuple[str, Sighting]]:
        """Yields each topic in a row's cells and comments, with the words for its place."""
        say = self._wording.say
        for column in self._columns:
            if is_empty(cell := record.at(column.index)):
                continue
            text = cell_text(cell)[: limits.REMARK_LENGTH]
            if column.meaning.kind == "label" and duty.get(column.meaning.name or "") == text:
                continue  # The selection looks through the duty's labels itself.
            for sighting in self._in_cell((column, text.strip())):
                yield say("list.column", letters=quoted(column.title)), sighting
        for _, text in record.marks.comments:
            yield from ((say("list.a_comment"), sighting) for sighting in self._language.sightings(text))

    def doubts(self, record: Record, duty: dict[str, Any]) -> Iterator[str]:
        seen, wording = set[str](), self._wording
        for place, sighting in self._sighted(record, duty):
            topic = sighting.topic
            if (subject := topic.input or topic.name) not in seen and self.is_open(topic, duty):
                seen.add(subject)
                advice = advice_on(sighting, self._language.model.input_set, wording)
                doubt = wording.say("list.sighted", place=place, advice=advice)
                yield f"{doubt} {wording.say('list.give_column', name=topic.input)}" if topic.input else doubt
