"""One duty put to one family. Everything that explains a result starts here."""

from dataclasses import replace
from functools import partial
from typing import Any

from torquefit.duty.reader import Duty, DutyReader
from torquefit.formula.evaluator import Facts, evaluate
from torquefit.formula.nodes import Node
from torquefit.formula.types import Choices, Words
from torquefit.library.model import Clause, Note, OrderItem, Rule, Template
from torquefit.memos import Memo, lazy
from torquefit.shop.prices import FamilyPrices
from torquefit.solving.applicability import applying
from torquefit.solving.blockers import Blockers
from torquefit.solving.solver import FamilySolver, Solution
from torquefit.solving.traits import Criterion, Trait
from torquefit.wording import Wording


class Case:
    """One duty, put to one family and answered in one wording. `prices` are the family's in a shop's price list."""

    def __init__(
        self, solver: FamilySolver, reader: DutyReader, duty: Duty, wording: Wording, prices: FamilyPrices | None = None
    ) -> None:
        self.prices = prices
        self.solver, self.reader, self.duty, self.wording = solver, reader, duty, wording
        self.family, self.facts = solver.family, duty.facts
        self.given = frozenset(self.facts.given)
        # The case of the empty duty, with the same family and wording. It lives as long as the library.
        is_empty = self.facts.origin is None
        self.empty: Case = self if is_empty else self.facts.keep(_empty_case, (solver, reader, wording), frozenset())
        self.cache: dict[Any, Any] = {}  # Results for this case, mostly those of functions marked `@shared`.
        self.key_parts: dict[Any, dict[Any, Any]] = {}  # In the empty case: what `shared` makes its keys from.

    @lazy
    def solution(self) -> Solution:
        """The feasible configurations and those to consult the maker on, with nothing picked."""
        return self.solver.solve(self.facts, {})

    @lazy
    def blockers(self) -> Blockers:
        return Blockers(self.solver, self.facts)

    @lazy
    def clauses(self) -> dict[Rule, list[Clause]]:
        """The clauses of each rule, without those whose `when` is false for this duty in every configuration."""
        found: dict[Rule, list[Clause]] = {}
        for clause in applying(self.family.clauses, self.facts):
            found.setdefault(clause.rule, []).append(clause)
        return found

    @lazy
    def ordering(self) -> list[OrderItem]:
        """The pieces of the order text that the duty alone does not rule out."""
        return [item for item in self.family.ordering if self.may_hold(item.when)]

    @lazy
    def part_notes(self) -> list[Note]:
        """The notes that depend on the configuration, without those that the duty alone rules out."""
        return [note for note in self.family.notes if note.reads_choices and self.may_hold(note.when)]

    def may_hold(self, condition: Node | None) -> bool:
        return condition is None or bool(condition.choices) or self.facts[condition] is True

    @lazy
    def headings(self) -> Memo[Clause, tuple[str, str]]:
        """For each clause, the title of its rule and its source, as text."""
        return Memo(lambda clause: (self.wording.words(clause.rule.title), self.wording.origin(clause.origin)))

    def value(self, node: Node, choices: Choices | None) -> Any:
        return evaluate(node, self.facts, choices)

    def holds(self, condition: Node | None, choices: Choices | None) -> bool:
        return condition is None or evaluate(condition, self.facts, choices) is True

    def meeting(self, condition: Node | None) -> list[Criterion]:
        """Returns criteria for `where` that keep the configurations for which the condition holds."""
        if condition is None or (not condition.choices and self.holds(condition, None)):
            return []
        return [Trait(sorted(condition.choices), partial(self.holds, condition)).among(True)]

    def fill(self, template: Template, choices: Choices | None = None) -> str:
        return self.wording.fill(template, self.family, self.facts, choices)

    def fill_code(self, template: Template, choices: Choices) -> str:
        return self.wording.fill_code(template, self.family, self.facts, choices)

    def say_to_reader(self, key: str, **figures: Any) -> str:
        """Words a phrase that is meant for a library's author, or its counterpart for a shop's customer."""
        shop = self.family.input_set.shop
        return self.wording.say(f"shop.{key.rpartition('.')[2]}" if shop else key, shop=shop and shop.name, **figures)

    def advice(self, words: Words | None) -> str:
        return self.wording.advice(words, self.family.input_set.inputs)

    def formulas_in(self, template: Template | None) -> list[Node]:
        pieces = template[self.wording.language] if template else ()
        return [piece for piece in pieces if not isinstance(piece, str)]

    def changed(self, changes: dict[str, Any]) -> Facts:
        """Returns the facts of this duty with other values for some inputs."""
        return self.facts.changed(changes)

    def with_facts(self, facts: Facts) -> "Case":
        return Case(self.solver, self.reader, replace(self.duty, facts=facts), self.wording, self.prices)

    def name_pick(self, pick: Choices) -> str:
        wording, choices = self.wording, self.family.choices
        return ", ".join(
            f"{wording.in_sentence(choices[name].title)} {self.name_value(name, value)}" for name, value in pick.items()
        )

    def name_value(self, choice: str, value: Any) -> str:
        wording, defined = self.wording, self.family.choices[choice]
        if isinstance(value, str):
            # A part is known by a code such as 150 or RN, so only lower-case names give way to their titles.
            return wording.name(value, defined.vocabulary.titles.get(value) if value.islower() else None)
        return wording.say("word.none") if value is None else wording.value(value, defined.node.type.unit, digits=8)


def _empty_case(setting: tuple[FamilySolver, DutyReader, Wording], facts: Facts) -> Case:
    solver, reader, wording = setting
    return Case(solver, reader, Duty(facts, {}, {}, [], set(), {}), wording)


def matches(choices: Choices, pick: Choices) -> bool:
    return pick.items() <= choices.items()
