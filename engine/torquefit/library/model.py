"""The loaded library: what the loader builds and every later layer reads."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

from torquefit.formula.nodes import Node, Words, descendants
from torquefit.formula.syntax import COMPARATORS
from torquefit.formula.units import Unit
from torquefit.library.schema.catalog import PublicationSpec
from torquefit.library.schema.family import CapacitySpec, ExampleSpec
from torquefit.library.schema.inputs import InputSpec
from torquefit.library.sources import Source
from torquefit.library.tables.table import Table
from torquefit.library.vocabulary import Vocabulary
from torquefit.places import Document, Place

Template = dict[str, tuple[str | Node, ...]]  # By language: literal pieces and the formulas between them.


@dataclass(frozen=True)
class Origin:
    """Whose statement something is."""

    source: Source | None = None
    ours: bool = False


@dataclass(eq=False)
class Input:
    name: str
    spec: InputSpec
    place: Place
    node: Node
    vocabulary: Vocabulary
    default: Any = None
    formula: Node | None = None
    ask_when: Node | None = None

    @property
    def title(self) -> Words:
        return self.spec.title

    @property
    def symbol(self) -> str:
        return self.spec.symbol or self.name

    @property
    def is_quantity(self) -> bool:
        """A number from a range, and not from a list."""
        return self.node.type.kind == "number" and not self.vocabulary.values


@dataclass(eq=False)
class Choice:
    name: str
    title: Words
    symbol: str
    node: Node
    vocabulary: Vocabulary
    table: Table | None


@dataclass(eq=False)
class Value:
    name: str
    title: Words
    symbol: str
    origin: Origin
    place: Place
    is_step: bool
    node: Node = field(init=False)


@dataclass(eq=False)
class Clause:
    """One requirement of a rule. `test` joins its condition and its requirement."""

    rule: "Rule"
    when: Node | None
    require: Node
    test: Node
    otherwise: Literal["fail", "consult", "warn"]
    message: Template | None
    sizing: bool
    origin: Origin

    @cached_property
    def unit(self) -> Unit | None:
        """That of both sides, where the requirement compares two numbers."""
        sides = self.require.args if self.require.op in COMPARATORS else ()
        return next((side.type.unit for side in sides if side.type.kind == "number"), None)


@dataclass(eq=False)
class Rule:
    name: str
    title: Words
    place: Place
    clauses: list[Clause] = field(default_factory=list)

    @cached_property
    def choices(self) -> tuple[str, ...]:
        return tuple(sorted({name for clause in self.clauses for name in clause.test.choices}))


@dataclass(eq=False)
class DutyCondition:
    input: str
    when: Node
    message: Template


@dataclass(eq=False)
class Note:
    when: Node | None
    text: Template
    origin: Origin
    vary: str | None
    where: Node | None

    @cached_property
    def reads_choices(self) -> bool:
        pieces = [self.when, self.where, *(piece for pieces in self.text.values() for piece in pieces)]
        return any(isinstance(piece, Node) and piece.choices for piece in pieces)


@dataclass(eq=False)
class Entry:
    title: Words
    symbol: str | None
    when: Node | None
    text: Template | None


@dataclass(eq=False)
class Section:
    title: Words
    when: Node | None
    entries: list[Entry]
    origin: Origin


@dataclass(eq=False)
class Mark:
    title: Template
    at: Node
    to: Node | None


@dataclass(eq=False)
class Chart:
    type: str
    title: Words
    when: Node | None
    for_each: str | None
    over: str | None
    series: list[Mark]
    marks: list[Mark]


@dataclass(eq=False)
class Family:
    name: str
    title: Words
    summary: Words | None
    order: int
    place: Place
    inputs: dict[str, Input] = field(default_factory=dict)  # Only those that it reads.
    needs: list[DutyCondition] = field(default_factory=list)
    refusals: list[DutyCondition] = field(default_factory=list)
    choices: dict[str, Choice] = field(default_factory=dict)
    offered: list[Node] = field(default_factory=list)
    values: dict[str, Value] = field(default_factory=dict)
    rules: dict[str, Rule] = field(default_factory=dict)
    rank: list[Node] = field(default_factory=list)
    group: list[str] = field(default_factory=list)
    designation: Template = field(default_factory=dict)
    order_text: Template | None = None
    notes: list[Note] = field(default_factory=list)
    charts: list[Chart] = field(default_factory=list)
    fitting: list[Section] = field(default_factory=list)
    questionnaire: list[Section] = field(default_factory=list)
    capacity: CapacitySpec | None = None
    examples: list[tuple[ExampleSpec, Place]] = field(default_factory=list)
    files: list[Place] = field(default_factory=list)  # Its own, and its fragments.
    formulas: list[Node] = field(default_factory=list)  # Every formula but those of values.

    @cached_property
    def clauses(self) -> list[Clause]:
        return [clause for rule in self.rules.values() for clause in rule.clauses]

    @cached_property
    def nodes(self) -> list[Node]:
        """Everything that its formulas read, the formulas of its inputs included."""
        roots = [*self.formulas, *(input.formula for input in self.inputs.values() if input.formula)]
        return list(descendants(roots))

    @cached_property
    def tables(self) -> list[Table]:
        chosen = [choice.table for choice in self.choices.values() if choice.table]
        return list(dict.fromkeys([*chosen, *(node.ref for node in self.nodes if node.op == "lookup")]))

    @cached_property
    def publications(self) -> list[PublicationSpec]:
        origins = [thing.origin for things in (self.clauses, self.notes, self.fitting) for thing in things]
        sources = [*(origin.source for origin in origins), *(table.source for table in self.tables)]
        return list({id(source.publication): source.publication for source in sources if source}.values())

    @cached_property
    def required(self) -> list[Input]:
        return [input for input in self.inputs.values() if input.spec.required]

    @cached_property
    def main_choice(self) -> Choice:
        return next(iter(self.choices.values()))


@dataclass(eq=False)
class Model:
    inputs: dict[str, Input]
    families: dict[str, Family]
    tables: dict[str, Table]
    publications: dict[str, PublicationSpec]
    documents: list[Document]
    files: list[tuple[Any, Place]]  # Each file's validated content.
    replaced: list[tuple[str, Place]]  # Inputs that replace those of an earlier layer without saying so.
    fingerprint: str
