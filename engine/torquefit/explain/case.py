"""One duty put to one family. Everything that explains a result starts here."""

from functools import cached_property
from typing import Any

from torquefit.duty.reader import Duty, DutyReader
from torquefit.language.evaluator import Facts, evaluate
from torquefit.language.model import Template
from torquefit.language.tree import Choices, Node
from torquefit.solving.solver import FamilySolver, Solution
from torquefit.solving.survey import Survey
from torquefit.voice import Voice


class Case:
    def __init__(self, solver: FamilySolver, reader: DutyReader, duty: Duty, voice: Voice) -> None:
        self.solver, self.reader, self.duty, self.voice = solver, reader, duty, voice
        self.family, self.facts = solver.family, duty.facts
        self.checks: dict[Any, Any] = {}  # By rule and the choices that it reads.

    @cached_property
    def solution(self) -> Solution:
        """With nothing picked."""
        return self.solver.solve(self.facts, {})

    @cached_property
    def survey(self) -> Survey:
        return Survey(self.solver, self.facts)

    def value(self, node: Node, choices: Choices | None) -> Any:
        return evaluate(node, self.facts, choices)

    def holds(self, condition: Node | None, choices: Choices | None) -> bool:
        return condition is None or self.value(condition, choices) is True

    def fill(self, template: Template, choices: Choices | None = None) -> str:
        return self.voice.fill(template, self.family, self.facts, choices)

    def changed(self, changes: dict[str, Any]) -> Facts:
        """The duty with other values for some inputs."""
        return self.reader.facts(self.facts.given | changes)

    def name_pick(self, pick: Choices) -> str:
        voice, choices = self.voice, self.family.choices
        return ", ".join(
            f"{voice.in_sentence(choices[name].title)} {self.name_value(name, value)}" for name, value in pick.items()
        )

    def name_value(self, choice: str, value: Any) -> str:
        unit = self.family.choices[choice].node.type.unit
        return self.voice.say("word.none") if value is None else self.voice.value(value, unit, digits=8)


def matches(choices: Choices, pick: Choices) -> bool:
    return pick.items() <= choices.items()
