"""Builds a table from its specification."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import pairwise

from torquefit.formula.nodes import FLAG, NUMBER, TEXT, Type
from torquefit.formula.typecheck import unit_at
from torquefit.library.findings import Findings, already_reported
from torquefit.library.schema.catalog import ColumnSpec, PublicationSpec, ReadingSpec, TableSpec
from torquefit.library.sources import read_source_reference
from torquefit.library.tables.cells import read_cell
from torquefit.library.tables.csv_rows import Cells, read_csv_rows
from torquefit.library.tables.table import Band, Column, Ramp, Reading, Row, Table
from torquefit.library.vocabulary import spell
from torquefit.places import Document, Place
from torquefit.suggestions import listing, suggest

_KINDS = {"text": TEXT, "number": NUMBER, "flag": FLAG}


def key_text(row: Row) -> str:
    return ", ".join(part.text if isinstance(part, Band) else spell(part) for part in row.key)


def _column(name: str, spec: ColumnSpec, place: Place) -> Column:
    type = _KINDS.get(spec.unit) or Type("number", unit_at(spec.unit, place / "unit"))
    return Column(name, type, spec.title or {"en": name.replace("_", " ")}, spec.symbol or name, spec.band)


def _check_layout(table: Table) -> None:
    spec, place = table.spec, table.place
    for name in table.key:
        if name not in table.columns:
            raise (place / "key").error("unknown-name", f"no column '{name}'", suggest(name, table.columns))
    for column in table.columns.values():
        if column.is_band and column.name != table.key[-1]:
            raise (place / "columns" / column.name).error("bad-table", "a band must be the last key", "reorder 'key'")
    if table.kind != "rows" and table.columns[table.key[-1]].type.kind != "number":
        raise place.error("bad-table", "bands and curves need a number as their last key", "give the column a unit")
    if sum(map(bool, (spec.rows, spec.grids, spec.csv))) != 1:
        raise place.error("bad-table", "a table needs one of rows, grids and csv", "add the rows", key=True)
    if spec.grids and list(table.columns)[:-1] != list(table.key):
        raise (place / "grids").error("bad-table", "a grid has its key columns and then one value", "adjust 'key'")


def _counted(cells: list[str | None], names: list[str], place: Place) -> Cells:
    if len(cells) != len(names):
        hint = f"the columns are {listing(names)}; look for a decimal comma, and write null for an empty cell"
        raise place.error("bad-row", f"the row has {len(cells)} cells, not {len(names)}", hint)
    return [(cell, place / index) for index, cell in enumerate(cells)]


def _written_rows(table: Table, findings: Findings) -> Iterator[tuple[Cells, Place]]:
    for index, row in enumerate(table.spec.rows):
        place = table.place / "rows" / index
        with findings.collecting():
            yield _counted(row, list(table.columns), place), place
    leading = list(table.key[:-1])
    for number, grid in enumerate(table.spec.grids):
        block = table.place / "grids" / number
        for index, row in enumerate(grid.rows):
            with findings.collecting():
                cells = _counted(row, [*leading, *grid.across], block / "rows" / index)
                for at, cell in enumerate(cells[len(leading) :]):
                    if cell[0] is not None:
                        yield [*cells[: len(leading)], (grid.across[at], block / "across" / at), cell], cell[1]


def _row(table: Table, cells: Cells, place: Place) -> Row:
    pairs = zip(table.columns.values(), cells, strict=True)
    row = Row({c.name: read_cell(text, c, at, c.name in table.key) for c, (text, at) in pairs}, table, place)
    last = row[table.key[-1]]
    if all(part is None for part in row.key):
        raise place.error("bad-row", f"the row has no {listing(table.key)}", "name the row, or remove it")
    if table.kind == "curve" and last is None:
        raise place.error("bad-row", "a point of a curve needs a number", "fill in the cell")
    has_width = isinstance(last, Band) and 0 < last.high - last.low < math.inf
    if not has_width and any(type(cell) is Ramp for cell in row.values()):
        raise place.error("bad-row", "'a .. b' needs a band with two edges", "write one number")
    return row


def _check_bands(table: Table, findings: Findings) -> None:
    axis, last = table.key[-1], next(reversed(table.columns))
    if table.spec.overlap and not all(isinstance(row[last], float | Ramp) for row in table.rows):
        message = f"overlapping bands are settled by the last column, '{last}', which is not all numbers"
        raise (table.place / "overlap").error("bad-table", message, "move the deciding column to the end")
    for rows in table.groups.values():
        for before, row in pairwise(rows):
            lower, upper = before[axis], row[axis]
            shared = lower.high > upper.low or (lower.high == upper.low and lower.includes_high and upper.includes_low)
            if shared and not table.spec.overlap:
                hint = "use < on one of the edges, or say which band wins with 'overlap: largest'"
                findings.add(row.place.error("band-overlap", f"'{lower.text}' overlaps '{upper.text}'", hint))


def _attach(
    table: Table, rows: Mapping[object, Row], spec: ReadingSpec, known: Mapping[str, PublicationSpec], place: Place
) -> None:
    if spec.column not in table.columns:
        hint = suggest(spec.column, table.columns)
        raise (place / "column").error("unknown-name", f"no column '{spec.column}'", hint)
    cells = zip(table.key, _counted(spec.row, list(table.key), place / "row"), strict=True)
    key = tuple(read_cell(text, table.columns[name], at, is_key=True) for name, (text, at) in cells)
    if key not in rows:
        raise (place / "row").error("unknown-name", f"no row {listing(spec.row)}", "give the key of a row above")
    column = table.columns[spec.column]
    other = None if spec.other is None else read_cell(spec.other, column, place / "other")
    source = read_source_reference(spec.source, known, place / "source")
    rows[key].readings.append(Reading(column, spec.kind, other, source, spec.note or {"en": ""}))


def load_table(
    name: str,
    spec: TableSpec,
    place: Place,
    publications: Mapping[str, PublicationSpec],
    findings: Findings,
    documents: list[Document],
) -> Table:
    columns = {column: _column(column, given, place / "columns" / column) for column, given in spec.columns.items()}
    table = Table(name, spec.title or {"en": name}, None, columns, tuple(spec.key or list(columns)[:1]), spec, place)
    with findings.collecting():
        table.source = read_source_reference(spec.source, publications, place / "source")
    _check_layout(table)
    rows: dict[object, Row] = {}
    before = len(findings)
    for cells, at in read_csv_rows(table, documents) if spec.csv else _written_rows(table, findings):
        with findings.collecting():
            row = _row(table, cells, at)
            if rows.setdefault(row.key, row) is not row:
                raise at.error("duplicate-row", f"the row '{key_text(row)}' is given twice", "keep one of the two")
    if not rows:
        if len(findings) == before:
            raise place.error("bad-table", "the table has no rows", "add the rows", key=True)
        raise already_reported()
    table.rows = list(rows.values())
    table.index()
    for column in columns.values():
        if column.type.kind == "text":
            texts = frozenset(row[column.name] for row in table.rows if isinstance(row[column.name], str))
            column.type = replace(column.type, options=texts)
    if table.kind == "bands":
        _check_bands(table, findings)
    for index, reading in enumerate(spec.readings):
        with findings.collecting():
            _attach(table, rows, reading, publications, place / "readings" / index)
    return table
