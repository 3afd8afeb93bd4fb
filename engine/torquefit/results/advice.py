"""What an answer says beside its configurations: warnings, repairs and capacity."""

from typing import Annotated

from torquefit.results.base import Result, Value, record
from torquefit.results.configuration import Grade


@record
class Caution(Result):
    """A warning on a result."""

    rule: str
    title: str
    text: str
    source: str
    free: Annotated[str | None, "The best feasible configuration without this warning"]


@record
class Repair(Result):
    """A change to the duty with which a pick fits."""

    set: Annotated[dict[str, Value], "The new values, in the inputs' own units"]
    text: str
    designation: Annotated[str, "What then fits"]
    practical: Annotated[bool, "It changes nothing that is hard to change, and at most halves or doubles a figure"]
    grade: Annotated[Grade, "Of what then fits"]


@record
class Suggestion(Result):
    """A likely value for an input that was left out. The answer does not rely on it."""

    input: str
    value: Annotated[Value, "In the input's own unit"]
    text: str


@record
class Capacity(Result):
    """The most that a part could carry, with the rest of the duty unchanged."""

    input: str
    value: Annotated[float | None, "Null when no value meets all the rules that read the input"]
    unit: str | None
    text: str
