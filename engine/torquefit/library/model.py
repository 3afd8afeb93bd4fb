"""The model of a loaded library, which the loader builds and all later packages read."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal

from torquefit.formula.nodes import (
    Cell,
    ChoiceRef,
    Comparison,
    Given,
    Index,
    InputRef,
    Lookup,
    Node,
    Together,
    ValueRef,
    conjuncts,
    descendants,
)
from torquefit.formula.types import Column, NamedValue, Words
from torquefit.formula.units import Unit
from torquefit.library.drawing import Drawing
from torquefit.library.policy import Policy
from torquefit.library.shop import Shop
from torquefit.library.sources import Source
from torquefit.library.tables.table import Table, table_of
from torquefit.library.vocabulary import Vocabulary
from torquefit.memos import kept_on_first, lazy
from torquefit.places import Place

if TYPE_CHECKING:
    from torquefit.library.schema.catalog import PublicationSpec
    from torquefit.library.schema.family import CapacitySpec, ExampleSpec
    from torquefit.library.schema.inputs import InputSpec

# If a user's library and the built-in one define the same name, one of the two gets a prefix.
BUILTIN, OWN = "builtin.", "own."
Pieces = tuple[str | Node, ...]  # Literal text, and the formulas within it.


def without_prefix(name: str) -> str:
    return name.rpartition(".")[2]


class Template(dict[str, Pieces]):
    """A text with formulas in it, split into pieces for each language.

    `parse` splits the text of one language. Any that is not in `languages` is parsed when it is first asked for.
    """

    def __init__(self, parse: Callable[[str], Pieces], languages: Iterable[str] = ("en",)) -> None:
        super().__init__((language, parse(language)) for language in languages)
        self._parse = parse

    def __missing__(self, language: str) -> Pieces:
        self[language] = pieces = self._parse(language)
        return pieces

    @property
    def formulas(self) -> list[Node]:
        return [piece for pieces in list(self.values()) for piece in pieces if not isinstance(piece, str)]


@dataclass(frozen=True)
class Change:
    """Something that a user's library does to a built-in name.

    `how` is "apart" if the library defines the same name without replacing it, so that each keeps its own.
    """

    how: Literal["replaced", "amended", "extended", "apart"]
    kind: str
    name: str
    place: Place
    table: Table | None = None


@dataclass(frozen=True)
class Origin:
    """Where a rule, value or note comes from. `ours` says that it is the library author's, and not the maker's."""

    source: Source | None = None
    ours: bool = False


@dataclass(eq=False)
class Input:
    """One input of a duty, such as `power`. `spec` is what its file says, and `node` is how formulas read it."""

    name: str
    spec: InputSpec
    place: Place
    node: InputRef
    vocabulary: Vocabulary
    default: Any = None
    ask_when: Node | None = None
    demanded: Node | None = None  # The condition under which it is a demand.
    is_rise: bool = False  # It is a temperature difference, so a typed 5 °C means 5 K.
    is_builtin: bool = False  # It is built in, or replaces a built-in input.
    is_later: bool = False  # It is built in, and was added after the first release.
    related: dict[str, Input] = field(default_factory=dict)  # The inputs named by keys such as `lower_end`.
    conversion: Node | None = None
    implied: list[dict[str, Any]] = field(default_factory=list)  # The values that each entry of `implies` sets.
    peers: dict[str, Input] = field(default_factory=dict, repr=False)  # The inputs that its texts can mention.

    @property
    def formula(self) -> Node | None:
        return self.node.formula

    @property
    def title(self) -> Words:
        return self.spec.title

    @property
    def symbol(self) -> str:
        return self.spec.symbol or self.name

    @lazy
    def is_quantity(self) -> bool:
        """Whether the input is a number that can take any value in a range, as opposed to one from a list."""
        return self.node.type.kind == "number" and not self.vocabulary.values


@dataclass(eq=False)
class InputSet:
    """All inputs, as a group of families sees them, and the policy that reads them.

    If the built-in library and the user's both declare a name, `twins` maps it to the user's input, such as
    `own.speed`. What is typed for that name is read for both.
    """

    inputs: dict[str, Input]
    twins: dict[str, str]
    policy: Policy = field(default_factory=Policy)
    shop: Shop | None = None  # Its customers read the answers.


@dataclass(eq=False)
class Choice:
    """Something to decide within a family, such as `size`. `vocabulary` holds the values that it can take."""

    name: str
    title: Words
    symbol: str
    node: ChoiceRef
    vocabulary: Vocabulary
    table: Table | None
    standard: list[Any]  # The value that a price holds for unless it names another; empty if it holds for all.


@dataclass(eq=False)
class Value:
    """A named formula.

    If it `is_step`, results show it as a step of the calculation. If it `leads`, it and the steps that it reads are
    shown first.
    """

    name: str
    title: Words
    symbol: str
    origin: Origin
    place: Place
    is_step: bool
    leads: bool = False
    node: ValueRef = field(init=False)

    def defined_by(self, formula: Node, place: Place) -> ValueRef:
        self.node = ValueRef(place, self, formula)
        return self.node


@kept_on_first
def _together(first: Node, *others: Node) -> Node:
    """Joins formulas into one node. The node is cached, so families that share the formulas compile it only once."""
    return Together(first.place, first, *others)


@dataclass(eq=False)
class Clause:
    """One requirement of a rule.

    `require` must hold wherever `when` does, and `test` is the two as one formula. `otherwise` is the status if it does
    not hold, and `sizing` says whether its utilisation can govern. A warning leads to `warning_grade`.
    """

    rule: Rule
    when: Node | None
    require: Node
    test: Node
    otherwise: Literal["fail", "consult", "warn"]
    message: Template | None
    sizing: bool
    origin: Origin
    warning_grade: Literal["caution", "consult"]
    family: Family = field(init=False)

    @property
    def only_advises(self) -> bool:
        return self.otherwise == "warn" and self.warning_grade != "consult" and self.rule.place.is_builtin

    @lazy
    def demands(self) -> list[Input]:
        """The inputs that its requirement reads and that can be demands."""
        inputs = (self.family.input_set.inputs[name] for name in self.family.weighed_by([self.require]))
        return [input for input in inputs if input.demanded]

    @lazy
    def scope(self) -> tuple[str, ...]:
        """The choices that it reads, in the family's order."""
        return tuple(name for name in self.family.choices if name in self.test.choices)

    @lazy
    def verdict_formulas(self) -> list[Node]:
        """All formulas that its status depends on: its test, and the conditions under which its inputs are demands."""
        return [self.test, *(input.demanded for input in self.demands if input.demanded)]

    @lazy
    def inputs(self) -> frozenset[str]:
        """The inputs that its status depends on."""
        return frozenset[str]().union(*(node.inputs for node in self.verdict_formulas))

    @lazy
    def duty_conditions(self) -> list[Node]:
        """The parts of its `when` that read no choice."""
        return [node for node in conjuncts(self.when) if not node.choices] if self.when else []

    @property
    def is_equation(self) -> bool:
        return type(self.require) is Comparison and self.require.sign == "=="

    @lazy
    def with_sides(self) -> Node:
        """One formula that gives the result of the test and both sides of the comparison, as a tuple."""
        return _together(self.test, *self.require.operands)

    @lazy
    def unit(self) -> Unit | None:
        """The unit of both sides if the requirement compares two numbers, and else None."""
        sides = self.require.operands if type(self.require) is Comparison else ()
        return next((side.type.unit for side in sides if side.type.kind == "number"), None)


@dataclass(eq=False)
class Rule:
    """A named requirement, made of clauses. If it is `essential`, leaving it unchecked gives the grade `consult`."""

    name: str
    title: Words
    place: Place
    essential: bool
    clauses: list[Clause] = field(default_factory=list)

    @lazy
    def choices(self) -> tuple[str, ...]:
        return tuple(sorted({name for clause in self.clauses for name in clause.test.choices}))


@dataclass(eq=False)
class DutyCondition:
    """A condition under which a family needs or refuses an input, with the message for the user."""

    input: str
    when: Node
    message: Template


@dataclass(eq=False)
class Objection:
    """A condition under which a family cannot meet the duty, whatever its rules say (the key `cannot`)."""

    when: Node
    message: Template


@dataclass(eq=False)
class Favour:
    """Something that a recommended configuration should meet wherever `when` holds. `test` is the two as one."""

    when: Node | None
    test: Node
    because: Template | None


@dataclass(eq=False)
class KeyFigure:
    """A line of the figures that head a recommendation: a text, or else the tightest of some checks."""

    when: Node | None
    text: Template | None
    checks: list[str]


@dataclass(eq=False)
class OrderItem:
    """A piece of the order text. `missing` names the input that the order still lacks when this piece applies."""

    when: Node | None
    text: Template
    missing: str | None


@dataclass(eq=False)
class Note:
    """A piece of advice that is shown with a result.

    With `vary`, it describes another configuration: the nearest feasible one that differs only in that choice and meets
    `where`.
    """

    when: Node | None
    text: Template
    origin: Origin
    vary: str | None
    where: Node | None
    offer: tuple[str, Node] | None = None  # An input, and the value that is offered for it.

    @lazy
    def reads_choices(self) -> bool:
        return any(node and node.choices for node in (self.when, self.where, *self.text.formulas))


@dataclass(eq=False)
class Entry:
    """One line of a `Section`."""

    title: Words
    symbol: str | None
    when: Node | None
    text: Template | None


@dataclass(eq=False)
class Section:
    """A titled block of the fitter's notes or of a questionnaire."""

    title: Words
    when: Node | None
    entries: list[Entry]
    origin: Origin


@dataclass(eq=False)
class Mark:
    """Something that a chart shows: a value `at`, a range from `at` to `to`, or a curve."""

    title: Template
    at: Node
    to: Node | None


@dataclass(eq=False)
class Chart:
    """A chart that reports show for a configuration."""

    type: str
    title: Words
    when: Node | None
    for_each: str | None
    over: str | None
    series: list[Mark]
    marks: list[Mark]
    spans: list[Mark]
    index: Index | None


@dataclass(eq=False)
class Analysis:
    """A chart, a table with a row for each value of an `index`, and advice. Each `Entry` is a column or an advice."""

    title: Words
    when: Node | None
    chart: Chart | None
    index: Index | None
    where: Node | None
    columns: list[Entry]
    advice: list[Entry]


@dataclass(eq=False)
class Family:
    """One product line with its selection procedure, put together from its own file, its bases and its fragments."""

    name: str
    title: Words
    summary: Words | None
    order: int
    place: Place
    input_set: InputSet
    is_extension: bool
    inputs: dict[str, Input] = field(default_factory=dict)  # Only those that it reads.
    needs: list[DutyCondition] = field(default_factory=list)
    refusals: list[DutyCondition] = field(default_factory=list)
    objections: list[Objection] = field(default_factory=list)
    asks: list[tuple[str, Node]] = field(default_factory=list)  # An input, and when to list it as open.
    favours: list[Favour] = field(default_factory=list)
    key_figures: list[KeyFigure] = field(default_factory=list)
    kind: str | None = None
    # Whether a demand against an unpublished limit gets the status `consult`, and not only that grade.
    refers_demands: bool = False
    is_sold: bool = True
    serves: dict[str, Node] = field(default_factory=dict)  # For each job, the condition on a configuration.
    ordering: list[OrderItem] = field(default_factory=list)
    choices: dict[str, Choice] = field(default_factory=dict)
    offered: list[Node] = field(default_factory=list)
    values: dict[str, Value] = field(default_factory=dict)
    rules: dict[str, Rule] = field(default_factory=dict)
    rank: list[Node] = field(default_factory=list)
    group: list[str] = field(default_factory=list)
    designation: Template = field(init=False)
    order_text: Template | None = None
    notes: list[Note] = field(default_factory=list)
    charts: list[Chart] = field(default_factory=list)
    analyses: list[Analysis] = field(default_factory=list)
    enquire: list[Node] = field(default_factory=list)
    drawing: Drawing | None = None
    fitting: list[Section] = field(default_factory=list)
    questionnaire: list[Section] = field(default_factory=list)
    capacity: CapacitySpec | None = None
    changes: list[Change] = field(default_factory=list)  # A user's changes to what this family relies on.
    templates: list[Template] = field(default_factory=list)
    examples: list[tuple[ExampleSpec, Place]] = field(default_factory=list)
    files: list[Place] = field(default_factory=list)  # Its own file, and those of its bases and fragments.
    formulas: list[Node] = field(default_factory=list)  # Every formula but those of values.

    @lazy
    def clauses(self) -> list[Clause]:
        return [clause for rule in self.rules.values() for clause in rule.clauses]

    @lazy
    def deciding(self) -> list[Node]:
        """The formulas of the rules and the ranking."""
        return [*(clause.test for clause in self.clauses), *self.rank]

    @lazy
    def choices_beside_inputs(self) -> list[str]:
        """The choices that some rule or rank formula reads together with an input."""
        return [name for name in self.choices if any(one.inputs and name in one.choices for one in self.deciding)]

    @lazy
    def nodes(self) -> list[Node]:
        """All nodes of its formulas, and of the formulas of its inputs."""
        roots = [*self.formulas, *(input.formula for input in self.inputs.values() if input.formula)]
        return list(descendants(roots))

    @lazy
    def tables(self) -> list[Table]:
        chosen = [choice.table for choice in self.choices.values() if choice.table]
        return list(dict.fromkeys([*chosen, *(table_of(node) for node in self.nodes if type(node) is Lookup)]))

    @lazy
    def publications(self) -> list[PublicationSpec]:
        origins = [thing.origin for things in (self.clauses, self.notes, self.fitting) for thing in things]
        sources = [*(origin.source for origin in origins), *(table.source for table in self.tables)]
        return list({id(source.publication): source.publication for source in sources if source}.values())

    @lazy
    def judged_inputs(self) -> frozenset[str]:
        """The inputs that can count against a configuration, because a clause or an objection reads them.

        Built-in clauses that only warn are left out: they give advice, and do not show that a demand is met.
        """
        judging = (one for one in self.clauses if not one.only_advises)
        roots = [*(clause.test for clause in judging), *(objection.when for objection in self.objections)]
        return frozenset(self.weighed_by(roots))

    def weighed_by(self, roots: list[Node]) -> list[str]:
        """Returns the names of the inputs that the formulas read.

        A built-in demand counts only if they name it. It is not checked just because another input is worked out from
        it.
        """
        named = {node.name for node in descendants(roots) if isinstance(node, InputRef | Given)}
        inputs, read = self.input_set.inputs, frozenset[str]().union(*(root.inputs for root in roots))
        return [
            name for name in sorted(read) if name in named or not (inputs[name].is_builtin and inputs[name].demanded)
        ]

    @lazy
    def required(self) -> list[Input]:
        return [input for input in self.inputs.values() if input.spec.required]

    @lazy
    def main_choice(self) -> Choice:
        return next(iter(self.choices.values()))

    def label_of(self, node: Node) -> Input | Choice | NamedValue | Column | None:
        """Returns the input, choice, value or column that the node refers to, which has its title and symbol."""
        if type(node) is InputRef:
            return self.input_set.inputs[node.name]
        if type(node) is ChoiceRef:
            return self.choices[node.name]
        return node.value if type(node) is ValueRef else node.column if type(node) is Cell else None
