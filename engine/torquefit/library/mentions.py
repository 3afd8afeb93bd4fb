"""How a text of a library refers to an input, or to one of an input's values: by its name, in backticks."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from torquefit.formula.types import Words
from torquefit.library.model import Input

# A name with an underscore is no word, so it needs no backticks. Libraries of the first release have none.
MENTION = re.compile(
    r"(?P<opens> \()?(?:`(?P<marked>\w+)`|(?<![\w.`])(?P<bare>[a-z][a-z0-9]*(?:_[a-z0-9]+)+)(?![\w`]))"
    r"(?P<closes>\))?(?P<equals>=)?"
)


class Mentioned(NamedTuple):
    name: str
    title: Words | None


def mentioned(match: re.Match[str], inputs: Mapping[str, Input]) -> Mentioned | None:
    """None where the library has nothing of that name."""
    name = match["marked"] or match["bare"]
    if name in inputs:
        return Mentioned(name, inputs[name].title)
    owners = [one.vocabulary for one in inputs.values() if name in one.vocabulary.values]
    return Mentioned(name, owners[0].titles.get(name)) if owners else None
