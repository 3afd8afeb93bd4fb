"""What fits in one family, in ranked order, or why nothing does."""

import math
from collections.abc import Sequence
from typing import Any, Final

from torquefit.duty.picks import Pick
from torquefit.errors import Problem
from torquefit.explain.capacity import find_capacity
from torquefit.explain.case import Case
from torquefit.explain.cautions import cautions
from torquefit.explain.checks import check, least_overloaded
from torquefit.explain.configuration import Candidate, best_of, general_notes, ranked, without_effect
from torquefit.explain.why_not import PickVerdict
from torquefit.formula.types import Choices
from torquefit.results.advice import Capacity, Caution
from torquefit.results.answers import FamilyResult, FamilyStatus
from torquefit.results.base import lazy
from torquefit.solving.solver import Solution
from torquefit.solving.verdicts import CONSULT, FEASIBLE

NONE: Final = "none"
INCOMPLETE: Final = "incomplete"
_NEAREST_MISSES = 2


def obstacle(case: Case, pick: Choices) -> str:
    """One line on why nothing with this pick fits."""
    found = case.blockers.last_obstacle(case.solver.offered(pick))
    if found is None:
        return case.wording.say("why.no_such_combination")
    hard, survivors = found
    rule, choices = hard.clause.rule, least_overloaded(hard, case, survivors)
    closest = check(rule, case, choices)
    assert closest is not None, "a rule that rejects applies"
    nearest = {name: choices[name] for name in hard.scope if name not in pick}
    where = (
        " " + case.wording.say("why.closest", pick=case.name_pick(nearest))
        if nearest and closest.unit is not None
        else ""
    )
    return closest.brief + where


class FamilySelection(FamilyResult):
    family: str
    status: FamilyStatus
    feasible: list[Candidate]
    consult: list[Candidate]

    def __init__(self, case: Case, pick: Choices, problems: Sequence[Problem], fingerprint: str) -> None:
        self.case, self.picked, self.problems, self._fingerprint = case, pick, problems, fingerprint
        self.family = case.family.name
        solution = Solution([], []) if problems else case.solver.solve(case.facts, pick)
        if not pick:
            case.solution = solution
        self.feasible, self.consult = ranked(case, solution.feasible), ranked(case, solution.consult)
        self.status = FEASIBLE if self.feasible else CONSULT if self.consult else INCOMPLETE if problems else NONE

    @lazy
    def title(self) -> str:
        return self.case.wording.words(self.case.family.title)

    @lazy
    def first(self) -> Candidate | None:
        return next(iter(self.feasible or self.consult), None)

    @lazy
    def representative(self) -> Candidate | None:
        """The best by grade and warnings, whatever the job."""
        return best_of([*self.feasible, *self.consult])

    @lazy
    def message(self) -> str:
        """Why nothing is feasible; empty when something is."""
        if self.status == CONSULT:
            return " ".join(found.brief for found in self.consult[0].having(CONSULT))
        if self.status == NONE:
            return obstacle(self.case, self.picked)
        return " ".join(map(str, self.problems))

    @lazy
    def warnings(self) -> list[Caution]:
        return cautions(self.first, self.feasible) if self.first else []

    @lazy
    def notes(self) -> list[str]:
        return [] if self.problems else general_notes(self.case, self.first is not None)

    @lazy
    def unused(self) -> list[str]:
        """Inputs that were given, but had no part in the results."""
        return without_effect(self.case, self.witnesses() if self.first else [])

    @lazy
    def by_main_choice(self) -> list[PickVerdict]:
        case, main = self.case, self.case.family.main_choice.name
        values = [self.picked[main]] if main in self.picked else case.solver.domains[main]
        picks = ({main: value} | self.picked for value in values if not self.problems)
        return [PickVerdict(case, Pick(pick), self._fingerprint) for pick in picks]

    @lazy
    def nearest(self) -> list[PickVerdict]:
        """When nothing fits: the sizes that miss by least, each explained."""
        if self.status != NONE:
            return []
        offered = [miss for miss in self.by_main_choice if miss.reasons] or self.by_main_choice[:1]
        return sorted(offered, key=_shortfall)[:_NEAREST_MISSES]

    def nearest_for(self, job: str | None) -> PickVerdict:
        """The nearest miss among the sizes that are made for the job."""
        condition = self.case.family.serves.get(job) if job else None
        able = (
            miss
            for miss in self.by_main_choice
            if miss.reasons and any(self.case.holds(condition, choices) for choices in miss.candidates)
        )
        return min(able, key=_shortfall, default=self.nearest[0])

    def distance(self) -> float:
        """How far the family is from having a result."""
        return min(map(_shortfall, self.nearest), default=math.inf)

    @lazy
    def capacity(self) -> Capacity | None:
        """For a pick that leaves one configuration: the most that it could carry."""
        candidates = self.case.solver.offered(self.picked) if self.picked and not self.problems else []
        return find_capacity(self.case, candidates[0]) if len(candidates) == 1 else None

    def witnesses(self) -> list[Candidate]:
        """The first configuration with each value of each choice."""
        firsts: dict[tuple[str, Any], Candidate] = {}
        for configuration in (*self.feasible, *self.consult):
            for pair in configuration.choices.items():
                firsts.setdefault(pair, configuration)
        missed = [miss.configuration for miss in self.nearest if miss.configuration]
        return list(dict.fromkeys(firsts.values())) or missed

    @lazy
    def counts(self) -> dict[str, int]:
        return {"feasible": len(self.feasible), "consult": len(self.consult)}

    def __repr__(self) -> str:
        return f"FamilyResult({self.family}: {len(self.feasible)} feasible, {len(self.consult)} to consult)"


def _shortfall(miss: PickVerdict) -> float:
    """Each broken rule counts, and by how far it is broken. One without a measure counts as broken fivefold."""
    return sum(1 + 2 * math.log(max(found.utilisation or 5, 1)) for found in (*miss.reasons, *miss.also))
