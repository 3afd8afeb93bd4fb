"""Takes one input from a row, where several columns may offer it."""

from collections.abc import Collection
from itertools import groupby
from typing import Any

from torquefit.batch.meaning.cell_values import CellReader
from torquefit.batch.meaning.column_map import map_option
from torquefit.batch.meaning.column_meanings import Rank
from torquefit.batch.meaning.columns import Column
from torquefit.batch.meaning.list_language import ListLanguage
from torquefit.batch.records import Formatted, Record, cell_text, is_empty
from torquefit.duty.unit_names import find_units
from torquefit.duty.values import DecimalStyle, quoted
from torquefit.errors import InputError
from torquefit.library.vocabulary import FLAGS, fold
from torquefit.wording import Wording

_AGREEMENT = 0.05  # Nameplates round 7.5 kW to 10 hp.


def _stands_in(column: Column) -> bool:
    """Tells whether a fallback column is so close to its input that using it needs a note, but no doubt."""
    return column.meaning.rank == Rank.RESERVE and column.meaning.is_quiet


class InputSources:
    """The columns of a table that offer one input, the most certain first."""

    def __init__(
        self,
        name: str,
        columns: list[Column],
        language: ListLanguage,
        style: DecimalStyle,
        wording: Wording,
    ) -> None:
        self.name, self._language, self._wording = name, language, wording
        self.cells = CellReader(name, language, style, wording)
        own = (column for column in columns if column.meaning.kind == "input" and column.meaning.name == name)
        self.columns = sorted(own, key=lambda column: column.meaning.rank)
        self._doubts = {one.index: self.doubts_about(one) for one in self.columns}
        # Words under a header that only seems to name the input are doubts; under its own name they are errors.
        self._lenient = {c.index for c in self.columns if not c.meaning.is_exact and not self.cells.is_numeric}
        self._forgiving = set[int]()
        if language.vocabulary.of_input(name).lenient:
            self._lenient, self._forgiving = set(), {c.index for c in self.columns if not c.meaning.is_literal}
        self.is_lenient = bool(self._lenient)
        self._nameplate_limit = language.vocabulary.of_input(name).nameplate_up_to
        self._plain = self.columns[0] if self._is_plain() else None

    def _is_plain(self) -> bool:
        """Tells whether the input has one column that needs no note or doubt. Most do, and are read faster."""
        column, *others = self.columns
        has_other_unit = column.unit_column is not None or column.stated_unit or column.meaning.needs_unit
        has_remarks = self._doubts[column.index] or _stands_in(column) or self._nameplate_limit
        return not (others or has_other_unit or has_remarks or self.is_lenient or self._forgiving)

    def stated_unit(self, column: Column) -> str:
        return self._wording.say("list.stated_unit", name=self.name, unit=column.stated_unit, place=column.stated_at)

    def doubts_about(self, column: Column) -> list[str]:
        """Returns the doubts that every drive gets whose value is read from this column."""
        meaning, say, title = column.meaning, self._wording.say, quoted(column.title)
        doubts, option = [], map_option(column.title, self.name)
        if len(meaning.maybe) > 1 and meaning.rank == Rank.UNSURE:
            names = self._wording.join(list(meaning.maybe), "word.or")
            doubts.append(say("list.either", column=title, names=names, name=self.name, option=option))
        elif meaning.rank not in (Rank.MAPPED, Rank.SURE, Rank.MISFIT) and not _stands_in(column):
            doubts.append(say("list.guessed", column=title, name=self.name, option=option))
        if meaning.other_unit:
            doubts.append(say("list.two_units", column=title, other=meaning.other_unit, unit=meaning.unit))
        return doubts

    def _unit(self, column: Column, record: Record) -> str:
        if column.unit_column is None:
            return column.meaning.unit
        text = cell_text(record.at(column.unit_column)).strip("[]() ")
        return text if text and not self._language.is_blank(text) else column.meaning.unit

    def _lacks_unit(self, column: Column, record: Record) -> bool:
        """Tells whether the cell has a figure for which neither the header nor the row names a unit."""
        if self._unit(column, record) or is_empty(cell := record.at(column.index)):
            return False
        last = cell_text(cell).strip()[-1:]
        return not (cell.suffix if isinstance(cell, Formatted) else last.isalpha() or last in "%×")

    def would_change_with(self, unit: str, record: Record | None = None) -> bool:
        """Tells whether a figure without a unit would read differently in `unit`: in `record`, or else in any row."""
        own = self._language.inputs[self.name].node.type.unit
        return any(
            find_units(unit, own) != (find_units(column.stated_unit, own) if column.stated_unit else {own})
            for column in self.columns
            if (self._lacks_unit(column, record) if record else not column.meaning.unit)
        )

    def _value(self, column: Column, record: Record, doubts: list[str]) -> Any:
        cell = record.at(column.index)
        if column.meaning.ticked and (tick := FLAGS.get(fold(cell_text(cell)))) is not None:
            return column.meaning.ticked if tick else None
        if column.index in self._forgiving:
            return self._value_or_doubt(column, record, doubts)
        value = self.cells.value(cell, self._unit(column, record) or column.stated_unit, column.title, doubts)
        if (
            column.index in self._lenient
            and value is not None
            and not self._language.can_read(self.name, cell_text(cell))
        ):
            return None
        return value

    def _value_or_doubt(self, column: Column, record: Record, doubts: list[str]) -> Any:
        cell = record.at(column.index)
        try:
            value = self.cells.value(cell, self._unit(column, record) or column.stated_unit, column.title, doubts)
            if value is not None:
                self.cells.figure(value)
        except InputError:
            if not self._language.is_foreign(self.name, text := cell_text(cell).strip()):
                doubts.append(self._odd_word(column, text))
            return None
        return value

    def _odd_word(self, column: Column, text: str) -> str:
        return self._wording.say("list.odd_word", column=quoted(column.title), value=quoted(text), name=self.name)

    def unread(self, record: Record) -> list[str]:
        """Returns a doubt for each word in this row that is not a value of the input."""
        language, doubts = self._language, []
        for column in self.columns:
            text = cell_text(record.at(column.index)).strip()
            is_void = not text or language.is_placeholder(text) or language.is_foreign(self.name, text)
            if column.index in self._lenient and not column.meaning.is_quiet and not is_void:
                doubts.append(self._odd_word(column, text))
        return doubts

    def read(self, record: Record, doubts: list[str], notes: list[str], trusted: Collection[Column] = ()) -> Any:
        """Returns the input's value in a row, or None if it is not given. Raises InputError."""
        if plain := self._plain:
            return self.cells.value(record.at(plain.index), plain.meaning.unit, plain.title, doubts)
        if len(self.columns) == 1:
            column = self.columns[0]
            value = self._value(column, record, doubts)
        else:
            column, value = self._best(record, doubts, notes)
        if value is not None:
            doubts += () if column in trusted else self._doubts[column.index]
            if column.stated_unit and self._lacks_unit(column, record):
                notes.append(self.stated_unit(column))
            if _stands_in(column):
                notes.append(self._wording.say("list.stands_in", column=quoted(column.title), name=self.name))
            if column.meaning.needs_unit and self._lacks_unit(column, record):
                doubts.append(self._wording.say("list.no_unit", column=quoted(column.title), name=self.name))
            if self._nameplate_limit and not column.meaning.is_literal:
                self._doubt_nameplate_figure(column, value, self._nameplate_limit, doubts)
        return value

    def _doubt_nameplate_figure(self, column: Column, value: Any, limit: float, doubts: list[str]) -> None:
        if (figure := self.cells.figure(value)) <= limit:
            options = {"option": map_option(column.title, self.name), "other": map_option(column.title, "")}
            shown = self.cells.shown(figure)
            doubts.append(
                self._wording.say("list.nameplate", column=quoted(column.title), value=shown, name=self.name, **options)
            )

    def _best(self, record: Record, doubts: list[str], notes: list[str]) -> tuple[Column, Any]:
        for rank, columns in groupby(self.columns, key=lambda column: column.meaning.rank):
            found = [(one, value) for one in columns if (value := self._value(one, record, doubts)) is not None]
            if found:
                for other in self.columns:
                    text = cell_text(record.at(other.index))
                    if rank < other.meaning.rank == Rank.UNSURE and text.strip() and not self._language.is_blank(text):
                        names = {"column": quoted(other.title), "other": quoted(found[0][0].title), "name": self.name}
                        doubts.append(self._wording.say("list.overruled", **names))
                return found[0] if len(found) == 1 else self._agreed(found, doubts, notes)
        return self.columns[0], None

    def _agreed(self, found: list[tuple[Column, Any]], doubts: list[str], notes: list[str]) -> tuple[Column, Any]:
        """Chooses among columns of equal rank, and raises InputError if their figures disagree.

        Of figures that nearly agree it takes the largest, so that the order of the columns does not matter.
        """
        figures = [self.cells.figure(value) for _, value in found]
        if len(set(figures)) == 1:
            return found[0]
        if self._language.takes_any_text(self.name):  # A zone and a marking add up, and say more than a yes or no.
            texts = sorted({figure for figure in figures if fold(figure) not in FLAGS})
            return found[0][0], ", ".join(texts) or max(figures, key=lambda figure: FLAGS[fold(figure)])
        pairs = zip(found, figures, strict=True)
        listed = self._wording.join([f"{quoted(one.title)} {self.cells.shown(figure)}" for (one, _), figure in pairs])
        is_measured = self._language.inputs[self.name].is_quantity
        if not is_measured or max(figures) - min(figures) > _AGREEMENT * max(map(abs, figures)):
            first, last = found[0][0], found[-1][0]
            is_namesake = first.title == last.title and not last.part_of
            option = map_option(f"column {last.index + 1}" if is_namesake else last.title, "")
            message = self._wording.say("list.disagree", columns=listed, option=option)
            if not self._forgiving:
                raise InputError.of(self.name, message)
            doubts.append(f"{self.name}: {message}")
            return first, None
        notes.append(self._wording.say("list.agree", name=self.name, columns=listed))
        return found[figures.index(max(figures))]
