"""Describes families and inputs as plain data, fully enough to build a form from."""

from typing import Any

from torquefit.duty.values import bounds
from torquefit.language.model import Family, Input
from torquefit.language.vocabulary import Vocabulary, whole
from torquefit.voice import Voice


def _values(vocabulary: Vocabulary, voice: Voice) -> list[dict[str, Any]]:
    return [{"value": value, "title": voice.words(vocabulary.titles.get(value)) or None} for value in vocabulary.values]


def describe_input(input: Input, voice: Voice) -> dict[str, Any]:
    spec, unit = input.spec, input.node.type.unit
    least, most = bounds(input) if input.is_quantity else (None, None)
    return {
        "name": input.name,
        "title": voice.words(spec.title),
        "help": voice.words(spec.help),
        "group": voice.words(spec.group),
        "type": spec.type,
        "unit": unit.label or None,
        "usual": list(spec.usual) if spec.usual else None,
        "min": least,
        "max": most,
        "values": _values(input.vocabulary, voice),
        "required": spec.required,
        "start": spec.start or spec.required,
        "default": whole(input.default),
        "default_text": None if input.default is None else voice.value(input.default, unit, input.vocabulary),
        "synonyms": spec.synonyms,
    }


def describe_family(family: Family, voice: Voice) -> dict[str, Any]:
    return {
        "name": family.name,
        "title": voice.words(family.title),
        "summary": voice.words(family.summary),
        "inputs": [describe_input(input, voice) for input in family.inputs.values()],
        "choices": [
            {"name": name, "title": voice.words(choice.title), "values": _values(choice.vocabulary, voice)}
            for name, choice in family.choices.items()
        ],
        "group": family.group or list(family.choices),
        "examples": [
            {"title": voice.words(example.title) or family.name, "duty": example.duty}
            for example, _ in family.examples
            if example.show
        ],
    }
