"""The recommendation across families, with its reasons."""

from torquefit.explain.answers.duty_values import duty_values
from torquefit.explain.answers.usage import inputs_in_use
from torquefit.explain.checks.grades import NONE, objections
from torquefit.explain.configurations.configuration import Configuration
from torquefit.explain.configurations.key_figures import key_figures
from torquefit.explain.configurations.sizing import deciding_rules, next_smaller
from torquefit.explain.recommend.choosing import favours_of
from torquefit.explain.recommend.comparisons import by_its_offer, why_ahead, why_behind
from torquefit.explain.recommend.contenders import Contender, preference_for, serves
from torquefit.explain.recommend.contest import Contest
from torquefit.explain.recommend.family_result import INCOMPLETE, FamilyResult
from torquefit.explain.recommend.jobs import DutyJob
from torquefit.explain.why_not.verdict import WhyNot
from torquefit.memos import lazy
from torquefit.results import recommendation as declared
from torquefit.results.answers import DutyValue
from torquefit.results.configuration import Check, Grade
from torquefit.results.recommendation import Alternative, JobOrigin, PassedOver
from torquefit.solving.verdicts import CONSULT
from torquefit.wording import Wording


class Recommendation(declared.Recommendation):
    """Chooses the one part to recommend from all families' results, and words the reasons."""

    job: str | None
    job_title: str
    job_origin: JobOrigin | None
    grade: Grade
    family: str | None
    configuration: Configuration | None

    def __init__(self, results: list[FamilyResult], job: DutyJob | None, wording: Wording) -> None:
        """`results` are in the library's order, which settles the last ties."""
        self.results, self._job, self.wording = results, job, wording
        self._contest = Contest(results, job)
        self.winner = winner = self._contest.winner
        self.job, self.job_origin = (job.job.name, job.origin) if job else (None, None)
        self.job_title = wording.words(job.job.title) if job else ""
        self.family, self.configuration = (winner.result.family, winner.best) if winner else (None, None)
        self.grade = winner.best.grade if winner else NONE

    @property
    def contenders(self) -> list[Contender]:
        return self._contest.contenders

    @lazy
    def cautions(self) -> list[Check]:
        return [concern.check for concern in self.configuration.concerns] if self.configuration else []

    @lazy
    def figures(self) -> list[str]:
        return key_figures(self.configuration) if self.configuration else []

    @lazy
    def duty(self) -> dict[str, DutyValue]:
        """What was given, and the defaults that the recommended part, or else the nearest miss, relies on."""
        part = self.configuration or (self.nearest.configuration if self.nearest else None)
        if not self.results:
            return {}
        case = part.case if part else self.results[0].case
        used = inputs_in_use(case.duty, case.reader.inputs, [(case, [part.choices])] if part else [])
        return duty_values(used, case.duty, self.wording)

    @lazy
    def _waiting(self) -> list[FamilyResult]:
        """The families for the job that lack an input."""
        return [
            one
            for one in self.results
            if serves(one, self._job) and one.status == INCOMPLETE and not self._objection(one)
        ]

    @lazy
    def open(self) -> list[str]:
        if self.configuration:
            return self.configuration.open_inputs
        return list(dict.fromkeys(problem.field for one in self._waiting for problem in one.problems))

    @lazy
    def alternatives(self) -> list[Alternative]:
        return [
            Alternative(one.result.family, one.best.grade, one.best, why_behind(one, self.contenders[0]))
            for one in self.contenders[1:]
        ]

    @lazy
    def passed_over(self) -> list[PassedOver]:
        contending = {one.result for one in self.contenders}
        others = sorted(
            (one for one in self.results if one not in contending), key=lambda one: not serves(one, self._job)
        )
        return [PassedOver(one.family, self.why_passed_over(one)) for one in others]

    @lazy
    def closest_family(self) -> FamilyResult | None:
        """When nothing serves the job: of the families that could, the one that misses by least.

        Each step down the order of preference counts as half a broken rule, so that the kind suits the duty.
        """
        if self.winner:
            return None
        tried = [one for one in self.results if serves(one, self._job) and one.nearest and not self._objection(one)]
        last = len(self._job.preference.order) if self._job and self._job.preference else 0
        return min(tried, key=lambda one: one.distance() + min(preference_for(one, self._job), last) / 2, default=None)

    @lazy
    def nearest(self) -> WhyNot | None:
        return self.closest_family.nearest_for(self.job) if self.closest_family else None

    @lazy
    def reason(self) -> str:
        return " ".join(filter(None, [self.question, *self.grounds]))

    @lazy
    def question(self) -> str:
        """The sentence that says what to ask the maker; empty if there is nothing to ask."""
        concerns = self.configuration.concerns if self.configuration else []
        points = " ".join(concern.brief for concern in concerns if concern.grade == CONSULT)
        return self.wording.say("recommend.ask", points=points) if points else ""

    @lazy
    def grounds(self) -> list[str]:
        """The reason without the question, sentence by sentence."""
        job, winner = self._job, self.winner
        assumption = self.results[0].case.advice(job.job.assumption) if job and job.origin == "assumed" else ""
        if winner is None:
            return [text for text in (*self._why_nothing(), assumption) if text]
        ahead = why_ahead(self.contenders, job.preference if job else None) if len(self.results) > 1 else ""
        best = winner.best
        sized = self._what_set_the_size(best)
        sentences = (self.departure, *self._favours_met(best), sized, by_its_offer(self.contenders), ahead, assumption)
        return [text for text in sentences if text]

    def _objection(self, result: FamilyResult) -> str:
        return " ".join(objections(result.case))

    def why_passed_over(self, result: FamilyResult) -> str:
        say = self.wording.say
        if objection := self._objection(result):
            return objection
        if not serves(result, self._job):
            jobs = result.case.family.input_set.policy.jobs
            theirs = self.wording.join([self.wording.words(jobs[name].title) for name in result.case.family.serves])
            return say("recommend.other_job", theirs=theirs)
        if result.first and (caps := [one.check.text for one in result.first.concerns if one.grade == NONE]):
            return " ".join(caps)
        return say("recommend.no_variant", job=self.job_title) if result.first else result.message

    def _why_nothing(self) -> list[str]:
        say = self.wording.say
        for case in (one.case for one in self.results[:1]):
            caps = case.family.input_set.policy.caps.values()
            if barred := [case.advice(cap.message) for cap in caps if cap.grade == NONE and case.holds(cap.when, None)]:
                return barred
        if waiting := [one for one in self._waiting if one.case.family.serves or not self.nearest]:
            return [say("recommend.waiting", family=waiting[0].title), *(one.message for one in waiting[0].problems)]
        lead = say("recommend.nothing_for", job=self.job_title) if self._job else say("report.nothing")
        if self.nearest:
            return [
                lead,
                say("recommend.nearest", miss=self.nearest.headline),
                *(one.brief for one in self.nearest.reasons),
            ]
        titles = {one.family: one.title for one in self.results} if len(self.results) > 1 else {}
        return [
            lead,
            *(f"{titles[one.family]}: {one.reason}" if titles else one.reason for one in self.passed_over[:1]),
        ]

    @lazy
    def departure(self) -> str:
        """The sentence that says why the recommended part is not its family's first in rank; empty if it is."""
        if (winner := self.winner) is None or winner.first.choices == winner.best.choices:
            return ""
        kept = {concern.brief for concern in winner.best.concerns}
        shared = {concern.check.rule for concern in winner.best.concerns}
        lessened = [one for one in winner.first.concerns if one.brief not in kept]
        avoided = [one for one in lessened if one.check.rule not in shared]
        if not avoided and (not lessened or self._favours_met(winner.best)):
            return ""
        names = {"first": winner.first.designation, "best": winner.best.designation}
        points = " ".join(one.brief for one in avoided or lessened)
        return self.wording.say("recommend.departure", **names, points=points)

    @staticmethod
    def _favours_met(best: Configuration) -> list[str]:
        case, choices = best.case, best.choices
        applying = (one for one in favours_of(case) if case.holds(one.when, choices) and case.holds(one.test, choices))
        return [case.fill(one.because, choices) for one in applying if one.because]

    def _what_set_the_size(self, best: Configuration) -> str:
        case = best.case
        if not (smaller := next_smaller(case, best.choices)):
            return "" if best.grade == CONSULT else self.wording.say("recommend.smallest")
        if not (rules := deciding_rules(case, best.choices)):
            return ""
        main = case.family.main_choice.name
        titles = [self.wording.in_sentence(rule.title) for rule in rules]
        return self.wording.say("recommend.sized", size=case.name_value(main, smaller[main]), rules="; ".join(titles))

    def __repr__(self) -> str:
        return f"Recommendation({self.grade}: {self.configuration.designation if self.configuration else None})"
