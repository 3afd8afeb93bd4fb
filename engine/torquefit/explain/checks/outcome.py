"""One clause applied to one configuration: its status, its figures and its text."""

import math
from typing import Any

from torquefit.explain.case import Case
from torquefit.explain.checks.editions import deciding_readings
from torquefit.explain.checks.notation import (
    in_figures,
    in_symbols,
    working,
    working_after_steps,
    working_text,
)
from torquefit.explain.sharing import shared
from torquefit.formula.evaluator import Facts, evaluate
from torquefit.formula.functions import COMPARISONS
from torquefit.formula.nodes import Comparison, Node
from torquefit.formula.notation import SIGNS
from torquefit.formula.types import Choices
from torquefit.formula.unknowns import ESTIMATED, OUTSIDE, UNPUBLISHED, Unknown, bounds_of, figure
from torquefit.library.model import Clause
from torquefit.memos import lazy
from torquefit.solving.verdicts import CONSULT, PASS, UNCHECKED, clause_status

# The actual value, its limit, and the utilisation where a ratio of the two means something.
Figures = tuple[float | None, float | None, float | None]
_NO_INPUTS = frozenset[str]()


def _measured(clause: Clause, left: Any, right: Any) -> Figures:
    assert clause.unit and type(clause.require) is Comparison
    sign, actual, limit = clause.require.sign, left, right
    if type(left) is Unknown or type(right) is Unknown:
        actual, limit = figure(left), figure(right)
        if (actual is None or limit is None) and sign[0] in "<>" and figure(COMPARISONS[sign](left, right)) is False:
            # Use the bounds that come nearest to passing.
            actual, limit = bounds_of(left)[sign[0] == ">"], bounds_of(right)[sign[0] == "<"]
    load, capacity = (actual, limit) if sign[0] == "<" else (limit, actual)
    has_ratio = sign[0] in "<>" and not clause.unit.offset and load is not None and load >= 0 and (capacity or 0) > 0
    return actual, limit, load / capacity if has_ratio else None


def measure(clause: Clause, facts: Facts, choices: Choices) -> Figures:
    return _measured(clause, *evaluate(clause.with_sides, facts, choices)[1:]) if clause.unit else (None, None, None)


@shared(lambda needs, case: [])
def _asking_for(needs: frozenset[str], case: Case, choices: None) -> str:
    wording, inputs = case.wording, case.family.inputs
    titles = {name: wording.in_sentence(inputs[name].title) for name in inputs if name in needs}
    wanted = [f"{title} ({name})" if wording.typed else title for name, title in titles.items()]
    return wording.say("check.needs", inputs=wording.join(wanted))


class Outcome:
    """The result of one clause for one configuration.

    If the clause compares two numbers, the left side is the `actual` value and the right side its `limit`.
    """

    actual: float | None = None
    limit: float | None = None
    utilisation: float | None = None

    def __init__(self, clause: Clause, case: Case, choices: Choices) -> None:
        self.clause, self.case, self.choices, self.unit = clause, case, choices, clause.unit
        if self.unit is None:
            self.result = evaluate(clause.test, case.facts, choices)
        else:
            self.result, left, right = evaluate(clause.with_sides, case.facts, choices)
            self.actual, self.limit, self.utilisation = _measured(clause, left, right)
        self.status = PASS if self.result is True else clause_status(clause, self.result, case.facts)
        self.has_figures = self.actual is not None and self.limit is not None
        self.is_violated = self.result is not True and figure(self.result) is False
        self.needs: frozenset[str] = self.result.absent_inputs if self.status == UNCHECKED else _NO_INPUTS

    def _digits(self) -> int:
        """Returns enough significant digits to tell the sides apart, so that 1600 never seems to exceed 1600."""
        if self.actual is None or self.limit is None or math.isclose(self.actual, self.limit) or self.unit is None:
            return 4
        if not self.unit.offset and not math.isclose(self.actual, self.limit, rel_tol=2e-3):
            return 4
        quantity = self.case.wording.quantity
        differing = (
            n for n in range(4, 11) if quantity(self.actual, self.unit, n) != quantity(self.limit, self.unit, n)
        )
        return next(differing, 11)

    @property
    def _is_share(self) -> bool:
        """Whether a percentage is compared with a limit of 100 %, so that the utilisation would only repeat it."""
        return self.unit is not None and self.unit.label == "%" and self.limit == 100 and self.is_upper_limit

    @property
    def is_upper_limit(self) -> bool:
        return type(self.clause.require) is Comparison and self.clause.require.sign[0] == "<"

    @property
    def is_overloaded(self) -> bool:
        return self.is_violated and self.is_upper_limit and self.utilisation is not None

    def calculation(self, in_full: bool, after_steps: bool = False) -> str:
        if not (text := self.comparison(in_full, after_steps)):
            return ""
        # Show no utilisation for a missed lower limit, where 150 % would read as plenty.
        if self.utilisation is None or self._is_share or (self.is_violated and not self.is_upper_limit):
            return f"{text}."
        return f"{text} ({self.case.wording.percent(self.utilisation)})."

    def comparison(self, in_full: bool, after_steps: bool = False) -> str:
        case, require, wording = self.case, self.clause.require, self.case.wording
        if not self.has_figures or self.unit is None or type(require) is not Comparison:
            return ""
        digits = self._digits()
        if after_steps:
            actual, limit = (working_after_steps(side, case, self.choices, digits) for side in require.operands)
        elif in_full and digits == 4:
            actual, limit = [working_text(side, case, self.choices) for side in require.operands]
        elif in_full:
            actual, limit = (" = ".join(working(side, case, self.choices, digits)) for side in require.operands)
        else:
            actual, limit = (wording.value(side, self.unit, digits=digits) for side in (self.actual, self.limit))
        if self.is_violated or (self.result is not True and case.value(require, self.choices) is False):
            key = "share" if self._is_share and require.sign == "<=" else require.sign
            return wording.say(f"violated.{key}", actual=actual, limit=limit)
        return f"{actual} {SIGNS.get(require.sign, require.sign)} {limit}"

    def _doubts(self, unknown: Unknown) -> list[str]:
        wording = self.case.wording
        if unknown.has(UNPUBLISHED) and not self.is_violated:
            return [wording.say("check.ask_limit" if self.status == CONSULT else "check.unpublished")]
        doubts = []
        if self.is_violated and not unknown.has(ESTIMATED):
            return [wording.say("check.fails_anyway")]
        if self.needs:
            doubts.append(_asking_for(self.needs, self.case, None))
        beyond = sorted({wording.words(subject.title) for kind, subject in unknown.reasons if kind == OUTSIDE})
        if beyond and (self.has_figures or not self.needs):
            key = "outside_fails" if self.is_violated else "outside_nearest" if self.has_figures else "outside"
            doubts.append(wording.say(f"check.{key}", what=wording.join(beyond)))
        return doubts

    @lazy
    def formula(self) -> str:
        return in_symbols(self.clause.require, self.case, self.choices)

    @lazy
    def notes(self) -> tuple[str, ...]:
        return deciding_readings(self.clause, self.status, self.case, self.choices)

    @property
    def message(self) -> str:
        if self.clause.message and self.is_violated:
            said = self.case.fill(self.clause.message, self.choices)
            return said if said.endswith((".", "?", "!", ":")) or not said else f"{said}."
        return ""

    @lazy
    def text(self) -> str:
        return self.worded(in_full=True)

    def worded(self, in_full: bool, after_steps: bool = False) -> str:
        """Returns the outcome as text.

        With `in_full`, it shows how both sides are calculated, and otherwise only their figures. With `after_steps`, it
        does not repeat the steps that the calculation has already shown.
        """
        case, require = self.case, self.clause.require
        message = self.message
        says_it_all = message and self.clause.is_equation
        sentences = [message, "" if says_it_all else self.calculation(in_full, after_steps)]
        if not any(sentences) and self.status == PASS:
            sentences.append(case.wording.say("check.holds"))
        elif not any(sentences) and self.is_violated:
            symbols, figures = (write(require, case, self.choices) for write in (in_symbols, in_figures))
            sentences.append(case.say_to_reader("check.does_not_hold", formula=symbols, figures=figures))
        if type(self.result) is Unknown:
            sentences += self._doubts(self.result)
        return " ".join(filter(None, [*sentences, *self.notes]))


def formulas_behind(clause: Clause, case: Case) -> list[Node]:
    return [*clause.verdict_formulas, *case.formulas_in(clause.message)]


def judge(clause: Clause, case: Case, choices: Choices) -> Outcome | None:
    """Returns the outcome of one of `case.clauses`, or None if the clause does not apply to this configuration.

    `choices` need hold only the choices that the clause tests.
    """
    if (when := clause.when) and when.choices and evaluate(when, case.facts, choices) is False:
        return None
    return Outcome(clause, case, choices)


outcome = shared(formulas_behind)(judge)
