"""Takes one input from a row, where several columns may offer it."""

from collections.abc import Collection
from contextlib import suppress
from itertools import groupby
from typing import Any

from torquefit.batch.meaning.cell_values import CellReader
from torquefit.batch.meaning.column_map import map_option
from torquefit.batch.meaning.column_meanings import Rank
from torquefit.batch.meaning.columns import Column
from torquefit.batch.meaning.drive import Drive
from torquefit.batch.meaning.list_language import ListLanguage
from torquefit.duty.unit_names import find_units
from torquefit.duty.values import DecimalStyle, quoted
from torquefit.errors import InputError
from torquefit.library.vocabulary import FLAGS, fold
from torquefit.spreadsheets.records import Formatted, Record, cell_text, is_empty
from torquefit.wording import Wording

_AGREEMENT = 0.05
_AGREEMENT_ACROSS_UNITS = 0.1  # The standard ratings in two units differ: 0.5 hp is sold as 0.4 kW.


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
        self._guesses = {one.index: self._guess_about(one) for one in self.columns}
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
        has_remarks = self._guesses[column.index] or _stands_in(column) or self._nameplate_limit
        return not (others or has_other_unit or has_remarks or self.is_lenient or self._forgiving)

    def stated_unit(self, column: Column) -> str:
        return self._wording.say("list.stated_unit", name=self.name, unit=column.stated_unit, place=column.stated_at)

    def _guess_about(self, column: Column) -> list[str]:
        """Says what is unsure about reading this column. If anything is, the column is unsettled."""
        meaning, say, title = column.meaning, self._wording.say, quoted(column.title)
        said, option = [], map_option(column.key, self.name)
        if column.is_hidden and meaning.rank != Rank.MAPPED:
            said.append(say("list.hidden_read", column=title, name=self.name, option=option))
        if len(meaning.maybe) > 1 and meaning.rank == Rank.UNSURE:
            names = self._wording.join(list(meaning.maybe), "word.or")
            said.append(say("list.either", column=title, names=names, name=self.name, option=option))
        elif meaning.rank not in (Rank.MAPPED, Rank.SURE, Rank.MISFIT) and not _stands_in(column):
            said.append(say("list.guessed", column=title, name=self.name, option=option))
        if meaning.other_unit:
            said.append(say("list.two_units", column=title, other=meaning.other_unit, unit=meaning.unit))
        return said

    def nameplate_figures(self, column: Column) -> list[Any]:
        """Returns the figures in a column's sample that may be the nameplate's figure of the input's name."""
        found = []
        for cell in column.sample if self._nameplate_limit and not column.meaning.is_literal else ():
            with suppress(InputError):
                figure = self.cells.figure(self.cells.value(cell, column.meaning.unit, column.title, []))
                found += [figure] * (figure <= self._nameplate_limit)
        return found

    def suspicion(self, column: Column) -> str:
        """Words why a column is read only as a guess. It is empty if the column is settled."""
        said = list(self._guesses[column.index])
        for figure in self.nameplate_figures(column)[:1]:
            words = {"option": map_option(column.key, self.name), "other": map_option(column.key, "")}
            words |= {"column": quoted(column.title), "value": self.cells.shown(figure), "name": self.name}
            said.append(self._wording.say("list.nameplate", **words))
        return " ".join(said)

    def _named(self, column: Column) -> str:
        """Names a column that is read as a guess, for a row's warning."""
        names = column.meaning.maybe if column.meaning.rank == Rank.UNSURE else ()
        key = "list.hidden_as" if column.is_hidden else "list.first_of" if len(names) > 1 else "list.taken_as"
        either = self._wording.join(list(names), "word.or") if names else ""
        return self._wording.say(key, column=quoted(column.title), name=self.name, names=either)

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

    def read(self, record: Record, drive: Drive, trusted: Collection[Column] = ()) -> Any:
        """Returns the input's value in a row, or None if it is not given. Raises InputError."""
        if plain := self._plain:
            return self.cells.value(record.at(plain.index), plain.meaning.unit, plain.title, drive.doubts)
        if len(self.columns) == 1:
            column = self.columns[0]
            value = self._value(column, record, drive.doubts)
        else:
            column, value = self._best(record, drive)
        if value is None:
            return None
        say, title = self._wording.say, quoted(column.title)
        is_limited = self._nameplate_limit and not column.meaning.is_literal
        is_guess = self._guesses[column.index] and (column.is_hidden or column not in trusted)
        if is_guess or (is_limited and self.cells.figure(value) <= self._nameplate_limit):
            drive.unsettled.append(self._named(column))
        if column.stated_unit and self._lacks_unit(column, record):
            drive.notes.append(self.stated_unit(column))
        if _stands_in(column):
            drive.notes.append(say("list.stands_in", column=title, name=self.name))
        if column.meaning.needs_unit and self._lacks_unit(column, record):
            drive.doubts.append(say("list.no_unit", column=title, name=self.name))
        return value

    def _best(self, record: Record, drive: Drive) -> tuple[Column, Any]:
        for rank, columns in groupby(self.columns, key=lambda column: column.meaning.rank):
            found = [(one, value) for one in columns if (value := self._value(one, record, drive.doubts)) is not None]
            if found:
                overruled = (one for one in self.columns if rank < one.meaning.rank == Rank.UNSURE)
                drive.unsettled += [
                    quoted(one.title) for one in overruled if self._language.is_filled(record.at(one.index))
                ]
                return found[0] if len(found) == 1 else self._agreed(found, drive.doubts, drive.notes)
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
        agreement = _AGREEMENT if len({one.meaning.unit for one, _ in found}) == 1 else _AGREEMENT_ACROSS_UNITS
        if not is_measured or max(figures) - min(figures) > agreement * max(map(abs, figures)):
            options = dict.fromkeys(map_option(one.key, "" if one.part_of else self.name) for one, _ in found)
            message = self._wording.say(
                "list.disagree", columns=listed, option=self._wording.join(list(options), "word.or")
            )
            if not self._forgiving:
                raise InputError.of(self.name, message)
            doubts.append(f"{self.name}: {message}")
            return found[0][0], None
        notes.append(self._wording.say("list.agree", name=self.name, columns=listed))
        return found[figures.index(max(figures))]
