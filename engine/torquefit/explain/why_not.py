"""Why a pick does not fit, or does not come first, and what would change that."""

import math
from typing import Any

from torquefit.duty.picks import Pick
from torquefit.explain.answer import DutyAnswer
from torquefit.explain.capacity import find_capacity
from torquefit.explain.case import Case, matches
from torquefit.explain.cautions import cautions
from torquefit.explain.checks import RuleCheck, closest_failure
from torquefit.explain.configuration import Candidate, best_of, general_notes, grouped, ranked, without_effect
from torquefit.explain.notation import Symbols
from torquefit.explain.repairs import find_repairs
from torquefit.explain.trace import asking, simplified
from torquefit.formula.types import Choices
from torquefit.library.model import Rule
from torquefit.results.advice import Capacity, Caution, Repair
from torquefit.results.answers import Verdict, WhyNot
from torquefit.results.base import lazy
from torquefit.solving.blockers import Blame
from torquefit.solving.verdicts import CONSULT, FEASIBLE, NOT_OFFERED, REJECTED
from torquefit.suggestions import listing

_ALTERNATIVES = 3


class PickVerdict(DutyAnswer, WhyNot):
    family: str
    pick: Choices
    verdict: Verdict

    def __init__(self, case: Case, pick: Pick, fingerprint: str) -> None:
        self.case, self.picked, self.read_duty, self.wording = case, pick.choices, case.duty, case.wording
        self.library = fingerprint
        self.family, self.pick = case.family.name, {**pick.choices, **pick.strange}
        self.candidates = [] if pick.strange else case.solver.offered(pick.choices)
        solution = case.solution
        self._fitting = None
        self.verdict = REJECTED if self.candidates else NOT_OFFERED
        lists: dict[Verdict, list[Choices]] = {CONSULT: solution.consult, FEASIBLE: solution.feasible}
        for verdict, found in lists.items():
            places = (place for place, choices in enumerate(found) if matches(choices, self.picked))
            if self.candidates and (place := next(places, None)) is not None:
                self.verdict, self._fitting = verdict, Candidate(case, found[place], place + 1)

    @lazy
    def configuration(self) -> Candidate | None:
        """The best one with this pick; for a rejected pick, the one that comes closest."""
        if self.verdict != REJECTED:
            return self._fitting
        case = self.case
        fewest = min(len(case.blockers.of(choices)) for choices in self.candidates)
        nearest = [choices for choices in self.candidates if len(case.blockers.of(choices)) == fewest]
        return Candidate(case, case.solver.ranked(case.facts, nearest)[0], None)

    @lazy
    def _blame(self) -> Blame:
        return self.case.blockers.blame(self.candidates) if self.verdict == REJECTED else Blame([], [])

    @lazy
    def conflict(self) -> bool:
        """True when no single rule is to blame, and `reasons` cannot hold together."""
        return bool(self._blame.conflict) and not self._blame.always

    @lazy
    def reasons(self) -> list[RuleCheck]:
        if self._fitting:
            return self._fitting.having(CONSULT)
        always = [closest_failure(rule, self.case, self.candidates)[0] for rule in self._blame.always]
        return always or self._conflicting

    @lazy
    def also(self) -> list[RuleCheck]:
        """Further rules that could not hold together even if the reasons were mended."""
        return [] if self.conflict else self._conflicting

    @lazy
    def _conflicting(self) -> list[RuleCheck]:
        rules = self._blame.conflict
        failing = self.case.blockers.failing(self.candidates) if rules else {}

        def only_stopped_by(rule: Rule) -> list[Choices]:
            alone = failing[rule].difference(*(failing[other] for other in rules if other is not rule))
            return [self.candidates[index] for index in sorted(alone)]

        return [closest_failure(rule, self.case, only_stopped_by(rule))[0] for rule in rules]

    @lazy
    def repairs(self) -> list[Repair]:
        return find_repairs(self.case, self.picked, self.candidates) if self.verdict in (REJECTED, CONSULT) else []

    @lazy
    def alternatives(self) -> list[Candidate]:
        """What fits as asked, nearest to the pick first; for a feasible pick, what ranks above it."""
        case = self.case
        fitting = ranked(case, case.solution.feasible)
        if self.verdict == FEASIBLE and self._fitting and self._fitting.rank:
            fitting = fitting[: self._fitting.rank - 1]
        else:
            main, values = case.family.main_choice.name, case.family.main_choice.vocabulary.values

            def distance(other: Candidate) -> tuple[int, int]:
                differing = sum(other.choices[name] != value for name, value in self.picked.items())
                apart = values.index(other.choices[main]) - values.index(self.picked.get(main, other.choices[main]))
                return differing, abs(apart)

            fitting.sort(key=distance)
        return [group[0] for group in grouped(fitting)[:_ALTERNATIVES]]

    @lazy
    def smallest(self) -> Candidate | None:
        return None if self.verdict == FEASIBLE else best_of(ranked(self.case, self.case.solution.feasible))

    @lazy
    def offered(self) -> dict[str, list[Any]]:
        """For a pick that does not exist: each picked choice's values that do, with the other picks where possible."""
        if self.verdict != NOT_OFFERED:
            return {}
        solver, offered = self.case.solver, {}
        for name in self.pick:
            others = {other: value for other, value in self.picked.items() if other != name}
            if existing := {choices[name] for choices in solver.offered(others)}:
                offered[name] = [value for value in solver.domains[name] if value in existing]
        strange = {name: values for name, values in offered.items() if name not in self.picked}
        return strange or offered or {name: solver.domains[name] for name in self.pick}

    @lazy
    def capacity(self) -> Capacity | None:
        return find_capacity(self.case, self.candidates[0]) if len(self.candidates) == 1 else None

    @lazy
    def warnings(self) -> list[Caution]:
        return cautions(self._fitting, ranked(self.case, self.case.solution.feasible)) if self._fitting else []

    @lazy
    def notes(self) -> list[str]:
        return general_notes(self.case, has_results=True)

    @lazy
    def standing(self) -> str:
        """The verdict, or for a pick that fits its grade: only a clear one may be shown in green."""
        return self._fitting.grade if self._fitting else self.verdict

    @lazy
    def headline(self) -> str:
        case = self.case
        subject = case.wording.words(case.family.title)
        if len(self.candidates) == 1:
            subject = case.fill(case.family.designation, self.candidates[0])
        elif self.pick:
            subject += f" ({case.name_pick(self.pick)})"
        return case.wording.say(
            f"why.{self.verdict}" if self.standing in ("clear", self.verdict) else f"why.graded_{self.standing}",
            subject=subject,
        )

    @lazy
    def detail(self) -> str:
        """What is offered instead, how the reasons are meant, or why the pick ranks below the first."""
        case, wording = self.case, self.wording
        if self.verdict == NOT_OFFERED:
            return " ".join(
                wording.say(
                    "why.offered",
                    choice=wording.words(case.family.choices[name].title),
                    values=listing(case.name_value(name, value) for value in values),
                )
                for name, values in self.offered.items()
            )
        if self.verdict == FEASIBLE and self._fitting:
            return self._ranking(self._fitting)
        return wording.say("why.conflict") if self.conflict else ""

    def _ranking(self, mine: Candidate) -> str:
        case, wording = self.case, self.wording
        if mine.rank == 1:
            return wording.say("why.first")
        first = Candidate(case, case.solution.feasible[0], 1)
        both = (mine.choices, first.choices)
        keys = [case.solver.rank_key(case.facts, choices) for choices in both]
        deciding = [node for node, a, b in zip(case.family.rank, *keys, strict=False) if not math.isclose(a, b)]
        if not deciding:
            return wording.say("why.tied", rank=mine.rank, first=first.designation)
        ask = asking(case, mine.choices)
        node, shown = deciding[0], simplified(deciding[0], case.facts, ask)
        label = case.family.label_of(shown)
        criterion = wording.in_sentence(label.title) if label else ""
        own, best = (wording.result(node, case.value(node, choices), case.family) for choices in both)
        criterion = criterion or Symbols(case, ask).text(node)
        return wording.say(
            "why.below", rank=mine.rank, first=first.designation, criterion=criterion, own=own, best=best
        )

    def witnesses(self) -> list[tuple[Case, list[Candidate]]]:
        return [(self.case, [self.configuration] if self.configuration else [])]

    @lazy
    def unused(self) -> list[str]:
        return without_effect(self.case, [self._fitting] if self._fitting else [])

    def __repr__(self) -> str:
        return f"WhyNot({self.pick}: {self.verdict})"
