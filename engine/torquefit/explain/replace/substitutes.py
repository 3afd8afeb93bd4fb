"""Finds what can be fitted in place of an installed part, and puts that in order."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from operator import le

from torquefit.duty.picks import value_beginning
from torquefit.duty.reader import lacking
from torquefit.explain.case import Case
from torquefit.explain.checks.grades import CAUTION, NONE, ORDER, Concern, DutyCheck, grader_of
from torquefit.explain.configurations.configuration import Configuration
from torquefit.explain.recommend.choosing import choose
from torquefit.explain.recommend.contenders import serves
from torquefit.explain.recommend.contest import Contest
from torquefit.explain.recommend.family_result import FamilyResult
from torquefit.explain.recommend.jobs import DutyJob, job_in_place_of, job_of
from torquefit.explain.replace.figures import figure_of, having
from torquefit.explain.replace.old_part import OldPart, with_inputs
from torquefit.formula.types import Choices
from torquefit.library.installed import SIZE, Figure, Installed, Kin
from torquefit.library.model import Family
from torquefit.library.vocabulary import fold, spell
from torquefit.memos import lazy
from torquefit.results import replacement as declared
from torquefit.results.replacement import Match
from torquefit.solving.solver import Solution
from torquefit.solving.traits import Criterion
from torquefit.solving.verdicts import UNCHECKED

_MOST_OTHERS = 3
_SLACK = 0.005  # Printed dimensions are rounded.


@dataclass(frozen=True)
class Substitute(declared.Substitute):
    """A replacement, whose configuration still has its case."""

    configuration: Configuration


class ByRating(Configuration):
    """A configuration that is chosen without a duty, by the rating of the part that it replaces."""

    @lazy
    def concerns(self) -> list[Concern]:
        say = self.case.wording.say
        check = DutyCheck("no_duty", say("report.duty"), CAUTION, say("replace.by_rating"), say("check.ours"))
        found = [one for one in grader_of(self.case).concerns(self.choices) if one.check.status != UNCHECKED]
        return [*(one for one in found if one.check.rule != UNCHECKED), Concern(CAUTION, check)]


def recommended(cases: Sequence[Case]) -> list[Substitute]:
    """Returns the best parts for the duty alone, for when nothing is known of the old one."""
    results = [FamilyResult(case, {}, lacking(case.family, case.duty, case.wording), "") for case in cases]
    found = Contest(results, job_of(cases[0], is_named=False)).contenders[:_MOST_OTHERS] if cases else []
    return [
        Substitute(one.result.family, one.best.grade, one.best, "other", one.best.case.wording.say("replace.by_duty"))
        for one in found
    ]


class Substitutes:
    """The replacements of one installed part. `cases` holds the duty as it is put to each family that is sold."""

    def __init__(self, old: OldPart, cases: Sequence[Case], installed: Installed) -> None:
        self._old, self._say, self._figures = old, old.case.wording.say, list(installed.figures.values())
        self._cases = {case.family: with_inputs(case, old.carried) for case in cases}
        self._job: DutyJob | None = job_in_place_of(old.case, old.part.choices)

    def _old_figures(self, role: str) -> list[tuple[Figure, float]]:
        figures = self._old.figures
        return [(one, value) for one in self._figures if one.role == role and (value := figures[one.name]) is not None]

    def _at_least(self, case: Case, role: str) -> list[Criterion]:
        """Returns criteria for the configurations that equal or exceed the old part in the figures of this role."""
        return [having(case, figure, partial(le, old)) for figure, old in self._old_figures(role)]

    def _solution(self, case: Case, pick: Choices, criteria: Sequence[Criterion] = ()) -> Solution:
        wanted = list(criteria)
        if self._old.lacks:
            wanted += self._at_least(case, "rating")
        found = Solution(*(some.where(*wanted) for some in case.solver.solve(case.facts, pick)))
        if self._old.lacks and self._old.part.order_missing:  # The shafts may be as thick as the old part allowed.
            reach = self._at_least(case, "reach")
            reaching = Solution(*(some.where(*reach) for some in found))
            return reaching if reaching.feasible else found
        return found

    def _substitute(self, case: Case, choices: Choices, match: Match, reason: str = "") -> Substitute:
        part = (ByRating if self._old.lacks else Configuration)(case, choices)
        remarks = () if match == "same" else self._differences(part, in_space=match != "same_dimensions")
        return Substitute(case.family.name, part.grade, part, match, " ".join(filter(None, (reason, *remarks))))

    def _excess(self, part: Configuration) -> list[tuple[Figure, float | None, float]]:
        """Returns the figures in which a part takes more space than the old one, or may do so."""
        pairs = ((one, figure_of(part.case, part.choices, one), old) for one, old in self._old_figures("space"))
        return [(figure, new, old) for figure, new, old in pairs if new is None or new > old * (1 + _SLACK)]

    def _differences(self, part: Configuration, in_space: bool) -> Iterator[str]:
        wording, known = part.case.wording, [figure for figure, _ in self._old_figures("space")]

        def worded(figure: Figure, new: float | None, old: float) -> str:
            both = {
                "new": "?" if new is None else wording.value(new, figure.unit),
                "old": wording.value(old, figure.unit),
            }
            return self._say("replace.against", what=wording.in_sentence(figure.title), **both)

        if excess := self._excess(part):
            yield self._say("replace.larger", figures="; ".join(worded(*one) for one in excess))
        elif known and in_space:
            yield self._say("replace.fits", what=wording.join([wording.in_sentence(one.title) for one in known]))
        if unknown := [one for one in self._figures if one.role == "space" and one not in known and in_space]:
            yield self._say("replace.measure", what=wording.join([wording.in_sentence(one.title) for one in unknown]))
        for role in ("rating", "reach") if part.order_missing else ("rating",):
            for figure, old in self._old_figures(role):
                if (new := figure_of(part.case, part.choices, figure)) is not None and new < old:
                    yield self._say(f"replace.less_{role}", figures=worded(figure, new, old))

    def _counterpart(self, family: Family, pick: Choices, match: Match, reason: str) -> Iterator[Substitute]:
        if (case := self._cases.get(family)) is None:
            return
        dimensions = self._old_figures("space") if match == "same_dimensions" else []
        equal = [having(case, figure, partial(math.isclose, old, rel_tol=_SLACK)) for figure, old in dimensions]
        strong = self._at_least(case, "rating")
        # A counterpart is no weaker than the old part, if its size has such a version.
        found = (choose(case, self._solution(case, pick, wanted), pick, None) for wanted in (equal + strong, equal))
        if chosen := next(filter(None, found), None):
            yield self._substitute(case, chosen.choices, match, reason)

    def _of_kin(self, kin: Kin) -> Iterator[Substitute]:
        old, main = self._old, kin.family.main_choice
        own = spell(old.pick[old.case.family.main_choice.name])
        named = kin.size and main.vocabulary.spellings.get(fold(kin.size.replace(SIZE, own)))
        size = named if kin.size else value_beginning(main, own, within=True)
        if size is not None:
            because = old.case.wording.words(kin.because)
            yield from self._counterpart(kin.family, kin.pick | {main.name: size}, kin.match, because)

    def _of_its_own_family(self) -> Iterator[Substitute]:
        """Yields the same part if it will do, and the same size in another version if that does better."""
        old, family = self._old, self._old.case.family
        if family not in self._cases or (old.reading.type and old.reading.type.spec.look_alike):
            return
        is_sure = not (old.assumed or old.open or old.reading.unread)
        same = self._substitute(old.case, old.part.choices, "same", self._say("replace.same" + "_size" * (not is_sure)))
        yield same
        size = {family.main_choice.name: old.pick[family.main_choice.name]}
        reason = self._say("replace.other_version") + f" {self._say('replace.unless_it_has')}" * bool(old.assumed)
        for other in self._counterpart(family, size, "same_dimensions", reason):
            if ORDER[other.grade] < ORDER[same.grade]:
                yield other

    def _others(self, listed: list[Substitute]) -> list[Substitute]:
        if self._old.lacks and not self._old_figures("rating"):
            return []
        results = []
        for case in self._cases.values():
            problems = [] if self._old.lacks else lacking(case.family, case.duty, case.wording)
            if serves(result := FamilyResult(case, {}, problems, ""), self._job) and not problems:
                result.solution = self._solution(case, {})
                results.append(result)
        found = [
            self._substitute(one.best.case, one.best.choices, "other") for one in Contest(results, self._job).contenders
        ]
        found = [
            one
            for one in found
            if not any(other.family == one.family and ORDER[other.grade] <= ORDER[one.grade] for other in listed)
        ]
        own = self._old.case.family.name
        found.sort(key=lambda one: (ORDER[one.grade], bool(self._excess(one.configuration)), one.family != own))
        # A larger part is worth naming only if none of its grade fits the space.
        fitting = [ORDER[one.grade] for one in (*listed, *found) if not self._excess(one.configuration)]
        best = min(fitting, default=math.inf)
        return [one for one in found if ORDER[one.grade] < best or not self._excess(one.configuration)][:_MOST_OTHERS]

    def in_order(self) -> list[Substitute]:
        kind = self._old.reading.type
        near = [*self._of_its_own_family(), *(one for kin in (kind.kin if kind else ()) for one in self._of_kin(kin))]
        near = [one for one in near if one.grade != NONE]
        return near + self._others(near)
