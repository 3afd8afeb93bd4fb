"""What select, why_not and options return."""

from collections.abc import Mapping, Sequence
from typing import Annotated, Any, Literal

from torquefit import limits
from torquefit.results.advice import Capacity, Caution, Repair, Suggestion
from torquefit.results.base import Result, Value, as_declared, public, record, to_dict_with
from torquefit.results.configuration import Check, Configuration
from torquefit.results.recommendation import Recommendation
from torquefit.version import VERSION

Verdict = Literal["feasible", "consult", "rejected", "not_offered"]
FamilyStatus = Literal["feasible", "consult", "none", "incomplete"]


@public
class Versioned(Result):
    schema: Literal[1] = 1


@record
class DutyValue(Result):
    """An input as it was used."""

    value: Value
    unit: str | None
    origin: Literal["given", "assumed", "derived"]
    title: str
    text: str
    note: Annotated[str | None, "How an unclear text was read"]


@public
class Answer(Versioned):
    """What every answer says about the duty that it is for."""

    version: str = VERSION
    library: Annotated[str, "A fingerprint of the rule and catalog files"]
    labels: Annotated[dict[str, str], "The project title and remark"]
    unused: Annotated[list[str], "Inputs that were given, but had no part in the answer"]
    duty: Annotated[Mapping[str, DutyValue], "What was given, and every default that the answer relies on"]


@public
class Explanation(Result):
    """The verdict on a pick, with its reasons."""

    family: str
    pick: dict[str, Value]
    verdict: Verdict
    headline: str
    detail: str
    conflict: Annotated[bool, "No single rule is to blame; the reasons cannot hold together"]
    reasons: Sequence[Check]
    also: Annotated[Sequence[Check], "Further rules that could not hold together even if the reasons were mended"]
    conflicting_picks: Annotated[list[str], "The picked choices that the reasons, or the lack of an offer, turn on"]
    drop: Annotated[list[str], "The fewest picked choices to give up so that something fits; else empty"]
    repairs: Sequence[Repair]
    alternatives: Sequence[Configuration]
    smallest: Annotated[Configuration | None, "For a pick that does not fit: the family's best that does"]
    warnings: Sequence[Caution]
    offered: dict[str, list[Value]]
    notes: list[str]
    configuration: Annotated[Configuration | None, "The best one with this pick, or the one that comes closest"]
    capacity: Capacity | None


@public
class WhyNot(Answer, Explanation):
    """Why a pick does not fit, or does not come first, and what would change that."""


@public
class FamilyResult(Result):
    """What fits in one family, in ranked order, or why nothing does."""

    family: str
    title: str
    status: Annotated[FamilyStatus, "incomplete: it needs further inputs"]
    message: Annotated[str, "Why nothing is feasible; empty when something is"]
    notes: list[str]
    unused: list[str]
    counts: Annotated[dict[str, int], "Exact, however few are written out"]
    cut: Annotated[bool, "The JSON holds only the first of `feasible` or `consult`"]
    warnings: Sequence[Caution]
    feasible: Sequence[Configuration]
    consult: Sequence[Configuration]
    nearest: Annotated[Sequence[Explanation], "When nothing fits: the sizes that miss by least"]
    capacity: Capacity | None

    @property
    def best(self) -> Configuration | None:
        """The first feasible configuration. One that needs the maker's consent is never the best."""
        return self.feasible[0] if self.feasible else None

    def head(self, name: str, limit: int | None = None) -> Sequence[Any]:
        """What is written out of `feasible` or `consult`. Without a limit that is all, unless it is too long."""
        if limit is None and self.counts[name] > limits.WHOLE_LIST:
            limit = limits.CUT_LIST
        found: Sequence[Any] = getattr(self, name)[:limit]
        return found

    def to_dict(self, limit: int | None = None) -> dict[str, Any]:
        feasible, consult = self.head("feasible", limit), self.head("consult", limit)
        return to_dict_with(
            self,
            cut=len(feasible) + len(consult) < sum(self.counts.values()),
            feasible=[configuration.to_dict() for configuration in feasible],
            consult=[configuration.to_dict() for configuration in consult],
            nearest=[as_declared(Explanation, miss) for miss in (self.nearest if limit != 0 else ())],
        )


@public
class Selection(Answer):
    """Every configuration that meets a duty."""

    recommendation: Recommendation
    families: Annotated[Sequence[FamilyResult], "Those with results come first"]
    suggestions: Annotated[Sequence[Suggestion], "Values to accept; each is also a note of the families that offer it"]

    def to_dict(self, limit: int | None = None) -> dict[str, Any]:
        """`limit` keeps only the first results of each list; `counts` still says how many there are."""
        return to_dict_with(self, families=[result.to_dict(limit) for result in self.families])


@public
class Option(Result):
    """One value of a choice."""

    value: Value
    available: bool
    consult: Annotated[bool, "Not available, but may be with the maker's consent"]
    reason: str | None


@public
class Options(Versioned):
    """Which values of each choice are still open, given the duty and the other picks."""

    family: str
    choices: Mapping[str, Sequence[Option]]
    questions: Annotated[list[str], "The unanswered inputs that could change the result, the most decisive first"]
    needs: Annotated[list[str], "The inputs without which select refuses the duty"]
