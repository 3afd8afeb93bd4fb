"""Gathers a list with a row for each value (tag, parameter, value, unit) into one with a row for each drive."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from torquefit import limits
from torquefit.batch.structure.header_rows import STRONG
from torquefit.batch.structure.lexicon import Lexicon
from torquefit.batch.structure.tables import Aside
from torquefit.library.files.decoding import UnreadableFile
from torquefit.spreadsheets.records import UNMARKED, Marks, Record, cell_text, is_empty, is_figure

_LABELS_WITHIN = 8
_TAG = re.compile(r"(?=.*[0-9]).*[^\W\d]")


class UnsettledColumn(Exception):
    """The list has a row for each value, but several of its `headers` could have the `role`, which is id or value."""

    def __init__(self, role: str, headers: list[str]) -> None:
        self.role, self.headers = role, headers


class LongForm(NamedTuple):
    """The columns of a list that has one row for each value.

    `key` holds the drive's name, `label` the parameter's name, and `part` the component that it belongs to, if any.
    """

    header: Record
    key: int
    label: int
    value: int
    unit: int | None
    part: int | None


def _text(record: Record, column: int | None) -> str:
    return " ".join(cell_text(record.at(column)).split())


def _is_of_units(rows: Sequence[Record], column: int, lexicon: Lexicon) -> bool:
    texts = [text for row in rows if (text := _text(row, column))]
    return 2 * sum(map(lexicon.is_unit, texts)) > len(texts)


def _groups(rows: Sequence[Record], subjects: dict[int, str], column: int, lexicon: Lexicon) -> list[set[str]]:
    """Groups the inputs by the texts in a column. The result is empty if those texts cannot be names of drives."""
    groups: dict[str, set[str]] = {}
    key = ""
    for row in rows:
        key = _text(row, column) or key
        if row.number in subjects and lexicon.total_label(key) != "whole":
            groups.setdefault(key, set()).add(subjects[row.number])
    found = list(groups.values())
    if "" in groups or 2 * sum(len(one) >= STRONG for one in found) < len(found):
        return []
    if any(lexicon.role((key,)).known for key in groups if key.isalpha()):
        return []  # Motor and Pump are parts of one drive.
    are_chapters = len(found) > 1 and not found[0] & found[1] and not all(map(_TAG.match, groups))
    return [] if are_chapters else found


def _parts_column(rows: Sequence[Record], key: int, label: int, lexicon: Lexicon) -> int | None:
    """Finds a column left of the labels that says which component a figure is for, such as motor or bearing."""
    for column in (column for column in range(label) if column != key):
        pairs = {(_text(row, key), text) for row in rows if (text := _text(row, column))}
        roles = (lexicon.role((text,)) for _, text in pairs if not is_figure(text))
        if len(pairs) > len({name for name, _ in pairs}) and any(role.known or role.unrelated for role in roles):
            return column
    return None


def _unsettled(role: str, columns: list[int], header: Record) -> UnsettledColumn:
    return UnsettledColumn(role, [_text(header, column) or f"column {column + 1}" for column in columns])


def _header_above(first: Record, top: Sequence[Record], label: int, lexicon: Lexicon) -> Record | None:
    """Finds the header above `first`, which is the first row that names an input.

    The header names the column of ids or of values, has no figures, and shares no cell with `first`.
    """
    for row in top[::-1]:
        cells = row.written()
        if row.number < first.number and len(cells) > STRONG and not is_empty(row.at(label)):
            names = any(lexicon.role((str(cell),)).is_id or lexicon.heads_values(str(cell), at) for at, cell in cells)
            if names and not any(is_figure(cell) or cell == first.at(at) for at, cell in cells):
                return row
    return None


def _key_column(groups: dict[int, list[set[str]]], header: Record, lexicon: Lexicon) -> int | None:
    """Chooses the column that names the drives: of those headed like an id, the one with the most different drives."""
    roles = {column: lexicon.role((_text(header, column),)) for column in groups}
    if ids := [column for column, role in roles.items() if role.is_id]:
        return max(ids, key=lambda column: (roles[column].is_mapped, len(groups[column])))
    if several := [at for at, found in groups.items() if len(found) > 1 and len(found[0] & found[1]) >= STRONG]:
        raise _unsettled("id", several, header)
    return None


def _with_labels_in(label: int, top: Sequence[Record], lexicon: Lexicon) -> LongForm | None:
    roles = ((row, lexicon.role((_text(row, label),))) for row in top if len(row.written()) > 1)
    named = [(row, role) for row, role in roles if role.firm]
    subjects = {row.number: role.subject or "" for row, role in named}
    if len(set(subjects.values())) < STRONG or not (header := _header_above(named[0][0], top, label, lexicon)):
        return None
    below, numeric = [row for row in top if row.number > header.number], [row for row, role in named if role.numeric]
    others = [column for column in range(min(len(header.cells), limits.LIST_COLUMNS)) if column != label]
    unit = next((column for column in others if _is_of_units(numeric, column, lexicon)), None)
    values = [column for column in others if lexicon.heads_values(_text(header, column), column)]
    groups = {at: found for at in others if at != unit and (found := _groups(below, subjects, at, lexicon))}
    groups = {at: found for at, found in groups.items() if len(found) > 1 or values}
    values = values or [at for at in others if at not in groups and any(is_figure(row.at(at)) for row in numeric)]
    if not values or (key := _key_column(groups, header, lexicon)) is None:
        return None
    if len(values) > 1:
        raise _unsettled("value", values, header)
    return LongForm(header, key, label, values[0], unit, _parts_column(below, key, label, lexicon))


def find_long_form(top: Sequence[Record], lexicon: Lexicon) -> LongForm | None:
    """Finds the columns of a list with a row for each value, or returns None for any other list.

    Raises UnsettledColumn if the user has to say which column is meant.
    """
    columns = sorted({column for row in top for column, _ in row.written()})[:_LABELS_WITHIN]
    return next(filter(None, (_with_labels_in(label, top, lexicon) for label in columns)), None)


class _Drive:
    """Collects the cells of one drive from its rows."""

    def __init__(self, number: int, name: Any) -> None:
        self.number, self.cells, self.times = number, {0: name}, Counter[str]()
        self.fault, self.hidden, self.struck, self.surplus = "", False, set[int](), list[Any]()
        self.comments: list[tuple[int, str]] = []

    def note(self, column: int, cell: Any) -> None:
        """Adds a cell from a further column, such as a remark. Different texts are joined with semicolons."""
        earlier = cell_text(self.cells.setdefault(column, cell))
        if cell_text(cell) not in (earlier, *earlier.split("; ")):
            self.cells[column] = f"{earlier}; {cell_text(cell)}"

    def record(self, width: int) -> Record:
        marks = Marks(self.hidden, frozenset(self.struck), comments=tuple(self.comments))
        marks = UNMARKED if marks == UNMARKED else marks
        return Record(self.number, [*(self.cells.get(at, "") for at in range(width)), *self.surplus], self.fault, marks)


def _value_columns(rows: Iterator[Record], form: LongForm, lexicon: Lexicon) -> list[int]:
    """Returns the column of values, and those that are filled only in its place, as one for texts beside numbers is."""
    width = min(len(form.header.cells), limits.LIST_COLUMNS)
    further = {at for at in range(form.label, width) if at not in form[1:]}
    further = {at for at in further if not lexicon.role((_text(form.header, at),)).known}
    for row in rows:
        if not further:
            break
        if row.number > form.header.number and _text(row, form.value):
            further = {at for at in further if not _text(row, at)}
    return [form.value, *sorted(further)]


class Gathered:
    """A list in long form, rearranged to one row for each drive.

    `rows` starts with the header. A parameter gets one column for each unit, and further ones if a drive repeats it.
    """

    def __init__(self, records: Callable[[], Iterator[Record]], form: LongForm, lexicon: Lexicon) -> None:
        self._form, self._lexicon, self._values = form, lexicon, _value_columns(records(), form, lexicon)
        self._columns = {(_text(form.header, form.key), 0): 0}
        self._further = [at for at in range(len(form.header.cells)) if at not in (*form[1:], *self._values)]
        roles = {at: lexicon.role((_text(form.header, at),)) for at in self._further if at > form.label}
        self._qualifying = {at for at, role in roles.items() if role.known and not role.is_id}  # Such as Max.
        self.around: list[Aside] = []
        drives: dict[str, _Drive] = {}
        name, above = "", form.header.number
        for count, row in enumerate(records()):
            if count > limits.LIST_ROWS:
                raise UnreadableFile(f"has more rows than the limit of {limits.LIST_ROWS}")
            if row.number == form.header.number:
                continue
            if row.number > above + 1 and name in drives:
                name = ""  # A name does not reach across an empty row.
            above, key = row.number, _text(row, form.key)
            has_value = _text(row, form.label) or (key and _text(row, form.value))
            if row.number < form.header.number or row.cells == form.header.cells:
                self.around.append(Aside(row, "title", (row.number,)))
            elif key and len(row.written()) == 1 and not row.fault:
                name = key  # It may stand alone above its values.
                self.around.append(Aside(row, "note", (row.number,)))
            elif self._is_total(row):
                self.around.append(Aside(row, "total", (row.number,)))
            elif not row.fault and (row.marks.across or not has_value or not (key or name)):
                self.around.append(Aside(row, "note", (row.number,)))
            else:
                name = key or name
                if name not in drives:
                    drives[name] = _Drive(row.number, name)
                self._take(row, drives[name])
        width = len(self._columns)
        if width * len(drives) > limits.WORKBOOK_CELLS:
            raise UnreadableFile(f"has more drives times parameters than the limit of {limits.WORKBOOK_CELLS} cells")
        header = Record(form.header.number, [title for title, _ in self._columns])
        self.rows = [header, *(drive.record(width) for drive in drives.values())]

    def _is_total(self, row: Record) -> bool:
        labels = [row.at(self._form.key)] if _text(row, self._form.key) else row.cells[: self._form.label]
        return any(self._lexicon.total_label(cell) == "whole" for cell in labels if isinstance(cell, str))

    def _column(self, title: str, drive: _Drive) -> int:
        drive.times[title] += 1
        column = self._columns.setdefault((title, drive.times[title]), len(self._columns))
        if column >= limits.LIST_COLUMNS:
            raise UnreadableFile(f"has more parameters than the limit of {limits.LIST_COLUMNS} columns")
        return column

    def _take(self, row: Record, drive: _Drive) -> None:
        form, unit = self._form, _text(row, self._form.unit).strip("[]()")
        label = f"{_text(row, form.part)} {_text(row, form.label)}".strip()
        unit = f" [{unit}]" if unit and not self._lexicon.is_placeholder(unit) else ""
        filled = [at for at in self._values if _text(row, at)] or [form.value]
        for at in filled:
            drive.cells[column := self._column(label + unit, drive)] = row.at(at)
        drive.fault = drive.fault or row.fault
        drive.hidden = drive.hidden or row.marks.hidden or not row.marks.unseen.isdisjoint(filled)
        drive.comments += [(column, text) for _, text in row.marks.comments]
        drive.struck |= {column} if row.marks.struck else set()
        drive.surplus += [cell for cell in row.cells[len(form.header.cells) :] if not is_empty(cell)]
        for at in (at for at in self._further if _text(row, at)):
            title, cell = _text(form.header, at) or f"column {at + 1}", row.at(at)
            if at in self._qualifying and is_figure(cell):
                drive.cells[self._column(f"{label} {title}{unit}", drive)] = cell
            else:
                drive.note(self._columns.setdefault((title, 0), len(self._columns)), cell)
