"""Why a pick does not fit, or does not come first, and what would change that."""

import math
from functools import cached_property
from typing import Any

from torquefit.duty.picks import Pick
from torquefit.explain.answer import Answer
from torquefit.explain.capacity import Capacity, find_capacity
from torquefit.explain.case import Case, matches
from torquefit.explain.cautions import Caution, cautions
from torquefit.explain.checks import Check, closest_failure
from torquefit.explain.configuration import Configuration, general_notes, grouped, ranked, without_effect
from torquefit.explain.notation import Symbols
from torquefit.explain.repairs import Repair, find_repairs
from torquefit.explain.trace import essence
from torquefit.language.findings import listing
from torquefit.language.model import Rule
from torquefit.language.tree import Choices
from torquefit.solving.survey import Blame
from torquefit.solving.verdicts import CONSULT, FEASIBLE, NOT_OFFERED, REJECTED

_ALTERNATIVES = 3


class WhyNot(Answer):
    """`verdict` is feasible, consult, rejected or not_offered."""

    def __init__(self, case: Case, pick: Pick, fingerprint: str) -> None:
        self._case, self._pick, self._duty, self._voice = case, pick.choices, case.duty, case.voice
        self._inputs, self.library = case.reader.inputs, fingerprint
        self.family, self.pick = case.family.name, {**pick.choices, **pick.strange}
        self._candidates = [] if pick.strange else case.solver.offered(pick.choices)
        solution = case.solution
        self._fitting = None
        self.verdict = REJECTED if self._candidates else NOT_OFFERED
        for verdict, found in ((CONSULT, solution.consult), (FEASIBLE, solution.feasible)):
            places = (place for place, choices in enumerate(found) if matches(choices, self._pick))
            if self._candidates and (place := next(places, None)) is not None:
                self.verdict, self._fitting = verdict, Configuration(case, found[place], place + 1)

    @cached_property
    def configuration(self) -> Configuration | None:
        """The best one with this pick; for a rejected pick, the one that comes closest."""
        if self.verdict != REJECTED:
            return self._fitting
        case = self._case
        fewest = min(len(case.survey.blockers(choices)) for choices in self._candidates)
        nearest = [choices for choices in self._candidates if len(case.survey.blockers(choices)) == fewest]
        return Configuration(case, case.solver.ranked(case.facts, nearest)[0], None)

    @cached_property
    def _blame(self) -> Blame:
        return self._case.survey.blame(self._candidates) if self.verdict == REJECTED else Blame([], [])

    @property
    def conflict(self) -> bool:
        """True when no single rule is to blame, and `reasons` cannot hold together."""
        return bool(self._blame.conflict) and not self._blame.always

    @cached_property
    def reasons(self) -> list[Check]:
        if self._fitting:
            return self._fitting.having(CONSULT)
        always = [closest_failure(rule, self._case, self._candidates)[0] for rule in self._blame.always]
        return always or self._conflicting

    @property
    def also(self) -> list[Check]:
        """Further rules that could not hold together even if the reasons were mended."""
        return [] if self.conflict else self._conflicting

    @cached_property
    def _conflicting(self) -> list[Check]:
        rules = self._blame.conflict
        failing = self._case.survey.failing(self._candidates) if rules else {}

        def only_stopped_by(rule: Rule) -> list[Choices]:
            alone = failing[rule].difference(*(failing[other] for other in rules if other is not rule))
            return [self._candidates[index] for index in sorted(alone)]

        return [closest_failure(rule, self._case, only_stopped_by(rule))[0] for rule in rules]

    @cached_property
    def repairs(self) -> list[Repair]:
        return find_repairs(self._case, self._pick, self._candidates) if self.verdict in (REJECTED, CONSULT) else []

    @cached_property
    def alternatives(self) -> list[Configuration]:
        """What fits as asked, nearest to the pick first; for a feasible pick, what ranks above it."""
        case = self._case
        fitting = ranked(case, case.solution.feasible)
        if self.verdict == FEASIBLE and self._fitting and self._fitting.rank:
            fitting = fitting[: self._fitting.rank - 1]
        else:
            main, values = case.family.main_choice.name, case.family.main_choice.vocabulary.values

            def distance(other: Configuration) -> tuple[int, int]:
                differing = sum(other._choices[name] != value for name, value in self._pick.items())
                apart = values.index(other._choices[main]) - values.index(self._pick.get(main, other._choices[main]))
                return differing, abs(apart)

            fitting.sort(key=distance)
        return [group[0] for group in grouped(fitting)[:_ALTERNATIVES]]

    @cached_property
    def offered(self) -> dict[str, list[Any]]:
        """For a pick that does not exist: each picked choice's values that do, with the other picks where possible."""
        if self.verdict != NOT_OFFERED:
            return {}
        solver, offered = self._case.solver, {}
        for name in self.pick:
            others = {other: value for other, value in self._pick.items() if other != name}
            if existing := {choices[name] for choices in solver.offered(others)}:
                offered[name] = [value for value in solver.domains[name] if value in existing]
        strange = {name: values for name, values in offered.items() if name not in self._pick}
        return strange or offered or {name: solver.domains[name] for name in self.pick}

    @cached_property
    def capacity(self) -> Capacity | None:
        return find_capacity(self._case, self._candidates[0]) if len(self._candidates) == 1 else None

    @cached_property
    def warnings(self) -> list[Caution]:
        return cautions(self._fitting, ranked(self._case, self._case.solution.feasible)) if self._fitting else []

    @property
    def notes(self) -> list[str]:
        return general_notes(self._case, has_results=True)

    @property
    def headline(self) -> str:
        case = self._case
        subject = case.voice.words(case.family.title)
        if len(self._candidates) == 1:
            subject = case.fill(case.family.designation, self._candidates[0])
        elif self.pick:
            subject += f" ({case.name_pick(self.pick)})"
        return case.voice.say(f"why.{self.verdict}", subject=subject)

    @property
    def detail(self) -> str:
        """What is offered instead, how the reasons are meant, or why the pick ranks below the first."""
        case, voice = self._case, self._voice
        if self.verdict == NOT_OFFERED:
            return " ".join(
                voice.say(
                    "why.offered",
                    choice=voice.words(case.family.choices[name].title),
                    values=listing(case.name_value(name, value) for value in values),
                )
                for name, values in self.offered.items()
            )
        if self.verdict == FEASIBLE and self._fitting:
            return self._ranking(self._fitting)
        return voice.say("why.conflict") if self.conflict else ""

    def _ranking(self, mine: Configuration) -> str:
        case, voice = self._case, self._voice
        if mine.rank == 1:
            return voice.say("why.first")
        first = Configuration(case, case.solution.feasible[0], 1)
        both = (mine._choices, first._choices)
        keys = [case.solver.rank_key(case.facts, choices) for choices in both]
        deciding = [node for node, a, b in zip(case.family.rank, *keys, strict=False) if not math.isclose(a, b)]
        if not deciding:
            return voice.say("why.tied", rank=mine.rank, first=first.designation)
        node, shown = deciding[0], essence(deciding[0], case, mine._choices)
        named = case.family.choices[shown.ref] if shown.op == "choice" else shown.ref
        criterion = voice.in_sentence(named.title) if hasattr(named, "title") and not isinstance(named, str) else ""
        own, best = (voice.result(node, case.value(node, choices), case.family) for choices in both)
        criterion = criterion or Symbols(case, mine._choices).text(node)
        return voice.say("why.below", rank=mine.rank, first=first.designation, criterion=criterion, own=own, best=best)

    def _witnesses(self) -> list[Configuration]:
        return [self.configuration] if self.configuration else []

    @property
    def unused(self) -> list[str]:
        return without_effect(self._case, [self._fitting] if self._fitting else [])

    def _body(self) -> dict[str, Any]:
        return {
            **{name: getattr(self, name) for name in ("family", "pick", "verdict", "headline", "detail", "conflict")},
            **{
                name: [item.to_dict() for item in getattr(self, name)]
                for name in ("reasons", "also", "repairs", "alternatives", "warnings")
            },
            "offered": self.offered,
            "notes": self.notes,
            "configuration": self.configuration.to_dict() if self.configuration else None,
            "capacity": self.capacity.to_dict() if self.capacity else None,
        }

    def to_dict(self) -> dict[str, Any]:
        return self._head() | self._body()

    def __repr__(self) -> str:
        return f"WhyNot({self.pick}: {self.verdict})"
