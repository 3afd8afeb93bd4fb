"""The result of a selection: for each family, what fits in ranked order, or why nothing does."""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import Any

from torquefit.duty.picks import Pick
from torquefit.duty.reader import Duty
from torquefit.errors import Problem
from torquefit.explain.answer import Answer
from torquefit.explain.capacity import Capacity, find_capacity
from torquefit.explain.case import Case
from torquefit.explain.cautions import Caution, cautions
from torquefit.explain.checks import check, least_overloaded
from torquefit.explain.configuration import Configuration, general_notes, ranked, without_effect
from torquefit.explain.why_not import WhyNot
from torquefit.language.model import Input
from torquefit.language.tree import Choices
from torquefit.solving.solver import Solution
from torquefit.solving.verdicts import CONSULT, FEASIBLE
from torquefit.voice import Voice

NONE, INCOMPLETE = "none", "incomplete"
_NEAREST_MISSES = 2
_STATUS_ORDER = {FEASIBLE: 0, CONSULT: 1, NONE: 2, INCOMPLETE: 3}


def obstacle(case: Case, pick: Choices) -> str:
    """One line on why nothing with this pick fits."""
    found = case.survey.last_obstacle(case.solver.offered(pick))
    if found is None:
        return case.voice.say("why.no_such_combination")
    deciding, survivors = found
    rule, choices = deciding.clause.rule, least_overloaded(deciding, case, survivors)
    closest = check(rule, case, choices)
    assert closest is not None, "a rule that rejects applies"
    nearest = {name: choices[name] for name in deciding.scope if name not in pick}
    where = (
        " " + case.voice.say("why.closest", pick=case.name_pick(nearest))
        if nearest and closest.unit is not None
        else ""
    )
    return closest.brief + where


class FamilyResult:
    """`status` is feasible, consult, none, or incomplete when the family needs further inputs."""

    def __init__(self, case: Case, pick: Choices, problems: Sequence[Problem], fingerprint: str) -> None:
        self._case, self._pick, self._problems, self._fingerprint = case, pick, problems, fingerprint
        self.family = case.family.name
        solution = Solution([], []) if problems else case.solver.solve(case.facts, pick)
        if not pick:
            case.solution = solution
        self.feasible, self.consult = ranked(case, solution.feasible), ranked(case, solution.consult)
        self.status = FEASIBLE if self.feasible else CONSULT if self.consult else INCOMPLETE if problems else NONE

    @property
    def title(self) -> str:
        return self._case.voice.words(self._case.family.title)

    @property
    def best(self) -> Configuration | None:
        """The first feasible configuration. One that needs the maker's consent is never the best."""
        return self.feasible[0] if self.feasible else None

    @property
    def _first(self) -> Configuration | None:
        return self.best or (self.consult[0] if self.consult else None)

    @cached_property
    def message(self) -> str:
        """Why nothing is feasible; empty when something is."""
        if self.status == CONSULT:
            return " ".join(found.brief for found in self.consult[0].having(CONSULT))
        if self.status == NONE:
            return obstacle(self._case, self._pick)
        return " ".join(map(str, self._problems))

    @cached_property
    def warnings(self) -> list[Caution]:
        return cautions(self._first, self.feasible) if self._first else []

    @cached_property
    def notes(self) -> list[str]:
        return [] if self._problems else general_notes(self._case, self._first is not None)

    @cached_property
    def unused(self) -> list[str]:
        """Inputs that were given, but had no part in the results."""
        return without_effect(self._case, self._witnesses() if self._first else [])

    @cached_property
    def _by_main_choice(self) -> list[WhyNot]:
        case, main = self._case, self._case.family.main_choice.name
        values = [self._pick[main]] if main in self._pick else case.solver.domains[main]
        picks = ({main: value} | self._pick for value in values if not self._problems)
        return [WhyNot(case, Pick(pick), self._fingerprint) for pick in picks]

    @cached_property
    def nearest(self) -> list[WhyNot]:
        """When nothing fits: the sizes that miss by least, each explained."""
        if self.status != NONE:
            return []
        offered = [miss for miss in self._by_main_choice if miss.reasons] or self._by_main_choice[:1]
        return sorted(offered, key=_shortfall)[:_NEAREST_MISSES]

    def _distance(self) -> float:
        """How far the family is from having a result."""
        return min(map(_shortfall, self.nearest), default=math.inf)

    @cached_property
    def capacity(self) -> Capacity | None:
        """For a pick that leaves one configuration: the most that it could carry."""
        candidates = self._case.solver.offered(self._pick) if self._pick and not self._problems else []
        return find_capacity(self._case, candidates[0]) if len(candidates) == 1 else None

    def _witnesses(self) -> list[Configuration]:
        """The first configuration with each value of each choice."""
        firsts: dict[tuple[str, Any], Configuration] = {}
        for configuration in (*self.feasible, *self.consult):
            for pair in configuration._choices.items():
                firsts.setdefault(pair, configuration)
        missed = [miss.configuration for miss in self.nearest if miss.configuration]
        return list(dict.fromkeys(firsts.values())) or missed

    def to_dict(self, limit: int | None = None) -> dict[str, Any]:
        return {
            **{name: getattr(self, name) for name in ("family", "title", "status", "message", "notes", "unused")},
            "counts": self.counts,
            "warnings": [warning.to_dict() for warning in self.warnings],
            "feasible": [configuration.to_dict() for configuration in self.feasible[:limit]],
            "consult": [configuration.to_dict() for configuration in self.consult[:limit]],
            "nearest": [miss._body() for miss in (self.nearest if limit != 0 else ())],
            "capacity": self.capacity.to_dict() if self.capacity else None,
        }

    @property
    def counts(self) -> dict[str, int]:
        return {"feasible": len(self.feasible), "consult": len(self.consult)}

    def __repr__(self) -> str:
        return f"FamilyResult({self.family}: {len(self.feasible)} feasible, {len(self.consult)} to consult)"


def _shortfall(miss: WhyNot) -> float:
    """Each broken rule counts, and by how far it is broken. One without a measure counts as broken fivefold."""
    return sum(1 + 2 * math.log(max(found.utilisation or 5, 1)) for found in (*miss.reasons, *miss.also))


class Selection(Answer):
    """Families with results come first."""

    def __init__(
        self, families: list[FamilyResult], duty: Duty, inputs: dict[str, Input], voice: Voice, fingerprint: str
    ) -> None:
        self.families = sorted(families, key=lambda result: _STATUS_ORDER[result.status])
        self._duty, self._inputs, self._voice, self.library = duty, inputs, voice, fingerprint

    def _witnesses(self) -> list[Configuration]:
        return [witness for result in self.families for witness in result._witnesses()]

    @property
    def unused(self) -> list[str]:
        return [name for name in self._duty.facts.given if all(name in result.unused for result in self.families)]

    def to_dict(self, limit: int | None = None) -> dict[str, Any]:
        """`limit` keeps only the first results of each list; `counts` still says how many there are."""
        return self._head() | {"families": [result.to_dict(limit) for result in self.families]}

    def __repr__(self) -> str:
        return f"Selection({self.families})"
