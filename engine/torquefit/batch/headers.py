"""Works out what each column of a drive list holds."""

import re
from dataclasses import dataclass, replace
from typing import Any

from torquefit import limits
from torquefit.api import Library
from torquefit.batch.records import cell_text
from torquefit.duty.numerals import normalise
from torquefit.duty.unit_names import find_units, is_unit
from torquefit.library.schema.inputs import InputsFile
from torquefit.library.vocabulary import fold

_BRACKETED = re.compile(r"(.+?) ?[\[({] ?(?:in )?([^\[\](){}]*?) ?[\])}]")
_BEFORE_UNIT = re.compile(r"[ _]in[ _]|,? ?/ ?|,? |[,_.-]")


@dataclass(frozen=True)
class Heading:
    """`name` is the input or label in the column; without one, the column only passes through."""

    text: str
    name: str | None = None
    unit: str = ""
    is_id: bool = False
    gives_unit: bool = False  # Its cells are the units of the column before it.


class HeaderReader:
    def __init__(self, library: Library) -> None:
        self.reader, self.inputs = library.selector.reader, library.selector.model.inputs
        files = [spec for spec, _ in library.selector.model.files if isinstance(spec, InputsFile)]
        self.id_headers = ["id", *(fold(header) for file in files for header in file.id_headers)]
        self.unit_headers = {"unit", *(fold(header) for file in files for header in file.unit_headers)}

    def _name(self, text: str) -> str | None:
        return self.reader.canonical(text.strip(" :*.Øø⌀∅"))

    def _takes(self, name: str | None, unit: str) -> bool:
        return name in self.inputs and bool(find_units(unit, self.inputs[name or ""].node.type.unit))

    def heading(self, cell: Any) -> Heading:
        shown = cell_text(cell).strip()
        text = normalise(shown[: limits.VALUE_LENGTH]).rstrip(" :*")
        if name := self._name(text):
            return Heading(shown, name)
        if (match := _BRACKETED.fullmatch(text)) and (name := self._name(match[1])):
            return Heading(shown, name, match[2])
        for gap in reversed(list(_BEFORE_UNIT.finditer(text))):
            name, unit = self._name(text[: gap.start()]), text[gap.end() :]
            if self._takes(name, unit):
                return Heading(shown, name, unit)
        # A bare unit, such as kW, can only mean the one leading input that has it.
        leading = [name for name, input in self.inputs.items() if input.spec.start and self._takes(name, text)]
        return Heading(shown, leading[0], text) if len(leading) == 1 and len(text) > 1 else Heading(shown)

    def headings(self, cells: list[Any]) -> list[Heading]:
        found = [self.heading(cell) for cell in cells]
        keys = ["" if heading.name else fold(heading.text).strip(".:#") for heading in found]
        if known := next((header for header in self.id_headers if header in keys), None):
            found[keys.index(known)] = replace(found[keys.index(known)], is_id=True)
        return found

    def count_inputs(self, cells: list[Any]) -> int:
        texts = (cell for cell in cells[: limits.LIST_COLUMNS + 1] if isinstance(cell, str) and cell.strip())
        return len({self.heading(text).name for text in texts} & self.inputs.keys())

    def with_units(self, headings: list[Heading], cells: list[Any]) -> list[Heading] | None:
        """For a second header row that holds only units."""
        units = [cell_text(cell).strip(" []()") for cell in cells]
        filled = [(heading, unit) for heading, unit in zip(headings, units, strict=False) if unit not in ("", "-")]
        if not any(self._takes(heading.name, unit) for heading, unit in filled):
            return None
        if not all(is_unit(unit) and not heading.is_id for heading, unit in filled):
            return None
        given = {id(heading): unit for heading, unit in filled}
        return [replace(heading, unit=given.get(id(heading), heading.unit)) for heading in headings]

    def with_unit_columns(self, headings: list[Heading], rows: list[list[Any]]) -> list[Heading]:
        """A column such as "Unit" counts only right after an input, and only if it holds units."""
        found = list(headings)
        for index, heading in enumerate(headings[1:], 1):
            holds_units = any(is_unit(cell_text(cells[index])) for cells in rows if index < len(cells))
            if headings[index - 1].name in self.inputs and self.unit_headers & _words(heading.text) and holds_units:
                found[index] = replace(heading, gives_unit=True)
        return found

    def lookalikes(self, heading: Heading) -> list[str]:
        """The inputs that a column without one may have been meant for."""
        text = normalise(heading.text[: limits.VALUE_LENGTH])
        stem = match[1] if (match := _BRACKETED.fullmatch(text)) else text
        if (name := self.reader.suggestion(stem, cutoff=0.78)) in self.inputs:
            return [name or ""]
        words = _words(stem)
        named = {self.reader.names.get(word) for word in words}
        return [
            name
            for name, input in self.inputs.items()
            if (name in named and input.is_quantity)
            or any(word.startswith(fold(part)) for part in input.spec.resembles for word in words)
        ]


def _words(text: str) -> set[str]:
    return {fold(word) for word in re.split(r"[\W_]+", text[: limits.VALUE_LENGTH])}
