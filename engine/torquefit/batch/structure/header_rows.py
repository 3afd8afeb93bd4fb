"""Tells which rows make up a header: names, groups above them, and units or a translation below."""

from collections.abc import Sequence
from itertools import pairwise

from torquefit import limits
from torquefit.batch.structure.lexicon import Lexicon, Role, Title
from torquefit.memos import lazy
from torquefit.spreadsheets.records import Record, cell_text, is_empty, is_figure

TALLEST = 4
STRONG = 2  # A header this strong names two inputs, or one and an id. A title or a note seldom does.


def _titles(rows: Sequence[Record]) -> list[Title]:
    """Returns each column's title, with one text from each header row.

    A group's text, such as Motor above kW and rpm, extends to the right over empty cells that have a text below them.
    """
    width = min(max(len(row.cells) for row in rows), limits.LIST_COLUMNS)
    grid = [[" ".join(cell_text(row.at(column)).split()) for column in range(width)] for row in rows]
    for level, (row, below) in enumerate(pairwise(grid)):
        if rows[level].marks.across:
            continue  # Merged cells say exactly how far each group reaches.
        for column in range(1, width):
            same_group = all(upper[column] == upper[column - 1] for upper in grid[:level])
            if not row[column] and below[column] and below[column - 1] and same_group:
                row[column] = row[column - 1]
    return [tuple(dict.fromkeys(filter(None, texts))) for texts in zip(*grid, strict=True)]


class Header:
    """The rows that head a table, with each column's title and the role that the lexicon gives it."""

    def __init__(self, rows: Sequence[Record], lexicon: Lexicon) -> None:
        self.rows, self.titles = list(rows), _titles(rows)
        self.roles = [lexicon.role(title) if title else Role() for title in self.titles]
        self.inputs = [column for column, role in enumerate(self.roles) if role.subject]
        self.numeric = [column for column in self.inputs if self.roles[column].numeric]
        self.id_column = next((column for column, role in enumerate(self.roles) if role.is_id), None)

    @lazy
    def strength(self) -> int:
        """Counts the evidence that this is a header: one for each input that it clearly names, and one for an id."""
        firm = {role.subject for role in self.roles if role.firm}
        leading = {role.subject for role in self.roles if role.vital}
        if len(self.rows) > 1 and self.id_column is not None and len(leading) >= STRONG:
            return max(len(firm) + 1, STRONG)  # A group's unknown word makes the inputs doubtful, not the header.
        return len(firm) + (self.id_column is not None) if firm else 0

    @property
    def is_vital(self) -> bool:
        return any(role.vital for role in self.roles)


def labelled_values(record: Record, lexicon: Lexicon) -> int:
    """Counts the cells of a row that name an input and are followed by a value for it."""
    cells = [cell for _, cell in record.written()[: limits.LIST_COLUMNS]]
    return sum(isinstance(label, str) and lexicon.is_value(label, value) for label, value in pairwise(cells))


def _variant_cells(record: Record, lexicon: Lexicon) -> list[str]:
    """Returns the cells that head sets of columns, as 50 Hz and 60 Hz do. A single one may be a drive's figure."""
    texts = (cell for _, cell in record.written()[: limits.LIST_COLUMNS] if isinstance(cell, str) and is_figure(cell))
    found = list(filter(lexicon.names_variant, texts))
    return found if len(set(found)) > 1 else []


def _holds_labels(record: Record, lexicon: Lexicon) -> bool:
    """Tells whether a row could be part of a header.

    A few figures, such as a year, are allowed. A row of mostly figures is not, nor one of labels with their values.
    """
    cells, variants = [cell for _, cell in record.written()], _variant_cells(record, lexicon)
    figures = sum(map(is_figure, cells)) - len(variants)
    pairs = labelled_values(record.replacing({at: "-" for at, cell in record.written() if cell in variants}), lexicon)
    named = sum(isinstance(cell, str) and lexicon.role((cell,)).firm for cell in cells[: limits.LIST_COLUMNS])
    return not record.fault and (named - pairs >= STRONG or (not pairs and 2 * figures < len(cells)))


def is_units_row(record: Record, header: Header, lexicon: Lexicon) -> bool:
    """Tells whether a row gives units for the header's numeric columns. Its other cells may hold anything."""
    cells = [record.at(column) for column in header.numeric if column not in record.marks.down]
    units = [cell for cell in cells if isinstance(cell, str) and lexicon.is_unit(cell)]
    return not all(map(lexicon.is_placeholder, units)) and not any(
        is_figure(cell) and cell not in (*units, "1", 1) for cell in cells
    )


def _has_only_other_units(record: Record, header: Header, lexicon: Lexicon) -> bool:
    """Tells whether a row holds only units, even if none of them stands under an input."""
    texts = [cell_text(cell) for column, cell in record.written() if column != header.id_column]
    is_named = any(map(str.isdigit, cell_text(record.at(header.id_column))))
    are_units = all(lexicon.is_unit(text) or lexicon.is_placeholder(text) for text in texts)
    return are_units and any(map(lexicon.is_unit, texts)) and not is_named


def _can_head(top: Header, below: Header) -> bool:
    """Tells whether a row belongs to the header below it, rather than being a title or a line of the title block."""
    row, lower = top.rows[0], below.rows[0]
    written, columns = row.written(), [column for column, _ in lower.written()]
    if not columns:
        return False
    first = written[0][0]
    if len(written) == 1:
        is_partial = first > columns[0] or (bool(row.marks.across) and max(row.marks.across) < columns[-1])
        is_known = top.roles[first].known if first < len(top.roles) else False
        return (is_partial and (is_known or bool(row.marks.across))) or (bool(top.inputs) and len(columns) == 1)
    if top.strength >= STRONG or below.strength < STRONG:
        return any(role.known for role in top.roles)
    is_pair = len(written) == 2 and written[1][0] == first + 1 and first <= columns[0] and top.id_column is None
    has_values = any(is_figure(cell) or cell_text(cell).rstrip().endswith(":") for _, cell in written)
    return not is_pair and not has_values and (bool(row.marks.across) or any(role.known for role in top.roles))


def _continues(header: Header, row: Record, lexicon: Lexicon) -> bool:
    alone, together = Header([row], lexicon), Header([*header.rows, row], lexicon)
    has_variants = any(_variant_cells(one, lexicon) for one in (header.rows[0], row))
    if row.fault or (len(header.rows) == 1 and not has_variants and not _can_head(header, alone)):
        return False
    written, variants = dict(row.written()), _variant_cells(row, lexicon)
    if variants and all(cell in variants for cell in written.values() if is_figure(cell)):
        return all(written.get(column, "") in variants for column in header.numeric if header.roles[column].vital)
    # A drive with a column of units has a unit in its row too, but figures beside it.
    has_figures = any(is_figure(cell) and cell not in ("1", 1) for cell in written.values())
    if is_units_row(row, header, lexicon) or (not has_figures and is_units_row(row, together, lexicon)):
        return True
    if any(is_figure(written.get(column, "")) for column in (*header.inputs, *together.inputs)):
        return False
    if _has_only_other_units(row, header, lexicon):
        return True
    if not _holds_labels(row, lexicon):
        return False
    if len(written) == 1 and not row.marks.down and min(written) <= header.rows[0].written()[0][0]:
        return False  # The title of the first section.
    subjects = [{role.subject for role in one.roles} - {None} for one in (header, together, alone)]
    is_translation = bool(subjects[2]) and all(
        alone.roles[column].subject == header.roles[column].subject
        for column in alone.inputs
        if column in header.inputs
    )
    texts = [str(written[column]) for column in header.numeric if column in written]
    is_nameless = header.id_column is not None and header.id_column not in written
    are_units = bool(texts) and not any(map(lexicon.is_placeholder, texts)) and (is_nameless or texts[0][0] in "[(")
    return bool(subjects[1] - subjects[0]) or is_translation or are_units or (bool(row.marks.down) and not texts)


def header_at(rows: Sequence[Record], lexicon: Lexicon) -> Header | None:
    """Returns the header that starts at the first of these rows, however weak it is, or None."""
    if not rows or not rows[0].written() or not _holds_labels(rows[0], lexicon):
        return None
    header = Header(rows[:1], lexicon)
    is_known = any(role.known or role.subject for role in header.roles) or _variant_cells(rows[0], lexicon)
    if not rows[0].marks.across and not is_known:
        return None
    for row in rows[1:TALLEST]:
        if not _continues(header, row, lexicon):
            break
        header = Header([*header.rows, row], lexicon)
    return header


def with_new_units(header: Header, units: Record, lexicon: Lexicon) -> Header:
    """Returns the header with the units of a row further down. A column without a new unit keeps its old one."""
    names = header.rows[:-1] if len(header.rows) > 1 and is_units_row(header.rows[-1], header, lexicon) else header.rows
    old = header.rows[-1] if len(names) < len(header.rows) else Record(0, [])
    cells = [old.at(column) if is_empty(units.at(column)) else units.at(column) for column in range(len(header.titles))]
    return Header([*names, Record(units.number, cells)], lexicon)
