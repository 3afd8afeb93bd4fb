"""Defines one drive of a list, as it was read."""

from dataclasses import dataclass, field
from typing import Any

from torquefit.errors import Problem


@dataclass(slots=True)
class Drive:
    """One drive of a list, with the duty that was read for it.

    `doubts` lists all that was not understood and could change the result. A drive with `problems` gets no result.
    """

    id: str
    number: int
    place: str
    block: int = 0  # Tables side by side share their row numbers.
    sheet: str = ""  # It is set only if the drives come from several sheets.
    sheet_number: int = 0
    duty: dict[str, Any] = field(default_factory=dict)
    doubts: list[str] = field(default_factory=list)
    unsettled: list[str] = field(default_factory=list)  # The unsettled columns that it fills, as a message names them.
    notes: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    quantity: int = 1
    quantity_doubt: str = ""
    not_ordered: str = ""  # Why no part is to be ordered for it, whatever the result.
    marking: str = ""  # That of the installed part.
    hints: dict[str, str] = field(default_factory=dict)  # For each input that has no column, how to give it one.
