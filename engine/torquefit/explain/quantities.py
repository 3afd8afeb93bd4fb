"""The inputs as results report them: in the library's units, unrounded."""

from collections.abc import Iterable
from typing import Literal

from torquefit.duty.reader import Duty
from torquefit.duty.values import is_usual
from torquefit.formula.unknowns import Unknown
from torquefit.library.model import Input
from torquefit.results.answers import DutyValue
from torquefit.wording import Wording, wording_for


def duty_values(inputs: Iterable[Input], duty: Duty, wording: Wording) -> dict[str, DutyValue]:
    described = {}
    for input in inputs:
        name, value, unit = input.name, duty.facts[input.name], input.node.type.unit
        if type(value) is Unknown:
            continue
        origin: Literal["given", "derived", "assumed"] = (
            "given" if name in duty.facts.given else "derived" if input.spec.derive else "assumed"
        )
        text, note = wording.value(value, unit, input.vocabulary, wording.full_digits), duty.readings.get(name)
        if origin == "given" and input.is_quantity and not is_usual(input, value):
            note = " ".join(
                filter(
                    None,
                    (note, wording.say("input.unusual", value=wording_for(wording.language).quantity(value, unit))),
                )
            )
        described[name] = DutyValue(value, unit.label or None, origin, wording.words(input.title), text, note)
    return described
