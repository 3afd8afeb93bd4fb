"""Decides whether a remark on an input could change a drive's result."""

import re
from typing import Any

from torquefit.batch.meaning.cell_values import CellReader
from torquefit.batch.meaning.list_language import ListLanguage
from torquefit.batch.meaning.situations import Situation
from torquefit.batch.meaning.values_in_text import Gleaner
from torquefit.duty.values import DecimalStyle
from torquefit.errors import InputError
from torquefit.library.schema.headers import RestatedSpec
from torquefit.wording import Wording

_FIGURE = re.compile(r"[0-9]{1,2}[.,][0-9]{3}(?![0-9])|[0-9]{1,6}")


def names_drive(text: str, id: str) -> bool:
    return not id.isdecimal() and re.search(rf"\b{re.escape(id)}\b", text) is not None


def names_another(text: str, id: str) -> bool:
    """Tells whether a note is about another drive, because it names exactly one and that is not this one.

    A note that names two may mean all the drives between them.
    """
    stem = id.rstrip("0123456789")
    is_about_one = stem not in ("", id) and len(re.findall(rf"\b{re.escape(stem)}[0-9]+\b", text)) == 1
    return is_about_one and not names_drive(text, id)


class Relevance:
    """Recognises the remarks that cannot change a drive's result, so that they raise no doubt."""

    def __init__(
        self,
        situations: list[Situation],
        gleaners: dict[str, Gleaner],
        language: ListLanguage,
        style: DecimalStyle,
        wording: Wording,
    ) -> None:
        self._situations, self._gleaners, self._vocabulary = situations, gleaners, language.vocabulary
        repeated = {
            name for said in self._vocabulary.inputs.values() if said.restated for name in said.restated.by.split()
        }
        self._readers = {name: CellReader(name, language, style, wording) for name in repeated & language.inputs.keys()}

    def _restates(self, figures: list[int], spec: RestatedSpec, duty: dict[str, Any]) -> bool:
        low, high = spec.within
        for name in duty.keys() & self._readers.keys() & set(spec.by.split()):
            try:
                given = self._readers[name].figure(duty[name])
            except InputError:
                continue
            if any(low * figure <= given <= high * figure for figure in figures):
                return True
        return False

    def is_moot(self, name: str, duty: dict[str, Any], text: str = "") -> bool:
        said = self._vocabulary.of_input(name)
        if any(name in situation.settles and situation.holds(duty) for situation in self._situations):
            return True
        if name in self._gleaners and self._gleaners[name].settles(text, duty):
            return True
        if said.restated and (figures := [int(re.sub("[.,]", "", found)) for found in _FIGURE.findall(text)]):
            return self._restates(figures, said.restated, duty)
        return name in duty or not duty.keys().isdisjoint(said.moot_with.split())

    def is_replaced(self, name: str, duty: dict[str, Any]) -> bool:
        """Tells whether an input can be done without, because it or an input that it stands in for is settled."""
        others = (other for other, said in self._vocabulary.inputs.items() if name in said.moot_with.split())
        return any(self.is_moot(one, duty) for one in (name, *others))
