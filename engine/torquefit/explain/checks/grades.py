"""The grade of a configuration: how far an engineer can rely on it, given what is checked and what is not."""

from collections.abc import Iterable, Iterator
from itertools import filterfalse
from operator import itemgetter
from typing import Any, Final, NamedTuple

from torquefit.duty.prose import advice_on
from torquefit.explain.case import Case
from torquefit.explain.checks.check import RuleCheck, checks_of
from torquefit.explain.checks.outcome import Outcome, judge
from torquefit.explain.checks.safeguards import Holds, idle_namesakes
from torquefit.formula.evaluator import Facts
from torquefit.formula.types import Choices, Column
from torquefit.formula.unknowns import PARTIAL, UNPUBLISHED, Unknown
from torquefit.library.model import Clause, Family, Input, InputSet, without_prefix
from torquefit.memos import kept_on_first
from torquefit.results.configuration import Check, Grade, Status
from torquefit.solving.configurations import Ranked
from torquefit.solving.traits import Trait
from torquefit.solving.verdicts import CONSULT, FAIL, PASS, UNCHECKED, WARN, is_demanded

CLEAR: Final = "clear"
CAUTION: Final = "caution"
NONE: Final = "none"
ORDER: dict[Grade, int] = {CLEAR: 0, CAUTION: 1, CONSULT: 2, NONE: 3}
_BY_STATUS: dict[Status, Grade] = {WARN: CAUTION, CONSULT: CONSULT, FAIL: NONE}
_STATUS_OF: dict[Grade, Status] = {grade: status for status, grade in _BY_STATUS.items()}


class DutyCheck(Check):
    """A check that comes from no rule of the family, such as a cap of the policy or a demand that no rule reads."""

    def __init__(self, rule: str, title: str, grade: Grade, text: str, source: str) -> None:
        figures = dict.fromkeys(("actual", "limit", "unit", "utilisation"))
        said = {"rule": rule, "title": title, "status": _STATUS_OF[grade], "text": text, "source": source}
        vars(self).update(figures, **said, sizing=False, formula="", ours=True, needs=[], notes=[])


class Concern(NamedTuple):
    """A check that lowers a configuration's grade, and the grade that it leads to. The check may be `unchecked`."""

    grade: Grade
    check: Check

    @property
    def gist(self) -> str:
        return self.check.gist if isinstance(self.check, RuleCheck) else self.check.text

    @property
    def brief(self) -> str:
        return self.check.brief if isinstance(self.check, RuleCheck) else f"{self.check.title}: {self.check.text}"


def worst(concerns: Iterable[Concern]) -> Grade:
    return max((concern.grade for concern in concerns), key=ORDER.__getitem__, default=CLEAR)


@kept_on_first
def _reading(family: Family) -> tuple[list[Input], set[str]]:
    """Returns the policy's `must_read` inputs, and the names of the inputs that the family takes into account."""
    policy, read = family.input_set.policy, set(map(without_prefix, family.judged_inputs))
    read |= policy.job.inputs if policy.job and family.serves else set()
    return [family.input_set.inputs[name] for name in policy.must_read], read


def _demands(input_set: InputSet, facts: Facts) -> list[Input]:
    return [input for input in input_set.inputs.values() if is_demanded(input, facts)]


def objections(case: Case) -> list[str]:
    """Returns the messages of the family's `cannot` conditions that hold: why it cannot meet the duty at all."""
    return [case.fill(one.message) for one in case.family.objections if case.holds(one.when, None)]


class Grader:
    """Grades the configurations of one case."""

    def __init__(self, case: Case) -> None:
        self.case, family, facts = case, case.family, case.facts
        self._demands = facts.keep(_demands, family.input_set, case.given)
        caps = (cap for cap in family.input_set.policy.caps.values() if family.rules.keys().isdisjoint(cap.unless_rule))
        self._caps = [cap for cap in caps if case.holds(cap.when, None)]
        # The tests show of the built-in families that they hold every load.
        self._holds = None if all(place.is_builtin for place in family.files) else Holds(case)
        self._sightings = [one for one in case.duty.sightings if case.holds(one.topic.when, None)]
        # The inputs that would lift a cap, or that a remark calls for.
        self.wanted = {*(cap.asks for cap in self._caps), *(one.topic.input for one in self._sightings)} - {None}
        self.of_the_duty = [
            *(self._finding("cannot", case.wording.say("grade.cannot"), NONE, text) for text in objections(case)),
            *self._unread(),
            *self._unstated(),
        ]
        for name in idle_namesakes(family):
            text = case.say_to_reader("grade.not_replaced", name=name)
            self.of_the_duty.append(self._finding("not_replaced", case.say_to_reader("sheet.changed"), CONSULT, text))
        self.of_the_duty += [
            self._finding("reading", case.wording.say("grade.reading"), CAUTION, text) for text in case.duty.doubts
        ]
        self._effects: dict[Clause, Trait] = {}
        self._concerns: dict[tuple[Any, ...], list[Concern]] = {}

    def _finding(self, rule: str, title: str, grade: Grade, text: str) -> Concern:
        return Concern(grade, DutyCheck(rule, title, grade, text, self.case.wording.say("check.ours")))

    def _unread(self) -> Iterator[Concern]:
        """Yields a concern for each demand, and each given `must_read` input, that the family does not check."""
        case, wording = self.case, self.case.wording
        must_read, read = _reading(case.family)
        asked = [*self._demands, *(input for input in must_read if input.name in case.facts.given)]
        for name, input in {without_prefix(input.name): input for input in asked}.items():
            if name not in read:
                value = wording.value(case.facts[input.name], input.node.type.unit, input.vocabulary)
                yield self._finding(name, wording.words(input.title), CONSULT, wording.say("grade.unread", value=value))

    def _unstated(self) -> Iterator[Concern]:
        """Yields a concern for each topic that a remark mentions, but no input states."""
        input_set, wording = self.case.family.input_set, self.case.wording
        for sighting in self._sightings:
            name = sighting.topic.input
            title = wording.words(input_set.inputs[name].title) if name else wording.say("grade.not_covered")
            yield self._finding(name or "not_covered", title, CAUTION, advice_on(sighting, input_set, wording))

    def _of_unchecked(self, found: Outcome) -> Grade | None:
        clause, result = found.clause, found.result
        if clause.rule.essential:
            return CONSULT
        if result.lacks_input or result.has(PARTIAL):
            return None
        # Only a published figure is lacking, and that lowers the grade. The clause is excused if its author wrote
        # `unknown` (an empty cell names its column instead), or if every input that it reads is a possible demand.
        # Neither excuse counts if this duty makes one of those demands.
        is_excused = all(kind == UNPUBLISHED and not isinstance(subject, Column) for kind, subject in result.reasons)
        is_excused |= bool(clause.demands) and len(clause.demands) == len(clause.require.inputs)
        is_doubtful = not is_excused or not set(clause.demands).isdisjoint(self._demands)
        return (clause.warning_grade if clause.otherwise == WARN else CONSULT) if is_doubtful else None

    def _of_outcome(self, found: Outcome) -> Grade | None:
        if found.status == WARN:
            return found.clause.warning_grade
        return self._of_unchecked(found) if found.status == UNCHECKED else _BY_STATUS.get(found.status)

    def _grade_of(self, check: RuleCheck) -> Grade | None:
        """Returns the worst grade that the check's outcomes lead to, or None. The result is cached on the check."""
        if check.grades is None:
            check.grades = sorted(filter(None, map(self._of_outcome, check.outcomes)), key=ORDER.__getitem__)
        return check.grades[-1] if check.grades else None

    def _left_open(self, demand: Input, checks: list[RuleCheck]) -> Iterator[Concern]:
        """Yields a concern if all clauses that read a demand are unchecked.

        The grade is `consult` if the first of them can block and lacks a published figure, and else `caution`.
        """
        reading = [(check, one) for check in checks for one in check.outcomes if demand in one.clause.demands]
        if reading and all(one.status == UNCHECKED for _, one in reading):
            check, first = reading[0]
            is_hopeless = type(first.result) is Unknown and first.result.has(UNPUBLISHED)
            yield Concern(CONSULT if is_hopeless and first.clause.otherwise != WARN else CAUTION, check)

    def concerns(self, choices: Choices) -> list[Concern]:
        """Returns all that lowers a configuration's grade, the gravest first."""
        if (key := tuple(choices.items())) not in self._concerns:
            self._concerns[key] = self._find_concerns(choices)
        return list(self._concerns[key])

    def _find_concerns(self, choices: Choices) -> list[Concern]:
        wording, checks = self.case.wording, checks_of(self.case, choices)
        found = [Concern(grade, check) for check in checks if check.status != PASS and (grade := self._grade_of(check))]
        # A demand can be left open only where no check of it has passed outright.
        passed = {one for check in checks if check.status == PASS for one in check.lead.clause.demands}
        for demand in filterfalse(passed.__contains__, self._demands):
            found += [one for one in self._left_open(demand, checks) if all(one.check is not f.check for f in found)]
        found += self.of_the_duty
        is_open = checks and all(check.status == UNCHECKED for check in checks)
        if is_open and not any(rule.essential for rule in self.case.family.rules.values()):
            found.append(
                self._finding("unchecked", wording.say("report.unchecked"), CONSULT, wording.say("grade.nothing"))
            )
        for hold in self._holds.unlimited(choices) if self._holds and ORDER[worst(found)] < ORDER[CONSULT] else ():
            found.append(self._finding(hold.name, wording.words(hold.title), CONSULT, self.case.advice(hold.message)))
        for cap in self._caps:
            title = wording.words(cap.title)
            # A family's own rule on the same matter says it better.
            if ORDER[cap.grade] > ORDER[worst(one for one in found if one.check.title == title)]:
                found.append(self._finding(cap.name, title, cap.grade, self.case.advice(cap.message)))
        return sorted(found, key=lambda concern: -ORDER[concern.grade])

    def _badness(self, choices: Choices) -> tuple[int, int, int]:
        """Returns the configuration's grade, and its numbers of cautions and of concerns. Smaller is better."""
        concerns = self.concerns(choices)
        return ORDER[worst(concerns)], sum(one.grade == CAUTION for one in concerns), len(concerns)

    def _clauses_of_concern(self, choices: Choices) -> list[Clause]:
        """Returns the clauses behind a configuration's concerns that could turn out differently for another one."""
        checks = [one.check for one in self.concerns(choices)]
        rules = {check.definition for check in checks if isinstance(check, RuleCheck)}
        if not rules:
            return []
        clauses = [clause for some in self.case.clauses.values() for clause in some]
        demands = {one for clause in clauses if clause.rule in rules for one in clause.demands} & set(self._demands)
        return [one for one in clauses if one.scope and (one.rule in rules or not demands.isdisjoint(one.demands))]

    def _effect(self, clause: Clause) -> Trait:
        """Returns the clause's effect on each configuration: its status, the grade that follows, and whether a
        published figure is lacking. It is None where the clause does not apply.
        """

        def effect(choices: Choices) -> tuple[Any, ...] | None:
            if (found := judge(clause, self.case, choices)) is None:
                return None
            return found.status, self._of_outcome(found), found.status == UNCHECKED and found.result.has(UNPUBLISHED)

        if clause not in self._effects:
            self._effects[clause] = Trait(clause.scope, effect, (clause, self.case.facts))
        return self._effects[clause]

    def best(self, *lists: Ranked) -> tuple[Ranked, Choices] | None:
        """Returns the best configuration and the list that it is in, or None if all lists are empty.

        The best grade wins, then the fewest cautions, the fewest concerns, the earlier list and the rank. Cautions are
        counted so that one which every part has does not hide one that can be avoided.

        Not all configurations are graded. One that has the same outcomes as a graded one, in the clauses behind that
        one's concerns, cannot be better and is skipped.
        """
        graded: list[tuple[tuple[int, int, int], int, Choices]] = []
        for number, left in enumerate(lists):
            costs: dict[Clause, Trait] = {}
            while left:
                choices = left.best(list(costs.values()))
                graded.append((self._badness(choices), number, choices))
                if not (clauses := self._clauses_of_concern(choices)):
                    break
                costs |= {clause: _counting(self._effect(clause)) for clause in clauses if clause not in costs}
                left = left.without(*(effect.among(effect.of(choices)) for effect in map(self._effect, clauses)))
            if graded and min(graded, key=itemgetter(0))[0][0] < ORDER[CONSULT]:
                break  # Later lists need the maker's consent, so they cannot do better.
        if len(graded) > 1:
            key, facts = self.case.solver.ranks.key, self.case.facts
            graded.sort(key=lambda one: (*one[:2], key(facts, one[2])))
        return (lists[graded[0][1]], graded[0][2]) if graded else None


def _counting(effect: Trait) -> Trait:
    """Returns a cost of 1 where a clause lowers the grade, so that the next configuration tried avoids that."""
    return Trait(effect.scope, lambda choices: int(bool((found := effect.of(choices)) and found[1])), effect.follows)


@kept_on_first
def grader_of(case: Case) -> Grader:
    return Grader(case)
