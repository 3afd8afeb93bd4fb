"""Opens a drive list, settles how it is read, and streams the drives of all its sheets."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from torquefit import limits
from torquefit.api import Library
from torquefit.batch.meaning.columns import Column
from torquefit.batch.meaning.drive import Drive
from torquefit.batch.meaning.drive_reader import Reading
from torquefit.batch.meaning.free_text import Remarks
from torquefit.batch.meaning.list_language import ListLanguage
from torquefit.batch.repeated_tags import repeated
from torquefit.batch.sheet_list import SheetList, Table
from torquefit.batch.sheets import UnrecognisedColumns, find_list
from torquefit.batch.survey import NoDrives, Survey
from torquefit.duty.reader import style_of_locale
from torquefit.errors import InputError
from torquefit.library.files.decoding import UnreadableFile
from torquefit.wording import ENGLISH, Wording


class MissingHeader(InputError):
    """A list without a header that says what its columns hold. Mapping a column by hand can mend that."""


class DriveList:
    """A file of drives, together with all that was decided about how to read it.

    Creating it goes through the file to find its tables and what their columns mean. `drives` then reads it again, one
    drive at a time. `fill` gives values for what the list leaves empty. `mapped` holds the values of --map, and `kept`
    the columns of a reading file.
    """

    def __init__(
        self,
        path: Path,
        library: Library,
        sheet: str | None = None,
        *,
        fill: Mapping[str, str] | None = None,
        mapped: Iterable[str] = (),
        kept: Mapping[str, str] | None = None,
        ignores_unknown: bool = False,
        wording: Wording = ENGLISH,
        locale: str | None = None,
        most_drives: int | None = None,
        warns_of_code_page: bool = True,
    ) -> None:
        self.path, self.wording, self.language = path, wording, ListLanguage(library, mapped, kept)
        self.fill = {library.selector.reader.canonical(name) or name: value for name, value in (fill or {}).items()}
        remarks, style = Remarks(self.language), style_of_locale(locale)
        reading = Reading(self.language, remarks, style, wording, self.fill, str, ignores_unknown)
        with self._reading():
            self.found = find_list(path, sheet, self.language, warns_of_code_page)
            self.sheets = [SheetList(self.found, *one, reading) for one in self._surveys(most_drives).items()]
            self._repeated = repeated(one.compare_rows() for one in self.sheets)
        self.count = sum(one.survey.drives for one in self.sheets)
        self.tables = [table for one in self.sheets for table in one.tables.values()]
        self.titles = _shared_titles(self.tables)
        self.language.map.check_used([column.title for column in self.columns()])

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

    def _surveys(self, most_drives: int | None) -> dict[str | None, Survey]:
        """Surveys each sheet. One with a header but no drives is dropped, unless it is the last."""
        surveys, count = {}, 0
        for name, arrangement in list(self.found.lists.items()):
            try:
                left = None if most_drives is None else most_drives - count
                surveys[name] = Survey(arrangement.items(), name is None, left)
            except NoDrives:
                del self.found.lists[name]
                if not self.found.lists:
                    raise
                continue
            if (count := count + surveys[name].drives) > limits.LIST_ROWS:
                raise UnreadableFile(f"has more rows than the limit of {limits.LIST_ROWS}")
        return surveys

    def columns(self) -> list[Column]:
        return [column for table in self.tables for column in table.reader.columns]

    def drives(self) -> Iterator[tuple[Drive, list[Any]]]:
        """Yields each drive with its original cells, which are in the order of `titles`."""
        say, may_be_garbled = self.wording.say, self.found.text and self.found.text.may_be_garbled
        with self._reading():
            for number, sheet in enumerate(self.sheets):
                for drive, table, record in sheet.drives():
                    if len(self.sheets) > 1:
                        drive.sheet, drive.sheet_number = sheet.name or "", number
                    if self._repeated and (key := table.tags.key(record)) and key[0] in self._repeated:
                        drive.doubts.append(doubt := say("list.repeated"))
                        drive.not_ordered = drive.not_ordered or doubt
                    if may_be_garbled and not all(cell.isascii() for cell in record.cells):
                        drive.notes.append(say("list.garbled"))
                    cells: list[Any] = [""] * len(self.titles)
                    for column, place in table.places.items():
                        cells[place] = record.at(column)
                    yield drive, cells


def _shared_titles(tables: list[Table]) -> list[str]:
    """Returns the titles of the columns that are copied into the results, and gives each table its places there."""
    titles: list[str] = []
    places: dict[tuple[str, int], int] = {}
    for table in tables:
        times = Counter[str]()
        for column in table.reader.columns:
            # The results have their own column `id`, so an id column with a standard header is not copied.
            if not (column.is_id and column.meaning.is_exact) and not column.part_of:
                times[key := column.title.casefold()] += 1
                table.places[column.index] = places.setdefault((key, times[key]), len(titles))
                titles += [column.title] * (len(places) > len(titles))
    return titles
