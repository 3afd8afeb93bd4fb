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
    """A result that states the version of its JSON format, in `schema`."""

    schema: Literal[1] = 1


@record
class DutyValue(Result):
    """The value that was used for one input. `origin` says whether it was given, assumed or derived from others."""

    value: Value
    unit: str | None
    origin: Literal["given", "assumed", "derived"]
    title: str
    text: str
    note: Annotated[str | None, "How an unclear text was read, or a remark that the value is unusual; else null"]


@public
class Answer(Versioned):
    """What every answer says about the duty that it is for."""

    version: str = VERSION
    library: Annotated[str, "A fingerprint of the rule and catalog files, which changes whenever they do"]
    labels: Annotated[dict[str, str], "The duty's free texts `project` and `remark`, if they were given"]
    unused: Annotated[list[str], "Inputs that were given, but had no part in the answer"]
    duty: Annotated[Mapping[str, DutyValue], "The inputs that were given, and each default that the answer relies on"]


@public
class Explanation(Result):
    """The verdict on a pick, with its reasons."""

    family: str
    pick: dict[str, Value]
    verdict: Verdict
    headline: str
    detail: str
    conflict: Annotated[bool, "True if no single rule rejects the pick, but those in `reasons` cannot all be met"]
    reasons: Sequence[Check]
    also: Annotated[Sequence[Check], "Further rules that could not all be met, even if those in `reasons` were"]
    conflicting_picks: Annotated[
        list[str], "The picked choices that cause the rejection, or that are not offered together"
    ]
    drop: Annotated[
        list[str],
        "The fewest picked choices to give up so that something fits. Empty if the pick fits, or nothing does",
    ]
    repairs: Sequence[Repair]
    alternatives: Sequence[Configuration]
    smallest: Annotated[Configuration | None, "If the pick is not feasible, the family's best configuration that is"]
    warnings: Sequence[Caution]
    offered: dict[str, list[Value]]
    notes: list[str]
    configuration: Annotated[
        Configuration | None, "The best configuration with this pick or, if it is rejected, the one nearest to fitting"
    ]
    capacity: Capacity | None


@public
class WhyNot(Answer, Explanation):
    """Why a pick does not fit, or does not come first, and what would change that."""


@public
class FamilyResult(Result):
    """What fits in one family, in ranked order, or why nothing does."""

    family: str
    title: str
    status: Annotated[
        FamilyStatus, "`consult`: only the maker can approve a part. `none`: nothing fits. `incomplete`: see `message`"
    ]
    message: Annotated[str, "Why nothing is feasible; empty when something is"]
    notes: list[str]
    unused: list[str]
    counts: Annotated[
        dict[str, int | None],
        "The full lengths of `feasible` and `consult`, even if those lists are cut. Null if a limit on a sum leaves "
        "too many of a large range to count",
    ]
    cut: Annotated[bool, "True if the JSON holds only the start of `feasible` or `consult`"]
    warnings: Sequence[Caution]
    feasible: Sequence[Configuration]
    consult: Sequence[Configuration]
    nearest: Annotated[Sequence[Explanation], "If nothing fits, the sizes that come nearest to fitting, each explained"]
    capacity: Capacity | None

    @property
    def best(self) -> Configuration | None:
        """The first feasible configuration. One that needs the maker's consent is never the best."""
        return self.feasible[0] if self.feasible else None

    def _is_long(self, name: str, length: int = limits.WHOLE_LIST) -> bool:
        """Tells whether a list has more than `length` configurations. One without a count is too long to give whole."""
        if (count := self.counts[name]) is None:
            return length == limits.WHOLE_LIST or bool(getattr(self, name)[length : length + 1])
        return count > length

    def head(self, name: str, limit: int | None = None) -> Sequence[Any]:
        """Returns the start of the list `name`, which is "feasible" or "consult", as the JSON holds it.

        Without a `limit` that is the whole list, unless the list is very long.
        """
        if limit is None and self._is_long(name):
            limit = limits.CUT_LIST
        found: Sequence[Any] = getattr(self, name)[:limit]
        return found

    def to_dict(self, limit: int | None = None) -> dict[str, Any]:
        feasible, consult = self.head("feasible", limit), self.head("consult", limit)
        return to_dict_with(
            self,
            cut=self._is_long("feasible", len(feasible)) or self._is_long("consult", len(consult)),
            feasible=[configuration.to_dict() for configuration in feasible],
            consult=[configuration.to_dict() for configuration in consult],
            nearest=[as_declared(Explanation, miss) for miss in (self.nearest if limit != 0 else ())],
        )


@public
class Selection(Answer):
    """The answer of `select`: the recommendation, and each family's configurations that meet the duty."""

    recommendation: Recommendation
    families: Annotated[Sequence[FamilyResult], "Each family's result. Families in which something fits come first"]
    suggestions: Annotated[
        Sequence[Suggestion],
        "Likely values for inputs that were left out. Each is also a note of the families that offer it",
    ]

    def to_dict(self, limit: int | None = None) -> dict[str, Any]:
        """Returns the JSON form. `limit` cuts each family's lists to that length; `counts` keeps the full lengths."""
        return to_dict_with(self, families=[result.to_dict(limit) for result in self.families])


@public
class Option(Result):
    """One value of a choice, and whether it can still be picked. If it cannot, `reason` says why."""

    value: Value
    available: bool
    consult: Annotated[bool, "True if the value is not available, but the maker may approve it"]
    reason: str | None


@public
class Options(Versioned):
    """Which values of each choice are still open, given the duty and the other picks."""

    family: str
    choices: Mapping[str, Sequence[Option]]
    questions: Annotated[list[str], "The unanswered inputs that could change the result, the most decisive first"]
    needs: Annotated[list[str], "The inputs that must still be given before `select` accepts the duty"]
