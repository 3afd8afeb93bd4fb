"""The family file and the fragment: choices, values, rules and what reports show."""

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
    source: str | None = Field(None, description="A publication and the place in it: maker-2024, table 2")
    ours: bool = Field(False, description="Not the maker's; every report says so")


class ChoiceSpec(Spec):
    """Something to choose. Give one of from and range."""

    title: Text | None = None
    symbol: str | None = None
    table: str | None = Field(None, alias="from", description="The table that lists the values")
    column: str | None = Field(None, description="Its column; the first key column by default")
    range: tuple[Formula, Formula] | None = Field(None, description="Whole numbers, both ends included")
    values: Options = Field({}, description="Titles and other spellings of values")


class ValueSpec(Sourced):
    """A derived value. The shorthand is its formula. With a title it is a step of the calculation sheet."""

    formula: Formula
    title: Text | None = None
    symbol: str | None = None
    unit: str | None = None
    leads: bool = Field(False, description="It and the steps behind it open the calculation sheet")
    replaces: bool = Field(False, description="It takes the place of the value of its name in a base or fragment")


class PartSpec(Sourced):
    """One requirement."""

    when: Formula | None = Field(None, description="Where it applies")
    require: Formula | None = None
    otherwise: Literal["fail", "consult", "warn"] = "fail"
    message: Text | None = Field(None, description="Said when it does not hold; {formulas} are filled in")
    sizing: bool = Field(True, description="Whether its utilisation can govern")


class RuleSpec(PartSpec):
    """A rule: one requirement, or several parts of which the worst counts."""

    title: Text
    parts: list[PartSpec] = []
    essential: bool = Field(False, description="While it is unchecked, only the maker can say yes")
    replaces: bool = Field(False, description="It takes the place of the rule of its name in a base or fragment")


class DutyConditionSpec(Spec):
    """A condition on the duty itself."""

    input: str
    when: Formula
    message: Text


class ObjectionSpec(Spec):
    """A duty that the family plainly cannot meet, whatever its rules allow."""

    when: Formula
    message: Text


class AskSpec(Spec):
    """An input that is listed as open, though no check waits for it."""

    input: str
    when: Formula


class OrderItemSpec(Spec):
    """A piece of the ordering text."""

    when: Formula | None = None
    text: Text
    missing: str | None = Field(None, description="The input that the order still lacks when this piece applies")


class SuggestSpec(Spec):
    """Speaks of the nearest feasible configuration that differs in one choice and meets a condition."""

    vary: str
    where: Formula


class OfferSpec(Spec):
    """A value for an input, which the user may accept. Nothing relies on it until then."""

    input: Name
    value: Formula


class NoteSpec(Sourced):
    """Advice beside a result."""

    when: Formula | None = None
    text: Text
    suggest: SuggestSpec | None = None
    offer: OfferSpec | None = None


class EntrySpec(Spec):
    """A line of a data sheet. The shorthand is a column, input or value, which brings its own title."""

    show: Formula | None = None
    title: Text | None = None
    text: Text | None = None
    when: Formula | None = None


class SectionSpec(Sourced):
    """A block of a data sheet or a questionnaire."""

    title: Text
    when: Formula | None = None
    items: list[Annotated[EntrySpec, shorthand("show"), OrScalar]]


class MarkSpec(Spec):
    """A point on an axis, a stretch of it, or a curve."""

    title: Text
    at: Formula
    to: Formula | None = None


class ChartSpec(Spec):
    """A chart of a result."""

    type: Literal["utilisation", "scale", "curve", "triangle"]
    title: Text
    when: Formula | None = None
    for_each: str | None = Field(None, description="scale: one row for each value of this choice")
    over: str | None = Field(None, description="curve: the input along the horizontal axis")
    series: list[MarkSpec] = Field([], description="The bars or curves; triangle: 'at' of 'to' for each axis")
    marks: list[MarkSpec] = Field([], description="Lines or stretches to compare them with")


class CapacitySpec(Spec):
    """The input of which a full pick shows the most it could carry."""

    input: str
    without: Scalars = Field([], description="Inputs that say the same in another way")


class ExampleSpec(Spec):
    """A duty with its expected result."""

    title: Text | None = None
    source: str | None = None
    show: bool = Field(False, description="Offer it on the web page")
    duty: dict[str, Scalar]
    pick: Pick = {}
    best: Pick | None = None
    ranked: list[Pick] = Field([], description="The first results, in order")
    count: int | None = Field(None, description="How many are feasible")
    verdict: Literal["feasible", "consult", "rejected", "not_offered"] | None = None
    values: dict[str, Scalar] = Field({}, description="Compared to as many decimals as are written")
    checks: dict[str, Status] = {}
    error: str | None = Field(None, description="The input that the duty is refused for")


class ExpectedSpec(Spec):
    """What a fragment needs from its family. The shorthand is a unit, or one of number, text, flag and row."""

    unit: str | None = None
    columns: dict[Name, str] = Field(
        {}, description="For a row or a table: the columns that are read, with their units"
    )
    default: Formula | None = Field(None, description="For a family that does not define it")
    help: str | None = Field(None, description="What it is; shown when it is missing")


class Sections(Spec):
    format: Format
    replaces: Replaces = None
    include: Scalars = Field([], description="Fragments")
    inputs: dict[Name, InputSpec] = {}
    needs: list[DutyConditionSpec] = Field([], description="Inputs that must be given under a condition")
    refuse: list[DutyConditionSpec] = Field([], description="Duties that contradict themselves")
    cannot: list[ObjectionSpec] = Field([], description="Duties for which the family is passed over")
    asks: list[AskSpec] = []
    ordering: list[OrderItemSpec] = Field([], description="Follows the family's order_text")
    choices: dict[Name, ChoiceSpec] = {}
    offered: Scalars = Field([], description="Table look-ups or conditions that say which combinations exist")
    values: dict[Name, Annotated[ValueSpec, shorthand("formula"), OrScalar]] = {}
    rules: dict[Name, RuleSpec] = {}
    notes: list[NoteSpec] = []
    charts: list[ChartSpec] = []
    drawing: DrawingSpec | None = None
    fitting: list[SectionSpec] = []
    questionnaire: list[SectionSpec] = []
    capacity: CapacitySpec | None = None


class FragmentFile(Sections):
    """A piece of procedure that families share."""

    fragment: Name
    expects: dict[str, Annotated[ExpectedSpec, shorthand("unit"), OrScalar]] = Field(
        {}, description="The values, choices and tables (catalog.NAME) that the family must have"
    )


class FamilyFile(Sections):
    """A product line and its selection procedure."""

    family: Name
    extends: Name | None = Field(None, description="A family to which this one adds")
    title: Text = Field(UNTITLED, description="Needed, unless it extends a family")
    summary: Text | None = None
    order: int = Field(100, description="Families are listed by this number, then by name")
    kind: Name | None = Field(None, description="What the policy's order of preference calls it")
    serves: Annotated[dict[Name, Formula], BeforeValidator(_always, json_schema_input_type=_JOBS)] = Field(
        {}, description="The jobs that it does, each with the condition under which a configuration does it"
    )
    catalog: Name | None = Field(None, description="What 'catalog.' means in formulas")
    source: str | None = Field(None, description="Of the rules that name none")
    designation: Text | None = None
    order_text: Text | None = None
    rank: Scalars = Field([], description="Formulas; the smallest comes first")
    group: Scalars = Field([], description="Results that agree in these choices are listed together")
    examples: list[ExampleSpec] = []
