"""The formats of a family file and a fragment, which hold choices, values, rules and what reports show."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from torquefit.library.schema.base import (
    UNTITLED,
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
from torquefit.library.schema.drawing import DrawingSpec
from torquefit.library.schema.inputs import InputSpec, Options

Status = Literal["pass", "fail", "consult", "warn", "unchecked"]
Pick = dict[str, Scalar | None]


_JOBS = dict[str, Formula] | Scalars


def _always(jobs: Any) -> Any:
    names = [jobs] if isinstance(jobs, str) else jobs
    return dict.fromkeys(names, "true") if isinstance(names, list) and all(isinstance(n, str) for n in names) else jobs


class Sourced(Spec):
    """The keys that say where something comes from: a publication, or the library's own author."""

    source: str | None = Field(None, description="A publication and the place in it, such as 'maker-2024, table 2'")
    ours: bool = Field(
        False, description="If true, this comes from you and not from the maker, and every report says so"
    )


class ChoiceSpec(Spec):
    """Something to choose within a family, such as the size. Give its values with either 'from' or 'range'."""

    title: Text | None = None
    symbol: str | None = None
    table: str | None = Field(None, alias="from", description="The table that lists the values")
    column: str | None = Field(
        None, description="The column of that table that holds the values. By default, the first key column"
    )
    range: tuple[Formula, Formula] | None = Field(
        None, description="The values as whole numbers, written [low, high]. Both ends are included"
    )
    values: Options = Field({}, description="Titles and other spellings of values")
    standard: Scalar | None = Field(
        None, description="The value that a row of a shop's price list stands for, if it does not name this choice"
    )


class ValueSpec(Sourced):
    """A named formula. It can be written as just the formula. With a title, reports show it as a step."""

    formula: Formula
    title: Text | None = None
    symbol: str | None = None
    unit: str | None = None
    leads: bool = Field(
        False, description="If true, the calculation sheet starts with this value and the steps that it reads"
    )
    replaces: bool = Field(
        False, description="If true, it replaces the value of the same name in a base family or a fragment"
    )


class PartSpec(Sourced):
    """One clause of a rule: what must hold, when it applies, and the status if it does not hold."""

    when: Formula | None = Field(None, description="The condition under which the requirement applies")
    require: Formula | None = None
    otherwise: Literal["fail", "consult", "warn"] = "fail"
    grade: Literal["caution", "consult"] = Field(
        "caution", description="The grade that a warning leads to. The configuration stays in the list either way"
    )
    message: Text | None = Field(
        None, description="The text to show if the requirement does not hold. Any {formula} in it is filled in"
    )
    sizing: bool = Field(True, description="Set this to false to keep the requirement from being the governing check")


class RuleSpec(PartSpec):
    """A named requirement. Give either 'require', or several clauses under 'parts', whose worst status counts."""

    title: Text
    parts: list[PartSpec] = []
    essential: bool = Field(False, description="If true, the grade is 'consult' for as long as this rule is unchecked")
    replaces: bool = Field(
        False, description="If true, it replaces the rule of the same name in a base family or a fragment"
    )


class DutyConditionSpec(Spec):
    """A condition under which an input is needed or refused, and the message to show then."""

    input: str
    when: Formula
    message: Text


class ObjectionSpec(Spec):
    """A condition under which the family is passed over, even if its rules hold, and the reason to show then."""

    when: Formula
    message: Text


class AskSpec(Spec):
    """An input that is listed as open under a condition, even though no check needs it."""

    input: str
    when: Formula


class FavourSpec(Spec):
    """Something that the recommended part should have, although the lists keep the parts that lack it."""

    when: Formula | None = None
    require: Formula
    because: Text | None = Field(None, description="A sentence for the reason, shown if the recommended part has it")


class KeyFigureSpec(Spec):
    """A line of the figures that head a recommendation. Give either its 'text', or the 'checks' that it reports."""

    when: Formula | None = None
    text: Text | None = None
    checks: Scalars = Field([], description="Names of rules. The line shows the one that is nearest to its limit")


class OrderItemSpec(Spec):
    """A piece of text that is added to the order text."""

    when: Formula | None = None
    text: Text
    missing: str | None = Field(None, description="The input that the order still lacks when this piece applies")


class SuggestSpec(Spec):
    """Makes a note describe another configuration.

    That is the nearest feasible one that differs in the choice 'vary' and meets the condition 'where'.
    """

    vary: str
    where: Formula


class OfferSpec(Spec):
    """A suggested value for an input. It is not used until the user gives it."""

    input: Name
    value: Formula


class NoteSpec(Sourced):
    """A piece of advice that is shown with a result."""

    when: Formula | None = None
    text: Text
    suggest: SuggestSpec | None = None
    offer: OfferSpec | None = None


class EntrySpec(Spec):
    """A line of the fitter's notes or a questionnaire. It can be written as just a column, input or value."""

    show: Formula | None = None
    title: Text | None = None
    text: Text | None = None
    when: Formula | None = None


class SectionSpec(Sourced):
    """A titled block of the fitter's notes or a questionnaire."""

    title: Text
    when: Formula | None = None
    items: list[Annotated[EntrySpec, shorthand("show"), OrScalar]]


class MarkSpec(Spec):
    """Something that a chart shows: a value 'at', a range from 'at' up to 'to', or a curve."""

    title: Text
    at: Formula
    to: Formula | None = None


class ChartSpec(Spec):
    """A chart that reports show for a configuration."""

    type: Literal["utilisation", "scale", "curve", "triangle", "rays"]
    title: Text
    when: Formula | None = None
    for_each: str | None = Field(
        None,
        description="A choice that gets a bar of a scale for each value, or an index that gets a ray for each",
    )
    over: str | None = Field(None, description="For a curve or rays, the input along the horizontal axis")
    series: list[MarkSpec] = Field(
        [], description="The bars or curves. A triangle has two, each with a value under 'at' and its limit under 'to'"
    )
    marks: list[MarkSpec] = Field([], description="The values or ranges to compare the series with")
    spans: list[MarkSpec] = Field([], description="For rays, ranges of the input along the horizontal axis")


class AdviceSpec(Spec):
    """A text that is shown under a condition."""

    when: Formula | None = None
    text: Text


class ColumnSpec(AdviceSpec):
    """A column of an analysis. Its cell is empty in the rows where the condition does not hold."""

    title: Text


class AnalysisSpec(Spec):
    """A chart, a table and advice on one subject, which the page and the data sheet show for the recommended part."""

    title: Text
    when: Formula | None = None
    chart: ChartSpec | None = None
    for_each: str | None = Field(None, description="The index that gets a row of the table for each of its values")
    where: Formula | None = Field(None, description="The condition that the rows meet")
    columns: list[ColumnSpec] = []
    advice: list[AdviceSpec] = []


class CapacitySpec(Spec):
    """Names the input, such as the power, whose highest bearable value is shown when every choice is picked."""

    input: str
    without: Scalars = Field(
        [], description="Inputs that state the same load in another way. They are left out while the value is sought"
    )


class ExampleSpec(Spec):
    """A duty with its expected result, which 'torquefit test' checks."""

    title: Text | None = None
    source: str | None = None
    show: bool = Field(False, description="If true, the web page offers the example as a sample duty")
    duty: dict[str, Scalar]
    pick: Pick = {}
    best: Pick | None = None
    ranked: list[Pick] = Field([], description="The configurations that must come first, in order")
    count: int | None = Field(None, description="How many configurations must be feasible")
    verdict: Literal["feasible", "consult", "rejected", "not_offered"] | None = None
    values: dict[str, Scalar] = Field(
        {}, description="The expected values. Numbers must agree to as many decimals as are written"
    )
    checks: dict[str, Status] = {}
    error: str | None = Field(None, description="The input because of which the duty must be refused")


class ExpectedSpec(Spec):
    """Something that a family must define for a fragment.

    It can be written as just a unit, or number, text, flag or row.
    """

    unit: str | None = None
    columns: dict[Name, str] = Field(
        {}, description="For a row or a table: the columns that are read, with their units"
    )
    default: Formula | None = Field(None, description="The formula to use if a family does not define this name")
    help: str | None = Field(None, description="Says what it is. This is shown to an author whose family lacks it")


class Sections(Spec):
    """The keys that both a family and a fragment can have."""

    format: Format
    replaces: Replaces = None
    include: Scalars = Field([], description="The names of the fragments to include")
    inputs: dict[Name, InputSpec] = {}
    needs: list[DutyConditionSpec] = Field([], description="Inputs that must be given under a condition")
    refuse: list[DutyConditionSpec] = Field(
        [], description="Conditions under which a duty contradicts itself, and is refused"
    )
    cannot: list[ObjectionSpec] = Field(
        [], description="Conditions under which the family cannot meet a duty, and is passed over"
    )
    asks: list[AskSpec] = []
    favours: list[FavourSpec] = []
    key_figures: list[KeyFigureSpec] = []
    ordering: list[OrderItemSpec] = Field(
        [], description="Pieces of text that are added after the family's 'order_text'"
    )
    choices: dict[Name, ChoiceSpec] = {}
    offered: Scalars = Field([], description="Table look-ups or conditions that say which combinations exist")
    values: dict[Name, Annotated[ValueSpec, shorthand("formula"), OrScalar]] = {}
    rules: dict[Name, RuleSpec] = {}
    notes: list[NoteSpec] = []
    charts: list[ChartSpec] = []
    analyses: list[AnalysisSpec] = []
    drawing: DrawingSpec | None = None
    fitting: list[SectionSpec] = []
    questionnaire: list[SectionSpec] = []
    enquire: Scalars = Field([], description="Conditions under which a report has the enquiry, whatever the grade")
    capacity: CapacitySpec | None = None


class FragmentFile(Sections):
    """A piece of procedure that families share."""

    fragment: Name
    summary: str = Field("", description="What it is for, in English. 'torquefit fragments' shows it")
    advice: str = Field("", description="A hint, in English, for an author whose family lacks what it expects")
    expects: dict[str, Annotated[ExpectedSpec, shorthand("unit"), OrScalar]] = Field(
        {}, description="The values, choices and tables (catalog.NAME) that the family must have"
    )


class FamilyFile(Sections):
    """A family: one product line and its selection procedure."""

    family: Name
    extends: Name | None = Field(None, description="The base family, which this one takes over and adds to")
    title: Text = Field(
        UNTITLED, description="The family's name for display. It is required unless the family extends another"
    )
    summary: Text | None = None
    order: int = Field(100, description="Families are listed by this number, then by name")
    sold: bool = Field(True, description="If false, it is never selected, and serves only to judge an installed part")
    kind: Name | None = Field(
        None, description="The type of construction, such as jaw or gear, by which the policy prefers families"
    )
    serves: Annotated[dict[Name, Formula], BeforeValidator(_always, json_schema_input_type=_JOBS)] = Field(
        {}, description="The jobs that the family does. Each can have a condition that says which configurations do it"
    )
    catalog: Name | None = Field(None, description="The catalog that 'catalog.' stands for in formulas")
    source: str | None = Field(None, description="The source of all rules that do not name their own")
    designation: Text | None = None
    order_text: Text | None = None
    rank: Scalars = Field([], description="Formulas by which the configurations are sorted, smallest first")
    group: Scalars = Field([], description="Configurations that agree in these choices are listed together")
    examples: list[ExampleSpec] = []
