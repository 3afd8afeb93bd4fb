"""The format of the vocabulary with which the headers and remarks of drive lists are read."""

from typing import Annotated, Literal

from pydantic import Field

from torquefit.library.schema.base import Format, Name, Number, Scalar, Spec, Text

# These are single strings, not lists, to load faster: every command loads the vocabulary, but only `batch` splits it.
Spellings = Annotated[Scalar, Field(description="Words or phrases, with commas between them")]
Names = Annotated[str, Field(pattern=r"^[A-Za-z0-9_ ]*$", description="Names, with spaces between them")]


class ColumnSpec(Spec):
    """Says which input a column holds, given the terms that the words of its header stand for."""

    terms: Names = Field(description="The terms that the header must all have")
    also: Names = Field(
        "", description="Further terms that the header may have. With any other term, this entry does not fit"
    )
    input: Names = Field(
        "",
        description="The input that the column holds. Of several, the first that the library has is used. Without "
        "this key, the column passes through",
    )
    role: Literal["id", "name", "quantity", "part_quantity", "unit", "prose"] | None = Field(
        None,
        description="What the column holds if it is not an input. 'prose' is free text, and 'part_quantity' one of "
        "several counts that add up",
    )
    quiet: bool = Field(
        False,
        description="If true, a cell that is not a valid value of the input is taken as free text, with no warning",
    )
    unsure: Names = Field("", description="The inputs that an ambiguous header may mean. The rows get a warning")
    reserve: bool = Field(
        False,
        description="If true, the column is read only where no other column gives the input, and then raises a warning",
    )
    needs_unit: bool = Field(
        False, description="If true, a figure without a unit raises a warning, since it may be meant as a multiple"
    )
    instead: Name | None = Field(
        None, description="The input to read the column as if another column already holds its 'input'"
    )


class InTextSpec(Spec):
    """Says when to look for an input's value inside other text, as for the frequency in '460V 60Hz'."""

    needed_with: Names = Field("", description="The value is looked for only if the drive gives all of these inputs")
    needed_without: Names = Field(
        "", description="The value is looked for only if the drive gives none of these inputs"
    )
    terms: Names = Field(
        "",
        description="A value is read if its header or label has one of these terms. Elsewhere it only raises a warning",
    )
    beside_units: Spellings = Field(
        "", description="A value is also read if the same text has a figure in one of these units"
    )


class RestatedSpec(Spec):
    """Says when a figure in a remark only repeats one of the drive's inputs, and so needs no warning."""

    by: Names = Field(description="The inputs that the figure may repeat")
    within: tuple[Number, Number] = Field(
        description="The figure repeats an input if the input, divided by the figure, lies between these two bounds"
    )


class ListedInputSpec(Spec):
    """The settings for reading one input from drive lists."""

    beside: Names = Field(
        "",
        description="A column is read as this input only if the list also gives one of these inputs, or if its header "
        "is exactly the input's name",
    )
    foreign: Spellings = Field(
        "",
        description="Cells which show that a column is not this input, despite its header. Also phrases in which a "
        "'telling' word means something else",
    )
    telling: Spellings = Field(
        "",
        description="Words that hint at this input in free text, as 'diesel' hints at the driver. They raise a "
        "warning if the drive does not give the input",
    )
    telling_units: Spellings = Field(
        "", description="Units that hint at this input when they follow a figure in free text"
    )
    moot_with: Names = Field(
        "", description="If the drive gives one of these inputs, a hint at this input raises no warning"
    )
    nameplate_up_to: Number | None = Field(
        None,
        description="A figure up to this one raises a warning, since it may be a different figure from the motor's "
        "nameplate, such as its service factor",
    )
    telling_headers: Names = Field(
        "",
        description="If a column that is not read has one of these terms in its header, any filled cell counts as a "
        "hint at this input",
    )
    lenient: bool = Field(
        False,
        description="If true, a cell that is not a valid value raises a warning instead of an error, unless the "
        "header is exactly the input's name. So do two columns that disagree",
    )
    ticked: dict[Name, Spellings] = Field(
        {}, description="For each value of the input, the headers under which a yes or an x stands for that value"
    )
    or_else: Name | None = Field(
        None,
        description="The input to read a column as if some of its cells are values of that one, and none of this one",
    )
    larger_in_text: bool = Field(
        False,
        description="If true, a larger figure in this input's units raises a warning where it stands in a remark or "
        "comment of the drive's row",
    )
    before_length: bool = Field(
        False, description="If true, a cell such as '48 x 110' gives its first figure, if the second can be its length"
    )
    quotient_of: tuple[Name, Name] | None = Field(
        None, description="Two inputs whose quotient says which way round a cell such as '1/25' is meant"
    )
    restated: RestatedSpec | None = None
    in_text: InTextSpec | None = None
    has_variants: bool = Field(
        False,
        description="If true, a list may have a set of columns for each value of this input, such as 'kW 50 Hz' and "
        "'kW 60 Hz'",
    )


class ColumnsSpec(Spec):
    """Selects columns by their input and by terms in their header. A column set with --map is never selected."""

    input: Name
    terms: Names = Field("", description="The terms that the header must all have")


class DroppedSpec(ColumnsSpec):
    """Selects the columns that are not read in a situation."""

    unless: Names = Field("", description="If the drive gives one of these inputs, the column is read after all")
    advice: Text | None = Field(None, description="Tells the user what to give in place of the column")


class TurnedSpec(ColumnsSpec):
    """Selects the columns that give another input in a situation."""

    to: Name = Field(description="The input that the column then gives, unless the drive has it from elsewhere")


class ContradictionSpec(Spec):
    """Words in a drive's row which say that the drive is not in a situation, although its figures say so."""

    words: Spellings
    advice: Text = Field(description="Tells the user what to change if the words are right")


class SituationSpec(Spec):
    """A situation in which some columns mean something else, as when the part sits behind a gearbox."""

    value: Name = Field(
        description="The name of a family's value that says whether a drive is in this situation. It must be a flag "
        "that depends only on the duty"
    )
    asked_with: Names = Field(
        description="The flag is tested only if the drive gives one of these inputs, or if 'or_header' fits"
    )
    or_header: Names = Field(
        "", description="The flag is also tested if the header of an input's column has all of these terms"
    )
    clause: Text = Field(
        description="The words that describe the situation in messages, after 'since' or 'where', such as 'the "
        "coupling sits behind a gearbox'"
    )
    settles: Names = Field(
        "", description="The inputs for which a hint in free text raises no warning in this situation"
    )
    trusts: list[ColumnsSpec] = Field([], description="The columns that are read without a warning in this situation")
    drops: list[DroppedSpec] = Field([], description="The columns that are not read in this situation")
    turns: list[TurnedSpec] = Field([], description="The columns that give another input in this situation")
    contradicted: ContradictionSpec | None = None
    wants: Name | None = Field(
        None,
        description="If the drive gives this input, a dropped column only adds a note. Otherwise it raises a warning",
    )


class StatementsSpec(Spec):
    """The words of a statement such as 'All powers are in hp'."""

    all: Spellings = Field("", description="Words such as 'all', which make a statement cover the whole list")
    figures: Spellings = Field("", description="General words for the figures that have the unit, such as 'dimensions'")
    filler: Spellings = Field("", description="Words that are skipped in a statement")
    exceptions: Spellings = Field(
        "", description="If any title or note has one of these words, no statement is applied"
    )


class VocabularySpec(Spec):
    """The words of drive lists, and the entries that say which input a header means."""

    words: dict[Names, Spellings] = Field(
        {},
        description="For each term, the words and phrases that stand for it. A term is a word's meaning in any "
        "language, such as power. A key can also list several terms",
    )
    symbols: dict[Names, Spellings] = Field(
        {},
        description="For each term, the symbols that stand for it, such as P2 or n. A header that is only a symbol, "
        "without a unit, raises a warning",
    )
    units: dict[Names, Spellings] = Field(
        {}, description="For each term, a unit that stands for it. All other units of the same quantity then do too"
    )
    measures: Names = Field(
        "",
        description="Terms for quantities that matter. A header that has one, but fits no entry of 'columns', is "
        "never taken as harmless",
    )
    columns: list[ColumnSpec] = []
    inputs: dict[Name, ListedInputSpec] = {}
    situations: list[SituationSpec] = []
    statements: StatementsSpec | None = None
    value_headers: Spellings = Field(
        "", description="Headers of the column that holds the values, in a list with a row for each value"
    )
    dittos: Spellings = Field("", description="Cells that mean 'as in the row above'")
    totals: Spellings = Field("", description="Words that label a row of sums")
    notes: Spellings = Field("", description="Words that start a note")
    blanks: Spellings = Field("", description="Cells that mean 'not given'")
    pending: Spellings = Field("", description="Cells that mean 'not known yet', such as TBD. They raise a warning")
    withdrawn: Spellings = Field(
        "", description="Words which say, anywhere in a row, that its drive is no longer wanted"
    )
    withdrawn_status: Spellings = Field(
        "", description="Cells and names of sheets that say the same, but only as a whole"
    )
    fraction_units: Spellings = Field("", description="Units in which 3/4 is a fraction, and not two figures")


class HeadersFile(Spec):
    """A file of words for drive lists. Each such file adds to those loaded before it."""

    format: Format
    headers: VocabularySpec
