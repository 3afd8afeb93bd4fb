"""Explains how a list was read: in full for --preview and the result workbook, and briefly for standard error."""

from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from torquefit.batch import question
from torquefit.batch.drive_list import DriveList
from torquefit.batch.meaning.cell_values import CellReader
from torquefit.batch.meaning.columns import Column
from torquefit.batch.meaning.drive import Drive
from torquefit.batch.meaning.input_columns import InputSources
from torquefit.batch.meaning.values_around import Caveat
from torquefit.batch.sheet_list import SheetList, Table
from torquefit.duty.values import quoted
from torquefit.formula.unknowns import is_missing
from torquefit.spreadsheets.records import cell_text, column_letters
from torquefit.suggestions import listing

_SHOWN_TEXT = 120
_PREVIEWED_DRIVES = 5
_PASSING = ("unknown", "unrelated", "prose", "name", "id", "unclear", "absent")


class Part(NamedTuple):
    """One titled table of the account."""

    title: str
    header: tuple[str, ...]
    rows: list[tuple[str, ...]]


class ColumnRow(NamedTuple):
    """The line of the account that says how one column of the list is read."""

    place: str
    header: str
    read_as: str
    unit: str
    doubts: str


def _sources(sheet: SheetList) -> list[InputSources]:
    return [sources for table in sheet.tables.values() for sources in table.reader.sources.values()]


def _stated_units(sheet: SheetList) -> list[str]:
    return [one.stated_unit(column) for one in _sources(sheet) for column in one.columns if column.stated_unit]


def _is_open(caveat: Caveat, sheet: SheetList) -> bool:
    """Tells whether a caveat could affect a result.

    A remark that names a unit does so only if some figure has no unit, and is read in another one than that.
    """
    name, _, unit = caveat.mention
    if sheet.context.would_change_with(caveat.mention, sheet.language):
        return True
    return not unit or any(one.name == name and one.would_change_with(unit) for one in _sources(sheet))


def _place(sheet: SheetList, column: int) -> str:
    if sheet.layout == "long_form":
        return ""
    return str(column + 1) if sheet.in_columns else column_letters(column)


class Account:
    """The explanation of how a drive list was read: its sheets, columns and units, and the rows that were left out."""

    def __init__(self, drives: DriveList) -> None:
        self._list, self._say = drives, drives.wording.say
        self._counts = sum((sheet.survey.counts for sheet in drives.sheets), Counter[str]())

    def _heads(self, *keys: str) -> tuple[str, ...]:
        return tuple(self._say(f"list.head_{key}") for key in keys)

    def left_out(self) -> str:
        """Returns a sentence that counts the rows left out, by kind. It is empty if none was left out."""
        counts = [f"{self._say(f'list.kind_{kind}')}: {count}" for kind, count in self._counts.items()]
        return self._say("list.left_out", count=self._counts.total(), kinds=", ".join(counts)) if counts else ""

    def lacking(self, sheet: SheetList, table: Table) -> list[str]:
        """Returns a hint for each required input that nothing gives, which says how to map a column to it."""
        drives = self._list
        inputs, given = drives.language.inputs, {*drives.fill, *sheet.context.values, *table.reader.sources}
        # Dummy values are enough to see whether a required input can be derived from the given ones.
        some = {name: (inputs[name].vocabulary.values or [1.0])[0] for name in given & inputs.keys()}
        facts = drives.language.matcher.reader.facts(some)
        required = [name for name, input in inputs.items() if input.spec.required and name not in given]
        return [table.reader.hints[name] for name in required if is_missing(facts[name])]

    def sheets_not_read(self) -> list[str]:
        found = self._list.found
        kinds = (("hidden_sheets", found.hidden), ("unread_sheets", found.unread))
        return [self._say(f"list.{key}", sheets=listing(map(quoted, names))) for key, names in kinds if names]

    def _tables(self) -> list[tuple[SheetList, Table]]:
        return [(sheet, table) for sheet in self._list.sheets for table in sheet.tables.values()]

    def notices(self, asks: bool = True) -> list[str]:
        """Returns the lines for standard error. With `asks`, they end in the question about the unsettled columns."""
        drives, say = self._list, self._say
        unsettled = {one for table in drives.tables for one in table.reader.unread.unsettled}
        passing = [one for one in drives.columns() if one.meaning.kind in _PASSING and not one.is_id]
        titles = dict.fromkeys(quoted(one.title) for one in passing if one not in unsettled)
        hints = dict.fromkeys(hint for one in self._tables() for hint in self.lacking(*one))
        return [
            *[say("list.read_sheets", sheets=listing(map(quoted, drives.found.lists)))] * (len(drives.sheets) > 1),
            *self.sheets_not_read(),
            *(note for sheet in drives.sheets for note in _stated_units(sheet)),
            *([say("list.passing", columns=", ".join(titles))] if titles else []),
            *(say("list.warning", text=hint) for hint in hints),
            *filter(None, [self.left_out()]),
            *(question.message(drives) if asks else ()),
        ]

    def _of_sheet(self, sheet: SheetList) -> Iterator[tuple[str, str]]:
        say = self._say
        if sheet.name:
            yield say("list.head_sheet"), sheet.name
        yield say("list.head_drives"), say(f"list.in_{sheet.layout}", count=sheet.survey.drives)
        yield say("list.head_header_rows"), str(sheet.survey.header_rows)
        yield say("list.head_left_out"), str(sheet.survey.counts.total())
        notes = [*(shared.note for shared in sheet.context.values.values()), *_stated_units(sheet)]
        yield from ((say("list.head_for_all"), note) for note in notes)
        yield from ((say("list.head_doubts"), one.doubt) for one in sheet.context.caveats if _is_open(one, sheet))

    def summary(self) -> Part:
        drives, say = self._list, self._say
        rows = [(say("list.head_file"), drives.path.name), *(("", text) for text in self.sheets_not_read())]
        rows += [row for sheet in drives.sheets for row in self._of_sheet(sheet)]
        rows += [(say("list.head_filled"), f"{name}={value}") for name, value in drives.fill.items()]
        return Part(say("list.sheet_reading"), (), list(rows))

    def _input_and_when(self, table: Table, column: Column) -> str:
        name = column.meaning.name or ""
        if question.is_spare(table, column):
            return self._say("list.read_spare", name=name)
        for situation in table.reader.situations:
            if column in situation.trusted:
                return self._say("list.read_where", name=name, clause=situation.clause)
            if other := dict(situation.turned).get(column):
                return f"{self._called(name)}; {self._say('list.read_where', name=other, clause=situation.clause)}"
            if any(column is one and not spec.unless for one, spec in situation.droppable):
                return self._say("list.read_unless", name=name, clause=situation.clause)
        return self._called(name)

    def _called(self, name: str) -> str:
        return self._list.wording.input_name(name, self._list.language.inputs)

    def _read_as(self, sheet: SheetList, table: Table, column: Column) -> tuple[str, str]:
        meaning, say = column.meaning, self._say
        if meaning.kind == "input":
            own = self._list.language.inputs[meaning.name or ""].node.type.unit.label or ""
            name = self._input_and_when(table, column)
            if column.unit_column is not None:
                return name, say("list.unit_from", place=_place(sheet, column.unit_column))
            if column.stated_unit:
                return name, say("list.unit_stated", unit=column.stated_unit, place=column.stated_at)
            return name, meaning.unit or (say("list.unit_assumed", unit=own) if own else "")
        if meaning.kind == "unit":
            served = [one.meaning.name or "" for one in table.reader.columns if one.unit_column == column.index]
            return say("list.as_unit", names=", ".join(served)), ""
        if column.is_id or meaning.kind == "label":
            return meaning.name or "id", ""
        if column in table.reader.unread.unsettled:
            return say("list.as_unsettled"), ""
        return say("list.as_quantity" if meaning.kind in ("quantity", "part_quantity") else "list.as_passing"), ""

    def columns(self, sheet: SheetList, table: Table) -> dict[Column, ColumnRow]:
        unsettled = question.unsettled_in(table)
        return {
            one: ColumnRow(
                _place(sheet, (one.part_of or one).index),
                one.title,
                *self._read_as(sheet, table, one),
                unsettled[one].suspicion or self._say("list.may_matter") if one in unsettled else "",
            )
            for one in sorted(table.reader.columns, key=lambda column: (column.part_of or column).index)
            if one.meaning.kind != "joint"
        }

    def _columns(self, sheet: SheetList, table: Table) -> Part:
        hints = (("", "", "", "", hint) for hint in self.lacking(sheet, table))
        places = ", ".join(sheet.place(row.number) for row in table.header.rows)
        heads = self._heads("row" if sheet.in_columns else "column", "header", "read_as", "unit", "doubts")
        title = self._say("list.table", places=places, count=table.drives)
        return Part(title, heads, [*self.columns(sheet, table).values(), *hints])

    def rows_left_out(self, most: int | None) -> Part:
        rows: list[tuple[str, ...]] = []
        listed = [(sheet, aside) for sheet in self._list.sheets for aside in sheet.survey.left_out][:most]
        for sheet, aside in listed:
            text = " | ".join(cell_text(cell).strip() for _, cell in aside.record.written())
            shown = text if len(text) <= _SHOWN_TEXT else text[:_SHOWN_TEXT] + "…"
            rows.append((sheet.place_of(aside), self._say(f"list.kind_{aside.kind}"), shown))
        if more := self._counts.total() - sum(len(aside.numbers) for _, aside in listed):
            rows.append(("", "", self._say("list.more", count=more)))
        return Part(self._say("list.head_left_out"), self._heads("place", "kind", "text"), rows)

    def parts(self, most_left_out: int | None = None) -> list[Part]:
        parts = [self.summary(), *(self._columns(*one) for one in self._tables()), self.rows_left_out(most_left_out)]
        return [part for part in parts if part.rows]

    def _as_read(self, drive: Drive) -> Iterator[str]:
        """Words the inputs as the selection will read them, with those that another input's cell gives."""
        drives, style = self._list, self._list.sheets[drive.sheet_number].style
        duty = drives.language.matcher.reader.read(drive.duty, drives.wording, style)
        drive.problems += duty.problems
        for name, value in duty.facts.given.items():
            if name in drives.language.inputs:
                shown = CellReader(name, drives.language, style, drives.wording).shown(value)
                yield self._say("list.as_read", name=name, value=shown)

    def first_drives(self) -> Part:
        rows: list[tuple[str, ...]] = []
        for drive, _ in islice(self._list.drives(), _PREVIEWED_DRIVES):
            values = ", ".join(self._as_read(drive))
            problems = (f"{self._called(problem.field)}: {problem.message}" for problem in drive.problems)
            rows.append((drive.id, drive.place, values, " ".join([*problems, *drive.doubts])))
        return Part(self._say("list.first_drives"), ("id", *self._heads("place", "read_as", "doubts")), rows)
