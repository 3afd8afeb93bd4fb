"""Finds the figures in a text that have an input's unit, as in "kW at 60 Hz"."""

import re

from torquefit.library.model import Input
from torquefit.spreadsheets.records import cell_text


class Marker:
    """Finds the figures of one input, such as 60 Hz, in a text.

    The input has listed values, which are compared as text.
    """

    def __init__(self, input: Input) -> None:
        self.name, self.unit = input.name, input.node.type.unit.label or ""
        self.values = [cell_text(value) for value in input.vocabulary.values]
        unit, value = re.escape(self.unit) or "(?!)", f"(?:{'|'.join(map(re.escape, self.values))})"
        self._any = re.compile(rf"(?<![0-9.])[0-9]{{1,3}}(?= ?{unit}\b)", re.IGNORECASE)
        self._listed = re.compile(rf"(?<![0-9.,])(?:{value} ?/ ?)*{value} ?{unit}(?![^\W_])", re.IGNORECASE)
        self._value = re.compile(value)

    def figures(self, text: str) -> set[str]:
        """Returns the figures that the input's unit follows, whether or not they are among its values."""
        return set(self._any.findall(text))

    def named(self, text: str) -> list[str]:
        """Returns the input's values that the text names, in their order. "50/60 Hz" names two."""
        return [value for mark in self._listed.findall(text) for value in self._value.findall(mark)]

    def without(self, text: str) -> str:
        return self._listed.sub("", text)
