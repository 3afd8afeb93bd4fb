"""Values as results report them: in the library's units, unrounded."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass
from typing import Any

from torquefit.duty.reader import Duty
from torquefit.duty.values import is_usual
from torquefit.language.gaps import Gap
from torquefit.language.model import Input
from torquefit.voice import Voice, voice_for


@dataclass(frozen=True)
class Quantity:
    """`estimated`: computed with the nearest published figure, since the duty lies beyond them."""

    value: Any
    unit: str | None
    estimated: bool
    title: str
    text: str

    def to_dict(self) -> dict[str, Any]:
        return dict(vars(self))


@dataclass(frozen=True)
class DutyValue:
    """`origin` is given, assumed or derived. `note` says how an unclear text was read."""

    value: Any
    unit: str | None
    origin: str
    title: str
    text: str
    note: str | None

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)


def duty_values(inputs: Iterable[Input], duty: Duty, voice: Voice) -> dict[str, DutyValue]:
    described = {}
    for input in inputs:
        name, value, unit = input.name, duty.facts[input.name], input.node.type.unit
        if type(value) is Gap:
            continue
        origin = "given" if name in duty.facts.given else "derived" if input.spec.derive else "assumed"
        text, note = voice.value(value, unit, input.vocabulary, voice.full_digits), duty.readings.get(name)
        if origin == "given" and input.is_quantity and not is_usual(input, value):
            note = " ".join(
                filter(None, (note, voice.say("input.unusual", value=voice_for(voice.language).quantity(value, unit))))
            )
        described[name] = DutyValue(value, unit.label or None, origin, voice.words(input.title), text, note)
    return described
