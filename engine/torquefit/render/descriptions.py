"""Describes families and inputs, for forms and listings."""

from collections.abc import Iterable

from torquefit.duty.values import bounds
from torquefit.library.model import Family, Input
from torquefit.library.vocabulary import Vocabulary, whole
from torquefit.results import descriptions
from torquefit.wording import Wording


def _values(vocabulary: Vocabulary, wording: Wording) -> list[descriptions.Titled]:
    return [descriptions.Titled(one, wording.words(vocabulary.titles.get(one)) or None) for one in vocabulary.values]


def describe_input(input: Input, wording: Wording) -> descriptions.Input:
    spec, unit = input.spec, input.node.type.unit
    least, most = bounds(input) if input.is_quantity else (None, None)
    return descriptions.Input(
        name=input.name,
        title=wording.words(spec.title),
        help=wording.advice(spec.help, input.peers),
        group=wording.words(spec.group),
        type=spec.type,
        unit=unit.label or None,
        usual=list(spec.usual) if spec.usual else None,
        min=least,
        max=most,
        values=_values(input.vocabulary, wording),
        required=spec.required,
        start=spec.start or spec.required,
        default=whole(input.default),
        default_text=None if input.default is None else wording.value(input.default, unit, input.vocabulary),
        synonyms=spec.synonyms,
    )


def _describe_family(family: Family, wording: Wording) -> descriptions.Family:
    return descriptions.Family(
        name=family.name,
        title=wording.words(family.title),
        summary=wording.words(family.summary),
        inputs=[describe_input(input, wording) for input in family.inputs.values()],
        choices=[
            descriptions.Choice(name, wording.words(choice.title), _values(choice.vocabulary, wording))
            for name, choice in family.choices.items()
        ],
        group=family.group or list(family.choices),
        examples=[
            descriptions.Example(wording.words(example.title) or family.name, example.duty)
            for example, _ in family.examples
            if example.show
        ],
    )


def describe_families(families: Iterable[Family], wording: Wording) -> descriptions.Families:
    return descriptions.Families([_describe_family(family, wording) for family in families])
