"""Puts the question about a list's unsettled columns, once for the whole list."""

from typing import NamedTuple

from torquefit.batch.drive_list import DriveList
from torquefit.batch.meaning.column_map import map_option
from torquefit.batch.meaning.column_meanings import Rank
from torquefit.batch.meaning.columns import Column, of_kind
from torquefit.batch.sheet_list import Table
from torquefit.duty.values import quoted
from torquefit.spreadsheets.records import cell_text

_SAMPLES, _SAMPLE_LENGTH = 3, 20


class Unsettled(NamedTuple):
    """A column that the user is asked about.

    `suspicion` says what it may hold, if anything points to that. `read_as` is the input that it gives meanwhile.
    """

    column: Column
    suspicion: str
    read_as: str = ""
    can_be_ignored: bool = False

    @property
    def samples(self) -> str:
        return "; ".join(quoted(cell_text(cell)[:_SAMPLE_LENGTH])[1:-1] for cell in self.column.sample[:_SAMPLES])


def is_spare(table: Table, column: Column) -> bool:
    """Tells whether a column is only a fallback, for rows in which a better column for its input is empty."""
    if column.meaning.kind != "input" or column.meaning.rank != Rank.RESERVE:
        return False
    rivals = table.reader.sources[column.meaning.name or ""].columns
    return any(one.sample and one.meaning.rank < Rank.RESERVE for one in rivals)


def unsettled_in(table: Table) -> dict[Column, Unsettled]:
    reader, unread = table.reader, table.reader.unread
    found = [Unsettled(one, unread.suspicion(one), "", unread.can_be_ignored(one)) for one in unread.unsettled]
    for column in of_kind(reader.columns, "input"):
        # Whether such a column is a guess differs from drive to drive, so only the rows can say.
        depends = is_spare(table, column) or any(column in one.trusted for one in reader.situations)
        name = column.meaning.name or ""
        if column.sample and not depends and (suspicion := reader.sources[name].suspicion(column)):
            found.append(Unsettled(column, suspicion, name))
    return {one.column: one for one in sorted(found, key=lambda one: one.column.index)}


def unsettled(drives: DriveList) -> list[Unsettled]:
    """Returns the unsettled columns of all tables. One that several tables share is returned once."""
    return list({one.column.key: one for table in drives.tables for one in unsettled_in(table).values()}.values())


def message(drives: DriveList) -> list[str]:
    """Words the question for a user who cannot be prompted: the columns, and each way to settle them."""
    if not (columns := unsettled(drives)):
        return []
    say, first = drives.wording.say, columns[0].column.key
    ways = {map_option(first, "INPUT"): "read", map_option(first, ""): "pass"}
    ways |= {"--ignore-unknown": "ignore"} if any(one.can_be_ignored for one in columns) else {}
    ways |= {"--reading FILE": "keep"}
    return [
        say("list.question", count=len(columns)),
        *(f"  {quoted(one.column.title)} ({one.samples}) {one.suspicion}".rstrip() for one in columns),
        say("list.ways"),
        *(f"  {option.ljust(max(map(len, ways)))}  {say(f'list.way_{way}')}" for option, way in ways.items()),
    ]
