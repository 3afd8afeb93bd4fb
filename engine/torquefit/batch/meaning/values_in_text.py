"""Finds an input's value inside other text, such as the frequency in 460V 60Hz."""

import re
from collections.abc import Iterable
from typing import Any

from torquefit import limits
from torquefit.batch.meaning.columns import Column
from torquefit.batch.meaning.list_language import ListLanguage
from torquefit.batch.meaning.listed_figures import Marker
from torquefit.batch.meaning.vocabulary import UNRELATED, spellings
from torquefit.duty.values import quoted
from torquefit.library.schema.headers import InTextSpec
from torquefit.spreadsheets.records import Record, cell_text
from torquefit.wording import Wording

_FIGURE = re.compile(r"(?<![0-9.])([0-9]+)(?![0-9]|[.,][0-9]) ?([^\W\d]*)")
_SLASHED = re.compile(r"[0-9]{3}[^/]{0,4}/")  # In 460/3/60, no figure has its unit.


class Gleaner:
    """Looks for one input's value in a row's other cells, in the headers, and in the texts around the table."""

    def __init__(
        self, name: str, spec: InTextSpec, columns: list[Column], language: ListLanguage, wording: Wording
    ) -> None:
        self.name, self._language, self._say = name, language, wording.say
        self._marker, self._terms = Marker(language.inputs[name]), set(spec.terms.split())
        self._with, self._without = set(spec.needed_with.split()), {name, *spec.needed_without.split()}
        units = "|".join(map(re.escape, spellings(spec.beside_units))) or "(?!)"
        self._beside = re.compile(rf"[0-9] ?(?:{units})\b", re.IGNORECASE)
        self._columns = [(column.index, language.terms(column.title)) for column in columns]
        self._headers = [column.title for column in columns if self._marker.figures(column.title)]

    def is_needed(self, duty: dict[str, Any]) -> bool:
        return duty.keys() >= self._with and self._without.isdisjoint(duty)

    def settles(self, text: str, duty: dict[str, Any]) -> bool:
        """Tells whether a remark on this input needs no doubt: `glean` handles it, or the input is not needed."""
        return not self.is_needed(duty) or bool(self._marker.figures(text))

    def _figures(self, text: str, is_own: bool) -> set[str]:
        text = text[: limits.REMARK_LENGTH]
        found, unit_terms = self._marker.figures(text), self._language.vocabulary.unit_terms
        if found or (is_own and _SLASHED.search(text)):
            bare = {figure for figure, unit in _FIGURE.findall(text) if UNRELATED not in (unit_terms(unit) or ())}
            return found | bare.intersection(self._marker.values)
        return found

    def _cells(self, record: Record) -> Iterable[tuple[str, bool]]:
        for index, terms in self._columns:
            text, is_own = cell_text(record.at(index)), not self._terms.isdisjoint(terms)
            yield f"{text} {self._marker.unit}" if is_own and text.isdecimal() and self.name in terms else text, is_own

    def glean(self, record: Record, around: Iterable[str], doubts: list[str], notes: list[str]) -> str | None:
        """Returns the value that the texts give. If they are unclear, it adds a doubt and returns None.

        The row is searched first, then the headers, then the texts `around` the table. Headers that name several values
        come last.
        """
        headers = [(title, True) for title in self._headers]
        others = [(text, not self._terms.isdisjoint(self._language.terms(text))) for text in around]
        are_alike = len({value for title in self._headers for value in self._marker.named(title)}) < 2
        for texts in (list(self._cells(record)), *((headers, others) if are_alike else (others, headers))):
            found = {text: figures for text, is_own in texts if (figures := self._figures(text, is_own))}
            if not found:
                continue
            figure, *more = set[str]().union(*found.values())
            are_own = all(is_own or self._beside.search(text) for text, is_own in texts if text in found)
            if are_own and not more and figure in self._marker.values:
                value = f"{figure} {self._marker.unit}"
                notes.append(self._say("list.shared", name=self.name, value=value, place=quoted(next(iter(found)))))
                return value
            doubts += [self._say("list.unapplied", text=quoted(text), name=self.name) for text in found]
            break
        return None
