"""Reads a pick: values for some of a family's choices."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from torquefit import limits
from torquefit.duty.numerals import normalise
from torquefit.duty.values import ValueReader, is_blank, quoted
from torquefit.errors import InputError, Problem
from torquefit.formula.types import Choices
from torquefit.library.model import Choice, Family
from torquefit.library.vocabulary import fold, spell
from torquefit.memos import kept_on_first
from torquefit.suggestions import closest, listing
from torquefit.wording import Wording

_NUMBER = re.compile(r"[0-9]+(?:\.[0-9]+)?")


@dataclass
class Pick:
    """The values that a user has picked for a family's choices.

    `strange` holds the texts that are no value of their choice, such as a size that does not exist.
    """

    choices: Choices = field(default_factory=dict)
    strange: dict[str, str] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)

    def faults(self, family: Family, wording: Wording) -> list[Problem]:
        """Returns the pick's problems, and one more for each value that is not offered.

        Why-not does not call this, because it answers such a value with the verdict "not offered".
        """
        return self.problems + [
            Problem(name, _not_offered(text, family.choices[name], wording)) for name, text in self.strange.items()
        ]


def _not_offered(text: str, choice: Choice, wording: Wording) -> str:
    return wording.say("input.not_offered", value=quoted(text), values=listing(wording.value_names(choice.vocabulary)))


def in_order_of(family: Family, choices: Choices) -> Choices:
    return {name: choices[name] for name in family.choices if name in choices}


def value_beginning(choice: Choice, text: str, within: bool = False) -> Any:
    """Returns the one value whose first number is the text, as 38 is that of 38/45; or None.

    With `within`, the text's own first number is taken, so the text need not be a number.
    """
    wanted = (_NUMBER.search if within else _NUMBER.fullmatch)(text)
    firsts = ((value, _NUMBER.search(spell(value))) for value in choice.vocabulary.values)
    found = [value for value, first in firsts if wanted and first and float(first[0]) == float(wanted[0])]
    return found[0] if len(found) == 1 else None


def _find(choice: Choice, text: str, family: Family, wording: Wording) -> Any:
    """Finds the choice's value for a typed text, or raises KeyError.

    If an input has the same name as the choice, the text may be anything that this input accepts.
    """
    try:
        return choice.vocabulary.find(text if choice.node.type.kind == "text" else spell(float(text.replace(",", "."))))
    except ValueError:
        if choice.name not in family.inputs or fold(text) in choice.vocabulary.spellings:
            return choice.vocabulary.find(text)
    try:
        return choice.vocabulary.find(spell(ValueReader(family.inputs[choice.name], text, wording).read()))
    except InputError:
        raise KeyError(text) from None


@kept_on_first
def _folded_names(family: Family) -> dict[str, str]:
    return {fold(name): name for name in family.choices}


def read_pick(family: Family, raw: Mapping[str, Any] | None, wording: Wording) -> Pick:
    pick = Pick()
    if raw is None:
        return pick
    if not isinstance(raw, Mapping):
        raise InputError.of("pick", wording.say("input.not_a_mapping"))
    for typed, value in raw.items():
        name = typed if typed in family.choices else _folded_names(family).get(fold(str(typed)))
        if name is None:
            match = closest(str(typed), family.choices)
            called = {key: wording.name(key, choice.title) for key, choice in family.choices.items()}
            owner = wording.name(family.name, family.title)
            message = wording.say("input.unknown_choice", family=owner, choices=listing(called.values()))
            advice = " " + wording.say("input.did_you_mean", match=called[match]) if match else ""
            pick.problems.append(Problem(quoted(typed)[1:-1], message + advice))
        elif is_blank(value):
            if value is None and None in family.choices[name].vocabulary.values:
                pick.choices[name] = None
        else:
            is_short = isinstance(value, str) or (
                isinstance(value, int | float) and abs(value) <= limits.LARGEST_NUMBER
            )
            text = normalise(spell(value)[: limits.VALUE_LENGTH]) if is_short else quoted(value)[1:-1]
            try:
                pick.choices[name] = _find(family.choices[name], text, family, wording)
            except KeyError:
                if (meant := value_beginning(family.choices[name], text)) is None:
                    pick.strange[name] = text
                else:
                    pick.choices[name] = meant
    pick.choices = in_order_of(family, pick.choices)
    return pick
