"""Why a pick does not fit, or does not come first, and what would change that."""

import math
from collections.abc import Iterator
from functools import partial
from itertools import islice, takewhile
from typing import Any

from torquefit import limits
from torquefit.duty.picks import Pick
from torquefit.explain.answers.answer import Answer
from torquefit.explain.answers.usage import Witnesses, without_effect
from torquefit.explain.case import Case
from torquefit.explain.checks.check import RuleCheck
from torquefit.explain.checks.notation import Symbols, simplified
from torquefit.explain.configurations.cautions import cautions
from torquefit.explain.configurations.configuration import Configuration, general_notes
from torquefit.explain.configurations.lists import best_graded, group_leaders
from torquefit.explain.why_not.capacity import find_capacity
from torquefit.explain.why_not.nearest import closest_failure
from torquefit.explain.why_not.picks import distances, picks_in_conflict
from torquefit.explain.why_not.repairs import find_repairs
from torquefit.formula.paths import asking
from torquefit.formula.types import Choices
from torquefit.memos import lazy
from torquefit.results import answers as declared
from torquefit.results.advice import Capacity, Caution, Repair
from torquefit.results.answers import Verdict
from torquefit.solving.blockers import Blame
from torquefit.solving.configurations import Ranked
from torquefit.solving.space import EMPTY
from torquefit.solving.verdicts import CONSULT, FEASIBLE, NOT_OFFERED, REJECTED
from torquefit.suggestions import listing

_ALTERNATIVES = 3


class WhyNot(Answer, declared.WhyNot):
    """The answer of `why_not`. The verdict is found at once, and all else when it is read."""

    family: str
    pick: Choices
    verdict: Verdict

    def __init__(self, case: Case, pick: Pick, fingerprint: str) -> None:
        self.case, self.picked, self.read_duty, self.wording = case, pick.choices, case.duty, case.wording
        self.ask_again = lambda wording: WhyNot(
            Case(case.solver, case.reader, case.duty, wording, case.prices), pick, fingerprint
        )
        self.shop = case.family.input_set.shop
        self.library, self._strange = fingerprint, pick.strange
        self.family, self.pick = case.family.name, {**pick.choices, **pick.strange}
        self.candidates = case.solver.offered(pick.choices) if not pick.strange else EMPTY
        self.verdict = REJECTED if self.candidates else NOT_OFFERED
        self._lists: tuple[Ranked, Ranked] | None = None  # What fits with the pick, and the whole list.
        verdicts: tuple[Verdict, ...] = FEASIBLE, CONSULT
        for verdict, found in zip(verdicts, case.solution, strict=True):
            if self.candidates and (fitting := found.picked(self.picked)):
                self.verdict, self._lists = verdict, (fitting, found)
                break

    @lazy
    def _fitting(self) -> Configuration | None:
        return Configuration(self.case, self._lists[0].best(), self._lists[1]) if self._lists else None

    @lazy
    def configuration(self) -> Configuration | None:
        """The best one with this pick; for a rejected pick, the one that comes closest."""
        if self.verdict != REJECTED:
            return self._fitting
        case = self.case
        return Configuration(case, case.solver.ranked(case.facts, self.candidates).best(case.blockers.counters))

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
        always = [closest_failure(rule, self.case, self.candidates) for rule in self._blame.always]
        return always or self._conflicting

    @lazy
    def also(self) -> list[RuleCheck]:
        """Further rules that could not hold together even if the reasons were mended."""
        return [] if self.conflict else self._conflicting

    @lazy
    def _conflicting(self) -> list[RuleCheck]:
        rules, passing = self._blame.conflict, self.case.blockers.passing
        only_stopped_by = {rule: passing(self.candidates, [one for one in rules if one is not rule]) for rule in rules}
        return [closest_failure(rule, self.case, some) for rule, some in only_stopped_by.items()]

    @lazy
    def conflicting_picks(self) -> list[str]:
        blame = self._blame
        if self.verdict == REJECTED:
            conflicts = [[rule] for rule in blame.always] or [blame.conflict]
        else:
            conflicts = [[]] if self.verdict == NOT_OFFERED and not self._strange else []
        needed = {name for rules in conflicts for name in picks_in_conflict(self.case, self.picked, rules)}
        return [name for name in self.pick if name in needed or name in self._strange]

    @lazy
    def drop(self) -> list[str]:
        if self.verdict == FEASIBLE or not self.alternatives:
            return []
        nearest = self.alternatives[0].choices
        return [name for name, value in self.pick.items() if name in self._strange or nearest[name] != value]

    @lazy
    def repairs(self) -> list[Repair]:
        return find_repairs(self.case, self.picked, self.candidates) if self.verdict in (REJECTED, CONSULT) else []

    @lazy
    def alternatives(self) -> list[Configuration]:
        """Feasible configurations for the unchanged duty, nearest to the pick first.

        For a feasible pick, they are the ones that rank above it.
        """
        case, feasible = self.case, self.case.solution.feasible
        leaders = group_leaders(case, feasible, [] if self.verdict == FEASIBLE else distances(case, self.picked))
        if self.verdict == FEASIBLE and self._fitting:
            key = partial(case.solver.ranks.key, case.facts)
            own = key(self._fitting.choices)
            leaders = takewhile(lambda choices: key(choices) < own, leaders)
        return [Configuration(case, choices, feasible) for choices in islice(leaders, _ALTERNATIVES)]

    @lazy
    def smallest(self) -> Configuration | None:
        return None if self.verdict == FEASIBLE else best_graded(self.case, self.case.solution.feasible)

    @lazy
    def offered(self) -> dict[str, list[Any]]:
        """For a pick that is not offered, the values that are, by choice. They go with the other picks if possible."""
        if self.verdict != NOT_OFFERED:
            return {}
        solver, offered = self.case.solver, {}
        for name in self.pick:
            others = {other: value for other, value in self.picked.items() if other != name}
            if existing := solver.offered(others).values(name):
                offered[name] = [value for value in solver.domains[name] if value in existing]
        strange = {name: values for name, values in offered.items() if name not in self.picked}
        return strange or offered or {name: list(solver.domains[name]) for name in self.pick}

    @lazy
    def capacity(self) -> Capacity | None:
        return find_capacity(self.case, self.candidates.some()) if self.candidates.at_most == 1 else None

    @lazy
    def warnings(self) -> list[Caution]:
        return cautions(self._fitting, self.case.solution.feasible) if self._fitting else []

    @lazy
    def notes(self) -> list[str]:
        return general_notes(self.case, has_results=True)

    @lazy
    def standing(self) -> str:
        """The grade of a pick that fits, or else the verdict. Only `clear` may be shown in green."""
        return self._fitting.grade if self._fitting else self.verdict

    @lazy
    def headline(self) -> str:
        case = self.case
        subject = case.wording.words(case.family.title)
        if self.candidates.at_most == 1:
            subject = case.fill_code(case.family.designation, self.candidates.some())
        elif self.pick:
            subject += f" ({case.name_pick(self.pick)})"
        return case.wording.say(
            f"why.{self.verdict}" if self.standing in ("clear", self.verdict) else f"why.graded_{self.standing}",
            subject=subject,
        )

    @lazy
    def detail(self) -> str:
        return " ".join(filter(None, (*self._way_out(), self._elaboration())))

    def _way_out(self) -> Iterator[str]:
        """Yields sentences that say which of several picks are to blame, and which to give up."""
        if len(self.pick) < 2:
            return
        for key, names in (("picks_to_blame", self.conflicting_picks), ("drop", self.drop)):
            if names and (key == "drop" or len(names) < len(self.pick)):
                picks = [self.case.name_pick({name: self.pick[name]}) for name in names]
                yield self.wording.say(f"why.{key}", picks=self.wording.join(picks))

    def _elaboration(self) -> str:
        """Says what is offered instead, or that the reasons conflict, or why the pick ranks where it does."""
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

    def _ranking(self, mine: Configuration) -> str:
        case, wording = self.case, self.wording
        if mine.rank == 1:
            return wording.say("why.first")
        first = Configuration(case, case.solution.feasible.best())
        rank = mine.rank or wording.say("why.far_down", limit=limits.RANKS_TOLD)
        both = (mine.choices, first.choices)
        keys = [case.solver.ranks.key(case.facts, choices) for choices in both]
        deciding = [node for node, a, b in zip(case.family.rank, *keys, strict=False) if not math.isclose(a, b)]
        if not deciding:
            return wording.say("why.tied", rank=rank, first=first.designation)
        ask = asking(case.facts, mine.choices)
        node, shown = deciding[0], simplified(deciding[0], ask)
        label = case.family.label_of(shown)
        criterion = wording.in_sentence(label.title) if label else ""
        own, best = (wording.result(node, case.value(node, choices), case.family) for choices in both)
        criterion = criterion or Symbols(case, ask).text(node)
        return wording.say("why.below", rank=rank, first=first.designation, criterion=criterion, own=own, best=best)

    def witnesses(self) -> list[Witnesses]:
        return [(self.case, [self.configuration.choices] if self.configuration else [])]

    @lazy
    def unused(self) -> list[str]:
        return without_effect(self.case, [self._fitting.choices] if self._fitting else None)

    def __repr__(self) -> str:
        return f"WhyNot({self.pick}: {self.verdict})"
