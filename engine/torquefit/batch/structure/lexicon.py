"""All that finding the structure needs to know about words."""

from typing import Any, Literal, NamedTuple, Protocol

Title = tuple[str, ...]  # A column's header, one text for each header row that has one.


class Role(NamedTuple):
    """`subject` tells the headers of inputs apart, and is None for any other."""

    subject: str | None = None
    numeric: bool = False
    firm: bool = False  # More than a symbol, which could as well be a drive's name.
    vital: bool = False  # A table of drives can hardly do without it.
    is_id: bool = False
    is_mapped: bool = False
    known: bool = False  # All its words are those that headers of drives use.
    unrelated: bool = False  # All its words are known to be about something else.


class Lexicon(Protocol):
    def role(self, title: Title) -> Role: ...

    def is_unit(self, text: str) -> bool: ...

    def names_variant(self, text: str) -> bool:
        """Whether it starts with a figure only to say which set of columns this is, as 60 Hz does."""

    def heads_values(self, text: str, column: int) -> bool:
        """Whether it is the header of the values, in a list with a row for each value."""

    def is_value(self, label: str, cell: Any) -> bool:
        """Whether the label names an input that can have this value."""

    def is_placeholder(self, text: str) -> bool: ...

    def starts_note(self, text: str) -> bool: ...

    def total_label(self, text: str) -> Literal["whole", "part", ""]:
        """How much of the text says that its row is a total."""
