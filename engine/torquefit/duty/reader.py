"""Reads a whole duty: names, values, defaults, and what a family demands of it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from torquefit import limits
from torquefit.duty.values import NO_STYLE, DecimalStyle, FileValue, ValueReader, bounds, is_blank, quoted
from torquefit.errors import InputError, Problem
from torquefit.formula.evaluator import Facts, evaluate
from torquefit.formula.unknowns import MISSING, Unknown
from torquefit.library.model import DutyCondition, Family, Model
from torquefit.library.vocabulary import fold
from torquefit.suggestions import closest
from torquefit.wording import Wording, decimal_sign

# Free text that any duty may carry into its report.
LABELS = ("project", "remark")


@dataclass(slots=True)
class Duty:
    """`refused` names the inputs that were given but could not be read."""

    facts: Facts
    labels: dict[str, str]
    readings: dict[str, str]
    problems: list[Problem]
    refused: set[str]


def _as_text(label: str | float) -> str:
    return label if isinstance(label, str) else quoted(label)[1:-1]


def style_of_locale(locale: str | None) -> DecimalStyle:
    try:
        return DecimalStyle(decimal_sign(str(locale)), stated=True) if locale else NO_STYLE
    except ValueError:
        raise InputError.of("locale", f"{quoted(locale)} is not a locale; give one such as de or en_US") from None


class DutyReader:
    def __init__(self, model: Model) -> None:
        self.inputs = inputs = model.inputs
        self.formulas = {name: input.formula for name, input in inputs.items() if input.formula}
        self.defaults = {
            name: Unknown.of(MISSING, name) if input.default is None else input.default
            for name, input in inputs.items()
            if not input.formula
        }
        titles = {fold(title): name for name, input in inputs.items() for title in input.title.values()}
        synonyms = {fold(synonym): name for name, input in inputs.items() for synonym in input.spec.synonyms}
        self.names = titles | synonyms | {fold(name): name for name in (*LABELS, *inputs)}
        self._plain_ranges = {
            name: (max(low, limits.SMALLEST_NUMBER), high)
            for name, input in inputs.items()
            if input.is_quantity and input.spec.type == "number"
            for low, high in [bounds(input)]
        }

    def facts(self, given: dict[str, Any]) -> Facts:
        return Facts(self.defaults, self.formulas, given)

    def canonical(self, name: str) -> str | None:
        return name if name in self.inputs else self.names.get(fold(str(name)[: limits.VALUE_LENGTH]))

    def suggestion(self, name: str, cutoff: float = 0.7) -> str | None:
        match = closest(fold(name), self.names, cutoff)
        return self.names[match] if match else None

    def read(self, raw: Mapping[str, Any], wording: Wording, decimal_style: DecimalStyle = NO_STYLE) -> Duty:
        """Gathers problems instead of raising them, so that they can be reported together."""
        if not isinstance(raw, dict | Mapping):
            raise InputError.of("duty", wording.say("input.not_a_mapping"))
        given: dict[str, Any] = {}
        duty = Duty(self.facts(given), {}, {}, [], set())
        for name, value in raw.items():
            span = self._plain_ranges.get(name)
            if span and type(value) in (float, int) and span[0] <= value <= span[1] and name not in given:
                given[name] = float(value)
            else:
                try:
                    self._read_entry(name, value, duty, wording, decimal_style)
                except InputError as error:
                    duty.problems += error.problems
        duty.facts.update(given)
        return duty

    def _read_entry(self, typed: str, value: Any, duty: Duty, wording: Wording, decimal_style: DecimalStyle) -> None:
        name = self.canonical(typed)
        if name is None:
            match = self.suggestion(str(typed)[: limits.VALUE_LENGTH])
            duty.refused.add(match or "")
            message = wording.say("input.misspelt_name", match=match) if match else wording.say("input.unknown_name")
            raise InputError.of(quoted(typed)[1:-1], message)
        plain = value.value if isinstance(value, FileValue) else value
        if is_blank(plain):
            return
        if name in duty.facts.given or name in duty.labels:
            raise InputError.of(name, wording.say("input.twice"))
        if name not in self.inputs:
            if not isinstance(plain, str | int | float) or len(_as_text(plain)) > limits.REMARK_LENGTH:
                raise InputError.of(name, wording.say("input.bad_label", limit=limits.REMARK_LENGTH))
            duty.labels[name] = _as_text(plain).strip().encode(errors="replace").decode()
            return
        input = self.inputs[name]
        if type(plain) is str and plain in (input.node.type.options or ()):
            duty.facts.given[name] = plain
            return
        reader = ValueReader(input, value, wording, decimal_style)
        try:
            duty.facts.given[name] = reader.read()
        except InputError:
            duty.refused.add(name)
            raise
        if reader.note:
            duty.readings[name] = reader.note


def _raised(demand: DutyCondition, family: Family, duty: Duty, wording: Wording) -> list[Problem]:
    if evaluate(demand.when, duty.facts) is not True or duty.refused & {demand.input, *demand.when.inputs}:
        return []
    return [Problem(demand.input, wording.fill(demand.message, family, duty.facts))]


def contradictions(family: Family, duty: Duty, wording: Wording) -> list[Problem]:
    return [problem for demand in family.refusals for problem in _raised(demand, family, duty, wording)]


def lacking(family: Family, duty: Duty, wording: Wording) -> list[Problem]:
    """The inputs without which the family cannot answer."""
    facts = duty.facts
    problems = [
        Problem(input.name, wording.say("input.required", title=wording.words(input.title)))
        for input in family.required
        if type(facts[input.name]) is Unknown and input.name not in duty.refused
    ]
    for demand in family.needs:
        if demand.input not in facts.given:
            problems += _raised(demand, family, duty, wording)
    return problems
