"""The format of a catalog file, which holds publications and tables."""

from typing import Annotated, Literal

from pydantic import Field

from torquefit.library.schema.base import (
    Format,
    Formula,
    Name,
    OrScalar,
    Replaces,
    Scalar,
    Scalars,
    Spec,
    Text,
    shorthand,
)

Beyond = Literal["consult", "nearest", "same"]


class PublicationSpec(Spec):
    """A publication that tables and rules can cite as their source."""

    short: Text = Field(description="The short name by which reports cite the publication")
    publisher: Text
    title: Text
    number: Scalar | None = None
    note: Text | None = Field(None, description="A remark that is shown in every report that cites the publication")
    replaces: Replaces = None


class ColumnSpec(Spec):
    """A column of a table. It can be written as just its unit, or as text, number or flag."""

    unit: str = "number"
    band: bool = Field(False, description="If true, the cells are ranges such as 2 <= x < 8")
    title: Text | None = None
    symbol: str | None = None


class GridSpec(Spec):
    """A block of a table, laid out as printed: the values of the last key are the column heads, under 'across'."""

    across: list[Scalar]
    rows: list[list[Scalar | None]]


class ReadingSpec(Spec):
    """A remark on one cell: another edition prints a different figure, or the cell was corrected, or is in doubt."""

    row: list[Scalar | None] = Field(description="The key of the row that holds the cell")
    column: str
    kind: Literal["disputed", "repaired", "doubtful"] = "disputed"
    other: Scalar | None = None
    source: str | None = None
    note: Text | None = None


class InvariantSpec(Spec):
    """Something that must be true of the table, to catch misprints. Give one of rises, falls, constant and require."""

    rises: Scalars = Field([], description="Formulas that never fall from one row to the next")
    falls: Scalars = Field([], description="Formulas that never rise from one row to the next")
    constant: Formula | None = None
    within: float = Field(
        0, ge=0, description="By how many percent the formula under 'constant' may differ from its median"
    )
    require: Formula | None = None
    per: Scalars = Field([], description="Columns that split the rows into groups, each of which is checked separately")
    when: Formula | None = None


class TableSpec(Spec):
    """A table of a catalog. Give its cells as one of rows, grids and csv."""

    title: Text | None = None
    source: str | None = None
    columns: dict[Name, Annotated[ColumnSpec, shorthand("unit"), OrScalar]] = Field(min_length=1)
    key: Scalars = Field([], description="The columns by which a row is looked up. By default, the first column")
    rows: list[list[Scalar | None]] = []
    grids: list[GridSpec] = []
    csv: str | None = Field(None, description="A CSV file with the cells, in or below this file's folder")
    between: Literal["linear", "next_higher", "next_lower"] | None = Field(
        None, description="Makes the table a curve, and says which figure holds between two rows"
    )
    below: Beyond = "consult"
    above: Beyond = "consult"
    overlap: Literal["largest", "smallest"] | None = Field(
        None, description="Where bands overlap, use the row with the largest or the smallest figure in the last column"
    )
    gaps: Literal["consult"] | None = Field(
        None, description="Says that gaps between bands, or missing rows, are intended"
    )
    readings: list[ReadingSpec] = []
    invariants: list[InvariantSpec] = []


class AmendmentSpec(Spec):
    """A change to the figures in a table of another catalog. Every family that reads the table gets the new ones."""

    source: str
    columns: Scalars = Field(
        [], description="The key columns, and the columns to change. By default, all of the table's columns"
    )
    rows: list[list[Scalar | None]] = []
    grids: list[GridSpec] = []
    csv: str | None = Field(None, description="A CSV file with the cells, in or below this file's folder")
    adds: bool = Field(False, description="If true, the amendment may add rows that the table lacks")
    replaces: bool = Field(False, description="If true, these rows replace all of the table's rows")
    note: Text | None = None


class CatalogFile(Spec):
    """A catalog: the tables that a maker or a standard prints, and their sources."""

    format: Format
    catalog: Name
    replaces: Replaces = None
    sources: dict[str, PublicationSpec] = {}
    tables: dict[Name, TableSpec] = {}
    amend: dict[str, AmendmentSpec] = Field(
        {}, description="Changes to other catalogs' tables, each under the table's full name, such as maker.sizes"
    )
