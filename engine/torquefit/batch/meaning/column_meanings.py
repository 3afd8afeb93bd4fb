"""Defines what a column's header can mean."""

from dataclasses import dataclass
from enum import IntEnum
from typing import Literal

MARKING = "installed"  # The label that holds the marking of the installed part.
Kind = Literal[
    "input",
    "label",  # Free text that goes into the report.
    "absent",  # An input that the vocabulary knows and the library lacks.
    "unclear",  # Not read, though its words point to an input.
    "id",
    "name",  # Prose that serves as the id where there is none.
    "quantity",
    "part_quantity",  # One of several counts that add up, such as those of working and of standby drives.
    "unit",
    "value",  # The column of values in a list with a row for each value.
    "joint",  # It holds several inputs, each of which is read from a column of its own.
    "prose",
    "unrelated",
    "unknown",
]


class Rank(IntEnum):
    """How sure it is that a column holds its input. Of several columns for one input, the lowest rank is read first."""

    MAPPED = 0
    SURE = 1
    UNSURE = 2
    RESERVE = 3
    MISFIT = 4  # Its unit is none of the input's.
    TENTATIVE = 5  # Read only where the drives would otherwise lack a leading input.


@dataclass(frozen=True)
class Meaning:
    """What a header says about its column: its kind and, for an input, which one, in what unit and how surely."""

    kind: Kind
    name: str | None = None
    unit: str = ""
    rank: Rank = Rank.SURE
    maybe: tuple[str, ...] = ()  # The inputs that it may stand for.
    instead: str | None = None
    is_exact: bool = False  # The input's name, title or synonym, or one of the library's `id_headers`.
    is_literal: bool = False  # The header is the input's name itself.
    is_symbol: bool = False
    is_quiet: bool = False
    needs_unit: bool = False
    is_kept: bool = False  # It is mapped by a reading file, which was written for an earlier list.
    ticked: str = ""  # The value that a yes or an x in the column stands for.
    other_unit: str = ""  # A second unit, further up in the header, that `unit` overrules.
