"""One configuration, with its checks and values."""

from collections.abc import Mapping, Sequence
from typing import Annotated, Literal

from torquefit.results.base import Result, Value, public, record

Status = Literal["pass", "fail", "consult", "warn", "unchecked"]
Standing = Literal["feasible", "consult", "rejected"]
Grade = Literal["clear", "caution", "consult", "none"]


@public
class Check(Result):
    """One rule applied to one configuration.

    A rule with several clauses has the status of the worst. `actual` and `limit` are in `unit`.
    """

    rule: str
    title: str
    status: Status
    actual: float | None
    limit: float | None
    unit: str | None
    utilisation: Annotated[
        float | None, "The share of the limit that is used: 0.8 is 80 %, and 1 is exactly at the limit"
    ]
    sizing: Annotated[bool, "True if the check sizes the part, and so can be the `governing` one"]
    formula: str
    text: str
    source: str
    ours: Annotated[bool, "True if the rule comes from the library's author, and not from the maker"]
    needs: Annotated[list[str], "The inputs that must be given before the rule can be checked"]
    notes: Annotated[
        list[str], "Remarks on figures that another edition prints differently, if that changes the outcome"
    ]


@record
class Quantity(Result):
    """A step of the calculation, unrounded and in the library's units."""

    value: Value
    unit: str | None
    estimated: Annotated[
        bool, "True if the figure is not sure, as when the duty lies beyond a table and its nearest row is used"
    ]
    title: str
    text: str


@record
class Offer(Result):
    """What a shop's price list says of a part. A field is null where the list does not say it."""

    article: str | None
    price: Annotated[float | None, "For one piece. Null means that the price is on request"]
    currency: Annotated[str | None, "An ISO 4217 code, such as EUR"]
    stock: Annotated[int | None, "The pieces in stock"]
    lead_time: Annotated[int | None, "In days"]


@public
class Configuration(Result):
    """One part that can be ordered: a value for each choice, with its checks and calculated values."""

    rank: Annotated[
        int | None, "Its place in its list, from 1. Null if it is rejected, or too far down a long list to tell"
    ]
    designation: str
    order_text: str
    status: Standing
    choice: dict[str, Value]
    values: Mapping[str, Quantity]
    checks: Sequence[Check]
    governing: Annotated[Check | None, "The check nearest to its limit, among those that size the part"]
    notes: list[str]
    grade: Annotated[Grade, "How far you can rely on it. `none` if it is rejected, or its family cannot meet the duty"]
    decided_by: Annotated[list[str], "The names of the rules that rule out the next smaller size"]
    order_missing: Annotated[list[str], "The inputs that must still be given to complete `order_text`"]
    offer: Annotated[Offer | None, "Its row in the shop's price list. Null if there is none, or no shop"]
