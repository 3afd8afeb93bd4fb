"""A row as it comes out of a file."""

from typing import Any, NamedTuple


class Record(NamedTuple):
    """`number` counts as a spreadsheet does, from 1. `fault` says why the row could not be taken apart."""

    number: int
    cells: list[Any]
    fault: str = ""


class WithUnit(NamedTuple):
    """A number whose cell format shows a unit."""

    number: float
    unit: str

    def __str__(self) -> str:
        return f"{self.number:.15g} {self.unit}"


def cell_text(cell: Any) -> str:
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)


def is_empty(cell: Any) -> bool:
    return isinstance(cell, str) and not cell.strip()
