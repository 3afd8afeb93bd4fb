"""Reads a table's rows as drives: a duty, and a list of all that was not understood."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import Any

from torquefit import limits
from torquefit.batch.meaning.cell_habits import Habits
from torquefit.batch.meaning.column_meanings import MARKING
from torquefit.batch.meaning.columns import Column, of_kind
from torquefit.batch.meaning.drive import Drive
from torquefit.batch.meaning.figure_sets import Variants
from torquefit.batch.meaning.free_text import Remarks
from torquefit.batch.meaning.input_columns import InputSources
from torquefit.batch.meaning.joint_columns import Joint
from torquefit.batch.meaning.list_language import ListLanguage
from torquefit.batch.meaning.moot_remarks import Relevance, names_another, names_drive
from torquefit.batch.meaning.quantities import Quantities
from torquefit.batch.meaning.row_texts import RowTexts
from torquefit.batch.meaning.service_conditions import Conditions
from torquefit.batch.meaning.situations import situations_of
from torquefit.batch.meaning.unsettled import UnreadColumns, is_amount
from torquefit.batch.meaning.values_around import Caveat, Context
from torquefit.batch.meaning.values_in_text import Gleaner
from torquefit.batch.structure.tables import Body
from torquefit.duty.prose import implied_by
from torquefit.duty.values import DecimalStyle, quoted
from torquefit.errors import InputError, Problem
from torquefit.spreadsheets.records import UNMARKED, Record, cell_text, is_empty
from torquefit.wording import Wording


@dataclass(frozen=True)
class Reading:
    """The settings with which all the tables of a list are read. `place` words a row's position for messages."""

    language: ListLanguage
    remarks: Remarks
    style: DecimalStyle
    wording: Wording
    fill: dict[str, str]
    place: Callable[[int], str]
    ignores_unknown: bool


class DriveReader:
    """Turns the rows of one table into drives.

    It must get them in order, since a ditto mark refers to the row above.
    """

    def __init__(self, columns: list[Column], width: int | None, reading: Reading) -> None:
        """If `width` is given, a filled cell beyond it makes its row an error."""
        self.columns, self._width, self._reading, self._say = columns, width, reading, reading.wording.say
        language, wording = reading.language, reading.wording
        tools = language, reading.style, wording
        self.unread = UnreadColumns(columns, language, wording, reading.ignores_unknown)
        for column in of_kind(columns, "input") if reading.ignores_unknown else ():
            # Without such figures the rules use their own, which is the safe side.
            figures = InputSources(column.meaning.name or "", [column], *tools).nameplate_figures(column)
            if figures and len(figures) == len(column.sample):
                column.pass_through()
        names = dict.fromkeys(column.meaning.name or "" for column in of_kind(columns, "input"))
        self.sources = {name: InputSources(name, columns, *tools) for name in names}
        self.hints = {name: self.unread.hint(name) for name in language.inputs if name not in names}
        self._id = next((column.index for column in columns if column.is_id), None)
        self._labels, self._quantities = of_kind(columns, "label"), Quantities(columns, language, wording)
        self.has_markings = any(column.meaning.name == MARKING for column in self._labels)
        self._habits, self._dittos = Habits(columns, *tools), language.vocabulary.dittos
        self._conditions, self._above = Conditions(columns, *tools), Record(0, [])
        self._joints = list({one.part_of.index: one.part_of for one in columns if one.part_of}.values())
        self._variants = [found for mark in language.variant_marks if (found := Variants(mark, columns, *tools))]
        self._gleaners = {
            name: Gleaner(name, said.in_text, columns, language, wording)
            for name, said in language.vocabulary.inputs.items()
            if said.in_text and name in language.inputs
        }
        self.situations = list(situations_of(columns, *tools))
        self._relevance = Relevance(self.situations, self._gleaners, *tools)
        self._texts = RowTexts(columns, reading.remarks, self._relevance, *tools)
        waiting = {name for situation in self.situations for name in situation.inputs}
        self._read_first = [sources for name, sources in self.sources.items() if name not in waiting]
        self._read_last = [sources for name, sources in self.sources.items() if name in waiting]
        self._in_stated_units = {one.meaning.name for one in columns if one.stated_unit}
        self._lenient = [sources for sources in self.sources.values() if sources.is_lenient]

    def __call__(self, body: Body, context: Context) -> Drive:
        record = body.record
        name = cell_text(record.at(self._id)).strip() or str(record.number)
        drive = Drive(name, record.number, self._reading.place(record.number), body.block, hints=self.hints)
        if not self._dittos.isdisjoint(record.cells) and self._above.number < record.number:
            record = self._with_cells_from_above(record, drive)
        self._above = record
        if record.fault:
            drive.problems.append(Problem("cells", self._say(f"list.{record.fault}")))
        elif self._width and (extra := [cell for cell in record.cells[self._width :] if not is_empty(cell)]):
            cells = ", ".join(map(quoted, extra[:5]))
            drive.problems.append(Problem("cells", self._say("list.extra_cells", cells=cells)))
        else:
            try:
                for joint in self._joints:
                    record = self._split(joint, record, drive)
                for variants in self._variants:
                    record = variants.chosen(record, self._early(variants.name, record, drive, context), drive.notes)
            except InputError as error:
                drive.problems += error.problems
                return drive
            record = self._habits.in_cells(record, drive)
            self._read_inputs(self._read_first, record, drive)
            self._habits.in_duty(drive)
            self._read_by_situation(record, drive, context)
            self._read_labels(record, drive)
            self._add_context(record, drive, context)
            self._doubt_unread_cells(record, drive)
            drive.doubts += self._conditions.doubts(record, drive.duty)
            self._doubt_the_row(body, drive)
        self._quantities.read(record, drive)
        self._texts.note_withdrawal(record, drive)
        return drive

    def _with_cells_from_above(self, record: Record, drive: Drive) -> Record:
        """Replaces each ditto mark with the cell above it, and copies that figure's unit too.

        In a column of units, a mark alone is not replaced, because it may be the sign for inches.
        """
        above, cells = self._above, {}
        for column in self.columns:
            is_ditto = record.at(column.index) in self._dittos and not is_empty(above.at(column.index))
            if is_ditto and column.meaning.kind != "unit":
                cells[column.index] = above.at(column.index)
                if (unit := column.unit_column) is not None and record.at(unit) in ("", *self._dittos):
                    cells[unit] = above.at(unit)
                if column.meaning.kind == "input":
                    drive.notes.append(self._say("list.ditto", column=quoted(column.title)))
        return record.replacing(cells)

    def _split(self, joint: Joint, record: Record, drive: Drive) -> Record:
        cell = record.at(joint.index)
        if (cells := joint.split(cell, self._reading.language)) is None:
            words = {"value": quoted(cell_text(cell)), "column": quoted(joint.title), "count": len(joint.parts)}
            raise InputError.of("cells", self._say("list.not_joint", **words))
        if rest := cells.get(joint.index):
            drive.doubts += self._texts.doubts_about(rest, joint.title, {})
            if any(is_amount(word, self._reading.language) for word in rest.split()):
                drive.doubts.append(self._say("list.left_over", text=quoted(rest), column=quoted(joint.title)))
        return record.replacing(cells)

    def _given_around(self, context: Context) -> dict[str, Any]:
        return self._reading.fill | {name: shared.value for name, shared in context.values.items()}

    def _glean(self, gleaner: Gleaner, record: Record, drive: Drive, context: Context) -> str | None:
        texts = (one.mention.text for one in context.caveats if one.mention.name == gleaner.name)
        around = [text for text in texts if not names_another(text, drive.id)]
        return gleaner.glean(record, around, drive.doubts, drive.notes)

    def _early(self, name: str, record: Record, drive: Drive, context: Context) -> Any:
        """Reads an input ahead of the others, because it decides which columns count. Raises InputError."""
        value = self.sources[name].read(record, Drive("", 0, "")) if name in self.sources else None
        value = self._given_around(context).get(name) if value is None else value
        if value is None and name in self._gleaners:
            if value := self._glean(self._gleaners[name], record, drive, context):
                drive.duty[name] = value
            drive.doubts.clear()  # Without a value, the row is an error or has only one set of figures.
        return value

    def _read_inputs(
        self, inputs: list[InputSources], record: Record, drive: Drive, trusted: Collection[Column] = ()
    ) -> None:
        for sources in inputs:
            try:
                if (value := sources.read(record, drive, trusted)) is not None:
                    drive.duty[sources.name] = value
            except InputError as error:
                drive.problems += error.problems

    def _read_by_situation(self, record: Record, drive: Drive, context: Context) -> None:
        given = self._given_around(context) | drive.duty
        holding = [situation for situation in self.situations if situation.holds(given)]
        dropped = [(situation, *one) for situation in holding for one in situation.dropped(record, given)]
        kept = record.replacing({column.index: "" for _, column, _ in dropped}) if dropped else record
        self._read_inputs(self._read_last, kept, drive, [one for situation in holding for one in situation.trusted])
        for situation in holding:
            situation.turn(record, drive)
            drive.doubts += situation.contradictions(self._texts.texts(record))
        for situation, column, spec in dropped:
            situation.tell_of(column, spec, given | drive.duty, drive.doubts, drive.notes)

    def _read_labels(self, record: Record, drive: Drive) -> None:
        for column in self._labels:
            if is_empty(cell := record.at(column.index)):
                continue
            if column.meaning.name == MARKING:  # The type and the size may have a column each.
                drive.marking = f"{drive.marking} {cell_text(cell)}".strip()
            else:
                drive.duty[column.meaning.name or ""] = cell_text(cell)[: limits.REMARK_LENGTH]

    def _concerns(self, caveat: Caveat, record: Record, drive: Drive, context: Context) -> bool:
        name, text, unit = caveat.mention
        if unit:
            if name in context.values and drive.duty.get(name) is context.values[name].value:
                return context.would_change_with(caveat.mention, self._reading.language)
            return name in self.sources and self.sources[name].would_change_with(unit, record)
        if caveat.topic:
            return not names_another(text, drive.id) and self._conditions.is_open(caveat.topic, drive.duty)
        if names_drive(text, drive.id):
            return True
        return not (names_another(text, drive.id) or self._relevance.is_moot(name, drive.duty, text))

    def _implied(self, duty: dict[str, Any]) -> set[str]:
        """Returns the inputs that a row gives by a word in another input's cell, as with "vertical pump"."""
        inputs = self._reading.language.inputs
        worded = ((text, inputs[name]) for name, text in duty.items() if isinstance(text, str) and name in inputs)
        return {name for text, input in worded if input.implied for name in implied_by(text, input)}

    def _add_context(self, record: Record, drive: Drive, context: Context) -> None:
        implied = self._implied(drive.duty) if context.values or self._reading.fill else ()
        for name, shared in context.values.items():
            if name not in drive.duty and name not in implied:
                drive.duty[name] = shared.value
                drive.notes.append(shared.note)
                drive.doubts += shared.doubts
        for name, value in self._reading.fill.items():
            if name not in implied:
                drive.duty.setdefault(name, value)
        for name, gleaner in self._gleaners.items():
            if gleaner.is_needed(drive.duty) and (gleaned := self._glean(gleaner, record, drive, context)):
                drive.duty[name] = gleaned
        if context.caveats:
            drive.doubts += [
                caveat.doubt for caveat in context.caveats if self._concerns(caveat, record, drive, context)
            ]

    def _doubt_unread_cells(self, record: Record, drive: Drive) -> None:
        prose, duty, doubts, relevance = self._texts.prose, drive.duty, drive.doubts, self._relevance
        for sources in self._lenient:
            if sources.name in duty:
                continue
            if relevance.is_replaced(sources.name, duty):
                prose = [*prose, *sources.columns]
            else:
                doubts += sources.unread(record)
        for column, hinted in self.unread.filled_in(record):
            if not (hinted and relevance.is_moot(hinted, duty)):
                drive.unsettled.append(self.unread.named(column))
        if drive.unsettled:
            doubts.append(self._say("list.unsettled", columns=", ".join(drive.unsettled)))
        self._texts.doubt_comments(record, drive)
        for column in prose:
            if (cell := record.at(column.index)) and isinstance(cell, str):
                doubts += self._texts.doubts_about(cell, column.title, duty)
            for name, text, unit in self._reading.remarks.bare_units(cell_text(cell)) if self._in_stated_units else ():
                if name in self._in_stated_units and self.sources[name].would_change_with(unit, record):
                    doubts.append(self._say("list.unapplied", text=quoted(text), name=name))

    def _doubt_the_row(self, body: Body, drive: Drive) -> None:
        record, say, doubts = body.record, self._say, drive.doubts
        if body.may_be_total:
            doubts.append(say("list.may_be_total"))
        if body.odd_row:
            doubts.append(say("list.odd_row", place=self._reading.place(body.odd_row)))
        if (marks := record.marks) is not UNMARKED:
            read = {column.index for column in self.columns if column.is_id or column.meaning.kind == "input"}
            doubts += [say("list.hidden")] * marks.hidden + [say("list.struck")] * bool(marks.struck & read)
        if len(doubts) > 1:
            doubts[:] = dict.fromkeys(doubts)
