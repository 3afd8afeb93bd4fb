"""Handles the columns that are not read as any input, and decides whether their content may matter."""

import re
from collections.abc import Collection
from typing import Any

from torquefit.batch.meaning.column_map import map_option
from torquefit.batch.meaning.columns import Column, of_kind
from torquefit.batch.meaning.list_language import ListLanguage
from torquefit.batch.records import cell_text, is_figure
from torquefit.duty.values import quoted
from torquefit.wording import Wording

_BELOW_ONE = re.compile(r"0?[.,][0-9]+")


class UnreadColumns:
    """The columns of a table that are not read, and the doubts that they raise.

    `filled` names the inputs that the command line gives.
    """

    def __init__(
        self, columns: list[Column], language: ListLanguage, wording: Wording, filled: Collection[str]
    ) -> None:
        self._columns, self._language, self._wording, self._say = columns, language, wording, wording.say
        self._inputs, self._filled = {one.meaning.name for one in of_kind(columns, "input")}, set(filled)
        self.doubtful = of_kind(columns, "absent", "unclear")

    def _telling_of(self, column: Column) -> set[str]:
        maybe = column.meaning.maybe
        return set(self._language.vocabulary.of_input(maybe[0]).telling_headers.split() if len(maybe) == 1 else ())

    def remarks_on(self, column: Column) -> str | None:
        """Returns the input on which a column only comments, if any.

        Once that is settled, the column does not matter.
        """
        return column.meaning.maybe[0] if self._telling_of(column) else None

    def hint(self, name: str) -> str:
        """Words the advice on how to map a column to an input that has none."""
        is_numeric = self._language.matcher.is_numeric(name)
        spare = [
            c for c in of_kind(self._columns, "unclear", "unknown") if c.sample and is_figure(c.sample[0]) == is_numeric
        ]
        likely = [column for column in spare if name in column.meaning.maybe] or spare
        options = [map_option(column.title, name) for column in likely[:3]] or [map_option("HEADER", name)]
        return self._say("list.map_hint", name=name, option=self._wording.join(options, "word.or"))

    def may_matter(self, column: Column, cell: Any) -> bool:
        """Tells whether a cell that is not read could be a value of an input that its header may mean."""
        language, meaning, text = self._language, column.meaning, cell_text(cell).strip()
        if not language.is_filled(text):
            return False
        if meaning.maybe and all(language.is_foreign(name, text) for name in meaning.maybe):
            return False
        if self._telling_of(column) & language.terms(column.title):
            return True
        inputs = [language.inputs[name] for name in meaning.maybe if name in language.inputs]
        numeric = [input for input in inputs if language.matcher.is_numeric(input.name)]
        if not any(map(str.isdigit, text)):
            return (
                meaning.is_exact or meaning.kind == "absent" or len(numeric) < len(inputs) or language.is_pending(text)
            )
        # A figure such as 0.8 cannot be a factor whose least value is 1.
        are_factors = bool(numeric) and all(input.spec.min and not input.node.type.unit.label for input in numeric)
        return not (are_factors and _BELOW_ONE.fullmatch(text) and all((one.spec.min or 0) >= 1 for one in numeric))

    def doubt_about(self, column: Column) -> str:
        """Words the doubt about a column that is not read, though it may matter."""
        meaning, title = column.meaning, quoted(column.title)
        if meaning.kind == "absent":
            return self._say("list.absent", column=title, name=meaning.name)
        names = [name for name in meaning.maybe if name in self._language.inputs]
        names = ([name for name in names if name not in self._inputs] or names)[:3]
        if not names:
            return self._say("list.not_read", column=title, option=map_option(column.title, ""))
        named = self._wording.join(names, "word.or")
        doubt = self._say("list.unclear", column=title, names=named, option=map_option(column.title, names[0]))
        return f"{doubt} {self._say('list.fill_used')}" if self._filled & set(names) else doubt
