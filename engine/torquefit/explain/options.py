"""For a configurator: which values of each choice are still open, given the duty and the other picks."""

from functools import cached_property
from typing import Any

from torquefit.explain.case import Case, matches
from torquefit.explain.configuration import Configuration
from torquefit.explain.questions import open_questions
from torquefit.explain.selection import obstacle
from torquefit.language.tree import Choices
from torquefit.solving.solver import Solution
from torquefit.solving.verdicts import CONSULT


class Option:
    """`consult` marks a value that is not available, but may be with the maker's consent."""

    def __init__(self, case: Case, pick: Choices, value: Any, available: bool, doubtful: Choices | None) -> None:
        self._case, self._pick, self._doubtful = case, pick, doubtful
        self.value, self.available = value, available
        self.consult = not available and doubtful is not None

    @cached_property
    def reason(self) -> str | None:
        if self.available:
            return None
        if self._doubtful:
            return Configuration(self._case, self._doubtful, None).having(CONSULT)[0].brief
        return obstacle(self._case, self._pick)

    def to_dict(self) -> dict[str, Any]:
        return {"value": self.value, "available": self.available, "consult": self.consult, "reason": self.reason}

    def __repr__(self) -> str:
        return f"Option({self.value!r}, available={self.available})"


class Options:
    """`needs` lists the inputs without which `select` refuses the duty."""

    schema = 1

    def __init__(self, case: Case, pick: Choices, needs: list[str]) -> None:
        self._case, self._pick, self.family, self.needs = case, pick, case.family.name, needs
        self.choices = {name: self._options(name) for name in case.family.choices}

    def _options(self, name: str) -> list[Option]:
        case = self._case
        others = {other: value for other, value in self._pick.items() if other != name}
        available = {choices[name] for choices in case.solution.feasible if matches(choices, others)}
        doubtful = {choices[name]: choices for choices in reversed(case.solution.consult) if matches(choices, others)}
        return [
            Option(case, {**others, name: value}, value, value in available, doubtful.get(value))
            for value in case.family.choices[name].vocabulary.values
        ]

    @cached_property
    def questions(self) -> list[str]:
        """The unanswered inputs that could still change the result, the most decisive first."""
        current = Solution(*([c for c in found if matches(c, self._pick)] for found in self._case.solution))
        return open_questions(self._case, self._pick, current)

    def to_dict(self) -> dict[str, Any]:
        return {
            "schema": self.schema,
            "family": self.family,
            "choices": {name: [option.to_dict() for option in options] for name, options in self.choices.items()},
            "questions": self.questions,
            "needs": self.needs,
        }
