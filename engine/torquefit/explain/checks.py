"""A rule applied to a configuration: its outcome, figures and wording."""

import math
from functools import cached_property
from typing import Any

from torquefit.explain.case import Case
from torquefit.explain.editions import deciding_readings
from torquefit.explain.notation import SIGNS, Figures, Symbols, working
from torquefit.language.evaluator import evaluate
from torquefit.language.gaps import OUTSIDE, UNPUBLISHED, Gap, figure
from torquefit.language.model import Clause, Rule
from torquefit.language.tree import Choices
from torquefit.solving.solver import Deciding
from torquefit.solving.verdicts import PASS, SEVERITY, UNCHECKED, status_of


def _measure(clause: Clause, case: Case, choices: Choices) -> tuple[float | None, float | None, float | None]:
    """The actual value, its limit, and the utilisation where a ratio of the two means something."""
    if clause.unit is None:
        return None, None, None
    (left, right), op = clause.require.args, clause.require.op
    actual, limit = figure(evaluate(left, case.facts, choices)), figure(evaluate(right, case.facts, choices))
    load, capacity = (actual, limit) if op[0] == "<" else (limit, actual)
    has_ratio = op[0] in "<>" and not clause.unit.offset and load is not None and load >= 0 and (capacity or 0) > 0
    return actual, limit, load / capacity if has_ratio else None


class Outcome:
    """One clause. The left side of a comparison is the actual value, the right side its limit."""

    def __init__(self, clause: Clause, case: Case, choices: Choices) -> None:
        self.clause, self.case, self.choices = clause, case, choices
        self.result = case.value(clause.test, choices)
        self.status = status_of(self.result, clause.otherwise)
        self.actual, self.limit, self.utilisation = _measure(clause, case, choices)
        self.unit = clause.unit

    @property
    def has_figures(self) -> bool:
        return self.actual is not None and self.limit is not None

    @property
    def is_violated(self) -> bool:
        return figure(self.result) is False

    @property
    def needs(self) -> frozenset[str]:
        return self.result.absent_inputs if self.status == UNCHECKED else frozenset()

    def _digits(self) -> int:
        """Enough to tell the two sides apart, so that 1600 never seems to exceed 1600."""
        if self.actual is None or self.limit is None or math.isclose(self.actual, self.limit) or self.unit is None:
            return 4
        if not self.unit.offset and not math.isclose(self.actual, self.limit, rel_tol=2e-3):
            return 4
        quantity = self.case.voice.quantity
        differing = (
            n for n in range(4, 11) if quantity(self.actual, self.unit, n) != quantity(self.limit, self.unit, n)
        )
        return next(differing, 11)

    def calculation(self, in_full: bool) -> str:
        case, require, voice = self.case, self.clause.require, self.case.voice
        if not self.has_figures or self.unit is None:
            return ""
        digits = self._digits()
        if in_full:
            actual, limit = (" = ".join(working(side, case, self.choices, digits)) for side in require.args)
        else:
            actual, limit = (voice.value(side, self.unit, digits=digits) for side in (self.actual, self.limit))
        if self.is_violated or case.value(require, self.choices) is False:
            text = voice.say(f"violated.{require.op}", actual=actual, limit=limit)
        else:
            text = f"{actual} {SIGNS.get(require.op, require.op)} {limit}"
        return f"{text} ({voice.percent(self.utilisation)})." if self.utilisation is not None else f"{text}."

    def _doubts(self, gap: Gap) -> list[str]:
        voice, inputs = self.case.voice, self.case.family.inputs
        if gap.has(UNPUBLISHED) and not self.is_violated:
            return [voice.say("check.unpublished")]
        doubts = []
        if self.needs:
            wanted = [f"{voice.in_sentence(inputs[name].title)} ({name})" for name in inputs if name in self.needs]
            doubts.append(voice.say("check.needs", inputs=voice.join(wanted)))
        beyond = sorted({voice.words(subject.title) for kind, subject in gap.reasons if kind == OUTSIDE})
        if beyond and (self.has_figures or not self.needs):
            key = "outside_fails" if self.is_violated else "outside_nearest" if self.has_figures else "outside"
            doubts.append(voice.say(f"check.{key}", what=voice.join(beyond)))
        return doubts

    @cached_property
    def notes(self) -> list[str]:
        return deciding_readings(self.clause, self.status, self.case, self.choices)

    @cached_property
    def message(self) -> str:
        if self.clause.message and self.is_violated:
            return self.case.fill(self.clause.message, self.choices)
        return ""

    @cached_property
    def text(self) -> str:
        return self.worded(in_full=True)

    def worded(self, in_full: bool) -> str:
        """In brief, the figures stand without the working."""
        case, require = self.case, self.clause.require
        says_it_all = self.message and require.op == "=="
        sentences = [self.message, "" if says_it_all else self.calculation(in_full)]
        if not any(sentences) and self.status == PASS:
            sentences.append(case.voice.say("check.holds"))
        elif not any(sentences) and self.is_violated:
            symbols, figures = (kind(case, self.choices).text(require) for kind in (Symbols, Figures))
            sentences.append(case.voice.say("check.does_not_hold", formula=symbols, figures=figures))
        if type(self.result) is Gap:
            sentences += self._doubts(self.result)
        return " ".join(filter(None, sentences + self.notes))


class Check:
    """A rule's outcome: that of its worst part. `actual` and `limit` are in `unit`."""

    def __init__(self, rule: Rule, case: Case, outcomes: list[Outcome]) -> None:
        self.rule, self.outcomes, self._case, self._title = rule.name, outcomes, case, rule.title
        self.lead = lead = outcomes[0] if len(outcomes) == 1 else max(outcomes, key=_weight)
        self.status = lead.status
        measured = lead if lead.unit else next((other for other in outcomes if other.unit), lead)
        self.actual, self.limit, self.utilisation = measured.actual, measured.limit, measured.utilisation
        self.unit = measured.unit.label if measured.unit else None
        self.ours = lead.clause.origin.ours
        self.sizing = measured.clause.sizing and self.utilisation is not None and self.status != UNCHECKED

    @property
    def title(self) -> str:
        return self._case.voice.words(self._title)

    @cached_property
    def text(self) -> str:
        alike = [other for other in self.outcomes if other.status == self.status != PASS and other is not self.lead]
        return " ".join(dict.fromkeys(outcome.text for outcome in (self.lead, *alike)))

    @property
    def brief(self) -> str:
        return f"{self.title}: {self.lead.worded(in_full=False)}"

    @property
    def source(self) -> str:
        return self._case.voice.origin(self.lead.clause.origin)

    @cached_property
    def formula(self) -> str:
        return Symbols(self._case, self.lead.choices).text(self.lead.clause.require)

    @property
    def needs(self) -> list[str]:
        """The inputs without which it stays unchecked."""
        wanted = {name for outcome in self.outcomes if not _is_unpublished(outcome) for name in outcome.needs}
        return [name for name in self._case.family.inputs if name in wanted]

    @property
    def notes(self) -> list[str]:
        return [note for outcome in self.outcomes for note in outcome.notes]

    def to_dict(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in _FIELDS}

    def __repr__(self) -> str:
        return f"Check({self.rule}: {self.status})"


_FIELDS = (
    *("rule", "title", "status", "actual", "limit", "unit", "utilisation", "sizing"),
    *("formula", "text", "source", "ours", "needs", "notes"),
)


def _is_unpublished(outcome: Outcome) -> bool:
    return type(outcome.result) is Gap and outcome.result.has(UNPUBLISHED)


def _weight(outcome: Outcome) -> tuple[int, bool, float]:
    """The worst status; then the limit that sizes the part, or for a temperature the nearest one."""
    nearness = outcome.utilisation
    if nearness is None:
        nearness = -abs((outcome.actual or 0) - (outcome.limit or 0)) if outcome.has_figures else -math.inf
    return SEVERITY[outcome.status], outcome.clause.sizing, nearness


def check(rule: Rule, case: Case, choices: Choices) -> Check | None:
    """None where the rule does not apply."""
    key = (rule, *[choices[name] for name in rule.choices])
    if key not in case.checks:
        applying = [c for c in rule.clauses if c.when is None or case.value(c.when, choices) is not False]
        outcomes = [Outcome(clause, case, choices) for clause in applying]
        case.checks[key] = Check(rule, case, outcomes) if outcomes else None
    result: Check | None = case.checks[key]
    return result


def closest_failure(rule: Rule, case: Case, candidates: list[Choices]) -> tuple[Check, Choices]:
    """Of candidates that all break the rule, the one that comes nearest to meeting it."""
    distinct = {tuple(map(choices.get, rule.choices)): choices for choices in reversed(candidates)}
    checks = [(found, choices) for choices in reversed(distinct.values()) if (found := check(rule, case, choices))]
    return min(checks, key=lambda pair: pair[0].utilisation or math.inf)


def least_overloaded(deciding: Deciding, case: Case, candidates: list[Choices]) -> Choices:
    """The same for one clause, without building a check for each candidate."""
    distinct = list({deciding.project(choices): choices for choices in reversed(candidates)}.values())[::-1]
    if len(distinct) == 1:
        return distinct[0]
    return min(distinct, key=lambda choices: _measure(deciding.clause, case, choices)[2] or math.inf)
