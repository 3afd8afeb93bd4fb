"""Chooses among sets of figures for one drive, such as those for 50 Hz and for 60 Hz."""

import re
from typing import Any

from torquefit.batch.meaning.cell_values import CellReader
from torquefit.batch.meaning.column_map import map_option
from torquefit.batch.meaning.column_meanings import Rank
from torquefit.batch.meaning.columns import Column
from torquefit.batch.meaning.list_language import ListLanguage
from torquefit.batch.meaning.listed_figures import Marker
from torquefit.duty.numerals import read_numeral
from torquefit.duty.values import DecimalStyle
from torquefit.errors import InputError
from torquefit.spreadsheets.records import Record, cell_text
from torquefit.wording import Wording

_PAIR = re.compile(r"\s*([0-9][0-9.,]*) ?/ ?([0-9][0-9.,]*)( ?[^\W\d].*)?\s*")


class Variants:
    """The sets of figures in a table that depend on one input. It is false if the table has no such sets."""

    def __init__(
        self, marker: Marker, columns: list[Column], language: ListLanguage, style: DecimalStyle, wording: Wording
    ) -> None:
        self.name, self._unit, self._language, self._wording = marker.name, marker.unit, language, wording
        self._cells = CellReader(marker.name, language, style, wording)
        read = (one for one in columns if one.meaning.kind == "input" and one.meaning.name != marker.name)
        marked = [(column, marker.named(column.title)) for column in read]
        self._pairs = [(column.index, values) for column, values in marked if len(values) == 2]
        self._sets: dict[str, list[Column]] = {}
        for column, values in marked:
            if len(values) == 1 and column.meaning.rank != Rank.MAPPED:
                self._sets.setdefault(values[0], []).append(column)
        if len(self._sets) < 2:
            self._sets.clear()

    def __bool__(self) -> bool:
        return bool(self._sets or self._pairs)

    def _split_cells(self, record: Record) -> dict[int, dict[str, str]]:
        """Splits each cell such as 1450/1750, under a header such as 50/60 Hz, into one figure for each value."""
        found = {}
        for index, values in self._pairs:
            text = cell_text(record.at(index))
            if (match := _PAIR.fullmatch(text)) and not ((numeral := read_numeral(text)) and numeral.is_fraction):
                found[index] = {value: match[at] + (match[3] or "") for at, value in enumerate(values, 1)}
        return found

    def _is_filled(self, column: Column, record: Record) -> bool:
        return self._language.is_filled(record.at(column.index))

    def _undecided(self, values: list[str], has_pairs: bool) -> InputError:
        join = self._wording.join
        words = {
            "values": join([f"{value} {self._unit}" for value in values]),
            "fills": join([f"{self.name}={value}" for value in values], "word.or"),
        }
        if has_pairs or len(values) < 2:
            return InputError.of(self.name, self._wording.say("list.which_figure", **words))
        options = " ".join(map_option(one.title, "") for value in values[1:] for one in self._sets[value])
        return InputError.of(self.name, self._wording.say("list.which_variant", options=options, **words))

    def chosen(self, record: Record, given: Any, notes: list[str]) -> Record:
        """Returns the row with only the figures for the `given` value. Raises InputError if the choice stays open."""
        split = self._split_cells(record)
        filled = (value for value, ones in self._sets.items() if any(self._is_filled(one, record) for one in ones))
        values = list(dict.fromkeys([*filled, *(value for figures in split.values() for value in figures)]))
        if not values or (given is None and len(values) == 1):
            return record
        if given is None or (value := cell_text(self._cells.figure(given))) not in values:
            raise self._undecided(values, bool(split))
        notes.append(self._wording.say("list.variant", value=f"{value} {self._unit}"))
        others = {one.index: "" for other, ones in self._sets.items() if other != value for one in ones}
        return record.replacing(others | {index: figures.get(value, "") for index, figures in split.items()})
