"""What fits in one family, in ranked order, or why nothing does."""

import math
from collections.abc import Iterator, Sequence
from typing import Any, Final

from torquefit.duty.picks import Pick
from torquefit.errors import Problem
from torquefit.explain.answers.usage import without_effect
from torquefit.explain.case import Case
from torquefit.explain.configurations.cautions import cautions
from torquefit.explain.configurations.configuration import Configuration, general_notes
from torquefit.explain.configurations.lists import listed
from torquefit.explain.recommend.choosing import choose
from torquefit.explain.why_not.capacity import find_capacity
from torquefit.explain.why_not.nearest import overshoot
from torquefit.explain.why_not.obstacles import Obstacles
from torquefit.explain.why_not.verdict import WhyNot
from torquefit.formula.types import Choices
from torquefit.memos import lazy
from torquefit.results import answers as declared
from torquefit.results.advice import Capacity, Caution
from torquefit.results.answers import FamilyStatus
from torquefit.solving.configurations import RankedList
from torquefit.solving.solver import NOTHING, Solution
from torquefit.solving.verdicts import CONSULT, FEASIBLE

NONE: Final = "none"
INCOMPLETE: Final = "incomplete"
_NEAREST_MISSES = 2


class FamilyResult(declared.FamilyResult):
    """One family's part of a selection. If there are `problems`, such as a missing input, it is not solved."""

    family: str

    def __init__(self, case: Case, pick: Choices, problems: Sequence[Problem], fingerprint: str) -> None:
        self.case, self.picked, self.problems, self._fingerprint = case, pick, problems, fingerprint
        self.family = case.family.name
        self._singled_out: dict[frozenset[Any], Configuration] = {}

    @lazy
    def solution(self) -> Solution:
        if self.problems:
            return NOTHING
        return self.case.solver.solve(self.case.facts, self.picked) if self.picked else self.case.solution

    @property
    def is_solved(self) -> bool:
        return "solution" in vars(self)

    @lazy
    def status(self) -> FamilyStatus:
        feasible, consult = self.solution
        return FEASIBLE if feasible else CONSULT if consult else INCOMPLETE if self.problems else NONE

    @lazy
    def feasible(self) -> Sequence[Configuration]:
        return listed(self.case, self.solution.feasible)

    @lazy
    def consult(self) -> Sequence[Configuration]:
        return listed(self.case, self.solution.consult)

    def with_choices(self, choices: Choices, is_feasible: bool) -> Configuration:
        """The configuration with these choices. It is the same object each time."""
        found = self.solution.feasible if is_feasible else self.solution.consult
        if isinstance(found, RankedList):
            return (self.feasible if is_feasible else self.consult)[found.place_of(choices) - 1]
        return self._singled_out.setdefault(frozenset(choices.items()), Configuration(self.case, choices, found))

    @lazy
    def title(self) -> str:
        return self.case.wording.words(self.case.family.title)

    @lazy
    def first(self) -> Configuration | None:
        feasible, consult = self.solution
        return self.with_choices((feasible or consult).best(), bool(feasible)) if feasible or consult else None

    @lazy
    def representative(self) -> Configuration | None:
        """The family's best configuration by grade and warnings, whichever job it serves."""
        found = choose(self.case, self.solution, self.picked, None)
        return self.with_choices(found.choices, found.is_feasible) if found else None

    @lazy
    def message(self) -> str:
        """Why nothing is feasible; empty when something is."""
        if self.status == CONSULT:
            return " ".join(found.brief for found in self.consult[0].having(CONSULT))
        if self.status == NONE:
            return Obstacles(self.case, self.picked).to_all()
        return " ".join(str(one) if self.case.wording.typed else one.message for one in self.problems)

    @lazy
    def warnings(self) -> list[Caution]:
        return cautions(self.first, self.solution.feasible) if self.first else []

    @lazy
    def notes(self) -> list[str]:
        return [] if self.problems else general_notes(self.case, self.first is not None)

    @lazy
    def unused(self) -> list[str]:
        """Inputs that were given, but had no part in the results."""
        return without_effect(self.case, self.witnesses() if self.first else None)

    @lazy
    def by_main_choice(self) -> list[WhyNot]:
        case, main = self.case, self.case.family.main_choice.name
        values = [self.picked[main]] if main in self.picked else case.solver.domains[main]
        picks = ({main: value} | self.picked for value in values if not self.problems)
        return [WhyNot(case, Pick(pick), self._fingerprint) for pick in picks]

    @lazy
    def nearest(self) -> list[WhyNot]:
        """When nothing fits: the sizes that miss by least, each explained."""
        if self.status != NONE:
            return []
        offered = [miss for miss in self.by_main_choice if miss.reasons] or self.by_main_choice[:1]
        return sorted(offered, key=_shortfall)[:_NEAREST_MISSES]

    def nearest_for(self, job: str | None) -> WhyNot:
        """The nearest miss among the sizes that are made for the job."""
        condition = self.case.family.serves.get(job) if job else None
        able = (
            miss
            for miss in self.by_main_choice
            if miss.reasons and miss.candidates.where(*self.case.meeting(condition))
        )
        return min(able, key=_shortfall, default=self.nearest[0])

    def distance(self) -> float:
        """How far the family is from having a result."""
        return min(map(_shortfall, self.nearest), default=math.inf)

    @lazy
    def capacity(self) -> Capacity | None:
        """For a pick that leaves one configuration: the most that it could carry."""
        offered = self.case.solver.offered(self.picked) if self.picked and not self.problems else None
        return find_capacity(self.case, offered.some()) if offered and offered.at_most == 1 else None

    def witnesses(self) -> Iterator[Choices]:
        """Yields a few results that between them have each value of each choice, or else the nearest misses."""
        for found in self.solution:
            yield from found.witnesses(self.case.family.choices_beside_inputs)
        yield from (miss.configuration.choices for miss in self.nearest if miss.configuration)

    @lazy
    def counts(self) -> dict[str, int | None]:
        return {"feasible": self.solution.feasible.count, "consult": self.solution.consult.count}

    @lazy
    def cut(self) -> bool:
        return any(map(self._is_long, self.counts))

    def __repr__(self) -> str:
        return f"FamilyResult({self.family}: {self.counts['feasible']} feasible, {self.counts['consult']} to consult)"


def _shortfall(miss: WhyNot) -> float:
    """Scores how far a pick is from fitting. Each broken rule adds 1, and more the further it is broken."""
    broken = (one.measured for one in (*miss.reasons, *miss.also))
    return sum(1 + 2 * math.log(overshoot(one.clause, one.actual, one.limit, one.utilisation)) for one in broken)
