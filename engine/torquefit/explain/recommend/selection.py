"""The result of a selection: the recommendation, and each family's lists."""

from torquefit.duty.reader import Duty
from torquefit.explain.answers.answer import Answer
from torquefit.explain.answers.suggestions import offered_values
from torquefit.explain.answers.usage import Witnesses
from torquefit.explain.recommend.contenders import is_tried
from torquefit.explain.recommend.family_result import INCOMPLETE, NONE, FamilyResult
from torquefit.explain.recommend.jobs import DutyJob, job_of
from torquefit.explain.recommend.recommendation import Recommendation
from torquefit.library.model import OWN
from torquefit.memos import lazy
from torquefit.results import answers as declared
from torquefit.results.advice import Suggestion
from torquefit.solving.verdicts import CONSULT, FEASIBLE
from torquefit.wording import Wording

_STATUS_ORDER = {FEASIBLE: 0, CONSULT: 1, NONE: 2, INCOMPLETE: 3}


class Selection(Answer, declared.Selection):
    """The answer of `select`. `families` are in the library's order, and `is_named` says that one was asked for."""

    def __init__(
        self, families: list[FamilyResult], duty: Duty, wording: Wording, fingerprint: str, is_named: bool
    ) -> None:
        self._in_order, self._is_named = families, is_named
        self.read_duty, self.wording, self.library = duty, wording, fingerprint
        self.shop = families[0].case.family.input_set.shop if families else None

    def solve(self) -> None:
        """Solves the families for this job, so that their faults are raised now. Others wait until they are read."""
        for result in self._in_order:
            if self._is_named or is_tried(result, self._job):
                _ = result.solution

    @lazy
    def _job(self) -> DutyJob | None:
        # Take the job from a family that names jobs, since a user's family may read an input differently.
        tellers = [one for one in self._in_order if one.case.family.serves] or self._in_order
        return job_of(tellers[0].case, self._is_named) if tellers else None

    @lazy
    def families(self) -> list[FamilyResult]:
        return sorted(self._in_order, key=lambda result: _STATUS_ORDER[result.status])

    @lazy
    def recommendation(self) -> Recommendation:
        return Recommendation(self._in_order, self._job, self.wording)

    def witnesses(self) -> list[Witnesses]:
        return [(result.case, result.witnesses()) for result in self.families]

    @lazy
    def unused(self) -> list[str]:
        given = dict.fromkeys(name.removeprefix(OWN) for name in self.read_duty.facts.given)
        return [name for name in given if all(name in result.unused for result in self.families)]

    @lazy
    def suggestions(self) -> list[Suggestion]:
        return offered_values(result.case for result in self.families if result.status != INCOMPLETE)

    def __repr__(self) -> str:
        return f"Selection({self.families})"
