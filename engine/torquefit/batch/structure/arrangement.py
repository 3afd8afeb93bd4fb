"""Finds where a sheet's drives start, and how they lie: in rows, in columns, in long form, or side by side."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import islice, pairwise
from typing import Literal

from torquefit import limits
from torquefit.batch.structure.header_rows import STRONG, TALLEST, Header, header_at, is_units_row, labelled_values
from torquefit.batch.structure.lexicon import Lexicon
from torquefit.batch.structure.long_form import Gathered, find_long_form
from torquefit.batch.structure.tables import Aside, Body, Item, read_tables
from torquefit.library.files.decoding import UnreadableFile
from torquefit.spreadsheets.records import Marks, Record, is_empty, is_figure

Rows = Callable[[], Iterator[Record]]  # Each call gives the rows from the start.
_LABELS_WITHIN, _LABELS_SOUGHT = 3, 30


@dataclass(frozen=True)
class Arrangement:
    """How the drives of a sheet are laid out.

    `blocks` has the rows and the header of each table that stands side by side; most sheets have one. If the drives
    stand in columns or in long form, the blocks have been rearranged to one drive per row, and `around` has the rows
    outside them. `is_sure` says that there is good evidence that the sheet is a drive list.
    """

    blocks: list[tuple[Rows, Header]]
    lexicon: Lexicon
    is_sure: bool
    layout: Literal["rows", "columns", "long_form"] = "rows"
    around: Sequence[Aside] = ()

    @property
    def merit(self) -> tuple[bool, int, int]:
        header = self.blocks[0][1]
        return self.is_sure, header.strength, len(header.titles)

    @property
    def is_vital(self) -> bool:
        return self.blocks[0][1].is_vital

    def beside(self) -> Iterator[Record]:
        """Yields the rows of a box to the right of the table, in which labels are followed by values."""
        rows, header = self.blocks[-1]
        last = max(header.inputs, key=lambda column: (header.roles[column].vital, column))
        gap = next((column for column in range(last, len(header.titles)) if not header.titles[column]), None)
        for row in () if self.layout != "rows" else islice(rows(), limits.LIST_TITLE_ROWS):
            box = _within(row, gap or len(header.titles), None)
            if row.number >= header.rows[0].number and labelled_values(box, self.lexicon):
                yield box

    def items(self, is_plain: bool = False) -> Iterator[Item]:
        """Yields the headers, the drives and the rows left out.

        Pass `is_plain` if an earlier pass found only drives below the header. Not judging them again saves 5 % of a
        run.
        """
        if self.layout == "long_form" or (is_plain and len(self.blocks) == 1 and self.layout == "rows"):
            rows, header = self.blocks[0]
            yield from self.around
            yield header
            yield from (Body(row) for row in rows() if row.number > header.rows[-1].number)
            return
        yield from self.around
        for block, (rows, header) in enumerate(self.blocks):
            items = read_tables(rows(), header, self.lexicon)
            yield from (
                (one._replace(block=block) if isinstance(one, Body) else one for one in items) if block else items
            )


def _filled(rows: Rows) -> Iterator[Record]:
    return (record for record in rows() if not all(map(is_empty, record.cells)))


def _is_too_far_down(start: Record, filled: Sequence[Record]) -> bool:
    """Tells whether more of the `filled` rows stand above a table's first row than the limit allows."""
    return sum(row.number < start.number for row in filled) > limits.LIST_TITLE_ROWS


def _first_header(top: Sequence[Record], lexicon: Lexicon) -> Header | None:
    best: tuple[tuple[bool, bool, int], Header] | None = None
    for start in range(min(len(top), limits.LIST_TITLE_ROWS + 1)):
        if (header := header_at(top[start : start + TALLEST], lexicon)) and header.inputs:
            is_strong = header.strength >= STRONG
            merit = is_strong, header.is_vital, 0 if is_strong else len(header.inputs)
            if is_strong and header.is_vital:
                return header
            best = best if best and best[0] >= merit else (merit, header)
    return best[1] if best else None


def _within(record: Record, start: int, stop: int | None) -> Record:
    """Returns a row with only the cells from `start` to `stop`. They keep their column numbers."""
    return record._replace(cells=[""] * start + record.cells[start:stop])


def _block(rows: Rows, start: int, stop: int | None) -> Iterator[Record]:
    return _filled(lambda: (_within(record, start, stop) for record in rows()))


def _side_by_side(rows: Rows, header: Header, lexicon: Lexicon) -> list[tuple[Rows, Header]]:
    """Splits a header into the tables that stand side by side.

    A new table starts where the first column's title is repeated, provided that each table can describe a drive.
    """
    first = next(title for title in header.titles if title)
    starts = [column for column, title in enumerate(header.titles) if title == first][1:]
    edges = list(pairwise([0, *starts, None]))
    vital = [{role.subject for role in header.roles[start:stop] if role.vital} for start, stop in edges]
    # Without an id or a gap between them, they are two sets of figures for one drive.
    are_apart = all(header.roles[start].is_id or not header.titles[start - 1] for start in starts)
    if (
        not starts
        or not are_apart
        or not all(len(subjects) >= STRONG or subjects == vital[0] != set() for subjects in vital)
    ):
        return [(rows, header)]
    blocks: list[tuple[Rows, Header]] = []
    for start, stop in edges:
        parts = [part for row in header.rows if (part := _within(row, start or 0, stop)).written()]
        blocks.append((partial(_block, rows, start or 0, stop), Header(parts, lexicon)))
    return blocks


def _label_column(top: Sequence[Record], lexicon: Lexicon) -> int | None:
    def named(column: int) -> int:
        labels = [row.at(column) for row in top if any(place > column for place, _ in row.written())]
        return len({role.subject for label in labels if (role := lexicon.role((str(label),))).firm})

    columns = sorted({column for row in top for column, _ in row.written()[:_LABELS_WITHIN]})[:_LABELS_WITHIN]
    return next((column for column in columns if named(column) >= STRONG), None)


def _turned(table: Sequence[Record], column: int) -> Record:
    """Turns a column into a row. Each cell's position is its row in the sheet, so that messages can name that row."""
    cells = [""] * table[-1].number
    for row in table:
        cells[row.number - 1] = row.at(column)

    def marked(kind: str) -> frozenset[int]:
        return frozenset(row.number - 1 for row in table if column in getattr(row.marks, kind))

    unseen = frozenset(row.number - 1 for row in table if row.marks.hidden)
    comments = tuple((row.number - 1, text) for row in table for at, text in row.marks.comments if at == column)
    marks = Marks(bool(marked("unseen")), marked("struck"), marked("down"), marked("across"), unseen, comments)
    return Record(column + 1, cells, "", marks)


def _in_columns(rows: Rows, labels: int, lexicon: Lexicon) -> Arrangement | None:
    records = list(islice(rows(), limits.LIST_COLUMNS + 1))
    values = [sum(column > labels for column, _ in row.written()) for row in records]
    roles = [lexicon.role((str(row.at(labels)),)) for row in records]
    wide = (index for index, count in enumerate(values) if count >= min(2, max(values)))
    is_wide = any(sum(is_figure(cell) for _, cell in row.written()) > 1 for row in records)
    start = next((index for index in wide if not _is_setting(records[index], lexicon)), 0) if is_wide else 0
    start = next((index for index in range(start) if roles[index].is_id and values[index]), start)
    table = [row for row, count in zip(records[start:], values[start:], strict=True) if count or row.marks.across]
    table = [row for row in table if len(row.written()) > 1 or is_empty(row.at(labels))]
    if not table or _is_too_far_down(table[0], records):
        return None
    if max(table[-1].number, len(records), *(len(row.cells) for row in table)) > limits.LIST_COLUMNS:
        raise UnreadableFile(
            f"has its drives in columns, and more rows or columns than the limit of {limits.LIST_COLUMNS}"
        )
    turned = list(_filled(lambda: (_turned(table, column) for column in range(max(len(row.cells) for row in table)))))
    if not (header := _first_header(turned[: limits.LIST_TITLE_ROWS], lexicon)):
        return None
    below = [row for row in turned if row.number > header.rows[-1].number]
    if units := next((row for row in below[1:] if is_units_row(row, header, lexicon)), None):
        # Units often follow the values.
        header, below = Header([*header.rows, units], lexicon), [row for row in below if row is not units]
        turned = [*(row for row in turned if row.number < header.rows[0].number), *header.rows, *below]
    inside = {row.number for row in table}
    around = [
        Aside(row, "title" if row.number < table[0].number else "note", (row.number,))
        for row in records
        if row.number not in inside
    ]
    several = sum(any(is_figure(row.at(column)) for column in header.numeric) for row in below) > 1
    return Arrangement([(partial(iter, turned), header)], lexicon, several, "columns", around)


def _is_setting(row: Record, lexicon: Lexicon) -> bool:
    """Tells whether a row consists of a label, its value and a unit, as a line above a table may."""
    written = row.written()
    has_unit = len(written) == 3 and lexicon.is_unit(str(written[2][1]))
    return has_unit and labelled_values(row, lexicon) > 0


def _turned_below_names(rows: Rows, top: Sequence[Record], header: Header, lexicon: Lexicon) -> Arrangement | None:
    """Returns the arrangement in columns if the labels down the side make a better header than the top row.

    A row of drive names such as "Pump P2" can look like a header.
    """
    below = [row for row in top if row.number > header.rows[-1].number][:_LABELS_SOUGHT]
    if (labels := _label_column(below, lexicon)) is None:
        return None
    turned = _in_columns(rows, labels, lexicon) if labels not in header.inputs else None
    side = turned.blocks[0][1] if turned else None
    return turned if side and side.is_vital and side.strength > header.strength else None


def find_arrangement(source: Rows, lexicon: Lexicon) -> Arrangement | None:
    rows = partial(_filled, source)
    top = list(islice(rows(), limits.LIST_TITLE_ROWS + TALLEST))
    header = _first_header(top, lexicon)
    is_strong = header is not None and header.strength >= STRONG
    is_complete = (
        header is not None and len({role.subject for role in header.roles if role.vital and role.firm}) >= STRONG
    )
    if form := find_long_form(
        [row for row in top if not (header and is_complete) or row.number < header.rows[0].number], lexicon
    ):
        if _is_too_far_down(form.header, top):
            return None
        gathered = Gathered(rows, form, lexicon)
        block = partial(iter, gathered.rows), Header(gathered.rows[:1], lexicon)
        return Arrangement([block], lexicon, True, "long_form", gathered.around)
    if header and is_strong and header.is_vital:
        if not is_complete and (turned := _turned_below_names(rows, top, header, lexicon)):
            return turned
    else:
        above = [row for row in top if not header or not is_strong or row.number < header.rows[0].number]
        labels = _label_column(above, lexicon)
        turned = _in_columns(rows, labels, lexicon) if labels is not None else None
        if turned and (not header or turned.blocks[0][1].is_vital):
            return turned
    if header is None:
        return None
    if any(not is_empty(cell) for row in header.rows for cell in row.cells[limits.LIST_COLUMNS :]):
        raise UnreadableFile(f"has more columns than the limit of {limits.LIST_COLUMNS}")
    return Arrangement(_side_by_side(rows, header, lexicon), lexicon, is_strong)
