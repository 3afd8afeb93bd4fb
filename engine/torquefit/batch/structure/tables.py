"""Goes down a sheet and says what each row is: part of a header, a drive, or something to leave out."""

import re
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Literal, NamedTuple

from torquefit.batch.structure.header_rows import (
    STRONG,
    TALLEST,
    Header,
    header_at,
    is_units_row,
    labelled_values,
    with_new_units,
)
from torquefit.batch.structure.lexicon import Lexicon
from torquefit.batch.structure.totals import Totals
from torquefit.spreadsheets.records import Record, cell_text, is_empty, is_figure

_FOOTNOTE = re.compile(r"\s*(?:\*+|[¹²³⁴-⁹†]+\)?|\(?[0-9a-z]\)|\[[0-9]\]|[0-9]\.(?= )|#(?= )|//)\s*[^\W\d]")
_RULE = re.compile(r"[-=_:*+ ]{3,}")
_TAG = re.compile(r"\S*[0-9]\S*")
_SENTENCE_WORDS = 5
AsideKind = Literal["title", "section", "total", "note", "other_table"]


class Body(NamedTuple):
    """A row that holds a drive.

    `may_be_total` marks one that could be a row of sums. `odd_row` is the number of an earlier row that may be a header
    that was not understood, or 0. `block` tells tables that stand side by side apart.
    """

    record: Record
    may_be_total: bool = False
    odd_row: int = 0
    block: int = 0


class Aside(NamedTuple):
    """A row that is left out, such as a title or a note.

    If labels stand in one row and their values in the next, `record` has each label followed by its value, and
    `numbers` has both rows' numbers.
    """

    record: Record
    kind: AsideKind
    numbers: tuple[int, ...]


Item = Header | Body | Aside


def _aside(record: Record, kind: AsideKind) -> Aside:
    return Aside(record, kind, (record.number,))


def _without_figures(record: Record) -> tuple[tuple[int, str], ...]:
    """Returns a row's texts without digits, so that a page heading is recognised whatever its page number."""
    return tuple((column, re.sub("[0-9]+", "", cell_text(cell))) for column, cell in record.written())


def _title_block(rows: Sequence[Record], lexicon: Lexicon) -> Iterator[Aside]:
    waiting = deque(rows)
    while waiting:
        row = waiting.popleft()
        pairs = [(label, waiting[0].at(column)) for column, label in row.written()] if waiting else []
        is_stacked = any(isinstance(label, str) and lexicon.is_value(label, value) for label, value in pairs)
        if is_stacked and not labelled_values(row, lexicon):
            cells = [cell for pair in pairs if not is_empty(pair[1]) for cell in pair]
            yield Aside(Record(row.number, cells), "title", (row.number, waiting.popleft().number))
        else:
            yield _aside(row, "title")


class _Table:
    """Decides for each row under one header whether it is a drive or is left out."""

    def __init__(self, header: Header, lexicon: Lexicon, titles: Sequence[Record]) -> None:
        self._page_heads = set(map(_without_figures, titles))
        self.header, self._lexicon, self._totals = header, lexicon, Totals(header, lexicon)
        self._last_id, self._odd_row = "", 0
        self._in_notes = self._in_other_table = self._has_drives = False

    def figures(self, record: Record) -> int:
        cells, width = record.cells, len(record.cells)
        count = 0
        for column in self.header.numeric:
            count += column < width and is_figure(cells[column])
        return count

    def _is_note(self, text: str) -> bool:
        is_label = text.rstrip().endswith(":") or self._lexicon.role((text,)).unrelated
        return is_label or _FOOTNOTE.match(text) is not None or self._lexicon.starts_note(text)

    def _is_signature(self, text: str) -> bool:
        """Tells whether a text is a label with a value that has nothing to do with drives, such as "Checked: MK"."""
        label, colon, _ = text.partition(":")
        return bool(colon) and self._lexicon.role((label,)).unrelated

    def _has_drives_id(self, record: Record) -> bool:
        name = cell_text(record.at(self.header.id_column)).strip()
        if self.header.id_column in record.marks.down or record.marks.across:
            return False
        return bool(_TAG.fullmatch(name)) or self._goes_on_counting(record)

    def _goes_on_counting(self, record: Record) -> bool:
        """Tells whether the row's id differs from the last drive's only in its number, as P2 does from P1."""
        name = cell_text(record.at(self.header.id_column)).strip()
        stem = name.rstrip("0123456789")
        return stem not in ("", name) and stem == self._last_id.strip().rstrip("0123456789")

    def is_drive_without_figures(self, record: Record) -> bool:
        """Recognises a drive without figures by its id, which saves testing each such row for being a header."""
        is_blank = all(is_empty(record.at(column)) for column in self.header.inputs)
        return self._goes_on_counting(record) or (is_blank and bool(self._last_id) and self._has_drives_id(record))

    def _texts_for_figures(self, record: Record) -> list[str]:
        """Returns the row's cells under the main numeric inputs if all of them are words, and else nothing."""
        columns = [column for column in self.header.numeric if self.header.roles[column].vital]
        texts = [cell_text(record.at(column)) for column in columns or self.header.numeric[:1]]
        are_words = all(text.strip() and not self._lexicon.is_placeholder(text) for text in texts)
        return texts if are_words and len(record.written()) > 1 and not self._has_drives_id(record) else []

    def is_changed_by(self, header: Header) -> bool:
        """Tells whether a possible header further down is one, and not a drive with words in place of figures."""
        if header.strength >= STRONG or (header.inputs and header.titles == self.header.titles):
            return True
        has_id = header.id_column is not None and header.id_column == self.header.id_column
        repeats_id = (
            has_id and header.titles[header.id_column or 0][:1] == self.header.titles[header.id_column or 0][:1]
        )
        texts = self._texts_for_figures(header.rows[0])
        is_foreign = any(self._lexicon.role((text,)).unrelated for text in texts)
        return bool(texts) and (bool(header.inputs) or (repeats_id and not is_foreign))

    def _heads_other_table(self, record: Record, texts: list[str]) -> bool:
        """Tells whether a row heads a table of other things, such as cables or revisions.

        A drive that has "by supplier" in place of each figure must not be taken for such a header.
        """
        role, name = self._lexicon.role, cell_text(record.at(self.header.id_column)).strip()
        is_titled = not name or role((name,)).is_id or role((name,)).unrelated
        return is_titled and len(set(texts)) == len(texts) and any(role((text,)).unrelated for text in texts)

    def _is_decoration(self, record: Record) -> bool:
        """Tells whether a row is a line of dashes, or numbers the columns right below the header."""
        texts = [cell_text(cell).strip("() ") for _, cell in record.written()]
        is_counting = len(texts) > 2 and texts == [str(number + 1) for number in range(len(texts))]
        return (is_counting and not self._has_drives) or all(_RULE.fullmatch(text) for text in texts)

    def _kind_of_sparse_row(self, record: Record, figures: int) -> AsideKind | None:
        """Says why a row with fewer than two figures is left out.

        None means that it is a drive, perhaps a faulty one.
        """
        written, lexicon = record.written(), self._lexicon
        if not written:
            return None
        column, first = written[0]
        text = first if isinstance(first, str) and not (column in self.header.numeric and is_figure(first)) else ""
        if not figures and not self._has_drives_id(record):
            if _without_figures(record) in self._page_heads:
                return "section"
            if len(written) == 2 and lexicon.is_unit(str(written[1][1])) and lexicon.role((str(first),)).firm:
                return "note"  # A label with its unit.
            if len(written) > 1 and all(self._is_signature(cell_text(cell)) for _, cell in written):
                return "note"
        if not figures and (texts := self._texts_for_figures(record)):
            self._odd_row = record.number
            if self._heads_other_table(record, texts):
                self._in_other_table = True
                return "other_table"
        if not text and isinstance(first, str) and _FOOTNOTE.match(first):
            return "note"
        if not text or (self._has_drives_id(record) and not self._in_notes and not _FOOTNOTE.match(text)):
            return None
        if labelled_values(record, lexicon):
            return "section"
        is_sentence = len(text.split()) >= _SENTENCE_WORDS and not figures
        if lexicon.starts_note(text) or _FOOTNOTE.match(text) or self._in_notes:
            self._in_notes = self._in_notes or lexicon.starts_note(text)
            return "note"
        is_input = column in self.header.inputs
        if len(written) == 1:
            is_value = is_input and (lexicon.is_value(" ".join(self.header.titles[column]), text))
            is_drive = is_value or (is_input and (len(self.header.inputs) == 1 or lexicon.is_placeholder(text)))
            return None if is_drive else "note" if is_sentence else "section"
        is_drive_in_words = self._odd_row == record.number and not text.rstrip().endswith(":")
        if is_drive_in_words:
            return None
        if self._is_note(text) and (not figures or (len(written) == 2 and len(self.header.numeric) > 1)):
            return "note"
        has_inputs = any(place in self.header.inputs for place, _ in written)
        if is_sentence or (not has_inputs and is_empty(record.at(self.header.id_column))):
            return "note"
        return None

    def judge(self, record: Record, figures: int) -> Body | Aside:
        if self._in_other_table and not (figures > 1 and self._goes_on_counting(record)):
            return _aside(record, "other_table")
        if (not figures or not self._has_drives) and record.written() and self._is_decoration(record):
            return _aside(record, "section")
        if record.fault:
            return Body(record)
        is_sparse = figures < 2 or len(record.written()) == 1 if record.marks.across else figures < 2
        kind = self._kind_of_sparse_row(record, figures) if is_sparse else None
        if kind is None and not is_sparse and self._lists_settings(record):
            kind = "section"
        verdict = self._totals.judge(record, figures) if kind is None else "drive"
        if kind in ("section", "note") and self._totals.is_labelled(record):
            verdict = "total"
        if verdict == "total":
            return _aside(record, "total")
        if kind:
            self._totals.start_section()
            return _aside(record, kind)
        self._last_id, self._in_notes = cell_text(record.at(self.header.id_column)), False
        self._has_drives, self._in_other_table = True, False
        return Body(record, verdict == "perhaps", self._odd_row if self._odd_row != record.number else 0)

    def _lists_settings(self, record: Record) -> bool:
        """Tells whether a row alternates labels and values, which by chance puts figures under two inputs."""
        first, third = record.at(0), record.at(2)
        if not isinstance(first, str) or not isinstance(third, str) or is_figure(third) or is_figure(first):
            return False
        return self._lexicon.is_value(third, record.at(3)) and self._lexicon.is_value(first, record.at(1))


def read_tables(records: Iterable[Record], first: Header, lexicon: Lexicon) -> Iterator[Item]:
    """Yields each header, drive and left-out row, given the filled rows and the first header among them.

    Only the title block and a few rows ahead are held in memory.
    """
    source, above = iter(records), []
    for record in source:
        if record.number < first.rows[0].number:
            above.append(record)
        elif record.number == first.rows[-1].number:
            break
    yield from _title_block(above, lexicon)
    yield first
    table = _Table(first, lexicon, above)
    ahead: deque[Record] = deque()
    while row := ahead.popleft() if ahead else next(source, None):
        if not (figures := table.figures(row)) and not table.is_drive_without_figures(row):
            ahead.extend(islice(source, TALLEST - 1 - len(ahead)))
            header = header_at([row, *ahead], lexicon)
            is_named = header is not None and header.id_column is not None
            if not is_named and is_units_row(row, table.header, lexicon) and _only_units(row, table.header, lexicon):
                if not any(map(table.figures, ahead)):  # With no drives below, it may be meant for those above.
                    yield _aside(row, "note")
                    continue
                header = with_new_units(table.header, row, lexicon)
            elif header and table.is_changed_by(header):
                for _ in header.rows[1:]:
                    ahead.popleft()
            else:
                header = None
            if header:
                table = _Table(header, lexicon, above)
                yield header
                continue
        yield table.judge(row, figures)


def _only_units(row: Record, header: Header, lexicon: Lexicon) -> bool:
    """Tells whether a row has only units under the numeric columns, and names no input or drive elsewhere."""
    written = [(column, cell_text(cell)) for column, cell in row.written() if column < len(header.titles)]
    return all(
        lexicon.is_unit(text) and lexicon.role((text,)).subject in (None, header.roles[column].subject)
        if column in header.numeric and not lexicon.is_placeholder(text)
        else not lexicon.role((text,)).subject and not (column == header.id_column and _TAG.fullmatch(text))
        for column, text in written
    )
