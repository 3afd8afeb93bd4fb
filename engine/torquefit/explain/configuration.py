"""One combination of choices, with its checks and values. All but the choices is worked out on demand."""

from functools import cached_property
from typing import Any

from torquefit.duty.reader import Duty
from torquefit.explain.case import Case, matches
from torquefit.explain.checks import Check, check
from torquefit.explain.quantities import Quantity
from torquefit.explain.steps import Step, step
from torquefit.explain.trace import operands_read, walk
from torquefit.language.gaps import Gap, figure
from torquefit.language.model import Input, Note
from torquefit.language.tree import Choices, Node, descendants
from torquefit.solving.verdicts import CONSULT, FAIL, FEASIBLE, REJECTED, UNCHECKED


def note_text(note: Note, case: Case, choices: Choices | None) -> str:
    origin = case.voice.origin(note.origin)
    return case.fill(note.text, choices) + (f" [{origin}]" if origin else "")


def general_notes(case: Case, has_results: bool) -> list[str]:
    """Advice that depends on the duty alone, and what the sources say of themselves."""
    general = (note for note in case.family.notes if not note.reads_choices)
    notes = [note_text(note, case, None) for note in general if case.holds(note.when, None)]
    about_sources = (case.voice.words(source.note) for source in case.family.publications if source.note)
    return [*notes, *dict.fromkeys(about_sources)] if has_results else notes


def inputs_in_use(duty: Duty, inputs: dict[str, Input], witnesses: list["Configuration"]) -> list[Input]:
    """What was given, and the defaults that the witnesses rely on."""
    facts = duty.facts
    unseen = {name for name in inputs if name not in facts.given and type(facts[name]) is not Gap}
    relied_on: set[str] = set()
    for witness in witnesses:
        relied_on |= witness._relied_on(unseen - relied_on)
    return [input for name, input in inputs.items() if name in facts.given or name in relied_on]


def without_effect(case: Case, witnesses: list["Configuration"]) -> list[str]:
    """Given inputs that no rule reads for any of the witnesses; with no witness, those that the family never reads."""
    family = case.family
    unread = set(case.facts.given) if witnesses else case.facts.given.keys() - family.inputs.keys()
    for witness in witnesses:
        if wanted := unread & family.inputs.keys():
            tests = [
                node for node in (*(c.test for c in family.clauses), *family.rank) if not wanted.isdisjoint(node.inputs)
            ]
            unread -= witness._reached(tests, wanted, ("input", "given"))
    return [name for name in case.facts.given if name in unread]


class Configuration:
    """`rank` counts from 1 within its list, and is None for a rejected configuration."""

    def __init__(self, case: Case, choices: Choices, rank: int | None) -> None:
        self._case, self._choices, self.rank = case, choices, rank

    @cached_property
    def choice(self) -> dict[str, Any]:
        return {name: self._choices[name] for name in self._case.family.choices}

    @cached_property
    def designation(self) -> str:
        return self._case.fill(self._case.family.designation, self._choices)

    @property
    def order_text(self) -> str:
        template = self._case.family.order_text
        return self._case.fill(template, self._choices) if template else self.designation

    @cached_property
    def checks(self) -> list[Check]:
        """Every rule that applies."""
        found = (check(rule, self._case, self._choices) for rule in self._case.family.rules.values())
        return [result for result in found if result]

    def having(self, status: str) -> list[Check]:
        return [result for result in self.checks if result.status == status]

    @property
    def status(self) -> str:
        return REJECTED if self.having(FAIL) else CONSULT if self.having(CONSULT) else FEASIBLE

    @property
    def governing(self) -> Check | None:
        """The check nearest to its limit, among those that size the part."""
        return max((result for result in self.checks if result.sizing), key=lambda c: c.utilisation or 0, default=None)

    @cached_property
    def _read(self) -> list[Node]:
        family = self._case.family
        return list(walk([*(clause.test for clause in family.clauses), *family.rank], self._case, self._choices))

    @cached_property
    def values(self) -> dict[str, Quantity]:
        values, voice = {}, self._case.voice
        for node in self._read:
            if node.op == "value" and node.ref.is_step and node.type.kind != "row":
                value = self._case.value(node, self._choices)
                if figure(value) is not None:
                    title, text = voice.words(node.ref.title), voice.value(value, node.type.unit)
                    unit = node.type.unit.label or None
                    values[node.ref.name] = Quantity(figure(value), unit, type(value) is Gap, title, text)
        return values

    @cached_property
    def _steps(self) -> list[Step]:
        nodes = (self._case.family.values[name].node for name in self.values)
        return [found for node in nodes if (found := step(node, self._case, self._choices))]

    def _relied_on(self, defaults: set[str]) -> set[str]:
        """Those of the inputs that decided a check, or that a rule does not apply."""
        case, tests = self._case, []
        for rule in case.family.rules.values():
            reading = [clause.test for clause in rule.clauses if not defaults.isdisjoint(clause.test.inputs)]
            if reading and ((result := check(rule, case, self._choices)) is None or result.status != UNCHECKED):
                tests += reading

        return self._reached(tests, defaults, ("input",))

    def _reached(self, tests: list[Node], inputs: set[str], ways: tuple[str, ...]) -> set[str]:
        def towards_inputs(node: Node) -> list[Node]:
            return [one for one in operands_read(node, self._case, self._choices) if not inputs.isdisjoint(one.inputs)]

        return {node.ref for node in descendants(tests, towards_inputs) if node.op in ways} & inputs

    @cached_property
    def notes(self) -> list[str]:
        case, texts = self._case, []
        for note in case.family.notes:
            if note.reads_choices and case.holds(note.when, self._choices):
                subject = self._neighbour(note.vary, note.where) if note.vary else self._choices
                texts += [note_text(note, case, subject)] if subject else []
        return texts

    def _neighbour(self, vary: str, where: Node | None) -> Choices | None:
        case, values = self._case, self._case.family.choices[vary].vocabulary.values
        others = {name: value for name, value in self._choices.items() if name != vary}
        found = [c for c in case.solution.feasible if matches(c, others) and case.holds(where, c)]
        here = values.index(self._choices[vary])
        return min(found, key=lambda choices: abs(values.index(choices[vary]) - here), default=None)

    def to_dict(self) -> dict[str, Any]:
        governing = self.governing
        return {
            "rank": self.rank,
            "designation": self.designation,
            "order_text": self.order_text,
            "status": self.status,
            "choice": dict(self.choice),
            "values": {name: quantity.to_dict() for name, quantity in self.values.items()},
            "checks": [result.to_dict() for result in self.checks],
            "governing": governing.to_dict() if governing else None,
            "notes": list(self.notes),
        }

    def __repr__(self) -> str:
        return f"Configuration({self.designation})"


def ranked(case: Case, found: list[Choices]) -> list[Configuration]:
    return [Configuration(case, choices, rank) for rank, choices in enumerate(found, 1)]


def grouped(configurations: list[Configuration]) -> list[list[Configuration]]:
    """Near-identical variants together, in the order of each group's best."""
    groups: dict[tuple[Any, ...], list[Configuration]] = {}
    for configuration in configurations:
        family = configuration._case.family
        key = tuple(configuration.choice[name] for name in family.group or family.choices)
        groups.setdefault(key, []).append(configuration)
    return list(groups.values())
