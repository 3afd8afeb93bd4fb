"""The most that a fully picked part could carry, with the rest of the duty unchanged."""

from dataclasses import dataclass
from typing import Any

from torquefit.explain.case import Case
from torquefit.explain.repairs import inputs_behind, round_values, state_bound
from torquefit.language.evaluator import Facts
from torquefit.language.tree import Choices
from torquefit.solving.verdicts import BLOCKING


@dataclass(frozen=True)
class Capacity:
    """`value` is None when no value meets all the rules that read the input."""

    input: str
    value: float | None
    unit: str | None
    text: str

    def to_dict(self) -> dict[str, Any]:
        return dict(vars(self))


def find_capacity(case: Case, choices: Choices) -> Capacity | None:
    spec, voice = case.family.capacity, case.voice
    if spec is None:
        return None
    input = case.family.inputs[spec.input]
    grid, unit, title = round_values(input), input.node.type.unit.label or None, voice.in_sentence(input.title)
    others = {name: value for name, value in case.facts.given.items() if name not in spec.without}

    def duty_at(value: float) -> Facts:
        return case.reader.facts({**others, input.name: value})

    lowest = duty_at(grid.at(grid.first))
    reading = [rule for rule in case.solver.deciding if input.name in inputs_behind(rule.clause.test, lowest)]
    most, limiting = grid.last, None
    for rule in reading:

        def holds(value: float, rule: Any = rule) -> bool:
            return rule.status(duty_at(value), choices) not in BLOCKING

        if not holds(grid.at(most)) and (value := grid.nearest(grid.at(most), -1, holds)) is not None:
            most, limiting = grid.below(value), rule
    value = grid.at(most)
    if blocking := next((rule for rule in reading if rule.status(duty_at(value), choices) in BLOCKING), None):
        rule_title = voice.words(blocking.clause.rule.title)
        return Capacity(input.name, None, unit, voice.say("why.no_capacity", title=title, rule=rule_title))
    if limiting is None:
        return None
    bound, rule_title = state_bound(input, value, -1, case), voice.words(limiting.clause.rule.title)
    return Capacity(input.name, value, unit, voice.say("why.capacity", title=title, value=bound, rule=rule_title))
