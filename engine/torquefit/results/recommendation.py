"""What to buy: one answer across all families."""

from collections.abc import Sequence
from typing import Annotated, Literal

from torquefit.results.base import Result, public, record
from torquefit.results.configuration import Check, Configuration, Grade

JobOrigin = Literal["given", "derived", "assumed", "family"]


@record
class Alternative(Result):
    """The best of another family that serves the job."""

    family: str
    grade: Grade
    configuration: Configuration
    reason: Annotated[str, "Why it comes after the recommendation"]


@record
class PassedOver(Result):
    family: str
    reason: str


@public
class Recommendation(Result):
    job: Annotated[str | None, "Null where the library declares no jobs"]
    job_title: str
    job_origin: Annotated[JobOrigin | None, "family: the family that was asked for states it"]
    grade: Annotated[Grade, "Only clear may be shown in green"]
    family: str | None
    configuration: Configuration | None
    reason: Annotated[str, "For consult, it holds what to ask the maker; for none, the nearest miss"]
    cautions: Annotated[Sequence[Check], "What keeps the grade from being clear, the gravest first"]
    open: Annotated[list[str], "The inputs that were not given, and that a check or the order waits for"]
    alternatives: Sequence[Alternative]
    passed_over: Sequence[PassedOver]
