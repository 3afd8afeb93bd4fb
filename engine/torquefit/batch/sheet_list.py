"""Settles how the drives of one sheet, or of a text file, are read."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace

from torquefit.batch.meaning.columns import Column, settle_columns
from torquefit.batch.meaning.drive import Drive
from torquefit.batch.meaning.drive_reader import DriveReader, Reading
from torquefit.batch.meaning.free_text import Mention
from torquefit.batch.meaning.group_values import GroupValues
from torquefit.batch.meaning.stated_units import StatedUnits
from torquefit.batch.meaning.values_around import Caveat, Context, ContextReader
from torquefit.batch.repeated_tags import Tags
from torquefit.batch.sheets import Found
from torquefit.batch.structure.header_rows import Header
from torquefit.batch.structure.tables import Aside, Body
from torquefit.batch.survey import Survey, TableSurvey, table_key
from torquefit.duty.values import NO_STYLE, DecimalStyle, FileValue, ValueReader, quoted
from torquefit.errors import InputError
from torquefit.library.files.decoding import UnreadableFile
from torquefit.spreadsheets.records import Record, cell_text, column_letters

_THREE_DECIMALS = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}(?![0-9.,])")


@dataclass
class Table:
    """One table of a list: a header, the number of drives below it, and the reader for their rows.

    `places` maps each column that is copied into the results to its position in `DriveList.titles`.
    """

    header: Header
    drives: int
    reader: DriveReader
    tags: Tags
    groups: GroupValues
    places: dict[int, int] = field(default_factory=dict)


class SheetList:
    """The drives of one sheet, together with all that was decided about how to read them.

    `name` is None for a text file. The `reading`'s decimal style is used if it is stated, and else the sheet's own.
    """

    def __init__(self, found: Found, name: str | None, survey: Survey, reading: Reading) -> None:
        self.name, self.survey, self.arrangement, self._covers = name, survey, found.lists[name], found.covers
        self.language, self.wording, self._is_one_of_several = reading.language, reading.wording, len(found.lists) > 1
        self.layout = self.arrangement.layout
        self.in_columns = self.layout == "columns"
        surveys = {key: one for key, one in survey.tables.items() if one.drives}
        self.style = reading.style if reading.style.stated else self._style(list(surveys.values()))
        reading = replace(reading, style=self.style, place=self.place)
        self._contexts = ContextReader(self.language, reading.remarks, self.style, self.wording)
        self.context = self._context_of_all()
        given = {*reading.fill, *self.context.values}
        columns = {
            key: settle_columns(key, one.samples, one.hidden, self.language, given) for key, one in surveys.items()
        }
        self._stated_units().apply(list(columns.values()))
        self.tables = {key: self._table(one, columns[key], reading) for key, one in surveys.items()}

    def _style(self, surveys: list[TableSurvey]) -> DecimalStyle:
        """Returns the decimal style that the figures show.

        If all of them have three digits after the sign, it is the sign in a figure such as 110,000 kW, which can only
        be 110.
        """
        if self.survey.shows_decimal_sign:
            return self.survey.decimal_style
        signs, groups = set[str | None](), set[str | None]()
        for survey in surveys:
            for column in survey.header.numeric:
                input = self.language.inputs.get(survey.header.roles[column].subject or "")
                unit = self.language.meaning(survey.header.titles[column]).unit
                for cell in survey.samples.get(column, ()):
                    if input and type(cell) is str and (match := _THREE_DECIMALS.match(cell)):
                        with suppress(InputError):
                            styles = (NO_STYLE, DecimalStyle(match[1], stated=True))
                            free, decimal = (
                                ValueReader(input, FileValue(cell, one, unit), self.wording).read() for one in styles
                            )
                            (signs if free == decimal else groups).add(match[1])
        return DecimalStyle.seen(signs) if signs.isdisjoint(groups) else NO_STYLE

    def _on_sheet(self, place: str) -> str:
        return (
            self.wording.say("list.on_sheet", sheet=quoted(self.name), place=place)
            if self._is_one_of_several
            else place
        )

    def place(self, number: int) -> str:
        """Words where a drive stands in the file, such as "row 7" or "sheet 'Pumps', column C"."""
        if self.in_columns:
            return self._on_sheet(self.wording.say("list.column", letters=column_letters(number - 1)))
        return self._on_sheet(self.wording.say("list.row", number=number))

    def place_of(self, aside: Aside) -> str:
        is_turned = self.in_columns and aside not in self.arrangement.around
        number = aside.record.number
        return self.place(number) if is_turned else self._on_sheet(self.wording.say("list.row", number=number))

    def _context_of_all(self) -> Context:
        context = Context()
        for sheet, record in self._covers:
            row = self.wording.say("list.row", number=record.number)
            place = self.wording.say("list.on_sheet", sheet=quoted(sheet), place=row)
            context = context.plus(self._contexts.read(record, place, applies=False))
        later = [one.header for one in self.survey.tables.values() if one.drives][1:]
        for record in self.arrangement.beside():
            last = max((column for column, _ in record.written()), default=0)
            if any(header.rows[0].number < record.number and last < len(header.titles) for header in later):
                continue  # These cells belong to a wider table further down, not to a box beside the first.
            context = context.plus(self._contexts.read(record, self.place(record.number), applies=False))
        for aside in (*(one for one in self.survey.left_out if one.kind == "title"), *self.survey.notes):
            context = context.plus(self._contexts.read(aside.record, self.place_of(aside), aside.kind == "title"))
        headers = [row for table in self.survey.tables.values() for row in table.header.rows]
        for record in (*headers, *(aside.record for aside in self.survey.left_out)):
            context = context.plus(self._contexts.of_comments(record, self.wording.say("list.a_comment")))
        for record in (row for row in headers if row.marks.hidden and not self.in_columns):
            doubt = self.wording.say("list.hidden_header", place=self.place(record.number))
            context.caveats.append(Caveat(Mention("", ""), doubt))
        return context

    def _stated_units(self) -> StatedUnits:
        """Collects what titles and notes say about units, such as "All powers in hp".

        A note applies only if it stands above or below all the drives, and they have a single header.
        """
        stated, survey = StatedUnits(self.language), self.survey
        for aside in survey.left_out:
            is_outside = not survey.first_drive < aside.record.number < survey.last_drive or self.layout != "rows"
            applies = aside.kind == "title" or (aside.kind == "note" and is_outside and survey.headers == 1)
            stated.read(aside.record, self.place_of(aside), applies)
        return stated

    def _table(self, survey: TableSurvey, columns: list[Column], reading: Reading) -> Table:
        width = len(survey.header.titles) if self.name is None and not self.in_columns else None
        reader = DriveReader(columns, width, reading)
        return Table(survey.header, survey.drives, reader, Tags(columns), GroupValues(columns, self.wording))

    def _items(self) -> Iterator[tuple[Table, Body] | Aside]:
        table = None
        for item in self.arrangement.items(self.survey.is_plain):
            if isinstance(item, Header):
                table = self.tables.get(table_key(item))
            elif isinstance(item, Aside):
                yield item
            elif table is None:
                raise UnreadableFile("changed while it was being read")
            else:
                yield table, item

    def compare_rows(self) -> Iterator[tuple[int, bool]]:
        """Goes through the rows to find the values that are given once for a group. It yields each drive's key."""
        for item in self._items():
            if not isinstance(item, Aside):
                table, body = item
                table.groups.survey(body.record)
                yield from filter(None, [table.tags.key(body.record)])

    def drives(self) -> Iterator[tuple[Drive, Table, Record]]:
        context, notes = self.context, {aside.record.number for aside in self.survey.notes}
        section, heading = Context(), None
        withdrawn = of_sheet = self._withdrawal(self.name or "")
        for table in self.tables.values():
            table.groups.rewind()
        for item in self._items():
            if not isinstance(item, Aside):
                if heading is not None:
                    section, heading = self._contexts.carried_over(section).plus(heading), None
                    context = self.context.plus(section)
                table, body = item
                table.groups.flag(body.record, drive := table.reader(body, context))
                if withdrawn and not drive.not_ordered:
                    drive.not_ordered = withdrawn
                    drive.doubts.append(withdrawn)
                yield drive, table, body.record
            elif item.kind == "section" and item.record.number not in notes:
                heading = (heading or Context()).plus(self._contexts.read(item.record, self.place_of(item), True))
                withdrawn = of_sheet or self._withdrawal(" ".join(cell_text(cell) for _, cell in item.record.written()))

    def _withdrawal(self, title: str) -> str:
        """Returns the doubt for the drives under a title, if that says that they are no longer wanted."""
        return self.wording.say("list.withdrawn_title", text=quoted(title)) if self.language.withdraws(title) else ""
