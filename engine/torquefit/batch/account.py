"""Explains how a list was read: in full for --preview and the result workbook, and briefly for standard error."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from torquefit.batch.drive_list import DriveList, Table
from torquefit.batch.meaning.cell_values import CellReader
from torquefit.batch.meaning.column_meanings import Rank
from torquefit.batch.meaning.columns import Column
from torquefit.batch.meaning.drive_reader import Drive
from torquefit.batch.meaning.input_columns import InputSources
from torquefit.batch.meaning.values_around import Caveat
from torquefit.batch.records import cell_text, column_letters
from torquefit.duty.values import quoted
from torquefit.formula.unknowns import is_missing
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


class Account:
    """The explanation of how a drive list was read: its columns, its units, and the rows that were left out."""

    def __init__(self, drives: DriveList) -> None:
        self._list, self._say = drives, drives.wording.say

    def _heads(self, *keys: str) -> tuple[str, ...]:
        return tuple(self._say(f"list.head_{key}") for key in keys)

    def left_out(self) -> str:
        """Returns a sentence that counts the rows left out, by kind. It is empty if none was left out."""
        counts = [
            f"{self._say(f'list.kind_{kind}')}: {count}" for kind, count in self._list.survey.counts.items() if count
        ]
        total = self._list.survey.counts.total()
        return self._say("list.left_out", count=total, kinds=", ".join(counts)) if total else ""

    def _is_spare(self, table: Table, column: Column) -> bool:
        """Tells whether a column is only a fallback, for rows in which a better column for its input is empty."""
        if column.meaning.kind != "input" or column.meaning.rank != Rank.RESERVE:
            return False
        return any(
            one.sample and one.meaning.rank < Rank.RESERVE
            for one in table.reader.sources[column.meaning.name or ""].columns
        )

    def _doubts(self, table: Table, column: Column) -> list[str]:
        if self._is_spare(table, column) or any(column in one.trusted for one in table.reader.situations):
            return []  # The doubts differ from drive to drive, so each result row gives its own.
        if column.meaning.kind == "input":
            return table.reader.sources[column.meaning.name or ""].doubts_about(column)
        is_unread = column.meaning.kind in ("absent", "unclear")
        matters = is_unread and any(table.reader.unread.may_matter(column, cell) for cell in column.sample)
        return [table.reader.unread.doubt_about(column)] if matters else []

    def lacking(self, table: Table) -> list[str]:
        """Returns a hint for each required input that nothing gives, which says how to map a column to it."""
        drives = self._list
        inputs, given = drives.language.inputs, {*drives.fill, *drives.context.values, *table.reader.sources}
        # Dummy values are enough to see whether a required input can be derived from the given ones.
        some = {name: (inputs[name].vocabulary.values or [1.0])[0] for name in given & inputs.keys()}
        facts = drives.language.matcher.reader.facts(some)
        required = [name for name, input in inputs.items() if input.spec.required and name not in given]
        return [table.reader.hints[name] for name in required if is_missing(facts[name])]

    def _other_sheets(self) -> list[str]:
        found = self._list.found
        others = listing(found.other_lists)
        return [self._say("list.other_lists", sheet=quoted(found.sheet), others=others)] if others else []

    def notices(self) -> list[str]:
        columns = [(table, column) for table in self._list.tables.values() for column in table.reader.columns]
        passing = [quoted(one.title) for _, one in columns if one.meaning.kind in _PASSING and not one.is_id]
        doubts = [doubt for table, column in columns for doubt in self._doubts(table, column)]
        doubts += [hint for table in self._list.tables.values() for hint in self.lacking(table)]
        return [
            *self._other_sheets(),
            *self._stated_units(),
            *([self._say("list.passing", columns=", ".join(dict.fromkeys(passing)))] if passing else []),
            *(self._say("list.warning", text=doubt) for doubt in dict.fromkeys(doubts)),
            *filter(None, [self.left_out()]),
        ]

    def _sources(self) -> list[InputSources]:
        return [sources for table in self._list.tables.values() for sources in table.reader.sources.values()]

    def _stated_units(self) -> list[str]:
        return [one.stated_unit(column) for one in self._sources() for column in one.columns if column.stated_unit]

    def _is_open(self, caveat: Caveat) -> bool:
        """Tells whether a caveat could affect a result.

        A remark that names a unit does so only if some figure has no unit, and is read in another one than that.
        """
        name, _, unit = caveat.mention
        if self._list.context.would_change_with(caveat.mention, self._list.language):
            return True
        return not unit or any(one.name == name and one.would_change_with(unit) for one in self._sources())

    def summary(self) -> Part:
        drives, say = self._list, self._say
        rows = [(say("list.head_file"), drives.path.name)]
        rows += [(say("list.head_sheet"), drives.found.sheet)] if drives.found.sheet else []
        rows += [("", text) for text in self._other_sheets()]
        rows.append((say("list.head_drives"), say(f"list.in_{drives.layout}", count=drives.count)))
        rows.append((say("list.head_header_rows"), str(drives.survey.header_rows)))
        rows.append((say("list.head_left_out"), str(drives.survey.counts.total())))
        rows += [(say("list.head_for_all"), shared.note) for shared in drives.context.values.values()]
        rows += [(say("list.head_for_all"), note) for note in self._stated_units()]
        rows += [(say("list.head_filled"), f"{name}={value}") for name, value in drives.fill.items()]
        rows += [(say("list.head_doubts"), caveat.doubt) for caveat in drives.context.caveats if self._is_open(caveat)]
        return Part(say("list.sheet_reading"), (), list(rows))

    def _input_and_when(self, table: Table, column: Column) -> str:
        name = column.meaning.name or ""
        if self._is_spare(table, column):
            return self._say("list.read_spare", name=name)
        for situation in table.reader.situations:
            if column in situation.trusted:
                return self._say("list.read_where", name=name, clause=situation.clause)
            if any(column is one and not spec.unless for one, spec in situation.droppable):
                return self._say("list.read_unless", name=name, clause=situation.clause)
        return self._called(name)

    def _called(self, name: str) -> str:
        return self._list.wording.input_name(name, self._list.language.inputs)

    def _read_as(self, table: Table, column: Column) -> tuple[str, str]:
        meaning, say = column.meaning, self._say
        if meaning.kind == "input":
            own = self._list.language.inputs[meaning.name or ""].node.type.unit.label or ""
            name = self._input_and_when(table, column)
            if column.unit_column is not None:
                return name, say("list.unit_from", place=self._place(column.unit_column))
            if column.stated_unit:
                return name, say("list.unit_stated", unit=column.stated_unit, place=column.stated_at)
            return name, meaning.unit or (say("list.unit_assumed", unit=own) if own else "")
        if meaning.kind == "unit":
            served = [one.meaning.name or "" for one in table.reader.columns if one.unit_column == column.index]
            return say("list.as_unit", names=", ".join(served)), ""
        if column.is_id or meaning.kind == "label":
            return meaning.name or "id", ""
        return say("list.as_quantity" if meaning.kind == "quantity" else "list.as_passing"), ""

    def _place(self, column: int) -> str:
        if self._list.layout == "long_form":
            return ""
        return str(column + 1) if self._list.in_columns else column_letters(column)

    def columns(self, table: Table) -> dict[Column, ColumnRow]:
        return {
            one: ColumnRow(
                self._place((one.part_of or one).index),
                one.title,
                *self._read_as(table, one),
                " ".join(self._doubts(table, one)),
            )
            for one in sorted(table.reader.columns, key=lambda column: (column.part_of or column).index)
            if one.meaning.kind != "joint"
        }

    def _columns(self, table: Table) -> Part:
        rows = [*self.columns(table).values(), *(("", "", "", "", hint) for hint in self.lacking(table))]
        places = ", ".join(self._list.place(row.number) for row in table.header.rows)
        heads = self._heads("row" if self._list.in_columns else "column", "header", "read_as", "unit", "doubts")
        return Part(self._say("list.table", places=places, count=table.drives), heads, list(rows))

    def rows_left_out(self, most: int | None) -> Part:
        rows: list[tuple[str, ...]] = []
        listed = self._list.survey.left_out[:most]
        for aside in listed:
            text = " | ".join(cell_text(cell).strip() for _, cell in aside.record.written())
            shown = text if len(text) <= _SHOWN_TEXT else text[:_SHOWN_TEXT] + "…"
            rows.append((self._list.place_of(aside), self._say(f"list.kind_{aside.kind}"), shown))
        if more := self._list.survey.counts.total() - sum(len(aside.numbers) for aside in listed):
            rows.append(("", "", self._say("list.more", count=more)))
        return Part(self._say("list.head_left_out"), self._heads("place", "kind", "text"), rows)

    def parts(self, most_left_out: int | None = None) -> list[Part]:
        parts = [self.summary(), *map(self._columns, self._list.tables.values()), self.rows_left_out(most_left_out)]
        return [part for part in parts if part.rows]

    def _as_read(self, drive: Drive) -> Iterator[str]:
        """Words the inputs as the selection will read them, with those that another input's cell gives."""
        drives = self._list
        duty = drives.language.matcher.reader.read(drive.duty, drives.wording, drives.style)
        drive.problems += duty.problems
        for name, value in duty.facts.given.items():
            if name in drives.language.inputs:
                shown = CellReader(name, drives.language, drives.style, drives.wording).shown(value)
                yield self._say("list.as_read", name=name, value=shown)

    def first_drives(self) -> Part:
        rows: list[tuple[str, ...]] = []
        for drive, _ in islice(self._list.drives(), _PREVIEWED_DRIVES):
            values = ", ".join(self._as_read(drive))
            problems = (f"{self._called(problem.field)}: {problem.message}" for problem in drive.problems)
            rows.append((drive.id, drive.place, values, " ".join([*problems, *drive.doubts])))
        return Part(self._say("list.first_drives"), ("id", *self._heads("place", "read_as", "doubts")), rows)
