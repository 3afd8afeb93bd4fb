"""Reads the cells that follow a habit of lists which typed input does not have, such as 0 for an empty field."""

import re
from contextlib import suppress

from torquefit.batch.meaning.cell_values import CellReader
from torquefit.batch.meaning.columns import Column, of_kind
from torquefit.batch.meaning.drive import Drive
from torquefit.batch.meaning.list_language import ListLanguage
from torquefit.duty.values import DecimalStyle, FileValue, quoted
from torquefit.errors import InputError
from torquefit.spreadsheets.records import Formatted, Record, cell_text
from torquefit.wording import Wording

_ZERO = re.compile(r"\s*0+(?:[.,]0+)?(?: ?(?:1/)?[^\W\d]\S*)?\s*")
_BY_LENGTH = re.compile(r"\s*[Øø⌀∅]? ?([0-9]+(?:[.,][0-9]{1,2})?) ?(?:[a-z][5-7] ?)?[x×X*] ?([0-9]{2,3})( ?mm)?\s*")
_ONE_OVER = re.compile(r"\s*(?:i ?= ?)?1 ?[/:] ?([0-9]+(?:[.,][0-9]{1,2})?)\s*")
_LENGTHS = 1.2, 4.0  # How many diameters long a shaft end is.
_AGREEMENT = 0.15


class Habits:
    """Rewrites the cells of one table that follow such a habit, and notes each case in the drive."""

    def __init__(self, columns: list[Column], language: ListLanguage, style: DecimalStyle, wording: Wording) -> None:
        self._say, said = wording.say, language.vocabulary.of_input
        read = [one for one in of_kind(columns, "input") if language.matcher.is_numeric(one.meaning.name)]
        self._never_zero = [one for one in read if not language.can_read(one.meaning.name or "", "0")]
        self._never_zero = [one for one in self._never_zero if one.title != one.meaning.name]
        self._with_length = [one for one in read if said(one.meaning.name).before_length]
        self._quotients = {
            name: [CellReader(one, language, style, wording) for one in ends]
            for name in {one.meaning.name or "" for one in read}
            if (ends := said(name).quotient_of) and set(ends) <= language.inputs.keys()
        }

    def _note(self, drive: Drive, column: Column, cell: object, reading: str) -> None:
        value, title = quoted(cell_text(cell).strip()), quoted(column.title)
        drive.notes.append(
            self._say("list.habit" if reading else "list.pending", value=value, column=title, reading=reading)
        )

    def in_cells(self, record: Record, drive: Drive) -> Record:
        """Returns the row without the zeros that stand for empty cells, and without the lengths after diameters."""
        cells = {}
        for column in self._never_zero:
            cell = record.at(column.index)
            number = cell.number if isinstance(cell, Formatted) else cell
            if number == 0 or (type(cell) is str and _ZERO.fullmatch(cell)):
                cells[column.index] = ""
                self._note(drive, column, cell, "")
        for column in self._with_length:
            match = _BY_LENGTH.fullmatch(cell) if type(cell := record.at(column.index)) is str else None
            diameter = float(match[1].replace(",", ".")) if match else 0
            if match and _LENGTHS[0] * diameter <= int(match[2]) <= _LENGTHS[1] * diameter:
                cells[column.index] = match[1] + (match[3] or "")
                self._note(drive, column, cell, cells[column.index])
        return record.replacing(cells) if cells else record

    def in_duty(self, drive: Drive) -> None:
        """Settles a quotient such as 1/25, if the two inputs that it relates say which way round it is meant."""
        for name, ends in self._quotients.items():
            given = drive.duty.get(name)
            match = _ONE_OVER.fullmatch(cell_text(given.value)) if isinstance(given, FileValue) else None
            if match and all(end.name in drive.duty for end in ends):
                with suppress(InputError):
                    first, second = (end.figure(drive.duty[end.name]) for end in ends)
                    if abs((larger := float(match[1].replace(",", "."))) * second / first - 1) < _AGREEMENT:
                        drive.duty[name] = larger
                        drive.notes.append(self._say("input.read_as", value=quoted(match[0]), reading=match[1]))
