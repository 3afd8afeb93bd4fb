"""Opens a drive list, settles how it is read, and streams its drives."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from torquefit.api import Library
from torquefit.batch.meaning.columns import Column, settle_columns
from torquefit.batch.meaning.drive_reader import Drive, DriveReader, Reading
from torquefit.batch.meaning.free_text import Remarks
from torquefit.batch.meaning.list_language import ListLanguage
from torquefit.batch.meaning.stated_units import StatedUnits
from torquefit.batch.meaning.values_around import Context, ContextReader
from torquefit.batch.records import column_letters
from torquefit.batch.sheets import UnrecognisedColumns, find_list
from torquefit.batch.structure.header_rows import Header
from torquefit.batch.structure.tables import Aside, Body
from torquefit.batch.survey import Survey, TableSurvey, table_key
from torquefit.duty.reader import style_of_locale
from torquefit.duty.values import quoted
from torquefit.errors import InputError
from torquefit.library.files.decoding import UnreadableFile
from torquefit.wording import ENGLISH, Wording


class MissingHeader(InputError):
    """A list without a header that says what its columns hold. Mapping a column by hand can mend that."""


@dataclass
class Table:
    """One table of a list: a header, the number of drives below it, and the reader for their rows.

    `places` maps each column that is copied into the results to its position in `DriveList.titles`.
    """

    header: Header
    drives: int
    reader: DriveReader
    places: dict[int, int]


class DriveList:
    """A file of drives, together with all that was decided about how to read it.

    Creating it reads the file once, to find its tables and what their columns mean. `drives` then reads it again, one
    drive at a time. `fill` gives values for what the list leaves empty, and `mapped` holds the values of --map.
    """

    def __init__(
        self,
        path: Path,
        library: Library,
        sheet: str | None = None,
        *,
        fill: Mapping[str, str] | None = None,
        mapped: Iterable[str] = (),
        wording: Wording = ENGLISH,
        locale: str | None = None,
        most_drives: int | None = None,
        warns_of_code_page: bool = True,
    ) -> None:
        self.path, self.wording, self.language = path, wording, ListLanguage(library, mapped)
        with self._reading():
            self.found = find_list(path, sheet, self.language, warns_of_code_page)
            self.survey = Survey(self.found.arrangement.items(), self.found.sheet is None, most_drives)
        self.count, self.layout = self.survey.drives, self.found.arrangement.layout
        self.in_columns = self.layout == "columns"
        self.fill = {library.selector.reader.canonical(name) or name: value for name, value in (fill or {}).items()}
        self.style = style = style_of_locale(locale) if locale else self.survey.decimal_style
        reading = Reading(self.language, Remarks(self.language), style, wording, self.fill, self.place)
        self._contexts = ContextReader(self.language, reading.remarks, style, wording)
        with self._reading():
            self.context = self._context_of_all()
        self._places: dict[tuple[str, int], int] = {}
        self.titles: list[str] = []
        surveys = {key: one for key, one in self.survey.tables.items() if one.drives}
        given = {*self.fill, *self.context.values}
        columns = {key: settle_columns(key, one.samples, self.language, given) for key, one in surveys.items()}
        self._stated_units().apply(list(columns.values()))
        self.tables = {key: self._table(one, columns[key], reading) for key, one in surveys.items()}
        self.language.map.check_used([column.title for some in columns.values() for column in some])

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except UnrecognisedColumns as error:
            raise MissingHeader.of(str(self.path), f"the file {error}") from None
        except UnreadableFile as error:
            raise InputError.of(str(self.path), f"the file {error}") from None
        except OSError as error:
            raise InputError.of(str(self.path), f"the file cannot be read: {error.strerror}") from None

    def place(self, number: int) -> str:
        """Words where a drive stands in the file, such as "row 7" or "column C"."""
        if self.in_columns:
            return self.wording.say("list.column", letters=column_letters(number - 1))
        return self.wording.say("list.row", number=number)

    def place_of(self, aside: Aside) -> str:
        is_turned = self.in_columns and aside not in self.found.arrangement.around
        number = aside.record.number
        return self.place(number) if is_turned else self.wording.say("list.row", number=number)

    def _context_of_all(self) -> Context:
        context = Context()
        for sheet, record in self.found.covers:
            place = self.wording.say("list.other_sheet", sheet=quoted(sheet), number=record.number)
            context = context.plus(self._contexts.read(record, place, applies=False))
        later = [one.header for one in self.survey.tables.values() if one.drives][1:]
        for record in self.found.arrangement.beside():
            last = max((column for column, _ in record.written()), default=0)
            if any(header.rows[0].number < record.number and last < len(header.titles) for header in later):
                continue  # These cells belong to a wider table further down, not to a box beside the first.
            context = context.plus(self._contexts.read(record, self.place(record.number), applies=False))
        for aside in (*(one for one in self.survey.left_out if one.kind == "title"), *self.survey.notes):
            context = context.plus(self._contexts.read(aside.record, self.place_of(aside), aside.kind == "title"))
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
        places, times = {}, Counter[str]()
        for column in columns:
            # The results have their own column `id`, so an id column with a standard header is not copied.
            if not (column.is_id and column.meaning.is_exact) and not column.part_of:
                times[key := column.title.casefold()] += 1
                if (key, times[key]) not in self._places:
                    self._places[key, times[key]] = len(self.titles)
                    self.titles.append(column.title)
                places[column.index] = self._places[key, times[key]]
        width = len(survey.header.titles) if self.found.sheet is None and not self.in_columns else None
        return Table(survey.header, survey.drives, DriveReader(columns, width, reading), places)

    def drives(self) -> Iterator[tuple[Drive, list[Any]]]:
        """Yields each drive with its original cells, which are in the order of `titles`."""
        table, context, notes = None, self.context, {aside.record.number for aside in self.survey.notes}
        section, heading = Context(), None
        with self._reading():
            for item in self.found.arrangement.items(self.survey.is_plain):
                if isinstance(item, Body):
                    if table is None:
                        raise UnreadableFile("changed while it was being read")
                    if heading is not None:
                        section, heading = self._contexts.carried_over(section).plus(heading), None
                        context = self.context.plus(section)
                    cells: list[Any] = [""] * len(self.titles)
                    for column, place in table.places.items():
                        cells[place] = item.record.at(column)
                    yield table.reader(item, context), cells
                elif isinstance(item, Header):
                    table = self.tables.get(table_key(item))
                elif item.kind == "section" and item.record.number not in notes:
                    heading = (heading or Context()).plus(self._contexts.read(item.record, self.place_of(item), True))
