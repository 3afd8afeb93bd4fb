"""What can go wrong, as exceptions that carry their cause."""

from collections.abc import Iterable
from dataclasses import dataclass


class TorquefitError(Exception):
    """Base of every error that Torquefit reports."""


@dataclass(frozen=True)
class Problem:
    """One thing wrong with what a user gave."""

    field: str
    message: str

    def __str__(self) -> str:
        return f"{self.field}: {self.message}"


class InputError(TorquefitError, ValueError):
    """A duty, pick, option or file that cannot be used. Holds all of its problems."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    @classmethod
    def of(cls, field: str, message: str) -> "InputError":
        return cls([Problem(field, message)])

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


@dataclass(frozen=True, order=True)
class Diagnostic:
    """One finding in a rule, catalog or duty file."""

    file: str
    line: int
    column: int
    code: str
    message: str
    hint: str
    severity: str = "error"

    def __str__(self) -> str:
        where = f"{self.file}:{self.line}:{self.column}"
        return f"{where}: {self.severity} [{self.code}] {self.message}\n    hint: {self.hint}"


class LibraryError(TorquefitError):
    """Faults in rule or catalog files, found while loading or evaluating them."""

    def __init__(self, diagnostics: Iterable[Diagnostic]) -> None:
        self.diagnostics = tuple(diagnostics)
        super().__init__(self.diagnostics)

    def __str__(self) -> str:
        return "\n".join(map(str, self.diagnostics))


class SearchLimitError(TorquefitError):
    """The search is too large to finish. No partial list is returned."""
