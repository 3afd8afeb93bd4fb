"""For a configurator: which values of each choice are still open, given the duty and the other picks."""

from typing import Any

from torquefit.explain.case import Case, matches
from torquefit.explain.configuration import Candidate
from torquefit.explain.family_selection import obstacle
from torquefit.explain.questions import open_questions
from torquefit.formula.types import Choices
from torquefit.results.answers import Option, Options
from torquefit.results.base import Value, lazy
from torquefit.solving.solver import Solution
from torquefit.solving.verdicts import CONSULT


class ChoiceOption(Option):
    value: Value
    available: bool
    consult: bool

    def __init__(self, case: Case, pick: Choices, value: Any, available: bool, doubtful: Choices | None) -> None:
        self.case, self.picked, self._doubtful = case, pick, doubtful
        self.value, self.available = value, available
        self.consult = not available and doubtful is not None

    @lazy
    def reason(self) -> str | None:
        if self.available:
            return None
        if self._doubtful:
            return Candidate(self.case, self._doubtful, None).having(CONSULT)[0].brief
        return obstacle(self.case, self.picked)

    def __repr__(self) -> str:
        return f"Option({self.value!r}, available={self.available})"


class ChoiceOptions(Options):
    family: str
    needs: list[str]
    choices: dict[str, list[ChoiceOption]]

    def __init__(self, case: Case, pick: Choices, needs: list[str]) -> None:
        self.case, self.picked, self.family, self.needs = case, pick, case.family.name, needs
        self.choices = {name: self._options(name) for name in case.family.choices}

    def _options(self, name: str) -> list[ChoiceOption]:
        case = self.case
        others = {other: value for other, value in self.picked.items() if other != name}
        available = {choices[name] for choices in case.solution.feasible if matches(choices, others)}
        doubtful = {choices[name]: choices for choices in reversed(case.solution.consult) if matches(choices, others)}
        return [
            ChoiceOption(case, {**others, name: value}, value, value in available, doubtful.get(value))
            for value in case.family.choices[name].vocabulary.values
        ]

    @lazy
    def questions(self) -> list[str]:
        """The unanswered inputs that could still change the result, the most decisive first."""
        current = Solution(*([c for c in found if matches(c, self.picked)] for found in self.case.solution))
        return open_questions(self.case, self.picked, current)
