"""The vocabulary by which the headers and remarks of drive lists are read."""

from typing import Annotated, Literal

from pydantic import Field

from torquefit.library.schema.base import Format, Name, Number, Scalar, Spec

# One text rather than a list of them: every command loads this file, and only `batch` takes it apart.
Spellings = Annotated[Scalar, Field(description="Words or phrases, with commas between them")]
Names = Annotated[str, Field(pattern=r"^[A-Za-z0-9_ ]*$", description="Names, with spaces between them")]


class ColumnSpec(Spec):
    """Which input a header means, by the terms that its words stand for."""

    terms: Names = Field(description="The header has all of these")
    also: Names = Field("", description="It may have these too")
    input: Names = Field("", description="The first that the library has is read; with none named, it passes through")
    role: Literal["id", "name", "quantity", "unit", "prose"] | None = Field(None, description="In place of an input")
    quiet: bool = Field(False, description="Cells that are no value of the input are prose, and raise no warning")
    unsure: Names = Field("", description="What else it may mean; the rows then say so")
    reserve: bool = Field(False, description="It is read only where no other column gives the input, with a warning")
    needs_unit: bool = Field(False, description="A figure without a unit may be a multiple, and raises a warning")
    instead: Name | None = Field(None, description="What it is read as, beside another column for its input")


class ListedInputSpec(Spec):
    """How lists speak of one input."""

    beside: Names = Field("", description="Without one of these inputs, a column of this name means something else")
    foreign: Spellings = Field("", description="Values that show a column of this name to mean something else")
    telling: Spellings = Field("", description="Words in a remark that call the input's default into question")
    telling_units: Spellings = Field("", description="Units that do the same, after a figure")
    moot_with: Names = Field("", description="With one of these inputs given, such a remark does not matter")
    nameplate_up_to: Number | None = Field(None, description="A figure this low may be a nameplate's namesake")


class VocabularySpec(Spec):
    words: dict[Names, Spellings] = Field({}, description="For one term or several, the words that stand for it")
    symbols: dict[Names, Spellings] = Field({}, description="The same, but too short to be trusted alone")
    units: dict[Names, Spellings] = Field({}, description="The term that a unit, and any of its kind, stands for")
    measures: Names = Field("", description="A header with one of these terms that fits no column raises a warning")
    columns: list[ColumnSpec] = []
    inputs: dict[Name, ListedInputSpec] = {}
    totals: Spellings = Field("", description="Words that label a row of sums")
    notes: Spellings = Field("", description="Words that start a note")
    blanks: Spellings = Field("", description="Cells that mean: not given")
    pending: Spellings = Field("", description="Cells that mean: not known yet")
    fraction_units: Spellings = Field("", description="Units in which 3/4 is a fraction, and not two figures")


class HeadersFile(Spec):
    """Words for drive lists. Each file adds to the earlier ones."""

    format: Format
    headers: VocabularySpec
