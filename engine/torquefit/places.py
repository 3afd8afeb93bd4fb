"""Where something stands in a file, for messages that name line and column."""

from dataclasses import dataclass, field
from typing import Any

from torquefit.errors import Diagnostic, LibraryError


@dataclass(slots=True)
class Span:
    """Where a piece of a document starts (counted from 0), and where its parts do."""

    line: int
    column: int
    parts: dict[str | int, "Span"] | None = None
    key: "Span | None" = None


@dataclass(eq=False)
class Document:
    name: str
    text: str = field(default="", repr=False)
    data: Any = field(default=None, repr=False)
    span: Span = field(default_factory=lambda: Span(0, 0), repr=False)
    is_builtin: bool = False
    is_grid: bool = False  # A path into it is a line and a column, so that a long table needs no span for each cell.


@dataclass(slots=True, unsafe_hash=True)  # Never changed; a frozen class is slower to make, and every cell has one.
class Place:
    """A path into a document. It becomes a line and column only when something is wrong."""

    document: Document
    path: tuple[str | int, ...] = ()

    def __truediv__(self, step: str | int) -> "Place":
        return Place(self.document, (*self.path, step))

    @property
    def is_builtin(self) -> bool:
        return self.document.is_builtin

    def error(self, code: str, message: str, hint: str, *, after: str | None = None, key: bool = False) -> LibraryError:
        """`after` is the part of the scalar that precedes the fault; `key` points at the key, not its value."""
        return LibraryError([self._diagnostic(code, message, hint, "error", after, key)])

    def warning(self, code: str, message: str, hint: str) -> Diagnostic:
        return self._diagnostic(code, message, hint, "warning", None, True)

    def _diagnostic(self, code: str, message: str, hint: str, level: str, after: str | None, key: bool) -> Diagnostic:
        span = Span(int(self.path[0]), int(self.path[1])) if self.document.is_grid and self.path else self.document.span
        for step in self.path:
            if not span.parts or step not in span.parts:
                break
            span = span.parts[step]
        if key and span.key:
            span = span.key
        line, column = (span.line, span.column) if after is None or span.parts else self._skip(span, after)
        return Diagnostic(self.document.name, line + 1, column + 1, code, message, hint, level)

    def _skip(self, span: Span, before: str) -> tuple[int, int]:
        """Counts visible characters, which folding and indentation leave alone."""
        lines = self.document.text.split("\n")
        line, column = span.line, span.column
        opener = lines[line][column : column + 1] if line < len(lines) else ""
        if opener in (">", "|"):
            line, column = line + 1, 0
        elif opener in ("'", '"'):
            column += 1
        remaining = len("".join(before.split()))
        last = (span.line, span.column)
        for number in range(line, len(lines)):
            for index in range(column if number == line else 0, len(lines[number])):
                if not lines[number][index].isspace():
                    if remaining == 0:
                        return number, index
                    remaining, last = remaining - 1, (number, index + 1)
                    if remaining == 0 and not lines[number][index + 1 :].strip():
                        return last
        return last
